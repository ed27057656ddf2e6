"""The class's debrief, and the leaderboard for the projector."""

from collections.abc import Callable
from datetime import datetime
from pathlib import Path
from typing import Final

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QWidget

from engine.classroom.debrief import HardTask, hardest_tasks, leaderboard, worked
from engine.classroom.wire import ResultRow, TaskFault
from terminal.look.words import later, say, tr
from terminal.panels.classroom import sheets
from terminal.panels.classroom.export import export_all
from terminal.panels.classroom.sheets import AnyClass, short, verdict, verdict_tone
from terminal.panels.training.prose import worded
from terminal.widgets.basics import STRETCH, button, column, label, row, set_text
from terminal.widgets.dialogs import choose_file
from terminal.widgets.inputs import Choice
from terminal.widgets.table import Table
from terminal.widgets.table_model import Column, signed_text

_WORKED: Final = {
    "whole": later("All of it"),
    "part": later("Part of it"),
    "nothing": later("Idle"),
}


class DebriefPage(QWidget):
    def __init__(self, taught: AnyClass, replay: Callable[[str, datetime], object]) -> None:
        super().__init__()
        self._taught, self._replay = taught, replay
        self.lesson, self.notice = Choice([], self._title), label(wrap=True)
        self.lesson.setMinimumContentsLength(36)
        self.notice.setMinimumHeight(3 * self.fontMetrics().height())
        empty = tr("Nobody has failed a task.")
        self.tasks = Table(
            sheets.TASK_COLUMNS, lambda: hardest_tasks(self.rows()), empty, lambda hard: hard.task
        )
        columns: list[Column[ResultRow]] = [
            Column("Trainee", lambda r: r.name or r.desk, 14, text=short),
            Column("Try", self._try, 3, number=True),
            Column(
                "Result", lambda r: verdict(r.report), 15, tone=lambda r: verdict_tone(r.report)
            ),
            Column(
                "Critical errors", lambda r: r.report.critical or None, 4, True, lambda r: "bad"
            ),
        ]
        self.attempts = Table(
            columns,
            lambda: sorted(self.rows(), key=lambda r: r.seat),
            "",
            lambda r: (r.seat, r.lesson.number, r.report.attempt),
        )
        empty = tr("Select an attempt to see its findings.")
        self.faults = Table(
            sheets.FAULT_COLUMNS, self._faults, empty, lambda f: (f.task, f.time, str(f.why))
        )
        self.attempts.picked.connect(self.refresh)
        self.tasks.picked.connect(self._describe_task)
        self.faults.picked.connect(self._describe)
        self.faults.opened.connect(self._open_replay)
        self.replay = button(tr("Open the replay there"), self._open_replay)
        top = row(
            *(self.lesson, button(tr("Leaderboard"), self.show_leaderboard), STRETCH),
            *(self.replay, button(tr("Export the results…"), self._ask_export)),
        )
        people = row(self.attempts, self.faults)
        people.setStretch(0, 2)
        people.setStretch(1, 3)
        parts = column(top, self.tasks, people, self.notice, margin=8)
        parts.setStretch(1, 2)
        parts.setStretch(2, 3)
        self.setLayout(parts)

    def rows(self) -> list[ResultRow]:
        """Of the chosen lesson."""
        chosen = self.lesson.value()
        return [row for row in self._taught.results.values() if str(row.lesson.number) == chosen]

    def _title(self, number: str) -> str:
        lesson = next(
            r.lesson for r in self._taught.results.values() if r.lesson.number == int(number)
        )
        return f"{number}. {worded(lesson.title) or lesson.name}"

    def _try(self, attempt: ResultRow) -> int | None:
        own = [row.report.attempt for row in self.rows() if row.seat == attempt.seat]
        return own.index(attempt.report.attempt) + 1 if attempt.report.attempt in own else None

    def _faults(self) -> list[TaskFault]:
        return next((attempt.faults for attempt in self.attempts.selection()), [])

    def refresh(self) -> None:
        numbers = {row.lesson.number for row in self._taught.results.values()}
        was_latest = self.lesson.currentIndex() <= 0
        self.lesson.set_values(map(str, sorted(numbers, reverse=True)))
        if was_latest:
            self.lesson.setCurrentIndex(0)
        for table in (self.tasks, self.attempts, self.faults):
            table.refresh()
        self.faults.setColumnHidden(0, not any(row.marked for row in self.rows()))  # Time
        self.replay.setEnabled(any(fault.time for fault in self.faults.selection()))

    def show_latest(self, lesson: int, seat: int) -> None:
        self.lesson.set_value(str(lesson))
        self.attempts.refresh()
        for attempt in self.rows():
            if attempt.seat == seat:
                self.attempts.select((seat, lesson, attempt.report.attempt))
        self.refresh()
        text = tr("That seat is in a market of its own, of which you see the findings alone.")
        set_text(self.notice, text)

    def _describe_task(self, hard: HardTask) -> None:
        set_text(self.notice, f"{worded(hard.about)}\n{', '.join(hard.failed)}")

    def _describe(self, fault: TaskFault) -> None:
        set_text(self.notice, f"{worded(fault.about)}\n{say(fault.why)}")

    def _open_replay(self) -> None:
        for attempt, fault in zip(self.attempts.selection(), self.faults.selection(), strict=False):
            if fault.time and attempt.report.attempt == self._taught.board.round:
                self._replay(attempt.desk, fault.time)
            else:
                text = tr("That happened in another market than the one on the screen.")
                set_text(self.notice, text, "warning")
            return

    def show_leaderboard(self) -> "Leaderboard":
        return Leaderboard(self.window().parentWidget() or self, self)

    def _ask_export(self) -> None:
        def write(path: Path) -> None:
            export_all(path, self._taught)
            set_text(self.notice, tr("Exported to {file}.", file=path), "good")

        choose_file(self, tr("Export the results"), ["Excel (*.xlsx)"], write, "class.xlsx")


