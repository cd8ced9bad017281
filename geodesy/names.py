"""Point and cycle names: matching them across layers, and sorting them."""

from __future__ import annotations

import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence

import numpy as np

from .arrays import Array
from .errors import UserError, quoted


def tidy(name: str) -> str:
    return unicodedata.normalize("NFC", name).replace("\u00a0", " ").strip()


def split_names(text: str) -> list[str]:
    """The names in a comma-separated string."""
    names = [tidy(name) for name in text.split(",") if name.strip()]
    repeated = repeats(names)
    if repeated:
        raise UserError("The list names {names} twice. Give each name once.", names=quoted(repeated))
    return names


def repeats(names: Iterable[str]) -> list[str]:
    return [name for name, times in Counter(names).items() if times > 1]


def natural_key(name: str) -> list[tuple[int, str]]:
    """A sort key that puts CK2 before CK13."""
    parts = re.split(r"(\d{1,18})", name.casefold())
    return [(int(part), "") if index % 2 else (-1, part) for index, part in enumerate(parts)]


def near_misses(names: Iterable[str], others: Iterable[str]) -> list[str]:
    """Those of `names` that differ from one of `others` only in spaces, dashes, dots or leading zeros."""

    def bare(name: str) -> str:
        return re.sub(r"[\W_]", "", re.sub(r"(?<!\d)0+(?=\d)", "", name.casefold()))

    spellings = set(map(bare, others))
    return [name for name in names if bare(name) in spellings]


def unify(names: Sequence[str], groups: Sequence[str]) -> list[str]:
    """One spelling for names that differ only in case, unless some group uses two of the spellings."""
    spellings = Counter((group, name.casefold()) for group, name in set(zip(groups, names)))
    distinct = {folded for (_, folded), times in spellings.items() if times > 1}
    first: dict[str, str] = {}
    return [name if name.casefold() in distinct else first.setdefault(name.casefold(), name) for name in names]


class NameIndex:
    """Finds rows by name: exactly, else without regard to case where that leaves one spelling."""

    def __init__(self, names: Sequence[str], source: str) -> None:
        self.names = names
        self.source = source
        self._rows: dict[str, list[int]] = defaultdict(list)
        for row, name in enumerate(names):
            self._rows[tidy(name)].append(row)
        self._spellings: dict[str, list[str]] = defaultdict(list)
        for name in self._rows:
            self._spellings[name.casefold()].append(name)

    def rows(self, name: str) -> list[int]:
        name = tidy(name)
        if name in self._rows:
            return self._rows[name]
        spellings = self._spellings.get(name.casefold(), [])
        if len(spellings) > 1:
            raise UserError(
                "'{name}' could be any of {names} in {source}. Spell it exactly.",
                name=name,
                names=quoted(spellings),
                source=self.source,
            )
        return self._rows[spellings[0]] if spellings else []

    def first(self, name: str) -> int:
        rows = self.rows(name)
        if not rows:
            raise UserError(
                "'{name}' is not in {source}. Choose from {names}.",
                name=name,
                source=self.source,
                names=quoted(self._rows),
            )
        return rows[0]

    def only(self, name: str) -> int:
        row = self.first(name)
        if len(self.rows(name)) > 1:
            raise self._repeated([name])
        return row

    def mask(self, names: Iterable[str]) -> Array:
        chosen = np.zeros(len(self.names), bool)
        chosen[[self.only(name) for name in names]] = True
        return chosen

    def require_unique(self) -> NameIndex:
        repeated = [name for name, rows in self._rows.items() if len(rows) > 1]
        if repeated:
            raise self._repeated(repeated)
        return self

    def match(self, others: Sequence[str]) -> Array:
        """The row here of each of `others`, or -1."""
        spellings = Counter(name.casefold() for name in set(others))
        rows = np.full(len(others), -1)
        for index, name in enumerate(others):
            # Where the other layer tells 'a' from 'A', only the exact spelling is the same point.
            if name in self._rows or (spellings[name.casefold()] == 1 and self.rows(name)):
                rows[index] = self.only(name)
        return rows

    def _repeated(self, names: Sequence[str]) -> UserError:
        return UserError(
            "{names} occurs more than once in {source}. Rename or remove the repeats, or select one of each.",
            names=quoted(names),
            source=self.source,
        )
