"""The words of the `status` and `role` fields. Models filter on them, so they are never translated."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from .arrays import Array

OK, WARN, FAIL, UNCHECKED = "ok", "warn", "fail", "unchecked"
CONTROL, CHECK, NEW, EXCLUDED = "control", "check", "new", "excluded"


@dataclass(frozen=True)
class Judged:
    """The points of a fit, as tested. `deviation_mm` is leave-one-out at the control, and plain elsewhere.

    `unseen_mm` is the smallest error at each control point that the tests would find four times in five.
    """

    role: Array
    deviation_mm: Array
    blunder: Array
    status: Array
    unseen_mm: Array
    tolerance_mm: float | None


def roles(is_known: Array, is_check: Array, is_excluded: Array) -> Array:
    return np.where(is_excluded, EXCLUDED, np.where(is_known, np.where(is_check, CHECK, CONTROL), NEW))


def judge(checked: Array, failed: Any = False, doubtful: Any = False) -> Array:
    """The status of each row, from boolean arrays."""
    return np.where(checked, np.where(failed, FAIL, np.where(doubtful, WARN, OK)), UNCHECKED)


def exceeds(values: Array, limit: Any) -> Array:
    """Where a magnitude is over its limit. No limit, or no value, exceeds nothing."""
    if limit is None:
        return np.zeros(len(values), bool)
    # A millionth of a millimetre of rounding must not fail a value that sits on its limit.
    return np.abs(values) > limit + 1e-6


def judge_fit(
    deviation_mm: Array, clean_mm: Array, blunder: Array, tolerance_mm: float | None, surprising: Any, tested: Array
) -> Array:
    """The status of points that test a fit. `clean_mm` is their deviation once the blunders are out.

    A point that passes then has only been pulled along by a blunder, and gets a warning. One that is not `tested` may
    still fail, but cannot pass.
    """
    over = exceeds(deviation_mm, tolerance_mm)
    failed = blunder | (over & exceeds(clean_mm, tolerance_mm))
    return judge(np.isfinite(deviation_mm) & (tested | failed | over), failed, over | surprising)


def worse(first: Array, second: Array) -> Array:
    """The worse of two statuses in each row. Any check outranks none."""
    return judge(
        (first != UNCHECKED) | (second != UNCHECKED),
        (first == FAIL) | (second == FAIL),
        (first == WARN) | (second == WARN),
    )


def count(status: Array, word: str = FAIL) -> int:
    return int(np.count_nonzero(status == word))
