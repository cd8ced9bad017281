"""Rows and columns of text that remember where they came from, for messages."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Callable, NamedTuple

from ...geodesy.errors import UserError

BLANKS = frozenset(("", "-", "--", "—", "–", "?", "na", "n/a", "#n/a", "null", "none", "nan"))


class Row(NamedTuple):
    line: int
    cells: list[str]


@dataclass(frozen=True)
class Column:
    """`place` names a row for the user, such as "line 6". In a `typed` column a point is always decimal."""

    title: str
    cells: Sequence[str]
    place: Callable[[int], str]
    typed: bool = False

    def is_blank(self, row: int) -> bool:
        return self.cells[row].lower() in BLANKS

    def missing(self, row: int) -> UserError:
        return UserError(
            "There is no value at {place}, column '{column}'. Fill it in, or remove the row.",
            place=self.place(row),
            column=self.title,
        )

    def fault(self, row: int, problem: str) -> UserError:
        return UserError(
            "'{value}' at {place}, column '{column}': {problem}",
            value=self.cells[row][:80],
            place=self.place(row),
            column=self.title,
            problem=problem,
        )
