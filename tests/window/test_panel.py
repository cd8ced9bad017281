"""The panel, driven by mouse and key events."""

import json
import shlex
import shutil

import numpy as np
import pytest
from osgeo import ogr
from qgis.core import QgsApplication, QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsVectorLayer
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QDockWidget
from qgis.PyQt.QtXml import QDomDocument

from site_geodesy.plugin.panel import table as columns
from site_geodesy.plugin.panel.kinds import KINDS

import trials
import truth
from running import close, column, report_text, run, values, vertices
from truth import SAMPLES
from window.desk import until

FIGURES = ("zeta_fit", "dz_mm", "loo_mm", "sd_mm", "h_fit")


@pytest.fixture
def plant(hand, project, tmp_path):
    source = run("importpoints", FILE=SAMPLES / "synthetic_plant.csv", OUTPUT=tmp_path / "plant.gpkg")["OUTPUT"]
    layer = project.addMapLayer(QgsVectorLayer(source, "plant"))
    hand.choose("INPUT", "plant")
    assert hand.settle()["VERDICT"] == "fail"
    return layer


def agrees(hand, source, **options):
    results, direct = hand.settle(), run("fitzeta", INPUT=source, CHECK_FIELD="use", **options)
    close(values(hand.panel.session.judged_layer, *FIGURES), values(direct["OUTPUT"], *FIGURES), 1e-9)
    assert [results[name] for name in ("VERDICT", "LOO_RMS_MM")] == [direct["VERDICT"], direct["LOO_RMS_MM"]]


def test_a_file_with_a_bad_benchmark_goes_to_a_clean_report(hand, answer, viewed, tmp_path):
    answer(SAMPLES / "synthetic_plant.csv")
    hand.press("open INPUT")
    before = hand.settle()
    assert (hand.keys[0], "BM9" in hand.panel.verdict.text()) == ("BM9", True)
    hand.give("BM9", "excluded")
    after = hand.settle()
    assert (before["VERDICT"], after["VERDICT"]) == ("fail", "ok")
    assert f"{before['LOO_RMS_MM']:.1f} → <b>{after['LOO_RMS_MM']:.1f}" in hand.panel.verdict.text()
    hand.type_in("BM9", "<b>disturbed</b>")
    answer(tmp_path / "r.html")
    hand.press("report")
    hand.settle()
    assert (viewed, "<b>disturbed</b>" in report_text(tmp_path / "r.html")) == ([str(tmp_path / "r.html")], True)


def test_each_change_refits_the_same_layers_to_the_algorithms_figures(hand, plant, project, tmp_path):
    stored, layers = (tmp_path / "plant.gpkg").read_bytes(), set(project.mapLayers())
    agrees(hand, plant)
    hand.give("BM9", "excluded")
    agrees(hand, plant, EXCLUDE="BM9")
    hand.give("BM10", "check")
    hand.choose("METHOD", "Plane")
    hand.type_number("TOLERANCE_MM", "4")
    agrees(hand, plant, EXCLUDE="BM9", CHECK="BM10", METHOD=1, TOLERANCE_MM=4)
    assert (set(project.mapLayers()), (tmp_path / "plant.gpkg").read_bytes()) == (layers, stored)
    assert not plant.labelsEnabled()
    assert not project.crs().isGeographic()


def test_the_map_gives_roles_and_selects_with_the_table(hand, plant):
    hand.press("excluded")
    hand.click_map("name = 'BM9'")
    assert (hand.settle()["VERDICT"], hand.roles["BM9"]) == ("ok", "excluded")
    layer = hand.panel.session.judged_layer
    assert [feature["name"] for feature in layer.selectedFeatures()] == ["BM9"]
    hand.click_cell("KT12")
    assert [feature["name"] for feature in layer.selectedFeatures()] == ["KT12"]
    layer.selectByExpression("name = 'BM2'")
    assert [hand.keys[index.row()] for index in hand.table.selectionModel().selectedRows()] == ["BM2"]


def test_of_quick_changes_only_the_last_is_shown_and_each_can_be_undone(hand, plant):
    shown = []
    hand.panel.session.changed.connect(lambda: hand.panel.session.is_fitted and shown.append(hand.roles))
    for name in ("BM1", "BM2", "BM9", "BM3"):
        hand.give(name, "excluded")
    hand.give("BM1", "control")
    assert "Fitting" in hand.panel.verdict.text()
    agrees(hand, plant, EXCLUDE="BM2,BM9,BM3")
    assert shown == [hand.roles]
    hand.press("undo")
    QTest.keyClick(hand.table, Qt.Key.Key_Z, Qt.KeyboardModifier.ControlModifier)
    agrees(hand, plant, EXCLUDE="BM1,BM2,BM9")
    hand.press("redo")
    agrees(hand, plant, EXCLUDE="BM1,BM2,BM9,BM3")


