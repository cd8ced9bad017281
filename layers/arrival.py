"""How a run's layers take their place in the project: in one group, over the earlier runs, with the only labels."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any, Callable

from qgis.core import QgsLayerTreeGroup, QgsMapLayer, QgsMapLayerLegendUtils, QgsProject, QgsVectorLayer, QgsWkbTypes

MADE_BY = "sitegeodesy/algorithm"
_RUN, _JOB, _SUBJECT, _RANK = "sitegeodesy/run", "sitegeodesy/job", "sitegeodesy/subject", "sitegeodesy/rank"


@dataclass(frozen=True)
class Run:
    """`subject` is the source of its main input. `inputs` holds layer ids and `limits` numbers, by parameter."""

    key: str
    algorithm: str
    title: str
    subject: str
    inputs: dict[str, str] = field(default_factory=dict)
    limits: dict[str, float | None] = field(default_factory=dict)
    verdict: str = ""
    finding: str = ""
    report: str = ""
    is_grouped: bool = True

    @property
    def job(self) -> str:
        return f"{self.algorithm} {self.subject}"


# Told of each layer once it is in place.
listeners: list[Callable[[Run, QgsMapLayer], None]] = []


def arrive(project: QgsProject, layer: QgsMapLayer, run: Run, rank: int, legend: str) -> None:
    """Layers of a higher `rank` go on top. QGIS's own order depends on its version and on the selection."""
    root = project.layerTreeRoot()
    node = root.findLayer(layer.id())
    layer.setCustomProperty(MADE_BY, run.algorithm)
    if node is None:
        return
    if run.is_grouped:
        group = group_of(root, run)
        moved = node.clone()
        moved.setCustomProperty(_RANK, rank)
        group.insertChildNode(sum(int(other.customProperty(_RANK, 0)) > rank for other in group.children()), moved)
        node.parent().removeChildNode(node)
        node = moved
    if legend:  # in place of the band's name, which PROJ prescribes
        QgsMapLayerLegendUtils.setLegendNodeUserLabel(node, 0, legend)
        layer.legendChanged.emit()
    if labels_points(layer):
        silence_others(project, run.subject, list(run.inputs.values()), run.key)
    for listener in listeners:
        listener(run, layer)


def labels_points(layer: Any) -> bool:
    is_points = isinstance(layer, QgsVectorLayer) and layer.geometryType() == QgsWkbTypes.GeometryType.PointGeometry
    return bool(is_points and layer.labelsEnabled())


def silence_others(project: QgsProject, subject: str, inputs: list[str], own_run: str = "") -> None:
    """Switches off the labels of the inputs, and of other visible results on the same subject."""
    layers = [project.mapLayer(key) for key in inputs]
    for group in _groups(project.layerTreeRoot()):
        if group.customProperty(_SUBJECT) == subject and group.customProperty(_RUN) != own_run and group.isVisible():
            layers += [node.layer() for node in group.findLayers()]
    for layer in filter(labels_points, layers):
        layer.setLabelsEnabled(False)
        layer.triggerRepaint()


def _new_group(root: QgsLayerTreeGroup, run: Run) -> QgsLayerTreeGroup:
    group = root.insertGroup(0, run.title)
    put_forward(root, group, run)
    return group


def put_forward(root: QgsLayerTreeGroup, group: QgsLayerTreeGroup, run: Run) -> None:
    """Makes the group this run's, and hides the others of the same job."""
    for other in _groups(root):
        if other.customProperty(_JOB) == run.job and other is not group:
            other.setItemVisibilityChecked(False)
            other.setExpanded(False)
    group.setItemVisibilityChecked(True)
    for name, value in ((_RUN, run.key), (_JOB, run.job), (_SUBJECT, run.subject)):
        group.setCustomProperty(name, value)


def find_group(root: QgsLayerTreeGroup, run_key: str) -> QgsLayerTreeGroup | None:
    return next((group for group in _groups(root) if group.customProperty(_RUN) == run_key), None)


def group_of(root: QgsLayerTreeGroup, run: Run) -> QgsLayerTreeGroup:
    group = find_group(root, run.key)
    return _new_group(root, run) if group is None else group


def _groups(parent: QgsLayerTreeGroup) -> list[QgsLayerTreeGroup]:
    return [each for group in parent.findGroups() for each in (group, *_groups(group))]
