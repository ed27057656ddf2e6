"""A few rows of figures, in the largest type that fits."""

from collections.abc import Callable, Sequence
from typing import Final, Generic, NamedTuple

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QFont, QFontMetricsF, QPainter, QPaintEvent

from terminal.client.seat import Seat
from terminal.common.panel import Panel
from terminal.look.theme import colour
from terminal.look.words import tr
from terminal.widgets.table_model import Column, R

_LARGEST: Final = 1.6  # times the stage's own type
_SMALLEST: Final = 0.8
_LINE: Final = 1.8  # times the type's size, as is the next
_GAP: Final = 1.2
_MOST_AS_CARDS: Final = 2


class PlacardCell(NamedTuple):
    text: str
    tone: str
    on_right: bool


def sized(font: QFont, pixels: float, bold: bool = False) -> QFont:
    made = QFont(font)
    made.setPixelSize(max(1, int(pixels)))
    made.setBold(bold)
    return made


class Placard(Panel, Generic[R]):
    """An empty column is left out. One or two rows are stood on end, unless it is a `log`, whose
    rows come and go and so must not change its type."""

    def __init__(
        self,
        seat: Seat,
        heading: Callable[[], str],
        columns: Sequence[Column[R]],
        source: Callable[[], Sequence[R]],
        log: bool = False,
    ) -> None:
        super().__init__(seat)
        self.heading, self.columns, self.source, self.log = heading, columns, source, log
        self.cells: list[list[PlacardCell]] = []
        self._has_header = True

    def is_idle(self) -> bool:
        return not self.source()

    def refresh(self) -> None:
        rows = self.source()
        told = [
            [
                PlacardCell(tr(column.title), "dim", column.number),
                *(_cell(column, row) for row in rows),
            ]
            for column in self.columns
        ]
        told = [cells for cells in told if any(cell.text for cell in cells[1:])]
        self._has_header = self.log or len(rows) > _MOST_AS_CARDS
        if self._has_header:
            self.cells = [list(line) for line in zip(*told, strict=True)]
        else:
            self.cells = [
                [cell._replace(on_right=bool(place)) for place, cell in enumerate(line)]
                for line in told
            ]
        self.update()

    def table_area(self) -> QRectF:
        unit = self.font().pixelSize()
        return QRectF(self.rect()).adjusted(unit, 2.6 * unit, -unit, -unit / 2)

    def paintEvent(self, event: QPaintEvent) -> None:
        unit = self.font().pixelSize()
        with QPainter(self) as painter:
            painter.setFont(sized(self.font(), 1.15 * unit, bold=True))
            painter.setPen(colour("text"))
            top = QRectF(unit, 0, self.width() - 2 * unit, 2.6 * unit)
            painter.drawText(top, Qt.AlignmentFlag.AlignVCenter, self.heading())
            if self.cells:
                self._draw_cells(painter, self.table_area())

    def _draw_cells(self, painter: QPainter, area: QRectF) -> None:
        unit, metrics = self.font().pixelSize(), QFontMetricsF(self.font())
        widths = [
            max(metrics.horizontalAdvance(cell.text) for cell in column) / unit + _GAP
            for column in zip(*self.cells, strict=True)
        ]
        tall = area.height() / (_LINE * len(self.cells))
        size = min(
            area.width() / sum(widths), 1.2 * unit if self.log else min(tall, _LARGEST * unit)
        )
        size = int(max(size, _SMALLEST * unit))
        stretch = max(1, min(area.width() / (size * sum(widths)), 9 if self._has_header else 1.4))
        lines = self.cells[: int(area.height() / (_LINE * size))]
        left = max(area.left(), area.center().x() - stretch * size * sum(widths) / 2)
        top = area.top() if self.log else area.center().y() - _LINE * size * len(lines) / 2
        painter.setFont(sized(self.font(), size))
        for number, line in enumerate(lines):
            box = QRectF(left, top + number * _LINE * size, 0, _LINE * size)
            for cell, width in zip(line, widths, strict=True):
                box = QRectF(box.right(), box.top(), stretch * size * width, box.height())
                if number % 2:
                    painter.fillRect(box, colour("stripe"))
                side = Qt.AlignmentFlag.AlignRight if cell.on_right else Qt.AlignmentFlag.AlignLeft
                painter.setPen(colour(cell.tone))
                inside = box.adjusted(size / 2, 0, -size / 2, 0)
                painter.drawText(inside, side | Qt.AlignmentFlag.AlignVCenter, cell.text)


def _cell(column: Column[R], row: R) -> PlacardCell:
    tone = column.tone(row) if column.tone else None
    return PlacardCell(column.shown(row), tone or "text", column.number)
