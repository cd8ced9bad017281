"""Fields of the structure algorithms."""

from ...i18n import mark
from ..sheet import BOOLEAN, INTEGER, TEXT, Field
from .quantities import ALLOWED, AXES, AZIMUTH, DE, DN, DP, DU, EPOCH, NAME, RATIO, SD, STATUS, TOPOCENTRIC, TWIST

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

MOVED = Field("moved", mark("Moved"), kind=BOOLEAN)
MOVEMENTS = (
    DN,
    DE,
    DU,
    DP,
    AZIMUTH,
    *AXES,
    Field("sd_up_mm", mark("Standard error in height"), "mm"),
    Field("reference", mark("Reference point"), kind=BOOLEAN),
    MOVED,
    STATUS,
)
MOVEMENT_VECTORS = (NAME, EPOCH, DN, DE, DP, AZIMUTH, MOVED, STATUS)
MOVEMENT_ELLIPSES = (NAME, EPOCH, *AXES)
DATUM_SHIFTS = (EPOCH, Field("stable", mark("Stable reference points"), kind=TEXT), DN, DE, DU)
