import numpy as np
import pytest

from tools.networks import mesh

import truth
from running import TEMP, close, column, layer, names, refused, report_text, run, values, vertices, where

XYZ, SD = ("ecef_x", "ecef_y", "ecef_z"), ("sd_x_mm", "sd_y_mm", "sd_z_mm")
EVERYTHING = dict.fromkeys(("RESIDUALS", "ELLIPSES", "LOOPS", "REPORT"), TEMP)
NET = mesh(12)


def baselines(observed=None, ends=NET.ends, covariance=NET.covariance):
    observed = NET.observe(np.random.default_rng(0)) if observed is None else observed
    terms = {f"c{'xyz'[i]}{'xyz'[j]}": covariance[:, i, j] for i, j in zip(*np.triu_indices(3))}
    return layer(from_pt=ends[0], to_pt=ends[1], **dict(zip(("dx", "dy", "dz"), observed.T)), **terms)


def control():
    return layer(NET.truth[:1], "EPSG:4978", name=["S0"])


@pytest.mark.parametrize(
    ("name", "answers", "dof", "vtpv"), [("ghilani", "published", 27, 13.5145), ("victoria", "expected", 261, 315.2978)]
)
def test_published_networks(shared, name, answers, dof, vtpv):
    folder = shared / "networks"
    inputs = {
        "BASELINES": run("importbaselines", FILE=folder / f"{name}_baselines.csv")["OUTPUT"],
        "CONTROL": run("importpoints", FILE=folder / f"{name}_control.csv")["OUTPUT"],
    }
    done = run("adjustbaselines", **inputs, **EVERYTHING)
    expected = truth.read_csv(folder / f"{name}_{answers}.csv")
    rows = [column(done["OUTPUT"], "name").index(row["name"]) for row in expected]
    close(values(done["OUTPUT"], *XYZ)[rows], truth.floats(expected, "X", "Y", "Z"), 1e-4)
    close(values(done["OUTPUT"], *SD)[rows], truth.floats(expected, "sx_mm", "sy_mm", "sz_mm"), 0.02)
    close([done["DOF"], done["VTPV"]], [dof, vtpv], 0.001)
    if name == "ghilani":
        free = run("adjustbaselines", DATUM=1, **inputs, **EVERYTHING)
        close([free["DOF"], free["VTPV"]], [24, 11.2088], 0.001)


def test_trimble_vectors_agree_with_the_stations_beside_them(shared):
    done = run("importbaselines", FILE=shared / "networks/trimble_export.asc", STATIONS=TEMP)
    places = dict(zip(column(done["STATIONS"], "name"), values(done["STATIONS"], *XYZ)))
    between = [
        places[end] - places[start]
        for start, end in zip(column(done["OUTPUT"], "from_pt"), column(done["OUTPUT"], "to_pt"))
    ]
    close(values(done["OUTPUT"], "dx", "dy", "dz"), between, 0.001)
    close(values(done["OUTPUT"], "cxx", "czz")[0], [3.7577006879e-05, 3.0889535992e-05], 0)


def test_a_baseline_table_as_people_save_it(tmp_path):
    (tmp_path / "b.csv").write_text(
        "Điểm đầu;Điểm cuối;ΔX (m);ΔY (m);ΔZ (m);mX (mm);mY (mm);mZ (mm)\n007;B;−1.200,5;2,25;3;2;3;4\n",
        encoding="utf-16",
    )
    output = run("importbaselines", FILE=tmp_path / "b.csv")["OUTPUT"]
    assert column(output, "from_pt") == ["007"]
    close(values(output, "dx", "dy", "cxx", "cxy", "czz"), [-1200.5, 2.25, 4e-6, 0, 16e-6], 1e-15)


def test_precisions_are_rotated_to_north_east_and_up():
    axes = truth.axes(*truth.geodetic(NET.truth[0])[:2])
    covariance = axes.T @ np.diag([0.002, 0.001, 0.005]) ** 2 @ axes
    done = run(
        "adjustbaselines",
        BASELINES=baselines(axes[:1], (["S0"], ["R"]), covariance[None]),
        CONTROL=control(),
        EXAGGERATION=1000,
        **EVERYTHING,
    )
    close(values(done["OUTPUT"], "sd_n_mm", "sd_e_mm", "sd_u_mm")[0], [2, 1, 5], 1e-4)
    assert (column(done["RESIDUALS"], "status"), done["SIGMA0"]) == (["unchecked"], None)
    lon, lat = vertices(done["ELLIPSES"])[0].T
    close(np.ptp(truth.ecef(lat, lon, 0) @ axes.T, axis=0)[:2] / 2, np.sqrt(5.991) * np.array([2, 1]), 0.005)


