"""Plans as they are drawn."""

import itertools

import numpy as np
import pytest

from site_geodesy.reports.plans import vector_plan

from running import close, names


def drawn(count, failures, spread=800):
    rng = np.random.default_rng(count)
    plan = np.vstack([rng.uniform(-spread, spread, (count - 1, 2)), [[800, 800]]])
    status = np.where(np.isin(np.arange(count), rng.permutation(count)[:failures]), "fail", "ok")
    figure = vector_plan("", plan, rng.normal(0, 3, (count, 2)), names(count, "GPS-"), status).figure()
    figure.canvas.draw()
    return figure.axes[0], np.array(names(count, "GPS-"))[status == "fail"]


@pytest.mark.parametrize(("count", "failures", "spread"), [(12, 1, 800), (300, 40, 800), (60, 25, 3), (3000, 9, 800)])
def test_failures_are_named_and_no_name_overprints(count, failures, spread):
    axes, failed = drawn(count, failures, spread)
    assert set(failed) <= {text.get_text() for text in axes.texts}
    boxes = [text.get_window_extent(axes.figure.canvas.get_renderer()) for text in axes.texts]
    assert not any(first.overlaps(second) for first, second in itertools.combinations(boxes, 2))


def test_the_scale_bar_is_true_in_both_directions():
    axes, _ = drawn(12, 0)
    (x0, y0), (x1, y1) = axes.transData.transform([[0, 0], [500, 500]])
    bar = axes.lines[-1].get_transform().transform(axes.lines[-1].get_xydata())
    assert {"N", "500 m"} <= {text.get_text() for text in axes.texts}
    close([y1 - y0, np.ptp(bar[:, 0])], x1 - x0, 1e-6)
