"""A table's cells by columns, packed. As separate strings, a million rows would take half a gigabyte."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from itertools import zip_longest

_GAP, BATCH = "\x00", 20_000  # the gap is taken out of all text


class Cells:
    """One column."""

    def __init__(self, cells: Sequence[str] = ()) -> None:
        self._batches: list[str] = []
        self.is_filled = False
        self.extend(cells)

    def extend(self, cells: Sequence[str]) -> None:
        if cells:
            self._batches.append(_GAP.join(cells))
            self.is_filled = self.is_filled or any(cells)

    def whole(self) -> list[str]:
        return [cell for batch in self._batches for cell in batch.split(_GAP)]

    def first(self, count: int) -> list[str]:
        return self._batches[0].split(_GAP, count)[:count] if self._batches else []


def append_rows(columns: list[Cells], earlier: int, rows: Iterable[Sequence[str]]) -> None:
    """Short rows are padded, and a long one adds columns that are blank in the `earlier` rows."""
    batch = list(zip_longest(*rows, fillvalue=""))
    columns += [Cells([""] * earlier) for _ in range(len(batch) - len(columns))]
    for index, column in enumerate(columns if batch else ()):
        column.extend(batch[index] if index < len(batch) else [""] * len(batch[0]))
