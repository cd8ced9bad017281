"""A Leica total station's GSI file. It has no one way to record a set-up, so the usual ones are known."""

from __future__ import annotations

import math
from collections.abc import Sequence

from ...i18n import tr
from .field_book import NAN, FieldBook, number
from .gsi_words import Block, block_of

_STATION_CODES = ("2", "20", "21", "ST", "STN", "STA", "STAT", "STATION", "TRAM")
_MEASURED = ("21", "22", "31", "32")


def read(lines: Sequence[str], book: FieldBook) -> None:
    place: tuple[str, ...] = ()
    for line in book.records(lines):
        with book.reading(line.lstrip("*").startswith("41") or " 84" in line):
            block = block_of(line)
            if "41" in block:
                _code(block, book)
            elif "11" in block:
                place = _measurement(block, book, place)
            else:
                book.unused[tr("word {index}", index=next(iter(block), ""))] += 1
            for index in (index for index in ("51", "58", "59") if index in block):
                book.correction(_correction(index, block))


def _code(block: Block, book: FieldBook) -> None:
    if block["41"].text.upper() in _STATION_CODES and "42" in block:
        height = block.get("43")
        is_metres = height is not None and "." in height.data
        book.occupy(block["42"].text, NAN if height is None else number(height.text) if is_metres else height.metres)
    else:
        book.unused[tr("code {code}", code=block["41"].text)] += 1


def _measurement(block: Block, book: FieldBook, place: tuple[str, ...]) -> tuple[str, ...]:
    """Gives the station's name and coordinates as a sight last stated them."""
    book.ht = block.metres("87") if "87" in block else book.ht
    is_sight = any(index in block for index in _MEASURED)
    if not is_sight and ("84" in block or "88" in block) and "81" not in block:
        book.occupy(block.name, block.metres("88"))
        book.store(block.name, block.metres("85"), block.metres("84"), block.metres("86"))
        return ()
    if is_sight:
        stated = tuple(block[index].text for index in ("16", "84", "85") if index in block)
        hi = block.metres("88")
        is_moved = bool(stated and place and stated != place)
        is_raised = not book.station and not math.isnan(hi + book.hi) and hi != book.hi  # all that shows a new set-up
        if is_moved or is_raised or ("16" in block and block["16"].text != book.station):
            book.occupy(block["16"].text if "16" in block else "", hi)
        book.hi, place = book.hi if math.isnan(hi) else hi, stated or place
        book.sight(block.name, block.degrees("21"), block.degrees("22"), block.metres("31"), block.metres("32"))
    if "81" in block or "83" in block:
        book.store(block.name, block.metres("82"), block.metres("81"), block.metres("83"))
    elif not is_sight:
        book.unused[tr("a name with no measurement")] += 1
    return place


def _correction(index: str, block: Block) -> str:
    word = block[index]
    if index == "51":
        cut = max(word.data.rfind("+"), word.data.rfind("-"), 1)
        ppm, prism = (text.lstrip("+0") or "0" for text in (word.sign + word.data[:cut], word.data[cut:]))
        return tr("{ppm} ppm, prism {prism} mm", ppm=ppm, prism=prism)
    value = number(word.sign + word.data)
    return tr("prism {prism:g} mm", prism=value / 10) if index == "58" else f"{value / 1e4:g} ppm"
