"""Reading files within limits, and the errors of writing them."""

from __future__ import annotations

import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from ..geodesy.errors import UserError
from ..i18n import tr

# A day at 10 Hz is 864,000 epochs: about 130 MB as a .pos file and 400 MB as full NMEA.
MAX_FILE_BYTES = 1024**3
MAX_UNPACKED_BYTES = 1024**3
MAX_LINE_CHARACTERS = 65_536
MAX_CELLS = 50_000_000
_NEARLY_FULL = 256 * 1024


def read_bytes(path: str | Path) -> bytes:
    path = Path(path)
    try:
        if not path.is_file():
            raise UserError("There is no file '{path}'. Choose it again.", path=path)
        if path.stat().st_size > MAX_FILE_BYTES:
            raise UserError(
                "'{name}' is larger than the limit of {limit} MB. Split it.",
                name=path.name,
                limit=MAX_FILE_BYTES // 1024**2,
            )
        return path.read_bytes()
    except OSError as error:
        raise UserError(
            "'{path}' cannot be read: {reason}. Close it in other programs and check its permissions.",
            path=path,
            reason=error.strerror,
        ) from error


def unwritable(path: str | Path, reason: object, in_use: bool = True) -> UserError:
    """`in_use` is whether another program that has the file open could be the cause."""
    with suppress(OSError, ValueError):  # GDAL words a full disk in many ways
        if Path(path).is_absolute() and shutil.disk_usage(Path(path).parent).free < _NEARLY_FULL:
            reason, in_use = tr("the disk is full"), False
    if not in_use:
        return UserError("'{path}' cannot be written: {reason}. Choose another place.", path=path, reason=reason)
    return UserError(
        "'{path}' cannot be written: {reason}. Close it in other programs, or choose another place.",
        path=path,
        reason=reason,
    )


@contextmanager
def os_faults(path: str | Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise unwritable(path, error.strerror or error, isinstance(error, PermissionError)) from error
