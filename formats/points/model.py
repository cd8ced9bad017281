"""What the user says about a point file, and what is read from it."""

from __future__ import annotations

import functools
from dataclasses import dataclass, field

import numpy as np

from ...geodesy.arrays import Array
from ...geodesy.networks.cycle_covariance import CycleCovariance
from ...geodesy.positions import Positions
from ...geodesy.proj import Datum, System, wgs84
from ...results.fields import quantities
from ...results.sheet import Sheet
from ..tables.headers import unaccented

# The choices of LAYOUT, ANGLES and HEIGHTS, in their published order.
DETECT = 0
GEOCENTRIC, LAT_LON, NORTH_EAST, EAST_NORTH = 1, 2, 3, 4
DECIMAL_DEGREES, PACKED = 1, 2
CAPITAL_ELLIPSOIDAL, CAPITAL_LEVELLED = 1, 2

FIELDS = (
    quantities.NAME,
    quantities.EPOCH,
    *quantities.PLANE,
    *quantities.GEODETIC,
    *quantities.ECEF,
    quantities.H_LEVEL,
    quantities.ZETA,
    quantities.UTC,
    quantities.QUALITY,
)
FIX, FLOAT, OTHER = "fix", "float", "other"
_QUALITIES = {
    **dict.fromkeys(("fix", "fixed", "rtk fix", "rtk fixed", "rtk_fixed", "co dinh"), FIX),
    **dict.fromkeys(("float", "rtk float", "rtk_float"), FLOAT),
}


@functools.lru_cache(maxsize=64)
def quality_of(word: str) -> str:
    return _QUALITIES.get(unaccented(word), OTHER)


@dataclass(frozen=True)
class Options:
    system: System | None = None
    layout: int = DETECT
    columns: str = ""
    angles: int = DETECT
    heights: int = DETECT
    dates: str = ""
    receiver: str = ""
    transform: bool = False

    @property
    def datum(self) -> Datum:
        """The datum of geographic and geocentric coordinates."""
        return (self.system.datum if self.system else None) or wgs84()


@dataclass(frozen=True)
class PointFile:
    """`plane` is easting and northing in the CRS's unit, for files of plane coordinates.

    `stated` is the datum that the file itself names, or that its format implies.
    """

    sheet: Sheet
    positions: Positions | None
    plane: Array | None = None
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    stated: Datum | None = None
    covariances: list[CycleCovariance] = field(default_factory=list)


def point_sheet(values: dict[str, object], positions: Positions | None) -> Sheet:
    """The standard fields that have values."""
    if positions is not None:
        known = quantities.position_values(positions)
        values = {**{name: column for name, column in known.items() if not np.isnan(column).all()}, **values}
    return Sheet.of([item for item in FIELDS if item.name in values], **values)
