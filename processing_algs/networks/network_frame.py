"""The coordinates that a network is adjusted in: its control, and how sights are reduced onto them."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...geodesy.arrays import Array, matched, picked
from ...geodesy.errors import UserError, quoted
from ...geodesy.frames.site_grid import SiteGrid
from ...geodesy.names import near_misses
from ...geodesy.networks.adjustment import Settings
from ...geodesy.networks.terrestrial import ground
from ...geodesy.networks.terrestrial.solving import Control
from ...geodesy.positions import Positions, from_system
from ...i18n import tr
from ...layers import plane
from ...layers.crs import MapCrs
from ...layers.heights import levelled_heights
from ...layers.points import Points
from ...reports.networks.summaries import system_facts
from ...reports.report import Facts
from ...results.wording import number
from ..base.job import Job
from ..base.saved_inputs import read_grid
from . import adjusting

_BY_CRS, _NONE, _CURVATURE = range(3)  # the choices of REDUCTIONS


@dataclass(frozen=True)
class NetworkFrame:
    """`given` has north, east and levelled height for each row of the control. `zeta` is added for the ellipsoid."""

    control: Points
    given: Array
    grid: SiteGrid | None
    zeta: float
    choice: int

    @classmethod
    def of(cls, job: Job, control: Points) -> NetworkFrame:
        grid = read_grid(job) if job.given("GRID") else None
        given, zeta = coordinates_of(control, grid), job.optional("ZETA")
        frame = cls(control, given, grid, 0.0, job.choice("REDUCTIONS"))
        if frame.is_projected:
            ellipsoidal = control.table.optional_lengths("h_ell")
            if np.isnan(given[:, 2]).all() and np.isfinite(ellipsoidal).any():
                given[:, 2] = ellipsoidal - (zeta or 0)
                job.warn(
                    tr("The control has no levelled heights, so the results are its ellipsoidal heights less ZETA.")
                )
            elif zeta is None and np.isfinite(ellipsoidal - given[:, 2]).any():
                zeta = float(np.nanmean(ellipsoidal - given[:, 2]))
        return replace(frame, zeta=zeta or 0.0)

    @property
    def is_projected(self) -> bool:
        return (
            self.grid is None
            and self.control.is_on_earth
            and self.control.is_plane
            and bool(np.isfinite(self.given[:, 0]).any())
        )

    @property
    def earth(self) -> ground.Placing | None:
        return ground.on_ellipsoid(self.positions) if self.grid or self.is_projected else None

    @property
    def surface(self) -> ground.Placing | None:
        if self.choice == _CURVATURE:
            known = [column[np.isfinite(column)] for column in self.given.T]
            return ground.on_sphere(np.array([each.mean() if len(each) else 0.0 for each in known]))
        return self.earth if self.choice == _BY_CRS else None

    def positions(self, coordinates: Array) -> Positions:
        if self.grid and self.grid.vertical:
            return self.grid.inverse(coordinates)
        if self.grid:  # its heights are not tied to the ellipsoid, so the control stands at the site's height
            usual = np.nanmean(self.given[:, 2]) if np.isfinite(self.given[:, 2]).any() else 0.0
            return self.grid.inverse(coordinates).at_height(coordinates[:, 2] - usual + self.grid.frame.h)
        if self.control.system is None:
            raise RuntimeError("the control has no CRS")
        return from_system(
            self.control.system, coordinates[:, 1::-1] / self.control.unit, coordinates[:, 2] + self.zeta
        )

    def on_map(self, coordinates: Array) -> tuple[MapCrs, Array]:
        if self.grid and self.control.is_on_earth:
            located = self.grid.inverse(np.nan_to_num(coordinates) * [1, 1, np.nan]).at_height(self.grid.frame.h)
            return self.control.map, self.control.map.xy(
                located.on_datum(self.control.located.datum)[0]
            ) + 0 * coordinates[:, :2]
        return self.control.map, coordinates[:, 1::-1] / self.control.unit

    def facts(self) -> Facts:
        facts = system_facts(self.control.system) if self.is_projected and self.control.system else []
        if self.choice == _CURVATURE:
            return [
                *facts,
                (tr("Reductions"), tr("Curvature and refraction. Lengths are true at the control's mean height.")),
            ]
        if self.surface is None:
            return [*facts, (tr("Reductions"), tr("none"))]
        facts.append((tr("Reductions"), tr("For height, the grid's scale, arc to chord, curvature and refraction.")))
        return facts + [(tr("ζ used for them"), number(self.zeta, 2, "m"))] * self.is_projected

    def control_for(self, job: Job, names: list[str], settings: Settings) -> Control:
        table = self.control.table
        rows, stated = table.index.require_unique().match(names), adjusting.stated_datums(table)
        is_given = np.isfinite(self.given)
        if unused := picked(table.names, is_given.any(axis=1) & ~np.isin(np.arange(len(table)), rows)):
            (job.doubt if near_misses(unused, names) else job.warn)(
                tr("Control points that are not in the network: {names}.", names=quoted(unused))
            )
        if not is_given[rows[rows >= 0]].any():
            raise UserError("No control point is in the network. Give a point the same name in both layers.")
        sigma = np.full(self.given.shape, np.inf if settings.free else 0.0)
        if settings.weighted:
            sigma = adjusting.control_sigmas(
                job, table, "neu", is_given & np.isin(np.arange(len(table)), rows)[:, None]
            )
        if {"fixed", "free"} <= set(stated):  # the file's own datum, which no choice describes
            sigma[stated == "fixed"], sigma[stated == "free"] = 0, np.inf
            job.warn(
                tr("As the field datum says, some control points are fixed and the others only orient the network.")
            )
        elif not (settings.free or settings.weighted) and {"free", "weighted"} & set(stated):
            job.doubt(tr("The control was held fixed, though its file says otherwise. → Check DATUM."))
        given = matched(self.given, rows)
        return Control(given, np.where(np.isfinite(given), matched(sigma, rows), np.nan))


def coordinates_of(points: Points, grid: SiteGrid | None) -> Array:
    """North, east and levelled height, or NaN. A list of heights alone has no plan."""
    table, heights = points.table, levelled_heights(points)
    if grid and points.is_on_earth and not table.find("site_n"):
        located = points.located
        site = grid.forward(located.at_height(np.nan_to_num(located.h, nan=grid.frame.h)).on_datum(grid.frame.datum)[0])
        return np.column_stack([site[:, :2], np.where(np.isnan(heights), site[:, 2] + 0 * located.h, heights)])
    if not plane.has_plan(points):
        return np.column_stack([np.full((len(table), 2), np.nan), heights])
    is_projected = points.is_on_earth and points.is_plane and not grid
    order = (plane.GEOMETRY,) if is_projected else (plane.SITE, plane.GRID, plane.GEOMETRY)
    north_east = plane.plane_coordinates(points, order)
    if points.is_on_earth and not points.is_plane and not grid:
        raise UserError(
            "{layer} is in latitude and longitude. Import it on a projected CRS, or choose its site grid in GRID.",
            layer=table.title,
        )
    return np.column_stack([north_east, heights])
