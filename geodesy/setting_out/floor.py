"""The floor at rest, and its sway."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...i18n import mark, tr
from ..arrays import ARCSEC, MM, Array, picked, turned
from ..errors import Progress, UserError, no_progress, quoted
from ..frames.site_grid import SiteGrid
from ..frames.topocentric import Frame
from ..positions import Positions
from ..rigid import shift_and_twist
from ..times import clock, onto_day_of
from .epochs import Epochs, gather
from .series import error_of_mean

SHORTEST_LOG_S = 120.0
_LEAST_SHARE = 0.6  # of all epochs
_LONGEST_GAP_S = 2.0  # a tower's period is a few seconds, so sway cannot be interpolated further


@dataclass(frozen=True)
class Sway:
    """The shift of the receivers' centroid, and the twist about it."""

    time: Array
    dn_mm: Array
    de_mm: Array
    twist_sec: Array
    n_used: Array


@dataclass(frozen=True)
class Floor:
    """A row a receiver. Shifts and standard errors follow the site grid's axes if there is one."""

    frame: Frame
    north_azimuth: float
    name: list[str]
    positions: Positions
    plan: Array
    site_n: Array
    site_e: Array
    site_h: Array
    n_used: Array
    n_dropped: Array
    n_wrong: Array
    sd_n_mm: Array
    sd_e_mm: Array
    sd_u_mm: Array
    now_n: Array
    now_e: Array
    now_dn_mm: Array
    now_de_mm: Array
    sway: Sway
    doubts: list[str]


@dataclass(frozen=True)
class Settings:
    grid: SiteGrid | None = None
    antenna_height: float = 0.0
    time: float | None = None
    window_s: float = 0.0


def floor_at_rest(
    names: Sequence[str],
    time: Array,
    positions: Positions,
    fixed: Array,
    settings: Settings,
    progress: Progress = no_progress,
) -> Floor:
    frame = Frame.at_centroid(positions[fixed] if fixed.any() else positions.at_height(0))
    north_azimuth, note = settings.grid.north_azimuth(frame) if settings.grid else (0.0, "")
    local = frame.to_local(positions)
    local[:, :2] = turned(local[:, :2], north_azimuth)
    epochs = gather(names, time, local, fixed, progress)
    present, rest = epochs.present, _rest(epochs)

    antennas = frame.from_local(np.column_stack([turned(rest[:, :2], -north_azimuth), rest[:, 2]]))
    marks = antennas.at_height(antennas.h - settings.antenna_height)
    site = settings.grid.forward(marks.on_datum(settings.grid.frame.datum)[0]) if settings.grid else rest * np.nan
    errors = np.array([error_of_mean(epochs.local[rows, index]) for index, rows in enumerate(present.T)])
    sway = _sway(epochs, rest[:, :2])
    now = (
        rest[:, :2] * np.nan
        if settings.time is None
        else _movement_at(sway, rest[:, :2], settings.time, settings.window_s)
    )
    return Floor(
        frame=frame,
        north_azimuth=north_azimuth,
        name=epochs.names,
        positions=marks,
        plan=rest[:, :2],
        site_n=site[:, 0],
        site_e=site[:, 1],
        site_h=site[:, 2],
        n_used=present.sum(axis=0),
        n_dropped=epochs.n_logged - present.sum(axis=0),
        n_wrong=epochs.n_wrong,
        sd_n_mm=MM * errors[:, 0],
        sd_e_mm=MM * errors[:, 1],
        sd_u_mm=MM * errors[:, 2],
        now_n=site[:, 0] + now[:, 0],
        now_e=site[:, 1] + now[:, 1],
        now_dn_mm=MM * now[:, 0],
        now_de_mm=MM * now[:, 1],
        sway=sway,
        doubts=[*filter(None, [note]), *epochs.doubts, *_doubts(epochs, MM * errors)],
    )


