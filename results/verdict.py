"""What a job checked, and the one rule that turns that into its verdict."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..geodesy.status import FAIL, OK, UNCHECKED, WARN
from ..i18n import mark, tr

SIGNS = {OK: "✓", WARN: "▲", FAIL: "✗", UNCHECKED: "–"}
STATUS_NAMES = {OK: mark("OK"), WARN: mark("Warning"), FAIL: mark("Failed"), UNCHECKED: mark("Unchecked")}


@dataclass(frozen=True)
class Check:
    """`what` was tested against `limit`, with this `outcome`, which `finding` puts in words.

    `unseen_mm` is the smallest error that it would find four times in five; NaN where that has no meaning. A job stands
    or falls by its `is_main` checks.
    """

    what: str
    limit: str
    outcome: str
    finding: str
    unseen_mm: float = np.nan
    is_main: bool = False


def doubt(what: str, finding: str) -> Check:
    return Check(what, "", WARN, finding)


def verdict_of(checks: Sequence[Check]) -> str:
    main = [check.outcome for check in checks if check.is_main]
    if any(check.outcome == FAIL for check in checks):
        return FAIL
    if not main or UNCHECKED in main:
        return UNCHECKED
    return OK if all(check.outcome == OK for check in checks) else WARN


def decisive(checks: Sequence[Check]) -> Check:
    """The check that explains the verdict."""
    verdict = verdict_of(checks)
    wanted = (WARN, UNCHECKED) if verdict == WARN else (verdict,)
    return min((check for check in checks if check.outcome in wanted), key=lambda check: not check.is_main)


def worded(status: str) -> str:
    return f"{SIGNS[status]}\u00a0{tr(STATUS_NAMES[status])}"
