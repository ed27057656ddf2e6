"""A ladder's picture as plain values, row by row, so that two can be compared before painting."""

from collections import defaultdict
from typing import NamedTuple, TypeAlias

from PySide6.QtCore import Qt
from PySide6.QtGui import QPainter, QPen

from terminal.look.theme import colour
from terminal.widgets.lettering import Lettering

Box: TypeAlias = tuple[int, int, int, int]  # left, top, width and height


class Patch(NamedTuple):
    box: Box
    tone: str
    alpha: int = 255

    def paint(self, painter: QPainter) -> None:
        painter.fillRect(*self.box, colour(self.tone, self.alpha))


class Border(NamedTuple):
    box: Box
    tone: str
    alpha: int = 255
    dashed: bool = False
    radius: int = 0

    def paint(self, painter: QPainter) -> None:
        left, top, width, height = self.box
        style = Qt.PenStyle.DashLine if self.dashed else Qt.PenStyle.SolidLine
        painter.setPen(QPen(colour(self.tone, self.alpha), 1, style))
        painter.drawRoundedRect(left, top, width - 1, height - 1, self.radius, self.radius)


class Ink(NamedTuple):
    letters: Lettering
    tone: str
    alpha: int = 255


class Caption(NamedTuple):
    box: Box
    text: str
    align: float
    ink: Ink

    def paint(self, painter: QPainter) -> None:
        letters, tone, alpha = self.ink
        painter.setPen(colour(tone, alpha))
        painter.setFont(letters.font)
        letters.draw(painter, self.box, self.text, self.align)


class Sketch(defaultdict[int, list[Patch | Border | Caption]]):
    """What each row holds, from the back to the front."""

    def __init__(self) -> None:
        super().__init__(list)

    def rows_unlike(self, other: "Sketch") -> list[int]:
        return [row for row in self.keys() | other.keys() if self.get(row) != other.get(row)]
