import io
import zipfile

import pytest

from site_geodesy.formats.points.model import PACKED, Options
from site_geodesy.formats.points.reader import read_points
from site_geodesy.formats.tables import workbooks
from site_geodesy.formats.tables.reader import Source
from site_geodesy.geodesy.errors import UserError

from running import close
from truth import DATA

HEADER = ["Chu kỳ", "Tên điểm", "B", "L"]


def ods(**sheets):
    """Cells are text, numbers, or XML as it stands."""

    def cell(value):
        if isinstance(value, float):
            return f'<table:table-cell office:value-type="float" office:value="{value:.17g}"/>'
        return value if "<" in value else text_cell(value)

    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"' for name in ("office", "table", "text")
    )
    tables = "".join(
        f'<table:table table:name="{name}">'
        + "".join(f"<table:table-row>{''.join(map(cell, row))}</table:table-row>" for row in rows)
        + "</table:table>"
        for name, rows in sheets.items()
    )
    body = f"<office:body><office:spreadsheet>{tables}</office:spreadsheet></office:body>"
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr(
            "content.xml", f'<?xml version="1.0"?><office:document-content {spaces}>{body}</office:document-content>'
        )
    return stream.getvalue()


def text_cell(text, attribute=""):
    return f'<table:table-cell {attribute} office:value-type="string"><text:p>{text}</text:p></table:table-cell>'


def read(data, sheet="", **options):
    return read_points(Source("book", data, sheet=sheet), Options(**options))


def test_merged_cells_and_packed_angles_in_an_ods():
    rows = [
        HEADER,
        ["CK1", text_cell("A", 'table:number-rows-spanned="2"'), 21.01, 105.3],
        ["CK2", "<table:covered-table-cell/>", 21.01, "105,3"],
    ]
    result = read(ods(Notes=[["Read me"]], Survey=rows), angles=PACKED)
    assert result.sheet["name"] == ["A", "A"]
    close([result.sheet["lat"], result.sheet["lon"]], [[21 + 1 / 60], [105.5]], 1e-12)
    assert "'Survey'" in result.notes[0]


def test_several_tables_need_a_choice():
    data = ods(One=[HEADER, ["1", "A", 21.5, 105.5]], Two=[HEADER, ["1", "B", 21.5, 105.5]])
    with pytest.raises(UserError, match="'One', 'Two'.*SHEET"):
        read(data)
    assert read(data, "two").sheet["name"] == read(data, "2").sheet["name"] == ["B"]


def test_a_sheet_typed_in_a_vn_font():
    rows = [["Tªn ®iÓm", "VÜ ®é", "Kinh ®é"], ["Mèc 1", 21.5, 105.5]]
    assert read(ods(One=rows)).sheet["name"] == ["Mốc 1"]


def test_an_xls_with_merged_cycles():
    xlwt = pytest.importorskip("xlwt")
    book, stream = xlwt.Workbook(), io.BytesIO()
    sheet = book.add_sheet("Đo")
    for row, cells in enumerate([HEADER[1:], ["007", 21.018468772, 105.783721605], [8, 21.5, 105.5]], 2):
        for column, cell in enumerate(cells, 1):
            sheet.write(row, column, cell)
    sheet.write(2, 0, HEADER[0])
    sheet.write_merge(3, 4, 0, 0, "CK1")
    book.save(stream)
    result = read(stream.getvalue())
    assert (result.sheet["name"], result.sheet["epoch"]) == (["007", "8"], ["CK1", "CK1"])
    close(result.sheet["lon"], [105.783721605, 105.5], 1e-12)
    assert "lines 5" in result.warnings[0]


def test_angles_typed_as_hours_and_names_padded_with_zeros():
    formats = (
        '<numFmt numFmtId="164" formatCode="[h]&quot;°&quot;mm\\:ss.000"/><numFmt numFmtId="165" formatCode="000"/>'
    )
    styles = '<xf numFmtId="0"/><xf numFmtId="164"/><xf numFmtId="165"/>'
    titles = "".join(
        f'<c r="{column}1" t="inlineStr"><is><t>{title}</t></is></c>' for column, title in zip("ABC", HEADER[1:])
    )
    cells = (
        f'<c r="A2" s="2"><v>7</v></c><c r="B2" s="1"><v>{21.51 / 24}</v></c><c r="C2" s="1"><v>{105.25 / 24}</v></c>'
    )
    rows = f'<row r="1">{titles}</row><row r="2">{cells}</row>'
    parts = {
        "xl/styles.xml": f"<styleSheet><numFmts>{formats}</numFmts><cellXfs>{styles}</cellXfs></styleSheet>",
        "xl/worksheets/sheet1.xml": f"<worksheet><sheetData>{rows}</sheetData></worksheet>",
    }
    stream = io.BytesIO()
    with zipfile.ZipFile(DATA / "typed" / "merged_cells.xlsx") as model, zipfile.ZipFile(stream, "w") as book:
        for member in model.namelist():
            book.writestr(member, parts.get(member) or model.read(member))
    sheet = read(stream.getvalue()).sheet
    assert sheet["name"] == ["007"]
    close([sheet["lat"], sheet["lon"]], [[21.51], [105.25]], 1e-10)


def test_workbooks_that_unpack_too_far_are_refused(monkeypatch):
    with pytest.raises(UserError, match="limit"):
        read(ods(One=[[text_cell("x", 'table:number-columns-repeated="900000000"')]]))
    monkeypatch.setattr(workbooks, "MAX_UNPACKED_BYTES", 10_000)
    with pytest.raises(UserError, match="limit"):
        read((DATA / "typed" / "merged_cells.xlsx").read_bytes())
