"""The models that carry one set of coordinates onto another. Points are rows of x, y[, z], with x east."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...i18n import mark
from ..arrays import Array, circle


@dataclass(frozen=True)
class Transformation:
    matrix: Array
    shift: Array

    def __call__(self, points: Array) -> Array:
        return np.asarray(points @ self.matrix.T + self.shift)

    def inverse(self, points: Array) -> Array:
        return np.asarray(np.linalg.solve(self.matrix, (points - self.shift).T).T)

    @property
    def scale(self) -> float:
        """The mean scale, where it differs by direction."""
        return float(abs(np.linalg.det(self.matrix)) ** (1 / len(self.shift)))

    @property
    def rotation_deg(self) -> float:
        """The azimuth of the target's north in the source: the points turn anticlockwise by it."""
        matrix = self.matrix
        return float(circle(np.degrees(np.arctan2(matrix[1, 0] - matrix[0, 1], matrix[0, 0] + matrix[1, 1]))))

    @property
    def frame_angles(self) -> Array:
        """Radians about x, y and z in the coordinate frame convention, exact as Rz·Ry·Rx."""
        turn = self.matrix / self.scale
        about_x = np.arctan2(-turn[2, 1], turn[2, 2])
        about_y = np.arctan2(turn[2, 0], np.hypot(turn[2, 1], turn[2, 2]))
        # Taking x out first leaves the angle about z well defined even where y is 90°.
        rest = turn @ [0, np.cos(about_x), np.sin(about_x)]
        return np.array([about_x, about_y, np.arctan2(rest[0], rest[1])])


@dataclass(frozen=True)
class Model:
    """`spread` is how many dimensions the common points must span."""

    name: str
    least: int
    spread: int

    def solve(self, source: Array, target: Array, weight: Array) -> Array:
        """The matrix, from points that are centred on their weighted means."""
        raise NotImplementedError

    def slopes(self, matrix: Array, points: Array) -> Array:
        """For each centred point, the derivatives of its image by the parameters other than the shift."""
        raise NotImplementedError


@dataclass(frozen=True)
class Similarity(Model):
    """The parameters are small further turns, then a relative change of scale unless it is `rigid`."""

    rigid: bool = False

    def solve(self, source: Array, target: Array, weight: Array) -> Array:
        # Umeyama's solution is exact for any rotation, and needs no starting values.
        left, singular, right = np.linalg.svd((target * weight[:, None]).T @ source)
        signs = np.ones(len(singular))
        signs[-1] = np.sign(np.linalg.det(left @ right))
        scale = 1.0 if self.rigid else singular @ signs / (weight @ np.sum(source**2, axis=1))
        return np.asarray(scale * (left * signs) @ right)

    def slopes(self, matrix: Array, points: Array) -> Array:
        images = points @ matrix.T
        turns = [images[:, ::-1] * [-1, 1]] if len(matrix) == 2 else [np.cross(images, axis) for axis in np.eye(3)]
        return np.stack(turns if self.rigid else [*turns, images], axis=2)


@dataclass(frozen=True)
class Affine(Model):
    """The parameters are the matrix, row by row. It also serves for heights on an inclined plane."""

    def solve(self, source: Array, target: Array, weight: Array) -> Array:
        root = np.sqrt(weight)[:, None]
        return np.asarray(np.linalg.lstsq(source * root, target * root, rcond=None)[0].T)

    def slopes(self, matrix: Array, points: Array) -> Array:
        return np.einsum("ij,nk->nijk", np.eye(len(matrix)), points).reshape(len(points), len(matrix), matrix.size)


@dataclass(frozen=True)
class Shift(Model):
    """A constant, whatever the source."""

    def solve(self, source: Array, target: Array, weight: Array) -> Array:
        return np.zeros((target.shape[1], source.shape[1]))

    def slopes(self, matrix: Array, points: Array) -> Array:
        return np.zeros((len(points), len(matrix), 0))


SIMILARITY_2D = Similarity(mark("2D similarity"), least=2, spread=1)
RIGID_2D = Similarity(mark("2D rigid"), least=2, spread=1, rigid=True)
AFFINE_2D = Affine(mark("2D affine"), least=3, spread=2)
SIMILARITY_3D = Similarity(mark("3D similarity"), least=3, spread=2)
HEIGHT_SHIFT = Shift(mark("Shift"), least=1, spread=0)
HEIGHT_PLANE = Affine(mark("Inclined plane"), least=3, spread=2)
# In the published order of MODEL and of VERTICAL.
MODELS = (SIMILARITY_2D, RIGID_2D, AFFINE_2D, SIMILARITY_3D)
VERTICAL_MODELS = (HEIGHT_SHIFT, HEIGHT_PLANE)
