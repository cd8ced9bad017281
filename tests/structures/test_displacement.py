import numpy as np
import pytest

import truth
from running import TEMP, close, column, ecef_layer, names, refused, report_text, run, values, where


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
        VECTORS=TEMP,
        ELLIPSES=TEMP,
        REPORT=tmp_path / "r.html",
    )
    assert (done["UNSTABLE"], where(done["OUTPUT"], "moved")) == ("P2", ["P2"])
    close(values(done["OUTPUT"], "dp_mm", "azimuth")[6], [14.14, 315], 0.01)
    close(values(done["OUTPUT"], "dp_mm")[[4, 5, 7]], 0, 0.01)
    close(values(done["ELLIPSES"], "major_mm")[2], np.sqrt(5.991 * (18 + 6)), 0.01)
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


@pytest.mark.parametrize("north_mm", [[0, 50, 100, 150], [0, 0, 60, 60]])
def test_no_stable_set_is_an_error(north_mm):
    refused(
        "displacement",
        "No stable set",
        "CK10",
        INPUT=cycles(np.outer(north_mm, [1, 0, 0]), count=4),
        REFERENCE="P0,P1,P2,P3",
    )
