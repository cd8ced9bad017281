"""The logs of several receivers on one time line, without float epochs and wrong fixes."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...i18n import tr
from ..arrays import Array
from ..errors import Progress, UserError, quoted
from ..names import natural_key
from ..times import clock, onto_day_of
from .series import lasting_step
from .wrong_fixes import against_others, wrong_fixes

_WIDEST_SWAY = 1.0  # metres; no floor moves so far
_LONGEST_WRONG_FIX_S = 25.0  # beyond it, which of two fixes is wrong is a guess


@dataclass(frozen=True)
class Epochs:
    """`local` is (epochs, receivers, north east up), with NaN where a receiver has no good fix."""

    names: list[str]
    time: Array
    local: Array
    n_logged: Array
    n_wrong: Array
    doubts: list[str]

    @property
    def present(self) -> Array:
        return np.isfinite(self.local[..., 0])


def gather(names: Sequence[str], time: Array, local: Array, fixed: Array, progress: Progress) -> Epochs:
    """From a row an epoch and receiver."""
    receivers = sorted(set(names), key=natural_key)
    place = {name: index for index, name in enumerate(receivers)}
    receiver = np.array([place[name] for name in names])
    time, latest = time.copy(), float(np.median(time[receiver == receiver[np.argmax(time)]]))
    intervals = []
    for index, name in enumerate(receivers):
        rows = receiver == index
        if not fixed[rows].any():
            raise UserError(
                "Receiver '{name}' has no fixed epoch among its {count}. Log again with an RTK fix.",
                name=name,
                count=rows.sum(),
            )
        time[rows] = onto_day_of(time[rows], latest)
        steps = np.diff(np.sort(time[rows]))
        if (steps < 1e-3).any():
            raise UserError(
                "Receiver '{name}' has two epochs at {time}. Give each log its own name, and merge it only once.",
                name=name,
                time=clock(np.sort(time[rows])[np.argmin(steps)]),
            )
        intervals.append(steps.min() if len(steps) else 1.0)

    # Time stamps jitter by milliseconds, so those well within the shortest interval are one epoch.
    stamps = np.unique(time[fixed])
    starts = stamps[_epoch_starts(stamps, 0.75 * min(intervals))]
    table = np.full((len(starts), len(receivers), 3), np.nan)
    table[np.searchsorted(starts, time[fixed], side="right") - 1, receiver[fixed]] = local[fixed]
    epochs = Epochs(receivers, starts, table, np.bincount(receiver), np.zeros(len(receivers), int), [])
    _require_overlap(epochs)
    return _without_wrong_fixes(epochs, progress)


def _epoch_starts(stamps: Array, width: float) -> list[int]:
    starts, opened = [], -np.inf
    for index, stamp in enumerate(stamps.tolist()):
        if stamp - opened >= width:
            starts.append(index)
            opened = stamp
    return starts


def _require_overlap(epochs: Epochs) -> None:
    present = epochs.present
    linked = present.T.astype(float) @ present > 0
    joined = linked[0]
    for _ in epochs.names:
        joined = linked[joined].any(axis=0)
    if not joined.all():
        spans = [epochs.time[present[:, index]] for index in (0, np.argmin(joined))]
        raise UserError(
            "The logs do not overlap: '{first}' is fixed for {first_span}, and '{second}' for {second_span} "
            "(UTC). Check their "
            "dates and time scales, or run them one at a time.",
            first=epochs.names[0],
            first_span=f"{clock(spans[0][0])} – {clock(spans[0][-1])}",
            second_span=f"{clock(spans[1][0])} – {clock(spans[1][-1])}",
            second=epochs.names[int(np.argmin(joined))],
        )


def _without_wrong_fixes(epochs: Epochs, progress: Progress) -> Epochs:
    present = epochs.present
    offsets = epochs.local - np.nanmedian(epochs.local, axis=0)
    _require_stationary(epochs, offsets)
    wrong = wrong_fixes(offsets, progress)
    n_wrong, n_fixed = wrong.sum(axis=0), present.sum(axis=0)
    if (3 * n_wrong > n_fixed).any():
        index = int(np.argmax(n_wrong / n_fixed))
        size = float(np.median(np.linalg.norm(offsets[wrong[:, index], index], axis=1)))
        raise _moved(epochs, index, int(np.argmax(wrong[:, index])), size)
    doubts = []
    for name, column, rows in zip(epochs.names, wrong.T, present.T):
        rejected = _longest_run(epochs.time[rows], column[rows])
        if column[rows][-5:].all():
            sentence = tr(
                "The last epochs of {names} were rejected. If it was moved then, the result is its earlier place."
            )
            doubts.append(sentence.format(names=quoted([name])))
        elif rejected > _LONGEST_WRONG_FIX_S:
            doubts.append(
                tr(
                    "{seconds:.0f} s in a row of {names} were rejected for lying apart from the rest. A wrong fix can "
                    "also outlast the right one: log again, or check it against another receiver.",
                    seconds=rejected,
                    names=quoted([name]),
                )
            )
    kept = (present & ~wrong).any(axis=1)
    local = np.where(wrong[..., None], np.nan, epochs.local)[kept]
    cleaned = Epochs(epochs.names, epochs.time[kept], local, epochs.n_logged, n_wrong, doubts)
    _require_overlap(cleaned)
    return cleaned


def _longest_run(time: Array, flagged: Array) -> float:
    edges = np.flatnonzero(np.diff(np.concatenate([[0], flagged, [0]]))).reshape(-1, 2)
    return float(np.max(time[edges[:, 1] - 1] - time[edges[:, 0]], initial=0))


def _require_stationary(epochs: Epochs, offsets: Array) -> None:
    present = epochs.present
    apart = against_others(offsets, present)
    suspects = []
    for index in range(len(epochs.names)):
        rows = np.flatnonzero(present[:, index])
        own = offsets[rows, index]
        spread = float(np.median(np.linalg.norm(own, axis=1)))
        # A step that all receivers share is the floor's, so with company only a relative one counts.
        shared = np.flatnonzero(np.isfinite(apart[:, index, 0]))
        series, at = (apart[shared, index], shared) if 2 * len(shared) > len(rows) else (own, rows)
        step = lasting_step(series)
        if step is not None:
            before = rows < at[step]
            size = float(np.linalg.norm(np.median(own[before], axis=0) - np.median(own[~before], axis=0)))
            suspects.append((size, index, int(at[step])))
        elif spread > _WIDEST_SWAY:
            suspects.append((spread, index, int(rows[0])))
    if suspects:
        size, index, epoch = max(suspects)
        raise _moved(epochs, index, epoch, size)


def _moved(epochs: Epochs, index: int, epoch: int, size: float) -> UserError:
    return UserError(
        "Receiver '{name}' was moved during its log, or held a wrong fix for long: by {size:.2f} m, from about "
        "{time} UTC. "
        "Select the epochs of one place, and run again on the selection.",
        name=epochs.names[index],
        size=size,
        time=clock(epochs.time[epoch]),
    )
