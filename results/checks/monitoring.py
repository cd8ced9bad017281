"""Checks of movements and of settlement, and of the reference points under both."""

from __future__ import annotations

import numpy as np

from ...geodesy.arrays import Array, largest, picked
from ...geodesy.errors import quoted, shortened
from ...geodesy.statistics import GROSS_MM, POWER_Z
from ...geodesy.status import FAIL, OK, UNCHECKED, WARN, exceeds
from ...geodesy.structures.movements import JOB_ALPHA, Movements
from ...geodesy.structures.settlement import Settlement
from ...geodesy.structures.tracking import Track
from ...i18n import tr
from ..verdict import Check, doubt
from ..wording import listed, millimetres, number


def displacement_checks(moves: Movements, tolerance_mm: float | None) -> list[Check]:
    checks = [_tolerance_check(moves, tolerance_mm)] if tolerance_mm else []
    return [*checks, _significance_check(moves, tolerance_mm), *_survey_checks(moves)]


def settlement_checks(result: Settlement) -> list[Check]:
    moves, limits = result.movements, result.limits
    checks = [_tolerance_check(moves, limits.total_mm)] if limits.total_mm else []
    checks += [_rate_check(result, limits.rate_mm)] if limits.rate_mm else []
    checks += [_tilt_check(result, limits.tilt_ratio)] if limits.tilt_ratio else []
    return (checks or [_significance_check(moves, None)]) + _survey_checks(moves)


def worst_of_each(track: Track, values: Array, rows: Array) -> str:
    """Each chosen point once, in the cycle in which it was worst."""
    worst = {track.cycles.names[row]: row for row in np.flatnonzero(rows)[np.argsort(np.abs(values[rows]))]}
    return listed(track.cycles.labels, values, np.isin(np.arange(len(rows)), list(worst.values())))


def pair_labels(result: Settlement, rows: Array) -> list[str]:
    cycles, pairs = result.movements.track.cycles, result.pairs
    return [
        f"{cycles.names[pairs.first[row]]}–{cycles.labels[pairs.second[row]]}: "
        f"{number(pairs.diff_mm[row], 1, 'mm')}, 1:{number(pairs.ratio[row], 0)}"
        for row in rows
    ]


def _signed_sizes(moves: Movements) -> Array:
    return np.where(moves.dp_mm >= np.nan_to_num(np.abs(moves.du_mm)), moves.dp_mm, moves.du_mm)


def _undecided(track: Track, values: Array, rows: Array) -> str:
    names = worst_of_each(track, values, rows)
    return tr("With the datum in doubt, these may be within it or not: {names}.", names=names)


def _tolerance_check(moves: Movements, tolerance_mm: float) -> Check:
    track, limit, sizes = moves.track, millimetres(tolerance_mm), _signed_sizes(moves)
    if moves.beyond.any():
        outcome, finding = FAIL, tr("Beyond the tolerance: {names}.", names=worst_of_each(track, sizes, moves.beyond))
    elif moves.undecided.any():
        outcome, finding = UNCHECKED, _undecided(track, sizes, moves.undecided)
    elif (moves.is_held | ~track.is_compared).all():
        outcome, finding = UNCHECKED, tr("Every point was held fixed, so no movement could show.")
    else:
        outcome, finding = OK, tr("Every movement is within {limit}.", limit=limit)
    unseen_mm = tolerance_mm + POWER_Z * largest(np.sqrt(np.abs(track.covariance.diagonal(0, 1, 2))) + 0 * track.change)
    return Check(tr("Each movement against the tolerance"), limit, outcome, finding, unseen_mm, True)


def _significance_check(moves: Movements, tolerance_mm: float | None) -> Check:
    track, sizes, moved = moves.track, _signed_sizes(moves), moves.moved == 1
    if moves.surely_moved.any():
        names = worst_of_each(track, sizes, moves.surely_moved)
        outcome, finding = WARN, tr("Moved significantly: {names}.", names=names)
    elif np.isnan(moves.moved).all():
        outcome, finding = UNCHECKED, tr("No point could be tested for movement.")
    elif not tolerance_mm and np.nanmedian(moves.unseen_mm) > 2 * GROSS_MM:
        outcome = UNCHECKED
        finding = tr("The stated precisions are so coarse that a gross error would pass. → Check them and their units.")
    elif moved.any():
        outcome = OK
        finding = tr(
            "Among so many comparisons, no movement is beyond chance. Watch in the next cycle: {names}.",
            names=worst_of_each(track, sizes, moved),
        )
    else:
        outcome, finding = OK, tr("No point moved significantly.")
    return Check(tr("Each movement against its standard error"), "", outcome, finding, largest(moves.mdb_mm), True)


