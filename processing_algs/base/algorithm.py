"""The base of every algorithm. A subclass declares its parameters, reads, computes and adds its outputs."""

from __future__ import annotations

import html
import threading
import traceback
from pathlib import Path
from typing import Any, Callable

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputDefinition,
)
from qgis.PyQt.QtGui import QIcon

from ...geodesy.errors import Cancelled, UserError
from ...i18n import mark, speaking, tr
from ...layers.dressing import Dress, dress_output
from ...layers.printing.help_pages import manual_url
from . import libraries
from .job import Job
from .labels import name_the_layers, with_labels
from .outputs import Outputs
from .runs import describe_run

ICON = str(Path(__file__).parents[1] / "icon.svg")
GROUPS = {
    "import": mark("Import and export"),
    "frames": mark("Frames and grids"),
    "heights": mark("Heights"),
    "structures": mark("Structures"),
    "networks": mark("Networks"),
    "settingout": mark("Setting out"),
}

# Each is shown every new instance, and may fill in what its dialog opens on.
preparers: list[Callable[[Any], None]] = []


class Algorithm(QgsProcessingAlgorithm):
    """`title` and `help` are marked for translation; a blank line in `help` starts a paragraph."""

    key = ""
    group_key = ""
    title = ""
    help = ""
    keywords = ""

    def parameters(self) -> list[Any]:
        """The inputs, outputs and results, from `parameters.py`."""
        raise NotImplementedError

    def compute(self, job: Job, out: Outputs) -> None:
        raise NotImplementedError

    def name(self) -> str:
        return self.key

    def displayName(self) -> str:
        return tr(self.title)

    def groupId(self) -> str:
        return self.group_key

    def group(self) -> str:
        return tr(GROUPS[self.group_key])

    def tags(self) -> list[str]:
        return self.keywords.split(",")

    def icon(self) -> QIcon:
        return QIcon(ICON)

    def shortDescription(self) -> str:
        return tr(self.help).partition("\n\n")[0]

    def shortHelpString(self) -> str:
        return html.escape(tr(self.help), quote=False).replace("\n\n", "\n")

    def helpUrl(self) -> str:
        return manual_url(self.key)

    def createInstance(self) -> Algorithm:
        return type(self)()

    def initAlgorithm(self, _configuration: Any = None) -> None:
        self._dresses: list[tuple[str, str, Dress]] = []
        self._declared = self.parameters()  # keeps the Python halves of subclassed parameters alive
        name_the_layers([item for item in self._declared if not isinstance(item, QgsProcessingOutputDefinition)])
        for item in self._declared:
            if item.name() == "REPORT":  # the results viewer lists reports by this alone
                item.setDescription(tr("Report ({job})", job=self.displayName()))
            if isinstance(item, QgsProcessingOutputDefinition):
                self.addOutput(item)
            else:
                self.addParameter(item)
        if threading.get_ident() == threading.main_thread().ident:
            for prepare in preparers:
                prepare(self)

    def processAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback | None
    ) -> dict[str, Any]:
        try:
            return self._run(Job(self, parameters, context, feedback or QgsProcessingFeedback()))
        except UserError as error:
            message = with_labels(str(error), self)
            _free_frames(error)
        except ImportError as error:
            library = (error.name or "").partition(".")[0]
            if library not in libraries.REQUIRED:
                raise
            message = libraries.how_to_install(library)
        # Raised out here, so that QGIS neither shows nor keeps the traceback that led to it.
        raise QgsProcessingException(message)

    def _run(self, job: Job) -> dict[str, Any]:
        libraries.prepare_for_this_thread()
        out = Outputs(job)
        try:
            out.open()
            with speaking(out.voice):
                self.compute(job, out)
            results = out.commit()
        except Cancelled as stop:
            _free_frames(stop)
            job.info(tr("Cancelled. Nothing was changed."))
            return {}
        finally:
            job.warn_about_layers()
            out.close()
        self._dresses = [(name, out.sources[name], dress) for name, dress in out.dresses.items()]
        self._finished = describe_run(job, results, len(self._dresses))
        return results

    def postProcessAlgorithm(self, context: QgsProcessingContext, _feedback: Any) -> dict[str, Any]:
        for name, destination, dress in self._dresses:
            dress_output(destination, dress, self._finished, context, self.parameterDefinition(name).description())
        return {}


def _free_frames(error: BaseException | None) -> None:
    """Tracebacks hold the run's QGIS and GDAL objects in cycles, and collecting those later can crash QGIS."""
    while error is not None:
        traceback.clear_frames(error.__traceback__)
        error.__traceback__ = None
        error = error.__cause__ or error.__context__
