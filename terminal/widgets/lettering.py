"""Short texts drawn many times a second. Each is laid out once, which is the costly part."""

from functools import lru_cache
from typing import Final

from PySide6.QtCore import Qt
from PySide6.QtGui import QFont, QFontMetrics, QPainter, QStaticText, QTransform

LEFT: Final = 0.0  # the share of the spare room that lies before the text
CENTRE: Final = 0.5
RIGHT: Final = 1.0


class Lettering:
    """One font, and the texts that were last laid out in it."""

    def __init__(self, font: QFont) -> None:
        self.font, self._metrics = QFont(font), QFontMetrics(font)
        self._height = self._metrics.height()
        self._laid_out = lru_cache(4096)(self._lay_out)

    def draw(
        self, painter: QPainter, box: tuple[int, int, int, int], text: str, align: float
    ) -> None:
        """The painter must have this font. The box is left, top, width and height."""
        left, top, width, height = box
        laid_out, needed = self._laid_out(text)
        painter.drawStaticText(
            left + int((width - needed) * align), top + (height - self._height) // 2, laid_out
        )

    def width(self, text: str) -> int:
        return self._laid_out(text)[1]

    def fitted(self, text: str, width: int) -> str:
        if self._laid_out(text)[1] <= width:
            return text
        return self._metrics.elidedText(text, Qt.TextElideMode.ElideRight, width)

    def _lay_out(self, text: str) -> tuple[QStaticText, int]:
        line = " ".join(text.splitlines())
        laid_out = QStaticText(line)
        laid_out.setTextFormat(Qt.TextFormat.PlainText)  # A user's <b> is never markup.
        laid_out.prepare(QTransform(), self.font)
        return laid_out, self._metrics.horizontalAdvance(line)


_LETTERINGS: Final[dict[str, Lettering]] = {}


def lettering(font: QFont, scale: float = 1, bold: bool = False) -> Lettering:
    key = f"{font.key()} {font.families()} {scale} {bold}"
    if key not in _LETTERINGS:
        varied = QFont(font)
        varied.setPixelSize(round(font.pixelSize() * scale))
        varied.setBold(bold)
        _LETTERINGS[key] = Lettering(varied)
    return _LETTERINGS[key]
