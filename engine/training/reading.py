"""Reads a drill or a demo whole, with the values of one seed."""

import re
from collections.abc import Collection, Iterator
from dataclasses import replace
from datetime import datetime
from itertools import count, islice
from pathlib import Path
from typing import Final

from engine.basics import text
from engine.basics.clock import first_from, in_jst
from engine.basics.errors import message
from engine.basics.symbols import spelled
from engine.messages.commands import JnetOrder
from engine.messages.fields import choose, parse_flag, parse_seed
from engine.scenario.nodes import LARGEST_FILE, parse_nodes
from engine.scenario.reading import SETUP_FIELDS, build, parsed, read_head
from engine.scenario.tree import Node
from engine.training.lessons import (
    PANELS,
    PICTURES,
    Demo,
    Drill,
    Headline,
    Lesson,
    Move,
    Question,
    Scene,
    Task,
)
from engine.training.parts import MARKS, Fields, Moves, read_book, read_goal, read_text, whole
from engine.training.results.skills import SKILLS, skills_of_goals
from engine.training.values import Values
from resources import FOLDER

DRILLS: Final = FOLDER / "drills"
DEMOS: Final = FOLDER / "demos"

_PASS_MARK: Final = 70
HEAD: Final = (*SETUP_FIELDS, "values", "briefing", "desk", "contract", "steps")
_ANY_TASK: Final = (
    "contract",
    "steps",
    "answer",
    "then",
    "hints",
    "lesson",
    "working",
    "skills",
    *MARKS,
)
_OF_DEMOS: Final = ("scenes", "headlines")
_OF_SCENES: Final = (
    "say", "meanwhile", "light", "picture", "contract", "desk", "customer", "steps", "lasts",
    "ticket",
)  # fmt: skip
_MOST_PICTURES: Final = 3
_MOST_DRAWS: Final = 20


def lessons_in(folder: Path) -> list[Path]:
    """A course is in the order of its files' names."""
    return sorted(path for path in folder.glob("*") if path.suffix in (".yaml", ".yml", ".json"))


def read_lesson(path: Path, seed: int | None = None) -> Drill | Demo | None:
    """None for a plain scenario, which has neither `tasks` nor `scenes`."""
    content = text.read_text(path, LARGEST_FILE).text
    if not re.search(r"\b(tasks|scenes)\b", content):  # spares a long scenario a second parse
        return None
    root = parse_nodes(content, path)
    given = root.fields()
    if not given.keys() & {"tasks", "scenes"}:
        return None
    if seed is None:
        seed = Fields(root).get("seed", parse_seed) or 0
    values = Values(seed)
    if "values" in given:
        values.define(given.pop("values"))
    root = values.fill(root._replace(value=given))
    own = ("tasks", "pass_mark", "minutes", "skills") if "tasks" in given else _OF_DEMOS
    reader = LessonReader(Fields(root, *HEAD, *own), values, seed)
    return reader.drill() if "tasks" in given else reader.demo()


def with_fresh_figures(path: Path, seed: int, used: Collection[int]) -> Drill | Demo | None:
    """From `seed` on, the first draw whose tasks read differently from those of the seeds `used`.
    A drill with few values may have no such draw."""

    def posed(lesson: Drill | Demo | None) -> object:
        return (
            [(task.say, task.goals) for task in lesson.tasks] if isinstance(lesson, Drill) else []
        )

    seen = [posed(read_lesson(path, old)) for old in used]
    for fresh in islice((n for n in count(seed) if n not in used), _MOST_DRAWS):
        if posed(lesson := read_lesson(path, fresh)) not in seen:
            break
    return lesson


