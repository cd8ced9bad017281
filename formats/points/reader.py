"""The way in for any file of points."""

from __future__ import annotations

from ...geodesy.errors import Progress, no_progress
from ..tables.reader import Source
from .model import Options, PointFile
from .point_list import read_point_list


def read_points(source: Source, options: Options, progress: Progress = no_progress) -> PointFile:
    return read_point_list(source, options, progress)
