"""Ways in which a surface or a deflection could be green and wrong, and trials of their errors."""

import numpy as np
import pytest

from site_geodesy.geodesy.positions import Positions
from site_geodesy.geodesy.proj import wgs84
from site_geodesy.geodesy.zeta import methods
from site_geodesy.geodesy.zeta.deflection import deflection
from site_geodesy.geodesy.zeta.levelling import Settings, gps_levelling
from site_geodesy.geodesy.zeta.survey import Survey

import trials
import truth
from running import TEMP, close, column, holds_95, layer, names, run, values
from zeta.test_heights import ETA, SQUARE, XI, survey, true_zeta
from zeta.test_public_heights import BOXES, norway
from zeta.test_surfaces import site


def surveyed(plan, zeta, origin=truth.HANOI):
    positions, nobody = (
        Positions(wgs84(), *truth.on_ground(origin, plan), np.zeros(len(plan))),
        np.zeros(len(plan), bool),
    )
    return Survey(positions, names(len(plan)), zeta, nobody, np.ones(len(plan)), nobody)


@pytest.mark.parametrize("radius", [300, 5000, 30_000])
@pytest.mark.parametrize("algorithm", ["fitzeta", "deflection"])
def test_two_blunders_among_eight_are_never_ok(algorithm, radius):
    for seed in range(6):
        rng = np.random.default_rng(seed)
        error = rng.normal(0, 0.002, 8) + rng.permutation([1, rng.choice([-1, 1]), 0, 0, 0, 0, 0, 0])
        done = run(algorithm, INPUT=survey(trials.ring(rng, 8, radius), error))
        assert done["VERDICT"] != "ok" and "No blunder was found" not in done["log"].notes


@pytest.mark.parametrize("count", [3, 4, 5])
def test_few_benchmarks_and_no_tolerance_check_nothing(count):
    done = run("fitzeta", **trials.fitzeta(np.random.default_rng(0), count, TOLERANCE_MM=None))
    assert (done["VERDICT"], set(column(done["OUTPUT"], "status")[:count])) == ("unchecked", {"unchecked"})
    assert ("blunder under" in done["log"].warnings) == (count > 3)


def test_sound_sites_with_no_tolerance_are_ok():
    found = [
        run("fitzeta", **trials.fitzeta(np.random.default_rng(seed), TOLERANCE_MM=None))["VERDICT"]
        for seed in range(30)
    ]
    assert found.count("ok") >= 27


def test_levelled_heights_taken_for_ellipsoidal_ones():
    plan = trials.ring(np.random.default_rng(0), 8, 500)
    source = layer(np.column_stack([*truth.on_ground(truth.HANOI, plan)[::-1], np.arange(8)]), h_level=np.arange(8))
    fitted, deflected = run("fitzeta", INPUT=source, TOLERANCE_MM=10), run("deflection", INPUT=source)
    assert (fitted["VERDICT"], deflected["VERDICT"], deflected["USABLE"]) == ("warn", "warn", 0)
    assert "may really be levelled" in fitted["log"].warnings


def test_a_deflection_with_a_blunder_in_it_is_not_usable():
    done = run("deflection", **trials.deflection(np.random.default_rng(0), error=np.eye(10)[3] * 0.1))
    assert (done["VERDICT"], done["USABLE"], column(done["OUTPUT"], "status")) == ("fail", 0, ["fail"])


def test_a_new_point_far_outside_the_control():
    done = run("fitzeta", INPUT=survey([*SQUARE, [3000, 0]], np.array([0, 0, 0, 0, np.nan])), TOLERANCE_MM=50)
    assert (done["VERDICT"], "Far outside the control" in done["log"].warnings) == ("warn", True)


def test_a_transferred_height_that_misses_a_levelled_one():
    source = survey(SQUARE / 100, np.array([0, 0, 0.08, 0]))
    done = run("transferheights", INPUT=source, BENCHMARK="P0", BENCHMARK_HEIGHT=values(source, "h_level")[0])
    assert "h_level at P2 (" in done["log"].warnings


@pytest.mark.parametrize("count", [7, 15])
def test_a_blunder_of_the_stated_size_is_seen_at_least_four_times_in_five(count):
    rng, plan = np.random.default_rng(0), trials.ring(np.random.default_rng(0), count, 500)

    def trial(error):
        zeta = true_zeta(plan) + rng.normal(0, 0.002, count) + np.eye(count)[0] * error / 1000
        return gps_levelling(surveyed(plan, zeta), Settings("plane"))

    sound = [trial(0) for _ in range(300)]
    assert (
        sum(fit.outlier.any() or fit.scatter.is_excessive for fit in sound) <= 9
    )  # about 1 %, and three standard errors
    size = np.nanmean([fit.judged.unseen_mm[0] for fit in sound])
    seen = [fit.outlier[0] or fit.scatter.is_excessive for fit in (trial(size) for _ in range(80))]
    assert np.mean(seen) >= 0.75 > np.mean([trial(size / 2).outlier[0] for _ in range(40)])


