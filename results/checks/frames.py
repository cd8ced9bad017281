"""Checks of site grids, Helmert fits, measured distances and compared points."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...geodesy.arrays import Array, largest, picked
from ...geodesy.errors import quoted
from ...geodesy.frames.calibration import Calibration
from ...geodesy.frames.comparisons import Deviations, Distances
from ...geodesy.frames.site_fit import SiteFit
from ...geodesy.statistics import GROSS_MM
from ...geodesy.status import FAIL, OK, UNCHECKED, WARN, count
from ...i18n import tr
from ..verdict import Check, doubt
from ..wording import listed, millimetres
from .deviations import blunder_check, precision_doubts, withheld_checks


def calibration_checks(result: Calibration, labels: Sequence[str]) -> list[Check]:
    found = tr("Blunders in the common points: {names}.")
    return [
        blunder_check(tr("Each common point against a fit without it"), found, result.review.judged, labels),
        *withheld_checks(tr("Check points"), result.review.judged, labels, result.review.gross_mm),
        *precision_doubts(result.review.judged, result.review.sd_mm, result.review.gross_mm / 2, labels),
        *(doubt(tr("The common points' layout"), sentence) for sentence in result.doubts),
    ]


def site_grid_checks(fit: SiteFit, labels: Sequence[str]) -> list[Check]:
    in_height = [
        replace(check, what=tr("Heights: {verdict}", verdict=check.what), is_main=False)
        for check in (calibration_checks(fit.height, labels) if fit.height else [])
    ]
    in_height = [replace(check, finding=tr("Heights: {verdict}", verdict=check.finding)) for check in in_height]
    scale = tr(
        "The scale is {ppm:+.0f} ppm from 1, so 100 m in the grid differs from the ground by {mm:.1f} "
        "mm. → Check the common points, the site height, and that the design is in ground metres; or "
        "set out with ground lengths.",
        ppm=fit.scale_ppm,
        mm=abs(fit.scale_ppm) / 10,
    )
    return [*calibration_checks(fit.plan, labels), *in_height, *[doubt(tr("Scale"), scale)] * fit.scale_matters]


def distance_checks(result: Distances, sides: Sequence[str], min_ratio: float | None) -> list[Check]:
    measured, failed = np.isfinite(result.ds_mm), result.status == FAIL
    finding = tr("All {total} distances pass.", total=measured.sum())
    if failed.any():
        names = listed(sides, result.ds_mm, failed)
        finding = tr(
            "{count} of {total} distances fail: {names}.", count=failed.sum(), total=measured.sum(), names=names
        )
    limit = f"1:{min_ratio:g}" if min_ratio else tr("{times:.1f} standard errors", times=result.critical)
    outcome = FAIL if failed.any() else OK
    if (
        outcome == OK
        and not min_ratio
        and np.nanmedian(result.unseen_mm / np.maximum(2 * GROSS_MM, result.distance / 10)) > 1
    ):
        outcome, finding = (
            UNCHECKED,
            tr("The stated precisions are so coarse that a gross error would pass. → Check them and their units."),
        )
    checks = [
        Check(tr("Each side against its measured length"), limit, outcome, finding, largest(result.unseen_mm), True)
    ]
    if result.coarse.any():
        checks.append(_too_coarse(quoted(picked(sides, result.coarse), 8), largest(result.unseen_mm[result.coarse])))
    if result.scale_is_significant:
        scale = tr(
            "The sides share a scale difference of {ppm:+.0f} ppm. → Check the grid and the EDM.", ppm=result.scale_ppm
        )
        checks.append(doubt(tr("Scale"), scale))
    if not measured.all():
        names = quoted(picked(sides, ~measured))
        checks.append(doubt(tr("Completeness"), tr("No distance, and so unchecked: {names}.", names=names)))
    return checks


def _too_coarse(names: str, unseen_mm: float) -> Check:
    finding = tr("The survey is too coarse for its tolerance at {names}.", names=names)
    return Check(tr("Precision"), "", WARN, finding, unseen_mm)


def comparison_checks(
    result: Deviations, labels: Sequence[str], tolerance_mm: float | None, has_heights: bool, unmeasured: Sequence[str]
) -> list[Check]:
    """`has_heights` is whether either layer has any; `unmeasured` names the known points that the input lacks."""
    in_plan, in_height = np.isfinite(result.dp_mm), np.isfinite(result.du_mm)
    what = tr("Each point against the known one")
    if tolerance_mm is None:
        main = Check(what, "", UNCHECKED, tr("No tolerance applies, so nothing passes or fails."), is_main=True)
    elif FAIL in result.status:
        names = listed(labels, np.fmax(result.dp_mm, np.abs(result.du_mm)), result.status == FAIL)
        main = Check(
            what, millimetres(tolerance_mm), FAIL, tr("Beyond the tolerance: {names}.", names=names), tolerance_mm, True
        )
    else:
        total = len(labels) - count(result.status, UNCHECKED)
        sentence = (
            tr("All {total} compared points are within {mm:g} mm.")
            if in_height.any()
            else tr("All {total} compared points are within {mm:g} mm, in plan only.")
        )
        outcome = OK if total else UNCHECKED
        main = Check(
            what, millimetres(tolerance_mm), outcome, sentence.format(total=total, mm=tolerance_mm), tolerance_mm, True
        )
    gaps = [
        _named(tr("Not among the known points, and so unchecked: {names}."), labels, ~in_plan & ~in_height),
        _named(tr("Compared in height only: {names}."), labels, ~in_plan & in_height),
        _named(tr("Compared in plan only: {names}."), labels, in_plan & ~in_height) if in_height.any() else "",
        tr("Known points that were never measured: {names}.", names=quoted(unmeasured)) if unmeasured else "",
    ]
    checks = [main, *(doubt(tr("Completeness"), gap) for gap in gaps if gap)]
    if has_heights and not in_height.any():
        finding = tr(
            "The points were compared in plan only: the layers have no heights of the same kind. → Give "
            "both h_level, or both h_ell."
        )
        checks.append(Check(tr("Heights"), "", UNCHECKED, finding))
    return checks


def _named(sentence: str, labels: Sequence[str], rows: Array) -> str:
    return sentence.format(names=quoted(picked(labels, rows))) if rows.any() else ""
