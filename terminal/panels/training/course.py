"""The training window: the course with a trainee's progress, the demos, and all results."""

from functools import partial
from pathlib import Path

from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QComboBox, QCompleter, QWidget

from engine.basics.errors import InputError
from engine.basics.text import name_key
from engine.training.lessons import Lesson
from engine.training.reading import DEMOS, DRILLS, lessons_in, read_lesson
from engine.training.results.results import Result, has_passed, owed_rerun
from engine.training.results.skills import SKILLS, Standing, standings
from terminal.look.home import data_folder
from terminal.look.words import say, say_fault, tr
from terminal.panels.training.certificate import (
    ask_certificate,
    ask_record,
    candidacy_of,
    progress_text,
)
from terminal.panels.training.prose import minutes_text, trainee_text, worded
from terminal.panels.training.reports import ask_export
from terminal.panels.training.trainer import Trainer
from terminal.widgets.basics import STRETCH, button, column, label, row, set_text
from terminal.widgets.dialogs import attempt
from terminal.widgets.pages import Pages
from terminal.widgets.table import Table
from terminal.widgets.table_model import Column


def course_window(parent: QWidget, trainer: Trainer) -> Pages:
    pages = Pages(parent, tr("Training"))
    pages.add_page(tr("Drills"), lambda: Drills(trainer))
    pages.add_page(tr("Guided demos"), lambda: Demos(trainer))
    pages.add_page(tr("Results"), lambda: Results(trainer))
    pages.add_page(tr("Skills"), lambda: Skills(trainer))
    for heading, make in trainer.more_pages.items():
        pages.add_page(tr(heading), make)
    return pages


class Page(QWidget):
    """Reads its files again whenever it is shown."""

    def __init__(self, trainer: Trainer) -> None:
        super().__init__()
        self.trainer = trainer
        self.results: list[Result] = []
        self.trouble = label(tone="warning", wrap=True)

    def showEvent(self, event: QShowEvent) -> None:
        self.reload()

    def reload(self) -> None:
        troubles = self.load()
        set_text(self.trouble, "\n".join(troubles[:3]), "warning")
        self.trouble.setVisible(bool(troubles))

    def load(self) -> list[str]:
        """Returns what could not be read."""
        try:
            self.results, unreadable = self.trainer.results.read()
        except InputError as error:
            return [say_fault(error)]
        note = tr(
            "Results that cannot be read: {count}. They are left as they are in {file}.",
            count=unreadable,
            file=self.trainer.results.path,
        )
        return [note] if unreadable else []


class Lessons(Page):
    """Those that ship, and then those in the user's own folder of the same name."""

    def __init__(self, trainer: Trainer, folder: Path, *columns: Column[Lesson]) -> None:
        super().__init__(trainer)
        self.folders = folder, data_folder() / folder.name
        self.lessons: list[Lesson] = []
        self._proposed: Lesson | None = None
        number: Column[Lesson] = Column(
            "No.", lambda one: self.lessons.index(one) + 1, 4, number=True
        )
        name: Column[Lesson] = Column("Title", lambda one: worded(one.title), 38)
        self.table = Table(
            [number, name, *columns], lambda: self.lessons, "", lambda one: one.scenario.path
        )
        self.about = label(tone="dim", wrap=True)
        self.start = button(tr("Start"), self._start, "accent")
        self.table.picked.connect(self._describe)
        self.table.opened.connect(self._start)
        self.body = column(self.table, self.about, self.trouble, row(STRETCH, self.start), margin=8)
        self.setLayout(self.body)

    def load(self) -> list[str]:
        troubles, self.lessons, self._proposed = super().load(), [], None
        for path in (path for folder in self.folders for path in lessons_in(folder)):
            try:
                self.lessons += filter(None, [self.read(path)])
            except InputError as error:
                troubles.append(say_fault(error))
        self.propose()
        self.table.setFocus()
        return troubles

    def read(self, path: Path) -> Lesson | None:
        return read_lesson(path)

    def begin(self, path: Path) -> None:
        self.trainer.open(path)

    def is_done(self, lesson: Lesson) -> bool:
        return False

    def propose(self) -> None:
        """The first that is not done, unless the user has chosen another."""
        is_chosen = self._proposed and self.table.selection() not in ([], [self._proposed])
        self.table.refresh()
        if not is_chosen and (first := min(self.lessons, key=self.is_done, default=None)):
            self._proposed = first
            self._describe(first)

    def _describe(self, lesson: Lesson) -> None:
        self.table.select(lesson.scenario.path)  # Ctrl and a key moves without selecting.
        self.about.setText(worded(lesson.briefing))

    def _start(self) -> None:
        if chosen := self.table.selection():
            begin = partial(self.begin, chosen[0].scenario.path)
            attempt(self, lambda: self.trainer.terminal.before_leaving(self, begin))


