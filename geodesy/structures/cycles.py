"""Repeated surveys of the same points: which row is which point in which cycle."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...i18n import tr
from ..arrays import Array, picked
from ..errors import UserError, quoted
from ..names import NameIndex, natural_key, repeats, unify


@dataclass(frozen=True)
class Cycles:
    """`order` lists the cycles from first to last; `cycle` is each row's place in it."""

    names: list[str]
    order: list[str]
    cycle: Array

    @classmethod
    def of(cls, names: Sequence[str], epochs: Sequence[str], order: Sequence[str] | None = None) -> Cycles:
        ordered = list(order or sorted(set(epochs), key=natural_key))
        if len(ordered) < 2:
            raise UserError(
                "There is only one cycle, {names}. Merge at least two cycles into the layer, or choose the "
                "field that tells them apart.",
                names=quoted(ordered),
            )
        place = {epoch: index for index, epoch in enumerate(ordered)}
        cycles = cls(unify(names, epochs), ordered, np.array([place[epoch] for epoch in epochs]))
        for rows, epoch in zip(cycles.rows, ordered):
            repeated = repeats(picked(names, rows))
            if repeated:
                raise UserError(
                    "{names} occurs twice in cycle '{epoch}'. Rename or remove the repeat.",
                    names=quoted(repeated),
                    epoch=epoch,
                )
        return cycles

    @property
    def epochs(self) -> list[str]:
        return picked(self.order, self.cycle)

    @cached_property
    def rows(self) -> list[Array]:
        """Of each cycle."""
        return [np.flatnonzero(self.cycle == cycle) for cycle in range(len(self.order))]

    def previous(self) -> Array:
        """Each row's row in the last cycle before it that has its point, else -1."""
        last, before = dict[str, int](), np.full(len(self.names), -1)
        for row in np.concatenate(self.rows).tolist():
            before[row], last[self.names[row]] = last.get(self.names[row], -1), row
        return before

    def lost(self, base: int) -> list[str]:
        """Each point that a later cycle lacks, with the first such cycle."""
        seen, lost = dict[str, None](), dict[str, str]()
        for epoch, rows in list(zip(self.order, self.rows))[base:]:
            own = dict.fromkeys(picked(self.names, rows))
            lost.update({name: epoch for name in seen if name not in own and name not in lost})
            seen.update(own)
        return [f"{name} ({epoch})" for name, epoch in lost.items()]

    def find(self, epoch: str) -> int:
        return NameIndex(self.order, tr("the cycles")).first(epoch)

    def index(self, cycle: int) -> tuple[Array, NameIndex]:
        """The rows of one cycle, and an index of their names."""
        rows = np.flatnonzero(self.cycle == cycle)
        return rows, NameIndex(picked(self.names, rows), tr("cycle '{epoch}'", epoch=self.order[cycle]))

    def partners(self, base: int) -> Array:
        """Each later row's row in the base cycle, else -1."""
        base_row = {self.names[row]: row for row in np.flatnonzero(self.cycle == base)}
        later = self.cycle != base
        partner = np.where(later, [base_row.get(name, -1) for name in self.names], -1)
        if (partner < 0).all():
            raise UserError(
                "No point of the base cycle '{epoch}' is in another cycle. A point must keep its name in every cycle.",
                epoch=self.order[base],
            )
        return partner

    def unpaired(self, base: int) -> tuple[list[str], list[str]]:
        """The points that the base cycle lacks, and those of it that a later cycle lacks."""
        members = [dict.fromkeys(picked(self.names, self.cycle == cycle)) for cycle in range(len(self.order))]
        strangers = [name for name in dict.fromkeys(self.names) if name not in members[base]]
        pairs = zip(self.order, members)
        return strangers, [f"{name} ({epoch})" for epoch, names in pairs for name in members[base] if name not in names]

    @cached_property
    def labels(self) -> list[str]:
        return [f"{name} ({epoch})" for name, epoch in zip(self.names, self.epochs)]

    def listed(self, rows: Array) -> str:
        return quoted(picked(self.labels, rows), 8)
