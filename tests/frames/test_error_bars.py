"""Seeded Monte Carlo trials of the fits' standard errors and blunder tests."""

import numpy as np
import pytest

from site_geodesy.geodesy.frames import transformations as models
from site_geodesy.geodesy.frames.comparisons import check_distances
from site_geodesy.geodesy.frames.review import review

import truth
from running import close, holds_95
from trials import ring

CHI2_95 = {1: 3.841, 2: 5.991, 3: 7.815}


def reviewed(model, source, known, count, tolerance_mm=None, geocentric=False):
    role = np.where(np.arange(len(source)) < count, "control", "check")
    return review(model, source, known, role, np.ones(len(source)), tolerance_mm, geocentric)


def site(rng, count, size):
    return np.column_stack([np.vstack([ring(rng, count, 400), [[100, -200]]]), rng.uniform(0, 60, count + 1)])[:, :size]


@pytest.mark.parametrize("spare", [1, 2, 6])
@pytest.mark.parametrize("model", [*models.MODELS, models.HEIGHT_PLANE], ids=lambda model: model.name)
def test_a_points_standard_error_holds_95_percent(model, spare):
    rng, held, surprises = np.random.default_rng(spare), [], []
    for _ in range(300):
        source = site(rng, model.least + spare, 3 if model is models.SIMILARITY_3D else 2)
        true = source[:, :1] * 1e-5 if model is models.HEIGHT_PLANE else source + 7
        result = reviewed(model, source, true + rng.normal(0, 0.003, true.shape), len(source) - 1)
        size = true.shape[1]
        held.append(np.sum((1000 * (result.computed - true)[-1]) ** 2) <= CHI2_95[size] / size * result.sd_mm[-1] ** 2)
        surprises.append(result.judged.status[-1] == "warn")
    holds_95(held)
    assert np.mean(surprises) <= 0.01


@pytest.mark.parametrize("count", [3, 8])
def test_the_parameters_errors_hold_with_students_factor(count):
    from scipy.stats import t

    rng, held = np.random.default_rng(0), []
    for _ in range(300):
        source = ring(rng, count, 400)
        fit = reviewed(models.SIMILARITY_2D, source, source + rng.normal(0, 0.003, source.shape), count).fit
        misses = [np.radians((fit.transformation.rotation_deg + 180) % 360 - 180), fit.transformation.scale - 1]
        held.append(np.abs(misses) <= t.ppf(0.975, fit.dof) * fit.errors)
    holds_95(held)


@pytest.mark.parametrize(("count", "radius"), [(1, 10), (3, 10), (3, 400), (8, 400)])
def test_a_height_shift_holds_95_percent_on_a_sloping_zeta(count, radius):
    rng, held = np.random.default_rng(1), []
    for _ in range(300):
        source = np.vstack([ring(rng, count, radius), truth.rotate([1000, 0], rng.uniform(0, 360))])
        true = source @ rng.normal(0, 10 * truth.SECOND, (2, 1))
        result = reviewed(models.HEIGHT_SHIFT, source, true + rng.normal(0, 0.003, true.shape), count)
        held.append(abs(1000 * (result.computed - true)[-1, 0]) <= 1.96 * result.sd_mm[-1])
    # Where the control shows the slope, the error is known, and is stated in full.
    holds_95(held, most=0.98 if radius < 100 else 1)


@pytest.mark.parametrize("geocentric", [False, True])
def test_noisy_heights_are_no_blunder_in_3d(geocentric):
    rng, alarms = np.random.default_rng(2), []
    for _ in range(400):
        local = site(rng, 10, 3)
        pair = [local, local + rng.normal(size=local.shape) * [0.003, 0.003, 0.009]]
        source, known = (truth.place(truth.HANOI, each) if geocentric else each for each in pair)
        alarms.append(reviewed(models.SIMILARITY_3D, source, known, 11, geocentric=geocentric).judged.blunder.any())
    assert np.mean(alarms) <= 0.015  # the stated 0.5 %, and three binomial standard errors


@pytest.mark.parametrize(("count", "tolerance_mm"), [(6, None), (12, None), (4, 10)])
def test_a_blunder_of_the_stated_size_is_found_four_times_in_five(count, tolerance_mm):
    rng, source = np.random.default_rng(3), ring(np.random.default_rng(0), count, 400)

    def trial(error):
        known = source + rng.normal(0, 0.002, source.shape) + np.eye(count)[0][:, None] * [error / 1000, 0]
        return reviewed(models.SIMILARITY_2D, source, known, count, tolerance_mm).judged

    sound = [trial(0) for _ in range(300)]
    size = np.sqrt(np.mean([each.unseen_mm[0] ** 2 for each in sound if not each.blunder.any()]))
    assert np.mean([each.blunder.any() for each in sound]) <= 0.02
    close(np.mean([trial(size).status[0] == "fail" for _ in range(300)]), 0.82, 0.1)


def test_a_sides_standard_error_and_its_test():
    rng, ends = np.random.default_rng(4), np.tile([60, 80.0], (4000, 1))
    noise = rng.normal(size=(2, *ends.shape)) * [0.003, 0.001]

    def trial(error):
        measured = 100 + rng.normal(0, 0.0022, len(ends)) + error / 1000
        return check_distances(noise[0], ends + noise[1], measured, np.array([18, 2]), (2, 2), None)

    sound = trial(0)
    holds_95(np.abs(sound.ds_mm) <= 1.96 * sound.sd_mm)
    assert "fail" not in sound.status and not sound.scale_is_significant
    close(np.mean(trial(sound.unseen_mm[0]).status == "fail"), 0.8, 0.03)
