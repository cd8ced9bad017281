"""Destinations that would lose data are refused before anything is computed."""

import os

import pytest
from qgis.core import (
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
    QgsVectorLayer,
    QgsVectorLayerJoinInfo,
)

from site_geodesy.layers.writing import sinks

from running import TEMP, column, opened, refused, run
from writing.disk import contents, snapshot, table

pytestmark = pytest.mark.usefixtures("windows")


def refused_early(folder, *words, **parameters):
    """The unknown base cycle would be the error, had the computation begun."""
    before = snapshot(folder)
    refused("verticality", *words, BASE_EPOCH="unknown", **parameters)
    assert snapshot(folder) == before


@pytest.fixture
def package(keangnam, tmp_path):
    run("topocentric", INPUT=keangnam, OUTPUT=table(tmp_path / "job.gpkg", "points"))
    return tmp_path / "job.gpkg"


@pytest.mark.parametrize("source", ["{}", "{}|layername=points", "{}|layerid=0", "{}|layername=points|subset=up > -1"])
@pytest.mark.parametrize(
    "output",
    [
        str,
        lambda path: table(path, "POINTS"),
        lambda path: f"{path}|layername=points",
        lambda path: str(path.with_suffix("")),
        lambda path: f"{path.parent}/./{path.name}",
        lambda path: QgsProcessingOutputLayerDefinition(table(path, "points")),
        lambda path: QgsProperty.fromExpression(f"'{path.parent}' || '/job.gpkg'"),
    ],
)
def test_the_inputs_own_table(package, source, output):
    refused_early(package.parent, "(INPUT) and", "(OUTPUT) are", INPUT=source.format(package), OUTPUT=output(package))


@pytest.mark.parametrize("link", [os.link, os.symlink])
def test_the_input_under_another_name(package, link):
    link(package, package.with_name("alias.gpkg"))
    refused_early(package.parent, "same file", INPUT=package, OUTPUT=package.with_name("alias.gpkg"))


def test_the_input_of_a_selection_a_join_or_a_query(package, keangnam, project):
    source = project.addMapLayer(opened(package))
    source.selectByIds([1, 4])
    selection = QgsProcessingFeatureSourceDefinition(source.id(), True)
    refused_early(package.parent, "same file", INPUT=selection, OUTPUT=package)
    join = QgsVectorLayerJoinInfo()
    join.setJoinLayer(source)
    join.setJoinFieldName("name")
    join.setTargetFieldName("name")
    assert keangnam.addJoin(join)
    refused_early(package.parent, "same file", INPUT=keangnam, OUTPUT=package)
    keangnam.removeJoin(source.id())
    query = QgsVectorLayer(f"{package}|subset=SELECT * FROM points", "query")
    refused_early(package.parent, "same file", INPUT=query, OUTPUT=table(package, "points"))


def test_a_delimited_text_layer_is_read_and_its_file_is_safe(keangnam, tmp_path):
    path = run("topocentric", INPUT=keangnam, OUTPUT=tmp_path / "điểm đo.csv")["OUTPUT"]
    uri = f"{(tmp_path / 'điểm đo.csv').as_uri()}?type=csv&xField=lon&yField=lat&crs=EPSG:4326"
    source = QgsVectorLayer(uri, "text", "delimitedtext")
    refused_early(tmp_path, "same file", INPUT=source, OUTPUT=path)
    refused_early(tmp_path, "same file", INPUT=source, REPORT=path)
    assert len(column(run("verticality", INPUT=source, OUTPUT=tmp_path / "out.gpkg")["OUTPUT"], "name")) == 12


def test_a_file_that_is_read_and_a_shapefiles_parts(inputs, keangnam, tmp_path):
    listed = tmp_path / "list.csv"
    listed.write_text("name,lat,lon,h_ell\nA,21.01,105.8,5\n")
    refused("importpoints", "(FILE) and", "(OUTPUT) are", FILE=listed, OUTPUT=listed)
    shapes = run("topocentric", INPUT=keangnam, OUTPUT=tmp_path / "a.shp")["OUTPUT"]
    refused_early(tmp_path, "same file", INPUT=shapes, OUTPUT=tmp_path / "a.dbf")
    refused(
        "fitsitegrid",
        "(OUTPUT) and",
        "PRJ are",
        **inputs["fitsitegrid"],
        OUTPUT=tmp_path / "b.shp",
        PRJ=tmp_path / "b.prj",
    )
    (tmp_path / "drawing.prj").write_text("the CRS of a drawing")
    refused_early(tmp_path, "drawing.prj", "something else", INPUT=keangnam, OUTPUT=tmp_path / "drawing.shp")


