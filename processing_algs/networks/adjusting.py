"""The parameters and outputs of an adjustment, whatever was observed."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...geodesy.arrays import MM, Array, picked
from ...geodesy.errors import UserError, quoted
from ...geodesy.names import near_misses
from ...geodesy.networks.adjustment import Adjustment, Settings
from ...geodesy.networks.loops import Loops
from ...geodesy.networks.network import Network
from ...geodesy.networks.sides import Sides
from ...geodesy.status import CONTROL, EXCLUDED, NEW, count
from ...i18n import tr
from ...layers import shapes, styles
from ...layers.crs import MapCrs
from ...layers.tables import LayerTable
from ...reports.networks.summaries import side_sheet
from ...results.fields.networks import ADJUSTED_SIDES, ELLIPSES, LOOPS
from ...results.fields.quantities import FACTOR, ROLE
from ...results.sheet import Field, Sheet
from ..base import parameters as p
from ..base.job import Job
from ..base.roles import Roles, exclusion_parameters
from .by_cycle import Cycle, covariance_parameter, epoch_field


def testing_parameters(layer: str) -> list[Any]:
    datum = tr(
        "Fixed holds the control. Free only minimises its corrections, and so tests the observations alone. Weighted "
        "lets it move by its sd_n_mm, sd_e_mm and sd_u_mm, or sd_mm."
    )
    control = tr("In each axis. A free network tests the control by it. A weighted one uses it where no field has one.")
    alpha = tr("The chance that a sound observation is flagged.")
    return [
        p.choice("DATUM", tr("Kind of network"), datum, [tr("Fixed"), tr("Free"), tr("Weighted")]),
        epoch_field(layer),
        p.drop_outliers(),
        *p.advanced(
            p.text(
                "EPOCH", tr("Cycle"), tr("Written to a field epoch, so that adjustments can be merged and compared.")
            ),
            p.number("ALPHA", tr("Significance level"), alpha, 0.001, 1e-9, 0.5, decimals=9),
            p.added(p.number("CONTROL_MM", tr("Standard error of a control point (mm)"), control, 0, 0, decimals=2)),
        ),
        *exclusion_parameters(layer),
    ]


def loops_parameter(fields: Sequence[Field]) -> Any:
    return p.sink(
        "LOOPS",
        tr("Loops"),
        tr("Short independent loops and repeated sides. Only those in doubt are drawn."),
        fields,
        p.LINES,
    )


def ellipses_parameter() -> Any:
    help = tr("Exaggerated. Fixed stations have none.")
    return p.sink("ELLIPSES", tr("95 % ellipses"), help, (*ELLIPSES, FACTOR), p.POLYGONS)


def sides_parameter() -> Any:
    return p.sink(
        "SIDES", tr("Adjusted sides"), tr("Each observed side once, with its relative errors."), ADJUSTED_SIDES, p.LINES
    )


def closing_parameters() -> list[Any]:
    return [
        covariance_parameter(),
        *p.report(),
        p.result("DOF", tr("Degrees of freedom")),
        p.result("VTPV", tr("Weighted sum of squared residuals")),
        p.result("SIGMA0", tr("σ₀: actual over stated precision")),
        p.result("FAILED", tr("Number of observations, loops and control points whose status is fail")),
    ]


def read_settings(job: Job) -> Settings:
    datum = job.choice("DATUM")
    return Settings(datum == 1, job.number("ALPHA"), job.flag("DROP_OUTLIERS"), job.number("CONTROL_MM"), datum == 2)


def control_sigmas(job: Job, table: LayerTable, axes: str, is_given: Array) -> Array:
    """In metres, for a weighted datum. Zero holds a coordinate."""
    columns = []
    for axis in axes:
        sigma = np.full(len(table), job.number("CONTROL_MM") or np.nan)
        for field in filter(None, map(table.find, ("sd_mm", f"sd_{axis}_mm"))):
            stated = table.numbers(field, required=False)
            table.refuse(field, stated < 0, tr("a standard error cannot be negative. Correct it."))
            sigma = np.where(np.isnan(stated), sigma, stated)
        columns.append(sigma / MM)
    sigmas = np.column_stack(columns)
    sigmas[stated_datums(table) == "fixed"] = np.nan_to_num(sigmas[stated_datums(table) == "fixed"])
    if (lacking := (np.isnan(sigmas) & is_given).any(axis=1)).any():
        raise UserError(
            "A weighted datum needs a standard error for {names}. Fill in sd_n_mm, sd_e_mm and sd_u_mm, or sd_mm, or "
            "set CONTROL_MM.",
            names=quoted(picked(table.labels, lacking), 8),
        )
    return np.nan_to_num(sigmas)


def stated_datums(table: LayerTable) -> Array:
    """What an imported file said of each control point."""
    return np.array(table.text("datum") if "datum" in table.fields.names() else [""] * len(table))


def add_sides(out: Cycle, names: list[str], sides: Sides, on_map: MapCrs, xy: Array) -> None:
    if out.wanted("SIDES"):
        drawn = shapes.segments(on_map, xy[sides.start], xy[sides.end])
        out.layer("SIDES", side_sheet(names, sides), drawn, styles.faint_lines())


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
    """The values of `CONTROL_TESTS`. A fixed network does not test its control."""
    tested = np.isfinite(adjustment.control_test)
    return {"test": adjustment.control_test, "status": np.where(tested, adjustment.control_status, "")}


def with_exclusions(residuals: Sheet, exclusions: Roles) -> Sheet:
    rows = exclusions.is_excluded
    return residuals + Sheet.of([ROLE] * bool(rows.any()), role=np.where(rows, EXCLUDED, CONTROL)) + exclusions.reasons


def end_names(network: Network) -> dict[str, list[str]]:
    return {"from_pt": picked(network.names, network.start), "to_pt": picked(network.names, network.end)}


def add_lines(
    out: Cycle,
    adjustment: Adjustment,
    residuals: Sheet,
    loops: Loops,
    observations: LayerTable,
    on_map: MapCrs,
    xy: Array | None,
    loop_fields: Sequence[Field] = LOOPS,
) -> int:
    """RESIDUALS and LOOPS, which are tables without map coordinates. Gives how many things failed."""
    network = adjustment.network
    sides = rings = shapes.no_shapes()
    if xy is not None:
        sides = shapes.segments(on_map, xy[network.start], xy[network.end])
        rings = shapes.lines(on_map, (xy[stations] for stations in loops.stations))
    flagged = 'if("outlier", format_number("test", 1), NULL)'
    out.layer("RESIDUALS", residuals, sides, styles.status_lines(flagged), observations)
    out.layer("LOOPS", Sheet.of(loop_fields, loops), rings, styles.doubtful_lines())
    return count(adjustment.status) + count(loops.status) + count(adjustment.control_status)
