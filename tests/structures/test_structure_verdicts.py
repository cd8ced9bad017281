"""Ways in which a lean or a movement could be green and wrong, and trials of their errors."""

import numpy as np
import pytest

import trials
import truth
from product.test_models import run_model
from running import close, column, ecef_layer, holds_95, names, report_text, run, values
from structures.test_displacement import cycles

MANY = 2000


@pytest.mark.parametrize("algorithm", ["verticality", "displacement"])
def test_a_point_missing_from_a_later_cycle_is_listed(algorithm):
    parameters = getattr(trials, algorithm)(np.random.default_rng(0))
    source = parameters["INPUT"]
    source.dataProvider().deleteFeatures([each.id() for each in source.getFeatures("name = 'P2' AND epoch = 'CK3'")])
    done = run(algorithm, **parameters)
    assert (done["VERDICT"], "'P2 (CK3)'" in done["log"].warnings) == ("warn", True)


def test_a_lean_with_no_tolerance_is_unchecked_and_a_coarse_one_warns():
    def verdict(**options):
        return run("verticality", **trials.verticality(np.random.default_rng(0), **options))["VERDICT"]

    assert [verdict(ALLOWED_RATIO=None), verdict(SIGMA_MM=20, STRUCTURE=2)] == ["unchecked", "warn"]


def test_errors_too_coarse_for_the_tolerance():
    done = run("displacement", INPUT=cycles(np.zeros((6, 3))), REFERENCE="P0,P1,P2,P3", SIGMA_MM=20, TOLERANCE_MM=5)
    assert (done["VERDICT"], set(column(done["OUTPUT"], "status")[6:])) == ("warn", {"warn"})
    assert "must reach 131 mm" in done["log"].warnings  # 4.13 × 20 × √(2 + 2/4)


def test_a_deflection_that_is_not_usable_is_not_applied(tmp_path):
    plan = np.array([[0, 0], [10, 0], [0, 10.0]])
    places = zip(*truth.on_ground(truth.HANOI, plan), [-28, -28.003, -27.999])
    (tmp_path / "levelled.csv").write_text(
        "name,lat,lon,zeta\n" + "".join(f"B{i},{a:.10f},{b:.10f},{z}\n" for i, (a, b, z) in enumerate(places))
    )
    rows = ["{},A,{:.6f},{:.6f},{:.6f}".format(rise, *truth.place(truth.HANOI, [0, 0, rise])) for rise in (0, 160)]
    (tmp_path / "tower.csv").write_text("\n".join(["epoch,name,X,Y,Z", *rows]))
    done = run_model("corrected_verticality.model3", levelling=tmp_path / "levelled.csv", tower=tmp_path / "tower.csv")
    close(values(done["Leans"], "dp_mm")[1], 0, 0.01)
    assert any("was not applied" in report_text(path) for path in done.values() if isinstance(path, str))


def two_cycles(rng, change, count=MANY):
    base = np.column_stack([rng.uniform(-5, 5, (count, 2)), np.zeros(count)])
    local = np.vstack([base, base + change]) + rng.normal(0, 0.003, (2 * count, 3))
    return ecef_layer(truth.place(truth.HANOI, local), name=names(count) * 2, epoch=["1"] * count + ["2"] * count)


@pytest.mark.parametrize("deflection_sd", [0, 10])
def test_a_leans_error_holds_and_plumb_points_are_significant_once_in_twenty(deflection_sd):
    rng = np.random.default_rng(0)
    drift = 100 * truth.SECOND * rng.normal(0, deflection_sd, (MANY, 2))
    source = two_cycles(rng, np.column_stack([drift, np.full(MANY, 100)]))
    output = run("verticality", INPUT=source, XI_SD=deflection_sd, ETA_SD=deflection_sd)["OUTPUT"]
    north, east, error, significant = values(output, "dn_mm", "de_mm", "sd_mm", "signif")[MANY:].T
    holds_95(np.abs([north, east]) <= 1.96 * error)
    close(significant.mean(), 0.05, 0.015)


def test_a_movements_ellipse_holds_and_its_tests_have_their_power():
    rng = np.random.default_rng(1)

    def trial(change):
        output = run("displacement", INPUT=two_cycles(rng, change))["OUTPUT"]
        return values(output, "dp_mm", "major_mm", "du_mm", "sd_up_mm", "moved")[MANY:].T

    plan, major, up, error, moved = trial(0)
    holds_95(plan <= major)
    holds_95(np.abs(up) <= 1.96 * error)
    close(moved.mean(), 0.051, 0.015)
    for change in ([3.104, 0, 0], [0, 0, 4.132]):
        close(trial(np.array(change) * 0.003 * np.sqrt(2))[-1].mean(), 0.805, 0.03)


def test_a_reference_points_error_is_reduced_by_its_share_in_the_datum():
    output = run("displacement", INPUT=cycles(np.zeros((6, 3))), REFERENCE="P0,P1,P2")["OUTPUT"]
    close(values(output, "sd_up_mm")[6:], np.sqrt([12] * 3 + [24] * 3), 1e-6)
