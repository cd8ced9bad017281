"""The names, cycles, times and solution types in a table of points."""

from __future__ import annotations

import re
from pathlib import PurePath
from typing import Any

from ...i18n import tr
from ..tables.dates import iso_cycles, read_times
from ..tables.reader import Source
from ..tables.table import Table
from . import model
from .model import FIX, FLOAT, OTHER, Options

_STAMP = re.compile(r"\d{4}-\d\d-\d\d[T ]\d\d:\d\d")
_RTKLIB_CODES, _NMEA_CODES = {"1": FIX, "2": FLOAT}, {"4": FIX, "5": FLOAT}


def read_labels(table: Table, source: Source, options: Options) -> dict[str, Any]:
    values: dict[str, Any] = _times(table, options)
    dated = [
        index
        for index in table.find_filled("time")
        if "time" not in values and iso_cycles(table.column(index).cells, options.dates)
    ]
    for index in table.find_filled("epoch") or table.find_filled("date") or dated:
        table.fill_down(index)
        epochs = table.labels(index, "epoch")
        dates = iso_cycles(epochs, options.dates)
        values["epoch"] = [dates[epoch] for epoch in epochs] if dates else epochs
    for index in table.find_filled("quality"):
        words = table.column(index).cells
        if any(word.isdigit() for word in words):
            values.update(_coded_qualities(table, index) if "time" in values else {})
        elif table.headers[index].title.lower() != "q":
            table.use(index, "quality")
            values["quality"] = [model.quality_of(word) if word else "" for word in words]
    named = (
        table.find_filled("name") or _unheaded_names(table) or ([] if "time" in values else table.find_filled("serial"))
    )
    if named:
        values["name"] = table.labels(named[0], "name")
    elif "time" in values:
        values["name"] = [options.receiver or PurePath(source.name).stem] * len(table)
    else:
        values["name"] = [str(number + 1) for number in range(len(table))]
        table.warnings.append(tr("No column of names was found, so the points were numbered. COLUMNS can name one."))
    return values


def _coded_qualities(table: Table, index: int) -> dict[str, list[str]]:
    """A number's meaning depends on the receiver: 1 is a fix in RTKLIB, and no RTK at all in NMEA."""
    title, codes = table.headers[index].title, table.column(index).cells
    meanings = _RTKLIB_CODES if title == "Q" else _NMEA_CODES if {"4", "5"} & set(codes) else None
    if meanings is None:
        table.warnings.append(
            tr(
                "The codes in '{column}' were not read. If 1 is fixed and 2 float, as in RTKLIB, call it Q.",
                column=title,
            )
        )
        return {}
    fix, floating = meanings
    table.warnings.append(
        tr("In '{column}', {fix} was taken as fixed and {floating} as float.", column=title, fix=fix, floating=floating)
    )
    return {"quality": [meanings.get(code, OTHER) for code in codes]}


def _unheaded_names(table: Table) -> list[int]:
    """A column of different words before the first number, under a header that is not known."""
    for index, header in enumerate(table.headers):
        cells = table.column(index).cells
        if header.role not in ("", "serial", "epoch", "date"):
            break
        if (
            not header.role
            and all(cells)
            and 2 * len(set(cells)) > len(cells)
            and any(map(str.isalpha, "".join(cells[:100])))
            and index not in table.meanings
        ):
            return [index]
    return []


def _times(table: Table, options: Options) -> dict[str, Any]:
    stamped = [
        index
        for index, header in enumerate(table.headers[:3])
        if not header.role and _STAMP.match(table.cells[index].first(1)[0])
    ]
    for index in table.find_filled("time") or stamped[:1]:
        cells = table.column(index).cells
        for day in table.find_filled("date") if len(cells[0]) < 16 else []:
            cells = [f"{date} {clock}" if clock else "" for date, clock in zip(table.column(day).cells, cells)]
        if "gps" in table.headers[index].title.lower():
            cells = [f"{cell} GPST" if cell[-1:].isdigit() else cell for cell in cells]
        times = read_times(cells, options.dates)
        if times is not None:
            table.use(index, "time")
            table.notes.append(tr("Times without a zone were taken as UTC."))
            return {"time": times}
    return {}
