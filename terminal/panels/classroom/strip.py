"""The strip across a window that says how it stands with the class."""

from functools import partial
from pathlib import Path
from typing import NamedTuple

from PySide6.QtCore import QSize, Qt, QTimer
from PySide6.QtWidgets import QDialog, QFrame
from shiboken6 import isValid

from engine.classroom.remote import ClassClient
from engine.classroom.wire import CancelOnDrop
from engine.host import SUPERVISOR
from terminal.look.words import say, say_fault, tr
from terminal.panels.classroom.board import BoardWindow
from terminal.panels.classroom.export import export_own
from terminal.panels.classroom.hosting import ClassHosting
from terminal.panels.classroom.joining import Joining
from terminal.panels.classroom.messages import Letter, MessagePage
from terminal.panels.classroom.sheets import AnyClass, short, writer
from terminal.widgets.basics import (
    button,
    check_box,
    keep_room,
    label,
    one_line,
    restyle,
    row,
    set_text,
)
from terminal.widgets.dialogs import choose_file, confirm, show_tool
from terminal.workspace import Application, Workspace


class ReadMessages:
    """How far the user is with the class's messages, whichever window shows them."""

    def __init__(self) -> None:
        self.of: AnyClass | None = None
        self.announced = self.read = 0


class Membership(NamedTuple):
    """The terminal's two ways of being in a class."""

    hosting: ClassHosting
    joining: Joining
    reading: ReadMessages


def add_strips(terminal: Application, membership: Membership) -> None:
    """To the windows that are open, and to those to come."""
    terminal.additions.append(add := partial(ClassStrip, membership=membership))
    terminal.settings.hint = False  # Whoever is in a class has found their way in.
    for window in terminal.windows:
        window.hint.hide()
        add(window)


def strip_of(window: Workspace) -> "ClassStrip":
    strip = window.findChild(ClassStrip)
    assert strip
    return strip


