"""Reads a shift whole, with the values of one seed."""

import re
from dataclasses import replace
from datetime import datetime, timedelta
from hashlib import sha256
from pathlib import Path
from typing import Any, Final

from engine.basics import text
from engine.basics.clock import first_from
from engine.basics.errors import message, suggestion
from engine.basics.symbols import parse_symbol, spelled
from engine.messages.commands import Instruct, JnetOrder, NewOrder
from engine.messages.fields import choose, parse_flag, parse_seed
from engine.scenario.nodes import LARGEST_FILE, parse_nodes
from engine.scenario.reading import SETUP_FIELDS, Do, parsed
from engine.scenario.tree import Node
from engine.training.lessons import Move, Text
from engine.training.parts import MARKS, Fields, Moves, read_text, whole
from engine.training.reading import HEAD, LessonReader, lessons_in
from engine.training.results.certificate import TOP_PRESSURE
from engine.training.results.skills import SKILLS
from engine.training.shifts.pool import POOL, draw_situations
from engine.training.shifts.script import DECLINES, TERMS_LEFT_OUT, Beat, Kind, Pricing, Shift
from engine.training.shifts.talk import GAP, ORDER_GAPS
from engine.training.values import Values
from resources import FOLDER

SHIFTS: Final = FOLDER / "shifts"

_PASS_MARK: Final = 80
_MAX_LOSS: Final = 10_000_000
_LONGEST: Final = timedelta(hours=2)
_OWN: Final = (
    "begins",
    "ends",
    "customers",
    "script",
    "pass_mark",
    "certifies",
    "pressure",
    "max_loss",
)
_ANY_BEAT: Final = ("spread", "if", "say", "steps")
_MARKED: Final = ("within", "deadline", "lesson", "skills", *MARKS)
# Each kind's own fields, and the seconds that it allows.
_KINDS: Final[dict[Kind, tuple[tuple[str, ...], int]]] = {
    "order": (("from", "name", "omits", "decline"), 90),
    "change": (("qty", "price", "decline"), 75),
    "cancel": (("decline",), 60),
    "status": (("decline",), 60),
    "give_up": (("to",), 120),
    "error": ((), 150),
    "tell": ((), 120),
    "reconcile": ((), 120),
    "handover": ((), 60),
}
_ORDER: Final = ("symbol", "side", "qty", "price", "tif", "until", "counterparty", "give_up_to")
_OF_BROKER: Final = ("effect", "trigger", "work")


def read_shift(
    path: Path, seed: int | None = None, desk: str | None = None, market_seed: int | None = None
) -> Shift | None:
    """None for a file that has no `script`. In a class, `desk` takes the place of the file's, and
    the values that the market is set up with are those of `market_seed`."""
    content = text.read_text(path, LARGEST_FILE).text
    if not re.search(r"\bscript\b", content):  # spares a long scenario a second parse
        return None
    root = parse_nodes(content, path)
    if "script" not in (given := root.fields()):
        return None
    if seed is None:
        seed = Fields(root).get("seed", parse_seed) or 0
    values = Values(seed)
    if "values" in given:
        defined = given.pop("values")
        if market_seed is not None:
            setup = [given[name] for name in (*SETUP_FIELDS, "begins", "ends") if name in given]
            defined = values.share(defined, [n for n in setup if n.field != "title"], market_seed)
        values.define(defined)
    fields = Fields(values.fill(root._replace(value=given)), *HEAD, *_OWN)
    reader = _ShiftReader(fields, values, seed)
    if desk and desk != (was := reader.head.desk):
        named = fields.given | {"desk": root._replace(value=was, field="desk")}
        moved = _swapped(root._replace(value=named), {was: desk, desk: was})
        reader = _ShiftReader(Fields(moved), values, seed, seat=desk)
    return reader.shift(_digest(content), is_alone=desk is None and market_seed is None)


def is_shipped(name: str, digest: str) -> bool:
    """Whether a lesson was one of Kitahama's own, unchanged."""
    paths = (path for path in lessons_in(SHIFTS) if path.stem == name)
    return any(_digest(text.read_text(path, LARGEST_FILE).text) == digest for path in paths)


def _digest(content: str) -> str:
    whole = content + text.read_text(POOL, LARGEST_FILE).text * ("pressure" in content)
    return sha256("\n".join(whole.splitlines()).encode()).hexdigest()[:16]


