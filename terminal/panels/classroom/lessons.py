"""A lesson that is set for everyone: each seat runs it on a market of its own, and reports."""

from pathlib import Path

from engine.classroom.wire import Lesson, Report
from engine.training.reading import DRILLS, lessons_in, read_lesson
from engine.training.shifts.reading import SHIFTS, read_shift
from terminal.look.words import tr
from terminal.panels.shift.runner import ShiftRunner
from terminal.panels.training.prose import worded
from terminal.panels.training.trainer import Trainer


def shipped() -> dict[str, Path]:
    """By the name that travels. A host can name no other file."""
    return {_name_of(path): path for folder in (DRILLS, SHIFTS) for path in lessons_in(folder)}


def _name_of(path: Path) -> str:
    return f"{path.parent.name}/{path.stem}"


def title_of(name: str) -> str:
    if not (path := shipped().get(name)):
        return name
    if path.parent == SHIFTS and (shift := read_shift(path)):
        return tr("Shift: {title}", title=worded(shift.title))
    drill = read_lesson(path)
    return worded(drill.title) if drill else name


def begin(trainer: Trainer, runner: ShiftRunner, path: Path, seed: int) -> None:
    (runner if path.parent == SHIFTS else trainer).open(path, seed)


def report_on(trainer: Trainer, runner: ShiftRunner, lesson: Lesson) -> Report | None:
    """None while the trainee is at something else."""
    if (attempt := trainer.attempt) and _name_of(attempt.drill.scenario.path) == lesson.name:
        result, done, tasks = trainer.result, max(attempt.place, 0), len(attempt.drill.tasks)
        mistakes = [mistake for task in attempt.results for mistake in task.mistakes]
    elif (sitting := runner.sitting) and _name_of(sitting.shift.scenario.path) == lesson.name:
        result, (done, tasks) = runner.result, sitting.progress
        mistakes = [found.mistake for request in sitting.requests for found in request.findings]
    else:
        return None
    return Report(
        lesson=lesson.number,
        done=done,
        tasks=tasks,
        mistakes=len(mistakes),
        critical=sum(mistake.critical for mistake in mistakes),
        score=result.score if result else None,
        passed=bool(result and result.passed),
        seconds=result.seconds if result else 0,
    )
