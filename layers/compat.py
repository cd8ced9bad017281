"""Everything that differs between versions of QGIS and Qt."""

from __future__ import annotations

from typing import Any

from qgis.core import Qgis, QgsField, QgsPalLayerSettings, QgsSymbolLayer
from qgis.PyQt.QtCore import QMetaType, QVariant

from ..results.sheet import BOOLEAN, INTEGER, REAL, TEXT, TIME

# Times are ISO text: as date-times, QGIS 3.22 writes them to files without their fractions of a second.
_VARIANTS = {REAL: "Double", INTEGER: "LongLong", BOOLEAN: "Bool", TEXT: "String", TIME: "String"}
_META_TYPES = {**_VARIANTS, TEXT: "QString", TIME: "QString"}


def new_field(name: str, kind: str) -> QgsField:
    if Qgis.QGIS_VERSION_INT >= 33800:
        return QgsField(name, getattr(QMetaType.Type, _META_TYPES[kind]))
    return QgsField(name, getattr(QVariant, _VARIANTS[kind]))


def is_null(value: Any) -> bool:
    """Qt 5 gives a null QVariant where Qt 6 gives None."""
    return value is None or (isinstance(value, QVariant) and value.isNull())


def label_placement(name: str) -> Any:
    return getattr(Qgis.LabelPlacement if Qgis.QGIS_VERSION_INT >= 32600 else QgsPalLayerSettings.Placement, name)


def symbol_property(name: str) -> Any:
    """By its older name, such as PropertyHeight."""
    return getattr(QgsSymbolLayer.Property, name.removeprefix("Property") if Qgis.QGIS_VERSION_INT >= 33600 else name)