def _swapped(node: Node, names: dict[str, str]) -> Node:
    if isinstance(node.value, list):
        return node._replace(value=[_swapped(item, names) for item in node.value])
    if isinstance(node.value, dict):
        return node._replace(value={k: _swapped(item, names) for k, item in node.value.items()})
    return node._replace(value=names.get(node.text(), node.value))


def _pricing(given: str) -> Pricing:
    base, _, ticks = text.plain(given).partition(" ")
    if (base, ticks) == ("market", ""):
        return Pricing("market")
    if not ticks:
        return Pricing("fixed", text.parse_number(base))
    how: Any = choose(base, ("behind", "through", "beyond"))
    if not 0 <= (amount := text.parse_number(ticks)) <= 10_000:
        raise ValueError(message("a price is from 0 to 10,000 ticks away"))
    return Pricing(how, amount)


class _ShiftReader(LessonReader):
    def __init__(self, fields: Fields, values: Values, seed: int, seat: str | None = None) -> None:
        self._seat = seat  # A class has more desks than the file knows of.
        super().__init__(fields, values, seed)

    def _desk(self, name: str) -> str:
        return name if name == self._seat else super()._desk(name)

    def shift(self, digest: str, is_alone: bool) -> Shift:
        fields, setup = self.fields, self.head.scenario.setup
        assert setup
        self.start = setup.start
        self.begins = self._moment(fields["begins"]) if "begins" in fields else self.start
        self.ends = self._moment(fields["ends"])
        if not timedelta() < self.ends - self.begins <= _LONGEST:
            fields["ends"].fail(message("a shift ends after it begins, and within two hours"))
        named = fields["customers"].fields()
        self.customers = {text.plain(code): read_text(name) for code, name in named.items()}
        self.orders: dict[str, Beat] = {}
        beats = [self._beat(node) for node in fields.some("script")]
        pressure, steps = fields.get("pressure", whole(1, TOP_PRESSURE)) or 0, [*self.head.steps]
        if pressure:
            beats += self._drawn(pressure, steps, is_alone)
        script = sorted(filter(None, beats), key=lambda beat: beat.at)
        if not any(beat.kind != "news" and beat.at >= self.begins for beat in script):
            fields["script"].fail(message("needs something for the trainee to do"))
        return Shift(
            **vars(replace(self.head, steps=steps)),
            begins=self.begins,
            ends=self.ends,
            customers=self.customers,
            script=script,
            pass_mark=fields.get("pass_mark", whole(1, 100)) or _PASS_MARK,
            certifies=bool(fields.get("certifies", parse_flag)),
            pressure=pressure,
            max_loss=fields.get("max_loss", whole(1, 10**12)) or _MAX_LOSS,
            digest=digest,
        )

    def _drawn(self, pressure: int, steps: list[Move], is_alone: bool) -> list[Beat | None]:
        """Adds what the situations need set up to `steps`."""
        desk, beats = self.head.desk, []
        seconds = round((self.ends - self.begins).total_seconds())
        others = [name for name in ("BRAVO", "CHARLIE", "DELTA") if name != desk][:2]
        for second, situation in draw_situations(
            self.values, pressure, seconds, desk, others, is_alone
        ):
            named = situation["customers"].fields() if "customers" in situation else {}
            self.customers |= {code: read_text(name) for code, name in named.items()}
            steps += self.moves.read(situation.items("steps"), desk, self.head.contract)
            origin = self.begins + timedelta(seconds=second)
            beats += [self._beat(node, origin) for node in situation.some("script")]
        return beats

    def _moment(self, node: Node) -> datetime:
        return first_from(self.start, parsed(node, text.parse_time))

    def _beat(self, node: Node, origin: datetime | None = None) -> Beat | None:
        """One of a situation comes so many seconds `after` its origin."""
        kind: Kind = next((kind for kind in _KINDS if kind in node.fields()), "news")
        own, seconds = _KINDS.get(kind, ((), 0))
        fields = Fields(
            node,
            "after" if origin else "at",
            *_ANY_BEAT,
            *((kind, *own, *_MARKED) if seconds else ()),
        )
        if fields.get("if", parse_flag) is False:
            return None
        spread = self.values.draw((fields.get("spread", whole(0, 3600)) or 0) + 1)
        after = timedelta(seconds=spread + (fields.get("after", whole(0, 3600)) or 0))
        at = (origin or self._moment(fields["at"])) + after
        due = at + timedelta(seconds=fields.get("within", whole(1, 7200)) or seconds)
        if "deadline" in fields and (due := self._moment(fields["deadline"])) <= at:
            fields["deadline"].fail(message("comes before the message itself"))
        if at >= self.ends:
            fields["at"].fail(message("comes after the shift has ended"))
        is_plain = kind in ("order", "news") and "omits" not in fields and "decline" not in fields
        if at < self.begins and not is_plain:
            fields["at"].fail(message("before the shift begins, only plain orders are given"))
        beat = Beat(
            line=node.line,
            at=at,
            due=min(due, self.ends),
            kind=kind,
            say=self._say(fields, kind),
            steps=self.moves.read(fields.items("steps"), self.head.desk, self.head.contract),
            lesson=fields.text("lesson"),
            source=fields.source(),
            skills=[parsed(n, lambda s: choose(s, tuple(SKILLS))) for n in fields.items("skills")],
            decline=fields.get("decline", lambda given: choose(given, DECLINES)) or "",
            **self._particulars(fields, kind, at),
        )
        if kind == "order":
            self.orders[beat.name] = beat
        return beat

    def _say(self, fields: Fields, kind: Kind) -> Text:
        say, known = (
            fields.text("say"),
            () if kind in ("news", "tell", "reconcile", "handover") else ORDER_GAPS,
        )
        for gap in GAP.findall(say.en + say.ja):
            if gap not in known:
                hint = suggestion(gap, known)
                fields["say"].fail(message("there is no value {name}{hint}", name=gap, hint=hint))
        return say

    def _particulars(self, fields: Fields, kind: Kind, at: datetime) -> dict[str, Any]:
        if kind in ("news", "reconcile", "handover"):
            return {"name": ""}
        if kind == "tell":
            return {"name": parsed(fields[kind], lambda given: choose(given, ("slow_line",)))}
        if kind in ("order", "error"):
            return self._order(fields, kind, at)
        name = fields[kind].text()
        if name not in self.orders or self.orders[name].at >= at or self.orders[name].decline:
            cause = message("no order that can be entered has the name {name} by then", name=name)
            fields[kind].fail(cause)
        found: dict[str, Any] = {"name": name, "customer": self.orders[name].customer}
        if kind == "give_up":
            found["firm"] = parsed(fields["to"], self._desk)
        if kind == "change":
            found["pricing"] = fields.get("price", _pricing)
            found["qty"] = fields.get("qty", whole(1, 999_999))
            was = self.orders[name].pricing
            if not (found["pricing"] or found["qty"]):
                fields.node.fail(message("this field is required"), "qty")
            if Pricing("market") in (found["pricing"], was):
                fields[kind].fail(message("only a limit order is changed, and to another limit"))
        return found

    def _order(self, fields: Fields, kind: Kind, at: datetime) -> dict[str, Any]:
        terms = Fields(fields[kind], *_ORDER, *_OF_BROKER)
        pricing, node = parsed(terms["price"], _pricing), terms.node
        customer = ""
        if kind == "order":
            customer = parsed(fields["from"], lambda given: choose(given, tuple(self.customers)))
        parsed(terms["qty"], whole(1, 999_999))
        stated = {"do": "jnet" if "counterparty" in terms else "order", "price": "1"}
        stated |= {"account": "customer", "customer": customer} if customer else {}
        step = {
            name: given for name, given in terms.given.items() if name not in ("trigger", "work")
        }
        step |= {k: node._replace(value=v, field=k) for k, v in stated.items()}
        (move,) = Moves().read([node._replace(value=step)], self.head.desk, self.head.contract)
        assert isinstance(move, Do)
        assert isinstance(move.command, NewOrder | JnetOrder)
        order = move.command._replace(symbol=spelled(move.command.symbol))
        omits = fields.get("omits", lambda given: choose(given, TERMS_LEFT_OUT)) or ""
        if omits == "month" and ((parts := parse_symbol(order.symbol)) is None or parts.far):
            fields["omits"].fail(message("a spread's months cannot be left out"))
        name = fields["name"].text() if "name" in fields else f"#{len(self.orders)}"
        if name in self.orders:
            fields["name"].fail(message("is given twice"))
        asked = Instruct(self.head.desk, kind, name, 0, customer, omits=omits)
        given: dict[str, Any] = {term: getattr(order, term, None) for term in (*_ORDER, "effect")}
        asked = asked._replace(**given, work=bool(terms.get("work", parse_flag)))
        trigger = terms.get("trigger", _pricing)
        if trigger and (asked.counterparty or kind == "error" or at < self.begins):
            terms["trigger"].fail(
                message("a stop is a customer's, in the auction market, during the shift")
            )
        return {"name": name, "customer": customer, "order": asked, "pricing": pricing,
                "trigger": trigger}  # fmt: skip
