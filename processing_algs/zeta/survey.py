"""Reading a GPS-levelling survey from a layer."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...geodesy.arrays import MM, picked
from ...geodesy.errors import quoted
from ...geodesy.zeta.survey import Survey
from ...i18n import tr
from ...layers.points import Points
from ..base import parameters as p
from ..base.job import Job
from ..base.roles import Roles, read_roles, role_parameters

_AGREEMENT_MM = 2.0  # three values each rounded to a millimetre


def survey_parameters(sigma_help: str) -> list[Any]:
    return [
        *p.points(tr("Points with h_ell and h_level, or with zeta. Those with no levelled height are new points.")),
        p.column("LEVEL_FIELD", tr("Levelled height field"), "h_level"),
        p.column("ZETA_FIELD", tr("ζ field"), "zeta"),
        *role_parameters(),
        *p.advanced(
            p.field(
                "CHECK_FIELD",
                tr("Field that marks check points"),
                tr("A check point has true, 1, yes, x or check in it."),
            ),
            p.positive("SIGMA_MM", tr("Standard error of each ζ (mm)"), sigma_help, 2),
        ),
        p.weight_field(),
    ]


def read_survey(job: Job, points: Points) -> tuple[Survey, Roles]:
    table, positions = points.table, points.located
    if table.name_field:
        table.index.require_unique()
    level_field, zeta_field = (
        table.find("h_level", job.field("LEVEL_FIELD")),
        table.find("zeta", job.field("ZETA_FIELD")),
    )
    if not level_field and not zeta_field:
        job.column(table, "h_level", "LEVEL_FIELD")  # raises, with the fields to choose from
    stated = table.optional_lengths("zeta", job.field("ZETA_FIELD"))
    levelled = points.lengths(level_field) if level_field else np.full(len(table), np.nan)
    points.require_heights(np.isnan(stated))
    zeta = positions.h - levelled
    if np.isnan(zeta).all() or (job.field("ZETA_FIELD") and not job.field("LEVEL_FIELD")):
        zeta = stated
    else:
        # Beside the two heights a ζ field may be stale, or a receiver's geoid model. It never makes a point control.
        zeta = np.where(np.isnan(positions.h), stated, zeta)
        differ = np.isfinite(stated) & ~(MM * np.abs(zeta - stated) <= _AGREEMENT_MM)
        if differ.any():
            job.warn(
                tr(
                    "Field '{field}' disagrees with ellipsoidal minus levelled height at {names}. The heights "
                    "were used.",
                    field=zeta_field,
                    names=quoted(picked(table.labels, differ), 8),
                )
            )
    roles = read_roles(job, table)
    weights = table.weights(job.field("WEIGHT_FIELD"), np.isfinite(zeta) & ~roles.is_check & ~roles.is_excluded)
    return Survey(positions, table.labels, zeta, roles.is_check, weights, roles.is_excluded), roles
