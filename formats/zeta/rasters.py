"""Geoid rasters in; ζ rasters and contours out."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np

from ...geodesy.arrays import Array, round_down
from ...geodesy.errors import Progress, UserError
from ...geodesy.positions import Positions
from ...geodesy.zeta.geoid import Geoid, Georeference, not_covered
from ...geodesy.zeta.lattice import Lattice
from ...geodesy.zeta.model import Model
from ..files import unwritable
from ..gdal_calls import gdal_faults

NO_DATA = -32768.0
_GTX_NO_DATA = -88.8888
_LEAST_BORDER, _MOST_CELLS = 30, 4_000_000


def read_geoid(path: str, crs: str, positions: Positions, labels: Sequence[str]) -> Geoid:
    """The part of a raster round the points, with as much again on each side for later use of the model."""
    name = Path(path).name

    def unreadable(reason: str) -> UserError:
        return UserError("The geoid '{name}' cannot be read: {reason}. Save it as a GeoTIFF.", name=name, reason=reason)

    with gdal_faults(unreadable) as gdal:
        raster = gdal.Open(path)
        if raster is None or not raster.RasterCount:
            raise unreadable("GDAL")
        whole = Georeference(crs, raster.GetGeoTransform(), raster.RasterXSize, raster.RasterYSize)
        size = np.array([whole.width, whole.height])
        cells = whole.cells(positions)
        if whole.period:  # count on from the first point, so that a site across the seam stays together
            cells[:, 0] = cells[0, 0] + (cells[:, 0] - cells[0, 0] + whole.period / 2) % whole.period - whole.period / 2
        bounded = np.array([not whole.period, True])
        cells = cells[(((cells >= -0.5) & (cells <= size - 0.5)) | ~bounded).all(axis=1)]
        if not len(cells):
            raise not_covered(name, labels)
        span = np.ptp(cells, axis=0)
        border = np.maximum(span * (9 * span.prod() < _MOST_CELLS), _LEAST_BORDER)
        first, last = np.floor(cells.min(axis=0) - border).astype(int), (cells.max(axis=0) + border).astype(int)
        first, last = np.where(bounded, np.maximum(first, 0), first), np.where(bounded, np.minimum(last, size), last)
        window = [*first.tolist(), *(last - first).tolist()]
        band = raster.GetRasterBand(1)
        values = _read_window(band, window, whole.period, gdal.GDT_Float64)
        valid = _read_window(band.GetMaskBand(), window, whole.period, gdal.GDT_Float64) > 0
        values = values * (band.GetScale() or 1.0) + (band.GetOffset() or 0.0)
        # The geoid is within 110 m of WGS 84, and a few hundred of any datum: the rest are undeclared blanks.
        valid &= (np.abs(values) < 900) & (np.abs(values - _GTX_NO_DATA) > 1e-5)
        x0, y0 = gdal.ApplyGeoTransform(whole.transform, *window[:2])
        transform = (x0, *whole.transform[1:3], y0, *whole.transform[4:])
    return Geoid(name, Georeference(crs, transform, *window[2:]), np.where(valid, values.round(6), np.nan))


def _read_window(band: Any, window: Sequence[int], period: int, float64: int) -> Array:
    """Columns beyond a global grid's seam come from its other side."""
    left, top, width, height = window
    columns = np.arange(left, left + width) % (period or band.XSize)
    runs = np.split(columns, np.flatnonzero(np.diff(columns) < 0) + 1)
    strips = (band.ReadRaster(int(run[0]), top, len(run), height, buf_type=float64) for run in runs)
    return np.hstack([np.frombuffer(strip, float).reshape(height, -1) for strip in strips])


