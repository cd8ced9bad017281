"""What the readers of receiver logs share."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import PurePath
from typing import Any

from ...geodesy.errors import UserError
from ...geodesy.positions import Positions
from ...geodesy.proj import Datum
from ...i18n import tr
from ...results.sheet import Sheet
from ..tables.reader import Source
from ..tables.table import line_ranges
from .model import FIX, Options, PointFile, point_sheet


def no_epochs(source: Source, damaged: Sequence[int]) -> UserError:
    return UserError(
        "'{name}' holds no positions: only a header, epochs without a solution, or damaged lines ({count}). Check that "
        "the receiver was logging.",
        name=source.name,
        count=len(damaged),
    )


def log_file(
    source: Source,
    options: Options,
    positions: Positions,
    values: dict[str, Any],
    others: Sheet,
    damaged: Sequence[int],
    notes: list[str],
    warnings: list[str],
    stated: Datum | None,
) -> PointFile:
    name = options.receiver or PurePath(source.name).stem
    positions.require_on_earth([name] * len(positions))
    notes = [
        *notes,
        tr(
            "Receiver '{name}': {fixed} of {count} epochs are fixed.",
            name=name,
            fixed=values["quality"].count(FIX),
            count=len(positions),
        ),
    ]
    if damaged:
        warnings = [
            *warnings,
            tr(
                "{count} damaged or cut-off lines were skipped: {lines}.",
                count=len(damaged),
                lines=line_ranges(damaged),
            ),
        ]
    return PointFile(
        point_sheet({"name": [name] * len(positions), **values}, positions) + others,
        positions,
        None,
        notes,
        warnings,
        stated,
    )
