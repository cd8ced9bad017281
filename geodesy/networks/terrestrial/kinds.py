"""The equations of each kind of observation.

Computed values are exact. Derivatives are those of the plane, which only slows the last digits of the iteration.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Callable

import numpy as np

from ...arrays import Array
from ..equations import Equations
from . import ground
from .observations import ANGLE, ANGULAR, AZIMUTH, DH, DIRECTION, DISTANCE, SLOPE, VECTOR, ZENITH, Observations, wrapped

LINK_NODES = 2  # after the points and the orientations: rotation and scale, then the slopes of ζ
_PROBE = 100.0  # metres


@dataclass(frozen=True)
class State:
    """`values` has three columns for each node: north, east and height for the first `count`, which are points.

    Only the first `size` are unknown. `earth` places GNSS vectors, and `surface` the other observations.
    """

    values: Array
    count: int
    size: int
    surface: ground.Placing | None
    earth: ground.Placing | None

    @property
    def points(self) -> Array:
        return self.values[: self.count]

    @cached_property
    def placed(self) -> tuple[Array, Array] | None:
        return self.surface(self.points) if self.surface else None

    def sights(self, start: Array, end: Array, hi: Array, ht: Array) -> ground.Sights:
        return ground.sights(self.placed, self.points, start, end, hi, ht)


Linear = tuple[list[Array], list[Array], Array]  # nodes; for each, derivatives (n, 3); the computed values


def equations_of(kind: str, observed: Observations, state: State, used: Array) -> Equations:
    if kind == VECTOR:
        return _vectors(observed, state, used)
    nodes, derivatives, computed = _KINDS[kind](observed, state)
    misclosure = observed.value[:, 0] - computed
    jacobian = np.stack(derivatives, axis=1)[:, :, None, : state.size]
    misclosure = wrapped(misclosure) if kind in ANGULAR else misclosure
    return Equations(np.column_stack(nodes), jacobian, misclosure[:, None], observed.covariance[:, :1, :1], used)


def _step(observed: Observations, state: State, end: Array) -> Array:
    return np.asarray(state.points[end] - state.points[observed.start] + np.outer(observed.ht - observed.hi, [0, 0, 1]))


def _bearing(observed: Observations, state: State, end: Array) -> tuple[Array, Array]:
    north, east, _ = _step(observed, state, end).T
    squared = np.maximum(north**2 + east**2, 1e-12)
    derivative = np.column_stack([-east / squared, north / squared, 0 * north])
    return derivative, state.sights(observed.start, end, observed.hi, observed.ht).azimuth


def _direction(observed: Observations, state: State) -> Linear:
    derivative, azimuth = _bearing(observed, state, observed.end)
    zero, turning = state.count + observed.setup, np.broadcast_to([-1.0, 0, 0], derivative.shape)
    return [observed.start, observed.end, zero], [-derivative, derivative, turning], azimuth - state.values[zero, 0]


def _angle(observed: Observations, state: State) -> Linear:
    (fore, to_fore), (back, to_back) = (_bearing(observed, state, end) for end in (observed.end, observed.back))
    return [observed.start, observed.end, observed.back], [back - fore, fore, -back], to_fore - to_back


def _azimuth(observed: Observations, state: State) -> Linear:
    """It is the grid's own, and needs no reduction."""
    north, east, _ = _step(observed, state, observed.end).T
    return _between(observed, _bearing(observed, state, observed.end)[0], np.arctan2(east, north))


def _distance(observed: Observations, state: State) -> Linear:
    level = state.sights(observed.start, observed.end, observed.hi, observed.ht).level
    return _between(observed, _unit(_step(observed, state, observed.end) * [1, 1, 0]), level)


def _slope(observed: Observations, state: State) -> Linear:
    slope = state.sights(observed.start, observed.end, observed.hi, observed.ht).slope
    return _between(observed, _unit(_step(observed, state, observed.end)), slope)


def _zenith(observed: Observations, state: State) -> Linear:
    step = _step(observed, state, observed.end)
    across, squared = np.hypot(*step[:, :2].T)[:, None], np.maximum(np.sum(step**2, axis=1, keepdims=True), 1e-12)
    derivative = (_unit(step * [1, 1, 0]) * step[:, 2:] - across * [0, 0, 1]) / squared
    return _between(observed, derivative, state.sights(observed.start, observed.end, observed.hi, observed.ht).zenith)


def _height_difference(observed: Observations, state: State) -> Linear:
    rise = state.points[observed.end, 2] - state.points[observed.start, 2]
    return _between(observed, np.broadcast_to([0, 0, 1.0], (len(rise), 3)), rise)


def _between(observed: Observations, derivative: Array, computed: Array) -> Linear:
    return [observed.start, observed.end], [-derivative, derivative], computed


def _unit(vectors: Array) -> Array:
    return np.asarray(vectors / np.maximum(np.linalg.norm(vectors, axis=1, keepdims=True), 1e-6))


_KINDS: dict[str, Callable[[Observations, State], Linear]] = {
    DIRECTION: _direction,
    ANGLE: _angle,
    AZIMUTH: _azimuth,
    DISTANCE: _distance,
    SLOPE: _slope,
    ZENITH: _zenith,
    DH: _height_difference,
}


def local_axes(earth: ground.Placing, points: Array) -> tuple[Array, Array, Array]:
    """Geocentric coordinates, true axes, and how those coordinates change with north, east and height."""
    ecef, axes = earth(np.vstack([points, *(points + _PROBE * step for step in np.eye(3))]))
    own, *moved = np.split(ecef, 4)
    return own, axes[: len(points)], np.stack([(each - own) / _PROBE for each in moved], axis=2)


def _vectors(observed: Observations, state: State, used: Array) -> Equations:
    """In the horizon of their first station. GNSS may be turned, scaled and tilted against the ground's system."""
    start, end, size = observed.start, observed.end, state.size
    axes = along = np.broadcast_to(np.eye(3), (len(start), 3, 3))
    local = state.points[end] - state.points[start]
    if state.earth:
        ecef, own_axes, gradient = local_axes(state.earth, state.points)
        axes = own_axes[start]
        local, along = (
            np.einsum("nij,nj->ni", axes, ecef[end] - ecef[start]),
            axes @ (gradient[start] + gradient[end]) / 2,
        )
    north, east, _ = local.T
    still = np.zeros(len(start))
    turning = np.stack([np.column_stack([-east, north, still]), local, 0 * local], axis=2)
    tilting = np.stack([np.outer(north, [0, 0, 1]), np.outer(east, [0, 0, 1]), 0 * local], axis=2)
    link = len(state.values) - LINK_NODES
    computed = local + turning @ state.values[link] + tilting @ state.values[link + 1]
    misclosure = np.einsum("nij,nj->ni", axes, observed.value) - computed
    nodes = np.column_stack([start, end, link + 0 * start, link + 1 + 0 * start])
    jacobian = np.stack([-along, along, turning, tilting], axis=1)[:, :, :size, :size]
    covariance = axes @ observed.covariance @ axes.swapaxes(1, 2)
    return Equations(nodes, jacobian, misclosure[:, :size], covariance[:, :size, :size], used)
