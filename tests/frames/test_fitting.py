import numpy as np
import pytest
from hypothesis import example, given
from hypothesis import strategies as st
from scipy.spatial.transform import Rotation

from site_geodesy.geodesy import proj
from site_geodesy.geodesy.frames import transformations as models
from site_geodesy.geodesy.frames.fitting import fit
from site_geodesy.geodesy.frames.pipelines import pipeline

from running import close

POINTS = np.random.default_rng(0).uniform(-500, 500, (8, 3))
angles = st.floats(-180, 180)


@given(st.tuples(angles, angles, angles), st.floats(0.2, 5))
@example((30, 90, 50), 1.0)
@example((180, -90, 0), 1.0)
def test_any_rotation_is_exact_and_so_is_its_pipeline(euler, scale):
    target = scale * Rotation.from_euler("xyz", euler, degrees=True).apply(POINTS) + [4e6, -2e6, 3e6]
    result = fit(models.SIMILARITY_3D, POINTS, target, np.ones(8))
    close(result.residuals, 0, 1e-7)
    close(result.transformation.scale, scale, 1e-10)
    close(proj.run_pipeline(pipeline(result.transformation, 1, 1), POINTS, False), target, 1e-5)


@pytest.mark.parametrize("model", models.MODELS, ids=lambda model: model.name)
def test_leave_one_out_and_standard_errors_against_brute_force(model):
    rng = np.random.default_rng(1)
    source = POINTS if model is models.SIMILARITY_3D else POINTS[:, :2]
    weight, far = rng.uniform(0.5, 2, 8), 3 * source[:1]
    noisy = [source + 7 + rng.normal(0, 0.003, source.shape) / np.sqrt(weight)[:, None] for _ in range(500)]
    fits = [fit(model, source, target, weight) for target in noisy]
    for row in range(8):
        others = np.arange(8) != row
        without = fit(model, source[others], noisy[0][others], weight[others])
        close(fits[0].leave_one_out[row], noisy[0][row] - without.transformation(source[row]), 1e-6)
    scatter = np.std([each.transformation(far)[0] for each in fits], axis=0)
    close(np.sqrt(np.mean([each.variances(far)[0] for each in fits], axis=0)) / scatter, 1, 0.1)
    close(np.sqrt(np.mean([each.sigma0**2 for each in fits])), 0.003, 1e-4)
