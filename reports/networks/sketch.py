"""The sketch of a network, with each line by its test."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...geodesy.arrays import Array
from ...geodesy.status import FAIL, OK, UNCHECKED, WARN
from ...i18n import tr
from ...results.verdict import STATUS_NAMES
from .. import plans
from ..charts import Chart
from ..palette import BLUE, COLOURS, INK

_MOST_IN_A_DIAGRAM = 300


def sketch(
    names: Sequence[str], plan: Array | None, start: Array, end: Array, status: Array, is_control: Array
) -> list[Chart]:
    """Where some station has no position, it is a diagram."""
    is_diagram = plan is None or not np.isfinite(plan).all()
    if is_diagram and len(names) > _MOST_IN_A_DIAGRAM:
        return []
    places = _spread_out(len(names), start, end) if plan is None or is_diagram else plan

    def draw(axes: Any) -> None:
        for word in (each for each in (UNCHECKED, OK, WARN, FAIL) if each in status):
            starts, ends = places[start[status == word]], places[end[status == word]]
            path = np.stack([starts, ends, starts * np.nan], axis=1).reshape(-1, 2)
            look = {"linewidth": 2 if word == FAIL else 0.7, "linestyle": {WARN: "--", UNCHECKED: ":"}.get(word, "-")}
            axes.plot(*path.T[::-1], color=COLOURS[word], label=tr(STATUS_NAMES[word]), **look)
        axes.plot(
            *places[~is_control].T[::-1], "o", color=BLUE, markersize=3.5 if len(names) < 150 else 1.5, label=tr("New")
        )
        axes.plot(*places[is_control].T[::-1], "^", color=INK, label=tr("Control"))

    has_failed = np.isin(np.arange(len(names)), [*start[status == FAIL], *end[status == FAIL]])
    caption = (
        tr("A diagram of the network, not to scale.") if is_diagram else tr("The network, with each line by its test.")
    )
    return [plans.plan(caption, draw, places, names, has_failed | is_control, "" if is_diagram else "m")]


def _spread_out(count: int, start: Array, end: Array) -> Array:
    """Places whose distances follow the number of steps between stations, by stress majorisation."""
    from scipy.sparse import coo_matrix
    from scipy.sparse.csgraph import shortest_path

    steps = shortest_path(
        coo_matrix((np.ones(len(start)), (start, end)), (count, count)).tocsr(), directed=False, unweighted=True
    )
    steps[np.isinf(steps)] = steps[np.isfinite(steps)].max() + 1
    centring = np.eye(count) - 1 / count
    values, vectors = np.linalg.eigh(-centring @ steps**2 @ centring / 2)
    places = vectors[:, -2:] * np.sqrt(np.abs(values[-2:])) + np.random.default_rng(0).normal(0, 0.1, (count, 2))
    weights = np.where(steps > 0, 1 / np.maximum(steps, 1) ** 2, 0)[..., None]
    for _ in range(80):
        apart = places[:, None] - places
        wanted = places + steps[..., None] * apart / np.maximum(np.linalg.norm(apart, axis=2, keepdims=True), 1e-9)
        places = (places + (weights * wanted).sum(axis=1) / weights.sum(axis=1)) / 2
    return np.asarray(places)
