"""Levels of significance, and error ellipses."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .arrays import MM, Array

CHI2_2D_95 = -2 * np.log(0.05)  # 5.99: chi-square with two degrees of freedom
NORMAL_95 = 1.959964
NORMAL_999 = 3.290527
# The chance of flagging anything in a sound network. Further flags need stronger evidence than the first.
FIRST_ALPHA, FURTHER_ALPHA = 0.005, 0.001
SMALLEST_BLUNDER = 0.002  # metres; keeps rounding in near-perfect data from being flagged
KNOWN_DOF = 1_000_000  # of a variance that is stated, not estimated
POWER, POWER_Z = 0.8, 0.841621  # an error is called detectable where it is found this often
GROSS_MM = 50.0  # a check that would miss this much has checked nothing
USUAL_DEFLECTION_SEC = 10.0  # the slope of ζ, where nothing measures it


def fisher(size: int, dof: float, alpha: float) -> float:
    """The value that Fisher's F exceeds with a chance of `alpha`."""
    from scipy.special import fdtri

    return float(fdtri(size, dof, 1 - alpha))


def widening(size: int, dof: float) -> float:
    """How much wider a 95 % region in `size` dimensions is, when `dof` degrees of freedom estimate its variance."""
    from scipy.special import chdtri

    return float(np.sqrt(size * fisher(size, dof, 0.05) / chdtri(size, 0.05))) if dof else 1.0


def detectable(size: int, dof: float, alpha: float, power_z: float = POWER_Z) -> float:
    """The bias, in standard errors, that Fisher's test finds with `POWER`, or another. A normal approximation."""
    critical = size * fisher(size, dof, alpha)
    return float(np.sqrt(critical) * (1 - 1 / (4 * dof)) + power_z * np.sqrt(1 + critical / (2 * dof)))


@dataclass(frozen=True)
class Ellipses:
    """Semi-axes at 95 %, and the azimuth of the major axis in [0, 180)."""

    major_mm: Array
    minor_mm: Array
    azimuth: Array


def ellipses(covariance: Array) -> Ellipses:
    """From 2 × 2 covariances of north and east, in m²."""
    nn, ne, ee = covariance[:, 0, 0], covariance[:, 0, 1], covariance[:, 1, 1]
    mean, spread = (nn + ee) / 2, np.hypot((nn - ee) / 2, ne)
    major, minor = (MM * np.sqrt(CHI2_2D_95 * np.maximum(mean + sign * spread, 0)) for sign in (1, -1))
    return Ellipses(major, minor, np.degrees(np.arctan2(2 * ne, nn - ee)) / 2 % 180)