def test_a_blunder_is_found_and_left_out_on_request(tmp_path):
    observed = NET.observe(np.random.default_rng(0))
    observed[9] += 0.08 * truth.axes(*truth.geodetic(NET.truth[0])[:2])[2]
    inputs = {"BASELINES": baselines(observed), "CONTROL": control(), **EVERYTHING}
    kept, dropped = (
        run("adjustbaselines", **{**inputs, "REPORT": tmp_path / "r.html"}),
        run("adjustbaselines", DROP_OUTLIERS=True, **inputs),
    )
    side = "–".join(end[9] for end in NET.ends)
    assert np.argmax(values(kept["RESIDUALS"], "test")) == 9
    assert f"Likely blunders: '{side}'" in report_text(tmp_path / "r.html")
    assert all(set(side.split("–")) <= set(loop.split("–")) for loop in where(kept["LOOPS"], "status", "fail", "loop"))
    assert np.flatnonzero(values(dropped["RESIDUALS"], "outlier")).tolist() == [9]
    close(values(dropped["RESIDUALS"], "vu_mm")[9], 80, 10)
    assert (dropped["DOF"], f"Left out '{side}'" in dropped["log"].warnings) == (kept["DOF"] - 3, True)


def test_a_reversed_baseline_is_pointed_out():
    observed = NET.observe(np.random.default_rng(0))
    observed[4] *= -1
    warnings = run("adjustbaselines", BASELINES=baselines(observed), CONTROL=control(), **EVERYTHING)["log"].warnings
    assert f"'{NET.ends[0][4]}–{NET.ends[1][4]}' fits only when reversed" in warnings


@pytest.mark.parametrize(
    ("starts", "ends", "variance", "words"),
    [
        (["S0", "X"], ["A", "Y"], 1e-6, ["not connected", "'X', 'Y'"]),
        (["S0", "A"], ["A", "A"], 1e-6, ["'A–A'", "itself"]),
        (["S0"], ["A"], -1e-6, ["'S0–A'", "positive definite"]),
        (names(25_001, "A"), names(25_001, "B"), 1e-6, ["50002 stations"]),
    ],
)
def test_bad_networks_are_named(starts, ends, variance, words):
    table = baselines(np.ones((len(ends), 3)), (starts, ends), np.tile(variance * np.eye(3), (len(ends), 1, 1)))
    refused("adjustbaselines", *words, BASELINES=table, CONTROL=control())


def test_a_levelling_line_shares_its_misclosure_by_length():
    sections = layer(from_pt=["A", "1", "B"], to_pt=["1", "2", "2"], dh=[1.0, 1.012, -1.0], length_km=[1, 2, 1])
    benchmarks = layer(name=["A", "B"], h_level=[10, 13], site_h=[10.003, 13.004])
    places = layer([[0, 0], [1, 0], [3, 0]], None, name=["A", "1", "2"])
    done = run(
        "adjustlevelling",
        OBSERVATIONS=sections,
        CONTROL=benchmarks,
        POINTS=places,
        SIGMA_MM=3,
        CLOSURE_MM=5,
        RESIDUALS=TEMP,
        LOOPS=TEMP,
        REPORT=TEMP,
    )
    assert column(done["OUTPUT"], "name") == ["1", "2", "A", "B"]
    close(
        values(done["OUTPUT"], "h_level", "sd_mm"),
        [[10.997, 6 * np.sqrt(0.75)], [12.003, 6 * np.sqrt(0.75)], [10, 0], [13, 0]],
        1e-9,
    )
    close([done["DOF"], done["SIGMA0"]], [1, 2], 1e-9)
    close(values(done["RESIDUALS"], "v_mm", "redundancy"), [[3, 0.25], [6, 0.5], [-3, 0.25]], 1e-9)
    close(values(done["LOOPS"], "close_mm", "allow_mm"), [[12, 10]], 1e-9)
    assert column(done["LOOPS"], "status") == ["fail"]
    assert "'B'" in done["log"].warnings


def test_a_benchmarks_only_height_is_levelled():
    sections = layer(from_pt=["A", "1"], to_pt=["1", "A"], dh=[1.0, -1.0], length_km=[1, 1])
    benchmark = {"Tên mốc": ["A"], "Độ cao (m)": [10]}
    done = run("adjustlevelling", OBSERVATIONS=sections, CONTROL=layer(**benchmark))
    close(values(done["OUTPUT"], "h_level"), [11, 10], 1e-9)
    refused("adjustlevelling", "h_level", OBSERVATIONS=sections, CONTROL=layer(**benchmark, H=[12]))


def test_adjusted_cycles_go_straight_into_displacement():
    import processing

    rng = np.random.default_rng(1)
    second = NET.observe(rng) + 0.05 * np.outer(
        (NET.pairs == 7) @ [-1, 1], truth.axes(*truth.geodetic(NET.truth[0])[:2])[1]
    )
    adjusted = [
        run("adjustbaselines", BASELINES=baselines(observed), CONTROL=control(), DATUM=1, EPOCH=epoch)["OUTPUT"]
        for epoch, observed in (("1", NET.observe(rng)), ("2", second))
    ]
    merged = processing.run("native:mergevectorlayers", {"LAYERS": adjusted, "OUTPUT": TEMP})["OUTPUT"]
    output = run("displacement", INPUT=merged, REFERENCE="S0,S1,S2,S3")["OUTPUT"]
    assert "S7" in where(output, "moved")
    close(values(output, "de_mm")[12 + 7], 50, 8)
