"""Exported points, read back by GDAL and by Total Open Station."""

import csv

import numpy as np
import pytest
from osgeo import ogr

from running import close, column, layer, refused, run, values

NAMES = ["A1", "Z-23/4.56789_x", "7"]
PLACES = np.array([[2325170.1374, 581234.0001, 12.3456], [-0.0004, -250.5, -3.25], [10, 20, 0]])


def exported(path, names=NAMES, heights=PLACES[:, 2], **options):
    source = layer(name=names, northing=PLACES[:, 0], easting=PLACES[:, 1], h_level=heights, code=["COL"] * 3)
    return run("exportpoints", INPUT=source, FILE=path, **options)


@pytest.mark.parametrize("form", ["csv", "gsi", "sdr"])
def test_points_come_back_through_the_importer(form, tmp_path):
    done = run("importpoints", FILE=exported(tmp_path / f"p.{form}", CODE_FIELD="code")["FILE"], LAYOUT=3)
    close(values(done["OUTPUT"], "northing", "easting", "h_level"), PLACES, 1e-9)
    assert (column(done["OUTPUT"], "name"), done["log"].warnings) == (NAMES, "")


def test_gsi_is_read_by_another_program(tmp_path):
    parser = pytest.importorskip("totalopenstation.formats.leica_gsi").FormatParser
    points = parser(open_text(exported(tmp_path / "p.any", FORMAT=1)["FILE"])).points
    close([[each.geometry.y, each.geometry.x, each.geometry.z] for each in points], PLACES, 1e-9)
    assert [each.point_name for each in points] == NAMES


def test_sdr_keeps_to_sokkias_table_of_fields(tmp_path):
    """Total Open Station reads only another dialect, so the places are taken from the maker's description."""
    start, header, _, *records, end = open_text(exported(tmp_path / "p.sdr")["FILE"]).split("\n")[:-1]
    assert (start, len(header), header[40:], {len(record) for record in records}) == ("\x02", 46, "113111", {84})
    close([[float(record[at : at + 16]) for at in (20, 36, 52)] for record in records], PLACES, 1e-9)
    assert ([record[4:20].strip() for record in records], len(end)) == (NAMES, 6)


def test_dxf_is_read_by_gdal(tmp_path):
    names = ["Mốc Đ1", *NAMES[1:]]
    done = exported(tmp_path / "p.dxf", names, [12.3456, -3.25, np.nan])
    drawing = ogr.Open(done["FILE"])
    entities = [(each["Layer"], each["Text"], each.geometry().GetPoint()) for each in drawing.GetLayer(0)]
    close([place for name, _, place in entities if name.startswith("POINTS")], PLACES[:, [1, 0, 2]], 1e-9)
    assert [
        text.replace("\\U+", "\\u").encode().decode("unicode_escape") for name, text, _ in entities if name == "NAMES"
    ] == names
    assert ("POINTS_NO_HEIGHT" in entities[-2], "'7'" in done["log"].warnings) == (True, True)


def test_site_coordinates_go_before_the_maps(inputs, tmp_path):
    source = inputs["checkdistances"]["INPUT"]
    rows = list(csv.reader(open_text(run("exportpoints", INPUT=source, FILE=tmp_path / "p.csv")["FILE"]).splitlines()))
    close(np.array([row[1:4] for row in rows], float), values(source, "site_n", "site_e", "site_h"), 5e-5)


@pytest.mark.parametrize(
    ("form", "name"),
    [
        ("gsi", "A" * 17),
        ("gsi", "007"),
        ("gsi", "A 1"),
        ("sdr", "A" * 15),
        ("sdr", "Mốc"),
        ("csv", "A,1"),
        ("csv", "=1"),
        ("dxf", "%%d"),
        ("csv", "7"),
    ],
)
def test_what_does_not_fit_is_refused(form, name, tmp_path):
    source = layer(name=[name, "7"], northing=[1, 2], easting=[3, 4])
    refused("exportpoints", f"'{name}'", INPUT=source, FILE=tmp_path / f"p.{form}")
    assert not list(tmp_path.iterdir())


def open_text(path):
    with open(path, encoding="utf-8") as stream:
        return stream.read()
