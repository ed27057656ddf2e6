"""The instructor's board: how to join, every seat, and what can be done to them."""

from collections.abc import Callable, Iterable
from datetime import time
from functools import cache
from pathlib import Path
from secrets import randbelow
from typing import Final

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QLabel, QWidget

from engine.basics.clock import DAY, at, in_jst
from engine.basics.text import parse_when
from engine.classroom import wire
from engine.classroom.remote import Visit
from engine.classroom.server import Classroom
from engine.classroom.wire import SeatRow
from engine.host.ports import is_loopback
from engine.messages.commands import SetLine
from terminal.common.forms import form_layout
from terminal.look.words import tr
from terminal.panels.classroom import lessons
from terminal.panels.classroom.hosting import Hosting
from terminal.panels.classroom.sheets import SEAT_COLUMNS, export
from terminal.widgets.basics import STRETCH, button, check_box, column, label, row, set_text
from terminal.widgets.dialogs import ask_text, choose_file, confirm
from terminal.widgets.inputs import Choice
from terminal.widgets.table import Table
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
    def __init__(self, window: Workspace, taught: Classroom | Visit, hosting: Hosting) -> None:
        super().__init__(window, Qt.WindowType.Window)
        self._hosting = hosting
        self._window, self.taught, self._seat = window, taught, window.seat
        empty = tr("No one has joined yet.")
        self.table = Table(SEAT_COLUMNS, lambda: taught.board.seats, empty, key=lambda s: s.seat)
        self.table.opened.connect(self.look)
        self.notice = label(wrap=True)
        self.pause = button("", self._toggle_pause)
        self.live = button(tr("Back to live"), lambda: taught.instruct(wire.Rewind(to=None)))
        self.rewind = button(tr("Rewind the class…"), self._ask_moment)
        self.locked = check_box(tr("No new seats"))
        self.locked.clicked.connect(lambda on: taught.instruct(wire.Lock(on=on)))
        self.lesson = Choice([], cache(lessons.title_of))
        self.lesson.setMinimumContentsLength(28)
        QTimer.singleShot(0, self, self._list_lessons)
        self.recall = button(tr("Call everyone back"), lambda: self._set_lesson(""))
        for_chosen = (
            button(tr("Look at the desk"), self.look),
            button(tr("Message…"), lambda: self._for_chosen(self._ask_message)),
            button(tr("Cut or restore the line"), lambda: self._for_chosen(self._toggle_lines)),
            button(tr("Remove…"), lambda: self._for_chosen(self._ask_to_remove)),
        )
        for_all = (
            self.pause,
            button(tr("Message…"), lambda: self._ask_message(taught.board.seats)),
            button(tr("Stage an event"), lambda: window.console.open(0)),
            *(self.rewind, self.live, self.locked),
        )
        teaching = (
            self.lesson,
            button(tr("Set for everyone"), lambda: self._set_lesson(self.lesson.value())),
            *(self.recall, button(tr("Export the results…"), self._ask_export)),
        )
        controls = form_layout(
            (tr("Selected seats"), _strip(for_chosen)),
            (tr("Whole class"), _strip(for_all)),
            (tr("Lesson"), _strip(teaching)),
        )
        parts = column(*self._heading(), self.table, controls, self.notice, margin=8)
        parts.setStretchFactor(self.table, 1)
        self.setLayout(parts)
        self.setWindowTitle(tr("Class board"))
        unit, free = self.font().pixelSize(), self.screen().availableGeometry()
        self.resize(min(90 * unit, free.width() - 20), min(48 * unit, free.height() - 40))
        self._timer = QTimer(self, interval=250)
        self._timer.timeout.connect(lambda: self.refresh() if self.isVisible() else None)
        self._timer.start()

    def _heading(self) -> list[QWidget]:
        if not isinstance(classroom := self.taught, Classroom):
            return []
        hosting, size = self._hosting, 2.4 * self._window.font().pixelSize()
        addresses = [str(address) for address in hosting.addresses[:_ADDRESSES_SHOWN]]
        code = classroom.code

        def show_secret() -> None:
            text = tr("Another instructor joins with {code}.", code=classroom.supervisor_code)
            set_text(self.notice, text)

        heading = _strip(
            [
                *(label(tr("Address"), "dim"), _large("\n".join(addresses), size)),
                *(label("    " + tr("Class code"), "dim"), _large(code, size), label("    ")),
                button(tr("Show on the projector"), lambda: Poster(self._window, addresses, code)),
                button(tr("Supervisor's code"), show_secret),
            ]
        )
        alone = tr("Only terminals on this computer can join.")
        return [heading, *[label(alone, "warning")] * is_loopback(hosting.listen)]

    def open(self) -> None:
        self.refresh()
        self.show()
        self.raise_()
        self.activateWindow()

    def refresh(self) -> None:
        status, board = self._seat.bridge.status, self.taught.board
        self.table.refresh()
        self.pause.setText(tr("Start the clock") if status.paused else tr("Pause all"))
        self.rewind.setEnabled(board.recorded)
        self.live.setEnabled(not status.live)
        self.locked.setChecked(board.locked)
        self.recall.setEnabled(bool(board.lesson))

    def look(self) -> None:
        """The instructor's window goes to that desk."""

        def sit(chosen: list[SeatRow]) -> None:
            if chosen[0].desk in self._seat.rules.desks:
                self._seat.sit_at(chosen[0].desk)
                self.hide()

        self._for_chosen(sit)

    def _for_chosen(self, act: Callable[[list[SeatRow]], object]) -> None:
        chosen = self.table.selection()
        set_text(self.notice, "" if chosen else tr("Select a row first."), "warning")
        if chosen:
            act(chosen)

    def _toggle_pause(self) -> None:
        self._seat.supervising.set_clock(paused=not self._seat.bridge.status.paused)

    def _toggle_lines(self, chosen: list[SeatRow]) -> None:
        down = not all(seat.line_down for seat in chosen)
        for desk in dict.fromkeys(seat.desk for seat in chosen):
            self._seat.send(SetLine(desk, down))

    def _ask_message(self, seats: list[SeatRow]) -> None:
        def tell(text: str) -> None:
            if not 0 < len(text := text.strip()) <= wire.LONGEST_TEXT:
                raise ValueError(tr("Write up to {most} characters.", most=wire.LONGEST_TEXT))
            self.taught.instruct(wire.Tell(seats=[seat.seat for seat in seats], text=text))

        ask_text(self, tr("Message"), tr("To {names}:", names=_names(seats)), tell)

    def _ask_to_remove(self, chosen: list[SeatRow]) -> None:
        def remove() -> None:
            for seat in chosen:
                self.taught.instruct(wire.Remove(seat=seat.seat))

        text = tr(
            "Remove {names}? The desk keeps its orders and positions. Anyone with the code can "
            "join again, unless you tick No new seats.",
            names=_names(chosen),
        )
        confirm(self, tr("Remove"), text, remove)

    def _ask_moment(self) -> None:
        def rewind(text: str) -> None:
            now, when = self._seat.now, parse_when(text)
            if isinstance(when, time):
                when = at(now.date(), when)
                when -= DAY * (self._seat.bridge.live and when > now)
            self.taught.instruct(wire.Rewind(to=in_jst(when)))

        prompt = tr(
            "A time such as 08:44:50, or a date and time. Every seat then sees its own desk as "
            "it was, and follows as you play on. The live market waits."
        )
        ask_text(self, tr("Rewind the class"), prompt, rewind, f"{self._seat.now:%H:%M:%S}")

    def _set_lesson(self, name: str) -> None:
        """The class's market waits, as no one is watching it."""

        def go() -> None:
            if name:
                self._seat.supervising.set_clock(paused=True)
            self.taught.instruct(wire.SetLesson(name=name, seed=randbelow(100_000)))

        board = self.taught.board
        at_work = [s for s in board.seats if s.connected and s.report and not s.report.is_final]
        if board.lesson and at_work:
            text = tr("Still at work, and with no result yet: {names}.", names=_names(at_work))
            confirm(self, tr("End the lesson"), text, go)
        else:
            go()

    def _list_lessons(self) -> None:
        """One file at a time, as reading them all would stall the class."""
        names = list(lessons.shipped())
        self.lesson.set_values(names[: self.lesson.count() + 1])
        if self.lesson.count() < len(names):
            QTimer.singleShot(20, self, self._list_lessons)

    def _ask_export(self) -> None:
        def write(path: Path) -> None:
            export(path, self.taught.board)
            set_text(self.notice, tr("Exported to {file}.", file=path), "good")

        choose_file(self, tr("Export the results"), ["Excel (*.xlsx)"], write, "class.xlsx")


def _strip(widgets: Iterable[QWidget]) -> QWidget:
    strip = QWidget()
    strip.setLayout(row(*widgets, STRETCH))
    return strip


def _names(seats: list[SeatRow]) -> str:
    return ", ".join(seat.name or seat.desk for seat in seats) or "-"
