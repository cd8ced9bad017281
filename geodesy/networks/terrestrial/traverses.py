"""Traverses between control points and closed ones, computed from the reduced observations alone."""

from __future__ import annotations

import cmath
import math
from dataclasses import dataclass, replace
from statistics import fmean

import numpy as np

from ...arrays import ARCSEC, MM, Array, quotient
from ...errors import no_progress
from ...status import exceeds, judge
from ..loops import short_paths
from ..network import Network
from . import ground
from .adjustment import Adjusted
from .kinds import equations_of
from .observations import ANGLE, AZIMUTH, DIRECTION, DISTANCE, SLOPE, wrapped
from .sightings import Sightings


@dataclass(frozen=True)
class Traverses:
    """Misclosures are computed minus known. That in plan is before the angles are balanced; `ratio` is after."""

    stations: list[list[int]]
    loop: list[str]
    n_angles: Array
    length: Array
    angle_sec: Array
    allow_sec: Array
    dn_mm: Array
    de_mm: Array
    close_mm: Array
    ratio: Array
    status: Array


def reductions(adjusted: Adjusted) -> Array:
    """What takes each observation onto the grid. A direction's is counted from the mean of its set-up."""
    observed, state = adjusted.observed, adjusted.solved.state
    values, flat = np.zeros(len(observed)), replace(state, surface=None)
    for rows, group in zip(adjusted.solved.rows, adjusted.solved.groups) if state.surface else ():
        if group.misclosure.shape[1] == 1:
            on_grid = equations_of(observed.kind[rows[0]], observed[rows], flat, group.used)
            values[rows] = (group.misclosure - on_grid.misclosure)[:, 0]
    rows = observed.of(DIRECTION)
    setups, turns = observed.setup[rows], wrapped(values[rows])
    values[rows] = turns - (np.bincount(setups, turns) / np.maximum(np.bincount(setups), 1))[setups]
    return values


def close_traverses(adjusted: Adjusted, sec_per_root: float | None, least_ratio: float | None) -> Traverses:
    graph, names = _on_grid(adjusted), adjusted.observed.names
    places = adjusted.coordinates[:, :2] @ [1, 1j]
    is_tied = np.isfinite(adjusted.control.given[:, 0]) & np.isfinite(adjusted.control.sigma[:, 0])
    known = {point: complex(*adjusted.control.given[point, :2]) for point in np.flatnonzero(is_tied).tolist()}

    def sees(start: int, end: int) -> bool:
        return start in known or any(end in bundle.to for bundle in graph.at.get(start, ()))

    legs = np.array([side for side in graph.readings if sees(*side) and sees(*side[::-1])], int).reshape(-1, 2)
    network = Network(
        names,
        legs[:, 0],
        legs[:, 1],
        np.zeros((len(legs), 1)),
        np.ones((len(legs), 1, 1)),
        [],
        np.zeros(len(legs), bool),
    )
    paths = [stations for stations, _ in short_paths(network, list(known), no_progress) if len(stations) > 2]
    closed = [(path, found) for each in paths if (found := _close(path := _ordered(each, known), graph, known, places))]
    count, length, angle, north, east, balanced = np.reshape([found for _, found in closed], (-1, 6)).T
    allow_sec, ratio = (sec_per_root or np.nan) * np.sqrt(count), quotient(length, balanced)
    is_judged = np.isfinite(allow_sec * angle) | (least_ratio is not None)
    status = judge(is_judged, exceeds(ARCSEC * angle, allow_sec) | (ratio < (least_ratio or 0)))
    routes = ["–".join(names[point] for point in path) for path, _ in closed]
    return Traverses(
        [path for path, _ in closed],
        routes,
        count,
        length,
        ARCSEC * angle,
        allow_sec,
        MM * north,
        MM * east,
        MM * balanced,
        ratio,
        status,
    )


