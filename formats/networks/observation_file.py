"""What is read from a file of observations, whatever its format."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

from ...results.fields.networks import LISTED_POINTS, OBSERVATIONS
from ...results.sheet import Sheet

DETECT, DECIMAL_DEGREES, PACKED, GONS = range(4)  # the choices of ANGLES


def no_points() -> Sheet:
    return Sheet({each: [] for each in LISTED_POINTS})


@dataclass(frozen=True)
class ObservationFile:
    sheet: Sheet
    notes: list[str]
    warnings: list[str]
    control: Sheet = field(default_factory=no_points)
    points: Sheet = field(default_factory=no_points)


def observation_sheet(values: dict[str, Any]) -> Sheet:
    """The standard fields that have values."""
    return Sheet.of([each for each in OBSERVATIONS if each.name in values], **values)
