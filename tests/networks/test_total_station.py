"""Total-station networks against constructed truths: starting values, faults, datums and error bars."""

import numpy as np
import pytest

import trials
from networks.sighting import ends_of, every_pair, known, on_a_plane
from running import TEMP, close, column, holds_95, layer, names, refused, run, values, where

PLAN = np.array([[0, 0], [400, 30], [420, 350], [-20, 310], [190, 160], [150, 520.0]]) + 1000
CHAIN = np.column_stack([150.0 * np.arange(6), 60.0 * (np.arange(6) % 2)])
LEGS = np.array([(start, start + step) for start in range(6) for step in (-1, 1) if 0 <= start + step < 6])


def adjusted(columns, control, **options):
    return run("adjustnetwork", OBSERVATIONS=layer(**columns), CONTROL=control, **options)


def without(columns, name):
    return {key: each for key, each in columns.items() if key != name}


@pytest.mark.parametrize(
    ("plan", "pairs", "control", "lacking"),
    [
        pytest.param(CHAIN, LEGS, [0, 1], "", id="open traverse"),
        pytest.param(CHAIN, LEGS, [0, 5], "", id="traverse with no orientation"),
        pytest.param(PLAN[:3], [(0, 1), (0, 2), (1, 0), (1, 2)], [0, 1], "distance", id="intersection"),
        pytest.param(PLAN[:5], [(4, 0), (4, 1), (4, 2), (4, 3)], [0, 1, 2, 3], "distance", id="resection"),
        pytest.param(PLAN, [(4, 0), (4, 2), (4, 3), (5, 2), (5, 3), (5, 1)], [0, 1], "", id="free stations"),
    ],
)
def test_no_approximate_coordinates_are_needed(plan, pairs, control, lacking):
    done = adjusted(without(on_a_plane(plan, np.array(pairs)), lacking), known(plan, control))
    close(values(done["OUTPUT"], "northing", "easting"), plan, 1e-5)


def test_a_mirror_image_is_named_and_an_approximate_point_settles_it():
    sides, control = without(on_a_plane(PLAN, np.array([(0, 2), (1, 2)])), "direction"), known(PLAN, [0, 1])
    refused("adjustnetwork", "mirror", "P2", OBSERVATIONS=layer(**sides), CONTROL=control)
    done = adjusted(sides, control, POINTS=known(PLAN + 20, [2]))
    close(values(done["OUTPUT"], "northing", "easting")[2], PLAN[2], 1e-5)
    assert done["VERDICT"] == "unchecked"


def test_a_point_with_one_direction_is_named():
    columns = on_a_plane(PLAN, np.vstack([every_pair(5), [(0, 5)]]))
    columns["distance"][-1] = np.nan
    refused("adjustnetwork", "P5", OBSERVATIONS=layer(**columns), CONTROL=known(PLAN, [0, 1]))


@pytest.mark.parametrize("row", [row for row in range(30) if row % 5 < 4])
@pytest.mark.parametrize("fault", ["wrong face", "misnamed"])
def test_a_gross_fault_is_named_and_spoils_nothing(fault, row):
    columns = on_a_plane(PLAN, every_pair(6))
    if fault == "wrong face":
        columns["direction"][row] = (columns["direction"][row] + 180) % 360
    else:
        columns["to_pt"][row] = columns["to_pt"][row + 1]
    done = adjusted(columns, known(PLAN, [0, 1]))
    close(values(done["OUTPUT"], "northing", "easting"), PLAN, 1e-4)
    assert (done["VERDICT"], fault in done["log"].warnings) == ("fail", True)
    assert f"{columns['from_pt'][row]}–{columns['to_pt'][row]}" in done["log"].warnings


def test_circles_that_do_not_meet_do_not_converge():
    sides = layer(**ends_of(np.array([(0, 2), (1, 2)])), distance=[100, 120])
    refused("adjustnetwork", "P2", OBSERVATIONS=sides, CONTROL=known(PLAN, [0, 1]), POINTS=known(PLAN, [2]))


@pytest.mark.parametrize(("lacking", "observations", "defect"), [("", 60, 3), ("distance", 30, 4)])
def test_a_free_networks_defect_follows_its_observations(lacking, observations, defect):
    done = adjusted(without(on_a_plane(PLAN, every_pair(6)), lacking), known(PLAN, range(6)), DATUM=1)
    assert done["DOF"] == observations - (12 + 6) + defect


@pytest.mark.parametrize("algorithm", ["adjustnetwork", "adjustlevelling", "adjustbaselines"])
def test_weighted_control_shares_a_misfit_by_its_variances(algorithm):
    """Two points of 2 mm disagree by 12 mm with an observation of 2 mm: each takes 4 mm."""
    ends, errors = ends_of(np.array([(0, 1)])), {"sd_mm": [2, 2], "name": names(2)}
    if algorithm == "adjustnetwork":
        inputs = {"OBSERVATIONS": layer(**ends, distance=[100], sd_s_mm=[2])}
        control, field = layer(northing=[0, 100.012], easting=[0, 0], **errors), "northing"
    elif algorithm == "adjustlevelling":
        inputs = {"OBSERVATIONS": layer(**ends, dh=[100], sd_dh_mm=[2])}
        control, field = layer(h_level=[0, 100.012], **errors), "h_level"
    else:
        terms = {f"c{a}{b}": [4e-6 * (a == b)] for a, b in ("xx", "xy", "xz", "yy", "yz", "zz")}
        inputs = {"BASELINES": layer(**ends, dx=[0], dy=[0], dz=[100], **terms)}
        control, field = layer([[6378137, 0, 0], [6378137, 0, 100.012]], "EPSG:4978", **errors), "ecef_z"
    done = run(algorithm, **inputs, CONTROL=control, DATUM=2)
    close(values(done["OUTPUT"], field), [0.004, 100.008], 1e-6)
    close([done["DOF"], done["VTPV"]], [3 if algorithm == "adjustbaselines" else 1, 12], 0.001)


