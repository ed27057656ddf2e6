"""A price against the range that a rule allows, drawn to scale."""

from contextlib import suppress
from typing import Final

from PySide6.QtCore import QPointF, QRectF, QSize, Qt
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from engine.basics.terms import Figures
from engine.basics.text import parse_number
from terminal.look.theme import colour

_FARTHEST: Final = 0.6  # of the range's width: a price further out is drawn at that distance


class Ruler(QWidget):
    """Shows itself for any reason whose figures include `low` and `high`."""

    def __init__(self) -> None:
        super().__init__()
        self.marks: dict[str, tuple[float, str]] = {}
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.hide()  # On a seat in a class, the first figures come after the first paint.

    def sizeHint(self) -> QSize:
        return QSize(100, round(4.6 * self.font().pixelSize()))

    def show_figures(self, figures: Figures) -> None:
        marks = {}
        for name in figures.keys() & {"low", "high", "price", "reference", "centre"}:
            with suppress(ValueError):
                marks[name] = float(parse_number(figures[name])), figures[name]
        if marks != self.marks:
            self.marks = marks
            self.update()
        self.setVisible({"low", "high"} <= marks.keys() and marks["low"][0] < marks["high"][0])

    def paintEvent(self, event: QPaintEvent) -> None:
        low, high = self.marks["low"][0], self.marks["high"][0]
        reach = _FARTHEST * (high - low)
        places = {
            name: min(max(at, low - reach), high + reach) for name, (at, _) in self.marks.items()
        }
        first, last = min(places.values()), max(places.values())
        line, middle = self.fontMetrics().height(), self.height() / 2
        margin = self.fontMetrics().horizontalAdvance(self.marks["high"][1]) / 2 + 6
        x = {
            name: margin + (self.width() - 2 * margin) * (at - first) / (last - first)
            for name, at in places.items()
        }
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.fillRect(QRectF(0, middle - 0.5, self.width(), 1), colour("line"))
            painter.fillRect(
                QRectF(x["low"], middle - 4, x["high"] - x["low"], 8), colour("accent", 70)
            )
            for name, (_, text) in self.marks.items():
                tone = (
                    "warning" if name == "price" else "accent" if name in ("low", "high") else "dim"
                )
                top = middle - 8 - line if name == "price" else middle + 8
                painter.setPen(colour(tone))
                painter.drawText(
                    QRectF(x[name] - 100, top, 200, line), Qt.AlignmentFlag.AlignCenter, text
                )
                if name == "price":
                    painter.setBrush(colour(tone))
                    painter.drawEllipse(QPointF(x[name], middle), 4, 4)
                else:
                    painter.fillRect(QRectF(x[name] - 1, middle - 6, 2, 12), colour(tone))
