"""Runs one algorithm at a time in the background. A newer request cancels the one before, whose result is dropped."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any, Callable

from qgis.core import (
    QgsApplication,
    QgsExpressionContextUtils,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
)
from qgis.PyQt import sip

from ...i18n import tr


class _Log(QgsProcessingFeedback):
    def __init__(self) -> None:
        super().__init__(False)
        self.warnings: list[str] = []
        self.errors: list[str] = []

    def pushWarning(self, text: str) -> None:
        self.warnings.append(text)

    def reportError(self, text: str, _is_fatal: bool = False) -> None:
        self.errors.append(text)


@dataclass(frozen=True)
class Outcome:
    """The context holds the scratch layers, for as long as the outcome lives."""

    context: QgsProcessingContext
    results: dict[str, Any] = field(default_factory=dict)
    warnings: list[str] = field(default_factory=list)
    error: str = ""


@dataclass(frozen=True)
class _Request:
    algorithm: str
    parameters: dict[str, Any]
    done: Callable[[Outcome], None]


class Runner:
    def __init__(self) -> None:
        self._task: QgsProcessingAlgRunnerTask | None = None
        self._running: _Request | None = None
        self._wanted: _Request | None = None

    @property
    def is_busy(self) -> bool:
        return self._wanted is not None

    def run(self, algorithm: str, parameters: dict[str, Any], done: Callable[[Outcome], None]) -> None:
        self.cancel()
        self._wanted = _Request(algorithm, parameters, done)
        if self._running is None:
            self._start(self._wanted)

    def cancel(self) -> None:
        self._wanted = None
        if self._task is not None and not sip.isdeleted(self._task):
            self._task.cancel()

    def stop(self) -> None:
        """Cancels and waits, since the provider is about to go."""
        self.cancel()
        if self._task is not None and not sip.isdeleted(self._task):
            self._task.waitForFinished()

    def _start(self, request: _Request) -> None:
        project, context, log = QgsProject.instance(), QgsProcessingContext(), _Log()
        context.setProject(project)
        context.expressionContext().appendScope(QgsExpressionContextUtils.globalScope())
        context.expressionContext().appendScope(QgsExpressionContextUtils.projectScope(project))
        algorithm = QgsApplication.processingRegistry().algorithmById(f"sitegeodesy:{request.algorithm}")
        task = QgsProcessingAlgRunnerTask(algorithm, request.parameters, context, log)
        held = [(request, context, log)]  # until the task is done with them, and no longer
        task.executed.connect(lambda _succeeded, results: self._finished(*held.pop(), results))
        self._task, self._running = task, request
        QgsApplication.taskManager().addTask(task)

    def _finished(self, request: _Request, context: QgsProcessingContext, log: _Log, results: dict[str, Any]) -> None:
        self._task = self._running = None
        if self._wanted is request:
            self._wanted = None
            error = "" if "OUTPUT" in results else "\n".join(log.errors) or tr("Cancelled. Nothing was changed.")
            request.done(Outcome(context, results, log.warnings, error))
        elif self._wanted is not None:
            self._start(self._wanted)