def _rate_check(result: Settlement, rate_mm: float) -> Check:
    track, rates, limit = result.movements.track, result.rate_mm, millimetres(rate_mm)
    lacking = result.is_mark & np.isnan(rates) & (track.cycles.previous() >= 0)
    if result.too_fast.any():
        outcome, finding = FAIL, tr("Faster than allowed: {names}.", names=worst_of_each(track, rates, result.too_fast))
    elif lacking.any() or np.isnan(rates).all():
        names = track.cycles.listed(lacking if lacking.any() else track.is_compared)
        outcome, finding = UNCHECKED, tr("There is no rate for {names}. → Check their dates.", names=names)
    elif result.undecided_rate.any():
        outcome, finding = UNCHECKED, _undecided(track, rates, result.undecided_rate)
    elif result.coarse_rate.any():
        outcome = WARN
        finding = tr(
            "The cycles are too close together for so small a rate to show at {names}.",
            names=track.cycles.listed(result.coarse_rate),
        )
    else:
        outcome, finding = OK, tr("Every rate is within {limit} in 30 days.", limit=limit)
    unseen_mm = rate_mm + POWER_Z * largest(result.movements.per_month(result.movements.sd_step_mm))
    return Check(tr("Each rate in 30 days"), limit, outcome, finding, unseen_mm, True)


def _tilt_check(result: Settlement, ratio: float) -> Check:
    pairs, cycles = result.pairs, result.movements.track.cycles
    order = np.argsort(pairs.ratio)
    ends = list(zip(picked(cycles.names, pairs.first), picked(cycles.names, pairs.second)))
    # Each pair once, in the cycle in which it was steepest.
    worst = ({frozenset(ends[row]): row for row in order[pairs.status[order] == word][::-1]} for word in (FAIL, WARN))
    failed, coarse = (order[np.isin(order, list(each.values()))] for each in worst)
    alone = result.is_mark & ~np.isin(np.arange(len(result.is_mark)), [pairs.first, pairs.second])
    if len(failed):
        outcome, finding = FAIL, tr("Beyond the tolerance: {names}.", names=shortened(pair_labels(result, failed), 5))
    elif not len(order):
        outcome, finding = UNCHECKED, tr("No two marks have positions. → Give them in POINTS.")
    elif alone.any():
        outcome, finding = (
            WARN,
            tr("With no position or no neighbour, and so unchecked: {names}.", names=cycles.listed(alone)),
        )
    elif len(coarse):
        names = shortened(pair_labels(result, coarse), 5)
        outcome, finding = WARN, tr("The survey was not precise enough at {names}.", names=names)
    else:
        outcome, finding = OK, tr("Every pair of neighbours is within the limit.")
    unseen_mm = largest(pairs.allow_mm + POWER_Z * pairs.sd_mm, np.nan)
    return Check(tr("Differential settlement"), f"1:{ratio:g}", outcome, finding, unseen_mm, True)


def _survey_checks(moves: Movements) -> list[Check]:
    checks, track = [], moves.track
    if moves.coarse.any():
        finding = tr(
            "The survey is too coarse for its tolerance: a movement must reach {size} to be seen at {names}.",
            size=number(largest(moves.unseen_mm[moves.coarse]), 0, "mm"),
            names=track.cycles.listed(moves.coarse),
        )
        checks.append(doubt(tr("Precision"), finding))
    held = list(dict.fromkeys(picked(track.cycles.names, moves.is_held)))
    if len(held) > 1:
        finding = tr(
            "{names} cannot show a movement: they were held fixed, or alone make the datum. → Adjust with one fixed "
            "point or none, and name more reference points.",
            names=quoted(held),
        )
        checks.append(Check(tr("Points that were held"), "", UNCHECKED, finding))
    return checks + (_reference_checks(moves) if track.datums else []) + _completeness(track)


