"""Telling a table's rows from the titles, rules, notes and signatures around them."""

from __future__ import annotations

import bisect
import re
from collections.abc import Iterable, Sequence

from ...geodesy.errors import Progress, UserError
from ...i18n import tr
from .angle_columns import join_angle_parts
from .cells import Row
from .headers import Header, is_unit, read_header, unaccented
from .heading import Heading, is_data, is_value
from .packing import BATCH, Cells
from .table import Table, line_ranges

SPACES = " "
_RULE = re.compile(r"[-=_+*~.:|─═┼├┤┌┐└┘┬┴╔╗╚╝╠╣╬╦╩\s]*")
CYCLE = re.compile(r"(?:chu k[yi]|cycle|epoch|ck|lan do|dot do)(?:\W*\d|\W+[ivx]+\b)[^;,\t]{0,40}")
_SUMMARY = re.compile(r"(?:tong(?: cong| so)?|total|sum|trung binh|mean|average|rms|sai so|sai|trung|max|min)(?:\W.*)?")
_UNIT_LINE = re.compile(r"\b(?:don vi|units?)\b.{0,15}\b(?:mm|cm|km|ft|feet)\b")
_POINT_NAME = re.compile(r"(?=\S*\d)[\w./-]{1,20}|[A-Z]{1,5}")


def build_table(rows: Iterable[Row], total: int, heading: Heading, separator: str, progress: Progress) -> Table:
    """`separator` is empty for a workbook. There are about `total` rows."""
    table = Table(list(heading.headers), typed=not separator, separator=separator)
    titles = [header.title for header in heading.headers]
    skipped, bands = [], []
    has_cycles = any(header.role == "epoch" for header in heading.headers)
    notes: list[Row] = []  # rows that are notes only if no data follows
    batch: list[Row] = []
    last_line, header_end = 0, heading.end
    for count, row in enumerate(rows):
        if count % BATCH == 0:
            progress(count / total)
            table.add(batch)
            batch = []
        if row.line in heading.lines or not any(row.cells):
            continue
        holds_data = is_data(row, heading.keys, heading.least)
        if not holds_data and CYCLE.fullmatch(unaccented(_text(row, separator))):
            bands.append(row)
        elif row.line < header_end or _is_comment(row, heading):
            skipped.append(row.line)
            table.warnings += _stated_unit(row, separator)
            table.titles += [_text(row, separator)] * (not last_line)
        elif holds_data and not _is_summary(row) and not (heading.least == 1 and _numbers_columns(row)):
            if notes:
                raise _no_coordinates(notes[0], separator)
            batch.append(_squared(row, heading, separator))
            last_line = row.line
        elif _is_furniture(row, titles) or not (heading.lines or last_line or _is_damaged_point(row, separator)):
            skipped.append(row.line)
        else:
            notes.append(row)
    table.add(batch)
    follows = notes and notes[0].line == (last_line or header_end) + 1
    if follows and not _is_summary(notes[0]) and _names_a_point(notes[0], heading):
        raise _no_coordinates(notes[0], separator)
    if not last_line:
        raise UserError("The table has a header but no rows. Check that the right file and sheet were chosen.")
    join_angle_parts(table)
    if separator == ",":
        _warn_of_split_numbers(table)
    if len(bands) > 1 and not has_cycles:
        _add_cycles(table, bands)
    else:
        skipped += [band.line for band in bands]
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
    return not (is_data(row, heading.keys, heading.least) and len(first) > 1 and first[1] not in " /")


def _stated_unit(row: Row, separator: str) -> list[str]:
    text = _text(row, separator)
    if not _UNIT_LINE.search(unaccented(text)):
        return []
    return [
        tr(
            "Line {line} says '{text}', but only a unit in a column's header is applied. Add it there.",
            line=row.line,
            text=text,
        )
    ]


def _is_summary(row: Row) -> bool:
    label = next(cell for cell in row.cells if cell)
    return label[0].isalpha() and not label[-1].isdigit() and bool(_SUMMARY.fullmatch(unaccented(label)))


def _is_damaged_point(row: Row, separator: str) -> bool:
    """Above a table with no header, a line with numbers in its cells is its first point, not a title."""
    return separator != SPACES and sum(map(is_value, row.cells)) >= 1 and sum(map(bool, row.cells)) >= 3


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


def _numbers_columns(row: Row) -> bool:
    return all(re.fullmatch(r"\(\d+\)|", cell) for cell in row.cells)


def _squared(row: Row, heading: Heading, separator: str) -> Row:
    """A row that does not fit its columns has shifted, and is refused. With no header, there may be any number more."""
    cells, headers, width = row.cells, heading.headers, len(heading.headers)
    if len(cells) == width or (not heading.lines and separator != SPACES):
        return row
    spills = any(cells[width:])
    if spills and not headers[-1].role and not is_value(cells[width - 1]):
        cells[width - 1 :] = [separator.join(cells[width - 1 :])]  # a description that holds the separator
    elif spills or (separator == SPACES and not _lacks_only_levelling(headers[len(cells) :])):
        raise UserError(
            "Line {line} has {found} values where the table has {width} columns: '{text}'. Look for a missing "
            "value, or for the separator inside a name or a number.",
            line=row.line,
            found=len(cells),
            width=width,
            text=_text(row, separator),
        )
    return Row(row.line, cells[:width])


def _lacks_only_levelling(lacking: Sequence[Header]) -> bool:
    """New points of a levelling list end before the levelled height. Any other short row is in doubt."""
    return {header.role for header in lacking} <= {"h_level", "zeta", ""}


def _warn_of_split_numbers(table: Table) -> None:
    """In a file of commas, one decimal comma moves a number's decimals into the empty note beside it."""
    for index, (header, beside) in enumerate(zip(table.headers, table.headers[1:])):
        if header.role and not beside.role:
            cells, notes = table.cells[index].whole(), table.cells[index + 1].whole()
            whole = [row for row, cell in enumerate(cells) if cell.lstrip("-").isdigit()]
            is_lone = len(whole) == 1 and whole == [row for row, cell in enumerate(notes) if is_value(cell)]
            if is_lone and any("." in cell for cell in cells):
                table.warnings.append(
                    tr(
                        "Line {line} has '{text}', which was read as two values. Check it.",
                        line=table.lines[whole[0]],
                        text=f"{cells[whole[0]]},{notes[whole[0]]}",
                    )
                )


def _add_cycles(table: Table, bands: Sequence[Row]) -> None:
    """Lines such as "Chu kỳ 2" give the cycle of the rows below them."""
    starts, names = [band.line for band in bands], ["", *(" ".join(filter(None, band.cells)) for band in bands)]
    table.headers.append(Header(tr("Cycle"), "epoch"))
    table.cells.append(Cells([names[bisect.bisect(starts, line)] for line in table.lines]))
