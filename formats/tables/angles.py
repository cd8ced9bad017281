"""Angles as decimal degrees, as degrees, minutes and seconds, or packed as dd.mmss."""

from __future__ import annotations

import re

import numpy as np

from ...geodesy.arrays import Array
from ...geodesy.errors import UserError
from ...i18n import tr
from .cells import Column
from .headers import ANGLE_UNITS
from .numbers import COMMA, POINT, number_style, plain, read_numbers

_PART = r"\d{1,3}(?:[.,]\d*)?"
_SEXAGESIMAL = re.compile(
    rf"(?P<before>[NSEW])?\s*(?P<sign>[+-])?\s*(?P<degrees>{_PART}|[.,]\d+)"
    rf"(?:(?:\s*(?:[°º˚⁰od:*^_-]|deg|độ)\s*|\s+)(?P<minutes>{_PART})"
    rf"(?:(?:\s*(?:['′’‘´`m:_-]|min|phút)\s*|\s+)(?P<seconds>{_PART})"
    r"""\s*(?:["″”“]|['′’´`]{2}|(?<=\d)s(?=\s*[NSEW]$)|sec|giây)?(?P<tail>[.,]?\d+)??"""
    r"|\s*['′’‘´`m]?)|\s*(?:[°º˚⁰]|deg)?)"
    r"\s*(?P<after>[NSEWBĐT])?",
    re.IGNORECASE,
)
_DECIMAL = re.compile(r"([+-]?)(\d{1,3})(?:[.,](\d*))?", re.ASCII)
_SCIENTIFIC = re.compile(r"[+-]?\d(?:[.,]\d+)?[eE][+-]?\d{1,2}", re.ASCII)
_DEGREES = {"gon": 0.9, "rad": 180 / np.pi}
# B, Đ and T are bắc, đông and tây.
LATITUDE, LONGITUDE, DIRECTION = {"N": 1, "B": 1, "S": -1}, {"E": 1, "Đ": 1, "W": -1, "T": -1}, {"": 1}


def unit_of(title: str) -> str:
    """The unit that a title names, if it is not degrees. Mils are refused, since circles have 6,000 to 6,400."""
    words = re.findall(r"[^\W_]+", title.lower())[1:]
    if {"mil", "mils"} & set(words):
        raise UserError("Column '{column}' is in mils. Convert it to degrees or gons.", column=title)
    return next((ANGLE_UNITS[word] for word in words if word in ANGLE_UNITS), "")


def unit_note(title: str) -> str:
    return tr("Column '{column}' was converted from {unit} to degrees.", column=title, unit=unit_of(title))


def _mark(column: Column) -> str:
    """An angle has no thousands."""
    return COMMA if any("," in cell for cell in column.cells) else POINT


def is_angle(cell: str) -> bool:
    return len(cell) < 60 and bool(_SEXAGESIMAL.fullmatch(plain(cell)))


def read_angles(column: Column, hemispheres: dict[str, int], packed: bool = False, required: bool = True) -> Array:
    """Degrees. `packed` says how to read cells that have no marks, unless the title gives another unit."""
    if unit_of(column.title):
        return read_numbers(column, number_style([column], _mark(column)), required) * _DEGREES[unit_of(column.title)]
    values = np.full(len(column.cells), np.nan)
    for row, cell in enumerate(map(plain, column.cells)):
        if column.is_blank(row):
            if required:
                raise column.missing(row)
            continue
        try:
            values[row] = _degrees(cell, hemispheres, packed)
        except ValueError as error:
            raise column.fault(row, str(error)) from None
    return values


def could_be_packed(*columns: Column, decimals: int = 3) -> bool:
    """Whether every cell also reads as dd.mmss, and some cell has more than so many decimals."""
    if any(unit_of(column.title) for column in columns):
        return False
    digits = []
    for cell in (cell for column in columns for cell in column.cells):
        match = _DECIMAL.fullmatch(plain(cell).strip("NSEW "))
        if not match:
            return False
        digits.append((match[3] or "").ljust(4, "0"))
        if digits[-1][0] > "5" or digits[-1][2] > "5":
            return False
    return any(len(fraction.rstrip("0")) > decimals for fraction in digits)


def _degrees(cell: str, hemispheres: dict[str, int], packed: bool) -> float:
    if not packed and (_DECIMAL.fullmatch(cell) or _SCIENTIFIC.fullmatch(cell)):
        return float(cell.replace(",", "."))
    # In 21d01m06s the last letter closes the seconds; it is not the southern hemisphere.
    cell = re.sub(r"(?<=m)(\s*[\d.,]+)s$", r"\1", cell)
    is_unclear = re.search(r"['′:]\s*[\d.,]+s$", cell)  # seconds, or south?
    match = _SEXAGESIMAL.fullmatch(cell) if len(cell) < 60 and not is_unclear else None
    if not match:
        raise ValueError(tr("this is not an angle. Write it like 21.0184688 or 21°01'06.49\"."))
    parts = [match[key].replace(",", ".") for key in ("degrees", "minutes", "seconds") if match[key]]
    if match["tail"]:  # 06".4876, as older tables print it
        parts[-1] += "." + match["tail"].lstrip(".,")
    if packed and len(parts) == 1:
        whole, _, fraction = parts[0].partition(".")
        fraction = fraction.ljust(4, "0")
        parts = [whole or "0", fraction[:2], f"{fraction[2:4]}.{fraction[4:]}"]
    if any("." in part for part in parts[:-1]) or parts[-1].count(".") > 1:
        raise ValueError(tr("only the last part of an angle may have decimals. Correct it."))
    numbers = [float(part) for part in parts]
    # 60 seconds exactly is how some programs round 59.99999.
    if any(number >= 60 for number in numbers[1:2]) or any(number > 60 for number in numbers[2:]):
        raise ValueError(tr("minutes and seconds must be below 60. Correct it, or check ANGLES."))
    return _sign(match, hemispheres) * sum(number / 60**place for place, number in enumerate(numbers))


def _sign(match: re.Match[str], hemispheres: dict[str, int]) -> int:
    letter = ((match["before"] or "") + (match["after"] or "")).upper()
    if not letter:
        return -1 if match["sign"] == "-" else 1
    if letter not in hemispheres or (match["sign"] == "-" and hemispheres[letter] > 0):
        raise ValueError(tr("the hemisphere letter does not suit this column or its sign. Check the columns' order."))
    return hemispheres[letter]
