"""Synthetic networks with a known truth, for the tests and the benchmark."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

CENTRE = np.array([-1620192.9, 5731855.5, 2273345.8])
_UP = CENTRE / np.linalg.norm(CENTRE)
_EAST = np.array([-CENTRE[1], CENTRE[0], 0]) / np.hypot(*CENTRE[:2])
_PLANE = np.array([np.cross(_UP, _EAST), _EAST])


@dataclass(frozen=True)
class Synthetic:
    truth: np.ndarray
    pairs: np.ndarray
    covariance: np.ndarray

    @property
    def names(self) -> list[str]:
        return [f"S{index}" for index in range(len(self.truth))]

    @property
    def plan(self) -> np.ndarray:
        return np.asarray((self.truth - CENTRE) @ _PLANE.T)

    @property
    def ends(self) -> tuple[list[str], list[str]]:
        return [f"S{index}" for index in self.pairs[:, 0]], [f"S{index}" for index in self.pairs[:, 1]]

    def observe(self, rng: np.random.Generator) -> np.ndarray:
        noise = np.linalg.cholesky(self.covariance) @ rng.normal(size=(len(self.pairs), 3, 1))
        return np.asarray(self.truth[self.pairs[:, 1]] - self.truth[self.pairs[:, 0]] + noise[..., 0])


def _with_covariances(plan: np.ndarray, pairs: np.ndarray, rng: np.random.Generator) -> Synthetic:
    roots = 0.003 * (np.eye(3) + rng.uniform(-0.3, 0.3, (len(pairs), 3, 3)))
    return Synthetic(CENTRE + plan @ _PLANE, pairs, roots @ roots.swapaxes(1, 2))


def mesh(count: int, seed: int = 0) -> Synthetic:
    """Scattered stations, joined along the sides of their Delaunay triangles: three baselines a station."""
    from scipy.spatial import Delaunay

    rng = np.random.default_rng(seed)
    plan = rng.uniform(-1, 1, (count, 2)) * 200 * np.sqrt(count)
    corners = Delaunay(plan).simplices
    sides = np.sort(np.vstack([corners[:, :2], corners[:, 1:], corners[:, ::2]]), axis=1)
    return _with_covariances(plan, np.unique(sides, axis=0), rng)


def star(count: int, seed: int = 0) -> Synthetic:
    """One base, station 0, and rovers that are each measured twice."""
    rng = np.random.default_rng(seed)
    rovers = np.tile(np.arange(1, count), 2)
    return _with_covariances(rng.uniform(-5000, 5000, (count, 2)), np.column_stack([0 * rovers, rovers]), rng)
