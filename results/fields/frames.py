"""Fields of the frame and grid algorithms."""

from ...i18n import mark
from ..sheet import Field
from . import quantities
from .quantities import DE, DN, DP, DU, LOO, NAME, OUTLIER, OUTSIDE, ROLE, SD, SITE_PLAN, STATUS

TOPOCENTRIC = (
    *quantities.TOPOCENTRIC,
    Field("curve_mm", mark("Plane above the level surface"), "mm"),
    Field("length_mm", mark("Length distortion"), "mm"),
)
FROM_TOPOCENTRIC = quantities.GEODETIC + quantities.ECEF

SITE = (*SITE_PLAN, Field("site_h", mark("Site height"), "m"))
SITE_FIT = (
    *SITE,
    ROLE,
    DN,
    DE,
    DP,
    Field("dh_mm", mark("Δ height"), "mm"),
    LOO,
    Field("loo_h_mm", mark("Leave-one-out in height"), "mm"),
    SD,
    Field("sd_h_mm", mark("Standard error in height"), "mm"),
    OUTSIDE,
    OUTLIER,
    STATUS,
)
HELMERT_QUALITY = (ROLE, DN, DE, DU, DP, LOO, SD, OUTSIDE, OUTLIER, STATUS)
HEIGHT = Field("height", mark("Height"), "m")
GEOCENTRIC_DEVIATIONS = (
    Field("dx_mm", mark("Δ X"), "mm"),
    Field("dy_mm", mark("Δ Y"), "mm"),
    Field("dz_mm", mark("Δ Z"), "mm"),
)
RESIDUAL_VECTORS = (NAME, DN, DE, DP, STATUS)
COMPARED = (DN, DE, DU, DP, STATUS)
MEASURED = Field("distance", mark("Measured"), "m")
DS = Field("ds_mm", mark("Deviation"), "mm")
DISTANCES = (
    quantities.FROM_PT,
    quantities.TO_PT,
    MEASURED,
    Field("computed", mark("Computed"), "m"),
    DS,
    SD,
    quantities.RATIO,
    STATUS,
)
