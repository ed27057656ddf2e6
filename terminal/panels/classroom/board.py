"""The instructor's board: how to join, what holds for the whole class, and a page for each job."""

from datetime import datetime
from typing import Final

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QLabel, QLayout, QTabWidget, QWidget

from engine.classroom import wire
from engine.classroom.server import Classroom
from engine.host import SUPERVISOR
from engine.host.ports import is_loopback
from terminal.look.words import tr
from terminal.panels.classroom.debrief_page import DebriefPage
from terminal.panels.classroom.hosting import ClassHosting
from terminal.panels.classroom.lesson_page import LessonPage
from terminal.panels.classroom.messages import MessagePage
from terminal.panels.classroom.plan_page import PlanPage
from terminal.panels.classroom.seats_page import SeatsPage
from terminal.panels.classroom.sheets import AnyClass
from terminal.panels.classroom.stretch import moment_of
from terminal.widgets.basics import STRETCH, button, check_box, column, keep_room, label, row
from terminal.widgets.dialogs import ask_text, tell
from terminal.workspace import Workspace

_ADDRESSES_SHOWN: Final = 3


def _large(text: str, size: float) -> QLabel:
    made = label(text, "accent")
    made.setStyleSheet(f"font-size: {round(size)}px; font-weight: bold;")
    made.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    return made


class Poster(QWidget):
    """For the projector, so it shows nothing that a trainee may not see."""

    def __init__(self, parent: QWidget, addresses: list[str], code: str) -> None:
        super().__init__(parent, Qt.WindowType.Window)
        size = self.screen().availableGeometry().width() / 16
        lines = [
            label(tr("Choose Training > Join a class, and type:"), role="heading"),
            *(_large(address, size) for address in addresses),
            _large(code, size * 1.8),
        ]
        for line in lines:
            line.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.setLayout(column(STRETCH, *lines, STRETCH, margin=round(size / 2)))
        self.setWindowTitle(tr("Join a class"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.show()


class BoardWindow(QWidget):
    def __init__(self, window: Workspace, taught: AnyClass, hosting: ClassHosting) -> None:
        super().__init__(window, Qt.WindowType.Window)
        self._window, self.taught, self._seat = window, taught, window.seat
        self.seats = SeatsPage(taught, window.seat, self._look_at)
        self.lessons = LessonPage(taught, hosting)
        self.debrief = DebriefPage(taught, self._replay)
        self.messages = MessagePage(taught, SUPERVISOR)
        self.plan = PlanPage(self.lessons.set_file)
        self.pages = QTabWidget()
        self.pages.addTab(self.seats, tr("Seats"))
        self.pages.addTab(self.plan, tr("Plan"))
        self.pages.addTab(self.lessons, tr("Lessons"))
        self.pages.addTab(self.debrief, tr("Debrief"))
        self.pages.addTab(self.messages, tr("Messages"))
        self.pages.currentChanged.connect(self._turned)
        self.pause = button("", self._toggle_pause, "accent")
        keep_room(self.pause, tr("Start the clock"), tr("Pause all"))
        self.stopping = check_box(tr("Pausing stops trading too"), checked=True)
        self.live = button(tr("Back to live"), lambda: taught.instruct(wire.RewindClass(to=None)))
        self.rewind = button(tr("Rewind the class…"), self._ask_moment)
        self.locked = check_box(tr("No new seats"))
        self.locked.clicked.connect(lambda on: taught.instruct(wire.LockClass(on=on)))
        staging = button(tr("Stage an event"), lambda: window.console.open(0))
        for_all = row(
            self.pause, self.stopping, staging, self.rewind, self.live, self.locked, STRETCH
        )
        # A space that is typed after a click on one of these must not press it again.
        for control in (self.pause, self.stopping, self.locked, self.live):
            control.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setLayout(
            column(self._heading(hosting), for_all, self.lessons.running, self.pages, margin=8)
        )
        self.setWindowTitle(tr("Class board"))
        unit, free = self.font().pixelSize(), self.screen().availableGeometry()
        self.resize(min(98 * unit, free.width() - 20), min(54 * unit, free.height() - 40))
        self._timer = QTimer(self, interval=250)
        self._timer.timeout.connect(lambda: self.refresh() if self.isVisible() else None)
        self._timer.start()

    def _heading(self, hosting: ClassHosting) -> QLayout:
        if not isinstance(classroom := self.taught, Classroom):
            return row()
        size, code = 2.2 * self._window.font().pixelSize(), classroom.code
        addresses = [str(address) for address in hosting.addresses[:_ADDRESSES_SHOWN]]
        secret = tr("Another instructor joins with {code}.", code=classroom.supervisor_code)
        alone = label(tr("Only terminals on this computer can join."), "warning", wrap=True)
        return row(
            *(label(tr("Address"), "dim"), _large("\n".join(addresses), size)),
            *(label("    " + tr("Class code"), "dim"), _large(code, size), label("    ")),
            button(tr("Show on the projector"), lambda: Poster(self._window, addresses, code)),
            button(tr("Supervisor's code"), lambda: tell(self, tr("Supervisor's code"), secret)),
            *[alone] * is_loopback(hosting.listen),
            STRETCH,
        )

    def open(self, page: QWidget | None = None) -> None:
        self.pages.setCurrentWidget(page or self.pages.currentWidget())
        self._turned()
        self.show()
        self.raise_()
        self.activateWindow()

    def _turned(self) -> None:
        if self.pages.currentWidget() is self.lessons:
            self.lessons.read_files()
        elif self.pages.currentWidget() is self.messages:
            QTimer.singleShot(0, self.messages, self.messages.setFocus)  # after the tab's click
        self.refresh()

    def refresh(self) -> None:
        status, board = self._seat.bridge.status, self.taught.board
        pages = self.seats, self.plan, self.lessons, self.debrief, self.messages
        pages[self.pages.currentIndex()].refresh()
        self.lessons.refresh_running()
        self.pause.setText(tr("Start the clock") if status.paused else tr("Pause all"))
        self.rewind.setEnabled(board.recorded)
        self.live.setEnabled(not status.live)
        self.locked.setChecked(board.locked)

    def _look_at(self, seat: wire.SeatRow) -> None:
        """What a seat does in a market of its own, the host knows only by its findings."""
        if (lesson := self.taught.board.lesson) and lesson.takes_aside(seat.seat):
            self.open(self.debrief)
            self.debrief.show_latest(lesson.number, seat.seat)
        else:
            self._look(seat.desk)

    def _look(self, desk: str) -> None:
        """The instructor's window goes to that desk."""
        if desk in self._seat.rules.desks:
            self._seat.sit_at(desk)
            self.hide()

    def _replay(self, desk: str, moment: datetime) -> None:
        self.taught.instruct(wire.RewindClass(to=moment))
        self._look(desk)

    def _toggle_pause(self) -> None:
        if self._seat.bridge.status.paused:
            self.taught.instruct(wire.StopTrading(on=False))
        elif self.stopping.isChecked():
            self.taught.instruct(wire.StopTrading(on=True))
        else:
            self.taught.instruct(wire.SetClock(paused=True))

    def _ask_moment(self) -> None:
        def rewind(text: str) -> None:
            moment = moment_of(text, self._seat.now, self._seat.bridge.live)
            self.taught.instruct(wire.RewindClass(to=moment))

        prompt = tr(
            "A time such as 08:44:50, or a date and time. Every seat then sees its own desk as "
            "it was, and follows as you play on. The live market waits."
        )
        ask_text(self, tr("Rewind the class"), prompt, rewind, f"{self._seat.now:%H:%M:%S}")
