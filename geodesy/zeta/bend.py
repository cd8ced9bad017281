"""The error that the bend of ζ leaves in a polynomial: at a place, between two, and in its slope."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ..arrays import Array
from .priors import weigh
from .signal import Covariance, Prior, correlation
from .surface import Control, chunks

_SLOPE, _LENGTH, _TILT = 8e-6, 60e3, 50e-6
_DOUBT = ([2500, 4000], [20, 1])  # by a site's width in metres, the odds against a bend that matters
_NODES, _MUCH_WORK = 64, 2e7
_NOISE_WIDTH = 0.3  # the stated precision is taken as right within about a third


class Misfit:
    """For a fit whose coefficients are `solver` times ζ. Correlations are taken less 1, since a constant cancels."""

    def __init__(self, control: Control, solver: Array, covariance: Covariance) -> None:
        self.control, self.solver, self.covariance = control, solver, covariance

    def _shared(self, plan: Array) -> Array:
        """The signal's covariance between each place and each coefficient."""
        if len(plan) > _NODES**2 and len(plan) * len(self.control) > _MUCH_WORK:
            return self._splined(plan)
        parts = [
            (correlation(plan[rows], self.control.plan, self.covariance.length) - 1) @ self.solver.T
            for rows in chunks(len(plan), len(self.control))
        ]
        return self.covariance.signal * np.vstack([np.empty((0, len(self.solver))), *parts])

    def _splined(self, plan: Array) -> Array:
        """Each is a sum over all the control, and so is smooth."""
        from scipy.interpolate import RectBivariateSpline

        axes = np.linspace(plan.min(axis=0) - 1, plan.max(axis=0) + 1, _NODES).T
        nodes = self._shared(np.stack(np.meshgrid(*axes, indexing="ij"), axis=-1).reshape(-1, 2))
        return np.column_stack([RectBivariateSpline(*axes, each.reshape(_NODES, -1)).ev(*plan.T) for each in nodes.T])

    @cached_property
    def _coefficients(self) -> Array:
        """Their covariance, from the signal and the noise."""
        noise = self.covariance.noise * (self.solver / self.control.weight) @ self.solver.T
        return np.asarray(self.solver @ self._shared(self.control.plan) + noise)

    def variance(self, plan: Array, design: Array) -> Array:
        return self._variance(0.0, design, self._shared(plan))

    def difference_variance(self, plan: Array, design: Array, anchor: Array, anchor_design: Array) -> Array:
        own = 2 * self.covariance.signal * (1 - correlation(plan, anchor, self.covariance.length)[:, 0])
        return self._variance(own, design - anchor_design, self._shared(plan) - self._shared(anchor))

    def slope_covariance(self) -> Array:
        """Of a plane's slopes north and east, against the true ones at the origin."""
        plan, length, signal = self.control.plan, self.covariance.length, self.covariance.signal
        gradient = signal * plan * np.exp(-np.hypot(*plan.T) / length)[:, None] / length**2
        shared = self.solver[1:] @ gradient
        return np.asarray(signal * np.eye(2) / length**2 - shared - shared.T + self._coefficients[1:, 1:])

    def _variance(self, own: Array | float, design: Array, shared: Array) -> Array:
        return np.maximum(own + np.sum(design * (design @ self._coefficients - 2 * shared), axis=1), 0)


def gentle_bend(control: Control) -> Covariance:
    """For the slope of a plane. Where the control is enough to show that ζ is flat, there is no bend."""
    flat, bent = (
        weigh(control, Prior(slope, _LENGTH, (_TILT,), control.sigma, _NOISE_WIDTH, (1,))) for slope in (1e-10, _SLOPE)
    )
    odds = np.interp(np.hypot(*np.ptp(control.plan, axis=0)), *_DOUBT)
    covariance = bent[1] if bent[0] > flat[0] + np.log(odds) or len(control) < 6 else flat[1]
    return covariance if len(control) > 3 else Covariance(covariance.length, (_SLOPE * _LENGTH) ** 2, control.sigma**2)
