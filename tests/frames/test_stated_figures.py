"""Standard errors, scale tests and exported pipelines, against closed formulas."""

import numpy as np
import pytest

from site_geodesy.geodesy import proj
from site_geodesy.geodesy.frames.comparisons import check_distances

from running import close, layer, names, run, values
from trials import gnss, table

CROSS = np.array([[100, 0], [0, 100], [-100, 0], [0, -100.0]])
# No shift, turn or scale absorbs these, so they are the residuals, and σ₀ is 3 mm on four degrees of freedom.
RESIDUALS = np.outer([1, -1, 1, -1], [0.003, 0])


def test_helmerts_standard_errors_grow_away_from_the_centre():
    plan = np.vstack([CROSS, [[0, 0], [90, 120]]])
    output = run("helmert", INPUT=table(plan), TARGET=table(CROSS + RESIDUALS + 5000))["OUTPUT"]
    cofactors = 2 * (1 / 4 + np.sum(plan**2, axis=1) / np.sum(CROSS**2))
    close(values(output, "sd_mm"), 3 * np.sqrt(cofactors * 2 * 6.944 / 5.991), 0.002)  # F(2, 4) and χ²(2) at 95 %


def test_the_pipeline_to_a_layer_in_feet_gives_feet():
    feet = (CROSS + [60_000, 300_000])[:, ::-1] * 3937 / 1200
    done = run("helmert", INPUT=table(CROSS), TARGET=layer(feet, "EPSG:2263", name=names(4)))
    close(proj.run_pipeline(done["PIPELINE"], CROSS[:, ::-1], False), feet, 1e-5)


@pytest.mark.parametrize(("ppm", "warned"), [(60, False), (80, True)])
def test_a_site_grids_scale_is_questioned_once_it_is_significant(ppm, warned):
    # The scale's error is 3 mm over 200 m, or 15 ppm, and Student's t at 99 % is 4.604: the limit is 69 ppm.
    done = run("fitsitegrid", INPUT=gnss(CROSS), DESIGN=table(CROSS * (1 + ppm / 1e6) + RESIDUALS), TOLERANCE_MM=20)
    assert ("ppm" in done["log"].warnings) == warned


@pytest.mark.parametrize(("ppm", "significant"), [(40, False), (50, True)])
def test_a_scale_that_the_sides_share_is_significant_from_four_and_a_half_errors(ppm, significant):
    # Four sides of 100 m, each good to 2 mm, give the scale to 10 ppm.
    found = check_distances(0 * CROSS, CROSS, np.full(4, 100 * (1 + ppm / 1e6)), np.zeros(2), (2, 0), None)
    close(found.scale_ppm, ppm, 0.01)
    assert found.scale_is_significant == significant
