"""Fields of the setting-out algorithms."""

from ...i18n import mark
from ..sheet import BOOLEAN, INTEGER, TEXT, Field
from .frames import SITE
from .networks import TEST
from .quantities import DE, DN, GEODETIC, NAME, SD_NEU, STATUS, TWIST, UTC

RECEIVERS = (
    NAME,
    *GEODETIC,
    *SITE,
    Field("n_used", mark("Epochs used"), kind=INTEGER),
    Field("n_dropped", mark("Epochs dropped"), kind=INTEGER),
    Field("n_wrong", mark("Wrong fixes among them"), kind=INTEGER),
    *SD_NEU,
    Field("now_n", mark("Site north at the time"), "m"),
    Field("now_e", mark("Site east at the time"), "m"),
    Field("now_dn_mm", mark("Sway north at the time"), "mm"),
    Field("now_de_mm", mark("Sway east at the time"), "mm"),
)
SWAY = (UTC, DN, DE, TWIST, Field("n_used", mark("Receivers"), kind=INTEGER))

DIRECTION = Field("direction", mark("Circle reading"), "°", decimals=5)
DISTANCE = Field("distance", mark("Horizontal distance"), "m")
SIGHTS = (
    NAME,
    DIRECTION,
    DISTANCE,
    Field("v_dir_sec", mark("Residual of direction"), "″"),
    Field("v_side_mm", mark("Residual sideways"), "mm"),
    Field("v_dist_mm", mark("Residual of distance"), "mm"),
    TEST,
    STATUS,
)
STATION = (
    Field("station_n", mark("Station north"), "m"),
    Field("station_e", mark("Station east"), "m"),
    Field("orient_deg", mark("Azimuth of the circle's zero"), "°", decimals=6),
    Field("scale_ppm", mark("Grid over ground, less 1"), "ppm", decimals=1),
    Field("verdict", mark("Verdict"), kind=TEXT),
)
STAKEOUT = (
    DIRECTION,
    Field("dms", mark("Circle reading"), kind=TEXT),
    DISTANCE,
    Field("floor_dist", mark("Along the floor"), "m"),
    Field("corr_mm", mark("Correction"), "mm"),
    Field("needed", mark("Correction needed"), kind=BOOLEAN),
)
TICK = Field("done", mark("Set out"), kind=TEXT)
