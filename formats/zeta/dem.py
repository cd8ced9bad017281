"""A terrain model, resampled onto a ζ model's plan."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from ...geodesy.arrays import Array, picked
from ...geodesy.errors import UserError, quoted
from ...geodesy.frames.topocentric import Frame
from ...geodesy.proj import projected_crs
from ...geodesy.zeta.terrain import PlanGrid
from ...i18n import tr
from ..gdal_calls import gdal_faults
from ..tables.headers import FOOT, US_FOOT

_CELL, _MOST_CELLS = 400.0, 1500  # metres, and a side
_LOWEST, _HIGHEST = -11_000.0, 9000.0
_BLANKS = (-9999.0, -999.0)


@dataclass(frozen=True)
class Dem:
    heights: PlanGrid
    warnings: list[str]


def read_dem(
    path: str, crs: str, frame: Frame, plan: Array, margin: float, labels: Sequence[str], levelled: Array
) -> Dem:
    """Over the points at `plan` and a margin. Their `levelled` heights, or NaN, are there to tell feet from metres."""
    name = Path(path).name
    low, high = plan.min(axis=0) - margin, plan.max(axis=0) + margin
    cell = max(_CELL, float((high - low).max()) / _MOST_CELLS)
    shape = np.ceil((high - low) / cell).astype(int)
    bounds = [low[1], high[0] - shape[0] * cell, low[1] + shape[1] * cell, high[0]]
    target = projected_crs(frame.datum, "plan", f"+proj=ortho +lat_0={frame.lat!r} +lon_0={frame.lon!r}")[0]

    def unreadable(reason: str) -> UserError:
        return UserError("The DEM '{name}' cannot be read: {reason}. Save it as a GeoTIFF.", name=name, reason=reason)

    with gdal_faults(unreadable) as gdal:
        source = gdal.Translate("", path, format="VRT", bandList=[1])
        band = gdal.Open(path)
        scale, offset, unit = _unit_of(band.GetRasterBand(1))

        def warped(resampling: str) -> Array:
            options = {
                "srcSRS": crs,
                "dstSRS": target,
                "outputBounds": bounds,
                "width": int(shape[1]),
                "height": int(shape[0]),
            }
            done = gdal.Warp(
                "",
                source,
                format="MEM",
                outputType=gdal.GDT_Float64,
                dstNodata=np.nan,
                resampleAlg=resampling,
                **options,
            )
            return np.frombuffer(done.GetRasterBand(1).ReadRaster(), float).reshape(shape)

        raw, least = warped("bilinear"), warped("min")
    values = (raw * scale + offset) * unit
    impossible = np.isin(least, _BLANKS) | (least * scale + offset < _LOWEST / unit) | (values > _HIGHEST)
    if impossible.any():
        raise UserError(
            "The DEM '{name}' has heights such as {value:g}. If that marks a hole, set it as the file's no-data "
            "value; if the heights are in feet, convert them to metres.",
            name=name,
            value=least[impossible][0],
        )
    corner = np.array([high[0] - cell / 2, low[1] + cell / 2])
    at_points = values[tuple(np.round((plan - corner) * [-1, 1] / cell).astype(int).T)]
    if np.isnan(at_points).any():
        raise UserError(
            "The DEM '{name}' does not cover {names}, or has a hole there. Check its CRS and extent, "
            "or fit without it.",
            name=name,
            names=quoted(picked(labels, np.isnan(at_points)), 8),
        )
    _refuse_feet(name, at_points, levelled)
    warnings = [tr("The DEM '{name}' is in feet, and was converted.", name=name)] * (unit != 1)
    return Dem(
        PlanGrid(name, corner, cell, np.maximum(_filled(values), 0)), warnings + _holes(name, values, cell, margin)
    )


def _unit_of(band: Any) -> tuple[float, float, float]:
    word = band.GetUnitType().lower()
    unit = (US_FOOT if "us" in word else FOOT) if "ft" in word or "foot" in word or "feet" in word else 1.0
    return band.GetScale() or 1.0, band.GetOffset() or 0.0, unit


def _refuse_feet(name: str, dem: Array, levelled: Array) -> None:
    """A benchmark in a valley lies under a coarse DEM too, but not all by the same ratio."""
    ratios = (dem / np.where(levelled > 30, levelled, np.nan))[levelled > 30] * FOOT
    if (
        len(ratios) >= 3
        and 0.85 < np.median(ratios) < 1.7
        and np.mean(ratios > 0.75) >= 0.85
        and np.mean(ratios < 1.3) >= 0.35
    ):
        raise UserError(
            "The DEM '{name}' is {ratio:.1f} times as high as the benchmarks, so it seems to be in feet. "
            "Convert it to metres.",
            name=name,
            ratio=np.median(ratios) / FOOT,
        )


def _filled(values: Array) -> Array:
    from scipy.ndimage import distance_transform_edt

    return np.asarray(
        values[tuple(distance_transform_edt(np.isnan(values), return_distances=False, return_indices=True))]
    )


def _holes(name: str, values: Array, cell: float, margin: float) -> list[str]:
    """Only those within 10 km of the points' bounding box matter enough to mention."""
    border = int(max(margin - 10e3, 0) / cell)
    share = np.isnan(values[border : len(values) - border, border : values.shape[1] - border]).mean()
    if not share:
        return []
    return [
        tr(
            "The DEM '{name}' has no data over {share:.2g} % of the site and the 10 km round it. The nearest height "
            "was used there, so the terrain's effect is less sure.",
            name=name,
            share=100 * share,
        )
    ]
