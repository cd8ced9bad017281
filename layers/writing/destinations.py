"""What the user typed for an output, decoded, and checked before anything is computed."""

from __future__ import annotations

import os
import re
import stat
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from qgis.core import QgsDataSourceUri, QgsProviderRegistry, QgsVectorFileWriter

from ...formats.files import unwritable
from ...geodesy.errors import UserError
from ...i18n import tr
from .places import CONTAINERS, PACKAGES, Place, parts_of, same_file

_PROVIDER = re.compile(r"([A-Za-z_]{3,}):(?://)?(.*)", re.DOTALL)  # a Windows drive has one letter
_OF_SEVERAL_FILES = (".shp", ".shx", ".tab", ".mif", ".gml")
_TABLE_NAME = re.compile(r"(?!gpkg|sqlite_|layer_styles$)\w[^|]*", re.IGNORECASE)
_WITHOUT_FIELDS = ("DXF", "DGN", "GPX")


@dataclass(frozen=True)
class Destination:
    """With no `place` it is a scratch layer. `text` is a path as typed, or else the provider's URI.

    `driver` is GDAL's, for layers in files. `is_whole` says that the user named a file, not a table in it.
    """

    name: str
    text: str
    place: Place | None = None
    provider: str = ""
    driver: str = ""
    is_whole: bool = True

    @property
    def path(self) -> Path | None:
        return self.place.path if self.place else None

    @property
    def table(self) -> str:
        return self.place.table if self.place else ""

    @property
    def suffix(self) -> str:
        return self.path.suffix.lower() if self.path else ""

    @property
    def in_package(self) -> bool:
        return self.suffix in PACKAGES and bool(self.driver)

    @property
    def claim(self) -> Place | None:
        """What no input and no other output may touch."""
        return Place(self.path) if self.path and self.is_whole else self.place


def file_destination(name: str, path: str) -> Destination:
    if Path(path).suffix.lower() in PACKAGES:
        raise UserError(
            "{name} is a file of its own, and cannot go into '{path}'. Choose another name.", name=name, path=path
        )
    return Destination(name, path, Place.of_file(path))


def layer_destination(name: str, text: str, usual_extension: str) -> Destination:
    """Reads a destination as QGIS's own algorithms do."""
    if text.startswith(("memory:", "/vsi")):
        return Destination(name, text)
    match = _PROVIDER.fullmatch(text)
    provider, source = (match[1].replace("postgis", "postgres"), match[2]) if match else ("ogr", text)
    if provider not in QgsProviderRegistry.instance().providerList():
        provider, source = "ogr", text
    uri = QgsDataSourceUri(source if match else "")
    if provider != "ogr":
        place = Place.of_file(uri.database(), uri.table()) if provider == "spatialite" else Place.in_database(uri)
        return Destination(name, source, place, provider, is_whole=False)
    decoded = QgsProviderRegistry.instance().decodeUri("ogr", source)
    path, table = (uri.database(), uri.table()) if uri.database() else (decoded["path"], decoded["layerName"] or "")
    if not QgsVectorFileWriter.driverForExtension(Path(path).suffix):
        path += f".{usual_extension}"
    driver, suffix = QgsVectorFileWriter.driverForExtension(Path(path).suffix), Path(path).suffix.lower()
    if driver in _WITHOUT_FIELDS:
        raise UserError(
            "{name} cannot be a {format} file, because that format has no room for the results' fields. Choose a "
            "GeoPackage, and export from it.",
            name=name,
            format=driver,
        )
    if suffix == ".shp":  # GDAL writes its parts in lower case
        path = path[: -len(suffix)] + suffix
    is_whole = not table or suffix not in CONTAINERS
    if suffix in PACKAGES and is_whole:
        table = Path(path).stem if _TABLE_NAME.fullmatch(Path(path).stem) else name.lower()
    elif suffix in PACKAGES and not _TABLE_NAME.fullmatch(table):
        raise UserError("A GeoPackage cannot have a table called '{table}'. Choose another name.", table=table)
    return Destination(name, path, Place.of_file(path, table), "ogr", driver, is_whole)


def share_packages(destinations: Sequence[Destination], algorithm: str) -> list[Destination]:
    """Layers that were given the same GeoPackage get a table each, named so that other algorithms' tables stay."""
    paths = [each.path for each in destinations if each.path and each.in_package and each.is_whole]

    def shared(each: Destination) -> Destination:
        if not (each.path and each.in_package and each.is_whole) or sum(same_file(each.path, p) for p in paths) < 2:
            return each
        table = algorithm if each.name == "OUTPUT" else f"{algorithm}_{each.name.lower()}"
        return replace(each, place=Place(each.path, table), is_whole=False)

    return list(map(shared, destinations))


def refuse_overlaps(destinations: Sequence[Destination], inputs: Sequence[tuple[str, Place]]) -> None:
    """Writing over an input, or two outputs to one place, would lose data."""
    taken = list(inputs)
    for destination in destinations:
        claim = destination.claim
        if claim is None:
            continue
        for name, place in taken:
            if claim.overlaps(place):
                raise UserError(
                    "{first} and {second} are the same file or table, '{place}', so one would be lost. Give each its "
                    "own. To share a GeoPackage, choose 'Save to GeoPackage' and name a new table.",
                    first=name,
                    second=destination.name,
                    place=claim,
                )
        taken.append((destination.name, claim))


def refuse_unwritable(destination: Destination, will_be_released: bool) -> None:
    """`will_be_released` says that QGIS itself has the file open, and will let go of it."""
    path = destination.path
    if path is None:
        return
    if path.exists() and not path.is_file() and destination.suffix != ".gdb":
        raise unwritable(path, tr("it is a folder or a device"), in_use=False)
    existing = [part for part in parts_of(path) if part.is_file()]
    # A lone .prj may be a drawing's, and a lone .dat a level's raw file.
    if destination.suffix in _OF_SEVERAL_FILES and not set(_OF_SEVERAL_FILES) & {
        part.suffix.lower() for part in existing
    }:
        for part in (part for part in existing if part.suffix.lower() not in (".cpg", ".qix")):
            raise UserError(
                "'{path}' would replace '{other}', which belongs to something else. Choose another name.",
                path=path,
                other=part.name,
            )
    for part in existing:
        if not part.stat().st_mode & stat.S_IWUSR or not os.access(part, os.W_OK):
            raise unwritable(part, tr("it is read-only"), in_use=False)
        if not will_be_released and destination.suffix not in PACKAGES:
            _refuse_open(part)


def _refuse_open(path: Path) -> None:
    """Windows refuses to rename an open file, even to its own name."""
    try:
        os.rename(path, path)
    except PermissionError as error:
        raise unwritable(path, error.strerror) from error
    except OSError:  # some network drives refuse this rename and allow the real one
        return
