"""Telling wrong fixes from sway. Offsets are (epochs, receivers, north east up), with NaN for no fix."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ..errors import Progress

_WAVELENGTH = 0.19
# A wrong fix is a good fraction of a wavelength. Anything smaller is multipath, and averages out.
SMALLEST_JUMP = np.array([0.03, 0.03, 0.05])
_LEAST_EPOCHS = 20


def wrong_fixes(offsets: Array, progress: Progress) -> Array:
    """Sway is common to all receivers, so each is judged against the others wherever there are any."""
    present = np.isfinite(offsets[..., 0])
    in_height, in_plan, relative = (np.zeros_like(present) for _ in range(3))
    for index, rows in enumerate(present.T):
        progress(index / present.shape[1])
        heights = offsets[rows, index, 2:]
        in_height[rows, index] = _strays(heights, _spread(heights))  # floors do not sway up and down
        in_plan[rows, index] = _jumped(offsets[rows, index, :2])
    apart = against_others(offsets, present & ~in_height & ~in_plan)
    shared = np.isfinite(apart[..., 0])
    spreads = [_spread(apart[rows, index]) for index, rows in enumerate(shared.T) if rows.any()]
    for index, rows in enumerate(shared.T):
        if rows.any():
            relative[rows, index] = _strays(apart[rows, index], np.median(spreads, axis=0))
    return np.asarray(in_height | relative | (in_plan & ~shared))


def against_others(offsets: Array, trusted: Array) -> Array:
    """Each offset from the median of the trusted receivers (of all, if none is); NaN where one is alone."""
    trusted = trusted | ~trusted.any(axis=1, keepdims=True)
    ordered = np.sort(np.where(trusted[..., None], offsets, np.nan), axis=1)  # NaN sorts last
    count = np.isfinite(ordered).sum(axis=1, keepdims=True)
    median = (np.take_along_axis(ordered, (count - 1) // 2, 1) + np.take_along_axis(ordered, count // 2, 1)) / 2
    # The median of two lies halfway, and would hide half of their disagreement.
    apart = (offsets - median) * np.where((count == 2) & trusted[..., None], 2, 1)
    return np.where(np.isfinite(offsets).sum(axis=1, keepdims=True) > 1, apart, np.nan)


def _strays(noise: Array, spread: Array) -> Array:
    """Epochs of a series without sway that lie far from its middle. `spread` is its standard deviation."""
    limit = np.maximum(4.5 * spread, SMALLEST_JUMP[-noise.shape[1] :])
    far = (np.abs(noise - np.median(noise, axis=0)) > limit).any(axis=1)
    # A long wrong fix drags the median towards itself, so look again from the middle of the rest.
    return far if far.all() else np.asarray((np.abs(noise - np.median(noise[~far], axis=0)) > limit).any(axis=1))


def _spread(noise: Array) -> Array:
    """The standard deviation that the tightest half of a series implies, whatever the other half does."""
    ordered, half = np.sort(noise, axis=0), len(noise) // 2
    return np.asarray((ordered[half:] - ordered[: len(noise) - half]).min(axis=0) / 1.35)


def _jumped(plan: Array) -> Array:
    """Epochs of a lone receiver that lie off its sway. Sway swells smoothly; a wrong fix comes and goes in a jump."""
    if len(plan) < _LEAST_EPOCHS:
        return np.zeros(len(plan), bool)
    steps = np.linalg.norm(np.diff(plan, axis=0), axis=1)
    stretches = np.split(plan, np.flatnonzero(steps > max(2 * np.percentile(steps, 95), SMALLEST_JUMP[0])) + 1)
    longest, middle = max(stretches, key=len), np.median(plan, axis=0)
    reach = np.percentile(np.linalg.norm(longest - longest.mean(axis=0), axis=1), 95)
    centres = np.repeat([stretch.mean(axis=0) for stretch in stretches], [len(each) for each in stretches], axis=0)
    level = centres[np.argmin(np.linalg.norm(centres - middle, axis=1))]
    off_level = np.linalg.norm(centres - level, axis=1) > max(1.2 * reach, SMALLEST_JUMP[0])
    return np.asarray(off_level | (np.linalg.norm(plan - level, axis=1) > max(2.5 * reach, _WAVELENGTH / 2)))
