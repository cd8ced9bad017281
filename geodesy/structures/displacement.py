"""Movement between cycles, on a datum taken from the reference points that stayed put."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations

import numpy as np

from ...i18n import tr
from ..arrays import MM, Array, azimuth, picked
from ..errors import Progress, UserError, no_progress, quoted
from ..frames.topocentric import Frame
from ..positions import Positions
from ..statistics import CHI2_2D_95, NORMAL_95, NORMAL_999, POWER_Z, Ellipses, ellipses
from ..status import exceeds, judge
from .cycles import Cycles

LEAST_SIGMA_MM = 0.05  # a fixed station's standard error is zero, which no test can divide by
_SET_ALPHA, _JOB_ALPHA = 0.065, 0.02  # of a false alarm among one cycle's references, and among all comparisons
_DETECTABLE_2D = 3.104  # standard errors that leave a 95 % ellipse four times in five
_EXHAUSTIVE = 10  # reference points, up to which every subset is tried


@dataclass(frozen=True)
class DatumShifts:
    """What was taken off each later cycle."""

    epoch: list[str]
    stable: list[str]
    dn_mm: Array
    de_mm: Array
    du_mm: Array


@dataclass(frozen=True)
class Movements:
    frame: Frame
    base_epoch: str
    partner: Array
    plan: Array
    dn_mm: Array
    de_mm: Array
    du_mm: Array
    dp_mm: Array
    azimuth: Array
    ellipses: Ellipses
    sd_up_mm: Array
    reference: Array
    moved: Array
    status: Array
    shifts: DatumShifts
    unstable: list[str]
    unstable_now: bool  # in the latest cycle
    surely_moved: Array  # beyond what chance gives among all the comparisons
    unseen_mm: Array
    coarse: Array
    warnings: list[str]


def displacement(
    positions: Positions,
    cycles: Cycles,
    sigma_mm: Array,
    base_epoch: str = "",
    reference: Sequence[str] = (),
    tolerance_mm: float | None = None,
    progress: Progress = no_progress,
) -> Movements:
    """`sigma_mm` holds standard errors north, east and up, taken as uncorrelated between points and cycles."""
    base = cycles.find(base_epoch) if base_epoch else 0
    base_rows, base_names = cycles.index(base)
    partner, warnings = cycles.partners(base), []
    paired = partner >= 0
    frame = Frame.at_centroid(positions[base_rows])
    local = frame.to_local(positions)
    change = np.where(paired[:, None], MM * (local - local[partner]), np.nan)
    variance = np.maximum(sigma_mm, LEAST_SIGMA_MM) ** 2
    variance = np.where(paired[:, None], variance + variance[partner], np.nan)
    is_reference = np.isin(np.where(paired, partner, np.arange(len(partner))), base_rows[base_names.mask(reference)])

    unstable = np.zeros(len(partner), bool)
    epochs, stable_names, shifts = [], [], []
    for cycle in np.unique(cycles.cycle[paired]):
        progress(cycle / len(cycles.order))
        rows, epoch = paired & (cycles.cycle == cycle), cycles.order[cycle]
        if not reference:
            warnings += _common_shift(change[rows], variance[rows], epoch)
            continue
        candidates = np.flatnonzero(rows & is_reference)
        stable = candidates[_stable(change[candidates], variance[candidates], epoch)]
        unstable[np.setdiff1d(candidates, stable)] = True
        if len(stable) < 3:
            warnings.append(
                tr(
                    "The datum of cycle '{epoch}' rests only on {names}. → Add reference points.",
                    epoch=epoch,
                    names=quoted(picked(cycles.names, stable)),
                )
            )
        shift, shift_variance = _mean(change[stable], variance[stable])
        change[rows] -= shift
        variance[rows] += shift_variance
        variance[stable] = np.maximum(variance[stable] - 2 * shift_variance, 1e-12)  # they share in the shift
        epochs.append(epoch)
        stable_names.append(", ".join(picked(cycles.names, stable)))
        shifts.append(shift)

    moved = unstable | (_excess(change, variance) > 1)
    dn_mm, de_mm, du_mm = change.T
    dp_mm = np.hypot(dn_mm, de_mm)
    sd_plan, sd_up = np.sqrt(variance[:, :2].max(axis=1)), np.sqrt(variance[:, 2])
    coarse = exceeds(np.maximum(np.sqrt(CHI2_2D_95) * sd_plan, NORMAL_95 * sd_up), tolerance_mm)
    return Movements(
        frame=frame,
        base_epoch=cycles.order[base],
        partner=partner,
        plan=local[:, :2],
        dn_mm=dn_mm,
        de_mm=de_mm,
        du_mm=du_mm,
        dp_mm=dp_mm,
        azimuth=azimuth(dn_mm, de_mm),
        ellipses=ellipses(variance[:, :2, None] * np.eye(2) / MM**2),
        sd_up_mm=sd_up,
        reference=is_reference,
        moved=np.where(paired, moved, np.nan),
        status=judge(paired, exceeds(np.fmax(dp_mm, np.abs(du_mm)), tolerance_mm), moved | coarse),
        shifts=DatumShifts(epochs, stable_names, *np.reshape(shifts, (-1, 3)).T),
        unstable=list(dict.fromkeys(picked(cycles.names, unstable))),
        unstable_now=bool(unstable[cycles.cycle == cycles.cycle[paired].max()].any()),
        surely_moved=_excess(change, variance, _JOB_ALPHA / paired.sum()) > 1,
        unseen_mm=np.maximum(_DETECTABLE_2D * sd_plan, (NORMAL_999 + POWER_Z) * sd_up),
        coarse=coarse,
        warnings=warnings,
    )


def _mean(change: Array, variance: Array) -> tuple[Array, Array]:
    """The weighted mean, and its variance."""
    total = np.sum(1 / variance, axis=0)
    return np.sum(change / variance, axis=0) / total, 1 / total


def _excess(change: Array, variance: Array, alpha: float = 0.05) -> Array:
    """Over 1 where a point left its ellipse at this level, or its height changed beyond 99.9 % or that level."""
    from scipy.special import chdtri

    squares = change**2 / variance
    return np.asarray(
        np.maximum(squares[:, :2].sum(axis=1) / chdtri(2, alpha), squares[:, 2] / chdtri(1, min(alpha, 0.001)))
    )


def _misfits(change: Array, variance: Array) -> Array:
    """The excess of each of two or more points against the shift of the others."""
    shift, shift_variance = _mean(change, variance)
    return _excess(change - shift, variance - shift_variance, _SET_ALPHA / len(change))


def _stable(change: Array, variance: Array, epoch: str) -> Array:
    """The largest set of points that moved as one. It must be at least half of them, and have no rival."""
    count = len(change)
    if not count:
        raise UserError("Cycle '{epoch}' has none of the reference points. Measure them, or name others.", epoch=epoch)
    kept, least = np.arange(count), max(2, (count + 1) // 2)
    while len(kept) > max(_EXHAUSTIVE, least) and (misfits := _misfits(change[kept], variance[kept])).max() > 1:
        kept = np.delete(kept, np.argmax(misfits))
    if count == 1:
        return kept
    for size in range(len(kept), least - 1, -1):
        subsets = [np.array(subset) for subset in combinations(kept, size)]
        scored = [(_misfits(change[subset], variance[subset]), subset) for subset in subsets]
        passing = [subset for misfits, subset in sorted(scored, key=lambda item: item[0].sum()) if misfits.max() <= 1]
        if passing and all(np.isin(subset, passing[0]).any() for subset in passing):
            return passing[0]
        if passing:
            break
    raise UserError(
        "No stable set of reference points was found in cycle '{epoch}': most of them disagree. Name "
        "other reference points, or check their standard errors.",
        epoch=epoch,
    )


def _common_shift(change: Array, variance: Array, epoch: str) -> list[str]:
    middle = np.median(change, axis=0)
    if _excess(middle[None], np.median(variance, axis=0))[0] <= 1:
        return []
    return [
        tr(
            "In cycle '{epoch}' most points share a movement of {size:.1f} mm. → If that is a difference of"
            " datum, name stable points in REFERENCE to remove it.",
            epoch=epoch,
            size=np.linalg.norm(middle),
        )
    ]
