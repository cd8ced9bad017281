"""Times one case in this process, and prints seconds, peak megabytes and the heavy libraries it loaded."""

from __future__ import annotations

import importlib
import json
import os
import resource
import sys
import time
from pathlib import Path
from tempfile import TemporaryDirectory

from qgis.analysis import QgsNativeAlgorithms
from qgis.core import QgsApplication

from ..checkout import import_plugin
from . import cases

_PATIENCE_S, _MOST_RUNS = 10.0, 7


def main(name: str, size: int) -> None:
    application = QgsApplication([], False)
    application.initQgis()
    if name != "loading":
        plugin = import_plugin().classFactory()
        plugin.initProcessing()
        importlib.import_module("processing")
        native = QgsNativeAlgorithms()
        application.processingRegistry().addProvider(native)
    with TemporaryDirectory() as folder:
        timed, times = getattr(cases, name)(Path(folder), size), []
        before = set(sys.modules)
        for _ in range(1 if name == "loading" else _MOST_RUNS):
            start = time.perf_counter()
            timed()
            times.append(time.perf_counter() - start)
            if sum(times) > _PATIENCE_S:
                break
    peak = (
        resource.getrusage(resource.RUSAGE_CHILDREN if name.startswith("gama") else resource.RUSAGE_SELF).ru_maxrss
        / 1024
    )
    print(json.dumps([min(times), peak, sorted({"scipy", "matplotlib"} & set(sys.modules) - before)]), flush=True)
    os._exit(0)  # QGIS may crash while Python takes it apart


if __name__ == "__main__":
    main(sys.argv[1], int(sys.argv[2]))
