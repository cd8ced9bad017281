"""Runs from the toolbox, loaded by QGIS's own code."""

import pytest
from qgis.core import (
    QgsApplication,
    QgsLayerTreeModel,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsRenderContext,
)
from qgis.PyQt.QtCore import QSize, Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QComboBox, QPushButton

from running import TEMP, refused, run
from structures.test_settlement import DATES, building
from truth import DATA, SAMPLES
from window.desk import until
from zeta.test_heights import noisy_site, survey


def from_toolbox(algorithm, outputs=("OUTPUT",), **parameters):
    from processing.gui.Postprocessing import handleAlgorithmResults

    project, context, feedback = QgsProject.instance(), QgsProcessingContext(), QgsProcessingFeedback()
    context.setProject(project)
    parameters.update({name: QgsProcessingOutputLayerDefinition(TEMP, project) for name in outputs})
    instance, before = dialog_of(algorithm), set(project.mapLayers())
    results = instance.run(parameters, context, feedback, {}, False)[0]
    handleAlgorithmResults(instance, context, feedback, parameters=results)
    until(lambda: True)
    QTest.qWait(1)
    return [layer for key, layer in project.mapLayers().items() if key not in before]


def dialog_of(algorithm):
    return QgsApplication.processingRegistry().createAlgorithmById(f"sitegeodesy:{algorithm}")


def opens_on(algorithm, *names):
    instance = dialog_of(algorithm)
    return [instance.parameterDefinition(name).defaultValueForGui() for name in names]


@pytest.fixture
def plant(desk):
    return from_toolbox("importpoints", FILE=str(SAMPLES / "synthetic_plant.csv"))[0]


def test_a_second_run_hides_the_first_and_one_layer_labels_the_points(plant, project):
    outputs = ("OUTPUT", "CONTOURS", "SURFACE")
    from_toolbox("topocentric", INPUT=plant)
    from_toolbox("fitzeta", outputs, INPUT=plant)
    from_toolbox("fitzeta", outputs, INPUT=plant.id(), EXCLUDE="BM9")
    root = project.layerTreeRoot()
    second, first, _ = root.findGroups()
    assert [(group.name()[0], group.isVisible(), len(group.children())) for group in (first, second)] == [
        ("✗", False, 3),
        ("✓", True, 3),
    ]
    assert "synthetic_plant" in second.name()
    assert [node.name()[:10] for node in second.children()] == ["Levelled p", "ζ contours", "ζ surface"]
    labelled = [layer for layer in root.checkedLayers() if hasattr(layer, "labelsEnabled") and layer.labelsEnabled()]
    assert labelled == [node.layer() for node in second.children()[:2]]
    legend = QgsLayerTreeModel(root)
    assert legend.layerLegendNodes(second.children()[2])[0].data(Qt.ItemDataRole.DisplayRole) == "Fitted ζ (m)"


def test_the_panel_and_the_toolbox_take_turns_on_the_map(hand, plant, project):
    hand.choose("INPUT", plant.name())
    hand.settle()
    live, tree = hand.panel.session.judged_layer, project.layerTreeRoot()
    result = from_toolbox("fitzeta", INPUT=plant)[0]
    assert [tree.findLayer(each).isVisible() for each in (live, result)] == [False, True]
    hand.give("BM9", "excluded")
    hand.settle()
    assert [tree.findLayer(each).isVisible() for each in (live, result)] == [True, False]


def test_the_verdict_is_in_the_message_bar_with_its_report(plant, desk, viewed, project, tmp_path):
    from_toolbox("fitzeta", INPUT=plant, REPORT=str(tmp_path / "r.html"))
    assert all(word in desk.messages() for word in ("Failed", "BM9"))
    QTest.mouseClick(desk.bar.currentItem().findChild(QPushButton), Qt.MouseButton.LeftButton)
    assert viewed == [str(tmp_path / "r.html")]
    from_toolbox("fitzeta", INPUT=plant, EXCLUDE="BM9")
    assert ("OK" in desk.messages(), "Failed" in desk.messages()) == (True, False)
    assert (project.crs().authid(), 12e3 < desk.canvas.extent().width() < 30e3) == ("EPSG:32648", True)


