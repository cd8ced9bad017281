"""Ways in which an adjustment could be green and wrong, and trials of its 95 % figures."""

import numpy as np
import pytest

from site_geodesy.geodesy.networks.baselines import describe_stations
from site_geodesy.geodesy.networks.loops import close_loops
from site_geodesy.geodesy.proj import wgs84
from tools.networks import Synthetic, mesh

import trials
import truth
from networks.test_adjustment import adjusted
from networks.test_networks import NET, baselines, control
from running import TEMP, close, column, holds_95, layer, refused, report_text, run, values, where

BENCHMARK = {"name": ["A"], "h_level": [10]}


def sections(routes, dh, **lengths):
    starts, ends = zip(*routes.split())
    return layer(from_pt=starts, to_pt=ends, dh=dh, **lengths)


def test_lengths_that_could_be_metres_are_asked_about():
    loop = {
        "OBSERVATIONS": sections("AB BC CD DE EF FA", [0.002] * 6, length=[22, 45, 30, 35, 40, 30]),
        "CLOSURE_MM": 4,
    }
    refused("adjustlevelling", "metres or kilometres", CONTROL=layer(**BENCHMARK), **loop)
    done = run("adjustlevelling", CONTROL=layer(**BENCHMARK), LENGTH_UNIT=2, LOOPS=TEMP, **loop)
    close(values(done["LOOPS"], "close_mm", "allow_mm"), [12, 1.8], 0.01)
    assert done["VERDICT"] == "fail"


def test_the_loop_round_two_that_pass_can_fail():
    table = sections("AB BC CA CD DA", [0.0055, 0, 0, 0.0055, 0], length_km=[1, 1, 0.1, 1, 1])
    done = run("adjustlevelling", OBSERVATIONS=table, CONTROL=layer(**BENCHMARK), SIGMA_MM=3, CLOSURE_MM=4, LOOPS=TEMP)
    assert (column(done["LOOPS"], "status"), done["VERDICT"]) == (["ok", "ok", "fail"], "fail")
    close(values(done["LOOPS"], "close_mm", "allow_mm", "n_sides")[2], [11, 8, 4], 1e-9)


def test_a_route_over_a_middle_benchmark_can_fail():
    table = sections("AB BC", [0.0035, 0.0035], length_km=[1, 1])
    known = layer(name=list("ABC"), h_level=[0, 0, 0])
    done = run("adjustlevelling", OBSERVATIONS=table, CONTROL=known, CLOSURE_MM=4, LOOPS=TEMP)
    assert where(done["LOOPS"], "status", "fail", "loop") == ["A–B–C"]


def test_the_global_test_alone_fails_the_job():
    rng, exact = np.random.default_rng(0), np.diff(NET.truth[NET.pairs], axis=1)[:, 0]
    done = run(
        "adjustbaselines", BASELINES=baselines(exact + 1.6 * (NET.observe(rng) - exact)), CONTROL=control(), ALPHA=1e-9
    )
    assert (done["FAILED"], done["VERDICT"]) == (0, "fail")


def test_a_free_adjustment_tests_its_control():
    parameters = trials.adjustlevelling(np.random.default_rng(0), DATUM=1)
    known = {"name": ["P0", "P2", "P4"], "h_level": [0, 2.09, 4]}
    done = run("adjustlevelling", **{**parameters, "CONTROL": layer(**known)})
    assert (done["VERDICT"], where(done["OUTPUT"], "status", "fail")) == ("fail", ["P2"])
    close(values(done["OUTPUT"], "du_mm")[[0, 2, 4]], [-30, 60, -30], 3)
    assert run("adjustlevelling", **{**parameters, "CONTROL": layer(**known), "CONTROL_MM": 50})["VERDICT"] == "ok"


def test_baseline_loops_take_a_limit_and_the_report_says_which_judged(tmp_path):
    parameters = {**trials.adjustbaselines(np.random.default_rng(0)), "LOOPS": TEMP, "REPORT": tmp_path / "r.html"}
    assert run("adjustbaselines", **parameters)["VERDICT"] == "ok"
    assert "since no limit was given" in report_text(tmp_path / "r.html")
    done = run("adjustbaselines", **parameters, CLOSURE_MM=2, CLOSURE_PPM=1)
    close(values(done["LOOPS"], "allow_mm"), 2 + values(done["LOOPS"], "length_km"), 1e-9)
    assert (done["VERDICT"], "2 mm + 1 ppm" in report_text(tmp_path / "r.html")) == ("fail", True)


