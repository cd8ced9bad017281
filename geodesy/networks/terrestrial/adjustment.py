"""The adjustment of a network of any observations, with their tests and variance components."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ....i18n import tr
from ...arrays import Array, picked
from ...errors import Progress, UserError, no_progress, part_of, quoted
from ...status import judge
from ..adjustment import Settings
from ..testing import Fit, control_statuses, control_tests, critical_value, tested, worst_of_neighbours
from . import ground
from .kinds import State
from .observations import ANGLE, AZIMUTH, DH, DIRECTION, DISTANCE, SLOPE, ZENITH, Observations, wrapped
from .solving import Control, Iteration, Solved
from .start import starting_values

_LEAST_REDUNDANCY, _MOST_PASSES = 3.0, 30  # of a group whose variance is estimated


@dataclass(frozen=True)
class Model:
    """`size` is 2 in plan and 3 in space. `surface` reduces the sights, and `earth` places GNSS vectors."""

    size: int
    surface: ground.Placing | None = None
    earth: ground.Placing | None = None
    links_gnss: bool = True
    estimates_variances: bool = False


@dataclass(frozen=True)
class Components:
    """For each kind and group: the mean stated error, and what one step and the whole estimate multiply it by."""

    kind: list[str]
    group: list[str]
    count: Array
    redundancy: Array
    stated: Array
    first_factor: Array
    factor: Array


@dataclass(frozen=True)
class Adjusted:
    """Angles are in radians. Residuals are observed minus adjusted; `spread` is an adjusted value's error at σ₀ = 1."""

    observed: Observations
    control: Control
    solved: Solved
    fit: Fit
    coordinates: Array
    cofactors: Array
    residual: Array
    spread: Array
    test: Array
    critical: Array
    redundancy: Array
    mdb: Array
    outlier: Array
    dropped: Array
    gross: Array
    status: Array
    control_test: Array
    control_status: Array
    components: Components
    faults: list[str]
    warnings: list[str]

    @property
    def used(self) -> Array:
        return np.asarray(~self.dropped & ~self.observed.excluded)

    @property
    def is_control(self) -> Array:
        return np.asarray(np.isfinite(self.control.given).any(axis=1))


def in_plan(observed: Observations, is_curved: bool) -> Observations:
    """Slope distances become horizontal ones, and what only gives heights is dropped."""
    slopes, value = observed.of(SLOPE), observed.value.copy()
    bare = slopes & np.isnan(observed.zenith) & ~observed.excluded
    if bare.any():
        raise UserError(
            "The slope distances {names} have no zenith angle. Add it, or set DIMENSIONS to 3D.",
            names=quoted(picked(observed.labels, bare), 8),
        )
    value[slopes, 0] = ground.levelled(value[slopes, 0], observed.zenith[slopes], is_curved)[0]
    flat = replace(observed, kind=np.where(slopes, DISTANCE, observed.kind), value=value)
    return flat[~observed.of(ZENITH, DH) & np.isfinite(value[:, 0])]


