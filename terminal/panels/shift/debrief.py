"""A finished shift over the whole window: its verdict, its timeline, and every request."""

from collections.abc import Callable
from datetime import datetime, timedelta
from typing import cast

from PySide6.QtCore import QEvent, QObject, Qt, QUrl, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QApplication, QMainWindow, QPushButton, QWidget

from engine.training.results.results import Result
from engine.training.shifts.picture import ShiftPicture
from terminal.look.words import tr
from terminal.panels.shift.pages import requests_page, verdict_page
from terminal.panels.shift.timeline import ShiftTimeline
from terminal.panels.training.prose import Prose, worded
from terminal.widgets.basics import button, column, one_line, row


def moment_of(link: QUrl) -> tuple[datetime, str]:
    """The time that a link of a debrief's page names, and its contract."""
    moment, _, symbol = link.path().partition("/")
    return datetime.fromisoformat(moment), symbol


class Debrief(QWidget):
    """It lies over the panels, and gives way to them for a replay."""

    replay_asked = Signal(object, str)  # a moment, and the contract that it is about

    def __init__(
        self,
        window: QMainWindow,
        picture: ShiftPicture,
        result: Result,
        progress: str,
        steps: dict[str, Callable[[], object]],
    ) -> None:
        """`steps` are the ways on from here, by their buttons' words. A seat in a class has none,
        and no replay either, as the market is the instructor's."""
        super().__init__(window)
        self._window, self._replays = window, bool(steps)
        self.setAutoFillBackground(True)
        self.setAttribute(Qt.WidgetAttribute.WA_NoMousePropagation)
        begins = result.began or picture.ends - timedelta(minutes=picture.minutes)
        self.timeline = ShiftTimeline(result, begins, picture.ends)
        self.verdict = Prose(lambda: verdict_page(result, progress))
        self.requests = Prose(lambda: requests_page(result))
        self.timeline.chosen.connect(self._replay)
        for page in (self.verdict, self.requests):
            page.setOpenLinks(False)
            page.anchorClicked.connect(lambda link: self._replay(*moment_of(link)))
            page.document().setDocumentMargin(10)
            page.refresh()
        heading = one_line(tr("Debrief: {title}", title=worded(picture.title)))
        heading.setProperty("role", "heading")
        self.buttons: list[QPushButton] = [button(text, step) for text, step in steps.items()]
        top = row(heading, *self.buttons, button(tr("Back to the desk"), self.hide, tip="Esc"))
        top.setStretch(0, 1)
        key = tr("A bar is a request until it was dealt with, ▼ a finding, and ✕ a critical error.")
        how = tr("Click the timeline or a time to replay from there.") * self._replays
        pages = row(self.verdict, self.requests)
        pages.setStretch(0, 2)
        pages.setStretch(1, 3)
        self.setLayout(column(top, self.timeline, one_line(f"{key} {how}", "dim"), pages, margin=8))
        window.installEventFilter(self)
        cast(QApplication, QApplication.instance()).focusChanged.connect(self._give_way)

    def open(self) -> None:
        self._cover()
        self.show()
        self.raise_()
        self.requests.setFocus()  # A key that was meant for the chat presses no button.

    def _cover(self) -> None:
        """The menus and the status line stay."""
        above, below = self._window.menuBar().height(), self._window.statusBar().height()
        self.setGeometry(self._window.rect().adjusted(0, above, 0, -below))

    def _give_way(self, old: QWidget | None, new: QWidget | None) -> None:
        """To a panel that a key has called up, so that nothing is typed into a hidden ticket."""
        is_own = new and (self.isAncestorOf(new) or new is self._window.menuBar())
        if old and self.isAncestorOf(old) and new and new.window() is self._window and not is_own:
            self.hide()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Resize:
            self._cover()
        return False

    def event(self, event: QEvent) -> bool:
        """Esc is its own, whatever it does in the panels under it."""
        if isinstance(event, QKeyEvent) and event.key() == Qt.Key.Key_Escape:
            if event.type() == QEvent.Type.KeyPress:
                self.hide()
            event.accept()
            return True
        return super().event(event)

    def focusNextPrevChild(self, forward: bool) -> bool:
        """Tab never reaches a ticket that cannot be seen."""
        ring = [*self.findChildren(QPushButton), self.verdict, self.requests]
        place = next((n for n, widget in enumerate(ring) if widget.hasFocus()), 0)
        ring[(place + (1 if forward else -1)) % len(ring)].setFocus()
        return True

    def _replay(self, moment: datetime, symbol: str) -> None:
        if self._replays:
            self.hide()
            self.replay_asked.emit(moment, symbol)
