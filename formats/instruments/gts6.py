"""Topcon's GTS-6: one stream of records, wrapped or cut into frames anywhere. It follows real files alone."""

from __future__ import annotations

import bisect
import functools
import itertools
import operator
import re
from collections.abc import Sequence

from ...i18n import tr
from ..tables.headers import FOOT
from .field_book import DEGREES_PER, NAN, FieldBook, number, packed

SIGNATURE = re.compile(r"^\x02?_['+!][^\n]*?_(?:\(| [?R<UW])|^\x02?_'", re.MULTILINE)
_RECORD = re.compile(r"_(.)([^_]*)")
_SIGHT = re.compile(
    r"([?R])([+-]\d{8})([mf])(\d{7})([+-]\d{7})([dgm])([+-]\d{8})[a-z*](?:[\d*]{2})([+-]\d\d)([+-]\d\d)"
)
_ANGLES = re.compile(r"<(\d{7})([+-]\d{7})[+-][\d*]{4}([dgm])")
_COORDINATES = re.compile(r"U([+-]\d{8})([+-]\d{8})([+-]\d{8})([mf]).*")
_METRES = {"m": 1e-3, "f": FOOT * 1e-3}


def read(lines: Sequence[str], book: FieldBook) -> None:
    pieces = [_unframed(line, book) for line in book.records(lines, with_blanks=True)]
    ends, stream = list(itertools.accumulate(map(len, pieces))), "".join(pieces).rstrip()
    unit = FOOT if re.search(r"_ [?R][+-]\d{8}f", stream) else 1.0
    name, pending = "", None  # a sight waits for the target's height, which follows it

    def flush() -> None:
        nonlocal pending
        if pending is not None:
            measured, pending = pending, None
            with book.reading():
                _measurement(name, measured, book)

    for count, record in enumerate(_RECORD.finditer(stream)):
        if count % 5000 == 0:
            book.progress(record.start() / len(stream))
        mark, text = record.groups()
        if mark in "'+ ":
            flush()
        book.line = bisect.bisect(ends, record.start()) + 1
        with book.reading(mark in "')"):
            if mark == "'":
                book.occupy(text, NAN)
            elif mark == ")":
                book.hi = number(text) * unit
            elif mark == "+":
                name = text
            elif mark == " ":
                pending = text
            elif mark == ",":
                book.ht = NAN
                book.ht = number(text) * unit
            elif mark in '(*!"#$%&-./':
                book.unused[tr("codes and notes")] += bool(text.strip())
            else:
                raise ValueError(mark)
    flush()
    if not stream.endswith("_") or not stream.startswith("_") or stream.count("_+") != stream.count("_ "):
        book.damaged.append(book.line)


def _unframed(line: str, book: FieldBook) -> str:
    """A frame ends in its number and a check of its characters."""
    if not line.startswith("\x02"):
        return line.strip("\x04\x1a")
    body = line[1:].rstrip().removesuffix("\x03")
    if body[-3:] != _check(body[:-3]):
        book.damaged.append(book.line)
    return body[:-4]


def _check(text: str) -> str:
    return f"{functools.reduce(operator.xor, map(ord, text), 0):03}"


def _measurement(name: str, text: str, book: FieldBook) -> None:
    body = text[:-3]
    if text[-3:] != _check(body):
        raise ValueError(text)
    if found := _SIGHT.fullmatch(body):
        kind, length, unit, vertical, horizontal, circle, other, ppm, prism = found.groups()
        # In the second kind, the length is horizontal and the other is the height difference.
        lengths = (int(length), int(other)) if kind == "?" else (NAN, int(length))
        book.sight(
            name, _degrees(horizontal, circle), _degrees(vertical, circle), *(each * _METRES[unit] for each in lengths)
        )
        book.correction(tr("{ppm} ppm, prism {prism} mm", ppm=int(ppm), prism=int(prism)))
    elif found := _ANGLES.fullmatch(body):
        book.sight(name, _degrees(found[2], found[3]), _degrees(found[1], found[3]), NAN)
    elif found := _COORDINATES.fullmatch(body):
        book.store(name, *(int(each) * _METRES[found[4]] for each in found.groups()[:3]))
    else:
        raise ValueError(text)


def _degrees(digits: str, unit: str) -> float:
    if unit == "d":
        return packed(f"{digits[:-4]}.{digits[-4:]}")
    return int(digits) * (DEGREES_PER["gon"] / 1e4 if unit == "g" else DEGREES_PER["mil"] / 1e3)
