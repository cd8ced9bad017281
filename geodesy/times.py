"""Times are seconds since 1970 in UTC. A log without dates has times of day, which fall in January 1970."""

from __future__ import annotations

from datetime import datetime, timedelta

import numpy as np

from .arrays import Array

DAY = 86_400.0
_UNDATED = 365 * DAY


def clock(seconds: float) -> str:
    moment = datetime(1970, 1, 1) + timedelta(seconds=float(np.clip(seconds, 0, 1e11)))
    return moment.strftime("%H:%M:%S" if seconds < _UNDATED else "%Y-%m-%d %H:%M:%S")


def onto_day_of(times: Array, other: float) -> Array:
    """Times moved by whole days to lie nearest `other`, if either has no date."""
    middle = float(np.median(times))
    return times + DAY * round((other - middle) / DAY) if min(middle, other) < _UNDATED else times