def test_a_loop_that_closes_by_luck():
    table = sections("AB BA", [1, -1], length_km=[1, 1])
    done = run("adjustlevelling", OBSERVATIONS=table, CONTROL=layer(**BENCHMARK))
    assert (done["VERDICT"], "may be luck" in done["log"].warnings) == ("warn", True)
    close(values(done["OUTPUT"], "ci95_mm")[1], 1.96 * 2 / np.sqrt(2), 0.001)


def test_nothing_redundant_a_spur_and_precisions_that_see_nothing():
    def verdict(routes, dh, **options):
        table = sections(routes, dh, length_km=[1] * len(dh))
        return run("adjustlevelling", OBSERVATIONS=table, CONTROL=layer(**BENCHMARK), **options)["VERDICT"]

    assert [verdict("AB", [1]), verdict("AB BA BC", [1, -1.002, 5])] == ["unchecked", "warn"]
    assert [verdict("AB BA", [1, -1.002]), verdict("AB BA", [1, -1.2], SIGMA_MM=200)] == ["ok", "unchecked"]


@pytest.mark.parametrize("dof", [0, 3, 6, 9, 36])
def test_ellipses_and_standard_errors_hold_95_percent(dof):
    from scipy.stats import t

    whole = mesh(12)
    triangle = mesh(3)
    rows = np.arange(2 + dof // 3) % 3
    synthetic = whole if dof == 36 else Synthetic(triangle.truth, triangle.pairs[rows], triangle.covariance[rows])
    rng, in_ellipse, in_interval, lengths = np.random.default_rng(dof), [], [], []
    for _ in range(400):
        result = adjusted(synthetic, synthetic.observe(rng))
        stations = describe_stations(result, wgs84())
        miss = (
            1000
            * truth.axes(*truth.geodetic(synthetic.truth[2])[:2])
            @ (result.solution.coordinates - synthetic.truth)[2]
        )
        axes = stations.ellipses
        in_ellipse.append(
            np.hypot(*truth.rotate(miss[:2], -axes.azimuth[2]) / [axes.major_mm[2], axes.minor_mm[2]]) <= 1
        )
        factor = t.ppf(0.975, result.solution.dof or 1e9)
        in_interval.append(np.abs(miss) <= factor * stations.sd_neu_mm[2])
        true_length = np.linalg.norm(np.diff(synthetic.truth[synthetic.pairs[0]], axis=0))
        lengths.append(1000 * abs(stations.length[0] - true_length) <= factor * stations.sd_mm[0])
    for held in (in_ellipse, in_interval, lengths):
        holds_95(held)


@pytest.mark.parametrize("count", [2, 7])
def test_a_levelled_heights_interval_holds_95_percent(count):
    rng, held = np.random.default_rng(count), []
    for _ in range(250):
        table = sections(" ".join(["AB"] * count), rng.normal(0, 0.002, count), length_km=[1] * count)
        h_level, interval = values(
            run("adjustlevelling", OBSERVATIONS=table, CONTROL=layer(**BENCHMARK))["OUTPUT"], "h_level", "ci95_mm"
        )[1]
        held.append(1000 * abs(h_level - 10) <= interval)
    holds_95(held)


def test_the_tests_of_the_control_the_loops_and_sigma0_keep_their_levels():
    synthetic, rng = mesh(8), np.random.default_rng(0)
    results = [adjusted(synthetic, synthetic.observe(rng), (0, 1, 2), free=True, alpha=0.05) for _ in range(600)]
    close(np.mean([each.control_test[:3] > each.critical for each in results]), 0.05, 0.02)
    close(np.mean([each.solution.sigma0 > each.solution.fit.bounds[1] for each in results]), 0.025, 0.02)
    lengths = np.ones(len(synthetic.pairs))
    assert np.mean(["fail" in close_loops(each, lengths).status for each in results]) <= 0.015
    blunder = np.eye(len(lengths))[0][:, None] * 0.03
    assert all(
        "fail" in close_loops(adjusted(synthetic, synthetic.observe(rng) + blunder), lengths).status for _ in range(20)
    )
