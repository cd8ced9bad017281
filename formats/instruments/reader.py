"""Knows an instrument's file by its content, and reads it."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Callable

from ...geodesy.errors import Progress
from ...i18n import tr
from ..tables.delimited import split_lines
from ..tables.encodings import decode, decode_loosely
from ..tables.reader import Source
from . import dini, gsi, gsi_level, gsi_words, gts6, gts7, nikon, rw5, sdr
from .field_book import FieldBook

HEAD_BYTES = 65_536
_FORMATS: dict[str, tuple[re.Pattern[str], Callable[[Sequence[str], FieldBook], None]]] = {
    "Leica GSI, DNA/LS": (gsi_level.SIGNATURE, gsi_level.read),
    "Leica GSI": (gsi_words.SIGNATURE, gsi.read),
    "Trimble DiNi M5": (dini.SIGNATURE, dini.read),
    "Sokkia SDR": (sdr.SIGNATURE, sdr.read),
    "Nikon RAW": (nikon.SIGNATURE, nikon.read),
    "RW5": (rw5.SIGNATURE, rw5.read),
    "Topcon GTS-7": (gts7.SIGNATURE, gts7.read),
    "Topcon GTS-6": (gts6.SIGNATURE, gts6.read),
}
_SELF_CHECKING = (gts6.read, dini.read)  # a record cut anywhere shows


def is_instrument_file(head: str) -> bool:
    return bool(_format_of(head))


def read_book(source: Source, progress: Progress) -> FieldBook:
    name = _format_of(decode_loosely(source.data[:HEAD_BYTES]))
    book, read = FieldBook(name, progress), _FORMATS[name][1]
    # Fields have fixed widths in bytes, so without an encoding each byte stays one letter.
    text = decode(source.data, source.encoding).text if source.encoding else _as_text(source.data)
    lines = split_lines(re.sub(r"(?<=_)(?=\+)", "\n", text) if read is gts6.read and "\n" not in text.strip() else text)
    read(lines, book)
    is_whole_block = read in (gsi.read, gsi_level.read) and len(lines[-1]) >= max(
        len(line.rstrip()) for line in lines[-4:]
    )
    if (
        lines[-1].strip()
        and not is_whole_block
        and not lines[-1].startswith(("\x03", "\x04"))
        and read not in _SELF_CHECKING
    ):
        book.warnings.append(
            tr("The last line has no ending, so the file may be cut short. Check line {line}.", line=len(lines))
        )
    if any(not name.isascii() for each in book.sights for name in (each.station, each.target)) and not source.encoding:
        book.warnings.append(tr("Some names have accents or damaged letters. If they look wrong, set ENCODING."))
    return book


def _as_text(data: bytes) -> str:
    try:
        return data.decode("utf-8-sig") if b"\x00" not in data[:200] else decode_loosely(data)
    except UnicodeDecodeError:
        return decode_loosely(data)


def _format_of(head: str) -> str:
    head = head.replace("\r\n", "\n").replace("\r", "\n")
    return next((name for name, (signature, _) in _FORMATS.items() if signature.search(head)), "")
