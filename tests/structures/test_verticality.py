import numpy as np
import pytest

from site_geodesy.layers.cycle_styles import cycles_of

import trials
import truth
from running import TEMP, close, column, ecef_layer, refused, report_text, run, values, vertices, where

PUBLISHED = truth.read_csv(truth.DATA / "keangnam_published.csv")
CORNERS = np.array([[10, 10], [10, -10], [-10, -10], [-10, 10.0]])


def tower(top, rise=100.0, origin=truth.HANOI, **columns):
    """Four corners at the base, and at `top` in plan on a floor above."""
    local = np.column_stack([np.vstack([CORNERS, top]), np.repeat([0, rise], 4)])
    return ecef_layer(
        truth.place(origin, local), **{"name": list("ABCD") * 2, "epoch": ["CK2"] * 4 + ["CK13"] * 4, **columns}
    )


def test_keangnam_as_published(keangnam):
    done = run("verticality", INPUT=keangnam, ORIGIN_NAME="X3Y18", EPOCHS=TEMP)
    output = done["OUTPUT"]
    close(values(output, "north", "east", "up"), truth.floats(PUBLISHED, "north", "east", "up"), 1e-4)
    close(values(output, "dn_mm", "de_mm", "dp_mm"), truth.floats(PUBLISHED, "dn_mm", "de_mm", "dp_mm"), 0.6)
    assert column(output, "signif") == [None] * 3 + [True] * 6 + [False, True, True]
    assert set(column(output, "status")) == {"unchecked"}
    assert column(done["EPOCHS"], "epoch") == ["CK13", "CK14", "CK15"]
    close(values(done["EPOCHS"], "dn_mm", "de_mm"), [[-7.6, 3.4], [-21.2, -1.6], [-16.2, 6.1]], 0.06)


@pytest.mark.parametrize("origin", [truth.HANOI, (-33.4, -70.6, 500), (-16.8, 180.0, 5)])
def test_a_plumb_tower_under_a_deflection_has_no_lean(origin):
    source = tower(CORNERS + 100 * truth.SECOND * np.array([10, -6]), origin=origin)
    close(values(run("verticality", INPUT=source)["OUTPUT"], "dn_mm", "de_mm")[4:], [4.848, -2.909], 0.002)
    close(values(run("verticality", INPUT=source, XI=10, ETA=-6)["OUTPUT"], "dp_mm")[4:], 0, 0.002)


def test_every_measure_of_a_known_lean():
    done = run("verticality", INPUT=tower(CORNERS + [-0.03, 0.04]), VECTORS=TEMP, EXAGGERATION=100, STRUCTURE=1)
    fields = ("rise", "dp_mm", "azimuth", "tilt_sec", "ratio", "sd_mm", "need_mm")
    close(values(done["OUTPUT"], *fields)[4:], [100, 50, 126.87, 103.13, 2000, 4.243, 25], 0.01)
    start, end = (truth.ecef(lat, lon, 20) for lon, lat in vertices(done["VECTORS"])[0])
    close(truth.axes(21, 105.8) @ (end - start), [-3, 4, 0], 1e-3)
    assert "×100" in done["VECTORS"].name()


def test_a_floor_turned_clockwise_has_a_positive_twist():
    floors = run("verticality", INPUT=tower(truth.rotate(CORNERS, 60 / 3600) + [0.005, 0]), EPOCHS=TEMP)["EPOCHS"]
    close(values(floors, "dn_mm", "de_mm", "twist_sec"), [5, 0, 60], 0.01)


def test_own_normals_remove_the_divergence_of_verticals():
    lat, lon = truth.on_ground(truth.HANOI, [[200, 0], [-200, 0]])
    xyz = np.vstack([truth.ecef(lat, lon, 20), truth.ecef(lat, lon, 180)])
    source = ecef_layer(xyz, name=list("ABAB"), epoch=list("1122"))
    shared_frame = run("verticality", INPUT=source)
    close(values(shared_frame["OUTPUT"], "dn_mm")[2:], [5, -5], 0.1)
    assert "diverge" in shared_frame["log"].warnings
    close(values(run("verticality", INPUT=source, OWN_NORMAL=True)["OUTPUT"], "dp_mm")[2:], 0, 0.002)


def test_the_smaller_limit_applies_and_a_coarse_survey_only_warns():
    source = tower(CORNERS + [[0.01, 0], [0.03, 0], [0.06, 0], [0.01, 0]], sd_n_mm=[2] * 7 + [9])
    done = run("verticality", INPUT=source, ALLOWED_RATIO=2000)
    assert column(done["OUTPUT"], "status")[4:] == ["ok", "ok", "fail", "warn"]
    assert done["FAILED"] == 1
    assert run("verticality", INPUT=source, ALLOWED_RATIO=2000, ALLOWED_MM=20)["FAILED"] == 2


def test_the_base_is_the_lowest_floor_and_a_stranger_is_unchecked():
    done = run("verticality", INPUT=tower(CORNERS, rise=-50, name=list("ABCEABCD")), ALLOWED_MM=9, STRUCTURE=1)
    close(values(done["OUTPUT"], "rise"), [50] * 3 + [np.nan] * 5, 1e-5)
    assert where(done["OUTPUT"], "status", "ok") == list("ABC")
    assert "'E'" in done["log"].warnings


def test_the_report_leads_with_the_verdict_and_keeps_text_as_text(tmp_path):
    hostile = ["<script>x</script>", r"$\frac$", "_under", "{0}"] * 2
    run("verticality", INPUT=tower(CORNERS + 0.05, name=hostile), ALLOWED_MM=20, REPORT=tmp_path / "r.html")
    page, text = (tmp_path / "r.html").read_text(encoding="utf-8"), report_text(tmp_path / "r.html")
    assert "<script" not in page
    assert page.count("<svg") == 2
    assert text.index("4 of 4 leans exceed") < text.index("WGS 84")
    assert all(name in text for name in hostile)


@pytest.mark.parametrize(
    ("columns", "options", "words"),
    [
        ({"name": list("ABCDABCC")}, {}, ["'C'", "twice", "CK13"]),
        ({"name": list("ABCDEFGH")}, {}, ["keep its name"]),
        ({"epoch": ["1"] * 8, "name": list("ABCDEFGH")}, {}, ["only one cycle"]),
        ({"epoch": ["1"] * 4 + ["2"] * 3 + [None]}, {}, ["no value", "'D'", "epoch"]),
        ({}, {"BASE_EPOCH": "CK7"}, ["'CK7'", "'CK2', 'CK13'"]),
        ({}, {"ORIGIN_NAME": "Q"}, ["'Q'"]),
    ],
)
def test_bad_input_is_named(columns, options, words):
    refused("verticality", *words, INPUT=tower(CORNERS, **columns), **options)


def test_a_tower_of_many_cycles_shows_the_latest():
    local = np.vstack([[[0, 0, 3.3 * floor], [20, 0, 3.3 * floor]] for floor in range(6)])
    done = run("verticality", INPUT=trials.cycles(local, 2), VECTORS=TEMP)
    assert [
        [epoch for epoch, is_shown in cycles_of(done[name]).items() if is_shown] for name in ("OUTPUT", "VECTORS")
    ] == [["CK6"]] * 2
