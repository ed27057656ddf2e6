"""A lesson that is set for everyone: each seat runs it on a market of its own, and reports."""

from pathlib import Path

from engine.gateway.classroom.wire import Lesson, Report
from engine.training.reading import DRILLS, lessons_in, read_lesson
from terminal.panels.training.prose import worded
from terminal.panels.training.trainer import Trainer
from terminal.panels.workspace import Application


def shipped() -> dict[str, Path]:
    """By the name that travels. A host can name no other file."""
    return {f"{path.parent.name}/{path.stem}": path for path in lessons_in(DRILLS)}


def path_of(name: str) -> Path | None:
    return shipped().get(name)


def title_of(name: str) -> str:
    lesson = (path := path_of(name)) and read_lesson(path)
    return worded(lesson.title) if lesson else name


def begin(terminal: Application, path: Path, seed: int) -> None:
    terminal.shared(Trainer).open(path, seed)


def report_on(terminal: Application, lesson: Lesson) -> Report | None:
    """None while the trainee is at something else."""
    trainer = terminal.shared(Trainer)
    attempt, result = trainer.attempt, trainer.result
    if not attempt or attempt.drill.name != lesson.name.partition("/")[2]:
        return None
    mistakes = [mistake for task in attempt.results for mistake in task.mistakes]
    tasks = len(attempt.drill.tasks)
    return Report(
        lesson=lesson.number,
        done=tasks if result else max(attempt.place, 0),
        tasks=tasks,
        mistakes=len(mistakes),
        critical=sum(mistake.critical for mistake in mistakes),
        score=result.score if result else None,
        passed=bool(result and result.passed),
        seconds=result.seconds if result else 0,
    )
