"""Fitting a site grid to design coordinates."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...i18n import tr
from ..arrays import MM, Array
from ..positions import Positions
from ..statistics import fisher
from ..status import CHECK, CONTROL, NEW, OK, roles, worse
from .calibration import Calibration, Pairs, calibrate, require_enough
from .site_grid import SiteGrid, plane_coordinates
from .topocentric import Frame, width_warnings
from .transformations import HEIGHT_SHIFT, RIGID_2D, SIMILARITY_2D, Model, Transformation

ODD_SCALE_PPM = 100.0
LEAST_SCALE_PPM = 9.0  # the 0.9 mm that an error budget of 3 mm spares, in 100 m
CRS_LIMIT_MM = 1.0


@dataclass(frozen=True)
class Settings:
    site_height: float | None = None
    fix_scale: bool = False
    tangent_plane: bool = False
    vertical: Model = HEIGHT_SHIFT
    tolerance_mm: float | None = None


@dataclass(frozen=True)
class SiteFit:
    grid: SiteGrid
    plan: Calibration
    height: Calibration | None
    site_n: Array
    site_e: Array
    site_h: Array
    role: Array
    dn_mm: Array
    de_mm: Array
    dp_mm: Array
    dh_mm: Array
    loo_mm: Array
    loo_h_mm: Array
    sd_mm: Array
    sd_h_mm: Array
    outside: Array
    outlier: Array
    status: Array
    wkt: str
    prj: str
    crs_error_mm: float
    warnings: list[str]

    @property
    def scale_ppm(self) -> float:
        return 1e6 * (self.grid.plan.scale - 1)

    @property
    def scale_matters(self) -> bool:
        """Whether the scale is odd, or is both real and large enough to spoil setting out."""
        fit, size = self.plan.review.fit, abs(self.scale_ppm)
        is_real = fit.dof > 0 and size > 1e6 * fit.errors[-1] * np.sqrt(fisher(1, fit.dof, 0.01))
        return bool(size > (LEAST_SCALE_PPM if is_real else ODD_SCALE_PPM if fit.dof < 3 else 5 * ODD_SCALE_PPM))


def fit_site_grid(positions: Positions, design: Pairs, settings: Settings) -> SiteFit:
    """`design.known` holds north, east and levelled height, any of which may be NaN."""
    in_plan = replace(design, known=design.known[:, 1::-1])
    model = RIGID_2D if settings.fix_scale else SIMILARITY_2D
    require_enough(model, in_plan)
    common = positions[in_plan.control]
    site_height = float(common.h.mean()) if settings.site_height is None else settings.site_height
    centre = Frame.at_centroid(common)
    # PROJ rounds an angle that is almost round when it writes a CRS, which would move the origin by a millimetre.
    frame = Frame(centre.datum, round(centre.lat, 6), round(centre.lon, 6), site_height)
    local = plane_coordinates(frame, positions, settings.tangent_plane)
    plan = calibrate(model, local, in_plan, settings.tolerance_mm)

    in_height = replace(design, known=design.known[:, 2:] - positions.h[:, None])
    height = calibrate(settings.vertical, local, in_height, settings.tolerance_mm) if in_height.control.any() else None
    vertical: Transformation | None = height.review.fit.transformation if height else None
    grid = SiteGrid(frame, settings.tangent_plane, plan.review.fit.transformation, vertical)
    site_n, site_e, site_h = grid.forward(positions).T
    wkt, prj = grid.crs()
    crs_error_mm = grid.crs_error_mm(wkt, positions)

    none = np.full(len(positions), np.nan)
    parts = [plan, height] if height else [plan]
    is_common = np.any([np.isin(part.role, (CONTROL, CHECK)) for part in parts], axis=0)
    de_mm, dn_mm = MM * plan.review.deviations.T
    return SiteFit(
        grid=grid,
        plan=plan,
        height=height,
        site_n=site_n,
        site_e=site_e,
        site_h=site_h,
        role=roles(is_common, design.is_check, design.is_excluded),
        dn_mm=dn_mm,
        de_mm=de_mm,
        dp_mm=np.hypot(dn_mm, de_mm),
        dh_mm=MM * height.review.deviations[:, 0] if height else none,
        loo_mm=plan.review.loo_mm,
        loo_h_mm=height.review.loo_mm if height else none,
        sd_mm=plan.review.sd_mm,
        sd_h_mm=height.review.sd_mm if height else none,
        outside=plan.outside,
        outlier=np.where(is_common, np.any([part.review.judged.blunder for part in parts], axis=0), np.nan),
        status=_status(plan, height),
        wkt=wkt,
        prj=prj,
        crs_error_mm=crs_error_mm,
        warnings=[
            *(warning for part in parts for warning in part.warnings),
            *width_warnings(frame, float(np.hypot(*local.T).max())),
            *_warnings(crs_error_mm),
        ],
    )


def _status(plan: Calibration, height: Calibration | None) -> Array:
    both = worse(plan.status, height.status) if height else plan.status
    # A good height does not vouch for a position that nothing checks.
    return np.where((plan.role != NEW) & (both == OK), plan.status, both)


def _warnings(crs_error_mm: float) -> list[str]:
    warnings = []
    if crs_error_mm > CRS_LIMIT_MM:
        warnings.append(
            tr(
                "The exported CRS departs from the grid by up to {error:.1f} mm on this site. → Use it for "
                "drawings, and the grid file or the pipeline for coordinates.",
                error=crs_error_mm,
            )
        )
    return warnings
