"""Telling a table's rows from the titles, rules, notes and signatures around them."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace

from ...geodesy.errors import Progress, UserError
from ...i18n import tr
from .cells import Row
from .headers import Header, is_unit, read_header
from .heading import Heading, is_data, is_value
from .table import Table, line_ranges

SPACES = " "
_RULE = re.compile(r"[-=_+*~.:|─═┼├┤┌┐└┘┬┴╔╗╚╝╠╣╬╦╩\s]*")
_POINT_NAME = re.compile(r"(?=\S*\d)[\w./-]{1,20}|[A-Z]{1,5}")


def build_table(rows: Sequence[Row], heading: Heading, separator: str, progress: Progress) -> Table:
    """`separator` is empty for a workbook."""
    table = Table(list(heading.headers), [], typed=not separator, separator=separator)
    titles = [header.title for header in heading.headers]
    skipped = []
    notes: list[Row] = []  # rows that are notes only if no data follows
    for count, row in enumerate(rows):
        if count % 10_000 == 0:
            progress(count / len(rows))
        if row.line in heading.lines or not any(row.cells):
            continue
        if row.line < heading.end or _is_comment(row, heading):
            skipped.append(row.line)
        elif is_data(row, heading.keys):
            if notes:
                raise _no_coordinates(notes[0], separator)
            table.rows.append(row)
        elif _is_furniture(row, titles) or not (heading.lines or table.rows):
            skipped.append(row.line)
        else:
            notes.append(row)
    last_line = table.rows[-1].line if table.rows else heading.end
    if notes and notes[0].line == last_line + 1 and _names_a_point(notes[0], heading):
        raise _no_coordinates(notes[0], separator)
    if not table.rows:
        raise UserError("The table has a header but no rows. Check that the right file and sheet were chosen.")
    _square_up(table, open_ended=not heading.lines)
    _join_angle_parts(table)
    if skipped:
        table.notes.append(tr("Skipped titles, rules and comments: lines {lines}", lines=line_ranges(skipped)))
    if notes:
        table.warnings.append(
            tr(
                "Skipped as notes below the table: lines {lines}, beginning '{text}'.",
                lines=line_ranges([row.line for row in notes]),
                text=_text(notes[0], separator),
            )
        )
    return table


def _text(row: Row, separator: str) -> str:
    return (separator or " ").join(row.cells).strip(separator + " ")[:80]


def _no_coordinates(row: Row, separator: str) -> UserError:
    return UserError(
        "Line {line} lies in the table but has no usable numbers: '{text}'. Complete it, remove it, or begin it "
        "with # to make it a comment.",
        line=row.line,
        text=_text(row, separator),
    )


def _is_comment(row: Row, heading: Heading) -> bool:
    first = row.cells[0]
    if not first.startswith(("#", "%", "//")):
        return False
    # A point may well be called #1.
    return not (is_data(row, heading.keys) and len(first) > 1 and first[1] not in " /")


def _is_furniture(row: Row, titles: Sequence[str]) -> bool:
    """A rule, or the header again at the top of a new page."""
    if _RULE.fullmatch("".join(row.cells)) or all(map(is_unit, row.cells)):
        return True
    roles = [read_header(cell).role for cell in row.cells]
    return sum(map(bool, roles)) >= 2 and roles[: len(titles)] == [read_header(title).role for title in titles]


def _names_a_point(row: Row, heading: Heading) -> bool:
    """Whether a line straight after the data is a point without coordinates, not a note."""
    labels = [
        cell for header, cell in zip(heading.headers, row.cells) if header.role in ("name", "epoch", "from_pt", "to_pt")
    ]
    return any(_POINT_NAME.fullmatch(cell) for cell in labels)


def _square_up(table: Table, open_ended: bool) -> None:
    """Give every row a cell for each column. A row that does not fit has shifted, and is refused."""
    if open_ended and table.separator != SPACES:
        table.headers += [Header("")] * (max(len(row.cells) for row in table.rows) - len(table.headers))
    width = len(table.headers)
    for row in table.rows:
        cells = row.cells
        if len(cells) == width:
            continue
        spills = any(cells[width:])
        if spills and not table.headers[-1].role and not is_value(cells[width - 1]):
            cells[width - 1 :] = [table.separator.join(cells[width - 1 :])]  # a description that holds the separator
        elif spills or (table.separator == SPACES and not _lacks_only_levelling(table, row)):
            raise UserError(
                "Line {line} has {found} values where the table has {width} columns: '{text}'. Look for a missing "
                "value, or for the separator inside a name or a number.",
                line=row.line,
                found=len(cells),
                width=width,
                text=_text(row, table.separator),
            )
        cells[:] = (cells + [""] * width)[:width]


def _lacks_only_levelling(table: Table, row: Row) -> bool:
    """New points of a levelling list end before the levelled height. Any other short row is in doubt."""
    return {header.role for header in table.headers[len(row.cells) :]} <= {"h_level", "zeta", ""}


def _join_angle_parts(table: Table) -> None:
    """Degrees, minutes and seconds in three columns under one header become one column."""
    for index in reversed(range(len(table.headers) - 2)):
        header, *parts = table.headers[index : index + 3]
        untitled = len(parts) == 2 and all(is_unit(part.title) or part.role == header.role for part in parts)
        if header.role in ("lat", "lon") and untitled and all(row.cells[index + 1].isdigit() for row in table.rows):
            table.headers[index : index + 3] = [replace(header, unit="dms")]
            for row in table.rows:
                row.cells[index : index + 3] = [" ".join(row.cells[index : index + 3])]
