"""Draws a table's rows. Qt's own delegate calls into Python for each role of every cell."""

from collections.abc import Iterator
from typing import Any, Final

from PySide6.QtCore import QRect
from PySide6.QtGui import QPainter, QRegion
from PySide6.QtWidgets import QTableView

from terminal.look.theme import colour
from terminal.widgets.lettering import LEFT, RIGHT, lettering
from terminal.widgets.table_model import TableModel

_MARGIN: Final = 3


def rows_in_sight(view: QTableView, model: TableModel[Any]) -> dict[int, QRect]:
    size, height = view.viewport().size(), view.verticalHeader().defaultSectionSize()
    first = max(0, view.rowAt(0))
    tops = range(view.rowViewportPosition(first), size.height(), height)
    numbered = zip(range(first, model.rowCount()), tops, strict=False)
    return {number: QRect(0, top, size.width(), height) for number, top in numbered}


def draw_rows(painter: QPainter, view: QTableView, model: TableModel[Any], region: QRegion) -> None:
    letters, spans, edges = lettering(view.font()), selected_spans(view), [*_in_sight(view, model)]
    painter.setFont(letters.font)
    pen = ""
    for number, strip in rows_in_sight(view, model).items():
        if not region.intersects(strip):
            continue
        cells, top, height = model.cells(number), strip.top(), strip.height()
        if any(number in span for span in spans):
            painter.fillRect(strip, colour("selection"))
        elif number % 2:
            painter.fillRect(strip, colour("stripe"))
        for place, left, room, is_cut in edges:
            column, (text, tone) = model.columns[place], cells[place]
            if text:
                if tone != pen:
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
    digit, width = view.fontMetrics().horizontalAdvance("0"), view.viewport().width()
    for place, column in enumerate(model.columns):
        left = view.columnViewportPosition(place)
        end = left + view.columnWidth(place)
        left, right = max(left, 0), min(end, width)
        is_cut, room = end - right > _MARGIN, right - left - 2 * _MARGIN
        if room > (3 * digit if is_cut and column.number else 0):
            yield place, left + _MARGIN, room, is_cut
