"""Checks of leans."""

from __future__ import annotations

import numpy as np

from ...geodesy.arrays import largest
from ...geodesy.errors import quoted
from ...geodesy.statistics import POWER_Z
from ...geodesy.status import FAIL, OK, UNCHECKED, WARN
from ...geodesy.structures.cycles import Cycles
from ...geodesy.structures.verticality import Leans, Settings
from ...i18n import tr
from ..verdict import Check, doubt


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


def _completeness(cycles: Cycles, base_epoch: str) -> list[Check]:
    strangers, missing = cycles.unpaired(cycles.find(base_epoch))
    gaps = [
        tr("Not in the base cycle '{epoch}', and so unchecked: {names}.", epoch=base_epoch, names=quoted(strangers))
        * bool(strangers),
        tr("In the base cycle, but missing from a later one: {names}.", names=quoted(missing)) * bool(missing),
    ]
    return [doubt(tr("Completeness"), gap) for gap in gaps if gap]
