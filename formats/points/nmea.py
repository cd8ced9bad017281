"""NMEA 0183 logs: positions from GGA, GNS or GGK, and dates from RMC or ZDA."""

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

_SIGNATURE = re.compile(r"\$[A-Z]{2}(?:GGA|RMC|ZDA|GSA|GSV|GNS|TXT),|\$PTNL,GGK,")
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
    lat, lon, quality, height = table.T[1:5]
    positions = Positions(options.datum, lat, lon, height)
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
        source, options, positions, values, Sheet.split(_OTHERS, table[:, 5:]), damaged, [note], warnings, wgs84()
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
            elif kind == "GNS":
                self._add_gns(fields)
            elif fields[:2] == ["PTNL", "GGK"]:
                self._add_ggk(fields)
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
        satellites, altitude, separation = (_number(fields[index]) for index in (7, 9, 11))
        self._keep(fields[1], *place, int(fields[6][:2]), altitude + separation, satellites, altitude, separation)

    def _add_gns(self, fields: list[str]) -> None:
        """It has a mode for each constellation. A sentence for one of them alone has no position."""
        if fields[2] or fields[0].startswith("GN"):
            code = "4" if "R" in fields[6] else "5" if "F" in fields[6] else "1" if fields[6].strip("N") else "0"
            self._add_fix([*fields[:6], code, *fields[7:10], "M", fields[10], "M"])

    def _add_ggk(self, fields: list[str]) -> None:
        if fields[8] == "0" or not fields[4]:
            self.empty += 1
            return
        if not fields[11].startswith("EHT") or fields[12] != "M":
            raise ValueError(fields)
        place = _degrees(fields[4], ("N", "S").index(fields[5])), _degrees(fields[6], ("E", "W").index(fields[7]))
        figures = {"3": 4, "2": 5}.get(fields[8], 1), _number(fields[11][3:]), _number(fields[9])
        self._add_day(fields[2], full_year(fields[3][4:]), fields[3][:2], fields[3][2:4])
        self._keep(fields[2], *place, *figures, np.nan, np.nan)

    def _keep(self, clock: str, *figures: float) -> None:
        """Latitude, longitude, GGA's quality, h_ell and the others. Of an epoch's sentences, the best is kept."""
        fix, seconds = (len(self.clocks), *figures), _seconds(clock)
        if not self.fixes or self.clocks[int(self.fixes[-1][0])] != seconds:
            self.fixes.append(fix)
        elif _worth(fix) > _worth(self.fixes[-1]):
            self.fixes[-1] = fix
        self.clocks.append(seconds)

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


def _worth(fix: tuple[float, ...]) -> tuple[bool, ...]:
    return bool(np.isfinite(fix[4])), fix[3] == 4, fix[3] == 5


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
