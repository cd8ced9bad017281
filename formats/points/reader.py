"""The way in for any file of points."""

from __future__ import annotations

from collections.abc import Sequence

from ...geodesy.errors import Progress, no_progress
from ..instruments.reader import is_instrument_file
from ..tables.encodings import decode_loosely
from ..tables.reader import Source
from ..tables.workbooks import is_workbook
from .datums import on_chosen_datum
from .gpx import is_gpx, read_gpx
from .model import Options, PointFile
from .nmea import is_nmea, read_nmea
from .point_list import read_point_list
from .rtklib import is_rtklib, read_rtklib
from .sinex import is_sinex, read_sinex
from .stored import read_stored_points

_HEAD_BYTES = 16_384
_READERS = (
    (is_gpx, read_gpx),
    (is_rtklib, read_rtklib),
    (is_nmea, read_nmea),
    (is_instrument_file, read_stored_points),
)


def read_points(
    source: Source, options: Options, progress: Progress = no_progress, more: Sequence[Source] = ()
) -> PointFile:
    """A log is known by its content, whatever the file is called. COLUMNS always means a table."""
    head = "" if options.columns or is_workbook(source.data) else decode_loosely(source.data[:_HEAD_BYTES])
    head = head.replace("\r", "\n")
    if is_sinex(head) or more:
        return on_chosen_datum(read_sinex([source, *more], options, progress), options)
    reader = next((read for recognises, read in _READERS if recognises(head)), read_point_list)
    return on_chosen_datum(reader(source, options, progress), options)
