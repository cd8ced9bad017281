"""Checks of an adjustment, whatever was observed."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...geodesy.arrays import MM, Array, largest, picked
from ...geodesy.errors import quoted
from ...geodesy.networks.adjustment import Adjustment
from ...geodesy.networks.loops import Loops
from ...geodesy.networks.testing import Fit
from ...geodesy.status import FAIL, OK, UNCHECKED, WARN
from ...i18n import figures, tr
from ..verdict import Check, doubt
from ..wording import listed, number


def adjustment_checks(adjustment: Adjustment, loops: Loops, closure: str) -> list[Check]:
    """`closure` is the user's limit for loops, in words; empty if there is none."""
    labels, used = adjustment.network.labels, adjustment.used
    checks = [
        observation_check(
            labels,
            adjustment.status,
            used,
            adjustment.test,
            adjustment.mdb_mm,
            adjustment.is_blind,
            adjustment.critical,
        )
    ]
    if adjustment.solution.dof:
        checks.append(global_check(adjustment.solution.fit))
    checks += [_loops(loops, closure)] if loops.loop else []
    network = adjustment.network
    if np.isfinite(adjustment.control_test).any():
        corrections = adjustment.given - adjustment.solution.coordinates
        checks.append(control_check(network.names, adjustment.control_status, corrections, adjustment.critical))
    if adjustment.dropped.any():
        finding = tr("Left out of the fit as blunders: {names}.", names=network.listed(adjustment.dropped))
        checks.append(doubt(tr("Blunders left out"), finding))
    if network.copied.any():
        finding = tr(
            "The same baseline is entered more than once, which checks nothing: {names}.",
            names=network.listed(network.copied),
        )
        checks.append(doubt(tr("Completeness"), finding))
    cut_off = [
        name for name, links, known in zip(network.names, network.links, adjustment.is_control) if known and not links
    ]
    if cut_off:
        finding = tr(
            "Every observation to the control point {names} is excluded, so it checks nothing.", names=quoted(cut_off)
        )
        checks.append(doubt(tr("Completeness"), finding))
    unchecked = adjustment.used & (adjustment.status == UNCHECKED)
    if unchecked.any() and adjustment.solution.dof:
        finding = tr(
            "Nothing checks {names}: a blunder there goes straight into the result.", names=network.listed(unchecked)
        )
        checks.append(doubt(tr("Completeness"), finding))
    return checks


def observation_check(
    labels: Sequence[str], status: Array, used: Array, test: Array, mdb_mm: Array, is_blind: bool, critical: float
) -> Check:
    suspects = np.flatnonzero((status == FAIL) & used)
    unseen_mm = largest(mdb_mm, np.nan)
    if len(suspects):
        names = picked(labels, suspects[np.argsort(-test[suspects])])
        outcome, finding = FAIL, tr("Likely blunders: {names}.", names=quoted(names, 8))
    elif np.isnan(unseen_mm):
        outcome = UNCHECKED
        finding = tr("Nothing is redundant, so nothing is checked. Standard errors are the stated ones.")
    elif is_blind:
        outcome = UNCHECKED
        finding = tr("The stated precisions are so coarse that a gross error would pass. → Check them and their units.")
    else:
        outcome, finding = OK, tr("No observation fails its test.")
    limit = tr("{times:.1f} standard errors", times=critical)
    return Check(tr("Each observation against the others"), limit, outcome, finding, unseen_mm, True)


def global_check(fit: Fit) -> Check:
    (low, high), sigma0 = fit.bounds, fit.sigma0
    if sigma0 > high:
        outcome, finding = FAIL, tr("The global test fails: σ₀ = {sigma0:.2f}.", sigma0=sigma0)
    elif fit.is_lucky:
        outcome = WARN
        finding = tr(
            "σ₀ = {sigma0:.2f} on {dof} degrees of freedom may be luck, or rows entered twice, and makes the standard "
            "errors too small. The 95 % figures use the stated precisions instead.",
            sigma0=sigma0,
            dof=fit.dof,
        )
    elif sigma0 < low:
        outcome, finding = OK, tr("The observations agree better than stated: σ₀ = {sigma0:.2f}.", sigma0=sigma0)
    else:
        outcome, finding = OK, tr("The global test passes: σ₀ = {sigma0:.2f}.", sigma0=sigma0)
    return Check(tr("σ₀: actual over stated precision"), figures(f"{low:.2f}–{high:.2f}"), outcome, finding)


def _loops(loops: Loops, closure: str) -> Check:
    failed = loops.status == FAIL
    finding = tr("All {total} loops close.", total=len(failed))
    if failed.any():
        names = listed(loops.loop, loops.close_mm, failed)
        finding = tr("{count} of {total} loops fail: {names}.", count=failed.sum(), total=len(failed), names=names)
    limit = closure or tr("{times:.1f} standard errors, since no limit was given", times=loops.critical)
    return Check(tr("Misclosure of each loop"), limit, FAIL if failed.any() else OK, finding)


def control_check(names: Sequence[str], status: Array, corrections: Array, critical: float) -> Check:
    failed, size_mm = status == FAIL, MM * np.linalg.norm(np.nan_to_num(corrections), axis=1)
    finding = tr("The control agrees with the network within {size}.", size=number(largest(size_mm), 1, "mm"))
    if failed.any():
        finding = tr(
            "The control disagrees with the network, most at {names}. That shifts every result: correct the point, or "
            "remove it from the control.",
            names=listed(names, size_mm, failed),
        )
    limit = tr("{times:.1f} standard errors", times=critical)
    return Check(tr("Corrections at the control"), limit, FAIL if failed.any() else OK, finding)
