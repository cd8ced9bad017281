"""From a file's bytes to its table, whatever the format, encoding and separator."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from ...geodesy.errors import Progress, UserError, no_progress, quoted
from ...geodesy.names import NameIndex
from ...i18n import mark, tr
from . import spaced
from .body import SPACES, build_table
from .cells import Row
from .delimited import split_lines, split_rows
from .encodings import decode, decode_loosely
from .headers import Header
from .heading import Heading, Wanted, find_heading, has_values, is_value
from .table import Table
from .wide import lengthened
from .workbooks import is_workbook, read_sheets

_SEPARATORS = {"\t": mark("tab"), ";": mark("semicolon"), "|": "|", ",": mark("comma"), SPACES: mark("spaces")}
_SAMPLE_LINES = 500
_CONTROL = re.compile(r"[\x01-\x08\x0e-\x19\x1c-\x1f]")


@dataclass(frozen=True)
class Source:
    """A file and what the user says about it. Empty options are detected."""

    name: str
    data: bytes
    encoding: str = ""
    sheet: str = ""
    decimal: str = ""


def read_table(source: Source, wanted: Wanted, progress: Progress = no_progress) -> Table:
    reader = _from_workbook if is_workbook(source.data) else _from_text
    return reader(source, wanted, progress)


def text_lines(source: Source) -> tuple[list[str], str, list[str]]:
    """The lines, the encoding and any warning about it."""
    decoded = decode(source.data, source.encoding)
    lines = split_lines(decoded.text)
    if not any(line.strip() for line in lines):
        raise UserError("'{name}' is empty. Check that it was saved.", name=source.name)
    return lines, decoded.encoding, decoded.warnings


def _no_table(source: Source, wanted: Wanted, first_row: str) -> UserError:
    return UserError(
        "No table was found in '{name}', which begins '{text}'. It needs a header that names {roles}. Otherwise "
        "name its columns in COLUMNS{layout}.",
        name=source.name,
        text="".join(letter if letter.isprintable() else " " for letter in first_row[:80]),
        roles=tr(" or ").join(", ".join(roles) for roles in wanted.role_sets[:5]),
        layout=tr("; for a name followed by the coordinates, LAYOUT is enough") * wanted.side_by_side,
    )


def _refuse_binary(source: Source) -> None:
    head = decode_loosely(source.data[:4096])
    if 20 * len(_CONTROL.findall(head)) > len(head):
        raise UserError(
            "'{name}' is a binary file, such as a receiver's raw data. Process it in the maker's software, and export "
            "text.",
            name=source.name,
        )


def _refuse_empty_columns(rows: Sequence[Row], heading: Heading) -> None:
    body = [row.cells for row in rows if row.line > heading.end and any(row.cells)]
    if any(map(is_value, (cell for cells in body for cell in cells))) and not any(
        cells[key] for cells in body for key in heading.keys if key < len(cells)
    ):
        raise UserError(
            "Columns {titles} are empty. Fill them in. For a list of heights alone, remove them or name the others in "
            "COLUMNS.",
            titles=quoted(heading.headers[key].title for key in heading.keys),
        )


def _from_workbook(source: Source, wanted: Wanted, progress: Progress) -> Table:
    kind, sheets = read_sheets(source.data, source.name, source.encoding)
    titles = list(sheets)
    if source.sheet:
        by_number = source.sheet not in titles and source.sheet in [str(index + 1) for index in range(len(titles))]
        titles = [titles[int(source.sheet) - 1 if by_number else NameIndex(titles, source.name).first(source.sheet)]]
    sheets = {title: _long(sheets[title], wanted) for title in titles}
    headings = {title: find_heading(sheets[title][:_SAMPLE_LINES], wanted) for title in titles}
    found = {title: heading for title, heading in headings.items() if heading and _score(sheets[title], heading)}
    found = {title: heading for title, heading in found.items() if heading.least == 2} or found
    if len(found) > 1:
        raise UserError("Sheets {names} each hold such a table. Choose one in SHEET.", names=quoted(found))
    if not found:
        for title, empty in headings.items():
            if empty:
                _refuse_empty_columns(sheets[title], empty)
        rows = [row for title in titles for row in sheets[title][:_SAMPLE_LINES] if any(row.cells)]
        raise _no_table(source, wanted, " ".join(rows[0].cells) if rows else "")
    [(title, heading)] = found.items()
    table = build_table(sheets[title], len(sheets[title]), heading, "", progress)
    table.notes.insert(0, tr("Workbook ({format}), sheet '{sheet}'", format=kind, sheet=title))
    return table


def _from_text(source: Source, wanted: Wanted, progress: Progress) -> Table:
    _refuse_binary(source)
    lines, encoding, warnings = text_lines(source)
    declared = re.fullmatch(r'"?sep=(.)"?\W*', lines[0].rstrip(" "), re.IGNORECASE)
    if declared:
        lines[0] = "#" + lines[0]
    if _is_padded_with_tabs(lines):
        lines = [re.sub(r"\t\s*\t", "\t", line.strip()) for line in lines]
    sample = lines[:_SAMPLE_LINES]
    candidates = []
    for separator in [declared[1]] if declared else _SEPARATORS:
        heading = _heading(sample, separator, wanted)
        if heading:
            candidates.append(
                (_score(list(_rows(sample, separator, heading, wanted)), heading, separator), separator, heading)
            )
    if not candidates:
        raise _no_table(source, wanted, next(line for line in lines if line.strip()))
    # A true separator outranks spaces unless spaces explain far more rows: one typing error must not tip it.
    _, separator, heading = max(candidates, key=lambda item: item[0] * (0.7 if item[1] == SPACES else 1))
    if len(lines) <= _SAMPLE_LINES:
        _refuse_empty_columns(list(_rows(lines, separator, heading, wanted)), heading)
    table = build_table(_rows(lines, separator, heading, wanted), len(lines), heading, separator, progress)
    name = tr(_SEPARATORS.get(separator, separator))
    table.notes.insert(0, tr("Encoding: {encoding}. Separator: {separator}", encoding=encoding, separator=name))
    table.warnings += warnings
    return table


def _is_padded_with_tabs(lines: Sequence[str]) -> bool:
    """Whether extra tabs only line the columns up: the header and every row then fill as many cells."""
    if not any("\t\t" in line.strip() for line in lines[:_SAMPLE_LINES]):
        return False
    filled = [Row(0, [cell for cell in row.cells if cell]) for row in split_rows(lines, "\t")]
    wide = [row for row in filled if len(row.cells) > 1]
    return len({len(row.cells) for row in wide}) == 1 and not has_values(wide[0])


def _heading(lines: Sequence[str], separator: str, wanted: Wanted) -> Heading | None:
    if separator != SPACES:
        return find_heading(list(_rows(lines, separator, None, wanted)), wanted)
    if wanted.columns:
        named = [Header(role, role) for role in wanted.columns] + [Header("")]
        fitted = zip(spaced.fit_rows(lines, named), lines)
        rows = [
            row if any(map(is_value, row.cells)) else Row(row.line, spaced.header_cells(line.lstrip("#% ")))
            for row, line in fitted
        ]
        heading = find_heading(rows, wanted)
        widths = {len(row.cells) for row in rows if has_values(row)}
        if heading and len(widths) == 1 and min(widths) > len(named):  # more numbers follow those that were named
            spare = [Header("")] * (min(widths) - len(heading.headers))
            heading = replace(heading, headers=[*heading.headers, *spare])
    elif wanted.side_by_side and (turned := lengthened(_wide_cells(lines))):
        heading = find_heading(turned, wanted)
        return replace(heading, is_turned=True) if heading else None
    else:
        rows = [Row(index + 1, spaced.words(line)) for index, line in enumerate(lines)]
        titled = [
            row if has_values(row) else Row(row.line, spaced.header_cells(line.lstrip("#% ")))
            for row, line in zip(rows, lines)
        ]
        heading = find_heading(titled, replace(wanted, unheaded=()), stack=False)
        if not heading and wanted.unheaded:
            heading = find_heading([spaced.with_angles(row, wanted.unheaded) for row in rows], wanted)
    if heading and not heading.lines and heading.headers[-1].role:
        return replace(heading, headers=[*heading.headers, Header("")])  # for a description
    return heading


def _wide_cells(lines: Sequence[str]) -> list[Row]:
    """With spaces between the columns, a blank cell cannot be placed, so every row must be full."""
    rows = [Row(number, spaced.words(line)) for number, line in enumerate(lines, 1) if line.strip()]
    return rows if len({len(row.cells) for row in rows}) == 1 else []


def _long(rows: list[Row], wanted: Wanted) -> list[Row]:
    return (lengthened(rows) if wanted.side_by_side and not wanted.columns else None) or rows


def _rows(lines: Sequence[str], separator: str, heading: Heading | None, wanted: Wanted) -> Iterable[Row]:
    if separator == SPACES and heading:
        return _long(_wide_cells(lines), wanted) if heading.is_turned else spaced.fit_rows(lines, heading.headers)
    if separator == "|":
        lines = [line.strip().removeprefix("|").removesuffix("|") for line in lines]
    sample = list(split_rows(lines[:_SAMPLE_LINES], separator))
    rows = split_rows(lines, separator)
    return rows if _long(sample, wanted) is sample else _long(list(rows), wanted)


def _score(rows: Sequence[Row], heading: Heading, separator: str = "") -> int:
    """How many values lie under the key columns."""
    cells = (row.cells[key] for row in rows[:_SAMPLE_LINES] for key in heading.keys if key < len(row.cells))
    # Cut at its decimal commas, "100,500 200,500" leaves "500 200", which is no grouped number.
    return sum(is_value(cell) and not (separator == "," and re.fullmatch(r"\d+ \d+", cell)) for cell in cells)
