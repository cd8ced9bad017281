"""Nikon's RAW format, which Trimble's M3 and Spectra's Focus also write."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass

from ...geodesy.arrays import half_circle
from ...geodesy.errors import UserError
from ...i18n import tr
from ..tables.headers import FOOT, US_FOOT
from .field_book import DEGREES_PER, NAN, FieldBook, number, packed

SIGNATURE = re.compile(r"^CO,\s*(?:Nikon RAW|Dist Units:)", re.MULTILINE)
_POINTS = ("UP", "MP", "CC", "RE", "MC")
_FIRST_FIGURE = {"SS": 2, "F1": 2, "F2": 2, "CP": 3, "SO": 3}  # the place of the target's height
_ANGLES = {"dddmmss": 0.0, "gons": DEGREES_PER["gon"], "mil": DEGREES_PER["mil"], "deg": 1.0}


@dataclass
class _Settings:
    metres: float = NAN
    degrees: float = NAN  # 0 for packed angles
    is_east_first: bool = False
    is_from_horizon: bool = False
    backsight: tuple[str, float] | None = None  # while the station is being set up
    zero: float | None = None

    def angle(self, text: str) -> float:
        return packed(text) if self.degrees == 0 else number(text) * self.degrees


def read(lines: Sequence[str], book: FieldBook) -> None:
    settings = _Settings()
    for line in book.records(lines):
        cells = [cell.strip() for cell in line.strip("\x02\x03").split(",")]
        if cells[0] in ("ST", *_POINTS, *_FIRST_FIGURE) and not (settings.metres > 0 and settings.degrees >= 0):
            raise UserError(
                "Line {line} comes before the file has named its units. Download it again with its header.",
                line=book.line,
            )
        with book.reading(cells[0] == "ST"):
            _record(cells, settings, book)


def _record(cells: list[str], settings: _Settings, book: FieldBook) -> None:
    kind = cells[0]
    if kind == "CO":
        _comment(",".join(cells[1:]), settings, book)
    elif kind in _POINTS:
        first, second, height = (number(cells[index]) * settings.metres for index in (3, 4, 5))
        book.store(cells[1], *((second, first) if settings.is_east_first else (first, second)), height)
    elif kind == "ST":
        book.occupy(cells[1], number(cells[5]) * settings.metres)
        settings.backsight, settings.zero = (cells[3], settings.angle(cells[7])), None
        book.orient(*settings.backsight)
    elif kind in _FIRST_FIGURE:
        if len(cells) > _FIRST_FIGURE[kind] + 7:  # two records have run together
            raise ValueError(kind)
        ht, slope, horizontal, vertical, _time = cells[_FIRST_FIGURE[kind] :][:5]
        book.ht, direction, zenith = number(ht) * settings.metres, settings.angle(horizontal), settings.angle(vertical)
        zenith = (90 - zenith) % 360 if settings.is_from_horizon else zenith
        book.sight(
            cells[1], direction, zenith, number(slope) * settings.metres, zero=_zero(cells, direction, settings, book)
        )
    elif re.fullmatch(r"\*?[A-Z][A-Z0-9]", kind):
        book.unused[tr("cancelled") if kind[0] == "*" else kind] += 1
    else:
        raise ValueError(kind)


def _zero(cells: list[str], direction: float, settings: _Settings, book: FieldBook) -> float:
    """The backsight is read before the circle is set, and so may have another zero than the sights that follow."""
    if cells[0] not in ("F1", "F2") or settings.backsight is None or cells[1] != settings.backsight[0]:
        settings.backsight = None
        return 0.0
    if settings.zero is None:
        turn = float(half_circle(settings.backsight[1] - direction + 180 * (cells[0] == "F2")))
        settings.zero = turn if abs(turn) > 0.02 else 0.0
        if settings.zero:
            book.warnings.append(
                tr(
                    "On line {line}, the backsight was read before the circle was set, and does not share the zero "
                    "of the "
                    "other sights. Reducing turns it onto theirs.",
                    line=book.line,
                )
            )
    return settings.zero


def _comment(text: str, settings: _Settings, book: FieldBook) -> None:
    key, _, value = (part.strip().lower() for part in text.partition(":"))
    if key == "dist units":
        settings.metres = (
            1.0 if value.startswith("met") else US_FOOT if "us" in value else FOOT if "f" in value else NAN
        )
    elif key == "angle units":
        settings.degrees = next((degrees for word, degrees in _ANGLES.items() if word in value), NAN)
    elif key == "coord order":
        settings.is_east_first = value.startswith("e")
    elif key == "zero va":
        if not value.startswith(("zenith", "horiz")):
            raise UserError(
                "Vertical angles are recorded as '{form}'. Set the instrument to Zenith, and download again.",
                form=value[:30],
            )
        settings.is_from_horizon = value.startswith("horiz")
    else:
        book.unused["CO"] += 1
        if stated := re.search(r"(?:Temp:.*)?Prism:\s*\S+|.*(?:correction: *ON|[Ss]cale).*", text):
            book.correction(stated[0])
