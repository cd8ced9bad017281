"""A report on A4 pages, with real text. Qt's own documents cannot keep a heading with its table, so it is set here."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import Any

from qgis.PyQt.QtCore import QBuffer, QIODevice, QMarginsF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QFont, QFontMetricsF, QImage, QPageSize, QPainter, QPdfWriter

from ...geodesy.errors import Progress
from ...reports.charts import Chart
from ...reports.layout import Document, FactList, Heading, Part, printable
from ...reports.palette import COLOURS, INK, INKS
from ...reports.tables import FONT_SIZE, PADDING, PAGE_WIDTH, Table
from ...reports.title_block import Image
from .pagination import Strip, paginate

_DOTS = 10  # to a point: fonts have whole sizes
_LEFT, _TOP, _ROOM, _FOOT = 51.0, 44.0, 748.0, 806.0  # points
_SOFT, _RULE, _SHADE = "#555555", "#cccccc", "#eeeeee"
_ALIGN = Qt.AlignmentFlag
_WRAP, _ANYWHERE, _UNCLIPPED = map(
    int, (Qt.TextFlag.TextWordWrap, Qt.TextFlag.TextWrapAnywhere, Qt.TextFlag.TextDontClip)
)
_MOST_LETTERS = 2500  # in one cell or paragraph, so that it fits a page


@dataclass(frozen=True)
class _Type:
    size: float
    is_bold: bool = False

    @cached_property
    def font(self) -> QFont:
        font = QFont("Arial")
        font.setStyleHint(QFont.StyleHint.SansSerif)
        font.setPixelSize(round(self.size * _DOTS))
        font.setBold(self.is_bold)
        font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
        return font

    @cached_property
    def metrics(self) -> QFontMetricsF:
        return QFontMetricsF(self.font)

    def width(self, text: str) -> float:
        return float(self.metrics.horizontalAdvance(text)) / _DOTS


@dataclass(frozen=True)
class _Text:
    text: str
    look: _Type
    left: float = 0.0
    width: float = PAGE_WIDTH
    align: Any = _ALIGN.AlignLeft
    colour: str = INK

    @cached_property
    def _set(self) -> tuple[str, int, float]:
        """What is drawn, its flags and its height."""
        text = printable(self.text[:_MOST_LETTERS]) + "…" * (len(self.text) > _MOST_LETTERS)
        if self.look.width(text) <= self.width + 1.5:
            return text, 0, self.look.metrics.height() / _DOTS
        flags = _ANYWHERE if max(map(self.look.width, text.split())) > self.width + 1 else _WRAP
        return text, flags, self.look.metrics.boundingRect(_box(0, 0, self.width, 1e4), flags, text).height() / _DOTS

    @property
    def height(self) -> float:
        return self._set[2]

    def draw(self, painter: QPainter, top: float) -> None:
        text, flags, height = self._set
        painter.setFont(self.look.font)
        painter.setPen(QColor(self.colour))
        flags |= int(self.align) | _UNCLIPPED
        painter.drawText(_box(self.left, top, self.width, height), flags, text)


def write_pdf(document: Document, path: Path, progress: Progress) -> None:
    pages = paginate(_Setter().strips(document, progress), _ROOM)
    stream = QBuffer()  # Qt would not tell of a full disk
    stream.open(QIODevice.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(stream)
    writer.setTitle(document.title)
    writer.setCreator("Site Geodesy")
    writer.setPageSize(QPageSize(QPageSize.PageSizeId.A4))
    writer.setPageMargins(QMarginsF())
    writer.setResolution(72 * _DOTS)
    painter, small = QPainter(writer), _Type(7.5)
    try:
        painter.setRenderHint(QPainter.RenderHint.LosslessImageRendering)
        for number, strips in enumerate(pages, 1):
            progress(0.5 + number / len(pages) / 2)
            if number > 1:
                writer.newPage()
            painter.resetTransform()
            _Text(document.footer, small, _LEFT, 440, colour=_SOFT).draw(painter, _FOOT)
            numbering = document.page.format(page=number, pages=len(pages))
            _Text(numbering, small, _LEFT, align=_ALIGN.AlignRight, colour=_SOFT).draw(painter, _FOOT)
            painter.translate(_LEFT * _DOTS, _TOP * _DOTS)
            for strip in strips:
                if strip.draw:
                    strip.draw(painter)
                painter.translate(0, strip.height * _DOTS)
    finally:
        painter.end()
    path.write_bytes(bytes(stream.data()))


class _Setter:
    """Turns a document into strips. Its fonts last for one report, and so stay in one thread."""

    def __init__(self) -> None:
        self.body, self.bold, self.fact = _Type(9.5), _Type(9.5, True), _Type(9)
        self.cell, self.head = _Type(FONT_SIZE), _Type(FONT_SIZE, True)

    def strips(self, document: Document, progress: Progress) -> list[Strip]:
        strips = list(self._opening(document))
        for number, part in enumerate(document.parts):
            progress(number / len(document.parts) / 2)
            strips += self._part(part)
        for strip in strips[-4:]:  # signatures never stand alone
            strip.keeps_next = True
        return [*strips, *self._closing(document)]

    def _opening(self, document: Document) -> Iterator[Strip]:
        company = _Text(document.company, self.bold, width=PAGE_WIDTH - 165)
        if document.logo:
            scale = min(155 / document.logo.width, 50 / document.logo.height)
            width = scale * document.logo.width
            logo = _picture(document.logo, PAGE_WIDTH - width, width)
            yield replace(logo, height=0)
            yield replace(_line([company], 0), height=max(logo.height, company.height))
        elif document.company:
            yield _line([company], 1)
        yield _line([_Text(document.title, _Type(17, True))], 5)
        yield from self._facts(document.particulars)
        for text, look in ((document.headline, _Type(11.5, True)), *((each, self.body) for each in document.summary)):
            yield _line([_Text(text, look, 14, PAGE_WIDTH - 14)], 2, bar=COLOURS[document.verdict])

    def _closing(self, document: Document) -> Iterator[Strip]:
        width = PAGE_WIDTH / len(document.signers)
        roles, names = (
            [_Text(text, look, index * width, width, _ALIGN.AlignHCenter) for index, text in enumerate(texts)]
            for texts, look in zip(zip(*document.signers), (self.bold, self.body))
        )
        for strip in (
            _line([_Text(document.date_line, self.body, align=_ALIGN.AlignRight)], 5),
            _line(roles, 1),
            Strip(48),
        ):
            yield replace(strip, keeps_next=True)
        yield _line(names, 1)

    def _part(self, part: Part) -> Iterator[Strip]:
        if isinstance(part, Heading):
            for strip in (Strip(7), _line([_Text(part.text, _Type(12, True))], 2, rule=_RULE), Strip(5)):
                yield replace(strip, keeps_next=True)
        elif isinstance(part, Chart):
            yield replace(_picture(part.image(), 10, PAGE_WIDTH - 20), keeps_next=True)
            yield _line([_Text(part.caption, _Type(8.5), align=_ALIGN.AlignHCenter, colour=_SOFT)], 3)
        elif isinstance(part, FactList):
            yield from self._facts(part.facts)
        elif isinstance(part, Table):
            for table in part.fitted():
                yield from self._table(table)
        else:
            yield _line([_Text(part.text, self.body)], 2)

    def _facts(self, facts: Sequence[tuple[str, str]]) -> Iterator[Strip]:
        for row, (label, value) in enumerate(facts):
            texts = [_Text(label, self.fact, 0, 160, colour=_SOFT), _Text(value, self.fact, 168, PAGE_WIDTH - 168)]
            yield replace(_line(texts, 1), keeps_next=row == 0 or row + 1 < len(facts) < 8)
        yield Strip(6)

    def _table(self, table: Table) -> Iterator[Strip]:
        widths = table.widths(self.head.width)
        places = [
            (
                sum(widths[:index]) + PADDING / 2,
                width - PADDING,
                _ALIGN.AlignLeft if column.is_text else _ALIGN.AlignRight,
            )
            for index, (column, width) in enumerate(zip(table.columns, widths))
        ]
        headings = [_Text(column.heading, self.head, *place) for column, place in zip(table.columns, places)]
        head = replace(_line(headings, 2.5, _SOFT, _SHADE, width=sum(widths)), keeps_next=True)
        yield head
        for row in range(len(table)):
            cells = [
                _Text(column.texts[row], self.cell, *place, INKS.get(column.status(row), INK))
                for column, place in zip(table.columns, places)
            ]
            is_kept = row < len(table) - 1 and row in (0, len(table) - 2)
            yield replace(_line(cells, 1.6, _RULE, width=sum(widths)), keeps_next=is_kept, head=head)
        yield Strip(8)


def _line(
    texts: list[_Text], margin: float, rule: str = "", shade: str = "", bar: str = "", width: float = PAGE_WIDTH
) -> Strip:
    height = max(text.height for text in texts) + 2 * margin

    def draw(painter: QPainter) -> None:
        for colour, box in (
            (shade, (0, 0, width, height)),
            (rule, (0, height - 0.4, width, 0.4)),
            (bar, (0, 0, 6, height + 0.2)),
        ):
            if colour:
                painter.fillRect(_box(*box), QColor(colour))
        for text in texts:
            text.draw(painter, height - margin - text.height if shade else margin)

    return Strip(height, draw)


def _picture(image: Image, left: float, width: float) -> Strip:
    height = width * image.height / image.width
    return Strip(height, lambda painter: painter.drawImage(_box(left, 0, width, height), QImage.fromData(image.png)))


def _box(left: float, top: float, width: float, height: float) -> QRectF:
    return QRectF(left * _DOTS, top * _DOTS, width * _DOTS, height * _DOTS)
