"""A layer's attributes as columns of text and numbers."""

from __future__ import annotations

import copy
from collections.abc import Sequence
from functools import cached_property
from operator import itemgetter
from typing import Any

import numpy as np
from qgis.core import QgsFeatureRequest, QgsProcessingFeatureSource, QgsWkbTypes
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime

from ..formats.tables import angles
from ..formats.tables.cells import Column
from ..formats.tables.dates import read_times
from ..formats.tables.headers import LENGTH_UNITS, PACKED_UNITS, read_header
from ..formats.tables.numbers import POINT, number_style, read_numbers
from ..geodesy.arrays import Array
from ..geodesy.errors import Progress, UserError, quoted
from ..geodesy.names import NameIndex, tidy
from ..i18n import tr
from .compat import is_null

FILTER = "sitegeodesy/filter"


class LayerTable:
    """Every feature of a source, read once. `name_field` is the user's choice, or empty."""

    def __init__(self, source: QgsProcessingFeatureSource, progress: Progress, name_field: str = "") -> None:
        self.title = tr("layer '{name}'", name=source.sourceName())
        self.name = source.sourceName()
        self.fields = source.fields()
        self.crs = source.sourceCrs()
        self.wkb_type = source.wkbType()
        self.features = []
        self.blank_rows: list[int] = []  # their places in the source
        self.fields_read: set[str] = set()  # for the report
        self.numbers_read: set[str] = set()
        self.notes: list[str] = []  # for the log
        self.doubts: list[str] = []  # for the verdict too
        own = [index for index, name in enumerate(self.fields.names()) if name.lower() not in ("fid", "ogc_fid")]
        total = max(source.featureCount(), 1)
        unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
        for count, feature in enumerate(source.getFeatures(QgsFeatureRequest(), unchecked)):
            if count % 2000 == 0:
                progress(count / total)
            if feature.hasGeometry() or any(
                not is_null(feature[index]) and str(feature[index]).strip() for index in own
            ):
                self.features.append(feature)
            else:
                self.blank_rows.append(count)
        if not self.features:
            raise UserError(
                "There are no features in {layer}. Choose another layer, or check its selection and filter.",
                layer=self.title,
            )
        self.name_field = self.find("name", name_field)

    def __len__(self) -> int:
        return len(self.features)

    def take(self, rows: Sequence[int] | Array) -> LayerTable:
        """These rows, to carry into an output."""
        part = copy.copy(self)
        part.features = [self.features[row] for row in rows]
        for cached in ("labels", "names", "index"):
            part.__dict__.pop(cached, None)
        return part

    def find(self, role: str, chosen: str = "") -> str | None:
        """The chosen field, else the one called `role`, else the one with a usual spelling of it.

        An empty field is taken only if the user chose it, or no other would do.
        """
        names = self.fields.names()
        if chosen in ("", role):
            meaning = read_header(role).role or None
            rivals = [name for name in names if name.lower() == role.lower() or read_header(name).role == meaning]
            names = (list(filter(self.is_filled, rivals)) or names) if len(rivals) > 1 else names
        for wanted in (chosen, role) if chosen in ("", role) else (chosen,):
            matches = [name for name in names if name == wanted] or [n for n in names if n.lower() == wanted.lower()]
            if matches:
                return str(matches[0])
        if chosen not in ("", role):
            raise UserError(
                "There is no field '{field}' in {layer}. Choose from {names}.",
                field=chosen,
                layer=self.title,
                names=quoted(names),
            )
        meaning = read_header(role).role or None
        spelled = [(header.rank, header.title) for header in map(read_header, names) if header.role == meaning]
        if len(spelled) > 1 and role != "name":
            raise UserError(
                "Fields {names} of {layer} could each be {role}. Choose one under Advanced parameters.",
                names=quoted(title for _, title in spelled),
                layer=self.title,
                role=role,
            )
        return min(spelled)[1] if spelled else None

    def is_filled(self, field: str) -> bool:
        index = self.fields.indexOf(field)
        return any(not is_null(feature[index]) and feature[index] != "" for feature in self.features)

    def require(self, role: str, chosen: str = "") -> str:
        field = self.find(role, chosen)
        if field is None and self.wkb_type == QgsWkbTypes.Type.NoGeometry:
            raise UserError(
                "There is no field '{role}' in {layer}. Choose one of {names} under Advanced parameters. If the file "
                "has a title, spaces between its columns or other headers, read it with 'Import observations' or "
                "'Import points'.",
                role=role,
                layer=self.title,
                names=quoted(self.fields.names()),
            )
        if field is None:
            raise UserError(
                "There is no field '{role}' in {layer}. Choose one of {names} under Advanced parameters.",
                role=role,
                layer=self.title,
                names=quoted(self.fields.names()),
            )
        return field

    @cached_property
    def labels(self) -> list[str]:
        """What to call each row: its name where it has one, else its feature id."""
        names = self.text(self.name_field) if self.name_field else [""] * len(self)
        return [name or f"#{feature.id()}" for name, feature in zip(names, self.features)]

    @cached_property
    def names(self) -> list[str]:
        return self.filled_text(self.name_field or self.require("name"))

    @cached_property
    def index(self) -> NameIndex:
        return NameIndex(self.names, self.title)

    def place(self, row: int) -> str:
        return tr("'{name}' in {layer}", name=self.labels[row], layer=self.title)

    def values(self, field: str) -> list[Any]:
        index = self.fields.indexOf(field)
        return [feature[index] for feature in self.features]

    def text(self, field: str) -> list[str]:
        self.fields_read.add(field)
        return [tidy(value) if isinstance(value, str) else _as_text(value) for value in self.values(field)]

    def column(self, field: str) -> Column:
        return Column(field, self.text(field), self.place)

    def filled_text(self, field: str) -> list[str]:
        column = self.column(field)
        if "" in column.cells:
            raise column.missing(column.cells.index(""))
        return list(column.cells)

    def numbers(self, field: str, required: bool = True) -> Array:
        """A field's numbers, also from text. NULL is NaN unless values are `required`."""
        self.fields_read.add(field)
        self.numbers_read.add(field)
        if not self.fields.field(field).isNumeric():
            column = self.column(field)
            return read_numbers(column, number_style([column], usual=POINT), required)
        cells = map(itemgetter(self.fields.indexOf(field)), self.features)
        values = np.fromiter((cell if isinstance(cell, (int, float)) else np.nan for cell in cells), float, len(self))
        values[np.isinf(values)] = np.nan
        if required and np.isnan(values).any():
            raise self.column(field).missing(int(np.argmax(np.isnan(values))))
        return values

    def lengths(self, field: str, required: bool = True, unit: float = 1.0) -> Array:
        """Metres, from the unit in the field's name, as in "h (ft)", or else `unit`."""
        stated = LENGTH_UNITS.get(read_header(field).unit, unit)
        unit = unit if abs(stated / unit - 1) < 1e-5 else stated  # "ft" on a CRS in US survey feet means that foot
        if unit != 1 and field != "length_km":
            self.notes.append(
                tr(
                    "Field '{field}' of {layer} was read in units of {unit:.7g} m.",
                    field=field,
                    layer=self.title,
                    unit=unit,
                )
            )
        return self.numbers(field, required) * unit

    def optional_lengths(self, role: str, chosen: str = "") -> Array:
        field = self.find(role, chosen)
        return self.lengths(field, required=False) if field else np.full(len(self), np.nan)

    def weights(self, chosen: str, used: Array) -> Array:
        """Positive weights for the rows that are `used`; 1 where no field is chosen."""
        if not chosen:
            return np.ones(len(self))
        field = self.require("", chosen)
        weights = self.numbers(field, required=False)
        self.refuse(field, used & ~(weights > 0), tr("a weight must be above zero. Correct it."))
        return weights

    def refuse(self, field: str, rows: Array, problem: str) -> None:
        if rows.any():
            column, row = self.column(field), int(np.argmax(rows))
            raise column.fault(row, problem) if column.cells[row] else column.missing(row)

    def directions(self, field: str, packed: bool) -> Array:
        """Degrees, also from text in degrees, minutes and seconds. NULL is NaN."""
        if angles.unit_of(field):
            self.notes.append(angles.unit_note(field))
        packed = packed or read_header(field).unit in PACKED_UNITS
        return angles.read_angles(self.column(field), angles.DIRECTION, packed, required=False)

    def times(self, field: str) -> Array:
        """Seconds since 1970 in UTC, from date-times, text or plain seconds."""
        if self.fields.field(field).isNumeric():
            return self.numbers(field)
        self.fields_read.add(field)
        values = self.values(field)
        if all(isinstance(value, QDateTime) and value.isValid() for value in values):
            return np.array([utc_seconds(value) for value in values])
        times = read_times(self.filled_text(field))
        if times is None:
            raise UserError(
                "Field '{field}' of {layer} does not hold times. Write them like 2024-06-24 08:20:00.",
                field=field,
                layer=self.title,
            )
        return times

    def first_of(self, *role_sets: Sequence[str]) -> list[str]:
        """The fields of the first set of roles that the layer has in full, else none."""
        for roles in role_sets:
            found = [field for field in map(self.find, roles) if field]
            if len(found) == len(roles):
                return found
        return []


def filter_of(layer: Any) -> str:
    """Its own, or that of the layer which it is a copy of."""
    return str(layer.subsetString() or layer.customProperty(FILTER, ""))


def utc_seconds(moment: QDateTime) -> float:
    """A time with no zone is read as UTC, so that results do not depend on the computer's zone."""
    shift = moment.offsetFromUtc() if moment.timeSpec() == Qt.TimeSpec.LocalTime else 0
    return float(moment.toMSecsSinceEpoch() / 1000 + shift)


def _as_text(value: Any) -> str:
    if is_null(value):
        return ""
    if isinstance(value, (QDate, QDateTime, QTime)):
        return str(value.toString(Qt.DateFormat.ISODate if isinstance(value, QDate) else Qt.DateFormat.ISODateWithMs))
    # A name such as 7 often arrives as 7.0.
    return f"{value:.15g}" if isinstance(value, float) else str(value)
