"""The envelope of saved grids and models: JSON with a format name and a version."""

from __future__ import annotations

import json
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from ..geodesy.arrays import Array
from ..geodesy.errors import UserError
from ..geodesy.proj import Datum, describe
from .files import read_bytes


def to_json(format_name: str, version: int, datum: Datum, content: dict[str, Any]) -> str:
    """An entry a line, so that the file can be read and compared."""
    described = {"name": datum.name, "wkt": datum.wkt, **({} if datum.epoch is None else {"epoch": datum.epoch})}
    entries = {"format": format_name, "version": version, "datum": described, **content}
    lines = (
        f' "{key}": {json.dumps(value, ensure_ascii=False, allow_nan=False, default=_listed)}'
        for key, value in entries.items()
    )
    return "{\n" + ",\n".join(lines) + "\n}\n"


def _listed(array: Array) -> Any:
    return np.where(np.isnan(array), np.array(None), array).tolist()


@contextmanager
def opened(path: str, format_name: str, version: int) -> Iterator[tuple[dict[str, Any], Datum]]:
    """The content and its datum. Anything in it that the block cannot use marks the file as damaged."""
    name, data = Path(path).name, read_bytes(path)
    try:
        content = json.loads(data)
        if content["format"] != format_name:
            raise UserError(
                "'{name}' holds '{found}', not '{wanted}'. Choose the file that the matching algorithm saved.",
                name=name,
                found=str(content["format"])[:60],
                wanted=format_name,
            )
        if type(content["version"]) is not int or content["version"] < 1:
            raise ValueError("version")
        if content["version"] > version:
            raise UserError(
                "'{name}' has version {found} and was saved by a newer Site Geodesy. Update the plugin.",
                name=name,
                found=content["version"],
            )
        yield content, _datum(content["datum"])
    except (ValueError, KeyError, TypeError, IndexError, RecursionError, OverflowError) as error:
        raise UserError(
            "'{name}' is damaged, or is not a '{wanted}' file ({reason}). Save it again from its algorithm.",
            name=name,
            wanted=format_name,
            reason=str(error)[:80],
        ) from error


def _datum(described: dict[str, Any]) -> Datum:
    try:
        datum = describe(str(described["wkt"])).datum
    except UserError:
        datum = None
    if datum is None:
        raise ValueError("datum")
    return replace(datum, epoch=float(finite(described, "epoch"))) if "epoch" in described else datum


def finite(content: dict[str, Any], key: str, *shape: int, least: float = -1e15) -> Array:
    """An entry as finite numbers of this shape."""
    values = np.array(content[key], float)
    if values.shape != shape or not ((values > least) & (values < 1e15)).all():
        raise ValueError(key)
    return values


def saved_verdict(path: str) -> object:
    """That of the job which saved a file that has already been opened; None in one from version 0.1."""
    return json.loads(read_bytes(path)).get("verdict")
