"""What can stop a computation: a fault the user can mend, or the user."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Callable

from ..i18n import tr

# Takes the fraction done, and raises Cancelled when the user has asked to stop.
Progress = Callable[[float], None]


def no_progress(_fraction: float) -> None:
    """The `Progress` of a caller that is not watching."""


def part_of(progress: Progress, start: float, end: float) -> Progress:
    """The `Progress` of one step, which fills the stretch from `start` to `end`."""
    return lambda fraction: progress(start + (end - start) * min(fraction, 1))


class UserError(Exception):
    """A message template that names the cause and the remedy, and its values."""

    def __init__(self, template: str, /, **values: object) -> None:
        super().__init__(template)
        self.template = template
        self.values = values

    def __str__(self) -> str:
        return tr(self.template, **self.values)


class Cancelled(Exception):
    """The user stopped the run."""


def shortened(items: Sequence[str], most: int) -> str:
    """A list for a message, cut short after `most`."""
    shown = ", ".join(items[:most])
    return shown if len(items) <= most else tr("{names} and {count} more", names=shown, count=len(items) - most)


def quoted(names: Iterable[object], most: int = 20) -> str:
    return shortened([f"'{name}'" for name in names], most)