def _rest(epochs: Epochs) -> Array:
    """Each receiver's mean, corrected for the sway that went by during its gaps.

    It is the least-squares fit of a rest position to each receiver and a shift, of mean zero, to each epoch.
    """
    present = epochs.present.astype(float)
    means = np.nanmean(epochs.local, axis=0)
    if _partial(epochs).any():  # a short overlap would pass its own noise on to the whole log
        return np.asarray(means)
    offsets = np.nan_to_num(epochs.local - means)
    shares = present / present.sum(axis=1, keepdims=True)
    shifts = np.einsum("tr,trc->tc", shares, offsets)
    normal = np.diag(present.sum(axis=0)) - present.T @ shares
    # Adding 1 to every term settles the one direction that the differences leave open.
    corrections = np.linalg.solve(normal + 1, -present.T @ shifts)
    return np.asarray(means + corrections + (shifts - shares @ corrections).mean(axis=0))


def _partial(epochs: Epochs) -> Array:
    return np.asarray(epochs.present.mean(axis=0) < _LEAST_SHARE)


def _doubts(epochs: Epochs, errors_mm: Array) -> list[str]:
    doubts = {
        mark("{names} is fixed for under two minutes, too short to average out sway and multipath."): np.array(
            [np.ptp(epochs.time[rows]) < SHORTEST_LOG_S for rows in epochs.present.T]
        ),
        mark("{names} is fixed for only part of the time, so slow sway may not cancel between receivers."): _partial(
            epochs
        ),
        mark(
            "The rest position of {names} is uncertain by more than 5 mm. Look at the sway for jumps, or log for "
            "longer."
        ): np.hypot(*errors_mm.T[:2]) > 5,
        mark("The height of {names} is uncertain by more than 10 mm. Look at the log for jumps."): errors_mm[:, 2] > 10,
    }
    return [tr(doubt, names=quoted(picked(epochs.names, rows))) for doubt, rows in doubts.items() if rows.any()]


def _sway(epochs: Epochs, rest: Array) -> Sway:
    usable = epochs.present.sum(axis=1) >= min(2, len(rest))
    present, movement = epochs.present[usable], epochs.local[usable, :, :2] - rest
    shift, twist = np.empty((len(present), 2)), np.empty(len(present))
    teams, team_of = np.unique(present, axis=0, return_inverse=True)
    for number, team in enumerate(teams):
        rows = team_of.ravel() == number
        own_shift, twist[rows] = shift_and_twist(rest[team], movement[rows][:, team])
        shift[rows] = own_shift + _twisted(rest.mean(axis=0) - rest[team].mean(axis=0), twist[rows, None])
    return Sway(epochs.time[usable], MM * shift[:, 0], MM * shift[:, 1], twist, present.sum(axis=1))


def _twisted(arms: Array, twist_sec: Array) -> Array:
    """How far a small clockwise twist moves points at these offsets from its centre."""
    return np.asarray(arms[..., ::-1] * [-1, 1] * np.nan_to_num(twist_sec) / ARCSEC)


def _movement_at(sway: Sway, rest: Array, time: float, window_s: float) -> Array:
    """Where the floor's motion has each receiver, interpolated or averaged over the window."""
    time = float(onto_day_of(np.array([time]), float(np.median(sway.time)))[0])
    apart = np.abs(sway.time - time)
    if not sway.time[0] <= time <= sway.time[-1] or apart.min() > max(window_s / 2, _LONGEST_GAP_S):
        raise UserError(
            "TIME, {time} UTC, is outside the log or in a gap. The fixed epochs run from {start} to {end} UTC; a time "
            "without a zone is read as UTC.",
            time=clock(time),
            start=clock(sway.time[0]),
            end=clock(sway.time[-1]),
        )
    within = apart <= window_s / 2
    motion = [
        values[within].mean() if within.any() else np.interp(time, sway.time, values)
        for values in (sway.dn_mm / MM, sway.de_mm / MM, np.nan_to_num(sway.twist_sec))
    ]
    return np.asarray(motion[:2] + _twisted(rest - rest.mean(axis=0), np.array(motion[2])))
