from __future__ import annotations

from pathlib import PurePath
from typing import Any

import numpy as np
from qgis.core import QgsProcessingParameterBoolean

from ...formats.networks.observations import read_observations
from ...i18n import mark, tr
from ...layers import shapes, styles
from ...layers.crs import MapCrs
from ...results.fields.networks import CONTROL_POINTS, LISTED_POINTS, OBSERVATIONS
from ..base import parameters as p
from ..base.algorithm import Algorithm
from ..base.job import Job
from ..base.outputs import Outputs
from .files import dates_parameter, order_of_dates, read_source, reading_parameters


class ImportObservations(Algorithm):
    key = "importobservations"
    group_key = "import"
    keywords = "total station,level,gsi,sdr,nikon,topcon,rw5,dini,gama,levelling,angles,sổ đo,toàn đạc"
    title = mark("Import observations")
    help = mark(
        "Reads levelling, angles and distances from a typed table, an instrument's own file, or GNU Gama's XML.\n\n"
        "It knows Leica GSI, Sokkia SDR, Nikon RAW, Topcon GTS-6 and GTS-7, RW5 and Trimble DiNi by their content.\n\n"
        "The log gives collimation, index error and bad pointings, checks a level's own sums, and counts every record "
        "that was not used."
    )

    def parameters(self) -> list[Any]:
        reduce = QgsProcessingParameterBoolean("REDUCE", tr("Reduce to means"), defaultValue=True)
        forms = [tr("Detect"), tr("Decimal degrees"), tr("Packed dd.mmss"), tr("Gons")]
        columns = tr("The fields in file order, such as from_pt,to_pt,dh,setups. Put - for any other column.")
        return [
            p.file("FILE", tr("File"), tr("A text table, a workbook, an instrument's file or GNU Gama's XML.")),
            p.described(
                reduce, tr("Means the faces and rounds of each set-up, and joins a level's set-ups between marks.")
            ),
            p.choice(
                "ANGLES", tr("Angles without marks"), tr("In a table. An instrument's file states its own."), forms
            ),
            p.crs(tr("Of the file's coordinates. Left empty, they are a local grid.")),
            *p.advanced(p.text("COLUMNS", tr("Columns"), columns), dates_parameter()),
            *reading_parameters(),
            p.sink(
                "OUTPUT",
                tr("Observations"),
                tr("The fields that the file has, then its other columns."),
                OBSERVATIONS,
                p.TABLE,
            ),
            p.sink(
                "CONTROL",
                tr("Control points"),
                tr("The fixed, weighted or datum points, where the file says which."),
                CONTROL_POINTS,
                p.TABLE,
            ),
            p.sink("POINTS", tr("Other points"), tr("The file's other coordinates."), LISTED_POINTS, p.TABLE),
        ]

    def compute(self, job: Job, out: Outputs) -> None:
        source, on_map = read_source(job), MapCrs.of(job.crs())
        if on_map.is_geographic:
            job.warn(tr("The file's coordinates are plane, so the CRS was not used."))
            on_map = MapCrs.local()
        read = read_observations(
            source,
            job.flag("REDUCE"),
            job.choice("ANGLES"),
            job.text("COLUMNS"),
            order_of_dates(job),
            job.stage(0, 0.7),
        )
        job.info(*read.notes, tr("Rows of observations: {count}.", count=len(read.sheet)))
        job.warn(*read.warnings)
        stem = PurePath(source.name).stem
        out.layer("OUTPUT", read.sheet, shapes.no_shapes(), None, title=stem)
        for name, sheet, marker in (("CONTROL", read.control, "triangle"), ("POINTS", read.points, "circle")):
            xy = np.column_stack([sheet["easting"], sheet["northing"]]) / (on_map.system.unit if on_map.system else 1.0)
            drawn = shapes.points_at(on_map, xy) if np.isfinite(xy).any() else shapes.no_shapes()
            out.layer(name, sheet, drawn, styles.plain_points('"name"', marker), title=f"{stem}: {out.label(name)}")
