"""Draws a table's rows. Qt's own delegate calls into Python for each role of every cell."""

from collections.abc import Iterator
from typing import Any, Final

from PySide6.QtGui import QPainter
from PySide6.QtWidgets import QTableView

from terminal.look.theme import colour
from terminal.widgets.lettering import LEFT, RIGHT, lettering
from terminal.widgets.table_model import TableModel

_MARGIN: Final = 3


def draw_rows(painter: QPainter, view: QTableView, model: TableModel[Any]) -> None:
    width, height = view.viewport().width(), view.verticalHeader().defaultSectionSize()
    first, letters = max(0, view.rowAt(0)), lettering(view.font())
    shown = range(first, min(model.rowCount(), first + view.viewport().height() // height + 2))
    spans, edges = selected_spans(view), list(_in_sight(view, model))
    painter.setFont(letters.font)
    pen = ""
    for number in shown:
        row, top = model.row(number), view.rowViewportPosition(number)
        if any(number in span for span in spans):
            painter.fillRect(0, top, width, height, colour("selection"))
        elif number % 2:
            painter.fillRect(0, top, width, height, colour("stripe"))
        for place, left, room, is_cut in edges:
            column = model.columns[place]
            if text := model.text(row, place):
                if (tone := (column.tone and column.tone(row)) or "text") != pen:
                    painter.setPen(colour(pen := tone))
                # A number that is cut short would read as another number.
                fitted = letters.fitted(text, room)
                text = "…" if column.number and (fitted != text or is_cut) else fitted
                letters.draw(
                    painter, (left, top, room, height), text, RIGHT if column.number else LEFT
                )


def selected_spans(view: QTableView) -> list[range]:
    """The runs of selected rows, from the top."""
    chosen = view.selectionModel().selection()
    ends = sorted((chosen.at(n).top(), chosen.at(n).bottom()) for n in range(chosen.count()))
    return [range(top, bottom + 1) for top, bottom in ends]


def _in_sight(view: QTableView, model: TableModel[Any]) -> Iterator[tuple[int, int, int, bool]]:
    """Each column that can be seen: the left edge and the width of its room for text, and whether
    the view's right edge cuts it. A number pushed in from there would have no heading over it, and
    would read as the end of its neighbour."""
    digit = view.fontMetrics().horizontalAdvance("0")
    for place, column in enumerate(model.columns):
        left = view.columnViewportPosition(place)
        end = left + view.columnWidth(place)
        left, right = max(left, 0), min(end, view.viewport().width())
        is_cut, room = end - right > _MARGIN, right - left - 2 * _MARGIN
        if room > (3 * digit if is_cut and column.number else 0):
            yield place, left + _MARGIN, room, is_cut
