"""A run's outputs on their way: each is written beside its destination, and then all are swapped in."""

from __future__ import annotations

import shutil
import uuid
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import Callable

from qgis.core import QgsProcessingContext, QgsVectorLayer

from ...formats.files import os_faults, unwritable
from ...geodesy.errors import Progress, UserError
from ...i18n import tr
from ..dressing import Dress
from ..features import Features
from . import open_layers, packages, sinks, style_files
from .databases import TableSwap
from .destinations import Destination, refuse_unwritable
from .places import derived_from, parts_of
from .swaps import FileSwap, NotPutBack, Swap, swap_all


class Staging:
    """`open` checks the destinations, `close` must always follow, and only `swap_in` changes anything."""

    def __init__(self, context: QgsProcessingContext, warn: Callable[[str], None]) -> None:
        self.context, self.warn = context, warn
        self._folders: dict[Path, Path] = {}  # by the file that each is for
        self._made: list[Path] = []  # folders that the destinations lacked
        self._tables: dict[str, TableSwap] = {}
        self._written: dict[Destination, Dress | None] = {}
        self._styles: dict[Path, dict[str, str]] = {}  # by package, then table
        self._style_files: dict[Path, str] = {}
        self._scratch: dict[str, str] = {}

    def open(self, destinations: Sequence[Destination]) -> None:
        for destination in destinations:
            if destination.place is None:
                continue
            shown = open_layers.layers_showing(self.context.project(), destination.place)
            with os_faults(destination.text):
                refuse_unwritable(destination, bool(shown))
                if destination.provider not in ("", "ogr"):
                    self._tables[destination.name] = TableSwap(destination)
                elif destination.path:
                    self._refuse_stranger(destination, destination.path)
                    self._staged(destination.path)

    def add_layer(self, destination: Destination, features: Features, dress: Dress, progress: Progress) -> None:
        with os_faults(destination.path or destination.name):
            if destination.name in self._tables:
                sinks.write_table(destination, self._tables[destination.name].staged_uri, features, progress)
            elif destination.path is None:
                self._scratch[destination.name] = sinks.write_scratch(destination, self.context, features, progress)
            else:
                path, staged = destination.path, self._staged(destination.path)
                if destination.table and not destination.in_package and path.exists() and not staged.exists():
                    (shutil.copytree if path.is_dir() else shutil.copy)(path, staged)  # keeps its other tables
                sinks.write_file(destination, staged, features, progress)
                if destination.in_package:
                    self._styles.setdefault(path, {})[destination.table] = (
                        dress.vector_qml(features) if destination.suffix == ".gpkg" else ""
                    )
                elif destination.suffix in style_files.SUFFIXES:
                    self._add_style_file(path, dress.vector_qml(features))
        self._written[destination] = dress

    def add_file(
        self, destination: Destination, write: Callable[[Path, Progress], None], dress: Dress | None, progress: Progress
    ) -> None:
        """A file with a `dress` is a raster."""
        path = destination.path or Path(destination.text)
        with os_faults(path):
            write(self._staged(path), progress)
            if dress:
                self._add_style_file(path, dress.raster_qml(self._staged(path)))
                for statistics in derived_from(self._staged(path)):
                    statistics.unlink(missing_ok=True)
        self._written[destination] = dress

    def swap_in(self, progress: Progress) -> dict[str, str]:
        """Gives each output as QGIS names it in a result."""
        project = self.context.project()
        shown = {
            key: dress
            for destination, dress in self._written.items()
            if destination.place
            for key in open_layers.layers_showing(project, destination.place)
        }
        sources = {each.name: self._source(each) for each in self._written}
        swaps = self._swaps()
        try:
            with open_layers.released(project, shown), os_faults(", ".join(map(str, self._folders))):
                swap_all(swaps, progress, list(self._folders.values()))
        except NotPutBack:
            self._folders, self._tables = {}, {}
            raise
        self._scratch = {}
        for destination in (each for each in self._written if each.name in self._tables):
            layer = QgsVectorLayer(destination.text, destination.name, destination.provider)
            sources[destination.name] = self.context.temporaryLayerStore().addMapLayer(layer).id()
        return sources

    def close(self) -> None:
        for key in self._scratch.values():
            self.context.temporaryLayerStore().removeMapLayer(key)
        for table in self._tables.values():
            try:
                table.clean()
            except UserError as error:
                self.warn(tr("A table whose name begins with sitegeodesy_ is left over. {reason}", reason=error))
        for folder in self._folders.values():
            shutil.rmtree(folder, ignore_errors=True)
            if folder.exists():
                self.warn(tr("The scratch folder '{folder}' could not be removed. Delete it.", folder=folder))
        for folder in reversed(self._made):
            with suppress(OSError):  # it holds a result
                folder.rmdir()

    def _staged(self, path: Path) -> Path:
        """Under its own name, so that its layer and side files are named rightly."""
        if path not in self._folders:
            for parent in reversed([parent for parent in path.parents if not parent.exists()]):
                parent.mkdir(exist_ok=True)
                self._made.append(parent)
            # Not mkdtemp: on Windows, files made in its folders stay private to this user when moved out.
            folder = path.with_name(f".sitegeodesy-{uuid.uuid4().hex[:8]}")
            folder.mkdir()
            self._folders[path] = folder
            for part in ("new", "old"):
                (folder / part).mkdir()
        return self._folders[path] / "new" / path.name

    def _refuse_stranger(self, destination: Destination, path: Path) -> None:
        has_content = destination.in_package and path.exists() and path.stat().st_size
        if has_content and not destination.is_whole and not packages.is_package(path):
            raise unwritable(path, tr("it is not a GeoPackage"), in_use=False)
        is_workbook = destination.driver in ("XLSX", "ODS") and path.exists() and path.stat().st_size
        if is_workbook and destination.is_whole and len(packages.tables_of(path)) > 1:
            raise unwritable(path, tr("it has several sheets, which would be lost"), in_use=False)

    def _add_style_file(self, path: Path, qml: str) -> None:
        target = path.with_suffix(".qml")
        earlier = self._style_files.get(target) or style_files.own_style(target)
        if earlier is None:
            self.warn(
                tr(
                    "Your style file '{name}' was kept, and may not suit the new results. Delete it and run again "
                    "for the plugin's style.",
                    name=target.name,
                )
            )
        else:
            self._style_files[target] = style_files.combined(earlier, qml, path)
            self._staged(target).write_text(style_files.sealed(self._style_files[target]), encoding="utf-8")

    def _source(self, destination: Destination) -> str:
        path, table = destination.path, destination.table
        if destination.name in self._scratch or path is None or not table:
            return self._scratch.get(destination.name, destination.text)
        others = packages.tables_of(path) if destination.is_whole and packages.is_package(path) else []
        is_alone = destination.is_whole and all(packages.same_table(name, table) for name in others)
        return destination.text if is_alone else f"{destination.text}|layername={table}"

    def _swaps(self) -> list[Swap]:
        """Packages go last: a rollback is the surest way to put one back."""
        files: list[Swap] = []
        in_place: list[Swap] = []
        for path, folder in self._folders.items():
            staged, kept = self._staged(path), folder / "old"
            if not staged.exists():  # an output that this run does not give
                continue
            if path in self._styles and packages.is_package(path):
                in_place.append(packages.PackageSwap(staged, path, kept / path.name, self._styles[path]))
                continue
            if path in self._styles:
                packages.store_styles(staged, self._styles[path])
            stale = derived_from(path) + (parts_of(path) if path.exists() or path.suffix.lower() == ".shp" else [])
            files.append(FileSwap(staged.parent, path.parent, kept, stale))
        tables = [self._tables[each.name] for each in self._written if each.name in self._tables]
        return [*files, *tables, *in_place]
