"""Transformations as PROJ strings, with every digit."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..arrays import ARCSEC, Array
from .transformations import Transformation


def numbers(**parameters: Any) -> str:
    return " ".join(f"+{name}={float(value)!r}" for name, value in parameters.items())


def affine_step(matrix: Array, shift: Array) -> str:
    offsets = {f"{axis}off": value for axis, value in zip("xyz", shift)}
    factors = {f"s{row + 1}{column + 1}": value for (row, column), value in np.ndenumerate(matrix)}
    return f"+proj=affine {numbers(**offsets, **factors)}"


def pipeline(transformation: Transformation, source_unit: float, target_unit: float) -> str:
    """From the source's Cartesian coordinates to the target's, each in its own unit."""
    shift = transformation.shift / target_unit
    if len(shift) == 2 or source_unit != 1 or target_unit != 1:
        return "+proj=pipeline +step " + affine_step(transformation.matrix * source_unit / target_unit, shift)
    angles = dict(zip(("rx", "ry", "rz"), ARCSEC * transformation.frame_angles))
    parameters = numbers(**dict(zip("xyz", shift)), **angles, s=1e6 * (transformation.scale - 1))
    return f"+proj=pipeline +step +proj=helmert {parameters} +exact +convention=coordinate_frame"
