"""Files of every released format version must keep opening. Never regenerate those in tests/data/saved."""

import numpy as np
import pytest

import truth
from frames.test_site_grid import site
from running import close, layer, run, values
from zeta.test_global_geoid import hill_layer
from zeta.test_heights import survey, true_zeta

SAVED = truth.DATA / "saved"


@pytest.mark.parametrize("method", ["plane", "triangles", "collocation"])
def test_a_zeta_model_of_version_1(method):
    plan = np.array([[100, -200], [-300, 50.0]])
    output = run("applyzeta", INPUT=survey(plan), MODEL=SAVED / f"zeta_v1_{method}.json")["OUTPUT"]
    close(values(output, "zeta_fit"), true_zeta(plan), 1e-5)


def test_a_geoid_of_version_1_stays_bilinear():
    """It is a V along a column of nodes, which a cubic would round off."""
    plan = np.array([[100, -200], [-300, 50.0]])
    ridge = 10 * np.abs(truth.on_ground(truth.HANOI, plan)[1] - 105.8)
    output = run("applyzeta", INPUT=survey(plan), MODEL=SAVED / "zeta_v1_geoid.json")["OUTPUT"]
    close(values(output, "zeta_fit"), true_zeta(plan) + ridge, 1e-5)


def test_a_zeta_model_of_version_2():
    source = hill_layer(np.array([[100, -200], [-300, 50.0]]), 0)
    close(values(run("applyzeta", INPUT=source, MODEL=SAVED / "zeta_v2.json")["OUTPUT"], "h_fit"), 1500, 0.001)


def test_a_site_grid_of_version_1():
    points, design = site()
    output = run("applysitegrid", INPUT=points, GRID=SAVED / "grid_v1.json")["OUTPUT"]
    close(values(output, "site_n", "site_e", "site_h"), design, 5e-4)


def test_a_covariance_table_of_version_1():
    """In each cycle B and C have 1 mm², half of it shared, and σ₀ is 2. A is fixed."""
    heights = layer(name=list("ABCABC"), epoch=list("111222"), h_level=[5, 6, 7, 5, 6, 6.99])
    done = run("settlement", INPUT=heights, REFERENCE="B", COVARIANCE=SAVED / "covariance_v1.csv")
    close(values(done["OUTPUT"], "du_mm", "sd_mm")[-1], [-10, np.sqrt(8)], 1e-6)
