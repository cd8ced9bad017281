import gc
from pathlib import Path

import pytest
from hypothesis import settings
from qgis.core import QgsMapLayer, QgsProject, QgsSettings
from qgis.PyQt import sip

from tools.checkout import import_plugin

site_geodesy = import_plugin()

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=60, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session", autouse=True)
def plugin(qgis_processing):
    QgsSettings().setValue("locale/userLocale", "en_US")  # in pytest-qgis's throwaway profile
    loaded = site_geodesy.classFactory(None)
    loaded.initProcessing()
    yield loaded
    loaded.unload()
    # A caught exception can hold a file's layer for ever, and one that outlives QGIS crashes the exit.
    for each in gc.get_objects():
        if issubclass(type(each), QgsMapLayer) and not sip.isdeleted(each) and sip.ispyowned(each):
            sip.delete(each)


@pytest.fixture(scope="session")
def shared():
    folder = Path(__file__).resolve().parents[2] / "shared" / "data"
    if not folder.is_dir():
        pytest.skip("the optional test data are not in ../shared/data")
    return folder


@pytest.fixture
def keangnam():
    from running import run
    from truth import SAMPLES

    return run("importpoints", FILE=SAMPLES / "keangnam.csv")["OUTPUT"]


@pytest.fixture(scope="session")
def inputs(tmp_path_factory):
    from scenes import build_inputs

    return build_inputs(tmp_path_factory.mktemp("inputs"))


@pytest.fixture
def windows(monkeypatch, tmp_path_factory):
    from windows import impose_rules

    impose_rules(monkeypatch, tmp_path_factory.getbasetemp())


@pytest.fixture
def project():
    yield QgsProject.instance()
    QgsProject.instance().clear()
