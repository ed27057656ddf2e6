"""The class's messages: the log, and a line to write on."""

from typing import Final

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QTextCursor
from PySide6.QtWidgets import QFrame, QLineEdit, QWidget

from engine.classroom import wire
from engine.classroom.budget import LETTERS_A_SECOND, LETTERS_AT_ONCE, Allowance
from engine.classroom.remote import ClassClient
from engine.host import SUPERVISOR
from terminal.look.words import tr
from terminal.panels.classroom.sheets import AnyClass, addressees, short, writer
from terminal.panels.training.prose import Prose, paragraph, toned
from terminal.widgets.basics import button, column, label, one_line, row, set_text
from terminal.widgets.inputs import Choice

_EVERYONE: Final = "*"
_SHOWN: Final = 100  # The workbook has them all.


class MessagePage(QWidget):
    def __init__(self, taught: AnyClass, desk: str) -> None:
        super().__init__()
        self._class, self._desk = taught, desk
        self._pace = Allowance(0.9 * LETTERS_A_SECOND, LETTERS_AT_ONCE / 2)
        self.log, self.problem = Prose(self._write), one_line()
        self.to, self.text = Choice([], self._name), QLineEdit(maxLength=wire.LONGEST_TEXT)
        self.to.setMinimumContentsLength(20)
        self.text.returnPressed.connect(self.send)
        line = row(label(tr("To"), "dim"), self.to, self.text, button(tr("Send"), self.send))
        line.setStretch(2, 1)
        note = label(
            tr("The instructor sees every message, and the class's record keeps it."), "dim"
        )
        self.setLayout(column(self.log, line, row(note, self.problem), margin=8))
        self.setFocusProxy(self.text)
        self.refresh()

    def _name(self, desk: str) -> str:
        if desk in (SUPERVISOR, _EVERYONE):
            return tr("Everyone") if desk else tr("Instructor")
        return f"{desk} {short(self._class.people.get(desk, ''))}"

    def refresh(self) -> None:
        others = [desk for desk in self._class.people if desk != self._desk]
        self.to.set_values([SUPERVISOR if self._desk else _EVERYONE, *others])
        if self.log.refresh():
            self.log.moveCursor(QTextCursor.MoveOperation.End)

    def _write(self) -> str:
        return "".join(
            paragraph(
                toned(f"{sent.time:%H:%M:%S} {writer(sent)} → {addressees(sent)}:", "dim"),
                toned(
                    sent.text,
                    "accent" if sent.by == self._desk else "text" if sent.by else "warning",
                ),
            )
            for sent in list(self._class.messages.values())[-_SHOWN:]
        )

    def send(self) -> None:
        """What cannot be sent stays where it was typed."""
        taught, text = self._class, self.text.text().strip()
        to = tuple(taught.people) if self.to.value() == _EVERYONE else (self.to.value(),)
        if isinstance(taught, ClassClient) and not taught.connected:
            set_text(self.problem, tr("Not sent: this seat is not connected to the class."), "bad")
        elif self._desk and not self._pace.take():
            set_text(self.problem, tr("Wait a moment, and send it again."), "warning")
        elif text and to:
            taught.instruct(wire.Write(to=to, text=text))
            self.text.clear()
            self.problem.clear()


class Letter(QFrame):
    """The instructor's latest message. It lies over the window, so that nothing moves."""

    def __init__(self, window: QWidget, under: QWidget) -> None:
        super().__init__(window)
        self._under = under
        self.text = label(role="banner", wrap=True)
        self.answer, dismiss = button(tr("Write back"), self.hide), button(tr("Dismiss"), self.hide)
        for control in (self.answer, dismiss):
            control.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        line = row(self.text, self.answer, dismiss, margin=4)
        line.setStretch(0, 1)
        self.setLayout(line)
        self.setProperty("role", "strip")
        self.hide()
        under.installEventFilter(self)

    def present(self, text: str) -> None:
        self.text.setText(tr("Instructor: {text}", text=text))
        self._place()
        self.show()
        self.raise_()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() in (QEvent.Type.Resize, QEvent.Type.Move):
            self._place()
        return False

    def _place(self) -> None:
        """From the strip's top, which it covers."""
        window = self.window()
        top, width = self._under.mapTo(window, self._under.rect().topLeft()).y(), window.width()
        self.setGeometry(0, top, width, self.heightForWidth(width))
