import json

import numpy as np
import pytest
from osgeo import gdal

from site_geodesy.geodesy import proj

import truth
from running import TEMP, close, column, layer, names, refused, report_text, run, values, vertices, where

XI, ETA = 8.0, -5.0
SQUARE = np.array([[-500, -500], [-500, 500], [500, 500], [500, -500.0]])


def true_zeta(plan):
    return -28 - np.asarray(plan) @ [XI, ETA] * truth.SECOND


def survey(plan, error=0.0, origin=truth.HANOI, **columns):
    lat, lon = truth.on_ground(origin, plan)
    h_ell = 20 + np.arange(len(plan)) % 7
    given = {"name": names(len(plan)), "h_ell": h_ell, "h_level": h_ell - true_zeta(plan) - error, **columns}
    return layer(np.column_stack([lon, lat]), **given)


def noisy_site(seed=0, count=25):
    rng = np.random.default_rng(seed)
    return rng.uniform(-800, 800, (count, 2)), rng.normal(0, 0.002, count)


def raster(path, grid, west, north, cell, no_data=None):
    made = gdal.GetDriverByName("GTiff").Create(str(path), *grid.shape[::-1], 1, gdal.GDT_Float64)
    made.SetGeoTransform((west, cell, 0, north, 0, -cell))
    made.SetProjection(proj.wgs84().wkt)
    made.GetRasterBand(1).WriteRaster(0, 0, *grid.shape[::-1], grid.astype(float).tobytes())
    if no_data is not None:
        made.GetRasterBand(1).SetNoDataValue(no_data)
    return path


def test_one_blunder_is_flagged_and_left_out_only_on_request(tmp_path):
    plan, error = noisy_site()
    error[7] += 0.05
    kept = run("fitzeta", INPUT=survey(plan, error), TOLERANCE_MM=8, REPORT=tmp_path / "r.html")
    dropped = run("fitzeta", INPUT=survey(plan, error), DROP_OUTLIERS=True)
    for done in (kept, dropped):
        assert where(done["OUTPUT"], "outlier") == where(done["OUTPUT"], "status", "fail") == ["P7"]
        close(values(done["OUTPUT"], "loo_mm")[7], 1000 * error[7], 2)
    assert kept["RMS_MM"] > 8 > 2.5 > dropped["RMS_MM"]
    assert "Blunders in the control: P7" in report_text(tmp_path / "r.html")


@pytest.mark.parametrize("origin", [truth.HANOI, (-16.8, 180.0, 0)])
def test_roles_signs_and_new_heights(origin):
    plan = np.vstack([SQUARE, [[0, 100], [100, 0], [900, 0]]])
    error = np.array([0, 0, 0, 0, 0.012, np.nan, np.nan])
    done = run("fitzeta", INPUT=survey(plan, error, origin), CHECK="P4", TOLERANCE_MM=10, GLOBAL_GEOID=2)
    output = done["OUTPUT"]
    assert column(output, "role") == ["control"] * 4 + ["check", "new", "new"]
    assert column(output, "status") == ["ok"] * 4 + ["fail", "unchecked", "warn"]
    assert (where(output, "outside"), done["METHOD_USED"], done["FAILED"]) == (["P6"], "plane", 1)
    close([values(output, "dz_mm")[4], done["CHECK_RMS_MM"]], 12, 0.01)
    close(values(output, "h_fit"), values(output, "h_ell") - true_zeta(plan), 1e-5)


def test_check_points_never_influence_the_fit():
    plan, error = noisy_site(1)
    marks = ["check" if index % 4 == 0 else "" for index in range(25)]
    spoiled = error + 0.3 * (np.arange(25) % 4 == 0)
    first, second = (
        run("fitzeta", INPUT=survey(plan, each, use=marks), CHECK_FIELD="use") for each in (error, spoiled)
    )
    close(values(first["OUTPUT"], "zeta_fit", "sd_mm"), values(second["OUTPUT"], "zeta_fit", "sd_mm"), 0)


def test_a_stale_zeta_does_not_make_a_point_control():
    done = run("fitzeta", INPUT=survey(SQUARE, np.array([0, 0, 0, np.nan]), zeta=[*true_zeta(SQUARE[:3]), -27]))
    assert (column(done["OUTPUT"], "role")[3], "'P3'" in done["log"].warnings) == ("new", True)


def test_weights_pull_the_plane():
    source = survey(SQUARE, np.array([0.01, 0, 0, 0]), w=[1e6, 1, 1, 1])
    close(values(run("fitzeta", INPUT=source, METHOD=1)["OUTPUT"], "dz_mm"), [2.5, -2.5, 2.5, -2.5], 0.01)
    close(
        values(run("fitzeta", INPUT=source, WEIGHT_FIELD="w", METHOD=1)["OUTPUT"], "dz_mm"),
        np.array([0, -10, 10, -10]) / 3,
        0.01,
    )