def test_a_typed_height_counts_is_reported_and_yields_to_the_source(hand, plant, answer, tmp_path):
    feature = next(plant.getFeatures("name = 'BM9'"))
    hand.type_in("BM9", f"{feature['h_level'] + 0.06:.4f}".replace(".", ","), columns.HEIGHT, "h_level")
    assert hand.settle()["VERDICT"] == "ok"
    answer(tmp_path / "r.html")
    hand.press("report")
    hand.settle()
    assert f"changed by hand from {feature['h_level']}" in report_text(tmp_path / "r.html")
    plant.startEditing()
    plant.changeAttributeValue(feature.id(), plant.fields().indexOf("h_level"), feature["h_level"] + 0.3)
    agrees(hand, plant)
    assert hand.settle()["VERDICT"] == "fail"
    plant.rollBack()


def test_a_fit_that_cannot_be_made_leaves_no_old_figures(hand, plant):
    hand.choose("METHOD", "Cubic")
    hand.give("BM9", "excluded")
    assert (hand.settle(), hand.panel.session.judged_layer.featureCount()) == ({}, 0)
    assert ("at least 10" in hand.panel.verdict.text(), hand.widget("report").isEnabled()) == (True, False)
    hand.give("BM9", "control")
    agrees(hand, plant, METHOD=3)


def test_removed_layers(hand, plant, project):
    project.removeMapLayer(hand.panel.session.judged_layer)
    hand.give("BM9", "excluded")
    agrees(hand, plant, EXCLUDE="BM9")
    hand.give("BM1", "excluded")
    project.removeMapLayer(plant)
    assert (hand.settle(), "removed" in hand.panel.verdict.text(), hand.keys) == ({}, True, [])


@pytest.mark.parametrize("is_file", [False, True])
def test_a_moved_project_reopens_as_it_was(hand, project, answer, tmp_path, is_file):
    folder = tmp_path / "job"
    folder.mkdir()
    file = shutil.copy(SAMPLES / "synthetic_plant.csv", folder / "plant.csv")
    if is_file:
        answer(file)
        hand.press("open INPUT")
    else:
        project.addMapLayer(QgsVectorLayer(run("importpoints", FILE=file, OUTPUT=folder / "p.gpkg")["OUTPUT"], "plant"))
        hand.choose("INPUT", "plant")
    hand.settle()
    hand.give("BM9", "excluded")
    hand.type_in("BM9", "sunk")
    hand.type_number("TOLERANCE_MM", "15")
    before, count = hand.settle(), len(project.mapLayers())
    assert project.write(str(folder / "site.qgz"))
    project.clear()
    assert (hand.settle(), hand.keys) == ({}, [])
    assert project.read(str(folder.rename(tmp_path / "moved") / "site.qgz"))
    assert (hand.settle()["LOO_RMS_MM"], len(project.mapLayers())) == (before["LOO_RMS_MM"], count)
    assert ("sunk" in column(hand.panel.session.judged_layer, "reason"), hand.widget("TOLERANCE_MM").value()) == (
        True,
        15,
    )


def test_the_state_of_version_1_opens_and_a_newer_one_is_left_alone(hand, plant, project, tmp_path):
    saved = (truth.DATA / "saved/panel_v1.json").read_text(encoding="utf-8").replace("LAYER", plant.id())
    for version in (1, 2):
        text = json.dumps({**json.loads(saved), "version": version})
        project.writeEntry("sitegeodesy", "panel", text)
        project.readProject.emit(QDomDocument())
        if version == 1:
            agrees(hand, plant, EXCLUDE="BM9", METHOD=5, TOLERANCE_MM=20)
    assert (hand.settle(), "newer" in hand.panel.verdict.text()) == ({}, True)
    assert project.write(str(tmp_path / "p.qgs"))
    assert project.readEntry("sitegeodesy", "panel")[0] == text


def test_unloading_during_a_fit(hand, plant, plugin, desk):
    layer = hand.panel.session.judged_layer
    hand.press("excluded")
    hand.give("BM9", "excluded")
    plugin.unload()
    until(lambda: not QgsApplication.taskManager().countActiveTasks())
    assert (desk.findChild(QDockWidget, "SiteGeodesyPanel"), desk.tools.actions(), desk.canvas.mapTool()) == (
        None,
        [],
        None,
    )
    assert "excluded" not in column(layer, "role")
    layer.selectAll()


def test_the_saved_job_has_its_model_and_never_replaces_the_source(hand, plant, answer, desk, tmp_path):
    hand.give("BM9", "excluded")
    answer(tmp_path / "job")
    hand.press("save")
    hand.settle()
    applied = run("applyzeta", INPUT=plant, MODEL=tmp_path / "job_model.json")["OUTPUT"]
    close(values(applied, "h_fit"), values(f"{tmp_path}/job.gpkg|layername=fitzeta", "h_fit"), 1e-6)
    close(values(applied, "h_fit"), values(hand.panel.session.judged_layer, "h_fit"), 1e-6)
    answer(tmp_path / "plant.gpkg")
    hand.press("save")
    assert "own input" in desk.messages()


