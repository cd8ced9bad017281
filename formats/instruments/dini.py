"""Trimble DiNi levels, in the M5 format. It follows real files: no description by the maker was at hand."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence

from ...geodesy.networks.level_lines import Reading, Sum
from ...i18n import tr
from ..tables.headers import FOOT
from .field_book import NAN, FieldBook, number
from .staff_readings import Leveller

SIGNATURE = re.compile(r"^For[ _]M5\|Adr", re.MULTILINE)
_VALUE = re.compile(r"(\S{1,2})\s*(\S+) +(\S+)")
_METRES = {"m": 1.0, "ft": FOOT, "in": 0.0254}


def read(lines: Sequence[str], book: FieldBook) -> None:
    leveller = Leveller(book)
    numbers: dict[str, int] = {}  # the instrument may give two lines one number
    for line in book.records(lines):
        with book.reading():
            mark, _, about, *blocks = line.split("|")
            if not SIGNATURE.match(line) or len(blocks) != 4:
                raise ValueError(mark)
            if "#####" in about:
                book.unused[tr("cancelled")] += 1
            elif about.startswith("TO"):
                _text(about[2:], leveller, numbers, book)
            else:
                _figures(about, _values(blocks[:3]), leveller, book)
    leveller.close()


def _values(blocks: list[str]) -> dict[str, float]:
    found = [_VALUE.fullmatch(block.strip()) for block in blocks if block.strip()]
    if not all(found):
        raise ValueError(blocks)
    return {each[1]: number(each[2]) * _METRES.get(each[3], NAN) for each in found if each}


def _text(text: str, leveller: Leveller, numbers: dict[str, int], book: FieldBook) -> None:
    words = text.split() or [""]
    kind, label = words[0], words[-1]
    if kind == "Start-Line":
        is_unused = label in numbers and all(each.line != numbers[label] for each in book.level_setups)
        numbers[label] = numbers[label] if is_unused else max(numbers.values(), default=0) + 1
        leveller.start_line(numbers[label])
    elif kind == "Cont-Line":
        leveller.start_line(numbers[label])
    elif kind == "End-Line":
        leveller.close()
    else:
        book.unused[" ".join(text[:-4].split())[:30]] += 1


def _figures(about: str, values: dict[str, float], leveller: Leveller, book: FieldBook) -> None:
    name = about[4:12].strip()
    readers = {"Rb": leveller.back, "R": leveller.back, "Rf": leveller.fore, "Rz": leveller.side}
    kind = next((kind for kind in readers if kind in values), "")
    if kind:
        readers[kind](Reading(name, values[kind], values.get("HD", NAN)))
    elif "Sh" in values:
        book.sums.append(Sum(leveller.line, len(book.level_setups), values["Sh"], NAN))
    elif "Db" in values:
        book.sums.append(Sum(leveller.line, len(book.level_setups), NAN, values["Db"] + values["Df"]))
    elif not math.isnan(values.get("Z", NAN)):
        leveller.height(name, values["Z"])
    else:
        book.unused[", ".join(values) or about[:3]] += 1
