"""The parameters and outputs of an adjustment, whatever was observed."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...geodesy.arrays import Array, picked
from ...geodesy.errors import quoted
from ...geodesy.names import near_misses
from ...geodesy.networks.adjustment import Adjustment, Settings
from ...geodesy.networks.loops import Loops
from ...geodesy.networks.network import Network
from ...geodesy.status import CONTROL, EXCLUDED, NEW, count
from ...i18n import tr
from ...layers import shapes, styles
from ...layers.crs import MapCrs
from ...layers.tables import LayerTable
from ...results.fields.networks import LOOPS
from ...results.fields.quantities import ROLE
from ...results.sheet import Sheet
from ..base import parameters as p
from ..base.job import Job
from ..base.outputs import Outputs
from ..base.roles import Roles, exclusion_parameters


def testing_parameters(layer: str) -> list[Any]:
    datum = tr("Fixed holds the control. Free only minimises its corrections, and so tests the observations alone.")
    control = tr("In each axis. A free network allows for it when it tests the control.")
    alpha = tr("The chance that a sound observation is flagged.")
    return [
        p.choice("DATUM", tr("Kind of network"), datum, [tr("Fixed"), tr("Free")]),
        p.drop_outliers(),
        *p.advanced(
            p.number("ALPHA", tr("Significance level"), alpha, 0.001, 1e-9, 0.5, decimals=9),
            p.added(p.number("CONTROL_MM", tr("Standard error of a control point (mm)"), control, 0, 0, decimals=2)),
        ),
        *exclusion_parameters(layer),
    ]


def closing_parameters() -> list[Any]:
    return [
        p.sink(
            "LOOPS",
            tr("Loops"),
            tr("Short independent loops and repeated sides. Only those in doubt are drawn."),
            LOOPS,
            p.LINES,
        ),
        *p.report(),
        p.result("DOF", tr("Degrees of freedom")),
        p.result("VTPV", tr("Weighted sum of squared residuals")),
        p.result("SIGMA0", tr("σ₀: actual over stated precision")),
        p.result("FAILED", tr("Number of observations, loops and control points whose status is fail")),
    ]


def read_settings(job: Job) -> Settings:
    return Settings(job.choice("DATUM") == 1, job.number("ALPHA"), job.flag("DROP_OUTLIERS"), job.number("CONTROL_MM"))


def place_control(job: Job, network: Network, names: list[str], coordinates: Array) -> Array:
    given, unused = network.place_control(names, coordinates)
    if unused:
        # A list of control often has more than one job needs. It matters where the check is lost with them.
        is_lost = near_misses(unused, network.names) or np.isfinite(given[:, 0]).sum() == 1
        (job.doubt if is_lost else job.warn)(
            tr("Control points that are not in the network: {names}.", names=quoted(unused))
        )
    return given


def roles(adjustment: Adjustment) -> Array:
    return np.where(adjustment.is_control, CONTROL, NEW)


def control_tests(adjustment: Adjustment) -> dict[str, Any]:
    """The values of `CONTROL_TESTS`. Only a free network tests its control."""
    tested = np.isfinite(adjustment.control_test)
    return {"test": adjustment.control_test, "status": np.where(tested, adjustment.control_status, "")}


def with_exclusions(residuals: Sheet, exclusions: Roles) -> Sheet:
    rows = exclusions.is_excluded
    return residuals + Sheet.of([ROLE] * bool(rows.any()), role=np.where(rows, EXCLUDED, CONTROL)) + exclusions.reasons


def end_names(network: Network) -> dict[str, list[str]]:
    return {"from_pt": picked(network.names, network.start), "to_pt": picked(network.names, network.end)}


def add_lines(
    out: Outputs,
    adjustment: Adjustment,
    residuals: Sheet,
    loops: Loops,
    observations: LayerTable,
    on_map: MapCrs,
    xy: Array | None,
) -> None:
    """RESIDUALS, LOOPS and the results. Without map coordinates, the layers are tables."""
    network, solution = adjustment.network, adjustment.solution
    sides = rings = shapes.no_shapes()
    if xy is not None:
        sides = shapes.segments(on_map, xy[network.start], xy[network.end])
        rings = shapes.lines(on_map, (xy[stations] for stations in loops.stations))
    flagged = 'if("outlier", format_number("test", 1), NULL)'
    out.layer("RESIDUALS", residuals, sides, styles.status_lines(flagged), observations)
    out.layer("LOOPS", Sheet.of(LOOPS, loops), rings, styles.doubtful_lines())
    out.values(
        DOF=solution.dof,
        VTPV=solution.vtpv,
        SIGMA0=solution.sigma0,
        FAILED=count(adjustment.status) + count(loops.status) + count(adjustment.control_status),
    )
