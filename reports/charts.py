"""Charts as SVG or PNG, and the drawing that several reports share."""

from __future__ import annotations

import importlib
import io
import threading
import warnings
from dataclasses import dataclass
from typing import Any, Callable

from ..geodesy.arrays import Array
from ..geodesy.status import FAIL, OK, UNCHECKED, WARN
from ..i18n import figures, tr
from ..results.verdict import STATUS_NAMES
from .palette import COLOURS, SERIES
from .title_block import Image

_WIDTH, _DPI = 7, 200
_MARKERS = {OK: "o", WARN: "^", FAIL: "D", UNCHECKED: "s"}
_SERIES_MARKERS = "os^Dv"
_drawing = threading.Lock()  # matplotlib's fonts are shared between threads


@dataclass(frozen=True)
class Chart:
    """`draw` is given one set of axes for each panel."""

    caption: str
    draw: Callable[..., None]
    height: float = 3.6  # inches
    panels: int = 1
    is_plan: bool = False  # which lays itself out

    def svg(self) -> str:
        text = self._saved("svg", metadata=dict.fromkeys(("Creator", "Date", "Format", "Type"))).decode()
        return text[text.index("<svg") :]

    def image(self) -> Image:
        return Image(self._saved("png", dpi=_DPI), _WIDTH * _DPI, round(self.height * _DPI))

    def _saved(self, form: str, **options: Any) -> bytes:
        stream = io.BytesIO()
        with _drawing, warnings.catch_warnings():
            warnings.filterwarnings("ignore", "Glyph")  # a letter that the font lacks is drawn as a box
            self.figure().savefig(stream, format=form, **options)
        return stream.getvalue()

    def figure(self) -> Any:
        from matplotlib.backends.backend_agg import FigureCanvasAgg
        from matplotlib.figure import Figure
        from matplotlib.ticker import ScalarFormatter

        class Ticks(ScalarFormatter):
            def __call__(self, *tick: Any) -> str:
                return figures(super().__call__(*tick))

        figure = Figure(figsize=(_WIDTH, self.height), dpi=72, constrained_layout=not self.is_plan)
        FigureCanvasAgg(figure)
        panels = figure.subplots(self.panels, 1, sharex=True, squeeze=False)[:, 0]
        for axes in panels:
            axes.grid(color="#e4e4e4", linewidth=0.6)
            axes.set_axisbelow(True)
            axes.tick_params(labelsize=8)
            axes.xaxis.set_major_formatter(Ticks())
            axes.yaxis.set_major_formatter(Ticks())
            axes.ticklabel_format(useOffset=False, style="plain")
        self.draw(*panels)
        for axes in panels if not self.is_plan else ():
            _legend(axes)
        return figure


def can_draw() -> bool:
    try:
        importlib.import_module("matplotlib.figure")
    except ImportError:
        return False
    return True


def _legend(axes: Any) -> None:
    handles, labels = axes.get_legend_handles_labels()
    if 0 < len(handles) <= 16:
        axes.legend(handles, labels, fontsize=8, frameon=False, loc="upper left", bbox_to_anchor=(1.01, 1))


def literal(text: str) -> str:
    """A user's text, which matplotlib would read as mathematics between $ signs or hide after a _."""
    return ("\u200b" if text.startswith("_") else "") + " ".join(text[:40].split()).replace("$", r"\$")


def series(index: int, name: str) -> dict[str, Any]:
    return {
        "color": SERIES[index % len(SERIES)],
        "marker": _SERIES_MARKERS[index % len(_SERIES_MARKERS)],
        "markersize": 4,
        "label": literal(name),
    }


def label_axes(axes: Any, across: str, up: str) -> None:
    axes.set_xlabel(across, fontsize=9)
    axes.set_ylabel(up, fontsize=9)


def draw_points(axes: Any, north_east: Array, status: Array) -> None:
    for word, name in STATUS_NAMES.items():
        north, east = north_east[status == word].T
        if len(north):
            axes.plot(east, north, _MARKERS[word], color=COLOURS[word], markersize=4.5, label=tr(name))
