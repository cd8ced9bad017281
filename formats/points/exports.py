"""Points for an instrument or for CAD, in metres. What a format cannot hold is refused, and never cut."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Sequence
from datetime import datetime
from typing import NamedTuple

from ...geodesy.errors import UserError, quoted

CSV, GSI, SDR, DXF = range(4)  # the choices of FORMAT
EXTENSIONS = {".csv": CSV, ".txt": CSV, ".gsi": GSI, ".sdr": SDR, ".dxf": DXF}
_WORDS = {
    CSV: r'(?![=+@#-])[^,";\x00-\x1f]+',
    GSI: r"0|(?!0)[!-~]{1,16}",  # leading zeros are its padding
    SDR: r"[!-~](?:[ -~]{0,12}[!-~])?",
    DXF: r"(?!.*(?:%%|\\|\^))[ -\uffff]{1,250}",
}
_CODES = {**_WORDS, SDR: r"[ -~]{1,16}"}
_FARTHEST = 1e10  # metres: the narrowest field holds so much, with four decimals


class Point(NamedTuple):
    name: str
    north: float
    east: float
    height: float  # or NaN
    code: str = ""


def exported(points: Sequence[Point], form: int) -> bytes:
    for texts, patterns in (
        ([each.name for each in points], _WORDS),
        ([each.code for each in points if each.code], _CODES),
    ):
        unfit = [text for text in dict.fromkeys(texts) if not re.fullmatch(patterns[form], text)]
        if unfit:
            raise UserError(
                "This format cannot hold {names}. GSI takes 16 plain letters with no space or leading 0; SDR takes "
                "14; CSV "
                "takes no comma, semicolon or quotation mark, nor a sign first; DXF takes no \\, ^ or %%. Change "
                "them, or "
                "choose another format.",
                names=quoted(unfit, 10),
            )
    huge = [
        each.name for each in points if any(abs(value) >= _FARTHEST for value in (each.north, each.east, each.height))
    ]
    if huge:
        raise UserError(
            "The coordinates of {names} are too large for this format. Check their unit.", names=quoted(huge, 10)
        )
    lines = {CSV: _csv, GSI: _gsi, SDR: _sdr, DXF: _dxf}[form](points)
    return "".join(f"{line}\r\n" for line in lines).encode()


def _metres(value: float) -> str:
    return "" if math.isnan(value) else f"{round(value, 4) + 0.0:.4f}"


def _csv(points: Sequence[Point]) -> Iterator[str]:
    for each in points:
        yield ",".join([each.name, *map(_metres, (each.north, each.east, each.height)), each.code])


def _gsi(points: Sequence[Point]) -> Iterator[str]:
    for number, each in enumerate(points, 1):
        values = {"81": each.east, "82": each.north, "83": each.height}
        words = [f"{index}..16{round(value * 1e4):+017}" for index, value in values.items() if not math.isnan(value)]
        yield " ".join(
            [f"*11{number % 10_000:04}+{each.name:0>16}", *words, *[f"71....+{each.code:0>16}"] * bool(each.code), ""]
        )


def _sdr(points: Sequence[Point]) -> Iterator[str]:
    month = "JanFebMarAprMayJunJulAugSepOctNovDec"[3 * (now := datetime.now()).month - 3 :][:3]
    records = [f"00NMSDR33 V04-02.00 0000{now:%d}-{month}-{now:%y %H:%M} 113111", f"10NM{'POINTS':16}121111"]
    for each in points:
        figures = "".join(f"{_metres(value):16}" for value in (each.north, each.east, each.height))
        records.append(f"08KI{each.name:>16}{figures}{each.code:16}")
    yield from ("\x02", *records, f"\x03{sum(''.join(records).encode()) % 65_536:05}")


def _dxf(points: Sequence[Point]) -> Iterator[str]:
    """Release 12, which every CAD program reads. Its X is east."""
    span = max(
        max(values) - min(values) for values in ([each.north for each in points], [each.east for each in points])
    )
    size = max(span / 25 / math.sqrt(len(points)), 0.05)
    yield from ("0", "SECTION", "2", "HEADER", "9", "$ACADVER", "1", "AC1009", "9", "$PDMODE", "70", "3", "0", "ENDSEC")
    yield from ("0", "SECTION", "2", "ENTITIES")
    for each in points:
        has_height = not math.isnan(each.height)
        place = ("10", _metres(each.east), "20", _metres(each.north), "30", _metres(each.height if has_height else 0))
        yield from ("0", "POINT", "8", "POINTS" if has_height else "POINTS_NO_HEIGHT", *place)
        for layer, text in (("NAMES", each.name), ("CODES", each.code)):
            letters = "".join(letter if letter.isascii() else f"\\U+{ord(letter):04X}" for letter in text)
            hanging = ("11", place[1], "21", place[3], "31", place[5], "73", "3") * (layer == "CODES")
            yield from ("0", "TEXT", "8", layer, *place, "40", f"{size:.3f}", "1", letters, *hanging) * bool(text)
    yield from ("0", "ENDSEC", "0", "EOF")
