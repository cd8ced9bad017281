"""Observations typed in a table: levelling sections, directions, angles and distances."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ...geodesy.arrays import Array
from ...geodesy.errors import Progress, UserError
from ...i18n import tr
from ...results.fields.networks import OBSERVATIONS as FIELDS
from ..tables import angles
from ..tables.dates import iso_cycles
from ..tables.headers import CIRCLES, DECIMAL_UNITS, LENGTH_UNITS, OBSERVATIONS, PACKED_UNITS
from ..tables.heading import Wanted
from ..tables.numbers import number_style, read_numbers
from ..tables.reader import Source, read_table
from ..tables.table import Table
from .observation_file import DETECT, GONS, PACKED, ObservationFile, observation_sheet

_LENGTHS = ("dh", "distance", "slope", "dx", "dy", "dz", "hi", "ht")
_PLAIN = ("setups", "face", "sd_hz_sec", "sd_zen_sec", "sd_s_mm", "sd_dh_mm", "cxx", "cxy", "cxz", "cyy", "cyz", "czz")
_MEASURES = ("dh", "direction", "angle", "distance", "slope", "azimuth", "zenith", "dx", "value", "length_km")
_POSITIVE = ("distance", "slope", "length_km", "setups", "sd_hz_sec", "sd_zen_sec", "sd_s_mm", "sd_dh_mm")


def read_typed(source: Source, form: int, columns: str, dates: str, progress: Progress) -> ObservationFile:
    known = [field.name for field in FIELDS]
    wanted = Wanted.of([("to_pt", measure) for measure in _MEASURES], columns, known)
    table = read_table(source, replace(wanted, vocabulary=OBSERVATIONS), progress)
    _settle_roles(table)
    found = {role: index for role in (*_LENGTHS, *_PLAIN, *CIRCLES, "length_km") for index in table.find_filled(role)}
    table.decide_style([index for role, index in found.items() if role not in CIRCLES], source.decimal)
    values = _labels(table, dates)
    for role, index in found.items():
        if role in CIRCLES:
            values[role] = _angles(table, index, role, form)
        elif role == "length_km":
            values[role] = _section_lengths(table, index)
        else:
            values[role] = (
                table.lengths(index, role, required=False) if role in _LENGTHS else table.numbers(index, role, False)
            )
        if role in _POSITIVE and (values[role] <= 0).any():
            raise table.column(index).fault(int(np.argmax(values[role] <= 0)), tr("it must be above zero. Correct it."))
    _require_whole(table, values, found)
    return ObservationFile(table.with_other_columns(observation_sheet(values), known), table.notes, table.warnings)


def _settle_roles(table: Table) -> None:
    """Some headers mean one thing in a table of levelling, and another beside angles."""

    def has(*roles: str) -> bool:
        return any(header.role in roles for header in table.headers)

    def rename(old: str, new: str, least_rank: int = 0) -> None:
        table.headers = [
            replace(each, role=new) if each.role == old and each.rank >= least_rank else each for each in table.headers
        ]

    if has("from_pt") and has("angle") and has("station") and not has("back_pt"):
        rename("from_pt", "back_pt")
    rename(
        "station",
        "from_pt" if not has("from_pt") else "setups" if has("dh", "value") and not has(*CIRCLES) else "setup",
    )
    if has("value") and not has("dh", "slope", *CIRCLES):
        if not has("back_pt", "setups", "length_km", "distance"):
            raise UserError(
                "The observed values could be height differences or distances. Name the columns in COLUMNS."
            )
        rename("value", "angle" if has("back_pt") else "dh")
    if has("back_pt") and not has("from_pt", "angle"):  # levelling from a back to a fore staff
        rename("back_pt", "from_pt")
    if not has("back_pt"):
        rename("angle", "direction")
    if has("dh") and not has("length_km", "slope", *CIRCLES):
        rename("distance", "length_km", least_rank=1)
    elif not has("dh", "distance", "slope"):
        rename("length_km", "distance")


def _labels(table: Table, dates: str) -> dict[str, Any]:
    if not table.find_filled("from_pt"):
        raise UserError(
            "The table has no column {role}. Rename its header, or name the columns in COLUMNS.", role="from_pt"
        )
    values: dict[str, Any] = {}
    for role in ("from_pt", "to_pt", "setup"):
        for index in table.find_filled(role):
            if role == "from_pt" and table.find_filled("direction"):
                table.fill_down(index)
            values[role] = table.labels(index, role) if role != "setup" else table.use(index, role).cells
    for index in table.find_filled("back_pt"):
        values["back_pt"] = table.use(index, "back_pt").cells
    for index in table.find_filled("epoch") or table.find_filled("date"):
        table.fill_down(index)
        epochs = table.labels(index, "epoch")
        if table.headers[index].role == "date":
            table.warnings.append(
                tr(
                    "The dates were taken as cycles. They part the observations only if you choose epoch as the "
                    "cycle field."
                )
            )
        as_dates = iso_cycles(epochs, dates)
        values["epoch"] = [as_dates[epoch] for epoch in epochs] if as_dates else epochs
    return values


def _angles(table: Table, index: int, role: str, form: int) -> Array:
    column, unit = table.use(index, role), table.headers[index].unit
    if angles.unit_of(column.title):
        table.notes.append(angles.unit_note(column.title))
        values = angles.read_angles(column, angles.DIRECTION, required=False)
    elif form == GONS or unit == "gon":
        values = 0.9 * read_numbers(column, number_style([column], "," if "," in "".join(column.cells) else "."), False)
    else:
        packed = form == PACKED or (form == DETECT and unit in (*PACKED_UNITS, "dms"))
        values = angles.read_angles(column, angles.DIRECTION, packed, required=False)
        filled = replace(column, cells=[cell for cell in column.cells if cell])
        if form == DETECT and not packed and unit not in DECIMAL_UNITS and angles.could_be_packed(filled, decimals=2):
            table.warnings.append(
                tr(
                    "'{column}' was read as decimal degrees, but could all be packed dd.mmss. Set ANGLES to say which.",
                    column=column.title,
                )
            )
        if form == DETECT and role == "zenith" and abs(np.nanmedian(np.minimum(values, 400 - values)) - 100) < 3:
            table.warnings.append(tr("The zenith angles lie near 100. If they are gons, set ANGLES."))
    wrong = (np.abs(values) > 360) | ((role == "zenith") & (values < 0))
    if wrong.any():
        raise column.fault(
            int(np.argmax(wrong)),
            tr("this is no angle of the circle. If these are gons, set ANGLES; a zenith angle is from above."),
        )
    return values


def _section_lengths(table: Table, index: int) -> Array:
    lengths = table.lengths(index, "length_km", 1000, required=False) / 1000
    if table.headers[index].unit not in LENGTH_UNITS and np.nanmedian(lengths) >= 10:
        raise UserError(
            "The lengths in '{column}' could be metres or kilometres. Add (m) or (km) to its header.",
            column=table.headers[index].title,
        )
    return lengths


def _require_whole(table: Table, values: dict[str, Any], found: dict[str, int]) -> None:
    measured = [role for role in found if role in _MEASURES and role != "length_km"]
    if not measured:
        raise UserError("The table has no column {role}. Rename its header, or name the columns in COLUMNS.", role="dh")
    is_empty = np.isnan([values[role] for role in measured]).all(axis=0)
    if is_empty.any():
        raise table.column(found[measured[0]]).missing(int(np.argmax(is_empty)))
    if "angle" in values:
        lacking = np.isfinite(values["angle"]) & (np.array(values.get("back_pt", "")) == "")
        if lacking.any():
            raise table.column(table.find("back_pt") or 0).missing(int(np.argmax(lacking)))
