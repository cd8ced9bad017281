"""The whole job of GPS levelling: fit, choose, test, and give every point its height."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...i18n import tr
from ..arrays import MM, Array, largest, on_a_line, picked, rms
from ..errors import Progress, UserError, no_progress, part_of, quoted
from ..names import NameIndex
from ..statistics import NORMAL_999, SMALLEST_BLUNDER
from ..status import CHECK, CONTROL, EXCLUDED, NEW, WARN, Judged, exceeds, judge_fit
from .blunders import find_blunders
from .clusters import clusters_of, left_out
from .collocation import MOST_POINTS
from .geoid import Geoid
from .methods import BY_SIMPLICITY, choose, fit, fit_all, require_fittable, smoothest
from .model import Model, apply_model
from .scatter import Scatter, scatter_of
from .surface import AUTOMATIC, COLLOCATION, METHODS, PLANE, TRIANGLES, Surface
from .survey import Selection, Survey, select_control
from .terrain import PlanGrid

_FAR = 2.0  # times the reach of the control from its centre


@dataclass(frozen=True)
class Settings:
    method: str = AUTOMATIC
    triangles: Sequence[Sequence[str]] = ()
    geoid: Geoid | None = None
    terrain: PlanGrid | None = None
    drop_outliers: bool = False
    tolerance_mm: float | None = None
    sigma_mm: float = 2.0


@dataclass(frozen=True)
class Comparison:
    """A row a method."""

    method: list[str]
    rms_mm: Array
    loo_rms_mm: Array
    loo_max_mm: Array
    chk_rms_mm: Array


@dataclass(frozen=True)
class Levelling:
    model: Model
    plan: Array
    role: Array
    zeta: Array
    zeta_fit: Array
    dz_mm: Array
    loo_mm: Array
    sd_mm: Array
    h_fit: Array
    outside: Array
    outlier: Array
    status: Array
    rms_mm: float
    loo_rms_mm: float
    check_rms_mm: float
    comparison: Comparison
    judged: Judged
    scatter: Scatter
    remote: Array  # new points far outside the control
    warnings: list[str]


def gps_levelling(survey: Survey, settings: Settings, progress: Progress = no_progress) -> Levelling:
    chosen = select_control(
        survey, settings.sigma_mm / MM, settings.geoid, settings.terrain, 1 if settings.geoid else 3
    )
    method = TRIANGLES if settings.triangles and settings.method == AUTOMATIC else settings.method
    if settings.triangles and method != TRIANGLES:
        raise UserError("A table of triangles was given, but another method. Choose Triangles, or remove the table.")
    can_collocate = settings.geoid is not None and len(chosen.control) <= MOST_POINTS
    require_fittable(method if method != AUTOMATIC else COLLOCATION if can_collocate else PLANE, chosen.control)
    triangles = _named_triangles(survey, chosen, settings.triangles)

    surfaces = fit_all(BY_SIMPLICITY, chosen.control, part_of(progress, 0, 0.5), triangles)
    flagged, without = find_blunders(surfaces, part_of(progress, 0.6, 0.6))
    used = np.arange(len(chosen.control))
    if flagged and settings.drop_outliers:
        used = np.delete(used, flagged)
        triangles = _renumbered(triangles, used, picked(survey.labels, chosen.rows[flagged]))
        surfaces = {**without, **fit_all([TRIANGLES], chosen.control[used], no_progress, triangles)}
    method = choose(surfaces) if method == AUTOMATIC else method
    # Fitting a method that was left out above raises the reason why.
    surface = surfaces.get(method) or fit(method, chosen.control[used], no_progress, triangles)
    rows = chosen.rows[used]
    model = Model(chosen.frame, method, surface, picked(survey.labels, rows), survey.positions[rows], settings.geoid)

    heights = apply_model(model, survey.positions, survey.labels, part_of(progress, 0.7, 1))
    role = survey.role
    dz_mm = MM * (survey.zeta - heights.zeta_fit)
    loo_mm = _by_row(chosen, used, MM * left_out(surface), dz_mm)
    outlier = np.isin(chosen.index, flagged)
    judged_mm = np.where(role == CONTROL, loo_mm, dz_mm)
    clean_mm = judged_mm
    if flagged and not settings.drop_outliers and method in without:
        clean_loo = _by_row(chosen, np.delete(used, flagged), MM * left_out(without[method]), dz_mm)
        clean_mm = np.where(role == CONTROL, clean_loo, dz_mm)
    surprising = (role == CHECK) & exceeds(dz_mm, np.maximum(NORMAL_999 * heights.sd_mm, MM * SMALLEST_BLUNDER))
    sound = np.delete(np.arange(len(chosen.control)), flagged)
    scatter = scatter_of(smoothest(without), survey.zeta[chosen.rows])
    unseen_mm = _by_row(chosen, sound, scatter.unseen_within(settings.tolerance_mm), dz_mm * np.nan)
    can_see = settings.tolerance_mm is not None or not scatter.is_blind
    tested = np.where(role == CONTROL, np.isfinite(unseen_mm) & can_see, True)
    judged_mm, clean_mm = (np.where(role == EXCLUDED, np.nan, each) for each in (judged_mm, clean_mm))
    status = judge_fit(judged_mm, clean_mm, outlier, settings.tolerance_mm, surprising, tested)
    reach = np.hypot(*heights.plan.T)
    checks = role == CHECK
    return Levelling(
        model=model,
        plan=heights.plan,
        role=role,
        zeta=survey.zeta,
        zeta_fit=heights.zeta_fit,
        dz_mm=dz_mm,
        loo_mm=loo_mm,
        sd_mm=heights.sd_mm,
        h_fit=heights.h_fit,
        outside=heights.outside,
        outlier=np.where(np.isin(role, (NEW, EXCLUDED)), np.nan, outlier),
        status=np.where((role == NEW) & heights.outside, WARN, status),
        rms_mm=rms(dz_mm[rows]),
        loo_rms_mm=rms(loo_mm[rows]),
        check_rms_mm=rms(dz_mm[checks]),
        comparison=_compare(surfaces, heights.plan[checks], dz_mm[checks] / MM + surface.values(heights.plan[checks])),
        judged=Judged(role, judged_mm, outlier, status, unseen_mm, settings.tolerance_mm),
        scatter=scatter,
        remote=(role == NEW) & (reach > _FAR * reach[rows].max()),
        warnings=[*chosen.warnings, *_warnings(model, picked(survey.labels, outlier), settings), *heights.warnings],
    )


def _by_row(chosen: Selection, used: Array, loo_mm: Array, dz_mm: Array) -> Array:
    """Leave-one-out deviations by the survey's rows. That of a point left out is its plain deviation."""
    by_control = dz_mm[chosen.rows]
    by_control[used] = loo_mm
    return np.where(chosen.index >= 0, by_control[chosen.index], np.nan)


