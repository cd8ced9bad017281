"""What a run read from a layer, with every digit that matters, to be printed."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...geodesy.arrays import Array
from ...i18n import tr
from ...results.sheet import TEXT, Field, Sheet
from ..points import Points
from ..tables import LayerTable

_FINEST, _FINEST_DEGREES, _FINEST_ANGLE = 5, 10, 7  # decimals: a hundredth of a millimetre
_DEGREES = ("lat", "lon")
_ANGLES = ("direction", "azimuth", "angle", "zenith")


def listing_of(table: LayerTable, points: Points | None) -> Sheet:
    """Fields keep their own names, so that the table can be imported again."""
    read = [name for name in table.fields.names() if name in table.fields_read]
    first = [name for name in read if name == table.name_field or name in ("epoch", "from_pt", "to_pt")]
    columns: dict[Field, Any] = {}
    for name in first:
        columns[Field(name, "", kind=TEXT)] = table.text(name)
    if points is not None and points.has_geometry and "xyz" in vars(points):
        columns.update(_coordinates(points))
    taken = {field.name for field in columns}
    for name in (name for name in read if name not in first and table.is_filled(name)):
        title = name if name not in taken else tr("{field} (field)", field=name)
        if table.fields.field(name).isNumeric() or name in table.numbers_read:
            values = table.numbers(name, required=False)
            if not (name in taken and np.allclose(values, Sheet(columns)[name], 0, 1e-10)):
                columns[_numeric(title, values)] = values
        else:
            columns[Field(title, "", kind=TEXT)] = table.text(name)
    return Sheet(columns)


def _coordinates(points: Points) -> dict[Field, Array]:
    x, y, z = points.xyz.T
    if points.is_geocentric:
        named = {"X": x, "Y": y, "Z": z}
    else:
        named = {"lat": y, "lon": x} if points.map.is_geographic else {"northing": y, "easting": x}
        has_own_height = points.height_source not in ("", "Z")
        named.update({"Z": z} if np.isfinite(z).any() and not has_own_height else {})
    return {_numeric(name, values): values for name, values in named.items()}


def _numeric(name: str, values: Array) -> Field:
    known = values[np.isfinite(values)]
    if known.size and 0 < np.abs(known).max() < 1e-3:  # a covariance
        return Field(name, "", decimals=-4)
    finest = _FINEST_DEGREES if name in _DEGREES else _FINEST_ANGLE if name in _ANGLES else _FINEST
    is_enough = (np.abs(known - known.round(count)).max(initial=0) < 0.5 * 10.0**-finest for count in range(finest))
    return Field(name, "", decimals=next((count for count, enough in enumerate(is_enough) if enough), finest))
