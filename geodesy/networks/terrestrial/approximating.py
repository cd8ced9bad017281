"""Approximate coordinates from the observations alone: polar points, free stations, intersections and resections.

Where the known points start nothing, as in a traverse with no orientation, a part is built in a frame of its own and
then fitted onto them.
"""

from __future__ import annotations

import cmath
import math
from collections import deque
from itertools import combinations

import numpy as np

from ...errors import Progress, UserError, quoted
from .observations import wrapped
from .sightings import Bundle, Sightings, middle_angle

Places = dict[int, complex]
_MOST_LOCI, _RIVAL = 6, 1e-3  # of each kind at one point; a misfit, as a share of the sights, that is as good as none
_CONTRADICTION = 0.05  # of the longest sight


def approximate(graph: Sightings, known: Places, names: list[str], may_turn: bool, progress: Progress) -> Places:
    """If it `may_turn`, a part that the known points do not orient is laid down anyhow."""
    frame, tried = _Frame(graph, dict(known), is_true=True), set[int]()
    while True:
        progress(len(frame.places) / len(names))
        frame.grow()
        missing = graph.neighbours.keys() - frame.places.keys()
        seeds = [(start, end) for start in sorted(missing - tried) for end in sorted(graph.neighbours[start])]
        if not seeds:
            break
        start, end = max(seeds, key=lambda side: (side[1] in graph.lengths[side[0]], all(map(graph.at.get, side))))
        length = graph.lengths[start].get(end)
        own = _Frame(graph, {start: 0j, end: complex(length or 100.0)}, is_true=False, has_scale=length is not None)
        own.grow()
        fitted = _fitted(own, frame, may_turn and len(known) < 2)
        tried = set() if fitted else tried | own.places.keys()
        frame.places.update(fitted)
    if missing & frame.mirrored:
        raise UserError(
            "{names} could lie on either side: the observations fit a mirror image too. Give rough coordinates in "
            "POINTS, "
            "or add an observation.",
            names=quoted(names[point] for point in sorted(missing & frame.mirrored)),
        )
    if missing:
        raise UserError(
            "The observations do not determine {names}. Check the spelling of names and what was excluded, add "
            "observations or control, or give rough coordinates in POINTS.",
            names=quoted(names[point] for point in sorted(missing)),
        )
    return frame.places


class _Frame:
    """In the true one, observed azimuths hold. One with no scale cannot use distances."""

    def __init__(self, graph: Sightings, places: Places, is_true: bool, has_scale: bool = True) -> None:
        self.graph, self.places, self.is_true, self.has_scale = graph, places, is_true, has_scale
        self.mirrored: set[int] = set()
        self.may_be_mirror = False

    def grow(self) -> None:
        """Points that one station fixes come first, and weaker figures only when those run out."""
        waiting, weak = deque(self._around(list(self.places))), dict[int, None]()
        while waiting or weak:
            is_weak = not waiting
            point = waiting.popleft() if waiting else next(iter(weak))
            weak.pop(point, None)
            if point in self.places:
                continue
            place = self._by_loci(point) if is_weak else None
            if place is None:
                place = self._by_polars(point, despite_doubt=is_weak)
            if place is not None:
                self.places[point] = place
                waiting.extend(self._around([point]))
            elif not is_weak:
                weak[point] = None

    def _around(self, points: list[int]) -> list[int]:
        """A new point also orients the stations that see it, if nothing had."""
        near = [other for point in points for other in self.graph.neighbours.get(point, ())]
        for bundle in (each for point in points for each in self.graph.seen_in.get(point, ())):
            if bundle.station in self.places and (len(points) > 1 or sum(end in self.places for end in bundle.to) == 1):
                near += bundle.to
        return [point for point in dict.fromkeys(near) if point not in self.places]

    def _zero(self, bundle: Bundle) -> float | None:
        at, azimuths = self.places.get(bundle.station), self.graph.azimuths if self.is_true else {}
        zeros = []
        for end, reading in bundle.to.items():
            if at is not None and end in self.places:
                zeros.append(cmath.phase(self.places[end] - at) - reading)
            elif (bundle.station, end) in azimuths:
                zeros.append(azimuths[bundle.station, end] - reading)
            if len(zeros) == 5:
                break
        return middle_angle(zeros) if zeros else None

    def _rays(self, point: int) -> list[tuple[int, float]]:
        """From placed points, with their azimuths towards it."""
        graph, rays = self.graph, []
        for bundle in graph.seen_in.get(point, ()):
            if bundle.station in self.places and (zero := self._zero(bundle)) is not None:
                rays.append((bundle.station, zero + bundle.to[point]))
        if self.is_true:
            rays += [
                (end, graph.azimuths[end, point])
                for end in graph.neighbours[point]
                if end in self.places and (end, point) in graph.azimuths
            ]
        for bundle in graph.joined.get(point, ()):
            zeros = [azimuth + math.pi - bundle.to[end] for end, azimuth in rays if end in bundle.to]
            if (zero := middle_angle(zeros) if zeros else self._zero(bundle)) is not None:
                rays += [
                    (end, zero + reading + math.pi)
                    for end, reading in bundle.to.items()
                    if end in self.places and end not in dict(rays)
                ]
        return rays

    def _lengths(self, point: int) -> dict[int, float]:
        return {
            end: length for end, length in self.graph.lengths[point].items() if end in self.places and self.has_scale
        }

    def _by_polars(self, point: int, despite_doubt: bool) -> complex | None:
        """A place that other sights contradict waits for more evidence."""
        lengths = self._lengths(point)
        found = [
            self.places[end] + cmath.rect(lengths[end], azimuth) for end, azimuth in self._rays(point) if end in lengths
        ]
        for bundle in () if found else self.graph.joined.get(point, ()):
            local = {end: cmath.rect(lengths[end], reading) for end, reading in bundle.to.items() if end in lengths}
            if len(local) > 1 and (similarity := _similarity(local, self.places)):
                found.append(similarity[0] - similarity[2] / abs(similarity[2]) * similarity[1])
        if not found:
            return None

        def gaps(place: complex) -> list[float]:
            in_length = (abs(abs(place - self.places[end]) - length) for end, length in lengths.items())
            return [*(abs(place - other) for other in found[:7]), *in_length]

        best = min(found[:7], key=lambda place: sum(gaps(place)))
        return best if despite_doubt or max(gaps(best)) < _CONTRADICTION * max(lengths.values()) else None

    def _by_loci(self, point: int) -> complex | None:
        rays = [(self.places[end], cmath.rect(1, azimuth)) for end, azimuth in self._rays(point)][:_MOST_LOCI]
        rings = [(self.places[end], length) for end, length in self._lengths(point).items()][:_MOST_LOCI]
        angles = []
        for bundle in self.graph.joined.get(point, ()):
            seen = [(self.places[end], reading) for end, reading in bundle.to.items() if end in self.places]
            angles += [
                (first, second, later - earlier) for (first, earlier), (second, later) in combinations(seen[:4], 2)
            ]
        # The places that see two points under an angle lie on a circle.
        arcs = [
            (
                (first + second) / 2 + 0.5j * (second - first) / math.tan(turn),
                abs(second - first) / abs(2 * math.sin(turn)),
            )
            for first, second, turn in angles
            if abs(math.sin(turn)) > 1e-3
        ]
        anchors = [at for at, *_ in (*rays, *rings, *angles)] + [second for _, second, _ in angles]
        found = [each for each in _crossings(rays, rings + arcs) if min(abs(each - at) for at in anchors) > 0.01]

        def misfit(place: complex) -> float:
            turns = [cmath.phase((place - at) / way) for at, way in rays]
            turns += [wrapped(cmath.phase((second - place) / (first - place)) - turn) for first, second, turn in angles]
            return sum(min(abs(each), 1) for each in (*turns, *(abs(place - at) / length - 1 for at, length in rings)))

        found = sorted((each for each in found if len(anchors) > 3 or misfit(each) < 0.5), key=misfit)
        if not found:
            return None
        reach, least = min(abs(found[0] - at) for at in anchors), misfit(found[0])
        is_mirror = len(found) > 1 and any(
            abs(each - found[0]) > 0.1 * reach and misfit(each) < 3 * least + _RIVAL for each in found
        )
        if is_mirror and not self.is_true and len(self.places) == 2 and not (rays or angles):
            self.may_be_mirror = True  # a frame of distances alone has no hand yet
        elif is_mirror:
            self.mirrored.add(point)
            return None
        return found[0]