def _reference_checks(moves: Movements) -> list[Check]:
    track, what = moves.track, tr("Stability of the reference points")
    cycles, last = track.cycles, track.datums[-1]
    # Among many cycles, some are in doubt by chance alone.
    matter = [each for each in track.datums if each is last or each.stability.chance < JOB_ALPHA / len(track.datums)]
    faults = []
    if undecided := [cycles.order[each.cycle] for each in matter if not each.stability.is_decided]:
        faults.append(
            tr(
                "No stable set of reference points stands out in {cycles}, so the datum is in doubt. → Measure "
                "them again, add others, or check their standard errors.",
                cycles=quoted(undecided, 8),
            )
        )
    if unstable := list(dict.fromkeys(cycles.names[row] for each in matter for row in each.unstable)):
        faults.append(
            tr("Reference points that moved, and were kept out of the datum: {names}.", names=quoted(unstable))
        )
    if any(each.fits_turned for each in matter):
        faults.append(tr("They would all agree if the cycle were turned. → See whether MOTION should allow that."))
    # A movement that goes unseen still shifts the datum by its share.
    is_weak = exceeds(last.stability.mdb_mm / last.stability.datum.sum(), moves.tolerance_mm) & last.stability.datum
    if is_weak.any():
        faults.append(
            tr(
                "The others hardly check {names}: a movement there could go unseen and hide one beyond the tolerance. "
                "→ Add reference points.",
                names=listed(picked(cycles.names, last.rows), last.stability.mdb_mm, is_weak),
            )
        )
    if faults:
        outcome, finding = WARN, faults[0]
    elif np.isnan(last.stability.test):
        outcome, finding = UNCHECKED, tr("There are too few reference points to test.")
    elif doubted := [
        cycles.order[each.cycle]
        for each in track.datums
        if not each.stability.datum.all() or not each.stability.is_decided
    ]:
        outcome = OK
        finding = tr(
            "They agree in the latest cycle. In {cycles} they differed by no more than chance gives.",
            cycles=quoted(doubted, 8),
        )
    else:
        outcome, finding = OK, tr("They agree in every cycle.")
    by_limit = tr("the limit rule, {limit}", limit=number(last.stability.critical, 1, "mm"))
    limit = by_limit if track.settings.by_limit else tr("the congruence test, 5 %")
    checks = [Check(what, limit, outcome, finding, largest(moves.mdb_mm[last.rows], np.nan))]
    checks += [doubt(what, fault) for fault in faults[1:]]
    few = {
        quoted(picked(cycles.names, each.rows[each.stability.datum])): cycles.order[each.cycle]
        for each in track.datums
        if each.stability.datum.sum() < 3 and (len(each.rows) < 3 or each is last)
    }
    for names, epoch in few.items():
        finding = tr(
            "The datum of cycle '{epoch}' rests only on {names}. → Add reference points.", epoch=epoch, names=names
        )
        checks.append(doubt(what, finding))
    return checks


def _completeness(track: Track) -> list[Check]:
    cycles = track.cycles
    is_start, in_part = track.is_start, track.is_partial
    late, lone = (~track.is_compared & (cycles.cycle != track.base) & each for each in (is_start, ~is_start))
    gaps = [
        (
            late.any(),
            tr(
                "First measured after the base cycle, and counted from there, so what they did before is unknown: "
                "{names}.",
                names=cycles.listed(late),
            ),
        ),
        (
            lone.any(),
            tr(
                "Not in the base cycle '{epoch}', and so unchecked: {names}.",
                epoch=cycles.order[track.base],
                names=cycles.listed(lone),
            ),
        ),
        (lost := cycles.lost(track.base), tr("Missing from a later cycle: {names}.", names=quoted(lost))),
        (in_part.any(), tr("Compared only in plan or only in height: {names}.", names=cycles.listed(in_part))),
    ]
    return [doubt(tr("Completeness"), words) for applies, words in gaps if applies]
