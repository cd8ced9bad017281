import numpy as np
import pytest

import truth
from running import TEMP, close, column, ecef_layer, layer, names, report_text, run, values, vertices, where


def cycles(*movements_mm, count=6, **columns):
    """A base cycle, and later ones with these movements under an arbitrary shift."""
    base = np.column_stack([truth.rotate([200, 0], 60.0 * np.arange(count)), np.zeros(count)])
    local = np.vstack([base, *(base + np.asarray(each) / 1000 + [0.31, -0.2, 0.15] for each in movements_mm)])
    epochs = np.repeat([f"CK{9 + index}" for index in range(len(movements_mm) + 1)], count).tolist()
    return ecef_layer(
        truth.place(truth.HANOI, local), name=names(count) * (len(movements_mm) + 1), epoch=epochs, **columns
    )


def test_the_one_reference_point_that_moved_is_found(tmp_path):
    movement = np.zeros((4, 3))
    movement[2] = [10, -10, 0]
    done = run(
        "displacement",
        INPUT=cycles(movement, count=4),
        REFERENCE="P0,P1,P2,P3",
        SIGMA_MM=2,
        VECTORS=TEMP,
        ELLIPSES=TEMP,
        REPORT=tmp_path / "r.html",
    )
    assert (done["UNSTABLE"], where(done["OUTPUT"], "moved")) == ("P2", ["P2"])
    close(values(done["OUTPUT"], "dp_mm", "azimuth")[6], [14.14, 315], 0.01)
    close(values(done["OUTPUT"], "dp_mm")[[4, 5, 7]], 0, 0.01)
    close(values(done["ELLIPSES"], "major_mm")[2], np.sqrt(5.991 * (8 + 8 / 3)), 0.01)
    assert "Movement by cycle" in report_text(tmp_path / "r.html")


def test_the_layers_own_precision_finds_a_smaller_movement_and_a_settlement():
    movement = np.zeros((6, 3))
    movement[1], movement[5] = [4, -4, 0], [0, 0, -25]
    source = cycles(movement, sd_n_mm=[1] * 12, sd_e_mm=[1] * 12)
    done = run("displacement", INPUT=source, REFERENCE="P0,P1,P2,P3", TOLERANCE_MM=20)
    assert column(done["OUTPUT"], "status")[6:] == ["ok", "warn", "ok", "ok", "ok", "fail"]
    assert done["UNSTABLE"] == "P1"


@pytest.mark.parametrize(
    ("epochs", "north_mm", "doubtful"),
    [
        (["Tháng 11/2025", "Tháng 12/2025", "Tháng 1/2026"], [np.nan, 20, 40], False),
        (["Nov 2025", "December 2025", "Jan-2026"], [np.nan, 20, 40], False),
        (["CK10", "CK2", "CK11"], [-20, np.nan, 20], False),
        (["Initial", "CK1", "CK2"], [-20, np.nan, 20], True),
        (["Q4/2025", "Q1/2026", "Q2/2026"], [-20, np.nan, 20], True),
    ],
)
def test_the_base_cycle_is_the_first_in_time_or_is_doubted(epochs, north_mm, doubtful):
    source = ecef_layer(truth.place(truth.HANOI, np.outer([0, 0.02, 0.04], [1, 0, 0])), name=["A"] * 3, epoch=epochs)
    done = run("displacement", INPUT=source)
    close(values(done["OUTPUT"], "dn_mm"), north_mm, 0.01)
    assert f"The base cycle is '{epochs[np.argmax(np.isnan(north_mm))]}'" in done["log"].notes
    assert ("(BASE_EPOCH)" in done["log"].warnings) == doubtful


def test_without_reference_points_nothing_is_removed():
    done = run("displacement", INPUT=cycles(np.zeros((6, 3))), REPORT=TEMP)
    close(values(done["OUTPUT"], "dn_mm", "de_mm", "du_mm")[6:], [310, -200, 150], 0.01)
    assert "REFERENCE" in done["log"].warnings


@pytest.mark.parametrize("rule", [0, 1])
@pytest.mark.parametrize("north_mm", [[0, 50, 100, 150], [0, 0, 60, 60], [0, 40], [0, 11, 22]])
def test_with_no_stable_set_nobody_is_blamed(north_mm, rule):
    count = len(north_mm)
    source = cycles(np.outer(north_mm, [1, 0, 0]), count=count)
    options = {"STABILITY": 1, "LIMIT_MM": 8} if rule else {}
    done = run("displacement", INPUT=source, REFERENCE=",".join(names(count)), TOLERANCE_MM=15, **options)
    assert (done["UNSTABLE"], done["VERDICT"], where(done["OUTPUT"], "moved")) == ("", "unchecked", [])
    assert "No stable set of reference points stands out in 'CK10'" in done["log"].warnings
    assert set(column(done["OUTPUT"], "status")[count:]) == {"warn"}


PLAN = np.array([[0, 0], [200, 10], [210, 180], [-10, 190], [100, -60], [90, 100.0]])


