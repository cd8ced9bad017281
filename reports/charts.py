"""Charts as inline SVG, and the drawing that several reports share."""

from __future__ import annotations

import io
import threading
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Callable

import numpy as np

from ..geodesy.arrays import Array, largest, round_down
from ..geodesy.status import FAIL, OK, UNCHECKED, WARN
from ..i18n import tr
from ..results.verdict import STATUS_NAMES
from .palette import COLOURS, INK, SERIES

MOST_NAMES = 60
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

    def svg(self) -> str:
        from matplotlib.figure import Figure

        stream = io.StringIO()
        with _drawing:
            figure = Figure(figsize=(7, self.height), constrained_layout=True)
            panels = figure.subplots(self.panels, 1, sharex=True, squeeze=False)[:, 0]
            for axes in panels:
                axes.grid(color="#e4e4e4", linewidth=0.6)
                axes.set_axisbelow(True)
                axes.tick_params(labelsize=8)
                axes.ticklabel_format(useOffset=False, style="plain")
            self.draw(*panels)
            for axes in panels:
                _legend(axes)
            figure.savefig(stream, format="svg", metadata=dict.fromkeys(("Creator", "Date", "Format", "Type")))
        text = stream.getvalue()
        return text[text.index("<svg") :]


def _legend(axes: Any) -> None:
    handles, labels = axes.get_legend_handles_labels()
    if 0 < len(handles) <= 16:
        axes.legend(handles, labels, fontsize=8, frameon=False, loc="upper left", bbox_to_anchor=(1.01, 1))


def literal(text: str) -> str:
    """A user's text, which matplotlib would read as mathematics between $ signs or hide after a _."""
    return ("\u200b" if text.startswith("_") else "") + text[:40].replace("$", r"\$")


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


def plan_axes(axes: Any, unit: str = "m") -> None:
    axes.set_aspect("equal", adjustable="datalim")
    axes.margins(0.12)
    label_axes(axes, f"{tr('East')} ({unit})", f"{tr('North')} ({unit})")


def draw_names(axes: Any, north_east: Array, names: Sequence[str]) -> None:
    for (north, east), name in zip(north_east, names) if len(names) <= MOST_NAMES else ():
        axes.annotate(literal(name), (east, north), xytext=(4, 4), textcoords="offset points", fontsize=7.5)


def draw_points(axes: Any, north_east: Array, status: Array) -> None:
    for word, name in STATUS_NAMES.items():
        north, east = north_east[status == word].T
        if len(north):
            axes.plot(east, north, _MARKERS[word], color=COLOURS[word], markersize=4.5, label=tr(name))


def draw_vectors(axes: Any, north_east: Array, vectors_mm: Array, colours: Any = INK, share: float = 1.0) -> None:
    """Exaggerated arrows with a key to their scale. The longest spans `share` of a fifth of the plan."""
    longest = largest(np.hypot(*vectors_mm.T))
    if longest < 0.01:
        return
    scale = longest / (share * (float(np.ptp(north_east, axis=0).max()) or 10.0) / 5)
    vectors_mm = np.nan_to_num(vectors_mm)
    exact = {"angles": "xy", "scale_units": "xy", "scale": scale, "width": 0.004, "zorder": 3}
    arrows = axes.quiver(*north_east.T[::-1], *vectors_mm.T[::-1], color=colours, **exact)
    axes.update_datalim((north_east + vectors_mm / scale)[:, ::-1])
    key = round_down(longest)
    axes.quiverkey(arrows, 0.2, 0.05, key, f"{key:g} mm", labelpos="E", color=INK, fontproperties={"size": 8})


def vector_plan(caption: str, north_east: Array, vectors_mm: Array, names: Sequence[str], status: Array) -> Chart:
    def draw(axes: Any) -> None:
        draw_points(axes, north_east, status)
        draw_vectors(axes, north_east, vectors_mm, [COLOURS[word] for word in status])
        draw_names(axes, north_east, names)
        plan_axes(axes)

    return Chart(caption, draw, 4.2)
