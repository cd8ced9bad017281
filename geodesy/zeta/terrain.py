"""The part of ζ that the terrain causes at wavelengths too short for the geoid."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Array
from .sampling import cubic

_PULL = 2 * np.pi * 6.674e-11 * 2670 / 9.81  # 2πGρ/γ, for rock of 2,670 kg/m³
WITHOUT_GEOID = 300e3  # metres: the longest wavelength that counts
CELLS_PER_WAVE = 3.95  # EGM2008's 18.3 km, in its cells of 2.5′


@dataclass(frozen=True)
class PlanGrid:
    """Square cells in a model's plan. `corner` is north and east of the first cell's centre, and rows run south."""

    name: str
    corner: Array
    cell: float
    values: Array

    def __call__(self, plan: Array) -> Array:
        return cubic(self.values, ((plan - self.corner) * [-1, 1] / self.cell)[:, ::-1])

    def cropped(self, plan: Array, margin: float) -> PlanGrid:
        cells = (plan - self.corner) * [-1, 1] / self.cell
        first = np.maximum(cells.min(axis=0) - margin / self.cell, 0).astype(int)
        last = (cells.max(axis=0) + margin / self.cell).astype(int) + 2
        values = self.values[first[0] : last[0], first[1] : last[1]]
        return replace(self, corner=self.corner + first * [-1, 1] * self.cell, values=values)


def terrain_effect(heights: PlanGrid, wavelength: float) -> PlanGrid:
    """From heights with no holes. The cosine transform mirrors them at the edges, so that the edges are no cliffs."""
    from scipy.fft import dctn, idctn

    rows, columns = (np.pi * np.arange(size) / (size * heights.cell) for size in heights.values.shape)
    wavenumber = np.hypot(rows[:, None], columns)
    wavenumber[0, 0] = 1e-12
    short = 1 - 1 / (1 + (wavenumber * wavelength / (2 * np.pi)) ** 8)
    effect = idctn(dctn(heights.values) * _PULL * short / wavenumber)
    return replace(heights, values=effect.round(5))
