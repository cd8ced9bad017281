"""Fields of the height algorithms."""

from ...i18n import mark
from ..sheet import BOOLEAN, INTEGER, TEXT, Field
from .quantities import AZIMUTH, LOO, OUTLIER, OUTSIDE, ROLE, SD, STATUS, ZETA

ZETA_FIT = Field("zeta_fit", mark("Fitted ζ"), "m")
H_FIT = Field("h_fit", mark("Computed levelled height"), "m")
DZ = Field("dz_mm", mark("Deviation"), "mm")

LEVELLING = (ROLE, ZETA, ZETA_FIT, DZ, LOO, SD, H_FIT, OUTSIDE, OUTLIER, STATUS)
APPLIED = (ZETA_FIT, H_FIT, SD, OUTSIDE)
TRANSFERRED = (H_FIT, Field("dh", mark("Height above the benchmark"), "m"), SD, OUTSIDE)
CONTOURS = (Field("zeta", mark("Fitted ζ"), "m"),)
TRIANGLES = (
    Field("p1", mark("First corner"), kind=TEXT),
    Field("p2", mark("Second corner"), kind=TEXT),
    Field("p3", mark("Third corner"), kind=TEXT),
)
COMPARISON = (
    Field("method", mark("Method"), kind=TEXT),
    Field("rms_mm", mark("Fit RMS"), "mm"),
    Field("loo_rms_mm", mark("Leave-one-out RMS"), "mm"),
    Field("loo_max_mm", mark("Worst leave-one-out"), "mm"),
    Field("chk_rms_mm", mark("Check RMS"), "mm"),
    Field("used", mark("Used"), kind=BOOLEAN),
)
GAINS = (
    Field("with_geoid", mark("Geoid"), kind=BOOLEAN),
    Field("with_terrain", mark("Terrain model (DEM)"), kind=BOOLEAN),
    Field("loo_rms_mm", mark("Leave-one-out RMS"), "mm"),
    Field("sd_mm", mark("Expected error"), "mm"),
)
ADVICE = (
    Field("rank", mark("Order"), kind=INTEGER),
    Field("rms_mm", mark("Expected error"), "mm"),
    Field("gain_mm", mark("Gain"), "mm"),
)
EGM_DEFLECTION = (
    Field("xi_egm", mark("ξ of EGM2008"), "″", decimals=2),
    Field("eta_egm", mark("η of EGM2008"), "″", decimals=2),
)
DEFLECTION = (
    Field("xi_sec", mark("Deflection north, ξ"), "″", decimals=2),
    Field("eta_sec", mark("Deflection east, η"), "″", decimals=2),
    Field("xi_sd_sec", mark("Standard error of ξ"), "″", decimals=2),
    Field("eta_sd_sec", mark("Standard error of η"), "″", decimals=2),
    Field("total_sec", mark("Total deflection"), "″", decimals=2),
    AZIMUTH,
    STATUS,
)
