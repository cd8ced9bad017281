"""What one cycle may differ from another by, with nothing moved, and what the reference points say of it."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array

SHIFT, ROTATION, SCALE = range(3)  # the choices of MOTION: each takes in those before it
PLAN, HEIGHT = slice(0, 2), slice(2, 3)


def motions(offsets_km: Array, motion: int) -> Array:
    """How each point follows a millimetre along each axis, then a microradian about the vertical, and a ppm."""
    north, east, up = np.nan_to_num(offsets_km).T
    columns = [*np.broadcast_to(np.eye(3)[:, None], (3, len(north), 3))]
    columns += [np.column_stack([-east, north, 0 * up]), np.column_stack([north, east, up])][:motion]
    return np.stack(columns, axis=2)


def coordinates_of(points: Array) -> Array:
    """The places of these points' three axes in a covariance matrix."""
    return np.asarray((3 * points[:, None] + np.arange(3)).ravel())


def sizes(change_mm: Array) -> Array:
    """The greater of the movement in plan and that in height."""
    return np.asarray(np.fmax(np.hypot(change_mm[:, 0], change_mm[:, 1]), np.abs(change_mm[:, 2])))


@dataclass(frozen=True)
class Differences:
    """Of the reference points between two cycles, in millimetres. An axis that a point lacks is zero throughout.

    `dof` degrees of freedom estimate the scale of `covariance`.
    """

    change: Array
    covariance: Array
    motions: Array
    dof: int

    def __len__(self) -> int:
        return len(self.change)

    def take(self, points: Array) -> Differences:
        own = coordinates_of(points)
        return Differences(self.change[points], self.covariance[np.ix_(own, own)], self.motions[points], self.dof)

    @property
    def design(self) -> Array:
        return self.motions.reshape(3 * len(self), -1)

    def estimator(self, weights: Array | float = 1.0) -> Array:
        """What takes the changes to the motion that fits them best."""
        root = np.sqrt(np.broadcast_to(weights, 3 * len(self)))
        return np.asarray(np.linalg.pinv(self.design * root[:, None], 1e-10) * root)

    @property
    def residuals(self) -> Array:
        return np.asarray(self.change - self.motions @ (self.estimator() @ self.change.ravel()))


@dataclass(frozen=True)
class Stability:
    """The reference points that make the `datum`. Unless it `is_decided`, that is every one that may be stable.

    `test` and `critical` are those of the whole set, and `mdb_mm` the movement of each that would be named.
    """

    datum: Array
    is_decided: bool
    test: float
    critical: float
    final_test: float
    chance: float  # of a whole set that fits so badly, with nothing moved
    mdb_mm: Array
    dropped: list[int]  # in order
