import numpy as np
import pytest

from site_geodesy.geodesy.errors import no_progress
from site_geodesy.geodesy.positions import Positions
from site_geodesy.geodesy.proj import wgs84
from site_geodesy.geodesy.zeta import methods
from site_geodesy.geodesy.zeta.blunders import find_blunders
from site_geodesy.geodesy.zeta.collocation import Collocation
from site_geodesy.geodesy.zeta.lattice import Lattice
from site_geodesy.geodesy.zeta.levelling import Settings, gps_levelling
from site_geodesy.geodesy.zeta.polynomial import Polynomial
from site_geodesy.geodesy.zeta.priors import covariance_of
from site_geodesy.geodesy.zeta.signal import Covariance
from site_geodesy.geodesy.zeta.surface import Control
from site_geodesy.geodesy.zeta.survey import Survey
from site_geodesy.geodesy.zeta.triangles import Triangles

import truth
from running import close, names

KNOWN = Covariance(length=1500.0, signal=0.03**2, noise=0.002**2)


def matern(first, second):
    distance = np.linalg.norm(first[:, None] - second[None], axis=2) / KNOWN.length
    return KNOWN.signal * (1 + distance) * np.exp(-distance)


def site(seed, count=25, hilly=False, weighted=False):
    rng = np.random.default_rng(seed)
    plan = rng.uniform(-5000, 5000, (count, 2))
    weight = rng.uniform(0.3, 3, count) if weighted else np.ones(count)
    zeta = -28 + plan @ [-4e-5, 3e-5] + rng.normal(0, 0.002, count) / np.sqrt(weight)
    if hilly:
        zeta += np.linalg.cholesky(matern(plan, plan) + 1e-12 * np.eye(count)) @ rng.normal(size=count)
    return Control(plan, zeta, weight)


@pytest.mark.parametrize(
    "build",
    [
        *(lambda c, degree=degree: Polynomial(c, degree) for degree in (1, 2, 3)),
        lambda c: Collocation(c, KNOWN),
        Triangles,
    ],
)
def test_leave_one_out_equals_fitting_again_without_the_point(build):
    control = site(1, hilly=True, weighted=True)
    refitted = [build(control[np.arange(25) != row]).predict(control.plan[[row]])[0][0] for row in range(25)]
    close(build(control).leave_one_out, control.zeta - refitted, 1e-9)


def test_a_cubic_is_recovered_exactly():
    plan = site(2).plan
    north, east = plan.T / 1000
    surface = Polynomial(Control(plan, 3 + 0.02 * east - 0.001 * north * east + 0.0002 * north**3, np.ones(25)), 3)
    close(
        surface.coefficients * 1000.0 ** np.array([0, 1, 1, 2, 2, 2, 3, 3, 3, 3]),
        [3, 0, 0.02, 0, -0.001, 0, 0.0002, 0, 0, 0],
        1e-12,
    )


def test_collocation_equals_the_bordered_kriging_system():
    control, targets = site(3, hilly=True, weighted=True), site(4, 6).plan
    trend = np.column_stack([np.ones(25), control.plan])
    system = np.block(
        [
            [matern(control.plan, control.plan) + np.diag(KNOWN.noise / control.weight), trend],
            [trend.T, np.zeros((3, 3))],
        ]
    )
    right = np.vstack([matern(control.plan, targets), np.ones(6), targets.T])
    weights = np.linalg.solve(system, right)
    covariance = matern(targets, targets) - weights.T @ right
    surface = Collocation(control, KNOWN)
    values, variances = surface.predict(targets)
    close(values, weights[:25].T @ control.zeta, 1e-9)
    close(variances, np.diag(covariance), 1e-12)
    close(
        surface.difference_variance(targets, targets[:1]),
        np.diag(covariance) + covariance[0, 0] - 2 * covariance[0],
        1e-12,
    )


@pytest.mark.parametrize("count", [300, 900])
def test_the_covariance_is_estimated_from_the_data(count):
    found = covariance_of(site(5, count, hilly=True))
    assert 0.6 < found.length / KNOWN.length < 1.6
    assert 0.8 < np.sqrt(found.noise / KNOWN.noise) < 1.25


@pytest.mark.parametrize(("method", "hilly"), [("plane", False), ("collocation", True), ("triangles", True)])
def test_intervals_hold_about_95_percent(method, hilly):
    held = []
    for seed in range(12):
        everything = site(seed, 130, hilly)
        surface = methods.fit(method, everything[:80])
        values, variances = surface.predict(everything.plan[80:])
        held.append(np.abs(everything.zeta[80:] - values) < 1.96 * np.sqrt(variances + surface.noise))
    assert 0.89 < np.mean(held) < 0.99


def surfaces(control):
    return methods.fit_all(methods.BY_SIMPLICITY, control, no_progress)


def test_automatic_keeps_a_plane_on_flat_sites_and_leaves_it_on_hilly_ones():
    assert [methods.choose(surfaces(site(seed))) for seed in range(30)].count("plane") >= 27
    assert [methods.choose(surfaces(site(seed, 100, True))) for seed in range(5)] == ["collocation"] * 5


def test_one_blunder_gives_one_flag_and_sound_sites_give_none():
    false_alarms = 0
    for seed in range(50):
        control = site(seed)
        false_alarms += len(find_blunders(surfaces(control), no_progress)[0])
        control.zeta[seed % 25] += 0.05
        assert find_blunders(surfaces(control), no_progress)[0] == [seed % 25]
    assert false_alarms <= 3  # at 1 % a site, four or more in 50 has a chance of 0.2 %


def test_two_blunders_do_not_hide_each_other():
    control = site(7)
    control.zeta[[3, 11]] += 0.05
    assert sorted(find_blunders(surfaces(control), no_progress)[0]) == [3, 11]


@pytest.mark.parametrize("cell", [12.0, 150.0])
def test_a_raster_is_true_to_the_surface_at_every_cell(cell):
    control = site(9, 60, hilly=True)
    positions = Positions(wgs84(), *truth.on_ground(truth.HANOI, control.plan), np.zeros(60))
    survey = Survey(positions, names(60), control.zeta, np.zeros(60, bool), control.weight, np.zeros(60, bool))
    model = gps_levelling(survey, Settings("collocation")).model
    lattice = Lattice.over(model.frame, positions.lat, positions.lon, cell)
    west, across, _, north, _, down = lattice.transform
    for top, zeta, error in lattice.strips(model, no_progress):
        rows, columns = np.indices(zeta.shape).reshape(2, -1) + 0.5
        exact, variance = model.evaluate(
            Positions(wgs84(), north + down * (top + rows), west + across * columns, 0 * rows)
        )
        close(zeta.ravel(), exact, 1e-5)
        close(error.ravel(), np.sqrt(variance + model.surface.noise), 5e-5)


def test_exact_data_have_no_blunders():
    plan = site(8).plan
    exact = surfaces(Control(plan, -28 + plan @ [1e-5, 2e-5], np.ones(25)))
    assert (methods.choose(exact), find_blunders(exact, no_progress)[0]) == ("plane", [])
