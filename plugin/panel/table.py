"""The table of points, the worst first, where one click gives a role."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import Any

from qgis.PyQt.QtCore import QAbstractTableModel, QItemSelection, QItemSelectionModel, QModelIndex, Qt
from qgis.PyQt.QtGui import QColor, QFont
from qgis.PyQt.QtWidgets import QAbstractItemView, QTableView

from ...geodesy.status import CHECK, CONTROL, EXCLUDED, FAIL, NEW, WARN
from ...i18n import mark, tr
from ...layers.compat import is_null
from ...reports.palette import COLOURS, GREY
from ...results.verdict import SIGNS, worded
from ...results.wording import number
from .session import Session
from .working_copy import Row

ROLE_ACTIONS = {CONTROL: mark("Use"), CHECK: mark("Check"), EXCLUDED: mark("Exclude")}
NAME, DEVIATION, ROLE, REASON, HEIGHT = range(5)
_DATA = Qt.ItemDataRole


@dataclass(frozen=True)
class Line:
    """A row with what the last fit said of it. `features` are its ids in the judged layer."""

    row: Row
    features: list[int]
    deviations: list[float]
    status: str
    is_new: bool
    is_point: bool

    @property
    def size(self) -> float:
        """An observation's first figure is its test, which alone ranks it."""
        return max(
            (abs(value) for value in self.deviations[: None if self.is_point else 1] if not math.isnan(value)),
            default=-1,
        )


class Lines(QAbstractTableModel):
    def __init__(self, session: Session, parent: Any) -> None:
        super().__init__(parent)
        self.session = session
        self.lines: list[Line] = []
        self.columns: list[tuple[int, Any, str]] = []  # what it is, which one, and its heading

    def renew(self) -> None:
        kind, rows = self.session.kind, self.session.rows
        self.beginResetModel()
        self.columns = [
            (NAME, None, tr("Point") if kind.marks_points else tr("Observation")),
            *((DEVIATION, index, tr(heading)) for index, heading in enumerate(kind.deviations)),
            *((ROLE, role, tr(ROLE_ACTIONS[role])) for role in kind.roles),
            (REASON, None, tr("Reason")),
            *((HEIGHT, name, name) for name in (rows[0].heights if rows else ())),
        ]
        if self.session.is_busy:  # the rows stay under the pointer until the new figures come
            earlier, current = self.lines, {row.key: row for row in rows}
            is_same = sorted(line.row.key for line in earlier) == sorted(row.key for row in rows)
            kept = [replace(each, row=current[each.row.key]) for each in earlier if is_same]
            self.lines = kept or [self._line(row, []) for row in rows]
        else:
            self.lines = sorted(map(self._line, rows, self._features()), key=lambda line: -line.size)
        self.endResetModel()

    def _features(self) -> list[list[Any]]:
        """Those of each row. A result names its row, or else has one feature for each in order."""
        layer = self.session.judged_layer
        found: list[list[Any]] = [[] for _ in self.session.rows]
        if layer is not None and self.session.fit.results:
            is_numbered = self.session.kind.algorithm == "adjustnetwork"
            for index, feature in enumerate(layer.getFeatures()):
                row = feature["row"] if is_numbered else index + 1
                if not is_null(row):
                    found[row - 1].append(feature)
        return found

    def _line(self, row: Row, features: list[Any]) -> Line:
        deviations = [
            max((_first(feature, fields) for feature in features), key=_magnitude, default=math.nan)
            for fields in self.session.kind.deviations.values()
        ]
        statuses = [feature["status"] for feature in features]
        status = next((each for each in (FAIL, WARN, *statuses) if each in statuses), "")
        is_new = self.session.kind.marks_points and any(feature["role"] == NEW for feature in features)
        return Line(
            row, [feature.id() for feature in features], deviations, status, is_new, self.session.kind.marks_points
        )

    def rowCount(self, parent: Any = None) -> int:
        return 0 if parent is not None and parent.isValid() else len(self.lines)

    def columnCount(self, _parent: Any = None) -> int:
        return len(self.columns)

    def headerData(self, section: int, orientation: Any, role: Any = _DATA.DisplayRole) -> Any:
        is_heading = orientation == Qt.Orientation.Horizontal and role == _DATA.DisplayRole
        return self.columns[section][2] if is_heading and section < len(self.columns) else None

    def flags(self, index: QModelIndex) -> Any:
        flags = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable
        return flags | Qt.ItemFlag.ItemIsEditable if self.columns[index.column()][0] in (REASON, HEIGHT) else flags

    def data(self, index: QModelIndex, role: Any = _DATA.DisplayRole) -> Any:
        line, (what, which, _) = self.lines[index.row()], self.columns[index.column()]
        is_excluded = line.row.role == EXCLUDED
        if role in (_DATA.DisplayRole, _DATA.EditRole):
            return _text(line, what, which)
        if role == _DATA.TextAlignmentRole:
            across = {ROLE: "AlignHCenter", DEVIATION: "AlignRight", HEIGHT: "AlignRight"}.get(what, "AlignLeft")
            return int(getattr(Qt.AlignmentFlag, across) | Qt.AlignmentFlag.AlignVCenter)
        if role == _DATA.ForegroundRole and what in (NAME, DEVIATION):
            if is_excluded or self.session.is_busy:
                return QColor(GREY)
            return QColor(COLOURS[line.status]).darker(125) if line.status in (FAIL, WARN) else None
        if role == _DATA.FontRole:
            font = QFont()
            font.setStrikeOut(is_excluded and what == NAME)
            font.setBold(which in line.row.edits if what == HEIGHT else line.status == FAIL and what != ROLE)
            return font
        return worded(line.status) if role == _DATA.ToolTipRole and line.status else None

    def setData(self, index: QModelIndex, value: Any, _role: Any = None) -> bool:
        row, (what, which, _) = self.lines[index.row()].row, self.columns[index.column()]
        text = str(value).strip()
        if text == _text(self.lines[index.row()], what, which):
            return True
        if what == REASON:
            self.session.change("reasons", {row.key: text})
            return True
        try:
            height = float(text.replace(",", ".").replace("−", "-")) if text else None
        except ValueError:
            return False
        if height is not None and not math.isfinite(height):
            return False
        typed = {**self.session.choices.heights.get(row.key, {}), which: [row.source_heights[which], height]}
        self.session.change("heights", {row.key: typed})
        return True


