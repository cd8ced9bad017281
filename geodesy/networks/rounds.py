"""A total station's faces and rounds, reduced to one mean for each target of a set-up."""

from __future__ import annotations

import itertools
import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from statistics import fmean, median
from typing import NamedTuple

from ..errors import Progress, no_progress

_SECOND = 1 / 3600
_TURNED, _ANOTHER_POINT = 120 * _SECOND, 600 * _SECOND  # a round's circle has been moved; no pointing is so bad
_BAD_ANGLE, _BAD_OFFSET, _BAD_LENGTH, _ANOTHER_LENGTH = 15 * _SECOND, 0.0015, 0.005, 0.1  # at least; three in metres
_BAD_TIMES = 7  # the usual deviation of a pointing


class Sight(NamedTuple):
    """Degrees and metres as recorded, or NaN. `zero` is to be added to the direction, for the set-up's circle."""

    setup: int
    station: str
    target: str
    direction: float
    zenith: float = math.nan
    slope: float = math.nan
    distance: float = math.nan
    hi: float = math.nan
    ht: float = math.nan
    line: int = 0
    is_reoriented: bool = False
    zero: float = 0.0

    @property
    def heights(self) -> str:
        """To compare, where NaN equals NaN."""
        return f"{self.hi} {self.ht}"

    @property
    def face(self) -> int:
        return 2 if self.zenith % 360 > 180 else 1


class Mean(NamedTuple):
    sight: Sight  # in the first face
    n_used: int
    spread_sec: float  # the range of its directions, without the collimation


@dataclass
class Reduction:
    """Collimation and index errors are in arc seconds, for each set-up that has both faces."""

    means: list[Mean] = field(default_factory=list)
    collimation: dict[int, float] = field(default_factory=dict)
    index_error: dict[int, float] = field(default_factory=dict)
    bad: list[tuple[Sight, bool]] = field(default_factory=list)  # and whether it could be left out
    apart: list[Sight] = field(default_factory=list)  # too far from their namesakes to be meaned with them


class _Pointing(NamedTuple):
    recorded: Sight
    direction: float
    zenith: float


def reduce_sights(sights: Sequence[Sight], progress: Progress = no_progress) -> Reduction:
    reduction, done = Reduction(), 0
    for setup, own in itertools.groupby(sights, key=lambda sight: sight.setup):
        progress(done / len(sights))
        pointings = _on_one_circle([_in_first_face(sight) for sight in own])
        done += len(pointings)
        groups = _by_target(pointings, reduction)
        collimation, index_error = _face_errors(groups)
        if not math.isnan(collimation):
            reduction.collimation[setup], reduction.index_error[setup] = collimation / _SECOND, index_error / _SECOND
            groups = [[_corrected(each, collimation, index_error) for each in group] for group in groups]
        usual = _usual_deviation(groups)
        reduction.means += [_mean(_without_bad(group, usual, reduction)) for group in groups]
    return reduction


def _turn(degrees: float) -> float:
    return (degrees + 180) % 360 - 180


def _in_first_face(sight: Sight) -> _Pointing:
    if sight.face == 1:
        return _Pointing(sight, sight.direction + sight.zero, sight.zenith)
    return _Pointing(sight, sight.direction + sight.zero - 180, 360 - sight.zenith)


def _on_one_circle(pointings: list[_Pointing]) -> list[_Pointing]:
    """A round begins where the first target comes again. One whose circle was moved is turned back."""
    rounds: list[list[_Pointing]] = [[]]
    keys_met: list[tuple[str, int]] = []
    for pointing in pointings:
        key = pointing.recorded.target, pointing.recorded.face
        # Any other target that comes again is a repeat, or is misnamed.
        is_again = len(keys_met) > 1 and key == keys_met[0] != keys_met[-1]
        if is_again or pointing.recorded.is_reoriented:
            rounds.append([])
            keys_met = []
        rounds[-1].append(pointing)
        keys_met.append(key)
    first: dict[tuple[str, int], float] = {}
    turned = []
    for own in filter(None, rounds):
        keys = [(each.recorded.target, each.recorded.face) for each in own]
        offsets = [(key[0], _turn(each.direction - first[key])) for key, each in zip(keys, own) if key in first]
        offset = 0.0
        if offsets and abs(lead := offsets[0][1]) > _TURNED:
            agreeing = [(name, _turn(turn - lead)) for name, turn in offsets if abs(_turn(turn - lead)) < _TURNED]
            is_proved = len(dict(agreeing)) > 1 or own[0].recorded.is_reoriented
            if 2 * len(agreeing) > len(offsets) and is_proved:
                turns = [turn for _, turn in agreeing]
                offset = lead + fmean([turn for turn in turns if abs(turn - median(turns)) < _BAD_ANGLE] or turns)
        for key, each in zip(keys, own):
            turned.append(each._replace(direction=each.direction - offset))
            if key[0] and not math.isnan(each.direction):
                first.setdefault(key, turned[-1].direction)
    return turned


