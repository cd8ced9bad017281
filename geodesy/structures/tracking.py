"""Every cycle on the base cycle's datum, and each point's change since it was first measured."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...i18n import tr
from ..arrays import MM, Array, picked
from ..errors import Progress, UserError, no_progress, quoted
from ..names import NameIndex
from ..statistics import KNOWN_DOF
from .congruence import congruence_test
from .cycles import Cycles
from .datums import ROTATION, SHIFT, Differences, Stability, coordinates_of, motions, sizes
from .limit_rule import limit_rule
from .precision import Precision

HELD_VARIANCE, LEAST_VARIANCE = 1e-10, 2 * 0.05**2  # mm²: a fixed point has none, which no test can divide by


@dataclass(frozen=True)
class Settings:
    base_epoch: str = ""
    reference: Sequence[str] = ()
    by_limit: bool = False
    limit_mm: float | None = None
    motion: int = SHIFT
    scales_heights: bool = False  # levelled heights have no part in the scale of a plan


@dataclass(frozen=True)
class CycleDatum:
    """What was taken off one cycle: millimetres along each axis, microradians and ppm.

    `rows` are its reference points, and the `held` among them were fixed in both cycles.
    """

    cycle: int
    rows: Array
    stability: Stability
    held: Array
    removed: Array
    fits_turned: bool

    @property
    def unstable(self) -> Array:
        return np.asarray(self.rows[self.stability.dropped])


@dataclass(frozen=True)
class Track:
    """By row, in millimetres north, east and up. `start` is the row that each is compared with, or -1.

    `slack_mm` is how far an undecided datum could be out. `own_variance` is that of the row's cycle alone.
    """

    cycles: Cycles
    settings: Settings
    base: int
    is_reference: Array
    has_axis: Array  # in any row
    start: Array
    change: Array
    covariance: Array
    own_variance: Array
    dof: Array
    slack_mm: Array
    datums: list[CycleDatum]

    @property
    def is_compared(self) -> Array:
        return np.asarray(self.start >= 0)

    @property
    def is_start(self) -> Array:
        return np.isin(np.arange(len(self.start)), self.start)

    @property
    def is_partial(self) -> Array:
        """Compared in plan alone or in height alone, though other rows have both."""
        return np.asarray(self.is_compared & (np.isnan(self.change) & self.has_axis).any(axis=1))

    @property
    def latest(self) -> int:
        return int(self.cycles.cycle[self.is_compared].max())

    @property
    def is_late(self) -> Array:
        return np.asarray(self.is_compared & (self.cycles.cycle[self.start] != self.base))

    @property
    def unstable(self) -> list[str]:
        return list(dict.fromkeys(self.cycles.names[row] for each in self.datums for row in each.unstable))


def follow(
    coordinates: Array, cycles: Cycles, precision: Precision, settings: Settings, progress: Progress = no_progress
) -> Track:
    """`coordinates` are north, east and up in metres, with NaN for an axis that a point lacks."""
    base, count = cycles.find(settings.base_epoch) if settings.base_epoch else 0, len(coordinates)
    cycles.partners(base)  # refuses a base that shares no point
    names = NameIndex(list(dict.fromkeys(cycles.names)), tr("the cycles"))
    chosen = set(picked(names.names, names.mask(settings.reference)))
    if settings.motion and not chosen:
        raise UserError("A rotation or scale is found from the reference points. Name them in REFERENCE.")
    track = Track(
        cycles,
        settings,
        base,
        is_reference=np.array([name in chosen for name in cycles.names]),
        has_axis=np.isfinite(coordinates).any(axis=0),
        start=np.full(count, -1),
        change=np.full((count, 3), np.nan),
        covariance=np.full((count, 3, 3), np.nan),
        own_variance=np.full((count, 3), np.nan),
        dof=np.full(count, KNOWN_DOF),
        slack_mm=np.zeros(count),
        datums=[],
    )
    follower = _Follower(track, coordinates, precision)
    for cycle in range(len(cycles.order)):
        progress(cycle / len(cycles.order))
        if cycle != base:
            follower.compare(cycle)
    return track


class _Follower:
    """Fills a track. It keeps where each point started, on the base's datum, with their joint cofactors."""

    def __init__(self, track: Track, coordinates: Array, precision: Precision) -> None:
        self.track, self.coordinates, self.precision = track, coordinates, precision
        self.rows = track.cycles.rows[track.base]
        self.places, self.cofactors = coordinates[self.rows], precision.cofactors[track.base]

    def compare(self, cycle: int) -> None:
        from scipy import sparse

        track, rows = self.track, self.track.cycles.rows[cycle]
        known = {name: place for place, name in enumerate(picked(track.cycles.names, self.rows))}
        origin = np.array([known.get(name, -1) for name in picked(track.cycles.names, rows)])
        is_old = origin >= 0
        references = np.flatnonzero(is_old & track.is_reference[rows])
        places, own, turn = self._turned(cycle, references, origin)
        change = np.where(is_old[:, None], MM * (places - self.places[origin]), np.nan)
        # A new point takes no part of the origins' errors, except through the datum.
        old = np.flatnonzero(is_old)
        picking = sparse.csr_matrix(
            (np.ones(3 * len(old)), (coordinates_of(old), coordinates_of(origin[old]))),
            shape=(places.size, self.places.size),
        )
        both = (own + picking @ self.cofactors @ picking.T).tocsr()
        design, estimator, datum = np.zeros((len(rows), 3, 0)), np.zeros((0, 0)), references
        if track.settings.reference:
            design, estimator, datum = self._datum(cycle, references, places, change, both, turn)
        used = coordinates_of(datum)
        removed = design @ (estimator @ np.nan_to_num(change[datum]).ravel())
        scale, dof = self.precision.pooled(track.base, cycle)
        track.start[rows] = np.where(is_old, self.rows[origin], -1)
        track.change[rows], track.dof[rows] = change - removed, dof
        track.covariance[rows] = scale * _blocks_on_datum(both, design, estimator, used)
        track.own_variance[rows] = scale * _blocks_on_datum(own, design, estimator, used).diagonal(0, 1, 2)
        if track.datums and not track.datums[-1].stability.is_decided:
            track.slack_mm[rows] = np.nanmax(sizes(track.change[rows[datum]]))
        if np.isnan(track.own_variance[self.rows[0], 0]):
            based = _blocks_on_datum((both - own).tocsr(), design, estimator, used).diagonal(0, 1, 2)
            track.own_variance[self.rows[origin[old]]] = scale * based[old]
        if cycle > track.base and not is_old.all():
            new = np.flatnonzero(~is_old)
            following = sparse.csr_matrix(design[new].reshape(3 * len(new), -1) @ estimator)
            every = sparse.identity(places.size, format="csr")
            from_own = every[coordinates_of(new)] - following @ every[used]
            from_origins = sparse.vstack([sparse.identity(self.places.size), following @ picking[used]])
            from_own = sparse.vstack([sparse.csr_matrix((self.places.size, places.size)), from_own])
            self.cofactors = (from_origins @ self.cofactors @ from_origins.T + from_own @ own @ from_own.T).tocsr()
            self.rows = np.append(self.rows, rows[new])
            self.places = np.vstack([self.places, (places - removed / MM)[new]])

    def _turned(self, cycle: int, references: Array, origin: Array) -> tuple[Array, Any, float]:
        """A cycle may lie at any angle. What is left after this is small enough to be linear."""
        from scipy import sparse

        places, own = self.coordinates[self.track.cycles.rows[cycle]], self.precision.cofactors[cycle]
        ours, theirs = places[references, :2] @ [1, 1j], self.places[origin[references], :2] @ [1, 1j]
        ours, theirs = (each[np.isfinite(ours + theirs)] for each in (ours, theirs))
        if self.track.settings.motion < ROTATION or len(ours) < 2:
            return places, own, 0.0
        turn = float(np.angle(np.vdot(ours - ours.mean(), theirs - theirs.mean())))
        matrix = np.array([[np.cos(turn), -np.sin(turn), 0], [np.sin(turn), np.cos(turn), 0], [0, 0, 1]])
        centre, turning = (
            np.array([ours.mean().real, ours.mean().imag]),
            sparse.kron(sparse.identity(len(places)), matrix),
        )
        places[:, :2] = centre + (places[:, :2] - centre) @ matrix[:2, :2].T
        return places, (turning @ own @ turning.T).tocsr(), turn

    def _datum(
        self, cycle: int, references: Array, places: Array, change: Array, both: Any, turn: float
    ) -> tuple[Array, Array, Array]:
        """Each point's motions, what estimates those from the datum's changes, and the datum's points."""
        track, settings, epoch = self.track, self.track.settings, self.track.cycles.order[cycle]
        exists, rows = np.isfinite(change[references]), track.cycles.rows[cycle][references]
        if not len(references):
            raise UserError(
                "Cycle '{epoch}' has none of the reference points. Measure them, or name others.", epoch=epoch
            )
        if settings.motion and exists[:, 0].sum() < 2:
            raise UserError(
                "A rotation needs two reference points in plan, and cycle '{epoch}' has only {names}. Name more, or "
                "change MOTION.",
                epoch=epoch,
                names=quoted(picked(track.cycles.names, rows)),
            )
        centre = np.nansum(places[references], axis=0) / np.maximum(np.isfinite(places[references]).sum(axis=0), 1)
        design, own = (
            motions((places - centre) * [1, 1, settings.scales_heights] / 1000, settings.motion),
            coordinates_of(references),
        )
        cofactors = both[own][:, own].toarray() * np.outer(exists, exists)
        is_held = exists & (cofactors.diagonal().reshape(-1, 3) < HELD_VARIANCE)
        is_held &= is_held.sum(axis=0) > 1
        scale, dof = self.precision.for_stability(track.base, cycle)
        covariance = scale * cofactors + np.diag(LEAST_VARIANCE * is_held.ravel())
        found = Differences(np.nan_to_num(change[references]), covariance, design[references] * exists[..., None], dof)
        stability = _unless_outvoted(self._tested(found), is_held.any(axis=1))
        fits_turned = False
        if not settings.motion and exists[:, 0].sum() > 2 and (stability.dropped or not stability.is_decided):
            turning = motions((places - centre)[references] / 1000, ROTATION) * exists[..., None]
            turned = self._tested(replace(found, motions=turning))
            fits_turned = turned.is_decided and not turned.dropped and stability.chance < 0.001

        stable = found.take(np.flatnonzero(stability.datum))
        # With covariances every point counts alike, so that it does not matter which was fixed.
        is_even = self.precision.is_full or self.precision.is_cautious or settings.by_limit or not stability.is_decided
        estimator = stable.estimator(1.0 if is_even else 1 / np.maximum(stable.covariance.diagonal(), LEAST_VARIANCE))
        removed = np.append(estimator @ stable.change.ravel(), [np.nan] * 2)[:5] - [0, 0, 0, 1e6 * turn, 0]
        removed[:3][~exists[stability.datum].any(axis=0)] = np.nan
        track.datums.append(CycleDatum(cycle, rows, stability, is_held.any(axis=1), removed, fits_turned))
        return design, estimator, references[stability.datum]

    def _tested(self, found: Differences) -> Stability:
        settings = self.track.settings
        return limit_rule(found, settings.limit_mm) if settings.by_limit else congruence_test(found)