@pytest.mark.parametrize("count", [3, 4, 12])
def test_the_deflections_errors_hold_on_a_flat_site(count):
    rng, held = np.random.default_rng(count), []
    for _ in range(200):
        plan = trials.ring(rng, count, 300)
        found = deflection(surveyed(plan, true_zeta(plan) + rng.normal(0, 0.002, count)), 2)
        held += [abs(found.xi - XI) <= 1.96 * found.xi_sd, abs(found.eta - ETA) <= 1.96 * found.eta_sd]
    holds_95(held)


@pytest.mark.parametrize("width", [5000, 15_000])
def test_the_deflections_errors_hold_on_a_real_geoid(shared, width):
    from osgeo import gdal
    from scipy.interpolate import RectBivariateSpline

    raster = gdal.Open(str(shared / "geoids/chgeo2004.tif"))
    west, across, _, north, _, down = raster.GetGeoTransform()
    lats, lons = (
        north + down * (np.arange(raster.RasterYSize) + 0.5),
        west + across * (np.arange(raster.RasterXSize) + 0.5),
    )
    grid = np.frombuffer(raster.GetRasterBand(1).ReadRaster(buf_type=gdal.GDT_Float64)).reshape(len(lats), -1)
    geoid, rng, held = RectBivariateSpline(lats[::-1], lons, grid[::-1]).ev, np.random.default_rng(0), []
    for _ in range(100):
        origin, plan = (
            (rng.uniform(46.3, 47.4), rng.uniform(7, 9.5), 0),
            rng.uniform(-0.5, 0.5, (rng.integers(6, 13), 2)) * width,
        )
        plan -= plan.mean(axis=0)
        found = deflection(
            surveyed(plan, geoid(*truth.on_ground(origin, plan)) + rng.normal(0, 0.002, len(plan)), origin), 2
        )
        centre, *steps = geoid(*truth.on_ground(origin, [[0, 0], [10, 0], [0, 10]]))
        misses = [found.xi, found.eta] + (np.array(steps) - centre) / 10 / truth.SECOND
        held.append(np.abs(misses) <= 1.96 * np.array([found.xi_sd, found.eta_sd]))
    holds_95(held)


@pytest.mark.parametrize("method", ["plane", "quadratic", "triangles", "collocation"])
def test_the_error_of_a_difference_holds_on_a_bent_surface(method):
    held = []
    for seed in range(25):
        everything = site(seed, 100, hilly=True)
        surface, plan = methods.fit(method, everything[:70]), everything.plan[70:]
        misses = surface.predict(plan)[0] - everything.zeta[70:]
        variance = surface.difference_variance(plan[1:], plan[:1]) + 2 * 0.002**2
        held.append(np.abs(misses[1:] - misses[0]) <= 1.96 * np.sqrt(variance))
    holds_95(held)


@pytest.mark.parametrize("method", [1, 2])
def test_transferred_heights_hold_in_oslo(shared, method):
    source = norway(shared, BOXES[0][0], name=names(BOXES[0][1]))
    model, known = (
        run("fitzeta", INPUT=source, CHECK_FIELD="check", METHOD=method, MODEL=TEMP)["MODEL"],
        values(source, "h_level"),
    )
    held = []
    for row in range(3, len(known), 16):
        done = run(
            "transferheights", INPUT=source, MODEL=model, BENCHMARK=f"P{row}", BENCHMARK_HEIGHT=known[row], SIGMA_MM=8
        )
        h_fit, sd_mm = values(done["OUTPUT"], "h_fit", "sd_mm").T
        held.append((1000 * np.abs(h_fit - known) <= 1.96 * sd_mm + 1e-6)[3::4])
    holds_95(held, most=1)  # one real surface is one draw, however many points it has


def test_transferred_heights_hold_without_a_model():
    rng, held = np.random.default_rng(0), []
    for _ in range(150):
        plan = np.vstack([[0, 0], trials.ring(rng, 4, rng.choice([10, 1000]))])
        source = trials.gnss(plan, plan @ rng.normal(0, 10 * truth.SECOND, 2) + rng.normal(0, 0.003, 5))
        h_fit, sd_mm = values(
            run("transferheights", INPUT=source, BENCHMARK="P0", BENCHMARK_HEIGHT=0)["OUTPUT"], "h_fit", "sd_mm"
        ).T
        held.append(1000 * np.abs(h_fit[1:]) <= 1.96 * sd_mm[1:])
    holds_95(held)
    close(sd_mm[0], 0, 0)