def test_two_outputs_to_one_place(package, keangnam):
    for output, vectors in (
        (table(package, "a"), table(package, "A")),
        (package, table(package, "a")),
        (package.with_suffix(".shp"),) * 2,
    ):
        refused_early(package.parent, "(OUTPUT) and", "(VECTORS) are", INPUT=keangnam, OUTPUT=output, VECTORS=vectors)


def test_outputs_given_one_package_get_a_table_each(package):
    points = contents(package)[0]["points"]
    for _ in range(2):
        done = run("verticality", INPUT=f"{package}|layername=points", OUTPUT=package, VECTORS=package, EPOCHS=package)
    assert [opened(done[name]).featureCount() for name in ("OUTPUT", "VECTORS", "EPOCHS")] == [12, 9, 3]
    assert sorted(contents(package)[0]) == ["points", "verticality", "verticality_epochs", "verticality_vectors"]
    assert contents(package)[0]["points"] == points


def test_a_package_named_whole_keeps_its_other_tables(package, keangnam):
    done = run("verticality", INPUT=keangnam, OUTPUT=package)
    assert (sorted(contents(package)[0]), done["OUTPUT"]) == (["job", "points"], f"{package}|layername=job")


@pytest.mark.parametrize("file", ["out.gpx", "out.dxf"])
def test_a_format_without_fields_is_named_as_the_cause(keangnam, tmp_path, file):
    refused_early(tmp_path, "no room for the results' fields", INPUT=keangnam, OUTPUT=tmp_path / file)


def test_places_that_cannot_be_written(keangnam, tmp_path):
    (tmp_path / "signed.html").write_text("signed")
    (tmp_path / "signed.html").chmod(0o444)
    (tmp_path / "notes.gpkg").write_text("not a package")
    refused("verticality", "not a GeoPackage", INPUT=keangnam, OUTPUT=table(tmp_path / "notes.gpkg", "a"))
    (tmp_path / "notes.gpkg").unlink()
    refused_early(tmp_path, "read-only", INPUT=keangnam, REPORT=tmp_path / "signed.html")
    refused_early(tmp_path, "cannot be written", INPUT=keangnam, REPORT=tmp_path / "signed.html" / "r.html")
    refused("fitzeta", ".tif", INPUT=keangnam, SURFACE=tmp_path / "z.png", OUTPUT=TEMP)


def test_a_replaced_table_keeps_its_place_and_its_namesakes(keangnam, inputs, tmp_path):
    package, other = tmp_path / "job.gpkg", inputs["fitsitegrid"]["INPUT"]
    for source, target in ((keangnam, package), (other, table(package, "Điểm")), (other, table(package, "điểm"))) * 2:
        run("topocentric", INPUT=source, OUTPUT=target)
        assert opened(package).featureCount() == 12
    assert sorted(contents(package)[0]) == ["job", "Điểm", "điểm"]


def test_what_belongs_to_something_else_is_not_replaced(package, keangnam):
    folder = package.parent
    (folder / "m.dat").write_text("raw levelling")
    for sheet in ("mine", "two"):
        run("topocentric", INPUT=keangnam, OUTPUT=table(folder / "b.xlsx", sheet))
    refused_early(folder, "m.dat", INPUT=keangnam, OUTPUT=folder / "m.tab")
    refused_early(folder, "several sheets", INPUT=keangnam, OUTPUT=folder / "b.xlsx")
    refused_early(folder, "a file of its own", INPUT=keangnam, REPORT=package)
    refused_early(folder, "layer_styles", INPUT=keangnam, OUTPUT=table(package, "layer_styles"))
    assert opened(run("topocentric", INPUT=keangnam, OUTPUT=folder / "(1) job.gpkg")["OUTPUT"]).featureCount() == 12


def test_a_csv_cut_short_in_its_last_row_replaces_nothing(keangnam, tmp_path, monkeypatch):
    output = run("verticality", INPUT=keangnam, OUTPUT=tmp_path / "a.csv")["OUTPUT"]
    check, before = sinks._require_every_row, snapshot(tmp_path)

    def after_a_full_disk(destination, staged, count):
        os.truncate(staged, staged.stat().st_size - 5)
        check(destination, staged, count)

    monkeypatch.setattr(sinks, "_require_every_row", after_a_full_disk)
    refused("verticality", "11 of 12 rows", INPUT=keangnam, OUTPUT=output)
    assert snapshot(tmp_path) == before
