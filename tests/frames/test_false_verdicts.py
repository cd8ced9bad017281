"""Ways in which a comparison or a fit could be green and wrong."""

import numpy as np
import pytest
from qgis.core import QgsGeometry

from site_geodesy.geodesy import proj

import trials
import truth
from running import close, column, layer, names, refused, run, values
from trials import gnss, table
from zeta.test_heights import survey

PLAN = trials.ring(np.random.default_rng(0), 6, 300)
LOW = np.eye(6)[2] * 0.25


def built(**columns):
    return gnss(PLAN, site_n=PLAN[:, 0], site_e=PLAN[:, 1], **columns)


def compared(points, known):
    return run("comparepoints", INPUT=points, REFERENCE=known, TOLERANCE_MM=10)


def test_an_empty_field_never_beats_a_filled_one():
    done = compared(built(h_fit=48 - LOW, site_h=[None] * 6), table(PLAN, h_level=[48] * 6))
    close(values(done["OUTPUT"], "du_mm"), 1000 * LOW, 1e-6)
    assert (done["VERDICT"], "field 'h_fit'" in done["log"].notes) == ("fail", True)
    points = layer([[105.8, 21, 7]], h_ell=[None])
    close(run("topocentric", INPUT=points)["ORIGIN_HEIGHT"], 7, 1e-6)


@pytest.mark.parametrize("title", ["Z", "H", "Cao độ"])
def test_a_designs_only_height_is_compared(title):
    assert compared(built(h_fit=48 - LOW), table(PLAN, **{title: [48] * 6}))["VERDICT"] == "fail"


@pytest.mark.parametrize("heights", [{"h_ell": [20] * 6}, {"H": [48] * 6, "Z": [20] * 6}])
def test_heights_that_cannot_be_compared_are_a_warning(heights):
    done = compared(table(PLAN, h_fit=48 - LOW), table(PLAN, **heights))
    assert (done["VERDICT"], set(column(done["OUTPUT"], "status"))) == ("warn", {"warn"})
    assert "plan only" in done["log"].warnings
    assert compared(table(PLAN), table(PLAN))["VERDICT"] == "ok"


@pytest.mark.parametrize("order", [("site_h", "h_fit"), ("h_fit", "site_h")])
def test_the_later_of_two_computed_heights_is_used_and_the_other_named(order):
    done = compared(built(**dict(zip(order, (48 - LOW, [48] * 6)))), table(PLAN, h_level=[48] * 6))
    close(values(done["OUTPUT"], "du_mm"), 0, 1e-6)
    assert (done["VERDICT"], "250.0 mm at 'P2'" in done["log"].warnings) == ("warn", True)


def test_a_3d_helmerts_height_beats_the_old_h_level():
    moved = run(
        "helmert", INPUT=table(PLAN, h_level=np.arange(6)), TARGET=table(PLAN, h_level=np.arange(6) + 5), MODEL=3
    )
    done = compared(moved["OUTPUT"], table(PLAN, h_level=np.arange(6)))
    close(values(done["OUTPUT"], "du_mm"), -5000, 1e-3)


@pytest.mark.parametrize("metres", [0.3, 12, 5000])
@pytest.mark.parametrize("placed", [False, True])
def test_a_design_that_was_moved_on_the_map(metres, placed):
    fields = {"name": names(6), "northing": PLAN[:, 0], "easting": PLAN[:, 1]}
    lat, lon = truth.on_ground(truth.HANOI, PLAN)
    design = (
        layer(np.column_stack([lon, lat]), lat=lat, lon=lon, **fields)
        if placed
        else layer(PLAN[:, ::-1], None, **fields)
    )
    for feature in design.getFeatures():
        moved = QgsGeometry(feature.geometry())
        moved.translate(0, metres / (111_000 if placed else 1))
        design.dataProvider().changeGeometryValues({feature.id(): moved})
    done = run("stakeout", DESIGN=design, STATION_N=0, STATION_E=0, ORIENTATION_DEG=0)
    assert (done["VERDICT"], "disagree" in done["log"].warnings) == ("warn", True)


def test_a_design_point_never_measured_is_listed():
    done = compared(table(PLAN[:5]), table(PLAN))
    assert (done["VERDICT"], "never measured: 'P5'" in done["log"].warnings) == ("warn", True)


def test_a_layer_compared_with_itself():
    assert compared(*[table(PLAN)] * 2)["VERDICT"] == "warn"


@pytest.mark.parametrize("count", [3, 4])
@pytest.mark.parametrize("algorithm", ["helmert", "fitsitegrid"])
def test_few_common_points_and_no_tolerance_check_nothing(algorithm, count):
    error = np.eye(count)[0][:, None] * [0.045, 0]
    for seed in range(5):
        done = run(
            algorithm, **getattr(trials, algorithm)(np.random.default_rng(seed), count, error, TOLERANCE_MM=None)
        )
        assert done["VERDICT"] in ("unchecked", "fail") and "ok" not in column(done["OUTPUT"], "status")
        assert "lunder" in done["log"].warnings


