"""XLSX, XLS and ODS sheets as rows of text, through GDAL."""

from __future__ import annotations

import re
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from io import BytesIO
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any
from xml.parsers.expat import ExpatError

from ...geodesy.errors import UserError
from ...geodesy.names import tidy
from ..files import MAX_CELLS, MAX_UNPACKED_BYTES
from ..gdal_calls import gdal_faults
from . import displays, encodings, merges
from .cells import Row
from .sheet_xml import xlsx_sheets

_ZIP, _OLE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_BINARY_NOISE = re.compile(r"-?\d+\.\d+(?:[eE][+-]?\d+)?")


def is_workbook(data: bytes) -> bool:
    return data.startswith((_ZIP, _OLE))


def read_sheets(data: bytes, name: str, encoding: str) -> tuple[str, dict[str, list[Row]]]:
    """The format, and each sheet's rows with merged cells filled in."""
    damaged = UserError(
        "'{name}' is not a workbook that can be read: it is damaged, locked by a password or of another kind. "
        "Save it again as XLSX or CSV.",
        name=name,
    )
    try:
        driver, merged, shown = ("XLS", {}, {}) if data.startswith(_OLE) else _inspect(data, name)
    except (zipfile.BadZipFile, zlib.error, ExpatError, KeyError, ValueError, EOFError, RuntimeError, OSError) as error:
        raise damaged from error
    with gdal_faults(lambda _reason: damaged) as gdal, _as_text(gdal, driver), TemporaryDirectory() as folder:
        if gdal.GetDriverByName(driver) is None:
            raise UserError("This QGIS cannot read {format} files. Save the file as XLSX or CSV.", format=driver)
        # GDAL goes by the file's extension, which people get wrong.
        copy = Path(folder) / f"book.{driver.lower()}"
        copy.write_bytes(data)
        book = gdal.OpenEx(str(copy), gdal.OF_VECTOR, allowed_drivers=[driver])
        if book is None:
            raise damaged
        try:
            sheets = dict(_sheet(book.GetLayer(index), name) for index in range(book.GetLayerCount()))
        finally:
            book = None
    for title, rows in sheets.items():
        by_line = {row.line: row.cells for row in rows}
        for (line, column), text in shown.get(title, {}).items():
            if column < len(by_line.get(line, ())):
                by_line[line][column] = text
        merges.fill(rows, merged.get(title, []))
    sample = " ".join(cell for rows in sheets.values() for row in rows[:2000] for cell in row.cells)
    if encodings.is_tcvn3(encoding) or (not encoding and encodings.looks_like_tcvn3(sample)):
        driver += f", {encodings.TCVN3}"
        for row in (row for rows in sheets.values() for row in rows):
            row.cells[:] = map(encodings.from_tcvn3, row.cells)
    return driver, sheets


def _too_large(name: str) -> UserError:
    return UserError(
        "'{name}' unpacks to more than the limit of {size} MB or {cells} cells. Save the sheet you need as CSV.",
        name=name,
        size=MAX_UNPACKED_BYTES // 1024**2,
        cells=MAX_CELLS,
    )


def _inspect(data: bytes, name: str) -> tuple[str, dict[str, list[merges.Range]], dict[str, displays.Shown]]:
    """The format, and by sheet what GDAL will not report."""
    with zipfile.ZipFile(BytesIO(data)) as archive:
        if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED_BYTES:
            raise _too_large(name)
        if "content.xml" not in archive.namelist():
            members, formats = xlsx_sheets(archive), displays.special_formats(archive)
            ranges = {title: merges.in_xlsx(archive, member) for title, member in members.items()}
            return (
                "XLSX",
                ranges,
                {title: displays.shown_cells(archive, member, formats) for title, member in members.items()},
            )
        merged, cells = merges.in_ods(archive)
        if cells > MAX_CELLS:
            raise _too_large(name)
        return "ODS", merged, {}


@contextmanager
def _as_text(gdal: Any, driver: str) -> Iterator[None]:
    options = {f"OGR_{driver}_HEADERS": "DISABLE", f"OGR_{driver}_FIELD_TYPES": "STRING"}
    for key, value in options.items():
        gdal.SetThreadLocalConfigOption(key, value)
    try:
        yield
    finally:
        for key in options:
            gdal.SetThreadLocalConfigOption(key, None)


def _sheet(layer: Any, name: str) -> tuple[str, list[Row]]:
    width = layer.GetLayerDefn().GetFieldCount()
    if width * layer.GetFeatureCount() > MAX_CELLS:
        raise _too_large(name)
    rows = [
        Row(feature.GetFID(), [_cell(feature.GetFieldAsString(column)) for column in range(width)]) for feature in layer
    ]
    return layer.GetName(), rows


def _cell(text: Any) -> str:
    text = tidy(text if isinstance(text, str) else text.decode("utf-8", "replace"))
    # A sheet stores 21.01 as 21.009999999999998, which is no longer a packed angle or a point's name.
    return f"{float(text):.15g}" if 16 < len(text) < 30 and _BINARY_NOISE.fullmatch(text) else text
