"""The manual as web pages, and the title block's dialog."""

import re
from pathlib import Path
from urllib.parse import unquote, urlsplit

import pytest
from qgis.core import QgsApplication, QgsExpressionContextUtils
from qgis.PyQt.QtTest import QTest

from site_geodesy.plugin.title_dialog import TitleDialog
from site_geodesy.reports import manual

from running import report_text, run
from scenes import ALGORITHMS, definition


@pytest.mark.parametrize("algorithm", ALGORITHMS)
def test_each_help_button_has_its_own_page(algorithm):
    page = Path(unquote(urlsplit(definition(algorithm).helpUrl()).path))
    text = report_text(page)
    assert (definition(algorithm).displayName() in text, text.count("sitegeodesy:")) == (True, 1)


def test_links_and_anchors_lead_somewhere_and_no_markdown_is_left():
    pages = manual.pages()
    for name, page in pages.items():
        for target, _, place in (link.partition("#") for link in re.findall(r'href="(?!file:)([^"]+)"', page)):
            assert not place or f'id="{place}"' in pages[target or name], (name, target, place)
            assert (target or name) in pages
        assert not re.search(r"\*\*|\]\(|^\||`", re.sub(r"<pre>.*?</pre>", "", page, flags=re.DOTALL), re.MULTILINE), (
            name
        )
    assert [name for name in pages if not name.startswith("algorithm") and f'"{name}"' not in pages["index.html"]] == []


def test_the_title_block_is_typed_once(project, keangnam, tmp_path):
    dialog = TitleDialog(None)
    QTest.keyClicks(dialog.lines["client"], "The client")
    QTest.keyClicks(dialog.lines["company"], "The office")
    dialog.accept()
    try:
        assert project.customVariables() == {"sitegeodesy_client": "The client"}
        assert QgsApplication.customVariables()["sitegeodesy_company"] == "The office"
        text = report_text(run("verticality", INPUT=keangnam, REPORT=tmp_path / "r.html")["REPORT"])
        assert ("The client" in text, "The office" in text) == (True, True)
    finally:
        QgsExpressionContextUtils.removeGlobalVariable("sitegeodesy_company")