class Leaderboard(QWidget):
    """For the projector, so it shows no profit, position or finding."""

    def __init__(self, parent: QWidget, debrief: DebriefPage) -> None:
        super().__init__(parent, Qt.WindowType.Window)
        self._debrief = debrief
        columns: list[Column[tuple[int, ResultRow]]] = [
            Column("No.", lambda r: r[0], 3, number=True),
            Column("Trainee", lambda r: r[1].name or r[1].desk, 16, text=short),
            Column("Worked", lambda r: tr(_WORKED[worked(r[1])]), 7),
            Column(
                "Critical errors",
                self._critical,
                4,
                True,
                lambda r: "bad" if self._critical(r) else "good",
            ),
            Column(
                "Result",
                lambda r: verdict(r[1].report),
                16,
                tone=lambda r: verdict_tone(r[1].report),
            ),
            Column(
                "Slippage, ¥",
                lambda r: r[1].slippage if r[1].marked else None,
                10,
                True,
                text=signed_text,
            ),
        ]
        self.table = Table(columns, lambda: leaderboard(debrief.rows()), "", lambda r: r[1].seat)
        self.heading = label(role="heading")
        note = label(
            tr("Whole rounds rank first, by safety and then execution. Profit does not count."),
            "dim",
        )
        free = self.screen().availableGeometry()
        self.setStyleSheet(f"font-size: {free.width() // 62}px;")
        self.setLayout(column(self.heading, self.table, note, margin=16))
        self.setWindowTitle(tr("Leaderboard"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.resize(free.size() * 0.9)
        self._timer = QTimer(self, interval=1000)
        self._timer.timeout.connect(self.refresh)
        self._timer.start()
        debrief.destroyed.connect(self.close)
        self.refresh()
        self.show()

    def _critical(self, ranked: tuple[int, ResultRow]) -> int:
        own = (row for row in self._debrief.rows() if row.seat == ranked[1].seat)
        return sum(row.report.critical for row in own)

    def refresh(self) -> None:
        self._debrief.refresh()
        self.heading.setText(self._debrief.lesson.currentText())
        self.table.refresh()
