"""Checks of a network of angles and distances."""

from __future__ import annotations

import numpy as np

from ...geodesy.arrays import MM, picked
from ...geodesy.errors import quoted
from ...geodesy.networks.terrestrial.adjustment import Adjusted
from ...geodesy.networks.terrestrial.observations import ANGULAR
from ...geodesy.networks.terrestrial.traverses import Traverses
from ...geodesy.status import FAIL, OK, UNCHECKED
from ...i18n import tr
from ..verdict import Check, doubt
from .networks import control_check, global_check, observation_check

_GROSS_MM = 100.0


def network_checks(adjusted: Adjusted, traverses: Traverses, limits: str, has_estimated: bool) -> list[Check]:
    observed, used, critical = adjusted.observed, adjusted.used, float(adjusted.critical.min())
    points = adjusted.solved.state.points
    lengths = np.linalg.norm(points[observed.end] - points[observed.start], axis=1)
    mdb_mm = MM * adjusted.mdb * np.where(observed.of(*ANGULAR), lengths, 1)  # across the sight
    is_blind = bool(2 * np.count_nonzero(mdb_mm > np.maximum(_GROSS_MM, 0.1 * lengths)) > np.isfinite(mdb_mm).sum())
    checks = [
        Check(tr("Gross faults"), "", FAIL, " ".join([*adjusted.faults[:4], tr("They were left out.")]), is_main=True)
    ] * bool(adjusted.faults)
    checks.append(observation_check(observed.labels, adjusted.status, used, adjusted.test, mdb_mm, is_blind, critical))
    if has_estimated:
        checks += _estimated(adjusted)
    elif adjusted.fit.dof:
        checks.append(global_check(adjusted.fit))
    checks += _traverses(traverses, limits)
    if np.isfinite(adjusted.control_test).any():
        corrections = adjusted.control.given - adjusted.coordinates
        checks.append(
            control_check(observed.names, adjusted.control_status, corrections, float(adjusted.critical.max()))
        )
    if (rows := adjusted.dropped & ~adjusted.gross).any():
        finding = tr("Left out of the fit as blunders: {names}.", names=quoted(picked(observed.labels, rows), 10))
        checks.append(doubt(tr("Blunders left out"), finding))
    # The only direction of a set-up is unchecked too, but moves no point.
    is_alone = np.append(
        np.bincount(observed.setup[used & (observed.setup >= 0)], minlength=observed.setup.max() + 1) < 2, False
    )
    if adjusted.fit.dof and (rows := used & (adjusted.status == UNCHECKED) & ~is_alone[observed.setup]).any():
        finding = tr(
            "Nothing checks {names}: a blunder there goes straight into the result.",
            names=quoted(picked(observed.labels, rows), 10),
        )
        checks.append(doubt(tr("Completeness"), finding))
    if (lost := np.isnan(adjusted.coordinates).all(axis=1)).any():
        checks.append(
            doubt(
                tr("Completeness"),
                tr("No observation in use reaches {names}.", names=quoted(picked(observed.names, lost), 10)),
            )
        )
    return checks


def _estimated(adjusted: Adjusted) -> list[Check]:
    """σ₀ is then 1 by construction, and tests nothing."""
    worst = float(adjusted.components.factor.max())
    finding = tr(
        "The precisions were estimated from the residuals, at up to {times:.2f} times those stated.", times=worst
    )
    return [
        doubt(tr("Variance components"), finding) if worst > 2 else Check(tr("Variance components"), "", OK, finding)
    ]


def _traverses(traverses: Traverses, limits: str) -> list[Check]:
    what, failed = tr("Misclosure of each traverse"), traverses.status == FAIL
    if not limits:
        return []
    if failed.any():
        finding = tr(
            "{count} of {total} loops fail: {names}.",
            count=failed.sum(),
            total=len(failed),
            names=quoted(picked(traverses.loop, failed), 4),
        )
        return [Check(what, limits, FAIL, finding)]
    if OK not in traverses.status:
        return [Check(what, limits, UNCHECKED, tr("No traverse was found that these limits could judge."))]
    return [Check(what, limits, OK, tr("All {total} loops close.", total=np.count_nonzero(traverses.status == OK)))]