@pytest.mark.parametrize("count", [3, 5])
def test_ellipses_and_sides_hold_the_truth(count):
    rng, held, sides_held = np.random.default_rng(count), [], []
    for _ in range(150):
        columns = on_a_plane(PLAN, every_pair(count), rng)
        done = adjusted(columns, known(PLAN, [0, 1]), ELLIPSES=TEMP, SIDES=TEMP)
        major, minor, azimuth = values(done["ELLIPSES"], "major_mm", "minor_mm", "azimuth").T
        miss = 1000 * (values(done["OUTPUT"], "northing", "easting") - PLAN[:count])[2:] @ [1, 1j]
        miss *= np.exp(-1j * np.radians(azimuth))
        held += list(np.hypot(miss.real / major, miss.imag / minor) <= 1)
        length, error = values(done["SIDES"], "length", "sd_mm")[1]
        sides_held.append(1000 * (length - np.linalg.norm(PLAN[2] - PLAN[0])) / error * done["SIGMA0"])
    holds_95(held)
    holds_95(np.abs(sides_held) < 1.96)


def test_a_blunder_of_the_stated_size_is_found_four_times_in_five():
    rng, found, control = np.random.default_rng(0), [], known(PLAN, [0, 1])
    tested = adjusted(on_a_plane(PLAN, every_pair(4)), control, RESIDUALS=TEMP)["RESIDUALS"]
    row = [place for place, kind in enumerate(column(tested, "kind")) if kind == "distance"][4]
    for _ in range(150):
        columns = on_a_plane(PLAN, every_pair(4), rng)
        columns["distance"][4] += values(tested, "mdb_mm")[row] / 1000
        found.append(column(adjusted(columns, control, RESIDUALS=TEMP)["RESIDUALS"], "outlier")[row])
    close(np.mean(found), 0.8, 0.08)


def test_a_traverse_is_judged_against_the_users_limits():
    columns = on_a_plane(CHAIN, LEGS)
    columns["direction"][4] += 20 / 3600
    control = known(CHAIN, [0, 1, 4, 5])
    closed = [adjusted(columns, control, TRAVERSES=TEMP, CLOSURE_SEC=limit)["TRAVERSES"] for limit in (9, 11)]
    close(np.abs(values(closed[0], "angle_sec", "n_angles")), [[20, 4]], 1e-4)
    assert [column(each, "status") for each in closed] == [["fail"], ["ok"]]


def test_each_cycle_is_adjusted_by_itself():
    first, second = (on_a_plane(PLAN + move * np.eye(6)[:, 4:5], every_pair(6)) for move in (0, 0.02))
    both = {name: np.concatenate([first[name], second[name]]) for name in first}
    both["epoch"] = ["1"] * 30 + ["2"] * 30
    done = adjusted(both, known(PLAN, [0, 1]), EPOCH_FIELD="epoch")
    assert where(done["OUTPUT"], "epoch", "2") == names(6)
    close(np.diff(values(done["OUTPUT"], "northing").reshape(2, 6), axis=0), [[0, 0, 0, 0, 0.02, 0]], 1e-6)
    assert "2 cycles" in adjusted(both, known(PLAN, [0, 1]))["log"].warnings


def test_variance_components_find_the_true_errors():
    rng = np.random.default_rng(0)
    plan = trials.ring(rng, 14, 300)
    done = adjusted(
        on_a_plane(plan, every_pair(14), rng), known(plan, [0, 7]), DIRECTION_SEC=1, VARIANCE_COMPONENTS=True
    )
    close(float(done["log"].notes.split("Direction: stated")[1].split("used ")[1].split()[0]), 3, 0.4)


@pytest.mark.parametrize("declared", ['[<!ENTITY name "P1">]', '[<!ENTITY name SYSTEM "other.txt">]'])
def test_an_entity_in_gamas_xml_is_never_expanded(declared, tmp_path):
    (tmp_path / "other.txt").write_text("P1")
    body = '<network><points-observations><obs from="P0"><distance to="&name;" val="9"/></obs></points-observations>'
    (tmp_path / "n.gkf").write_text(f"<!DOCTYPE gama-local {declared}><gama-local>{body}</network></gama-local>")
    refused("importobservations", "entit", FILE=tmp_path / "n.gkf")


def test_a_free_network_says_what_its_control_cannot_do():
    assert "north is arbitrary" in adjusted(on_a_plane(PLAN, every_pair(4)), known(PLAN, [0]), DATUM=1)["log"].warnings
    columns = on_a_plane(CHAIN, LEGS[1:-1])
    columns["distance"][[0, -1]] = np.nan
    refused(
        "adjustnetwork", "'P0'", "fixed", OBSERVATIONS=layer(**columns), CONTROL=known(CHAIN, [0, 1, 4, 5]), DATUM=1
    )
