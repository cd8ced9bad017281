"""Features into a staged file, a staged table or a scratch layer."""

from __future__ import annotations

import itertools
import os
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateTransformContext,
    QgsFeatureSink,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingUtils,
    QgsVectorFileWriter,
    QgsVectorLayerExporter,
)
from qgis.PyQt import sip

from ...formats.files import unwritable
from ...formats.gdal_calls import opened_dataset
from ...geodesy.errors import Progress, UserError
from ...i18n import tr
from ..features import Features
from .destinations import Destination
from .packages import is_package

_BATCH = 2000
_WRITE_ONLY = (".sql", ".pdf")
_OPTIONS = {"CSV": {"WRITE_BOM": "YES"}, "SQLite": {"LAUNDER": "NO"}}  # without the mark, Excel reads UTF-8 as ANSI


def write_file(destination: Destination, staged: Path, features: Features, progress: Progress) -> None:
    shapes = features.shapes
    if not shapes.is_spatial and destination.suffix == ".shp":
        raise UserError(
            "{name} is a table with no geometry, which a Shapefile cannot hold. Choose a GeoPackage.",
            name=destination.name,
        )
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName, options.layerName, options.fileEncoding = destination.driver, destination.table, "UTF-8"
    usual = dict(option.split("=", 1) for option in QgsVectorFileWriter.defaultLayerOptions(destination.driver))
    if destination.suffix == ".gpkg" and destination.path and is_package(destination.path):
        usual["SPATIAL_INDEX"] = "NO"  # its rows will be copied into that package, and indexed there
    options.layerOptions = [
        f"{key}={value}" for key, value in {**usual, **_OPTIONS.get(destination.driver, {})}.items()
    ]
    options.datasourceOptions = QgsVectorFileWriter.defaultDatasetOptions(destination.driver)
    if staged.exists():
        options.actionOnExistingFile = QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
    writer = QgsVectorFileWriter.create(
        str(staged), features.fields, shapes.wkb_type, shapes.crs.qgis, QgsCoordinateTransformContext(), options
    )
    try:
        if writer.hasError():
            raise unwritable(destination.text, writer.errorMessage(), in_use=False)
        _fill(writer, destination, features, progress)
    finally:
        sip.delete(writer)  # closes the file, though a traceback may still refer to it
    _require_every_row(destination, staged, len(features))


def write_table(destination: Destination, staged_uri: str, features: Features, progress: Progress) -> None:
    shapes = features.shapes
    sink = QgsVectorLayerExporter(staged_uri, destination.provider, features.fields, shapes.wkb_type, shapes.crs.qgis)
    try:
        if not int(sink.errorCode()):
            _fill(sink, destination, features, progress)
            sink.flushBuffer()
        if int(sink.errorCode()) or sink.errorCount():
            raise unwritable(str(destination.place), sink.errorMessage(), in_use=False)
    finally:
        sip.delete(sink)


def write_scratch(
    destination: Destination, context: QgsProcessingContext, features: Features, progress: Progress
) -> str:
    """Gives the new layer's id."""
    crs = features.shapes.crs.qgis
    try:
        sink, key = QgsProcessingUtils.createFeatureSink(
            destination.text, context, features.fields, features.shapes.wkb_type, crs
        )
    except QgsProcessingException as error:
        raise unwritable(destination.name, error, in_use=False) from error
    try:
        _fill(sink, destination, features, progress)
    except BaseException:
        context.temporaryLayerStore().removeMapLayer(key)
        raise
    finally:
        del sink
    layer = context.temporaryLayerStore().mapLayer(key)
    if layer is not None:  # QGIS leaves out the coordinate epoch, and 3.22 calls a local grid WGS 84
        layer.setCrs(crs, False)
    return str(key)


def _fill(sink: Any, destination: Destination, features: Features, progress: Progress) -> None:
    stream = features.build(for_spreadsheet=destination.suffix in (".csv", ".tsv", ".txt"))
    for done in range(0, len(features), _BATCH):
        progress(done / len(features))
        if not sink.addFeatures(list(itertools.islice(stream, _BATCH)), QgsFeatureSink.Flag.FastInsert):
            raise unwritable(str(destination.place or destination.name), sink.lastError(), in_use=False)


def _require_every_row(destination: Destination, staged: Path, count: int) -> None:
    """A full disk, or a format that skips rows with no geometry, raises no error in QGIS."""
    if destination.suffix in _WRITE_ONLY or not count:
        return
    if not staged.exists():
        raise unwritable(destination.text, tr("QGIS does not write this layer in that format"), in_use=False)
    with opened_dataset(staged, lambda reason: unwritable(destination.text, reason, in_use=False)) as dataset:
        layer = dataset.GetLayerByName(destination.table) if destination.table else dataset.GetLayer(0)
        found = 0 if layer is None else layer.GetFeatureCount()
    if destination.driver == "CSV":
        with staged.open("rb") as stream:
            stream.seek(-1, os.SEEK_END)
            found -= stream.read() != b"\n"  # the last row was cut short
    if found < count:
        raise UserError(
            "Only {found} of {count} rows reached '{path}'. The disk is full, or the format cannot hold them. Choose "
            "a GeoPackage, or another disk.",
            found=found,
            count=count,
            path=destination.text,
        )
