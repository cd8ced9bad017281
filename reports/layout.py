"""A report's blocks in their order, as the parts that every form knows how to write."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime
from typing import Union

from ..i18n import language, tr, without_advice
from ..results.fields.quantities import CHECKS
from ..results.sheet import Sheet
from .charts import Chart, can_draw
from .report import MOST_ROWS, Block, Excerpt, Report, Sections
from .tables import Table, table_of
from .title_block import OF_THE_OFFICE, OF_THE_PROJECT, SIGNERS, Image, TitleBlock

_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


@dataclass(frozen=True)
class Heading:
    text: str


@dataclass(frozen=True)
class Paragraph:
    text: str


@dataclass(frozen=True)
class FactList:
    facts: list[tuple[str, str]]


Part = Union[Heading, Paragraph, FactList, Table, Chart]


@dataclass(frozen=True)
class Document:
    """`signers` are roles and names. `page` has the placeholders {page} and {pages}."""

    title: str
    language: str
    company: str
    logo: Image | None
    particulars: list[tuple[str, str]]
    verdict: str
    headline: str
    summary: list[str]
    parts: list[Part]
    signers: list[tuple[str, str]]
    date_line: str
    footer: str
    page: str


def lay_out(report: Report, title_block: TitleBlock, version: str, most_rows: int | None = None) -> Document:
    """`most_rows` is for a form that is not printed, and takes the place of each table's own limit."""
    now = datetime.now()
    entries = {"date": f"{now:%d/%m/%Y}" if language() == "vi" else f"{now:%Y-%m-%d}", **title_block.entries}
    labels = {**OF_THE_PROJECT, **OF_THE_OFFICE}
    sections: Sections = {
        tr("Checks"): _checks(report),
        tr("Excluded"): [] if report.exclusions is None else [report.exclusions],
        tr("Remarks"): [without_advice(remark) for remark in report.remarks],
        tr("Overview"): report.pictures,
        **report.sections,
        tr("Datum and method"): report.method,
        **report.inputs,
    }
    parts: list[Part] = []
    for title, blocks in sections.items():
        filled = [part for block in blocks for part in _parts(block, most_rows)]
        parts += [Heading(title), *filled] if filled else []
    return Document(
        title=report.title,
        language=language(),
        company=entries.get("company", ""),
        logo=title_block.logo,
        particulars=[(tr(labels[name]), entries[name]) for name in (*OF_THE_PROJECT, "instrument") if name in entries],
        verdict=report.verdict,
        headline=without_advice(report.headline),
        summary=[without_advice(sentence) for sentence in report.summary if sentence],
        parts=parts,
        signers=[(tr(labels[name]), entries.get(name, "")) for name in SIGNERS],
        date_line=f"{tr('Date')}: {entries['date']}",
        footer=" · ".join(
            filter(
                None, [entries.get("number", "")[:30], report.title, f"Site Geodesy {version}, {now:%Y-%m-%d %H:%M}"]
            )
        ),
        page=tr("Page {page} of {pages}"),
    )


def printable(text: str) -> str:
    return _NOT_IN_XML.sub("\ufffd", text)


def _checks(report: Report) -> list[Block]:
    checks = report.checks
    table = Sheet.of(
        CHECKS,
        what=[check.what for check in checks],
        limit=[check.limit for check in checks],
        unseen_mm=[check.unseen_mm for check in checks],
        status=[check.outcome for check in checks],
        finding=[without_advice(check.finding) for check in checks],
    )
    return [table, tr("An error as large as the one that could go unseen is found four times in five.")]


def _parts(block: Block, most_rows: int | None) -> Iterator[Part]:
    if isinstance(block, str):
        yield from [Paragraph(block)] * bool(block)
    elif isinstance(block, Chart):
        missing = tr("A chart is left out, because matplotlib is not installed: {caption}", caption=block.caption)
        yield block if can_draw() else Paragraph(missing)
    elif isinstance(block, list):
        yield from [FactList(block)] * bool(block)
    else:
        sheet, own_limit = (block.sheet, block.rows) if isinstance(block, Excerpt) else (block, MOST_ROWS)
        limit = most_rows or own_limit
        if len(sheet):
            yield table_of(sheet, limit)
        if len(sheet) > limit:
            yield Paragraph(
                tr("The first {shown} of {count} rows. The layer holds them all.", shown=limit, count=len(sheet))
            )
