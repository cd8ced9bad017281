"""A point layer as coordinates. QGIS's own reprojection is never used, since it ignores heights."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cached_property

import numpy as np
from qgis.core import QgsWkbTypes

from ..formats.points.coordinates import PLANE
from ..formats.tables.headers import FOOT, US_FOOT
from ..geodesy import proj
from ..geodesy.arrays import Array, picked
from ..geodesy.errors import UserError, quoted
from ..geodesy.frames.topocentric import Frame
from ..geodesy.positions import Positions, from_system
from ..i18n import tr
from .choosing import Candidate, choose, disagreement
from .crs import MapCrs, keeps_heights
from .edits import geodetic_edits, plane_edits
from .shapes import Shapes, points_at
from .tables import LayerTable

HEIGHT_UNITS = (None, 1.0, FOOT, US_FOOT)  # the choices of HEIGHT_UNIT
_ALWAYS_METRES = {"site_n", "site_e", "site_h", "h_fit"}


class Points:
    """`height_field` and `height_unit` are the user's choices. Remarks on them gather in `warnings`."""

    def __init__(
        self, table: LayerTable, system: proj.System | None, height_field: str = "", height_unit: int = 0
    ) -> None:
        self.table = table
        self.system = system if self.has_geometry else None
        self.map = MapCrs.of(table.crs) if self.has_geometry else MapCrs.local()
        if self.system and not self.is_geocentric:
            self.map = replace(self.map, system=self.system)
        self.height_source = ""
        self.warnings: list[str] = []
        self._height_field = height_field
        self._height_unit = HEIGHT_UNITS[height_unit]

    def __len__(self) -> int:
        return len(self.table)

    @property
    def is_geocentric(self) -> bool:
        return self.system is not None and self.system.kind == proj.GEOCENTRIC

    @property
    def is_on_earth(self) -> bool:
        return self.system is not None and self.system.datum is not None and not self._is_mislabelled

    @property
    def is_plane(self) -> bool:
        return self._has_plane_crs or self._is_mislabelled

    @property
    def _has_plane_crs(self) -> bool:
        return self.system is None or self.system.kind in (proj.PROJECTED, proj.LOCAL)

    @cached_property
    def _is_mislabelled(self) -> bool:
        """QGIS gives WGS 84 to scratch layers and text files that name no CRS, whatever their numbers."""
        if not self.map.is_geographic or self.is_geocentric or not (np.abs(self.xyz[:, :2]) > 360).any():
            return False
        self.warnings.append(
            tr("The coordinates of {layer} are not degrees. Its CRS was ignored.", layer=self.table.title)
        )
        self.map = MapCrs.local()
        return True

    @property
    def has_geometry(self) -> bool:
        return bool(self.table.wkb_type != QgsWkbTypes.Type.NoGeometry)

    @property
    def unit(self) -> float:
        return self.system.unit if self.system else 1.0

    @cached_property
    def xyz(self) -> Array:
        """The geometries' own coordinates; NaN where a feature has none."""
        single = QgsWkbTypes.flatType(self.table.wkb_type) == QgsWkbTypes.Type.Point
        if self.table.wkb_type == QgsWkbTypes.Type.Point:  # quicker than the general way
            with suppress(ValueError, TypeError):  # a feature with no geometry
                plan = (feature.geometry().asPoint() for feature in self.table.features)
                values = (value for point in plan for value in (point.x(), point.y(), np.nan))
                return np.fromiter(values, float, 3 * len(self)).reshape(-1, 3)
        coordinates: list[float] = []
        for row, feature in enumerate(self.table.features):
            geometry = feature.geometry()
            if not single and not geometry.isEmpty() and geometry.constGet().nCoordinates() > 1:
                raise UserError(
                    "{place} is not a single point. Run 'Multipart to singleparts' and give each point a name.",
                    place=self.table.place(row),
                )
            point = geometry.vertexAt(0)
            coordinates += point.x(), point.y(), point.z()
        return np.reshape(coordinates, (-1, 3))

    @cached_property
    def xy(self) -> Array:
        placed = np.isfinite(self.xyz[:, :2]).all(axis=1)
        if not placed.all():
            raise UserError(
                "{names} in {layer} has no position. Give it one, or remove it.",
                names=quoted(picked(self.table.labels, ~placed)),
                layer=self.table.title,
            )
        return self.xyz[:, :2]

    @cached_property
    def located(self) -> Positions:
        """Positions whose height is NaN where there is none."""
        if self.system is None:
            raise UserError(
                "There is no CRS on {layer}. Set its real CRS in the layer's properties, or import it with one.",
                layer=self.table.title,
            )
        if self.is_geocentric:
            if np.isnan(self.xyz[:, 2]).any():
                raise UserError(
                    "The geocentric {layer} lacks Z. Load it with its Z column, or use 'Import points'.",
                    layer=self.table.title,
                )
            self.height_source = tr("geocentric coordinates")
        z = self.xyz[:, 2] * self.system.unit if self.is_geocentric else self.heights
        positions = from_system(self.system, self.xy, z)
        # The labels of a large layer take time to make, and only a refusal needs them.
        if not positions.possible.all():
            positions.require_on_earth(self.table.labels)
        self.table.doubts += geodetic_edits(self.table, positions)
        self.check_fields()
        return positions

    def check_fields(self, used: Sequence[str] = ()) -> None:
        """Doubts the geometry, or else the plane fields that were `used`, where the two have parted."""
        if not self.has_geometry:
            return
        if self.is_plane and not set(used) & _ALWAYS_METRES:
            unit = self.plane_unit(used or PLANE)
            self.table.doubts += plane_edits(
                self.table, self.xyz[:, 1::-1] * self.unit, unit, not self.is_on_earth, used
            )
        elif used and self.system and self.is_on_earth and not self.is_geocentric:
            drawn = from_system(self.system, self.xyz[:, :2], np.zeros(len(self)))
            self.table.doubts += geodetic_edits(self.table, drawn, Candidate.of(used, drawn.h).source)

    @cached_property
    def positions(self) -> Positions:
        """Positions that all have an ellipsoidal height."""
        self.require_heights(np.ones(len(self), bool))
        return self.located

    def require_heights(self, rows: Array) -> None:
        lacking = rows & np.isnan(self.located.h)
        if lacking.any():
            raise UserError(
                "There is no ellipsoidal height for {names} in {layer}. Fill in the field h_ell, choose another "
                "height field, or give the points a Z.",
                names=quoted(picked(self.table.labels, lacking), 10),
                layer=self.table.title,
            )

    @cached_property
    def heights(self) -> Array:
        """Ellipsoidal heights in metres, from the height field or else Z."""
        field = self.table.find("h_ell", self._height_field)
        stated = Candidate.of([field], self.lengths(field)) if field else None
        if stated and (self._height_field or np.isfinite(stated.values).any()):
            self.height_source = stated.source
            choose(self.table, tr("Ellipsoidal heights"), [stated])
            if not self._height_field and QgsWkbTypes.hasZ(self.table.wkb_type) and np.nan_to_num(self.plain_z).any():
                # No doubt: h_ell is the place to correct a height, and Z is often the levelled one.
                self.warnings += disagreement(self.table, stated, Candidate("Z", self.plain_z))
            return stated.values
        self.height_source, z = "Z", self.xyz[:, 2]
        if np.isnan(z).all():
            return z
        if self.system and self.system.z_is_levelled:
            self.warnings.append(tr("Z in '{crs}' is a levelled height, so it was not used.", crs=self.system.name))
            return np.full(len(self), np.nan)
        if not z.any():
            self.table.doubts.append(
                tr("Every Z in {layer} is 0. → Check that the heights were not lost.", layer=self.table.title)
            )
        return z * self._unit_of("")

    @property
    def plain_z(self) -> Array:
        """Z in metres, to carry into another CRS; NaN where it is levelled, and would pass there for ellipsoidal."""
        if self.system is None:
            return self.xyz[:, 2]
        return self.xyz[:, 2] * (np.nan if self.system.z_is_levelled else self.system.z_unit)

    def lengths(self, field: str) -> Array:
        """A field of heights in metres, with NaN for NULL."""
        return self.table.lengths(field, required=False, unit=self._unit_of(field))

    def plane_unit(self, fields: Sequence[str]) -> float:
        """Metres per unit of north and east fields. On a CRS in feet, the geometry tells feet from metres."""
        if self.unit == 1 or set(fields) <= _ALWAYS_METRES or not set(fields) <= set(self.table.fields.names()):
            return 1.0
        stated = np.column_stack([self.table.numbers(field, required=False) for field in fields])
        matching = _matching_unit(stated, self.xyz[:, 1::-1] * self.unit, self.unit)
        return matching or (1.0 if tuple(fields) in (PLANE, ("north", "east")) else self.unit)

    def _unit_of(self, field: str) -> float:
        if field in _ALWAYS_METRES:
            return 1.0
        if self._height_unit or self.system is None or self.system.z_unit == 1:
            return self._height_unit or 1.0
        # The plugin's own fields are always metres; any other height goes by the CRS.
        unit = 1.0 if field in ("h_ell", "h_level") else self.system.z_unit
        if field == "height":  # the user's, or that of a Helmert fit
            stated = self.table.numbers(field, required=False)[:, None]
            unit = _matching_unit(stated, self.xyz[:, 2:] * unit, unit) or unit
        self.warnings.append(
            tr(
                "The CRS is not in metres. Heights from {source} were read in units of {unit:.7g} m; HEIGHT_UNIT "
                "can say otherwise.",
                source=field or "Z",
                unit=unit,
            )
        )
        return unit

    @cached_property
    def map_xy(self) -> Array:
        return self.map.xy(self.located) if self.is_geocentric else self.xy

    @property
    def rough_plan(self) -> Array:
        """North and east in metres, for drawing and for distances between neighbours."""
        if self.is_plane:
            return self.xy[:, ::-1] * self.unit
        ground = self.located.at_height(0)
        return Frame.at_centroid(ground).to_local(ground)[:, :2]

    def shapes(self) -> Shapes:
        """The points at their true place."""
        if self.is_geocentric:
            return points_at(self.map, self.map_xy, self.located.h)
        if self.system and self.system.z_is_levelled and not keeps_heights(self.map.qgis):
            self.warnings.append(
                tr("This QGIS cannot record that Z is a levelled height, so the results have no Z. The input keeps it.")
            )
            return points_at(self.map, self.xyz[:, :2])
        return Shapes(self.table.wkb_type, self.map, None)

    def facts(self) -> list[tuple[str, str]]:
        """The layer, as a report describes it."""
        facts = [(tr("Layer"), tr("{name} (rows: {count})", name=self.table.name, count=len(self)))]
        if self.system:
            facts.append((tr("CRS"), f"{self.system.name} {self.table.crs.authid()}".strip()))
            if not self.table.crs.authid().startswith("EPSG:") and self.table.crs.toProj():
                facts.append((tr("Its definition"), self.table.crs.toProj()))
        if self.system and self.system.datum:
            facts.append((tr("Datum"), str(self.system.datum)))
        return facts + ([(tr("Ellipsoidal heights from"), self.height_source)] if self.height_source else [])


def _matching_unit(stated: Array, metres: Array, unit: float) -> float | None:
    """Whichever of metres and `unit` makes most rows of `stated` agree with the geometry."""
    for candidate in (1.0, unit):
        gaps = np.abs(stated * candidate - metres).max(axis=1)
        if np.count_nonzero(gaps < 0.01 * np.abs(metres).max(axis=1)) > np.count_nonzero(np.isfinite(gaps)) / 2:
            return candidate
    return None
