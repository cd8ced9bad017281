"""Colours that the maps and the reports share, from Okabe and Ito's colour-blind-safe set."""

from ..geodesy.status import FAIL, OK, UNCHECKED, WARN

BLUE, INK, GREY = "#0072b2", "#222222", "#999999"
COLOURS = {OK: "#009e73", WARN: "#e69f00", FAIL: "#d55e00", UNCHECKED: "#56708a"}
SERIES = (BLUE, "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", INK)
INKS = {OK: "#00694c", WARN: "#8a5f00", FAIL: "#b33f00", UNCHECKED: INK}  # dark enough for text
CONTOUR = "#3d4f7a"
