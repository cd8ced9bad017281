"""What every kind of surface shares. Plan coordinates are north and east in metres; ζ is in metres."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Any, Protocol

from ...i18n import mark
from ..arrays import Array
from ..errors import UserError
from ..frames.topocentric import Frame
from ..positions import Positions
from .signal import Covariance, Prior
from .terrain import PlanGrid

PLANE, QUADRATIC, CUBIC, TRIANGLES, COLLOCATION = "plane", "quadratic", "cubic", "triangles", "collocation"
AUTOMATIC = "automatic"
# In the published order of METHOD.
METHODS = {
    AUTOMATIC: mark("Automatic"),
    PLANE: mark("Plane"),
    QUADRATIC: mark("Quadratic"),
    CUBIC: mark("Cubic"),
    TRIANGLES: mark("Triangles"),
    COLLOCATION: mark("Collocation"),
}
_BARE = Prior.usual(0.002, is_reduced=False, may_tilt=True)


def centre_of(positions: Positions) -> Frame:
    return replace(Frame.at_centroid(positions.at_height(0)), h=0.0)


def plan_of(frame: Frame, positions: Positions) -> Array:
    """North and east of the points' feet on the ellipsoid, so that ζ is the same all the way up a tower."""
    local = frame.to_local(positions.at_height(0))
    if (local[:, 2] < -frame.datum.a / 2).any():  # the plane folds the far side of the Earth back onto the site
        raise UserError("Some points are thousands of kilometres from the control. Check their CRS.")
    return local[:, :2]


@dataclass(frozen=True)
class Control:
    """Weights average 1. `sigma` is the stated precision of a ζ. Any geoid and `terrain` have been taken off `zeta`."""

    plan: Array
    zeta: Array
    weight: Array
    sigma: float = 0.002
    prior: Prior = _BARE
    terrain: PlanGrid | None = None
    estimated: list[Covariance] = field(default_factory=list, compare=False)  # once it has been

    def __len__(self) -> int:
        return len(self.zeta)

    def __getitem__(self, rows: Any) -> Control:
        return replace(self, plan=self.plan[rows], zeta=self.zeta[rows], weight=self.weight[rows], estimated=[])


class Surface(Protocol):
    """Variances are those of the surface alone; `noise` is the variance of one measured ζ of weight 1."""

    @property
    def control(self) -> Control: ...

    @property
    def noise(self) -> float: ...

    @property
    def leave_one_out(self) -> Array:
        """Each control point's ζ minus what the others predict there; NaN where they cannot."""

    @property
    def dof(self) -> int: ...

    @property
    def loo_spread(self) -> Array:
        """The standard errors of the leave-one-out deviations, up to a common factor."""

    def leave_out(self, rows: Array) -> Array:
        """The same for these control points, left out together."""

    def values(self, plan: Array) -> Array: ...

    def predict(self, plan: Array) -> tuple[Array, Array]:
        """Values and variances."""

    def difference_variance(self, plan: Array, anchor: Array) -> Array:
        """The variance of ζ at each point minus ζ at the one point `anchor`."""


def chunks(count: int, width: int) -> Iterator[slice]:
    """Slices of `count` rows, each small enough for `width` columns to stay in the processor's cache."""
    size = max(256, 200_000 // width)
    return (slice(start, start + size) for start in range(0, count, size))
