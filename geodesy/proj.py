"""The only module that touches pyproj.

pyproj 3.7 keeps a context per thread, and crashes when Qt reuses a pooled thread whose Python state has
gone. So each call runs in a Python thread of its own, and only plain values leave this module.
"""

from __future__ import annotations

import functools
import threading
import warnings
from dataclasses import dataclass, field
from typing import Any, Callable, TypeVar, cast

import numpy as np

from .arrays import Array, half_circle
from .errors import UserError

F = TypeVar("F", bound=Callable[..., Any])

GEOGRAPHIC, PROJECTED, GEOCENTRIC, LOCAL = "geographic", "projected", "geocentric", "local"


def _isolated(function: F) -> F:
    @functools.wraps(function)
    def call(*args: Any) -> Any:
        outcome: dict[str, Any] = {}

        def work() -> None:
            try:
                import pyproj

                try:
                    outcome["value"] = function(*args)
                except pyproj.exceptions.ProjError as error:
                    raise UserError(
                        "PROJ cannot use this coordinate system: {reason}. Choose another CRS.",
                        reason=str(error)[-300:],
                    ) from None
            except Exception as error:
                outcome["error"] = error

        thread = threading.Thread(target=work, name="site-geodesy-proj")
        thread.start()
        thread.join()
        if "error" in outcome:
            raise outcome.pop("error")
        return outcome["value"]

    return cast(F, call)


@dataclass(frozen=True)
class Datum:
    """A geodetic datum. `wkt` is its geographic CRS in degrees.

    `epoch` is the coordinates' own, as a decimal year. `chosen` has the transformations that the user's project names.
    """

    name: str
    wkt: str
    a: float
    b: float
    code: str = ""
    epoch: float | None = None
    chosen: tuple[ChosenShift, ...] = field(default=(), compare=False)

    def __str__(self) -> str:
        return self.name if self.epoch is None else f"{self.name} @ {self.epoch:g}"

    @property
    def ellipsoid(self) -> str:
        return f"+a={self.a!r} +b={self.b!r}"


@dataclass(frozen=True)
class ChosenShift:
    """`pipeline` is PROJ's, between two CRSs on these datums."""

    source: Datum
    target: Datum
    pipeline: str


@dataclass(frozen=True)
class Operation:
    """Between geocentric coordinates. `accuracy` is in metres, and negative if unknown."""

    name: str
    pipeline: str
    accuracy: float


@dataclass(frozen=True)
class System:
    """What the plugin needs to know of a CRS. Units are metres per unit of the CRS."""

    name: str
    wkt: str
    kind: str
    datum: Datum | None
    unit: float
    z_unit: float
    z_is_levelled: bool
    area: tuple[float, float, float, float] | None  # west, south, east, north
    meridian: float = 0.0  # of its longitudes, in degrees east of Greenwich


def _axes(subtype: str, unit: str, *axes: tuple[str, str]) -> dict[str, Any]:
    listed = [{"name": name, "abbreviation": name[:3], "direction": way, "unit": unit} for name, way in axes]
    return {"subtype": subtype, "axis": listed}


_LAT_LON = _axes("ellipsoidal", "degree", ("Geodetic latitude", "north"), ("Geodetic longitude", "east"))
_XYZ = _axes("Cartesian", "metre", *((f"Geocentric {axis}", f"geocentric{axis}") for axis in "XYZ"))


def _unbound(crs: Any) -> Any:
    return crs.source_crs if crs.is_bound else crs


def _on_datum_of(crs: Any, kind: str, axes: dict[str, Any]) -> Any:
    """A CRS with these axes on the datum of `crs`, keeping any shift to WGS 84 that it carries."""
    from pyproj import CRS

    geodetic = _unbound(crs).geodetic_crs.to_json_dict()
    plain = {key: geodetic[key] for key in ("name", "datum", "datum_ensemble") if key in geodetic}
    plain.update(type=kind, coordinate_system=axes)
    return CRS.from_json_dict({**crs.to_json_dict(), "source_crs": plain} if crs.is_bound else plain)


def _datum(crs: Any) -> Datum:
    from pyproj import CRS

    geographic = _on_datum_of(crs, "GeographicCRS", _LAT_LON)
    authority = None if crs.is_bound else geographic.to_authority(min_confidence=70)
    if authority:
        geographic = CRS.from_authority(*authority)
    plain = _unbound(geographic)
    return Datum(
        plain.name if plain.name.lower() != "unknown" else plain.datum.name,
        geographic.to_wkt(),
        plain.ellipsoid.semi_major_metre,
        plain.ellipsoid.semi_minor_metre,
        ":".join(authority or ()),
    )


