"""Windows's rules for files, imposed on Linux: an open file cannot be renamed, replaced or removed."""

import errno
import os
from contextlib import suppress
from pathlib import Path

import pytest

from site_geodesy.layers.writing import swaps


def open_files():
    found = set()
    for handle in os.listdir("/proc/self/fd"):
        with suppress(OSError):
            found.add(os.readlink(f"/proc/self/fd/{handle}"))
    return found


def impose_rules(monkeypatch, root):
    """Under `root` only: on Linux, libraries remove their own scratch files while those are open."""
    if not Path("/proc/self/fd").is_dir():
        pytest.skip("open files are found through /proc")

    def guarded(function, count):
        def call(*paths, **options):
            folder = os.readlink(f"/proc/self/fd/{options['dir_fd']}") if options.get("dir_fd") else ""
            for path in (os.path.realpath(os.path.join(folder, os.fsdecode(path))) for path in paths[:count]):
                if path.startswith(str(root)) and path in open_files():
                    error = PermissionError(errno.EACCES, "The file is being used by another process", path)
                    error.winerror = 32
                    raise error
            return function(*paths, **options)

        return call

    def strict(function):
        def call(path, *more, **options):
            if "?" in str(path):
                raise OSError(errno.EINVAL, "The filename syntax is incorrect", str(path))
            return function(path, *more, **options)

        return call

    for name, count in (("replace", 2), ("rename", 2), ("unlink", 1), ("remove", 1)):
        monkeypatch.setattr(os, name, guarded(getattr(os, name), count))
    monkeypatch.setattr(os.path, "realpath", strict(os.path.realpath))
    monkeypatch.setattr(swaps, "_PAUSE_S", 0)
