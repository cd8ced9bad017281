"""Point lists as people save them, read without QGIS."""

import unicodedata

import numpy as np
import pytest

from site_geodesy.formats import files
from site_geodesy.formats.points import model
from site_geodesy.formats.points.reader import read_points
from site_geodesy.formats.tables import angles, dates
from site_geodesy.formats.tables.cells import Column
from site_geodesy.formats.tables.reader import Source
from site_geodesy.geodesy.errors import UserError
from site_geodesy.geodesy.proj import describe

from running import close


def read(text, crs=None, decimal="", encoding="", **options):
    data = text if isinstance(text, bytes) else text.encode()
    source = Source("survey.txt", data, encoding, decimal=decimal)
    return read_points(source, model.Options(describe(crs) if crs else None, **options))


def table(result, *fields):
    return np.column_stack([result.sheet[field] for field in fields])


PLANE_FORMS = {
    "sep line": "sep=;\nname;northing;easting\nA;1200,5;-,008\nB;3000,25;40\n",
    "titles, units, notes": "Site 4\n\nPoint,N,E\n,(m),(m)\nA,1200.5,-.0080\n\nB,3000.25,40\n\nHà Nội, ngày 2\n",
    "column numbers": "Tên mốc;X (Bắc);Y (Đông)\n1;2;3\nA;1.200,5;−0,008\nB;3.000,25;40\n",
    "quoted groups": 'name,northing,easting\nA,"1,200.5",-0.008\nB,"3,000.25",40\n',
    "stray quotes": 'name,northing,easting,note\nA,1200.5,-0.008,"old nail\nB,3000.25,40,pipe 6"\n',
    "line break in a cell": 'name,northing,easting,note\nA,1200.5,-0.008,"by the\ngate"\nB,3000.25,40,x\n',
    "comma in a note": "name,northing,easting,note\nA,1200.5,-0.008,nail, rusty\nB,3000.25,40,x\n",
    "single spaces": "STT Số hiệu điểm Northing (m) Easting (m)\r1 A 1200,5 -0,008\r2 B 3000,25 40\r",
    "spaced groups": "Point    North      East\nA        1 200,5    -0,008\nB        3 000,25   40\n",
    "aligned with tabs": "Point\t\tNorth\tEast\nA\t1200.5\t\t-0.008\nB\t\t3000.25\t40\n",
    "ruled": "+--+--+\n| ID | NORTH | EAST |\n+==+==+\n| A | 1200.5 | -0.008 |\n+--+\n| B | 3000.25 | 40 |\n+--+\n",
    "two storeys": "Tên điểm,Tọa độ,\n,X (N),Y (E)\nA,1200.5,-0.008\nB,3000.25,40\n",
    "header again": "name,northing,easting\nA,1200.5,-0.008\nname,northing,easting\nB,3000.25,40\n",
    "comments": "# name northing easting\nA 1200.5 -0.008\n# C 1.5 2.5\nB 3000.25 40\n",
    "summary": "name;N;E\nA;1200,5;-0,008\nB;3000,25;40\nTrung bình;2100,4;20,0\n\nSai số;0,003;\nĐT;0912345678;\n",
    "unknown name header": "STT;Tên mốc khống chế;Local North;Local East\n1;A;1200,5;-0,008\n2;B;3000,25;40\n",
    "merged unit": "Tên điểm;Tọa độ (mm);\n;N;E\nA;1200500;-8\nB;3000250;40000\n",
    "errors beside": "Point,Northing,Easting,Std dev,,\n,,,N,E,U\nA,1200.5,-0.008,3,4,5\nB,3000.25,40,3,4,5\n",
    "millimetres": "name,northing (mm),easting_mm\nA,1200500,-8\nB,3000250,40000\n",
}


@pytest.mark.parametrize("form", PLANE_FORMS)
def test_forms_of_one_table(form):
    result = read(PLANE_FORMS[form])
    assert result.sheet["name"] == ["A", "B"]
    close(table(result, "northing", "easting"), [[1200.5, -0.008], [3000.25, 40]], 1e-12)


