"""Sits a shift from a list of answers, as `kitahama run --answers` does."""

from pathlib import Path

from engine.host import Host
from engine.training.shifts.answers import WrittenOperator, read_shift_answers
from engine.training.shifts.model_operator import ModelOperator
from engine.training.shifts.programme import ShiftProgramme

CASE = Path(__file__).with_name("case")


def sit(shift, answers=None, hear=None):
    """By the model operator, unless there are answers: a file's, or ones that have been read."""
    host = Host()
    if hear:
        host.follow(hear)
    host.stage(sitting := ShiftProgramme(host, shift))
    sitting.start("file")
    if isinstance(answers, Path):
        answers = read_shift_answers(answers, shift)
    host.stage(ModelOperator(sitting) if answers is None else WrittenOperator(sitting, answers))
    host.play_out()
    return sitting


def harms(result):
    return sorted({mistake.code for mistake in result.critical})


def slips(result):
    return [mistake.code for task in result.tasks for mistake in task.mistakes]
