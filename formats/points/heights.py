"""Which columns are ellipsoidal heights, levelled heights and ζ."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...geodesy.arrays import Array
from ...geodesy.errors import UserError
from ...i18n import tr
from ..tables.headers import FOOT, LENGTH_UNITS, US_FOOT, VAGUE_HEIGHTS, unaccented
from ..tables.numbers import are_plain_numbers, read_numbers
from ..tables.table import Table
from .model import CAPITAL_ELLIPSOIDAL, DETECT, Options

ELLIPSOIDAL, LEVELLED, ZETA = "h_ell", "h_level", "zeta"
ROLES = (ELLIPSOIDAL, LEVELLED, ZETA, *VAGUE_HEIGHTS)


def read_heights(
    table: Table, options: Options, geographic: bool, computed: Array | None = None, apart: Sequence[int] = ()
) -> dict[str, Array]:
    """Heights in metres by field name. `computed` is the ellipsoidal height that geocentric coordinates give.

    The columns `apart` are no heights, whatever they are called.
    """
    found = {
        role: index for role in ROLES for index in table.find_filled(role) if index not in (*table.meanings, *apart)
    }
    columns = {role: found.pop(role) for role in (ELLIPSOIDAL, LEVELLED, ZETA) if role in found}
    if ELLIPSOIDAL in columns and _has_headers(table, "averaging start", "solution status"):
        # Emlid Flow's "Elevation" is the ellipsoidal height again, or that less a geoid model: never levelled.
        found.pop("elevation", None)
    unit = _default_unit(table, options)
    if computed is not None:
        for role, index in list(found.items()):
            values = table.lengths(index, "", unit, required=False)
            if not (np.abs(values - computed) > 0.01).any():
                del found[role]  # the ellipsoidal height again
        columns[ELLIPSOIDAL] = -1
    if ELLIPSOIDAL in columns and computed is None:
        _drop_antenna_heights(table, columns[ELLIPSOIDAL], found, unit)
    if "H" in found and "h" in found and options.heights == DETECT:
        raise UserError(
            "The file has both H and h. Which is ellipsoidal? Vietnamese practice has H ellipsoidal and h "
            "levelled; international practice is the reverse. Set HEIGHTS."
        )
    rivals = ELLIPSOIDAL in columns and len(found) > 1
    for role in sorted(found, key=lambda role: role not in ("H", "h", "elevation")):
        meaning, certain = _meaning(role, table, options, geographic, columns)
        if meaning not in columns:
            columns[meaning] = found[role]
            note = tr(
                "Column '{column}' was taken as the {kind} height. If it is not, name the columns in COLUMNS.",
                column=table.headers[found[role]].title,
                kind=tr("ellipsoidal") if meaning == ELLIPSOIDAL else tr("levelled"),
            )
            (table.notes if certain and not rivals else table.warnings).append(note)
    if unit != 1 and any(index >= 0 and table.headers[index].unit not in LENGTH_UNITS for index in columns.values()):
        table.warnings.append(
            tr(
                "The coordinate system is in feet, so heights were read as feet. If they are metres, add (m) to "
                "their header."
            )
        )
    return {role: table.lengths(index, role, unit, required=False) for role, index in columns.items() if index >= 0}


def _drop_antenna_heights(table: Table, ellipsoidal: int, found: dict[str, int], unit: float) -> None:
    """A controller's Elevation may be the antenna's ellipsoidal height: it then exceeds h_ell by another column."""
    rest = [table.column(index) for index, header in enumerate(table.headers) if not header.role] if found else []
    others = [
        read_numbers(each, table.style, False) * unit
        for each in rest
        if are_plain_numbers(each.cells, table.style, table.typed)
    ]
    for role, index in list(found.items()) if others else ():
        above = table.lengths(index, "", unit, False) - table.lengths(ellipsoidal, "", unit, False)
        if any(((np.abs(above - other) < 0.002) & (other > 0) & (other < 6)).all() for other in others):
            del found[role]


def warn_of_mixed_units(table: Table, plane: Sequence[int], unit: float) -> None:
    """A unit over the heights alone, or over the coordinates alone, may be meant for all."""
    heights = [index for index, meaning in table.meanings.items() if meaning in (ELLIPSOIDAL, LEVELLED)]
    stated = {LENGTH_UNITS.get(table.headers[index].unit) for index in (*plane, *heights)}
    if unit == 1 and None in stated and stated & {FOOT, US_FOOT}:
        table.warnings.append(
            tr(
                "Some columns are in feet, and those with no unit were read as metres. If they are feet too, add "
                "(ft) to their headers."
            )
        )


def _meaning(role: str, table: Table, options: Options, geographic: bool, taken: dict[str, int]) -> tuple[str, bool]:
    """What a height with a vague header is, and whether that is beyond reasonable doubt."""
    if role in ("H", "h") and options.heights != DETECT:
        return ELLIPSOIDAL if (role == "H") == (options.heights == CAPITAL_ELLIPSOIDAL) else LEVELLED, True
    # Emlid's ReachView 2 had no geoid, and headed its ellipsoidal heights "elevation".
    if role == "elevation" and _has_headers(table, "collection start", "lateral rms"):
        return ELLIPSOIDAL, True
    if role == "elevation" or ELLIPSOIDAL in taken:
        return LEVELLED, role == "elevation" and (not geographic or ELLIPSOIDAL in taken)
    if LEVELLED in taken:
        return ELLIPSOIDAL, False
    # A receiver's "altitude" is above the geoid, and a plane survey's height is levelled.
    if role == "altitude" or not geographic:
        return LEVELLED, role == "z" and options.system is None
    vietnamese = any(header.title[:1] == "B" for header in table.headers if header.role == "lat")
    if role == "h" and vietnamese:
        return LEVELLED, False
    return ELLIPSOIDAL, role == "H" and vietnamese


def _has_headers(table: Table, *titles: str) -> bool:
    return set(titles) <= {unaccented(header.title) for header in table.headers}


def _default_unit(table: Table, options: Options) -> float:
    for index, header in enumerate(table.headers):
        if unaccented(header.title) == "cs name":  # Emlid Flow writes every height in its project's unit
            name = table.cells[index].first(1)[0]
            if "(ftUS)" in name or "(ft)" in name:
                return US_FOOT if "(ftUS)" in name else FOOT
    return options.system.z_unit if options.system else 1.0
