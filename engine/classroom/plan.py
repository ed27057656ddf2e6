"""The shipped plan for a class's half day."""

from pathlib import Path
from typing import Final, NamedTuple

from engine.scenario.nodes import read_nodes
from engine.scenario.reading import parsed
from engine.training.lessons import Text
from engine.training.parts import Fields, read_text, whole
from resources import FOLDER

HALF_DAY: Final = FOLDER / "half-day.yaml"


class PlanPart(NamedTuple):
    begins: int  # minutes from the start
    minutes: int
    title: Text
    lesson: Path | None
    notes: Text  # for the instructor


class ClassPlan(NamedTuple):
    title: Text
    parts: list[PlanPart]
    keys: dict[str, Text]  # the card for trainees


def read_plan() -> ClassPlan:
    plan, parts, begins = Fields(read_nodes(HALF_DAY), "title", "parts", "keys"), [], 0
    for node in plan.some("parts"):
        part = Fields(node, "minutes", "title", "lesson", "notes")
        lesson = part.get("lesson", lambda name: FOLDER / f"{name}.yaml")
        minutes = parsed(part["minutes"], whole(1, 240))
        parts.append(PlanPart(begins, minutes, part.text("title"), lesson, part.text("notes")))
        begins += minutes
    keys = {key: read_text(words) for key, words in plan["keys"].fields().items()}
    return ClassPlan(plan.text("title"), parts, keys)
