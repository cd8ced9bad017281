"""What a dialog opens on: the layers that suit it, and the limits last used in this project."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProject, QgsVectorLayer, QgsWkbTypes

from ..formats.tables.headers import read_header
from ..layers.arrival import MADE_BY, Run
from ..layers.crs import is_undefined
from .title_dialog import chosen_language

_SCOPE = "sitegeodesy"
_ON_EARTH, _PLANE = "on earth", "plane"
_LEVELLED = ("h_level", "zeta")
# A suitable layer has any of these traits or fields. An algorithm's own entry goes before the general one.
_WANTED = {
    "INPUT": (_ON_EARTH,),
    "DESIGN": (_PLANE,),
    "TARGET": (_PLANE,),
    "CONTROL": ("name",),
    "REFERENCE": ("name",),
    "BASELINES": ("dx",),
    "DISTANCES": ("distance",),
    "OBSERVATIONS": ("direction", "angle", "distance", "slope"),
    "fitzeta/INPUT": _LEVELLED,
    "deflection/INPUT": _LEVELLED,
    "verticality/INPUT": ("epoch",),
    "displacement/INPUT": ("epoch",),
    "settlement/INPUT": ("epoch",),
    "rtkpositions/INPUT": ("time",),
    "fromtopocentric/INPUT": ("north",),
    "checkdistances/INPUT": ("site_n", _PLANE, _ON_EARTH),
    "comparepoints/INPUT": ("site_n", _PLANE, _ON_EARTH),
    "exportpoints/INPUT": ("site_n", _PLANE, "northing"),
    "helmert/INPUT": ("name",),
    "adjustlevelling/OBSERVATIONS": ("dh",),
    "adjustlevelling/CONTROL": ("h_level",),
    "adjustbaselines/CONTROL": (_ON_EARTH,),
    "adjustnetwork/CONTROL": (_PLANE, _ON_EARTH),
    "freestation/CONTROL": ("site_n", _PLANE),
}


def remember(project: QgsProject, run: Run) -> None:
    for name, value in {**run.inputs, **run.limits}.items():
        project.writeEntry(_SCOPE, f"last/{run.algorithm}/{name}", "" if value is None else str(value))


def suggest(project: QgsProject, active: Any, algorithm: Any) -> None:
    taken: list[str] = []
    for parameter in algorithm.parameterDefinitions():
        key = f"{algorithm.name()}/{parameter.name()}"
        last = project.readEntry(_SCOPE, f"last/{key}")[0]
        if parameter.type() == "number" and last:
            parameter.setGuiDefaultValueOverride(float(last))
        elif parameter.name() == "LANGUAGE":
            parameter.setGuiDefaultValueOverride(chosen_language(project))
        elif parameter.type() == "source" and not parameter.flags() & parameter.Flag.FlagOptional:
            layer = best_layer(project, key, active, last, taken)
            if layer is not None:
                parameter.setGuiDefaultValueOverride(layer.id())
                taken.append(layer.id())


def best_layer(project: QgsProject, key: str, active: Any, last: str, taken: list[str]) -> QgsVectorLayer | None:
    """`key` is algorithm/PARAMETER. An algorithm's own results never serve."""
    algorithm, _, parameter = key.partition("/")
    wanted = _WANTED.get(key) or _WANTED.get(parameter, ())
    ranked = []
    for order, node in enumerate(project.layerTreeRoot().findLayers()):
        layer = node.layer()
        if not isinstance(layer, QgsVectorLayer) or layer.id() in taken or layer.customProperty(MADE_BY) == algorithm:
            continue
        traits = _traits(layer)
        fit = next((index for index, trait in enumerate(wanted) if trait in traits), None)
        if fit is not None:
            is_judged = "status" in layer.fields().names() and "site_n" not in wanted
            ranked.append(((is_judged, fit, layer is not active, layer.id() != last, order), layer))
    return min(ranked, key=lambda each: each[0])[1] if ranked else None


def _traits(layer: QgsVectorLayer) -> set[str]:
    names = layer.fields().names()
    traits = {*names, *(read_header(name).role for name in names)}
    is_points = layer.geometryType() == QgsWkbTypes.GeometryType.PointGeometry
    is_placed = is_points and not is_undefined(layer.crs())
    if is_placed:
        traits.add(_ON_EARTH)
    elif is_points or {"northing", "easting"} <= traits:
        traits.add(_PLANE)
    if {"to_pt", "cofactors", "mean_mm"} & traits:  # observations, covariances and totals are no points
        traits -= {"name", "epoch"}
    return traits
