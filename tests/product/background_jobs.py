"""A script: the sample jobs as background tasks, in a QGIS that has imported no library yet."""

import importlib
import os
import sys
from pathlib import Path

from qgis.analysis import QgsNativeAlgorithms
from qgis.core import QgsApplication, QgsProcessingAlgRunnerTask, QgsProcessingContext, QgsProcessingFeedback
from qgis.PyQt.QtCore import QEventLoop

from tools.checkout import import_plugin


def as_task(algorithm, parameters):
    context, feedback, loop, outcome = QgsProcessingContext(), QgsProcessingFeedback(), QEventLoop(), []
    found = QgsApplication.processingRegistry().algorithmById(algorithm)
    task = QgsProcessingAlgRunnerTask(found, parameters, context, feedback)
    task.executed.connect(lambda succeeded, results: (outcome.extend([succeeded, results]), loop.quit()))
    QgsApplication.taskManager().addTask(task)
    loop.exec()
    assert outcome[0], feedback.textLog()
    return outcome[1]


if __name__ == "__main__":
    application = QgsApplication([], False)
    application.initQgis()
    plugin, native = import_plugin().classFactory(), QgsNativeAlgorithms()
    plugin.initProcessing()
    application.processingRegistry().addProvider(native)
    samples = importlib.import_module("site_geodesy.plugin.sample_jobs")
    for job in samples.JOBS:
        job(samples.Session(job.__name__, Path(sys.argv[1]), as_task))
        print(job.__name__, flush=True)
    os._exit(0)  # QGIS may crash while Python takes it apart
