"""One receiver's positions in time: lasting steps, and the precision of their mean. Columns are north, east, up."""

from __future__ import annotations

import numpy as np

from ..arrays import Array

_SMALLEST_STEP = np.array([0.02, 0.02, 0.04])
_BEYOND_MULTIPATH = 0.2
_BLOCKS, _LEAST_BLOCKS = 20, 3  # a step must last for 15 % of the log
_WAVES = 12


def lasting_step(offsets: Array) -> int | None:
    """The epoch from which the position stays somewhere else, if there is one."""
    if len(offsets) < _BLOCKS:
        return None
    # Medians of blocks are blind to fast sway and to short wrong fixes.
    blocks = np.array([np.median(block, axis=0) for block in np.array_split(offsets, _BLOCKS)])
    best = (1.0, 0, np.zeros(3))
    for split in range(_LEAST_BLOCKS, _BLOCKS - _LEAST_BLOCKS + 1):
        before, after = np.median(blocks[:split], axis=0), np.median(blocks[split:], axis=0)
        misses = np.abs(np.vstack([blocks[:split] - before, blocks[split:] - after]))
        step = np.abs(after - before)
        # Both ends must sit at their level, or this is a wrong fix that came and went.
        ends = np.vstack([misses[:_LEAST_BLOCKS], misses[-_LEAST_BLOCKS:]]).max(axis=0)
        clear = step / np.maximum(np.maximum(5 * misses.mean(axis=0), 2 * ends), _SMALLEST_STEP)
        best = max(best, (float(clear.max()), split, step), key=lambda found: found[0])
    if not best[1]:
        return None
    # Multipath wanders as far, but not at once.
    size, block = float(np.linalg.norm(best[2])), len(offsets) // _BLOCKS
    width, near = max(block // 6, 1), best[1] * len(offsets) // _BLOCKS
    epochs = range(max(near - 2 * block, width), min(near + 2 * block, len(offsets) - width), max(width // 5, 1))
    jumps = [
        np.linalg.norm(offsets[at : at + width].mean(axis=0) - offsets[at - width : at].mean(axis=0)) for at in epochs
    ]
    return epochs[int(np.argmax(jumps))] if max(jumps) > 0.7 * size or size > _BEYOND_MULTIPATH else None


def error_of_mean(offsets: Array) -> Array:
    """The standard error of each column's mean, allowing for correlation in time.

    Only slow variation survives averaging. So the slowest cosine waves of the series are fitted by the spectrum
    of a Gauss-Markov process, averaged over its unknown correlation time, and extrapolated to the mean.
    """
    count = len(offsets)
    waves = np.arange(1, min(_WAVES, count - 1) + 1)
    if len(waves) < 3:
        return np.full(offsets.shape[1], np.nan)
    basis = np.sqrt(2) * np.cos(np.pi * np.outer(waves, (np.arange(count) + 0.5) / count)) / count
    power = (basis @ (offsets - offsets.mean(axis=0))) ** 2 + 1e-30
    memory = np.geomspace(1 / 200, 1 / 2, 16)  # correlation times, as fractions of the log
    spectra = 1 / (1 + (np.pi * np.outer(memory, waves)) ** 2)
    squares = (1 / spectra) @ power
    likelihood = -len(waves) / 2 * np.log(squares) - np.log(spectra).sum(axis=1, keepdims=True) / 2
    weights = np.exp(likelihood - likelihood.max(axis=0))
    variances = squares / (len(waves) - 2) * (1 - memory * (1 - np.exp(-1 / memory)))[:, None]
    return np.sqrt(np.average(variances, axis=0, weights=weights))
