"""Files opened in the panel. They go through the importers, and are read again when their project is reopened."""

from __future__ import annotations

from typing import Callable

from qgis.core import QgsProcessing, QgsProject

from ...layers.arrival import MADE_BY
from .kinds import KINDS
from .live_layers import refill
from .runner import Outcome, Runner
from .session import Session


class Opener:
    def __init__(self, session: Session, refused: Callable[[str, str, str], None], warn: Callable[[str], None]) -> None:
        """`refused` is given the importer, the path and the reason."""
        self.session, self._refused, self._warn = session, refused, warn
        self._runners: dict[str, Runner] = {}

    @property
    def is_busy(self) -> bool:
        return any(runner.is_busy for runner in self._runners.values())

    def stop(self) -> None:
        for runner in self._runners.values():
            runner.stop()

    def open(self, parameter: str, path: str) -> None:
        kind, project = self.session.kind, QgsProject.instance()

        def add(outcome: Outcome) -> None:
            if self.session.kind is not kind:
                return
            choices, fresh = self.session.choices, outcome.context.takeResultLayer(outcome.results["OUTPUT"])
            layer = (
                project.mapLayer(choices.layers.get(parameter, "")) if choices.files.get(parameter) == path else None
            )
            if layer is not None and not layer.isEditable():
                refill(layer, fresh)
                self.session.refit()
                return
            fresh.setCustomProperty(MADE_BY, kind.importer_of(parameter))
            fresh.setCustomProperty("skipMemoryLayersCheck", 1)
            fresh.setReadOnly(True)  # an edit would be lost when the file is read again
            project.addMapLayer(fresh)
            self.session.use_layer(parameter, fresh.id(), path)

        self._read(kind.importer_of(parameter), f"{kind.algorithm}/{parameter}", path, add)

    def read_again(self) -> None:
        for algorithm, choices in self.session.state.jobs.items():
            for parameter, path in choices.files.items() if algorithm in KINDS else ():
                pour = self._pourer(choices.layers.get(parameter, ""))
                self._read(KINDS[algorithm].importer_of(parameter), f"{algorithm}/{parameter}", path, pour)

    def _pourer(self, layer_id: str) -> Callable[[Outcome], None]:
        def pour(outcome: Outcome) -> None:
            layer = QgsProject.instance().mapLayer(layer_id)
            if layer is not None:
                refill(layer, outcome.context.getMapLayer(outcome.results["OUTPUT"]))
                self.session.refit()

        return pour

    def _read(self, importer: str, key: str, path: str, use: Callable[[Outcome], None]) -> None:
        def done(outcome: Outcome) -> None:
            if outcome.error:
                self._refused(importer, path, outcome.error)
                return
            for warning in outcome.warnings:
                self._warn(warning)
            use(outcome)

        runner = self._runners.setdefault(key, Runner())
        runner.run(importer, {"FILE": path, "OUTPUT": QgsProcessing.TEMPORARY_OUTPUT}, done)
