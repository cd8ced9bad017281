"""Loops round several short ones. Misclosures add faster than their limit, so these can fail where each part passes."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Sequence
from typing import Callable

import numpy as np

from ..arrays import Array
from .network import Network

Path = tuple[list[int], list[int]]  # stations, and the rows between them
_BEAM, _MOST_JOINED, _MOST_LISTED = 300, 12, 5


def failing_unions(
    network: Network,
    paths: Sequence[Path],
    shares: Array,
    control: Collection[int],
    share_of_limit: Callable[[list[Path]], Array],
) -> list[Path]:
    """The worst loops and routes that pass their limit in parts and miss it whole.

    There are too many to try in a large network, so the search keeps joining neighbours to the worst so far.
    """
    passing = [frozenset(paths[index][1]) for index in np.argsort(-shares) if shares[index] <= 1]
    touching: dict[int, list[frozenset[int]]] = defaultdict(list)
    for rows in passing:
        for station in _stations(network, rows):
            touching[station].append(rows)
    seen, beam = set(passing), passing[:_BEAM]
    for _ in range(_MOST_JOINED):
        joined = {rows ^ other for rows in beam for station in _stations(network, rows) for other in touching[station]}
        found = [(rows, path) for rows in sorted(joined - seen, key=sorted) if (path := _path(network, rows, control))]
        seen |= joined
        if not found:
            break
        sizes = share_of_limit([path for _, path in found])
        order = np.argsort(-sizes)
        if sizes.max() > 1 + 1e-9:
            return [found[index][1] for index in order[:_MOST_LISTED] if sizes[index] > 1 + 1e-9]
        beam = [found[index][0] for index in order[:_BEAM]]
    return []


def _stations(network: Network, rows: frozenset[int]) -> set[int]:
    return {*network.start[list(rows)].tolist(), *network.end[list(rows)].tolist()}


def _path(network: Network, rows: frozenset[int], control: Collection[int]) -> Path | None:
    """The rows in order, if they are one loop or one route between control points."""
    links: dict[int, dict[int, int]] = defaultdict(dict)
    for row, start, end in zip(rows, network.start[list(rows)].tolist(), network.end[list(rows)].tolist()):
        links[start][row], links[end][row] = end, start
    ends = [station for station, own in links.items() if len(own) != 2]
    if not rows or len(ends) not in (0, 2) or any(len(links[end]) != 1 or end not in control for end in ends):
        return None
    stations = [min(ends or links)]
    walked: list[int] = []
    while links[stations[-1]]:
        row, following = links[stations[-1]].popitem()
        del links[following][row]
        stations.append(following)
        walked.append(row)
    return (stations, walked) if len(walked) == len(rows) else None