def _named_triangles(survey: Survey, chosen: Selection, triangles: Sequence[Sequence[str]]) -> Array | None:
    if not triangles:
        return None
    rows = np.flatnonzero(chosen.index >= 0)
    names = NameIndex(picked(survey.labels, rows), tr("the control points"))
    corners = chosen.index[rows[[[names.only(name) for name in triangle] for triangle in triangles]]]
    for triangle, plan in zip(triangles, chosen.control.plan[corners]):
        if on_a_line(plan):
            raise UserError("The triangle {names} has no area. Correct the table of triangles.", names=quoted(triangle))
    return np.asarray(corners)


def _renumbered(triangles: Array | None, used: Array, dropped: Sequence[str]) -> Array | None:
    if triangles is None:
        return None
    if not np.isin(triangles, used).all():
        raise UserError(
            "A blunder among {names} is a corner of a named triangle, and cannot be left out. Correct its height or "
            "the table of triangles.",
            names=quoted(dropped),
        )
    return np.asarray(np.searchsorted(used, triangles))


def _compare(surfaces: dict[str, Surface], check_plan: Array, check_values: Array) -> Comparison:
    methods = [method for method in METHODS if method in surfaces]
    errors = [
        (
            rms(surface.control.zeta - surface.values(surface.control.plan)),
            rms(left_out(surface)),
            largest(left_out(surface), np.nan),
            rms(check_values - surface.values(check_plan)),
        )
        for surface in (surfaces[method] for method in methods)
    ]
    return Comparison(methods, *(MM * np.array(errors).T))


def _warnings(model: Model, blunders: Sequence[str], settings: Settings) -> list[str]:
    warnings = []
    count = len(model.names)
    if blunders and not settings.drop_outliers:
        warnings.append(
            tr("Flagged as blunders but still in the fit: {names}. → Correct or exclude them.", names=quoted(blunders))
        )
    if clusters_of(model.surface.control.plan):
        warnings.append(tr("The benchmarks stand in clusters, so each cluster was left out whole for its deviations."))
    if count > MOST_POINTS:
        warnings.append(tr("Collocation was not tried: it takes at most {most} control points.", most=MOST_POINTS))
    return warnings
