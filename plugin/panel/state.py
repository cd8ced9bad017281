"""What the user has decided in the panel, as values that undo can keep and the project can save."""

from __future__ import annotations

import json
from dataclasses import asdict, dataclass, field, replace
from typing import Any

from qgis.core import QgsProject

from ...geodesy.errors import UserError

FORMAT, VERSION = "site-geodesy-panel", 1
_SCOPE, _ENTRY = "sitegeodesy", "panel"


@dataclass(frozen=True)
class Choices:
    """One job. `layers` holds layer ids and `files` the paths that some were opened from, by parameter.

    `roles`, `reasons` and `heights` are by a row's key. A height is {field: [the source's value, the typed one]}.
    """

    layers: dict[str, str] = field(default_factory=dict)
    files: dict[str, str] = field(default_factory=dict)
    settings: dict[str, Any] = field(default_factory=dict)
    roles: dict[str, str] = field(default_factory=dict)
    reasons: dict[str, str] = field(default_factory=dict)
    heights: dict[str, dict[str, list[float | None]]] = field(default_factory=dict)

    def changed(self, part: str, entries: dict[str, Any]) -> Choices:
        """An entry of None is taken out."""
        merged = {**getattr(self, part), **entries}
        return replace(self, **{part: {key: value for key, value in merged.items() if value is not None}})


@dataclass(frozen=True)
class State:
    kind: str = "fitzeta"
    jobs: dict[str, Choices] = field(default_factory=dict)

    @property
    def choices(self) -> Choices:
        return self.jobs.get(self.kind, Choices())

    def choosing(self, choices: Choices) -> State:
        return replace(self, jobs={**self.jobs, self.kind: choices})


def save_state(project: QgsProject, state: State) -> None:
    """Paths are relative where the project's own are."""
    content = {"format": FORMAT, "version": VERSION, **asdict(_with_paths(state, project.writePath))}
    project.writeEntry(_SCOPE, _ENTRY, json.dumps(content, ensure_ascii=False))


def load_state(project: QgsProject) -> State:
    text = project.readEntry(_SCOPE, _ENTRY)[0]
    if not text:
        return State()
    try:
        content = json.loads(text)
        if content["format"] != FORMAT:
            raise ValueError("format")
        if content["version"] > VERSION:
            raise UserError("This project's panel was saved by a newer Site Geodesy. Update the plugin to open it.")
        jobs = {
            kind: Choices(**{part: dict(each) for part, each in job.items()}) for kind, job in content["jobs"].items()
        }
        return _with_paths(State(str(content["kind"]), jobs), project.readPath)
    except (ValueError, KeyError, TypeError, AttributeError) as error:
        raise UserError("The panel's settings in this project are damaged. Choose the layer again.") from error


def _with_paths(state: State, convert: Any) -> State:
    jobs = {
        kind: replace(job, files={name: convert(path) for name, path in job.files.items()})
        for kind, job in state.jobs.items()
    }
    return replace(state, jobs=jobs)
