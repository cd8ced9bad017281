"""Dates as cycle names, and times on one scale: seconds since 1970 in UTC."""

from __future__ import annotations

import re
from collections.abc import Sequence
from datetime import date, datetime, timezone

import numpy as np

from ...geodesy.arrays import Array
from ...geodesy.errors import UserError
from ...geodesy.names import natural_key
from ...geodesy.times import DAY

DAY_FIRST, MONTH_FIRST = "day", "month"
GPS_EPOCH = datetime(1980, 1, 6, tzinfo=timezone.utc).timestamp()
# The months at whose start GPS time drew another second ahead of UTC (IERS Bulletin C).
_LEAPS = "1981-07 1982-07 1983-07 1985-07 1988-01 1990-01 1991-01 1992-07 1993-07 1994-07 1996-01 1997-07 1999-01"
_LEAPS += " 2006-01 2009-01 2012-07 2015-07 2017-01"
_MONTHS = "january february march april may june july august september october november december"

_CLOCK = re.compile(
    r"(?:^|[ T_,]+)(\d\d?):(\d\d)(?::(\d\d(?:[.,]\d+)?))?"
    r" ?([AP]M|SA|CH)? ?(Z|UTC|GMT|GPST)? ?(?:([+-])(\d\d?):?(\d\d)?)?$",
    re.IGNORECASE,
)
_YEAR_FIRST = re.compile(r"(\d{4})[-/.](\d\d?)[-/.](\d\d?)")
_YEAR_LAST = re.compile(r"(\d\d?)([-/.])(\d\d?)\2(\d{4}|\d\d)")
_MONTH_YEAR = (
    re.compile(r"(\d\d?)[-/](\d{4})"),
    re.compile(r"(?:th[aá]ng|th?)\.? ?(\d\d?)(?:[-/.]|,? (?:n[aă]m )?)(\d{4})"),
    re.compile(r"([a-z]{3,9})\.?,?[-/ ](\d{4})"),
)
_NAMED = (
    re.compile(
        r"(?:ngày )?(?P<day>\d\d?)[ -](?:tháng )?(?P<month>[a-z]{3,9}|\d\d?)\.?,?[ -](?:năm )?(?P<year>\d{4}|\d\d)"
    ),
    re.compile(r"(?P<month>[a-z]{3,9})\.? (?P<day>\d\d?),? (?P<year>\d{4})"),
)


def gps_to_utc(seconds: Array) -> Array:
    leaps = np.array(_LEAPS.split(), "datetime64[s]").astype(float)
    return seconds - np.searchsorted(leaps + np.arange(1, len(leaps) + 1), seconds, side="right")


def day_start(day: date) -> float:
    return (day - date(1970, 1, 1)).days * DAY


def past_midnight(clock: Array) -> Array:
    """Times of day made to run on across midnight."""
    return clock + DAY * np.concatenate([[0], np.cumsum(-np.round(np.diff(clock) / DAY))])


def iso_cycles(labels: Sequence[str], order: str = "") -> dict[str, str] | None:
    """Each label as an ISO date, which sorts in time order; None unless all of them are dates."""
    split = {label: _split(label) for label in dict.fromkeys(labels)}
    days = _days([day for day, _ in split.values()], order)
    if days is None:
        return None
    return {
        label: f"{days[day]}" + (f" {_clock_text(clock)}" if clock and _seconds(clock) else "")
        for label, (day, clock) in split.items()
    }


def cycle_order(labels: Sequence[str]) -> list[str]:
    """Cycles from first to last: by date where they are dates, else naturally."""
    unique = list(dict.fromkeys(labels))
    if _are_decimal(unique):
        return sorted(unique, key=float)

    def ordered(order: str) -> list[str]:
        dates = iso_cycles(unique, order) or {}
        return sorted(unique, key=lambda label: natural_key(dates.get(label, label)))

    try:
        return ordered("")
    except UserError:
        if ordered(DAY_FIRST) != ordered(MONTH_FIRST):
            raise
        return ordered(DAY_FIRST)


def _are_decimal(labels: Sequence[str]) -> bool:
    """Such as 2026.04 and 2026.1. A closing zero, as in 2026.10, shows that they count months or parts instead."""
    return all(re.fullmatch(r"[0-9]+(\.[0-9]*[1-9])?", label) for label in labels)


def order_is_plain(labels: Sequence[str]) -> bool:
    """Whether the labels themselves give an order: they are dates, or differ in one number only."""
    if any(_all_dates(labels, order) for order in (DAY_FIRST, MONTH_FIRST)):
        return True
    if _are_decimal(labels) and sorted(labels, key=float) != sorted(labels, key=natural_key):
        return False
    keys = [natural_key(label) for label in labels]
    varying = [place for place, parts in enumerate(zip(*keys)) if len(set(parts)) > 1]
    return len(set(map(len, keys))) == 1 and len(varying) == 1 and keys[0][varying[0]][0] >= 0


