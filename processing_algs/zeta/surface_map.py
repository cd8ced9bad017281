"""The layers that show a ζ surface."""

from __future__ import annotations

from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np

from ...formats.zeta import rasters
from ...geodesy.arrays import Array
from ...geodesy.errors import Progress, UserError, no_progress
from ...geodesy.frames.topocentric import Frame
from ...geodesy.proj import convert
from ...geodesy.zeta.lattice import Lattice
from ...geodesy.zeta.model import Model
from ...i18n import tr
from ...layers import shapes, styles, zeta_styles
from ...layers.crs import MapCrs, system_of
from ...layers.points import Points
from ...reports.palette import GREY
from ...results.fields.zeta import CONTOURS, TRIANGLES
from ...results.sheet import Sheet
from ..base.job import Job
from ..base.outputs import Outputs

_MARGIN = 0.06
_CONTOUR_CELLS, _RANGE_CELLS = 300, 80  # a side: enough for smooth lines, and for the range of the colours
_ERROR_CELLS = 30


def choose_lattice(job: Job, points: Points, frame: Frame) -> Lattice:
    cell = job.optional("CELL_SIZE")
    if not job.given("EXTENT"):
        return Lattice.over(frame, points.located.lat, points.located.lon, cell, _MARGIN)
    box, system = job.value("Extent", "EXTENT"), system_of(job.value("ExtentCrs", "EXTENT")) or points.map.system
    corners = np.array([[x, y] for x in (box.xMinimum(), box.xMaximum()) for y in (box.yMinimum(), box.yMaximum())])
    lon, lat = convert((system or frame.datum).wkt, frame.datum.wkt, corners).T
    if box.isEmpty() or not (np.abs(lat) <= 90).all():
        raise UserError("EXTENT is empty or not on Earth. Check it and its CRS.")
    return Lattice.over(frame, lat, lon, cell)


def add_triangles(out: Outputs, model: Model, on_map: MapCrs) -> None:
    corners: Array = np.array(model.names, object)[model.triangles]
    xy = on_map.xy(model.positions)
    sheet = Sheet.split(TRIANGLES, corners)
    out.layer("TRIANGLES", sheet, shapes.polygons(on_map, xy[model.triangles]), styles.outlines(GREY, "dash"))


def add_surface(job: Job, out: Outputs, model: Model, points: Points) -> None:
    lattice = choose_lattice(job, points, model.frame)
    coarse = lattice.coarsened(_CONTOUR_CELLS if out.wanted("CONTOURS") else _RANGE_CELLS)
    values = coarse.values(model, job.stage(0.6, 0.7))
    if np.isnan(values).all():
        raise UserError("The geoid has no data in EXTENT. Check the extent and its CRS.")
    if out.wanted("CONTOURS"):
        interval = rasters.contour_interval(values)
        lines = rasters.contours(coarse, values, interval)
        vertices = shapes.to_map(
            points.map, model.frame.datum, np.vstack([np.empty((0, 2)), *(path for _, path in lines)])
        )
        paths = np.split(vertices, np.cumsum([len(path) for _, path in lines], dtype=int))[:-1]
        sheet = Sheet.of(CONTOURS, zeta=[zeta for zeta, _ in lines])
        out.layer("CONTOURS", sheet, shapes.lines(points.map, paths), zeta_styles.contours(interval))
    written: list[Path] = []

    def write_surface(path: Path, progress: Progress) -> None:
        rasters.write_surface(model, lattice, path, progress)
        written.append(path)

    def write_errors(path: Path, progress: Progress) -> None:
        with TemporaryDirectory() as folder:
            if not written:
                write_surface(Path(folder, "surface.tif"), progress)
            rasters.write_errors(written[0], path)

    ramp = zeta_styles.surface(float(np.nanmin(values)), float(np.nanmax(values)))
    out.raster("SURFACE", write_surface, ramp, CONTOURS[0].heading)
    if out.wanted("ERRORS"):
        errors = lattice.coarsened(_ERROR_CELLS).errors(model, no_progress)
        ramp = zeta_styles.errors(*np.nanpercentile(errors, [0, 90]).tolist())
        out.raster("ERRORS", write_errors, ramp, tr("Standard error") + " (m)")
