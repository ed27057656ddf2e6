"""Reads a scenario file whole, so that a fault anywhere in it plays nothing."""

import os
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from decimal import Decimal
from functools import partial
from pathlib import Path
from typing import Any, Final, NamedTuple, TypeAlias, TypeVar, cast, get_args

from engine.basics.errors import InputError, alternatives, message, message_of, suggestion
from engine.basics.symbols import parse_symbol, spelled
from engine.basics.terms import Answer, Mark, Mood, Phase, Side, TimeInForce
from engine.basics.text import parse_moment, parse_number, plain
from engine.exchange.opening import CrowdModel, Setup, parse_volatility
from engine.files.bar_layouts import read_tables
from engine.files.bars import ONLY_THE_THIRD, BarFile
from engine.files.jpx import read_market_file
from engine.messages.commands import COMMANDS, MARKS, BeginCase, Command
from engine.messages.events import EVENTS
from engine.messages.fields import choose, fields_of, from_text, is_nothing, parse_seed
from engine.rulebook.catalogue import Rulebook
from engine.rulebook.loading import load_rulebook
from engine.scenario.tree import Node
from engine.views.records import RECORD_FIELDS, SHOWS

T = TypeVar("T")
WantedValue: TypeAlias = "str | list[WantedValue] | dict[str, WantedValue]"

SETUP_FIELDS: Final = (
    "title",
    "start",
    "index",
    "reference",
    "volatility",
    "exact_strikes",
    "market_file",
    "bars_file",
    "bars_symbol",
    "rules",
    "crowd",
    "crowd_model",
    "seed",
    "desks",
)
_VERBS: Final = ("do", "show", "expect", "expect_no", "await", "case")
FIX: Final = "fix"  # what `await` names for a FIX message, in place of a record
_USUAL_WAIT, _LONGEST_WAIT = Decimal(5), 3600  # seconds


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
    fields: dict[str, WantedValue]
    present: bool  # false for `expect_no`
    within: Decimal | None = None  # the real seconds for which an `await` waits


Step: TypeAlias = Do | Show | Expect


@dataclass(frozen=True)
class Scenario:
    path: Path
    title: str
    setup: Setup | None  # None if the file has no start, and so can only go on from a session
    rules: Rulebook
    steps: list[Step]
    lines: dict[str, int] = field(default_factory=dict)  # of the set-up's fields and entries
    notes: list[str] = field(default_factory=list)  # for the report


def read_scenario(path: Path) -> Scenario:
    from engine.scenario.nodes import read_nodes  # Late: a new window needs no YAML.

    root = read_nodes(path)
    fields = root.fields(*SETUP_FIELDS, "steps")
    head = read_head(path, fields)
    if "steps" in fields:
        return replace(head, steps=read_steps(fields["steps"]))
    if not head.setup:  # A market alone is of use to a sheet, a class or an order system.
        root.fail(message("this field is required"), "steps")
    return head


def read_head(path: Path, fields: dict[str, Node]) -> Scenario:
    """A scenario with its title, rules and set-up, and no steps yet."""
    rules = load_rulebook(_beside(fields["rules"]) if "rules" in fields else None)
    title = fields["title"].text() if "title" in fields else ""
    lines = {name: node.line for name, node in fields.items()}
    for name in fields.keys() & {"index", "reference"}:
        lines |= {f"{name}.{key}": node.line for key, node in _entries(fields[name]).items()}
    setup, notes = _setup(fields, rules)
    return Scenario(path, path.stem if is_nothing(title) else title, setup, rules, [], lines, notes)


def _beside(node: Node) -> Path:
    """A file named in a scenario. Either slash will do, so that scenarios travel."""
    name = node.text().replace("\\", "/")
    path = node.file.parent / name
    if not os.path.isfile(path):  # noqa: PTH113
        node.fail(message("there is no file {name!r} beside this one", name=name))
    return path


