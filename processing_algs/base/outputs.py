"""A run's outputs. They are gathered, staged and swapped in together, so a failed run changes nothing."""

from __future__ import annotations

import configparser
import functools
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any, Callable

import numpy as np

from ...geodesy.arrays import MM, Array, exaggeration, largest
from ...geodesy.errors import Progress
from ...geodesy.proj import same_datum, wgs84
from ...geodesy.status import OK
from ...i18n import for_the_window, speaking, tr
from ...layers.cycle_styles import by_cycles
from ...layers.dressing import Dress
from ...layers.features import Features
from ...layers.points import Points
from ...layers.shapes import Shapes
from ...layers.styles import Style
from ...layers.tables import LayerTable
from ...layers.writing.destinations import Destination
from ...layers.writing.staging import Staging
from ...reports.report import Report
from ...results.fields.quantities import FACTOR
from ...results.sheet import Sheet
from ...results.verdict import decisive, doubt, worded
from .job import Job
from .reporting import require_form, voice_of, writer_of
from .targets import checked_destinations, load_on_completion

_WGS84_ONLY = (".kml", ".kmz", ".geojsonl", ".geojsons")


@functools.cache
def plugin_version() -> str:
    metadata = configparser.ConfigParser(interpolation=None)
    metadata.read(Path(__file__).parents[2] / "metadata.txt", encoding="utf-8")
    return metadata["general"]["version"]