class LessonReader:
    def __init__(self, fields: Fields, values: Values, seed: int) -> None:
        self.fields, self.values, self.moves = fields, values, Moves()
        title = read_text(fields["title"])
        head = fields.given | {"title": fields["title"]._replace(value=title.en)}
        scenario = read_head(fields.node.file, head)
        setup = scenario.setup or fields.node.fail(message("this field is required"), "start")
        self.desks = tuple(scenario.rules.desks)
        desk = fields.get("desk", self._desk) or self.desks[0]
        contract = parsed(fields["contract"], _symbol)
        self.head = Lesson(
            replace(scenario, setup=replace(setup, seed=seed)),
            self.moves.read(fields.items("steps"), desk, contract),
            seed,
            title,
            fields.text("briefing"),
            desk,
            contract,
            values,
        )

    def _desk(self, name: str) -> str:
        return choose(name, self.desks)

    def demo(self) -> Demo:
        scenes = [self._scene(node) for node in self.fields.some("scenes")]
        return Demo(**vars(self.head), scenes=scenes, headlines=tuple(self._headlines()))

    def _headlines(self) -> Iterator[Headline]:
        """A time of day alone is the next such time, from the headline before."""
        assert self.head.scenario.setup
        latest = in_jst(self.head.scenario.setup.start)
        for node in self.fields.items("headlines"):
            fields = Fields(node, "at", "say")
            when = parsed(fields["at"], text.parse_when)
            moment = in_jst(when) if isinstance(when, datetime) else first_from(latest, when)
            if moment < latest:
                fields["at"].fail(message("is before the start, or the headline above"))
            latest = moment
            yield Headline(moment, read_text(fields["say"]))

    def _scene(self, node: Node) -> Scene:
        fields = Fields(node, *_OF_SCENES)
        contract = fields.get("contract", _symbol) or self.head.contract
        desk = fields.get("desk", self._desk) or self.head.desk
        light = fields.get("light", lambda name: choose(name, tuple(PANELS)))
        steps = self.moves.read(fields.items("steps"), desk, contract)
        lasts = fields.get("lasts", whole(0, 600)) or 0
        ticket = self._ticket(fields["ticket"], desk, contract) if "ticket" in fields else None
        return Scene(
            read_text(fields["say"]), light, contract, desk, steps, lasts, ticket,
            self._picture(fields["picture"]) if "picture" in fields else (),
            fields.get("customer", str.strip) or "",
            read_text(fields["meanwhile"]) if "meanwhile" in fields else None,
        )  # fmt: skip

    def _picture(self, node: Node) -> tuple[str, ...]:
        nodes = node.items() if isinstance(node.value, list) else [node]
        names = dict.fromkeys(parsed(one, lambda name: choose(name, PICTURES)) for one in nodes)
        if len(names) > _MOST_PICTURES:
            node.fail(message("the stage has room for {most} pictures", most=_MOST_PICTURES))
        return tuple(names)

    def _ticket(self, node: Node, desk: str, contract: str) -> JnetOrder:
        implied = {"by": desk, "id": "ticket", "symbol": contract}
        given = {name: node._replace(value=value) for name, value in implied.items()}
        return build(JnetOrder, node, given | node.fields())

    def drill(self) -> Drill:
        return Drill(
            **vars(self.head),
            tasks=[self._task(node) for node in self.fields.some("tasks")],
            pass_mark=self.fields.get("pass_mark", whole(1, 100)) or _PASS_MARK,
            minutes=self.fields.get("minutes", whole(1, 600)),
        )

    def _task(self, node: Node) -> Task:
        asks = "ask" in node.fields()
        own = (
            ("ask", "choices", "paper", "either_sign")
            if asks
            else ("say", "goals", "not_before", "deadline", "agreed")
        )
        fields = Fields(node, *own, *_ANY_TASK)
        desk, contract = self.head.desk, fields.get("contract", _symbol) or self.head.contract
        moments: dict[str, datetime | None] = {
            name: fields.get(name, text.parse_moment) for name in ("not_before", "deadline")
        }
        goals = [] if asks else [read_goal(goal, contract) for goal in fields.some("goals")]
        named = fields.items("skills") or self.fields.items("skills")
        skills = [parsed(name, lambda given: choose(given, tuple(SKILLS))) for name in named]
        return Task(
            line=node.line,
            say=read_text(fields[own[0]]),
            contract=contract,
            steps=self.moves.read(fields.items("steps"), desk, contract),
            goals=goals,
            question=self._question(fields) if asks else None,
            answer=[] if asks else self._answer(fields, contract),
            then=self.moves.read(fields.items("then"), desk, contract),
            hints=[read_text(hint) for hint in fields.items("hints")],
            lesson=fields.text("lesson"),
            source=fields.source(),
            working=fields.text("working"),
            skills=skills or skills_of_goals(goals),
            agreed=read_goal(fields["agreed"], contract) if "agreed" in fields else None,
            **moments,
        )

    def _answer(self, fields: Fields, contract: str) -> list[Move]:
        if "answer" in fields:
            return self.moves.read(fields.some("answer"), self.head.desk, contract)
        return [
            move
            for goal in fields.some("goals")
            for move in self.moves.meet(goal, self.head.desk, contract)
        ]

    def _question(self, fields: Fields) -> Question:
        paper = read_book(fields["paper"]) if "paper" in fields else None
        if fields.get("either_sign", parse_flag):
            if "choices" in fields:
                fields["choices"].fail(
                    message("give only one of {choices}", choices="choices, either_sign")
                )
            size = parsed(fields["answer"], text.parse_number)
            return Question(f"{size:f}", [], paper, either_sign=True)
        if "choices" not in fields:
            answer = text.plain(fields["answer"].text())
            return Question(answer or fields["answer"].fail(message("needs a value")), [], paper)
        choices = [read_text(choice) for choice in fields.some("choices")]
        right = parsed(fields["answer"], whole(1, len(choices)))
        places = sorted(range(1, len(choices) + 1), key=lambda _: self.values.draw(1 << 30))
        shuffled = [choices[place - 1] for place in places]
        return Question(str(places.index(right) + 1), shuffled, paper, tuple(places))


def _symbol(given: str) -> str:
    return spelled(text.plain(given))