@pytest.mark.parametrize(("triangles", "expected_mm"), [(["P0 P1 P2", "P0 P2 P3"], 5), (["P0 P1 P3", "P1 P2 P3"], 0)])
def test_named_triangles_choose_the_diagonal(triangles, expected_mm, tmp_path):
    source = survey(np.vstack([SQUARE, [0, 0]]), np.array([0.01, 0, 0, 0, np.nan]))
    table = layer(**dict(zip(("p1", "p2", "p3"), zip(*map(str.split, triangles)))))
    done = run("fitzeta", INPUT=source, METHOD=4, TRIANGLE_TABLE=table, TRIANGLES=TEMP, MODEL=tmp_path / "m.json")
    for output in (done["OUTPUT"], run("applyzeta", INPUT=source, MODEL=done["MODEL"])["OUTPUT"]):
        close(1000 * (values(output, "zeta_fit")[4] + 28), expected_mm, 0.01)
    assert column(done["TRIANGLES"], "p3") == [triangle[-2:] for triangle in triangles]


@pytest.mark.parametrize("method", range(6))
def test_a_saved_model_and_the_grid_in_proj_give_the_same_heights(method, tmp_path):
    plan, error = noisy_site(2, 30)
    source = survey(plan, np.where(np.arange(30) < 25, error, np.nan))
    outputs = {"MODEL": tmp_path / "m.json", "SURFACE": tmp_path / "z.tif", "REPORT": TEMP}
    fitted = run("fitzeta", INPUT=source, METHOD=method, **outputs)["OUTPUT"]
    applied = run("applyzeta", INPUT=source, MODEL=outputs["MODEL"])["OUTPUT"]
    close(values(applied, "h_fit", "sd_mm", "outside"), values(fitted, "h_fit", "sd_mm", "outside"), 1e-7)
    inside = (values(fitted, "outside") == 0) & (np.arange(30) >= 25)
    points = np.column_stack([np.vstack(vertices(source)), values(source, "h_ell")])[inside]
    shifted = proj.run_pipeline(f"+proj=vgridshift +grids={outputs['SURFACE']} +multiplier=-1", points, False)
    close(shifted[:, 2], values(fitted, "h_fit")[inside], 5e-5)


