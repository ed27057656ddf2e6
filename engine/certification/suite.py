"""Reads a suite whole, so that a fault anywhere in it prompts nobody."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path
from typing import Final, NamedTuple, TypeAlias

from engine.basics.errors import InputError, alternatives, message
from engine.certification.prompts import NEW_ORDERS, QUESTIONS, TAKES, Prompt
from engine.fix.dialect import is_count
from engine.messages.commands import MARKS, AddNote
from engine.messages.fields import choose
from engine.scenario.nodes import read_nodes
from engine.scenario.reading import (
    FIX,
    SETUP_FIELDS,
    Do,
    Expect,
    Scenario,
    Show,
    Step,
    build,
    parse_seconds,
    parsed,
    read_head,
    read_step,
)
from engine.scenario.tree import Node
from engine.training.lessons import Text
from engine.training.parts import read_text
from resources import FOLDER

SHIPPED: Final = ("core", "full")
PARTIES: Final = ("desk", "other", "third")  # the system's own, and two that the suite plays
_GIVEN: Final = (*PARTIES, "new", "test")  # also an unused id, and the latest TestReqID
# One of those, $a for the id of the order `a`, or $a.2 for its second trade.
_NAME: Final = re.compile(r"\$([A-Za-z]\w*)(?:\.([1-9]\d{0,3}))?")
_UNPROMPTED: Final = ("heartbeat", "copy_heartbeat", "test_request")
_MOST_TIMES: Final = 1000
_CASE_NAME: Final = re.compile(r"[\w.-]{1,60}")

Naming: TypeAlias = Callable[[str, int], str]  # The number is a trade's, or else 0.


class RealPause(NamedTuple):
    seconds: Decimal


class Silence(NamedTuple):
    """The port says nothing, and the system must speak of its own accord."""

    awaited: str  # one of `_UNPROMPTED`


SuiteStep: TypeAlias = Step | Prompt | RealPause | Silence
CHECKS: Final = (Expect, Prompt, Silence)  # Each gives one verdict.


class SuiteCase(NamedTuple):
    name: str
    title: Text
    steps: list[Node]  # read again as each is played, when its names stand for something
    afterwards: list[Node]  # played even if the case fails
    checks: int
    customers: set[str]  # that its prompts name

    @property
    def heading(self) -> str:
        return f"{self.name}: {self.title.en}"


@dataclass(frozen=True)
class Suite:
    market: Scenario  # with no steps
    cases: list[SuiteCase]
    covered: str
    not_covered: str

    @property
    def scope(self) -> list[str]:
        """For the report, so that a pass is not read as more than it is."""
        path, title = self.market.path, self.market.title
        whose = f"the tester's own: {path.name}, {title[:200]}"
        whose = f"Kitahama's own, {path.stem}" if path in map(suite_path, SHIPPED) else whose
        parts = (
            ("The suite is", whose),
            ("It covers", self.covered),
            ("It does not cover", self.not_covered),
        )
        return [f"{opening} {text}." for opening, text in parts if text]

    def chosen(self, names: list[str]) -> list[SuiteCase]:
        """In the suite's order. Raises InputError."""
        known = [case.name for case in self.cases]
        for name in names:
            if name not in known:
                hint = alternatives(name, known)
                raise InputError(
                    message("there is no {name!r}{hint}", name=name, hint=hint), field="--only"
                )
        return [case for case in self.cases if case.name in names]


def suite_path(given: str) -> Path:
    return FOLDER / "certification" / f"{given}.yaml" if given in SHIPPED else Path(given)


def read_suite(path: Path) -> Suite:
    root = read_nodes(path)
    fields = root.fields(*SETUP_FIELDS, "covered", "not_covered", "with", "cases")
    if "cases" not in fields or not fields["cases"].items():
        root.fail(message("this field is required"), "cases")
    cases: dict[str, SuiteCase] = {}
    for node in _case_nodes(fields["cases"]):
        if (case := _read_case(node)).name in cases:
            node.fail(message("is given twice"), "name")
        cases[case.name] = case
    scope = (fields[name].text() if name in fields else "" for name in ("covered", "not_covered"))
    return Suite(
        read_head(path, fields), list(cases.values()), *(" ".join(s.split()) for s in scope)
    )


def _case_nodes(cases: Node) -> Iterator[Node]:
    for node in cases.items():
        if "include" in node.fields():
            name = parsed(node.fields("include")["include"], lambda text: choose(text, SHIPPED))
            yield from _case_nodes(read_nodes(suite_path(name)).fields()["cases"])
        else:
            yield node


