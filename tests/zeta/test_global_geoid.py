"""EGM2008 and the terrain, on constructed truths. scipy's spline stands for the geoid between its nodes."""

import shutil
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal
from pyproj import Transformer
from qgis.core import QgsApplication
from scipy.interpolate import RectBivariateSpline

from site_geodesy.formats.zeta.egm2008 import SHIPPED

import truth
from running import TEMP, close, column, layer, names, refused, report_text, run, values, where
from zeta.test_heights import noisy_site, raster, survey

SA_PA = (22.335, 103.84, 0.0)
OSLO = (59.9, 10.7, 0.0)


def band(path, number=1):
    grid = gdal.Open(str(path))
    cells = grid.GetRasterBand(number).ReadRaster(buf_type=gdal.GDT_Float64)
    return np.frombuffer(cells).reshape(grid.RasterYSize, -1), grid.GetGeoTransform()


def egm(lat, lon, path=SHIPPED):
    nodes, (west, across, _, north, _, down) = band(path)
    spline = RectBivariateSpline(*map(np.arange, nodes.shape), nodes)
    return spline.ev((np.asarray(lat) - north) / down - 0.5, (np.asarray(lon) - west) / across - 0.5)


def hills(plan, levelled, error=0.0):
    """Points at 1,500 m whose ζ is EGM2008's and 0.9 m. The first few are levelled."""
    lat, lon = truth.on_ground(SA_PA, plan)
    h_level = np.where(np.arange(len(plan)) < levelled, 1500.0 - error, np.nan)
    return np.column_stack([lon, lat, 1500.9 + egm(lat, lon)]), {"name": names(len(plan)), "h_level": h_level}


def hill_layer(plan, levelled, error=0.0):
    places, columns = hills(plan, levelled, error)
    return layer(places, **columns)


def spread(count, seed=0):
    return np.random.default_rng(seed).uniform(-7000, 7000, (count, 2))


def test_vietnam_needs_no_download_and_the_report_shows_the_gain(tmp_path):
    source = hill_layer(spread(30), 8)
    done, bare = run("fitzeta", INPUT=source, REPORT=tmp_path / "r.html"), run("fitzeta", INPUT=source, GLOBAL_GEOID=2)
    assert (done["GEOID_USED"], bare["GEOID_USED"]) == ("EGM2008", "")
    close(values(done["OUTPUT"], "h_fit"), 1500, 0.003)
    assert np.abs(values(bare["OUTPUT"], "h_fit") - 1500).max() > 0.03
    assert "EGM2008" in report_text(done["REPORT"])


@pytest.mark.parametrize("heights_are_wgs84", [False, True])
@pytest.mark.parametrize("levelled", [1, 8])
def test_it_is_right_on_vn2000(heights_are_wgs84, levelled):
    places, columns = hills(spread(30), levelled)
    shift = (
        "+proj=pipeline +step +proj=cart +ellps=WGS84 +step +inv +proj=helmert +x=-191.90441429 +y=-39.30318279 "
        "+z=-111.45032835 +rx=-0.00928836 +ry=0.01975479 +rz=-0.00427372 +s=0.252906278 "
        "+convention=coordinate_frame +step +inv +proj=cart +ellps=WGS84"
    )
    moved = np.column_stack(Transformer.from_pipeline(shift).transform(*places.T))
    assert (moved[:, 2] - places[:, 2] > 15).all()
    if heights_are_wgs84:
        moved[:, 2] = places[:, 2]
    done = run("fitzeta", INPUT=layer(moved, "EPSG:4756", **columns))
    close(values(done["OUTPUT"], "h_fit"), 1500, 0.004)


@pytest.mark.parametrize("control", [[[0, 0]], [[0, 0], [900, 400]], [[0, 0], [900, 400], [1800, 800], [2700, 1200]]])
def test_one_benchmark_or_a_line_is_enough_on_a_geoid(control):
    outputs = dict.fromkeys(("REPORT", "SURFACE", "CONTOURS", "TRIANGLES", "MODEL", "ERRORS"), TEMP)
    source = hill_layer(np.vstack([control, [[-200, 300], [-5000, 6000]]]), len(control))
    done = run("fitzeta", INPUT=source, **outputs)
    near, far = values(done["OUTPUT"], "sd_mm")[-2:]
    assert (done["VERDICT"], 2 < near < far / 2) == ("unchecked", True)
    close(values(done["OUTPUT"], "h_fit"), 1500, 0.004)
    again = run("applyzeta", INPUT=source, MODEL=done["MODEL"])["OUTPUT"]
    close(values(again, "h_fit", "sd_mm"), values(done["OUTPUT"], "h_fit", "sd_mm"), 1e-6)


def test_the_control_can_speak_against_it_and_the_user_can_insist():
    source = survey(spread(25), np.random.default_rng(0).normal(0, 0.002, 25), SA_PA)
    chosen = run("fitzeta", INPUT=source)
    assert (chosen["GEOID_USED"], "clearly better without" in chosen["log"].notes) == ("", True)
    assert run("fitzeta", INPUT=source, GLOBAL_GEOID=1)["GEOID_USED"] == "EGM2008"
    assert run("fitzeta", INPUT=hill_layer(spread(9), 9), METHOD=1)["GEOID_USED"] == ""


def test_elsewhere_it_comes_from_proj_or_the_log_says_where_to_get_it():
    source = survey(*noisy_site(), OSLO)
    assert "us_nga_egm08_25.tif" in run("fitzeta", INPUT=source)["log"].notes
    refused("fitzeta", "us_nga_egm08_25.tif", "proj-data", INPUT=source, GLOBAL_GEOID=1)
    folder = Path(QgsApplication.qgisSettingsDirPath(), "proj")
    folder.mkdir(exist_ok=True)
    try:
        raster(folder / "us_nga_egm08_25.tif", np.full((48, 48), 39.0), 10, 61, 1 / 24)
        assert run("fitzeta", INPUT=source, GLOBAL_GEOID=1)["GEOID_USED"] == "EGM2008"
    finally:
        shutil.rmtree(folder)


