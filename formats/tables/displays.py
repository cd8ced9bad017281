"""XLSX cells that show something other than the number they store, which is all that GDAL reports.

Surveyors type angles as elapsed hours to get minutes and seconds, and names such as 007 as padded numbers.
"""

from __future__ import annotations

import re
import zipfile

from .sheet_xml import cell_place, walk

_ELAPSED_HOURS = "[h]:mm:ss"
_BUILT_IN = {"46": _ELAPSED_HOURS}
Shown = dict[tuple[int, int], str]  # by row and column


def special_formats(archive: zipfile.ZipFile) -> dict[str, str]:
    """The format of each such cell style, by the style's number."""
    codes, styles, section = dict(_BUILT_IN), [], ""

    def visit(tag: str, attributes: dict[str, str]) -> None:
        nonlocal section
        if tag == "numFmt":
            codes[attributes["numFmtId"]] = attributes["formatCode"].lower()
        elif tag == "xf" and section == "cellXfs":
            styles.append(codes.get(attributes.get("numFmtId", ""), ""))
        elif tag.endswith("Xfs"):
            section = tag

    if "xl/styles.xml" in archive.namelist():
        walk(archive, "xl/styles.xml", visit)
    return {str(number): code for number, code in enumerate(styles) if re.search(r"^0{2,20}$|\[hh?\]", code)}


def shown_cells(archive: zipfile.ZipFile, member: str, formats: dict[str, str]) -> Shown:
    stored: dict[tuple[int, int], list[str]] = {}
    cell: list[str] | None = None
    in_value = False

    def visit(tag: str, attributes: dict[str, str]) -> None:
        nonlocal cell, in_value
        in_value = tag == "v"
        if tag == "c":
            cell = None
            if attributes.get("s") in formats and attributes.get("t", "n") == "n" and "r" in attributes:
                cell = stored[cell_place(attributes["r"])] = [formats[attributes["s"]]]

    def text(characters: str) -> None:
        if in_value and cell is not None:
            cell.append(characters)

    if formats:
        walk(archive, member, visit, text)
    return {
        place: _shown(code, float("".join(value))) for place, (code, *value) in stored.items() if "".join(value).strip()
    }


def _shown(code: str, value: float) -> str:
    if code.isdigit():
        return f"{value:0{len(code)}.15g}"
    minutes, seconds = divmod(round(abs(value) * 86_400, 7), 60)
    return f"{'-' * (value < 0)}{minutes // 60:.0f}:{minutes % 60:02.0f}:{seconds:010.7f}"
