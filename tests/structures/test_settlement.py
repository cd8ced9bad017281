"""Settlement of a constructed building: three benchmarks, and six marks on a 10 m grid."""

import numpy as np
import pytest

from site_geodesy.geodesy.structures.neighbours import neighbours
from site_geodesy.layers.cycle_styles import cycles_of

from running import TEMP, close, column, holds_95, layer, names, refused, report_text, run, values, vertices, where

DATES = ["2026-01-01", "2026-01-31", "2026-04-01"]
NAMES = names(3, "BM") + names(6, "M")
PLAN = np.array([[-40, -40], [60, -30], [0, 70], [0, 0], [0, 10], [0, 20], [10, 0], [10, 10], [10, 20.0]])
SUNK = np.append([0, 0, 0], 2 + 0.5 * PLAN[3:, 1])  # millimetres in each cycle: a tilt of 1:2000 to the east
ALL = dict.fromkeys(("PAIRS", "CONTOURS", "EPOCHS", "REPORT"), TEMP)


def building(without=(), sunk=SUNK, epochs=DATES, is_drawn=True, **columns):
    """Each cycle is on a datum of its own."""
    rows = [row for row in range(27) if (NAMES[row % 9], row // 9) not in without]
    heights = np.concatenate([5 + 0.1 * np.arange(9) + 0.25 * cycle - cycle * sunk / 1000 for cycle in range(3)])
    columns = {"name": NAMES * 3, "epoch": np.repeat(epochs, 9), "h_level": heights, **columns}
    drawn = np.tile(PLAN[:, ::-1], (3, 1))[rows] if is_drawn else None
    return layer(drawn, None, **{name: np.array(each)[rows] for name, each in columns.items()})


def settled(source, **options):
    return run("settlement", INPUT=source, REFERENCE="BM0,BM1,BM2", SIGMA_MM=0.2, **ALL, **options)


def test_settlement_steps_rates_and_totals():
    done = settled(building(), TOLERANCE_MM=30, RATE_MM=15, TILT_RATIO=500)
    close(values(done["OUTPUT"], "du_mm", "step_mm", "rate_mm")[18:], -np.outer(SUNK, [2, 1, 0.5]), 1e-6)
    close(values(done["OUTPUT"], "sd_mm")[-1], np.sqrt(0.08 * 4 / 3), 1e-9)
    close(values(done["EPOCHS"], "mean_mm", "min_mm", "max_mm"), [[-7, -12, -2], [-14, -24, -4]], 1e-6)
    close(np.unique(values(done["PAIRS"], "diff_mm").round(6)), [-10, -5, 0], 0)
    assert (done["VERDICT"], done["FAILED"], done["PAIRS"].featureCount()) == ("ok", 0, 14)
    assert all(words in report_text(done["REPORT"]) for words in ("(-24.0 mm)", "(-12.0 mm)", "-10.0 mm, 1:1000"))
    assert cycles_of(done["OUTPUT"]) == dict(zip(DATES, [False, False, True]))
    assert done["CONTOURS"].featureCount() > 8
    for epoch, level, path in zip(
        *(column(done["CONTOURS"], name) for name in ("epoch", "du_mm")), vertices(done["CONTOURS"])
    ):
        close(-DATES.index(epoch) * (2 + 0.5 * path[:, 0]), level, 1e-6)


@pytest.mark.parametrize(
    ("limit", "marks", "pairs"),
    [({"TOLERANCE_MM": 23}, ["M2", "M5"], 0), ({"RATE_MM": 11}, ["M2", "M5"], 0), ({"TILT_RATIO": 1100}, [], 4)],
)
def test_each_limit_can_fail(limit, marks, pairs):
    done = settled(building(), **limit)
    assert (done["VERDICT"], where(done["OUTPUT"], "status", "fail"), done["FAILED"]) == (
        "fail",
        marks,
        len(marks) + pairs,
    )


def test_with_no_limit_a_settling_building_is_not_green():
    assert settled(building())["VERDICT"] == "warn"


@pytest.mark.parametrize("rule", [{}, {"STABILITY": 1, "LIMIT_MM": 1}, {"STABILITY": 1}])
def test_a_benchmark_that_sank_is_kept_out(rule):
    done = settled(building(sunk=SUNK + 3 * np.eye(9)[0]), TOLERANCE_MM=30, **rule)
    assert (done["UNSTABLE"], done["VERDICT"]) == ("BM0", "warn")
    close(values(done["OUTPUT"], "du_mm")[[18, 26]], [-6, -24], 1e-6)


def test_a_late_mark_starts_from_its_first_cycle_and_a_lost_one_is_listed():
    done = settled(building(without=[("M5", 0), ("M0", 2)]), TOLERANCE_MM=30)
    last = list(done["OUTPUT"].getFeatures())[-1]
    close([last["du_mm"], last["sd_mm"]], [-12, np.sqrt(0.08 * 4 / 3)], 1e-6)
    assert (last["since"], done["VERDICT"]) == (DATES[1], "warn")
    assert all(
        words in done["log"].warnings for words in ("counted from there", "'M5 (2026-01-31)'", "'M0 (2026-04-01)'")
    )
    pair = next(done["PAIRS"].getFeatures("from_pt = 'M4' AND to_pt = 'M5'"))
    assert (pair["since"], round(pair["diff_mm"], 6)) == (DATES[1], -5)


def test_a_benchmark_may_replace_a_lost_one_and_the_errors_still_hold():
    rng, held, members = np.random.default_rng(0), [], ["ABCM", "ABCDM", "BCDEM", "CDEM"]
    given = {"name": list("".join(members)), "epoch": [str(cycle) for cycle, each in enumerate(members) for _ in each]}
    for _ in range(200):
        heights = rng.normal(0, 0.0005, 18) + np.array(given["epoch"], float) ** 2
        done = run("settlement", INPUT=layer(**given, h_level=heights), REFERENCE="A,B,C,D,E")
        du_mm, sd_mm = values(done["OUTPUT"], "du_mm", "sd_mm")[-3:].T
        held += list(np.abs(du_mm) <= 1.96 * sd_mm)
    holds_95(held)


def test_a_mark_that_missed_a_cycle_steps_from_its_last():
    done = settled(building(without=[("M5", 1)]))
    close(values(done["OUTPUT"], "step_mm", "rate_mm")[-1], [-24, -8], 1e-6)


def test_dates_order_the_cycles_and_positions_may_come_apart():
    source = building(epochs=["Start", "Frame", "Roof"], is_drawn=False, measured=np.repeat(DATES, 9))
    positions = layer(name=NAMES, northing=PLAN[:, 0], easting=PLAN[:, 1])
    done = settled(source, DATE_FIELD="measured", POINTS=positions)
    close(values(done["OUTPUT"], "du_mm", "rate_mm")[-1], [-24, -6], 1e-6)
    close(vertices(done["OUTPUT"])[-1], [[20, 10]], 0)


def test_a_limit_that_cannot_be_checked_is_never_green():
    refused("settlement", "needs dates", "CK1", INPUT=building(epochs=["CK1", "CK2", "CK3"]), RATE_MM=2)
    assert settled(building(is_drawn=False), TILT_RATIO=500)["VERDICT"] == "unchecked"
    refused("settlement", "M5 (2026-04-01)", INPUT=building(h_level=[5] * 26 + [np.nan]))


def test_another_base_cycle():
    done = settled(building(), BASE_EPOCH=DATES[1])
    close(values(done["OUTPUT"], "du_mm")[[8, 17, 26]], [12, np.nan, -12], 1e-6)


@pytest.mark.parametrize("seed", range(20))
def test_neighbours_join_every_mark_and_its_nearest(seed):
    rng = np.random.default_rng(seed)
    plan = rng.uniform(0, 50, (int(rng.integers(2, 30)), 2)) * [1, seed % 5 > 0]
    apart = np.linalg.norm(plan[:, None] - plan, axis=2) + 1e9 * np.eye(len(plan))
    assert {tuple(sorted(pair)) for pair in enumerate(apart.argmin(axis=1))} <= set(map(tuple, neighbours(plan)))


def series(epochs=("2026-01-01", "2026-01-31", "2026-03-02"), more=None, **heights_mm):
    """Four benchmarks that stay put unless they are given, and any marks."""
    heights_mm = {**{name: [0] * len(epochs) for name in names(4, "R")}, **heights_mm}
    rows = {"name": np.repeat(list(heights_mm), len(epochs)), "epoch": list(epochs) * len(heights_mm)}
    rows.update({name: each * len(heights_mm) for name, each in (more or {}).items()})
    return {"INPUT": layer(**rows, h_level=np.ravel(list(heights_mm.values())) / 1000), "REFERENCE": "R0,R1,R2,R3"}


@pytest.mark.parametrize(
    ("given", "options", "verdict"),
    [
        pytest.param(
            {"M": [0, -17, -18]}, {"BASE_EPOCH": "2026-01-31", "RATE_MM": 5}, "fail", id="a step into the base"
        ),
        pytest.param(
            {"R1": [0, 1.4, 0], "R2": [0, -1.4, 0], "M": [0, -6, -7]}, {"RATE_MM": 5}, "unchecked", id="in doubt"
        ),
        pytest.param(
            {"epochs": [2026.04, 2026.1, 2026.21], "M": [0, -12, -24]}, {"TOLERANCE_MM": 20}, "fail", id="years"
        ),
        pytest.param(
            {"R0": [0, -30, 0]}, {"STABILITY": 1, "LIMIT_MM": 2, "TOLERANCE_MM": 50}, "warn", id="moved before"
        ),
        pytest.param(
            {"epochs": ["CK1", "CK2", "CK3"], "more": {"date": ["2026-01-15", "2025-02-14", "2026-03-16"]}},
            {"TOLERANCE_MM": 10},
            "warn",
            id="a mistyped year",
        ),
    ],
)
def test_ways_to_be_green_and_wrong(given, options, verdict):
    assert run("settlement", **series(**given), **options, REPORT=TEMP)["VERDICT"] == verdict


def test_a_gross_mover_stays_out_though_the_others_are_in_doubt():
    done = run("settlement", **series(["1", "2"], R0=[0, -30], R1=[0, 1.4], R2=[0, -1.4], M=[0, -5]))
    assert (done["UNSTABLE"], "datum is in doubt" in done["log"].warnings) == ("R0", True)
    close(values(done["OUTPUT"], "du_mm")[-1], -5, 1e-6)


def test_lengths_on_web_mercator_are_those_on_the_ground():
    source = layer(
        [[0, 8399737.89], [20, 8399737.89]] * 2, "EPSG:3857", name=list("ABAB"), epoch=list("1122"), h_level=[0] * 4
    )
    close(values(run("settlement", INPUT=source, PAIRS=TEMP)["PAIRS"], "length"), [10], 0.05)  # at 60° north
