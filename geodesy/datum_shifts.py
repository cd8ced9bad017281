"""Choosing and applying the 3D transformation between two datums, and saying what was done."""

from __future__ import annotations

import re

import numpy as np

from ..i18n import tr
from . import proj
from .arrays import Array
from .errors import UserError
from .proj import Datum, Operation

# Grid shifts and 2D steps leave the height as it was, which is wrong by metres.
_PLAN_ONLY = ("gridshift", "push")
_GEOCENTRIC_STEP = re.compile(r"proj=(?:helmert|molobadekas)\b(?!.*theta=)")
_OTHER_SHIFT = re.compile(r"proj=(?:[hx]\w*gridshift|gridshift|tinshift|horner|geogoffset|molodensky|def\w+)|theta=")
_TIME_DEPENDENT = re.compile(r"\b(?:d[xyzs]|dr[xyz])=-?(?:0\.)?0*[1-9]|proj=def(?:ormation|model)")


def shift(source: Datum, target: Datum, ecef: Array, lon: float, lat: float) -> tuple[Array, str]:
    """Geocentric coordinates on the target datum, and a note for the log."""
    chosen, remark = _chosen(source, target)
    operation = chosen or _best(source, target, lon, lat)
    note = tr(
        "Points were transformed in 3D from {source} to {target} by '{operation}' (stated accuracy: "
        "{accuracy}). → For millimetre work, use one datum throughout.",
        source=source,
        target=target,
        operation=operation.name,
        accuracy=f"{operation.accuracy:g} m" if operation.accuracy >= 0 else tr("unknown"),
    )
    epoch = _epoch(source, target) if _TIME_DEPENDENT.search(operation.pipeline) else None
    dated = ecef if epoch is None else np.column_stack([ecef, np.full(len(ecef), epoch)])
    when = "" if epoch is None else tr("It was evaluated at epoch {epoch:g}.", epoch=epoch)
    moved = proj.run_pipeline(operation.pipeline, dated, False)[:, :3]
    return moved, " ".join(filter(None, [note, when, remark, epoch_note(source, target)]))


def epoch_note(source: Datum, target: Datum) -> str:
    if source.epoch is None or target.epoch is None or source.epoch == target.epoch:
        return ""
    return tr(
        "The coordinate epochs differ, {first:g} and {second:g}, and no point was moved from one to the other. The "
        "ground moves up to several centimetres a year.",
        first=source.epoch,
        second=target.epoch,
    )


def _epoch(source: Datum, target: Datum) -> float:
    """That of the end which moves with time, where only one does."""
    moving = [datum for datum in (source, target) if "DYNAMIC[" in datum.wkt] or [source, target]
    for datum in moving:
        if datum.epoch is not None:
            return datum.epoch
    raise UserError(
        "The transformation from {source} to {target} changes by centimetres a year, and the coordinates on {datum} "
        "have no epoch. Set their coordinate epoch when importing them, or with the layer's CRS. If they are a saved "
        "grid or model, do that and save it again.",
        source=source,
        target=target,
        datum=moving[0],
    )


def _best(source: Datum, target: Datum, lon: float, lat: float) -> Operation:
    for operation in proj.operations(source, target, lon, lat):
        if not any(word in operation.pipeline for word in _PLAN_ONLY) and "ballpark" not in operation.name.lower():
            return operation
    raise UserError(
        "No 3D transformation from {source} to {target} is known for this place, and heights on two datums "
        "cannot be mixed. Give both inputs on one datum.",
        source=source.name,
        target=target.name,
    )


def _chosen(source: Datum, target: Datum) -> tuple[Operation | None, str]:
    """The project's transformation, or else why it cannot serve.

    Between two map CRSs it sets the height aside, but its geocentric steps are 3D by themselves.
    """
    remark = ""
    for named in (*source.chosen, *target.chosen):
        forwards = proj.same_datum(named.source, source) and proj.same_datum(named.target, target)
        if not forwards and not (proj.same_datum(named.source, target) and proj.same_datum(named.target, source)):
            continue
        steps = [step.split() for step in named.pipeline.split("+step") if _GEOCENTRIC_STEP.search(step)]
        if not steps or _OTHER_SHIFT.search(named.pipeline):
            remark = tr("The project names another transformation, which was not used because it gives no heights.")
            continue
        ordered = steps if forwards else [_inverted(step) for step in reversed(steps)]
        text = " +step ".join(" ".join(step) for step in ordered)
        return Operation(tr("the project's choice: {steps}", steps=text), f"+proj=pipeline +step {text}", -1), ""
    return None, remark


def _inverted(step: list[str]) -> list[str]:
    return [word for word in step if word != "+inv"] if "+inv" in step else ["+inv", *step]
