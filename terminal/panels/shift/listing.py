"""The shifts' page of the training window."""

from pathlib import Path

from engine.training.lessons import Lesson
from engine.training.shifts.reading import SHIFTS, read_shift
from terminal.panels.shift.runner import ShiftRunner
from terminal.panels.training.lesson_lists import MarkedLessons
from terminal.panels.training.trainer import Trainer


class Shifts(MarkedLessons):
    def __init__(self, trainer: Trainer, runner: ShiftRunner) -> None:
        super().__init__(trainer, (SHIFTS,))
        self.runner = runner

    def read(self, path: Path) -> Lesson | None:
        return read_shift(path)

    def begin(self, path: Path) -> None:
        self.runner.open(path)
