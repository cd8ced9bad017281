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
from .headers import VAGUE_HEIGHTS, Header, is_qualifier, is_unit, read_header
from .numbers import is_number

_LABELS = ("name", "from_pt", "to_pt", "station")
HEIGHTS = ("h_level", "h_ell", *VAGUE_HEIGHTS)
_MEASUREMENT = re.compile(r"[+−-]?\w{0,9}\d[.,]\d\w{0,12}|[+−-]?[1-9]\d{4,}")


@dataclass(frozen=True)
class Wanted:
    """The table being looked for.

    Any one of `role_sets` makes a header. `columns` overrules the header with a role for each column.
    `unheaded` gives the roles of the leading numeric columns where there is no header. `vocabulary` names the
    spellings that go before the usual ones. A file of points may have its cycles `side_by_side`.
    """

    role_sets: Sequence[Sequence[str]]
    columns: Sequence[str] = ()
    unheaded: Sequence[str] = ()
    vocabulary: str = ""
    side_by_side: bool = False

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

    def header(self, title: str) -> Header:
        return read_header(title, self.vocabulary)

    def least(self, headers: Sequence[Header]) -> int:
        """How many values a row of data has at least."""
        return 1 if self.vocabulary or all(headers[key].role in HEIGHTS for key in self.key_columns(headers)) else 2

    def key_columns(self, headers: Sequence[Header]) -> list[int]:
        """The columns whose numbers mark a row as data; none if these headers will not do."""
        roles = {header.role for header in headers}
        complete = [role_set for role_set in self.role_sets if roles.issuperset(role_set)]
        # Where there are coordinates, a height alone makes no point.
        complete = [each for each in complete if "name" not in each] or complete
        keys = {role for role_set in complete for role in role_set} - set(_LABELS)
        return [index for index, header in enumerate(headers) if header.role in keys]


@dataclass(frozen=True)
class Heading:
    headers: list[Header]
    lines: list[int]  # that the header took up
    keys: list[int]
    least: int = 2
    is_turned: bool = False  # it is that of a wide table made long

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
    found = None
    for index, row in enumerate(rows):
        headers = [wanted.header(cell.lstrip("#%/ ")) for cell in row.cells]
        if found and (has_values(row) or row.line > found.end + 1):
            break
        if wanted.key_columns(headers):
            units = [below for below in rows[index + 1 : index + 2] if len(below.cells) == len(row.cells)]
            found = _heading_at(rows, index, wanted) if stack else _heading_at([row, *units], 0, wanted)
            if wanted.least(headers) == 2 or wanted.vocabulary:  # else it may be the upper storey of a header
                break
    return found or (_unheaded(rows, wanted) if wanted.unheaded else None)


def _heading_at(rows: Sequence[Row], index: int, wanted: Wanted) -> Heading:
    """The header, with an upper storey (over merged cells) and the rows of units or symbols below it."""
    titles = [rows[index].cells[0].lstrip("#%/ ") or rows[index].cells[0], *rows[index].cells[1:]]
    headers, lines = [wanted.header(title) for title in titles], [rows[index].line]
    above = rows[index - 1].cells if index else []
    if sum(map(bool, above)) > 1 and any(wanted.header(cell).role for cell in above):
        headers = _stacked([wanted.header(cell) for cell in above], titles, wanted)
        lines.append(rows[index - 1].line)
    for row in rows[index + 1 : index + 4]:
        if has_values(row):
            break
        if _continues_header(headers, row):
            headers = _stacked(headers, row.cells, wanted)
        elif not all(cell.isdigit() for cell in row.cells if cell) or sum(map(bool, row.cells)) < 3:
            break
        lines.append(row.line)
    return Heading(headers, lines, wanted.key_columns(headers), wanted.least(headers))


def _continues_header(headers: Sequence[Header], row: Row) -> bool:
    """Units, or the headers of the columns under a merged one. A point without coordinates is neither."""
    news = [(header, cell) for header, cell in zip_longest(headers, row.cells) if cell and not is_unit(cell)]
    news = [(header, cell) for header, cell in news if not header or cell != header.title]
    labelled = any(header and header.role in ("name", "serial", "from_pt", "to_pt", "station") for header, _ in news)
    return not news or (len(news) > 1 and not labelled and not any(is_value(cell) for _, cell in news))


