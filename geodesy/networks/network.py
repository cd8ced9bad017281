"""Observed differences between named stations: three components for baselines, one for levelling."""

from __future__ import annotations

from collections import deque
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...i18n import tr
from ..arrays import Array, picked
from ..errors import UserError, quoted
from ..names import NameIndex, natural_key, unify

MOST_STATIONS = 50_000


@dataclass(frozen=True)
class Network:
    """Each row observes the coordinates at `end` minus those at `start`."""

    names: list[str]
    start: Array
    end: Array
    observed: Array
    covariance: Array
    warnings: list[str]
    excluded: Array

    @classmethod
    def of(
        cls,
        starts: Sequence[str],
        ends: Sequence[str],
        observed: Array,
        covariance: Array,
        control: Sequence[str] = (),
        excluded: Array | None = None,
    ) -> Network:
        """Names that differ only in case are one station, unless one row or the control uses both."""
        given = [*starts, *ends]
        rows = [str(row) for row in range(len(starts))]
        spelled = unify([*given, *control], [*rows, *rows, *[""] * len(control)])[: len(given)]
        if len(set(spelled)) > MOST_STATIONS:
            raise UserError(
                "The network has {count} stations, and the limit is {most}. Split it.",
                count=len(set(spelled)),
                most=MOST_STATIONS,
            )
        names = sorted(dict.fromkeys(spelled), key=natural_key)
        index = {name: place for place, name in enumerate(names)}
        start, end = np.array([index[name] for name in spelled]).reshape(2, -1)
        respelled = dict.fromkeys(name for name, used in zip(given, spelled) if name != used)
        warnings = [tr("Taken as the stations of the same name in another case: {names}.", names=quoted(respelled))]
        network = cls(
            names,
            start,
            end,
            observed,
            covariance,
            warnings if respelled else [],
            np.zeros(len(start), bool) if excluded is None else excluded,
        )
        network._require_sound()
        return network

    def _require_sound(self) -> None:
        if (self.start == self.end).any():
            raise UserError(
                "{names} runs from a point to itself. Correct its names.", names=self.listed(self.start == self.end)
            )
        eigenvalues = np.linalg.eigvalsh(self.covariance)
        unsound = ~(eigenvalues[:, 0] > 1e-12 * eigenvalues[:, -1])
        if unsound.any():
            raise UserError(
                "The covariance of {names} is not positive definite. Check the order of its six terms, and that they "
                "have not been rounded.",
                names=self.listed(unsound),
            )

    @cached_property
    def labels(self) -> list[str]:
        return [f"{self.names[start]}–{self.names[end]}" for start, end in zip(self.start, self.end)]

    @cached_property
    def copied(self) -> Array:
        """Baselines that repeat an earlier one to the last digit. Two levellings may do so by chance."""
        rows = np.column_stack([self.start, self.end, self.observed, self.excluded])
        is_first = np.isin(np.arange(len(rows)), np.unique(rows, axis=0, return_index=True)[1])
        return np.asarray(~is_first & ~self.excluded & (self.observed.shape[1] > 1))

    def listed(self, rows: Array) -> str:
        return quoted(picked(self.labels, rows), 10)

    @cached_property
    def links(self) -> list[list[tuple[int, int]]]:
        """For each station, its neighbours and the rows that lead to them, unless excluded."""
        links: list[list[tuple[int, int]]] = [[] for _ in self.names]
        for row, (start, end) in enumerate(zip(self.start.tolist(), self.end.tolist())):
            if not self.excluded[row]:
                links[start].append((end, row))
                links[end].append((start, row))
        return links

    def place_control(self, names: Sequence[str], coordinates: Array) -> tuple[Array, list[str]]:
        """Given coordinates by station (NaN for the rest), and the control that is not in the network."""
        stations = NameIndex(self.names, tr("the network")).match(names)
        given = np.full((len(self.names), self.observed.shape[1]), np.nan)
        given[stations[stations >= 0]] = coordinates[stations >= 0]
        return given, picked(names, stations < 0)

    def walk(self, given: Array) -> tuple[Array, Array]:
        """Outwards from the control: rough coordinates, and the control station at the root of each connected part."""
        rough, root = given.copy(), np.full(len(self.names), -1)
        is_control = np.isfinite(given[:, 0])
        for first in np.flatnonzero(is_control).tolist():
            queue = deque([first] if root[first] < 0 else [])
            root[list(queue)] = first
            while queue:
                station = queue.popleft()
                for neighbour, row in self.links[station]:
                    if root[neighbour] < 0:
                        root[neighbour] = first
                        step = self.observed[row] if self.start[row] == station else -self.observed[row]
                        rough[neighbour] = rough[station] + step
                        queue.append(neighbour)
        if (root < 0).any():
            raise UserError(
                "These stations are not connected to any control point: {names}. Check the spelling of names and what "
                "was excluded, or add a control point among them.",
                names=quoted(picked(self.names, root < 0), 100),
            )
        return rough, root
