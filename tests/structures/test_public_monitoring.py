"""Published and independently computed cycles, where the optional test data are present."""

import re

import numpy as np

import truth
from running import TEMP, close, column, layer, run, values, where


def figures(done):
    """The test of the whole set, its limit, and the test of the stable set, from the log."""
    found = re.findall(r"test ([\d.]+) against ([\d.]+), and ([\d.–]+)", done["log"].notes)
    return np.array([[float(each.replace("–", "nan")) for each in line] for line in found])


def merged(*layers):
    import processing

    return processing.run("native:mergevectorlayers", {"LAYERS": list(layers), "OUTPUT": TEMP})["OUTPUT"]


def test_the_limit_rule_on_tcvn_9401(shared):
    points = run("importpoints", FILE=shared / "monitoring/tcvn9401_annex_i.csv")["OUTPUT"]
    done = run("displacement", INPUT=points, REFERENCE="MC1,MC2,MC3,MC4", STABILITY=1, LIMIT_MM=7, REPORT=TEMP)
    assert (done["UNSTABLE"], where(done["OUTPUT"], "moved", key="epoch")) == ("MC1", ["2"])
    close(values(done["OUTPUT"], "dp_mm")[-3:], [3.7, 4.5, 5.4], 0.05)


def test_belgrade(shared):
    rows = [
        {**row, "epoch": cycle}
        for cycle in "12"
        for row in truth.read_csv(shared / f"monitoring/belgrade_levelling_{cycle}.csv")
    ]
    sections = layer(**{name: [row[name] for row in rows] for name in rows[0]})
    control = layer(name=["RM1"], h_level=[100])
    adjusted = run(
        "adjustlevelling", OBSERVATIONS=sections, CONTROL=control, SIGMA_MM=0.5, EPOCH_FIELD="epoch", COVARIANCE=TEMP
    )
    given = {"INPUT": adjusted["OUTPUT"], "COVARIANCE": adjusted["COVARIANCE"], "REPORT": TEMP}
    everyone = run("settlement", **given, REFERENCE="RM1,RM2,RM3,R1,R2,R3,R4")
    close(figures(everyone)[0, 0], 162.4, 0.05)
    close(figures(everyone)[0, 2], 0.52, 0.005)
    done = run("settlement", **given, REFERENCE="RM1,RM2,RM3")
    assert (everyone["UNSTABLE"], done["UNSTABLE"], where(done["OUTPUT"], "moved")) == ("R3", "", ["R3"])
    close(np.nanmin(values(done["OUTPUT"], "du_mm")), -13.6, 0.05)


def test_two_days_of_sinex(shared):
    first, second = (shared / f"monitoring/defan_1620{day}0.snx" for day in (8, 9))
    read = run("importpoints", FILE=second, MORE_FILES=[str(first)], COVARIANCE=TEMP)
    given = {"INPUT": read["OUTPUT"], "COVARIANCE": read["COVARIANCE"], "REPORT": TEMP}
    done = run("displacement", **given, REFERENCE=",".join(set(column(read["OUTPUT"], "name"))))
    close(figures(done)[0, :2], [1.364, 1.60], 0.005)  # by a dense solution; 1.37 with each day's own σ₀, not pooled
    assert (done["UNSTABLE"], where(done["OUTPUT"], "moved")) == ("OBJ1", ["OBJ1"])
    close(np.linalg.norm(values(done["OUTPUT"], "dn_mm", "de_mm", "du_mm")[7]), 7.05, 0.05)


def test_the_metro_tunnel(shared):
    phases = []
    for phase in "01":
        read = run("importobservations", FILE=shared / f"monitoring/metro_phase_{phase}.gkf", CONTROL=TEMP)
        given = {"OBSERVATIONS": read["OUTPUT"], "CONTROL": read["CONTROL"]}
        phases.append(run("adjustnetwork", **given, DATUM=1, EPOCH=phase, COVARIANCE=TEMP))
    points, covariance = (merged(*(each[name] for each in phases)) for name in ("OUTPUT", "COVARIANCE"))
    common = set(column(points, "name")) - {"4901", "4902"}
    done = run("displacement", INPUT=points, COVARIANCE=covariance, REFERENCE=",".join(common), MOTION=1, REPORT=TEMP)
    assert len(common) == 18
    close(figures(done)[0, 0], 2.21, 0.005)
    assert set(done["UNSTABLE"].split(",")[:3]) == {"31", "33", "34"}
