"""A position never changes datum or epoch without the log saying so. Truths are EPSG's parameters, applied here."""

import numpy as np
import pytest
from osgeo import ogr, osr
from qgis.core import QgsCoordinateReferenceSystem, QgsDatumTransform, QgsProcessingContext, QgsProject

import truth
from importing.test_logs import gga
from running import TEMP, Log, close, layer, names, opened, refused, run, values, vertices
from writing.disk import table
from zeta.test_heights import SQUARE, survey

XYZ = ("ecef_x", "ecef_y", "ecef_z")
# VN-2000 to WGS 84 (1) and (2): metres, arc seconds in the coordinate frame convention, and ppm.
FIRST = ([-192.873, -39.382, -111.202], [0.00205, 0.0005, -0.00335], 0.0188)
SECOND = ([-191.90441429, -39.30318279, -111.45032835], [-0.00928836, 0.01975479, -0.00427372], 0.252906278)
AUSTRALIA_PER_YEAR = np.array([1.50379, 1.18346, 1.20716]) / 1000  # ITRF2014 to GDA2020, from 2020
POS = truth.SAMPLES / "synthetic_logs/R1.pos"


def helmert(xyz, shift, seconds, ppm):
    return shift + (1 + ppm / 1e6) * (xyz + np.cross(xyz, np.array(seconds) * truth.SECOND))


def at_epoch(xyz, code, epoch=None):
    lat, lon, h = truth.geodetic(xyz)
    made = layer(np.column_stack([lon, lat]), code, name=names(len(xyz)), h_ell=h)
    crs = made.crs()
    crs.setCoordinateEpoch(epoch or np.nan)
    made.setCrs(crs)
    return made


@pytest.fixture(params=["pos", "nmea", "table"])
def wgs84_file(request, tmp_path):
    texts = {
        "pos": POS.read_text(),
        "nmea": gga("120000.00").replace("0030.6000,S", "2100.6000,N").partition("*")[0],
        "table": "name,Latitude (WGS84),Longitude (WGS84),h_ell\nA,21.0194,105.8199,12.5\n",
    }
    (tmp_path / "log.txt").write_text(texts[request.param])
    return tmp_path / "log.txt"


def test_a_wgs_84_file_under_another_datum_is_warned_of_or_transformed(wgs84_file):
    plain, relabelled, moved = (
        run("importpoints", FILE=wgs84_file, **options)
        for options in ({"CRS": "EPSG:32648"}, {"CRS": "EPSG:3405"}, {"CRS": "EPSG:3405", "TRANSFORM": True})
    )
    assert "WGS 84" not in plain["log"].warnings
    assert all(word in relabelled["log"].warnings for word in ("WGS 84", "VN-2000", "differ by 22", "Transform"))
    close(values(relabelled["OUTPUT"], *XYZ), values(plain["OUTPUT"], *XYZ), 0)
    assert "transformed in 3D from WGS 84 to VN-2000" in moved["log"].warnings
    close(helmert(values(moved["OUTPUT"], *XYZ), *SECOND), values(plain["OUTPUT"], *XYZ), 1e-4)
    close(np.linalg.norm(vertices(moved["OUTPUT"])[0] - vertices(plain["OUTPUT"])[0]), 224, 1)


def test_a_table_that_names_no_datum_is_told_what_it_became(tmp_path):
    (tmp_path / "a.csv").write_text("name,lat,lon,h_ell,h_level\nA,21.0194,105.8199,-14,14\n")
    done = run("importpoints", FILE=tmp_path / "a.csv", CRS="EPSG:3405")
    assert "taken to be on VN-2000" in done["log"].notes
    moved = run("importpoints", FILE=tmp_path / "a.csv", CRS="EPSG:3405", TRANSFORM=True)["OUTPUT"]
    h_ell, h_level, zeta = values(moved, "h_ell", "h_level", "zeta")[0]
    close([h_ell, h_level, zeta - h_ell], [11, 14, -14], 0.2)


