"""A finished run, as the window needs to know it."""

from __future__ import annotations

import re
import uuid
from pathlib import PurePath
from typing import Any

from ...layers.arrival import Run
from ...results.verdict import SIGNS
from .job import Job

_LIMIT = re.compile(r"TOLERANCE_.*|ALLOWED_.*|CLOSURE_.*|LIMIT_MM|RATE_MM|TILT_RATIO")


def describe_run(job: Job, results: dict[str, Any], layer_count: int) -> Run:
    algorithm = job.algorithm
    given = [each for each in algorithm.parameterDefinitions() if each.type() == "source" and job.given(each.name())]
    layers = {each.name(): layer for each in given if (layer := job.layer(each.name())) is not None}
    main = next(iter(layers.values()), None)
    subject, name = (
        (job.field("FILE"), PurePath(job.field("FILE")).name) if main is None else (main.source(), main.name())
    )
    verdict = results.get("VERDICT", "")
    return Run(
        key=uuid.uuid4().hex,
        algorithm=algorithm.name(),
        title=f"{SIGNS.get(verdict, '')} {algorithm.displayName()} ({name})".strip(),
        subject=subject_key(subject),
        inputs={parameter: layer.id() for parameter, layer in layers.items()},
        limits={
            each.name(): job.optional(each.name())
            for each in algorithm.parameterDefinitions()
            if each.type() == "number" and _LIMIT.fullmatch(each.name())
        },
        verdict=verdict,
        finding=results.get("FINDING", ""),
        report=results.get("REPORT") or "",
        is_grouped=layer_count > 1 or main is not None,
    )


def subject_key(source: str) -> str:
    """It is saved in the project, and a source may hold a password."""
    return uuid.uuid5(uuid.NAMESPACE_URL, source).hex
