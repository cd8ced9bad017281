"""Fills the templates of this folder. Everything put into one is escaped."""

from __future__ import annotations

import functools
import zipfile
from pathlib import Path
from typing import Any

from ..layout import printable
from ..palette import COLOURS, INKS


@functools.cache
def _environment(jinja2: Any) -> Any:
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(Path(__file__).parent), autoescape=True, trim_blocks=True, lstrip_blocks=True
    )
    environment.globals.update(colours=COLOURS, inks=INKS, kind=lambda part: type(part).__name__, zip=zip)
    return environment


def filled(template: str, **values: Any) -> str:
    import jinja2

    return printable(_environment(jinja2).get_template(template).render(**values))


def write_package(path: Path, template: str, media: dict[str, bytes], **values: Any) -> None:
    """An Office file. Its template holds every XML part, each after a line <?part NAME?>."""
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as package:
        for part in filled(template, **values).split("<?part ")[1:]:
            name, _, content = part.partition("?>")
            package.writestr(name, '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n' + content.strip())
        for name, data in media.items():
            package.writestr(name, data)
