from __future__ import annotations

from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsProcessingParameterEnum, QgsProcessingParameterFileDestination

from ...formats.points.exports import CSV, EXTENSIONS, Point, exported
from ...geodesy.arrays import picked
from ...geodesy.errors import Progress, UserError, quoted
from ...i18n import mark, tr
from ...layers import plane
from ...layers.heights import levelled_heights
from ..base import parameters as p
from ..base.algorithm import Algorithm
from ..base.job import Job
from ..base.outputs import Outputs
from ..base.plane_inputs import plane_fields, read_plane

_FORMATS = ("PNEZD CSV", "Leica GSI-16", "Sokkia SDR33", "DXF")


class ExportPoints(Algorithm):
    key = "exportpoints"
    group_key = "import"
    keywords = "upload,total station,gsi,sdr,dxf,cad,pnezd,xuất tọa độ"
    title = mark("Export points")
    help = mark(
        "Writes site or plane coordinates and levelled heights for an instrument or for CAD, in metres to 0.1 mm.\n\n"
        "A name or a value that the format cannot hold is refused, and never cut."
    )

    def parameters(self) -> list[Any]:
        form = QgsProcessingParameterEnum("FORMAT", tr("Format"), list(_FORMATS), optional=True)
        file = QgsProcessingParameterFileDestination(
            "FILE", tr("File"), "CSV (*.csv);;GSI (*.gsi);;SDR (*.sdr);;DXF (*.dxf)"
        )
        return [
            p.source("INPUT", tr("Points"), tr("With site coordinates, or northing and easting."), p.TABLE),
            p.described(form, tr("Left empty, the file's extension chooses it.")),
            p.field("CODE_FIELD", tr("Code field"), tr("A code or description to go with each point.")),
            p.column("NAME_FIELD", tr("Name field"), "name"),
            *plane_fields("INPUT", plane.SITE),
            p.column("LEVEL_FIELD", tr("Levelled height field"), "h_level"),
            p.described(file, tr("Each point's name, north, east and height.")),
        ]

    def compute(self, job: Job, out: Outputs) -> None:
        if not out.wanted("FILE"):
            raise UserError("There is no place for the output {name}. Choose a file or a temporary layer.", name="FILE")
        points, usual = job.points(), EXTENSIONS.get(Path(str(job.unwrapped("FILE"))).suffix.lower())
        form = job.choice("FORMAT") if job.given("FORMAT") else CSV if usual is None else usual
        if usual not in (None, form):
            job.warn(tr("The file is {format}, though its extension says otherwise.", format=_FORMATS[form]))
        table = points.table
        names = table.index.require_unique().names
        plan = plane.require_placed(points, read_plane(job, points, plane.SITE, plane.GRID, plane.GEOMETRY))
        heights = levelled_heights(
            points, job.field("LEVEL_FIELD"), computed="site_n" in table.fields_read or not table.find("h_level")
        )
        if np.isnan(heights).any():
            job.warn(
                tr("No levelled height was written for {names}.", names=quoted(picked(names, np.isnan(heights)), 8))
            )
        if points.unit != 1:
            job.warn(tr("The file is in metres, though the layer's CRS is not."))
        codes = table.text(table.require("", job.field("CODE_FIELD"))) if job.field("CODE_FIELD") else [""] * len(table)
        data = exported(list(map(Point, names, *plan.T.tolist(), heights.tolist(), codes)), form)

        def write(path: Path, _progress: Progress) -> None:
            path.write_bytes(data)

        out.file("FILE", write)
        job.info(tr("Points written as {format}: {count}.", format=_FORMATS[form], count=len(names)))
