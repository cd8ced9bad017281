"""A result as typed, labelled columns: what a layer and a report's table are both made from."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..geodesy.arrays import Array
from ..i18n import tr

REAL, INTEGER, BOOLEAN, TEXT, TIME = "real", "integer", "boolean", "text", "time"
_DECIMALS = {"m": 4, "mm": 1, "°": 4, "″": 1, "km": 3}


@dataclass(frozen=True)
class Field:
    """`label` is marked for translation. A `TIME` holds seconds since 1970 in UTC."""

    name: str
    label: str
    unit: str = ""
    kind: str = REAL
    decimals: int | None = None  # shown in reports; layers hold every digit

    @property
    def heading(self) -> str:
        if not self.label:
            return self.name
        return f"{tr(self.label)} ({self.unit})" if self.unit else tr(self.label)

    @property
    def shown_decimals(self) -> int:
        return _DECIMALS.get(self.unit, 2) if self.decimals is None else self.decimals

    def plain(self, values: Any) -> list[Any]:
        """Python values of this field's kind, with None for those that do not exist."""
        if self.kind == TEXT:
            return [None if value is None or value == "" else str(value) for value in values]
        numbers = np.asarray(values, float)
        exists = np.isfinite(numbers)
        cast = {INTEGER: np.int64, BOOLEAN: np.bool_}.get(self.kind, np.float64)
        cells = np.where(exists, numbers, 0).astype(cast).astype(object)
        cells[~exists] = None
        return list(cells)


@dataclass(frozen=True)
class Sheet:
    columns: dict[Field, Any]

    @classmethod
    def of(cls, fields: Iterable[Field], source: Any = None, **given: Any) -> Sheet:
        """Each field's values from `given`, else from the attribute of `source` with the field's name."""
        return cls(
            {field: given[field.name] if field.name in given else getattr(source, field.name) for field in fields}
        )

    @classmethod
    def split(cls, fields: Iterable[Field], table: Array) -> Sheet:
        """A field for each column of an array."""
        return cls(dict(zip(fields, table.T)))

    def __len__(self) -> int:
        return len(next(iter(self.columns.values()), ()))

    def __add__(self, other: Sheet) -> Sheet:
        return Sheet({**self.columns, **other.columns})

    def __getitem__(self, name: str) -> Any:
        return next(values for field, values in self.columns.items() if field.name == name)

    def only(self, wanted: str | Iterable[Field]) -> Sheet:
        """These fields, or those with these space-separated names, in that order."""
        names = wanted.split() if isinstance(wanted, str) else [field.name for field in wanted]
        by_name = {field.name: field for field in self.columns}
        return Sheet({by_name[name]: self.columns[by_name[name]] for name in names})

    def take(self, rows: Array | Sequence[int]) -> Sheet:
        return Sheet(
            {
                field: np.asarray(values, object if field.kind == TEXT else float)[rows]
                for field, values in self.columns.items()
            }
        )

    def rows(self) -> Iterable[tuple[Any, ...]]:
        return zip(*(field.plain(values) for field, values in self.columns.items()))


def free_name(name: str, taken: set[str]) -> str:
    """`name`, suffixed if need be, and now in `taken`. Case is ignored, as GeoPackages ignore it."""
    candidate, attempt = name, 1
    while candidate.casefold() in taken:
        suffix = "_in" if attempt == 1 else f"_in{attempt}"
        candidate = name[: 10 - len(suffix)] + suffix  # a Shapefile holds ten characters
        attempt += 1
    taken.add(candidate.casefold())
    return candidate
