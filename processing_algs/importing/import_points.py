from __future__ import annotations

from pathlib import PurePath
from typing import Any

from ...formats.points.model import FIELDS, Options
from ...formats.points.reader import read_points
from ...geodesy.errors import UserError
from ...i18n import mark, tr
from ...layers import styles
from ...layers.crs import MapCrs, keeps_heights
from ...layers.shapes import no_shapes, points_at
from ..base import parameters as p
from ..base.algorithm import Algorithm
from ..base.job import Job
from ..base.outputs import Outputs
from ..networks.by_cycle import add_covariances, covariance_parameter
from .files import dates_parameter, order_of_dates, read_source, reading_parameters


class ImportPoints(Algorithm):
    key = "importpoints"
    group_key = "import"
    keywords = "csv,excel,xlsx,nmea,rtklib,pos,emlid,pnezd,gnss,sinex"
    title = mark("Import points")
    help = mark(
        "Reads a list of points or a receiver's log into a layer that the other algorithms understand.\n\n"
        "It takes text tables and workbooks with geocentric, geographic or plane coordinates and English or "
        "Vietnamese headers, lists of heights, tables with a column for each cycle, GPX, SINEX, the "
        "coordinates in an instrument's file, and logs from RTKLIB, NMEA and Emlid.\n\n"
        "The log says how the file was read. Where a file is ambiguous, the message names the option that settles it."
    )

    def parameters(self) -> list[Any]:
        detect = tr("Detect")
        return [
            p.file("FILE", tr("File"), tr("A text table, a workbook (XLSX, XLS, ODS) or a receiver's log.")),
            p.crs(
                tr("Left empty, geocentric and geographic files are WGS 84, and plane coordinates are a local grid.")
            ),
            p.added(
                p.flag(
                    "TRANSFORM",
                    tr("Transform to the CRS's datum"),
                    tr(
                        "Moves geographic or geocentric coordinates in 3D, from the datum that the file names or else "
                        "WGS 84. Unticked, they are taken to be on the CRS's datum already."
                    ),
                )
            ),
            p.choice(
                "LAYOUT",
                tr("Coordinates"),
                tr("The kind of coordinates and their order in the file. PNEZD is north-east; PENZD is east-north."),
                [detect, tr("Geocentric X, Y, Z"), tr("Latitude, longitude"), tr("North, east"), tr("East, north")],
            ),
            *p.advanced(
                p.more_files("MORE_FILES", tr("More SINEX files"), tr("Each solution becomes a cycle.")),
                p.text(
                    "COLUMNS",
                    tr("Columns"),
                    tr("The fields in file order, such as name,northing,easting,h_level. Put - for any other column."),
                ),
                p.number(
                    "COORDINATE_EPOCH",
                    tr("Coordinate epoch"),
                    tr("A decimal year, such as 2026.9. Coordinates on an ITRF need it to change datum."),
                    None,
                    1900,
                    2200,
                    3,
                ),
                p.angles(),
                p.choice(
                    "HEIGHTS",
                    tr("Columns H and h"),
                    tr("Vietnamese practice has H ellipsoidal; international practice has h."),
                    [detect, tr("H ellipsoidal, h levelled"), tr("h ellipsoidal, H levelled")],
                ),
                dates_parameter(),
                p.text("NAME", tr("Receiver's name"), tr("For a log. Left empty, it is the file's name.")),
            ),
            *reading_parameters(),
            p.sink(
                "OUTPUT", tr("Imported points"), tr("The fields that the file has, then its other columns."), FIELDS
            ),
            covariance_parameter(),
        ]

    def compute(self, job: Job, out: Outputs) -> None:
        crs = job.crs()
        epoch = job.optional("COORDINATE_EPOCH")
        if epoch is not None:
            if not crs.isValid():
                raise UserError("A coordinate epoch belongs to a CRS. Choose the CRS too.")
            crs.setCoordinateEpoch(epoch)
        options = Options(
            job.system(crs),
            job.choice("LAYOUT"),
            job.text("COLUMNS"),
            job.choice("ANGLES"),
            job.choice("HEIGHTS"),
            order_of_dates(job),
            job.text("NAME"),
            job.flag("TRANSFORM"),
        )
        source, *more = (read_source(job, path) for path in (*job.paths("FILE"), *job.paths("MORE_FILES")))
        read = read_points(source, options, job.stage(0, 0.7), more)
        job.info(*read.notes, tr("Points read: {count}.", count=len(read.sheet)))
        job.warn(*read.warnings)

        if options.system and options.system.z_is_levelled and not keeps_heights(crs):
            job.warn(tr("This QGIS keeps only the horizontal part of '{crs}'.", crs=options.system.name))

        heights = read.positions.h if read.positions is not None else None
        if read.plane is not None:
            shapes = points_at(MapCrs.of(crs), read.plane, heights)
        elif read.positions is not None:
            on_map = MapCrs.of(crs) if options.system and options.system.datum else MapCrs.geographic(options.datum)
            shapes = points_at(on_map, on_map.xy(read.positions), heights)
        else:
            shapes = no_shapes()
        is_log = len(read.sheet) > 20 * len(set(read.sheet["name"]))
        style = styles.plain_points("" if is_log else styles.name_label("name"))
        out.layer("OUTPUT", read.sheet, shapes, style, title=PurePath(source.name).stem)
        if read.covariances:
            add_covariances(job, out, read.covariances)
        elif out.wanted("COVARIANCE"):
            job.warn(tr("Only SINEX files hold a covariance, so that table is empty."))
            add_covariances(job, out, [])
