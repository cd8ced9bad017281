"""A site grid's point takes the worse of its statuses in plan and in height."""

import numpy as np
import pytest

from site_geodesy.geodesy.status import worse

from running import column, run
from trials import gnss, ring, table

RANKED = ["unchecked", "ok", "warn", "fail"]


def test_any_check_outranks_none_and_a_failure_outranks_all():
    first, second = np.indices((4, 4)).reshape(2, -1)
    words = np.array(RANKED)
    assert worse(words[first], words[second]).tolist() == words[np.maximum(first, second)].tolist()


@pytest.mark.parametrize(("error", "status"), [(0, "ok"), (0.1, "fail")])
def test_a_point_with_no_height_is_still_judged_in_plan(error, status):
    plan = ring(np.random.default_rng(0), 8, 400)
    design = table(plan + np.outer(np.eye(8)[0], [error, 0]), h_level=[np.nan] + [48] * 7)
    done = run("fitsitegrid", INPUT=gnss(plan), DESIGN=design, TOLERANCE_MM=20)
    assert (column(done["OUTPUT"], "status")[0], done["VERDICT"]) == (status, status)
