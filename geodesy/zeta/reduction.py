"""What is taken off ζ before the fit: whether the geoid should be, and what it and the terrain each gain."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import MM, Array, rms
from ..errors import Progress, UserError, no_progress
from ..positions import Positions
from ..proj import convert, describe, same_datum
from .clusters import left_out
from .collocation import MOST_POINTS, Collocation
from .geoid import Geoid
from .priors import covariance_of, weigh
from .survey import Survey, select_control
from .terrain import PlanGrid

_ODDS = 10.0  # against the geoid, before it is left out
_SAME_ZERO = 3.0  # metres: no national height datum is further from EGM2008


def on_datum_of_heights(geoid: Geoid, positions: Positions, zeta: Array) -> Geoid:
    """The geoid above the ellipsoid that these heights are on.

    A layer on VN-2000 may hold heights on its own ellipsoid or on WGS 84's, 25 m and 7″ apart. ζ tells which.
    """
    system, datum = describe(geoid.place.crs), positions.datum
    if system.datum is None or same_datum(system.datum, datum):
        return geoid
    lon, lat = convert(system.wkt, system.datum.wkt, geoid.place.centres()).T
    nodes = Positions(system.datum, lat, lon, np.nan_to_num(geoid.values.ravel()))
    try:
        first = int(np.argmin(np.hypot(lat - positions.lat[0], (lon - positions.lon[0] + 180) % 360 - 180)))
        moved = (
            nodes[np.append(first, np.arange(len(nodes)))].on_datum(datum)[0].h[1:]
        )  # the first chooses the operation
    except UserError:
        return replace(geoid, may_tilt=True)
    shifted = replace(geoid, values=(geoid.values + (moved - nodes.h).reshape(geoid.values.shape)).round(6))
    offsets = [abs(np.median(np.nan_to_num(zeta - each.sample(positions)))) for each in (shifted, geoid)]
    return replace(geoid if offsets[1] < min(offsets[0], _SAME_ZERO) else shifted, may_tilt=min(offsets) > _SAME_ZERO)


def speaks_against(survey: Survey, sigma: float, geoid: Geoid) -> bool:
    """Whether the control is clearly likelier without the geoid."""
    controls = [select_control(survey, sigma, each, least=1).control for each in (None, geoid)]
    bare, reduced = (weigh(control, control.prior)[0] for control in controls)
    return bare - reduced > np.log(_ODDS)


@dataclass(frozen=True)
class Gains:
    """Collocation's errors with nothing taken off, then with each in turn."""

    with_geoid: list[bool]
    with_terrain: list[bool]
    loo_rms_mm: Array
    sd_mm: Array


def gains(
    survey: Survey, sigma: float, geoid: Geoid | None, terrain: PlanGrid | None, progress: Progress = no_progress
) -> Gains:
    steps: list[tuple[Geoid | None, PlanGrid | None]] = [(None, None)]
    steps += [(geoid, None)] * bool(geoid) + [(geoid, terrain)] * bool(terrain)
    errors = []
    for done, step in enumerate(steps):
        progress(done / len(steps))
        chosen = select_control(survey, sigma, *step, least=1)
        control = chosen.control[:MOST_POINTS]
        surface = Collocation(control, covariance_of(control))
        variance = surface.predict(chosen.plan[:: len(chosen.plan) // 500 + 1])[1]
        errors.append((rms(left_out(surface)), np.sqrt(variance.mean() + surface.noise)))
    return Gains([bool(step[0]) for step in steps], [bool(step[1]) for step in steps], *(MM * np.array(errors).T))
