import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.optimize import least_squares

from site_geodesy.geodesy import proj
from site_geodesy.geodesy.errors import UserError
from site_geodesy.geodesy.positions import Positions
from site_geodesy.geodesy.setting_out.floor import Settings, floor_at_rest
from site_geodesy.geodesy.setting_out.resection import Precision, resect
from site_geodesy.geodesy.setting_out.series import error_of_mean
from site_geodesy.geodesy.setting_out.stakeout import Budget, Setup, dms, stake_out
from tools.swaying import RECEIVERS, correlated, simulate

import truth
from running import close

CONTROL = RECEIVERS[:, :2]
START = 1.7e9


def floor_of(measured, fixed, **settings):
    count, receivers = fixed.shape
    positions = Positions.from_ecef(proj.wgs84(), truth.place(truth.HANOI, measured.reshape(-1, 3)))
    names, time = list("ABCD"[:receivers]) * count, START + np.repeat(np.arange(count), receivers)
    floor = floor_at_rest(names, time, positions, fixed.ravel(), Settings(**settings))
    return floor, (floor.positions.ecef - truth.ecef(*truth.HANOI)) @ truth.axes(*truth.HANOI[:2]).T


def sights(station, orientation, control=CONTROL):
    north, east = (control - station).T
    return (np.degrees(np.arctan2(east, north)) - orientation) % 360, np.hypot(north, east)


def test_from_logs_to_marks_over_many_seeds():
    design, station = np.array([[18, 12], [-18, 12], [-18, -12], [18, -12.0]]), np.array([3, -2.0])
    worst_mm, absolute_mm, standardised = [], [], []
    for seed in range(40):
        logs, rng = simulate(seed), np.random.default_rng(seed)
        floor, rest = floor_of(logs.measured, logs.fixed)
        # Where only two receivers are fixed and they disagree, both are dropped.
        assert ((floor.n_wrong >= 10) & (floor.n_wrong <= 20)).all()
        standardised.append(1000 * (rest - RECEIVERS) / np.column_stack([floor.sd_n_mm, floor.sd_e_mm, floor.sd_u_mm]))
        direction, distance = sights(station, 77)
        found = resect(
            rest[:, :2], direction + rng.normal(0, 2 / 3600, 4), distance + rng.normal(0, 0.001, 4), Precision()
        )
        sheet = stake_out(design, Setup(found.north, found.east, found.orientation_deg), Budget(3))
        errors = station + truth.rotate([1, 0], sheet.direction + 77) * sheet.distance[:, None] - design
        worst_mm.append(1000 * np.linalg.norm(errors[:, None] - errors, axis=2).max())
        absolute_mm.append(1000 * np.linalg.norm(errors, axis=1).max())
    assert max(worst_mm) < 3
    assert max(absolute_mm) < 3  # the error between marks sees only the orientation
    assert 0.92 < np.mean(np.abs(standardised) < 1.96) < 0.995


@pytest.mark.parametrize("seconds", [0.1, 10, 60, 120])
def test_the_error_of_a_mean_allows_for_correlation(seconds):
    series = correlated(np.random.default_rng(0), (600, 1000), seconds)
    stated = error_of_mean(series)
    assert np.mean(np.abs(series.mean(axis=0)) < 1.96 * stated) > 0.88
    assert np.median(stated) < 1.6 * series.mean(axis=0).std()


def test_the_sway_is_recovered_through_gaps():
    logs = simulate(1, noise=0)
    floor, rest = floor_of(logs.measured, logs.fixed, time=START + 100, antenna_height=1.5)
    epochs = (floor.sway.time - START).astype(int)
    close(np.column_stack([floor.sway.dn_mm, floor.sway.de_mm]), 1000 * logs.shift[epochs], 0.3)
    close(floor.sway.twist_sec, logs.twist_sec[epochs], 0.3)
    close(rest, RECEIVERS - [0, 0, 1.5], 3e-4)
    still = simulate(1, noise=0, faults=False).measured[100, :, :2]
    close(np.column_stack([floor.now_dn_mm, floor.now_de_mm]), 1000 * (still - CONTROL), 0.3)