def adjust_network(
    observed: Observations,
    control: Control,
    rough: Array,
    model: Model,
    settings: Settings,
    progress: Progress = no_progress,
) -> Adjusted:
    """`rough` has approximate coordinates by point, or NaN."""
    known = np.where(np.isfinite(control.given), control.given, rough)
    is_free = bool(np.isinf(control.sigma).any())
    values = starting_values(
        observed[~observed.excluded], known, model.earth, model.surface is not None, is_free, part_of(progress, 0, 0.2)
    )
    count, heights = len(known), values[: len(known), 2]
    heights[np.isnan(heights)] = np.nanmean(heights) if np.isfinite(heights).any() else 0.0
    is_placed = np.isfinite(values[:count, 0])
    values[:count, :2][~is_placed] = values[:count, :2][is_placed].mean(axis=0) if is_placed.any() else 0
    values = np.insert(
        values, [len(values) - 2] * (observed.setup.max(initial=-1) + 3 + count - len(values)), 0, axis=0
    )
    state = State(values, count, model.size, model.surface, model.earth)
    observed = in_plan(observed, model.surface is not None) if model.size == 2 else observed
    used, gross, warnings = ~observed.excluded, np.zeros(len(observed), bool), list[str]()
    if not used.any():
        raise UserError("No observation is left to adjust. Check what was excluded, and DIMENSIONS.")

    while True:
        iteration = Iteration(observed, used, control, state, model.links_gnss)
        solved = iteration.solve(part_of(progress, 0.2, 0.7))
        if not solved.has_settled or iteration.gross(solved).any():
            found = _gross_faults(iteration, solved, progress)
            if found is not None:
                gross, state = gross | found[0], found[1]
                used = used & ~gross
                continue
        test, critical, redundancy, mdb, spread = _tests(solved, settings.alpha)
        suspects = np.where(used & (test > critical), test / critical, 0)
        culprits = (suspects > 0) & (suspects >= suspects.max() * (1 - 1e-6))
        if culprits.sum() > 1:
            names = quoted(picked(observed.labels, culprits), 10)
            warnings.append(
                tr(
                    "A blunder lies in one of {names}, but the network cannot tell which. → Observe them again.",
                    names=names,
                )
            )
        if not settings.drop_outliers or culprits.sum() != 1:
            break
        used, state = used & ~culprits, solved.state

    iteration.start = solved.state
    components, solved = _components(
        iteration, solved, redundancy, model.estimates_variances, part_of(progress, 0.7, 1)
    )
    if model.estimates_variances:
        test, critical, redundancy, mdb, spread = _tests(solved, settings.alpha)
        suspects = np.where(used & (test > critical), test / critical, 0)
    dropped, is_absent = (
        ~used & ~observed.excluded,
        np.pad(solved.absent[:count], ((0, 0), (0, 3 - model.size)), constant_values=True),
    )
    is_tested, outlier = (np.isfinite(test) | gross) & ~observed.excluded, dropped | (test > critical)
    coordinates = np.where(is_absent, np.where(control.sigma == 0, control.given, np.nan), solved.state.points)
    cofactors = solved.normals.of_each(count)
    control_test = _control_test(solved, control, coordinates, cofactors, settings)
    is_lost = is_absent[observed.start].all(axis=1) | is_absent[observed.end].all(axis=1)
    return Adjusted(
        observed=observed,
        control=control,
        solved=solved,
        fit=Fit(solved.dof, solved.vtpv),
        coordinates=coordinates,
        cofactors=cofactors,
        residual=np.where(is_lost, np.nan, solved.misses),
        spread=spread,
        test=np.where(is_lost, np.nan, test),
        critical=critical,
        redundancy=redundancy,
        mdb=mdb,
        outlier=np.where(is_tested, outlier, np.nan),
        dropped=dropped,
        gross=gross,
        status=judge(is_tested, dropped | worst_of_neighbours(observed.start, observed.end, count, suspects), outlier),
        control_test=control_test,
        control_status=control_statuses(control_test, critical_value(model.size, settings.alpha)),
        components=components,
        faults=_diagnoses(observed, gross, solved),
        warnings=warnings,
    )


def _gross_faults(iteration: Iteration, solved: Solved, progress: Progress) -> tuple[Array, State] | None:
    """Those that a robust solution isolates. None where least squares will do as it is."""
    robust = iteration.solve(part_of(progress, 0.2, 0.7), is_robust=True)
    gross, observed = iteration.gross(robust), iteration.observed
    if 0 < gross.sum() <= robust.dof // 2:
        try:
            Iteration(observed, iteration.used & ~gross, iteration.control, robust.state, False).solve(no_progress)
        except UserError:
            pass  # without them, a point is undetermined: nothing tells which is wrong
        else:
            return gross, robust.state
    if solved.has_settled:
        return None
    sizes = np.abs(robust.misses) / np.sqrt(observed.covariance[:, 0, 0]) * iteration.used
    raise UserError(
        "The adjustment does not converge. These miss most: {names}. Look there for a misnamed point or a reading in "
        "the "
        "wrong face, and check the control and any approximate coordinates.",
        names=quoted(picked(observed.labels, np.argsort(-sizes)[:5])),
    )


