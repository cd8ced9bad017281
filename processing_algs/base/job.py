"""One run of an algorithm: its parameters as plain values, its log and its progress."""

from __future__ import annotations

import math
import os
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProperty,
    QgsWkbTypes,
)

from ...geodesy.arrays import Array
from ...geodesy.errors import Cancelled, Progress, UserError, part_of
from ...geodesy.names import split_names, tidy
from ...geodesy.proj import System
from ...i18n import for_the_window, tr
from ...layers.compat import is_null
from ...layers.crs import chosen_shifts, system_of, with_stored_heights
from ...layers.points import Points
from ...layers.tables import LayerTable, filter_of
from .labels import with_labels


class Job:
    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> None:
        self.algorithm, self.parameters, self.context, self.feedback = (algorithm, parameters, context, feedback)
        self.warnings: list[str] = []
        self.doubts: list[str] = []
        self._part = "", 0.0, 1.0
        self._points: list[Points] = []
        self.tables: dict[str, LayerTable] = {}  # by parameter
        self.unlisted: set[str] = set()  # those that the report need not list
        self.facts: list[tuple[str, str]] = []  # of other inputs, for the report

    def value(self, kind: str, name: str, *more: Any) -> Any:
        """A parameter through QGIS's `parameterAs<kind>`."""
        return getattr(self.algorithm, f"parameterAs{kind}")(self.parameters, name, self.context, *more)

    def unwrapped(self, name: str) -> Any:
        """A layer or a destination as given, without the options and expressions that QGIS wraps it in."""
        value = self.parameters.get(name)
        if isinstance(value, QgsProcessingFeatureSourceDefinition):
            value = value.source
        if isinstance(value, QgsProcessingOutputLayerDefinition):
            value = value.sink
        if isinstance(value, QgsProperty):
            value = value.valueAsString(self.context.expressionContext())[0]
        return None if is_null(value) else value

    def layer(self, name: str) -> QgsMapLayer | None:
        """The layer behind an input, even where only its selection is used."""
        value = self.unwrapped(name)
        if value is None or isinstance(value, QgsMapLayer):
            return value
        is_raster = self.algorithm.parameterDefinition(name).type() == "raster"
        hint = QgsProcessingUtils.LayerHint.Raster if is_raster else QgsProcessingUtils.LayerHint.Vector
        return QgsProcessingUtils.mapLayerFromString(str(value), self.context, True, hint)

    def given(self, name: str) -> bool:
        value = self.parameters.get(name)
        return not is_null(value) and not (isinstance(value, str) and not value)

    def text(self, name: str) -> str:
        return tidy(self.field(name))

    def field(self, name: str) -> str:
        """A field's name or a file's path exactly as given; empty if the algorithm has no such parameter."""
        return str(self.value("String", name)) if self.algorithm.parameterDefinition(name) else ""

    def paths(self, name: str) -> list[str]:
        """Of a list of files; or of one, unless it is no file but several with semicolons between."""
        if self.algorithm.parameterDefinition(name).type() != "file":
            return list(self.value("FileList", name)) if self.given(name) else []
        text = self.field(name)
        parts = [part.strip() for part in text.split(";")]
        return parts if len(parts) > 1 and all(map(os.path.isfile, parts)) else [text]

    def names(self, name: str) -> list[str]:
        return split_names(self.text(name))

    def optional(self, name: str) -> float | None:
        return self.number(name) if self.text(name) else None

    def number(self, name: str) -> float:
        value = float(self.value("Double", name))
        if not math.isfinite(value):
            raise UserError("{name} is not a number. Correct it.", name=name)
        return value

    def ratio(self, name: str, least: float) -> float | None:
        """The N of 1:N. A small one was meant as a percentage, and would pass anything."""
        value = self.optional(name)
        if value is not None and value < least:
            raise UserError(
                "'{label}' is {value:g}, which allows 1:{value:g} and would pass anything. "
                "Give the N of 1:N: 0.1 % is 1000.",
                label=self.algorithm.parameterDefinition(name).description(),
                value=value,
            )
        return value

    def choice(self, name: str) -> int:
        return int(self.value("Enum", name)) if self.algorithm.parameterDefinition(name) else 0

    def flag(self, name: str) -> bool:
        return bool(self.value("Boolean", name))

    def table(self, name: str = "INPUT") -> LayerTable:
        source = self.value("Source", name)
        if source is None:
            raise UserError("The layer for {name} could not be opened. Choose it again.", name=name)
        table = LayerTable(source, self.stage(0, 0.2), self.field(_prefix(name) + "NAME_FIELD"))
        self.tables[name] = table
        layer = self.layer(name)
        if layer is not None and (condition := filter_of(layer)):
            self.warn(
                tr(
                    "Only the rows of {layer} that pass its filter were used: {filter}",
                    layer=table.title,
                    filter=condition,
                )
            )
        may_be_part = isinstance(self.parameters.get(name), QgsProcessingFeatureSourceDefinition)
        if may_be_part and layer is not None and layer.featureCount() > len(table) + len(table.blank_rows):
            self.doubt(
                tr(
                    "Only {used} of the {total} features of {layer} were used: the selection left out {count}.",
                    used=len(table),
                    total=layer.featureCount(),
                    layer=table.title,
                    count=layer.featureCount() - len(table),
                )
            )
        return table

    def points(self, name: str = "INPUT") -> Points:
        prefix, table = _prefix(name), self.table(name)
        system = self.system(table.crs)
        if system and QgsWkbTypes.hasZ(table.wkb_type):
            system = with_stored_heights(system, self.layer(name))
        points = Points(table, system, self.field(prefix + "HEIGHT_FIELD"), self.choice(prefix + "HEIGHT_UNIT"))
        if points.unit != 1:
            self.info(
                tr(
                    "The CRS of {layer} has units of {unit:.7g} m. Results are in metres.",
                    layer=table.title,
                    unit=points.unit,
                )
            )
        self._points.append(points)
        return points

    def points_of(self, table: LayerTable) -> Points | None:
        return next((points for points in self._points if points.table is table), None)

    def crs(self, name: str = "CRS") -> QgsCoordinateReferenceSystem:
        crs, given = self.value("Crs", name), self.parameters.get(name)
        if isinstance(given, str) and given.strip() and not crs.isValid():
            raise UserError("QGIS does not know the CRS '{crs}'. Correct it, or leave it empty.", crs=given[:80])
        return crs

    def system(self, crs: QgsCoordinateReferenceSystem) -> System | None:
        """With the datum transformations that the project names."""
        return system_of(crs, chosen_shifts(self.context.transformContext(), crs))

    def column(self, table: LayerTable, role: str, parameter: str = "") -> str:
        """The field that the user chose in `parameter` (by default <ROLE>_FIELD), or the one called `role`."""
        return table.require(role, self.field(parameter or f"{role.upper()}_FIELD"))

    def listed(self, name: str, table: LayerTable) -> Array:
        """Which rows the names in a parameter pick."""
        names = self.names(name)
        return table.index.mask(names) if names else np.zeros(len(table), bool)

    def info(self, *messages: str) -> None:
        for message in filter(None, messages):
            self.feedback.pushInfo(with_labels(for_the_window(message), self.algorithm))

    def advise(self, message: str) -> None:
        """A warning for the operator alone."""
        self.feedback.pushWarning(with_labels(for_the_window(message), self.algorithm))

    def warn(self, *messages: str) -> None:
        """Warnings go to the log and the report, and leave the verdict as it is."""
        for message in map(self._named, messages):
            if message and message not in self.warnings:
                self.warnings.append(message)
                self.advise(message)

    def doubt(self, *messages: str) -> None:
        """A warning about the input that also keeps the verdict from being ok."""
        for message in map(self._named, messages):
            if message and message not in self.doubts:
                self.doubts.append(message)
                self.advise(message)

    def warn_about_layers(self) -> None:
        for table in self.tables.values():
            self.info(*dict.fromkeys(table.notes))
            table.notes.clear()
            self.doubt(*table.doubts)
        for points in self._points:
            self.warn(*points.warnings)

    @contextmanager
    def part(self, name: str, start: float, end: float) -> Iterator[None]:
        """One of several like pieces of work. Its warnings carry its name, and its progress fills its share."""
        self._part = name, start, end
        try:
            yield
        finally:
            self._part = "", 0.0, 1.0

    def _named(self, message: str) -> str:
        return tr("{part}: {message}", part=self._part[0], message=message) if self._part[0] and message else message

    def stage(self, start: float = 0.2, end: float = 0.7) -> Progress:
        """Progress over a part of the run. By default it is the part between reading and writing."""
        _, first, last = self._part
        if self._part[0]:
            return part_of(self._progress, 0.2 + first / 2, 0.2 + last / 2)
        return part_of(self._progress, start, end)

    def _progress(self, fraction: float) -> None:
        if self.feedback.isCanceled():
            raise Cancelled
        self.feedback.setProgress(100 * fraction)


def _prefix(layer: str) -> str:
    return "" if layer == "INPUT" else f"{layer}_"
