"""Reading files within limits, and writing them whole or not at all."""

from __future__ import annotations

import os
import uuid
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from ..geodesy.errors import UserError

# A day at 10 Hz is 864,000 epochs: about 130 MB as a .pos file and 400 MB as full NMEA.
MAX_FILE_BYTES = 1024**3
MAX_UNPACKED_BYTES = 1024**3
MAX_LINE_CHARACTERS = 65_536
MAX_CELLS = 50_000_000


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


def unwritable(path: str | Path, reason: object) -> UserError:
    return UserError(
        "'{path}' cannot be written: {reason}. Close it in other programs, or choose another place.",
        path=path,
        reason=reason,
    )


@contextmanager
def replacing(path: str | Path) -> Iterator[Path]:
    """A scratch file that takes the place of `path` once it is complete."""
    path = Path(path)
    scratch = path.with_name(f"{path.stem}.{uuid.uuid4().hex[:8]}.part{path.suffix}")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        yield scratch
        os.replace(scratch, path)
    except OSError as error:
        raise unwritable(path, error.strerror) from error
    finally:
        if scratch.exists():
            scratch.unlink()


def write_text(path: str | Path, text: str) -> None:
    with replacing(path) as scratch:
        scratch.write_text(text, encoding="utf-8")