def _unless_outvoted(stability: Stability, is_held: Array) -> Stability:
    """Points that were fixed together have one voice."""
    echoes = max(int((is_held & stability.datum).sum()) - 1, 0)
    if not stability.dropped or 2 * (stability.datum.sum() - echoes) > len(is_held) - echoes:
        return stability
    return replace(stability, datum=np.ones(len(is_held), bool), is_decided=False, final_test=np.nan, dropped=[])


def _blocks_on_datum(cofactors: Any, design: Array, estimator: Array, used: Array) -> Array:
    """Each point's 3 × 3 cofactors, once the datum's motion is taken off."""
    blocks = np.zeros((len(design), 3, 3))
    for gap in range(3):
        diagonal = cofactors.diagonal(gap)
        for axis in range(3 - gap):
            blocks[:, axis, axis + gap] = blocks[:, axis + gap, axis] = diagonal[axis::3]
    if not len(used):
        return blocks
    with_datum = np.asarray(cofactors[used].T @ estimator.T)
    shared = design @ with_datum.reshape(len(design), 3, -1).swapaxes(1, 2)
    of_datum = design @ (estimator @ with_datum[used]) @ design.swapaxes(1, 2)
    return np.asarray(blocks - shared - shared.swapaxes(1, 2) + of_datum)
