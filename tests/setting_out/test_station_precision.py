"""A free station's error and tests follow the precisions given, by closed formulas."""

import numpy as np
import pytest

from running import close, layer, names, run, values
from trials import table

CROSS = np.array([[50, 0], [0, 50], [-50, 0], [0, -50.0]])


def station(errors, **precisions):
    """From the centre, with exact directions and these errors in each round's distances."""
    rounds = len(errors) // 4
    sights = layer(name=names(4) * rounds, direction=[0, 90, 180, 270] * rounds, distance=50 + errors)
    return run("freestation", CONTROL=table(CROSS), OBSERVATIONS=sights, ANGLES=1, **precisions)


@pytest.mark.parametrize("control_mm", [0, 5])
@pytest.mark.parametrize("rounds", [1, 4])
def test_repeats_reduce_the_instruments_share_of_the_error_but_not_the_controls(control_mm, rounds):
    done = station(np.zeros(4 * rounds), SIGMA_SEC=5, EDM_MM=1, EDM_PPM=10, CONTROL_MM=control_mm)
    variances = np.array([1 + 10 * 0.05, 50_000 * np.radians(5 / 3600)]) ** 2 / rounds + control_mm**2
    # Each coordinate is the weighted mean of two distances along its axis and two directions across it.
    close(done["SD_MM"], np.sqrt(2 / np.sum(2 / variances)), 1e-6)


@pytest.mark.parametrize(("error_mm", "verdict"), [(8, "ok"), (10, "fail")])
def test_one_distance_among_four_repeats_fails_beyond_four_standard_errors(error_mm, verdict):
    done = station(np.eye(16)[5] * error_mm / 1000, EDM_MM=2, EDM_PPM=0)
    assert done["VERDICT"] == verdict
    if verdict == "fail":
        close(values(done["OUTPUT"], "test")[5], error_mm / 2 * np.sqrt(3 / 4), 1e-6)
