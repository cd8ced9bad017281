"""A run's outputs. They are gathered first and written together, so a failed run leaves none behind."""

from __future__ import annotations

import configparser
import functools
import itertools
import uuid
from collections.abc import Sequence
from pathlib import Path
from typing import Any, Callable

import numpy as np
from qgis.core import (
    QgsFeatureSink,
    QgsMapLayer,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
    QgsWkbTypes,
)

from ...formats.files import unwritable, write_text
from ...geodesy.arrays import MM, Array, exaggeration, largest
from ...geodesy.errors import Progress, UserError
from ...geodesy.proj import same_datum, wgs84
from ...i18n import tr
from ...layers.destinations import discard, file_of
from ...layers.dressing import Dress
from ...layers.features import Features
from ...layers.points import Points
from ...layers.shapes import Shapes
from ...layers.styles import Style
from ...layers.tables import LayerTable
from ...reports.page import Report, render
from ...results.fields.quantities import FACTOR
from ...results.sheet import Sheet
from .job import Job

_BATCH = 2000
_WGS84_ONLY = (".kml", ".kmz", ".gpx", ".geojsonl", ".geojsons")


@functools.cache
def plugin_version() -> str:
    metadata = configparser.ConfigParser(interpolation=None)
    metadata.read(Path(__file__).parents[2] / "metadata.txt", encoding="utf-8")
    return metadata["general"]["version"]


