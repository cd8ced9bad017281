"""The way in for any file of observations."""

from __future__ import annotations

from ...geodesy.errors import Progress, no_progress
from ..instruments.reader import HEAD_BYTES, is_instrument_file
from ..tables.encodings import decode_loosely
from ..tables.reader import Source
from ..tables.workbooks import is_workbook
from .gama import is_gama, read_gama
from .observation_file import DETECT, ObservationFile
from .recorded import read_recorded
from .typed import read_typed


def read_observations(
    source: Source,
    reduces: bool = True,
    angles: int = DETECT,
    columns: str = "",
    dates: str = "",
    progress: Progress = no_progress,
) -> ObservationFile:
    """A file is known by its content, whatever it is called. `columns` always means a table."""
    head = "" if columns or is_workbook(source.data) else decode_loosely(source.data[:HEAD_BYTES])
    if is_gama(head):
        return read_gama(source)
    if is_instrument_file(head):
        return read_recorded(source, reduces, progress)
    return read_typed(source, angles, columns, dates, progress)
