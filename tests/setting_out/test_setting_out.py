import numpy as np
import pytest

from tools.swaying import RECEIVERS, simulate

import truth
from running import TEMP, close, column, ecef_layer, layer, refused, report_text, run, values, vertices

STATION, TURN = np.array([103.0, 198.0]), 37
SITE = truth.rotate(RECEIVERS[:, :2], -TURN) + [100, 200]


def logs_layer(logs, offsets=(0, 0, 0, 0)):
    seconds = (np.arange(len(logs.fixed))[:, None] + offsets).ravel()
    times = np.datetime_as_string(np.datetime64("2024-06-24T23:55:00") + seconds.astype("timedelta64[s]")).tolist()
    quality = np.where(logs.fixed, "fix", "float").ravel().tolist()
    return ecef_layer(
        truth.place(truth.HANOI, logs.measured.reshape(-1, 3)),
        name=list("ABCD") * len(logs.fixed),
        time=times,
        quality=quality,
    )


def observations(control=SITE, station=STATION, measured=True):
    north, east = (control - station).T
    readings = (np.degrees(np.arctan2(east, north)) - 250) % 360
    typed = [f"{int(r)}°{int(r * 60 % 60)}'{r * 3600 % 60:.4f}\"" for r in readings]
    return layer(
        name=list("ABCD")[: len(control)], direction=typed, distance=np.hypot(north, east) * (1 if measured else np.nan)
    )


def control_table(points=SITE):
    return layer(name=list("ABCD")[: len(points)], northing=points[:, 0], easting=points[:, 1])


def test_from_logs_to_a_field_sheet(tmp_path):
    marks = ecef_layer(truth.place(truth.HANOI, RECEIVERS), name=list("ABCD"))
    grid = run("fitsitegrid", INPUT=marks, DESIGN=control_table(), GRID=tmp_path / "g.json")["GRID"]
    logs = simulate(0, noise=0)
    rest = run("rtkpositions", INPUT=logs_layer(logs), GRID=grid, TIME="07:01:00+07", SWAY=TEMP, REPORT=TEMP)
    close(values(rest["OUTPUT"], "site_n", "site_e"), SITE, 3e-4)
    close(values(rest["OUTPUT"], "n_used", "n_dropped"), [565, 35], 0)
    close(
        values(rest["OUTPUT"], "now_n", "now_e").mean(axis=0), truth.rotate(logs.shift[360], -TURN) + [100, 200], 3e-4
    )
    close(values(rest["SWAY"], "dn_mm", "de_mm")[-1], 1000 * truth.rotate(logs.shift[-1], -TURN), 0.3)

    station = run("freestation", CONTROL=rest["OUTPUT"], OBSERVATIONS=observations(), REPORT=TEMP)
    setup = {name: station[name] for name in ("STATION_N", "STATION_E", "ORIENTATION_DEG")}
    close(list(setup.values()), [*STATION, 250], 3e-4)
    assert column(station["OUTPUT"], "status") == ["ok"] * 4
    close(vertices(station["OUTPUT"])[0][1], vertices(marks)[0][0], 1e-8)

    sheet = run("stakeout", DESIGN=control_table(), GRID=grid, REPORT=tmp_path / "r.html", **setup)["OUTPUT"]
    close(values(sheet, "distance"), values(observations(), "distance"), 3e-4)
    close(np.vstack(vertices(sheet)), np.vstack(vertices(marks)), 1e-9)
    assert "2.1 mm a mark, 1.7 mm for setting out, 0.9 mm for tilt" in report_text(tmp_path / "r.html")


def test_a_tilted_floor():
    inputs = {
        "DESIGN": control_table(np.array([[100, 0], [0, 100], [0, 0.0]])),
        "STATION_N": 0,
        "STATION_E": 0,
        "ORIENTATION_DEG": 30,
        "TILT_MIN": 20,
    }
    everywhere, northwards = run("stakeout", **inputs, REPORT=TEMP), run("stakeout", TILT_AZIMUTH=0, **inputs)["OUTPUT"]
    correction = 1e5 * (1 / np.cos(np.radians(1 / 3)) - 1)
    close(values(everywhere["OUTPUT"], "corr_mm"), [correction, correction, 0], 1e-8)
    close(values(northwards, "corr_mm", "direction"), [[correction, 330], [0, 60], [0, np.nan]], 1e-8)
    assert column(northwards, "needed") == [True, False, False]
    close(everywhere["TILT_LIMIT_MIN"], 14.3, 0.05)


