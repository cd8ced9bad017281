"""A private copy of the user's layers, with the panel's roles and heights in it. The source is never touched."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass
from typing import Any

from qgis.core import (
    QgsFeatureRequest,
    QgsGeometry,
    QgsPoint,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsVectorLayer,
)

from ...formats.tables.headers import unaccented
from ...geodesy.errors import UserError, no_progress
from ...geodesy.status import CHECK, CONTROL, EXCLUDED
from ...i18n import figures, tr
from ...layers.compat import new_field
from ...layers.crs import copy_crs
from ...layers.tables import FILTER, LayerTable
from ...processing_algs.base.roles import stated_roles
from ...results.sheet import TEXT, free_name
from .kinds import Kind
from .state import Choices


@dataclass(frozen=True)
class Row:
    """`heights` are as they count, and `source_heights` as the user's layer has them."""

    key: str
    role: str
    reason: str
    heights: dict[str, float | None]
    source_heights: dict[str, float | None]

    @property
    def edits(self) -> dict[str, float | None]:
        return {name: value for name, value in self.heights.items() if value != self.source_heights[name]}

    @property
    def remark(self) -> str:
        """For the report, which must not hide a changed height."""
        changes = [
            tr("{field} was changed by hand from {old}.", field=name, old=_shown(self.source_heights[name]))
            for name in self.edits
        ]
        return " ".join(filter(None, [self.reason, *changes]))


@dataclass(frozen=True)
class WorkingCopy:
    rows: list[Row]
    parameters: dict[str, Any]


def copy_of(layer: QgsVectorLayer) -> QgsVectorLayer:
    copy = layer.materialize(QgsFeatureRequest())
    copy.setName(layer.name())
    copy_crs(layer, copy)
    copy.setCustomProperty(FILTER, layer.subsetString())
    return copy


def working_copy(kind: Kind, choices: Choices, layer: QgsVectorLayer) -> WorkingCopy:
    context = QgsProcessingContext()
    table = LayerTable(QgsProcessingFeatureSource(layer, context), no_progress)
    rows, copy = _rows(kind, choices, table), copy_of(layer)
    marks = "ROLE_FIELD" if kind.marks_points else "EXCLUDE_FIELD"
    added = {marks: ("set_role", [row.role for row in rows]), "REASON_FIELD": ("remark", [row.remark for row in rows])}
    if kind.marks_points and (table.name_field is None or "" in table.text(table.name_field)):
        added["NAME_FIELD"] = "set_name", table.labels  # the copy's own ids differ
    taken = {name.casefold() for name in copy.fields().names()}
    fields = {parameter: free_name(name, taken) for parameter, (name, _) in added.items()}
    provider, keys = copy.dataProvider(), sorted(copy.allFeatureIds())
    provider.deleteFeatures([keys[place] for place in table.blank_rows])
    provider.addAttributes([new_field(name, TEXT) for name in fields.values()])
    copy.updateFields()
    changes, zeta = {}, table.find("zeta") if kind.heights else None
    for index, (key, row) in enumerate(zip(sorted(copy.allFeatureIds()), rows)):
        values: dict[str, Any] = {fields[parameter]: column[index] for parameter, (_, column) in added.items()}
        values.update({zeta: None} if zeta and row.edits else {}, **row.edits)  # ζ came from the old heights
        changes[key] = {copy.fields().indexOf(name): value for name, value in values.items()}
        _move_z(copy, key, row)
    provider.changeAttributeValues(changes)
    return WorkingCopy(rows, {kind.marked: copy, **fields})


def _move_z(copy: QgsVectorLayer, key: int, row: Row) -> None:
    """A Z that repeats a height follows it."""
    for name, height in row.edits.items():
        point = copy.getFeature(key).geometry().vertexAt(0)
        if height is not None and point.z() == row.source_heights[name]:
            copy.dataProvider().changeGeometryValues({key: QgsGeometry(QgsPoint(point.x(), point.y(), height))})


def _rows(kind: Kind, choices: Choices, table: LayerTable) -> list[Row]:
    keys = table.labels if kind.marks_points else _observation_keys(table)
    editable = [role for role in kind.heights if role != "zeta" or not table.find("h_level")]
    heights = {name: values for role in editable if (name := table.find(role)) and (values := _heights(table, name))}
    roles, reasons = _stated(table, kind)
    rows = []
    for index, key in enumerate(keys):
        source = {name: values[index] for name, values in heights.items()}
        # A typed height gives way once the source itself has been corrected.
        typed = {name: new for name, (old, new) in choices.heights.get(key, {}).items() if source.get(name, "") == old}
        role, reason = choices.roles.get(key, roles[index]), choices.reasons.get(key, reasons[index])
        rows.append(Row(key, role, reason, {**source, **typed}, source))
    return rows


def _heights(table: LayerTable, name: str) -> list[float | None]:
    """None where the field can take no decimals, or cannot be read: the fit will say why."""
    if "int" in table.fields.field(name).typeName().lower():
        return []
    try:
        return [None if value != value else value for value in table.numbers(name, required=False).tolist()]
    except UserError:
        return []


def _observation_keys(table: LayerTable) -> list[str]:
    """Repeats of a side are numbered."""
    ends = [table.text(name) for name in map(table.find, ("from_pt", "back_pt", "to_pt")) if name]
    seen: Counter[str] = Counter()
    keys = []
    for names in zip(*ends) if ends else zip(table.labels):
        side = "–".join(filter(None, names))
        seen[side] += 1
        keys.append(f"{side} ({seen[side]})" if seen[side] > 1 else side)
    return keys


def _stated(table: LayerTable, kind: Kind) -> tuple[list[str], list[str]]:
    """The roles and reasons that the layer itself holds, if any of its fields does."""
    blank = [""] * len(table)
    for name in sorted(table.fields.names(), key=lambda name: name != "role"):  # a saved job's own comes first
        roles = stated_roles(table.text(name)) if _is_text(table, name) else None
        if roles and set(roles) & {CHECK, EXCLUDED} & set(kind.roles):
            reason = next((each for each in table.fields.names() if unaccented(each) in ("reason", "ly do")), None)
            return roles, table.text(reason) if reason else blank
    return [CONTROL] * len(table), blank


def _is_text(table: LayerTable, name: str) -> bool:
    return not table.fields.field(name).isNumeric() and name != table.name_field


def _shown(height: float | None) -> str:
    return tr("none") if height is None else figures(f"{height:.10g}")
