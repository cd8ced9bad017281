"""Fields of baselines and of the adjustments."""

from ...i18n import mark
from ..sheet import BOOLEAN, INTEGER, TEXT, Field
from . import quantities
from .quantities import ALLOWED, FROM_PT, NAME, OUTLIER, RATIO, ROLE, SD, STATUS, TO_PT

COMPONENTS = (Field("dx", mark("Δ X"), "m"), Field("dy", mark("Δ Y"), "m"), Field("dz", mark("Δ Z"), "m"))
COVARIANCE = (
    Field("cxx", mark("Variance of X"), "m²"),
    Field("cxy", mark("Covariance of X and Y"), "m²"),
    Field("cxz", mark("Covariance of X and Z"), "m²"),
    Field("cyy", mark("Variance of Y"), "m²"),
    Field("cyz", mark("Covariance of Y and Z"), "m²"),
    Field("czz", mark("Variance of Z"), "m²"),
)
BASELINES = (FROM_PT, TO_PT, *COMPONENTS, *COVARIANCE)
LISTED_STATIONS = (NAME, *quantities.GEODETIC, *quantities.ECEF)

TEST = Field("test", mark("Test"))
CONTROL_TESTS = (TEST, STATUS)
SD_XYZ = (Field("sd_x_mm", mark("σ X"), "mm"), Field("sd_y_mm", mark("σ Y"), "mm"), Field("sd_z_mm", mark("σ Z"), "mm"))
MOVED = (quantities.DN, quantities.DE, quantities.DU)
STATIONS = (NAME, ROLE, *quantities.ECEF, *quantities.GEODETIC, *SD_XYZ, *quantities.SD_NEU, *MOVED, *CONTROL_TESTS)
BENCHMARKS = (
    NAME,
    ROLE,
    quantities.H_LEVEL,
    SD,
    Field("ci95_mm", mark("95 % interval, ±"), "mm"),
    quantities.DU,
    *CONTROL_TESTS,
)
EXCLUSION = (ROLE, quantities.REASON)

SETUPS = Field("setups", mark("Set-ups"), kind=INTEGER)
LENGTH_KM = Field("length_km", mark("Length"), "km")
TESTS = (
    TEST,
    Field("redundancy", mark("Redundancy")),
    Field("mdb_mm", mark("Detectable bias"), "mm"),
    OUTLIER,
    Field("dropped", mark("Left out"), kind=BOOLEAN),
    STATUS,
)
RESIDUALS_NEU = (
    Field("vn_mm", mark("Residual north"), "mm"),
    Field("ve_mm", mark("Residual east"), "mm"),
    Field("vu_mm", mark("Residual up"), "mm"),
)
SIDES = (Field("length", mark("Length"), "m", decimals=3), SD, RATIO)
BASELINE_RESIDUALS = (FROM_PT, TO_PT, *RESIDUALS_NEU, *SIDES, *TESTS)
LEVELLING_RESIDUALS = (
    FROM_PT,
    TO_PT,
    Field("dh", mark("Height difference"), "m"),
    LENGTH_KM,
    SETUPS,
    Field("v_mm", mark("Residual"), "mm"),
    *TESTS,
)
LOOPS = (
    Field("loop", mark("Loop"), kind=TEXT),
    Field("n_sides", mark("Sides"), kind=INTEGER),
    LENGTH_KM,
    Field("close_mm", mark("Misclosure"), "mm"),
    RATIO,
    ALLOWED,
    TEST,
    STATUS,
)
ELLIPSES = (NAME, *quantities.AXES, quantities.AZIMUTH)
SIDE_FIGURES = (
    Field("length", mark("Length"), "m"),
    SD,
    RATIO,
    Field("azimuth", mark("Azimuth"), "°", decimals=6),
    Field("sd_az_sec", mark("Standard error of the azimuth"), "″", decimals=2),
)
ADJUSTED_SIDES = (FROM_PT, TO_PT, *SIDE_FIGURES, *quantities.AXES)
AZIMUTH_DMS = Field("dms", mark("Azimuth"), kind=TEXT)
COMPONENT = Field("component", mark("Component"), kind=TEXT)
OBSERVED, ADJUSTED = Field("observed", mark("Observed"), "m"), Field("adjusted", mark("Adjusted"), "m")
CORRECTION = Field("corr_mm", mark("Correction"), "mm")
SD_ADJUSTED = Field("sd_adj_mm", mark("Its standard error"), "mm")

