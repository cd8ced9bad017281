"""Computed distances against measured ones, and points against known ones."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import MM, Array, quotient
from ..positions import Positions, rotation
from ..statistics import POWER_Z
from ..status import exceeds, judge

_FALSE_ALARMS = 0.02  # the chance that any of a job's sound sides fails
_SCALE_CRITICAL = 4.5  # wide, because sides that share a point share its error


@dataclass(frozen=True)
class Distances:
    distance: Array
    computed: Array
    ds_mm: Array
    sd_mm: Array
    ratio: Array
    status: Array
    critical: float  # in standard errors
    unseen_mm: Array
    coarse: Array
    scale_ppm: float
    scale_is_significant: bool


def check_distances(
    starts: Array, ends: Array, measured: Array, variance_mm: Array, edm: tuple[float, float], min_ratio: float | None
) -> Distances:
    """`variance_mm` is that of the two ends together, north and east. `edm` is millimetres and ppm.

    A side warns beyond two standard errors. It fails below `min_ratio`, or else beyond three: more among many sides.
    """
    from scipy.special import ndtri

    computed = np.linalg.norm(ends - starts, axis=1)
    ds_mm, rows = MM * (measured - computed), np.isfinite(measured)
    along = np.nan_to_num(quotient((ends - starts) ** 2, computed[:, None] ** 2), nan=0.5)
    sd_mm = np.sqrt((edm[0] + edm[1] * measured / 1000) ** 2 + np.sum(along * variance_mm, axis=1))
    critical = max(3.0, -float(ndtri(_FALSE_ALARMS / (2 * rows.sum()))))
    limit_mm = MM * measured / min_ratio if min_ratio else critical * sd_mm
    coarse = 2 * sd_mm > limit_mm
    weight = 1 / np.maximum(sd_mm[rows], 1e-6) ** 2
    strength = np.sum(weight * measured[rows] ** 2)
    scale = np.sum(weight * measured[rows] * ds_mm[rows]) / strength
    return Distances(
        distance=measured,
        computed=computed,
        ds_mm=ds_mm,
        sd_mm=sd_mm,
        ratio=quotient(MM * measured, np.abs(ds_mm)),
        status=judge(rows, exceeds(ds_mm, limit_mm), exceeds(ds_mm, 2 * sd_mm) | coarse),
        critical=critical,
        unseen_mm=limit_mm + POWER_Z * sd_mm,
        coarse=coarse,
        scale_ppm=float(1000 * scale),
        scale_is_significant=bool(abs(scale) * np.sqrt(strength) > _SCALE_CRITICAL),
    )


@dataclass(frozen=True)
class Deviations:
    dn_mm: Array
    de_mm: Array
    du_mm: Array
    dp_mm: Array
    status: Array


def compare_points(north_east_up: Array, tolerance_mm: float | None, has_heights: bool) -> Deviations:
    """From known minus computed, in metres. The tolerance holds in plan and in height separately.

    Where either layer `has_heights`, a point whose height was not compared cannot be ok.
    """
    dn_mm, de_mm, du_mm = MM * north_east_up.T
    dp_mm = np.hypot(dn_mm, de_mm)
    checked = (np.isfinite(dp_mm) | np.isfinite(du_mm)) & (tolerance_mm is not None)
    failed = exceeds(np.fmax(dp_mm, np.abs(du_mm)), tolerance_mm)
    partial = np.isnan(dp_mm) | (np.isnan(du_mm) & has_heights)
    return Deviations(dn_mm, de_mm, du_mm, dp_mm, judge(checked, failed, partial))


def to_local_axes(at: Positions, geocentric: Array) -> Array:
    """Geocentric vectors as north, east and up, each at its own point."""
    return np.asarray(np.einsum("nij,nj->ni", rotation(at.lat, at.lon), geocentric))


def plan_offsets(points: Positions, known: Positions) -> Array:
    """Metres north and east from each point to its known place, whatever their heights."""
    height = np.nan_to_num(known.h)
    return to_local_axes(known, known.at_height(height).ecef - points.at_height(height).ecef)[:, :2]
