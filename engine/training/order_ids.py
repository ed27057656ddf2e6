"""An author's names for orders, such as `slip`, are not for the trainee's eyes."""

import re
from dataclasses import replace
from typing import Any, Final

from engine.scenario.reading import Do
from engine.training.lessons import Demo, Drill, Goal, Move

# What has a digit, such as G1, reads as a reference already, and a lesson's words may name it.
_INNER: Final = re.compile(r"\D+|auto-\d+")
_IDS: Final = ("id", "order", "after", "other")
_FIRST: Final = 9001  # beyond what the terminal will number the trainee's own orders


def with_plain_ids(lesson: Drill | Demo) -> Drill | Demo:
    """For the screen. Expectations keep the author's names, and so no longer hold."""
    numbers: dict[str, str] = {}

    def renamed(id: object) -> object:
        if not isinstance(id, str) or not _INNER.fullmatch(id):
            return id
        return numbers.setdefault(id, f"N{_FIRST + len(numbers)}")

    def move(step: Move) -> Move:
        if not isinstance(step, Do):
            return step
        command: Any = step.command
        ids = {name: renamed(getattr(command, name)) for name in command._fields if name in _IDS}
        return step._replace(command=command._replace(**ids))

    def moves(steps: list[Move]) -> list[Move]:
        return [move(step) for step in steps]

    def goal(old: Goal) -> Goal:
        if "id" not in old.terms:
            return old
        return old._replace(terms={**old.terms, "id": tuple(map(renamed, old.terms["id"]))})

    steps = moves(lesson.steps)
    if isinstance(lesson, Demo):
        scenes = [scene._replace(steps=moves(scene.steps)) for scene in lesson.scenes]
        return replace(lesson, steps=steps, scenes=scenes)
    tasks = [
        replace(
            task,
            steps=moves(task.steps),
            goals=[goal(old) for old in task.goals],
            answer=moves(task.answer),
            then=moves(task.then),
        )
        for task in lesson.tasks
    ]
    return replace(lesson, steps=steps, tasks=tasks)
