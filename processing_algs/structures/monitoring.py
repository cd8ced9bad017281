"""What displacement and settlement read alike: dates, errors, and how the reference points are tested."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...formats.networks.covariances import read_covariances
from ...formats.tables.dates import iso_cycles, order_is_plain
from ...geodesy.arrays import Array, picked
from ...geodesy.errors import UserError, quoted
from ...geodesy.structures.cycles import Cycles
from ...geodesy.structures.movements import Movements, movements
from ...geodesy.structures.precision import Precision
from ...geodesy.structures.tracking import Settings, follow
from ...geodesy.times import DAY
from ...i18n import tr
from ...layers.tables import LayerTable
from ...reports.report import Facts
from ...reports.structures.monitoring import stability_notes
from ...results.fields.networks import COVARIANCE_ROWS
from ..base import parameters as p
from ..base.job import Job
from ..base.sigmas import read_sigmas
from .cycles import log_cycles, read_cycles, warn_of_doubtful_first


@dataclass(frozen=True)
class Monitored:
    """`day` is each row's date in days, or NaN."""

    moves: Movements
    precision: Precision
    day: Array
    facts: Facts

    @property
    def columns(self) -> dict[str, Any]:
        """Those that the two outputs share."""
        track = self.moves.track
        epochs = track.cycles.epochs
        since = [epochs[row] if row >= 0 else "" for row in track.start.tolist()]
        return {"name": track.cycles.names, "epoch": epochs, "reference": track.is_reference, "since": since}

    def shown(self, rows: Array | None = None) -> list[str]:
        """The cycles that a layer steps through: all, or those of these rows."""
        cycles = self.moves.track.cycles
        return cycles.order if rows is None else picked(cycles.order, np.unique(cycles.cycle[rows]))


def stability_parameters() -> list[Any]:
    rules = [tr("Congruence test"), tr("Limit rule")]
    how = tr("The limit rule fits each cycle onto their mean, drops the worst beyond the limit, and repeats.")
    dates = tr("For rates. Left empty, it is the cycle where that is a date, or else the field date.")
    return [
        p.text("REFERENCE", tr("Reference points"), tr("Names, separated by commas, of points thought to be stable.")),
        p.source(
            "COVARIANCE",
            tr("Covariance table"),
            tr("From an adjustment or from SINEX. It takes the place of the standard errors."),
            p.TABLE,
            True,
        ),
        p.added(p.choice("STABILITY", tr("Test of the reference points"), how, rules)),
        p.positive(
            "LIMIT_MM", tr("Limit of the limit rule (mm)"), tr("Left empty, it is 3 standard errors of a movement.")
        ),
        *p.advanced(p.field("DATE_FIELD", tr("Date field"), dates)),
    ]


def closing_parameters() -> list[Any]:
    return [*p.report(), p.text_result("UNSTABLE", tr("Reference points that moved, separated by commas")), p.failed()]


def monitor(job: Job, table: LayerTable, coordinates: Array, rotation: Array | None = None) -> Monitored:
    """`rotation` turns geocentric axes into those of the coordinates."""
    cycles, base = read_cycles(job, table)
    day = _days(job, table, cycles)
    if np.isfinite(day).all():
        cycles = _in_order_of_dates(job, cycles, day)
    elif not base:
        warn_of_doubtful_first(job, cycles)
    settings = Settings(
        base,
        job.names("REFERENCE"),
        job.choice("STABILITY") == 1,
        job.optional("LIMIT_MM"),
        job.choice("MOTION"),
        rotation is not None,
    )
    if settings.limit_mm and not settings.by_limit:
        job.warn(tr("LIMIT_MM was not used. → Choose the limit rule in STABILITY."))
    precision, fact = _precision(job, table, cycles, np.isfinite(coordinates), rotation)
    track = follow(coordinates, cycles, precision, settings, job.stage(0.2, 0.55))
    log_cycles(job, cycles, cycles.order[track.base])
    job.info(*stability_notes(track))
    if any((np.isnan(each.removed[:3]) & np.isfinite(track.change).any(axis=0)).any() for each in track.datums):
        job.doubt(tr("The reference points have only plan or only height, so the other was compared as given."))
    return Monitored(movements(track, day, job.optional("TOLERANCE_MM")), precision, day, [fact])


def _in_order_of_dates(job: Job, cycles: Cycles, day: Array) -> Cycles:
    """Numbered cycles keep their order, and dates that contradict it are doubted."""
    middles, spans = (np.array([each(day[rows]) for rows in cycles.rows]) for each in (np.median, np.ptp))
    order = np.arange(len(middles)) if order_is_plain(cycles.order) else np.argsort(middles, kind="stable")
    gaps = np.diff(middles[order])
    is_odd = spans[order] > np.minimum(np.append(gaps, np.inf), np.append(np.inf, gaps))
    if is_odd.any():
        job.doubt(
            tr(
                "The dates of {cycles} are out of order, or lie further apart than the cycles do. → Check them.",
                cycles=quoted(picked(cycles.order, order[is_odd]), 8),
            )
        )
    return Cycles(cycles.names, picked(cycles.order, order), np.argsort(order)[cycles.cycle])


def _days(job: Job, table: LayerTable, cycles: Cycles) -> Array:
    chosen = job.field("DATE_FIELD")
    field = table.require("", chosen) if chosen else None
    labels, dates = table.filled_text(field) if field else cycles.epochs, None
    with suppress(UserError):  # the day cannot be told from the month
        dates = iso_cycles(labels)
        if dates is None and not field and (found := table.find("date")) and "" not in table.text(found):
            dates = iso_cycles(labels := table.text(found))
    if dates is None and (field or job.optional("RATE_MM")):
        raise UserError(
            "A rate needs dates, and {names} are none or could be read in two ways. Write them like 2026-03-25, and "
            "choose their field in DATE_FIELD.",
            names=quoted(dict.fromkeys(labels), 4),
        )
    if dates is None:
        return np.full(len(table), np.nan)
    seconds = {label: np.datetime64(date.replace(" ", "T"), "s").astype(float) for label, date in dates.items()}
    return np.array([seconds[label] for label in labels]) / DAY


def _precision(
    job: Job, table: LayerTable, cycles: Cycles, exists: Array, rotation: Array | None
) -> tuple[Precision, tuple[str, str]]:
    if job.given("COVARIANCE"):
        given = job.table("COVARIANCE")
        columns = {
            field.name: given.text(field.name) for field in COVARIANCE_ROWS if field.name in given.fields.names()
        }
        job.unlisted.add("COVARIANCE")
        precision = Precision.of_covariances(cycles, exists, read_covariances(columns, given.title), rotation)
        if misfits := [cycles.order[cycle] for cycle in precision.misfits]:
            job.doubt(
                tr(
                    "σ₀ is over 2 in the adjustment of {cycles}. → Look there for a blunder, which would pass here for "
                    "a movement or hide one.",
                    cycles=quoted(misfits, 8),
                )
            )
        return precision, (tr("Covariance table"), given.name)
    sigma_mm, fact = read_sigmas(job, table, "neu", also="sd_mm" if not exists[:, :2].any() else "")
    names = table.fields.names()
    are_adjusted = "role" in names and any(name.startswith("sd_") for name in table.numbers_read)
    if are_adjusted and job.names("REFERENCE"):
        job.warn(
            tr(
                "The points come from an adjustment, but their correlations are unknown, so the reference points were "
                "tested cautiously. → Give the adjustment's COVARIANCE for a sharper test."
            )
        )
    return Precision.of_errors(cycles, sigma_mm, are_adjusted), fact
