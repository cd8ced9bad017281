"""Files made after the shapes of real ones, each of which was once misread or refused."""

import zipfile
from datetime import datetime

import numpy as np
import pytest

from running import close, column, layer, opened, refused, run, values
from truth import DATA

FIELD = DATA / "field"
MK1 = (21.009439033, 105.819922903, -14.2046)


def imported(name, **options):
    done = run("importpoints", FILE=FIELD / name if isinstance(name, str) else name, **options)
    return done["OUTPUT"], done["log"].warnings


def written(tmp_path, text, encoding="utf-8"):
    (tmp_path / "file.csv").write_bytes(text.encode(encoding))
    return tmp_path / "file.csv"


@pytest.mark.parametrize(
    ("name", "options", "words"),
    [
        ("lost_decimal_points.csv", {}, ["5.852.104.312", "decimal mark was lost"]),
        ("no_header.txt", {"LAYOUT": 4}, ["COLUMNS"]),
        ("binary.ubx", {}, ["binary"]),
        ("empty_columns.xlsx", {}, ["'x', 'y' are empty"]),
    ],
)
def test_the_true_cause_is_named(name, options, words):
    refused("importpoints", *words, FILE=FIELD / name, **options)


@pytest.mark.parametrize(
    ("name", "options", "expected", "warning"),
    [
        ("xyz_and_blh.csv", {}, MK1, ""),
        ("coarse_angles.csv", {}, MK1, ""),
        ("controller.csv", {}, (*MK1[:2], -14.205), "Height"),
        ("no_extension", {}, (21.0071, 105.8199, -14.2046), ""),
        ("more_columns.txt", {"COLUMNS": "name,lat,lon,h_ell"}, (21.0071, 105.8199, -14.2046), ""),
        ("shifted_titles.txt", {"COLUMNS": "-,-,lat,lon,h_ell,-"}, (21.0071, 105.8199, -14.2046), "numbered"),
        ("height_titles.csv", {}, (21.00717, 105.81998, -14.2046), ""),
        ("no_legend.pos", {}, (21.0071, 105.8199, -14.204), "taken as ellipsoidal"),
        ("quality_codes.csv", {}, (21.0071, 105.8199, -14.204), "1 was taken as fixed"),
        ("gns.nmea", {}, (21.0071, 105.8199, -14.205), "no dates"),
        ("ggk.nmea", {}, (21.0071, 105.8199, -14.205), ""),
    ],
)
def test_the_first_point_is_where_it_is(name, options, expected, warning):
    output, warnings = imported(name, **options)
    close(values(output, "lat", "lon")[0], expected[:2], 3e-8)
    close(values(output, "h_ell")[0], expected[2], 1e-4)
    assert warning in warnings if warning else not warnings
    assert "quality" not in output.fields().names() or set(column(output, "quality")) == {"fix"}


def test_the_finer_columns_show_the_movement():
    output = run("displacement", INPUT=imported("coarse_angles.csv")[0])["OUTPUT"]
    close(values(output, "de_mm")[3:], [0, 40, 0], 0.15)


def test_heights_are_told_apart():
    for name in ("controller.csv", "height_titles.csv"):
        close(values(imported(name)[0], "zeta"), -27.9, 1e-6)


@pytest.mark.parametrize(
    ("name", "old", "new", "words"),
    [
        ("xyz_and_blh.csv", "21.009836725", "21.009836925", "lines 3"),
        ("xyz_and_blh.csv", "-1623951.1684", "-1623951.2684", "lines 3"),
        ("controller.csv", "585290.118", "585290.418", "disagree"),
        ("coarse_angles.csv", "-14.5530", "-14.6530", "lines 4, 7"),
        ("height_titles.csv", "13.6954", "136.954", "nowhere on Earth"),
    ],
)
def test_columns_that_disagree_are_named(name, old, new, words, tmp_path):
    assert (
        words
        in imported(
            written(tmp_path, (FIELD / name).read_text(encoding="utf-8").replace(old, new)),
            ANGLES=2 * ("contr" in name),
        )[1]
    )


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("name,lat,lon,h_ell,h_level,zeta\nA,21.0071,105.8199,-14.2,13.7,27.9", "ζ and the two heights disagree"),
        ("name,lat,lon,Hgt over thing\nA,21.0071,105.8199,5", "No column of heights"),
        ((FIELD / "feet_on_height.csv").read_text(encoding="utf-8"), "read as metres"),
        ("2025/03/04 08:00:00.000 21.007100000 105.819900000 -14.2040 1 14 0.003 0.003 0.006\n", "no header"),
    ],
)
def test_what_is_assumed_is_said(text, words, tmp_path):
    assert words in imported(written(tmp_path, text))[1]


