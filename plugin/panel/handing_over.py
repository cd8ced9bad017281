"""What leaves the panel: a saved job, a report, and the same job as a command."""

from __future__ import annotations

import os
import shlex
import tempfile
from pathlib import Path
from typing import Any

from qgis.core import QgsCoordinateTransformContext, QgsProcessing, QgsVectorFileWriter, QgsVectorLayer

from ...formats.files import unwritable
from ...geodesy.errors import UserError
from ...geodesy.names import split_names
from ...geodesy.status import CHECK, EXCLUDED
from ...i18n import speaking
from ...layers.writing.places import places_of
from ...processing_algs.base.reporting import voice_for
from ..title_dialog import chosen_language
from .kinds import Kind
from .session import Session


def job_parameters(session: Session, package: Path) -> dict[str, Any]:
    outputs = _outputs(session.kind, package)
    _refuse_sources(session, outputs)
    return {**session.parameters(), **outputs}


def report_parameters(session: Session, report: Path) -> dict[str, Any]:
    _refuse_sources(session, {"REPORT": str(report)})
    wanted = {
        "OUTPUT": QgsProcessing.TEMPORARY_OUTPUT,
        "REPORT": str(report),
        "LANGUAGE": chosen_language(session.project),
    }
    with speaking(voice_for(chosen_language(session.project), session.project)):  # for the remarks
        return {**session.parameters(), **wanted}


def command_arguments(session: Session) -> list[str]:
    """Layers that only the panel holds, such as one with reasons or typed heights, are first saved for it."""
    kind, parameters = session.kind, session.parameters()
    folder: Path | None = None
    by_name = _roles_by_name(session)
    for name in [name for name in kind.layers if name in parameters]:
        layer = session.project.mapLayer(session.choices.layers[name])
        is_plain = (
            layer.providerType() == "ogr" and not layer.isModified() and layer.crs() == layer.dataProvider().crs()
        )
        is_plain = is_plain and layer.fields().names() == layer.dataProvider().fields().names()
        if is_plain and (name != kind.marked or by_name is not None):
            parameters[name] = layer.source()
            if name == kind.marked:
                parameters = {
                    **{key: value for key, value in parameters.items() if not key.endswith("_FIELD")},
                    **(by_name or {}),
                }
        else:
            folder = folder or Path(tempfile.mkdtemp(prefix="site_geodesy_"))
            parameters[name] = _saved(parameters[name], folder / f"{name.lower()}.gpkg")
    outputs = {**_outputs(kind, Path(f"{kind.algorithm}.gpkg")), "REPORT": f"{kind.algorithm}.html"}
    pairs = (
        f"{name}={str(value).lower() if isinstance(value, bool) else value}"
        for name, value in {**parameters, **outputs}.items()
    )
    return ["qgis_process", "run", f"sitegeodesy:{kind.algorithm}", "--", *pairs]


def as_command(arguments: list[str]) -> str:
    if os.name != "nt":
        return shlex.join(arguments)
    return " ".join('"{}"'.format(each.replace('"', '""')) if "=" in each else each for each in arguments)


def _outputs(kind: Kind, package: Path) -> dict[str, str]:
    sinks = [
        each.name()
        for each in kind.definition.destinationParameterDefinitions()
        if each.type() == "sink" and each.createByDefault()
    ]
    files = {name: str(package.with_name(package.stem + ending)) for name, ending in kind.files.items()}
    return {**dict.fromkeys(sinks, str(package)), **files}


def _refuse_sources(session: Session, outputs: dict[str, str]) -> None:
    """The algorithm sees only copies, and so cannot guard the originals."""
    choices, project = session.choices, session.project
    layers = map(project.mapLayer, [*choices.layers.values(), *map(str, choices.settings.values())])
    sources = [place.path for layer in layers if layer is not None for place in places_of(layer, project)]
    for source in map(str, filter(None, [*sources, *choices.files.values()])):
        for output in set(outputs.values()):
            if Path(source).exists() and Path(output).exists() and Path(source).samefile(output):
                raise UserError("'{name}' holds this job's own input. Choose another file.", name=Path(output).name)


def _roles_by_name(session: Session) -> dict[str, str] | None:
    """None where names alone cannot say it all."""
    rows = session.rows
    if not session.kind.marks_points or any(
        row.remark or split_names(row.key) != [row.key] or row.key[0] == "#" for row in rows
    ):
        return None
    names = {
        name: [row.key for row in rows if row.role == role] for name, role in (("CHECK", CHECK), ("EXCLUDE", EXCLUDED))
    }
    return {name: ",".join(keys) for name, keys in names.items() if keys}


def _saved(layer: QgsVectorLayer, path: Path) -> str:
    options = QgsVectorFileWriter.SaveVectorOptions()
    error, reason, *_ = QgsVectorFileWriter.writeAsVectorFormatV3(
        layer, str(path), QgsCoordinateTransformContext(), options
    )
    if error != QgsVectorFileWriter.WriterError.NoError:
        raise unwritable(path, reason, in_use=False)
    return str(path)
