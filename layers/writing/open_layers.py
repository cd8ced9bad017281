"""Layers of the project whose data a run replaces. They let go of it, and come back with the new results."""

from __future__ import annotations

import functools
import threading
from collections.abc import Iterator, Mapping
from concurrent.futures import Future
from concurrent.futures import TimeoutError as FutureTimeout
from contextlib import contextmanager
from typing import Any, Callable

from qgis.core import QgsDataProvider, QgsMapLayer, QgsMapLayerStyle, QgsProject
from qgis.PyQt.QtCore import QCoreApplication, QObject, Qt, pyqtSignal, pyqtSlot

from ...geodesy.errors import UserError
from ..dressing import Dress
from .places import Place, own_places

_PATIENCE_S = 10.0  # a script may block the main thread until the run ends


def layers_showing(project: QgsProject | None, place: Place) -> list[str]:
    """Their ids. Unsaved edits would be lost, so those stop the run."""
    found = []
    for layer in project.mapLayers().values() if project else ():
        if any(map(place.overlaps, own_places(layer.providerType(), layer.source()))):
            if layer.isEditable():
                raise UserError(
                    "Layer '{name}' is being edited, and this run would replace its data. Stop editing it, or choose "
                    "another destination.",
                    name=layer.name(),
                )
            found.append(layer.id())
    return found


@contextmanager
def released(project: QgsProject, dresses: Mapping[str, Dress | None]) -> Iterator[None]:
    """`dresses` has the ids of the layers, and how each is to look if the block succeeds."""
    held: dict[str, _Released] = {}

    def release() -> None:
        held.update((key, _Released(project.mapLayer(key))) for key in dresses if project.mapLayer(key))

    def restore(succeeded: bool) -> None:
        for key, state in held.items():
            if project.mapLayer(key):
                state.restore(project.mapLayer(key), dresses[key] if succeeded else None)

    if dresses:
        _wait_for(_on_main_thread(release))
    succeeded = False
    try:
        yield
        succeeded = True
    finally:
        if held:
            _on_main_thread(functools.partial(restore, succeeded))


class _Released:
    def __init__(self, layer: QgsMapLayer) -> None:
        self.source, self.provider, self.crs = layer.source(), layer.providerType(), layer.crs()
        self.style = QgsMapLayerStyle()
        self.style.readFromLayer(layer)
        layer.setDataSource("", layer.name(), self.provider, QgsDataProvider.ProviderOptions())

    def restore(self, layer: QgsMapLayer, dress: Dress | None) -> None:
        layer.setDataSource(self.source, layer.name(), self.provider, QgsDataProvider.ProviderOptions())
        self.style.writeToLayer(layer)
        if dress is None:
            layer.setCrs(self.crs)
        else:
            dress.renew(layer)
        layer.triggerRepaint()


class _Courier(QObject):
    posted = pyqtSignal(object)

    @pyqtSlot(object)
    def deliver(self, work: Callable[[], None]) -> None:
        work()


@functools.cache
def _courier() -> _Courier:
    courier = _Courier()
    courier.moveToThread(QCoreApplication.instance().thread())
    courier.posted.connect(courier.deliver, Qt.ConnectionType.QueuedConnection)
    return courier


def _on_main_thread(work: Callable[[], None]) -> Future[Any]:
    future: Future[Any] = Future()

    def run() -> None:
        if future.set_running_or_notify_cancel():
            try:
                work()
            finally:
                future.set_result(None)

    if threading.get_ident() == threading.main_thread().ident:
        run()
    else:
        _courier().posted.emit(run)
    return future


def _wait_for(future: Future[Any]) -> None:
    """If the main thread does not come, the swap goes on, and is refused wherever the system forbids it."""
    try:
        future.result(_PATIENCE_S)
    except FutureTimeout:
        if not future.cancel():
            future.result()
