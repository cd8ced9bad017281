"""Results that are on the map when the job is run again, under Windows's rules."""

import pytest
from qgis.core import QgsPointXY, QgsProcessingContext, QgsRasterLayer

from site_geodesy.layers.dressing import reopen
from site_geodesy.layers.writing import swaps

from product.test_outputs import run_as_task
from running import close, column, refused, run
from windows import open_files
from writing.disk import snapshot, table
from zeta.test_heights import SQUARE, survey

pytestmark = pytest.mark.usefixtures("windows")
PAUSE_S = swaps._PAUSE_S


def test_a_loaded_surface_is_replaced_and_reloaded(project, tmp_path):
    path = run("fitzeta", INPUT=survey(SQUARE), SURFACE=tmp_path / "z.tif")["SURFACE"]
    shown = project.addMapLayer(QgsRasterLayer(path, "mine"))
    assert path in open_files()
    run("fitzeta", INPUT=survey(SQUARE, 0.5), SURFACE=path)
    close(shown.dataProvider().sample(QgsPointXY(105.8, 21), 1)[0], -27.5, 1e-3)
    assert shown.renderer().classificationMin() < -27.5 < shown.renderer().classificationMax()
    assert shown.name() == "mine"


@pytest.mark.parametrize("target", [lambda folder: folder / "v.shp", lambda folder: table(folder / "job.gpkg", "v")])
def test_a_background_run_renews_a_loaded_layer(project, keangnam, tmp_path, target, monkeypatch):
    monkeypatch.setattr(swaps, "_PAUSE_S", PAUSE_S)  # the main thread closes the file a moment after it lets go
    parameters = {"INPUT": keangnam, "OUTPUT": "memory:", "VECTORS": str(target(tmp_path))}
    shown = project.addMapLayer(reopen(run("verticality", **parameters, EXAGGERATION=100)["VECTORS"]))
    assert set(column(shown, "factor")) == {100}
    context = QgsProcessingContext()
    context.setProject(project)
    run_as_task({**parameters, "EXAGGERATION": 500}, context)
    assert (shown.name(), set(column(shown, "factor"))) == ("Lean vectors ×500", {500})


def test_a_loaded_layer_comes_back_as_it_was_when_the_swap_fails(project, keangnam, tmp_path):
    output = run("verticality", INPUT=keangnam, OUTPUT=tmp_path / "a.shp")["OUTPUT"]
    shown = project.addMapLayer(reopen(output))
    shown.setOpacity(0.5)
    before = snapshot(tmp_path)
    with (tmp_path / "a.dbf").open():
        refused("verticality", "a.dbf", "Close it", INPUT=keangnam, OUTPUT=output)
    assert snapshot(tmp_path) == before
    assert (len(column(shown, "name")), shown.opacity(), shown.renderer().type()) == (12, 0.5, "categorizedSymbol")


def test_a_layer_being_edited_is_not_replaced(project, keangnam, tmp_path):
    output = run("verticality", INPUT=keangnam, OUTPUT=tmp_path / "a.gpkg")["OUTPUT"]
    shown = project.addMapLayer(reopen(output))
    shown.startEditing()
    refused("verticality", "being edited", INPUT=keangnam, OUTPUT=output)
    shown.rollBack()
