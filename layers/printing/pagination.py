"""Strips of a page, and how they are shared among pages."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any, Callable


@dataclass
class Strip:
    """`draw` takes a painter at the strip's top. A table's row has the `head` to repeat above it on a new page."""

    height: float
    draw: Callable[[Any], None] | None = None
    keeps_next: bool = False
    head: Strip | None = None


def paginate(strips: Iterable[Strip], room: float) -> list[list[Strip]]:
    pages: list[list[Strip]] = [[]]
    used = 0.0
    for chain in _chains(strips, 0.9 * room):
        height = sum(strip.height for strip in chain)
        if used and used + height > room:
            if not any(strip.draw for strip in chain):  # a gap starts no page
                continue
            pages.append([chain[0].head] if chain[0].head else [])
            used = sum(strip.height for strip in pages[-1])
        pages[-1] += chain
        used += height
    return pages


def _chains(strips: Iterable[Strip], longest: float) -> Iterator[list[Strip]]:
    chain: list[Strip] = []
    for strip in strips:
        if chain and sum(each.height for each in chain) + strip.height > longest:
            yield chain
            chain = []
        chain.append(strip)
        if not strip.keeps_next:
            yield chain
            chain = []
    yield from [chain] * bool(chain)
