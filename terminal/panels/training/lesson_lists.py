"""The training window's lists of lessons, with or without a trainee's marks."""

from functools import partial
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QComboBox, QCompleter, QWidget

from engine.basics.errors import InputError
from engine.basics.text import name_key
from engine.training import course
from engine.training.lessons import Lesson
from engine.training.reading import lessons_in, read_lesson
from engine.training.results.certificate import PASSES, candidacy
from engine.training.results.results import Result, owed_rerun
from terminal.look.home import data_folder
from terminal.look.words import say_fault, tr
from terminal.panels.training.prose import worded
from terminal.panels.training.trainer import Trainer
from terminal.widgets.basics import STRETCH, button, column, label, row, set_text
from terminal.widgets.dialogs import attempt
from terminal.widgets.table import Table
from terminal.widgets.table_model import Column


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

    def report_export(self, path: Path) -> None:
        set_text(self.trouble, tr("Exported to {file}.", file=path), "good")
        self.trouble.show()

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

    def __init__(
        self, trainer: Trainer, folders: tuple[Path, ...], *columns: Column[Lesson]
    ) -> None:
        super().__init__(trainer)
        self.folders = (*folders, *(data_folder() / folder.name for folder in folders))
        self.lessons: list[Lesson] = []
        self._proposed: Lesson | None = None
        number: Column[Lesson] = Column(
            "No.", lambda one: self.lessons.index(one) + 1, 4, number=True
        )
        name: Column[Lesson] = Column("Title", lambda one: worded(one.title), 24)
        self.table = Table([number, name, *columns], self.listed, "", lambda one: one.scenario.path)
        self.about = label(tone="dim", wrap=True)
        self.start = button(tr("Start"), self._start, "accent")
        self.table.picked.connect(self.describe)
        self.table.opened.connect(self._start)
        self.about.setFixedHeight(4 * self.fontMetrics().lineSpacing() + 8)  # so that no row moves
        self.about.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.buttons = row(STRETCH, self.start)
        self.body = column(self.table, self.about, self.trouble, self.buttons, margin=8)
        self.setLayout(self.body)

    def load(self) -> list[str]:
        troubles, self.lessons, self._proposed = super().load(), [], None
        for path in (path for folder in self.folders for path in lessons_in(folder)):
            try:
                self.lessons += filter(None, [self.read(path)])
            except InputError as error:
                troubles.append(say_fault(error))
        self.lessons = self.in_order(self.lessons)
        self.propose()
        self.table.setFocus()
        return troubles

    def read(self, path: Path) -> Lesson | None:
        return read_lesson(path)

    def in_order(self, lessons: list[Lesson]) -> list[Lesson]:
        return lessons

    def listed(self) -> list[Lesson]:
        return self.lessons

    def begin(self, path: Path) -> None:
        self.trainer.open(path)

    def is_done(self, lesson: Lesson) -> bool:
        return False

    def propose(self) -> None:
        """The first that is not done, unless the user has chosen another."""
        is_chosen = self._proposed and self.table.selection() not in ([], [self._proposed])
        self.table.outdate()
        self.table.refresh()
        if not is_chosen and (first := min(self.lessons, key=self.is_done, default=None)):
            self._proposed = first
            self.describe(first)

    def describe(self, lesson: Lesson) -> None:
        self.table.select(lesson.scenario.path)  # Ctrl and a key moves without selecting.
        self.about.setText(worded(lesson.briefing))

    def _start(self) -> None:
        if chosen := self.table.selection():
            begin = partial(self.begin, chosen[0].scenario.path)
            attempt(self, lambda: self.trainer.terminal.before_leaving(self, begin))


class MarkedLessons(Lessons):
    """With the name of a trainee, and how each has gone for that trainee."""

    def __init__(
        self, trainer: Trainer, folders: tuple[Path, ...], *columns: Column[Lesson]
    ) -> None:
        super().__init__(
            trainer,
            folders,
            *columns,
            Column("Tries", lambda drill: len(self._tries(drill)) or None, 5, number=True),
            Column("Best score", self._best, 6, number=True),
            Column("Passed", self.is_done, 6, tone=lambda drill: "good"),
            Column("Still needed", self.still_needed, 10, tone=lambda drill: "warning"),
        )
        self.own: list[Result] = []  # the trainee's, of `results`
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
        return course.is_done(lesson, self.own, self.results)

    def still_needed(self, lesson: Lesson) -> str:
        if course.earns_certificate(lesson):
            left = PASSES - len(candidacy(self.own, self.results).run)
            return tr("{count} more in a row", count=left) if left > 0 else ""
        return tr("A clean run") if owed_rerun(self._tries(lesson)) else ""

    def _claim(self) -> None:
        if attempt(self, lambda: self.trainer.results.claim(self.trainer.trainee)):
            self.reload()

    def propose(self) -> None:
        self.own = list(filter(self.trainer.owns, self.results))
        super().propose()
        done, count = sum(map(self.is_done, self.lessons)), len(self.lessons)
        passed = tr("{done} of {count} passed", done=done, count=count)
        set_text(self.progress, passed, "good" if done == count else "")
        nameless = sum(not result.trainee for result in self.results)
        self.claim.setText(tr("Claim the results with no name ({count})", count=nameless))
        self.claim.setVisible(bool(nameless and self.trainer.trainee))

    def _tries(self, drill: Lesson) -> list[Result]:
        return [one for one in self.own if one.drill == drill.name]

    def _best(self, drill: Lesson) -> int | None:
        return max((result.score for result in self._tries(drill)), default=None)

    def _rename(self, name: str) -> None:
        self.trainer.name_trainee(name)
        self.propose()