def write_surface(model: Model, lattice: Lattice, path: Path, progress: Progress) -> None:
    """A GeoTIFF of ζ and its standard error, tagged so that PROJ takes it as a vertical grid."""
    with gdal_faults(lambda reason: unwritable(path.name, reason, in_use=False)) as gdal:
        options = ["COMPRESS=DEFLATE", "PREDICTOR=3", "ZLEVEL=1", "INTERLEAVE=BAND", "BIGTIFF=IF_SAFER"]
        size = (lattice.width, lattice.height)
        raster = gdal.GetDriverByName("GTiff").Create(str(path), *size, 2, gdal.GDT_Float32, options)
        if raster is None:
            raise unwritable(path.name, "GDAL", in_use=False)
        try:
            raster.SetGeoTransform(lattice.transform)
            raster.SetProjection(model.frame.datum.wkt)
            raster.SetMetadataItem("TYPE", "VERTICAL_OFFSET_GEOGRAPHIC_TO_VERTICAL")
            for number, description in enumerate(("geoid_undulation", "standard_error"), 1):
                raster.GetRasterBand(number).SetDescription(description)
                raster.GetRasterBand(number).SetUnitType("metre")
                raster.GetRasterBand(number).SetNoDataValue(NO_DATA)
            for top, *bands in lattice.strips(model, progress):
                for number, values in enumerate(bands, 1):
                    _write_rows(raster.GetRasterBand(number), top, values, np.float32)
                raster.FlushCache()
        finally:
            raster = None  # closes the file


def write_errors(surface: Path, path: Path) -> None:
    """The second band of a surface's file, by itself."""
    with gdal_faults(lambda reason: unwritable(path.name, reason, in_use=False)) as gdal:
        options = ["COMPRESS=DEFLATE", "PREDICTOR=3", "ZLEVEL=1", "BIGTIFF=IF_SAFER"]
        gdal.Translate(str(path), str(surface), bandList=[2], creationOptions=options, metadataOptions=["TYPE="])


def _write_rows(band: Any, top: int, values: Array, kind: Any) -> None:
    band.WriteRaster(0, top, *values.shape[::-1], np.nan_to_num(values, nan=NO_DATA).astype(kind).tobytes())


def contour_interval(values: Array) -> float:
    """A round interval that gives 8 to 20 lines, and at least a millimetre."""
    return round_down(max(float(np.nanmax(values) - np.nanmin(values)) / 8, 0.001))


def contours(lattice: Lattice, values: Array, interval: float) -> list[tuple[float, Array]]:
    """Each line's ζ, and its longitudes and latitudes."""
    from osgeo import ogr

    def failed(reason: str) -> UserError:
        return UserError("The contours could not be drawn: {reason}. Skip that output.", reason=reason)

    with gdal_faults(failed) as gdal:
        raster = gdal.GetDriverByName("MEM").Create("", lattice.width, lattice.height, 1, gdal.GDT_Float64)
        raster.SetGeoTransform(lattice.transform)
        _write_rows(raster.GetRasterBand(1), 0, values, float)
        # GDAL 3.11 merged its two drivers for data in memory.
        store = (ogr.GetDriverByName("MEM") or ogr.GetDriverByName("Memory")).CreateDataSource("")
        lines = store.CreateLayer("contours", geom_type=ogr.wkbLineString)
        lines.CreateField(ogr.FieldDefn("zeta", ogr.OFTReal))
        gdal.ContourGenerate(raster.GetRasterBand(1), interval, 0, [], 1, NO_DATA, lines, -1, 0)
        drawn = [(round(line["zeta"], 9), _among_centres(lattice, line.GetGeometryRef().GetPoints())) for line in lines]
    return [(zeta, path) for zeta, path in drawn if len(path) > 1]


def _among_centres(lattice: Lattice, vertices: Any) -> Array:
    """GDAL runs each line straight out through the last half cell, where it is off its height."""
    path, (west, across, _, north, _, down) = np.array(vertices)[:, :2], lattice.transform
    cells = (path - [west, north]) / [across, down]
    return np.asarray(path[((cells > 0.25) & (cells < [lattice.width - 0.25, lattice.height - 0.25])).all(axis=1)])
