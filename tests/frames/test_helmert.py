import numpy as np
import pytest

from site_geodesy.geodesy import proj

import truth
from running import TEMP, close, column, ecef_layer, layer, names, refused, report_text, run, values, vertices

TRIANGLE = np.array([[0, 0], [1000, 0], [0, 800], [300, 300.0]])


def local(points, **columns):
    return layer(points, None, **{"name": names(len(points)), **columns})


def test_the_textbook_2d_example(shared):
    rows = truth.read_csv(shared / "helmert/textbook_2d.csv")
    source, target = truth.floats(rows, "x", "y"), truth.floats(rows, "E", "N")
    done = run("helmert", INPUT=local(source), TARGET=local(target), CHECK="P3,P4,P5,P6", REPORT=TEMP, VECTORS=TEMP)
    close(done["SCALE"] * truth.rotate([1, 0], done["ROTATION_DEG"]), [-4.51249, -0.25371], 1e-5)
    close([done["TX"], done["TY"]], [1050003.715, 50542.131], 1e-3)
    close(np.vstack(vertices(done["OUTPUT"]))[3:], target[3:], 1e-3)
    close(proj.run_pipeline(done["PIPELINE"], source, False), values(done["OUTPUT"], "easting", "northing"), 1e-5)


def test_the_seven_point_3d_example(shared):
    rows = truth.read_csv(shared / "helmert/seven_points_3d.csv")
    source, target = truth.floats(rows, "X1", "Y1", "Z1"), truth.floats(rows, "X2", "Y2", "Z2")
    done = run(
        "helmert",
        INPUT=layer(source, "EPSG:4978", name=names(7)),
        TARGET=ecef_layer(target, name=names(7)),
        MODEL=3,
        REPORT=TEMP,
        VECTORS=TEMP,
    )
    found = [done[name] for name in ("TX", "TY", "TZ", "SCALE_PPM", "RX_SEC", "RY_SEC", "RZ_SEC")]
    close(found, [641.8804, 68.6553, 416.3982, 5.5825, -0.9985, 0.8937, 0.9931], 1e-4)
    close(done["SIGMA0"], 0.07723, 1e-5)
    close(
        proj.run_pipeline(done["PIPELINE"], source, False), values(done["OUTPUT"], "ecef_x", "ecef_y", "ecef_z"), 1e-5
    )
    close(values(done["OUTPUT"], "h_ell"), truth.geodetic(target)[2], 0.2)


def curved_site():
    """The corners and centre of a 4 km square, on a map projection and shifted as by a change of datum."""
    xy = np.array([[0, 0], [4000, 0], [0, 4000], [4000, 4000], [2000, 2000.0]]) + np.array([505_000, 2_325_000])
    heights = np.array([5, 12, 30, 8, 5.0])
    lon, lat = proj.convert("EPSG:9210", "EPSG:4756", xy).T
    return xy, heights, truth.ecef(lat, lon, heights) + np.array([-192, -39, -111])


@pytest.mark.parametrize("field", ["h_ell", "h_level"])
def test_a_3d_fit_to_a_map_projection_follows_the_earths_curve(field):
    xy, heights, shifted = curved_site()
    target = layer(xy[:4], "EPSG:9210", name=names(4), **{field: heights[:4]})
    done = run("helmert", INPUT=ecef_layer(shifted, name=names(5)), TARGET=target, MODEL=3, VECTORS=TEMP, REPORT=TEMP)
    close(values(done["OUTPUT"], "easting", "northing", "height"), np.column_stack([xy, heights]), 1e-5)
    close(values(done["OUTPUT"], "dp_mm", "du_mm", "loo_mm")[:4], 0, 0.01)
    close([done["TX"], done["TY"], done["TZ"]], [192, 39, 111], 0.01)
    assert ("absorb ζ" in done["log"].warnings) == (field == "h_level")


def test_a_3d_fit_from_a_map_projection_follows_the_earths_curve():
    xy, heights, shifted = curved_site()
    source = layer(xy, "EPSG:9210", name=names(5), h_ell=heights)
    done = run("helmert", INPUT=source, TARGET=ecef_layer(shifted[:4], name=names(4)), MODEL=3)
    close(values(done["OUTPUT"], "ecef_x", "ecef_y", "ecef_z"), shifted, 1e-5)


def test_a_3d_fit_to_a_local_grid_gives_the_curve_that_it_cannot_follow():
    xy, heights, shifted = curved_site()
    done = run("helmert", INPUT=ecef_layer(shifted, name=names(5)), TARGET=local(xy[:4], h_level=heights[:4]), MODEL=3)
    assert "leaves it by 629 mm" in done["log"].warnings  # (2828 m)² / 2R


def test_affine_and_rigid_models():
    sheared = TRIANGLE @ [[1.01, 0.2], [0, 0.98]] + [50, 60]
    done = run("helmert", INPUT=local(TRIANGLE), TARGET=local(sheared[:3]), MODEL=2, REPORT=TEMP)
    close(vertices(done["OUTPUT"])[3][0], sheared[3], 1e-8)
    assert done["SIGMA0"] is None
    rigid = run("helmert", INPUT=local(TRIANGLE), TARGET=local(TRIANGLE[:2] * 1.00001), MODEL=1, TOLERANCE_MM=4)
    close([rigid["SCALE"], *values(rigid["OUTPUT"], "de_mm")[:2], rigid["FAILED"]], [1, -5, 5, 2], 1e-6)


