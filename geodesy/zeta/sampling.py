"""Values between the cells of a grid. `cells` are columns and rows, counted from the first cell's centre."""

from __future__ import annotations

import numpy as np

from ..arrays import Array


def bilinear(values: Array, cells: Array) -> Array:
    """NaN beyond the grid, or beside a cell with no data."""
    size = np.array(values.shape[::-1])
    covered = ((cells >= -0.5) & (cells <= size - 0.5)).all(axis=1)
    cells = np.where(covered[:, None], cells, 0)
    first = np.clip(np.floor(cells), 0, np.maximum(size - 2, 0)).astype(int)
    (left, top), (right, bottom), (across, down) = first.T, np.minimum(first + 1, size - 1).T, (cells - first).T
    upper = values[top, left] * (1 - across) + values[top, right] * across
    lower = values[bottom, left] * (1 - across) + values[bottom, right] * across
    return np.where(covered, upper * (1 - down) + lower * down, np.nan)


def cubic(values: Array, cells: Array) -> Array:
    """Keys's cubic convolution, which is exact for a quadratic. It is bilinear where any of its 16 cells is missing."""
    height, width = values.shape
    inner = ((cells >= 1) & (cells < [width - 2, height - 2])).all(axis=1)
    first = np.floor(cells[inner]).astype(int)
    across, down = (_weights(fraction) for fraction in (cells[inner] - first).T)
    corner, flat = (first[:, 1] - 1) * width + first[:, 0] - 1, values.ravel()
    result = np.full(len(cells), np.nan)
    result[inner] = sum(
        down[row] * sum(across[at] * flat[corner + (row * width + at)] for at in range(4)) for row in range(4)
    )
    lacking = np.isnan(result)
    result[lacking] = bilinear(values, cells[lacking])
    return result


def _weights(t: Array) -> list[Array]:
    return [
        t * ((2 - t) * t - 1) / 2,
        (t * t * (3 * t - 5) + 2) / 2,
        t * ((4 - 3 * t) * t + 1) / 2,
        t * t * (t - 1) / 2,
    ]
