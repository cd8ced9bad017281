"""The plugin outside the checkout."""

import shutil
import subprocess
import zipfile

import pytest
from qgis.core import QgsApplication

from tools import package
from tools.sandbox import Sandbox

import truth
from running import close, values
from writing.disk import contents, table


def leans_through(sandbox, folder):
    sandbox.enable(folder)
    sample = sandbox.plugins / folder / "samples" / "keangnam.csv"
    points = sandbox.run("sitegeodesy:importpoints", {"FILE": sample, "OUTPUT": sandbox.home / "points.gpkg"})["OUTPUT"]
    done = sandbox.run(
        "sitegeodesy:verticality",
        {"INPUT": points, "OUTPUT": sandbox.home / "leans.gpkg", "REPORT": sandbox.home / "r.html"},
    )
    close(
        values(done["OUTPUT"], "dp_mm"),
        truth.floats(truth.read_csv(truth.DATA / "keangnam_published.csv"), "dp_mm")[:, 0],
        0.6,
    )


def test_it_runs_from_the_zip(tmp_path):
    sandbox = Sandbox(tmp_path)
    package.install(sandbox.profile)
    leans_through(sandbox, "site_geodesy")


def test_qgis_process_writes_one_table_twice_without_a_question(tmp_path):
    sandbox = Sandbox(tmp_path)
    package.install(sandbox.profile)
    sandbox.enable("site_geodesy")
    parameters = {"FILE": truth.SAMPLES / "keangnam.csv", "OUTPUT": table(tmp_path / "job.gpkg", "points")}
    for _ in range(2):
        sandbox.run("sitegeodesy:importpoints", parameters)
    tables, styles = contents(tmp_path / "job.gpkg")
    assert (len(tables["points"]), len(styles)) == (12, 1)


def test_it_runs_from_a_clone_under_any_name(tmp_path):
    if not (package.ROOT / ".git").exists() or not shutil.which("git"):
        pytest.skip("this is not a git checkout")
    sandbox = Sandbox(tmp_path)
    subprocess.run(["git", "clone", "-q", package.ROOT, sandbox.plugins / "site-geodesy-main"], check=True)
    leans_through(sandbox, "site-geodesy-main")


def test_the_zip_holds_the_plugin_and_nothing_else(tmp_path):
    with zipfile.ZipFile(package.build_zip(tmp_path)) as archive:
        members = archive.namelist()
    assert {"site_geodesy/metadata.txt", "site_geodesy/LICENSE"} <= set(members)
    assert not [
        name for name in members if any(part in name for part in ("/.", "/tests/", "/tools/", "__pycache__", ".pyc"))
    ]


def test_it_unloads_and_loads_again(plugin):
    registry = QgsApplication.processingRegistry()
    plugin.unload()
    assert registry.providerById("sitegeodesy") is None
    plugin.initProcessing()
    plugin.initProcessing()
    assert not registry.providerById("sitegeodesy").icon().isNull()
    assert registry.algorithmById("sitegeodesy:topocentric")


def test_qgis_4_is_served_too(tmp_path, monkeypatch):
    provider = QgsApplication.processingRegistry().providerById("sitegeodesy")
    assert provider.supportedOutputRasterLayerFormatAndExtensions() == [("GTiff", "tif"), ("GTiff", "tiff")]
    monkeypatch.delenv("QGIS_CUSTOM_CONFIG_PATH", raising=False)
    monkeypatch.setenv("XDG_DATA_HOME", str(tmp_path))
    (tmp_path / "QGIS/QGIS4/profiles").mkdir(parents=True)
    assert package.profiles_folders() == [tmp_path / "QGIS/QGIS4/profiles"]
