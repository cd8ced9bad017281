"""The shift and twist of a floor."""

from __future__ import annotations

import numpy as np

from .arrays import ARCSEC, Array


def shift_and_twist(rest: Array, movement: Array) -> tuple[Array, Array]:
    """The least-squares rigid motion of points in north and east, for one movement or a stack of them.

    Gives the shift of their centroid in metres and the clockwise twist in arc seconds, which is NaN
    for a single point.
    """
    shift = movement.mean(axis=-2)
    before = rest - rest.mean(axis=0)
    after = before + movement - shift[..., None, :]
    cross = np.sum(before[:, 0] * after[..., 1] - before[:, 1] * after[..., 0], axis=-1)
    twist = ARCSEC * np.arctan2(cross, np.sum(before * after, axis=(-2, -1)))
    return shift, twist if np.abs(before).max() > 1e-3 else twist * np.nan
