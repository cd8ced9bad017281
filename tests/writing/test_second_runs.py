"""A second run, stopped at each step of writing, leaves everything as it was. All under Windows's rules."""

import errno
import gc
import itertools
import os
import sys
from contextlib import suppress
from pathlib import Path

import pytest
from osgeo import gdal, ogr
from qgis.core import QgsProcessingException

from site_geodesy.layers.writing import packages, sinks
from site_geodesy.processing_algs.base import parameters
from site_geodesy.processing_algs.base.job import Job

from running import opened, refused, run
from scenes import ALGORITHMS, definition
from structures.test_verticality import PUBLISHED
from writing.disk import contents, mark_tables, snapshot, table

pytestmark = pytest.mark.usefixtures("windows")
SUFFIXES = (".gpkg", ".shp", ".gpkg", ".csv")


def destinations(algorithm, folder, form):
    def destination(index, output):
        name = output.name().lower()
        if output.type() != "sink":
            return folder / f"{name}.{output.defaultFileExtension()}"
        may_be_a_table = output.dataType() == parameters.TABLE  # which no Shapefile can hold
        suffix = ".gpkg" if may_be_a_table else SUFFIXES[index % len(SUFFIXES)]
        return table(folder / "job.gpkg", name) if form == "tables" else folder / f"{name}{suffix}"

    outputs = definition(algorithm).destinationParameterDefinitions()
    ranks = itertools.count()
    return {each.name(): destination(next(ranks) if each.type() == "sink" else 0, each) for each in outputs}


class Saboteur:
    """Counts the steps of writing, and stops the run at step number `at`."""

    def __init__(self, monkeypatch):
        self.at, self.steps = None, 0
        full = OSError(errno.ENOSPC, "No space left on device")
        for owner, name in ((os, "replace"), (Path, "write_text"), (sinks, "_fill")):
            monkeypatch.setattr(owner, name, self._failing(getattr(owner, name), full))
        for owner, name in ((packages, "_copy"), (packages, "_replace_styles"), (packages, "_commit")):
            monkeypatch.setattr(owner, name, self._failing(getattr(owner, name), RuntimeError("disk I/O error")))
        progress = Job._progress

        def cancelling(job, fraction):
            if fraction >= 0.7 and self._strikes():
                job.feedback.cancel()
            progress(job, fraction)

        monkeypatch.setattr(Job, "_progress", cancelling)

    def _strikes(self):
        self.steps += 1
        return self.steps == self.at

    def _failing(self, function, error):
        def call(*arguments, **options):
            if self._strikes():
                raise type(error)(*error.args)
            return function(*arguments, **options)

        return call


@pytest.mark.parametrize("form", ["files", "tables"])
@pytest.mark.parametrize("algorithm", ALGORITHMS)
def test_a_run_stopped_at_any_step_changes_nothing(algorithm, form, inputs, tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "matplotlib.figure", None)  # charts only take time
    outputs = destinations(algorithm, tmp_path, form)
    sources = inputs["topocentric"]["INPUT"]
    run(algorithm, **inputs[algorithm], **outputs)
    mark_tables(tmp_path)
    before, read_before = snapshot(tmp_path), input_files(Path(sources).parent)

    saboteur, endings = Saboteur(monkeypatch), set()
    for step in itertools.count(1):
        saboteur.at, saboteur.steps = step, 0
        try:
            done = run(algorithm, **inputs[algorithm], **outputs)
        except QgsProcessingException as error:
            assert "cannot be written" in str(error) and "Traceback" not in str(error)
            endings.add("failed")
        else:
            if saboteur.steps < step:
                break
            assert "OUTPUT" not in done and "Nothing was changed" in done["log"].notes
            endings.add("cancelled")
        assert snapshot(tmp_path) == before, f"stopped at step {step}"

    assert endings == {"failed", "cancelled"} and step > 2 * len(outputs)
    after = snapshot(tmp_path)
    assert set(after) == set(before)
    assert [path.name for path in after if after[path] == before[path]] == []
    assert input_files(Path(sources).parent) == read_before


