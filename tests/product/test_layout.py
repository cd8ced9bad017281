"""The rules of the source tree and of the interface."""

import ast
import re
import subprocess
import sys

import pytest
from qgis.core import QgsApplication

from tools import reference
from tools.package import PACKAGES, ROOT

WITHOUT_QGIS = ("reports", "formats", "results", "geodesy", "i18n")


def imports(path):
    """What a file imports: packages of the plugin by their name, and libraries by theirs."""
    folder = path.relative_to(ROOT).parent.parts
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name.partition(".")[0] for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            base = folder[: len(folder) - node.level + 1] if node.level else ()
            for alias in node.names:
                yield (*base, *(node.module or alias.name).split("."))[0]


@pytest.mark.parametrize("package", PACKAGES)
def test_imports_point_only_down(package):
    forbidden = {*PACKAGES[: PACKAGES.index(package)], "tools", "site_geodesy", "PyQt5", "PyQt6"}
    forbidden |= {"qgis", "processing"} if package in WITHOUT_QGIS else set()
    for path in (ROOT / package).rglob("*.py"):
        found = set(imports(path))
        assert not found & forbidden, path
        assert "pyproj" not in found or path == ROOT / "geodesy" / "proj.py"


def test_loading_the_plugin_imports_no_heavy_library():
    script = (
        "import sys; from qgis.core import QgsApplication; from tools.checkout import import_plugin;"
        "app = QgsApplication([], False); before = set(sys.modules); plugin = import_plugin().classFactory();"
        "plugin.initProcessing(); print(*set(sys.modules) - before, flush=True); plugin.unload()"
    )
    loaded = subprocess.run(
        [sys.executable, "-c", script], cwd=ROOT, capture_output=True, text=True, check=False
    ).stdout.split()
    assert "site_geodesy.plugin.provider" in loaded
    assert not {"scipy", "matplotlib", "pyproj", "jinja2"} & set(loaded)


def algorithms():
    return QgsApplication.processingRegistry().providerById("sitegeodesy").algorithms()


def test_every_parameter_has_help_and_every_field_suits_a_shapefile():
    assert len(algorithms()) == 25
    for algorithm in algorithms():
        for parameter in algorithm.parameterDefinitions():
            assert parameter.help(), parameter.name()
            assert all(
                re.fullmatch(r"[a-z][a-z0-9_]{0,9}", field.name) for field in getattr(parameter, "result_fields", ())
            )


def test_the_reference_page_is_current():
    assert reference.PAGE.read_text(encoding="utf-8") == reference.page(), "run: make reference"


def test_links_in_the_docs_lead_somewhere():
    for page in [ROOT / "README.md", *(ROOT / "docs").glob("*.md"), ROOT / "samples" / "README.md"]:
        for target in re.findall(r"\]\(([^)#]+)", page.read_text(encoding="utf-8")):
            assert (page.parent / target).exists(), f"{page.name}: {target}"