def _on_grid(adjusted: Adjusted) -> Sightings:
    observed = adjusted.observed
    values, slopes = observed.value[:, 0] + reductions(adjusted), observed.of(SLOPE)
    level = ground.levelled(observed.value[:, 0], observed.zenith, adjusted.solved.state.surface is not None)[0]
    sights = adjusted.solved.state.sights(observed.start, observed.end, observed.hi, observed.ht)
    points = adjusted.solved.state.points
    on_grid = np.hypot(*(points[observed.end] - points[observed.start])[:, :2].T)
    values = np.where(slopes, level + on_grid - sights.level, values)
    return Sightings(
        observed,
        np.where(adjusted.used & observed.of(DIRECTION, ANGLE, AZIMUTH, DISTANCE, SLOPE), values, np.nan).tolist(),
    )


def _ordered(path: list[int], known: dict[int, complex]) -> list[int]:
    """The way it was run, as far as the names tell: from a known point towards the earlier name."""
    if path[0] != path[-1]:
        return path if path[0] < path[-1] else path[::-1]
    ring = path[:-1]
    ways = [
        way[start:] + way[: start + 1]
        for way in (ring, ring[::-1])
        for start in range(len(ring))
        if way[start] in known or not start
    ]
    return min(ways, key=lambda way: (way[0] not in known, way[1] in known, way[1]))


def _angle(graph: Sightings, back: int, at: int, fore: int) -> float | None:
    """The mean of the set-ups that hold both, or else through a third point."""
    for bundles in (graph.at.get(at, ()), graph.joined.get(at, ())):
        if angles := [each.to[fore] - each.to[back] for each in bundles if back in each.to and fore in each.to]:
            return angles[0] + fmean(wrapped(each - angles[0]) for each in angles)
    return None


def _azimuth(graph: Sightings, at: int, towards: int, known: dict[int, complex]) -> float | None:
    """From an observed azimuth, or an angle from another known point."""
    if (at, towards) in graph.azimuths:
        return graph.azimuths[at, towards]
    for other in sorted(graph.neighbours[at] - {towards}):
        azimuth = (
            cmath.phase(known[other] - known[at]) if other in known and at in known else graph.azimuths.get((at, other))
        )
        if azimuth is not None and (angle := _angle(graph, other, at, towards)) is not None:
            return azimuth + angle
    return None


def _close(path: list[int], graph: Sightings, known: dict[int, complex], places: Array) -> list[float] | None:
    angles = [_angle(graph, *corner) for corner in zip(path, path[1:], path[2:])]
    if None in angles:
        return None
    turns = np.concatenate([[0], np.cumsum(np.array(angles) - math.pi)])
    lengths = np.array([fmean(graph.readings[min(side), max(side)]) for side in zip(path, path[1:])])
    is_ring, first = path[0] == path[-1], _azimuth(graph, path[0], path[1], known)
    closing = _angle(graph, path[-2], path[0], path[1]) if is_ring else _azimuth(graph, path[-1], path[-2], known)
    wanted, angle, count = 0j if is_ring else known[path[-1]] - known[path[0]], math.nan, len(angles)
    shares = np.arange(len(lengths), dtype=float)
    if is_ring and closing is not None:
        angle, count = wrapped(turns[-1] + closing - math.pi), count + 1
    elif closing is not None and first is not None:
        is_turned = [(path[0], path[1]) not in graph.azimuths, (path[-1], path[-2]) not in graph.azimuths]
        angle, count, shares = (
            wrapped(first + turns[-1] + math.pi - closing),
            count + sum(is_turned),
            shares + is_turned[0],
        )
    if first is None and closing is not None and not is_ring:
        first = closing - math.pi - turns[-1]
    elif first is None:  # with no orientation, a route shows only its error in length
        first = cmath.phase(places[path[1]] - places[path[0]] if is_ring else wanted / (lengths @ np.exp(1j * turns)))
    raw, balanced = (
        lengths @ np.exp(1j * (first + turns - shares * each / count)) - wanted for each in (0, np.nan_to_num(angle))
    )
    return [count, lengths.sum(), angle, raw.real, raw.imag, abs(balanced)]