def test_proj_is_given_the_coordinate_epoch(tmp_path):
    canberra = truth.place((-35.3, 149.1, 600), np.column_stack([SQUARE, np.zeros(4)]))
    fixed = at_epoch(helmert(canberra, 0, AUSTRALIA_PER_YEAR * 6.9, 0), "EPSG:7844")
    moving = at_epoch(canberra, "EPSG:9000", 2026.9)
    # The epoch must last through a scratch layer and a GeoPackage.
    carried = run("topocentric", INPUT=run("topocentric", INPUT=moving)["OUTPUT"], OUTPUT=tmp_path / "a.gpkg")["OUTPUT"]
    for points, known in ((moving, fixed), (fixed, moving), (carried, fixed)):
        done = run("comparepoints", INPUT=points, REFERENCE=known)
        close(values(done["OUTPUT"], "dp_mm", "du_mm"), 0, 0.2)
        assert "epoch 2026.9" in done["log"].warnings
    assert "coordinate epoch" in run("topocentric", INPUT=moving, OUTPUT=tmp_path / "a.shp")["log"].warnings


@pytest.mark.parametrize(
    ("place", "code"), [((-35.3, 149.1), "EPSG:7844"), ((39, -98), "EPSG:6318"), ((50, 10), "EPSG:9067")]
)
def test_a_missing_epoch_is_refused_where_it_matters(place, code):
    xyz = truth.ecef(*place, 100.0)[None]
    refused("comparepoints", "no epoch", "ITRF2014", INPUT=at_epoch(xyz, "EPSG:9000"), REFERENCE=at_epoch(xyz, code))


def test_two_epochs_of_one_datum_are_warned_of():
    xyz = truth.ecef(*truth.HANOI)[None]
    done = run("comparepoints", INPUT=at_epoch(xyz, "EPSG:9000", 2026.9), REFERENCE=at_epoch(xyz, "EPSG:9000", 2020))
    assert "2026.9 and 2020" in done["log"].warnings


def test_an_imported_epoch_is_saved_with_the_model(tmp_path):
    origin = (-35.3, 149.1, 0)
    rows = [
        f"P{row},{lat:.10f},{lon:.10f},600,580" for row, (lat, lon) in enumerate(zip(*truth.on_ground(origin, SQUARE)))
    ]
    (tmp_path / "a.csv").write_text("\n".join(["name,lat,lon,h_ell,h_level", *rows]))
    points = run("importpoints", FILE=tmp_path / "a.csv", CRS="EPSG:9000", COORDINATE_EPOCH=2026.9)["OUTPUT"]
    model = run("fitzeta", INPUT=points, MODEL=tmp_path / "m.json")["MODEL"]
    done = run("applyzeta", INPUT=at_epoch(truth.ecef(*origin)[None], "EPSG:7844"), MODEL=model)
    assert "ITRF2014 @ 2026.9" in done["log"].warnings
    refused("importpoints", "Choose the CRS", FILE=tmp_path / "a.csv", COORDINATE_EPOCH=2026.9)


def compared_in_project(pipeline, ends, points, known):
    import processing

    project, context, log = QgsProject(), QgsProcessingContext(), Log()
    named = project.transformContext()
    named.addCoordinateOperation(*ends, pipeline)
    project.setTransformContext(named)
    context.setProject(project)
    parameters = {"INPUT": points, "REFERENCE": known, "OUTPUT": TEMP}
    output = processing.run("sitegeodesy:comparepoints", parameters, context=context, feedback=log)["OUTPUT"]
    return values(output, "dp_mm", "du_mm"), log.warnings


@pytest.mark.parametrize("backwards", [False, True])
@pytest.mark.parametrize(("number", "parameters"), [("(1)", FIRST), ("(2)", SECOND)])
def test_the_projects_transformation_is_used(number, parameters, backwards):
    vung_tau = truth.ecef(10.35, 107.08, 10.0)[None]
    layers = at_epoch(vung_tau, "EPSG:4756"), at_epoch(helmert(vung_tau, *parameters), "EPSG:4326")
    ends = [QgsCoordinateReferenceSystem(code) for code in ("EPSG:3405", "EPSG:4326")]
    pipeline = next(each.proj for each in QgsDatumTransform.operations(*ends) if number in each.name)
    deviations, warnings = compared_in_project(pipeline, ends, *layers[:: -1 if backwards else 1])
    close(deviations, 0, 0.1)
    assert "the project's choice" in warnings


