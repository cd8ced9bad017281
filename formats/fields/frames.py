"""Fields of the frame and grid algorithms."""

from ...i18n import mark
from ..sheet import Field
from . import common

TOPOCENTRIC = (
    *common.TOPOCENTRIC,
    Field("curve_mm", mark("Plane above the level surface"), "mm"),
    Field("length_mm", mark("Length distortion"), "mm"),
)
FROM_TOPOCENTRIC = common.GEODETIC + common.ECEF
