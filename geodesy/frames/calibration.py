"""A fit to common points as a surveyor needs it: refused where it cannot be right, and doubted aloud."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...i18n import mark, tr
from ..arrays import MM, Array, on_a_line, picked, rms
from ..errors import UserError, quoted
from ..status import CONTROL, NEW, WARN, roles
from .fitting import fit
from .review import Review, review
from .transformations import AFFINE_2D, SIMILARITY_2D, Model

SAME_PLACE = 0.001  # metres
FAR = 2.0  # times the reach of the common points from their centre
_UNITS = (
    (mark("feet"), 0.3048),
    (mark("inches"), 0.0254),
    (mark("centimetres"), 0.01),
    (mark("millimetres"), 0.001),
    (mark("kilometres"), 1e3),
)


@dataclass(frozen=True)
class Pairs:
    """Every source point, with its `known` target coordinates or NaN."""

    labels: Sequence[str]
    known: Array
    is_check: Array
    weight: Array
    is_excluded: Array

    @property
    def role(self) -> Array:
        return roles(~np.isnan(self.known).any(axis=1), self.is_check, self.is_excluded)

    @property
    def control(self) -> Array:
        return np.asarray(self.role == CONTROL)


@dataclass(frozen=True)
class Calibration:
    review: Review
    role: Array
    outside: Array
    doubts: list[str]
    warnings: list[str]

    @property
    def status(self) -> Array:
        return np.where(self.outside & (self.role == NEW), WARN, self.review.judged.status)

    def rms_mm(self, role: str = CONTROL) -> float:
        """Of the lengths of the deviations."""
        return MM * rms(np.linalg.norm(self.review.deviations[self.role == role], axis=1))


def calibrate(
    model: Model, source: Array, pairs: Pairs, tolerance_mm: float | None, geocentric: bool = False
) -> Calibration:
    control = pairs.control
    require_enough(model, pairs)
    common, known = source[control], pairs.known[control]
    is_height = known.shape[1] == 1
    if model.spread:
        _require_spread(model, [common] if is_height else [common, known], picked(pairs.labels, control))
    doubts = [] if is_height else _doubts(model, common, known)
    result = review(model, source, pairs.known, pairs.role, pairs.weight, tolerance_mm, geocentric)
    reach = np.linalg.norm(source - result.fit.centre, axis=1)
    outside = (reach > FAR * reach[control].max()) & (model.spread > 0)
    far = tr(
        "Far outside the common points, where errors grow: {names}, up to {distance:.0f} m from their centre.",
        names=quoted(picked(pairs.labels, outside), 8),
        distance=reach.max(),
    )
    return Calibration(result, pairs.role, outside, doubts, [far] * bool(outside.any()))


def require_enough(model: Model, pairs: Pairs) -> None:
    count = np.count_nonzero(pairs.control)
    if count < model.least:
        raise UserError(
            "{model} needs at least {least} common points, and there are {count}. Common points have the same name in "
            "both layers, and are neither checks nor excluded.",
            model=tr(model.name),
            least=model.least,
            count=count,
        )


def _require_spread(model: Model, systems: Sequence[Array], labels: Sequence[str]) -> None:
    from scipy.spatial import cKDTree

    for points in systems:
        # Points plumbed above one another coincide in plan, which is harmless while enough others differ.
        twins = cKDTree(points).query_pairs(SAME_PLACE)
        apart = [
            pair for pair in twins if max(np.linalg.norm(np.subtract(*other[list(pair)])) for other in systems) > 1
        ]
        if apart or len(points) - len({later for _, later in twins}) < model.least:
            raise UserError(
                "The common points {names} coincide in one of the layers. Correct their coordinates, or use points "
                "that lie apart.",
                names=quoted(labels[row] for row in min(apart or twins)),
            )
        if model.spread == 2 and on_a_line(points):
            raise UserError(
                "The common points lie on a line, which is not enough for: {model}. Add one off the line, or choose a "
                "simpler model.",
                model=tr(model.name),
            )


def _doubts(model: Model, source: Array, known: Array) -> list[str]:
    """Mirror images and slips of units, judged by a free similarity whatever the model."""
    swap = [1, 0, 2][: source.shape[1]]
    direct, mirrored = (fit(SIMILARITY_2D, source, target, np.ones(len(source))) for target in (known, known[:, swap]))
    is_mirror = direct.dof > 0 and direct.sigma0 > max(10 * mirrored.sigma0, 0.02)
    if is_mirror and model is not AFFINE_2D:
        raise UserError(
            "North and east seem to be swapped in one layer: the common points miss by {direct:.3f} m as given, but by "
            "{swapped:.3f} m when swapped. Surveyors write X for northing; GIS and CAD write X for easting.",
            direct=direct.sigma0,
            swapped=mirrored.sigma0,
        )
    if is_mirror:
        return [tr("The transformation is a mirror image. → Check whether north and east are swapped in one layer.")]
    doubts = []
    if not mirrored.sigma0 > max(3 * direct.sigma0, 0.02) and (
        len(swap) == 2 or direct.transformation.matrix[2, 2] < 0
    ):
        doubts.append(
            tr("These common points would fit as well with north and east swapped. → Check the order of the columns.")
        )
    return (
        doubts
        + [
            tr(
                "The scale is {scale:.6g}: the {which} coordinates seem to be in {unit}. → Convert them to metres.",
                scale=direct.transformation.scale,
                which=which,
                unit=tr(unit),
            )
            for unit, metres in _UNITS
            for which, scale in ((tr("target"), 1 / metres), (tr("input"), metres))
            if abs(direct.transformation.scale / scale - 1) < 0.005
        ][:1]
    )