class Demos(Lessons):
    def __init__(self, trainer: Trainer) -> None:
        super().__init__(trainer, DEMOS)


class Drills(Lessons):
    def __init__(self, trainer: Trainer, folder: Path = DRILLS) -> None:
        super().__init__(
            trainer,
            folder,
            Column("Tries", lambda drill: len(self._tries(drill)) or None, 8, number=True),
            Column("Best score", self._best, 12, number=True),
            Column("Passed", self.is_done, 8, tone=lambda drill: "good"),
            Column("Still needed", self._owed, 12, tone=lambda drill: "warning"),
        )
        self.trainee, self.progress = QComboBox(editable=True), label()
        self.trainee.setMinimumContentsLength(20)
        self.trainee.setInsertPolicy(QComboBox.InsertPolicy.NoInsert)
        if edit := self.trainee.lineEdit():
            edit.setPlaceholderText(tr("Your name"))
            edit.setCompleter(QCompleter(self))  # Else a short name is finished as another's.
            edit.returnPressed.connect(self._start)
        self.claim = button("", self._claim)
        self.trainee.editTextChanged.connect(self._rename)
        self.body.insertLayout(
            0, row(label(tr("Trainee"), "dim"), self.trainee, self.claim, STRETCH, self.progress)
        )

    def load(self) -> list[str]:
        troubles, name = super().load(), self.trainer.trainee
        self.trainee.blockSignals(True)
        self.trainee.clear()
        latest = {name_key(one.trainee): one.trainee for one in self.results if one.trainee}
        self.trainee.addItems(sorted(latest.values()))
        self.trainee.setEditText(name)
        self.trainee.blockSignals(False)
        if not name:
            self.trainee.setFocus()
        return troubles

    def is_done(self, lesson: Lesson) -> bool:
        return has_passed(self._tries(lesson))

    def _owed(self, drill: Lesson) -> str:
        return tr("A clean run") if owed_rerun(self._tries(drill)) else ""

    def _claim(self) -> None:
        if attempt(self, lambda: self.trainer.results.claim(self.trainer.trainee)):
            self.reload()

    def propose(self) -> None:
        super().propose()
        done, count = sum(map(self.is_done, self.lessons)), len(self.lessons)
        passed = tr("{done} of {count} passed", done=done, count=count)
        set_text(self.progress, passed, "good" if done == count else "")
        nameless = sum(not result.trainee for result in self.results)
        self.claim.setText(tr("Claim the results with no name ({count})", count=nameless))
        self.claim.setVisible(bool(nameless and self.trainer.trainee))

    def _tries(self, drill: Lesson) -> list[Result]:
        return [one for one in self.results if one.drill == drill.name and self.trainer.owns(one)]

    def _best(self, drill: Lesson) -> int | None:
        return max((result.score for result in self._tries(drill)), default=None)

    def _rename(self, name: str) -> None:
        self.trainer.name_trainee(name)
        self.propose()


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
        ask_export(self, self.table.selection() or self.table.rows.rows(), self._report)

    def _certify(self) -> None:
        if (standing := candidacy_of(self.trainer)).is_earned:
            ask_certificate(self, self.trainer, self._report)
        else:
            set_text(self.trouble, progress_text(standing), "warning")
            self.trouble.show()

    def _record(self) -> None:
        chosen, trainer = self.table.selection(), self.trainer
        if len(chosen) == 1 and chosen[0].certifiable:
            ask_record(self, chosen[0], trainer.name_trainee, self._report, trainer.trainee)
            return
        is_old = len(chosen) == 1 and chosen[0].passed
        old = tr("This pass was marked without critical errors. Take it again for a record.")
        set_text(self.trouble, old if is_old else tr("Select one result that passed."), "warning")
        self.trouble.show()

    def _report(self, path: Path) -> None:
        set_text(self.trouble, tr("Exported to {file}.", file=path), "good")


class Skills(Page):
    """The trainee's strengths and weak points, the weakest first."""

    def __init__(self, trainer: Trainer) -> None:
        super().__init__(trainer)
        self.standings: list[Standing] = []
        columns: list[Column[Standing]] = [
            Column("Skill", lambda one: say(SKILLS[one.skill]), 36),
            Column("Standing", _verdict, 14, tone=lambda one: "good" if one.is_strong else "bad"),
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
        weak = [say(SKILLS[one.skill]) for one in self.standings if not one.is_strong]
        self.practise.setText(tr("Practise: {skill}", skill=weak[0]) if weak else "")
        self.practise.setVisible(bool(weak))
        return troubles


def _verdict(standing: Standing) -> str:
    return tr("Strength") if standing.is_strong else tr("Weak point")
