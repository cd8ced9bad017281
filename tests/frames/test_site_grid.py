import json

import numpy as np
import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsPointXY,
    QgsVectorFileWriter,
)

from site_geodesy.geodesy import proj

import truth
from running import TEMP, close, column, layer, names, opened, refused, report_text, run, values, vertices, where
from structures.test_verticality import CORNERS, tower

SITE_HEIGHT = 135.0


def site(origin=truth.HANOI, turn=37.0, count=14, crs="EPSG:4326"):
    """A 2.6 km site with 250 m of relief. Its design is a transverse Mercator at site height, turned."""
    rng = np.random.default_rng(4)
    plan = rng.uniform(-1300, 1300, (count, 2))
    plan -= plan[:9].mean(axis=0)
    lat, lon = truth.on_ground(origin, plan)
    h = rng.uniform(10, 260, count)
    radius = truth.A * np.sqrt(1 - truth.E2) / (1 - truth.E2 * np.sin(np.radians(origin[0])) ** 2)
    mercator = f"+proj=tmerc +lat_0={origin[0]} +lon_0={origin[1]} +k={1 + SITE_HEIGHT / radius} +ellps=WGS84"
    design = truth.rotate(proj.run_pipeline(mercator, np.column_stack([lon, lat]), False)[:, ::-1], -turn) + [
        5000,
        2000,
    ]
    return layer(np.column_stack([lon, lat]), crs, name=names(count), h_ell=h), np.column_stack(
        [design, h + 28 + 2e-5 * plan[:, 0]]
    )


def design_table(design, count=9):
    return layer(name=names(count), **dict(zip(("northing", "easting", "h_level"), design[:count].T)))


@pytest.mark.parametrize(
    ("origin", "turn", "crs"),
    [
        (truth.HANOI, 37, "EPSG:4326"),
        (truth.HANOI, 45, "EPSG:4756"),
        ((-33.4, -70.6, 0), 215, "EPSG:4326"),
        ((0, 180, 0), 0.5, "EPSG:4326"),
    ],
)
def test_a_hilly_site_lands_on_its_design_by_every_route(origin, turn, crs, tmp_path):
    points, design = site(origin, turn, crs=crs)
    files = {"GRID": tmp_path / "grid.json", "PRJ": tmp_path / "site.prj", "REPORT": TEMP}
    done = run("fitsitegrid", INPUT=points, DESIGN=design_table(design), SITE_HEIGHT=SITE_HEIGHT, VERTICAL=1, **files)
    fitted = values(done["OUTPUT"], "site_n", "site_e", "site_h")
    close(fitted, design, 5e-4)
    close([done["SCALE_PPM"] / 100, done["ROTATION_DEG"]], [0, turn], 1e-3)
    assert not done["log"].warnings

    lon_lat = np.vstack(vertices(points))
    piped = proj.run_pipeline(done["PIPELINE"], np.column_stack([lon_lat, values(points, "h_ell")]), False)
    close(piped[:, [1, 0, 2]], fitted, 1e-5)
    close(
        values(run("applysitegrid", INPUT=points, GRID=files["GRID"])["OUTPUT"], "site_n", "site_e", "site_h"),
        fitted,
        1e-8,
    )

    drawing = layer(design[:, 1::-1])
    drawing.setCrs(QgsCoordinateReferenceSystem.fromWkt(done["SITE_CRS"]))
    QgsVectorFileWriter.writeAsVectorFormatV3(
        drawing, str(tmp_path / "cad.gpkg"), QgsCoordinateTransformContext(), QgsVectorFileWriter.SaveVectorOptions()
    )
    for exported in (
        drawing.crs(),
        opened(tmp_path / "cad.gpkg").crs(),
        QgsCoordinateReferenceSystem.fromWkt(files["PRJ"].read_text()),
    ):
        transform = QgsCoordinateTransform(points.crs(), exported, QgsCoordinateTransformContext())
        close([tuple(transform.transform(QgsPointXY(*point))) for point in lon_lat], fitted[:, 1::-1], 1e-3)


@pytest.mark.parametrize("tangent", [False, True])
def test_the_inverse_returns_the_points(tangent, tmp_path):
    points, design = site()
    done = run(
        "fitsitegrid", INPUT=points, DESIGN=design_table(design), TANGENT_PLANE=tangent, GRID=tmp_path / "g.json"
    )
    fitted = values(done["OUTPUT"], "site_n", "site_e", "site_h")
    back = run("applysitegrid", INPUT=design_table(fitted, 14), GRID=done["GRID"], INVERSE=True)["OUTPUT"]
    geodetic = np.column_stack([np.vstack(vertices(points)), values(points, "h_ell")])
    close(values(back, "lon", "lat", "h_ell") * [1e5, 1e5, 1], geodetic * [1e5, 1e5, 1], 1e-5)
    close(proj.run_pipeline(done["PIPELINE"], geodetic, False)[:, [1, 0, 2]], fitted, 1e-5)
    assert (done["RMS_MM"] > 5) == tangent