def test_a_projects_transformation_in_plan_only_is_passed_over_aloud():
    hanoi = truth.ecef(*truth.HANOI)[None]
    layers = at_epoch(hanoi, "EPSG:4756"), at_epoch(helmert(hanoi, *SECOND), "EPSG:4326")
    deviations, warnings = compared_in_project("+proj=geogoffset +dlat=3", [each.crs() for each in layers], *layers)
    close(deviations, 0, 0.1)
    assert "gives no heights" in warnings


@pytest.mark.parametrize(("file", "driver"), [("a.gpkg", "GPKG"), ("a.shp", "ESRI Shapefile")])
def test_the_z_of_a_compound_crs_is_never_ellipsoidal(tmp_path, file, driver):
    crs = osr.SpatialReference()
    crs.SetFromUserInput("EPSG:3405+5727")
    dataset = ogr.GetDriverByName(driver).CreateDataSource(str(tmp_path / file))
    table = dataset.CreateLayer("a", crs, ogr.wkbPoint25D)
    table.CreateField(ogr.FieldDefn("gnss", ogr.OFTReal))
    point = ogr.Feature(table.GetLayerDefn())
    point.SetGeometry(ogr.CreateGeometryFromWkt("POINT Z (583000 2322000 12)"))
    point["gnss"] = 9
    table.CreateFeature(point)
    del table, dataset
    refused("topocentric", "no ellipsoidal height", INPUT=tmp_path / file)
    for target in (TEMP, tmp_path / "out.gpkg"):
        output = run("topocentric", INPUT=tmp_path / file, HEIGHT_FIELD="gnss", OUTPUT=target)["OUTPUT"]
        refused("topocentric", "no ellipsoidal height", INPUT=opened(output))


def test_a_result_on_a_datum_other_than_its_inputs_says_so():
    local = run("topocentric", INPUT=survey(SQUARE))
    origin = {name: local[name] for name in ("ORIGIN_LAT", "ORIGIN_LON", "ORIGIN_HEIGHT")}
    assert not run("fromtopocentric", INPUT=local["OUTPUT"], CRS="EPSG:32648", **origin)["log"].warnings
    assert "VN-2000" in run("fromtopocentric", INPUT=local["OUTPUT"], CRS="EPSG:3405", **origin)["log"].warnings


def test_a_table_takes_no_epoch_from_its_neighbour(tmp_path):
    xyz = truth.ecef(*truth.HANOI)[None]
    for name, epoch in (("a", 2010), ("b", None), ("a", 2026.9), ("a", None)):
        output = run("topocentric", INPUT=at_epoch(xyz, "EPSG:9000", epoch), OUTPUT=table(tmp_path / "j.gpkg", name))
        close(opened(output["OUTPUT"]).crs().coordinateEpoch(), epoch or np.nan, 0)


def test_a_datum_named_above_the_table_counts(tmp_path):
    rows = "name,lat,lon,h_ell\nA,21.0194,105.8199,-14\n"
    (tmp_path / "a.csv").write_text(f"Hệ tọa độ: WGS-84\n{rows}", encoding="utf-8")
    assert "differ by 22" in run("importpoints", FILE=tmp_path / "a.csv", CRS="EPSG:3405")["log"].warnings
    (tmp_path / "a.csv").write_text(f"Hệ tọa độ VN-2000\n{rows}", encoding="utf-8")
    close(
        values(run("importpoints", FILE=tmp_path / "a.csv", CRS="EPSG:3405", TRANSFORM=True)["OUTPUT"], "lat"),
        21.0194,
        0,
    )
    refused("importpoints", "does not know the CRS", FILE=tmp_path / "a.csv", CRS="EPSG:34055")