def test_contours_lie_at_their_height_and_the_extent_is_honoured(tmp_path):
    extent = "105.79,105.81,20.99,21.01 [EPSG:4326]"
    run_with = {"CONTOURS": TEMP, "SURFACE": tmp_path / "z.tif", "EXTENT": extent, "CELL_SIZE": 20, "METHOD": 1}
    contours = run("fitzeta", INPUT=survey(SQUARE), **run_with)["CONTOURS"]
    assert contours.featureCount() >= 8
    for zeta, line in zip(values(contours, "zeta"), vertices(contours)):
        for lon, lat in line[[0, len(line) // 2, -1]]:
            plan = truth.axes(21, 105.8) @ (truth.ecef(lat, lon, 20) - truth.ecef(*truth.HANOI))
            close(true_zeta(plan[:2]), zeta, 1e-4)
    grid = gdal.Open(str(tmp_path / "z.tif"))
    assert (grid.RasterXSize, grid.RasterYSize, grid.RasterCount) == (104, 111, 2)  # 2,079 m by 2,214 m


def test_a_geoid_is_removed_and_restored_and_travels_with_the_model(tmp_path):
    plan, _ = noisy_site(3)
    lon = truth.on_ground(truth.HANOI, plan)[1]
    ridge = 10 * np.abs(lon - 105.8)
    geoid = raster(
        tmp_path / "g.tif", np.tile(10 * np.abs(np.linspace(-0.02, 0.02, 41)), (41, 1)), 105.7795, 21.0205, 0.001
    )
    source = survey(plan, ridge)
    done = run("fitzeta", INPUT=source, GEOID=geoid, METHOD=1, MODEL=tmp_path / "m.json", SURFACE=TEMP)
    assert done["LOO_RMS_MM"] < 0.01 < 10 < run("fitzeta", INPUT=source, METHOD=1)["LOO_RMS_MM"]
    geoid.unlink()
    close(
        values(run("applyzeta", INPUT=source, MODEL=done["MODEL"])["OUTPUT"], "zeta_fit"), true_zeta(plan) + ridge, 1e-5
    )


@pytest.mark.parametrize(("west", "fill"), [(10.0, 1.0), (105.7, -9.0)])
def test_a_geoid_must_have_data_at_the_site(west, fill, tmp_path):
    geoid = raster(tmp_path / "g.tif", np.full((20, 20), fill), west, 21.1, 0.01, no_data=-9)
    refused("fitzeta", "g.tif", "does not cover", "'P0'", INPUT=survey(SQUARE), GEOID=geoid)


def test_points_on_another_datum_are_transformed_in_3d_or_refused(keangnam, tmp_path):
    model = run("fitzeta", INPUT=survey(5 * SQUARE), MODEL=tmp_path / "m.json")["MODEL"]
    vn2000 = run("importpoints", FILE=truth.DATA / "typed/vn2000_x_north.csv", CRS="EPSG:5897")["OUTPUT"]
    done = run("applyzeta", INPUT=vn2000, MODEL=model)
    close(
        values(done["OUTPUT"], "h_fit"), values(run("applyzeta", INPUT=keangnam, MODEL=model)["OUTPUT"], "h_fit"), 0.001
    )
    assert "transformed in 3D" in done["log"].warnings
    refused("applyzeta", "No 3D transformation", INPUT=layer([[105.8, 21, 5]], "EPSG:4024"), MODEL=model)


@pytest.mark.parametrize(
    ("change", "word"),
    [
        ({"version": 3}, "newer"),
        ({"format": "other"}, "'other'"),
        ({"values": [1, None, 2, 3]}, "damaged"),
        ({"weights": [1]}, "damaged"),
        ({"method": "spline"}, "damaged"),
        ({"datum": {"wkt": "?"}}, "damaged"),
        ({"lat_lon": [[21, 105.8]] * 4}, "damaged"),
    ],
)
def test_a_damaged_or_newer_model_is_refused(change, word, tmp_path):
    path = tmp_path / "m.json"
    run("fitzeta", INPUT=survey(SQUARE), METHOD=1, MODEL=path)
    path.write_text(json.dumps({**json.loads(path.read_text(encoding="utf-8")), **change}))
    refused("applyzeta", word, "m.json", INPUT=survey(SQUARE), MODEL=path)


@pytest.mark.parametrize(
    ("make", "options", "words"),
    [
        (lambda: survey(SQUARE[:2]), {"GLOBAL_GEOID": 2}, ["At least 3"]),
        (lambda: survey(SQUARE), {"METHOD": 2}, ["at least 6", "there are 4"]),
        (lambda: survey([[0, 0], [100, 100], [300, 300], [400, 400]]), {"GLOBAL_GEOID": 2}, ["on a line"]),
        (lambda: survey(truth.rotate([500, 0], np.arange(8) * 45.0)), {"METHOD": 2}, ["undetermined"]),
        (lambda: survey(SQUARE[[0, 1, 2, 2]], np.array([0, 0, 0, 0.02])), {}, ["'P2', 'P3'", "20.0 mm"]),
        (lambda: survey(SQUARE, h_ell=[1, 2, None, 3]), {}, ["no ellipsoidal height", "'P2'"]),
        (lambda: survey(SQUARE), {"CHECK": "P9"}, ["'P9'"]),
        (lambda: survey(SQUARE, w=[1, 0, 1, 1]), {"WEIGHT_FIELD": "w"}, ["'P1'", "above zero"]),
        (lambda: survey(SQUARE), {"SURFACE": TEMP, "CELL_SIZE": 0.05}, ["million cells"]),
        (lambda: survey(noisy_site(0, 5001)[0] * 50), {"METHOD": 5}, ["at most 5000"]),
    ],
)
def test_bad_input_is_named(make, options, words):
    refused("fitzeta", *words, INPUT=make(), **options)


def test_heights_from_a_benchmark(tmp_path):
    source = survey(np.vstack([SQUARE, SQUARE[0]]), np.array([0, 0, 0, 0, np.nan]))
    model = run("fitzeta", INPUT=source, METHOD=1, MODEL=tmp_path / "m.json")["MODEL"]
    plain = run("transferheights", INPUT=source, BENCHMARK="P0", BENCHMARK_HEIGHT=0)
    close(values(plain["OUTPUT"], "h_fit", "sd_mm")[[0, 4, 1]], [[0, 0], [4, 4.243], [1, 48.67]], 0.01)
    assert "taken as constant" in plain["log"].warnings
    modelled = run("transferheights", INPUT=source, BENCHMARK="P0", BENCHMARK_HEIGHT=7, MODEL=model)["OUTPUT"]
    close(values(modelled, "h_fit")[:4], 7 + np.arange(4) - true_zeta(SQUARE) + true_zeta(SQUARE[0]), 1e-5)


def test_the_deflection_has_the_right_signs():
    done = run("deflection", INPUT=survey(*noisy_site()), RISE=161, REPORT=TEMP)
    close([done["XI"], done["ETA"]], [XI, ETA], 3 * max(done["XI_SD"], done["ETA_SD"]))
    close([done["DRIFT_N_MM"], done["DRIFT_E_MM"], done["AZIMUTH"] / 10], [6.24, -3.90, 32.8], 0.4)
    assert (done["USABLE"], done["XI_SD"] < 0.3) == (1, True)


def test_three_close_points_are_too_uncertain():
    done = run("deflection", INPUT=survey([[0, 0], [100, 0], [0, 100]]))
    close([done["XI"], done["ETA"], done["XI_SD"]], [XI, ETA, 0.002 * np.sqrt(2) / 100 / truth.SECOND], 0.01)
    assert "too uncertain" in done["log"].warnings
