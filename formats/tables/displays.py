"""XLSX cells that show something other than the number they store, which is all that GDAL reports.

Surveyors type angles as elapsed hours to get minutes and seconds, and names such as 007 as padded numbers.
GDAL also misses many formats of dates, and the 1904 system.
"""

from __future__ import annotations

import re
import zipfile
from datetime import datetime, timedelta

from .sheet_xml import cell_place, elements, walk

_ELAPSED_HOURS = "[h]:mm:ss"
_DATE, _DATE_FROM_1904 = "date", "date from 1904"
_BUILT_IN = {"46": _ELAPSED_HOURS, **{str(number): "yyyy" for number in (14, 15, 16, 17, 22, *range(27, 32), 36)}}
_DAY_ZERO = {_DATE: datetime(1899, 12, 30), _DATE_FROM_1904: datetime(1904, 1, 1)}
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
    is_1904 = any(each.get("date1904") in ("1", "true") for each in elements(archive, "xl/workbook.xml", "workbookPr"))
    special = {}
    for number, code in enumerate(styles):
        if re.search(r"^0{2,20}$|\[hh?\]", code):
            special[str(number)] = code
        elif re.search(r"[dy]|mmm", re.sub(r'"[^"]*"|\[[^]]*\]|[\\_*].|general', "", code)):
            special[str(number)] = _DATE_FROM_1904 if is_1904 else _DATE
    return special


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
    if code in _DAY_ZERO:
        if not 0 <= value < 1e5:
            return f"{value:.15g}"
        moment = _DAY_ZERO[code] + timedelta(milliseconds=round(value * 86_400_000))
        return moment.isoformat(" ", "milliseconds").removesuffix(".000").removesuffix(" 00:00:00")
    if code.isdigit():
        return f"{value:0{len(code)}.15g}"
    minutes, seconds = divmod(round(abs(value) * 86_400, 7), 60)
    return f"{'-' * (value < 0)}{minutes // 60:.0f}:{minutes % 60:02.0f}:{seconds:010.7f}"
