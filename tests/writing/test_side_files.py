"""What lies beside an output: nothing stale survives, and nothing of the user's is lost."""

import pytest
from osgeo import gdal
from qgis.core import QgsProcessingContext, QgsRasterLayer, QgsSingleSymbolRenderer, QgsSymbol

from running import Log, column, layer, opened, run
from writing.disk import contents, table

pytestmark = pytest.mark.usefixtures("windows")
NAMES = ["Mốc 1", "Mộc 1"]


def restyled(output):
    mine = opened(output)
    mine.setRenderer(QgsSingleSymbolRenderer(QgsSymbol.defaultSymbol(mine.geometryType())))
    return mine


@pytest.mark.parametrize("file", ["out.shp", "out.csv"])
def test_names_are_utf_8_under_an_ansi_code_page(file, tmp_path):
    import processing

    context = QgsProcessingContext()
    context.setDefaultEncoding("windows-1252")
    parameters = {"INPUT": layer([[105, 21, 5], [105, 21, 6]], name=NAMES), "OUTPUT": str(tmp_path / file)}
    output = processing.run("sitegeodesy:topocentric", parameters, context=context, feedback=Log())["OUTPUT"]
    assert column(output, "name") == NAMES
    if file == "out.csv":
        assert (tmp_path / file).read_bytes().startswith(b"\xef\xbb\xbfname")
    else:
        assert (tmp_path / "out.cpg").read_text() == "UTF-8"


def test_pyramids_statistics_and_indexes_go_with_their_file(inputs, tmp_path):
    outputs = {"SURFACE": tmp_path / "z.tif", "CONTOURS": tmp_path / "c.shp"}
    run("fitzeta", **inputs["fitzeta"], **outputs)
    clean = set(tmp_path.iterdir())
    raster = gdal.Open(str(outputs["SURFACE"]))
    raster.BuildOverviews("NEAREST", [2])
    raster.GetRasterBand(1).ComputeStatistics(False)
    del raster
    (tmp_path / "c.qix").write_bytes(b"stale")
    assert len(set(tmp_path.iterdir()) - clean) == 3
    run("fitzeta", **inputs["fitzeta"], **outputs)
    assert set(tmp_path.iterdir()) == clean


def test_a_local_grid_does_not_inherit_an_earlier_prj(keangnam, inputs, tmp_path):
    run("topocentric", INPUT=keangnam, OUTPUT=tmp_path / "a.shp")
    run("stakeout", **inputs["stakeout"], OUTPUT=tmp_path / "a.shp")
    assert not (tmp_path / "a.prj").exists()


def test_our_style_file_is_renewed_and_the_users_is_kept(keangnam, tmp_path):
    output = run("topocentric", INPUT=keangnam, OUTPUT=tmp_path / "a.shp")["OUTPUT"]
    assert "was kept" not in run("verticality", INPUT=keangnam, OUTPUT=output)["log"].warnings
    assert opened(output).renderer().type() == "categorizedSymbol"
    restyled(output).saveNamedStyle(str(tmp_path / "a.qml"))
    mine = (tmp_path / "a.qml").read_bytes()
    assert "'a.qml' was kept" in run("verticality", INPUT=keangnam, OUTPUT=output)["log"].warnings
    assert (tmp_path / "a.qml").read_bytes() == mine


def test_a_raster_and_a_shapefile_of_one_name_each_open_styled(inputs, tmp_path):
    both = {"SURFACE": tmp_path / "zeta.tif", "CONTOURS": tmp_path / "zeta.shp"}
    for outputs in (both, both, *({name: path} for name, path in both.items())):
        assert not run("fitzeta", **inputs["deflection"], CELL_SIZE=200, **outputs)["log"].warnings.count("style")
        assert QgsRasterLayer(str(both["SURFACE"])).renderer().type() == "singlebandpseudocolor"
        assert opened(both["CONTOURS"]).labelsEnabled()


def test_the_users_default_style_in_a_package_stays_the_default(keangnam, tmp_path):
    target = table(tmp_path / "job.gpkg", "leans")
    output = run("verticality", INPUT=keangnam, OUTPUT=target)["OUTPUT"]
    restyled(output).saveStyleToDatabase("mine", "", True, "")
    run("verticality", INPUT=keangnam, OUTPUT=target)
    assert [style[1:3] for style in contents(tmp_path / "job.gpkg")[1]] == [("Site Geodesy", False), ("mine", True)]
    assert opened(output).renderer().type() == "singleSymbol"


@pytest.mark.parametrize("file", ["a.geojson", "a.xlsx", "a.sqlite", "a.gml", "a.fgb", "a.tab", "A.SHP"])
def test_other_formats_are_written_twice(keangnam, tmp_path, file):
    for _ in range(2):
        output = run("topocentric", INPUT=keangnam, OUTPUT=tmp_path / file)["OUTPUT"]
    assert sorted(column(output, "name")) == sorted(column(keangnam, "name"))
    assert not list(tmp_path.glob(".*"))
