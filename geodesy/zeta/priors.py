"""How much ζ bends and how noisy it is: what geoids and benchmarks usually do, updated by the control.

The model is a constant, a tilt, a signal of covariance (θL)²(1 + d/L)·exp(−d/L), and noise. A few points cannot
estimate θ and the noise alone, so each has a log-normal prior.
"""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ..errors import Progress, no_progress
from .signal import TERRAIN_SD, Covariance, Prior, blocks_of, correlation
from .surface import Control

_MANY = 25  # so many points can show a bend shorter than is usual
_NODES = 23  # of each of ln θ and ln noise


def covariance_of(control: Control, progress: Progress = no_progress) -> Covariance:
    """Under the control's own prior. Every surface through that control shares it."""
    if not control.estimated:
        control.estimated.append(weigh(control, control.prior, progress)[1])
    return control.estimated[0]


def weigh(control: Control, prior: Prior, progress: Progress = no_progress) -> tuple[float, Covariance]:
    """The logarithm of the greatest evidence among the L and tilts, and their posterior mean variances."""
    blocks = [_Block(control[rows]) for rows in blocks_of(control.plan)]
    found = []
    width = float(np.hypot(*np.ptp(control.plan, axis=0)))
    spacing = width / np.sqrt(len(control))
    # What a geoid leaves is short. A few points on a small site would often favour a longer L by luck.
    is_small = prior.knows_tilt and len(control) < _MANY and width < 2 * prior.length
    factors = [factor for factor in prior.lengths if factor <= 1 or not is_small]
    while len(control) >= _MANY and len(factors) > 1 and min(factors) * prior.length > max(2 * spacing, 10):
        factors.append(min(factors) / 3)
    for done, factor in enumerate(factors):
        progress(done / len(factors))
        length = factor * prior.length
        spectra = [block.spectrum(length) for block in blocks]
        found += [_posterior(spectra, prior, length, tilt) for tilt in prior.tilts]
    return max(found, key=lambda each: round(each[0], 6))


class _Block:
    """Control points as weighted contrasts, in which the constant has cancelled."""

    def __init__(self, control: Control) -> None:
        self.plan = control.plan
        root_weight = np.sqrt(control.weight)
        self.contrasts = np.linalg.qr(root_weight[:, None], mode="complete")[0][:, 1:].T * root_weight
        columns = np.column_stack(
            [control.zeta, control.plan, *([control.terrain(control.plan)] if control.terrain else [])]
        )
        self.columns = self.contrasts @ (columns - columns.mean(axis=0))

    def spectrum(self, length: float) -> tuple[Array, Array]:
        """In the signal's eigenvectors, each pair of variances costs only a sum."""
        matrix = self.contrasts @ correlation(self.plan, self.plan, length) @ self.contrasts.T
        eigenvalues, vectors = np.linalg.eigh(matrix)
        return np.maximum(eigenvalues, 0), vectors.T @ self.columns


def _posterior(
    spectra: list[tuple[Array, Array]], prior: Prior, length: float, tilt: float
) -> tuple[float, Covariance]:
    """The log evidence and the variances, on a grid that closes in on the peak."""
    widths = np.array([1.0, prior.noise_width])
    centre, reach = np.zeros(2), np.array([5.5, 7.0])
    for _ in range(3):
        axes = centre[:, None] + reach[:, None] * np.linspace(-1, 1, _NODES)
        logs = np.stack(np.meshgrid(*axes), axis=-1).reshape(-1, 2)
        variances = (np.exp(logs) * [prior.slope * length, prior.noise]) ** 2
        deviance = np.sum((logs / widths) ** 2, axis=1) + sum(_deviance(*each, variances, tilt) for each in spectra)
        weights = np.exp((deviance.min() - deviance) / 2)
        evidence = np.log(weights.sum() * reach.prod()) - deviance.min() / 2
        centre = np.average(logs, axis=0, weights=weights)
        spread = np.sqrt(np.average((logs - centre) ** 2, axis=0, weights=weights))
        if (spread > reach / _NODES).all():
            break
        reach = np.minimum(reach, np.maximum(6 * spread, 4 * reach / _NODES))
    signal, noise = np.average(variances, axis=0, weights=weights)
    return float(evidence), Covariance(length, float(signal), float(noise), tilt)


def _deviance(eigenvalues: Array, columns: Array, variances: Array, tilt: float) -> Array:
    """Minus twice the log likelihood. The trend is integrated out under its prior."""
    size = columns.shape[1]
    scaled = columns * np.array([1, tilt, tilt, TERRAIN_SD])[:size]
    spectrum = variances[:, :1] * eigenvalues + variances[:, 1:]
    products = (scaled[:, :, None] * scaled[:, None, :]).reshape(len(scaled), size**2)
    gram = ((1 / spectrum) @ products).reshape(-1, size, size)
    normal, right = gram[:, 1:, 1:] + np.eye(size - 1), gram[:, 1:, :1]
    misfit = gram[:, 0, 0] - np.sum(right * np.linalg.solve(normal, right), axis=(1, 2))
    return np.asarray(np.log(spectrum).sum(axis=1) + np.linalg.slogdet(normal)[1] + misfit)