def _read_case(node: Node) -> SuiteCase:
    fields = node.fields("name", "title", "steps", "afterwards")
    for needed in {"name", "steps"} - fields.keys():
        node.fail(message("this field is required"), needed)
    if not _CASE_NAME.fullmatch(name := fields["name"].text()):
        fields["name"].fail(message("should be one word, such as partial-fill"))
    steps, afterwards = (_played(fields[n]) if n in fields else [] for n in ("steps", "afterwards"))
    read = list(_read_in_turn(steps))
    if not any(map(_tests_the_system, read)):
        fields["steps"].fail(message("a case must prompt, ask or await something of the system"))
    for item, step in zip(afterwards, _read_in_turn(afterwards), strict=True):
        if not isinstance(step, Do):
            item.fail(message("only do steps can come afterwards"))
    checks = sum(isinstance(step, CHECKS) for step in read)
    customers = {step.customer for step in read if isinstance(step, Prompt) and step.customer}
    title = read_text(fields.get("title", fields["name"]))
    return SuiteCase(name, title, steps, afterwards, checks, customers)


def _played(steps: Node) -> list[Node]:
    """Each as many `times` as it says. A list among them is played in its place."""
    played = []
    for node in steps.items():
        if isinstance(node.value, list):
            played += _played(node)
            continue
        fields = node.fields()
        times = parsed(fields.pop("times"), _parse_times) if "times" in fields else 1
        played += [node._replace(value=fields)] * times
    return played


def _parse_times(text: str) -> int:
    if not (is_count(text) and 0 < int(text) <= _MOST_TIMES):
        raise ValueError(message("should be a whole number from 1 to {most:,}", most=_MOST_TIMES))
    return int(text)


def _tests_the_system(step: SuiteStep) -> bool:
    """A record, or a message of the port's own, shows only what Kitahama does."""
    if isinstance(step, Expect):
        return step.event == FIX and step.fields.get("way") == "in" and bool(step.fields["tags"])
    return isinstance(step, Prompt | Silence)


def _read_in_turn(nodes: list[Node]) -> Iterator[SuiteStep]:
    """Each may name only the orders that have been prompted before it."""
    refs: set[str | None] = set()
    previous: SuiteStep | None = None
    for node in nodes:

        def stand_in(name: str, trade: int, node: Node = node) -> str:
            if name not in refs and (trade or name not in _GIVEN):
                node.fail(message("no earlier step prompts for an order {ref}", ref=name))
            return name.upper()

        match step := read_suite_step(node, stand_in):
            case Prompt(action, ref) if action in NEW_ORDERS:
                if ref in (*refs, *_GIVEN):
                    node.fail(message("is given twice"), "ref")
                refs.add(ref)
            case Prompt(ref=str(ref)) if ref not in refs:
                node.fail(message("no earlier step prompts for an order {ref}", ref=ref))
            case Expect(within=None) if not isinstance(previous, Do | Show | Expect):
                node.fail(message("an expectation needs a do or show step before it"))
            case Do(command=command) if isinstance(command, MARKS) and type(command) is not AddNote:
                node.fail(message("a suite's cases and verdicts are the certification's to mark"))
        yield (previous := step)


def read_suite_step(node: Node, naming: Naming) -> SuiteStep:
    node = _with_names(node, naming)
    fields = node.fields()
    if "pause" in fields:
        return RealPause(parsed(node.fields("pause")["pause"], parse_seconds))
    verb = next((verb for verb in ("prompt", "ask") if verb in fields), None)
    if not verb:
        return read_step(node)
    actions = (
        (*QUESTIONS, *_UNPROMPTED) if verb == "ask" else [a for a in TAKES if a not in QUESTIONS]
    )
    action = parsed(named := fields.pop(verb), lambda text: choose(text, tuple(actions)))
    needed, optional = TAKES.get(action, ((), ()))
    node.fields(verb, *needed, *optional)
    if action in _UNPROMPTED:
        return Silence(action)
    prompt = build(Prompt, node, fields | {"action": named._replace(value=action)})
    for name in needed:
        if name not in fields or (name != "price" and getattr(prompt, name) is None):
            node.fail(message("this field is required"), name)
    if action in ("order", "stop") and not prompt.tif:
        return prompt._replace(tif="FAK" if action == "order" and prompt.price is None else "GFD")
    return prompt


def _with_names(node: Node, naming: Naming) -> Node:
    if isinstance(node.value, str):
        return node._replace(value=_NAME.sub(lambda m: naming(m[1], int(m[2] or 0)), node.value))
    if isinstance(node.value, list):
        return node._replace(value=[_with_names(item, naming) for item in node.value])
    return node._replace(value={k: _with_names(v, naming) for k, v in node.value.items()})
