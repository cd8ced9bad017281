"""The observations as a graph in plan, for approximate coordinates and traverses. A place is north + i·east."""

from __future__ import annotations

import cmath
from collections import defaultdict
from dataclasses import dataclass
from statistics import median

from .observations import ANGLE, AZIMUTH, DIRECTION, DISTANCE, SLOPE, VECTOR, Observations, wrapped


@dataclass(frozen=True)
class Bundle:
    """Directions from one station with one zero."""

    station: int
    to: dict[int, float]


class Sightings:
    """`values` are the observations on the grid: a vector's is north + i·east, and a slope distance's is level."""

    def __init__(self, observed: Observations, values: list[complex]) -> None:
        self.bundles: list[Bundle] = []
        self.readings: dict[tuple[int, int], list[float]] = defaultdict(list)  # distances, by their ends in order
        self.azimuths: dict[tuple[int, int], float] = {}
        self.lengths: dict[int, dict[int, float]] = defaultdict(dict)
        self.at: dict[int, list[Bundle]] = defaultdict(list)
        self.seen_in: dict[int, list[Bundle]] = defaultdict(list)
        self.neighbours: dict[int, set[int]] = defaultdict(set)
        sets: dict[tuple[int, int], dict[int, list[float]]] = defaultdict(lambda: defaultdict(list))
        rows = zip(
            observed.kind.tolist(),
            observed.start.tolist(),
            observed.end.tolist(),
            observed.back.tolist(),
            observed.setup.tolist(),
            values,
        )
        for number, (kind, start, end, back, setup, value) in enumerate(rows):
            if cmath.isnan(value):
                continue
            if kind == DIRECTION:
                sets[start, setup][end].append(value.real)
            elif kind == ANGLE:
                sets[start, -1 - number].update({back: [0.0], end: [value.real]})
            if kind in (DISTANCE, SLOPE, VECTOR):
                self.readings[min(start, end), max(start, end)].append(abs(value))
            if kind in (AZIMUTH, VECTOR):
                self.azimuths[start, end] = value.real if kind == AZIMUTH else cmath.phase(value)
                self.azimuths[end, start] = self.azimuths[start, end] + cmath.pi
        self.bundles = [
            Bundle(station, {end: middle_angle(each) for end, each in to.items()}) for (station, _), to in sets.items()
        ]
        for (start, end), lengths in self.readings.items():
            self.lengths[start][end] = self.lengths[end][start] = median(lengths)
        for bundle in self.bundles:
            self.at[bundle.station].append(bundle)
        for start, end in (
            *self.readings,
            *self.azimuths,
            *((each.station, end) for each in self.bundles for end in each.to),
        ):
            self.neighbours[start].add(end)
            self.neighbours[end].add(start)
        self.joined = {station: _joined(own) for station, own in self.at.items()}
        for bundle in (each for own in self.joined.values() for each in own):
            for end in bundle.to:
                self.seen_in[end].append(bundle)


def middle_angle(angles: list[float]) -> float:
    """A median on the circle, about the angle nearest the others."""
    if len(angles) < 3:
        return angles[0] if abs(turn := wrapped(angles[-1] - angles[0])) > 0.01 else angles[0] + turn / 2
    centre = cmath.phase(sum(cmath.exp(1j * each) for each in angles))
    near = min(angles, key=lambda each: abs(wrapped(each - centre)))
    return float(near + median(wrapped(each - near) for each in angles))


def _joined(bundles: list[Bundle]) -> list[Bundle]:
    """Those of a station that share a target, on one zero."""
    joined: list[Bundle] = []
    for bundle in bundles:
        to = dict(bundle.to)
        for other in [each for each in joined if each.to.keys() & to.keys()]:
            turn = middle_angle([other.to[end] - to[end] for end in other.to.keys() & to.keys()])
            to = {**{end: value + turn for end, value in to.items()}, **other.to}
            joined.remove(other)
        joined.append(Bundle(bundle.station, to))
    return joined
