"""A 3 km network at 1,500 m, built in geocentric coordinates, must come back within a millimetre."""

import numpy as np
import pytest
from pyproj import Transformer

import truth
from networks.sighting import ends_of, every_pair, on_earth
from running import TEMP, close, ecef_layer, layer, names, refused, report_text, run, values

VN2000, ZETA = "EPSG:3405", -5.0  # UTM zone 48, 125 km from its meridian
LOCAL = np.array([[0, 0, 0], [3000, 200, 90], [2800, 2900, -60], [-100, 3000, 140], [1400, 1300, 30], [900, 2300, -40]])
ECEF = truth.place((22.3, 103.8, 1500.0), LOCAL)
LAT, LON, HEIGHT = truth.geodetic(ECEF)
EAST, NORTH = Transformer.from_pipeline("+proj=utm +zone=48 +ellps=WGS84").transform(LON, LAT)
GRID = np.column_stack([NORTH, EAST, HEIGHT - ZETA])
SIGHTS = on_earth(ECEF, every_pair(6))


def control(rows=(0, 1), **columns):
    rows = list(rows)
    return layer(GRID[rows, 1::-1], VN2000, name=np.array(names(6))[rows], h_level=GRID[rows, 2], **columns)


@pytest.mark.parametrize("dimensions", [1, 2])
def test_in_plan_and_in_space(dimensions):
    done = run(
        "adjustnetwork", OBSERVATIONS=layer(**SIGHTS), CONTROL=control(), DIMENSIONS=dimensions, ZETA=ZETA, REPORT=TEMP
    )
    size = dimensions + 1
    close(values(done["OUTPUT"], "northing", "easting", "h_level")[:, :size], GRID[:, :size], 0.001)
    assert (done["SIGMA0"] < 0.05, "ppm" in report_text(done["REPORT"])) == (True, True)


def test_without_the_reductions_it_fails():
    done = run("adjustnetwork", OBSERVATIONS=layer(**SIGHTS), CONTROL=control(), DIMENSIONS=1, REDUCTIONS=1)
    assert done["VERDICT"] == "fail"


@pytest.mark.parametrize("dimensions", [1, 2])
@pytest.mark.parametrize(("turn_sec", "scale_ppm"), [(0, 0), (6, 8)])
def test_mixed_with_baselines(dimensions, turn_sec, scale_ppm):
    """Only GNSS reaches P5, and its system may be turned and scaled against the control's."""
    pairs, frame = np.array([[0, 1], [0, 2], [1, 3], [2, 3], [0, 5], [2, 5], [3, 4]]), truth.axes(LAT[4], LON[4])
    local = (ECEF[pairs[:, 1]] - ECEF[pairs[:, 0]]) @ frame.T * (1 + scale_ppm / 1e6)
    local[:, :2] = truth.rotate(local[:, :2], turn_sec / 3600)
    done = run(
        "adjustnetwork",
        OBSERVATIONS=layer(**on_earth(ECEF, every_pair(5))),
        BASELINES=layer(**ends_of(pairs), **dict(zip(("dx", "dy", "dz"), (local @ frame).T))),
        CONTROL=control(h_ell=HEIGHT[:2]),
        DIMENSIONS=dimensions,
    )
    size = dimensions + 1
    close(values(done["OUTPUT"], "northing", "easting", "h_level")[:, :size], GRID[:, :size], 0.001)
    assert "ppm" in done["log"].notes


@pytest.mark.parametrize("dimensions", [1, 2])
def test_on_a_site_grid(dimensions, tmp_path):
    """The grid's own conversion of the true positions is the answer. It is tested against a truth elsewhere."""
    design = layer(name=names(6), northing=LOCAL[:, 0], easting=LOCAL[:, 1], h_level=GRID[:, 2])
    site = run(
        "fitsitegrid", INPUT=ecef_layer(ECEF, name=names(6)), DESIGN=design, VERTICAL=1, GRID=tmp_path / "g.json"
    )
    true = values(site["OUTPUT"], "site_n", "site_e", "site_h")
    given = layer(name=names(2), northing=true[:2, 0], easting=true[:2, 1], h_level=true[:2, 2])
    done = run("adjustnetwork", OBSERVATIONS=layer(**SIGHTS), CONTROL=given, GRID=site["GRID"], DIMENSIONS=dimensions)
    size = dimensions + 1
    close(values(done["OUTPUT"], "northing", "easting", "h_level")[:, :size], true[:, :size], 0.001)


def test_baselines_join_their_cycle_however_its_date_is_written():
    sights = layer(**SIGHTS, epoch=["2026-01-15"] * 30)
    wrong = {"from_pt": ["P0"], "to_pt": ["P2"], "dx": [100], "dy": [100], "dz": [100]}
    given = {"OBSERVATIONS": sights, "CONTROL": control(), "EPOCH_FIELD": "epoch", "ZETA": ZETA}
    assert run("adjustnetwork", **given, BASELINES=layer(**wrong, epoch=["15/01/2026"]))["VERDICT"] == "fail"
    refused("adjustnetwork", "'CK1'", **given, BASELINES=layer(**wrong, epoch=["CK1"]))