def test_a_lone_point_off_the_line_is_not_vouched_for():
    plan = np.array([[0, 0], [100, 0], [200, 0], [300, 0], [150, 200.0]])
    done = run("helmert", INPUT=table(plan), TARGET=table(plan + np.eye(5)[4][:, None]), MODEL=2, TOLERANCE_MM=10)
    assert (done["VERDICT"], column(done["OUTPUT"], "status")) == ("warn", ["ok"] * 4 + ["unchecked"])


def test_one_benchmark_does_not_check_a_grids_heights():
    done = run("fitsitegrid", INPUT=gnss(PLAN), DESIGN=table(PLAN, h_level=[48] + [None] * 5), TOLERANCE_MM=10)
    assert (done["VERDICT"], "Heights: There is no redundancy" in done["log"].warnings) == ("warn", True)


def test_a_ratio_meant_as_a_percentage_is_refused():
    rng = np.random.default_rng(0)
    refused("checkdistances", "0.1 % is 1000", **trials.checkdistances(rng, MIN_RATIO=0.1))
    refused("verticality", "0.1 % is 1000", **trials.verticality(rng, ALLOWED_RATIO=0.1))


def test_distances_too_coarse_for_their_ratio_or_sharing_a_scale():
    def checked(scale, **options):
        sides = layer(
            from_pt=names(5), to_pt=names(6)[1:], distance=np.linalg.norm(np.diff(PLAN, axis=0), axis=1) * scale
        )
        return run("checkdistances", INPUT=table(PLAN), DISTANCES=sides, **options)

    assert [checked(1)["VERDICT"], checked(1, MIN_RATIO=100_000)["VERDICT"]] == ["ok", "warn"]
    assert "+42 ppm" in checked(1.000042)["log"].warnings


def test_a_national_grids_scale_is_followed_to_the_field_sheet(tmp_path):
    lat, lon = truth.on_ground(truth.HANOI, np.vstack([PLAN / 3, [[0, 0], [100, 0]]]))
    xy = proj.convert("EPSG:4756", "EPSG:9210", np.column_stack([lon, lat]))
    points = layer(np.column_stack([lon, lat])[:6], "EPSG:4756", name=names(6), h_ell=[20] * 6)
    design = layer(xy, "EPSG:9210", name=names(8), h_ell=[20] * 8)
    fitted = run("fitsitegrid", INPUT=points, DESIGN=design, TOLERANCE_MM=5, GRID=tmp_path / "g.json")
    assert (fitted["VERDICT"], "ppm from 1" in fitted["log"].warnings) == ("warn", True)

    sights = layer(name=names(6), direction=np.degrees(np.arctan2(*PLAN.T[::-1])) % 360, distance=np.hypot(*PLAN.T) / 3)
    plain, reduced = (
        run("freestation", CONTROL=fitted["OUTPUT"], OBSERVATIONS=sights, GROUND=on) for on in (False, True)
    )
    assert ("was not applied" in plain["log"].warnings, reduced["VERDICT"]) == (True, "ok")
    close(values(reduced["OUTPUT"], "v_dist_mm"), 0, 0.1)

    typed = {name: reduced[name] for name in ("STATION_N", "STATION_E", "ORIENTATION_DEG")}
    bare = table(xy[:, ::-1])
    for source in (
        {"DESIGN": design, **typed},
        {"DESIGN": bare, "GRID": fitted["GRID"], **typed},
        {"DESIGN": bare, "STATION": reduced["OUTPUT"]},
    ):
        on_grid, on_ground = (run("stakeout", **source, GROUND=on) for on in (False, True))
        assert (on_grid["VERDICT"], on_ground["VERDICT"]) == ("warn", "ok")
        close([values(done["OUTPUT"], "distance")[7] for done in (on_grid, on_ground)], [99.990, 100], 5e-4)


def test_heights_by_a_shift_allow_for_the_slope_of_zeta():
    plan = np.array([[0, 0], [8, 0], [0, 8], [1000, 0], [-300, 300], [300, -300.0]])
    source = survey(plan)
    design = table(plan, h_level=[*values(source, "h_level")[:3], None, None, None])
    done = run("fitsitegrid", INPUT=source, DESIGN=design, TOLERANCE_MM=10)
    miss, stated = (
        (values(done["OUTPUT"], "site_h") - values(source, "h_level"))[3],
        values(done["OUTPUT"], "sd_h_mm")[3],
    )
    assert 30 < 1000 * abs(miss) < stated < 55
    assert done["VERDICT"] == "warn"
