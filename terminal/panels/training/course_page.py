"""The course's page: its days, what is done, and what is next."""

from pathlib import Path

from engine.training import course
from engine.training.course import CourseDay
from engine.training.lessons import Drill, Lesson, Text
from engine.training.reading import DRILLS, read_lesson
from engine.training.results.certificate import candidacy
from engine.training.shifts.reading import SHIFTS, read_shift
from terminal.look.words import tr
from terminal.panels.training.certificate import ask_certificate
from terminal.panels.training.lesson_lists import MarkedLessons
from terminal.panels.training.prose import worded
from terminal.panels.training.trainer import Trainer
from terminal.widgets.basics import button, one_line, row, set_text
from terminal.widgets.table import Table
from terminal.widgets.table_model import Column


class CoursePage(MarkedLessons):
    """The days on the left, and the chosen day's lessons on the right."""

    def __init__(self, trainer: Trainer) -> None:
        super().__init__(
            trainer,
            (DRILLS, SHIFTS),
            Column("Kind", _kind, 6),
            Column("Minutes", course.minutes_of, 7, number=True),
        )
        self.days: list[CourseDay] = []
        self._all = CourseDay(Text(*[tr("All lessons")] * 2), [])
        self._shown = Text()  # the title of the day whose lessons are listed
        columns: list[Column[CourseDay]] = [
            Column("Subject", self._subject, 24, tone=self._tone),
            Column(
                "Minutes", lambda day: None if day is self._all else day.minutes, 7, number=True
            ),
            Column("Passed", self._passed, 7, number=True, tone=self._tone),
        ]
        self.plan = Table(columns, lambda: [*self.days, self._all], "", lambda day: day.title)
        self.plan.picked.connect(self._turn_to)
        self.plan.opened.connect(self._start)
        self.next = one_line(tone="accent")
        self.certificate = button(tr("Certificate…"), self._certify)
        self.buttons.insertWidget(1, self.certificate)
        self.body.removeWidget(self.table)
        self.body.insertLayout(1, tables := row(self.plan, self.table))
        tables.setStretch(0, 7)
        tables.setStretch(1, 13)
        self.body.insertWidget(1, self.next)

    def read(self, path: Path) -> Lesson | None:
        return read_shift(path) if path.parent.name == SHIFTS.name else read_lesson(path)

    def in_order(self, lessons: list[Lesson]) -> list[Lesson]:
        own = [one for one in lessons if one.scenario.path.parent not in (DRILLS, SHIFTS)]
        self.days = course.plan_course(one for one in lessons if one not in own)
        self._all.lessons[:] = [one for day in self.days for one in day.lessons] + own
        return self._all.lessons

    def listed(self) -> list[Lesson]:
        return next(
            (day.lessons for day in (*self.days, self._all) if day.title == self._shown), []
        )

    def begin(self, path: Path) -> None:
        any(opener(path) for opener in self.trainer.terminal.windows[0].openers)

    def propose(self) -> None:
        super().propose()
        self.plan.outdate()
        self.plan.refresh()
        self.certificate.setVisible(candidacy(self.own, self.results).is_earned)
        to_do = ((day, one) for day in self.days for one in day.lessons if not self.is_done(one))
        day, lesson = next(to_do, (None, None))
        if day and lesson:
            text = tr(
                "Next, on day {day}: {title}",
                day=self.days.index(day) + 1,
                title=worded(lesson.title),
            )
            set_text(self.next, text, "accent")
        else:
            set_text(self.next, tr("The course is done, and the certificate is earned."), "good")

    def describe(self, lesson: Lesson) -> None:
        if lesson not in self.listed():
            self._show_day(next(day for day in (*self.days, self._all) if lesson in day.lessons))
        super().describe(lesson)

    def _show_day(self, day: CourseDay) -> None:
        self._shown = day.title
        for table in (self.plan, self.table):
            table.outdate()
            table.refresh()
        self.plan.select(day.title)

    def _turn_to(self, day: CourseDay) -> None:
        self._show_day(day)
        if first := min(day.lessons, key=self.is_done, default=None):
            self.describe(first)

    def _subject(self, day: CourseDay) -> str:
        if day is self._all:
            return worded(day.title)
        return tr("Day {day}: {title}", day=self.days.index(day) + 1, title=worded(day.title))

    def _passed(self, day: CourseDay) -> str:
        return f"{sum(map(self.is_done, day.lessons))}/{len(day.lessons)}"

    def _tone(self, day: CourseDay) -> str | None:
        return "good" if all(map(self.is_done, day.lessons)) else None

    def _certify(self) -> None:
        ask_certificate(self, self.trainer, self.report_export)


def _kind(lesson: Lesson) -> str:
    if not isinstance(lesson, Drill):
        return tr("Shift")
    return tr("Exam") if lesson.minutes else tr("Drill")
