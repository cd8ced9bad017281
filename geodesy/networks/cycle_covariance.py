"""The full covariance of one cycle's coordinates."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Array

LOCAL, GEOCENTRIC = "neu", "xyz"


@dataclass(frozen=True)
class CycleCovariance:
    """`names` and `axes` say what each row of `cofactors` is. Those are in m², for σ₀ = 1."""

    epoch: str
    names: list[str]
    axes: list[str]
    cofactors: Array
    sigma0: float
    dof: int

    @classmethod
    def of(
        cls,
        names: Sequence[str],
        axes: str,
        cofactors: Array,
        sigma0: float,
        dof: int,
        exists: Array | None = None,
        epoch: str = "",
    ) -> CycleCovariance:
        """With every axis of each point in turn, of which only those that `exist` are kept."""
        rows = np.arange(len(cofactors)) if exists is None else np.flatnonzero(exists)
        own = [names[row // len(axes)] for row in rows], [axes[row % len(axes)] for row in rows]
        return cls(epoch, *own, cofactors[np.ix_(rows, rows)], sigma0, dof)