@pytest.mark.parametrize("receivers", [1, 2, 4])
@pytest.mark.parametrize("epoch", [120, 300, 480])
def test_a_receiver_that_was_moved_is_named(receivers, epoch):
    logs = simulate(2)
    logs.measured[epoch:, 0, 0] += 0.15
    with pytest.raises(UserError, match="'A' was moved"):
        floor_of(logs.measured[:, :receivers], logs.fixed[:, :receivers])


@pytest.mark.parametrize("receivers", [1, 4])
@pytest.mark.parametrize("period", [3, 7.3])
def test_gusts_and_sway_in_step_with_the_epochs_are_kept(receivers, period):
    seconds = np.arange(600)
    amplitude = 0.05 if period == 3 else 0.005 + 0.045 * np.exp(-(((seconds - 300) / 50) ** 2))
    measured = RECEIVERS + np.random.default_rng(0).normal(0, 0.002, (600, 4, 3))
    measured[..., 0] += (amplitude * np.sin(2 * np.pi * seconds / period + 0.5))[:, None]
    floor, rest = floor_of(measured[:, :receivers], np.ones((600, receivers), bool))
    assert not floor.n_wrong.any()
    close(rest, RECEIVERS[:receivers], 5e-4)


@pytest.mark.parametrize(("receivers", "size"), [(1, 0.19), (2, 0.19), (4, 0.05)])
def test_a_wrong_fix_for_a_quarter_of_the_log(receivers, size):
    logs = simulate(4, faults=False)
    logs.measured[200:350, 0, 0] += size
    floor, rest = floor_of(logs.measured[:, :receivers], logs.fixed[:, :receivers])
    assert floor.n_wrong[0] == 150
    close(rest[:, :2], CONTROL[:receivers], 0.002)


def test_both_faces_give_the_same_station():
    direction, distance = sights([3, -2], 33)
    found = resect(
        np.tile(CONTROL, (2, 1)), np.append(direction, (direction + 180) % 360), np.tile(distance, 2), Precision()
    )
    close([found.north, found.east, found.orientation_deg], [3, -2, 33], 1e-8)


def test_a_long_wrong_fix_that_ends_is_only_rejected():
    logs = simulate(3, faults=False)
    logs.measured[200:320, 1, :2] += 0.09
    floor, rest = floor_of(logs.measured, logs.fixed)
    assert floor.n_wrong.tolist() == [0, 120, 0, 0]
    close(rest[:, :2], CONTROL, 0.002)


@given(st.floats(-15, 15), st.floats(-12, 12), st.floats(0, 359.9), st.booleans())
def test_a_station_is_recovered_with_or_without_distances(north, east, orientation, measured):
    direction, distance = sights([north, east], orientation)
    found = resect(CONTROL + 2e6, direction, distance if measured else distance * np.nan, Precision())
    close(
        [found.north - 2e6, found.east - 2e6, (found.orientation_deg - orientation + 1) % 360], [north, east, 1], 1e-6
    )


def test_a_resection_equals_a_general_optimiser():
    rng = np.random.default_rng(5)
    direction, distance = sights([3, -2], 200) + rng.normal(size=(2, 4)) * [[2 / 3600], [0.001]]

    def weighted(unknown):
        computed = sights(unknown[:2], unknown[2])
        return np.concatenate([(direction - computed[0]) * 3600 / 5, (distance - computed[1]) / 0.003])

    best = least_squares(weighted, [3, -2, 200], xtol=1e-14, ftol=1e-14)
    found = resect(CONTROL, direction, distance, Precision(5, 3, 0, 0))
    close([found.north, found.east, found.orientation_deg], best.x, 1e-7)
    close(found.sd_mm, 1000 * np.sqrt(np.trace(np.linalg.inv(best.jac.T @ best.jac)[:2, :2])), 1e-3)


def test_the_published_error_budget():
    budget = Budget(3)
    close(
        [budget.mark_mm, budget.setting_out_mm, budget.tilt_mm, budget.tilt_limit_min(100)], [2.1, 1.7, 0.9, 14.3], 0.05
    )


def test_readings_never_show_sixty():
    assert [dms(degrees) for degrees in (12.99999999, 359.99999999, 0.51)] == [
        "13°00'00.0\"",
        "0°00'00.0\"",
        "0°30'36.0\"",
    ]
