"""Draws a table's rows. Qt's own delegate calls into Python nine times for every cell."""

from typing import Any, Final

from PySide6.QtGui import QPainter
from PySide6.QtWidgets import QTableView

from terminal.theme import colour
from terminal.widgets.lettering import LEFT, RIGHT, lettering
from terminal.widgets.table_model import TableModel

_MARGIN: Final = 3


def draw_rows(painter: QPainter, view: QTableView, model: TableModel[Any]) -> None:
    width, height = view.viewport().width(), view.verticalHeader().defaultSectionSize()
    first, letters = max(0, view.rowAt(0)), lettering(view.font())
    shown = range(first, min(model.rowCount(), first + view.viewport().height() // height + 2))
    chosen = view.selectionModel().selection()
    spans = [range(chosen.at(n).top(), chosen.at(n).bottom() + 1) for n in range(chosen.count())]
    edges = [
        (place, left + _MARGIN, room - 2 * _MARGIN)
        for place in range(len(model.columns))
        if (room := view.columnWidth(place))
        and -room < (left := view.columnViewportPosition(place)) < width
    ]
    painter.setFont(letters.font)
    for number in shown:
        row, top = model.row(number), view.rowViewportPosition(number)
        if any(number in span for span in spans):
            painter.fillRect(0, top, width, height, colour("selection"))
        elif number % 2:
            painter.fillRect(0, top, width, height, colour("stripe"))
        for place, left, room in edges:
            column = model.columns[place]
            if text := model.text(row, place):
                painter.setPen(colour((column.tone and column.tone(row)) or "text"))
                box, align = (left, top, room, height), RIGHT if column.number else LEFT
                letters.draw(painter, box, letters.fitted(text, room), align)
