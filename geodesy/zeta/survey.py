"""A GPS-levelling survey, and the control points that it gives."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...i18n import tr
from ..arrays import MM, Array, picked
from ..errors import UserError, quoted
from ..frames.topocentric import Frame
from ..positions import Positions
from ..status import CONTROL, roles
from .geoid import Geoid
from .signal import Prior
from .surface import Control, centre_of, plan_of
from .terrain import PlanGrid

SAME_PLACE = 0.01  # metres
SAME_VALUE = 0.0001


@dataclass(frozen=True)
class Survey:
    """`zeta` is NaN at new points."""

    positions: Positions
    labels: list[str]
    zeta: Array
    is_check: Array
    weight: Array
    is_excluded: Array

    @property
    def role(self) -> Array:
        return roles(np.isfinite(self.zeta), self.is_check, self.is_excluded)


@dataclass(frozen=True)
class Selection:
    """`rows` are the survey's rows of the control; `index` is each row's place in it, or -1."""

    frame: Frame
    control: Control
    rows: Array
    index: Array
    plan: Array  # of every row
    warnings: list[str]


def select_control(
    survey: Survey, sigma: float, geoid: Geoid | None = None, terrain: PlanGrid | None = None, least: int = 3
) -> Selection:
    """The control points, each place once, with the geoid and the terrain's effect removed."""
    from scipy.spatial import cKDTree

    unlevelled = survey.is_check & ~survey.is_excluded & np.isnan(survey.zeta)
    if unlevelled.any():
        raise UserError(
            "{names} cannot be a check point without a levelled height. Fill it in, or take it off the list.",
            names=quoted(picked(survey.labels, unlevelled)),
        )
    rows = np.flatnonzero(survey.role == CONTROL)
    if len(rows) < least:
        raise UserError(
            "At least 3 control points are needed, or 1 with a geoid, and there are {count}. "
            "A control point has both an ellipsoidal "
            "and a levelled height (or ζ), and is neither a check nor excluded.",
            count=len(rows),
        )
    positions, zeta = survey.positions[rows], survey.zeta[rows]
    frame = centre_of(positions)
    plan = plan_of(frame, positions)

    first = np.arange(len(rows))
    for earlier, later in sorted(cKDTree(plan).query_pairs(SAME_PLACE)):
        if abs(zeta[earlier] - zeta[later]) > SAME_VALUE:
            raise UserError(
                "{names} are at one place, but their ζ differ by {difference:.1f} mm. Remove one, or make it a "
                "check point.",
                names=quoted(picked(survey.labels, rows[[earlier, later]])),
                difference=MM * abs(zeta[earlier] - zeta[later]),
            )
        first[later] = first[earlier]
    kept, place = np.unique(first, return_inverse=True)
    repeats = picked(survey.labels, np.delete(rows, kept))
    warnings = [tr("{names} repeats another control point, and counts once.", names=quoted(repeats))] if repeats else []

    if geoid:
        zeta = zeta - geoid.require_values(geoid.sample(positions), picked(survey.labels, rows))
    if terrain:
        zeta = zeta - terrain(plan)
    weight = survey.weight[rows][kept]
    index = np.full(len(survey.zeta), -1)
    index[rows] = place
    control = Control(plan[kept], zeta[kept], weight / weight.mean(), sigma, prior_for(sigma, geoid, terrain), terrain)
    return Selection(frame, control, rows[kept], index, plan_of(frame, survey.positions), warnings)


def prior_for(sigma: float, geoid: Geoid | None, terrain: PlanGrid | None) -> Prior:
    return Prior.usual(sigma, bool(geoid or terrain), geoid is None or geoid.may_tilt, bool(geoid))
