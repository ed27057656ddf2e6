"""Reads a scenario file whole, so that a fault anywhere in it plays nothing."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, Final, NamedTuple, TypeAlias, TypeVar, cast, get_args

from engine.commands import COMMANDS, Command
from engine.errors import InputError, suggestion
from engine.fields import choose, from_text, parse_whole
from engine.opening import Setup
from engine.records import RECORD_FIELDS, SHOWS
from engine.rulebook.catalogue import Rulebook
from engine.rulebook.loading import load_rulebook
from engine.scenario.nodes import Node, read_nodes
from engine.terms import Answer, Mood
from engine.text import parse_moment, parse_number, plain

T = TypeVar("T")
Wanted: TypeAlias = "str | list[Wanted]"

SETUP_FIELDS: Final = (
    "title",
    "start",
    "index",
    "reference",
    "volatility",
    "market_file",
    "rules",
    "crowd",
    "seed",
    "desks",
)
_VERBS: Final = ("do", "show", "expect", "expect_no")


class Do(NamedTuple):
    line: int
    command: Command


class Show(NamedTuple):
    line: int
    view: str
    request: Any


class Expect(NamedTuple):
    line: int
    event: str
    fields: dict[str, Wanted]
    present: bool  # false for `expect_no`


Step: TypeAlias = Do | Show | Expect


@dataclass(frozen=True)
class Scenario:
    path: Path
    title: str
    setup: Setup | None  # None if the file has no start, and so can only go on from a session
    rules: Rulebook
    steps: list[Step]
    lines: dict[str, int] = field(default_factory=dict)  # of the set-up's fields


def read_scenario(path: Path) -> Scenario:
    root = read_nodes(path)
    fields = root.fields(*SETUP_FIELDS, "steps")
    if "steps" not in fields:
        root.fail("this field is required", "steps")
    return replace(read_head(path, fields), steps=read_steps(fields["steps"]))


def read_head(path: Path, fields: dict[str, Node]) -> Scenario:
    """A scenario with its title, rules and set-up, and no steps yet."""
    rules = load_rulebook(path.parent / fields["rules"].text() if "rules" in fields else None)
    title = fields["title"].text() if "title" in fields else path.stem
    lines = {name: node.line for name, node in fields.items()}
    return Scenario(path, title, _setup(path, fields, rules), rules, [], lines)


def parsed(node: Node, parse: Callable[[str], T]) -> T:
    try:
        return parse(node.text())
    except ValueError as error:
        node.fail(str(error))


def _setup(path: Path, fields: dict[str, Node], rules: Rulebook) -> Setup | None:
    def table(name: str, parse: Callable[[str], T]) -> dict[str, T]:
        entries = fields[name].fields() if name in fields else {}
        return {plain(key): parsed(node, parse) for key, node in entries.items()}

    index, reference = table("index", parse_number), table("reference", parse_number)
    volatility = table("volatility", _volatility)
    desks = table("desks", lambda text: cast(Answer, choose(text, get_args(Answer))))
    if unknown := desks.keys() - rules.desks:
        fields["desks"].fail(f"there is no desk {min(unknown)}")
    mood = parsed(fields["crowd"], _mood) if "crowd" in fields else "off"
    seed = parsed(fields["seed"], parse_whole) if "seed" in fields else 0
    if "start" not in fields:
        return None
    return Setup(
        parsed(fields["start"], parse_moment), index, reference, volatility, (), mood, seed, desks
    )


def _mood(text: str) -> Mood:
    return cast(Mood, choose("off" if text == "false" else text, get_args(Mood)))


def _volatility(text: str) -> float:
    if not 0.001 <= (value := float(parse_number(text))) <= 5:
        raise ValueError(f"should be from 0.001 to 5, as 0.3 is 30%, not {text}")
    return value


def read_steps(node: Node) -> list[Step]:
    steps = [read_step(item) for item in node.items()]
    if steps and isinstance(steps[0], Expect):
        node.items()[0].fail("an expectation needs a do or show step before it")
    return steps


def read_step(node: Node) -> Step:
    fields = node.fields()
    verbs = [verb for verb in _VERBS if verb in fields]
    if len(verbs) != 1:
        node.fail(f"a step needs exactly one of {', '.join(_VERBS)}")
    verb, named = verbs[0], fields.pop(verbs[0])
    known = COMMANDS if verb == "do" else SHOWS if verb == "show" else RECORD_FIELDS
    if (name := named.text()) not in known:
        named.fail(
            f"there is no {name!r}" + (suggestion(name, known) or f"; there are {', '.join(known)}")
        )
    if verb == "do":
        return Do(node.line, build(COMMANDS[name], node, fields))
    if verb == "show":
        return Show(node.line, name, build(SHOWS[name].request, node, fields))
    node._replace(value=fields).fields(*RECORD_FIELDS[name])
    return Expect(
        node.line, name, {key: _wanted(value) for key, value in fields.items()}, verb == "expect"
    )


def build(kind: type[T], step: Node, fields: dict[str, Node]) -> T:
    given = {name: value.text() for name, value in fields.items()}
    try:
        return from_text(kind, given)
    except InputError as error:
        fields.get(error.field or "", step).fail(error.cause, error.field)


def _wanted(node: Node) -> Wanted:
    return [_wanted(item) for item in node.value] if isinstance(node.value, list) else node.text()