def input_files(folder):
    return {path: path.stat().st_mtime_ns for path in folder.iterdir() if not path.name.endswith(("-wal", "-shm"))}


def test_a_first_run_that_fails_leaves_no_file_and_no_folder(keangnam, tmp_path, monkeypatch):
    saboteur, deep = Saboteur(monkeypatch), tmp_path / "a" / "b"
    outputs = {"OUTPUT": deep / "leans.shp", "VECTORS": table(deep / "job.gpkg", "v"), "EPOCHS": deep / "floors.gpkg"}
    for step in itertools.count(1):
        saboteur.at, saboteur.steps = step, 0
        try:
            if "OUTPUT" in run("verticality", INPUT=keangnam, **outputs):
                break
        except QgsProcessingException:
            pass
        assert not list(tmp_path.iterdir()), f"stopped at step {step}"
    assert step > 10


def test_a_stopped_run_leaves_nothing_for_the_garbage_collector(keangnam, tmp_path, monkeypatch):
    outputs = {"OUTPUT": table(tmp_path / "job.gpkg", "leans"), "VECTORS": tmp_path / "v.gpkg"}
    run("verticality", INPUT=keangnam, **outputs)
    saboteur = Saboteur(monkeypatch)
    gc.collect()
    gc.disable()

    def leftovers():
        return sum(type(item) in (Job, gdal.Dataset, ogr.Feature) for item in gc.get_objects())

    earlier = leftovers()
    try:
        while saboteur.steps >= (saboteur.at or 0):
            saboteur.at, saboteur.steps = (saboteur.at or 0) + 1, 0
            with suppress(QgsProcessingException):
                run("verticality", INPUT=keangnam, **outputs)
        assert leftovers() <= earlier
    finally:
        gc.enable()


def test_a_file_open_in_another_program_is_refused_before_computing(keangnam, tmp_path):
    outputs = {"OUTPUT": tmp_path / "a.gpkg", "EPOCHS": tmp_path / "floors.csv"}
    run("verticality", INPUT=keangnam, **outputs)
    before = snapshot(tmp_path)
    with outputs["EPOCHS"].open():
        refused("verticality", "floors.csv", "Close it", INPUT=keangnam, BASE_EPOCH="unknown", **outputs)
    assert snapshot(tmp_path) == before


def test_what_cannot_be_put_back_is_kept_and_named(keangnam, tmp_path, monkeypatch):
    report = tmp_path / "r.html"
    report.write_text("signed")
    replace, calls = os.replace, itertools.count()

    def only_once(source, target):
        if next(calls):
            raise OSError(errno.EIO, "The network drive has gone")
        replace(source, target)

    monkeypatch.setattr(os, "replace", only_once)
    refused("verticality", "not everything could be put back", ".sitegeodesy-", INPUT=keangnam, REPORT=report)
    assert [path.read_text() for path in tmp_path.glob("*/old/r.html")] == ["signed"]


def test_the_input_and_the_outputs_share_a_package_run_after_run(keangnam, tmp_path, project):
    package = tmp_path / "job.gpkg"
    source = project.addMapLayer(opened(run("topocentric", INPUT=keangnam, OUTPUT=table(package, "points"))["OUTPUT"]))
    points = contents(package)[0]["points"]
    for allowed in (50, 18, 50):
        failures = sum(float(row["dp_mm"] or 0) > allowed for row in PUBLISHED)
        outputs = {"OUTPUT": table(package, "leans"), "VECTORS": table(package, "Véc tơ")}
        done = run("verticality", INPUT=source, ALLOWED_MM=allowed, **outputs)
        assert [row["status"] for row in opened(done["VECTORS"]).getFeatures()].count("fail") == failures
    tables, styles = contents(package)
    assert (tables["points"], source.featureCount()) == (points, 12)
    assert [style[0] for style in styles] == ["Véc tơ", "leans", "points"]
    near = opened(done["OUTPUT"])
    assert len(list(near.getFeatures(near.extent().buffered(1)))) == 12  # through its spatial index
