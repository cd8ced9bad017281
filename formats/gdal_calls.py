"""GDAL's faults as user errors, whether or not something else in QGIS has turned its exceptions on."""

from __future__ import annotations

import warnings
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any, Callable

from ..geodesy.errors import UserError


@contextmanager
def gdal_faults(fault: Callable[[str], UserError]) -> Iterator[Any]:
    """Gives the gdal module. Any failure inside the block raises `fault(reason)`."""
    from osgeo import gdal

    warnings.filterwarnings("ignore", message=r"Neither \w+\.UseExceptions")
    failures: list[str] = []

    def record(level: int, _number: int, message: str) -> None:
        if level >= gdal.CE_Failure:
            failures.append(message)

    gdal.PushErrorHandler(record)
    try:
        yield gdal
    except RuntimeError as error:
        raise fault(failures[0] if failures else str(error)) from error
    finally:
        gdal.PopErrorHandler()
    if failures:
        raise fault(failures[0])


@contextmanager
def opened_dataset(path: str | Path, fault: Callable[[str], UserError], update: bool = False) -> Iterator[Any]:
    """A vector file that is closed when the block ends, even if a traceback still refers to it."""
    with gdal_faults(fault) as gdal:
        kinds = gdal.OF_VECTOR | gdal.OF_RASTER * str(path).lower().endswith(".gpkg")  # it may hold only rasters
        dataset = gdal.OpenEx(str(path), kinds | gdal.OF_VERBOSE_ERROR | gdal.OF_UPDATE * update)
    try:
        yield dataset
    finally:
        # After a rollback GDAL complains as it closes. If that is raised, its wrapper would close the file again.
        with suppress(UserError), gdal_faults(fault):
            try:
                getattr(type(dataset), "Close", dataset.__swig_destroy__)(dataset)  # Close came with GDAL 3.8
            finally:
                if dataset.this is not None:
                    dataset.thisown = False
