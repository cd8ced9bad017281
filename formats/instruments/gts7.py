"""Topcon's GTS-7: a keyword and its fields on each line. It follows real files alone."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence

from ...geodesy.errors import UserError
from ...i18n import tr
from ..tables.headers import FOOT
from .field_book import DEGREES_PER, NAN, FieldBook, number, packed

SIGNATURE = re.compile(
    r"^UNITS\s+[MF],\s*[DG]\b|^STN\s+\S[^\n]*,[^\n]*\n(?:[^\n]*\n){0,3}(?:BKB|BS|FS|SS)\s", re.MULTILINE
)
_RECORD = re.compile(r"([A-Z]{2,6})(?:\s+(.*))?")
_TARGETS, _MEASUREMENTS = ("BS", "FS", "SS"), ("HV", "SD", "HD")


def read(lines: Sequence[str], book: FieldBook) -> None:
    units = re.search(r"^UNITS\s+([MF]),\s*([DG])", "\n".join(lines[:200]), re.MULTILINE)
    if units is None:
        raise UserError(
            "Line {line} comes before the file has named its units. Download it again with its header.", line=1
        )
    metres, is_gons = FOOT if units[1] == "F" else 1.0, units[2] == "G"

    def angle(text: str) -> float:
        return number(text) * DEGREES_PER["gon"] if is_gons else packed(text)

    name, target, is_waiting = "", None, False
    for line in book.records(lines):
        record = _RECORD.fullmatch(line.strip("\x02\x03 "))
        kind, cells = (record[1], (record[2] or "").split(",")) if record else ("", [])
        with book.reading(kind == "STN"):
            if is_waiting and kind in ("STN", "BKB", *_TARGETS):
                book.damaged.append(book.line - 1)
            if kind == "STN":
                name, target, is_waiting = cells[0], None, False
                book.occupy(name, number(cells[1]) * metres)
            elif kind == "BKB":
                name, target, is_waiting = cells[0], None, False
                book.orient(name, angle(cells[2]))
            elif kind in _TARGETS:
                target, is_waiting = None, True
                book.ht = number(cells[1]) * metres if cells[1:] else book.ht
                name = target = cells[0]
            elif kind in _MEASUREMENTS and target is not None:
                is_waiting, direction = False, angle(cells[0])
                if kind == "HD":
                    plan, rise = (number(cell) * metres for cell in cells[1:3])
                    book.sight(target, direction, math.degrees(math.atan2(plan, rise)), NAN, plan)
                else:
                    book.sight(target, direction, angle(cells[1]), number(cells[2]) * metres if kind == "SD" else NAN)
            elif kind in ("XYZ", "NEZ"):
                first, second, height = (number(cell) * metres for cell in cells[:3])
                book.store(name, *((second, first) if kind == "XYZ" else (first, second)), height)
            elif kind in _MEASUREMENTS or (not kind and book.line > 1):
                target = None
                raise ValueError(line)
            else:
                book.unused[kind or tr("title")] += 1
                if kind in ("SCALE", "TEMP", "ATMOS"):
                    book.correction(line)
                if kind == "OFFSET":
                    book.warnings.append(tr("Offsets were not applied: those sights are to the prism, not the point."))
    if is_waiting:
        book.damaged.append(book.line)
