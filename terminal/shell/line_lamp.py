"""Says beside the clock that the desk's line is slow or down."""

from PySide6.QtWidgets import QLabel, QSizePolicy

from terminal.client.seat import Seat
from terminal.look.words import tr


class LineLamp(QLabel):
    def __init__(self, seat: Seat) -> None:
        super().__init__()
        self._in_flight = seat.in_flight
        self.setProperty("role", "banner")
        # It takes the bar's height as it is, so that lighting it moves nothing.
        self.setSizePolicy(QSizePolicy.Policy.Fixed, QSizePolicy.Policy.Ignored)
        self.hide()
        seat.bridge.frame.connect(self._show)

    def _show(self) -> None:
        line = self._in_flight
        if is_lit := line.is_down or line.is_slow:
            text = tr("LINE DOWN") if line.is_down else tr("SLOW LINE")
            if count := len(line.commands):
                text = tr("{line}: {count:,} unanswered", line=text, count=count)
            self.setText(text)
        if is_lit == self.isHidden():
            self.setVisible(is_lit)
