"""The lean of check points plumbed up a structure, and the shift and twist of each floor."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...i18n import mark, tr
from ..arrays import ARCSEC, MM, Array, azimuth, picked, quotient, turned
from ..frames.site_grid import SiteGrid
from ..frames.topocentric import Frame
from ..positions import Positions, rotation
from ..rigid import shift_and_twist
from ..statistics import CHI2_2D_95
from ..status import exceeds, judge
from .cycles import Cycles

# The standard error to which a lean must be measured, per metre of rise. It is not the allowed lean.
STRUCTURES = (
    (mark("High-rise building"), 0.00005),
    (mark("Chimney"), 0.00025),
    (mark("Silo or tank"), 0.0005),
    (mark("TV tower or mast"), 0.00005),
)
LEAST_RISE = 0.5  # metres; below it, a lean per metre of rise means nothing
FRAME_DRIFT_MM = 1.0


@dataclass(frozen=True)
class Settings:
    base_epoch: str = ""
    origin_name: str = ""
    deflection_sec: tuple[float, float] = (0.0, 0.0)
    deflection_sd_sec: tuple[float, float] = (0.0, 0.0)
    own_normal: bool = False
    grid: SiteGrid | None = None  # whose axes the leans follow
    structure: int = 0
    allowed_ratio: float | None = None
    allowed_mm: float | None = None

    def allowance_mm(self, rise: Array) -> Array:
        """The allowed lean at each rise; NaN where there is none."""
        by_ratio = np.where(np.abs(rise) >= LEAST_RISE, MM * np.abs(rise) / (self.allowed_ratio or np.nan), np.nan)
        return np.fmin(by_ratio, self.allowed_mm or np.nan)


@dataclass(frozen=True)
class Floors:
    epoch: list[str]
    centre: Positions
    n_points: Array
    rise: Array
    dn_mm: Array
    de_mm: Array
    dp_mm: Array
    twist_sec: Array


@dataclass(frozen=True)
class Leans:
    frame: Frame
    base_epoch: str
    north_azimuth: float  # of the axes that the leans follow
    partner: Array
    north: Array
    east: Array
    up: Array
    rise: Array
    dn_mm: Array
    de_mm: Array
    dp_mm: Array
    azimuth: Array
    tilt_sec: Array
    ratio: Array
    sd_mm: Array
    need_mm: Array
    allow_mm: Array
    adequate: Array
    coarse: Array  # for the structure, or for the allowed lean
    signif: Array
    status: Array
    floors: Floors
    drift_matters: bool  # the verticals' divergence, against the allowed lean
    warnings: list[str]


def verticality(positions: Positions, cycles: Cycles, sigma_mm: Array, settings: Settings) -> Leans:
    """`sigma_mm` holds the standard errors of north and east, a row a point."""
    base = cycles.find(settings.base_epoch) if settings.base_epoch else _lowest(positions, cycles)
    base_rows, base_names = cycles.index(base)
    if settings.origin_name:
        frame = Frame.at(positions, base_rows[base_names.first(settings.origin_name)])
    else:
        frame = Frame.at_centroid(positions[base_rows])
    partner = cycles.partners(base)
    paired = partner >= 0
    north_azimuth, note = settings.grid.north_azimuth(frame) if settings.grid else (0.0, "")
    warnings = [note]

    local = frame.to_local(positions)
    change = local - local[partner]
    own_axes = rotation(positions.lat[partner], positions.lon[partner])
    own_change = np.einsum("nij,nj->ni", own_axes, positions.ecef - positions.ecef[partner])
    change = own_change if settings.own_normal else change
    drift_mm = MM * np.hypot(*(change - own_change)[:, :2].T)
    warnings += _frame_drift(drift_mm[paired].max())
    change[~paired] = np.nan
    rise = change[:, 2]
    lean = change[:, :2] - np.outer(rise, settings.deflection_sec) / ARCSEC
    variance = sigma_mm**2 + sigma_mm[partner] ** 2 + (MM * np.outer(rise, settings.deflection_sd_sec) / ARCSEC) ** 2

    dn_mm, de_mm = MM * turned(lean, north_azimuth).T
    dp_mm = np.hypot(dn_mm, de_mm)
    height = np.where(np.abs(rise) >= LEAST_RISE, np.abs(rise), np.nan)
    sd_mm = np.sqrt(variance.max(axis=1))
    need_mm = MM * height * STRUCTURES[settings.structure][1]
    allow_mm = np.where(paired, settings.allowance_mm(rise), np.nan)
    inadequate = exceeds(sd_mm, need_mm)
    coarse = inadequate | exceeds(2 * sd_mm, allow_mm)
    return Leans(
        frame=frame,
        base_epoch=cycles.order[base],
        north_azimuth=north_azimuth,
        partner=partner,
        north=local[:, 0],
        east=local[:, 1],
        up=local[:, 2],
        rise=rise,
        dn_mm=dn_mm,
        de_mm=de_mm,
        dp_mm=dp_mm,
        azimuth=azimuth(dn_mm, de_mm),
        tilt_sec=ARCSEC * np.arctan2(dp_mm, MM * height),
        ratio=quotient(MM * height, dp_mm),
        sd_mm=sd_mm,
        need_mm=need_mm,
        allow_mm=allow_mm,
        adequate=np.where(np.isnan(need_mm), np.nan, ~inadequate),
        coarse=coarse,
        signif=np.where(paired, np.sum(quotient((MM * lean) ** 2, variance), axis=1) > CHI2_2D_95, np.nan),
        status=judge(np.isfinite(allow_mm), exceeds(dp_mm, allow_mm), coarse),
        floors=_floors(cycles, frame, local, partner, np.column_stack([dn_mm, de_mm]) / MM, rise, north_azimuth),
        drift_matters=bool(exceeds(10 * drift_mm, allow_mm).any()),
        warnings=warnings,
    )


def _lowest(positions: Positions, cycles: Cycles) -> int:
    """The lowest floor; the earliest cycle where several measured it."""
    heights = np.array([np.median(positions.h[cycles.cycle == cycle]) for cycle in range(len(cycles.order))])
    return int(np.argmax(heights < heights.min() + LEAST_RISE))


def _frame_drift(drift_mm: float) -> list[str]:
    if drift_mm <= FRAME_DRIFT_MM:
        return []
    return [
        tr(
            "The points are far enough from the origin for their verticals to diverge: that adds up to "
            "{drift:.1f} mm to a lean. → Tick 'Each point on its own vertical' to remove it.",
            drift=drift_mm,
        )
    ]


def _floors(
    cycles: Cycles, frame: Frame, local: Array, partner: Array, lean: Array, rise: Array, north_azimuth: float
) -> Floors:
    measured = np.unique(cycles.cycle[partner >= 0])
    groups = [np.flatnonzero((cycles.cycle == cycle) & (partner >= 0)) for cycle in measured]
    plan = turned(local[:, :2], north_azimuth)
    shifts, twists = zip(*(shift_and_twist(plan[partner[rows]], lean[rows]) for rows in groups))
    dn_mm, de_mm = MM * np.array(shifts).T
    return Floors(
        epoch=picked(cycles.order, measured),
        centre=frame.from_local(np.array([local[rows].mean(axis=0) for rows in groups])),
        n_points=np.array([len(rows) for rows in groups]),
        rise=np.array([rise[rows].mean() for rows in groups]),
        dn_mm=dn_mm,
        de_mm=de_mm,
        dp_mm=np.hypot(dn_mm, de_mm),
        twist_sec=np.array(twists),
    )
