"""A site grid: the topocentric plane at site height, turned and shifted onto the design coordinates."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .. import proj
from ..arrays import MM, Array, half_circle
from ..positions import Positions, mean_radius
from .fitting import fit
from .pipelines import affine_step, numbers
from .topocentric import Frame
from .transformations import SIMILARITY_2D, Transformation

# Any azimuth serves for the projection's centre line, except 0° and 90°, which PROJ treats as special.
_CENTRE_LINE = 45.0
SCALE_PROBE = np.array([[0, 0], [50, 0], [0, 50.0]])  # offsets at which to sample a grid's scale


def plane_coordinates(frame: Frame, positions: Positions, tangent_plane: bool) -> Array:
    """East and north, after moving each point along its normal to the site height unless `tangent_plane`."""
    return frame.to_local(positions if tangent_plane else positions.at_height(frame.h))[:, 1::-1]


@dataclass(frozen=True)
class SiteGrid:
    """Both transformations take topocentric east and north; `vertical` gives levelled minus ellipsoidal height."""

    frame: Frame
    tangent_plane: bool
    plan: Transformation
    vertical: Transformation | None

    def forward(self, positions: Positions) -> Array:
        """Site north, east and height, from positions on the grid's datum."""
        local = plane_coordinates(self.frame, positions, self.tangent_plane)
        return np.column_stack([self.plan(local)[:, ::-1], positions.h + self._height_offset(local)])

    def inverse(self, north_east_height: Array) -> Positions:
        """A point with no height is placed at site height, and its own height stays NaN."""
        local = self.plan.inverse(north_east_height[:, 1::-1])
        h = north_east_height[:, 2] - self._height_offset(local)
        surface = np.where(np.isnan(h) | (not self.tangent_plane), self.frame.h, h)
        up = surface - self.frame.h
        for _ in range(4):  # each pass gains a factor of (distance / Earth's radius)²
            positions = self.frame.from_local(np.column_stack([local[:, ::-1], up]))
            up = up + surface - positions.h
        return positions.at_height(h)

    def scale_at(self, north_east_height: Array) -> float:
        """Grid over ground, at one place. With no height, the ground is at site height."""
        probe = self.inverse(north_east_height + np.column_stack([SCALE_PROBE, np.zeros(3)]))
        return ground_scale(SCALE_PROBE, probe.at_height(np.nan_to_num(probe.h, nan=self.frame.h)))

    def _height_offset(self, local: Array) -> Array:
        return self.vertical(local)[:, 0] if self.vertical else np.full(len(local), np.nan)

    def north_azimuth(self, at: Frame) -> tuple[float, str]:
        """The azimuth of the grid's north in a frame on any datum, and a note if datums differ."""
        line, note = at.from_local(np.array([[0, 0, 0], [100.0, 0, 0]])).on_datum(self.frame.datum)
        north, east, _ = np.diff(self.forward(line), axis=0)[0]
        return float(-np.degrees(np.arctan2(east, north)) % 360), note

    @property
    def pipeline(self) -> str:
        """Longitude, latitude in degrees and ellipsoidal height, to site east, north and height."""
        frame, ellipsoid = self.frame, self.frame.datum.ellipsoid
        origin = numbers(lat_0=frame.lat, lon_0=frame.lon, h_0=frame.h)
        steps = [f"+proj=cart {ellipsoid}", f"+proj=topocentric {origin} {ellipsoid}"]
        if not self.tangent_plane:
            # The second `set` matters only when the pipeline is run backwards.
            steps = [f"+proj=set {numbers(v_3=frame.h)}", *steps, "+proj=set +v_3=0"]
        matrix, shift = np.eye(3), np.append(self.plan.shift, self.vertical.shift if self.vertical else 0)
        matrix[:2, :2] = self.plan.matrix
        matrix[2, :2] = self.vertical.matrix[0] if self.vertical else 0
        steps = ["+proj=unitconvert +xy_in=deg +xy_out=rad", "+proj=push +v_3", *steps, "+proj=pop +v_3"]
        return " +step ".join(["+proj=pipeline", *steps, affine_step(matrix, shift)])

    def crs(self) -> tuple[str, str]:
        """An oblique Mercator that approximates the grid, as WKT 2 and as WKT 1."""
        frame = self.frame
        radius = mean_radius(frame.datum, frame.lat)
        parameters = numbers(
            lat_0=frame.lat,
            lonc=frame.lon,
            alpha=_CENTRE_LINE,
            gamma=half_circle(_CENTRE_LINE - self.plan.rotation_deg),
            k=self.plan.scale * (1 + frame.h / radius),
            x_0=self.plan.shift[0],
            y_0=self.plan.shift[1],
        )
        name = f"Site grid {frame.lat:.4f} {frame.lon:.4f}"
        return proj.projected_crs(frame.datum, name, f"+proj=omerc {parameters}")

    def crs_error_mm(self, wkt: str, positions: Positions) -> float:
        """The worst disagreement of the CRS with the grid, at the points and over their bounding box."""
        site = self.forward(positions)
        north, east = np.meshgrid(*(np.linspace(axis.min(), axis.max(), 9) for axis in site.T[:2]))
        box = self.inverse(np.column_stack([north.ravel(), east.ravel(), np.full(north.size, np.nan)]))
        misses = [
            proj.convert(self.frame.datum.wkt, wkt, np.column_stack([some.lon, some.lat]))
            - self.forward(some)[:, 1::-1]
            for some in (positions, box.at_height(self.frame.h))
        ]
        return MM * float(np.hypot(*np.vstack(misses).T).max())


def ground_scale(plan: Array, positions: Positions) -> float:
    """Lengths in `plan` over those on the ground at the points' mean height; NaN unless it is their similar image."""
    level = positions.at_height(np.mean(positions.h))
    ground = Frame.at_centroid(level).to_local(level)[:, :2]
    if np.ptp(ground, axis=0).max() < 1:
        return np.nan
    similar = fit(SIMILARITY_2D, ground, plan, np.ones(len(plan)))
    return np.nan if similar.sigma0 > 0.005 + 1e-5 * np.ptp(ground) else similar.transformation.scale