def test_one_bad_common_point_is_named(tmp_path):
    points, design = site()
    design[4, :2] += [0.024, -0.032]
    done = run(
        "fitsitegrid",
        INPUT=points,
        DESIGN=design_table(design),
        VERTICAL=1,
        TOLERANCE_MM=5,
        VECTORS=TEMP,
        REPORT=tmp_path / "r.html",
    )
    close(values(done["OUTPUT"], "loo_mm")[4], 40, 0.3)
    assert where(done["OUTPUT"], "outlier") == where(done["OUTPUT"], "status", "fail") == ["P4"]
    assert "Blunders in the common points: P4 (" in report_text(tmp_path / "r.html")
    assert "'P9'" in done["log"].notes
    start, end = (truth.ecef(lat, lon, 0) for lon, lat in vertices(done["VECTORS"])[4])
    north, east, _ = truth.axes(21, 105.8) @ (end - start)
    close(np.degrees(np.arctan2(east, north)), 37 - 53.13, 0.5)


def test_checks_and_points_with_only_a_plan_position_or_a_height():
    points, design = site()
    design[0, :2], design[1, 2] = np.nan, np.nan
    design[2] += [0.01, 0, -0.02]
    output = run("fitsitegrid", INPUT=points, DESIGN=design_table(design), CHECK="P2", VERTICAL=1)["OUTPUT"]
    assert column(output, "role")[:3] == ["control", "control", "check"]
    close(values(output, "dn_mm", "dh_mm")[:3], [[np.nan, 0], [0, np.nan], [10, -20]], 0.3)


def test_a_drawing_gives_its_heights_as_z():
    points, design = site()
    drawing = layer(design[:, [1, 0, 2]], None, name=names(14))
    fitted = run("fitsitegrid", INPUT=points, DESIGN=drawing, VERTICAL=1)["OUTPUT"]
    close(values(run("comparepoints", INPUT=fitted, REFERENCE=drawing)["OUTPUT"], "dp_mm", "du_mm"), 0, 0.5)


def test_a_gross_error_among_three_points_is_not_ok():
    points, design = site()
    design[0, 0] += 0.5
    done = run("fitsitegrid", INPUT=points, DESIGN=design_table(design, 3), REPORT=TEMP)
    assert [*column(done["OUTPUT"], "status")[:3], done["VERDICT"]] == ["unchecked"] * 4
    assert "blunder" in done["log"].warnings


def test_doubtful_fits_are_warned_of():
    points, design = site()
    two = run("fitsitegrid", INPUT=points, DESIGN=design_table(design, 2), REPORT=TEMP)
    assert "no redundancy" in two["log"].warnings
    assert column(two["OUTPUT"], "status")[:2] == ["unchecked"] * 2
    assert "feet" in run("fitsitegrid", INPUT=points, DESIGN=design_table(design / 0.3048))["log"].warnings
    assert (
        "millimetres"
        in run("fitsitegrid", INPUT=points, DESIGN=design_table(design * 1000), FIX_SCALE=True)["log"].warnings
    )
    nearest = np.argsort(np.hypot(*(design - design[0]).T[:2]))[:3]
    huddle = layer(name=[f"P{row}" for row in nearest], northing=design[nearest, 0], easting=design[nearest, 1])
    assert "Far outside" in run("fitsitegrid", INPUT=points, DESIGN=huddle)["log"].warnings


@pytest.mark.parametrize(
    ("make", "options", "words"),
    [
        (lambda design: design_table(design, 1), {}, ["at least 2", "there are 1"]),
        (lambda design: design_table(design[:, [1, 0, 2]]), {}, ["swapped"]),
        (lambda design: design_table(design[[0, 1, 1]], 3), {}, ["'P1', 'P2'", "coincide"]),
        (lambda design: design_table(design, 2), {"VERTICAL": 1}, ["at least 3"]),
        (lambda design: design_table(design), {"CHECK": "P12"}, ["'P12'"]),
        (lambda design: layer(name=["a", "b"], northing=[1, 2], easting=[1, 2]), {}, ["no common points"]),
        (lambda design: layer(name=["P0", "P1"], northing=[1, 2], easting=[1, None]), {}, ["'P1'", "lacks"]),
        (lambda design: layer(name=["P0", "P1"], X=[1, 2], Y=[1, 5]), {}, ["northing, easting"]),
    ],
)
def test_bad_input_is_named(make, options, words):
    points, design = site()
    refused("fitsitegrid", *words, INPUT=points, DESIGN=make(design), **options)


@pytest.fixture
def grid(tmp_path):
    points, design = site()
    run("fitsitegrid", INPUT=points, DESIGN=design_table(design), GRID=tmp_path / "grid.json")
    return tmp_path / "grid.json"


def test_leans_follow_the_axes_of_the_grid(grid):
    output = run("verticality", INPUT=tower(CORNERS + truth.rotate([0.02, 0], 37)), GRID=grid, REPORT=TEMP)["OUTPUT"]
    close(values(output, "dn_mm", "de_mm")[4:], [20, 0], 0.01)


def test_design_points_without_the_inverse_are_pointed_to_it(grid):
    refused("applysitegrid", "tick 'Inverse'", INPUT=design_table(site()[1]), GRID=grid)


def test_a_damaged_grid_is_refused(grid, keangnam):
    grid.write_text(json.dumps({**json.loads(grid.read_text()), "a_b": [0, 0]}))
    refused("applysitegrid", "damaged", INPUT=keangnam, GRID=grid)
    grid.write_text("{")
    refused("applysitegrid", "damaged", INPUT=keangnam, GRID=grid)
