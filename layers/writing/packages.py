"""Tables in a GeoPackage, replaced in one transaction. Its other tables, and the user's styles, stay.

This works while the file is open elsewhere, which replacing the file would not on Windows.
"""

from __future__ import annotations

import functools
import shutil
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from datetime import datetime, timezone
from pathlib import Path
from typing import Any

from ...formats.files import unwritable
from ...formats.gdal_calls import gdal_faults, opened_dataset
from ...geodesy.errors import Progress, UserError, no_progress

_BATCH = 2000
_STYLES, _OUR_STYLE = "layer_styles", "Site Geodesy"
_STYLE_TEXTS = (
    "f_table_catalog f_table_schema f_table_name f_geometry_column styleName styleQML styleSLD description owner ui"
)
Styles = Mapping[str, str]  # QML by table; empty where a table has none


def is_package(path: Path) -> bool:
    if not path.is_file():
        return False
    # Closing a handle of our own would drop SQLite's locks in this process, so GDAL looks at it.
    with gdal_faults(lambda reason: unwritable(path, reason)) as gdal:
        return gdal.IdentifyDriverEx(str(path), gdal.OF_VECTOR, ["GPKG", "SQLite"]) is not None


def same_table(first: str, second: str) -> bool:
    """SQLite ignores case in ASCII only: Điểm and điểm are two tables."""
    return first.encode().lower() == second.encode().lower()


def tables_of(path: Path) -> list[str]:
    with opened_dataset(path, functools.partial(unwritable, path)) as package:
        return [name for name in _names(package) if name != _STYLES]


def store_styles(path: Path, styles: Styles) -> None:
    with _transaction(path) as package:
        _replace_styles(package, styles)


class PackageSwap:
    """`styles` lists the tables to take from `staged`. What they replace is copied to `kept`."""

    def __init__(self, staged: Path, target: Path, kept: Path, styles: Styles) -> None:
        self.staged, self.target, self.kept, self.styles = staged, target, kept, styles
        self._earlier: Styles | None = None
        self._replaced: list[str] = []
        self._had_styles = True

    def apply(self, progress: Progress, is_last: bool) -> None:
        if not is_last:
            self._keep_a_copy()
        with _transaction(self.target) as package:
            self._replaced = _matching(_names(package), list(self.styles))
            self._had_styles = _STYLES in _names(package)
            with _in_their_order(package, self._replaced):
                _drop(package, self._replaced)
                _copy(self.staged, package, list(self.styles), progress)
            earlier = _replace_styles(package, self.styles)
        self._earlier = earlier

    def undo(self) -> None:
        if self._earlier is None:  # the transaction was rolled back
            return
        with _transaction(self.target) as package:
            with _in_their_order(package, self._replaced):
                _drop(package, list(self.styles))
                _copy(self.kept, package, self._replaced, no_progress)
            _replace_styles(package, self._earlier)
            _drop(package, [] if self._had_styles else [_STYLES])

    def _keep_a_copy(self) -> None:
        shutil.copy(self.staged, self.kept)  # for a package of the right kind
        with _transaction(self.kept) as kept:
            _drop(kept, list(self.styles))
            _copy(self.target, kept, _matching(tables_of(self.target), list(self.styles)), no_progress)


@contextmanager
def _transaction(path: Path) -> Iterator[Any]:
    fault = functools.partial(unwritable, path)
    with gdal_faults(fault) as gdal, opened_dataset(path, fault, update=True) as package:
        # GDAL's thread for spatial indexes attaches a second file, which a rollback would leave behind.
        gdal.SetThreadLocalConfigOption("OGR_GPKG_ALLOW_THREADED_RTREE", "NO")
        try:
            with gdal_faults(fault):
                _must(package.StartTransaction())
                yield package
            with gdal_faults(fault):
                _commit(package)
        except BaseException:
            with suppress(UserError), gdal_faults(fault):
                package.RollbackTransaction()
            raise
        finally:
            gdal.SetThreadLocalConfigOption("OGR_GPKG_ALLOW_THREADED_RTREE", None)


def _commit(package: Any) -> None:
    _must(package.CommitTransaction())


@contextmanager
def _in_their_order(package: Any, tables: Sequence[str]) -> Iterator[None]:
    """A bare path opens a package's first table, so a replaced table must keep its place in the catalogues."""
    catalogues = ("gpkg_contents", "gpkg_geometry_columns") if package.GetDriver().ShortName == "GPKG" else ()
    listing = "SELECT table_name, rowid + 0 AS place FROM {} ORDER BY rowid"
    before = {each: [name for name, _ in _query(package, listing.format(each))] for each in catalogues if tables}
    yield
    for catalogue, names in before.items():
        rows = _query(package, listing.format(catalogue))
        rank = {name.encode().lower(): place for place, name in enumerate(names)}
        ordered = sorted(rows, key=lambda row: rank.get(row[0].encode().lower(), len(names)))
        for place, (_, rowid) in enumerate(ordered, max((row[1] for row in rows), default=0) + 1):
            _query(package, f"UPDATE {catalogue} SET rowid = {place:d} WHERE rowid = {rowid:d}")  # nosec B608


