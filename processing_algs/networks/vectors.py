"""GNSS baselines from a table."""

from __future__ import annotations

import numpy as np

from ...geodesy.arrays import Array, picked
from ...geodesy.errors import quoted
from ...geodesy.networks.baselines import covariances
from ...i18n import tr
from ...layers.tables import LayerTable
from ...results.fields import networks
from ..base.job import Job


def read_vectors(job: Job, table: LayerTable, sigma_mm: float, sigma_ppm: float) -> tuple[Array, Array]:
    vectors = np.column_stack([table.lengths(job.column(table, field.name)) for field in networks.COMPONENTS])
    roles = [field.name for field in networks.COVARIANCE]
    terms = np.full((len(table), 6), np.nan)
    if any(table.find(role, job.field(f"{role.upper()}_FIELD")) for role in roles):
        fields = [job.column(table, role) for role in roles]
        terms = np.column_stack([table.numbers(field, required=False) for field in fields])
        for field, values in zip(fields, terms.T):
            table.refuse(field, np.isnan(values) & np.isfinite(terms).any(axis=1), "")
    lacking = np.isnan(terms).all(axis=1)
    if lacking.any():
        names = quoted(picked(table.labels, lacking), 5)
        job.warn(
            tr("No covariance for {names}: {mm:g} mm + {ppm:g} ppm was used.", names=names, mm=sigma_mm, ppm=sigma_ppm)
        )
    return vectors, covariances(terms, vectors, sigma_mm, sigma_ppm)
