"""The lessons that can be set for the class, and the one that is."""

from collections.abc import Callable
from pathlib import Path
from secrets import randbelow
from typing import Final, NamedTuple

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QWidget

from engine.basics.errors import InputError, message
from engine.classroom import wire
from engine.classroom.budget import LARGEST_MESSAGE
from engine.classroom.lessons import lesson_files, to_set, try_out
from engine.classroom.seating import SEEDS
from engine.classroom.server import Classroom
from resources import FOLDER
from terminal.look.home import data_folder
from terminal.look.words import later, say_fault, tr
from terminal.panels.classroom.hosting import ClassHosting
from terminal.panels.classroom.sheets import AnyClass, board_rows, names_of
from terminal.panels.training.prose import worded
from terminal.widgets.basics import STRETCH, button, check_box, column, label, row, set_text
from terminal.widgets.dialogs import attempt, choose_file, confirm
from terminal.widgets.inputs import Choice
from terminal.widgets.table import Table
from terminal.widgets.table_model import Column

_FORMS: Final = {"drill": later("Drill"), "shift": later("Shift"), "demo": later("Demo")}


class LessonFile(NamedTuple):
    path: Path
    lesson: wire.SetLesson | None
    fault: InputError | None = None

    @property
    def is_own(self) -> bool:
        return FOLDER not in self.path.parents


def _read(path: Path) -> LessonFile:
    try:
        return LessonFile(path, to_set(path))
    except InputError as error:
        return LessonFile(path, None, error)


def _fault(listed: LessonFile) -> str:
    if not (fault := listed.fault):
        return ""
    return say_fault(InputError(fault.cause, listed.path.name, fault.line, fault.field))


