"""Checks of leans and of movements."""

from __future__ import annotations

import numpy as np

from ...geodesy.arrays import largest
from ...geodesy.errors import quoted
from ...geodesy.statistics import GROSS_MM, POWER_Z
from ...geodesy.status import FAIL, OK, UNCHECKED, WARN
from ...geodesy.structures.cycles import Cycles
from ...geodesy.structures.displacement import Movements
from ...geodesy.structures.verticality import Leans, Settings
from ...i18n import tr
from ..verdict import Check, doubt
from ..wording import listed, millimetres, number


def allowed_lean(settings: Settings) -> str:
    limits = [f"1:{settings.allowed_ratio:g}"] if settings.allowed_ratio else []
    limits += [tr("at most {mm:g} mm", mm=settings.allowed_mm)] if settings.allowed_mm else []
    return ", ".join(limits)


def verticality_checks(leans: Leans, cycles: Cycles, settings: Settings) -> list[Check]:
    judged, failed = leans.status != UNCHECKED, leans.status == FAIL
    if failed.any():
        outcome = FAIL
        finding = tr(
            "{count} of {total} leans exceed the tolerance: {names}.",
            count=failed.sum(),
            total=judged.sum(),
            names=cycles.listed(failed),
        )
    elif judged.any():
        outcome, finding = OK, tr("All {total} checked leans are within the tolerance.", total=judged.sum())
    else:
        outcome, finding = UNCHECKED, tr("No tolerance applies, so nothing passes or fails.")
    unseen_mm = largest(leans.allow_mm + POWER_Z * leans.sd_mm, np.nan)
    checks = [
        Check(tr("Each lean against the allowed lean"), allowed_lean(settings), outcome, finding, unseen_mm, True)
    ]

    what, limit = tr("Precision"), tr("the structure's need, and half the allowed lean")
    if leans.coarse.any():
        finding = tr("The survey was not precise enough at {names}.", names=cycles.listed(leans.coarse))
        checks.append(Check(what, limit, WARN, finding))
    elif (leans.adequate == 1).any():
        checks.append(Check(what, limit, OK, tr("The survey was precise enough for this kind of structure.")))
    level = (leans.partner >= 0) & ~judged
    if level.any() and judged.any():
        finding = tr("Level with the base cycle, so there is no tilt and no 1:N: {names}.", names=cycles.listed(level))
        checks.append(doubt(tr("Completeness"), finding))
    return checks + _completeness(cycles, leans.base_epoch)


def displacement_checks(result: Movements, cycles: Cycles, tolerance_mm: float | None) -> list[Check]:
    labels, size_mm = cycles.labels, np.fmax(result.dp_mm, np.abs(result.du_mm))
    unseen_mm, failed, moved = largest(result.unseen_mm), result.status == FAIL, result.moved == 1
    if result.surely_moved.any():
        outcome, finding = WARN, tr("Moved significantly: {names}.", names=listed(labels, size_mm, result.surely_moved))
    elif not tolerance_mm and np.nanmedian(result.unseen_mm) > 2 * GROSS_MM:
        outcome, finding = (
            UNCHECKED,
            tr("The stated precisions are so coarse that a gross error would pass. → Check them and their units."),
        )
    elif moved.any():
        outcome = OK
        finding = tr(
            "Among so many comparisons, no movement is beyond chance. Watch in the next cycle: {names}.",
            names=listed(labels, size_mm, moved),
        )
    else:
        outcome, finding = OK, tr("No point moved significantly.")
    checks = [Check(tr("Each movement against its standard error"), "", outcome, finding, unseen_mm, True)]
    if tolerance_mm:
        what, limit = tr("Each movement against the tolerance"), millimetres(tolerance_mm)
        if failed.any():
            outcome, finding = FAIL, tr("Beyond the tolerance: {names}.", names=listed(labels, size_mm, failed))
        else:
            outcome, finding = OK, tr("Every movement is within {limit}.", limit=limit)
        checks.insert(0, Check(what, limit, outcome, finding, is_main=True))
    if result.coarse.any():
        finding = tr(
            "The survey is too coarse for its tolerance: a movement must reach {size} to be seen at {names}.",
            size=number(largest(result.unseen_mm[result.coarse]), 0, "mm"),
            names=cycles.listed(result.coarse),
        )
        checks.append(doubt(tr("Precision"), finding))
    return checks + _reference_checks(result) + _completeness(cycles, result.base_epoch)


def _reference_checks(result: Movements) -> list[Check]:
    if np.count_nonzero(result.reference & (result.partner < 0)) < 2:
        return []
    what = tr("Stability of the reference points")
    finding = tr("Reference points that moved, and were kept out of the datum: {names}.", names=quoted(result.unstable))
    if result.unstable_now:
        return [doubt(what, finding)]
    if result.unstable:
        finding = tr(
            "They agree in the latest cycle. Kept out of an earlier datum: {names}.", names=quoted(result.unstable)
        )
    return [Check(what, "", OK, finding if result.unstable else tr("They agree in every cycle."))]


def _completeness(cycles: Cycles, base_epoch: str) -> list[Check]:
    strangers, missing = cycles.unpaired(cycles.find(base_epoch))
    gaps = [
        tr("Not in the base cycle '{epoch}', and so unchecked: {names}.", epoch=base_epoch, names=quoted(strangers))
        * bool(strangers),
        tr("In the base cycle, but missing from a later one: {names}.", names=quoted(missing)) * bool(missing),
    ]
    return [doubt(tr("Completeness"), gap) for gap in gaps if gap]
