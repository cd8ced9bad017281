"""Steps that put staged results in place, and the rule that they all happen or none does."""

from __future__ import annotations

import os
import shutil
import time
from collections.abc import Sequence
from pathlib import Path
from typing import Protocol

from ...formats.files import unwritable
from ...geodesy.errors import Progress, UserError, part_of
from ...i18n import mark

_IN_USE = (5, 32)  # Windows's codes
_TRIES, _PAUSE_S = 20, 0.1


class Swap(Protocol):
    def apply(self, progress: Progress, is_last: bool) -> None:
        """The last step need only be whole or not at all, since nothing after it can fail."""

    def undo(self) -> None:
        """Puts back whatever `apply` changed, even if it stopped half way."""


class NotPutBack(UserError):
    """The staging folders hold the only copy of something, and must stay."""


def swap_all(swaps: Sequence[Swap], progress: Progress, kept_in: Sequence[Path]) -> None:
    begun: list[Swap] = []
    try:
        for done, swap in enumerate(swaps):
            step = part_of(progress, done / len(swaps), (done + 1) / len(swaps))
            step(0)
            begun.append(swap)
            swap.apply(step, swap is swaps[-1])
    except BaseException as cause:
        faults = []
        for swap in reversed(begun):
            try:
                swap.undo()
            except UserError as fault:
                faults.append(str(fault))
        if faults:
            raise NotPutBack(
                mark(
                    "The run stopped, and not everything could be put back. {reason} The earlier results are kept in "
                    "{folders}: copy them back."
                ),
                reason=" ".join(faults),
                folders=", ".join(f"'{folder}'" for folder in kept_in),
            ) from cause
        raise


class FileSwap:
    """Moves everything in the folder `staged` to `target`. What it replaces, and the `stale` files, go to `kept`."""

    def __init__(self, staged: Path, target: Path, kept: Path, stale: Sequence[Path] = ()) -> None:
        self.staged, self.target, self.kept, self.stale = staged, target, kept, stale
        self._moves: list[tuple[Path, Path]] = []

    def apply(self, progress: Progress, is_last: bool) -> None:
        fresh = {self.target / file.name: file for file in sorted(self.staged.iterdir())}
        for old in dict.fromkeys([*fresh, *self.stale]):
            if os.path.lexists(old):
                if old in fresh and old.is_file():
                    shutil.copymode(old, fresh[old])
                self._move(old, self.kept / old.name, old)
        for new, file in fresh.items():
            self._move(file, new, new)

    def undo(self) -> None:
        faults = []
        for source, target in reversed(self._moves):
            try:
                _rename(target, source, source if source.parent == self.target else target)
            except UserError as fault:
                faults.append(fault)
        if faults:
            raise faults[0]

    def _move(self, source: Path, target: Path, shown: Path) -> None:
        _rename(source, target, shown)
        self._moves.append((source, target))


def _rename(source: Path, target: Path, shown: Path) -> None:
    for tried in range(1, _TRIES + 1):
        try:
            os.replace(source, target)
            return
        except OSError as error:
            # A virus scanner, or a map that is being drawn, holds a file for a moment.
            if tried == _TRIES or getattr(error, "winerror", None) not in _IN_USE:
                raise unwritable(shown, error.strerror or error) from error
            time.sleep(_PAUSE_S)
