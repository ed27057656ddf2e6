"""Says that the desk's line is slow or down."""

from PySide6.QtWidgets import QLabel, QWidget

from terminal.client.seat import Seat
from terminal.look.words import tr


class LineLamp(QLabel):
    """It lies over the right end of its parent, so that lighting it moves nothing."""

    def __init__(self, seat: Seat, over: QWidget) -> None:
        super().__init__(over)
        self._over = over
        self._in_flight = seat.in_flight
        self.setProperty("role", "banner")
        self.hide()
        seat.bridge.frame.connect(self._show)

    def _show(self) -> None:
        line = self._in_flight
        if is_lit := line.is_down or line.is_slow:
            text = tr("LINE DOWN") if line.is_down else tr("SLOW LINE")
            if count := len(line.commands):
                text = tr("{line}: {count:,} unanswered", line=text, count=count)
            self.setText(text)
            width = self.sizeHint().width()
            self.setGeometry(self._over.width() - width, 0, width, self._over.height())
        if is_lit == self.isHidden():
            self.setVisible(is_lit)