def _by_target(pointings: list[_Pointing], reduction: Reduction) -> list[list[_Pointing]]:
    groups: list[list[_Pointing]] = []
    by_name: dict[str, list[list[_Pointing]]] = defaultdict(list)
    for pointing in pointings:
        sight = pointing.recorded
        alike = (
            [group for group in by_name[sight.target][-20:] if group[0].recorded.heights == sight.heights]
            if sight.target
            else []
        )
        group = next((group for group in alike if _is_same(group[0], pointing)), None)
        if group is None:
            reduction.apart += [sight] * bool(alike)
            groups.append(group := [])
            by_name[sight.target].append(group)
        group.append(pointing)
    return groups


def _is_same(first: _Pointing, second: _Pointing) -> bool:
    gaps = (_turn(first.direction - second.direction), first.zenith - second.zenith)
    lengths = abs(first.recorded.slope - second.recorded.slope), abs(first.recorded.distance - second.recorded.distance)
    return not any(abs(gap) > _ANOTHER_POINT for gap in gaps) and not any(gap > _ANOTHER_LENGTH for gap in lengths)


def _deviations(group: list[_Pointing]) -> list[list[float]]:
    """Of the directions from the first, and the zeniths and slope distances as they are."""
    start = next((each.direction for each in group if not math.isnan(each.direction)), math.nan)
    return [
        [_turn(each.direction - start) for each in group],
        [each.zenith for each in group],
        [each.recorded.slope for each in group],
    ]


def _middle(values: Sequence[float]) -> float:
    known = [value for value in values if not math.isnan(value)]
    return median(known) if known else math.nan


def _face_errors(groups: list[list[_Pointing]]) -> tuple[float, float]:
    """Half of the first face minus the second."""
    halves: list[list[float]] = [[], []]
    for group in groups:
        for found, values in zip(halves, _deviations(group)):
            first, second = (
                _middle([value for value, each in zip(values, group) if each.recorded.face == face]) for face in (1, 2)
            )
            found.append((first - second) / 2)
    return _middle(halves[0]), _middle(halves[1])


def _corrected(pointing: _Pointing, collimation: float, index_error: float) -> _Pointing:
    sign = -1 if pointing.recorded.face == 1 else 1
    return _Pointing(pointing.recorded, pointing.direction + sign * collimation, pointing.zenith + sign * index_error)


def _usual_deviation(groups: list[list[_Pointing]]) -> float:
    repeated = [values for group in groups if len(group) > 2 for values in _deviations(group)[:2]]
    usual = _middle([abs(value - _middle(values)) for values in repeated for value in values])
    return 0.0 if math.isnan(usual) else 1.48 * usual


def _without_bad(group: list[_Pointing], usual: float, reduction: Reduction) -> list[_Pointing]:
    """Of two that disagree, neither can be blamed."""
    if len(group) < 2:
        return group
    columns = _deviations(group)
    length = _middle(columns[2])
    angle = max(_BAD_ANGLE, _BAD_TIMES * usual, math.degrees(_BAD_OFFSET / length) if length > 0 else 0)
    limits, middles = (angle, angle, _BAD_LENGTH + 5e-6 * length), list(map(_middle, columns))
    is_bad = [
        any(abs(value - middle) > limit for value, middle, limit in zip(values, middles, limits))
        for values in zip(*columns)
    ]
    can_tell = 2 * sum(is_bad) < len(group)
    reduction.bad += [(each.recorded, can_tell) for each, bad in zip(group, is_bad) if bad]
    return [each for each, bad in zip(group, is_bad) if not (bad and can_tell)]


def _mean(group: list[_Pointing]) -> Mean:
    def by_faces(values: Sequence[float]) -> float:
        faces = [
            [value for value, each in zip(values, group) if each.recorded.face == face and not math.isnan(value)]
            for face in (1, 2)
        ]
        return fmean([fmean(face) for face in faces if face] or [math.nan])

    turns, zeniths, slopes = _deviations(group)
    start = next((each.direction for each in group if not math.isnan(each.direction)), math.nan)
    known = [turn for turn in turns if not math.isnan(turn)]
    sight = group[0].recorded._replace(
        direction=(start + by_faces(turns)) % 360,
        zenith=by_faces(zeniths),
        slope=by_faces(slopes),
        distance=by_faces([each.recorded.distance for each in group]),
    )
    return Mean(sight, len(group), (max(known) - min(known)) / _SECOND if len(known) > 1 else math.nan)
