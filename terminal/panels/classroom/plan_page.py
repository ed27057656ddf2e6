"""The plan for a half day: its parts with their notes, on the screen and on paper."""

from collections.abc import Callable
from html import escape
from pathlib import Path

from PySide6.QtWidgets import QWidget

from engine.classroom.plan import ClassPlan, PlanPart, read_plan
from terminal.look.keys import name_keys
from terminal.look.words import tr
from terminal.panels.training.certificate import write_pdf
from terminal.panels.training.prose import Prose, minutes_text, paragraph, toned, worded
from terminal.widgets.basics import STRETCH, button, column, row
from terminal.widgets.dialogs import choose_file
from terminal.widgets.table import Table
from terminal.widgets.table_model import Column


class PlanPage(QWidget):
    def __init__(self, set_lesson: Callable[[Path], object]) -> None:
        super().__init__()
        self._plan, self._set_lesson = read_plan(), set_lesson
        columns: list[Column[PlanPart]] = [
            Column("Time", lambda part: part.begins, 5, True, text=minutes_text),
            Column("Minutes", lambda part: part.minutes, 4, number=True),
            Column("Title", lambda part: worded(part.title), 30),
        ]
        self.table = Table(columns, lambda: self._plan.parts, "", lambda part: part.begins)
        self.table.picked.connect(self.refresh)
        self.notes = Prose(self._write)
        self.start = button(tr("Set for everyone"), self._start, "accent")
        printing = button(tr("Print the plan and the card of keys…"), self._ask_to_print)
        self.setLayout(
            column(row(self.table, self.notes), row(self.start, STRETCH, printing), margin=8)
        )
        self.table.refresh()
        self.table.select(0)

    def refresh(self) -> None:
        self.notes.refresh()
        self.start.setEnabled(any(part.lesson for part in self.table.selection()[:1]))

    def _write(self) -> str:
        return "".join(
            paragraph(toned(worded(part.title), bold=True)) + paragraph(toned(worded(part.notes)))
            for part in self.table.selection()[:1]
        )

    def _start(self) -> None:
        for part in self.table.selection()[:1]:
            if part.lesson:
                self._set_lesson(part.lesson)

    def _ask_to_print(self) -> None:
        heading = worded(self._plan.title)
        choose_file(
            self,
            heading,
            ["PDF (*.pdf)"],
            lambda path: print_plan(path, self._plan),
            "half-day.pdf",
        )


def print_plan(path: Path, plan: ClassPlan) -> None:
    """The card has a page of its own, to be copied for each trainee. Raises InputError."""
    parts = "".join(
        f"<p><b>{minutes_text(part.begins)} {escape(worded(part.title))}</b><br>"
        f"{escape(worded(part.notes))}</p>"
        for part in plan.parts
    )
    keys = "".join(
        f"<tr><td><b>{escape(name_keys(key))}</b></td><td>{escape(worded(words))}</td></tr>"
        for key, words in plan.keys.items()
    )
    habit = tr("Read the send button before you press Enter. Esc says no to a question.")
    card = (
        f"<h1 style='page-break-before:always'>{escape(tr('Keys'))}</h1><p>{escape(habit)}</p>"
        f"<table cellpadding=8 style='font-size:17px'>{keys}</table>"
    )
    write_pdf(path, worded(plan.title), f"<h1>{escape(worded(plan.title))}</h1>{parts}{card}")
