"""Which points are checks, and which points or observations the user has excluded, and why."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ...formats.tables.cells import BLANKS
from ...formats.tables.headers import unaccented
from ...geodesy.arrays import Array, picked
from ...geodesy.errors import quoted
from ...geodesy.status import CHECK, CONTROL, EXCLUDED
from ...i18n import tr
from ...layers.tables import LayerTable
from ...results.fields.quantities import NAME, REASON
from ...results.sheet import Sheet
from . import parameters as p
from .job import Job

_CHECK = ("check", "kt", "kiem tra")
_EXCLUDED = ("excluded", "exclude", "loai", "loai bo", "bi loai", "bo")
_PLAIN = ("", "control", "new", "khong che", "moi")
_YES = ("1", "true", "t", "yes", "y", "x", "co")
_NO = (
    "",
    "0",
    "false",
    "f",
    "no",
    "n",
    "khong",
    "ok",
    "use",
    "used",
    "keep",
    "control",
    "new",
    "0.0",
    "pass",
    "good",
    "dat",
    *BLANKS,
)


@dataclass(frozen=True)
class Roles:
    is_check: Array
    is_excluded: Array
    reason: list[str]

    @property
    def reasons(self) -> Sheet:
        """A column for the layer, if anything is excluded."""
        return Sheet.of([REASON] * bool(self.is_excluded.any()), self)

    def listing(self, labels: list[str], deviations: Sheet) -> Sheet | None:
        """The excluded rows, for the report."""
        rows = self.is_excluded
        return (Sheet.of([NAME], name=labels) + deviations + self.reasons).take(rows) if rows.any() else None


def role_parameters() -> list[Any]:
    return [
        p.text(
            "CHECK", tr("Check points"), tr("Names, separated by commas, to withhold from the fit and test it with.")
        ),
        p.text(
            "EXCLUDE",
            tr("Excluded points"),
            tr("Names, separated by commas. They count in no fit and no verdict, and the report lists them."),
        ),
        *p.advanced(
            p.field("ROLE_FIELD", tr("Role field"), tr("It holds control, check or excluded.")), _reason_field("INPUT")
        ),
    ]


def exclusion_parameters(layer: str) -> list[Any]:
    help = tr("An observation with true, 1, yes, x or a reason in it counts in no fit and no verdict.")
    return p.advanced(
        p.field("EXCLUDE_FIELD", tr("Field that marks excluded observations"), help, layer), _reason_field(layer)
    )


def _reason_field(layer: str) -> Any:
    return p.field(
        "REASON_FIELD",
        tr("Reason field"),
        tr("Why each was excluded, or a remark on any other, for the report."),
        layer,
    )


def stated_roles(texts: list[str]) -> list[str] | None:
    """The role that each text names; None if any is no role's name."""
    meanings = {**dict.fromkeys(_PLAIN, CONTROL), **dict.fromkeys(_CHECK, CHECK), **dict.fromkeys(_EXCLUDED, EXCLUDED)}
    roles = {text: meanings.get(unaccented(text), "") for text in set(texts)}
    return [roles[text] for text in texts] if all(roles.values()) else None


def read_roles(job: Job, table: LayerTable) -> Roles:
    """A point that is both a check and excluded is excluded."""
    words = _words(job, table, "ROLE_FIELD", _CHECK + _EXCLUDED + _PLAIN, tr("write control, check or excluded."))
    advice = tr("write check or 1 for a check point, and control or 0 for any other.")
    marks = _words(job, table, "CHECK_FIELD", _CHECK + _YES + _NO, advice)
    is_excluded = job.listed("EXCLUDE", table) | np.isin(words, _EXCLUDED)
    is_check = job.listed("CHECK", table) | np.isin(words, _CHECK) | np.isin(marks, _CHECK + _YES)
    return _logged(job, table, is_check & ~is_excluded, is_excluded, [""] * len(table))


def read_exclusions(job: Job, table: LayerTable) -> Roles:
    field = job.field("EXCLUDE_FIELD")
    texts = table.text(table.require("", field)) if field else [""] * len(table)
    is_excluded = ~np.isin([unaccented(text) for text in texts], _NO)
    own_words = ["" if unaccented(text) in _YES + _EXCLUDED else text for text in texts]
    return _logged(job, table, np.zeros(len(table), bool), is_excluded, own_words)


def _words(job: Job, table: LayerTable, parameter: str, known: tuple[str, ...], advice: str) -> list[str]:
    if not job.field(parameter):
        return [""] * len(table)
    field = table.require("", job.field(parameter))
    words = [unaccented(word) for word in table.text(field)]
    table.refuse(field, ~np.isin(words, known), advice)
    return words


def _logged(job: Job, table: LayerTable, is_check: Array, is_excluded: Array, fallback: list[str]) -> Roles:
    field = job.field("REASON_FIELD")
    given = table.text(table.require("", field)) if field else fallback
    job.warn(
        *(
            f"{label}: {text}"
            for label, text, out in zip(table.labels, given, is_excluded)
            if field and text and not out
        )
    )
    if is_excluded.any():
        job.info(tr("Excluded: {names}.", names=quoted(picked(table.labels, is_excluded), 200)))
    return Roles(
        is_check, is_excluded, [(text or other) * bool(out) for text, other, out in zip(given, fallback, is_excluded)]
    )
