import numpy as np
import pytest
from qgis.core import QgsGeometry, QgsVectorLayer

import truth
from running import close, column, ecef_layer, layer, names, refused, run, values, vertices

NEU = ("north", "east", "up")
PUBLISHED = truth.floats(truth.read_csv(truth.DATA / "keangnam_published.csv"), *NEU)
OFFSETS = np.array([[0, 0, 0], [300, 400, 10], [-200, -700, 150.0]])


def test_keangnam_as_published(keangnam):
    done = run("topocentric", INPUT=keangnam, ORIGIN_NAME="x3y18")
    close(values(done["OUTPUT"], *NEU), PUBLISHED, 1e-4)
    close([done["ORIGIN_LAT"], done["ORIGIN_LON"]], [21.018468772, 105.783721605], 1e-9)
    close(done["ORIGIN_HEIGHT"], 116.9687, 1e-4)
    assert not done["log"].warnings


def test_a_geocentric_layer_stays_at_its_true_place():
    source = layer(truth.keangnam_ecef(), "EPSG:4978", name=names(12))
    output = run("topocentric", INPUT=source, ORIGIN_NAME="P0")["OUTPUT"]
    close(values(output, *NEU), PUBLISHED, 1e-4)
    assert output.crs().authid() == "EPSG:4326"
    close(vertices(output)[0][0], [105.783721605, 21.018468772], 1e-9)


def test_the_epsg_example_both_ways():
    point = [3771793.968, 140253.342, 5124304.349]
    origin = {"ORIGIN_LAT": 55, "ORIGIN_LON": 5, "ORIGIN_HEIGHT": 200}
    done = run("topocentric", INPUT=layer([point], "EPSG:4978"), **origin)
    close(values(done["OUTPUT"], *NEU), [-128642.040, -189013.869, -4220.171], 1e-3)
    assert "wide" in done["log"].warnings
    table = layer(north=[-128642.040], east=[-189013.869], up=[-4220.171])
    close(values(run("fromtopocentric", INPUT=table, **origin)["OUTPUT"], "ecef_x", "ecef_y", "ecef_z"), point, 1e-3)


@pytest.mark.parametrize(
    "origin", [(-33.9, 151.2, 40), (-34.6, -58.4, 25), (-16.8, 179.999, 5), (89.999, 10, 0), (0, 0, 0)]
)
def test_anywhere_on_earth(origin):
    source = ecef_layer(truth.place(origin, OFFSETS), name=names(3))
    close(values(run("topocentric", INPUT=source, ORIGIN_NAME="P0")["OUTPUT"], *NEU), OFFSETS, 1e-5)
    close(values(run("topocentric", INPUT=source)["OUTPUT"], *NEU).mean(axis=0), 0, 1e-5)


def test_a_vn2000_layer_is_computed_on_its_own_datum():
    source = run("importpoints", FILE=truth.DATA / "typed/vn2000_x_north.csv", CRS="EPSG:5897")["OUTPUT"]
    done = run("topocentric", INPUT=source, ORIGIN_NAME="X3Y18")
    local = values(done["OUTPUT"], *NEU)
    assert done["OUTPUT"].crs().authid() == "EPSG:5897"
    close(done["ORIGIN_HEIGHT"], 141.9123, 1e-6)
    close(np.linalg.norm(local, axis=1), np.linalg.norm(PUBLISHED, axis=1), 3e-4)
    # The two datums' normals differ by about 7″.
    close(np.hypot(*(local - PUBLISHED)[9, :2]) / local[9, 2] / truth.SECOND, 7, 1)
    origin = {name: done[name] for name in ("ORIGIN_LAT", "ORIGIN_LON", "ORIGIN_HEIGHT")}
    back = run("fromtopocentric", INPUT=done["OUTPUT"], **origin)["OUTPUT"]
    close(vertices(back), vertices(source), 1e-5)


