"""A digital level's set-ups: checked against the instrument's own sums, and joined into sections."""

from __future__ import annotations

import math
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from statistics import fmean
from typing import NamedTuple

_ROUNDING, _BREAK, _SAME_MARK = 0.00006, 0.003, 0.003  # metres


class Reading(NamedTuple):
    name: str
    staff: float
    distance: float


class LevelSetup(NamedTuple):
    """`stated_dh` is the step in the instrument's own heights, and `place` the line of the file."""

    line: int
    backs: tuple[Reading, ...]
    fores: tuple[Reading, ...]
    stated_dh: float
    place: int
    is_intermediate: bool = False

    @property
    def dh(self) -> float:
        return fmean(each.staff for each in self.backs) - fmean(each.staff for each in self.fores)

    @property
    def lengths(self) -> tuple[float, float]:
        return fmean(each.distance for each in self.backs), fmean(each.distance for each in self.fores)

    @property
    def disagreement(self) -> float:
        """Between the two height differences of double readings."""
        pairs = [back.staff - fore.staff for back, fore in zip(self.backs, self.fores)]
        return max(pairs) - min(pairs) if len(pairs) > 1 else math.nan


class Sum(NamedTuple):
    """The instrument's, over a line's set-ups among the first `upto` of the file. NaN where it is not stated."""

    line: int
    upto: int
    dh: float
    length: float


class Section(NamedTuple):
    line: int
    start: str
    end: str
    dh: float
    length: float
    setups: int
    is_intermediate: bool


@dataclass(frozen=True)
class LineCheck:
    """In metres. `miss` is the instrument's sum minus the readings', and is worst at the file's line `place`."""

    line: int
    start: str
    end: str
    miss: float
    length_miss: float
    place: int
    worst_imbalance: float
    total_imbalance: float
    worst_disagreement: float


def check_lines(setups: Sequence[LevelSetup], sums: Sequence[Sum]) -> list[LineCheck]:
    checks = []
    for line, own in _by_line(setups).items():
        steps = [(each.stated_dh - each.dh, each.place) for each in own if not math.isnan(each.stated_dh)]
        misses, length_misses = [sum(step for step, _ in steps)], [0.0]
        misses += [step for step, _ in steps]
        for stated in (each for each in sums if each.line == line):
            summed = [each for each in setups[: stated.upto] if each.line == line and not each.is_intermediate]
            misses.append(stated.dh - sum(each.dh for each in summed))
            length_misses.append(stated.length - sum(sum(each.lengths) for each in summed))
        imbalances = [back - fore for back, fore in (each.lengths for each in own)]
        checks.append(
            LineCheck(
                line,
                own[0].backs[0].name,
                own[-1].fores[0].name,
                _worst([miss for miss in misses if abs(miss) > _ROUNDING * math.sqrt(len(own))]),
                _worst(length_misses),
                max(steps, key=lambda step: abs(step[0]), default=(0, own[-1].place))[1],
                _worst(imbalances),
                _worst([sum(imbalances)]),
                _worst([each.disagreement for each in own]),
            )
        )
    return checks


def sections_of(setups: Sequence[LevelSetup], joins: bool) -> list[Section]:
    """A section for each set-up, or, if it `joins`, through the turning points that the instrument numbered."""
    named = _named_apart(setups)
    if not joins:
        return named
    visits = Counter(name for each in named for name in (each.start, each.end))
    counted = {line for line, own in _by_line(setups).items() if _is_counted(own)}
    sections: list[Section] = []
    latest: dict[int, int] = {}  # each line's last section
    for section in named:
        before = sections[latest[section.line]] if section.line in latest and not section.is_intermediate else None
        is_turn = section.line in counted and section.start.partition(" (")[0].isdigit() and visits[section.start] == 2
        if before and is_turn and before.end == section.start and before.start != section.end:
            sections[latest[section.line]] = before._replace(
                end=section.end,
                dh=before.dh + section.dh,
                length=before.length + section.length,
                setups=before.setups + 1,
            )
        else:
            latest.update({} if section.is_intermediate else {section.line: len(sections)})
            sections.append(section)
    return sections


def _worst(values: Sequence[float]) -> float:
    return max((value for value in values if not math.isnan(value)), key=abs, default=0.0)


def _by_line(setups: Sequence[LevelSetup]) -> dict[int, list[LevelSetup]]:
    lines = defaultdict(list)
    for setup in setups:
        if not setup.is_intermediate:
            lines[setup.line].append(setup)
    return lines


def _is_counted(own: list[LevelSetup]) -> bool:
    """Whether the numbers between a line's ends mostly count up."""
    numbers = [int(each.fores[0].name[:9]) for each in own[:-1] if each.fores[0].name.isdecimal()]
    return 2 * sum(later - earlier != 1 for earlier, later in zip(numbers, numbers[1:])) < max(len(numbers), 1)


def _named_apart(setups: Sequence[LevelSetup]) -> list[Section]:
    """Levels reuse the numbers of turning points. One is the same mark again only if its height says so."""
    lines = _by_line(setups)
    counted = {line for line, own in lines.items() if _is_counted(own)}
    ends = {(line, name) for line, own in lines.items() for name in (own[0].backs[0].name, own[-1].fores[0].name)}
    heights: dict[str, tuple[int, float]] = {}  # a part of the network, and the height in it
    spellings: dict[str, list[str]] = defaultdict(list)
    current: dict[int, tuple[str, str]] = {}  # by line: the last foresight, and what it is called
    sections = list[Section]()
    for number, setup in enumerate(setups):
        back, fore = setup.backs[0].name, setup.fores[0].name
        recent = [
            current.get(setup.line, ("", "")),
            *((each.backs[0].name, made.start) for each, made in zip(setups[number - 1 : number], sections[-1:])),
        ]
        start = next((called for name, called in recent if name == back), back)
        if abs(setup.stated_dh - setup.dh) > _BREAK and setup.line in current:  # set-ups are missing before it
            start = f"{back} ({setup.place})"
        part, height = heights.setdefault(start, (number, 0.0))
        end = fore
        is_taken = spellings[fore] or (setup.line in counted and any(name == fore for _, name in ends))
        if fore.isdecimal() and (setup.line, fore) not in ends and is_taken:
            same = (
                each
                for each in spellings[fore]
                if heights[each][0] == part and abs(heights[each][1] - height - setup.dh) < _SAME_MARK
            )
            unique = f"{fore} ({setup.place})"
            end = unique if setup.line in counted and not setup.is_intermediate else next(same, unique)
        if end not in heights:
            spellings[fore].append(end)
        heights.setdefault(end, (part, height + setup.dh))
        if not setup.is_intermediate:
            current[setup.line] = fore, end
        sections.append(Section(setup.line, start, end, setup.dh, sum(setup.lengths), 1, setup.is_intermediate))
    return sections