def _entries(node: Node) -> dict[str, Node]:
    """A table by underlying, symbol or desk, with its keys as the exchange spells them."""
    entries: dict[str, Node] = {}
    for key, entry in node.fields().items():
        name = spelled(plain(key))
        if name in entries:
            entry.fail(message("is given twice"))
        entries[name] = entry._replace(field=f"{node.field}.{name}")
    return entries


def parsed(node: Node, parse: Callable[[str], T]) -> T:
    try:
        return parse(node.text())
    except ValueError as error:
        node.fail(message_of(error))


def _setup(fields: dict[str, Node], rules: Rulebook) -> tuple[Setup | None, list[str]]:
    def table(name: str, parse: Callable[[str], T]) -> dict[str, T]:
        entries = _entries(fields[name]) if name in fields else {}
        return {key: parsed(node, parse) for key, node in entries.items()}

    index, reference = table("index", parse_number), table("reference", parse_number)
    volatility = table("volatility", parse_volatility)
    for name in volatility.keys() - rules.underlyings.keys():
        option = parse_symbol(name)
        if not option or not option.right or option.product not in rules.products:
            hint = suggestion(name, rules.underlyings)
            cause = message("is no underlying and no option{hint}", hint=hint)
            _entries(fields["volatility"])[name].fail(cause)
    desks = table("desks", lambda text: cast(Answer, choose(text, get_args(Answer))))
    if unknown := desks.keys() - rules.desks:
        fields["desks"].fail(message("there is no desk {desk}", desk=min(unknown)))
    mood = parsed(fields["crowd"], _mood) if "crowd" in fields else "off"
    seed = parsed(fields["seed"], parse_seed) if "seed" in fields else 0
    start = parsed(fields["start"], parse_moment) if "start" in fields else None
    bars, symbol = _bars(fields, rules)
    if bars and not start and "market_file" not in fields:
        start = bars.first_start(symbol)
    if "market_file" in fields:
        market = read_market_file(_beside(fields["market_file"]), rules, start)
        base, notes = market.setup, market.notes
    elif start:
        base, notes = Setup(start), []
    else:
        return None, []
    setup = replace(
        base,
        index=base.index | index,
        reference=base.reference | reference,
        volatility=base.volatility | volatility,
        exact_strikes=base.exact_strikes + _exact_strikes(fields, base.reference | reference),
        crowd=mood,
        crowd_model=parsed(fields["crowd_model"], _model) if "crowd_model" in fields else 1,
        seed=seed,
        desks=desks,
    )
    if bars:
        setup = bars.followed(replace(setup, crowd="normal" if mood == "off" else mood), symbol)
    caveats = rules.caveat(setup.start.date()), rules.holiday_caveat(setup.start.date())
    return setup, [*notes, *(message("{note}", note=caveat) for caveat in caveats if caveat)]


def _bars(fields: dict[str, Node], rules: Rulebook) -> tuple[BarFile | None, str]:
    if "bars_file" not in fields:
        if "bars_symbol" in fields:
            fields["bars_symbol"].fail(message("needs a bars_file"))
        return None, ""
    for name, unfit in (("crowd", _mood), ("crowd_model", _model)):
        if name in fields and parsed(fields[name], unfit) in ("off", 1, 2):
            fields[name].fail(ONLY_THE_THIRD)
    symbol = spelled(plain(fields["bars_symbol"].text())) if "bars_symbol" in fields else ""
    product = rules.products.get(symbol.partition("-")[0])
    if symbol and (not product or product.kind != "future" or "/" in symbol):
        fields["bars_symbol"].fail(message("{symbol} is not a future", symbol=symbol))
    path = _beside(fields["bars_file"])
    return BarFile(read_tables(path), path, rules), symbol


def _exact_strikes(fields: dict[str, Node], reference: dict[str, Decimal]) -> tuple[str, ...]:
    items = fields["exact_strikes"].items() if "exact_strikes" in fields else []
    priced = {symbol.rsplit("-", 2)[0] for symbol in reference} if items else set()
    for item in items:
        if plain(item.text()) not in priced:
            item.fail(message("no option of {series} has a price in reference", series=item.text()))
    return tuple(plain(item.text()) for item in items)


