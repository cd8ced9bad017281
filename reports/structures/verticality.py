"""The verticality report."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...geodesy.arrays import largest, picked, turned
from ...geodesy.status import FAIL
from ...geodesy.structures.cycles import Cycles
from ...geodesy.structures.verticality import LEAST_RISE, STRUCTURES, Leans, Settings
from ...i18n import tr
from ...results.checks.structures import allowed_lean, verticality_checks
from ...results.fields import quantities, structures
from ...results.sheet import Sheet
from ...results.wording import number, with_error
from .. import charts, plans
from ..palette import COLOURS, INK, SERIES
from ..report import Facts, Report

_MOST_CYCLES = 4  # on the plan


def verticality_report(leans: Leans, cycles: Cycles, settings: Settings, inputs: Facts) -> Report:
    points = Sheet.of((quantities.NAME, quantities.EPOCH), name=cycles.names, epoch=cycles.epochs)
    table = (points + Sheet.of(structures.LEANS, leans)).take(np.argsort(cycles.cycle, kind="stable"))
    later = table.take(table["epoch"] != leans.base_epoch)
    return Report(
        tr("Verticality check"),
        verticality_checks(leans, cycles, settings),
        _summary(leans, cycles),
        [_profile(leans, cycles, settings), _plan(leans, cycles)],
        {
            tr("Leans"): [later.only("epoch name rise dn_mm de_mm dp_mm azimuth tilt_sec ratio allow_mm status")],
            tr("Floors"): [Sheet.of(structures.FLOORS, leans.floors)],
            tr("Precision"): [later.only("epoch name dp_mm sd_mm need_mm adequate signif")],
            tr("Coordinates in the frame"): [table.only("epoch name north east up")],
        },
        [inputs + _facts(leans, settings), _method(leans, settings)],
    )


def _summary(leans: Leans, cycles: Cycles) -> list[str]:
    greatest = int(np.nanargmax(leans.dp_mm))
    measured = np.count_nonzero(leans.partner >= 0)
    return [
        tr(
            "The greatest lean is {lean} towards {azimuth} at {point}, over a rise of {rise} (1:{ratio}).",
            lean=number(leans.dp_mm[greatest], 1, "mm"),
            azimuth=number(leans.azimuth[greatest], 0, "°"),
            point=cycles.labels[greatest],
            rise=number(leans.rise[greatest], 1, "m"),
            ratio=number(leans.ratio[greatest], 0),
        ),
        tr(
            "{count} of {total} leans are significant at 95 %.",
            count=np.count_nonzero(leans.signif == 1),
            total=measured,
        ),
    ]


def _facts(leans: Leans, settings: Settings) -> Facts:
    xi, eta = (
        with_error(value, sd or np.nan, 1, "″")
        for value, sd in zip(settings.deflection_sec, settings.deflection_sd_sec)
    )
    return [
        (tr("Base cycle"), leans.base_epoch),
        (tr("Origin"), str(leans.frame)),
        (tr("Structure"), tr(STRUCTURES[settings.structure][0])),
        (tr("Tolerance"), allowed_lean(settings) or tr("none")),
        (
            tr("Deflection of the vertical"),
            f"ξ = {xi}, η = {eta}" if any(settings.deflection_sec) else tr("not applied"),
        ),
    ]


def _method(leans: Leans, settings: Settings) -> str:
    sentences = [
        tr("A lean is a point's north and east minus those of the same point in the base cycle."),
        tr("Each point is taken in the frame of its own base point.")
        if settings.own_normal
        else tr("All points are taken in one topocentric frame at the base."),
        tr("The drift of the plumb line, ξ and η times the rise, is subtracted.")
        if any(settings.deflection_sec)
        else tr("Leans are from the ellipsoid's normal: a deflection of 10″ would change them by 4.8 mm in 100 m."),
        tr(
            "Leans and azimuths follow the site grid, whose north has the true azimuth {azimuth:.4f}°.",
            azimuth=leans.north_azimuth,
        )
        if settings.grid
        else "",
    ]
    return " ".join(sentences)


def _plan(leans: Leans, cycles: Cycles) -> charts.Chart:
    plan = turned(np.column_stack([leans.north, leans.east]), leans.north_azimuth)
    rows = np.flatnonzero(leans.partner >= 0)
    bases = np.unique(leans.partner[rows])
    latest = np.unique(cycles.cycle[rows])[-_MOST_CYCLES:]
    is_whole, rows = bool(np.isin(cycles.cycle[rows], latest).all()), rows[np.isin(cycles.cycle[rows], latest)]
    shown, colour = np.unique(cycles.cycle[rows], return_inverse=True)

    def draw(axes: Any) -> None:
        axes.plot(*plan[bases].T[::-1], "o", color=INK, markersize=4)
        vectors = np.column_stack([leans.dn_mm, leans.de_mm])[rows]
        plans.draw_vectors(axes, plan[leans.partner[rows]], vectors, [SERIES[index % len(SERIES)] for index in colour])
        for index, cycle in enumerate(shown):
            axes.plot([], [], **{**charts.series(index, cycles.order[cycle]), "marker": ""})

    caption = tr("Plan of the leans, by cycle.") if is_whole else tr("Plan of the leans in the latest cycles.")
    has_failed = np.isin(bases, leans.partner[leans.status == FAIL])
    return plans.plan(caption, draw, plan[bases], picked(cycles.names, bases), has_failed)


def _profile(leans: Leans, cycles: Cycles, settings: Settings) -> charts.Chart:
    def draw(axes: Any) -> None:
        for index, base in enumerate(np.unique(leans.partner[leans.partner >= 0])):
            rows = np.flatnonzero(leans.partner == base)
            rows = rows[np.argsort(leans.rise[rows])]
            axes.plot(
                [0, *leans.dp_mm[rows]], [0, *leans.rise[rows]], linewidth=1, **charts.series(index, cycles.names[base])
            )
        rise = np.linspace(min(np.nanmin(leans.rise), LEAST_RISE), 1.05 * largest(leans.rise), 200)
        allowed = settings.allowance_mm(rise)
        if np.isfinite(allowed).any():
            axes.plot(allowed, rise, "--", color=COLOURS[FAIL], label=tr("Tolerance"))
        axes.set_xlim(left=0)
        charts.label_axes(axes, tr("Lean (mm)"), structures.RISE.heading)

    return charts.Chart(tr("Lean against height."), draw)