@pytest.mark.parametrize(
    ("text", "options"),
    [
        ("1,100.5,200.5,3.25,tree\n2,110.5,210.5,4.25,big tree\n", {"layout": model.NORTH_EAST}),
        ("1 200.5 100.5 3.25 tree\n2 210.5 110.5 4.25 big tree\n", {"layout": model.EAST_NORTH}),
        ("1 100,500 200,500 3,25\n2 110,500 210,500 4,25\n", {"layout": model.NORTH_EAST}),
        ("x,1,3.25,100.5,200.5\ny,2,4.25,110.5,210.5\n", {"columns": "-,name,h_level,northing,easting"}),
        ("a,b,c,d\n1,100.5,200.5,3.25\n2,110.5,210.5,4.25\n", {"columns": "name,northing,easting,h_level"}),
        ("P,X,Y,Z\n1,200.5,100.5,3.25\n2,210.5,110.5,4.25\n", {"layout": model.EAST_NORTH}),
    ],
)
def test_columns_by_position(text, options):
    result = read(text, **options)
    assert result.sheet["name"] == ["1", "2"]
    close(table(result, "northing", "easting", "h_level"), [[100.5, 200.5, 3.25], [110.5, 210.5, 4.25]], 0)


@pytest.mark.parametrize(
    ("cell", "degrees"),
    [
        ("-0°30'", -0.5),
        ("−0 30 00", -0.5),
        ("0º30’36,0”S", -0.51),
        ("S 0:30:36", -0.51),
        ("21d30m36s", 21.51),
        ("21°30'36''N", 21.51),
        ("21o30'36\".36", 21.5101),
        ("21-30-36.36", 21.5101),
        ("21° 30.6' B", 21.51),
        ("21,51°", 21.51),
        ("21.51 S", -21.51),
        ("-.5", -0.5),
    ],
)
def test_angles(cell, degrees):
    close(angles.read_angles(Column("B", [cell], str), angles.LATITUDE), degrees, 1e-12)


def test_packed_angles_keep_their_sign_and_their_zeros():
    close(
        angles.read_angles(Column("B", ["-0.3", "21.303636", "7"], str), angles.LATITUDE, True),
        [-0.5, 21.5101, 7],
        1e-12,
    )


@pytest.mark.parametrize(
    ("text", "options"),
    [
        ("name B L H\nA 21 30 36.0 105 15 00.0 12.5\n", {}),
        ("name B L H\nA 21 30 36.0 N 105 15 00.0 E 12.5\n", {}),
        ("name  B             L              H\nA     21 30 36.0    105 15 00.0    12.5\n", {}),
        ("name,B,,,L,,,H\n,°,',\",°,',\",m\nA,21,30,36.0,105,15,0,12.5\n", {}),
        ("name,B (dd.mmss),L (dd.mmss),H\nA,21.3036,105.15,12.5\n", {}),
        ("A 21 30 36.0 105 15 00.0 12.5\n", {"layout": model.LAT_LON}),
        ("name,Lat deg,Lat min,Lat sec,Lon deg,Lon min,Lon sec,H\nA,21,30,36,105,15,0,12.5\n", {}),
        ("name,lat,,lon,,Ellip. Height\nA,21,30.6,105,15.0,12.5\n", {}),
        ("name,B,L,Elevation (ellipsoidal)\nA,21.51,105.25,12.5\n", {}),
        ("name,B,L,Height (cm above ellipsoid)\nA,21.51,105.25,1250\n", {}),
        ("name,B,L,Độ cao (m),\n,,,Trắc địa,Thủy chuẩn\nA,21.51,105.25,12.5,40.5\n", {}),
        ("name,X,Y,h_ell\nA,105.25,21.51,12.5\n", {"crs": "EPSG:4326"}),
    ],
)
def test_angles_in_tables(text, options):
    close(table(read(text, **options), "lat", "lon", "h_ell"), [[21.51, 105.25, 12.5]], 1e-12)


def test_a_blank_in_an_aligned_table_stays_in_its_column():
    text = "name  north  east   h_level  h_ell\nA     100.0  200.0  5.0      7.0\nB     110.0  210.0           8.0\n"
    close(table(read(text), "h_level", "h_ell", "zeta"), [[5, 7, 2], [np.nan, 8, np.nan]], 0)


