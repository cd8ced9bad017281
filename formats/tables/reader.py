"""From a file's bytes to its table, whatever the format, encoding and separator."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

from ...geodesy.errors import Progress, UserError, no_progress, quoted
from ...geodesy.names import NameIndex
from ...i18n import mark, tr
from . import spaced
from .body import SPACES, build_table
from .cells import Row
from .delimited import split_lines, split_rows
from .encodings import decode
from .headers import Header
from .heading import Heading, Wanted, find_heading, has_values, is_value
from .table import Table
from .workbooks import is_workbook, read_sheets

_SEPARATORS = {"\t": mark("tab"), ";": mark("semicolon"), "|": "|", ",": mark("comma"), SPACES: mark("spaces")}
_SAMPLE_LINES = 500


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
        "name its columns in COLUMNS; for a name followed by the coordinates, LAYOUT is enough.",
        name=source.name,
        text="".join(letter if letter.isprintable() else " " for letter in first_row[:80]),
        roles=tr(" or ").join(", ".join(roles) for roles in wanted.role_sets),
    )


def _from_workbook(source: Source, wanted: Wanted, progress: Progress) -> Table:
    kind, sheets = read_sheets(source.data, source.name, source.encoding)
    titles = list(sheets)
    if source.sheet:
        by_number = source.sheet not in titles and source.sheet in [str(index + 1) for index in range(len(titles))]
        titles = [titles[int(source.sheet) - 1 if by_number else NameIndex(titles, source.name).first(source.sheet)]]
    headings = {title: find_heading(sheets[title][:_SAMPLE_LINES], wanted) for title in titles}
    found = {title: heading for title, heading in headings.items() if heading and _score(sheets[title], heading)}
    if len(found) > 1:
        raise UserError("Sheets {names} each hold such a table. Choose one in SHEET.", names=quoted(found))
    if not found:
        rows = [row for title in titles for row in sheets[title][:_SAMPLE_LINES] if any(row.cells)]
        raise _no_table(source, wanted, " ".join(rows[0].cells) if rows else "")
    [(title, heading)] = found.items()
    table = build_table(sheets[title], heading, "", progress)
    table.notes.insert(0, tr("Workbook ({format}), sheet '{sheet}'", format=kind, sheet=title))
    return table


def _from_text(source: Source, wanted: Wanted, progress: Progress) -> Table:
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
            candidates.append((_score(_rows(sample, separator, heading), heading, separator), separator, heading))
    if not candidates:
        raise _no_table(source, wanted, next(line for line in lines if line.strip()))
    # A true separator outranks spaces unless spaces explain far more rows: one typing error must not tip it.
    _, separator, heading = max(candidates, key=lambda item: item[0] * (0.7 if item[1] == SPACES else 1))
    table = build_table(_rows(lines, separator, heading), heading, separator, progress)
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
        return find_heading(_rows(lines, separator, None), wanted)
    if wanted.columns:
        named = [Header(role, role) for role in wanted.columns] + [Header("")]
        heading = find_heading(spaced.fit_rows(lines, named), wanted)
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


def _rows(lines: Sequence[str], separator: str, heading: Heading | None) -> list[Row]:
    if separator == SPACES and heading:
        return spaced.fit_rows(lines, heading.headers)
    if separator == "|":
        lines = [line.strip().removeprefix("|").removesuffix("|") for line in lines]
    return list(split_rows(lines, separator))


def _score(rows: Sequence[Row], heading: Heading, separator: str = "") -> int:
    """How many values lie under the key columns."""
    cells = (row.cells[key] for row in rows[:_SAMPLE_LINES] for key in heading.keys if key < len(row.cells))
    # Cut at its decimal commas, "100,500 200,500" leaves "500 200", which is no grouped number.
    return sum(is_value(cell) and not (separator == "," and re.fullmatch(r"\d+ \d+", cell)) for cell in cells)
