"""Short independent loops, and how well they close."""

from __future__ import annotations

import heapq
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import MM, Array, quotient
from ..errors import Progress, no_progress
from ..statistics import FIRST_ALPHA
from ..status import exceeds, judge
from .adjustment import Adjustment
from .network import Network
from .testing import critical_value
from .unions import Path, failing_unions

# For each station, the row that leads to each neighbour.
Graph = list[dict[int, int]]


@dataclass(frozen=True)
class Loops:
    """A misclosure is the sum of the observations along `stations`, minus what it should be."""

    stations: list[list[int]]
    loop: list[str]
    n_sides: Array
    length_km: Array
    setups: Array
    misclosure: Array
    close_mm: Array
    ratio: Array
    allow_mm: Array
    test: Array
    status: Array
    critical: float


@dataclass(frozen=True)
class Closure:
    """The allowed misclosure: a constant, a share of the length, and a multiple of its root."""

    mm: float = 0.0
    ppm: float = 0.0
    per_root_km: float = 0.0
    per_root_setup: float = 0.0

    def allowed_mm(self, length_km: Array, setups: Array) -> Array:
        if self.per_root_setup:
            return np.asarray(self.per_root_setup * np.sqrt(setups))
        return np.asarray(self.mm + self.ppm * length_km + self.per_root_km * np.sqrt(length_km))


def close_loops(
    adjustment: Adjustment,
    length_km: Array,
    traverses: bool = False,
    closure: Closure | None = None,
    progress: Progress = no_progress,
    setups: Array | None = None,
) -> Loops:
    """`traverses` adds routes between control points. `closure` takes the place of the test."""
    network = replace(adjustment.network, excluded=~adjustment.used)
    control = np.flatnonzero(adjustment.is_control).tolist() if traverses else []
    paths = list(short_paths(network, control, progress))
    sizes = np.column_stack([length_km, length_km * np.nan if setups is None else setups])
    loops = _closed(adjustment, paths, sizes, closure)
    if closure is None or not paths:
        return loops

    def share_of_limit(joined: list[Path]) -> Array:
        closed = _closed(adjustment, joined, sizes, closure)
        return np.asarray(closed.close_mm / closed.allow_mm)

    wider = failing_unions(network, paths, loops.close_mm / loops.allow_mm, control, share_of_limit)
    return _closed(adjustment, paths + wider, sizes, closure) if wider else loops


def _closed(adjustment: Adjustment, paths: list[Path], sizes: Array, closure: Closure | None) -> Loops:
    network, given = adjustment.network, adjustment.given
    owner = np.repeat(np.arange(len(paths)), [len(rows) for _, rows in paths]).astype(int)
    rows = np.array([row for _, rows in paths for row in rows], int)
    forwards = network.start[rows] == [station for stations, _ in paths for station in stations[:-1]]

    def summed(values: Array) -> Array:
        sums = np.zeros((len(paths), *values.shape[1:]))
        np.add.at(sums, owner, values)
        return sums

    first, last = (np.array([stations[end] for stations, _ in paths], int) for end in (0, -1))
    misclosure = summed(np.where(forwards[:, None], 1, -1) * network.observed[rows]) - np.nan_to_num(
        given[last] - given[first]
    )
    weighted = np.linalg.solve(summed(network.covariance[rows]), misclosure[..., None])[..., 0]
    test = np.sqrt(np.sum(misclosure * weighted, axis=1))
    close_mm, (total_km, setups) = MM * np.linalg.norm(misclosure, axis=1), summed(sizes[rows]).T
    allow_mm = closure.allowed_mm(total_km, setups) if closure else total_km * np.nan
    # The observations have had their own test, so the loops must not add false alarms to it.
    critical = max(adjustment.critical, critical_value(given.shape[1], FIRST_ALPHA / max(len(paths), 1)))
    improbable = test > critical
    return Loops(
        stations=[stations for stations, _ in paths],
        loop=["–".join(network.names[station] for station in stations) for stations, _ in paths],
        n_sides=np.bincount(owner, minlength=len(paths)),
        length_km=total_km,
        setups=setups,
        misclosure=misclosure,
        close_mm=close_mm,
        ratio=quotient(1e6 * total_km, close_mm),
        allow_mm=allow_mm,
        test=test,
        status=judge(np.isfinite(test), exceeds(close_mm, allow_mm) if closure else improbable, improbable),
        critical=critical,
    )


def short_paths(network: Network, control: Sequence[int], progress: Progress) -> Iterator[Path]:
    """The network grows a station at a time, and each spare observation closes the shortest loop so far.

    Each loop holds an observation that no earlier one has, so they are independent.
    """
    graph: Graph = [{} for _ in network.names]
    part: dict[int, int] = {}  # the stations met so far, and the first station of their connected part
    for count, station in enumerate(_growth(network)):
        if count % 500 == 0:
            progress(count / len(graph))
        for neighbour, row in network.links[station]:
            if neighbour in part:
                if station in part:
                    stations, rows = _shortest(graph, station, {neighbour})
                    yield [*stations, station], [*rows, row]
                part[station] = part[neighbour]
                graph[station].setdefault(neighbour, row)
                graph[neighbour].setdefault(station, row)
        part.setdefault(station, station)
    joined: dict[int, set[int]] = {}
    for station in control:
        earlier = joined.setdefault(part[station], set())
        if earlier:
            yield _shortest(graph, station, earlier)
        earlier.add(station)


def _growth(network: Network) -> Iterator[int]:
    """The stations, always next the one with most links to those before it: that keeps loops short."""
    links = [0] * len(network.names)
    waiting = [(0, 0, station) for station in range(len(links))]
    done: set[int] = set()
    while waiting:
        station = heapq.heappop(waiting)[2]
        if station not in done:
            done.add(station)
            yield station
            for neighbour in {neighbour for neighbour, _ in network.links[station] if neighbour not in done}:
                links[neighbour] += 1
                heapq.heappush(waiting, (-links[neighbour], len(done), neighbour))


def _shortest(graph: Graph, source: int, targets: Collection[int]) -> Path:
    """Breadth first from both ends, always on the cheaper side, so that a hub's links are rarely listed."""
    trails: tuple[dict[int, int], dict[int, int]] = ({source: -1}, dict.fromkeys(targets, -1))
    frontiers = [[source], list(targets)]
    while True:
        costs = [sum(len(graph[station]) for station in frontier) for frontier in frontiers]
        side = int(costs[1] < costs[0])
        ours, theirs = trails[side], trails[1 - side]
        for station in frontiers[side]:
            few, many = sorted((graph[station], theirs), key=len)
            met = next((other for other in few if other in many), None)
            if met is not None:
                ends = (station, met) if side == 0 else (met, station)
                stations = _back(trails[0], ends[0])[::-1] + _back(trails[1], ends[1])
                return stations, [graph[first][second] for first, second in zip(stations, stations[1:])]
        reached = {other: station for station in frontiers[side] for other in graph[station] if other not in ours}
        ours.update(reached)
        frontiers[side] = list(reached)


def _back(trail: dict[int, int], station: int) -> list[int]:
    stations = [station]
    while trail[stations[-1]] >= 0:
        stations.append(trail[stations[-1]])
    return stations
