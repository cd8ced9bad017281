from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ...formats.networks.baselines import read_baselines
from ...formats.points.datums import relabelling_note
from ...geodesy.arrays import matched
from ...geodesy.names import NameIndex
from ...geodesy.proj import same_datum, wgs84
from ...i18n import mark, tr
from ...layers import shapes, styles
from ...layers.crs import MapCrs
from ...results.fields.networks import BASELINES, LISTED_STATIONS
from ...results.fields.quantities import position_values
from ...results.sheet import Sheet
from ..base import parameters as p
from ..base.algorithm import Algorithm
from ..base.job import Job
from ..base.outputs import Outputs
from .files import read_source, reading_parameters


class ImportBaselines(Algorithm):
    key = "importbaselines"
    group_key = "import"
    keywords = "vectors,gnss,trimble,tdef,asc,csv,excel,cạnh"
    title = mark("Import baselines")
    help = mark(
        "Reads GNSS baselines from a table or from Trimble's .asc exchange file.\n\n"
        "A table needs from, to, dx, dy and dz. It may add the six covariance terms cxx to czz in m², or the standard "
        "errors sx, sy and sz."
    )

    def parameters(self) -> list[Any]:
        columns = tr("The fields in file order, such as from_pt,to_pt,dx,dy,dz. Put - for any other column.")
        return [
            p.file("FILE", tr("File"), tr("A text table, a workbook, or a Trimble exchange file.")),
            *p.advanced(
                p.crs(tr("The datum of the file's stations. Left empty, it is WGS 84.")),
                p.text("COLUMNS", tr("Columns"), columns),
            ),
            *reading_parameters(),
            p.sink(
                "OUTPUT",
                tr("Baselines"),
                tr("Lines where the file places its stations, else a table."),
                BASELINES,
                p.TABLE,
            ),
            p.sink("STATIONS", tr("Stations"), tr("Only where the file has them."), LISTED_STATIONS),
        ]

    def compute(self, job: Job, out: Outputs) -> None:
        datum = MapCrs.of(job.crs()).datum or wgs84()
        read = read_baselines(read_source(job), job.text("COLUMNS"), datum, job.stage(0, 0.7))
        job.info(*read.notes, tr("Baselines read: {count}.", count=len(read.sheet)))
        job.warn(*read.warnings)
        if read.stations is None:
            out.layer("OUTPUT", read.sheet, shapes.no_shapes(), None)
            return
        (names, positions), on_map = read.stations, MapCrs.geographic(datum)
        if not same_datum(datum, wgs84()):
            job.warn(relabelling_note(replace(positions, datum=wgs84()), datum))
        xy, index = on_map.xy(positions), NameIndex(names, tr("the stations"))
        sheet = Sheet.of(LISTED_STATIONS, name=names, **position_values(positions))
        out.layer(
            "STATIONS", sheet, shapes.points_at(on_map, xy, positions.h), styles.plain_points('"name"', "triangle")
        )
        ends = np.stack([matched(xy, index.match(read.sheet[end])) for end in ("from_pt", "to_pt")], axis=1)
        out.layer("OUTPUT", read.sheet, shapes.lines(on_map, ends), styles.plain_lines())