def test_dialogs_open_on_suitable_layers_and_the_last_tolerance(plant, desk):
    desk.active = from_toolbox("fitzeta", INPUT=plant, TOLERANCE_MM=12)[0]
    assert opens_on("fitzeta", "INPUT", "TOLERANCE_MM") == [plant.id(), 12]
    gnss, desk.active = (
        from_toolbox("importpoints", FILE=str(SAMPLES / f"synthetic_site_{name}.csv"))[0] for name in ("gnss", "design")
    )
    assert opens_on("fitsitegrid", "INPUT", "DESIGN") == [gnss.id(), desk.active.id()]


def test_the_table_opens_on_names_and_deviations(plant):
    layer = from_toolbox("fitzeta", INPUT=plant)[0]
    assert [each.name for each in layer.attributeTableConfig().columns()[:5]] == [
        "name",
        "role",
        "status",
        "dz_mm",
        "loo_mm",
    ]
    feature, shown = next(layer.getFeatures()), {}
    for name in ("loo_mm", "ecef_x", "lat"):
        index = layer.fields().indexOf(name)
        setup = layer.editorWidgetSetup(index)
        formatter = QgsApplication.fieldFormatterRegistry().fieldFormatter(setup.type())
        shown[name] = len(
            formatter.representValue(layer, index, setup.config(), None, feature[name]).rpartition(".")[2]
        )
    assert shown == {"loo_mm": 1, "ecef_x": 4, "lat": 9}


def test_a_failure_is_labelled_in_a_crowd():
    plan, error = noisy_site(0, 276)
    error[100] += 0.05
    layer = run("fitzeta", INPUT=survey(plan, error), METHOD=1)["OUTPUT"]
    settings = QgsMapSettings()
    settings.setLayers([layer])
    settings.setDestinationCrs(layer.crs())
    settings.setOutputSize(QSize(300, 300))
    settings.setExtent(layer.extent().scaled(1.3))
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    drawn = job.takeLabelingResults()
    labels = [each.labelText.split()[0] for each in drawn.labelsWithinRect(settings.extent())]
    assert ("P100" in labels, len(labels) < 100) == (True, True)


def test_messages_use_the_dialogs_labels_and_leave_users_text_alone(keangnam):
    refused("importpoints", "'Columns H and h' (HEIGHTS)", FILE=DATA / "typed/two_heights.csv")
    refused("verticality", "'the INPUT one'", INPUT=keangnam, BASE_EPOCH="the INPUT one")
    assert (
        dialog_of("fitsitegrid").parameterDefinition("DESIGN_NAME_FIELD").description()
        == "Name field (Design coordinates)"
    )


def test_the_map_opens_on_the_latest_cycle_and_a_list_steps_through_the_rest(desk, project):
    def drawn(layer):
        renderer, context = layer.renderer().clone(), QgsRenderContext()
        renderer.startRender(context, layer.fields())
        epochs = set()
        for feature in layer.getFeatures():
            context.expressionContext().setFeature(feature)
            epochs |= {feature["epoch"]} if renderer.willRenderFeature(feature, context) else set()
        renderer.stopRender(context)
        return epochs

    layers = from_toolbox("settlement", ("OUTPUT", "PAIRS", "CONTOURS"), INPUT=project.addMapLayer(building()))
    box = desk.findChild(QComboBox, "SiteGeodesyCycle")
    assert (list(map(drawn, layers)), box.currentText(), box.isVisible()) == ([{DATES[2]}] * 3, DATES[2], True)
    QTest.keyClick(box, Qt.Key.Key_Up)
    assert list(map(drawn, layers)) == [{DATES[1]}] * 3
    project.clear()
    until(lambda: not box.isVisible())
