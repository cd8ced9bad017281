"""NMEA 0183 logs: positions from GGA, and dates from RMC or ZDA."""

from __future__ import annotations

import functools
import operator
import re
from datetime import date

import numpy as np

from ...geodesy.arrays import Array
from ...geodesy.errors import Progress
from ...geodesy.positions import Positions
from ...geodesy.proj import wgs84
from ...i18n import mark, tr
from ...results.sheet import INTEGER, Field, Sheet
from ..tables.dates import day_start, full_year, past_midnight
from ..tables.delimited import split_lines
from ..tables.encodings import decode_loosely
from ..tables.reader import Source
from .logs import log_file, no_epochs
from .model import FIX, FLOAT, OTHER, Options, PointFile

_SIGNATURE = re.compile(r"\$[A-Z]{2}(?:GGA|RMC|ZDA|GSA|GSV|GNS|TXT),")
_SENTENCE = re.compile(r"\$([^$*]*)(?:\*([0-9A-Fa-f]{2}))?")
_CLOCK = re.compile(r"([01]\d|2[0-3])([0-5]\d)([0-6]\d(?:\.\d*)?)")
_ANGLE = re.compile(r"(\d{1,3})([0-5]\d(?:\.\d*)?)")
_NUMBER = re.compile(r"[+-]?\d{1,9}\.?\d*")
_QUALITIES = {4: FIX, 5: FLOAT}
# The receiver's altitude is above its own rough geoid, so it is kept apart from levelled heights.
_OTHERS = (
    Field("sats", mark("Satellites"), kind=INTEGER),
    Field("alt_msl", mark("Altitude above the receiver's geoid"), "m"),
    Field("geoid_sep", mark("The receiver's geoid separation"), "m"),
)


def is_nmea(head: str) -> bool:
    return bool(_SIGNATURE.search(head))


def read_nmea(source: Source, options: Options, progress: Progress) -> PointFile:
    lines = split_lines(decode_loosely(source.data))
    log = _Log(checked=any("*" in line for line in lines))
    damaged = []
    for number, line in enumerate(lines, 1):
        if number % 10_000 == 0:
            progress(number / len(lines))
        intact = [log.add(*sentence) for sentence in _SENTENCE.findall(line)]
        if line.strip() and not (intact and all(intact)):
            damaged.append(number)
    if not log.fixes:
        raise no_epochs(source, damaged)

    table = np.array(log.fixes)
    lat, lon, quality, _, altitude, separation = table.T[1:]
    positions = Positions(options.datum, lat, lon, altitude + separation)
    values = {
        "time": log.times()[table[:, 0].astype(int)],
        "quality": [_QUALITIES.get(int(code), OTHER) for code in quality],
    }
    doubts = {
        tr("The log has no checksums, so damage cannot be seen."): not log.checked,
        tr(
            "The log has no dates (RMC or ZDA). Its times are of the day only, and are shown in January 1970."
        ): not log.days,
        tr("Some sentences lack the altitude or the geoid separation, so their h_ell is NULL."): np.isnan(
            positions.h
        ).any(),
        tr("{count} epochs without a position were skipped.", count=log.empty): log.empty,
    }
    note = tr("NMEA log. Ellipsoidal height is altitude plus geoid separation. Times are UTC.")
    warnings = [doubt for doubt, holds in doubts.items() if holds]
    return log_file(
        source, options, positions, values, Sheet.split(_OTHERS, table[:, 4:]), damaged, [note], warnings, wgs84()
    )


class _Log:
    def __init__(self, checked: bool) -> None:
        self.checked = checked
        self.clocks: list[float] = []  # the time of day of every sentence used
        self.days: dict[int, float] = {}  # by place in `clocks`
        self.fixes: list[tuple[float, ...]] = []
        self.empty = 0

    def add(self, body: str, checksum: str) -> bool:
        """False if the sentence is damaged."""
        computed = functools.reduce(operator.xor, body.encode("latin-1", "replace"), 0)
        if self.checked and (not checksum or int(checksum, 16) != computed):
            return False
        fields = body.split(",")
        kind = "" if body.startswith("P") else fields[0][2:]
        try:
            if kind == "GGA":
                self._add_fix(fields)
            elif kind == "RMC" and fields[2] == "A" and fields[9]:
                self._add_day(fields[1], full_year(fields[9][4:]), fields[9][2:4], fields[9][:2])
            elif kind == "ZDA" and fields[4]:
                self._add_day(fields[1], int(fields[4][:9]), fields[3], fields[2])
        except (ValueError, IndexError):
            return False
        return True

    def _add_fix(self, fields: list[str]) -> None:
        if fields[6] == "0" or not fields[2]:
            self.empty += 1
            return
        if {fields[10], fields[12]} - {"M", ""}:
            raise ValueError(fields)
        place = _degrees(fields[2], ("N", "S").index(fields[3])), _degrees(fields[4], ("E", "W").index(fields[5]))
        fix = (len(self.clocks), *place, int(fields[6][:2]), *(_number(fields[index]) for index in (7, 9, 11)))
        self.clocks.append(_seconds(fields[1]))
        self.fixes.append(fix)

    def _add_day(self, clock: str, year: int, month: str, day: str) -> None:
        start, seconds = day_start(date(year, int(month[:9]), int(day[:9]))), _seconds(clock)
        self.days[len(self.clocks)] = start
        self.clocks.append(seconds)

    def times(self) -> Array:
        """Each sentence takes its date from the dated one nearest in time, before or after it."""
        clocks = np.array(self.clocks)
        running = past_midnight(clocks)
        if not self.days:
            return running
        dated = np.array(list(self.days))
        offsets = np.array(list(self.days.values())) + clocks[dated] - running[dated]
        after = np.minimum(np.searchsorted(dated, np.arange(len(clocks))), len(dated) - 1)
        before = np.maximum(after - 1, 0)
        gaps = [np.abs(running - running[dated[side]]) for side in (before, after)]
        return np.asarray(running + offsets[np.where(gaps[0] < gaps[1], before, after)])


def _parts(pattern: re.Pattern[str], text: str) -> list[float]:
    match = pattern.fullmatch(text)
    if not match:
        raise ValueError(text)
    return [float(part) for part in match.groups() or [text]]


def _number(text: str) -> float:
    return _parts(_NUMBER, text)[0] if text else np.nan


def _seconds(text: str) -> float:
    hour, minute, second = _parts(_CLOCK, text)
    return 3600 * hour + 60 * minute + second


def _degrees(text: str, negative: int) -> float:
    degrees, minutes = _parts(_ANGLE, text)
    return (degrees + minutes / 60) * (-1 if negative else 1)