class Outputs:
    """Layers are drawn in the order they are added, the first on top."""

    def __init__(self, job: Job) -> None:
        self.job = job
        self.results: dict[str, Any] = {}
        self.dresses: dict[str, Dress] = {}
        self.sources: dict[str, str] = {}  # as the project is to load them
        self._writers: list[Callable[[Progress], None]] = []
        self._destinations: dict[str, Destination] = {}
        self._staging = Staging(job.context, job.advise)
        self.voice = voice_of(job)

    def open(self) -> None:
        """Refuses a bad destination, before anything is computed."""
        self._destinations = checked_destinations(self.job)
        if self.wanted("REPORT"):
            require_form(self._destinations["REPORT"].text)
        self._staging.open(list(self._destinations.values()))

    def wanted(self, name: str) -> bool:
        return name in self._destinations

    def values(self, **results: Any) -> None:
        """Numbers and text for a model. One that does not exist is NULL."""
        for name, value in results.items():
            value = value.item() if isinstance(value, (np.generic, np.ndarray)) else value
            self.results[name] = None if isinstance(value, float) and not np.isfinite(value) else value

    def points(self, points: Points, sheet: Sheet, style: Style) -> None:
        """OUTPUT: the input's points and attributes, with the sheet beside them."""
        self.layer("OUTPUT", sheet, points.shapes(), style, points.table)

    def layer(
        self,
        name: str,
        sheet: Sheet,
        shapes: Shapes,
        style: Style | None,
        carried: LayerTable | None = None,
        factor: float | None = None,
        title: str = "",
        stale: Sequence[str] = (),
        cycles: Sequence[str] = (),
        cycle_field: str = "epoch",
    ) -> None:
        """An exaggerated layer states its `factor` in its name and in a field.

        One with `cycles` shows one at a time.
        """
        if not self.wanted(name):
            return
        if factor:
            sheet += Sheet.of([FACTOR], factor=np.full(len(sheet), factor))
        self._warn_of_forced_datum(name, shapes)
        with speaking(None):
            features = Features(sheet, shapes, carried, stale)
        title = (for_the_window(title) or self.label(name)) + (f" ×{factor:.10g}" if factor else "")
        style = by_cycles(style, cycles, cycle_field) if style and len(cycles) > 1 else style
        rank, has_crs = 100 - len(self.dresses), shapes.crs.qgis.isValid()
        self.dresses[name] = Dress(title, style, rank, features.headings, has_crs, features.results, features.decimals)
        destination = self._destinations[name]
        self._writers.append(
            lambda progress: self._staging.add_layer(destination, features, self.dresses[name], progress)
        )

    def label(self, name: str) -> str:
        return str(self.job.algorithm.parameterDefinition(name).description())

    def factor(self, plan: Array, lengths_mm: Array) -> float:
        """The user's exaggeration, or one that suits these lengths on a site with this plan in metres."""
        extent = float(np.ptp(plan, axis=0).max()) if len(plan) else 0.0
        return self.job.optional("EXAGGERATION") or exaggeration(extent, largest(lengths_mm) / MM)

    def file(self, name: str, write: Callable[[Path, Progress], None]) -> None:
        """`write` is given a staged path."""
        if self.wanted(name):
            destination, dress = self._destinations[name], self.dresses.get(name)
            self._writers.append(functools.partial(self._staging.add_file, destination, write, dress))

    def raster(self, name: str, write: Callable[[Path, Progress], None], style: Style, legend: str) -> None:
        if self.wanted(name):
            self.dresses[name] = Dress(self.label(name), style, 100 - len(self.dresses), legend=legend)
            self.file(name, write)

    def text(self, name: str, text: Callable[[], str]) -> None:
        def write(path: Path, _progress: Progress) -> None:
            path.write_text(text(), encoding="utf-8")

        self.file(name, write)

    def report(self, report: Report, exclusions: Sheet | None = None) -> str:
        """Gives the verdict. It goes to the log, the map and the results, whether or not the page is wanted."""
        job = self.job
        job.warn_about_layers()
        job.info(*report.summary)
        for check in report.checks:
            (job.info if check.outcome == OK else job.advise)(check.finding)
        report = replace(
            report, exclusions=exclusions, checks=[*report.checks, *(doubt(tr("Input"), each) for each in job.doubts)]
        )
        finding = for_the_window(decisive(report.checks).finding)
        with speaking(None):
            job.info(tr("Verdict: {verdict}", verdict=f"{worded(report.verdict)}. {finding}"))
        self.values(VERDICT=report.verdict, FINDING=finding)
        if self.wanted("REPORT"):
            self.file("REPORT", speaking(self.voice)(writer_of(job, report, plugin_version())))
        return report.verdict

    def commit(self) -> dict[str, Any]:
        if "VERDICT" in self.results:
            dress = self.dresses["OUTPUT"]
            self.dresses["OUTPUT"] = replace(dress, title=f"{dress.title}: {worded(self.results['VERDICT'])}")
        steps = np.linspace(0.7, 0.95, len(self._writers) + 1)
        for write, start, end in zip(self._writers, steps, steps[1:]):
            progress = self.job.stage(start, end)
            progress(0)
            write(progress)
        for name, source in self._staging.swap_in(self.job.stage(0.95, 1)).items():
            self.results[name] = source
            # While a package is open by its bare path, QGIS cannot find a table that is added to it.
            destination = self._destinations[name]
            is_bare = destination.in_package and source == destination.text
            self.sources[name] = f"{source}|layername={destination.table}" if is_bare else source
            load_on_completion(self.job, name, self.sources[name])
        self.job.feedback.setProgress(100)
        return self.results

    def close(self) -> None:
        """Left to the garbage collector, the QGIS objects that the writers hold would be destroyed at any later
        moment and on any thread, which can crash QGIS."""
        self._writers.clear()
        self._staging.close()

    def _warn_of_forced_datum(self, name: str, shapes: Shapes) -> None:
        datum = shapes.crs.datum
        if self._destinations[name].suffix in _WGS84_ONLY and datum and not same_datum(datum, wgs84()):
            self.job.advise(
                tr(
                    "The format of {name} moves positions to WGS 84, while its heights stay on {datum}. → Use it "
                    "for viewing only, and a GeoPackage for further work.",
                    name=name,
                    datum=datum.name,
                )
            )
        suffix, crs = self._destinations[name].suffix, shapes.crs.qgis
        is_file = bool(self._destinations[name].place)
        if datum and datum.epoch is not None and is_file and suffix != ".gpkg":
            self.job.advise(tr("The format of {name} may not keep the coordinate epoch. A GeoPackage does.", name=name))
        if shapes.crs.system and shapes.crs.system.unit != 1 and suffix in (".csv", ".xlsx", ".ods"):
            self.job.advise(
                tr(
                    "The results in {name} are in metres, though its CRS is not. → To import it, add (m) to their "
                    "headers.",
                    name=name,
                )
            )
        if suffix in (".geojson", ".json") and not crs.authid().startswith(("EPSG:", "OGC:")) and shapes.is_spatial:
            self.job.advise(
                tr("The format of {name} cannot name this CRS, and will open as WGS 84. A GeoPackage can.", name=name)
            )
