"""Names on a plan, placed so that none overprints another."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ..geodesy.arrays import Array
from .charts import literal
from .palette import GREY, INK

_MOST_TRIED, _MANY = 400, 80
_NEAR, _FAR = (4.0, 9.0), (14.0, 20, 28, 38, 50, 65, 85, 110, 140, 180, 230, 300)  # points


def place_names(axes: Any, places: Array, names: Sequence[str], is_urgent: Array, kept_clear: list[Any]) -> int:
    """Gives how many found no room. An urgent one goes first, and as far away as it must, on a leader line."""
    from matplotlib.font_manager import FontProperties

    renderer, size = axes.figure.canvas.get_renderer(), 7.5 if len(names) < _MANY else 6.0
    at, frame = axes.transData.transform(places), axes.bbox.extents
    taken = np.array([box.extents for box in kept_clear]).reshape(-1, 4)
    marks = np.hstack([at - 2.5, at + 2.5])[:: len(at) // 2000 + 1]
    order = np.argsort(~is_urgent, kind="stable")[: max(_MOST_TRIED, np.count_nonzero(is_urgent))][: 3 * _MOST_TRIED]
    placed = 0
    for row in order:
        font = FontProperties(size=size, weight="bold" if is_urgent[row] else "normal")
        width = renderer.get_text_width_height_descent(names[row][:40], font, False)[0]
        boxes, reaches = _candidates(
            at[row],
            1.06 * width + 2,
            1.35 * size,
            _NEAR + (_FAR if is_urgent[row] else _FAR[:3] * (len(names) < _MANY)),
        )
        is_free = (
            (boxes[:, :2] > frame[:2]).all(axis=1) & (boxes[:, 2:] < frame[2:]).all(axis=1) & ~_touch(boxes, taken)
        )
        cost = np.where(is_free, reaches + 30 * _touch(boxes, marks), np.inf)
        best = int(np.argmin(cost))
        if cost[best] > (np.finfo(float).max if is_urgent[row] else 29):
            continue
        taken, placed = np.vstack([taken, boxes[best]]), placed + 1
        to_data = axes.transData.inverted().transform
        if reaches[best] > _NEAR[-1]:
            ends = to_data([at[row], np.clip(at[row], boxes[best, :2], boxes[best, 2:])])
            axes.plot(*ends.T, color=GREY, linewidth=0.4, scalex=False, scaley=False)
        centre = to_data((boxes[best, :2] + boxes[best, 2:]) / 2)
        backing = {"facecolor": "white", "alpha": 0.7, "linewidth": 0, "pad": 0}
        axes.text(
            *centre,
            literal(names[row]),
            font_properties=font,
            color=INK,
            ha="center",
            va="center",
            bbox=backing,
            zorder=6,
        )
    return len(names) - placed


def _candidates(at: Array, width: float, height: float, reaches: Sequence[float]) -> tuple[Array, Array]:
    turns = np.radians(
        [45, 135, -45, -135, 0, 180, 90, -90, *([20, 70, 110, 160, -20, -70, -110, -160] * (len(reaches) > 2))]
    )
    ways, half = np.column_stack([np.cos(turns), np.sin(turns)]), np.array([width, height]) / 2
    centres = np.vstack([at + reach * ways + np.sign(ways.round(3)) * half for reach in reaches])
    return np.hstack([centres - half, centres + half]), np.repeat(reaches, len(ways))


def _touch(boxes: Array, others: Array) -> Array:
    apart = (boxes[:, None, :2] >= others[:, 2:]) | (boxes[:, None, 2:] <= others[:, :2])
    return np.asarray((~apart.any(axis=2)).any(axis=1))