def test_a_geoid_is_interpolated_as_a_cubic(tmp_path):
    def bowl(lat, lon):
        return 20 * (lat - 22.3) ** 2 - 10 * (lon - 103.8) * (lat - 22.3)

    geoid = raster(tmp_path / "g.tif", bowl(*np.mgrid[22.975:22:-0.05, 103.025:105:0.05]), 103, 23, 0.05)
    lat, lon = truth.on_ground(SA_PA, spread(20))
    source = layer(np.column_stack([lon, lat, bowl(lat, lon)]), h_level=[0] + [np.nan] * 19)
    close(values(run("fitzeta", INPUT=source, GEOID=geoid)["OUTPUT"], "h_fit"), 0, 1e-5)  # bilinear misses by 12 mm


def test_transferred_heights_follow_it_on_request():
    job = {"INPUT": hill_layer(spread(10), 0), "BENCHMARK": "P0", "BENCHMARK_HEIGHT": 1500}
    modelled, plain = (run("transferheights", **job, **more)["OUTPUT"] for more in ({"GLOBAL_GEOID": 0}, {}))
    close(values(modelled, "h_fit"), 1500, 0.004)
    assert np.abs(values(plain, "h_fit") - 1500).max() > 0.1
    assert (values(modelled, "sd_mm")[1:] < values(plain, "sd_mm")[1:] / 3).all()


def test_the_deflection_stands_beside_that_of_the_geoid():
    north, south, east, west = egm(*truth.on_ground(SA_PA, [[400, 0], [-400, 0], [0, 400], [0, -400]]))
    done = run("deflection", INPUT=hill_layer(truth.rotate([500, 0], np.arange(7) * 360 / 7), 7), REPORT=TEMP)
    expected = np.array([south - north, west - east]) / 800 / truth.SECOND
    close([[done["XI_EGM"], done["ETA_EGM"]], [done["XI"], done["ETA"]]], expected, 0.3)
    assert "EGM2008" in report_text(done["REPORT"])


WAVE = 0.06  # degrees of latitude


def ridges(lat):
    return 400 * np.cos(2 * np.pi * (lat - 22) / WAVE)


def dem(path, edit=lambda heights: heights, **options):
    lat = np.mgrid[22.7:22:-0.002, 103.5:104.2:0.002][0] - 0.001
    return raster(path, edit(1500 + ridges(lat)), 103.5, 22.7, 0.002, **options)


def ridge_layer():
    """A sheet of rock of wavenumber k raises ζ by 2πGρ/γ · H / k."""
    plan = spread(40)
    effect = 6.674e-11 * 2670 / 9.8 * WAVE * 110_740 * ridges(truth.on_ground(SA_PA, plan)[0])
    places, columns = hills(plan, 10)
    return layer(places + np.outer(effect, [0, 0, 1]), **columns)


def test_the_terrain_adds_what_the_geoid_lacks_and_travels_with_the_model(tmp_path):
    source, terrain = ridge_layer(), dem(tmp_path / "dem.tif")
    done = run("fitzeta", INPUT=source, DEM=terrain, MODEL=tmp_path / "m.json", REPORT=TEMP)
    close(values(done["OUTPUT"], "h_fit"), 1500, 0.005)
    assert np.abs(values(run("fitzeta", INPUT=source)["OUTPUT"], "h_fit") - 1500).max() > 0.04
    assert "dem.tif" in report_text(done["REPORT"])
    terrain.unlink()
    again = run("applyzeta", INPUT=source, MODEL=done["MODEL"])["OUTPUT"]
    close(values(again, "h_fit"), values(done["OUTPUT"], "h_fit"), 2e-5)


def holed(rows, columns):
    def edit(heights):
        heights[rows, columns] = -9999
        return heights

    return edit


@pytest.mark.parametrize(
    ("edit", "options", "words"),
    [
        (lambda heights: heights[:100], {}, ["does not cover", "'P0'"]),
        (holed(slice(150, 220), slice(130, 210)), {"no_data": -9999}, ["hole", "'P"]),
        (holed(slice(120, 125), slice(120, 125)), {}, ["-9999", "no-data"]),
        (lambda heights: heights / 0.3048, {}, ["feet"]),
    ],
)
def test_a_faulty_dem_is_refused(edit, options, words, tmp_path):
    refused("fitzeta", "dem.tif", *words, INPUT=ridge_layer(), DEM=dem(tmp_path / "dem.tif", edit, **options))


def test_a_hole_beside_the_site_is_filled_openly(tmp_path):
    terrain = dem(tmp_path / "dem.tif", holed(slice(115, 125), slice(120, 130)), no_data=-9999)
    done = run("fitzeta", INPUT=ridge_layer(), DEM=terrain)
    assert "nearest height" in done["log"].warnings
    close(values(done["OUTPUT"], "h_fit"), 1500, 0.006)


@pytest.mark.parametrize("seed", range(5))
def test_a_blunder_is_the_only_one_flagged_on_the_geoid(seed):
    error = np.random.default_rng(seed).normal(0, 0.002, 25) + 0.05 * (np.arange(25) == 7)
    done = run("fitzeta", INPUT=hill_layer(spread(25, seed) / 3, 25, error))
    assert (where(done["OUTPUT"], "outlier"), set(column(done["OUTPUT"], "role"))) == (["P7"], {"control"})
