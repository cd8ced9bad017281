"""Writes the reference page from the algorithms' own declarations."""

from __future__ import annotations

import importlib
from typing import Any

from qgis.core import QgsApplication

from .checkout import import_plugin
from .package import ROOT

PAGE = ROOT / "docs" / "reference.md"
_INTRODUCTION = """# Reference

This page is generated from the algorithms by `make reference`. Ids have the prefix `sitegeodesy:`. Choices are numbered
from 0. Every output but `OUTPUT` can be skipped. What the algorithms share is under [conventions](conventions.md)."""


def _table(header: str, rows: list[list[str]]) -> list[str]:
    lines = [header.split(), ["---"] * len(header.split()), *rows]
    return ["\n".join(f"| {' | '.join(line)} |" for line in lines)] if rows else []


def _parameter(parameter: Any) -> list[str]:
    default, text = parameter.defaultValue(), f"{parameter.description()}. {parameter.help()}"
    if parameter.type() == "enum":
        text += " " + "; ".join(f"{number}: {option}" for number, option in enumerate(parameter.options())) + "."
    if default is None:
        shown = "optional" if parameter.flags() & parameter.Flag.FlagOptional else "required"
    else:
        shown = str(default).lower() if isinstance(default, bool) else f"{default:g}"
    return [f"`{parameter.name()}`", parameter.type(), shown, text]


def _guides(algorithm: Any) -> list[str]:
    """The pages that name it in bold."""
    texts = {path.name: path.read_text(encoding="utf-8") for path in sorted(PAGE.parent.glob("*.md")) if path != PAGE}
    named = [name for name, text in texts.items() if f"**{algorithm.displayName()}**" in " ".join(text.split())]
    links = [f"[{texts[name].splitlines()[0][2:]}]({name})" for name in named]
    return [f"See {', '.join(links)}."] * bool(links)


def _section(algorithm: Any) -> list[str]:
    parameters = algorithm.parameterDefinitions()
    outputs = [parameter for parameter in parameters if parameter.isDestination()]
    blocks = [f"### {algorithm.name()}", f"**{algorithm.displayName()}.** {algorithm.help}", *_guides(algorithm)]
    blocks += _table("Parameter Type Default Meaning", [_parameter(each) for each in parameters if each not in outputs])
    for output in outputs:
        blocks.append(f"`{output.name()}`: {output.description()}. {output.help()}")
        fields = getattr(output, "result_fields", ())
        blocks += _table("Field Type Meaning", [[f"`{field.name}`", field.kind, field.heading] for field in fields])
    results = [
        each for each in algorithm.outputDefinitions() if each.name() not in [output.name() for output in outputs]
    ]
    return blocks + _table("Result Meaning", [[f"`{result.name()}`", result.description()] for result in results])


def page() -> str:
    blocks = [_INTRODUCTION]
    for kind in importlib.import_module(f"{import_plugin().__name__}.plugin.provider").ALGORITHMS:
        algorithm = kind()
        algorithm.initAlgorithm()
        heading = f"## {algorithm.group()}"
        blocks += [heading] * (heading not in blocks) + _section(algorithm)
    return "\n\n".join(blocks) + "\n"


if __name__ == "__main__":
    application = QgsApplication([], False)
    PAGE.write_text(page(), encoding="utf-8")
