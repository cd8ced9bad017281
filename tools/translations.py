"""Keeps the Qt Linguist file in step with the strings in the source."""

from __future__ import annotations

import ast
from pathlib import Path
from xml.etree import ElementTree

from .package import PACKAGES, ROOT

CATALOGUE = ROOT / "i18n" / "site_geodesy_vi.ts"
_MARKERS = ("tr", "mark", "UserError")


def source_strings() -> list[str]:
    """The literal first argument of every tr(), mark() and UserError(), in the order of the source."""
    found = []
    for path in (path for package in PACKAGES for path in sorted((ROOT / package).rglob("*.py"))):
        nodes = ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        calls = [node for node in nodes if isinstance(node, ast.Call) and getattr(node.func, "id", "") in _MARKERS]
        calls.sort(key=lambda call: (call.lineno, call.col_offset))
        found += [str(call.args[0].value) for call in calls if isinstance(call.args[0], ast.Constant)]
    return list(dict.fromkeys(found))


def read(path: Path = CATALOGUE) -> dict[str, str]:
    messages = ElementTree.parse(path).iter("message") if path.exists() else []
    return {message.findtext("source", ""): message.findtext("translation", "") for message in messages}


def write(translations: dict[str, str], path: Path = CATALOGUE) -> None:
    root = ElementTree.Element("TS", version="2.1", language="vi", sourcelanguage="en")
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = "SiteGeodesy"
    for source, translation in translations.items():
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = source
        ElementTree.SubElement(message, "translation", {} if translation else {"type": "unfinished"}).text = translation
    ElementTree.indent(root)
    text = ElementTree.tostring(root, encoding="unicode")
    path.write_text(f'<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n{text}\n', encoding="utf-8")


if __name__ == "__main__":
    known = read()
    current = {source: known.get(source, "") for source in source_strings()}
    write(current)
    print(f"{sum(not translation for translation in current.values())} of {len(current)} strings need translating.")