def test_a_height_of_zero_for_the_origin_is_a_height(keangnam):
    done = run("topocentric", INPUT=keangnam, ORIGIN_NAME="X3Y18", ORIGIN_HEIGHT=0)
    close(values(done["OUTPUT"], "up"), PUBLISHED[:, 2] + 116.9687, 2e-4)


def test_feet_are_converted():
    feet = [[1e6, 2e5, 0], [1e6, 2e5, 100]]
    done = run("topocentric", INPUT=layer(feet, "EPSG:2263", name=names(2)), ORIGIN_NAME="P0")
    close(values(done["OUTPUT"], *NEU)[1], [0, 0, 100 * 1200 / 3937], 1e-6)
    metres = layer(feet, "EPSG:2263", name=names(2), h_ell=[0, 100])
    close(values(run("topocentric", INPUT=metres, ORIGIN_NAME="P0")["OUTPUT"], "up"), [0, 100], 1e-6)


def test_layers_as_users_load_them():
    source = QgsVectorLayer("MultiPoint?crs=EPSG:4326&field=Tên điểm:string&field=H_ELL:string", "x", "memory")
    for feature in layer([[105, 21], [105, 21]], name=[" 007 ", "B"], h=["10,5", "−2,25"]).getFeatures():
        feature.setGeometry(QgsGeometry.fromMultiPointXY([feature.geometry().asPoint()]))
        source.dataProvider().addFeature(feature)
    close(values(run("topocentric", INPUT=source, ORIGIN_NAME="007")["OUTPUT"], "up"), [0, -12.75], 1e-6)


def test_clashing_columns_survive_a_geopackage(tmp_path):
    source = layer([[105, 21, 5], [105, 21, 6]], name=names(2), North=["x", "y"], H=[1, 2], h=[3, 4], fid=[7, 7])
    output = run("topocentric", INPUT=source, OUTPUT=tmp_path / "out.gpkg")["OUTPUT"]
    assert [column(output, field) for field in ("North_in", "H", "h_in", "fid_in")] == [
        ["x", "y"],
        [1, 2],
        [3, 4],
        [7, 7],
    ]


@pytest.mark.parametrize(
    ("make", "options", "words"),
    [
        (lambda: layer([[1, 2, 3]], None), {}, ["no CRS"]),
        (lambda: layer(np.zeros((0, 3))), {}, ["no features"]),
        (lambda: layer([[105, 21]], name=["A"]), {}, ["no ellipsoidal height", "'A'"]),
        (lambda: layer([[105, 21, 1]] * 2, name=["A", "B"], h_ell=[1, None]), {}, ["no ellipsoidal height", "'B'"]),
        (lambda: layer([[105, 21]], name=["A"], h_ell=["1O.5"]), {}, ["1O.5", "'A'", "h_ell"]),
        (lambda: layer([[21, 105, 0]], name=["A"]), {}, ["cannot be on Earth", "'A'"]),
        (lambda: layer([[1, 2, 3]], "EPSG:4978"), {}, ["cannot be on Earth"]),
        (lambda: layer([[5e9, 2e9, 3]], "EPSG:32648"), {}, ["cannot be on Earth"]),
        (lambda: layer([[105, 21, 9]], "EPSG:9707"), {}, ["no ellipsoidal height"]),
        (lambda: layer([[105, 21, 1]], name=["A"]), {"ORIGIN_NAME": "Z9"}, ["'Z9'", "'A'"]),
        (lambda: layer([[105, 21, 1]]), {"ORIGIN_LAT": 21}, ["ORIGIN_LON"]),
        (lambda: layer([[105, 21, 1]]), {"HEIGHT_FIELD": "tall"}, ["'tall'"]),
    ],
)
def test_bad_input_is_named_and_writes_nothing(make, options, words, tmp_path):
    refused("topocentric", *words, INPUT=make(), OUTPUT=tmp_path / "out.gpkg", **options)
    assert not list(tmp_path.iterdir())
