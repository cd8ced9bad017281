"""The plan of a ζ surface: its contours, and each point by its role and status."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...geodesy.errors import no_progress
from ...geodesy.positions import Positions
from ...geodesy.status import CHECK, CONTROL, EXCLUDED, FAIL, NEW, WARN
from ...geodesy.zeta.lattice import Lattice
from ...geodesy.zeta.levelling import Levelling
from ...geodesy.zeta.surface import plan_of
from ...geodesy.zeta.survey import Survey
from ...i18n import tr
from ...results.verdict import STATUS_NAMES
from ...results.wording import ROLE_NAMES, number
from .. import plans
from ..charts import Chart
from ..palette import COLOURS, CONTOUR, INK

_MARKERS = {CONTROL: ("^", 6.5), CHECK: ("s", 5), NEW: ("o", 3.5), EXCLUDED: ("x", 6.5)}
_CELLS, _CONTOUR = 60, "#8497bd"


def zeta_plan(fit: Levelling, survey: Survey) -> Chart:
    def draw(axes: Any) -> None:
        _draw_contours(axes, fit, survey.positions)
        shrink = 1 if len(fit.plan) < 150 else 0.6
        for role, (marker, size) in _MARKERS.items():
            rows = fit.role == role
            if rows.any():
                colours = [INK if role == EXCLUDED else COLOURS[status] for status in fit.status[rows]]
                axes.scatter(*fit.plan[rows].T[::-1], (shrink * size) ** 2, colours, marker=marker, zorder=4)
                axes.plot([], [], marker, color=INK, markersize=size, fillstyle="none", label=tr(ROLE_NAMES[role]))
        for status in (each for each in STATUS_NAMES if each in fit.status):
            axes.plot([], [], linewidth=5, solid_capstyle="butt", color=COLOURS[status], label=tr(STATUS_NAMES[status]))
        rows = np.isfinite(fit.judged.deviation_mm)
        if rows.any():
            bars = np.column_stack([fit.judged.deviation_mm[rows], np.zeros(rows.sum())])
            plans.draw_vectors(axes, fit.plan[rows], bars, [COLOURS[word] for word in fit.status[rows]], share=0.5)

    caption = tr("Contours of ζ in metres. Arrows are deviations, up for positive: leave-one-out at control points.")
    is_urgent = (fit.status == FAIL) | (fit.role == EXCLUDED) | ((fit.status == WARN) & (len(fit.plan) < 150))
    return plans.plan(caption, draw, fit.plan, survey.labels, is_urgent)


def _draw_contours(axes: Any, fit: Levelling, positions: Positions) -> None:
    frame = fit.model.frame
    lattice = Lattice.over(frame, positions.lat, positions.lon, None, 0.04).coarsened(_CELLS)
    zeta = lattice.values(fit.model, no_progress)
    if np.isnan(zeta).all() or np.nanmax(zeta) - np.nanmin(zeta) < 5e-4:
        return
    west, across, _, north, _, down = lattice.transform
    rows, columns = np.indices(zeta.shape).reshape(2, -1) + 0.5
    nodes = Positions(frame.datum, np.clip(north + down * rows, -90, 90), west + across * columns, np.zeros(zeta.size))
    east_north = plan_of(frame, nodes).T[::-1].reshape(2, *zeta.shape)
    lines = axes.contour(*east_north, zeta, 9, colors=_CONTOUR, linewidths=0.6, linestyles="solid")
    decimals = next(count for count in range(9) if np.allclose(lines.levels, np.round(lines.levels, count), 0, 1e-8))
    axes.clabel(
        lines,
        fmt={level: number(level, decimals) for level in lines.levels},
        fontsize=6.5,
        inline=False,
        colors=CONTOUR,
    )
