"""GDAL's faults as user errors, whether or not something else in QGIS has turned its exceptions on."""

from __future__ import annotations

import warnings
from collections.abc import Iterator
from contextlib import contextmanager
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
        raise fault(str(error)) from error
    finally:
        gdal.PopErrorHandler()
    if failures:
        raise fault(failures[0])
