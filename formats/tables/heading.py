"""Finding a table's header among titles, and naming the columns of a table that has none."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import zip_longest

from ...geodesy.errors import UserError, quoted
from ...i18n import tr
from .angles import is_angle
from .cells import Row
from .headers import Header, is_unit, read_header
from .numbers import is_number

_MEASUREMENT = re.compile(r"[+−-]?\w{0,9}\d[.,]\d\w{0,12}|[+−-]?\d{5,}")


@dataclass(frozen=True)
class Wanted:
    """The table being looked for.

    Any one of `role_sets` makes a header. `columns` overrules the header with a role for each column.
    `unheaded` gives the roles of the leading numeric columns where there is no header.
    """

    role_sets: Sequence[Sequence[str]]
    columns: Sequence[str] = ()
    unheaded: Sequence[str] = ()

    @classmethod
    def of(
        cls, role_sets: Sequence[Sequence[str]], columns: str, known: Sequence[str], unheaded: Sequence[str] = ()
    ) -> Wanted:
        """With the user's COLUMNS, which may name the `known` fields."""
        roles = [role.strip().lower() for role in columns.split(",")] if columns.strip() else []
        wrong = [role for role in roles if role not in ("-", "") and (role not in known or roles.count(role) > 1)]
        if wrong:
            raise UserError(
                "COLUMNS has an unknown or repeated name: {names}. Use each of {known} at most once, and - for "
                "any other column.",
                names=quoted(dict.fromkeys(wrong)),
                known=", ".join(known),
            )
        possible = [role_set for role_set in role_sets if set(role_set) <= set(known)]
        if roles and not any(set(role_set) <= set(roles) for role_set in possible):
            raise UserError("COLUMNS must name {roles}.", roles=tr(" or ").join(map(", ".join, possible)))
        return cls(role_sets, [role if role in known else "" for role in roles], unheaded)

    def key_columns(self, headers: Sequence[Header]) -> list[int]:
        """The columns whose numbers mark a row as data; none if these headers will not do."""
        roles = {header.role for header in headers}
        keys = {role for role_set in self.role_sets if roles.issuperset(role_set) for role in role_set}
        return [index for index, header in enumerate(headers) if header.role in keys]


@dataclass(frozen=True)
class Heading:
    headers: list[Header]
    lines: list[int]  # that the header took up
    keys: list[int]

    @property
    def end(self) -> int:
        return max(self.lines, default=0)


def is_value(cell: str) -> bool:
    return is_number(cell) or is_angle(cell)


def has_values(row: Row) -> bool:
    """Whether a row holds measurements. A row that only numbers the columns does not."""
    filled = [cell for cell in row.cells if cell]
    counting = len(filled) > 2 and filled == [str(number + 1) for number in range(len(filled))]
    return sum(map(is_value, filled)) >= 2 and not counting


def find_heading(rows: Sequence[Row], wanted: Wanted, stack: bool = True) -> Heading | None:
    """`stack` is off where the cells of neighbouring rows need not lie above one another."""
    if wanted.columns:
        return _positional(rows, wanted.columns, wanted)
    for index, row in enumerate(rows):
        if wanted.key_columns([read_header(cell.lstrip("#%/ ")) for cell in row.cells]):
            units = [below for below in rows[index + 1 : index + 2] if len(below.cells) == len(row.cells)]
            return _heading_at(rows, index, wanted) if stack else _heading_at([row, *units], 0, wanted)
    return _unheaded(rows, wanted) if wanted.unheaded else None