def test_gbk_is_not_garbled_in_silence(tmp_path):
    assert (
        "encoding" in imported(written(tmp_path, "name,northing,easting,z\n点1,1.5,2.5,3.5\n桥A,2.5,3.5,4.5", "gbk"))[1]
    )


def test_times_are_no_names_and_a_meridian_is_no_stray(tmp_path):
    output, _ = imported("timestamps.csv")
    assert (column(output, "name"), column(output, "time")[1]) == (["1", "2", "1", "2"], "2025-03-04T01:05:00.000Z")
    assert imported("ferro.csv", CRS="EPSG:31281")[1] == ""
    assert column(imported(written(tmp_path, "Tên mốc,Chu kì,Cao độ\nA,2,5.1"))[0], "epoch") == ["2"]


def test_two_talkers_do_not_double_an_epoch(tmp_path):
    lines = [
        f"${talker}GGA,08000{second}.00,2100.426,N,10549.194,E,4,12,1,13.7,M,-27.9,M,,"
        for second in range(3)
        for talker in ("GP", "GN")
    ]
    assert imported(written(tmp_path, "\n".join(lines)))[0].featureCount() == 3


@pytest.mark.parametrize(
    "source",
    [
        "heights_by_cycle.csv",
        "local_cycles.csv",
        "wide_cycles.csv",
        "Bảng độ cao\nTên mốc;CK1;CK2;Ghi chú\nA;5,4122;;mất\nB;5,2614;5,2494;",
        "name 2025-01-05 2025-02-05\nA 5.4122 5.4118\nB 5.2614 5.2494",
        "STT,Tên mốc,Độ cao (m),\n,,Chu kỳ 1,Chu kỳ 2\n1,A,5.4122,5.4118\n2,B,5.2614,5.2494",
        "name,N1,E1,H1,N2,E2,H2\nB,140.0,230.0,5.2614,140.015,230.0,5.2494",
    ],
)
def test_cycles_come_in_long_or_wide(source, tmp_path):
    output, _ = imported(written(tmp_path, source) if "\n" in source else source)
    rows = np.isin(column(output, "name"), ["B", "S2"])
    close(np.diff(values(output, "h_level")[rows]), -0.012, 1e-9)
    assert len(set(column(output, "epoch"))) == 2
    if output.isSpatial():
        close(np.diff(values(output, "northing")[rows]), 0.015, 1e-9)


def test_gsi_and_gpx():
    close(
        values(imported("points.gsi")[0], "northing", "easting", "h_level")[0], [2323410.882, 585210.431, 13.695], 1e-9
    )
    output, _ = imported("waypoints.gpx")
    assert (column(output, "name"), values(output, "lat", "lon", "h_level").tolist()) == (
        ["MK1"],
        [[21.0071, 105.8199, 13.695]],
    )


@pytest.mark.parametrize(
    ("code", "is_1904"),
    [("d-mmm", False), ("m/d/yyyy h:mm:ss", False), ("yyyy-mm-dd", True), ("dd/mm/yyyy hh:mm", True)],
)
def test_a_workbooks_dates_are_dates(code, is_1904, tmp_path):
    openpyxl = pytest.importorskip("openpyxl")
    book = openpyxl.Workbook()
    book.epoch = datetime(1904, 1, 1) if is_1904 else book.epoch
    book.active.append(["name", "date", "h_level"])
    book.active.append(["A", datetime(2025, 3, 4, 8 * ("h" in code)), 5.25])
    book.active["B2"].number_format = code
    book.save(tmp_path / "book.xlsx")
    assert (b'date1904="1"' in zipfile.ZipFile(tmp_path / "book.xlsx").read("xl/workbook.xml")) == is_1904
    assert column(imported(tmp_path / "book.xlsx")[0], "epoch") == ["2025-03-04" + " 08:00:00" * ("h" in code)]


