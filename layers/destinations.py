"""The files behind output destinations."""

from __future__ import annotations

from contextlib import suppress
from pathlib import Path

from ..formats.files import unwritable
from ..formats.gdal_calls import gdal_faults
from ..geodesy.errors import UserError

_SHAPEFILE_PARTS = (".shp", ".shx", ".dbf", ".prj", ".cpg")


def file_of(source: object) -> Path | None:
    """The file that a layer's source or a destination names, if it names one."""
    if not isinstance(source, str) or source.startswith(("memory:", "ogr:", "postgres:", "Point?")):
        return None
    path = Path(source.partition("|")[0])
    return path.resolve() if path.suffix and len(source) < 1000 else None


def discard(destination: str) -> None:
    """Remove an output of a run that did not finish. Other layers of a GeoPackage stay."""
    path, table = file_of(destination), destination.partition("|layername=")[2]
    if path is None or not path.is_file():
        return
    with suppress(OSError, UserError):  # the fault that stopped the run is the one to report
        if table:
            with gdal_faults(lambda reason: unwritable(path, reason)) as gdal:
                package = gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_UPDATE)
                if package is not None:
                    package.DeleteLayer(table)
        else:
            for suffix in _SHAPEFILE_PARTS if path.suffix.lower() == ".shp" else (path.suffix,):
                path.with_suffix(suffix).unlink(missing_ok=True)