@functools.lru_cache(maxsize=64)
@_isolated
def describe(definition: str) -> System:
    """Read a CRS given as WKT, a PROJ string or an authority code."""
    from pyproj import CRS

    whole = CRS.from_user_input(definition)
    compound = _unbound(whole).is_compound
    crs = _unbound(whole).sub_crs_list[0] if compound else whole
    plain = _unbound(crs)
    kinds = ((PROJECTED, plain.is_projected), (GEOCENTRIC, plain.is_geocentric), (GEOGRAPHIC, plain.is_geographic))
    kind = next((name for name, matches in kinds if matches), LOCAL)
    unit = 1.0 if kind == GEOGRAPHIC or not plain.axis_info else plain.axis_info[0].unit_conversion_factor
    axes = _unbound(_unbound(whole).sub_crs_list[1]).axis_info if compound else plain.axis_info[2:]
    area, zero = _unbound(whole).area_of_use, None if kind == LOCAL else plain.prime_meridian
    return System(
        whole.name,
        crs.to_wkt(),
        kind,
        None if kind == LOCAL else _datum(crs),
        unit,
        axes[0].unit_conversion_factor if axes else unit,
        compound,
        area.bounds if area else None,
        float(np.degrees(zero.longitude * zero.unit_conversion_factor)) if zero else 0.0,
    )


def wgs84() -> Datum:
    return cast(Datum, describe("EPSG:4326").datum)


@functools.lru_cache(maxsize=64)
@_isolated
def same_datum(first: Datum, second: Datum) -> bool:
    from pyproj import CRS

    if first.code and first.code == second.code:
        return True
    return bool(CRS(first.wkt).equals(CRS(second.wkt), ignore_axis_order=True))


def _apply(transformer: Any, coordinates: Array, inverse: bool = False) -> Array:
    # Old pyproj turns arrays of one element into scalars, which new numpy deprecates.
    padded = np.vstack([coordinates, coordinates]) if len(coordinates) == 1 else coordinates
    columns = [np.ascontiguousarray(column, float) for column in padded.T]
    moved = transformer.transform(*columns, direction="INVERSE" if inverse else "FORWARD")
    result = np.column_stack(moved)[: len(coordinates)]
    return np.where(np.isfinite(result), result, np.nan)


@_isolated
def run_pipeline(pipeline: str, coordinates: Array, inverse: bool) -> Array:
    """Rows of coordinates through a PROJ pipeline. NaN where it fails."""
    from pyproj import Transformer

    return _apply(Transformer.from_pipeline(pipeline), coordinates, inverse)


@_isolated
def convert(source: str, target: str, xy: Array) -> Array:
    """Rows of x, y (longitude first) between two CRSs, in plan only. NaN where it fails."""
    from pyproj import Transformer

    return _apply(Transformer.from_crs(source, target, always_xy=True), xy)


@_isolated
def operations(source: Datum, target: Datum, lon: float, lat: float) -> list[Operation]:
    """Those that PROJ knows between two datums at this place, the best first."""
    from pyproj import CRS
    from pyproj.transformer import AreaOfInterest, TransformerGroup

    ends = [_on_datum_of(CRS(datum.wkt), "GeodeticCRS", _XYZ) for datum in (source, target)]
    # A point would do, but PROJ 9.1 finds none in an area that crosses the antimeridian, such as the USA's.
    lon = float(half_circle(lon))
    box = np.clip(np.array([lon, lat, lon, lat]) + [-1e-4, -1e-4, 1e-4, 1e-4], [-180, -90] * 2, [180, 90] * 2)
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", UserWarning)  # about better operations whose grids are absent
        group = TransformerGroup(*ends, area_of_interest=AreaOfInterest(*box))
    return [Operation(each.description, each.definition, each.accuracy) for each in group.transformers]


@_isolated
def projected_crs(datum: Datum, name: str, projection: str) -> tuple[str, str]:
    """A projected CRS on `datum` from PROJ parameters, as WKT 2 and as the WKT 1 of a .prj file."""
    from pyproj import CRS

    geographic = CRS(datum.wkt)
    projected = CRS(f"{projection} {datum.ellipsoid} +units=m +type=crs").to_json_dict()
    projected.update(name=name, base_crs=_unbound(geographic).to_json_dict())
    crs = CRS.from_json_dict(
        {**geographic.to_json_dict(), "source_crs": projected} if geographic.is_bound else projected
    )
    return crs.to_wkt(), crs.to_wkt("WKT1_GDAL")


@functools.lru_cache(maxsize=16)
@_isolated
def zone_of(wkt: str) -> tuple[float, float] | None:
    """The central meridian in degrees and its scale, where the projection has them."""
    from pyproj import CRS

    operation = _unbound(CRS(wkt)).coordinate_operation
    values = {each.code: each.value * each.unit_conversion_factor for each in (operation.params if operation else ())}
    return (float(np.degrees(values["8802"])), values["8805"]) if {"8802", "8805"} <= set(values) else None
