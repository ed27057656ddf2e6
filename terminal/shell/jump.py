"""Moves the clock a long way without freezing the screen."""

from datetime import datetime, time, timedelta
from typing import Final

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QProgressDialog, QWidget

from engine.messages.commands import Clock
from terminal.client.seat import Seat
from terminal.look.words import tr

_HOP: Final = timedelta(days=4)


def jump(parent: QWidget, seat: Seat, to: datetime | time) -> None:
    """Every day on the way is settled, so a far date goes in hops that can be stopped."""
    start = seat.now
    if isinstance(to, time) or to - start <= 2 * _HOP or not seat.bridge.live or seat.desk_only:
        seat.send(Clock(to))
        return
    end = to
    progress = QProgressDialog(
        tr("Going to {day}…", day=end.date()), tr("Stop"), 0, (end - start).days + 1, parent
    )
    progress.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    progress.setWindowTitle("Kitahama")
    timer = QTimer(progress)

    def hop() -> None:
        if progress.wasCanceled() or seat.now >= end or not seat.bridge.live:
            timer.stop()
            progress.close()
        else:
            seat.send(Clock(min(end, seat.now + _HOP)))
            progress.setValue((seat.now - start).days)

    timer.timeout.connect(hop)
    timer.start(1)
    progress.show()
