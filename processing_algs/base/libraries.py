"""The libraries that are imported late, so that the plugin loads quickly and loads without them."""

from __future__ import annotations

import functools
import importlib
import sys
import threading
from contextlib import suppress

from ...i18n import tr

REQUIRED = ("pyproj", "scipy", "jinja2")
_BUILT_WITH_PYBIND11 = ("scipy.spatial", "matplotlib.ft2font")


def prepare_for_this_thread() -> None:
    """pybind11 keeps the Python state of the thread that first imports it.

    Qt reuses a pooled thread after that state has gone, and QGIS then crashes or hangs in a later task. So the first
    import happens in a thread that is never used again.
    """
    if threading.get_ident() != threading.main_thread().ident:
        _import_elsewhere()


@functools.cache
def _import_elsewhere() -> None:
    def work() -> None:
        for module in _BUILT_WITH_PYBIND11:
            with suppress(ImportError):  # reported by the algorithm that needs it
                importlib.import_module(module)

    thread = threading.Thread(target=work, name="site-geodesy-imports")
    thread.start()
    thread.join()


def how_to_install(library: str) -> str:
    if sys.platform == "win32":
        remedy = tr("In the OSGeo4W Shell, run: python -m pip install {library}", library=library)
    elif sys.platform == "darwin":
        remedy = tr("In the QGIS Python console, run: import pip; pip.main(['install', '{library}'])", library=library)
    else:
        remedy = tr("Install your system's package, for example: sudo apt install python3-{library}", library=library)
    return tr(
        "This algorithm needs the Python package {library}. {remedy}. Then restart QGIS.",
        library=library,
        remedy=remedy,
    )
