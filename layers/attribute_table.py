"""How a result's attribute table opens: names, deviations and status first, to sensible decimals."""

from __future__ import annotations

from qgis.core import QgsEditorWidgetSetup, QgsVectorLayer

_NAMES = ("name", "loop", "from_pt", "back_pt", "to_pt", "kind", "epoch")
_ERRORS = ("sd_", "ci95", "mdb_")
_ANY_NUMBER = {"Style": "SpinBox", "Min": -1e15, "Max": 1e15, "Step": 0.001, "AllowNull": True}


def arrange(layer: QgsVectorLayer, results: list[str], decimals: dict[str, int]) -> None:
    """`results` are the fields that the run computed. Only the display changes."""

    def place(name: str) -> tuple[int, int]:
        if name in _NAMES:
            return 0, _NAMES.index(name)
        if name not in results:
            return 4, 0
        is_deviation = name.endswith(("_mm", "_sec")) and not name.startswith(_ERRORS)
        return (1, 0) if name in ("status", "role") else (2 if is_deviation else 3, 0)

    config = layer.attributeTableConfig()
    config.update(layer.fields())
    config.setColumns(sorted(config.columns(), key=lambda column: place(column.name)))
    layer.setAttributeTableConfig(config)
    for name, count in decimals.items():
        index = layer.fields().lookupField(name)
        if index >= 0 and layer.fields().at(index).isNumeric():
            layer.setEditorWidgetSetup(index, QgsEditorWidgetSetup("Range", {**_ANY_NUMBER, "Precision": count}))
