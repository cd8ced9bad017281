"""Adjusts each cycle of a table by itself, and joins what they give into one set of outputs."""

from __future__ import annotations

import itertools
from collections import defaultdict
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any, Callable

import numpy as np

from ...formats.networks.covariances import MOST_STATIONS, covariance_sheet, too_many
from ...formats.tables.dates import DAY_FIRST, MONTH_FIRST, cycle_order, iso_cycles
from ...geodesy.arrays import Array
from ...geodesy.errors import UserError, quoted
from ...geodesy.networks.cycle_covariance import CycleCovariance
from ...geodesy.networks.testing import Fit
from ...i18n import tr
from ...layers import shapes
from ...layers.styles import Style
from ...layers.tables import LayerTable
from ...reports.report import Report
from ...results.fields.networks import COVARIANCE_ROWS
from ...results.fields.quantities import EPOCH
from ...results.sheet import TEXT, Sheet
from ..base import parameters as p
from ..base.job import Job
from ..base.outputs import Outputs


@dataclass(frozen=True)
class _Layer:
    sheet: Sheet
    drawn: shapes.Shapes
    style: Style | None
    carried: LayerTable | None
    factor: float | None


class Cycle:
    """What one adjustment gives. It stands in for the run's outputs."""

    def __init__(self, out: Outputs, epoch: str, factors: list[float]) -> None:
        self.wanted, self.epoch, self._out, self._factors = out.wanted, epoch, out, factors
        self.layers: dict[str, _Layer] = {}
        self.covariances: list[CycleCovariance] = []

    def layer(
        self,
        name: str,
        sheet: Sheet,
        drawn: shapes.Shapes,
        style: Style | None,
        carried: LayerTable | None = None,
        factor: float | None = None,
    ) -> None:
        if self.wanted(name):
            self.layers[name] = _Layer(sheet, drawn, style, carried, factor)

    def factor(self, plan: Array, lengths_mm: Array) -> float:
        """The first cycle's serves for all."""
        self._factors.append(self._out.factor(plan, lengths_mm))
        return self._factors[0]

    def covariance(self, count: int, make: Callable[[], CycleCovariance]) -> None:
        if self.wanted("COVARIANCE"):
            if count > MOST_STATIONS:
                raise too_many(count)
            self.covariances.append(make())

    def finish(self, fit: Fit, failed: int, report: Report, exclusions: Sheet | None) -> None:
        self.fit, self.failed, self.report, self.exclusions = fit, failed, report, exclusions


def epoch_field(layer: str) -> Any:
    return p.field("EPOCH_FIELD", tr("Cycle field"), tr("Given it, each cycle is adjusted by itself."), layer)


def covariance_parameter() -> Any:
    help = tr("Each cycle's full covariance, for the tests of movement. For up to 1,000 stations.")
    parameter = p.sink("COVARIANCE", tr("Covariance table"), help, COVARIANCE_ROWS, p.TABLE)
    parameter.setCreateByDefault(False)
    return parameter


def adjust_by_cycle(job: Job, out: Outputs, table: LayerTable, adjust: Callable[[LayerTable, Cycle], None]) -> None:
    field = job.field("EPOCH_FIELD")
    epochs = np.array(table.filled_text(table.require("", field)) if field else [""] * len(table))
    if not field and (found := table.find("epoch")) and len(own := set(table.values(found))) > 1:
        job.doubt(
            tr(
                "The table has {count} cycles, which were adjusted as one. → Choose EPOCH_FIELD to part them.",
                count=len(own),
            )
        )
    cycles, factors = [], list[float]()
    order = cycle_order(epochs.tolist())
    for done, epoch in enumerate(order):
        cycles.append(Cycle(out, epoch, factors))
        rows = np.flatnonzero(epochs == epoch)
        with job.part(epoch, done / len(order), (done + 1) / len(order)):
            try:
                adjust(table.take(rows) if field else table, cycles[-1])
            except UserError as error:
                raise (
                    UserError("Cycle {epoch}: {reason}", epoch=quoted([epoch]), reason=error) if field else error
                ) from None
    if not field and job.text("EPOCH"):
        (only,) = cycles
        only.epoch, points = job.text("EPOCH"), only.layers["OUTPUT"]
        only.layers["OUTPUT"] = replace(points, sheet=_with_epoch(points.sheet, only, True))
    for name in dict.fromkeys(name for each in cycles for name in each.layers):
        _add_layer(out, name, [each for each in cycles if name in each.layers], bool(field))
    add_covariances(job, out, [replace(found, epoch=each.epoch) for each in cycles for found in each.covariances])
    fit = Fit(sum(each.fit.dof for each in cycles), sum(each.fit.vtpv for each in cycles))
    out.values(DOF=fit.dof, VTPV=fit.vtpv, SIGMA0=fit.sigma0, FAILED=sum(each.failed for each in cycles))
    left_out = [_with_epoch(each.exclusions, each, bool(field)) for each in cycles if each.exclusions is not None]
    out.report(_joined_report(cycles) if field else cycles[0].report, _stacked(left_out) if left_out else None)


