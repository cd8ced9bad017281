"""Computed distances against measured ones, and points against known ones."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import MM, Array, quotient
from ..positions import Positions, rotation
from ..status import exceeds, judge


@dataclass(frozen=True)
class Distances:
    distance: Array
    computed: Array
    ds_mm: Array
    sd_mm: Array
    ratio: Array
    status: Array


def check_distances(
    starts: Array, ends: Array, measured: Array, edm_mm: float, edm_ppm: float, min_ratio: float | None
) -> Distances:
    """A side warns beyond twice the EDM's standard error. It fails below `min_ratio`, or else beyond three times."""
    computed = np.linalg.norm(ends - starts, axis=1)
    ds_mm = MM * (measured - computed)
    sd_mm = edm_mm + edm_ppm * measured / 1000
    failed = exceeds(ds_mm, MM * measured / min_ratio if min_ratio else 3 * sd_mm)
    status = judge(np.isfinite(ds_mm), failed, exceeds(ds_mm, 2 * sd_mm))
    return Distances(measured, computed, ds_mm, sd_mm, quotient(MM * measured, np.abs(ds_mm)), status)


@dataclass(frozen=True)
class Deviations:
    dn_mm: Array
    de_mm: Array
    du_mm: Array
    dp_mm: Array
    status: Array


def compare_points(north_east_up: Array, tolerance_mm: float | None) -> Deviations:
    """From known minus computed, in metres. The tolerance holds in plan and in height separately."""
    dn_mm, de_mm, du_mm = MM * north_east_up.T
    dp_mm = np.hypot(dn_mm, de_mm)
    checked = (np.isfinite(dp_mm) | np.isfinite(du_mm)) & (tolerance_mm is not None)
    return Deviations(dn_mm, de_mm, du_mm, dp_mm, judge(checked, exceeds(np.fmax(dp_mm, np.abs(du_mm)), tolerance_mm)))


def to_local_axes(at: Positions, geocentric: Array) -> Array:
    """Geocentric vectors as north, east and up, each at its own point."""
    return np.asarray(np.einsum("nij,nj->ni", rotation(at.lat, at.lon), geocentric))


def plan_offsets(points: Positions, known: Positions) -> Array:
    """Metres north and east from each point to its known place, whatever their heights."""
    height = np.nan_to_num(known.h)
    return to_local_axes(known, known.at_height(height).ecef - points.at_height(height).ecef)[:, :2]
