"""The course: the lessons that ship, in days, from the first order to the certificate."""

from collections import Counter
from collections.abc import Iterable, Sequence
from typing import Final, NamedTuple

from engine.basics import text
from engine.scenario.nodes import LARGEST_FILE, parse_nodes
from engine.training.lessons import Drill, Lesson, Text
from engine.training.parts import Fields
from engine.training.results.certificate import PASSES, TOP_PRESSURE, candidacy
from engine.training.results.results import Result, has_passed
from engine.training.shifts.script import Shift
from resources import FOLDER

COURSE: Final = FOLDER / "course.yaml"


class CourseDay(NamedTuple):
    title: Text
    lessons: list[Lesson]

    @property
    def minutes(self) -> int:
        return sum(map(minutes_of, self.lessons))


def plan_course(lessons: Iterable[Lesson]) -> list[CourseDay]:
    """Every lesson gets a day, whether or not the course's file names it."""
    unplaced = {lesson.name: lesson for lesson in lessons}
    days = []
    for node in parse_nodes(text.read_text(COURSE, LARGEST_FILE).text, COURSE).items():
        fields = Fields(node, "title", "lessons")
        names = [name.text() for name in fields.some("lessons")]
        days.append(
            CourseDay(fields.text("title"), [unplaced.pop(n) for n in names if n in unplaced])
        )
    for lesson in unplaced.values():
        _day_for(lesson, days[:-1]).lessons.append(lesson)
    return days


def _day_for(lesson: Lesson, days: Sequence[CourseDay]) -> CourseDay:
    """The one that has most of its skills, else the last."""
    skills = _skills([lesson])
    return max(reversed(days), key=lambda day: sum(_skills(day.lessons)[name] for name in skills))


def _skills(lessons: Iterable[Lesson]) -> Counter[str]:
    tasks = (task for lesson in lessons if isinstance(lesson, Drill) for task in lesson.tasks)
    return Counter(skill for task in tasks for skill in task.skills)


def earns_certificate(lesson: Lesson) -> bool:
    return isinstance(lesson, Shift) and lesson.pressure == TOP_PRESSURE


def minutes_of(lesson: Lesson) -> int:
    """A drill with no time limit is reckoned at a minute a task, and one for its briefing."""
    if isinstance(lesson, Shift):
        return lesson.minutes * (PASSES if earns_certificate(lesson) else 1)
    return (lesson.minutes or 1 + len(lesson.tasks)) if isinstance(lesson, Drill) else 0


def is_done(lesson: Lesson, own: Sequence[Result], everyones: Sequence[Result] = ()) -> bool:
    """`own` are one trainee's results, oldest first."""
    if earns_certificate(lesson):
        return candidacy(own, everyones).is_earned
    return has_passed([result for result in own if result.drill == lesson.name])
