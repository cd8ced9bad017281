"""The inputs and outputs of a run as places, so that none can overwrite another."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessing, QgsProcessingContext, QgsProcessingOutputLayerDefinition, QgsProcessingUtils

from ...geodesy.errors import UserError
from ...layers.writing import destinations
from ...layers.writing.destinations import Destination
from ...layers.writing.places import Place, places_of
from .job import Job


def checked_destinations(job: Job) -> dict[str, Destination]:
    """The outputs that are wanted, by name."""
    asked = [_destination(job, definition) for definition in job.algorithm.destinationParameterDefinitions()]
    wanted = destinations.share_packages([each for each in asked if each], job.algorithm.name())
    if any(each.place for each in wanted):
        destinations.refuse_overlaps(wanted, list(_inputs(job)))
    return {each.name: each for each in wanted}


def load_on_completion(job: Job, name: str, source: str) -> None:
    """Does what the tick 'Open output file after running algorithm' asks."""
    value, definition = job.parameters.get(name), job.algorithm.parameterDefinition(name)
    hints = {"sink": QgsProcessingUtils.LayerHint.Vector, "rasterDestination": QgsProcessingUtils.LayerHint.Raster}
    if (
        isinstance(value, QgsProcessingOutputLayerDefinition)
        and value.destinationProject
        and definition.type() in hints
    ):
        title = value.destinationName or definition.description()
        details = QgsProcessingContext.LayerDetails(title, value.destinationProject, name, hints[definition.type()])
        job.context.addLayerToLoadOnCompletion(source, details)


def _destination(job: Job, definition: Any) -> Destination | None:
    name = definition.name()
    value = job.parameters.get(name)
    if isinstance(value, QgsProcessingOutputLayerDefinition) and value.useRemapping():
        raise UserError("{name} cannot be appended to a layer. Write it by itself, and merge the layers.", name=name)
    text = str(job.unwrapped(name) or "")
    if not text and name == "OUTPUT":
        raise UserError("There is no place for the output {name}. Choose a file or a temporary layer.", name=name)
    if not text:
        return None
    if text == QgsProcessing.TEMPORARY_OUTPUT:
        text = definition.generateTemporaryDestination()
    if definition.type() == "sink":
        return destinations.layer_destination(name, text, job.context.preferredVectorFormat() or "gpkg")
    if not Path(text).suffix and not Path(text).is_dir():
        text += f".{definition.defaultFileExtension()}"
    if definition.type() == "rasterDestination" and Path(text).suffix.lower() not in (".tif", ".tiff"):
        raise UserError("The surface is written as a GeoTIFF. Give it a name that ends in .tif.")
    return destinations.file_destination(name, text)


def _inputs(job: Job) -> Iterator[tuple[str, Place]]:
    for definition in job.algorithm.parameterDefinitions():
        name = definition.name()
        if definition.type() in ("file", "multilayer") and job.given(name):
            yield from ((name, Place.of_file(path)) for path in job.paths(name))
        elif definition.type() in ("source", "raster") and (layer := job.layer(name)) is not None:
            yield from ((name, place) for place in places_of(layer, job.context.project()))
