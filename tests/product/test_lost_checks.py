"""A check that quietly drops out of a job, or a failure that is forgotten on the way to the next."""

import numpy as np
import pytest

from tools.swaying import simulate

import trials
from networks.test_network_verdicts import sections
from networks.test_networks import NET, baselines, control
from product.test_exclusions import marked, spoilt
from running import layer, refused, run, values
from setting_out.test_setting_out import logs_layer
from zeta.test_heights import survey

PLAN = trials.ring(np.random.default_rng(0), 8, 300)


def test_rows_entered_twice_are_no_check():
    line = sections("AB BC CD DE EF FG GH HI IJ JK " * 2, [0.5] * 20, length_km=[1] * 20)
    assert run("adjustlevelling", OBSERVATIONS=line, CONTROL=layer(name=["A"], h_level=[0]))["VERDICT"] == "warn"
    rows = np.r_[: len(NET.pairs), 0]
    observed, ends = NET.observe(np.random.default_rng(0))[rows], [np.array(end)[rows] for end in NET.ends]
    done = run("adjustbaselines", BASELINES=baselines(observed, ends, NET.covariance[rows]), CONTROL=control())
    assert "entered more than once" in done["log"].warnings


@pytest.mark.parametrize(("name", "height"), [("C-", 9), ("X", 9), ("C", None)])
def test_a_closing_benchmark_that_drops_out(name, height):
    line = sections("AB BA BC CB", [1, -1.002, 1, -1.003], length_km=[1] * 4)
    known = layer(name=["A", name], h_level=[0, height])
    assert run("adjustlevelling", OBSERVATIONS=line, CONTROL=known)["VERDICT"] == "warn"


def test_known_points_that_drop_out_of_a_grid():
    points, heights = trials.gnss(PLAN), [48] + [None] * 7
    done = run("fitsitegrid", INPUT=points, DESIGN=trials.table(PLAN, h_level=heights), CHECK="P0", TOLERANCE_MM=9)
    assert (done["VERDICT"], "in plan only" in done["log"].warnings) == ("warn", True)
    refused(
        "fitsitegrid",
        "without known coordinates",
        INPUT=points,
        DESIGN=trials.table(PLAN * ([[np.nan]] + [[1]] * 7)),
        CHECK="P0",
    )
    design = layer(name=["P-0", *trials.names(8)[1:]], northing=PLAN[:, 0], easting=PLAN[:, 1])
    assert run("fitsitegrid", INPUT=points, DESIGN=design, TOLERANCE_MM=9)["VERDICT"] == "warn"


def test_a_saved_grid_or_model_remembers_that_it_failed(tmp_path):
    grid = run("fitsitegrid", **spoilt("fitsitegrid"), GRID=tmp_path / "g.json")["GRID"]
    assert run("rtkpositions", **trials.rtkpositions(np.random.default_rng(0)), GRID=grid)["VERDICT"] == "warn"
    model = run("fitzeta", **spoilt("fitzeta"), MODEL=tmp_path / "m.json")["MODEL"]
    assert "failed its checks" in run("applyzeta", INPUT=trials.gnss(PLAN), MODEL=model)["log"].warnings


@pytest.mark.parametrize("error", [56, 400, PLAN[:, 0] / 1000])
def test_a_zeta_that_cannot_be(error):
    assert run("fitzeta", INPUT=survey(PLAN, error), TOLERANCE_MM=20)["VERDICT"] == "warn"


def test_a_gross_miss_at_a_check_point_needs_no_tolerance():
    source = survey(PLAN[:5], np.eye(5)[0])
    deflected = run("deflection", INPUT=source, CHECK="P0")
    assert (run("fitzeta", INPUT=source, CHECK="P0")["VERDICT"], deflected["VERDICT"], deflected["USABLE"]) == (
        "fail",
        "fail",
        0,
    )
    assert run("deflection", INPUT=survey(PLAN[::2] / 2, np.eye(4)[0] * 0.05))["USABLE"] == 0


@pytest.mark.parametrize(("algorithm", "options"), [("displacement", {"TOLERANCE_MM": None}), ("checkdistances", {})])
def test_precisions_too_coarse_to_see_anything(algorithm, options):
    parameters = getattr(trials, algorithm)(np.random.default_rng(0), SIGMA_MM=100, **options)
    assert run(algorithm, **parameters)["VERDICT"] == "unchecked"


def test_a_height_step_in_every_receiver():
    logs = simulate(0, faults=False)
    logs.measured[300:, :, 2] += 0.15
    done = run("rtkpositions", INPUT=logs_layer(logs))
    assert (done["VERDICT"], values(done["OUTPUT"], "sd_u_mm").min() > 10) == ("warn", True)


@pytest.mark.parametrize("word", ["-", "N/A", "0.0", "pass"])
def test_a_word_for_nothing_excludes_nothing(word):
    parameters = spoilt("adjustlevelling")
    marked(parameters["OBSERVATIONS"], out=word)
    assert run("adjustlevelling", **parameters, EXCLUDE_FIELD="out")["VERDICT"] == "fail"


def test_a_typed_station_with_north_and_east_swapped():
    design = trials.table(PLAN / 10 + [1000, 500])
    assert run("stakeout", DESIGN=design, STATION_N=500, STATION_E=1000, ORIENTATION_DEG=0)["VERDICT"] == "warn"