@pytest.mark.parametrize(
    ("text", "options", "words"),
    [
        ("name,X,Y\nA,2325197.1,581271.3\n", {}, ["northing or the easting", "LAYOUT"]),
        ("name,X,Y\nA,2325197.1,581271.3\n", {"crs": "EPSG:4326"}, ["not a projected CRS"]),
        ("name;N;E\nA;1,234;5,678\n", {}, ["'1,234'", "line 2", "DECIMAL"]),
        ("name;N;E\nA;10.5;20.5\nB;11,5;21.5\n", {}, ["'11,5'", "line 3", "decimal mark"]),
        ("name;N;E\nA;10.5;20.5\nB;11,500;21.5\n", {}, ["'11,500'", "line 3"]),
        ("name,N,E\nA,100,5,200,5\n", {}, ["Line 2", "5 values"]),
        ("name,N,E\nA,1.5,2.5\nB,,\nC,1.5,2.5\n", {}, ["Line 3"]),
        ("name,N,E\nA,1.5,2.5\nB7,,\n", {}, ["Line 3"]),
        ("name,N,E\nA,1.5,2.5\nB,1.5", {}, ["line 3", "'E'"]),
        ("name,N,E\nA,1.5,2.5\n,1.5,3.5", {}, ["line 3", "'name'"]),
        ("name,N,E\nA,1.5,inf\n", {}, ["'inf'"]),
        ("name N E h_ell\nA 1.5 2.5 3.5\nB 1.5 3.5\n", {}, ["Line 3"]),
        ("name,lat,lon\nA,105.1,21.2\n", {}, ["cannot be on Earth", "line 2"]),
        ("name,lat,lon\nA,21°61',105\n", {}, ["below 60"]),
        ("name,lat,lon\nA,21.5E,105N\n", {}, ["hemisphere"]),
        ("name,X,Y,Z\nA,-1620192.8,573185.5,2273345.8\n", {}, ["cannot be on Earth"]),
        ("epoch,name,N,E\n01/02/2024,A,1.5,2.5\n", {}, ["'01/02/2024'", "DATES"]),
        ("1,100.5,200.5\n", {}, ["COLUMNS", "LAYOUT"]),
        ("1,100.5,200.5\n", {"columns": "name,nothing,easting"}, ["'nothing'"]),
        ("1,,,10.5,IP\n2,1100.1,2000.4,10.6,IP\n", {"layout": model.NORTH_EAST}, ["Line 1"]),
        ("1,101,2325456.123,581234.567\n", {"layout": model.NORTH_EAST}, ["COLUMNS"]),
        ("1000,2000,10.5\n", {"layout": model.NORTH_EAST}, ["COLUMNS"]),
        ("1.1,1000.1,2000.4,10.5,IP\n", {"layout": model.NORTH_EAST}, ["COLUMNS"]),
        ("Point,X,Y,N (mm),E (mm)\nA,1000.1,2000.4,3,4\n", {"layout": model.NORTH_EAST}, ["'N (mm)'", "COLUMNS"]),
        ("name,lat,lon\nA,21°01'06.48s,105\n", {}, ["not an angle"]),
        ("name,N,E\n", {}, ["no rows"]),
        ("\n", {}, ["empty"]),
        ("x" * 70_000, {}, ["Line 1", "limit"]),
        (b"PK\x03\x04 cut off", {}, ["damaged"]),
        ("name,N,E\nA,1.5,2.5\n", {"encoding": "klingon"}, ["'klingon'"]),
    ],
)
def test_faults_and_ambiguities_are_named(text, options, words):
    with pytest.raises(UserError) as caught:
        read(text, **options)
    assert all(word in str(caught.value) for word in words), caught.value


@pytest.mark.parametrize(
    "text", ["name,lat,NS,lon,EW\nA,33.8,S,70.7,W\n", "name,Latitude (S),Longitude (W)\nA,33.8,70.7\n"]
)
def test_hemispheres_beside_the_angles(text):
    close(table(read(text), "lat", "lon"), [[-33.8, -70.7]], 0)


