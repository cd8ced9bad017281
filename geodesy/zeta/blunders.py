"""Finding bad benchmarks, one at a time: a blunder spoils its neighbours' deviations too."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..arrays import Array
from ..errors import Progress
from ..statistics import FIRST_ALPHA, FURTHER_ALPHA, SMALLEST_BLUNDER
from .methods import fit_all, simplest_adequate
from .surface import TRIANGLES, Surface

_LOOK_AHEAD = 3  # two blunders can hide each other until one is out
_ROUNDS = 3


def find_blunders(surfaces: dict[str, Surface], progress: Progress) -> tuple[list[int], dict[str, Surface]]:
    """The indexes of the blunders, and the smooth surfaces without them.

    The test uses the smooth surface that suits the data best, so it does not depend on the method asked for.
    """
    smooth = {method: surface for method, surface in surfaces.items() if method != TRIANGLES}
    control = next(iter(smooth.values())).control
    kept = np.arange(len(control))
    flagged: list[int] = []
    for _ in range(_ROUNDS):
        peelings = {method: _Peeling(surface) for method, surface in smooth.items()}
        for peeling in peelings.values():
            peeling.remove_worst(FURTHER_ALPHA if flagged else FIRST_ALPHA)
        # Judged with its worst point in, a flexible surface could win by bending round the blunder.
        best = peelings[simplest_adequate({method: each.leave_one_out for method, each in peelings.items()})]
        while len(best.removed) < min(best.flagged + _LOOK_AHEAD, len(kept) // 5) and best.remove_worst(FURTHER_ALPHA):
            progress(0)
        found = best.removed[: best.flagged]
        # A gross blunder distorts the estimated covariance too, so fit afresh and look again.
        refitted = fit_all(smooth, control[np.delete(kept, found)], progress) if found else {}
        if not refitted:
            break
        flagged += kept[found].tolist()
        kept, smooth = np.delete(kept, found), refitted
    return flagged, smooth


class _Peeling:
    """A smooth surface from which points are taken out in turn, by updating its projector.

    The first `flagged` of the points `removed` are blunders: all up to the last that failed Student's test.
    """

    def __init__(self, surface: Any) -> None:
        self.removed: list[int] = []
        self.flagged = 0
        self._dof = surface.dof
        self._whole, self._factor = surface.projector()
        zeta = surface.control.zeta - surface.control.zeta.mean()
        is_diagonal = self._whole.ndim == 1
        self._scale = self._whole if is_diagonal else np.diag(self._whole)
        weighted = self._whole * zeta if is_diagonal else self._whole @ zeta
        self._residuals = weighted - self._factor @ (self._factor.T @ zeta)
        self._squares = float(self._residuals @ zeta)

    @property
    def _diagonal(self) -> Array:
        diagonal = self._scale - np.sum(self._factor**2, axis=1)
        diagonal[self.removed] = 0
        return np.where(diagonal > 1e-9 * self._scale, diagonal, np.nan)

    @property
    def leave_one_out(self) -> Array:
        return np.asarray(self._residuals / self._diagonal)

    def remove_worst(self, alpha: float) -> bool:
        """False if too few points are left to test one."""
        from scipy.special import stdtrit

        diagonal = self._diagonal
        if self._dof < 3 or np.isnan(diagonal).all():
            return False
        worst = int(np.nanargmax(self._residuals**2 / diagonal))
        deviation = self._residuals[worst] / diagonal[worst]
        share = deviation * self._residuals[worst]
        self._squares -= share
        self._dof -= 1
        critical = stdtrit(self._dof, 1 - alpha / (2 * (len(diagonal) - len(self.removed))))
        self.removed.append(worst)
        if share > critical**2 * self._squares / self._dof and abs(deviation) > SMALLEST_BLUNDER:
            self.flagged = len(self.removed)
        whole = self._whole[worst] if self._whole.ndim == 2 else self._whole * (np.arange(len(diagonal)) == worst)
        column = whole - self._factor @ self._factor[worst]
        self._residuals = self._residuals - column * deviation
        self._factor = np.column_stack([self._factor, column / np.sqrt(diagonal[worst])])
        return True
