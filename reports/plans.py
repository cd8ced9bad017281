"""Plans to scale, with a scale bar, north and names. Coordinates are north and east in metres."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, Callable

import numpy as np

from ..geodesy.arrays import Array, largest, round_down
from ..geodesy.status import FAIL
from ..i18n import figures, tr
from .charts import Chart, draw_points, label_axes
from .name_placing import place_names
from .palette import COLOURS, INK

_HEIGHT, _BOX = 4.7, (0.11, 0.19, 0.85, 0.79)  # inches; the share of the figure that the axes fill


def plan(
    caption: str,
    draw: Callable[[Any], None],
    north_east: Array,
    names: Sequence[str] = (),
    has_failed: Array | None = None,
    unit: str = "m",
) -> Chart:
    """`draw` takes the axes. With no `unit` it is a diagram, and has no scale."""
    is_placed = np.isfinite(north_east).all(axis=1) if len(names) else np.zeros(len(north_east), bool)
    urgent = np.zeros(len(north_east), bool) if has_failed is None else np.asarray(has_failed, bool)

    def whole(axes: Any) -> None:
        axes.set_position(_BOX)
        draw(axes)
        _to_scale(axes)
        contour_labels, kept_clear = list(axes.texts), _scale_and_north(axes, unit) if unit else []
        if unit:
            label_axes(axes, f"{tr('East')} ({unit})", f"{tr('North')} ({unit})")
            axes.locator_params(axis="x", nbins=6)
        else:
            axes.set_xticks([])
            axes.set_yticks([])
        handles, labels = axes.get_legend_handles_labels()
        if 0 < len(handles) <= 18:
            look = {"fontsize": 7.5, "frameon": False, "columnspacing": 1.2, "handletextpad": 0.4, "borderaxespad": 0}
            axes.figure.legend(handles, labels, loc="lower center", ncol=5 if len(handles) <= 10 else 9, **look)
        shown = [name for name, wanted in zip(names, is_placed) if wanted]
        left_out = place_names(axes, north_east[is_placed, ::-1], shown, urgent[is_placed], kept_clear) if shown else 0
        _give_way(axes, contour_labels)
        if left_out:
            axes.figure.text(0.98, 0.105, tr("Names with no room: {count}", count=left_out), size=7, ha="right")

    return Chart(caption, whole, _HEIGHT, is_plan=True)


def draw_vectors(axes: Any, north_east: Array, vectors_mm: Array, colours: Any = INK, share: float = 1.0) -> None:
    """Exaggerated arrows with a key to their scale. The longest spans `share` of a fifth of the plan."""
    longest = largest(np.hypot(*vectors_mm.T))
    if longest < 0.01:
        return
    scale = longest / (share * (float(np.ptp(north_east, axis=0).max()) or 10.0) / 5)
    vectors_mm = np.nan_to_num(vectors_mm)
    exact = {"angles": "xy", "scale_units": "xy", "scale": scale, "width": 0.0035, "zorder": 3}
    arrows = axes.quiver(*north_east.T[::-1], *vectors_mm.T[::-1], color=colours, **exact)
    axes.update_datalim((north_east + vectors_mm / scale)[:, ::-1])
    key = round_down(longest)
    axes.quiverkey(
        arrows, 0.88, 0.035, key, figures(f"{key:g} mm"), labelpos="E", color=INK, fontproperties={"size": 8}
    )


def vector_plan(caption: str, north_east: Array, vectors_mm: Array, names: Sequence[str], status: Array) -> Chart:
    def draw(axes: Any) -> None:
        draw_points(axes, north_east, status)
        draw_vectors(axes, north_east, vectors_mm, [COLOURS[word] for word in status])

    return plan(caption, draw, north_east, names, status == FAIL)


def _give_way(axes: Any, labels: list[Any]) -> None:
    renderer = axes.figure.canvas.get_renderer()
    others = [text.get_window_extent(renderer) for text in axes.texts if text not in labels] if labels else []
    for label in labels:
        label.set_visible(not label.get_window_extent(renderer).count_overlaps(others))


def _to_scale(axes: Any) -> None:
    """Leaves a strip at the bottom for the scale bar."""
    box, size = axes.dataLim, axes.bbox.size
    per_point = max(box.width / (size[0] - 70), box.height / (size[1] - 58)) or 0.1
    centre = box.get_points().mean(axis=0) - [0, 11 * per_point]
    (left, bottom), (right, top) = centre + np.outer([-0.5, 0.5], size) * per_point
    axes.set_xlim(left, right)
    axes.set_ylim(bottom, top)


def _scale_and_north(axes: Any, unit: str) -> list[Any]:
    """Gives the room that they take."""
    from matplotlib.transforms import Bbox

    span = float(np.ptp(axes.get_xlim()))
    length = round_down(span / 4)
    words = f"{length / 1000:g} km" if unit == "m" and length >= 1000 else f"{length:g} {unit}"
    share, fixed = length / span, {"transform": axes.transAxes, "color": INK, "zorder": 7}
    axes.plot(
        [0.03, 0.03, 0.03 + share, 0.03 + share],
        [0.05, 0.03, 0.03, 0.05],
        linewidth=1.3,
        scalex=False,
        scaley=False,
        **fixed,
    )
    axes.text(0.04 + share, 0.025, figures(words), size=8, **fixed)
    axes.fill([0.958, 0.97, 0.982, 0.97], [0.83, 0.92, 0.83, 0.85], linewidth=0, **fixed)
    axes.text(0.97, 0.935, tr("N"), size=9, ha="center", weight="bold", **fixed)
    return [Bbox(axes.transAxes.transform(corners)) for corners in ([[0, 0], [1, 0.07]], [[0.95, 0.82], [1, 1]])]
