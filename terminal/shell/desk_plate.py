"""The desk's name on its own colour, at the top of its window and around the title bar's icon."""

from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QIcon, QPainter, QPaintEvent, QPixmap
from PySide6.QtWidgets import QApplication, QLabel, QWidget

from terminal.client.seat import Seat
from terminal.look.theme import colour, desk_tone


class DeskPlate(QLabel):
    def __init__(self, seat: Seat, window: QWidget) -> None:
        super().__init__(window, textFormat=Qt.TextFormat.PlainText)
        self.seat, self._window = seat, window
        self.setProperty("role", "plate")
        seat.desk_changed.connect(self._show_desk)
        self._show_desk()

    @property
    def tone(self) -> str:
        return desk_tone(self.seat.rules.desks.index(self.seat.desk))

    def _show_desk(self) -> None:
        self.setText(self.seat.desk)
        self.adjustSize()
        self.update()
        icon = QPixmap(64, 64)
        icon.fill(colour(self.tone))
        with QPainter(icon) as painter:
            QApplication.windowIcon().paint(painter, icon.rect().adjusted(8, 8, -8, -8))
        self._window.setWindowIcon(QIcon(icon))

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.StyleChange:  # of the theme
            self._show_desk()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), colour(self.tone))
            painter.setPen(colour("on_colour"))
            painter.drawText(self.rect(), Qt.AlignmentFlag.AlignCenter, self.text())
