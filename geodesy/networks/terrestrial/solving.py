"""The iteration of a network's equations, and the search for gross faults where it goes wrong."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...arrays import ARCSEC, Array, picked
from ...errors import Progress, UserError, quoted
from ..equations import Equations, Normals, Pattern, of_nodes
from .defects import Defect, find_defect, parts_of
from .kinds import LINK_NODES, State, equations_of
from .observations import ANGULAR, AZIMUTH, DH, DISTANCE, KIND_NAMES, SLOPE, VECTOR, ZENITH, Observations

_MOST_STEPS, _SETTLED = 60, 2e-6  # metres
_LINK_PRIORS = np.array([[60 / ARCSEC, 2e-4, 1], [60 / ARCSEC, 60 / ARCSEC, 1]])  # loose: they only keep it solvable
_GROSS_SIGMAS, _GROSS_ANGLE, _GROSS_LENGTH = 100.0, 0.005, 0.3


@dataclass(frozen=True)
class Control:
    """By point: `given` coordinates or NaN, and their standard errors, which are 0 if fixed and infinite if free."""

    given: Array
    sigma: Array


@dataclass(frozen=True)
class Solved:
    """`groups` has the equations of each kind at the solution, and `rows` the observations of each."""

    state: State
    normals: Normals
    groups: list[Equations]
    rows: list[Array]
    priors: list[Equations]
    defect: Defect
    absent: Array
    has_settled: bool

    @property
    def dof(self) -> int:
        counts = (each.used.sum() * each.misclosure.shape[1] for each in (*self.groups, *self.priors))
        return int(sum(counts) - np.count_nonzero(~self.normals.pattern.held))

    @property
    def vtpv(self) -> float:
        return float(sum(each.squares(each.misclosure).sum() for each in (*self.groups, *self.priors)))

    def by_row(self, values: list[Array]) -> Array:
        """From an array for each group."""
        return np.asarray(np.concatenate(values)[np.argsort(np.concatenate(self.rows))])

    @property
    def misses(self) -> Array:
        """Observed minus computed; for a vector, its length."""
        return self.by_row(
            [
                each.misclosure[:, 0] if each.misclosure.shape[1] == 1 else np.linalg.norm(each.misclosure, axis=1)
                for each in self.groups
            ]
        )


class Iteration:
    """For one choice of observations. `links` says whether GNSS may be turned, scaled and tilted."""

    def __init__(self, observed: Observations, used: Array, control: Control, state: State, links: bool) -> None:
        self.observed, self.used, self.control, self.start = observed, used, control, state
        self.rows = [rows for kind in KIND_NAMES if len(rows := np.flatnonzero(observed.kind == kind))]
        self._own = [observed[rows] for rows in self.rows]
        self._links = self._linked() * links
        groups = self._equations(state)
        is_seen = np.zeros(state.values[:, : state.size].shape, bool)
        for group in groups:
            np.logical_or.at(is_seen, group.nodes[group.used], np.abs(group.jacobian[group.used]).max(axis=2) > 0)
        is_seen[: state.count, :2] = is_seen[: state.count, :2].any(axis=1, keepdims=True)
        is_seen[-LINK_NODES:] = self._links[:, : state.size]
        self._absent, padding = ~is_seen, ((0, len(state.values) - state.count), (0, 0))
        is_given = np.isfinite(control.given[:, : state.size])
        sigma = np.where(is_given, control.sigma[:, : state.size], np.nan)
        self._fixed, self._weighted = (
            np.pad(sigma == 0, padding),
            is_given & is_seen[: state.count] & (sigma > 0) & np.isfinite(sigma),
        )
        self._weight, self._part = np.pad(1.0 * np.isinf(sigma), padding) * is_seen, parts_of(groups, len(state.values))
        self._defect = self._find_defect(groups, state)
        self._require_datum()
        self._pattern = Pattern([each.nodes for each in groups], self._absent | self._fixed | self._defect.pins)

    def solve(self, progress: Progress, scales: Array | None = None, is_robust: bool = False) -> Solved:
        """`scales` multiply the variances. A robust solution lets go of what misses most, a little more each step."""
        state, size, has_settled = self.start, self.start.size, False
        for step in range(_MOST_STEPS):
            progress(1 - 0.7**step)
            groups = self._equations(state, scales)
            defect = self._find_defect(groups, state) if self._defect.count else self._defect
            if step == 0 and not is_robust:
                self._require_determined(groups, state)
            weighed = [_softened(each, max(3000 * 0.7**step, 3)) for each in groups] if is_robust else groups
            priors = self._priors(state)
            try:
                normals = Normals(self._pattern, weighed + priors, defect.datum if defect.count else None)
            except np.linalg.LinAlgError:
                if not step:
                    raise UserError(
                        "The standard errors differ too much to be solved together. Check them and their units."
                    ) from None
                break
            last = Solved(state, normals, groups, self.rows, priors, self._defect, self._absent, has_settled)
            correction = normals.correction.copy()
            if defect.count:
                gaps = np.zeros(correction.shape)
                gaps[: state.count] = np.nan_to_num(self.control.given - state.points)[:, :size]
                correction += defect.datum.fitted(((gaps - correction) * (defect.datum.weight > 0.5))[..., None])[
                    ..., 0
                ]
            greatest = float(np.abs(correction[: state.count]).max())
            if has_settled or not greatest < 1e7:
                break
            has_settled = greatest < _SETTLED and (not is_robust or step > 20)
            damping = 1.0 if step < 12 or is_robust else 0.5  # large residuals make the steps swing
            state = replace(state, values=state.values + damping * np.pad(correction, ((0, 0), (0, 3 - size))))
        return last

    def gross(self, solved: Solved) -> Array:
        """The observations that miss by far more than any error of measuring."""
        sigmas = np.sqrt(self.observed.covariance[:, 0, 0])
        least = np.where(self.observed.of(*ANGULAR), _GROSS_ANGLE, _GROSS_LENGTH)
        return np.asarray(self.used & (np.abs(solved.misses) > np.maximum(_GROSS_SIGMAS * sigmas, least)))

    def _equations(self, state: State, scales: Array | None = None) -> list[Equations]:
        groups = [equations_of(own.kind[0], own, state, self.used[rows]) for own, rows in zip(self._own, self.rows)]
        if scales is None:
            return groups
        return [
            replace(each, covariance=each.covariance * scales[rows, None, None])
            for each, rows in zip(groups, self.rows)
        ]

    def _linked(self) -> Array:
        """What something else in the network can tell apart from the baselines."""
        kinds, is_tied = (
            set(self.observed.kind[self.used]),
            np.isfinite(self.control.given) & np.isfinite(self.control.sigma),
        )
        in_plan, in_height = is_tied[:, 0].sum() > 1, bool(kinds & {DH, ZENITH}) or is_tied[:, 2].sum() > 2
        tilts = in_height and self.start.size == 3
        wanted = [
            [in_plan or AZIMUTH in kinds, in_plan or bool(kinds & {DISTANCE, SLOPE}), False],
            [tilts, tilts, False],
        ]
        return np.array(wanted) & (VECTOR in kinds and self.start.earth is not None)

    def _priors(self, state: State) -> list[Equations]:
        """Weighted control, and the link to GNSS: one equation for each unknown."""
        point, axis = np.nonzero(self._weighted)
        link, place = np.nonzero(self._links)
        nodes, axes = np.concatenate([point, link + len(state.values) - LINK_NODES]), np.concatenate([axis, place])
        wanted = np.concatenate([self.control.given[point, axis], np.zeros(len(link))])
        sigma = np.concatenate([self.control.sigma[point, axis], _LINK_PRIORS[link, place]])
        jacobian = of_nodes(len(nodes), state.size)[np.arange(len(nodes)), :, axes][:, :, None, :]
        misclosure = (wanted - state.values[nodes, axes])[:, None]
        return [Equations(nodes[:, None], jacobian, misclosure, sigma[:, None, None] ** 2, np.ones(len(nodes), bool))]

    def _find_defect(self, groups: list[Equations], state: State) -> Defect:
        return find_defect(groups + self._priors(state), state, self._part, self._fixed, self._absent, self._weight)

    def _require_datum(self) -> None:
        has_datum = np.isin(self._part, self._part[self._weight.any(axis=1)])
        adrift = np.isin(self._part, self._part[self._defect.pins.any(axis=1)]) & ~has_datum
        if adrift.any():
            motions = self._defect.datum.motions[: self.start.count]
            moving = adrift[: self.start.count] & (np.abs(motions).max(axis=(1, 2)) > 1e-7)
            raise UserError(
                "The control does not determine {names}: they can still shift, turn or change scale. Add a control "
                "point, "
                "a height, an azimuth or a distance; or set DATUM to free, or DIMENSIONS to plan.",
                names=quoted(picked(self.observed.names, moving), 12),
            )

    def _require_determined(self, groups: list[Equations], state: State) -> None:
        """With weights alike, so that a tight constraint is not taken for a weakness elsewhere."""
        plain = []
        for each in groups + self._priors(state):
            sizes = np.maximum(np.sum(each.jacobian[:, 0] ** 2, axis=2), 1e-30)
            plain.append(replace(each, covariance=sizes[:, :, None] * np.eye(sizes.shape[1])))
        motion = Normals(self._pattern, plain, watches=True).loose_motion()
        if motion is not None:
            share = motion[: state.count] / (motion[: state.count].max() or 1)
            if (is_control := (share > 1e-4) & self._weight[: state.count].any(axis=1)).any():
                raise UserError(
                    "A free network must determine its control too, and this one leaves {names} loose. Set DATUM to "
                    "fixed or weighted, or add observations.",
                    names=quoted(picked(self.observed.names, is_control), 12),
                )
            raise UserError(
                "The observations do not determine {names}. Check the spelling of names and what was excluded, add "
                "observations or control, or give rough coordinates in POINTS.",
                names=quoted(picked(self.observed.names, share > 1e-4), 12),
            )


def _softened(equations: Equations, reach: float) -> Equations:
    """Cauchy's weights, with a floor that keeps the equations solvable."""
    squares = equations.squares(equations.misclosure) / reach**2
    return replace(equations, covariance=equations.covariance * np.minimum(1 + squares, 1e9)[:, None, None])
