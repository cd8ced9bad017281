"""What any instrument's file is read into, in degrees and metres, with an account of every record."""

from __future__ import annotations

import math
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field

from ...geodesy.errors import Progress
from ...geodesy.networks.level_lines import LevelSetup, Sum
from ...geodesy.networks.rounds import Sight
from ...i18n import tr
from ..tables.table import line_ranges

NAN = math.nan
DEGREES_PER = {"gon": 0.9, "mil": 360 / 6400}
_NUMBER = re.compile(r"[+-]?(?:\d{1,12}\.?\d{0,20}|\.\d{1,20})", re.ASCII)
_NOISE = re.compile(r"[\x01\x05-\x08\x0e-\x19\x1b-\x1f]")
_LONGEST_SIGHT, _HIGHEST_POLE = 50_000.0, 100.0


def number(text: str) -> float:
    """NaN for a blank. Raises ValueError for anything but a plain number."""
    if not text.strip():
        return NAN
    if not _NUMBER.fullmatch(text.strip()):
        raise ValueError(text)
    return float(text)


def packed(text: str) -> float:
    """Degrees from ddd.mmss."""
    if math.isnan(number(text)):
        return NAN
    whole, _, digits = text.strip().lstrip("+-").partition(".")
    digits = digits.ljust(4, "0")
    minutes, seconds = int(digits[:2]), float(f"{digits[2:4]}.{digits[4:]}")
    if minutes >= 60 or seconds > 60:
        raise ValueError(text)
    return (int(whole or 0) + minutes / 60 + seconds / 3600) * (-1 if "-" in text else 1)


@dataclass
class FieldBook:
    """A reader keeps the current `station` and heights here, as the instrument did."""

    format: str
    progress: Progress
    sights: list[Sight] = field(default_factory=list)
    backsights: dict[int, Sight] = field(default_factory=dict)  # the circle as set, by set-up
    level_setups: list[LevelSetup] = field(default_factory=list)
    sums: list[Sum] = field(default_factory=list)
    points: list[tuple[str, tuple[float, float, float]]] = field(default_factory=list)  # north, east, height
    unused: Counter[str] = field(default_factory=Counter)
    corrections: dict[str, None] = field(default_factory=dict)  # as the file states them
    warnings: list[str] = field(default_factory=list)
    damaged: list[int] = field(default_factory=list)
    noisy: list[int] = field(default_factory=list)
    inconsistent: list[int] = field(default_factory=list)
    station: str = ""
    setup: int = 0
    hi: float = NAN
    ht: float = NAN
    line: int = 0
    is_reoriented: bool = False

    def records(self, lines: Sequence[str], with_blanks: bool = False) -> Iterator[str]:
        for index, text in enumerate(lines):
            self.line = index + 1
            if self.line % 5000 == 0:
                self.progress(self.line / len(lines))
            if _NOISE.search(text):
                self.noisy.append(self.line)
            if with_blanks or text.strip(" \t\x02\x04\x1a"):
                yield text

    @contextmanager
    def reading(self, may_be_station: bool = False) -> Iterator[None]:
        """A record that cannot be read is counted. After a damaged station's, the sights belong to no known one."""
        try:
            yield
        except (ValueError, IndexError, KeyError):
            self.damaged.append(self.line)
            if may_be_station:
                self.occupy("", NAN)

    def occupy(self, station: str, hi: float) -> None:
        self.station, self.hi, self.setup = station.strip(), hi, self.setup + 1

    def orient(self, target: str, circle: float) -> None:
        self.is_reoriented = True
        if target.strip() and not math.isnan(circle):
            self.backsights.setdefault(self.setup, self._sight(target, circle)._replace(hi=NAN, ht=NAN))

    def sight(
        self, target: str, direction: float, zenith: float, slope: float, distance: float = NAN, zero: float = 0.0
    ) -> None:
        """A distance of 0 is none. A horizontal one beside a slope one is only checked against it."""
        slope, distance = slope or NAN, distance or NAN
        lengths = (slope, distance)
        if (
            abs(direction) > 360
            or not (math.isnan(zenith) or abs(zenith) <= 360)
            or any(each < 0 or each > _LONGEST_SIGHT for each in lengths)
        ):
            raise ValueError(target)
        if (
            all(map(math.isnan, (direction, zenith, *lengths)))
            or abs(self.hi) > _HIGHEST_POLE
            or abs(self.ht) > _HIGHEST_POLE
        ):
            raise ValueError(target)
        if abs(slope * abs(math.sin(math.radians(zenith))) - distance) > 0.003 + 2e-5 * slope:
            self.inconsistent.append(self.line)
        if zenith < 0:
            self.warnings.append(
                tr(
                    "Line {line} has a negative zenith angle, which cannot be true. Reducing leaves it out.",
                    line=self.line,
                )
            )
        distance = distance if math.isnan(slope * zenith) else NAN
        self.sights.append(
            self._sight(target, direction % 360)._replace(zenith=zenith, slope=slope, distance=distance, zero=zero)
        )
        self.is_reoriented = False

    def store(self, name: str, north: float, east: float, height: float) -> None:
        place = (north, east, height)
        if math.isnan(north) != math.isnan(east) or (not name.strip() and not all(map(math.isnan, place))):
            raise ValueError(name)
        if not all(map(math.isnan, place)):
            self.points.append((name.strip(), place))

    def correction(self, text: str) -> None:
        self.corrections[" ".join(text.split())[:80]] = None

    def account(self) -> tuple[list[str], list[str]]:
        """Notes and warnings."""
        notes, warnings = [tr("Format: {format}", format=self.format)], list(dict.fromkeys(self.warnings))
        if self.unused:
            kinds = "; ".join(f"{kind}: {count}" for kind, count in self.unused.most_common(40))
            notes.append(tr("Records that were not used: {kinds}", kinds=kinds))
        if self.sights:
            notes.append(
                tr(
                    "Distances are as recorded, with any prism constant and ppm that the instrument applied. No scale "
                    "factor or other correction was added. The file states: {stated}",
                    stated="; ".join(list(self.corrections)[:12]) or tr("none"),
                )
            )
        if self.damaged:
            lines = line_ranges(sorted(set(self.damaged)))
            warnings.append(
                tr("{count} damaged or cut-off lines were skipped: {lines}.", count=len(self.damaged), lines=lines)
            )
        if self.noisy:
            warnings.append(
                tr(
                    "Lines {lines} hold stray characters, as after a faulty transfer. Check them.",
                    lines=line_ranges(self.noisy),
                )
            )
        if self.inconsistent:
            warnings.append(
                tr(
                    "On lines {lines}, the horizontal distance does not follow from the slope distance and zenith, "
                    "which "
                    "were used. The instrument may have applied a scale factor.",
                    lines=line_ranges(self.inconsistent, 8),
                )
            )
        return notes, warnings

    def _sight(self, target: str, direction: float) -> Sight:
        return Sight(
            self.setup,
            self.station,
            target.strip(),
            direction,
            hi=self.hi,
            ht=self.ht,
            line=self.line,
            is_reoriented=self.is_reoriented,
        )