@pytest.mark.parametrize("name", ["sections_blank_rows.csv", "sections_side_note.xlsx", "sections_spaced.txt"])
def test_sections_reach_the_adjustment(name):
    sections = run("importobservations", FILE=FIELD / name)["OUTPUT"]
    for source in [sections, *[FIELD / name] * name.endswith("csv")]:
        output = run("adjustlevelling", OBSERVATIONS=source, CONTROL=imported("benchmarks.csv")[0])["OUTPUT"]
        close(values(output, "h_level"), [5, 5.41217, 5.26138], 6e-6)


def test_a_table_that_qgis_cannot_split_points_to_the_importer():
    refused(
        "adjustlevelling",
        "Import observations",
        OBSERVATIONS=layer(field_1=["A B 0.4 0.2"]),
        CONTROL=opened(FIELD / "benchmarks.csv"),
    )
    with pytest.raises(Exception, match="COLUMNS") as caught:
        run("importbaselines", FILE=FIELD / "benchmarks.csv")
    assert "LAYOUT" not in str(caught.value)


@pytest.mark.parametrize(
    ("text", "options", "expected"),
    [
        ("Trạm máy,Điểm ngắm,Hướng\nA,B,45 30 36\n,C,90 00 00", {}, {"direction": 45.51}),
        ("At,From,To,Deg,Min,Sec\nA,Z,B,45,30,36.0", {}, {"angle": 45.51}),
        ("Đỉnh trái;Đỉnh giữa;Đỉnh phải;Góc đo;;\n;;;độ;phút;giây\nZ;A;B;45;30;36,0", {}, {"angle": 45.51}),
        (
            "from,to,Hz (gon),Zenith (gon),Slope distance,hi,ht\nA,B,50,100,12.5,1.5,1.6",
            {},
            {"direction": 45, "zenith": 90, "slope": 12.5, "ht": 1.6},
        ),
        ("from,to,direction\nA,B,350.0", {"ANGLES": 3}, {"direction": 315}),
        ("from,to,azimuth,length\nA,B,45.3036,100.25", {"ANGLES": 2}, {"azimuth": 45.51, "distance": 100.25}),
        ("from to direction distance\nA B 45 30 36 100.25", {}, {"direction": 45.51, "distance": 100.25}),
        (
            "Sổ đo\n\nTừ,Đến,Chênh cao (mm),Khoảng cách (m)\nA,B,412.3,210\nTổng,,412.3,210",
            {},
            {"dh": 0.4123, "length_km": 0.21},
        ),
        ("TT,Điểm đầu,Điểm cuối,Trị đo(m),Trạm đo\n1,A,B,0.4123,4", {}, {"dh": 0.4123, "setups": 4}),
        ("A,B,0.4123,4", {"COLUMNS": "from_pt,to_pt,dh,setups"}, {"dh": 0.4123, "setups": 4}),
    ],
)
def test_typed_observations(text, options, expected, tmp_path):
    output = run("importobservations", FILE=written(tmp_path, text), **options)["OUTPUT"]
    assert (set(column(output, "from_pt")), column(output, "to_pt")[0]) == ({"A"}, "B")
    close([values(output, name)[0] for name in expected], list(expected.values()), 1e-9)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("from,to,direction\nA,B,390.5", ["line 2", "gons"]),
        ("from,to,dh,length\nA,B,0.5,210", ["metres or kilometres"]),
        ("from,to,dh,setups\nA,B,0.5,2\nB,C,,2\nC,A,0.1,1", ["Line 3"]),
        ("from,to,dh,setups\nA,B,0.5,0", ["above zero"]),
    ],
)
def test_faulty_observations_are_named(text, words, tmp_path):
    refused("importobservations", *words, FILE=written(tmp_path, text))
