"""Staff readings gathered into set-ups and lines, for any digital level."""

from __future__ import annotations

import math

from ...geodesy.networks.level_lines import LevelSetup, Reading
from ...i18n import tr
from .field_book import NAN, FieldBook

_LONGEST_STAFF, _LONGEST_SIGHT = 10.0, 200.0  # metres


class Leveller:
    def __init__(self, book: FieldBook) -> None:
        self.book, self.line = book, 0  # 0 until a line is started
        self._backs: list[Reading] = []
        self._fores: list[Reading] = []
        self._heights: dict[int, float] = {}  # the instrument's latest in each line
        self._last_back: Reading | None = None

    @property
    def has_first_pair(self) -> bool:
        return bool(self._backs and self._fores)

    def start_line(self, number: int | None = None) -> None:
        """A `number` that was met before continues that line."""
        self.close()
        self.line, self._last_back = self.line + 1 if number is None else number, None

    def back(self, reading: Reading) -> None:
        self._backs.append(_sound(reading))
        self._last_back = self._backs[0]

    def fore(self, reading: Reading) -> None:
        self._fores.append(_sound(reading))

    def side(self, reading: Reading) -> None:
        if self._last_back is None:
            raise ValueError(reading)
        self.book.level_setups.append(
            LevelSetup(self.line, (self._last_back,), (_sound(reading),), NAN, self.book.line, True)
        )

    def height(self, name: str, height: float) -> None:
        """The instrument's own: at the start of a line, or after a set-up."""
        if self._fores:
            self.close(height - self._heights.get(self.line, NAN))
        self._heights[self.line] = height
        self.book.store(name, NAN, NAN, height)

    def close(self, stated_dh: float = NAN) -> None:
        backs, fores, self._backs, self._fores = self._backs, self._fores, [], []
        if backs and fores and len({each.name for each in backs}) == len({each.name for each in fores}) == 1:
            self.book.level_setups.append(LevelSetup(self.line, tuple(backs), tuple(fores), stated_dh, self.book.line))
            self._heights[self.line] = NAN
        elif fores or (backs and not (self.book.level_setups and self.book.level_setups[-1].is_intermediate)):
            self.book.warnings.append(
                tr("The set-up before line {line} is incomplete, and was left out.", line=self.book.line)
            )


def _sound(reading: Reading) -> Reading:
    if (
        math.isnan(reading.staff)
        or abs(reading.staff) > _LONGEST_STAFF
        or reading.distance < 0
        or reading.distance > _LONGEST_SIGHT
        or not reading.name
    ):
        raise ValueError(reading)
    return reading
