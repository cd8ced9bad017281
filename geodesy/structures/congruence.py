"""The congruence test: the largest set of reference points that kept its shape."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import combinations

import numpy as np

from ..arrays import Array
from ..statistics import KNOWN_DOF, detectable, fisher
from .datums import HEIGHT, PLAN, Differences, Stability

SET_ALPHA, _POINTS_ALPHA = 0.05, 0.03  # the second is shared among the points, in plan and in height
_EXHAUSTIVE = 10  # points, up to which every subset is tried
_RIVAL = 4.0  # a set whose weighted squares are so near the best one's is at least a seventh as likely
_POWER_Z = 1.65  # a movement must be both seen and told from its rivals, so each needs more than four in five
_LENIENCY = 100.0  # a set is still plausible at levels so many times lower
_RIVAL_ALPHA, _MOST_RIVALS = 0.02, 30


@dataclass(frozen=True)
class _Trial:
    """One set on its own datum. `weights` is the generalised inverse of its covariance there."""

    points: Array
    weights: Array
    rank: int
    squares: float
    relief: Array  # how far `squares` falls without each point
    chance: float
    point_chance: float  # of the worst point, allowing for their number

    def passes(self, leniency: float = 1.0) -> bool:
        return self.rank > 0 and self.chance >= SET_ALPHA / leniency and self.point_chance >= _POINTS_ALPHA / leniency

    @property
    def test(self) -> float:
        return self.squares / self.rank if self.rank else np.nan


def congruence_test(differences: Differences) -> Stability:
    everyone = np.arange(len(differences))
    whole = best = _tried(differences, everyone)
    possible, dropped, least = everyone, [], len(everyone) // 2 + 1
    is_decided = whole.passes() or not whole.rank
    if not is_decided:
        while not best.passes() and len(best.points) > max(_EXHAUSTIVE, least):
            dropped.append(int(best.points[np.argmax(best.relief)]))
            best = _tried(differences, np.setdiff1d(best.points, dropped))
        rivals = [best] if best.passes() else _largest_passing(differences, best.points, least)
        if not rivals and not whole.passes(_LENIENCY):
            # A sound majority fails now and then. That is no reason to take a gross mover back into the datum.
            rivals = [best] if best.passes(_LENIENCY) else _largest_passing(differences, best.points, least, _LENIENCY)
        if rivals:
            best = rivals[0]
            swapped = [point for point in dropped if _could_replace(differences, best.points, point)]
            possible = np.unique(np.concatenate([*(each.points for each in rivals), np.array(swapped, int)]))
            is_decided = len(possible) == len(best.points) and best.passes()
    dropped += [point for point in np.argsort(-whole.relief).tolist() if point not in dropped]
    return Stability(
        datum=np.isin(everyone, possible),
        is_decided=is_decided,
        test=whole.test,
        critical=fisher(whole.rank, differences.dof, SET_ALPHA) if whole.rank else np.nan,
        final_test=best.test if is_decided else np.nan,
        chance=min(whole.chance, whole.point_chance),
        mdb_mm=_nameable(whole.weights, differences.dof),
        dropped=[point for point in dropped if point not in possible],
    )


def _largest_passing(differences: Differences, points: Array, least: int, leniency: float = 1.0) -> list[_Trial]:
    """The best of the largest sets that pass, then its rivals."""
    for size in range(len(points) - 1, least - 1, -1):
        trials = [_tried(differences, np.array(subset)) for subset in combinations(points, size)]
        if passing := [each for each in trials if each.passes(leniency)]:
            best = min(passing, key=lambda each: each.squares)
            return [best, *(each for each in trials if each.rank and each.squares < best.squares + _RIVAL)]
    return []


def _could_replace(differences: Differences, stable: Array, point: int) -> bool:
    relief = _tried(differences, np.append(stable, point)).relief
    return bool(relief[-1] - relief[:-1].max() < _RIVAL)


def _tried(differences: Differences, points: Array) -> _Trial:
    from scipy.special import fdtrc

    own = differences.take(points)
    onto_datum = np.eye(3 * len(own)) - own.design @ own.estimator()
    covariance = onto_datum @ own.covariance @ onto_datum.T
    weights, rank = _inverse(covariance, max(1e-9 * covariance.diagonal().max(), 1e-12 * own.covariance.max()))
    pulls = (weights @ own.change.ravel()).reshape(-1, 3)
    squares, blocks, noise = float(pulls.ravel() @ own.change.ravel()), _blocks(weights), 1e-10 * weights.max()

    def relief(part: slice) -> tuple[Array, Array]:
        inverse, ranks = _inverse(blocks[:, part, part], noise)
        return np.abs(np.einsum("ni,nij,nj->n", pulls[:, part], inverse, pulls[:, part])), ranks

    chances = [
        fdtrc(np.maximum(ranks, 1), own.dof, falls / np.maximum(ranks, 1)).min() / share
        for part, share in _shares(weights)
        for falls, ranks in [relief(part)]
    ]
    chance = float(fdtrc(rank, own.dof, max(squares, 0) / rank)) if rank else 1.0
    return _Trial(points, weights, int(rank), squares, relief(slice(3))[0], chance, min(chances, default=1.0))


def _shares(weights: Array) -> list[tuple[slice, float]]:
    """Each point's part of the false alarms, in plan and in height."""
    sizes = weights.diagonal().reshape(-1, 3)
    parts = [(part, size) for part, size in ((PLAN, 2), (HEIGHT, 1)) if sizes[:, part].max() > 1e-10 * sizes.max()]
    return [(part, size / sum(size for _, size in parts) / len(sizes)) for part, size in parts]


def _nameable(weights: Array, dof: int) -> Array:
    """In the direction in which each point is checked worst; NaN where nothing checks it."""
    count, blocks, noise = len(weights) // 3, _blocks(weights), 1e-10 * weights.max()
    between = weights.reshape(count, 3, count, 3).swapaxes(1, 2)
    # What is left of a point's weight once another takes the blame.
    left = blocks[:, None]
    if count <= _MOST_RIVALS:
        left = left - between @ _inverse(blocks, noise)[0] @ between.swapaxes(2, 3)
    found = np.full(count, np.nan)
    for part, share in _shares(weights):
        seen = detectable(part.stop - part.start, dof, _POINTS_ALPHA * share, _POWER_Z)
        told = detectable(part.stop - part.start, KNOWN_DOF, _RIVAL_ALPHA, _POWER_Z * np.sqrt(1 + 2 / dof))
        for bias, each in ((seen, blocks[:, None]), (told, left)):
            values = np.linalg.eigvalsh(each[..., part, part])
            weakest = np.where(values > 1e3 * noise, values, np.inf).min(axis=(1, 2))
            found = np.fmax(found, np.where(np.isfinite(weakest), bias / np.sqrt(weakest), np.nan))
    return np.asarray(found * (1 + 1 / dof))  # σ₀ may have come out small by chance


def _blocks(matrix: Array) -> Array:
    points = np.arange(len(matrix) // 3)
    return np.asarray(matrix.reshape(len(points), 3, -1, 3)[points, :, points])


def _inverse(matrices: Array, noise: float) -> tuple[Array, Array]:
    """Generalised inverses, and ranks."""
    values, vectors = np.linalg.eigh(matrices)
    kept = values > noise
    return (vectors * (kept / np.where(kept, values, 1))[..., None, :]) @ vectors.swapaxes(-1, -2), kept.sum(axis=-1)