def test_a_layer_in_feet_is_converted_and_its_pipeline_takes_feet():
    feet = TRIANGLE * 3937 / 1200 + 1e6
    done = run("helmert", INPUT=layer(feet, "EPSG:2263", name=names(4)), TARGET=local(TRIANGLE))
    close(done["SCALE"], 1, 1e-10)
    close(proj.run_pipeline(done["PIPELINE"], feet, False), TRIANGLE, 1e-5)


@pytest.mark.parametrize(
    ("source", "target", "model", "word"),
    [
        (TRIANGLE, TRIANGLE[:, ::-1], 1, "swapped"),
        ([[0, 0], [5, 5], [9, 9]], [[0, 0], [5, 5], [9, 9]], 2, "on a line"),
        ([[0, 0, 0], [5, 5, 5], [9, 9, 9]], [[0, 0, 0], [5, 5, 5], [9, 9, 9]], 3, "on a line"),
        (TRIANGLE, TRIANGLE, 3, "needs a height"),
    ],
)
def test_bad_input_is_named(source, target, model, word):
    refused("helmert", word, INPUT=local(source), TARGET=local(target), MODEL=model)


def test_a_swap_that_cannot_be_seen_is_warned_of():
    flat = np.column_stack([TRIANGLE, np.full(4, 10)])
    assert "swapped" in run("helmert", INPUT=local(flat), TARGET=local(flat[:, [1, 0, 2]]), MODEL=3)["log"].warnings
    assert "swapped" in run("helmert", INPUT=local(TRIANGLE), TARGET=local(TRIANGLE[:2]), MODEL=1)["log"].warnings


def test_tables_without_geometry_serve_as_plane_points():
    table = layer(name=names(4), northing=TRIANGLE[:, 1] + 0.002, easting=TRIANGLE[:, 0])
    close(run("helmert", INPUT=local(TRIANGLE), TARGET=table)["TY"], 0.002, 1e-9)
    close(run("comparepoints", INPUT=table, REFERENCE=local(TRIANGLE), VECTORS=TEMP)["RMS_MM"], 2, 1e-6)


def test_degrees_are_not_plane_coordinates():
    source = layer(TRIANGLE / 1e5, name=names(4))
    refused("helmert", "plane coordinates", INPUT=source, TARGET=local(TRIANGLE))
    refused("checkdistances", "site grid", INPUT=source, DISTANCES=layer(from_pt=["P0"], to_pt=["P1"], distance=[1]))


def test_distances_are_judged_by_the_edm_or_the_ratio(tmp_path):
    points = layer(TRIANGLE / 1e5, name=names(4), site_e=TRIANGLE[:, 0], site_n=TRIANGLE[:, 1])
    sides = layer(From=["P0"] * 4, To=["p1"] * 4, distance=[1000.004, 999.990, 1000.020, None])
    done = run("checkdistances", INPUT=points, DISTANCES=sides, SIGMA_MM=0, REPORT=tmp_path / "r.html")
    close(values(done["OUTPUT"], "computed", "ds_mm")[:3], [[1000, 4], [1000, -10], [1000, 20]], 1e-6)
    close(values(done["OUTPUT"], "ratio")[0], 250_001, 1)
    assert column(done["OUTPUT"], "status") == ["ok", "warn", "fail", "unchecked"]
    assert "P0–p1 (20.0 mm)" in report_text(tmp_path / "r.html")
    assert run("checkdistances", INPUT=points, DISTANCES=sides, MIN_RATIO=200_000)["FAILED"] == 2
    refused("checkdistances", "'P7'", INPUT=points, DISTANCES=layer(from_pt=["P0"], to_pt=["P7"], distance=[1]))


def test_points_are_compared_as_known_minus_computed():
    local_points = np.column_stack([TRIANGLE / 10, np.zeros(4)])
    points = ecef_layer(truth.place(truth.HANOI, local_points), name=names(4))
    known = layer(truth.place(truth.HANOI, local_points[:3] + [0.003, -0.004, 0.012]), "EPSG:4978", name=names(3))
    done = run("comparepoints", INPUT=points, REFERENCE=known, TOLERANCE_MM=10, VECTORS=TEMP, REPORT=TEMP)
    close(values(done["OUTPUT"], "dn_mm", "de_mm", "du_mm")[:3], [3, -4, 12], 0.002)
    assert column(done["OUTPUT"], "status") == ["fail"] * 3 + ["unchecked"]
    close(done["RMS_MM"], 5, 0.002)


def test_site_coordinates_are_compared_with_a_design_table():
    points = layer(TRIANGLE / 1e5, name=names(4), site_e=TRIANGLE[:, 0], site_n=TRIANGLE[:, 1], site_h=[5] * 4)
    design = layer(name=names(4), northing=TRIANGLE[:, 1] + 0.002, easting=TRIANGLE[:, 0], h_level=[4.999] * 4)
    output = run("comparepoints", INPUT=points, REFERENCE=design, VECTORS=TEMP)["OUTPUT"]
    close(values(output, "dn_mm", "de_mm", "du_mm"), [2, 0, -1], 1e-6)


def test_points_on_two_datums_are_compared_in_3d():
    known = run("importpoints", FILE=truth.DATA / "typed/vn2000_x_north.csv", CRS="EPSG:5897")["OUTPUT"]
    known = layer(np.vstack(vertices(known)), "EPSG:5897", name=names(12), h_ell=values(known, "h_ell"))
    done = run("comparepoints", INPUT=ecef_layer(truth.keangnam_ecef(), name=names(12)), REFERENCE=known)
    close(values(done["OUTPUT"], "dp_mm", "du_mm"), 0, 1)
    assert "transformed in 3D" in done["log"].warnings
