import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from site_geodesy.geodesy import proj
from site_geodesy.geodesy.errors import UserError
from site_geodesy.geodesy.frames.topocentric import Frame, topocentric
from site_geodesy.geodesy.names import NameIndex, natural_key, unify
from site_geodesy.geodesy.positions import Positions
from site_geodesy.geodesy.rigid import shift_and_twist

import truth
from running import close

origins = st.tuples(st.floats(-90, 90), st.floats(-180, 180), st.floats(-400, 8000))
offsets = st.tuples(st.floats(-2e4, 2e4), st.floats(-2e4, 2e4), st.floats(-500, 900))


def at(xyz):
    return Positions.from_ecef(proj.wgs84(), np.array(xyz))


def test_the_epsg_example():
    local = Frame(proj.wgs84(), 55, 5, 200).to_local(at([3771793.968, 140253.342, 5124304.349]))
    close(local[0], [-128642.040, -189013.869, -4220.171], 0.001)


@given(origins, offsets)
def test_any_offset_anywhere_comes_back(origin, offset):
    frame = Frame(proj.wgs84(), *origin)
    close(frame.to_local(at(truth.place(origin, offset)))[0], offset, 1e-5)
    close(frame.from_local(np.array([offset])).ecef[0], truth.place(origin, offset), 1e-5)


@pytest.mark.parametrize("offset", [(1000, 0, 0), (0, 1000, 0), (3000, -4000, 0)])
def test_the_curve_is_the_height_of_the_plane_above_the_ellipsoid(offset):
    origin = (21, 105, 0)
    point = truth.place(origin, offset)
    close(topocentric(at(point), Frame(proj.wgs84(), *origin)).curve_mm, 1000 * truth.geodetic(point)[2], 0.02)


def test_a_wide_site_is_reported_with_its_distortion():
    result = topocentric(at(truth.place(truth.HANOI, (10_000, 0, 0))), Frame(proj.wgs84(), *truth.HANOI))
    close(result.length_mm, 8, 0.3)
    assert "8.2 mm" in result.warnings[0]


@given(st.floats(-500, 500), st.floats(-0.1, 0.1), st.floats(-0.1, 0.1))
def test_a_rigid_motion_is_recovered(twist_sec, north, east):
    rest = np.array([[10, 20], [-10, 20], [0, -40.0]])
    shift, twist = shift_and_twist(rest + 500, truth.rotate(rest, twist_sec / 3600) + [north, east] - rest)
    close([*shift, twist], [north, east, twist_sec], 1e-6)


def test_datums_are_the_same_across_their_crss():
    datums = {code: proj.describe(f"EPSG:{code}").datum for code in (4326, 4978, 4979, 32648, 4756, 5897)}
    assert all(proj.same_datum(datums[4326], datums[code]) for code in (4978, 4979, 32648))
    assert proj.same_datum(datums[4756], datums[5897])
    assert not proj.same_datum(datums[4326], datums[5897])


def test_a_datum_change_moves_the_height():
    moved, note = at(truth.keangnam_ecef()).on_datum(proj.describe("EPSG:5897").datum)
    close(
        moved.h, truth.floats(truth.read_csv(truth.DATA / "typed/vn2000_x_north.csv"), "Độ cao trắc địa")[:, 0], 0.001
    )
    assert "VN-2000" in note


def test_a_ballpark_transformation_is_refused():
    with pytest.raises(UserError, match="No 3D transformation"):
        at(truth.keangnam_ecef()).on_datum(proj.describe("+proj=longlat +ellps=krass +type=crs").datum)


def test_names_match_loosely_unless_that_is_ambiguous():
    index = NameIndex(["Mốc 1", "a", "A", "007", "gps2"], "here")
    assert [index.only(name) for name in (" Mo\u0302\u0301c 1 ", "a", "A", "GPS2")] == [0, 1, 2, 4]
    assert index.match(["7", "007", "gps2", "GPS2"]).tolist() == [-1, 3, 4, -1]
    assert unify(["a", "A", "p", "P"], ["1", "1", "1", "2"]) == ["a", "A", "p", "p"]
    assert sorted(["CK13", "ck2", "CK1"], key=natural_key) == ["CK1", "ck2", "CK13"]
