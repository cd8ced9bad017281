from __future__ import annotations

from typing import Any

import numpy as np

from ...geodesy.arrays import turned
from ...geodesy.status import count
from ...geodesy.structures.verticality import STRUCTURES, Settings, verticality
from ...geodesy.zeta.deflection import PRECISE_SEC
from ...i18n import mark, tr
from ...layers import shapes, styles
from ...reports.structures.verticality import verticality_report
from ...results.fields.quantities import FACTOR
from ...results.fields.structures import FLOORS, LEAN_VECTORS, LEANS
from ...results.sheet import Sheet
from ..base import parameters as p
from ..base.algorithm import Algorithm
from ..base.job import Job
from ..base.outputs import Outputs
from ..base.plane_inputs import grid_parameter
from ..base.saved_inputs import read_grid
from ..base.sigmas import read_sigmas
from .cycles import cycle_parameters, log_cycles, read_cycles

_MOST_AT_ONCE = 4  # cycles on the map


class Verticality(Algorithm):
    key = "verticality"
    group_key = "structures"
    keywords = "lean,tilt,plumb,tower,chimney,độ nghiêng,độ thẳng đứng"
    title = mark("Check verticality")
    help = mark(
        "Gives the lean of check points plumbed up a structure, and each floor's shift and twist.\n\n"
        "A lean is a point's north and east minus those of the same point in the base cycle. Give the allowed lean "
        "from the contract: without it, nothing passes or fails.\n\n"
        "A plummet follows gravity, not the ellipsoid's normal. Give ξ and η to correct for that: 10″ is 4.8 mm "
        "in 100 m."
    )

    def parameters(self) -> list[Any]:
        deflection = tr("From 'Deflection of the vertical', on the same datum as the points.")
        error = tr("It adds to the standard error of each lean.")
        return [
            *cycle_parameters(tr("Left empty, it is the lowest floor.")),
            p.choice(
                "STRUCTURE",
                tr("Structure"),
                tr("Sets how precisely a lean must be measured. It does not set the allowed lean."),
                [tr(name) for name, _ in STRUCTURES],
            ),
            p.positive("ALLOWED_RATIO", tr("Allowed lean: N of 1:N"), tr("1000 allows 1 mm for each metre of rise.")),
            p.positive(
                "ALLOWED_MM", tr("Allowed lean: at most (mm)"), tr("A cap at any height. The smaller limit applies.")
            ),
            *p.advanced(
                p.text(
                    "ORIGIN_NAME",
                    tr("Origin point"),
                    tr("A point of the base cycle. Left empty, their centroid is used."),
                ),
                p.number("XI", tr("Deflection north, ξ (″)"), deflection, 0, -300, 300),
                p.number("ETA", tr("Deflection east, η (″)"), deflection, 0, -300, 300),
                p.number("XI_SD", tr("Standard error of ξ (″)"), error, 0, 0),
                p.number("ETA_SD", tr("Standard error of η (″)"), error, 0, 0),
                p.added(
                    p.number(
                        "USABLE",
                        tr("The deflection is usable: 1 or 0"),
                        tr("The result USABLE of 'Deflection of the vertical'. With 0, ξ and η are not applied."),
                        1,
                        0,
                        1,
                        0,
                    )
                ),
                grid_parameter(tr("Leans and azimuths then follow the building's axes.")),
                p.flag(
                    "OWN_NORMAL",
                    tr("Each point on its own vertical"),
                    tr("For wide sites. Verticals 200 m apart diverge by 5 mm over a rise of 160 m."),
                ),
            ),
            p.exaggeration(),
            p.sink("OUTPUT", tr("Leans"), tr("Every input point. Deviations are NULL in the base cycle."), LEANS),
            p.sink(
                "VECTORS",
                tr("Lean vectors"),
                tr("Exaggerated arrows from the base points."),
                (*LEAN_VECTORS, FACTOR),
                p.LINES,
            ),
            p.sink("EPOCHS", tr("Floors"), tr("The shift and twist of each later cycle, at its centroid."), FLOORS),
            *p.report(),
            p.failed(),
        ]

    def compute(self, job: Job, out: Outputs) -> None:
        points = job.points()
        positions = points.positions
        cycles, base = read_cycles(job, points.table)
        sigma_mm, precision = read_sigmas(job, points.table, "ne")
        deflection, deflection_sd = _deflection(job)
        settings = Settings(
            base_epoch=base,
            origin_name=job.text("ORIGIN_NAME"),
            deflection_sec=deflection,
            deflection_sd_sec=deflection_sd,
            own_normal=job.flag("OWN_NORMAL"),
            grid=(read_grid(job) if job.given("GRID") else None),
            structure=job.choice("STRUCTURE"),
            allowed_ratio=job.ratio("ALLOWED_RATIO", 10),
            allowed_mm=job.optional("ALLOWED_MM"),
        )
        leans = verticality(positions, cycles, sigma_mm, settings)
        log_cycles(job, cycles, leans.base_epoch)
        (job.doubt if leans.drift_matters else job.warn)(*leans.warnings)

        name, field = points.table.name_field, job.column(points.table, "epoch")
        is_stepped = len(cycles.order) > _MOST_AT_ONCE
        # The map opens on the last of them.
        shown = sorted(cycles.order, key=lambda epoch: epoch != leans.base_epoch) * is_stepped
        style = styles.status_points(styles.name_label(name) if is_stepped else styles.base_label(name))
        out.layer(
            "OUTPUT", Sheet.of(LEANS, leans), points.shapes(), style, points.table, cycles=shown, cycle_field=field
        )
        rows = np.flatnonzero(leans.partner >= 0)
        true_leans = turned(np.column_stack([leans.dn_mm, leans.de_mm])[rows], -leans.north_azimuth)
        factor = out.factor(np.column_stack([leans.north, leans.east]), leans.dp_mm)
        out.layer(
            "VECTORS",
            Sheet.of(LEAN_VECTORS, leans, name=cycles.names, epoch=cycles.epochs).take(rows),
            shapes.arrows(points.map, positions[leans.partner[rows]], true_leans, factor),
            styles.status_lines(styles.mm_label('"dp_mm"', '"epoch"'), arrow=True),
            factor=factor,
            cycles=shown[1:],
        )
        centres = shapes.points_at(points.map, points.map.xy(leans.floors.centre))
        floor_label = "\"epoch\" || ': ' || format_number(\"dp_mm\", 1) || ' mm'"
        style = styles.plain_points(floor_label, "cross_fill")
        out.layer("EPOCHS", Sheet.of(FLOORS, leans.floors), centres, style, cycles=shown[1:])
        out.report(verticality_report(leans, cycles, settings, [*points.facts(), precision]))
        out.values(FAILED=count(leans.status))


def _deflection(job: Job) -> tuple[tuple[float, float], tuple[float, float]]:
    """ξ and η as they are to be applied, and their standard errors."""
    values, errors = (job.number("XI"), job.number("ETA")), (job.number("XI_SD"), job.number("ETA_SD"))
    if not job.number("USABLE"):
        job.doubt(tr("The deflection of the vertical was not applied, because it is not usable."))
        return (0.0, 0.0), (0.0, 0.0)
    if any(values) and max(errors) > max(PRECISE_SEC, np.hypot(*values) / 2):
        job.doubt(tr("The deflection is so uncertain that applying it may add more lean than it removes."))
    return values, errors
