"""XML as a tree of elements with their lines. No DTD is read, and a file that declares an entity is refused."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any
from xml.parsers import expat

from ..geodesy.errors import UserError
from .tables.encodings import decode
from .tables.reader import Source

_DEEPEST = 50


@dataclass
class Element:
    tag: str
    attributes: dict[str, str]
    line: int
    children: list[Element] = field(default_factory=list)
    pieces: list[str] = field(default_factory=list)

    @property
    def text(self) -> str:
        return "".join(self.pieces).strip()

    def all(self, *tags: str) -> Iterator[Element]:
        """At any depth, in the file's order."""
        for child in self.children:
            if child.tag in tags:
                yield child
            yield from child.all(*tags)

    def child_text(self, tag: str) -> str:
        return next((child.text for child in self.children if child.tag == tag), "")


def parse(source: Source) -> Element:
    """Tags lose their prefixes."""
    try:
        return _parsed(source.name, decode(source.data, source.encoding).text if source.encoding else source.data)
    except (expat.ExpatError, ValueError, LookupError) as error:
        raise UserError(
            "'{name}' is not sound XML: {reason}. Check that it is whole, or set ENCODING.",
            name=source.name,
            reason=str(error)[:80],
        ) from error


def _parsed(name: str, content: bytes | str) -> Element:
    parser, path = expat.ParserCreate(), [Element("", {}, 0)]

    def start(tag: str, attributes: dict[str, str]) -> None:
        if len(path) > _DEEPEST:
            raise ValueError(tag)
        element = Element(
            tag.rpartition(":")[2], {key: value.strip() for key, value in attributes.items()}, parser.CurrentLineNumber
        )
        path[-1].children.append(element)
        path.append(element)

    def refuse(*_declaration: Any) -> None:
        raise UserError("'{name}' uses an XML entity, which is never expanded. Write its text in its place.", name=name)

    parser.StartElementHandler, parser.EndElementHandler = start, lambda _tag: path.pop()
    parser.CharacterDataHandler = lambda text: path[-1].pieces.append(text)
    parser.EntityDeclHandler = parser.SkippedEntityHandler = refuse
    parser.Parse(content.lstrip(), True)
    return path[0].children[0]