def _query(package: Any, sql: str) -> list[tuple[Any, ...]]:
    found = package.ExecuteSQL(sql)
    if found is None:
        return []
    rows = [tuple(row.GetField(index) for index in range(row.GetFieldCount())) for row in found]
    package.ReleaseResultSet(found)
    return rows


def _offer_without_epoch(package: Any, crs: Any) -> None:
    """GDAL would give a CRS with no coordinate epoch the entry, and so the epoch, of another table."""
    code = crs.GetAuthorityCode(None) if crs is not None and crs.GetAuthorityName(None) == "EPSG" else None
    if not code or package.GetDriver().ShortName != "GPKG" or getattr(crs, "GetCoordinateEpoch", int)():
        return
    if any(
        row[1] == "epoch"
        for row in _query(package, "SELECT cid + 0, name FROM pragma_table_info('gpkg_spatial_ref_sys')")
    ):
        columns = "srs_name, organization, organization_coordsys_id, definition, description, definition_12_063"
        _query(
            package,
            f"INSERT OR IGNORE INTO gpkg_spatial_ref_sys (srs_id, {columns}) "  # nosec B608
            f"SELECT organization_coordsys_id, {columns} "
            f"FROM gpkg_spatial_ref_sys WHERE upper(organization) = 'EPSG' AND organization_coordsys_id = {int(code)}",
        )


def _must(code: int | None) -> None:
    """Stops at once: on a full disk SQLite ends the transaction itself, and a later step would be permanent."""
    if code:
        raise RuntimeError(f"GDAL {code}")


def _names(package: Any) -> list[str]:
    return [package.GetLayer(index).GetName() for index in range(package.GetLayerCount())]


def _matching(names: Sequence[str], tables: Sequence[str]) -> list[str]:
    return [name for name in names if any(same_table(name, table) for table in tables)]


def _drop(package: Any, tables: Sequence[str]) -> None:
    for name in _matching(_names(package), tables):
        _must(package.DeleteLayer(_names(package).index(name)))


def _copy(path: Path, package: Any, tables: Sequence[str], progress: Progress) -> None:
    """Row by row, because GDAL's own ways to copy a table commit the transaction that they find."""
    from osgeo import ogr

    with opened_dataset(path, functools.partial(unwritable, path)) as source:
        for done, table in enumerate(tables):
            original = source.GetLayerByName(table)
            copy, count = _like(original, package), original.GetFeatureCount()
            for number, row in enumerate(original):
                if number % _BATCH == 0:
                    progress((done + number / count) / len(tables))
                made = ogr.Feature(copy.GetLayerDefn())
                made.SetFrom(row)
                made.SetFID(row.GetFID())
                _must(copy.CreateFeature(made))
            _must(copy.SyncToDisk())


def _like(original: Any, package: Any) -> Any:
    names = {"FID": original.GetFIDColumn(), "GEOMETRY_NAME": original.GetGeometryColumn()}
    options = [f"{key}={name}" for key, name in names.items() if name]
    options += ["LAUNDER=NO"] * (package.GetDriver().ShortName == "SQLite")
    _offer_without_epoch(package, original.GetSpatialRef())
    table = package.CreateLayer(original.GetName(), original.GetSpatialRef(), original.GetGeomType(), options)
    if table is None:
        raise RuntimeError(original.GetName())
    for field in original.schema:
        table.CreateField(field)
    return table


def _replace_styles(package: Any, styles: Styles) -> Styles:
    """Gives those that it replaced. Where the user has saved a default style, that stays the default."""
    from osgeo import ogr

    earlier = dict.fromkeys(styles, "")
    if _STYLES not in _names(package) and not any(styles.values()):
        return earlier
    store = package.GetLayerByName(_STYLES) if _STYLES in _names(package) else _new_store(package)
    for table, qml in styles.items():
        rows = [row for row in store if same_table(row["f_table_name"] or "", table)]
        for row in (row for row in rows if row["styleName"] == _OUR_STYLE):
            earlier[table] = row["styleQML"]
            _must(store.DeleteFeature(row.GetFID()))
        if qml:
            row = ogr.Feature(store.GetLayerDefn())
            row["f_table_catalog"] = row["f_table_schema"] = ""
            row["f_table_name"], row["styleName"], row["styleQML"] = table, _OUR_STYLE, qml
            row["f_geometry_column"] = package.GetLayerByName(table).GetGeometryColumn()
            row["useAsDefault"] = int(
                not any(each["useAsDefault"] and each["styleName"] != _OUR_STYLE for each in rows)
            )
            row["update_time"] = datetime.now(timezone.utc).strftime("%Y-%m-%dT%H:%M:%SZ")
            _must(store.CreateFeature(row))
    return earlier


def _new_store(package: Any) -> Any:
    """The table in which QGIS looks for styles. QGIS 3.22's own way to fill it asks a question in a modal box."""
    from osgeo import ogr

    store = package.CreateLayer(_STYLES, geom_type=ogr.wkbNone, options=["FID=id"])
    is_default = ogr.FieldDefn("useAsDefault", ogr.OFTInteger)
    is_default.SetSubType(ogr.OFSTBoolean)
    texts = [ogr.FieldDefn(name, ogr.OFTString) for name in _STYLE_TEXTS.split()]
    for field in (*texts, is_default, ogr.FieldDefn("update_time", ogr.OFTDateTime)):
        store.CreateField(field)
    return store
