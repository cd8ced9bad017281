"""The way in for any file of points."""

from __future__ import annotations

from ...geodesy.errors import Progress, no_progress
from ..tables.encodings import decode_loosely
from ..tables.reader import Source
from ..tables.workbooks import is_workbook
from .datums import on_chosen_datum
from .model import Options, PointFile
from .nmea import is_nmea, read_nmea
from .point_list import read_point_list
from .rtklib import is_rtklib, read_rtklib

_HEAD_BYTES = 16_384


def read_points(source: Source, options: Options, progress: Progress = no_progress) -> PointFile:
    """A log is known by its content, whatever the file is called. COLUMNS always means a table."""
    head = "" if options.columns or is_workbook(source.data) else decode_loosely(source.data[:_HEAD_BYTES])
    reader = read_rtklib if is_rtklib(head.replace("\r", "\n")) else read_nmea if is_nmea(head) else read_point_list
    return on_chosen_datum(reader(source, options, progress), options)
