"""The RW5 raw file of Carlson's SurvCE and of TDS: records of fields, each led by its two-letter code."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass

from ...geodesy.errors import UserError
from ...i18n import tr
from ..tables.headers import FOOT, US_FOOT
from .field_book import DEGREES_PER, NAN, FieldBook, number, packed

SIGNATURE = re.compile(r"^(?:--)?(?:JB,NM|MO,AD)|^OC,OP", re.MULTILINE)
_SIGHTS = ("SS", "TR", "BD", "BR", "FD", "FR", "OB", "RB", "RF")
_BEARING = re.compile(r"([NS])([\d.]+)([EW])")
_STATED = re.compile(r"--(?:P\.C\.|TS Scale|EDM Mode|.*[Pp]rism)")


@dataclass
class _Settings:
    metres: float = NAN
    is_gons: bool = False
    circle: float = 0.0  # on the backsight
    azimuth: float = NAN  # of the backsight

    def angle(self, text: str) -> float:
        return number(text) * DEGREES_PER["gon"] if self.is_gons else packed(text)


def read(lines: Sequence[str], book: FieldBook) -> None:
    settings = _Settings()
    for line in book.records(lines):
        line = line.strip()
        if line.startswith("--") and not line.startswith("--MO,"):  # some writers put the mode in a comment
            book.unused[tr("comments")] += 1
            if _STATED.match(line):
                book.correction(line[2:])
            continue
        kind, *cells = line.removeprefix("--").partition(",--")[0].split(",")
        fields = {cell[:2].strip(): cell[2:].strip() for cell in cells}
        if kind in ("OC", "SP", "LS", *_SIGHTS) and math.isnan(settings.metres):
            raise UserError(
                "Line {line} comes before the file has named its units. Download it again with its header.",
                line=book.line,
            )
        with book.reading(kind == "OC"):
            _record(kind, fields, settings, book)


def _record(kind: str, fields: dict[str, str], settings: _Settings, book: FieldBook) -> None:
    def length(code: str, otherwise: float = NAN) -> float:
        return number(fields[code]) * settings.metres if code in fields else otherwise

    if kind == "MO":
        settings.metres = {"0": FOOT, "1": 1.0, "2": US_FOOT}[fields["UN"]]
        settings.is_gons = {"0": False, "1": True}[fields.get("AU", "0")]
        book.correction(tr("scale {scale:g}", scale=number(fields.get("SF", "1"))))
    elif kind in ("OC", "SP"):
        name = fields["OP" if kind == "OC" else "PN"]
        book.store(name, length("N"), length("E"), length("EL"))
        if kind == "OC":
            book.occupy(name, book.hi)
    elif kind == "LS":
        book.hi, book.ht = length("HI", book.hi), length("HR", book.ht)
    elif kind == "BK":
        settings.circle, settings.azimuth = (
            settings.angle(fields.get("BC") or "0"),
            settings.angle(fields.get("BS", "")),
        )
        if fields["OP"] != book.station or (book.sights and book.sights[-1].setup == book.setup):
            book.occupy(fields["OP"], book.hi)
        book.orient(fields.get("BP", ""), settings.circle)
    elif kind in _SIGHTS:
        if fields["OP"] != book.station:
            book.occupy(fields["OP"], book.hi)
        zenith = settings.angle(fields["ZE"]) if "ZE" in fields else (90 - settings.angle(fields.get("VA", ""))) % 360
        if "CE" in fields:
            book.unused[tr("changes of elevation")] += 1
        if not {"SD", "HD"} & set(fields) and "ZE" not in fields and "VA" not in fields:
            raise ValueError(kind)
        book.sight(fields.get("FP") or fields["BP"], _direction(fields, settings), zenith, length("SD"), length("HD"))
    elif re.fullmatch(r"[A-Z][A-Z0-9]{1,2}", kind):
        book.unused[kind] += 1
        if kind == "OF":
            book.warnings.append(tr("Offsets were not applied: those sights are to the prism, not the point."))
    else:
        raise ValueError(kind)


def _direction(fields: dict[str, str], settings: _Settings) -> float:
    """As the circle would read it."""
    code = next((code for code in ("AR", "AL", "DR", "DL", "AZ", "BR") if code in fields), "")
    if code == "BR" and (found := _BEARING.fullmatch(fields[code])):
        turn = settings.angle(found[2]) * (1 if found[1] + found[3] in ("NE", "SW") else -1)
        value = turn + 180 * (found[1] == "S")
    else:
        value = settings.angle(fields[code])
    if code in ("AZ", "BR"):
        direction = value - settings.azimuth + settings.circle
        if math.isnan(direction):  # the backsight's azimuth is not recorded
            raise ValueError(code)
        return direction % 360
    if abs(value) > 360:
        raise ValueError(code)
    return {"AR": value, "AL": -value, "DR": 180 + value, "DL": 180 - value}[code] % 360
