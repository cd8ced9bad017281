from __future__ import annotations

from typing import Any

import numpy as np

from ...formats.tables.headers import VAGUE_HEIGHTS, read_header
from ...geodesy.arrays import MM, Array, matched, picked
from ...geodesy.errors import quoted
from ...geodesy.networks.adjustment import adjust
from ...geodesy.networks.loops import close_loops
from ...geodesy.networks.network import Network
from ...i18n import mark, tr
from ...layers import shapes, styles
from ...layers.crs import MapCrs
from ...layers.tables import LayerTable
from ...reports.networks.adjustment import levelling_network_report
from ...results.fields.networks import BENCHMARKS, LEVELLING_RESIDUALS
from ...results.sheet import Sheet
from ..base import parameters as p
from ..base.algorithm import Algorithm
from ..base.job import Job
from ..base.lines import end_fields, read_ends
from ..base.outputs import Outputs
from . import adjusting

_LONGEST_USUAL_KM = 50.0


class AdjustLevelling(Algorithm):
    key = "adjustlevelling"
    group_key = "networks"
    keywords = "least squares,leveling,benchmark,loop,misclosure,bình sai,thủy chuẩn"
    title = mark("Adjust a levelling network")
    help = mark(
        "Adjusts levelled height differences by least squares, weighted by length, and tests each one for a "
        "blunder.\n\n"
        "Loops, and routes between benchmarks, are checked against the allowed misclosure. Give the points' positions "
        "to see the network on the map."
    )

    def parameters(self) -> list[Any]:
        closure = tr(
            "A loop may miss by this times the root of its length. Left empty, loops are tested statistically."
        )
        return [
            p.source(
                "OBSERVATIONS", tr("Height differences"), tr("from_pt, to_pt, dh in metres, and length_km."), p.TABLE
            ),
            p.source("CONTROL", tr("Benchmarks"), tr("name and h_level. Rows with no height are ignored."), p.TABLE),
            p.source("POINTS", tr("Positions"), tr("Points with the same names, to draw the network."), optional=True),
            p.positive("SIGMA_MM", tr("Standard error (mm/√km)"), tr("Of one kilometre of levelling."), 2),
            p.positive("CLOSURE_MM", tr("Allowed misclosure (mm/√km)"), closure),
            *adjusting.testing_parameters(),
            *end_fields("OBSERVATIONS"),
            p.column("DH_FIELD", tr("Height difference field"), "dh", "OBSERVATIONS"),
            p.column("LENGTH_FIELD", tr("Length field"), "length_km", "OBSERVATIONS"),
            p.column("CONTROL_NAME_FIELD", tr("Name field") + " (CONTROL)", "name", "CONTROL"),
            p.column("LEVEL_FIELD", tr("Levelled height field"), "h_level", "CONTROL"),
            p.column("POINTS_NAME_FIELD", tr("Name field") + " (POINTS)", "name", "POINTS"),
            p.sink(
                "OUTPUT",
                tr("Adjusted heights"),
                tr("Points where positions are given, else a table."),
                BENCHMARKS,
                p.TABLE,
            ),
            p.sink(
                "RESIDUALS",
                tr("Tested height differences"),
                tr("Residuals are observed minus adjusted."),
                LEVELLING_RESIDUALS,
                p.LINES,
            ),
            *adjusting.closing_parameters(),
        ]

    def compute(self, job: Job, out: Outputs) -> None:
        table, benchmarks, settings = job.table("OBSERVATIONS"), job.points("CONTROL"), adjusting.read_settings(job)
        control = benchmarks.table
        ends = read_ends(job, table)
        dh, length_km = table.lengths(job.column(table, "dh")), _lengths(job, table)
        heights = benchmarks.lengths(_level_field(job, control))
        names = picked(control.index.require_unique().names, np.isfinite(heights))
        variance = (job.number("SIGMA_MM") / MM) ** 2 * length_km
        network = Network.of(*ends, dh[:, None], variance[:, None, None], names)
        given = adjusting.place_control(job, network, names, heights[np.isfinite(heights), None])
        adjustment = adjust(network, given, settings, job.stage(0.2, 0.6))
        job.warn(*adjustment.warnings)
        loops = close_loops(adjustment, length_km, not settings.free, job.optional("CLOSURE_MM"), job.stage(0.6, 0.7))

        solution = adjustment.solution
        sd_mm = MM * np.sqrt(solution.variance_factor * np.maximum(solution.cofactors[:, 0, 0], 0))
        sheet = Sheet.of(
            BENCHMARKS,
            name=network.names,
            role=adjusting.roles(adjustment),
            h_level=solution.coordinates[:, 0],
            sd_mm=sd_mm,
        )
        on_map, xy = _positions(job, network)
        drawn = shapes.no_shapes() if xy is None else shapes.points_at(on_map, xy)
        out.layer("OUTPUT", sheet, drawn, styles.stations(styles.height_label("name", "h_level")))
        residuals = Sheet.of(
            LEVELLING_RESIDUALS,
            adjustment,
            **adjusting.end_names(network),
            dh=dh,
            length_km=length_km,
            v_mm=MM * solution.residuals[:, 0],
        )
        adjusting.add_lines(out, adjustment, residuals, loops, table, on_map, xy)
        inputs = [
            (tr("Height differences"), table.name),
            (tr("Benchmarks"), control.name),
            (tr("Standard error (mm/√km)"), f"{job.number('SIGMA_MM'):g}"),
        ]
        out.report(levelling_network_report(adjustment, settings, sheet, residuals, loops, inputs))


def _lengths(job: Job, table: LayerTable) -> Array:
    field = job.column(table, "length_km", "LENGTH_FIELD")
    length_km = table.lengths(field, unit=1000) / 1000
    table.refuse(field, length_km <= 0, tr("a length must be above zero. Correct it."))
    if np.median(length_km) > _LONGEST_USUAL_KM and not read_header(field).unit:
        job.warn(
            tr(
                "The lengths in '{field}' were read as kilometres. If they are metres, add (m) to its name.",
                field=field,
            )
        )
    return length_km


def _positions(job: Job, network: Network) -> tuple[MapCrs, Array | None]:
    if not job.given("POINTS"):
        return MapCrs.local(), None
    points = job.points("POINTS")
    rows = points.table.index.match(network.names)
    if (rows < 0).any():
        job.warn(tr("No position, and so not drawn: {names}.", names=quoted(picked(network.names, rows < 0))))
    return points.map, matched(points.map_xy, rows)


def _level_field(job: Job, control: LayerTable) -> str:
    field = control.find("h_level", job.field("LEVEL_FIELD")) or control.find("elevation")
    if field:
        return field
    # A benchmark's only height is its levelled one. Beside a position or another height, it might not be.
    roles = {name: read_header(name).role for name in control.fields.names()}
    vague = [name for name, role in roles.items() if role in VAGUE_HEIGHTS]
    if len(vague) != 1 or {"h_ell", "lat", "x", "ecef_x"} & set(roles.values()):
        return control.require("h_level")
    job.info(tr("Levelled heights are from field '{field}'.", field=vague[0]))
    return vague[0]
