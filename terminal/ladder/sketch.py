"""A ladder's picture as plain values, row by row, so that two can be compared before painting."""

from collections import defaultdict
from typing import NamedTuple, TypeAlias

from PySide6.QtCore import Qt
from PySide6.QtGui import QPainter, QPen

from terminal.look.theme import colour
from terminal.widgets.lettering import LEFT, RIGHT, Lettering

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

    def write(self, painter: QPainter, box: Box, text: str, align: float) -> None:
        left, top, width, height = box
        painter.setPen(colour(self.tone, self.alpha))
        painter.setFont(self.letters.font)
        self.letters.draw(painter, (left + 4, top, width - 8, height), text, align)


class Caption(NamedTuple):
    box: Box
    text: str
    align: float
    ink: Ink

    def paint(self, painter: QPainter) -> None:
        self.ink.write(painter, self.box, self.text, self.align)


class FigureBar(NamedTuple):
    """A figure over its bar, with a remark on its left. It is one shape, as a ladder has many."""

    box: Box
    length: int
    grows_left: bool
    tone: str
    alpha: int
    figure: str
    ink: Ink
    remark: str = ""
    remark_ink: Ink | None = None

    def paint(self, painter: QPainter) -> None:
        left, top, width, height = self.box
        left += width - self.length if self.grows_left else 0
        painter.fillRect(left, top + 1, self.length, height - 3, colour(self.tone, self.alpha))
        self.ink.write(painter, self.box, self.figure, RIGHT)
        if self.remark_ink:
            self.remark_ink.write(painter, self.box, self.remark, LEFT)


class Sketch(defaultdict[int, list[Patch | Border | Caption | FigureBar]]):
    """What each row holds, from the back to the front."""

    def __init__(self) -> None:
        super().__init__(list)

    def rows_unlike(self, other: "Sketch") -> list[int]:
        return [row for row in self.keys() | other.keys() if self.get(row) != other.get(row)]
