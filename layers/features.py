"""A sheet and its shapes to features, beside the attributes of the input."""

from __future__ import annotations

import itertools
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
from qgis.core import QgsFeature, QgsField, QgsFieldConstraints, QgsFields, QgsGeometry

from ..formats.tables.numbers import is_number
from ..results.fields.quantities import ECEF, GEODETIC, H_LEVEL, PLANE, SITE_PLAN, TOPOCENTRIC, ZETA
from ..results.sheet import REAL, TIME, Field, Sheet, free_name
from .compat import is_null, new_field
from .shapes import Shapes
from .tables import LayerTable

_BATCH = 5000
_COORDINATES = (*GEODETIC, *ECEF, *PLANE, *SITE_PLAN, *TOPOCENTRIC, H_LEVEL, ZETA)  # often carried from the input


class Features:
    """The fields, their headings and the features of one output."""

    def __init__(self, sheet: Sheet, shapes: Shapes, carried: LayerTable | None, stale: Sequence[str] = ()) -> None:
        """Carried fields that clash with the sheet's, or are `stale`, get a suffix."""
        self.sheet, self.shapes, self.carried = sheet, shapes, carried
        self.fields = QgsFields()
        self.headings = {field.name: field.heading for field in sheet.columns if field.label}
        self.results = [field.name for field in sheet.columns]
        self.decimals = {
            field.name: field.shown_decimals
            for field in (*_COORDINATES, *sheet.columns)
            if field.kind == REAL and field.label and field.unit != "m²"
        }
        self._kept: list[int] = []
        if carried is not None:
            self._carry_fields(carried, stale)
        for field in sheet.columns:
            self.fields.append(new_field(field.name, field.kind))

    def __len__(self) -> int:
        return len(self.sheet)

    def _carry_fields(self, table: LayerTable, stale: Sequence[str]) -> None:
        taken = {"geom", *stale, *(field.name for field in self.sheet.columns)}
        for index, original in enumerate(table.fields):
            if self._repeats_result(table, original.name()):
                continue
            self._kept.append(index)
            if original.name().lower() == "fid" and not _is_key(table, index):
                taken.add("fid")
            field = QgsField(original)
            field.setName(free_name(original.name(), taken))
            field.setConstraints(QgsFieldConstraints())
            field.setAlias("")  # scratch layers warn about aliases; the style restores them
            self.fields.append(field)
            if original.alias() and field.name() == original.name():
                self.headings[field.name()] = original.alias()

    def _repeats_result(self, table: LayerTable, name: str) -> bool:
        """Whether a result has this column's name and values, so that keeping both would add nothing."""
        results = ((field, values) for field, values in self.sheet.columns.items() if field.name == name)
        return any(
            field.plain(values) == [None if is_null(value) else value for value in table.values(name)]
            for field, values in results
        )

    def build(self, for_spreadsheet: bool) -> Iterator[QgsFeature]:
        """Extends copies of the input's features, since copying attributes through Python is the slowest step."""
        rows = (
            row
            for start in range(0, len(self), _BATCH)
            for row in zip(
                *(_cells(field, values[start : start + _BATCH]) for field, values in self.sheet.columns.items())
            )
        )
        width, first = len(self.fields), len(self._kept)
        drops_some = self.carried is not None and first < len(self.carried.fields)
        for feature, row in zip(self._bare_features(), rows):
            if self.carried is None or drops_some:
                if drops_some:
                    row = (*map(feature.attributes().__getitem__, self._kept), *row)
                feature.setAttributes([*map(_guarded, row)] if for_spreadsheet else [*row])
                yield feature
                continue
            feature.resizeAttributes(width)
            for index, value in enumerate(row, first):
                feature.setAttribute(index, value)
            if for_spreadsheet:
                feature.setAttributes([_guarded(value) for value in feature.attributes()])
            yield feature

    def _bare_features(self) -> Iterator[QgsFeature]:
        features = (
            (QgsFeature() for _ in range(len(self))) if self.carried is None else map(QgsFeature, self.carried.features)
        )
        if self.shapes.geometries is None:
            yield from features
            return
        for feature, geometry in zip(
            features, itertools.chain(self.shapes.geometries, itertools.repeat(QgsGeometry()))
        ):
            feature.setGeometry(geometry)
            yield feature


def _is_key(table: LayerTable, index: int) -> bool:
    """A GeoPackage takes a column called fid as its key, and loses rows where that repeats."""
    values = (feature[index] for feature in table.features)
    keys = np.fromiter((value if isinstance(value, int) else -1 for value in values), np.int64, len(table))
    keys.sort()
    return bool((keys >= 0).all() and (keys[1:] != keys[:-1]).all())


def _cells(field: Field, values: Any) -> list[Any]:
    if field.kind != TIME:
        return field.plain(values)
    moments = np.round(np.nan_to_num(values) * 1000).astype("datetime64[ms]")
    return list(
        np.where(np.isnan(values), np.array(None), np.datetime_as_string(moments, timezone="UTC").astype(object))
    )


def _guarded(value: Any) -> Any:
    """A spreadsheet runs text that begins like a formula, unless an apostrophe comes first."""
    if isinstance(value, str) and value.lstrip().startswith(("=", "+", "-", "@")):
        return value if value.startswith("-") and is_number(value) else "'" + value
    return value