def _heading_at(rows: Sequence[Row], index: int, wanted: Wanted) -> Heading:
    """The header, with an upper storey (over merged cells) and the rows of units or symbols below it."""
    headers = [
        read_header(cell.lstrip("#%/ ") if column == 0 else cell) for column, cell in enumerate(rows[index].cells)
    ]
    headers = [replace(header, title=header.title or cell) for header, cell in zip(headers, rows[index].cells)]
    lines = [rows[index].line]
    above = rows[index - 1].cells if index else []
    if sum(map(bool, above)) > 1 and any(read_header(cell).role for cell in above):
        storeys = zip_longest(above, [header.title for header in headers], fillvalue="")
        headers = [_stacked(top, bottom) for top, bottom in storeys]
        lines.append(rows[index - 1].line)
    for row in rows[index + 1 : index + 4]:
        titles = [header.title for header in headers]
        pairs = list(zip_longest(titles, row.cells, fillvalue=""))
        if has_values(row):
            break
        if all(cell == title or is_unit(cell) or read_header(cell).role for title, cell in pairs):
            if (
                any(cell and cell != title and not is_unit(cell) for title, cell in pairs)
                and sum(map(bool, row.cells)) < 2
            ):
                break  # a point called P or B, without coordinates
            headers = [_stacked(title, cell) for title, cell in pairs]
        elif not all(cell.isdigit() for cell in row.cells if cell) or sum(map(bool, row.cells)) < 3:
            break
        lines.append(row.line)
    return Heading(headers, lines, wanted.key_columns(headers))


def _stacked(top: str, bottom: str) -> Header:
    if top == bottom or re.fullmatch(r"[-=_+:─═ ]*|\(\d+\)", bottom):
        return read_header(top)
    if is_unit(bottom):
        return read_header(f"{top} ({bottom.strip('()[]')})" if top else "")
    together = read_header(f"{top} {bottom}".strip())
    below = read_header(bottom)
    return together if together.role or not below.role else replace(below, unit=below.unit or read_header(top).unit)


def _positional(rows: Sequence[Row], roles: Sequence[str], wanted: Wanted) -> Heading | None:
    keys = wanted.key_columns([Header("", role) for role in roles])
    first = next((index for index, row in enumerate(rows) if is_data(row, keys) and has_values(row)), None)
    if first is None:
        return None
    # The file's own titles still name the other columns and give the units.
    titled = [row for row in rows[:first] if sum(map(bool, row.cells)) >= 2 and not all(map(is_unit, row.cells))][-1:]
    titles = titled[0].cells if titled and len(titled[0].cells) > max(keys) else []
    headers = [
        Header(title or role, role, 0, read_header(title).unit)
        for role, title in zip_longest(roles, titles, fillvalue="")
    ]
    return Heading(headers, [row.line for row in rows[:first] if titles and row.line >= titled[0].line], keys)


def _unheaded(rows: Sequence[Row], wanted: Wanted) -> Heading | None:
    """Columns in the order of PNEZD: a name if there is one, the coordinates, then anything else."""
    data = [row.cells for row in rows if has_values(row)]
    if not data:
        return None
    columns = list(zip_longest(*data, fillvalue=""))
    numeric = [2 * sum(map(is_value, cells)) > sum(map(bool, cells)) for cells in columns]
    whole = [all(cell.isdigit() for cell in cells) for cells in columns]
    least = min(len(role_set) for role_set in wanted.role_sets if set(role_set) <= set(wanted.unheaded))
    named = not numeric[0] or whole[0] or any(cell[:1].isalpha() and cell[1:].isdigit() for cell in columns[0])
    start = int(named and (not numeric[0] or sum(numeric) > least))
    run = next((size for size, is_numeric in enumerate(numeric[start:]) if not is_numeric), len(numeric) - start)
    if run < least:
        return None
    if run > len(wanted.unheaded) and whole[start]:
        raise UserError("The file has no header, and its columns are not in a usual order. Name them in COLUMNS.")
    return _positional(rows, ["name"] * start + list(wanted.unheaded[:run]), wanted)


def is_data(row: Row, keys: Sequence[int]) -> bool:
    """Whether a row is meant as data, even with a typing error in it."""
    cells = [row.cells[key] for key in keys if key < len(row.cells) and row.cells[key]]
    values = sum(map(is_value, cells))
    return values >= 2 or any(_MEASUREMENT.fullmatch(cell) for cell in cells)
