"""Published and independently adjusted networks, where the optional test data are present."""

import re
from pathlib import Path

import numpy as np
import pytest

import truth
from running import TEMP, close, column, layer, refused, report_text, run, values

INDEX = Path(__file__).resolve().parents[3] / "shared/data/gama/index.csv"
CASES = {row["name"]: row for row in truth.read_csv(INDEX)} if INDEX.is_file() else {"absent": {}}
CORRELATED = ("krumm_Krumm_Height_dyn", "charamza_correlated_coordinates", "jezerka_ang")
MIRRORED = ("Distance_fix", "Distance_free")
WAYS = {"n": (1, 0), "s": (-1, 0), "e": (0, 1), "w": (0, -1)}
ALL = dict.fromkeys(("RESIDUALS", "ELLIPSES", "SIDES", "TRAVERSES"), TEMP)


def adjusted(path, datum, with_points=True, **options):
    read = run("importobservations", FILE=path, CONTROL=TEMP, POINTS=TEMP)
    points = {"POINTS": read["POINTS"]} if with_points else {}
    return run("adjustnetwork", OBSERVATIONS=read["OUTPUT"], CONTROL=read["CONTROL"], DATUM=datum, **points, **options)


def agrees(done, path, axes, scale=1.0, within=1e-4, sd_within=0.1):
    expected, output = truth.read_csv(path), done["OUTPUT"]
    turn = np.eye(3)
    turn[:2, :2] = [WAYS[letter] for letter in axes]
    rows = [column(output, "name").index(row["name"]) for row in expected]
    for fields, ours, factor, limit in (
        (("x", "y", "z"), ("northing", "easting", "h_level"), turn, within),
        (("sd_x_mm", "sd_y_mm", "sd_z_mm"), ("sd_n_mm", "sd_e_mm", "sd_u_mm"), np.abs(turn) / scale, sd_within),
    ):
        theirs = np.array([[float(row.get(name) or "nan") for name in fields] for row in expected])
        found = np.nan_to_num(values(output, *ours)[rows]) @ factor.T
        close(found[np.isfinite(theirs)], theirs[np.isfinite(theirs)], limit)


@pytest.mark.parametrize("with_points", [True, False])
@pytest.mark.parametrize("name", CASES)
def test_gama(shared, name, with_points):
    case, path = CASES[name], shared / "gama" / f"{name}.gkf"
    if name in CORRELATED:
        refused("importobservations", "correlated", "line", FILE=path)
        return
    datum = ["fixe", "free", "weig"].index(case["datum"][:4])
    try:
        done = adjusted(path, datum, with_points, **ALL)
    except Exception as error:
        assert (with_points, "mirror" in str(error), name.endswith(MIRRORED)) == (False, True, True), error
        return
    dof, sigma0 = (364, 3.0836) if name == "kokes_traverse" else (int(case["dof"]), float(case["sigma0_ratio"]))
    scale = sigma0 if case["sd_scaled_by"] == "apriori" else sigma0 / float(case["sigma0_ratio"])
    assert done["DOF"] == dof
    close(done["SIGMA0"], sigma0, 2e-4 * max(sigma0, 1))
    agrees(done, shared / "gama" / f"{name}.expected.csv", case["axes_xy"][:2], scale)


def test_uelzen_and_its_variance_components(shared):
    done = adjusted(shared / "networks/uelzen.gkf", 1)
    assert done["DOF"] == 244
    close(done["VTPV"], 255.6, 0.1)
    agrees(done, shared / "networks/uelzen.published.csv", "en", within=1.5e-4, sd_within=0.11)
    estimated = adjusted(shared / "networks/uelzen.gkf", 1, VARIANCE_COMPONENTS=True)
    steps = dict(re.findall(r"direction(\d): stated [\d.]+, after one step ([\d.]+)", estimated["log"].notes))
    close([float(steps[group]) / 3.24 for group in "201"], [1.02, 0.70, 0.51], 0.006)
    close(estimated["SIGMA0"], 1, 0.01)


def test_cua_dai_by_setups(shared):
    files = {
        "OBSERVATIONS": shared / "networks/cua_dai_observations.csv",
        "CONTROL": shared / "networks/cua_dai_control.csv",
    }
    done = run("adjustlevelling", **files, SIGMA_MM=0.15, CLOSURE_MM=0.3, LOOPS=TEMP, REPORT=TEMP)
    published = truth.read_csv(shared / "networks/cua_dai_published.csv")
    rows = [column(done["OUTPUT"], "name").index(row["name"]) for row in published]
    close(values(done["OUTPUT"], "h_level")[rows], truth.floats(published, "h_level")[:, 0], 1e-4)
    close([done["DOF"], 0.15 * done["SIGMA0"]], [14, 0.13], 0.005)
    close(values(done["LOOPS"], "allow_mm"), 0.3 * np.sqrt(values(done["LOOPS"], "setups")), 1e-9)
    close(values(done["OUTPUT"], "sd_mm")[rows], truth.floats(published, "sd_mm")[:, 0], 0.01)  # their last digit
    assert "Weakest point: T13HL, T13TL" in report_text(done["REPORT"])


def test_a_raw_file_gives_gamas_network(shared):
    observations = run("importobservations", FILE=shared / "instruments/network.gsi")["OUTPUT"]
    control = layer(name=["BP03", "BP04"], northing=[1029.461, 1000], easting=[1000, 1000])
    done = run(
        "adjustnetwork", OBSERVATIONS=observations, CONTROL=control, DATUM=1, DIRECTION_SEC=0.972, EDM_MM=1, EDM_PPM=0
    )
    agrees(done, shared / "instruments/network.2d.expected.csv", "ne", sd_within=0.01)


def test_the_rw5_traverse(shared, tmp_path):
    """With the forward distances, as its independent figures are. It closes on its first points under new names."""
    text = (shared / "instruments/trav_19leg.rw5").read_bytes()
    (tmp_path / "closed.rw5").write_bytes(text.replace(b"P1087,", b"P103,").replace(b"P1093,", b"P104,"))
    sights = run("importobservations", FILE=tmp_path / "closed.rw5")["OUTPUT"]
    ends = {name: np.array(column(sights, name)) for name in ("from_pt", "to_pt", "setup")}
    direction, zenith, slope, count = values(sights, "direction", "zenith", "slope", "n_used").T
    is_backsight = np.abs(direction - 180) > 179.9
    kept = {**ends, "direction": direction, "zenith": zenith, "slope": np.where(is_backsight, np.nan, slope)}
    in_sets = (count > 1) & (np.char.str_len(ends["to_pt"]) == 3)
    control = layer(name=["103", "104"], northing=[0, 0], easting=[0, 330.9708])
    observations = layer(**{name: each[in_sets] for name, each in kept.items()})
    closed = run("adjustnetwork", OBSERVATIONS=observations, CONTROL=control, TRAVERSES=TEMP, CLOSURE_SEC=1)[
        "TRAVERSES"
    ]
    close(values(closed, "length"), [4556.162], 0.001)
    close(values(closed, "angle_sec", "de_mm", "dn_mm"), [[8.5, -12.7, -12.1]], 0.1)
    assert column(closed, "status") == ["fail"]
