"""The geoid and the terrain of a run: the user's rasters, or EGM2008."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np
from qgis.core import QgsProcessingParameterEnum

from ...formats.zeta import egm2008
from ...formats.zeta.dem import read_dem
from ...formats.zeta.rasters import read_geoid
from ...geodesy.arrays import Array
from ...geodesy.errors import UserError
from ...geodesy.positions import Positions
from ...geodesy.status import CONTROL
from ...geodesy.zeta.geoid import Geoid
from ...geodesy.zeta.reduction import on_datum_of_heights, speaks_against
from ...geodesy.zeta.surface import AUTOMATIC, COLLOCATION
from ...geodesy.zeta.survey import Survey, select_control
from ...geodesy.zeta.terrain import CELLS_PER_WAVE, WITHOUT_GEOID, PlanGrid, terrain_effect
from ...i18n import tr
from ...layers.crs import proj_folders, system_of
from ..base import parameters as p
from ..base.job import Job

WHERE_IT_HELPS, ALWAYS, NEVER = range(3)  # the choices of GLOBAL_GEOID
_CLEAR_M = 4.0
_KEPT, _MARGIN, _BARE_MARGIN = 10e3, 25e3, 60e3  # of the DEM, in metres: saved; read on a geoid; read with none


def global_geoid_parameter(help: str, default: int) -> Any:
    options = [tr("Automatic"), tr("Always"), tr("Never")]
    return p.added(
        p.described(QgsProcessingParameterEnum("GLOBAL_GEOID", tr("Use EGM2008"), options, defaultValue=default), help)
    )


def find_egm2008(job: Job, positions: Positions, known: Positions, zeta: Array, required: bool = False) -> Geoid | None:
    """Over `positions`, on the ellipsoid that the `known` points' ζ shows."""
    geoid = egm2008.egm2008(positions, proj_folders())
    if geoid is None and required:
        raise UserError("{reason}", reason=egm2008.where_to_get_it())
    if geoid is None:
        job.info(egm2008.where_to_get_it())
        return None
    return _on_datum(job, geoid, known, zeta)


def choose_geoid(job: Job, survey: Survey, method: str, sigma: float) -> Geoid | None:
    control, choice = survey.role == CONTROL, job.choice("GLOBAL_GEOID")
    known = survey.positions[control], survey.zeta[control]
    if not control.any():
        return None
    if job.given("GEOID"):
        source, crs = _raster(
            job,
            "GEOID",
            survey,
            tr("The geoid has no CRS. It was read as longitude and latitude on the points' datum."),
        )
        geoid = read_geoid(source, crs, survey.positions, survey.labels)
        # A method asked for by name keeps the values that a hand computation gives.
        return _on_datum(job, replace(geoid, is_cubic=True), *known) if method in (AUTOMATIC, COLLOCATION) else geoid
    if choice == NEVER or (choice == WHERE_IT_HELPS and (method != AUTOMATIC or job.given("TRIANGLE_TABLE"))):
        return None
    found = find_egm2008(job, survey.positions, *known, required=choice == ALWAYS)
    if found and choice == WHERE_IT_HELPS and speaks_against(survey, sigma, found):
        job.info(tr("EGM2008 was not used: the benchmarks fit clearly better without it."))
        return None
    return found


def choose_terrain(job: Job, survey: Survey, geoid: Geoid | None) -> PlanGrid | None:
    if not job.given("DEM"):
        return None
    source, crs = _raster(
        job, "DEM", survey, tr("The DEM has no CRS. It was read as longitude and latitude on the points' datum.")
    )
    chosen = select_control(survey, 1.0, least=1)
    kept = max(_KEPT, 0.08 * float(np.ptp(chosen.plan, axis=0).max()))
    margin = max(kept, _MARGIN if geoid else _BARE_MARGIN)
    dem = read_dem(source, crs, chosen.frame, chosen.plan, margin, survey.labels, survey.positions.h - survey.zeta)
    job.warn(*dem.warnings)
    wavelength = CELLS_PER_WAVE * geoid.place.cell_m if geoid else WITHOUT_GEOID
    return terrain_effect(dem.heights, wavelength).cropped(chosen.plan, kept)


def _on_datum(job: Job, geoid: Geoid, known: Positions, zeta: Array) -> Geoid:
    moved = on_datum_of_heights(geoid, known, zeta)
    usual, found = (np.median(np.nan_to_num(each)) for each in (moved.sample(known), zeta))
    if abs(usual) > _CLEAR_M and abs(usual + found) < _CLEAR_M / 2:
        job.doubt(
            tr(
                "ζ is {found:.1f} m where the geoid has {usual:.1f} m. The two heights seem to be swapped.",
                found=found,
                usual=usual,
            )
        )
    if not np.array_equal(moved.values, geoid.values, equal_nan=True):
        job.info(tr("The geoid was carried in 3D onto the ellipsoid of {datum}.", datum=known.datum))
    elif moved is not geoid:
        job.info(
            tr("The geoid is on another datum than the layer, and was used as it is: the heights agree with that best.")
        )
    return moved


def _raster(job: Job, name: str, survey: Survey, no_crs: str) -> tuple[str, str]:
    """Its source, and its CRS as WKT."""
    raster = job.value("RasterLayer", name)
    if raster is None:
        raise UserError("The layer for {name} could not be opened. Choose it again.", name=name)
    system = system_of(raster.crs())
    if system is None:
        job.warn(no_crs)
    return raster.source(), (system or survey.positions.datum).wkt
