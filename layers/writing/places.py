"""Where data lie: a file, a table in a file, or a table in a database."""

from __future__ import annotations

import os
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from qgis.core import (
    QgsDataSourceUri,
    QgsMapLayer,
    QgsProject,
    QgsProviderRegistry,
    QgsVectorLayer,
    QgsVirtualLayerDefinition,
)
from qgis.PyQt.QtCore import QUrl

from ...formats.files import unwritable
from ...formats.gdal_calls import gdal_faults
from ...geodesy.errors import UserError

PACKAGES = (".gpkg", ".sqlite")  # their tables are replaced in place, in a transaction
CONTAINERS = (*PACKAGES, ".db", ".gdb", ".xlsx", ".ods")
_SHAPEFILE = (".shp", ".shx", ".dbf", ".prj", ".cpg", ".qpj", ".qix", ".sbn", ".sbx")
_COMPANIONS = {
    ".shp": _SHAPEFILE,
    ".dbf": _SHAPEFILE,
    ".csv": (".csvt",),
    ".gml": (".xsd", ".gfs"),
    ".tab": (".dat", ".map", ".id", ".ind"),
    ".mif": (".mid",),
}
_DERIVED = (".aux.xml", ".ovr", ".ovr.aux.xml", ".msk", "-wal", "-shm", "-journal")


@dataclass(frozen=True)
class Place:
    """With no `table` it is the whole file. With no `path` it is in a `database`, whose name may be unknown."""

    path: Path | None
    table: str = ""
    database: str = ""

    @classmethod
    def of_file(cls, path: str, table: str = "") -> Place:
        real = Path(os.path.realpath(path))
        return cls(real, table if real.suffix.lower() in CONTAINERS else "")

    @classmethod
    def in_database(cls, uri: QgsDataSourceUri) -> Place:
        # The host is left out, since one server has many names.
        return cls(None, f"{uri.schema() or 'public'}.{uri.table()}", uri.database())

    def __str__(self) -> str:
        return " → ".join(str(part) for part in (self.path or self.database, self.table) if part)

    def overlaps(self, other: Place) -> bool:
        if not _alike(self.table, other.table):
            return False
        if self.path and other.path:
            return any(same_file(ours, theirs) for ours in parts_of(self.path) for theirs in parts_of(other.path))
        return not self.path and not other.path and _alike(self.database, other.database)


def _alike(first: str, second: str) -> bool:
    return not first or not second or first.casefold() == second.casefold()


def same_file(first: Path, second: Path) -> bool:
    try:
        return first.samefile(second)
    except OSError:  # one is yet to be written, perhaps on a disk that ignores case
        return str(first).casefold() == str(second).casefold()


def parts_of(path: Path) -> list[Path]:
    """A file, and the others that make up its format."""
    spell = str.upper if path.suffix.isupper() else str
    companions = (path.with_suffix(spell(suffix)) for suffix in _COMPANIONS.get(path.suffix.lower(), ()))
    return list(dict.fromkeys([path, *companions]))


def derived_from(path: Path) -> list[Path]:
    """Statistics, pyramids and journals, which would be wrong for a new file of this name."""
    return [path.with_name(path.name + ending) for ending in _DERIVED]


def places_of(layer: QgsMapLayer, project: QgsProject | None = None) -> list[Place]:
    """Everything that a layer reads, also through joins and queries."""
    places, waiting, seen = [], [layer], set()
    while waiting:
        current = waiting.pop()
        if current is None or current.id() in seen:
            continue
        seen.add(current.id())
        places += own_places(current.providerType(), current.source())
        if isinstance(current, QgsVectorLayer):
            waiting += [join.joinLayer() for join in current.vectorJoins()]
            waiting += [project.mapLayer(other.layerId()) for other in current.dependencies()] if project else []
    return places


def own_places(provider: str, source: str) -> list[Place]:
    """A source is never read as a path: Windows refuses the ? of a Delimited Text layer's."""
    if provider == "virtual":
        embedded = QgsVirtualLayerDefinition.fromUrl(QUrl.fromEncoded(source.encode())).sourceLayers()
        return [place for each in embedded if each.provider() for place in own_places(each.provider(), each.source())]
    decoded = QgsProviderRegistry.instance().decodeUri(provider, source)
    path, table = decoded.get("path"), decoded.get("layerName") or ""
    if not path:
        uri = QgsDataSourceUri(source if "table=" in source else "")
        return [Place.in_database(uri)] if uri.table() else []
    if not os.path.exists(path):
        return []
    place = Place.of_file(path, table)
    suffix = Path(path).suffix.lower()
    if provider == "ogr" and suffix in CONTAINERS:
        is_query = str(decoded.get("subset") or "").lstrip().lower().startswith("select")
        return [Place.of_file(path, "" if is_query else _stored_table(path, table, decoded.get("layerId") or 0))]
    if os.path.isdir(path):
        return [Place.of_file(str(file)) for file in Path(path).iterdir() if file.stem == table or not table]
    return [place, *map(Place.of_file, _referenced(path) if suffix == ".vrt" else ())]


def _stored_table(path: str, table: str, index: int) -> str:
    """The table's name, or none for a view, which may read any table of its file."""
    with suppress(UserError), gdal_faults(lambda reason: unwritable(path, reason)) as gdal:
        dataset = gdal.OpenEx(path, gdal.OF_VECTOR)
        if dataset is None or not (table or index < dataset.GetLayerCount()):
            return table
        table = table or dataset.GetLayer(index).GetName()
        if Path(path).suffix.lower() in PACKAGES:
            views = dataset.ExecuteSQL("SELECT name FROM sqlite_master WHERE type = 'view'")
            table = "" if table in [view["name"] for view in views] else table
            dataset.ReleaseResultSet(views)
    return table


def _referenced(path: str) -> list[str]:
    with suppress(UserError), gdal_faults(lambda reason: unwritable(path, reason)) as gdal:
        dataset = gdal.OpenEx(path)
        return list(dataset.GetFileList() or []) if dataset else []
    return []
