"""Circle readings and distances to design points, on a floor that may be tilted."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import MM, Array, azimuth, circle


@dataclass(frozen=True)
class Budget:
    """The allowed relative error of two marks, shared out.

    Tilt and the station may each add half the setting-out error m, so a mark's error squared is 1.5 m².
    """

    relative_mm: float

    @property
    def mark_mm(self) -> float:
        return float(self.relative_mm / np.sqrt(2))

    @property
    def setting_out_mm(self) -> float:
        return float(self.mark_mm / np.sqrt(1.5))

    @property
    def tilt_mm(self) -> float:
        return self.setting_out_mm / 2

    def tilt_limit_min(self, distance: float) -> float:
        """The tilt, in arc minutes, above which a sight this long must be corrected."""
        return float(60 * np.degrees(np.arccos(distance / (distance + self.tilt_mm / MM))))


USUAL_BUDGET = Budget(3.0)


@dataclass(frozen=True)
class Setup:
    """Without `tilt_azimuth`, every sight is taken to run along the steepest slope."""

    north: float
    east: float
    orientation_deg: float
    tilt_min: float = 0.0
    tilt_azimuth: float | None = None
    scale: float = 1.0  # grid over ground, where the sheet is to give ground lengths


@dataclass(frozen=True)
class Stakeout:
    direction: Array
    dms: list[str]
    distance: Array
    floor_dist: Array
    corr_mm: Array
    needed: Array
    tilt_limit_min: float
    seems_swapped: bool  # the station would stand among the points with its north and east exchanged


def stake_out(design: Array, setup: Setup, budget: Budget) -> Stakeout:
    north, east = (design - [setup.north, setup.east]).T
    bearing, distance = azimuth(north, east), np.hypot(north, east) / setup.scale
    slope = np.tan(np.radians(setup.tilt_min / 60))
    if setup.tilt_azimuth is not None:
        slope = slope * np.cos(np.radians(np.nan_to_num(bearing) - setup.tilt_azimuth))
    floor_dist = distance * np.hypot(1, slope)
    corr_mm = MM * (floor_dist - distance)
    direction = circle(bearing - setup.orientation_deg)
    seems_swapped = bool(distance.min() > max(100, 3 * np.hypot(*(design - [setup.east, setup.north]).T).max()))
    limit = budget.tilt_limit_min(float(distance.max()))
    return Stakeout(
        direction,
        list(map(dms, direction)),
        distance,
        floor_dist,
        corr_mm,
        corr_mm > budget.tilt_mm,
        limit,
        seems_swapped,
    )


def dms(degrees: float) -> str:
    """To a tenth of a second, rounded as a whole so that it never shows 60″."""
    if math.isnan(degrees):
        return ""
    minutes, tenths = divmod(round(degrees * 36_000) % (360 * 36_000), 600)
    return f"{minutes // 60}°{minutes % 60:02}'{tenths / 10:04.1f}\""