def test_bad_logs_are_named():
    logs = simulate(0, 120, faults=False)
    refused("rtkpositions", "do not overlap", "'D'", INPUT=logs_layer(logs, (0, 0, 0, 900)))
    refused("rtkpositions", "outside the log", "23:55:00", INPUT=logs_layer(logs), TIME="2024-06-24 08:00:00")
    refused("rtkpositions", "'soon'", INPUT=logs_layer(logs), TIME="soon")
    logs.fixed[:, 1] = False
    refused("rtkpositions", "'B' has no fixed epoch", INPUT=logs_layer(logs))


@pytest.mark.parametrize(
    ("header", "used"), [("Horiz Dist", True), ("H.Dist (m)", True), ("Khoảng cách ngang", True), ("Slope Dist", False)]
)
def test_distances_are_used_or_their_column_is_named(header, used):
    sights = observations()
    renamed = layer(name=list("ABCD"), direction=column(sights, "direction"), **{header: values(sights, "distance")})
    done = run("freestation", CONTROL=control_table(), OBSERVATIONS=renamed)
    assert np.isfinite(values(done["OUTPUT"], "v_dist_mm")).all() == used
    assert (header in done["log"].warnings) != used


def test_bad_stations_are_named():
    circle = truth.rotate([50, 0], np.array([0, 70, 150, 260.0]))
    refused(
        "freestation",
        "danger circle",
        CONTROL=control_table(circle),
        OBSERVATIONS=observations(circle[:3], circle[3], False),
    )
    refused(
        "freestation", "too few sights", CONTROL=control_table(), OBSERVATIONS=observations(SITE[:2], measured=False)
    )
    refused("freestation", "mirror", CONTROL=control_table(SITE[:, ::-1]), OBSERVATIONS=observations())
    refused("freestation", "'D'", CONTROL=control_table(SITE[:3]), OBSERVATIONS=observations())
    on_circle = run("freestation", CONTROL=control_table(circle), OBSERVATIONS=observations(circle[:3], circle[3]))
    close([on_circle["STATION_N"], on_circle["STATION_E"]], circle[3], 1e-6)


def test_a_disturbed_control_point_fails_its_sight():
    done = run(
        "freestation", CONTROL=control_table(SITE + [[0, 0], [0.03, 0.01], [0, 0], [0, 0]]), OBSERVATIONS=observations()
    )
    assert (column(done["OUTPUT"], "status")[1], done["FAILED"]) == ("fail", 1)


@pytest.mark.parametrize(
    ("file", "count", "fixed"),
    [
        ("rtklib_llh.pos", 301, 301),
        ("emlid_studio.pos", 9, 0),
        ("emlid_reachview.csv", 13, 13),
        ("nmea_rtk.txt", 1848, 1825),
    ],
)
def test_real_logs(shared, file, count, fixed):
    output = run("importpoints", FILE=shared / "receivers" / file)["OUTPUT"]
    assert (output.featureCount(), column(output, "quality").count("fix")) == (count, fixed)
    assert np.isfinite(values(output, "h_ell")).all()
    if file == "nmea_rtk.txt":
        close(values(output, "h_ell")[0], 193.953 + 39.429, 1e-9)
        refused("rtkpositions", "was moved", INPUT=output)  # it is a drive
    if file == "rtklib_llh.pos":
        assert column(output, "time")[0] == "2024-06-24T08:19:42.000Z"
        rest = run("rtkpositions", INPUT=output, SWAY=TEMP, REPORT=TEMP)["OUTPUT"]
        close(values(rest, "lat", "lon"), [35.1346990095, 136.9775754872], 1e-10)
        close(values(rest, "h_ell", "n_used"), [104.8626, 301], 5e-5)
