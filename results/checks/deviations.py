"""The checks that every fit to known points has, whatever is fitted."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...geodesy.arrays import Array, largest, picked, rms
from ...geodesy.errors import quoted
from ...geodesy.status import CHECK, CONTROL, FAIL, NEW, OK, UNCHECKED, WARN, Judged
from ...i18n import tr
from ..verdict import Check, doubt
from ..wording import listed, millimetres, number


def blunder_check(what: str, found: str, judged: Judged, labels: Sequence[str], dropped: bool = False) -> Check:
    """The search for a blunder, and the tolerance if there is one. `found` is a sentence with {names}."""
    control, tolerance_mm = judged.role == CONTROL, judged.tolerance_mm
    beyond = control & (judged.status == FAIL) & ~judged.blunder
    untested = control & (judged.status == UNCHECKED)
    blunders = found.format(names=listed(labels, judged.deviation_mm, judged.blunder))
    faults = [blunders] * bool(judged.blunder.any() and not dropped)
    faults += [tr("Beyond the tolerance: {names}.", names=listed(labels, judged.deviation_mm, beyond))] * bool(
        beyond.any()
    )
    unseen_mm = largest(judged.unseen_mm, np.nan)
    if faults:
        outcome, finding = FAIL, " ".join(faults)
    elif not (control & ~untested & ~judged.blunder).any():
        outcome, finding = UNCHECKED, _blind(unseen_mm)
    elif untested.any():
        outcome, finding = (
            WARN,
            tr(
                "Nothing checks {names}: an error there goes straight into the fit.",
                names=quoted(picked(labels, untested)),
            ),
        )
    elif tolerance_mm:
        outcome, finding = OK, tr("No blunder was found, and every deviation is within {mm:g} mm.", mm=tolerance_mm)
    else:
        outcome, finding = OK, tr("No blunder was found in the control.")
    limit = millimetres(tolerance_mm) if tolerance_mm else tr("the scatter of the others")
    return Check(what, limit, outcome, finding, unseen_mm, is_main=True)


def _blind(unseen_mm: float) -> str:
    if np.isnan(unseen_mm):
        return tr("There is no redundancy, so nothing checks this fit and any error goes unseen. → Add a point.")
    return tr(
        "The points are too few or too scattered to show a blunder under {size}. → Add points, or give "
        "a tolerance where the job takes one.",
        size=number(unseen_mm, 0, "mm"),
    )


def withheld_checks(what: str, judged: Judged, labels: Sequence[str], gross_mm: float) -> list[Check]:
    """With no tolerance, a miss that is both gross and improbable fails."""
    rows = judged.role == CHECK
    if not rows.any():
        return []
    failed, doubtful = rows & (judged.status == FAIL), rows & (judged.status == WARN)
    summary = tr(
        "Check points ({count}): RMS {rms}, worst {worst}.",
        count=rows.sum(),
        rms=number(rms(judged.deviation_mm[rows]), 1, "mm"),
        worst=number(largest(judged.deviation_mm[rows]), 1, "mm"),
    )
    outcome, finding = OK, ""
    if failed.any():
        outcome, finding = FAIL, tr("Beyond the tolerance: {names}.", names=listed(labels, judged.deviation_mm, failed))
    elif doubtful.any():
        names = listed(labels, judged.deviation_mm, doubtful)
        is_gross = judged.tolerance_mm is None and largest(judged.deviation_mm[doubtful]) > gross_mm
        outcome, finding = (
            FAIL if is_gross else WARN,
            tr("Check points far beyond their standard error: {names}.", names=names),
        )
    limit = millimetres(judged.tolerance_mm) if judged.tolerance_mm else tr("their standard errors")
    return [Check(what, limit, outcome, f"{finding} {summary}".strip())]


def precision_doubts(judged: Judged, sd_mm: Array, limit_mm: float, labels: Sequence[str]) -> list[Check]:
    """New points that the fit cannot give as well as the job needs. Without a tolerance, `limit_mm` is that need."""
    limit_mm = judged.tolerance_mm or limit_mm
    coarse = (judged.role == NEW) & (sd_mm > limit_mm)
    if not coarse.any():
        return []
    finding = tr(
        "The standard error exceeds {limit} at {names}. → Add known points near them.",
        limit=millimetres(limit_mm),
        names=listed(labels, sd_mm, coarse),
    )
    return [doubt(tr("Precision of the new points"), finding)]
