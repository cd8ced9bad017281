"""A Leica digital level's GSI file."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence

from ...geodesy.networks.level_lines import Reading
from ...i18n import tr
from .field_book import FieldBook
from .gsi_words import Block, block_of
from .staff_readings import Leveller

SIGNATURE = re.compile(r"^\*?11[\d. ]{4}\+.{8}(?:.{8})?(?: \S+)? 33[0-6][\d.]{3}[+-]", re.MULTILINE)
_BACK, _FORE, _SIDE = ("331", "335"), ("332", "336"), ("333", "334")


def read(lines: Sequence[str], book: FieldBook) -> None:
    leveller = Leveller(book)
    for line in book.records(lines):
        with book.reading():
            block = block_of(line)
            if "41" in block and "?" in block["41"].data:
                leveller.start_line()
            elif "11" in block:
                _take(block, leveller, book)
            else:
                book.unused[tr("word {index}", index=next(iter(block), ""))] += 1
    leveller.close()


def _take(block: Block, leveller: Leveller, book: FieldBook) -> None:
    for indexes, add in ((_BACK, leveller.back), (_FORE, leveller.fore), (_SIDE, leveller.side)):
        for index in (index for index in indexes if index in block):
            if index == _BACK[0] and leveller.has_first_pair:
                leveller.close()
            add(Reading(block.name, block.metres(index), block.metres("32")))
            return
    height = block.metres("83")
    if math.isnan(height):
        book.unused[tr("a reading outside a line")] += 1
    else:
        leveller.height(block.name, height)
