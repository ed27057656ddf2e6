"""A list of orders from a file or the clipboard: read, rehearsed, shown, and only then sent."""

from collections.abc import Callable
from pathlib import Path
from time import perf_counter
from typing import Final

from PySide6.QtCore import QObject, QTimer
from PySide6.QtWidgets import QApplication

from engine.files.order_file import order_rows
from engine.files.rehearsal import Verdict, copy_of, rehearse
from engine.files.tables import Sheet, read_sheets, text_sheet
from engine.messages.commands import Clock
from engine.messages.events import Event, Rejected
from terminal.look.words import tr
from terminal.panels.testing.preview import OrderPreview
from terminal.panels.workspace import Workspace
from terminal.widgets.work import Progress

_TURN_SECONDS: Final = 0.03  # of sending, between which the screen is drawn


def preview_file(window: Workspace, path: Path) -> None:
    preview(window, path.name, lambda progress: read_sheets(path, progress))


def preview_clipboard(window: Workspace) -> None:
    text, name = QApplication.clipboard().text(), tr("Clipboard")
    preview(window, name, lambda progress: [text_sheet(text, name, progress)])


def preview(window: Workspace, name: str, read: Callable[[Progress], list[Sheet]]) -> None:
    bridge, seat = window.bridge, window.seat
    if not bridge.live:
        bridge.blocked.emit()
        return
    defaults, copy = (
        {"by": seat.desk, "id": seat.new_id() + "-{line}"},
        copy_of(window.host.simulation),
    )

    def judge(progress: Progress) -> list[Verdict]:
        return rehearse(order_rows(read(progress), name, defaults, progress), copy, progress)

    def show(verdicts: list[Verdict]) -> None:
        dialog = OrderPreview(window, seat.settings, name, verdicts, seat.now)
        _Sender(window, dialog, verdicts)
        dialog.show()

    window.in_background(tr("Opening {name}…", name=name), judge, show)


class _Sender(QObject):
    """Holds the clock while the preview is open, so that what it shows stays true. When asked,
    sends the sound rows a few at a time, so that a long list can be stopped."""

    def __init__(self, window: Workspace, dialog: OrderPreview, verdicts: list[Verdict]) -> None:
        super().__init__(dialog)
        self.window, self.dialog, self.supervisor = window, dialog, window.seat.supervising
        self.orders = [(v.moment, v.row.order) for v in verdicts if v.moment and v.row.order]
        self.sent = self.rejected = 0
        self._was_paused, window.host.paused = window.host.paused, True
        self._timer = QTimer(self)
        self._timer.timeout.connect(self._take_turn)
        dialog.send_asked.connect(self._timer.start)
        dialog.finished.connect(self._finish)
        window.bridge.loaded.connect(dialog.reject)  # The preview was of another market.

    def _take_turn(self) -> None:
        until = perf_counter() + _TURN_SECONDS
        with self.window.host.together():
            self._send_next()
            while self.sent < len(self.orders) and perf_counter() < until:
                self._send_next()
        if self.sent < len(self.orders):
            self.dialog.show_progress(self.sent)
        else:
            self.dialog.accept()

    def _send_next(self) -> None:
        moment, order = self.orders[self.sent]
        self.sent += 1
        if moment > self.window.seat.now:
            self.supervisor.send(Clock(moment))
        self.supervisor.send(order, self._count)

    def _count(self, events: list[Event]) -> None:
        self.rejected += any(isinstance(e, Rejected) and e.command == "order" for e in events)

    def _finish(self) -> None:
        self._timer.stop()
        self.window.host.paused = self._was_paused
        if self.sent:
            text = tr(
                "Orders sent: {sent:,} of {count:,}. Rejected by the exchange: {rejected:,}.",
                sent=self.sent,
                count=len(self.orders),
                rejected=self.rejected,
            )
            complete = self.sent == len(self.orders) and not self.rejected
            self.window.notify(text, "good" if complete else "warning")