def cycles_among(table: LayerTable, epochs: list[str]) -> Array:
    """Each row's cycle, as another table spells it. One of the two may have its dates rewritten by importing."""
    labels = table.filled_text(table.require("epoch"))
    spellings = [{label: label for label in labels}]
    for order in (DAY_FIRST, MONTH_FIRST):
        with suppress(UserError):
            spellings.append(iso_cycles(labels, order) or spellings[0])
    if fitting := [each for each in spellings if set(each.values()) <= set(epochs)]:
        return np.array([fitting[0][label] for label in labels])
    raise UserError(
        "{layer} has the cycles {names}, which the observations lack. Name the cycles alike in both.",
        layer=table.title,
        names=quoted(sorted(set(labels) - set(epochs)), 8),
    )


def add_covariances(job: Job, out: Outputs, cycles: list[CycleCovariance]) -> None:
    if out.wanted("COVARIANCE"):
        if str(job.unwrapped("COVARIANCE")).lower().endswith((".shp", ".xlsx", ".tab")):
            raise UserError("That format would cut the text of COVARIANCE. Choose a GeoPackage.")
        out.layer("COVARIANCE", covariance_sheet(cycles), shapes.no_shapes(), None)


def _with_epoch(sheet: Sheet, cycle: Cycle, is_parted: bool) -> Sheet:
    return sheet + Sheet({EPOCH: [cycle.epoch] * len(sheet)}) if is_parted else sheet


def _stacked(sheets: list[Sheet]) -> Sheet:
    if len(sheets) == 1:
        return sheets[0]
    fields = dict.fromkeys(field for sheet in sheets for field in sheet.columns)
    blank = {field: "" if field.kind == TEXT else np.nan for field in fields}
    return Sheet(
        {
            field: [value for sheet in sheets for value in sheet.columns.get(field, [blank[field]] * len(sheet))]
            for field in fields
        }
    )


def _add_layer(out: Outputs, name: str, cycles: list[Cycle], is_parted: bool) -> None:
    layers = [each.layers[name] for each in cycles]
    first, carried = layers[0], layers[0].carried
    padded = (
        itertools.islice(itertools.chain(each.drawn.geometries or (), shapes.nothing()), len(each.sheet))
        for each in layers
    )
    drawn = replace(first.drawn, geometries=itertools.chain.from_iterable(padded))
    if carried is not None and is_parted:
        carried = carried.take([])
        carried.features = [feature for each in layers if each.carried for feature in each.carried.features]
    sheet = _stacked([_with_epoch(layer.sheet, cycle, is_parted) for layer, cycle in zip(layers, cycles)])
    out.layer(
        name, sheet, drawn, first.style, carried, first.factor, cycles=[each.epoch for each in cycles] * is_parted
    )


def _joined_report(cycles: list[Cycle]) -> Report:
    """Each check is given for the cycles that did not pass it, or else once."""
    by_what = defaultdict(list)
    for cycle in cycles:
        for check in cycle.report.checks:
            by_what[check.what].append(replace(check, finding=f"{cycle.epoch}: {check.finding}"))
    checks = []
    for what, own in by_what.items():
        finding = tr("{what}: passed in {count} of {total} cycles.", what=what, count=len(own), total=len(cycles))
        passed = replace(own[-1], finding=finding, unseen_mm=max(each.unseen_mm for each in own))
        checks += [each for each in own if each.outcome != "ok"] or [passed]
    last = cycles[-1]
    sections = {f"{each.epoch}: {title}": blocks for each in cycles for title, blocks in each.report.sections.items()}
    return replace(
        last.report, checks=checks, summary=[f"{last.epoch}: {line}" for line in last.report.summary], sections=sections
    )
