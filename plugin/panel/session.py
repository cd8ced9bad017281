"""The panel's loop: a change of state, a fit in the background, and new figures in the same layers."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import Any

from qgis.core import QgsProcessing, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ...geodesy.errors import UserError
from ...i18n import tr
from ...processing_algs.base.runs import subject_key
from . import live_layers
from .kinds import KINDS, Kind
from .runner import Outcome, Runner
from .state import Choices, State, load_state, save_state
from .working_copy import Row, copy_of, working_copy

_SOURCE_SIGNALS = ("layerModified", "afterRollBack", "dataChanged", "subsetStringChanged", "crsChanged")


@dataclass(frozen=True)
class Fit:
    """`problem` says why there are no results. `before` are the results of the fit before the last change."""

    results: dict[str, Any] = field(default_factory=dict)
    before: dict[str, Any] = field(default_factory=dict)
    warnings: list[str] = field(default_factory=list)
    problem: str = ""


class Session(QObject):
    changed = pyqtSignal()  # the state, the rows or the fit
    placed = pyqtSignal(list)  # the map layers of a new job

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.project, self.state, self.fit = QgsProject.instance(), State(), Fit()
        self.rows: list[Row] = []
        self.undone: list[State] = []
        self.redone: list[State] = []
        self._runner = Runner()
        self._watched: list[QgsVectorLayer] = []
        self._last_results: dict[str, Any] = {}
        self._is_new_job = self._is_users_change = False
        self._soon = QTimer(self, singleShot=True, interval=0, timeout=self.refit)
        self.project.layersRemoved.connect(self._layers_removed)

    def close(self) -> None:
        self._soon.stop()
        self._watch([])
        self.project.layersRemoved.disconnect(self._layers_removed)
        self._runner.stop()

    @property
    def kind(self) -> Kind:
        return KINDS[self.state.kind]

    @property
    def choices(self) -> Choices:
        return self.state.choices

    @property
    def is_busy(self) -> bool:
        return self._runner.is_busy or self._soon.isActive()

    @property
    def is_fitted(self) -> bool:
        return bool(self.fit.results) and not self.is_busy

    @property
    def judged_layer(self) -> QgsVectorLayer | None:
        return live_layers.live_layer(self.project, self.kind, self.kind.judged)

    def restore(self) -> None:
        """Takes up what the open project holds."""
        self.undone, self.redone, self._last_results, self._is_new_job = [], [], {}, False
        try:
            state = load_state(self.project)
        except UserError as error:
            self.state, self.rows = State(), []
            self._fail(str(error))
        else:
            self.state = state if state.kind in KINDS else replace(state, kind=State.kind)
            self.refit()

    def store(self) -> None:
        if self.state.jobs:
            save_state(self.project, self.state)

    def choose(self, state: State) -> None:
        if state != self.state:
            self.undone, self.redone = [*self.undone, self.state], []
            self._enter(state)

    def change(self, part: str, entries: dict[str, Any]) -> None:
        self.choose(self.state.choosing(self.choices.changed(part, entries)))

    def use_layer(self, parameter: str, layer_id: str | None, file: str | None = None) -> None:
        """Roles and heights belong to their layer, but outlast opening the same file again."""
        choices = self.choices
        is_same = layer_id == choices.layers.get(parameter) or (file and file == choices.files.get(parameter))
        if parameter == self.kind.marked and not is_same:
            choices = replace(choices, roles={}, reasons={}, heights={})
        self.choose(
            self.state.choosing(choices.changed("layers", {parameter: layer_id}).changed("files", {parameter: file}))
        )

    def undo(self) -> None:
        if self.undone:
            self.redone.append(self.state)
            self._enter(self.undone.pop())

    def redo(self) -> None:
        if self.redone:
            self.undone.append(self.state)
            self._enter(self.redone.pop())

    def parameters(self) -> dict[str, Any]:
        """The algorithm's inputs, on copies that a background task can have to itself."""
        kind, choices = self.kind, self.choices
        self.rows = []
        layers = {name: self._layer(name) for name in kind.layers[:1]}
        copy = working_copy(kind, choices, layers[kind.marked])
        self.rows = copy.rows
        for name in kind.layers[1:]:
            if name in choices.layers or not _is_optional(kind, name):
                layers[name] = self._layer(name)
        given = {name: copy_of(layer) for name, layer in layers.items() if name != kind.marked}
        return {**self.settings(), **given, **copy.parameters}

    def settings(self) -> dict[str, Any]:
        settings = dict(self.choices.settings)
        for name in settings:
            if self.kind.definition.parameterDefinition(name).type() == "raster":
                settings[name] = self._found(name, settings[name]).source()
        return settings

    def refit(self) -> None:
        self._soon.stop()
        self._runner.cancel()
        for other in (each for each in KINDS.values() if each is not self.kind):  # nothing keeps those up to date
            live_layers.empty(self.project, other)
        self._watch([layer for layer in map(self.project.mapLayer, self.choices.layers.values()) if layer is not None])
        try:
            parameters = self.parameters()
        except UserError as error:
            self._fail(str(error))
            return
        outputs = dict.fromkeys(self.kind.shown, QgsProcessing.TEMPORARY_OUTPUT)
        self._runner.run(self.kind.algorithm, {**parameters, **outputs, **self._coarseness(parameters)}, self._fitted)
        self.changed.emit()

    def _coarseness(self, parameters: dict[str, Any]) -> dict[str, float]:
        """Contours on the screen need fewer cells than a saved surface."""
        layer = parameters[self.kind.marked]
        if self.kind.definition.parameterDefinition("CELL_SIZE") is None or not layer.crs().isValid():
            return {}
        size = max(layer.extent().width(), layer.extent().height()) * (111e3 if layer.crs().isGeographic() else 1)
        return {"CELL_SIZE": max(size / 60, 0.5)} if 0 < size < 5e6 else {}

    def _enter(self, state: State) -> None:
        if (state.kind, state.choices.layers) != (self.state.kind, self.choices.layers):
            self._last_results, self._is_new_job, self.fit = {}, True, Fit()
        self.state, self._is_users_change = state, True
        save_state(self.project, state)
        self.refit()

    def _layer(self, name: str) -> QgsVectorLayer:
        if name not in self.choices.layers:
            raise UserError("{label}: choose a layer, or open a file.", label=self._label(name))
        return self._found(name, self.choices.layers[name])

    def _found(self, name: str, layer_id: str) -> Any:
        layer = self.project.mapLayer(layer_id)
        if layer is None or not layer.isValid():
            raise UserError(
                "{label}: the layer was removed, or cannot be opened. Choose another.", label=self._label(name)
            )
        return layer

    def _label(self, name: str) -> str:
        return str(self.kind.definition.parameterDefinition(name).description())

    def _fitted(self, outcome: Outcome) -> None:
        if outcome.error:
            self._fail(outcome.error)
            return
        layers = [
            live_layers.show(self.project, self.kind, output, outcome.context.takeResultLayer(outcome.results[output]))
            for output in self.kind.shown
            if outcome.results.get(output)
        ]
        is_same = all(outcome.results[name] == self.fit.results.get(name) for name in self.kind.figures)
        self.fit = Fit(outcome.results, self.fit.before if is_same else self._last_results, outcome.warnings)
        self._last_results = outcome.results
        if self._is_new_job or (self._is_users_change and not live_layers.is_forward(self.project, self.kind)):
            subject = subject_key(self._layer(self.kind.marked).source())
            live_layers.bring_forward(self.project, self.kind, subject, list(self.choices.layers.values()))
        if self._is_new_job:
            self.placed.emit(layers)
        self._is_new_job = self._is_users_change = False
        self.changed.emit()

    def _fail(self, problem: str) -> None:
        self._runner.cancel()
        self.fit = Fit(problem=problem or tr("Failed"))
        live_layers.empty(self.project, self.kind)
        self.changed.emit()

    def _watch(self, layers: list[QgsVectorLayer]) -> None:
        for layer in self._watched:
            for signal in _SOURCE_SIGNALS:
                with suppress(RuntimeError, TypeError):  # it has been removed
                    getattr(layer, signal).disconnect(self._source_changed)
        self._watched = layers
        for layer in layers:
            for signal in _SOURCE_SIGNALS:
                getattr(layer, signal).connect(self._source_changed)

    def _source_changed(self) -> None:
        self._runner.cancel()
        self._soon.start()

    def _layers_removed(self, keys: list[str]) -> None:
        if set(keys) & {*self.choices.layers.values(), *map(str, self.choices.settings.values())}:
            self._source_changed()


def _is_optional(kind: Kind, name: str) -> bool:
    parameter = kind.definition.parameterDefinition(name)
    return bool(parameter.flags() & parameter.Flag.FlagOptional)
