"""Ways in which a station or a sheet could be green and wrong, and trials of the station's errors."""

import numpy as np
import pytest

from site_geodesy.geodesy.setting_out.resection import Precision, resect
from tools.swaying import simulate

import trials
from running import close, column, holds_95, layer, refused, run, values
from scenes import definition
from setting_out.test_floor import floor_of


def test_repeats_never_check_the_control():
    done = run("freestation", **trials.freestation(np.random.default_rng(0), 3, 1.0, rounds=2, distances=False))
    assert (done["VERDICT"], set(column(done["OUTPUT"], "status"))) == ("unchecked", {"unchecked"})


def test_two_points_cannot_show_a_sideways_error():
    assert run("freestation", **trials.freestation(np.random.default_rng(0), 2))["VERDICT"] == "unchecked"


def test_collimation_is_no_failure_but_a_bad_pointing_is():
    parameters = trials.freestation(np.random.default_rng(0), rounds=4, two_c=20)
    done = run("freestation", **parameters)
    assert done["VERDICT"] == "ok"
    close(float(done["log"].notes.partition("2c = ")[2].partition("″")[0]), 20, 5)
    sights = parameters["OBSERVATIONS"]
    direction = values(sights, "direction") + np.eye(16)[5] * 40 / 3600
    parameters["OBSERVATIONS"] = layer(
        name=column(sights, "name"), direction=direction, distance=values(sights, "distance")
    )
    done = run("freestation", **parameters)
    assert (done["VERDICT"], "disagree at 'P1'" in done["log"].warnings) == ("fail", True)


@pytest.mark.parametrize(
    ("count", "rounds", "distances"), [(3, 1, False), (2, 1, True), (4, 1, True), (4, 2, True), (4, 4, True)]
)
def test_the_stations_errors_hold_95_percent(count, rounds, distances):
    rng, held, turned, alarms = np.random.default_rng(rounds), [], [], []
    for _ in range(600):
        control = trials.ring(rng, count, 40)
        rows, direction, distance = trials.sights(rng, control, rounds, 20 * (rounds > 1), distances)
        found = resect((control + rng.normal(0, 0.002, control.shape))[rows], direction, distance, Precision())
        held.append(1000 * np.hypot(found.north, found.east) <= np.sqrt(5.991 / 2) * found.sd_mm)
        turned.append(3600 * abs((found.orientation_deg + 180) % 360 - 180) <= 1.96 * found.orientation_sd_sec)
        alarms.append("fail" in found.status)
    holds_95(held)
    holds_95(turned)
    assert np.mean(alarms) <= 0.025


def test_the_stations_error_grows_with_a_poor_fit():
    rng, control = np.random.default_rng(0), trials.ring(np.random.default_rng(0), 6, 40)
    _, direction, distance = trials.sights(rng, control)
    exact, poor = (
        resect(control + rng.normal(0, noise, (6, 2)), direction, distance, Precision()) for noise in (0, 0.01)
    )
    assert exact.sigma0 < 1 < 2 < poor.sigma0
    close(poor.sd_mm / exact.sd_mm, poor.sigma0, 0.01)


def test_no_wrong_control_point_moves_the_station_further_unseen_than_stated():
    rng, control = np.random.default_rng(1), trials.ring(np.random.default_rng(0), 4, 40)
    stated, seen = resect(control, *trials.sights(rng, control)[1:], Precision()).unseen_mm, []
    for _ in range(600):
        known = control + rng.normal(0, 0.002, (4, 2))
        known[rng.integers(4)] += rng.normal(0, 0.025, 2)
        found = resect(known, *trials.sights(rng, control)[1:], Precision())
        if 1000 * np.hypot(found.north, found.east) > stated:
            seen.append("fail" in found.status)
    assert len(seen) > 100 and np.mean(seen) > 0.8


def test_the_sheet_needs_a_station_and_takes_the_free_stations_layer():
    assert all(
        definition("stakeout").parameterDefinition(name).defaultValue() is None
        for name in ("STATION_N", "ORIENTATION_DEG")
    )
    design = trials.table(np.array([[0, 10.0]]))
    refused("stakeout", "one way", DESIGN=design, STATION_N=0, STATION_E=0)
    refused("stakeout", "not the result", DESIGN=design, STATION=design)
    for error, verdict in ((0.1, "fail"), (0, "ok")):
        station = run("freestation", **trials.freestation(np.random.default_rng(0), error=error))["OUTPUT"]
        done = run("stakeout", DESIGN=design, STATION=station)
        assert done["VERDICT"] == verdict
    close(values(done["OUTPUT"], "direction", "distance"), [90, 10], 0.03)


@pytest.mark.parametrize("receivers", [1, 4])
@pytest.mark.parametrize("start", [0, 270])
def test_a_wrong_fix_that_outlasts_the_right_one(receivers, start):
    logs = simulate(0, faults=False)
    logs.measured[np.r_[:start, start + 60 : 600], 0, 0] += 0.14
    floor, _ = floor_of(logs.measured[:, :receivers], logs.fixed[:, :receivers])
    assert "'A'" in " ".join(floor.doubts)
