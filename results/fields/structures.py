"""Fields of the structure algorithms."""

from ...i18n import mark
from ..sheet import BOOLEAN, INTEGER, TEXT, Field
from .quantities import (
    ALLOWED,
    AXES,
    AZIMUTH,
    DE,
    DN,
    DP,
    DU,
    EPOCH,
    FROM_PT,
    NAME,
    RATIO,
    SD,
    STATUS,
    TO_PT,
    TOPOCENTRIC,
    TWIST,
)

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
REFERENCE = Field("reference", mark("Reference point"), kind=BOOLEAN)
SINCE = Field("since", mark("Since cycle"), kind=TEXT)
STEP = Field("step_mm", mark("Since the cycle before"), "mm")
RATE = Field("rate_mm", mark("Rate in 30 days"), "mm")
DETECTABLE = Field("mdb_mm", mark("Detectable movement"), "mm")
MOVEMENTS = (
    DN,
    DE,
    DU,
    DP,
    AZIMUTH,
    *AXES,
    Field("sd_up_mm", mark("Standard error in height"), "mm"),
    REFERENCE,
    MOVED,
    STATUS,
    STEP,
    RATE,
    Field("step_u_mm", mark("In height, since the cycle before"), "mm"),
    DETECTABLE,
    SINCE,
)
MOVEMENT_VECTORS = (NAME, EPOCH, DN, DE, DP, AZIMUTH, MOVED, STATUS)
MOVEMENT_ELLIPSES = (NAME, EPOCH, *AXES)

SETTLED = Field("du_mm", mark("Settlement, negative downwards"), "mm")
SETTLEMENTS = (SETTLED, STEP, RATE, SD, DETECTABLE, SINCE, REFERENCE, MOVED, STATUS)
DIFFERENTIAL = Field("diff_mm", mark("Differential settlement"), "mm")
PAIRS = (
    EPOCH,
    FROM_PT,
    TO_PT,
    SINCE,
    Field("length", mark("Length"), "m", decimals=2),
    DIFFERENTIAL,
    SD,
    RATIO,
    ALLOWED,
    STATUS,
)
SETTLEMENT_CONTOURS = (EPOCH, SETTLED)
TOTALS = (
    EPOCH,
    Field("n_points", mark("Points"), kind=INTEGER),
    Field("mean_mm", mark("Mean"), "mm"),
    Field("min_mm", mark("Greatest settlement"), "mm"),
    Field("min_pt", mark("Greatest at"), kind=TEXT),
    Field("max_mm", mark("Least settlement"), "mm"),
    Field("max_pt", mark("Least at"), kind=TEXT),
    Field("step_mm", mark("Mean step"), "mm"),
    Field("rate_mm", mark("Mean rate in 30 days"), "mm"),
)

STABILITY = (
    EPOCH,
    Field("test", mark("Test of all")),
    Field("critical", mark("Its limit")),
    Field("final_test", mark("Test of the stable")),
    Field("stable", mark("Stable reference points"), kind=TEXT),
    Field("unstable", mark("Unstable"), kind=TEXT),
    STATUS,
)
REMOVED = (DN, DE, DU, TWIST, Field("scale_ppm", mark("Scale minus 1 (ppm)")))
