"""Names, coordinates, deviations and errors: the quantities that every topic speaks of."""

from __future__ import annotations

from typing import Any

from ...geodesy.positions import Positions
from ...i18n import mark
from ..sheet import BOOLEAN, TEXT, TIME, Field

NAME = Field("name", mark("Point"), kind=TEXT)
EPOCH = Field("epoch", mark("Cycle"), kind=TEXT)
FROM_PT = Field("from_pt", mark("From"), kind=TEXT)
TO_PT = Field("to_pt", mark("To"), kind=TEXT)
ROLE = Field("role", mark("Role"), kind=TEXT)
STATUS = Field("status", mark("Status"), kind=TEXT)
REASON = Field("reason", mark("Reason"), kind=TEXT)
OUTLIER = Field("outlier", mark("Blunder"), kind=BOOLEAN)
OUTSIDE = Field("outside", mark("Outside the control"), kind=BOOLEAN)
UTC = Field("time", mark("Time"), "UTC", TIME)
QUALITY = Field("quality", mark("Solution"), kind=TEXT)

LAT = Field("lat", mark("Latitude"), "°", decimals=9)
LON = Field("lon", mark("Longitude"), "°", decimals=9)
H_ELL = Field("h_ell", mark("Ellipsoidal height"), "m")
H_LEVEL = Field("h_level", mark("Levelled height"), "m")
ZETA = Field("zeta", mark("Known ζ"), "m")
GEODETIC = (LAT, LON, H_ELL)
ECEF = (
    Field("ecef_x", mark("Geocentric X"), "m"),
    Field("ecef_y", mark("Geocentric Y"), "m"),
    Field("ecef_z", mark("Geocentric Z"), "m"),
)
PLANE = (Field("northing", mark("Northing"), "m"), Field("easting", mark("Easting"), "m"))
SITE_PLAN = (Field("site_n", mark("Site north"), "m"), Field("site_e", mark("Site east"), "m"))
TOPOCENTRIC = (Field("north", mark("North"), "m"), Field("east", mark("East"), "m"), Field("up", mark("Up"), "m"))

DN = Field("dn_mm", mark("Δ north"), "mm")
DE = Field("de_mm", mark("Δ east"), "mm")
DU = Field("du_mm", mark("Δ up"), "mm")
DP = Field("dp_mm", mark("Δ in plan"), "mm")
AZIMUTH = Field("azimuth", mark("Azimuth"), "°", decimals=1)
TWIST = Field("twist_sec", mark("Twist, clockwise"), "″")
RATIO = Field("ratio", mark("N of 1:N"), decimals=0)
SD = Field("sd_mm", mark("Standard error"), "mm")
SD_NEU = (
    Field("sd_n_mm", mark("σ north"), "mm"),
    Field("sd_e_mm", mark("σ east"), "mm"),
    Field("sd_u_mm", mark("σ up"), "mm"),
)
LOO = Field("loo_mm", mark("Leave-one-out deviation"), "mm")
AXES = (Field("major_mm", mark("Semi-major axis, 95 %"), "mm"), Field("minor_mm", mark("Semi-minor axis, 95 %"), "mm"))
ALLOWED = Field("allow_mm", mark("Allowed"), "mm")
FACTOR = Field("factor", mark("Exaggeration"), decimals=0)
CHECKS = (
    Field("what", mark("What was checked"), kind=TEXT),
    Field("limit", mark("Against"), kind=TEXT),
    Field("unseen_mm", mark("Could go unseen"), "mm"),
    STATUS,
    Field("finding", mark("Finding"), kind=TEXT),
)


def position_values(positions: Positions) -> dict[str, Any]:
    """The values of `GEODETIC` and `ECEF`, by field name."""
    return dict(
        zip((field.name for field in GEODETIC + ECEF), (positions.lat, positions.lon, positions.h, *positions.ecef.T))
    )
