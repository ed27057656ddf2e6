"""Reads the parts that drills, demos and the help share: texts, citations, steps and goals."""

from collections.abc import Callable
from decimal import Decimal
from itertools import count
from typing import Final, TypeVar, get_args

from engine.basics.errors import message
from engine.basics.symbols import spelled
from engine.basics.terms import Mark
from engine.basics.text import parse_number, plain
from engine.basics.why import Source
from engine.broker.desk_limits import LIMITS
from engine.messages.commands import COMMAND_NAMES, COMMANDS, Cancel, JnetOrder, NewOrder
from engine.messages.fields import choose, fields_of, parse_flag, parse_whole
from engine.scenario.reading import Do, parsed, read_step
from engine.scenario.tree import Node
from engine.training.lessons import Goal, Move, StagedBook, Text
from engine.views.records import SHOWS

T = TypeVar("T")

MARKS: Final[tuple[Mark, ...]] = get_args(Mark)
_MOST_LEVELS: Final = 100
_NAMES_ITSELF: Final = (
    "order",
    "hold",
    "jnet",
    "jnet_cross",
    "give_up",
    "transfer",
    "apply_for_correction",
)  # under a new id
_BY_ORDER: Final = ("fill", "rejected")  # goals that are met by an order
# The terms that each kind of goal may name.
_TERMS: Final = {
    "order": "symbol side qty price tif until account customer effect closes keep_priority",
    "fill": "symbol side qty price account customer effect closes",
    "hold": "symbol side qty price trigger trail at tif until account customer effect closes",
    "jnet": "symbol side qty price counterparty account customer effect closes",
    "jnet_cross": "symbol qty price account customer sell_account sell_customer",
    "give_up": "trade side qty to customer",
    "exercise": "symbol qty account customer",
    "transfer": "symbol qty to account customer",
    "apply_for_correction": "symbol side qty price customer",
    "take_up": "id",
    "refuse": "id",
    "rejected": "reason symbol side qty price tif account customer",
    "deposit": "customer amount",
    "controls": " ".join(LIMITS),
    "kill_switch": "on",
}


class Fields:
    """A mapping whose fields are read one by one."""

    def __init__(self, node: Node, *allowed: str) -> None:
        self.node, self.given = node, node.fields(*allowed)

    def __contains__(self, name: str) -> bool:
        return name in self.given

    def __getitem__(self, name: str) -> Node:
        return self.given.get(name) or self.node.fail(message("this field is required"), name)

    def get(self, name: str, parse: Callable[[str], T]) -> T | None:
        return parsed(self[name], parse) if name in self else None

    def items(self, name: str) -> list[Node]:
        return self[name].items() if name in self else []

    def some(self, name: str) -> list[Node]:
        return self[name].items() or self[name].fail(message("needs at least one entry"))

    def text(self, name: str) -> Text:
        return read_text(self[name]) if name in self else Text()

    def source(self) -> Source:
        """`rule`, `published` or `assumed`, as in the rulebook. With none, nothing is cited."""
        marks = [mark for mark in MARKS if mark in self]
        if len(marks) > 1:
            self[marks[1]].fail(message("give only one of {choices}", choices=", ".join(MARKS)))
        return Source(self[marks[0]].text(), marks[0]) if marks else Source("", "assumed")


def read_text(node: Node) -> Text:
    given = node.fields(*Text._fields) if isinstance(node.value, dict) else {"en": node}
    en, ja = (given[name].text().strip() if name in given else "" for name in Text._fields)
    return Text(en or ja, ja or en) if en or ja else node.fail(message("needs some words"))


def whole(least: int, most: int) -> Callable[[str], int]:
    def parse(text: str) -> int:
        if not least <= (number := parse_whole(text)) <= most:
            cause = message(
                "should be from {least:,} to {most:,}, not {text}",
                least=least,
                most=most,
                text=text,
            )
            raise ValueError(cause)
        return number

    return parse


_lots: Final = whole(0, 999_999)


