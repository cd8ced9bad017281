"""Coordinates corrected in the attribute table, where the geometry stays as it was."""

import numpy as np
import pytest

import truth
from running import close, ecef_layer, layer, names, run, values

PLAN = np.array([[0, 0], [300, 0], [0, 200], [150, 170.0]])
XYZ = truth.place(truth.HANOI, np.column_stack([PLAN, np.zeros(4)]))
SLIP = np.array([0, 0.1, 0, 0])


def plane(crs, offset=(0, 0), slip=SLIP):
    north, east = (PLAN + offset).T
    return layer(np.column_stack([east, north]), crs, name=names(4), northing=north + slip, easting=east, h_ell=[5] * 4)


def test_a_run_says_whether_it_used_the_edit():
    ignored = run("helmert", INPUT=plane(None, slip=0), TARGET=plane(None))
    close(values(ignored["OUTPUT"], "dp_mm"), 0, 1e-6)
    assert "100.0 mm in plan at 'P1'. This run used the geometry" in ignored["log"].warnings
    used = run("comparepoints", INPUT=plane(None, slip=0), REFERENCE=plane(None))
    close(values(used["OUTPUT"], "dn_mm"), 1000 * SLIP, 1e-6)
    assert "This run used fields 'northing', 'easting'" in used["log"].warnings


def test_an_edit_on_a_map_projection_is_named():
    warnings = run("topocentric", INPUT=plane("EPSG:9210", (2_325_000, 505_000)))["log"].warnings
    assert "100.0 mm in plan at 'P1'" in warnings


@pytest.mark.parametrize("rows", [[0, 1, 2, 3], [1]])
def test_edited_geocentric_and_geodetic_fields_are_named(rows):
    edited = truth.place(truth.HANOI, np.column_stack([PLAN[:, 0] + SLIP, PLAN[:, 1], np.zeros(4)]))[rows]
    for fields in (
        dict(zip(("ecef_x", "ecef_y", "ecef_z"), edited.T)),
        dict(zip(("lat", "lon"), truth.geodetic(edited))),
    ):
        source = ecef_layer(XYZ[rows], name=np.array(names(4))[rows], **fields)
        assert "mm in plan at 'P1'." in run("topocentric", INPUT=source)["log"].warnings


def test_fields_that_agree_or_belong_to_another_system_are_no_edit():
    lat, lon, _ = truth.geodetic(XYZ)
    agreeing = ecef_layer(XYZ, name=names(4), lat=lat, lon=[*lon[:3], None])
    design = layer(
        PLAN + np.array([505_000, 2_325_000]), "EPSG:9210", h_ell=[5] * 4, northing=PLAN[:, 1], easting=PLAN[:, 0]
    )
    for source in (agreeing, design):
        assert not run("topocentric", INPUT=source)["log"].warnings
