"""Leica's GSI-8 and GSI-16: a line is a block of words, each with an index, a unit and a value."""

from __future__ import annotations

import re
from typing import NamedTuple

from ..tables.headers import FOOT
from .field_book import DEGREES_PER, NAN, packed

SIGNATURE = re.compile(r"^\*?(?:11|41)[\d. ]{4}[+-].{8}(?:.{8})?(?: [\d.]{6}[+-]| ?$)", re.MULTILINE)
_HEAD = re.compile(r"\d\d[\d. ]{4}[+-]")
_METRES = {"0": 1e-3, ".": 1e-3, "1": FOOT * 1e-3, "6": 1e-4, "7": FOOT * 1e-4, "8": 1e-5}


class Word(NamedTuple):
    unit: str
    sign: str
    data: str

    @property
    def text(self) -> str:
        return self.data.strip().lstrip("0") or "0"

    @property
    def is_blank(self) -> bool:
        return self.data.endswith("--")

    @property
    def metres(self) -> float:
        return NAN if self.is_blank else self._whole * _METRES[self.unit]

    @property
    def degrees(self) -> float:
        if self.is_blank:
            return NAN
        if self.unit == "4":
            return packed(f"{self._whole / 1e5:.5f}")
        return self._whole * {"2": DEGREES_PER["gon"] / 1e5, "3": 1e-5, "5": DEGREES_PER["mil"] / 1e4}[self.unit]

    @property
    def _whole(self) -> int:
        if not self.data.isdecimal():
            raise ValueError(self.data)
        return int(self.sign + self.data)


class Block(dict[str, Word]):
    """Words by their index."""

    def metres(self, index: str) -> float:
        return self[index].metres if index in self else NAN

    def degrees(self, index: str) -> float:
        return self[index].degrees if index in self else NAN

    @property
    def name(self) -> str:
        return self["11"].text


def block_of(line: str) -> Block:
    """Raises ValueError unless every word is whole."""
    line, block = line.strip("\x02\x03 "), Block()
    is_wide = line.startswith("*") or line[15:16] not in (" ", "")
    line, width = line.removeprefix("*"), 24 if is_wide else 16
    for start in range(0, len(line), width):
        word = line[start : start + width]
        if not _HEAD.match(word) or len(word) < width - 1 or word[width - 1 :].strip():
            raise ValueError(word)
        index = word[:2] if word[:2] in ("11", "41") or not word[2].isdigit() else word[:3]
        block[index] = Word(word[5], word[6], word[7 : width - 1])
    return block
