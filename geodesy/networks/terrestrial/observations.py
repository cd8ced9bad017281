"""Observations of any kind between named points, in radians and metres."""

from __future__ import annotations

from dataclasses import dataclass, fields
from functools import cached_property
from typing import Any

import numpy as np

from ....i18n import mark, tr
from ...arrays import Array

DIRECTION, ANGLE, AZIMUTH, ZENITH = ANGULAR = ("direction", "angle", "azimuth", "zenith")
DISTANCE, SLOPE, DH, VECTOR = "distance", "slope", "dh", "vector"
KIND_NAMES = {
    DIRECTION: mark("Direction"),
    ANGLE: mark("Angle"),
    AZIMUTH: mark("Azimuth"),
    ZENITH: mark("Zenith angle"),
    DISTANCE: mark("Horizontal distance"),
    SLOPE: mark("Slope distance"),
    DH: mark("Height difference"),
    VECTOR: mark("Vector"),
}


@dataclass(frozen=True)
class Observations:
    """`start`, `end` and `back` are points, and `setup` numbers a direction's orientation; -1 where there is none.

    `value` is (n, 3) and `covariance` (n, 3, 3), of which only a vector fills more than the first. A slope distance
    has the `zenith` that was read with it. `row` is the place in the user's table, or -1.
    """

    names: list[str]
    kind: Array
    start: Array
    end: Array
    back: Array
    setup: Array
    value: Array
    covariance: Array
    hi: Array
    ht: Array
    zenith: Array
    group: Array
    row: Array
    excluded: Array

    def __len__(self) -> int:
        return len(self.kind)

    def __getitem__(self, rows: Any) -> Observations:
        return Observations(self.names, *(getattr(self, each.name)[rows] for each in fields(self)[1:]))

    def of(self, *kinds: str) -> Array:
        return np.isin(self.kind, kinds)

    @cached_property
    def labels(self) -> list[str]:
        words = {kind: tr(name).lower() for kind, name in KIND_NAMES.items()}
        ends = zip(self.back.tolist(), self.start.tolist(), self.end.tolist())
        sides = ("–".join(self.names[point] for point in points if point >= 0) for points in ends)
        return [f"{side} ({words[kind]})" for side, kind in zip(sides, self.kind)]


def wrapped(radians: Any) -> Any:
    return (radians + np.pi) % (2 * np.pi) - np.pi
