"""Streaming through the XML inside a workbook."""

from __future__ import annotations

import posixpath
import re
import zipfile
from typing import Callable
from xml.parsers import expat


def walk(
    archive: zipfile.ZipFile,
    member: str,
    visit: Callable[[str, dict[str, str]], None],
    text: Callable[[str], None] | None = None,
) -> None:
    """Calls `visit` with each element's name and attributes, without their prefixes."""

    def start(tag: str, attributes: dict[str, str]) -> None:
        visit(tag.rpartition(":")[2], {key.rpartition(":")[2]: value for key, value in attributes.items()})

    parser = expat.ParserCreate()
    parser.StartElementHandler, parser.CharacterDataHandler = start, text
    with archive.open(member) as stream:
        parser.ParseFile(stream)


def elements(archive: zipfile.ZipFile, member: str, wanted: str) -> list[dict[str, str]]:
    found: list[dict[str, str]] = []
    walk(archive, member, lambda tag, attributes: found.append(attributes) if tag == wanted else None)
    return found


def xlsx_sheets(archive: zipfile.ZipFile) -> dict[str, str]:
    """Each sheet's file in the archive, by the sheet's name."""
    links = elements(archive, "xl/_rels/workbook.xml.rels", "Relationship")
    members = {link["Id"]: posixpath.join("xl", link["Target"]).lstrip("/") for link in links}
    return {sheet["name"]: members[sheet["id"]] for sheet in elements(archive, "xl/workbook.xml", "sheet")}


def cell_place(reference: str) -> tuple[int, int]:
    """The row, from 1, and the column, from 0, of a reference such as B7."""
    letters, digits = re.split(r"(?<=[A-Z])(?=\d)", reference.replace("$", ""))
    return int(digits), sum((ord(letter) - 64) * 26**place for place, letter in enumerate(reversed(letters))) - 1
