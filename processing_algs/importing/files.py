"""The parameters that say how to read a file, shared by the importers."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from ...formats.files import read_bytes
from ...formats.tables.dates import DAY_FIRST, MONTH_FIRST
from ...formats.tables.numbers import COMMA, POINT
from ...formats.tables.reader import Source
from ...i18n import tr
from ..base import parameters as p
from ..base.job import Job


def reading_parameters() -> list[Any]:
    return p.advanced(
        p.text("ENCODING", tr("Encoding"), tr("Such as UTF-8, Windows-1258 or TCVN3. Left empty, it is detected.")),
        p.text("SHEET", tr("Sheet"), tr("The name or number of a workbook's sheet, where several hold a table.")),
        p.choice(
            "DECIMAL",
            tr("Decimal mark"),
            tr("Needed only where every number is like 1,234, which could be either."),
            [tr("Detect"), tr("Decimal point"), tr("Decimal comma")],
        ),
    )


def dates_parameter() -> Any:
    help = tr("Needed only where every date is like 01/02/2024.")
    return p.choice("DATES", tr("Dates"), help, [tr("Detect"), tr("Day first"), tr("Month first")])


def order_of_dates(job: Job) -> str:
    return ("", DAY_FIRST, MONTH_FIRST)[job.choice("DATES")]


def read_source(job: Job, path: str = "") -> Source:
    path = path or job.field("FILE")
    decimal = ("", POINT, COMMA)[job.choice("DECIMAL")]
    return Source(Path(path).name, read_bytes(path), job.text("ENCODING"), job.text("SHEET"), decimal)