BACK_PT = Field("back_pt", mark("Backsight"), kind=TEXT)
OBSERVATIONS = (
    FROM_PT,
    BACK_PT,
    TO_PT,
    quantities.EPOCH,
    Field("setup", mark("Set-up"), kind=TEXT),
    Field("direction", mark("Direction"), "°", decimals=7),
    Field("angle", mark("Angle"), "°", decimals=7),
    Field("azimuth", mark("Azimuth"), "°", decimals=7),
    Field("zenith", mark("Zenith angle"), "°", decimals=7),
    Field("distance", mark("Horizontal distance"), "m", decimals=5),
    Field("slope", mark("Slope distance"), "m", decimals=5),
    Field("hi", mark("Height of the instrument"), "m"),
    Field("ht", mark("Height of the target"), "m"),
    Field("dh", mark("Height difference"), "m", decimals=6),
    Field("length_km", mark("Length"), "km", decimals=6),
    SETUPS,
    *COMPONENTS,
    *COVARIANCE,
    Field("sd_hz_sec", mark("Standard error of the direction"), "″", decimals=4),
    Field("sd_zen_sec", mark("Standard error of the zenith angle"), "″", decimals=4),
    Field("sd_s_mm", mark("Standard error of the distance"), "mm", decimals=4),
    Field("sd_dh_mm", mark("Standard error of the height difference"), "mm", decimals=4),
    Field("group", mark("Group"), kind=TEXT),
    Field("face", mark("Face"), kind=INTEGER),
    Field("n_used", mark("Pointings used"), kind=INTEGER),
    Field("spread_sec", mark("Spread of the directions"), "″"),
    Field("line", mark("Levelling line"), kind=INTEGER),
    Field("is_side", mark("Intermediate sight"), kind=BOOLEAN),
)
LISTED_POINTS = (NAME, *quantities.PLANE, quantities.H_LEVEL)
CONTROL_POINTS = (*LISTED_POINTS, *quantities.SD_NEU, Field("datum", mark("Kind of control"), kind=TEXT))
LEVELLING_LOOPS = (*LOOPS, SETUPS)

NETWORK_POINTS = (NAME, ROLE, *LISTED_POINTS[1:], *quantities.SD_NEU, *MOVED, *CONTROL_TESTS)
KIND = Field("kind", mark("Kind"), kind=TEXT)
NETWORK_RESIDUALS = (
    FROM_PT,
    BACK_PT,
    TO_PT,
    KIND,
    Field("observed", mark("Observed, in degrees or metres"), decimals=7),
    Field("adjusted", mark("Adjusted, in degrees or metres"), decimals=7),
    Field("v_mm", mark("Residual"), "mm"),
    Field("v_sec", mark("Residual"), "″"),
    Field("grid_mm", mark("Reduction to the grid"), "mm"),
    Field("grid_sec", mark("Reduction to the grid"), "″", decimals=2),
    *TESTS,
    Field("mdb_sec", mark("Detectable bias"), "″"),
    Field("row", mark("Row of the input"), kind=INTEGER),
)
TRAVERSES = (
    Field("loop", mark("Route"), kind=TEXT),
    Field("n_angles", mark("Angles"), kind=INTEGER),
    Field("length", mark("Length"), "m", decimals=3),
    Field("angle_sec", mark("Angular misclosure"), "″"),
    Field("allow_sec", mark("Allowed"), "″"),
    quantities.DN,
    quantities.DE,
    Field("close_mm", mark("Misclosure, with the angles balanced"), "mm"),
    RATIO,
    STATUS,
)
COMPONENTS_OF_VARIANCE = (
    KIND,
    Field("group", mark("Group"), kind=TEXT),
    Field("count", mark("Observations"), kind=INTEGER),
    Field("redundancy", mark("Redundancy"), decimals=1),
    Field("stated", mark("Stated error (mm or ″)")),
    Field("one_step", mark("After one step")),
    Field("used", mark("Used")),
)
COVARIANCE_ROWS = (
    quantities.EPOCH,
    NAME,
    Field("axis", mark("Axis"), kind=TEXT),
    Field("place", mark("Order"), kind=INTEGER),
    Field("sigma0", mark("Error of unit weight, σ₀"), decimals=4),
    Field("dof", mark("Degrees of freedom"), kind=INTEGER),
    Field("cofactors", mark("Cofactors up to this one"), "m²", TEXT),
    Field("format", mark("Format"), kind=TEXT),
)
