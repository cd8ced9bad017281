"""Where to level next: one at a time, the candidate that most lowers the summed variance where heights are wanted."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import MM, Array
from ..errors import Progress, UserError, no_progress
from .collocation import Collocation
from .model import Model
from .priors import covariance_of
from .survey import SAME_PLACE

MOST_CANDIDATES = 10_000
_MOST_WANTED = 2000  # a sample of so many stands for the rest


@dataclass(frozen=True)
class Advice:
    """`rows` are candidates, the best first. Errors are RMS over the wanted points, and include a point's own noise."""

    rows: Array
    rms_mm: Array
    before_mm: float

    @property
    def rank(self) -> Array:
        return np.arange(len(self.rows)) + 1

    @property
    def gain_mm(self) -> Array:
        return -np.diff([self.before_mm, *self.rms_mm])


def level_next(model: Model, wanted: Array, candidates: Array, count: int, progress: Progress = no_progress) -> Advice:
    """From plan coordinates. Whatever the model's method, the errors are those of collocation on its control."""
    from scipy.spatial import cKDTree

    if len(candidates) > MOST_CANDIDATES:
        raise UserError(
            "There are {count} candidates, and the limit is {most}. Choose a layer of fewer.",
            count=len(candidates),
            most=MOST_CANDIDATES,
        )
    control = model.surface.control
    surface = model.surface if isinstance(model.surface, Collocation) else Collocation(control, covariance_of(control))
    wanted = wanted[np.random.default_rng(0).permutation(len(wanted))[:_MOST_WANTED]]
    shared, own = surface.error_covariance(wanted, candidates), surface.predict(candidates)[1]
    is_open = cKDTree(control.plan).query(candidates)[0] > SAME_PLACE
    variances = [float(surface.predict(wanted)[1].mean()) + surface.noise]
    rows: list[int] = []
    taken = np.empty((0, len(candidates)))
    while len(rows) < count and is_open.any():
        progress(len(rows) / count)
        gains = np.where(is_open, np.mean(shared**2, axis=0) / (own + surface.noise), -1)
        best = int(np.argmax(gains))
        spread = np.sqrt(own[best] + surface.noise)
        link = (surface.error_covariance(candidates[[best]], candidates)[0] - taken[:, best] @ taken) / spread
        shared -= np.outer(shared[:, best] / spread, link)
        own, taken = np.maximum(own - link**2, 0), np.vstack([taken, link])
        is_open &= np.hypot(*(candidates - candidates[best]).T) > SAME_PLACE
        rows.append(best)
        variances.append(variances[-1] - gains[best])
    if not rows:
        raise UserError("Every candidate is a control point of the model already. Choose other candidates.")
    errors_mm = MM * np.sqrt(variances)
    return Advice(np.array(rows), errors_mm[1:], float(errors_mm[0]))
