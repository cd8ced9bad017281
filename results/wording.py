"""Numbers and names as they stand in a sentence."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..geodesy.arrays import Array
from ..geodesy.errors import shortened
from ..geodesy.status import CHECK, CONTROL, EXCLUDED, NEW
from ..i18n import figures, mark

ROLE_NAMES = {CONTROL: mark("Control"), CHECK: mark("Check"), NEW: mark("New"), EXCLUDED: mark("Excluded")}


def number(value: float, decimals: int = 1, unit: str = "") -> str:
    """A value for display: a dash where there is none, and never "-0.0"."""
    if not np.isfinite(value):
        return "–"
    gap = " " if unit[:1].isalpha() else ""
    return figures(f"{round(value, decimals) + 0.0:.{decimals}f}") + gap + unit


def with_error(value: float, error: float, decimals: int, unit: str = "") -> str:
    if not np.isfinite(error):
        return number(value, decimals, unit)
    return f"{number(value, decimals)} ± {number(error, decimals, unit)}"


def listed(labels: Sequence[str], millimetres: Array, rows: Array) -> str:
    """The chosen rows by name and size, the greatest first."""
    order = np.flatnonzero(rows)[np.argsort(-np.abs(millimetres[rows]))]
    return shortened([f"{labels[row]} ({number(millimetres[row], 1, 'mm')})" for row in order], 8)


def millimetres(limit: float) -> str:
    """A limit as the user typed it."""
    return figures(f"{limit:g} mm")
