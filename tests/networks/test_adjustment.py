import numpy as np
import pytest
from scipy.linalg import block_diag

from site_geodesy.geodesy.networks.adjustment import Settings, adjust
from site_geodesy.geodesy.networks.loops import close_loops
from site_geodesy.geodesy.networks.network import Network
from site_geodesy.geodesy.statistics import POWER
from tools.networks import Synthetic, mesh, star

from running import close


def adjusted(synthetic, observed, control=(0,), **settings):
    given = np.full_like(synthetic.truth, np.nan)
    given[list(control)] = synthetic.truth[list(control)]
    return adjust(Network.of(*synthetic.ends, observed, synthetic.covariance), given, Settings(**settings))


def incidence(synthetic):
    return np.diff(np.eye(len(synthetic.truth))[synthetic.pairs], axis=1)[:, 0]


def blocks(matrix):
    return np.array([matrix[start : start + 3, start : start + 3] for start in range(0, len(matrix), 3)])


def tangle(seed):
    """A mesh with repeated, reversed and far-reaching baselines."""
    base, rng = mesh(70, seed), np.random.default_rng(seed)
    extra = np.vstack([base.pairs[:9, ::-1], rng.permutation(70)[:20].reshape(-1, 2)])
    return Synthetic(base.truth, np.vstack([base.pairs, extra]), np.vstack([base.covariance, base.covariance[:19]]))


@pytest.mark.parametrize("free", [False, True])
@pytest.mark.parametrize(
    "synthetic", [tangle(0), tangle(1), mesh(3), star(120)], ids=["tangle0", "tangle1", "triangle", "star"]
)
def test_the_sparse_solution_equals_a_dense_one(synthetic, free):
    observed, control, count = synthetic.observe(np.random.default_rng(2)), [1, 2], len(synthetic.truth)
    design, weight = np.kron(incidence(synthetic), np.eye(3)), block_diag(*np.linalg.inv(synthetic.covariance))
    held = np.eye(count)[control]
    constraints = np.kron(held.sum(axis=0, keepdims=True) if free else held, np.eye(3)) * 1e5
    bordered = np.block([[design.T @ weight @ design, constraints.T], [constraints, np.zeros((len(constraints),) * 2)]])
    cofactors = np.linalg.inv(bordered)[: 3 * count, : 3 * count]
    misclosure = (observed - np.diff(synthetic.truth[synthetic.pairs], axis=1)[:, 0]).ravel()
    correction = cofactors @ design.T @ weight @ misclosure

    result = adjusted(synthetic, observed, control, free=free)
    close(result.solution.coordinates, synthetic.truth + correction.reshape(-1, 3), 1e-8)
    close(result.solution.cofactors, blocks(cofactors), 1e-14)
    close(result.solution.difference_cofactors, blocks(design @ cofactors @ design.T), 1e-14)
    close([result.solution.dof, result.redundancy.sum()], len(design) - 3 * count + len(constraints), 1e-6)


def test_false_alarms_come_at_the_stated_rate():
    synthetic = mesh(2500)
    result = adjusted(synthetic, synthetic.observe(np.random.default_rng(3)), alpha=0.05)
    close(result.outlier.mean(), 0.05, 0.01)  # four binomial standard errors of 7,500 tests
    close(result.solution.sigma0, 1, 0.02)


def test_a_bias_of_the_detectable_size_is_found_at_the_stated_power():
    synthetic, rng, row = mesh(8), np.random.default_rng(4), 5
    design, weight = np.kron(incidence(synthetic), np.eye(3))[:, 3:], block_diag(*np.linalg.inv(synthetic.covariance))
    sensitivity = blocks(weight - weight @ design @ np.linalg.solve(design.T @ weight @ design, design.T @ weight))[row]
    bias = np.zeros((len(synthetic.pairs), 3))
    bias[row] = np.linalg.eigh(sensitivity)[1][:, 0] * adjusted(synthetic, synthetic.observe(rng)).mdb_mm[row] / 1000
    found = [adjusted(synthetic, synthetic.observe(rng) + bias).outlier[row] for _ in range(600)]
    close(np.mean(found), POWER, 0.05)  # three binomial standard errors


@pytest.mark.parametrize("synthetic", [tangle(5), star(50)], ids=["tangle", "star"])
def test_loops_are_short_closed_and_independent(synthetic):
    exact = np.diff(synthetic.truth[synthetic.pairs], axis=1)[:, 0]
    result = adjusted(synthetic, exact)
    loops = close_loops(result, np.ones(len(exact)))
    assert len(loops.loop) == len(exact) - len(synthetic.truth) + 1
    assert np.median(loops.n_sides) <= 3
    close(loops.close_mm, 0, 1e-5)
    # Independent loops pass on a unit error in each observation as a matrix of full rank.
    responses = []
    for row in range(len(exact)):
        result.network.observed[row, 0] += 1
        responses.append(close_loops(result, np.ones(len(exact))).misclosure[:, 0].round())
        result.network.observed[row, 0] -= 1
    assert np.linalg.matrix_rank(responses) == len(loops.loop)
