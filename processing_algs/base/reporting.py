"""A run's report: its language, its form, and the settings and inputs that let another surveyor recompute it."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import Any, Callable

from qgis.core import QgsProcessingOutputDefinition

from ...geodesy.errors import Progress, UserError
from ...i18n import Voice, figures, language, tr
from ...layers.printing.listing import listing_of
from ...layers.printing.pdf import write_pdf
from ...layers.printing.variables import DECIMAL, read_title_block, variable
from ...reports.forms import workbook
from ...reports.forms.web_page import write_html
from ...reports.forms.word import write_docx
from ...reports.layout import lay_out
from ...reports.report import Excerpt, Facts, Report, Sections
from .job import Job
from .labels import name_the_layers

_WRITERS = {
    ".html": write_html,
    ".htm": write_html,
    ".pdf": write_pdf,
    ".docx": write_docx,
    ".xlsx": workbook.write_xlsx,
}
LANGUAGES = ("", "en", "vi")  # the choices of LANGUAGE
_NOT_SETTINGS = ("LANGUAGE", "EXAGGERATION")
_ROWS_OF_A_LOG = 20


def voice_of(job: Job) -> Voice | None:
    """None where the report speaks as the window does."""
    if not job.given("REPORT") or job.algorithm.parameterDefinition("LANGUAGE") is None:
        return None
    return voice_for(job.choice("LANGUAGE"), job.context.project(), job.context.expressionContext())


def voice_for(choice: int, project: Any, expressions: Any = None) -> Voice | None:
    spoken = LANGUAGES[choice] or language()
    has_comma = spoken == "vi" and variable(DECIMAL, project, expressions) == ","
    return Voice(spoken, has_comma) if spoken != language() or has_comma else None


def require_form(path: str) -> None:
    if Path(path).suffix.lower() not in _WRITERS:
        raise UserError(
            "A report cannot be written as '{name}'. End its name in .pdf, .docx, .xlsx or .html.", name=Path(path).name
        )


def writer_of(job: Job, report: Report, version: str) -> Callable[[Path, Progress], None]:
    title_block = read_title_block(job.context.project(), job.context.expressionContext(), job.advise)
    whole = replace(report, remarks=list(job.warnings), inputs=_inputs(job))

    def write(path: Path, progress: Progress) -> None:
        form = path.suffix.lower()
        _WRITERS[form](
            lay_out(whole, title_block, version, workbook.MOST_ROWS if form == ".xlsx" else None), path, progress
        )

    return write


def _inputs(job: Job) -> Sections:
    declared = [each for each in job.algorithm.parameters() if not isinstance(each, QgsProcessingOutputDefinition)]
    name_the_layers(declared)  # declared afresh, and so in the report's language
    labels = {each.name(): each.description() for each in declared}
    sections: Sections = {tr("Settings"): [[*_settings(job, declared), *job.facts]]}
    for name, table in job.tables.items():
        if name in job.unlisted:
            continue
        sheet = listing_of(table, job.points_of(table))
        is_log = "time" in table.fields_read
        sections[tr("Input: {label}", label=labels[name])] = [Excerpt(sheet, _ROWS_OF_A_LOG) if is_log else sheet]
    return sections


def _settings(job: Job, declared: list[Any]) -> Facts:
    shown = [
        (each.description(), _value(job, each))
        for each in declared
        if not each.isDestination() and each.name() not in _NOT_SETTINGS
    ]
    return [(label, value) for label, value in shown if value]


def _value(job: Job, parameter: Any) -> str:
    """Empty for what was left unset."""
    name, kind = parameter.name(), parameter.type()
    if kind == "enum":
        is_idle = parameter.flags() & parameter.Flag.FlagAdvanced and not job.choice(name)
        return "" if is_idle else str(parameter.options()[job.choice(name)])
    if kind == "boolean":
        return tr("yes") if job.flag(name) else tr("no")
    if kind == "number":
        return figures(f"{job.number(name):.12g}") if job.text(name) else ""
    if not job.given(name):
        return ""
    if kind in ("source", "raster"):
        layer = job.layer(name)
        return job.tables[name].name if name in job.tables else "" if layer is None else str(layer.name())
    if kind == "crs":
        return f"{job.crs(name).description()} {job.crs(name).authid()}".strip()
    return Path(job.field(name)).name if kind == "file" else job.text(name)
