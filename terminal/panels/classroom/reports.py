"""What a seat tells the host of a lesson that it runs on a market of its own."""

from collections.abc import Iterator
from pathlib import Path
from secrets import randbelow

from engine.classroom.wire import LONGEST_TEXT, MOST_FAULTS, Report, ReportedFault
from engine.training.results.results import TaskResult
from terminal.look.words import say, tr
from terminal.panels.shift.runner import ShiftRunner
from terminal.panels.training.prose import worded
from terminal.panels.training.trainer import Trainer


class ProgressReporter:
    def __init__(self, trainer: Trainer, shifts: ShiftRunner) -> None:
        self._trainer, self._shifts = trainer, shifts
        self._run: object = None  # the attempt or the sitting
        self._number = 0  # of that

    def report(self, lesson: int, path: Path) -> Report | None:
        """None while the trainee is at something else."""
        attempt, sitting = self._trainer.attempt, self._shifts.sitting
        if attempt and attempt.drill.scenario.path == path:
            result, tasks = self._trainer.result, attempt.results
            done, count = max(attempt.place, 0), len(attempt.drill.tasks)
        elif sitting and sitting.shift.scenario.path == path:
            result, (done, count) = self._shifts.result, sitting.progress
            tasks = [] if sitting.status == "briefing" else sitting.outcome().tasks
            if harms := sitting.judge.harms:
                tasks.append(TaskResult(sitting.shift.title, mistakes=harms))
        else:
            return None
        if self._run is not (attempt or sitting):
            self._run, self._number = attempt or sitting, randbelow(1 << 52)
        mistakes = [mistake for task in tasks for mistake in task.mistakes]
        faults = sorted(_faults(tasks, is_over=bool(result)), key=lambda f: not f.critical)
        return Report(
            lesson=lesson,
            attempt=self._number,
            done=min(done, count),
            tasks=count,
            mistakes=len(mistakes),
            critical=sum(mistake.critical for mistake in mistakes),
            score=result.score if result else None,
            passed=bool(result and result.passed),
            seconds=result.seconds if result else 0,
            faults=faults[:MOST_FAULTS],
        )


def _faults(tasks: list[TaskResult], is_over: bool) -> Iterator[ReportedFault]:
    for number, task in enumerate(tasks, start=1):
        about = worded(task.say)[: LONGEST_TEXT // 4]
        for mistake in task.mistakes:
            yield ReportedFault(number, about, say(mistake.why)[:LONGEST_TEXT], mistake.critical)
        if not (task.done or task.mistakes) and (task.shown or is_over):
            yield ReportedFault(number, about, tr("Not done."))
