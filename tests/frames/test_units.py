"""Feet and gons are converted or refused, and the log says which."""

import numpy as np
import pytest

from running import close, layer, names, refused, run, values
from setting_out.test_setting_out import SITE, STATION, control_table

FOOT = 1200 / 3937
PLAN = np.array([[60_000, 300_000], [60_100, 300_000], [60_000, 300_200.0]])  # north and east, in metres


def in_feet(**columns):
    return layer(PLAN[:, ::-1] / FOOT, "EPSG:2263", name=names(3), **columns)


@pytest.mark.parametrize(
    ("north", "east", "unit"),
    [
        ("Northing", "Easting", FOOT),
        ("northing", "easting", FOOT),
        ("Northing (ft)", "Easting (ft)", FOOT),
        ("northing", "easting", 1),
        ("NORTHING", "EASTING", 1),
    ],
)
def test_coordinate_fields_on_a_crs_in_feet(north, east, unit):
    design = in_feet(**{north: PLAN[:, 0] / unit, east: PLAN[:, 1] / unit})
    done = run("stakeout", DESIGN=design, STATION_N=60_000, STATION_E=300_000, ORIENTATION_DEG=0)
    close(values(done["OUTPUT"], "distance"), [0, 100, 200], 1e-6)
    assert "differ" not in done["log"].warnings
    assert (f"'{north}' of layer 'survey' was read in units of 0.3048006 m" in done["log"].notes) == (unit != 1)


@pytest.mark.parametrize("field", ["site_h", "h_fit"])
def test_the_plugins_own_fields_stay_metres(field):
    points = in_feet(site_n=PLAN[:, 0] / 10, site_e=PLAN[:, 1] / 10, **{field: [5] * 3})
    design = layer(name=names(3), northing=PLAN[:, 0] / 10, easting=PLAN[:, 1] / 10, h_level=[5] * 3)
    close(values(run("comparepoints", INPUT=points, REFERENCE=design)["OUTPUT"], "dp_mm", "du_mm"), 0, 1e-6)


def test_a_benchmarks_elevation_follows_its_crs():
    sections = layer(from_pt=["P0", "A"], to_pt=["A", "P0"], dh=[1.0, -1.0], length_km=[1, 1])
    output = run("adjustlevelling", OBSERVATIONS=sections, CONTROL=in_feet(Elevation=[100, None, None]))["OUTPUT"]
    close(values(output, "h_level"), [100 * FOOT + 1, 100 * FOOT], 1e-9)


@pytest.mark.parametrize(("title", "circle"), [("Hz (gon)", 400), ("Hz_grad", 400), ("Direction [rad]", 2 * np.pi)])
def test_directions_in_the_unit_of_their_title(title, circle):
    north, east = (SITE - STATION).T
    sights = layer(name=list("ABCD"), **{title: (np.arctan2(east, north) / (2 * np.pi) - 0.25) % 1 * circle})
    done = run("freestation", CONTROL=control_table(), OBSERVATIONS=sights)
    close([done["STATION_N"], done["STATION_E"], done["ORIENTATION_DEG"]], [*STATION, 90], 1e-6)
    assert "to degrees" in done["log"].notes


def test_latitudes_in_gons(tmp_path):
    (tmp_path / "a.csv").write_text("name,B (gon),L (gon),h_ell\nA,23.5,117.5,5\n")
    done = run("importpoints", FILE=tmp_path / "a.csv", COLUMNS="name,lat,lon,h_ell")
    close(values(done["OUTPUT"], "lat", "lon"), [21.15, 105.75], 1e-12)


def test_trimble_distances_in_feet_are_refused(inputs, tmp_path):
    text = inputs["importbaselines"]["FILE"].read_text()
    (tmp_path / "a.asc").write_text(text.replace("[General]\n", "[General]\nDistanceUnits=US survey feet\n"))
    refused("importbaselines", "Line 2", "metres", FILE=tmp_path / "a.asc")
