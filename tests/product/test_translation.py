import string

import pytest
from qgis.core import QgsApplication, QgsSettings

from site_geodesy.i18n import tr
from tools import translations

from running import refused, report_text, run


@pytest.fixture
def vietnamese(plugin):
    def reload(locale):
        plugin.unload()
        QgsSettings().setValue("locale/userLocale", locale)
        plugin.initProcessing()

    reload("vi_VN")
    yield
    reload("en_US")


def placeholders(text):
    return {(name, spec) for _, name, spec, _ in string.Formatter().parse(text) if name is not None}


def test_no_string_is_missing_or_stale():
    catalogue = translations.read()
    assert set(catalogue) == set(translations.source_strings()), "run: make translations"
    assert [
        source for source, text in catalogue.items() if not text or placeholders(text) != placeholders(source)
    ] == []


def test_the_compiled_file_is_current(vietnamese):
    assert [
        source for source, text in translations.read().items() if tr(source).replace("→\u00a0", "→ ") != text
    ] == [], "run: make translations"


def test_dialogs_messages_and_reports_follow_the_locale(vietnamese, keangnam, tmp_path):
    assert "thẳng đứng" in QgsApplication.processingRegistry().algorithmById("sitegeodesy:verticality").displayName()
    refused("verticality", "chu kỳ", "'CK7'", INPUT=keangnam, BASE_EPOCH="CK7")
    output = run("verticality", INPUT=keangnam, ALLOWED_MM=50, REPORT=tmp_path / "r.html")["OUTPUT"]
    assert "Độ nghiêng" in report_text(tmp_path / "r.html")
    assert {feature["status"] for feature in output.getFeatures()} == {"ok", "unchecked"}