def _mood(text: str) -> Mood:
    return cast(Mood, choose("off" if text == "false" else text, get_args(Mood)))


def _model(text: str) -> CrowdModel:
    return cast(CrowdModel, int(choose(text, tuple(map(str, get_args(CrowdModel))))))


def read_steps(node: Node) -> list[Step]:
    steps = [read_step(item) for item in node.items()]
    for step, item in zip(steps, node.items(), strict=True):
        if isinstance(step, Expect) and step.within is None:
            item.fail(message("an expectation needs a do or show step before it"))
        if not (isinstance(step, Do) and isinstance(step.command, MARKS)):
            break
    return steps


def read_step(node: Node) -> Step:
    fields = node.fields()
    verbs = [verb for verb in _VERBS if verb in fields]
    if len(verbs) != 1:
        node.fail(message("a step needs exactly one of {choices}", choices=", ".join(_VERBS)))
    verb, named = verbs[0], fields.pop(verbs[0])
    if verb == "case":
        node.fields("case")
        return Do(node.line, build(BeginCase, node, {"text": named}))
    within = None
    if verb == "await":
        within = parsed(fields.pop("within"), parse_seconds) if "within" in fields else _USUAL_WAIT
        if named.text() == FIX:
            return Expect(node.line, FIX, _fix_fields(node._replace(value=fields)), True, within)
    known = COMMANDS if verb == "do" else SHOWS if verb == "show" else RECORD_FIELDS
    if (name := named.text()) not in known:
        named.fail(message("there is no {name!r}{hint}", name=name, hint=alternatives(name, known)))
    if verb == "do":
        return Do(node.line, build(COMMANDS[name], node, fields))
    if verb == "show":
        return Show(node.line, name, build(SHOWS[name].request, node, fields))
    node._replace(value=fields).fields(*RECORD_FIELDS[name])
    if verb == "expect_no":
        _check_possible(_Worded, fields)
        if name in EVENTS:
            _check_possible(EVENTS[name], fields)
    wanted = {key: _wanted(value) for key, value in fields.items()}
    return Expect(node.line, name, wanted, verb != "expect_no", within)


def parse_seconds(text: str) -> Decimal:
    if not 0 <= (seconds := parse_number(text)) <= _LONGEST_WAIT:
        raise ValueError(message("should be from 0 to {most:,} seconds", most=_LONGEST_WAIT))
    return seconds


def _fix_fields(step: Node) -> dict[str, WantedValue]:
    fields = step.fields("session", "way", "tags")
    wanted: dict[str, WantedValue] = {}
    if "session" in fields:
        wanted["session"] = fields["session"].text()
    if "way" in fields:
        wanted["way"] = parsed(fields["way"], partial(choose, choices=("in", "out")))
    tags = fields["tags"].fields() if "tags" in fields else {}
    for tag, value in tags.items():
        if not (tag.isascii() and tag.isdigit()):
            value.fail(message("should be a tag's number, such as 35"))
    return wanted | {"tags": {tag: value.text() for tag, value in tags.items()}}


class _Worded(NamedTuple):
    """Fields that have the same few values in every record."""

    side: Side
    tif: TimeInForce
    phase: Phase
    mark: Mark


def _check_possible(event: type, fields: dict[str, Node]) -> None:
    """A mistyped value would let `expect_no` pass whatever happened."""
    for name, known in fields_of(event).items():
        if name in fields and not is_nothing(fields[name].text()):
            if known.choices:
                choice = parsed(fields[name], partial(choose, choices=known.choices))
                fields[name] = fields[name]._replace(value=choice)
            elif known.types and known.types <= {int, Decimal}:
                parsed(fields[name], parse_number)


def build(kind: type[T], step: Node, fields: dict[str, Node]) -> T:
    given = {name: value.text() for name, value in fields.items()}
    try:
        return from_text(kind, given)
    except InputError as error:
        fields.get(error.field or "", step).fail(error.cause, error.field)


def _wanted(node: Node) -> WantedValue:
    return [_wanted(item) for item in node.value] if isinstance(node.value, list) else node.text()
