"""A free station by least squares. Points are complex, north + i·east, so that an argument is an azimuth."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import ARCSEC, MM, Array, circle, largest, scattered
from ..errors import UserError
from ..statistics import NORMAL_999, POWER_Z
from ..status import judge
from .repeats import Reduced, reduce_sights

# How many times worse the station may be than one sight's sideways error.
DANGEROUS, WEAK = 100.0, 10.0
GROSS_MM = 100.0
_REPEAT_CRITICAL = 4.0  # standard errors; a set-up has many repeats


@dataclass(frozen=True)
class Precision:
    direction_sec: float = 3.0
    edm_mm: float = 2.0
    edm_ppm: float = 2.0
    target_mm: float = 2.0  # of a control point's coordinates, with centring


@dataclass(frozen=True)
class Resection:
    """Residuals are observed minus adjusted. Standard errors are scaled by σ₀ only where it is above 1."""

    north: float
    east: float
    orientation_deg: float
    sd_mm: float
    orientation_sd_sec: float
    dof: int
    sigma0: float
    direction: Array
    distance: Array
    v_dir_sec: Array
    v_side_mm: Array
    v_dist_mm: Array
    test: Array
    status: Array
    unseen_mm: float  # how far a wrong control point could move the station or its marks, unnoticed
    has_repeats: bool
    bad_pointing: Array
    two_c_sec: float
    is_weak: bool


def resect(control: Array, direction: Array, distance: Array, precision: Precision) -> Resection:
    """From each sight's control point (north, east), clockwise circle reading in degrees, and distance or NaN.

    Repeats share their control point's error, so they are meaned first, and tested among themselves.
    """
    centre = control.mean(axis=0) @ [1, 1j]
    sights = reduce_sights(control @ [1, 1j] - centre, np.radians(direction), distance)
    fit = _Adjustment(sights, precision)
    if fit.sigma0 > 10:
        _refuse_mirror(fit, sights, precision)
    if not fit.converged:
        raise UserError("The sights do not fit the control points. Check their names, and that all are in one face.")
    if fit.weakness > DANGEROUS:
        raise _danger_circle()

    errors = np.sqrt(np.diag(fit.cofactors)) * np.fmax(fit.sigma0, 1)
    own = sights.target_of
    v_dir, v_dist = fit.by_target(fit.misfit)[:, own] + sights.spreads
    against_control = np.fmax(*fit.by_target(fit.tests))[own]
    worst = against_control >= (1 - 1e-6) * largest(against_control)
    repeated = np.where(sights.counts > 1, 1 - 1 / np.maximum(sights.counts, 1), np.nan)
    among_repeats = np.fmax(*(np.abs(sights.spreads) / (fit.instrument * np.sqrt(repeated))[:, own]))
    bad_pointing, misfits = among_repeats > _REPEAT_CRITICAL, against_control > NORMAL_999
    unseen_mm, station = MM * fit.unseen, fit.station + centre
    is_tested = np.isfinite(against_control) & (unseen_mm <= GROSS_MM)
    return Resection(
        north=float(station.real),
        east=float(station.imag),
        orientation_deg=float(circle(np.degrees(fit.orientation))),
        sd_mm=MM * float(np.hypot(*errors[:2])),
        orientation_sd_sec=ARCSEC * float(errors[2]),
        dof=fit.dof,
        sigma0=fit.sigma0,
        direction=direction,
        distance=distance,
        v_dir_sec=ARCSEC * v_dir,
        v_side_mm=MM * v_dir * np.abs(sights.targets - fit.station)[own],
        v_dist_mm=MM * v_dist,
        test=np.where(bad_pointing, among_repeats, against_control),
        status=judge(is_tested | misfits | bad_pointing, (worst & misfits) | bad_pointing, misfits),
        unseen_mm=unseen_mm,
        has_repeats=bool((sights.counts > 1).any()),
        bad_pointing=bad_pointing,
        two_c_sec=ARCSEC * sights.two_c,
        is_weak=fit.weakness > WEAK,
    )


def _danger_circle() -> UserError:
    return UserError(
        "The station is on or near the danger circle through the control points, where directions cannot place it. "
        "Measure two distances, or move the instrument."
    )


def _refuse_mirror(fit: _Adjustment, sights: Reduced, precision: Precision) -> None:
    try:
        mirrored = _Adjustment(replace(sights, means=sights.means * [[-1], [1]]), precision)
    except UserError:
        return
    if mirrored.converged and mirrored.sigma0 < min(3, fit.sigma0 / 10):
        raise UserError(
            "The sights fit only as a mirror image. North and east are swapped in the control, or the circle reads "
            "anticlockwise."
        )


def _first_guess(targets: Array, readings: Array, distance: Array) -> tuple[complex, float]:
    """The station and the orientation, by linear algebra."""
    aimed = np.isfinite(readings)
    polar = aimed & np.isfinite(distance)
    if len(set(targets[polar])) >= 2:
        seen, known = distance[polar] * np.exp(1j * readings[polar]), targets[polar]
        orientation = float(np.angle(np.vdot(seen - seen.mean(), known - known.mean())))
        return known.mean() - seen.mean() * np.exp(1j * orientation), orientation
    if len(set(targets[aimed])) < 3:
        raise UserError(
            "There are too few sights. A station needs directions to three points, or directions and distances to two."
        )
    # Turned by the right u and shifted by t, each target lies along its reading: Im((P·u − t)·exp(−i·r)) = 0.
    size, back = np.abs(targets).max(), np.exp(-1j * readings[aimed])
    along = targets[aimed] / size * back
    _, singular, vectors = np.linalg.svd(np.column_stack([along.imag, along.real, -back.imag, -back.real]))
    turn, shift = vectors[-1].reshape(2, 2) @ [1, 1j]
    if singular[2] < 1e-3 * singular[0] or abs(turn) < 1e-6:
        raise _danger_circle()
    station = size * shift / turn
    return station, float(np.angle(np.sum(np.exp(1j * np.angle(targets[aimed] - station)) * back)))


class _Adjustment:
    """Gauss-Newton over the directions, then the distances, that exist."""

    def __init__(self, reduced: Reduced, precision: Precision) -> None:
        targets, (readings, distance) = reduced.targets, reduced.means
        self.station, self.orientation = _first_guess(targets, readings, distance)
        self._exists = np.isfinite(np.concatenate([readings, distance]))
        self.dof = int(self._exists.sum()) - 3
        self.converged = False
        for _ in range(50):
            sights = targets - self.station
            length = np.maximum(np.abs(sights), 1e-3)
            unit = sights / length
            by_unknown = [
                [unit.imag / length, -unit.real],
                [-unit.real / length, -unit.imag],
                [0 * length - 1, 0 * length],
            ]
            slopes = np.reshape(by_unknown, (3, -1)).T[self._exists]
            turn = np.angle(np.exp(1j * (np.nan_to_num(readings) + self.orientation - np.angle(sights))))
            self.misfit = np.concatenate([turn, distance - length])[self._exists]
            own = [
                0 * length + precision.direction_sec / ARCSEC,
                (precision.edm_mm + precision.edm_ppm * length / 1000) / MM,
            ]
            self.instrument = np.maximum(own, 1e-9)
            self._length = length
            self._sigma = np.hypot(
                self.instrument / np.sqrt(np.maximum(reduced.counts, 1)),
                precision.target_mm / MM / np.array([length, 0 * length + 1]),
            ).ravel()[self._exists]
            self._sigma = np.maximum(self._sigma, 1e-9)
            self._design = slopes / self._sigma[:, None]
            solver = np.linalg.pinv(self._design)
            step = solver @ (self.misfit / self._sigma)
            if np.abs(step).max() < 1e-9:
                self.converged = True
                break
            self.station, self.orientation = self.station + complex(*step[:2]), self.orientation + step[2]
        self.cofactors = solver @ solver.T
        self.sigma0 = float(np.sqrt(np.sum((self.misfit / self._sigma) ** 2) / self.dof)) if self.dof else np.nan
        self._sideways = float(
            np.median((np.tile(length, 2)[self._exists] * self._sigma)[: np.isfinite(readings).sum()])
        )

    @property
    def weakness(self) -> float:
        return float(np.sqrt(np.trace(self.cofactors[:2, :2])) / self._sideways)

    @property
    def tests(self) -> Array:
        redundancy = 1 - np.einsum("ni,ij,nj->n", self._design, self.cofactors, self._design)
        return np.asarray(np.abs(self.misfit) / self._sigma / np.sqrt(np.where(redundancy > 1e-6, redundancy, np.nan)))

    @property
    def unseen(self) -> float:
        """The worst effect of an error in one control point, in whatever direction, that is just detectable."""
        solver = self.cofactors @ self._design.T
        redundancy = np.eye(len(self._design)) - self._design @ solver
        owner, effects = np.tile(np.arange(len(self._length)), 2)[self._exists], []
        for target in range(len(self._length)):
            bias = self._design[:, :2] * (owner == target)[:, None]
            effect = solver @ bias * np.array([1, 1, np.median(self._length)])[:, None]
            sizes, directions = np.linalg.eigh(bias.T @ redundancy @ bias)
            hidden = sizes < 1e-9 * np.sum(bias**2)
            if np.abs(effect @ directions[:, hidden]).max(initial=0) > 1e-3:
                return np.inf
            effects.append(np.linalg.svd(effect @ directions / np.sqrt(np.where(hidden, np.inf, sizes)))[1][0])
        return float((NORMAL_999 + POWER_Z) * max(effects))

    def by_target(self, values: Array) -> Array:
        """A row for the directions and a row for the distances."""
        return scattered(self._exists, values, len(self._exists)).reshape(2, -1)