class Outputs:
    """Layers are drawn in the order they are added, the first on top."""

    def __init__(self, job: Job) -> None:
        self.job = job
        self.results: dict[str, Any] = {}
        self.dresses: dict[str, Dress] = {}
        self._writers: list[Callable[[Progress], None]] = []
        self._written: list[str] = []
        self._run = uuid.uuid4().hex

    def wanted(self, name: str) -> bool:
        return name == "OUTPUT" or bool(self._destination(name))

    def values(self, **results: Any) -> None:
        """Numbers and text for a model. One that does not exist is NULL."""
        for name, value in results.items():
            value = value.item() if isinstance(value, (np.generic, np.ndarray)) else value
            self.results[name] = None if isinstance(value, float) and not np.isfinite(value) else value

    def points(self, points: Points, sheet: Sheet, style: Style) -> None:
        """OUTPUT: the input's points and attributes, with the sheet beside them."""
        self.layer("OUTPUT", sheet, points.shapes(), style, points.table)

    def layer(
        self,
        name: str,
        sheet: Sheet,
        shapes: Shapes,
        style: Style | None,
        carried: LayerTable | None = None,
        factor: float | None = None,
        title: str = "",
        stale: Sequence[str] = (),
    ) -> None:
        """An exaggerated layer states its `factor` in its name and in a field."""
        if not self.wanted(name):
            return
        if factor:
            sheet += Sheet.of([FACTOR], factor=np.full(len(sheet), factor))
        self._warn_of_forced_datum(name, shapes)
        features = Features(sheet, shapes, carried, stale)
        title = (title or self.label(name)) + (f" ×{factor:.10g}" if factor else "")
        self.dresses[name] = Dress(
            title, style, self._run, 100 - len(self.dresses), features.headings, shapes.crs.qgis.isValid()
        )
        self._writers.append(functools.partial(self._write_features, name, features))

    def label(self, name: str) -> str:
        return str(self.job.algorithm.parameterDefinition(name).description())

    def factor(self, plan: Array, lengths_mm: Array) -> float:
        """The user's exaggeration, or one that suits these lengths on a site with this plan in metres."""
        extent = float(np.ptp(plan, axis=0).max()) if len(plan) else 0.0
        return self.job.optional("EXAGGERATION") or exaggeration(extent, largest(lengths_mm) / MM)

    def file(self, name: str, write: Callable[[str, Progress], None], kind: str = "FileOutput") -> None:
        """`write` must leave its file whole or untouched."""

        def write_file(progress: Progress) -> None:
            self.results[name] = path = self.job.value(kind, name)
            write(path, progress)
            self._written.append(path)

        if self.wanted(name):
            self._writers.append(write_file)

    def raster(self, name: str, write: Callable[[str, Progress], None], style: Style) -> None:
        if self.wanted(name):
            self.dresses[name] = Dress(self.label(name), style, self._run, 100 - len(self.dresses))
            self.file(name, write, "OutputLayer")

    def text(self, name: str, text: Callable[[], str]) -> None:
        self.file(name, lambda path, _progress: write_text(path, text()))

    def report(self, report: Report) -> None:
        """The verdict goes to the log, whether or not the page is wanted."""
        self.job.info(*report.verdict)
        if self.wanted("REPORT"):
            self.job.warn_about_layers()
            page = render(report, self.job.warnings, plugin_version())
            self.text("REPORT", lambda: page)

    def commit(self) -> dict[str, Any]:
        self._refuse_shared_destinations()
        steps = np.linspace(0.7, 1, len(self._writers) + 1)
        try:
            for write, start, end in zip(self._writers, steps, steps[1:]):
                progress = self.job.stage(start, end)
                progress(0)
                write(progress)
        except Exception:
            for destination in self._written:
                discard(destination)
            raise
        self.job.feedback.setProgress(100)
        return self.results

    def release(self) -> None:
        """The writers refer back to this object. Left to the garbage collector, the QGIS objects that they hold
        would be destroyed at any later moment and on any thread, which can crash QGIS."""
        self._writers.clear()

    def _destination(self, name: str) -> str:
        value = self.job.parameters.get(name)
        value = value.sink if isinstance(value, QgsProcessingOutputLayerDefinition) else value
        if isinstance(value, QgsProperty):
            value = value.valueAsString(self.job.context.expressionContext())[0]
        return str(value or "")

    def _warn_of_forced_datum(self, name: str, shapes: Shapes) -> None:
        datum = shapes.crs.datum
        if self._destination(name).lower().endswith(_WGS84_ONLY) and datum and not same_datum(datum, wgs84()):
            self.job.warn(
                tr(
                    "The format of {name} moves positions to WGS 84, while its heights stay on {datum}. Use it for "
                    "viewing only, and a GeoPackage for further work.",
                    name=name,
                    datum=datum.name,
                )
            )

    def _refuse_shared_destinations(self) -> None:
        """Writing over an input, or two outputs to one file, would lose data."""
        inputs: dict[Path | None, str] = {}
        outputs: dict[Path | None, str] = {}
        for definition in self.job.algorithm.parameterDefinitions():
            name, value = definition.name(), self.job.parameters.get(definition.name())
            value = value.source() if isinstance(value, QgsMapLayer) else value
            if not definition.isDestination() and definition.type() in ("source", "file", "raster"):
                layer = self.job.context.getMapLayer(value) if isinstance(value, str) else None
                inputs[file_of(layer.source() if layer else value)] = name
            elif definition.isDestination() and (path := file_of(self._destination(name))):
                if path in inputs or path in outputs:
                    raise UserError(
                        "{first} and {second} are the same file, '{path}'. Give each its own.",
                        first=inputs.get(path) or outputs[path],
                        second=name,
                        path=path,
                    )
                outputs[path] = name

    def _write_features(self, name: str, features: Features, progress: Progress) -> None:
        shapes = features.shapes
        if shapes.wkb_type == QgsWkbTypes.Type.NoGeometry and self._destination(name).lower().endswith(".shp"):
            raise UserError(
                "{name} is a table with no geometry, which a Shapefile cannot hold. Choose a GeoPackage.", name=name
            )
        try:
            sink, destination = self.job.value("Sink", name, features.fields, shapes.wkb_type, shapes.crs.qgis)
        except QgsProcessingException as error:
            raise unwritable(name, error) from error
        if sink is None:
            raise UserError("There is no place for the output {name}. Choose a file or a temporary layer.", name=name)
        self.results[name] = destination
        self._written.append(destination)
        try:
            stream = features.build(for_spreadsheet=destination.lower().endswith((".csv", ".tsv", ".txt")))
            for done in range(0, len(features), _BATCH):
                progress(done / len(features))
                if not sink.addFeatures(list(itertools.islice(stream, _BATCH)), QgsFeatureSink.Flag.FastInsert):
                    raise unwritable(destination, sink.lastError())
        finally:
            del sink  # closes the file