class ClassStrip(QFrame):
    def __init__(self, window: Workspace, membership: Membership) -> None:
        super().__init__()
        self._window = window
        self.hosting, self.joining, self._reading = membership
        self.board: BoardWindow | None = None
        self._talk: tuple[QDialog, MessagePage] | None = None
        self.alarm, self.text = label(tr("NOT CONNECTED"), role="banner"), one_line()
        self.cancelling = check_box(tr("Cancel my orders if I am disconnected"))
        self.cancelling.clicked.connect(self._set_cancelling)
        self.back = button(tr("Back to the class"), self.joining.come_back)
        self.again = button(tr("Back to the lesson"), self.joining.begin_lesson)
        self.to_board = button(tr("Class board"), self.show_board, tip="Ctrl+Shift+K")
        self.mail = button("", self.show_messages, tip="Ctrl+Shift+J")
        keep_room(self.mail, tr("Class messages") + " (99)")
        self.leave = button("", self._ask_to_leave)
        controls = self.back, self.again, self.cancelling, self.to_board, self.mail, self.leave
        for control in controls:
            control.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        line = row(self.alarm, self.text, *controls)
        line.setStretch(1, 1)
        line.setContentsMargins(8, 1, 4, 1)
        self.setLayout(line)
        self.setProperty("role", "strip")
        self._bar = window.add_bar("class", self)
        self.letter = Letter(window, self)
        self.letter.answer.clicked.connect(self.show_messages)
        self._actions = (
            window.offer("class_board", self.show_board),
            window.offer("class_messages", self.show_messages),
            window.offer("class_record", self._ask_record),
            window.offer("leave_class", self._ask_to_leave),
        )
        self.hosting.changed.connect(self.refresh)
        self.joining.changed.connect(self.refresh)
        self._timer = QTimer(self, interval=500)
        self._timer.timeout.connect(self.refresh)
        self._timer.start()
        self.refresh()

    @property
    def _taught(self) -> AnyClass | None:
        client = self.joining.client
        is_instructor = client and client.state.desk == SUPERVISOR
        return self.hosting.classroom or (client if is_instructor else None)

    def show_board(self) -> BoardWindow | None:
        if taught := self._taught:
            self.board = self.board or BoardWindow(self._window, taught, self.hosting)
            self.board.open(self.board.seats if taught.board.knocks else None)
        return self.board

    def show_messages(self) -> MessagePage | None:
        if board := self.show_board():
            board.open(board.messages)
            return board.messages
        if not (client := self.joining.client):
            return None
        if not (self._talk and isValid(self._talk[0])):
            page, size = MessagePage(client, client.state.desk), QSize(48, 24)
            size *= self.font().pixelSize()
            self._talk = show_tool(self._window, tr("Class messages"), page, size), page
        self._talk[0].activateWindow()
        self._talk[1].setFocus()
        return self._talk[1]

    def refresh(self) -> None:
        classroom, client, taught = self.hosting.classroom, self.joining.client, self._taught
        is_trainee, is_aside = bool(client and not taught), self.joining.is_aside
        lesson = client.state.lesson if client else None
        to_board, messages, record, leave = self._actions
        leave.setText(tr("Close the class") if classroom else tr("Leave the class"))
        self.leave.setText(leave.text())
        for shown in (self._bar, messages, leave):
            shown.setVisible(bool(classroom or client))
        self.to_board.setVisible(bool(taught))
        to_board.setVisible(bool(taught))
        record.setVisible(is_trainee)
        self.alarm.setVisible(bool(client and client.lost))
        self.back.setVisible(is_aside and not (lesson and lesson.form == "demo"))
        self.again.setVisible(bool(lesson) and not self.joining.is_at_lesson)
        if client and (client.lost or client.state.is_failing):  # It would cover the warning.
            self.letter.hide()
        self.cancelling.setVisible(is_trainee and not is_aside)
        if self.board and self.board.taught is not taught:
            self.board.deleteLater()
            self.board = None
        joined = classroom or client
        is_elsewhere = is_aside or self.hosting.trainer.showing  # whose desks are nobody's
        people = joined.people if joined and not is_elsewhere else {}
        self._window.seat.people = {desk: short(names) for desk, names in people.items()}
        if classroom:
            place = tr("Hosting a class at {address}.", address=self.hosting.addresses[0])
            set_text(self.text, f"{place}  {self._attendance(classroom)}", _tone(classroom))
            self._announce(classroom, SUPERVISOR)
        elif client:
            self.cancelling.setChecked(client.state.cancel_on_drop)
            self.cancelling.setEnabled(client.connected)
            set_text(self.text, *self._standing(client))
            self._announce(client, client.state.desk)

    def _announce(self, joined: AnyClass, desk: str) -> None:
        """Only the instructor's words cover anything, so that no seat can get in another's way."""
        reading = self._reading
        incoming = [sent for sent in joined.messages.values() if desk in sent.to]
        if reading.of is not joined:
            reading.of, reading.announced, reading.read = joined, len(incoming), 0
        page = self.board.messages if self.board else None
        if self._talk and isValid(self._talk[0]):
            (page := self._talk[1]).refresh()
        if page and page.isVisible():
            reading.read = len(incoming)
        unread = min(len(incoming) - reading.read, 99)
        self.mail.setText(tr("Class messages") + f" ({unread})" * bool(unread))
        restyle(self.mail, "tone", "accent" if unread else "")
        if self._window.terminal.windows[:1] != [self._window]:
            return
        new, reading.announced = incoming[reading.announced :], len(incoming)
        if told := [sent for sent in new if sent.by == SUPERVISOR]:
            self.letter.present(told[-1].text)
        elif new and not self._window.notice.text():
            self._window.notify(f"{writer(new[-1])}: {new[-1].text}")

    def _standing(self, client: ClassClient) -> tuple[str, str]:
        """With its tone."""
        state = client.state
        if lost := client.lost:
            cause = say_fault(lost) if lost.farewell else ""
            trying = tr("Prices are old, and nothing can be sent. Trying again…")
            return cause if lost.final else f"{cause}  {trying}".strip(), "warning"
        if self.joining.is_aside and state.lesson and state.lesson.form == "demo":
            return tr("The instructor is showing a demo. Your desk waits."), ""
        if self.joining.is_aside:
            return tr(
                "This lesson has a market of its own, and {desk} waits for you. The instructor "
                "sees your progress.",
                desk=state.desk,
            ), ""
        if state.stopped:
            return say(state.stopped), "warning"
        if self._taught:
            place = tr("Instructor of the class at {address}.", address=client.address)
            return f"{place}  {self._attendance(client)}", _tone(client)
        text = tr(
            "In class as {name}, at the desk {desk}.", name=state.name or "-", desk=state.desk
        )
        if (team := client.people.get(state.desk, state.name)) != state.name:
            text += "  " + tr("The team: {names}.", names=team)
        if state.fix_password:
            text += "  " + tr("Your FIX password: {password}", password=state.fix_password)
        return text, ""

    def _set_cancelling(self, on: bool) -> None:
        if client := self.joining.client:
            client.link.post(CancelOnDrop(on=on))

    def _ask_record(self) -> None:
        def write(path: Path) -> None:
            if client := self.joining.client:
                export_own(path, client)
                self._window.notify(tr("Exported to {file}.", file=path), "good")

        choose_file(self._window, tr("My record"), ["Excel (*.xlsx)"], write, "my-class.xlsx")

    def _ask_to_leave(self) -> None:
        heading = self.leave.text()
        if self.hosting.classroom:
            text = tr("Every seat is disconnected. The market and its orders stay.")
            confirm(self._window, heading, text, self.hosting.close)
        else:
            text = tr(
                "Your desk stays as it is. Join from this computer, under the same name, to come "
                "back to it. The Training menu saves your record of the class until you leave."
            )
            confirm(self._window, heading, text, self.joining.leave)

    def _attendance(self, taught: AnyClass) -> str:
        board, seat = taught.board, self._window.seat
        here = sum(row.connected for row in board.seats)
        parts = [tr("Seats connected: {here} of {all}.", here=here, all=len(board.seats))]
        if board.knocks:
            parts.append(tr("Asking to join: {count}.", count=len(board.knocks)))
        if board.stopped:
            parts.append(tr("Trading is stopped."))
        if name := seat.people.get(seat.desk):
            parts.append(tr("This is the desk of {name}.", name=name))
        return "  ".join(parts)


def _tone(taught: AnyClass) -> str:
    return "warning" if taught.board.knocks or taught.board.stopped else ""
