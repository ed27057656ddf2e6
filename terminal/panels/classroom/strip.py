"""The strip across a window that says how it stands with the class."""

from functools import partial
from typing import NamedTuple

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QFrame, QWidget

from engine.classroom.remote import Visit
from engine.classroom.server import Classroom
from engine.classroom.wire import CancelOnDrop
from engine.host import SUPERVISOR
from terminal.look.words import say_fault, tr
from terminal.panels.classroom.board import BoardWindow
from terminal.panels.classroom.hosting import Hosting
from terminal.panels.classroom.joining import Joining
from terminal.widgets.basics import button, check_box, column, label, one_line, row, set_text
from terminal.widgets.dialogs import confirm
from terminal.workspace import Application, Workspace


class Membership(NamedTuple):
    """The terminal's two ways of being in a class."""

    hosting: Hosting
    joining: Joining


def add_strips(terminal: Application, membership: Membership) -> None:
    """To the windows that are open, and to those to come."""
    terminal.additions.append(add := partial(ClassStrip, membership=membership))
    for window in terminal.windows:
        add(window)


def strip_of(window: Workspace) -> "ClassStrip":
    strip = window.findChild(ClassStrip)
    assert strip
    return strip


class ClassStrip(QFrame):
    def __init__(self, window: Workspace, membership: Membership) -> None:
        super().__init__()
        self._window = window
        self.hosting, self.joining = membership
        self.board: BoardWindow | None = None
        self.alarm, self.text = label(tr("NOT CONNECTED"), role="banner"), one_line()
        self.cancelling = check_box(tr("Cancel my orders if I am disconnected"))
        self.cancelling.clicked.connect(self._set_cancelling)
        self.back = button(tr("Back to the class"), self.joining.come_back)
        self.to_board = button(tr("Class board"), self.show_board, tip="Ctrl+Shift+K")
        self.leave = button("", self._ask_to_leave)
        controls = self.cancelling, self.back, self.to_board, self.leave
        for control in controls:
            control.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        line = row(self.alarm, self.text, *controls)
        line.setStretch(1, 1)
        self.message, self.letter = label(tone="warning", role="heading", wrap=True), QWidget()
        reading = row(self.message, button(tr("Dismiss"), self._dismiss))
        reading.setStretch(0, 1)
        self.letter.setLayout(reading)
        lines = column(line, self.letter, spacing=2)
        lines.setContentsMargins(8, 1, 4, 1)
        self.setLayout(lines)
        self.setProperty("role", "strip")
        self._bar = window.add_bar("class", self)
        self._actions = (
            window.add_action("training", tr("Class board"), self.show_board, "Ctrl+Shift+K"),
            window.add_action("training", "", self._ask_to_leave),
        )
        self.hosting.changed.connect(self.refresh)
        self.joining.changed.connect(self.refresh)
        self._timer = QTimer(self, interval=500)
        self._timer.timeout.connect(self.refresh)
        self._timer.start()
        self.refresh()

    @property
    def _taught(self) -> Classroom | Visit | None:
        visit = self.joining.visit
        is_instructor = visit and visit.sitting.desk == SUPERVISOR
        return self.hosting.classroom or (visit if is_instructor else None)

    def show_board(self) -> BoardWindow | None:
        if taught := self._taught:
            self.board = self.board or BoardWindow(self._window, taught, self.hosting)
            self.board.open()
        return self.board

    def refresh(self) -> None:
        classroom, visit, taught = self.hosting.classroom, self.joining.visit, self._taught
        is_trainee, leave = bool(visit and not taught), self._actions[1]
        leave.setText(tr("Close the class") if classroom else tr("Leave the class"))
        self.leave.setText(leave.text())
        for shown in (self._bar, leave):
            shown.setVisible(bool(classroom or visit))
        self.to_board.setVisible(bool(taught))
        self._actions[0].setVisible(bool(taught))
        self.alarm.setVisible(bool(visit and visit.lost))
        self.back.setVisible(self.joining.is_aside)
        self.cancelling.setVisible(is_trainee and not self.joining.is_aside)
        self.letter.setVisible(bool(visit and visit.sitting.told > self.joining.dismissed))
        if self.board and self.board.taught is not taught:
            self.board.deleteLater()
            self.board = None
        if classroom:
            place = tr("Hosting a class at {address}.", address=self.hosting.addresses[0])
            set_text(self.text, f"{place}  {_attendance(classroom)}")
        elif visit:
            self.cancelling.setChecked(visit.sitting.cancel_on_drop)
            self.cancelling.setEnabled(visit.connected)
            self.message.setText(tr("Instructor: {text}", text=visit.sitting.message))
            set_text(self.text, self._standing(visit))

    def _standing(self, visit: Visit) -> str:
        if (lost := visit.lost) and lost.final:
            return say_fault(lost)
        if lost:
            cause = say_fault(lost) if lost.is_told else ""
            return f"{tr('Prices are old, and nothing can be sent. Trying again…')}  {cause}"
        if self._taught:
            place = tr("Instructor of the class at {address}.", address=visit.address)
            return f"{place}  {_attendance(visit)}"
        if self.joining.is_aside:
            return tr("The instructor has set this lesson, and sees your progress.")
        name, desk = visit.sitting.name or "-", visit.sitting.desk
        return tr("In class as {name}, at the desk {desk}.", name=name, desk=desk)

    def _set_cancelling(self, on: bool) -> None:
        if visit := self.joining.visit:
            visit.link.post(CancelOnDrop(on=on))

    def _dismiss(self) -> None:
        if visit := self.joining.visit:
            self.joining.dismissed = visit.sitting.told
            self.refresh()

    def _ask_to_leave(self) -> None:
        heading, visit = self.leave.text(), self.joining.visit
        if self.hosting.classroom:
            text = tr("Every seat is disconnected. The market and its orders stay.")
            confirm(self._window, heading, text, self.hosting.close)
        elif visit and visit.lost and visit.lost.final:
            self.joining.leave()
        else:
            text = tr("Your desk stays as it is. Join under the same name to come back to it.")
            confirm(self._window, heading, text, self.joining.leave)


def _attendance(taught: Classroom | Visit) -> str:
    seats = taught.board.seats
    here = sum(seat.connected for seat in seats)
    return tr("Seats connected: {here} of {all}.", here=here, all=len(seats))
