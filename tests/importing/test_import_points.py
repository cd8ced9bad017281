import pytest

import truth
from running import close, column, refused, run, values, vertices

TYPED = truth.DATA / "typed"
KEANGNAM = truth.read_csv(truth.SAMPLES / "keangnam.csv")


@pytest.mark.parametrize(
    ("file", "options"),
    [
        *(
            (name, {})
            for name in ("excel_vi.csv", "adjustment_report.txt", "dms_cp1258.txt", "tcvn3.csv", "merged_cells.xlsx")
        ),
        ("packed_angles.csv", {"ANGLES": 2}),
    ],
)
def test_the_same_survey_however_it_was_saved(file, options):
    done = run("importpoints", FILE=TYPED / file, **options)
    output = done["OUTPUT"]
    assert column(output, "name") == [row["name"] for row in KEANGNAM]
    assert column(output, "epoch") == [row["epoch"] for row in KEANGNAM]
    close(values(output, "ecef_x", "ecef_y", "ecef_z"), truth.keangnam_ecef(), 2e-4)
    close(truth.ecef(*values(output, "lat", "lon", "h_ell").T), truth.keangnam_ecef(), 2e-4)
    assert output.crs().authid() == "EPSG:4326"
    assert not done["log"].warnings


def test_x_is_north_where_only_that_lies_in_the_zone():
    done = run("importpoints", FILE=TYPED / "vn2000_x_north.csv", CRS="EPSG:5897")
    close(vertices(done["OUTPUT"])[0][0], [581271.3293, 2325197.1371], 0)
    close(values(done["OUTPUT"], "northing", "h_ell")[0], [2325197.1371, 141.9123], 0)
    assert "X is the northing" in done["log"].notes


@pytest.mark.parametrize("file", ["", "local.gpkg"])
def test_plane_coordinates_without_a_crs_are_a_local_grid(file, tmp_path):
    target = tmp_path / file if file else "memory:"
    output = run("importpoints", FILE=TYPED / "vn2000_x_north.csv", LAYOUT=3, OUTPUT=target)["OUTPUT"]
    refused("topocentric", "no CRS", INPUT=output)
    close(vertices(output)[0][0], [581271.3293, 2325197.1371], 0)


def test_two_heights_need_a_choice():
    refused("importpoints", "H and h", "HEIGHTS", FILE=TYPED / "two_heights.csv")
    close(values(run("importpoints", FILE=TYPED / "two_heights.csv", HEIGHTS=1)["OUTPUT"], "zeta"), -28, 1e-9)
    close(values(run("importpoints", FILE=TYPED / "two_heights.csv", HEIGHTS=2)["OUTPUT"], "zeta"), 28, 1e-9)


def test_a_typing_error_is_quoted():
    refused("importpoints", "57319G5.9369", "line 6", "'Y'", FILE=TYPED / "typo.csv")


def test_a_crs_in_feet(tmp_path):
    (tmp_path / "ny.csv").write_text("name,northing,easting,h_ell\nA,200000.0,1000000.0,100.0\n")
    done = run("importpoints", FILE=tmp_path / "ny.csv", CRS="EPSG:2263")
    close(vertices(done["OUTPUT"])[0][0], [1e6, 2e5], 1e-6)
    close(values(done["OUTPUT"], "northing", "h_ell"), [2e5 * 1200 / 3937, 100 * 1200 / 3937], 1e-6)
    assert "feet" in done["log"].warnings


def test_fractions_of_a_second_survive_a_geopackage(tmp_path):
    (tmp_path / "log.csv").write_text("lat,lon,h_ell,time\n21.7,105.7,10,2024-01-15 08:30:00.1\n")
    output = run("importpoints", FILE=tmp_path / "log.csv", OUTPUT=tmp_path / "log.gpkg")["OUTPUT"]
    assert column(output, "time") == ["2024-01-15T08:30:00.100Z"]


def test_norway(shared):
    output = run("importpoints", FILE=shared / "heights/norway.txt")["OUTPUT"]
    assert output.featureCount() == 2329
    assert "Æ04T0002" in column(output, "name")
    close(values(output, "h_ell", "h_level", "zeta")[0], [318.507, 272.38523126005, 46.12176873995], 1e-9)
