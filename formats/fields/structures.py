"""Fields of the structure algorithms."""

from ...i18n import mark
from ..sheet import BOOLEAN, INTEGER, Field
from .common import ALLOWED, AZIMUTH, DE, DN, DP, EPOCH, NAME, RATIO, SD, STATUS, TOPOCENTRIC, TWIST

RISE = Field("rise", mark("Rise"), "m", decimals=3)

LEANS = (
    *TOPOCENTRIC,
    RISE,
    DN,
    DE,
    DP,
    AZIMUTH,
    Field("tilt_sec", mark("Tilt"), "″"),
    RATIO,
    SD,
    Field("need_mm", mark("Standard error needed"), "mm"),
    Field("adequate", mark("Precise enough"), kind=BOOLEAN),
    Field("signif", mark("Significant"), kind=BOOLEAN),
    ALLOWED,
    STATUS,
)
LEAN_VECTORS = (NAME, EPOCH, RISE, DN, DE, DP, AZIMUTH, STATUS)
FLOORS = (EPOCH, Field("n_points", mark("Points"), kind=INTEGER), RISE, DN, DE, DP, TWIST)
