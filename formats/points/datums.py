"""A file on one datum, imported with a CRS on another: relabelled aloud, or transformed."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from ...geodesy import proj
from ...geodesy.errors import UserError
from ...geodesy.positions import Positions
from ...i18n import tr
from ...results.fields.quantities import ZETA, position_values
from ...results.sheet import Sheet
from .model import Options, PointFile

_NAMED = {r"wgs.?84": "EPSG:4326", r"vn.?2000": "EPSG:4756", r"^tokyo$": "EPSG:4301"}
_NOTICEABLE_M = 0.001


def named_in(texts: Iterable[str]) -> proj.Datum | None:
    """The datum that titles name, if they agree on one."""
    codes = {code for text in texts for name, code in _NAMED.items() if re.search(name, text, re.IGNORECASE)}
    return proj.describe(codes.pop()).datum if len(codes) == 1 else None


def on_chosen_datum(read: PointFile, options: Options) -> PointFile:
    """Readers label positions with the chosen datum. This settles what that means for the file's own."""
    if read.positions is None or read.plane is not None:
        unused = tr("Plane coordinates are taken to be in the chosen CRS already, so nothing was transformed.")
        warnings = read.warnings + [unused] * options.transform
        if read.positions is not None and read.stated and not proj.same_datum(read.stated, options.datum):
            warnings.append(relabelling_note(replace(read.positions, datum=read.stated), options.datum))
        return replace(read, warnings=warnings)
    chosen, own = options.datum, read.stated or (proj.wgs84() if options.transform else None)
    if own is None or proj.same_datum(own, chosen):
        return replace(read, notes=[*read.notes, tr("Positions are taken to be on {datum}.", datum=chosen)])
    positions = replace(read.positions, datum=replace(own, epoch=chosen.epoch, chosen=chosen.chosen))
    if options.transform:
        return _transformed(read, positions, chosen)
    note = relabelling_note(positions, chosen)
    remedy = tr(
        "That is right only if the base's coordinates were on {chosen}. If not, tick 'Transform'.", chosen=chosen
    )
    return replace(read, warnings=[*read.warnings, f"{note} {remedy}"])


def relabelling_note(positions: Positions, chosen: proj.Datum) -> str:
    """For positions on their own datum, whose numbers are kept under another's name."""
    first = positions[:1].at_height(0)
    lon, lat = proj.convert(first.datum.wkt, chosen.wkt, np.column_stack([first.lon, first.lat])).T
    distance = float(np.linalg.norm(Positions(first.datum, lat, lon, first.h).ecef - first.ecef))
    apart = (
        tr("The two differ by {distance:.1f} m in plan here.", distance=distance)
        if distance >= _NOTICEABLE_M
        else tr("PROJ knows no shift between them here, though they may differ by metres.")
    )
    relabelled = tr(
        "The file is on {own}, but its numbers were taken unchanged as {chosen}.", own=first.datum.name, chosen=chosen
    )
    return f"{relabelled} {apart}"


def _transformed(read: PointFile, positions: Positions, chosen: proj.Datum) -> PointFile:
    # A height of a few kilometres changes the plan by centimetres, so one that is missing cannot be guessed.
    if np.isnan(positions.h).all():
        raise UserError("A change of datum needs ellipsoidal heights, and the file has none. Export it with them.")
    lacking = np.isnan(positions.h)
    moved, note = positions.at_height(np.where(lacking, np.nanmedian(positions.h), positions.h)).on_datum(chosen)
    moved = moved.at_height(np.where(lacking, np.nan, moved.h))
    values = position_values(moved)
    if ZETA in read.sheet.columns:
        values[ZETA.name] = read.sheet.columns[ZETA] + moved.h - positions.h
    # The file's other columns have no label, and stay as they were.
    columns = {field: values.get(field.name, old) if field.label else old for field, old in read.sheet.columns.items()}
    return replace(read, sheet=Sheet(columns), positions=moved, warnings=[*read.warnings, note])
