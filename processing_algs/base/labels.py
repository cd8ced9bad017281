"""Messages name a parameter by its id. The user is told the label that the dialog shows, with the id for scripts."""

from __future__ import annotations

import re
from typing import Any

# Users' own text stands in quotes, and is passed over.
_QUOTED_OR_ID = re.compile(r"(?<!\w)'[^']*'(?!\w)( \([A-Z_]+\))?|(?P<id>(?<![\w/\\.-])[A-Z][A-Z_]{2,}(?![\w/\\-]))")
_PLAIN_WORDS = ("CRS", "DEM", "PRJ")


def with_labels(message: str, algorithm: Any) -> str:
    def labelled(found: re.Match[str]) -> str:
        name = found["id"]
        parameter = algorithm.parameterDefinition(name) if name and name not in _PLAIN_WORDS else None
        return found[0] if parameter is None or parameter.name() != name else f"'{parameter.description()}' ({name})"

    return _QUOTED_OR_ID.sub(labelled, message)


def name_the_layers(parameters: list[Any]) -> None:
    """Turns a label such as "Name field (DESIGN)" into "Name field (Design coordinates)"."""
    labels = {each.name(): each.description() for each in parameters}
    for parameter in parameters:
        found = re.fullmatch(r"(.*) \(([A-Z_]+)\)", parameter.description())
        if found and found[2] in labels and found[2] not in _PLAIN_WORDS:
            parameter.setDescription(f"{found[1]} ({labels[found[2]]})")
