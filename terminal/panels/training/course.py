"""The training window: the course with a trainee's progress, the demos, and all results."""

from PySide6.QtWidgets import QWidget

from engine.training.reading import DEMOS
from engine.training.results.results import Result
from engine.training.results.skills import SKILLS, Standing, standings
from terminal.look.words import say, tr
from terminal.panels.training.certificate import (
    ask_certificate,
    ask_record,
    candidacy_of,
    progress_text,
)
from terminal.panels.training.course_page import CoursePage
from terminal.panels.training.lesson_lists import Lessons, Page
from terminal.panels.training.prose import minutes_text, trainee_text, worded
from terminal.panels.training.reports import ask_export
from terminal.panels.training.trainer import Trainer
from terminal.widgets.basics import STRETCH, button, column, label, row, set_text
from terminal.widgets.pages import Pages
from terminal.widgets.table import Table
from terminal.widgets.table_model import Column


def course_window(parent: QWidget, trainer: Trainer) -> Pages:
    pages = Pages(parent, tr("Training"))
    pages.breadth = 110
    pages.add_page(tr("Course"), lambda: CoursePage(trainer))
    pages.add_page(tr("Guided demos"), lambda: Lessons(trainer, (DEMOS,)))
    pages.add_page(tr("Results"), lambda: Results(trainer))
    pages.add_page(tr("Strengths and weak points"), lambda: Skills(trainer))
    for heading, make in trainer.more_pages.items():
        pages.add_page(tr(heading), make)
    return pages


class Results(Page):
    def __init__(self, trainer: Trainer) -> None:
        super().__init__(trainer)
        columns: list[Column[Result]] = [
            Column("Finished", lambda result: result.finished, 15),
            Column("Trainee", lambda result: trainee_text(result.trainee), 16),
            Column("Drill", lambda result: worded(result.title), 30),
            Column("Score", lambda result: result.score, 7, number=True),
            Column("Time taken", lambda result: result.seconds, 9, number=True, text=minutes_text),
            Column("Mistakes", lambda r: sum(len(t.mistakes) for t in r.tasks), 9, number=True),
            Column(
                "Critical", lambda r: len(r.critical) or None, 8, number=True, tone=lambda r: "bad"
            ),
            Column("Passed", lambda result: result.passed, 8, tone=lambda result: "good"),
        ]
        empty = tr("Each drill that is taken leaves its result here.")
        self.table = Table(columns, lambda: self.results[::-1], empty)
        self.export = button(tr("Export…"), self._export, "accent")
        note = label(tr("Exports the selected results, or else all, with every mistake."), "dim")
        self.certificate = button(tr("Certificate…"), self._certify)
        self.record = button(tr("Record…"), self._record, tip=tr("Of the selected pass"))
        buttons = row(note, STRETCH, self.record, self.certificate, self.export)
        self.setLayout(column(self.table, self.trouble, buttons, margin=8))

    def load(self) -> list[str]:
        troubles = super().load()
        self.table.refresh()
        self.export.setEnabled(bool(self.results))
        return troubles

    def _export(self) -> None:
        ask_export(self, self.table.selection() or self.table.rows.rows(), self.report_export)

    def _certify(self) -> None:
        if (standing := candidacy_of(self.trainer)).is_earned:
            ask_certificate(self, self.trainer, self.report_export)
        else:
            set_text(self.trouble, progress_text(standing), "warning")
            self.trouble.show()

    def _record(self) -> None:
        chosen, trainer = self.table.selection(), self.trainer
        if len(chosen) == 1 and chosen[0].certifiable:
            ask_record(self, chosen[0], trainer.name_trainee, self.report_export, trainer.trainee)
            return
        is_old = len(chosen) == 1 and chosen[0].passed
        old = tr("This pass was marked without critical errors. Take it again for a record.")
        set_text(self.trouble, old if is_old else tr("Select one result that passed."), "warning")
        self.trouble.show()


class Skills(Page):
    """The trainee's strengths and weak points, the weakest first."""

    def __init__(self, trainer: Trainer) -> None:
        super().__init__(trainer)
        self.standings: list[Standing] = []
        columns: list[Column[Standing]] = [
            Column("Skill", lambda one: say(SKILLS[one.skill]), 36),
            Column("Standing", _verdict, 14, tone=_tone),
            Column("Score", lambda one: one.score, 7, number=True),
            Column("Tasks", lambda one: one.tasks, 7, number=True),
            Column("Critical", lambda one: one.critical or None, 8, number=True),
        ]
        empty = tr("Take a drill, and your strengths and weak points appear here.")
        self.table = Table(columns, lambda: self.standings, empty)
        self.whose, self.untried = label(), label(tone="dim", wrap=True)
        self.practise = button("", trainer.practise, "accent")
        buttons = row(STRETCH, self.practise)
        self.setLayout(
            column(self.whose, self.table, self.untried, self.trouble, buttons, margin=8)
        )

    def load(self) -> list[str]:
        troubles, trainee = super().load(), self.trainer.trainee
        self.standings = standings(filter(self.trainer.owns, self.results))
        self.table.refresh()
        whose = tr("{trainee}: the latest ten tasks in each skill", trainee=trainee_text(trainee))
        self.whose.setText(whose)
        tried = {one.skill for one in self.standings}
        untried = " / ".join(say(name) for skill, name in SKILLS.items() if skill not in tried)
        self.untried.setText(untried and tr("Not tried yet: {skills}", skills=untried))
        weak = [say(SKILLS[one.skill]) for one in self.standings if one.is_weak]
        self.practise.setText(tr("Practise: {skill}", skill=weak[0]) if weak else "")
        self.practise.setVisible(bool(weak))
        return troubles


def _verdict(standing: Standing) -> str:
    if standing.is_weak:
        return tr("Weak point")
    return tr("Strength") if standing.is_strong else tr("Too few tasks to say")


def _tone(standing: Standing) -> str:
    return "bad" if standing.is_weak else "good" if standing.is_strong else "dim"
