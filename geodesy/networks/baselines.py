"""An adjusted GNSS network in a surveyor's terms: north, east and up, ellipses, and relative precision."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import MM, Array, quotient
from ..positions import Positions, rotation
from ..proj import Datum
from ..statistics import Ellipses, ellipses
from .adjustment import Adjustment
from .sides import Sides, describe_sides, first_of_each

UPPER_TRIANGLE = np.triu_indices(3)  # xx, xy, xz, yy, yz, zz


def covariances(terms: Array, vectors: Array, sigma_mm: float, sigma_ppm: float) -> Array:
    """Matrices from six terms a row. A row of NaN gets σ = mm + ppm on each axis."""
    matrices = np.zeros((len(terms), 3, 3))
    rows, columns = UPPER_TRIANGLE
    matrices[:, rows, columns] = matrices[:, columns, rows] = terms
    sigma = sigma_mm / MM + sigma_ppm * 1e-6 * np.linalg.norm(vectors, axis=1)
    return np.where(np.isnan(matrices), np.multiply.outer(sigma**2, np.eye(3)), matrices)


@dataclass(frozen=True)
class Stations:
    """Rows are stations, or baselines from `residual_mm` on. Errors are scaled by σ₀; ellipses by Fisher's too."""

    positions: Positions
    sd_xyz_mm: Array
    sd_neu_mm: Array
    ellipses: Ellipses
    moved_mm: Array  # given minus adjusted, at the control
    residual_mm: Array  # north, east and up
    length: Array
    sd_mm: Array  # of the adjusted length
    ratio: Array
    sides: Sides


def describe_stations(adjustment: Adjustment, datum: Datum) -> Stations:
    network, solution = adjustment.network, adjustment.solution
    positions = Positions.from_ecef(datum, solution.coordinates)
    axes = rotation(positions.lat, positions.lon)
    geocentric = solution.variance_factor * solution.cofactors
    local = axes @ geocentric @ axes.swapaxes(1, 2)
    vectors = network.observed - solution.residuals
    length = np.linalg.norm(vectors, axis=1)
    along = quotient(vectors, length[:, None])
    variance = solution.variance_factor * np.einsum("ni,nij,nj->n", along, solution.difference_cofactors, along)
    sd_mm = _millimetres(variance)
    rows = first_of_each(network.start, network.end, adjustment.used)
    at_start = axes[network.start[rows]]
    return Stations(
        positions=positions,
        sd_xyz_mm=_millimetres(np.diagonal(geocentric, axis1=1, axis2=2)),
        sd_neu_mm=_millimetres(np.diagonal(local, axis1=1, axis2=2)),
        ellipses=ellipses(adjustment.variance_for_95(2) * axes @ solution.cofactors @ axes.swapaxes(1, 2)),
        moved_mm=MM * np.einsum("nij,nj->ni", axes, adjustment.given - solution.coordinates),
        residual_mm=MM * np.einsum("nij,nj->ni", axes[network.start], solution.residuals),
        length=length,
        sd_mm=sd_mm,
        ratio=quotient(MM * length, sd_mm),
        sides=describe_sides(
            network.start[rows],
            network.end[rows],
            np.einsum("nij,nj->ni", at_start, vectors[rows]),
            at_start @ solution.difference_cofactors[rows] @ at_start.swapaxes(1, 2),
            solution.variance_factor,
            adjustment.variance_for_95(2),
        ),
    )


def _millimetres(variance: Array) -> Array:
    return MM * np.sqrt(np.maximum(variance, 0))