def test_remarks_bands_and_odd_names():
    close(read("Tên;B;L;H (thủy chuẩn)\nA;21,7;105,7;100,0\n").sheet["h_level"], 100, 0)
    assert read("name;N;E\nChu kỳ 1;;\nA;1,5;2,5\nChu kỳ 2;;\nA;1,5;2,5\n").sheet["epoch"] == ["Chu kỳ 1", "Chu kỳ 2"]
    assert read("1,10.5,20.5,3.5\n2A,10.5,20.5,3.5\n1-1,10.5,20.5,3.5\n", layout=model.NORTH_EAST).sheet["name"] == [
        "1",
        "2A",
        "1-1",
    ]
    assert "Đơn vị" in read("Đơn vị: mm\nname;N;E\nA;1500;2500\n").warnings[0]
    assert "'10,634'" in read("name,N,E,h_level,note\nA,1.5,2.5,10.512,\nB,1.5,2.5,10,634\n").warnings[0]


def test_options_settle_what_is_ambiguous():
    close(table(read("name;N;E\nA;1,234;5,678\n", decimal=","), "northing"), 1.234, 0)
    assert read("epoch,name,N,E\n01/02/2024,A,1.5,2.5\n", dates=dates.MONTH_FIRST).sheet["epoch"] == ["2024-01-02"]
    east_first = read("name,X,Y\nA,581271.3,2325197.1\n", "EPSG:5897")
    close(table(east_first, "northing", "easting"), [2325197.1, 581271.3], 0)


def test_cycles_may_be_numbered_in_roman():
    text = "name;N;E\nChu kỳ I;;\nA;1,5;2,5\nChu kỳ II;;\nA;1,5;2,5\n"
    assert read(text).sheet["epoch"] == ["Chu kỳ I", "Chu kỳ II"]


@pytest.mark.parametrize("header", ["name,northing,easting", "name,X,Y"])
def test_one_swapped_row_is_named(header):
    rows = f"{header}\nA,2325000.5,505000.5\nB,505100.5,2325100.5\nC,2325200.5,505200.5\n"
    assert any("lines 3 lie outside" in warning for warning in read(rows, "EPSG:9210").warnings)


def test_dates_as_cycles_run_in_time_order():
    labels = ["13/01/2024", "02/12/2023", "01/02/2024"]
    assert dates.cycle_order(labels) == ["02/12/2023", "13/01/2024", "01/02/2024"]
    assert dates.cycle_order(["5 Jan 2024", "Dec 9, 2023"]) == ["Dec 9, 2023", "5 Jan 2024"]
    text = "Ngày đo,name,N,E\n" + "".join(f"{label},A,1.5,2.5\n" for label in labels)
    assert read(text).sheet["epoch"] == ["2024-01-13", "2023-12-02", "2024-02-01"]


def test_other_columns_are_kept_and_the_log_tells_all():
    result = read("Title\nname;N;E;code;sd_n_mm;Lat\n007;1,5;2,5;012;1,25;x\n")
    assert [result.sheet[field][0] for field in ("name", "code", "sd_n_mm", "Lat_in")] == ["007", "012", 1.25, "x"]
    assert all(word in " ".join(result.notes) for word in ("UTF-8", "semicolon", "'N' → northing", "lines 1"))


def test_doubts_are_warned_of():
    assert "ENCODING" in read("name,N,E\nРепер первый,1.5,2.5\n".encode("cp1251")).warnings[0]
    assert "packed" in read("name,lat,lon\nA,21.01064875,105.47013977\n").warnings[0]
    assert "swapped" in read("name,northing,easting\nA,581271.3,2325197.1\n", "EPSG:5897").warnings[0]
    rows = "".join(f"P{index},{2325000 + index}.5,581000.5\n" for index in range(6))
    assert "P9" in read(f"name,N,E\n{rows}P9,232500.5,581000.5\n").warnings[0]


@pytest.mark.parametrize("name", ["Café Müller", "Æ04T0002", "Mốc số 1"])
def test_legacy_code_pages(name):
    tones_apart = unicodedata.normalize("NFC", name).replace("ố", "ô\u0301")
    assert read(f"name,N,E\n{tones_apart},1.5,2.5\n".encode("cp1258" if "ố" in name else "cp1252")).sheet["name"] == [
        name
    ]


def test_an_oversized_file_is_refused_unread(tmp_path):
    with open(tmp_path / "huge.csv", "wb") as stream:
        stream.truncate(files.MAX_FILE_BYTES + 1)
    with pytest.raises(UserError, match="limit"):
        files.read_bytes(tmp_path / "huge.csv")