def _stacked(tops: Sequence[Header], bottoms: Sequence[str], wanted: Wanted) -> list[Header]:
    """A blank top is the rest of a merged cell, if the one below it says something."""
    headers, spanning = [], Header("")
    for top, bottom in zip_longest(tops, bottoms):
        top, bottom = top or Header(""), bottom or ""
        spanning = top if top.title else spanning
        if top.title == bottom or re.fullmatch(r"[-=_+:─═ ]*|\(\d+\)", bottom):
            headers.append(top)
        elif is_unit(bottom):
            unit = read_header(f"x ({bottom.strip('()[]')})").unit
            headers.append(replace(top, unit=unit or top.unit))
        else:
            together, below = wanted.header(f"{spanning.title} {bottom}".strip()), wanted.header(bottom)
            chosen = below if below.role and not together.role and not is_qualifier(spanning.title) else together
            unit = below.unit or spanning.unit or read_header(f"x {spanning.title}").unit
            headers.append(replace(chosen, unit=unit))
    return headers


def _positional(rows: Sequence[Row], roles: Sequence[str], wanted: Wanted) -> Heading | None:
    keys = wanted.key_columns([Header("", role) for role in roles])
    least = wanted.least([Header("", role) for role in roles])
    is_first = (is_data(row, keys, least) and (least == 1 or has_values(row)) for row in rows)
    first = next((index for index, found in enumerate(is_first) if found), None)
    if first is None:
        return None
    # The file's own titles still name the other columns and give the units.
    worded = [row for row in rows[:first] if sum(map(bool, row.cells)) >= 2 and not all(map(is_unit, row.cells))]
    titled = [row for row in worded if len(row.cells) >= max(keys) and not any(map(is_value, row.cells))][-1:]
    titles = _aligned(titled[0].cells, roles) if titled else []
    headers = [
        Header(title or role, role, 0, read_header(title).unit)
        for role, title in zip_longest(roles, titles, fillvalue="")
    ]
    below = [row for row in rows[:first] if titled and row.line > titled[0].line and all(map(is_unit, row.cells))]
    for row in below:
        headers = _stacked(headers, row.cells, wanted)
    return Heading(headers, [row.line for row in titled + below], keys, least)


def _aligned(titles: list[str], roles: Sequence[str]) -> list[str]:
    """One title may stand over two columns, as GPST does over week and seconds. Its units must not shift."""
    meant = [read_header(title).role for title in titles]

    def agreement(shift: int) -> int:
        return sum(
            role == roles[place + shift] for place, role in enumerate(meant) if role and 0 <= place + shift < len(roles)
        )

    shift = max((0, 1, -1, 2, -2), key=agreement)
    return titles if agreement(shift) < 2 else [""] * shift + titles[max(-shift, 0) :]


def _unheaded(rows: Sequence[Row], wanted: Wanted) -> Heading | None:
    """Columns in the order of PNEZD: a name if there is one, the coordinates, then anything else."""
    data = [row.cells for row in rows if has_values(row)]
    if not data:
        return None
    columns = list(zip_longest(*data, fillvalue=""))
    numeric = [2 * sum(map(is_value, cells)) > sum(map(bool, cells)) for cells in columns]
    # Names are words or whole numbers; coordinates have decimals or marks.
    measured = [
        is_numeric and 2 * sum(bool(re.search(r"[.,°º' ]", cell)) for cell in cells) >= len(cells)
        for is_numeric, cells in zip(numeric, columns)
    ]
    least = min(len(role_set) for role_set in wanted.role_sets if set(role_set) <= set(wanted.unheaded))
    start = int(not numeric[0] or (not measured[0] and sum(numeric) > least))
    run = next((size for size, is_numeric in enumerate(numeric[start:]) if not is_numeric), len(numeric) - start)
    if (
        run < least
        or len(set(measured[start : start + least])) > 1
        or (not measured[start] and sum(measured[start + least :]) >= least)  # whole numbers before the coordinates
        or (run > len(wanted.unheaded) and not measured[start] * start)
    ):
        return None
    return _positional(rows, ["name"] * start + list(wanted.unheaded[:run]), wanted)


def is_data(row: Row, keys: Sequence[int], least: int = 2) -> bool:
    """Whether a row is meant as data, even with a typing error in it."""
    cells = [row.cells[key] for key in keys if key < len(row.cells) and row.cells[key]]
    return any(map(_MEASUREMENT.fullmatch, cells)) or sum(map(is_value, cells)) >= least
