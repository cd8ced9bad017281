"""The values that the iteration starts from: heights carried along the sights, places, and orientations."""

from __future__ import annotations

from collections import defaultdict, deque

import numpy as np

from ...arrays import Array
from ...errors import Progress, UserError, quoted
from . import ground
from .approximating import approximate
from .kinds import LINK_NODES, local_axes
from .observations import ANGLE, AZIMUTH, DH, DIRECTION, DISTANCE, SLOPE, VECTOR, ZENITH, Observations
from .sightings import Sightings, middle_angle


def starting_values(
    observed: Observations,
    rough: Array,
    earth: ground.Placing | None,
    is_curved: bool,
    may_turn: bool,
    progress: Progress,
) -> Array:
    """`rough` holds the coordinates that are known, and NaN. Heights that nothing gives stay NaN."""
    points, vectors = rough.copy(), observed.value
    if earth and observed.of(VECTOR).any() and np.isfinite(rough[:, 0]).any():
        centre = np.nan_to_num(rough[np.isfinite(rough[:, 0])][:1])
        vectors = vectors @ np.linalg.inv(local_axes(earth, centre)[2][0]).T
    level, rise = ground.levelled(observed.value[:, 0], observed.zenith, is_curved)
    rises = np.select(
        [observed.of(DH), observed.of(VECTOR)], [observed.value[:, 0], vectors[:, 2]], rise + observed.hi - observed.ht
    )
    _carry_heights(observed, rises, points)
    is_bare = observed.of(SLOPE) & np.isnan(observed.zenith)
    _trilaterate(observed[is_bare], points, {*observed.start[~is_bare], *observed.end[~is_bare]})
    apart = np.nan_to_num(points[observed.end, 2] - points[observed.start, 2] + observed.ht - observed.hi)
    level = np.where(is_bare, np.sqrt(np.maximum(observed.value[:, 0] ** 2 - apart**2, 1e-6)), level)
    in_plan = np.select(
        [observed.of(VECTOR), observed.of(SLOPE), observed.of(DIRECTION, ANGLE, AZIMUTH, DISTANCE)],
        [vectors[:, 0] + 1j * vectors[:, 1], level, observed.value[:, 0]],
        np.nan,
    )
    graph = Sightings(observed, in_plan.tolist())
    known = {point: complex(*points[point, :2]) for point in np.flatnonzero(np.isfinite(points[:, 0])).tolist()}
    for point, place in approximate(graph, known, observed.names, may_turn, progress).items():
        points[point, :2] = place.real, place.imag
    steps = points[observed.end] - points[observed.start]
    by_zenith = np.hypot(*steps[:, :2].T) * np.tan(np.pi / 2 - observed.value[:, 0]) + observed.hi - observed.ht
    _carry_heights(observed, np.where(observed.of(ZENITH), by_zenith, rises), points)

    zeros = defaultdict(list)
    turns = np.arctan2(steps[:, 1], steps[:, 0]) - observed.value[:, 0]
    for setup, turn in zip(observed.setup[observed.of(DIRECTION)].tolist(), turns[observed.of(DIRECTION)].tolist()):
        zeros[setup].append(turn)
    others = np.zeros((observed.setup.max(initial=-1) + 1 + LINK_NODES, 3))
    others[list(zeros), 0] = list(map(middle_angle, zeros.values()))
    return np.vstack([points, others])


def _carry_heights(observed: Observations, rises: Array, points: Array) -> None:
    links = defaultdict(list)
    rows = np.isfinite(rises)
    for start, end, rise in zip(observed.start[rows].tolist(), observed.end[rows].tolist(), rises[rows].tolist()):
        links[start].append((end, rise))
        links[end].append((start, -rise))
    heights = points[:, 2]
    waiting = deque(np.flatnonzero(np.isfinite(heights)).tolist())
    while waiting:
        point = waiting.popleft()
        for other, rise in links[point]:
            if np.isnan(heights[other]):
                heights[other] = heights[point] + rise
                waiting.append(other)


def _trilaterate(slopes: Observations, points: Array, otherwise_seen: set[int]) -> None:
    """Points that only slope distances reach. From known points in one plane, they could be above it or below."""
    waiting = {*slopes.start.tolist(), *slopes.end.tolist()} - otherwise_seen
    for point in sorted(waiting) * 3:
        rows = (slopes.start == point) | (slopes.end == point)
        others = points[(slopes.start + slopes.end)[rows] - point]
        is_known = np.isfinite(others).all(axis=1)
        if np.isfinite(points[point]).all() or is_known.sum() < 3:
            continue
        centre, lengths = others[is_known].mean(axis=0), slopes.value[rows, 0][is_known]
        local = others[is_known] - centre
        _, spread, axes = np.linalg.svd(local)
        squares = np.sum(local**2, axis=1) - lengths**2
        along = np.linalg.lstsq(2 * local, squares - squares.mean(), rcond=1e-6)[0] @ axes.T
        height = np.sqrt(max(-squares.mean() - along[:2] @ along[:2], 0))
        sides = [centre + np.array([*along[:2], sign * height]) @ axes for sign in (1, -1)]
        misfits = [np.linalg.norm(np.linalg.norm(others[is_known] - each, axis=1) - lengths) for each in sides]
        if np.isfinite(points[point, 2]):
            misfits = [abs(each[2] - points[point, 2]) for each in sides]
        if height > 0.01 and max(misfits) < 2 * min(misfits) + 0.02 or spread[1] < 1e-6 * spread[0]:
            raise UserError(
                "{names} could lie on either side: the observations fit a mirror image too. Give rough coordinates "
                "in POINTS, "
                "or add an observation.",
                names=quoted([slopes.names[point]]),
            )
        points[point] = sides[int(np.argmin(misfits))]
