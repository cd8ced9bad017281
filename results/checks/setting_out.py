"""Checks of RTK logs, of a free station and of a field sheet."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...geodesy.arrays import MM, largest, picked
from ...geodesy.errors import quoted
from ...geodesy.setting_out.floor import Floor
from ...geodesy.setting_out.resection import GROSS_MM, Resection
from ...geodesy.setting_out.stakeout import Budget, Setup, Stakeout
from ...geodesy.setting_out.wrong_fixes import SMALLEST_JUMP
from ...geodesy.statistics import NORMAL_999
from ...geodesy.status import FAIL, OK, UNCHECKED, WARN
from ...i18n import tr
from ..verdict import Check, doubt
from ..wording import number

_LONGEST_USUAL_SIGHT = 1000.0  # metres


def floor_checks(floor: Floor) -> list[Check]:
    finding = tr(
        "{used} epochs were used and {dropped} dropped, of which {wrong} were wrong fixes. An error that lasts the "
        "whole log cannot be seen.",
        used=floor.n_used.sum(),
        dropped=floor.n_dropped.sum(),
        wrong=floor.n_wrong.sum(),
    )
    limit = tr("the other receivers, and its own log") if len(floor.name) > 1 else tr("its own log")
    outcome = UNCHECKED if np.isnan(floor.sd_n_mm).any() else OK
    main = Check(tr("Each epoch, for a wrong fix"), limit, outcome, finding, MM * SMALLEST_JUMP.max(), True)
    return [main, *(doubt(tr("The logs"), sentence) for sentence in floor.doubts)]


def station_checks(result: Resection, names: Sequence[str]) -> list[Check]:
    limit, failed = tr("{times:.1f} standard errors", times=NORMAL_999), (result.status == FAIL) & ~result.bad_pointing
    if failed.any():
        outcome = FAIL
        finding = tr(
            "The sights do not fit. The worst is to {names}. → Do not set out until the cause is found.",
            names=quoted(dict.fromkeys(picked(names, failed))),
        )
    elif result.unseen_mm > GROSS_MM:
        outcome = UNCHECKED
        finding = tr(
            "Nothing checks this station against a wrong control point. → Sight another point, or add distances."
        )
    else:
        outcome, finding = OK, tr("The sights fit.")
    unseen_mm = result.unseen_mm if np.isfinite(result.unseen_mm) else np.nan
    checks = [Check(tr("The sights against the control"), limit, outcome, finding, unseen_mm, True)]
    if result.has_repeats:
        bad = result.bad_pointing.any()
        finding = (
            tr("Repeated sights disagree at {names}.", names=quoted(dict.fromkeys(picked(names, result.bad_pointing))))
            if bad
            else tr("They agree. That checks the pointing, not the control.")
        )
        collimation = f" 2c = {number(result.two_c_sec, 1, '″')}." if np.isfinite(result.two_c_sec) else ""
        checks.append(Check(tr("Repeated sights"), limit, FAIL if bad else OK, finding + collimation))
    if result.is_weak:
        finding = tr("The station is weak: it is near the danger circle, or its sights span a narrow angle.")
        checks.append(doubt(tr("Geometry"), finding))
    return checks


def scale_check(scale_ppm: float, longest: float, share_mm: float, applied: bool) -> Check:
    """`scale_ppm` is grid over ground, less 1; `longest` is the longest sight in metres."""
    what, limit, size_mm = tr("Scale"), number(share_mm, 1, "mm"), abs(scale_ppm) * longest / 1000
    values = {"ppm": scale_ppm, "size": number(size_mm, 1, "mm")}
    if np.isnan(scale_ppm):
        return Check(
            what,
            "",
            WARN if applied else OK,
            tr("The grid's scale is unknown: its lengths are taken as ground lengths."),
        )
    if applied:
        return Check(
            what, limit, OK, tr("Lengths are on the ground. The grid's differ by {ppm:+.0f} ppm.", ppm=scale_ppm)
        )
    if size_mm <= share_mm:
        return Check(
            what, limit, OK, tr("The grid's scale of {ppm:+.0f} ppm is {size} at the longest sight.", **values)
        )
    finding = tr(
        "The grid's scale of {ppm:+.0f} ppm is {size} at the longest sight, and was not applied. → Tick"
        " 'Ground lengths' if the coordinates are true grid coordinates.",
        **values,
    )
    return Check(what, limit, WARN, finding)


def stakeout_checks(result: Stakeout, setup: Setup, budget: Budget, station_verdict: str) -> list[Check]:
    """`station_verdict` is that of the free station, or empty where its figures were typed."""
    needed, total = int(np.count_nonzero(result.needed)), len(result.needed)
    outcome, finding = OK, tr("None of the {total} points needs a correction for tilt.", total=total)
    if needed and setup.tilt_azimuth is None:
        outcome = WARN
        finding = tr(
            "The tilt matters at {count} of {total} points, and its azimuth is unknown. → Measure it.",
            count=needed,
            total=total,
        )
    elif needed:
        finding = tr("Correct for the floor's tilt at {count} of {total} points.", count=needed, total=total)
    elif not setup.tilt_min:
        finding = tr("The floor is taken as level. A tilt matters above {limit:.1f}′.", limit=result.tilt_limit_min)
    checks = [
        Check(tr("Tilt against the error budget"), number(budget.tilt_mm, 1, "mm"), outcome, finding, is_main=True)
    ]
    if station_verdict:
        finding = tr("The station and its verdict are those of the free station.")
        checks.append(Check(tr("Station"), "", station_verdict, finding, is_main=True))
    if largest(result.distance) > _LONGEST_USUAL_SIGHT or result.seems_swapped:
        finding = tr(
            "The longest sight is {distance:.0f} m. → Check that the station's north and east are not swapped.",
            distance=result.distance.max(),
        )
        checks.append(doubt(tr("Station"), finding))
    return checks