def _all_dates(labels: Sequence[str], order: str) -> bool:
    try:
        return iso_cycles(labels, order) is not None
    except UserError:
        return False


def read_times(cells: Sequence[str], order: str = "") -> Array | None:
    """UTC seconds, NaN for blanks; None unless the cells are times. Undated ones fall in January 1970."""
    rows = [row for row, cell in enumerate(cells) if cell]
    split = [_split(cells[row]) for row in rows]
    if any(clock for _, clock in split):  # a workbook shows midnight as the date alone
        split = [
            each if each[1] or not _YEAR_FIRST.fullmatch(each[0]) else _split(f"{each[0]} 00:00") for each in split
        ]
    clocks = [clock for _, clock in split if clock]
    if not rows or len(clocks) < len(rows):
        return None
    seconds = np.array([_seconds(clock) for clock in clocks])
    if any(day for day, _ in split):
        days = _days([day for day, _ in split], order)
        if days is None:
            return None
        starts = {text: day_start(day) for text, day in days.items()}
        seconds += [starts[day] for day, _ in split]
    else:
        seconds = past_midnight(seconds)
    seconds -= [
        int(f"{clock[6]}1") * (3600 * int(clock[7]) + 60 * int(clock[8] or 0)) if clock[6] else 0 for clock in clocks
    ]
    times = np.full(len(cells), np.nan)
    times[rows] = np.where([(clock[5] or "").upper() == "GPST" for clock in clocks], gps_to_utc(seconds), seconds)
    return times


def _split(text: str) -> tuple[str, re.Match[str] | None]:
    clock = _CLOCK.search(text) if len(text) < 60 else None
    if clock and (int(clock[1]) > 24 or int(clock[2]) > 59):
        clock = None
    return (text[: clock.start()] if clock else text).lower(), clock


def _seconds(clock: re.Match[str]) -> float:
    hour = int(clock[1])
    if clock[4]:
        hour = hour % 12 + (12 if clock[4].upper() in ("PM", "CH") else 0)
    return 3600 * hour + 60 * int(clock[2]) + float((clock[3] or "0").replace(",", "."))


def _clock_text(clock: re.Match[str]) -> str:
    minutes, seconds = divmod(int(_seconds(clock)), 60)
    return f"{minutes // 60:02}:{minutes % 60:02}:{seconds:02}"


def _days(texts: Sequence[str], order: str) -> dict[str, date] | None:
    unique = list(dict.fromkeys(texts))
    readings = []
    for way in [order] if order else [DAY_FIRST, MONTH_FIRST]:
        try:
            readings.append({text: _day(text, way) for text in unique})
        except ValueError:
            continue
    if len(readings) == 2 and readings[0] != readings[1]:
        raise UserError(
            "'{date}' could have the day or the month first, and no other date settles it. Set DATES when "
            "importing, or write dates like 2024-02-01.",
            date=next(text for text in unique if readings[0][text] != readings[1][text]),
        )
    if not readings and all(_YEAR_LAST.fullmatch(text) and len(text) >= 8 for text in unique):
        raise UserError(
            "The dates from '{date}' on are not all valid in one order of day and month. Correct them, or check DATES.",
            date=unique[0],
        )
    return readings[0] if readings else None


def _day(text: str, order: str) -> date:
    match = _YEAR_FIRST.fullmatch(text)
    if match:
        return date(*map(int, match.groups()))
    match = _YEAR_LAST.fullmatch(text)
    if match:
        first, second = int(match[1]), int(match[3])
        return date(full_year(match[4]), *((second, first) if order == DAY_FIRST else (first, second)))
    for pattern in _MONTH_YEAR:
        match = pattern.fullmatch(text)
        if match:
            return date(int(match[2]), _month(match[1]), 1)
    for pattern in _NAMED:
        match = pattern.fullmatch(text)
        if match:
            return date(full_year(match["year"]), _month(match["month"]), int(match["day"]))
    raise ValueError(text)


def _month(word: str) -> int:
    if word.isdigit():
        return int(word)
    for number, name in enumerate(_MONTHS.split(), 1):
        if name.startswith(word):  # so "Mark 2025" is no month
            return number
    raise ValueError(word)


def full_year(digits: str) -> int:
    year = int(digits)
    return year if len(digits) == 4 else year + (1900 if year >= 80 else 2000)