@pytest.mark.parametrize("reason", ["", 'it\'s "bent"'])
def test_the_copied_command_gives_the_same_figures(hand, plant, reason, tmp_path, monkeypatch):
    hand.give("BM9", "excluded")
    hand.type_in("BM9", reason)
    hand.choose("METHOD", "Collocation")
    results = hand.settle()
    hand.press("command")
    words = shlex.split(QApplication.clipboard().text())
    parameters = dict(word.split("=", 1) for word in words[4:])
    assert (words[:4], parameters["INPUT"] == plant.source()) == (
        ["qgis_process", "run", "sitegeodesy:fitzeta", "--"],
        not reason,
    )
    monkeypatch.chdir(tmp_path)
    assert run("fitzeta", **parameters)["LOO_RMS_MM"] == results["LOO_RMS_MM"]


def test_a_file_that_needs_options_says_so(hand, answer, desk):
    answer(truth.DATA / "typed/two_heights.csv")
    hand.press("open INPUT")
    assert (hand.settle(), "'Columns H and h'" in desk.messages()) == ({}, True)


@pytest.mark.parametrize("per_metre", [1, 1000])
def test_a_site_grid_puts_a_drawing_in_its_place(hand, answer, project, tmp_path, per_metre):
    hand.choose("kind", "Site grid")
    for parameter, file in (("INPUT", "synthetic_site_gnss.csv"), ("DESIGN", "synthetic_site_design.csv")):
        answer(SAMPLES / file)
        hand.press(f"open {parameter}")
        hand.settle()
    gnss, design = (project.mapLayersByName(f"synthetic_site_{name}")[0] for name in ("gnss", "design"))
    drawing = ogr.GetDriverByName("DXF").CreateDataSource(str(tmp_path / "plan.dxf"))
    entities = drawing.CreateLayer("entities")
    line = ogr.Feature(entities.GetLayerDefn())
    corners = ",".join(f"{east} {north}" for east, north in per_metre * values(design, "easting", "northing")[:3])
    line.SetGeometry(ogr.CreateGeometryFromWkt(f"LINESTRING ({corners})"))
    entities.CreateFeature(line)
    del line, entities, drawing
    answer(tmp_path / "plan.dxf")
    hand.press("drawing")
    hand.give("GPS4", "check")
    results = hand.settle()
    assert results["RMS_MM"] == run("fitsitegrid", INPUT=gnss, DESIGN=design, CHECK="GPS4")["RMS_MM"]
    added = project.mapLayersByName("plan")[0]
    assert per_metre != 1 or added.crs() == QgsCoordinateReferenceSystem.fromWkt(results["SITE_CRS"])
    to_degrees = QgsCoordinateTransform(added.crs(), gnss.crs(), project)
    drawn = [to_degrees.transform(*each) for each in vertices(added)[0]]
    close(np.array([[each.y(), each.x()] for each in drawn]), values(gnss, "lat", "lon")[:3], 5e-8)


def test_a_filter_is_reported_and_a_closed_panel_lets_go_of_the_map(hand, plant, desk, answer, tmp_path):
    plant.setSubsetString("name <> 'BM9'")
    answer(tmp_path / "r.html")
    hand.settle()
    hand.press("report")
    hand.settle()
    assert "name <> 'BM9'" in report_text(tmp_path / "r.html")
    hand.press("excluded")
    hand.panel.close()
    assert desk.canvas.mapTool() is None


def test_unnamed_points_keep_their_numbers(hand, plant):
    plant.dataProvider().deleteAttributes([plant.fields().indexOf("name")])
    plant.updateFields()
    plant.dataProvider().deleteFeatures([1])
    plant.reload()
    assert ("#9 " in hand.settle()["FINDING"], hand.keys[0]) == (True, "#9")


def test_a_saved_job_brings_its_roles_back(hand, plant, answer, project, tmp_path):
    hand.give("BM9", "excluded")
    hand.type_in("BM9", "sunk")
    answer(tmp_path / "job.gpkg")
    hand.press("save")
    hand.settle()
    project.addMapLayer(QgsVectorLayer(f"{tmp_path}/job.gpkg|layername=fitzeta", "saved"))
    hand.choose("INPUT", "saved")
    assert (hand.settle()["VERDICT"], hand.panel.session.rows[8].reason) == ("ok", "sunk")


@pytest.mark.parametrize("algorithm", ["adjustnetwork", "adjustlevelling", "adjustbaselines"])
def test_a_click_excludes_an_observation(hand, project, algorithm):
    given = getattr(trials, algorithm)(np.random.default_rng(0), error=0.06)
    hand.choose("kind", KINDS[algorithm].title)
    for name in (KINDS[algorithm].marked, "CONTROL"):
        project.addMapLayer(given[name]).setName(name)
        hand.choose(name, name)
    before = hand.settle()
    hand.give(hand.keys[0], "excluded")
    after = hand.settle()
    assert (before["VERDICT"], after["FAILED"], after["DOF"] < before["DOF"]) == ("fail", 0, True)
