"""A project with the results of every sample job. They are computed afresh, and so are in the user's language."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsBookmark,
    QgsCoordinateReferenceSystem,
    QgsLayerTreeGroup,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
    QgsRectangle,
    QgsReferencedRectangle,
)

from ..geodesy.errors import Progress
from ..i18n import tr
from ..layers.dressing import reopen
from .canvas import extent_of
from .sample_jobs import JOBS, Results, Session

_UTM_48_NORTH = "EPSG:32648"


def _execute(algorithm: str, parameters: dict[str, Any]) -> Results:
    context = QgsProcessingContext()
    instance = QgsApplication.processingRegistry().createAlgorithmById(algorithm)
    return dict(instance.run(parameters, context, QgsProcessingFeedback(), {}, False)[0])


def run_samples(folder: Path, progress: Progress) -> dict[str, list[str]]:
    """The sources of each job's layers, by the job's title."""
    shown = {}
    for done, (job, title) in enumerate(JOBS.items()):
        progress(done / len(JOBS))
        session = Session(job.__name__, folder, _execute)
        job(session)
        shown[tr(title)] = session.shown
    return shown


def fill_project(project: QgsProject, shown: dict[str, list[str]]) -> QgsLayerTreeGroup:
    """A group and a bookmark for each job, under one group that shows one job at a time."""
    project.setCrs(QgsCoordinateReferenceSystem(_UTM_48_NORTH))
    jobs = project.layerTreeRoot().addGroup(tr("Site Geodesy samples"))
    for title, sources in shown.items():
        group = jobs.addGroup(title)
        for layer in map(reopen, sources):
            project.addMapLayer(layer, False)
            group.addLayer(layer)
        group.setExpanded(len(jobs.children()) == 1)
        bookmark = QgsBookmark()
        bookmark.setName(title)
        bookmark.setExtent(QgsReferencedRectangle(view_of(group, project), project.crs()))
        project.bookmarkManager().addBookmark(bookmark)
    jobs.setIsMutuallyExclusive(True, 0)
    return jobs


def view_of(group: QgsLayerTreeGroup, project: QgsProject) -> QgsRectangle:
    return extent_of([node.layer() for node in group.findLayers()], project).scaled(1.25)