class Moves:
    """Reads a scenario's steps, in which the desk, the contract and a new id go without saying."""

    def __init__(self, prefix: str = "auto") -> None:
        self._ids = (f"{prefix}-{number}" for number in count(1))
        self._entered: dict[str, NewOrder | JnetOrder] = {}  # and not cancelled, by id

    def read(self, nodes: list[Node], desk: str, contract: str) -> list[Move]:
        moves = [self._move(node, desk, contract) for node in nodes]
        for command in (move.command for move in moves if isinstance(move, Do)):
            if isinstance(command, NewOrder | JnetOrder) and command.by == desk:
                self._entered[command.id] = command
            elif isinstance(command, Cancel):
                self._entered.pop(command.id, None)
        return moves

    def meet(self, node: Node, desk: str, contract: str) -> list[Move]:
        """The steps that a goal spells out, for a task with no answer of its own."""
        goal, given = read_goal(node, contract), node.fields()
        if goal.qty == 0 and goal.kind in ("order", "jnet"):
            ids = [id for id, order in self._entered.items() if _is_named(order, goal)]
            if ids:
                return [Do(node.line, Cancel(self._entered.pop(id).by, id)) for id in ids]
        if goal.keep_priority or (goal.qty == 0 and goal.kind != "exercise"):
            node.fail(message("needs an answer, as this goal does not say how it is met"), "answer")
        step = {
            name: field.value[0] if isinstance(field.value, list) else field
            for name, field in given.items()
            if name not in ("want", "reason", "keep_priority")
        }
        if goal.kind == "fill":
            step.setdefault("price", node._replace(value="market"))
        step["do"] = node._replace(value="order" if goal.kind in _BY_ORDER else goal.kind)
        move = node._replace(value=step)
        if goal.kind in _BY_ORDER:  # Its order does not stay in the book.
            return [self._move(move, desk, contract)]
        return self.read([move], desk, contract)

    def _move(self, node: Node, desk: str, contract: str) -> Move:
        given = node.fields()
        if "book" in given:
            return read_book(node)
        implied = {"by": desk, "symbol": contract}
        needed = {}
        if "do" in given and (name := given["do"].text()) in COMMANDS:
            needed = fields_of(COMMANDS[name])
            if name in _NAMES_ITSELF and "id" not in given:
                implied["id"] = next(self._ids)
        elif "show" in given and (name := given["show"].text()) in SHOWS:
            needed = fields_of(SHOWS[name].request)
        for key, value in implied.items():
            if key in needed and needed[key].required:
                given.setdefault(key, node._replace(value=value, field=key))
        return read_step(node._replace(value=given))


def _is_named(order: NewOrder | JnetOrder, goal: Goal) -> bool:
    terms = order._asdict() | {"tif": getattr(order, "condition", None)}
    is_kind = COMMAND_NAMES[type(order)] == goal.kind
    return is_kind and all(terms.get(name) in right for name, right in goal.terms.items())


def read_book(node: Node) -> StagedBook:
    fields = Fields(node, "book", "bid", "ask", "bids", "asks", "market_bids", "market_asks")
    bids, asks = ([parsed(n, _lots) for n in fields.items(side)] for side in ("bids", "asks"))
    if max(len(bids), len(asks)) > _MOST_LEVELS:
        node.fail(message("a book has at most {most} prices on a side", most=_MOST_LEVELS))
    if "bid" not in fields and (bids or (asks and "ask" not in fields)):
        node.fail(message("this field is required"), "bid")
    return StagedBook(
        node.line,
        parsed(fields["book"], plain),
        fields.get("bid", parse_number),
        fields.get("ask", parse_number),
        bids,
        asks,
        fields.get("market_bids", _lots) or 0,
        fields.get("market_asks", _lots) or 0,
    )


def read_goal(node: Node, contract: str) -> Goal:
    kind = parsed(Fields(node)["want"], lambda text: choose(text, tuple(_TERMS)))
    names = _TERMS[kind].split()
    fields = Fields(node, "want", *names)
    is_try = kind == "rejected"  # Its other terms are those of the order to try, if it gives any.
    qty = parsed(fields["qty"], _lots) if "qty" in names and not is_try else None
    worst: Decimal | None = fields.get("price", parse_number) if kind == "fill" else None
    apart = ("" if is_try else "qty", "keep_priority", "price" if kind == "fill" else "")
    terms: dict[str, tuple[object, ...]] = {}
    if "symbol" in names and (not is_try or "side" in fields):
        terms["symbol"] = (contract,)
    for name in names:
        if name not in apart and (name in fields or len(names) == 1 or name == "reason"):
            options = fields.some(name) if isinstance(fields[name].value, list) else [fields[name]]
            terms[name] = tuple(parsed(option, _term_reader(kind, name)) for option in options)
    if kind == "controls" and not terms:
        node.fail(message("this field is required"), names[0])
    return Goal(kind, terms, qty, worst, bool(fields.get("keep_priority", parse_flag)))


def _term_reader(kind: str, name: str) -> Callable[[str], object]:
    if name in ("symbol", "reason"):
        return lambda text: spelled(plain(text))
    return fields_of(COMMANDS["order" if kind in ("fill", "rejected") else kind])[name].read
