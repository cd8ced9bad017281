"""GNSS baselines from a table, or from Trimble's exchange file."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...geodesy.errors import Progress, UserError, no_progress
from ...geodesy.positions import Positions
from ...geodesy.proj import Datum
from ...i18n import tr
from ...results.fields.networks import BASELINES, COMPONENTS, COVARIANCE
from ...results.sheet import Sheet
from ..tables.headers import LENGTH_UNITS
from ..tables.heading import Wanted
from ..tables.reader import Source, read_table
from ..tables.table import Table
from .trimble import is_trimble, read_trimble

_COMPONENTS, _TERMS = ([field.name for field in fields] for fields in (COMPONENTS, COVARIANCE))
_SIGMAS, _CORRELATIONS = ("sx", "sy", "sz"), ("rxy", "rxz", "ryz")
_LARGEST_SIGMA = 1.0  # metres


@dataclass(frozen=True)
class BaselineFile:
    sheet: Sheet
    stations: tuple[list[str], Positions] | None
    notes: list[str]
    warnings: list[str]


def read_baselines(source: Source, columns: str, datum: Datum, progress: Progress = no_progress) -> BaselineFile:
    stations = None
    if is_trimble(source):
        table, stations = read_trimble(source, datum)
    else:
        table = read_table(source, Wanted.of([_COMPONENTS], columns, [field.name for field in BASELINES]), progress)
    numeric = {*_COMPONENTS, *_TERMS, *_SIGMAS, *_CORRELATIONS}
    table.decide_style((index for index, header in enumerate(table.headers) if header.role in numeric), source.decimal)
    values = {
        **{role: table.labels(_column(table, role), role) for role in ("from_pt", "to_pt")},
        **{role: table.lengths(_column(table, role), role) for role in _COMPONENTS},
        **dict(zip(_TERMS, _covariance_terms(table).T)),
    }
    return BaselineFile(table.with_other_columns(Sheet.of(BASELINES, **values)), stations, table.notes, table.warnings)


def _column(table: Table, role: str) -> int:
    index = table.find(role)
    if index is None:
        raise UserError("The table has no column {role}. Rename its header, or name the columns in COLUMNS.", role=role)
    return index


def _covariance_terms(table: Table) -> np.ndarray:
    """In m², from six terms or three standard errors; NaN where the file has neither."""
    terms = np.full((len(table), 6), np.nan)
    if any(table.find_filled(role) for role in _TERMS):
        for place, role in enumerate(_TERMS):
            index = _column(table, role)
            unit = LENGTH_UNITS.get(table.headers[index].unit.removesuffix("2"), 1.0)
            terms[:, place] = table.numbers(index, role, required=False) * unit**2
        if (terms[:, 0] >= _LARGEST_SIGMA**2).mean() > 0.5:
            raise UserError("The covariances are too large to be m². Add their unit, such as (mm²), to the headers.")
    elif table.find_filled(*_SIGMAS):
        terms[:] = 0
        for place, index in zip((0, 3, 5), table.find_filled(*_SIGMAS)):
            sigma = table.lengths(index, _TERMS[place])
            if np.median(sigma) >= _LARGEST_SIGMA:
                raise UserError(
                    "The standard errors in '{column}' are too large to be metres. Add their unit, such as (mm), "
                    "to the header.",
                    column=table.headers[index].title,
                )
            if (sigma <= 0).any():
                raise table.column(index).fault(
                    int(np.argmax(sigma <= 0)), tr("a standard error must be above zero. Correct it.")
                )
            terms[:, place] = sigma**2
        for (place, first, second), index in zip(((1, 0, 3), (2, 0, 5), (4, 3, 5)), table.find_filled(*_CORRELATIONS)):
            terms[:, place] = table.numbers(index, _TERMS[place]) * np.sqrt(terms[:, first] * terms[:, second])
    return terms
