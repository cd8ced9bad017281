"""What every algorithm shares: tasks, styles, cancelling and safe files."""

import gc
import os
import subprocess
import sys
from contextlib import suppress
from pathlib import Path

import numpy as np
import pytest
from qgis.core import (
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
)
from qgis.PyQt.QtCore import QEventLoop

from site_geodesy.geodesy import proj
from site_geodesy.layers.tables import LayerTable
from site_geodesy.processing_algs.base.job import Job
from tools.package import ROOT

from running import TEMP, Log, close, column, layer, names, opened, refused, report_text, run, values


def run_as_task(parameters, context):
    algorithm = QgsApplication.processingRegistry().algorithmById("sitegeodesy:verticality")
    log, loop, outcome = Log(), QEventLoop(), []
    task = QgsProcessingAlgRunnerTask(algorithm, parameters, context, log)
    task.executed.connect(lambda succeeded, results: (outcome.extend([succeeded, results]), loop.quit()))
    QgsApplication.taskManager().addTask(task)
    loop.exec()
    assert outcome[0], log.textLog()
    return outcome[1]


def test_six_runs_as_a_background_task(keangnam):
    for _ in range(6):
        proj.describe.cache_clear()
        context = QgsProcessingContext()
        results = run_as_task({"INPUT": keangnam, "OUTPUT": TEMP, "REPORT": TEMP}, context)
        close(values(context.getMapLayer(results["OUTPUT"]), "dp_mm")[-2], 25, 0.6)


def test_every_job_in_the_background_of_a_fresh_qgis(tmp_path):
    script = [sys.executable, Path(__file__).with_name("background_jobs.py"), tmp_path]
    environment = {**os.environ, "PYTHONPATH": str(ROOT), "QGIS_CUSTOM_CONFIG_PATH": str(tmp_path)}
    done = subprocess.run(script, env=environment, capture_output=True, text=True, timeout=240, check=False)
    assert done.stdout.split() == [
        "tower",
        "plant",
        "site",
        "network",
        "traverse",
        "settlement",
        "monitoring",
        "floor",
    ], done.stderr


@pytest.mark.parametrize("base", ["CK1", "unknown"])
def test_a_run_leaves_nothing_for_the_garbage_collector(keangnam, base):
    gc.collect()
    gc.disable()
    try:
        with suppress(QgsProcessingException):
            run("verticality", INPUT=keangnam, BASE_EPOCH=base, VECTORS=TEMP, REPORT=TEMP)
        assert not [item for item in gc.get_objects() if type(item) in (Job, LayerTable)]
    finally:
        gc.enable()


def test_layers_loaded_in_the_project_get_their_style_and_name(keangnam, tmp_path):
    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    vectors = QgsProcessingOutputLayerDefinition(str(tmp_path / "v.geojson"), QgsProject.instance())
    results = run_as_task({"INPUT": keangnam, "OUTPUT": TEMP, "VECTORS": vectors}, context)
    details, loaded = context.layerToLoadOnCompletionDetails(results["VECTORS"]), opened(results["VECTORS"])
    details.postProcessor().postProcessLayer(loaded, context, None)
    assert details.name == "Lean vectors ×200"
    assert loaded.renderer().classAttribute() == "status"


@pytest.mark.parametrize("file", ["out.gpkg", "out.shp"])
def test_files_reopen_styled(keangnam, tmp_path, file):
    reopened = opened(run("verticality", INPUT=keangnam, OUTPUT=tmp_path / file)["OUTPUT"])
    assert reopened.renderer().classAttribute() == "status"
    assert reopened.labelsEnabled()
    assert reopened.fields().field("dn_mm").alias() == "Δ north (mm)"


def test_cancelling_while_writing_leaves_no_file(tmp_path):
    log = Log()
    log.progressChanged.connect(lambda percent: percent > 75 and log.cancel())
    source = layer(np.tile([105.0, 21, 5], (9000, 1)))
    assert "OUTPUT" not in run("topocentric", log, INPUT=source, OUTPUT=tmp_path / "out.gpkg")
    assert not list(tmp_path.iterdir())


def test_an_output_that_cannot_be_written_takes_the_others_with_it(keangnam, tmp_path):
    (tmp_path / "r.html").mkdir()
    refused("verticality", "cannot be written", INPUT=keangnam, OUTPUT=tmp_path / "a.shp", REPORT=tmp_path / "r.html")
    assert [path.name for path in tmp_path.iterdir()] == ["r.html"]


def test_formulas_stay_text_in_a_csv_and_come_back_on_import(tmp_path):
    texts = ["=1+1", "+A1", "-B2", "@x", "-5.5"]
    source = layer([[105, 21, -height] for height in range(1, 6)], name=texts, lat=[21] * 5, lon=[105] * 5)
    run("topocentric", INPUT=source, ORIGIN_HEIGHT=0, OUTPUT=tmp_path / "out.csv")
    saved = (tmp_path / "out.csv").read_text(encoding="utf-8-sig")
    assert [line.split(",")[0].strip('"') for line in saved.splitlines()[1:]] == [
        "'=1+1",
        "'+A1",
        "'-B2",
        "'@x",
        "-5.5",
    ]
    assert saved.count("'") == 4
    assert column(run("importpoints", FILE=tmp_path / "out.csv")["OUTPUT"], "name") == texts


def test_selected_features_only(qgis_new_project):
    source = layer([[105, 21, height] for height in range(4)], name=names(4))
    QgsProject.instance().addMapLayer(source)
    source.selectByExpression("name IN ('P1', 'P3')")
    output = run("topocentric", INPUT=QgsProcessingFeatureSourceDefinition(source.id(), True))["OUTPUT"]
    close(sorted(values(output, "up")), [-1, 1], 1e-6)


def test_a_report_without_matplotlib_keeps_its_tables(keangnam, tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "matplotlib.figure", None)
    run("verticality", INPUT=keangnam, REPORT=tmp_path / "r.html")
    assert all(word in report_text(tmp_path / "r.html") for word in ("X5Y21", "matplotlib is not installed"))


def test_a_missing_library_says_how_to_install_it(keangnam, monkeypatch):
    monkeypatch.setitem(sys.modules, "jinja2", None)
    refused("verticality", "jinja2", "install", INPUT=keangnam, REPORT=TEMP)


def test_a_format_that_changes_the_datum_is_warned_of(tmp_path):
    for crs, warns in (("EPSG:4756", True), ("EPSG:4326", False)):
        source = layer([[105.8, 21, 5], [105.801, 21, 6]], crs, name=["A", "B"])
        done = run("topocentric", INPUT=source, OUTPUT=tmp_path / f"{warns}.kml")
        assert ("viewing only" in done["log"].warnings) == warns