def _crossings(rays: list[tuple[complex, complex]], circles: list[tuple[complex, float]]) -> list[complex]:
    found = []
    for (first, way), (second, other) in combinations(rays, 2):
        if abs(sine := (other / way).imag) > 1e-3:
            found.append(first - way * ((second - first) / other).imag / sine)
    for centre, radius in circles:
        for at, way in rays:
            local = (centre - at) / way
            half = math.sqrt(max(radius**2 - local.imag**2, 0))
            found += [at + way * along for along in (local.real - half, local.real + half) if along > 0]
    for (first, near), (second, far) in combinations(circles, 2):
        if (apart := abs(second - first)) > 1e-3 * near:
            along = (apart**2 + near**2 - far**2) / (2 * apart)
            half = math.sqrt(max(near**2 - along**2, 0))
            found += [first + (second - first) / apart * complex(along, side) for side in (half, -half)]
    return found


def _similarity(source: Places, target: Places) -> tuple[complex, complex, complex, float] | None:
    """The two centres, the factor and the RMS misfit, through the points in both."""
    common = [point for point in source if point in target]
    ours, theirs = (np.array([each[point] for point in common]) for each in (source, target))
    if len(common) < 2 or not (ours - ours[0]).any() or not (theirs - theirs[0]).any():
        return None
    near, far = ours - ours.mean(), theirs - theirs.mean()
    factor = complex(np.vdot(near, far) / np.vdot(near, near)) or 1
    return (
        complex(theirs.mean()),
        complex(ours.mean()),
        factor,
        float(np.abs(far - factor * near).mean() / np.abs(far).mean()),
    )


def _fitted(own: _Frame, true: _Frame, may_turn: bool) -> Places:
    """The new points of a frame, on the true one; none if it cannot be fitted."""
    images = [own.places, {point: place.conjugate() for point, place in own.places.items()}][: 1 + own.may_be_mirror]
    fits = sorted(
        ((fit, image) for image in images if (fit := _similarity(image, true.places))), key=lambda each: each[0][3]
    )
    common = own.places.keys() & true.places.keys()
    if own.may_be_mirror and (len(fits) < 2 or fits[1][0][3] < 3 * fits[0][0][3] + _RIVAL):
        true.mirrored |= own.places.keys() if common or may_turn else set()
        return {}
    if fits:
        (centre, origin, factor, _), image = fits[0]
    else:
        sides = [side for side in own.graph.azimuths if own.places.keys() >= set(side)]
        if not (own.has_scale and sides and common) and not (may_turn and (common or not true.places)):
            return {}
        turns = [
            own.graph.azimuths[start, end] - cmath.phase(own.places[end] - own.places[start]) for start, end in sides
        ]
        anchor, image, factor = next(iter(common), -1), own.places, cmath.rect(1, turns[0] if turns else 0)
        centre, origin = true.places.get(anchor, 0j), own.places.get(anchor, 0j)
    return {point: centre + factor * (place - origin) for point, place in image.items() if point not in true.places}