def _tests(solved: Solved, alpha: float) -> list[Array]:
    columns = []
    for group in solved.groups:
        critical, adjusted = (
            critical_value(group.misclosure.shape[1], alpha),
            solved.normals.propagate(group.nodes, group.jacobian),
        )
        tests = tested(group, group.misclosure, adjusted, critical)
        spread = np.sqrt(np.maximum(np.trace(adjusted, axis1=1, axis2=2), 0))
        columns.append([tests.test, np.full(len(spread), critical), tests.redundancy, tests.mdb, spread])
    return [solved.by_row(list(column)) for column in zip(*columns)]


def _components(
    iteration: Iteration, solved: Solved, redundancy: Array, applies: bool, progress: Progress
) -> tuple[Components, Solved]:
    """Förstner's: a group's weighted squares over its redundancy."""
    observed, used = iteration.observed, iteration.used
    keys = list(zip(observed.kind.tolist(), observed.group.tolist()))
    order = {key: place for place, key in enumerate(sorted(set(keys)))}
    member = np.array([order[key] for key in keys])

    def step(solved: Solved, redundancy: Array) -> tuple[Array, Array]:
        shares = np.bincount(member, np.nan_to_num(redundancy))
        squares = np.bincount(member, solved.by_row([each.squares(each.misclosure) for each in solved.groups]))
        return np.where(shares >= _LEAST_REDUNDANCY, squares / np.maximum(shares, 1), np.nan), shares

    first, shares = step(solved, redundancy)
    factor, change = np.ones(len(order)), first
    for done in range(_MOST_PASSES * applies):
        progress(done / _MOST_PASSES)
        if not (np.abs(change - 1) > 0.002).any():
            break
        factor = np.clip(factor * np.nan_to_num(change, nan=1), 1e-3, 1e6)
        solved = iteration.solve(no_progress, factor[member])
        change = step(solved, _tests(solved, 0.001)[2])[0]
    counts = np.bincount(member, used)
    stated = np.bincount(member, used * np.sqrt(observed.covariance[:, 0, 0])) / np.maximum(counts, 1)
    kinds, groups = map(list, zip(*order))
    return Components(kinds, groups, counts, shares, stated, np.sqrt(first), np.sqrt(factor)), solved


def _control_test(solved: Solved, control: Control, coordinates: Array, cofactors: Array, settings: Settings) -> Array:
    size, (prior,) = solved.state.size, solved.priors
    corrections = np.where(np.isinf(control.sigma), control.given - coordinates, np.nan)[:, :size]
    test = control_tests(corrections, cofactors, settings.control_mm)
    if len(prior.nodes):
        each = tested(prior, prior.misclosure, solved.normals.propagate(prior.nodes, prior.jacobian), 3.0).test
        rows = prior.nodes[:, 0] < len(test)
        np.fmax.at(test, prior.nodes[rows, 0], each[rows])
    return test


def _diagnoses(observed: Observations, gross: Array, solved: Solved) -> list[str]:
    points, misses, faults = solved.state.points[:, :2] @ [1, 1j], solved.misses, []
    for row in np.flatnonzero(gross)[:20]:
        kind, label, rays = observed.kind[row], observed.labels[row], points - points[observed.start[row]]
        own, others = rays[observed.end[row]], np.zeros(len(points), bool)
        if kind in (DIRECTION, ANGLE, AZIMUTH):
            others = np.abs(wrapped(np.angle(rays) - np.angle(own) - misses[row])) < 3e-4
        elif kind == DISTANCE:
            others = np.abs(np.abs(rays) - abs(own) - misses[row]) < 0.01 + 3e-4 * np.abs(rays)
        others[observed.start[row]] = False
        if kind in (DIRECTION, ANGLE, AZIMUTH) and abs(misses[row]) > np.pi - 0.002:
            faults.append(tr("{name} is out by 180°, as if read in the wrong face.", name=label))
        elif others.sum() == 1:
            faults.append(
                tr(
                    "{name} fits the point '{other}', and may be misnamed.",
                    name=label,
                    other=picked(observed.names, others)[0],
                )
            )
        else:
            faults.append(tr("{name} is grossly wrong, and may be misnamed.", name=label))
    return faults