def _first(feature: Any, fields: tuple[str, ...]) -> float:
    return next((float(feature[name]) for name in fields if not is_null(feature[name])), math.nan)


def _magnitude(value: float) -> float:
    return -1 if math.isnan(value) else abs(value)


def _text(line: Line, what: int, which: Any) -> str:
    if what == NAME:
        return f"{SIGNS.get(line.status, '')} {line.row.key}".strip()
    if what == DEVIATION:
        return "" if math.isnan(line.deviations[which]) else number(line.deviations[which], 1)
    if what == ROLE:
        return "" if line.is_new else "●" if line.row.role == which else "○"
    if what == REASON:
        return line.row.reason
    return "" if line.row.heights[which] is None else f"{line.row.heights[which]:.4f}"


class Table(QTableView):
    """It and the judged layer select each other."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self.session, self.lines = session, Lines(session, self)
        self._layer: Any = None
        self._selected: set[str] = set()
        self._is_following = self._is_stale = False
        self.setModel(self.lines)
        self.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        self.setHorizontalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        self.setWordWrap(False)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)
        self.horizontalHeader().setStretchLastSection(True)
        self.horizontalHeader().setResizeContentsPrecision(60)
        self.clicked.connect(self._give_role)
        self.selectionModel().selectionChanged.connect(self._select_on_map)

    def renew(self) -> None:
        """Waits for a cell that is being typed in."""
        self._is_stale = self.state() == QAbstractItemView.State.EditingState
        if self._is_stale:
            return
        self.lines.renew()
        self.resizeColumnsToContents()
        layer = self.session.judged_layer
        if layer is not self._layer and layer is not None:
            layer.selectionChanged.connect(self._follow_map)
        self._layer = layer
        self.select(self._selected, scroll=False)
        self._select_on_map()  # the features have new ids

    def closeEditor(self, editor: Any, hint: Any) -> None:
        super().closeEditor(editor, hint)
        if self._is_stale:
            self.renew()

    def line_of(self, features: list[int]) -> Line | None:
        """The worst, where several lie on top of one another."""
        return next((line for line in self.lines.lines if set(features).intersection(line.features)), None)

    def select(self, keys: set[str], scroll: bool = True) -> None:
        rows = [index for index, line in enumerate(self.lines.lines) if line.row.key in keys]
        selection, flag = QItemSelection(), QItemSelectionModel.SelectionFlag
        for row in rows:
            selection.select(self.lines.index(row, 0), self.lines.index(row, 0))
        self.selectionModel().select(selection, flag.ClearAndSelect | flag.Rows)
        if rows and scroll:
            self.scrollTo(self.lines.index(rows[0], 0))

    def give_role(self, line: Line, role: str) -> None:
        if not line.is_new and role != line.row.role:
            self.session.change("roles", {line.row.key: role})

    def _give_role(self, index: QModelIndex) -> None:
        what, role, _ = self.lines.columns[index.column()]
        if what == ROLE:
            self.give_role(self.lines.lines[index.row()], role)

    def _select_on_map(self) -> None:
        chosen = [self.lines.lines[index.row()] for index in self.selectionModel().selectedRows()]
        self._selected, layer = {line.row.key for line in chosen}, self.session.judged_layer
        if layer is not None and not self._is_following:
            self._is_following = True
            layer.selectByIds([feature for line in chosen for feature in line.features])
            self._is_following = False

    def _follow_map(self) -> None:
        layer = self.session.judged_layer
        if layer is not None and not self._is_following:
            self._is_following, chosen = True, set(layer.selectedFeatureIds())
            self.select({line.row.key for line in self.lines.lines if chosen.intersection(line.features)})
            self._is_following = False