class LessonPage(QWidget):
    def __init__(self, taught: AnyClass, hosting: ClassHosting) -> None:
        super().__init__()
        self._taught, self._hosting = taught, hosting
        self._files: dict[Path, LessonFile] = {}
        self._unread: list[Path] = []
        self.notice, self.current = label(wrap=True), label(role="heading")
        columns: list[Column[LessonFile]] = [
            Column("Kind", lambda f: tr(_FORMS[f.lesson.form]) if f.lesson else "", 7),
            Column("Title", lambda f: worded(f.lesson.title) if f.lesson else f.path.name, 40),
            Column("Written by", lambda f: tr("You") if f.is_own else "Kitahama", 10),
            Column("Why it cannot be set", _fault, 20, tone=lambda f: "bad"),
        ]
        self.table = Table(columns, self._listed, "", key=lambda listed: listed.path)
        self.table.opened.connect(lambda listed: self.set_file(listed.path))
        self.table.picked.connect(lambda listed: set_text(self.notice, _fault(listed), "bad"))
        self.notice.setMinimumHeight(2 * self.fontMetrics().height())
        self.apart = check_box(tr("Give each seat its own market for a shift"))
        self.back = button(tr("Previous scene"), lambda: self._turn(-1))
        self.next = button(tr("Next scene"), lambda: self._turn(1))
        self.reset = button(tr("Reset the round"), lambda: self._confirmed(self._reset))
        self.recall = button(tr("Call everyone back"), lambda: self._confirmed(self._recall))
        self.seat = Choice([], self._name)
        self.seat.setMinimumContentsLength(16)
        for_one = button(tr("Set for one seat:"), self._ask_to_set_for_one)
        choosing = row(
            *(button(tr("Set for everyone"), self._ask_to_set, "accent"), self.apart, STRETCH),
            *(for_one, self.seat, STRETCH, button(tr("Another file…"), self._ask_file)),
        )
        # For the board to show above every page.
        self.running = row(self.current, STRETCH, self.back, self.next, self.reset, self.recall)
        self.setLayout(column(self.table, choosing, self.notice, margin=8))

    def _listed(self) -> list[LessonFile]:
        return sorted(self._files.values(), key=lambda listed: not listed.is_own)

    def read_files(self) -> None:
        """The user's own again, as they may have been mended."""
        files = list(dict.fromkeys([*self._files, *lesson_files(data_folder())]))
        self._files = {path: listed for path, listed in self._files.items() if path.exists()}
        self._unread = [
            p for p in files if p.exists() and (p not in self._files or self._files[p].is_own)
        ]
        self._read_next()

    def _read_next(self) -> None:
        """One file at a time, as reading them all would stall the class."""
        if self._unread:
            path = self._unread.pop(0)
            self._files[path] = _read(path)
            QTimer.singleShot(10, self, self._read_next)

    def refresh(self) -> None:
        self.table.refresh()
        self.seat.set_values(
            sorted(
                (
                    str(one.seat)
                    for one in self._taught.board.seats
                    if one.desk in self._taught.people
                ),
                key=int,
            )
        )

    def _name(self, seat: str) -> str:
        return names_of([one for one in self._taught.board.seats if one.seat == int(seat)])

    def refresh_running(self) -> None:
        lesson = self._taught.board.lesson
        self.recall.setEnabled(bool(lesson))
        self.reset.setEnabled(bool(lesson and lesson.form == "class_shift"))
        for turn in (self.back, self.next):
            turn.setEnabled(bool(lesson and lesson.form == "demo"))
        shown = tr("Now: {title}", title=worded(lesson.title)[:60]) if lesson else ""
        if lesson and lesson.seat:
            shown += f" ({self._name(str(lesson.seat))})"
        self.current.setText(shown or tr("The class is on its own market."))

    def _ask_file(self) -> None:
        def add(path: Path) -> None:
            self._files[path] = listed = _read(path)
            self.table.refresh()
            self.table.select(path)
            set_text(self.notice, _fault(listed), "bad")

        choose_file(self, tr("Lesson"), [tr("Lesson") + " (*.yaml *.yml *.json)"], add)

    def _ask_to_set(self, seat: int = 0) -> None:
        if chosen := self.table.selection():
            self.set_file(chosen[0].path, seat)
        else:
            set_text(self.notice, tr("Select a row first."), "warning")

    def _ask_to_set_for_one(self) -> None:
        if self.seat.value():
            self._ask_to_set(int(self.seat.value()))

    def set_file(self, path: Path, seat: int = 0) -> None:
        self._files[path] = listed = self._tried(_read(path))
        set_text(self.notice, _fault(listed), "bad")
        if not listed.lesson:
            return
        lesson = listed.lesson.model_copy()
        if seat and lesson.form == "demo":
            set_text(self.notice, tr("A demo is for everyone."), "warning")
            return
        is_shared = lesson.form == "shift" and not (seat or self.apart.isChecked())
        lesson.form, lesson.seat = "class_shift" if is_shared else lesson.form, seat
        lesson.seed = randbelow(SEEDS if is_shared else 100_000)
        self._confirmed(lambda: attempt(self.window(), lambda: self._set(path, lesson)), is_shared)

    def _tried(self, listed: LessonFile) -> LessonFile:
        try:
            size = len(listed.lesson.model_dump_json().encode()) if listed.lesson else 0
            if size > LARGEST_MESSAGE - 100 and not isinstance(self._taught, Classroom):
                raise InputError(message("is too long to send. Set it at the host's own computer"))
            if listed.is_own and listed.lesson:
                try_out(listed.path)
        except InputError as error:
            return LessonFile(listed.path, None, error)
        return listed

    def _set(self, path: Path, lesson: wire.SetLesson) -> None:
        taught = self._taught
        if lesson.form == "demo" and isinstance(taught, Classroom):
            self._hosting.show_demo(path)
            self.window().hide()
            return
        self._hosting.end_demo()
        if not lesson.seat:  # No one is watching the class's market.
            taught.instruct(wire.SetClock(paused=True))
        taught.instruct(lesson)

    def _reset(self) -> None:
        self._taught.instruct(wire.ResetRound())

    def _recall(self) -> None:
        self._hosting.end_demo()
        self._taught.instruct(wire.SetLesson())

    def _turn(self, step: int) -> None:
        if self._hosting.classroom and (trainer := self._hosting.trainer).showing:
            trainer.go_on() if step > 0 else trainer.go_back()
        else:
            self._taught.instruct(wire.TurnScene(place=max(-1, self._taught.board.scene + step)))

    def _confirmed(self, act: Callable[[], object], replaces_market: bool = False) -> None:
        at_work = [
            row.seat.name or row.seat.desk
            for row in board_rows(self._taught)
            if row.seat.connected and row.attempts and not row.attempts[-1].report.is_final
        ]
        if self._taught.board.lesson and at_work:
            text = tr("Still at work, and with no result yet: {names}.", names=", ".join(at_work))
            confirm(self.window(), tr("End the lesson"), text, act)
        elif replaces_market and any(
            s.positions or s.open_orders for s in self._taught.board.seats
        ):
            text = tr("A shift has a market of its own. The class's orders and positions end.")
            confirm(self.window(), tr("End it and go on"), text, act)
        else:
            act()