def on_a_grid(later, **columns):
    both = np.vstack([PLAN, later])
    return layer(name=names(6) * 2, epoch=["1"] * 6 + ["2"] * 6, northing=both[:, 0], easting=both[:, 1], **columns)


@pytest.mark.parametrize(("motion", "degrees", "scale"), [(0, 0, 1), (1, 0.02, 1), (1, 137, 1), (2, 137, 1.0003)])
def test_plan_only_points_on_a_turned_and_scaled_grid(motion, degrees, scale):
    movement = np.outer([0, 0, 1, 0, 0, 0.5], [0.024, -0.018])
    source = on_a_grid(truth.rotate(PLAN + movement, degrees) * scale + 500)
    options = {"REFERENCE": "P0,P1,P2,P3,P4", "SIGMA_MM": 1, "VECTORS": TEMP, "EXAGGERATION": 1000, "REPORT": TEMP}
    done = run("displacement", INPUT=source, MOTION=motion, **options)
    close(values(done["OUTPUT"], "dn_mm", "de_mm")[6:], 1000 * movement, 0.01)
    assert (done["UNSTABLE"], where(done["OUTPUT"], "moved"), set(column(done["OUTPUT"], "du_mm"))) == (
        "P2",
        ["P2", "P5"],
        {None},
    )
    close(vertices(done["VECTORS"])[5], [[100, 90], [91, 102]], 0.01)


def test_a_turn_that_was_not_allowed_is_pointed_out():
    done = run("displacement", INPUT=on_a_grid(truth.rotate(PLAN, 0.02)), REFERENCE="P0,P1,P2,P3", SIGMA_MM=1)
    assert (done["UNSTABLE"], "(MOTION)" in done["log"].warnings) == ("", True)


def test_a_point_with_no_height_among_others_is_not_green():
    source = on_a_grid(PLAN, h_level=[5] * 11 + [np.nan])
    done = run("displacement", INPUT=source, REFERENCE="P0,P1,P2", TOLERANCE_MM=20)
    assert (done["VERDICT"], where(done["OUTPUT"], "status", "warn")) == ("warn", ["P5"])


def test_steps_and_rates():
    north = [0, 0.003, 0.009]
    source = layer(name=["A"] * 3, epoch=["2026-01-01", "2026-01-16", "2026-03-17"], northing=north, easting=[0] * 3)
    close(values(run("displacement", INPUT=source)["OUTPUT"], "step_mm", "rate_mm")[1:], [[3, 6], [6, 3]], 1e-9)


@pytest.mark.parametrize("file", ["local_cycles.csv", "wide_cycles.csv", "heights_by_cycle.csv"])
def test_cycles_as_surveyors_save_them(file):
    points = run("importpoints", FILE=truth.DATA / "field" / file)["OUTPUT"]
    moved = run("displacement", INPUT=points, VECTORS=TEMP, ELLIPSES=TEMP, REPORT=TEMP)["OUTPUT"]
    close(
        [values(each, "du_mm")[-1] for each in (moved, run("settlement", INPUT=points, REPORT=TEMP)["OUTPUT"])],
        -12,
        1e-6,
    )
    close(values(moved, "dn_mm")[-1], np.nan if file.startswith("heights") else 15, 1e-6)


def test_a_cycle_with_no_heights_is_not_green():
    done = run("displacement", INPUT=on_a_grid(PLAN, h_level=[5] * 6 + [np.nan] * 6), TOLERANCE_MM=20)
    assert (done["VERDICT"], "only in plan" in done["log"].warnings) == ("warn", True)


def test_one_ellipsoidal_height_does_not_displace_the_levelled_ones():
    heights = {"h_level": [5] * 3 + [4.95], "h_ell": [-23] + [np.nan] * 3}
    source = layer(
        [[580e3, 2325e3], [580.1e3, 2325e3]] * 2, "EPSG:5897", name=list("ABAB"), epoch=list("1122"), **heights
    )
    close(values(run("displacement", INPUT=source)["OUTPUT"], "du_mm")[2:], [0, -50], 1e-6)


def test_a_scale_in_plan_leaves_levelled_heights_alone():
    source = on_a_grid(PLAN * 1.0001, h_level=[1, 2, 1, 2, 1, 40] * 2)
    close(values(run("displacement", INPUT=source, REFERENCE="P0,P1,P2,P3", MOTION=2)["OUTPUT"], "du_mm")[6:], 0, 1e-6)


def test_a_reference_that_alone_holds_the_rotation_is_not_green():
    source = layer(name=names(3) * 2, epoch=list("111222"), northing=[0, 5, 200] * 2, easting=[0] * 5 + [0.03])
    done = run("displacement", INPUT=source, REFERENCE="P0,P1,P2", MOTION=1, SIGMA_MM=1, TOLERANCE_MM=10)
    assert (done["VERDICT"], "hardly check P2" in done["log"].warnings) == ("warn", True)
