"""A session played again with no crowd, so that the same things happen to the desks."""

import itertools
import re
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field, replace
from datetime import datetime, timedelta
from typing import Any, Final, NamedTuple

from engine.basics.prices import decimal
from engine.basics.symbols import parse_symbol
from engine.basics.text import name_key
from engine.exchange.interface import Exchange
from engine.exchange.opening import Setup
from engine.messages import commands, events
from engine.messages.commands import MARKS, Command
from engine.messages.events import Event, Traded, parties
from engine.rulebook.catalogue import Rulebook
from engine.scenario.stand_ins import StandIns
from engine.simulation.simulation import Entry, Simulation

MOST_STEPS: Final = 50_000  # about a third of what a scenario file may hold
_FOR_THE_CROWD: Final = (commands.Watch, commands.SetMood, commands.Provoke, commands.Shock)
_LEAD: Final = timedelta(seconds=1)  # of an auction, stand-ins enter the book
# Whatever a record has of these must come out the same.
_COMPARED: Final = ("reason", "qty", "amount", "status", "topic", "outcome", "priority_kept")


class Retold(NamedTuple):
    setup: Setup
    entries: list[Entry]


@dataclass
class Subjects:
    """What the desks' own entries are about."""

    rules: Rulebook
    names: set[str] = field(default_factory=set)  # symbols and product codes
    underlyings: set[str] = field(default_factory=set)
    customers: set[tuple[str, str]] = field(default_factory=set)  # desk and `name_key`
    computer_acted: bool = False

    def hear(self, entry: Entry) -> None:
        self.computer_acted |= entry.origin == "computer"
        fields = entry.command._asdict()
        desks = [fields.get(name) for name in ("by", "participant", "to", "give_up_to")]
        named = filter(None, (fields.get("customer"), fields.get("sell_customer")))
        self.customers |= {(str(desk), name_key(name)) for name in named for desk in desks}
        if entry.origin != "user" or isinstance(entry.command, commands.Watch):
            return
        self.underlyings.add(fields.get("underlying", ""))
        parts = parse_symbol(fields.get("symbol") or "")
        code = parts.product if parts else fields.get("product", "")
        if product := self.rules.products.get(code):
            self.names.add(product.code)
            self.underlyings.add(product.underlying)
        if product and parts:  # A spread rests on its legs, and a mini on the large contract.
            pairs = itertools.product((product.code, product.follows), (parts.series, parts.far))
            self.names.add(str(parts))
            self.names.update(f"{code}-{month}" for code, month in pairs if code and month)

    def bears_on(self, name: str | None) -> bool:
        """Of an underlying, a product or a symbol."""
        product = self.rules.products.get((name or "").partition("-")[0])
        return (product.underlying if product else name) in self.underlyings

    def accounts(self, setup: Setup) -> tuple[commands.OpenAccount, ...]:
        return tuple(a for a in setup.accounts if (a.by, name_key(a.customer)) in self.customers)

    def cut(self, setup: Setup, lean: bool) -> Setup:
        """`lean` keeps the prices of the very contracts, and otherwise all on their underlyings."""

        def kept(name: str) -> bool:
            return name in self.names if lean and parse_symbol(name) else self.bears_on(name)

        return Setup(
            setup.start,
            {name: close for name, close in setup.index.items() if kept(name)},
            {name: price for name, price in setup.reference.items() if kept(name)},
            {name: value for name, value in setup.volatility.items() if kept(name)},
            () if lean else tuple(filter(kept, setup.exact_strikes)),
            desks=setup.desks if self.computer_acted else {},
            accounts=self.accounts(setup),
        )


def _with_its_curve(setup: Setup, rules: Rulebook) -> Setup:
    """With the reference prices that its crowd's model gave, so that a test needs no model."""
    plain = Exchange(setup, rules).market
    opened = Simulation.set_up(replace(setup, crowd="off", bars=None), rules).market
    moved = [
        c for c in opened.contracts.values() if c.reference != plain.contracts[c.symbol].reference
    ]
    return replace(
        setup,
        index={c.product.underlying: decimal(c.board.previous_close) for c in moved} | setup.index,
        reference={c.symbol: decimal(c.reference) for c in moved} | setup.reference,
    )


def retell(
    entries: Callable[[], Iterable[Entry]], setup: Setup, subjects: Subjects, end: datetime
) -> Iterator[Retold]:
    """Those of two ways that are true to the session: with stand-ins for the crowd, and with all
    its orders on the underlyings that the desks dealt in."""
    setup = _with_its_curve(setup, subjects.rules)
    for keeps_the_crowd in (False, True):
        retelling = _Retelling(subjects.cut(setup, not keeps_the_crowd), subjects, keeps_the_crowd)
        try:
            is_true = retelling.follows(entries(), end)
        except KeyError:  # Another release recorded a halt without the figures to stage it by.
            continue
        if is_true:
            yield Retold(retelling.setup, retelling.entries)


class _Retelling:
    def __init__(self, setup: Setup, subjects: Subjects, keeps_the_crowd: bool) -> None:
        self.setup, self.subjects, self.keeps_the_crowd = setup, subjects, keeps_the_crowd
        self.simulation = Simulation.set_up(setup, subjects.rules)
        self.stand_ins = StandIns(self.simulation.market, self.simulation.submit, subjects.names)
        self.entries: list[Entry] = []
        self._owed = Counter[tuple[object, ...]]()  # what the session has, less what this has
        # Trades are numbered afresh. These pair the old numbers with the new, by their terms.
        self._terms: dict[str, tuple[tuple[object, ...], int]] = {}
        self._seen = Counter[tuple[object, ...]]()
        self._numbers: defaultdict[tuple[object, ...], list[str]] = defaultdict(list)
        self.simulation.listeners.append(self._hear)

    def follows(self, entries: Iterable[Entry], end: datetime) -> bool:
        for entry in entries:
            for event in entry.events:
                self._owed.update(self._digest(event, entry))
                if isinstance(event, Traded) and (terms := self._terms_of(event)):
                    self._terms[event.trade] = terms, self._seen[terms]
                    self._seen[terms] += 1
            self._play(entry)
            if len(self.entries) > MOST_STEPS:
                return False
        self._run_until(end)
        return not any(self._owed.values())

    def _hear(self, entry: Entry) -> None:
        self.entries.append(entry)
        for event in entry.events:
            self._owed.subtract(self._digest(event, entry))
            if isinstance(event, Traded) and (terms := self._terms_of(event)):
                self._numbers[terms].append(event.trade)

    def _play(self, entry: Entry) -> None:
        command = entry.command
        staged = [] if self.keeps_the_crowd else self.stand_ins.matter(entry)
        if isinstance(command, MARKS):
            self._run_until(entry.time - datetime.resolution)
            self.entries.append(entry)
        elif not staged and not self._is_sent(entry):
            return
        elif entry.origin in ("user", "crowd") or not staged:
            self._run_until(entry.time)
            self.stand_ins.set_stage(entry, staged)
            if self._is_sent(entry):
                self.simulation.submit(self._renumbered(command))
        else:
            self._run_until(entry.time - _LEAD)
            self.stand_ins.set_stage(entry, staged)
            self._run_until(entry.time)
        self.stand_ins.clear()

    def _is_sent(self, entry: Entry) -> bool:
        command, refused = entry.command, bool(events.rejection_in(entry.events))
        if entry.origin == "crowd":
            is_change = isinstance(command, commands.Amend | commands.Cancel) and entry.events
            about = entry.events[0] if is_change else command
            name = getattr(about, "symbol", None) or getattr(about, "underlying", None)
            return self.keeps_the_crowd and not refused and self.subjects.bears_on(name)
        if isinstance(command, (*_FOR_THE_CROWD, commands.Clock)):
            return refused
        if isinstance(command, commands.PlayDesk):
            return refused or self.subjects.computer_acted
        return entry.origin == "user"

    def _run_until(self, moment: datetime) -> None:
        if moment >= self.simulation.now:
            self.simulation.run_until(moment)

    def _renumbered(self, command: Any) -> Command:
        """A trade's number also ends the id of a give-up that an order's ticket asked for."""

        def number(old: re.Match[str]) -> str:
            terms, place = self._terms.get(old[0], ((), 0))
            return next(iter(self._numbers[terms][place : place + 1]), old[0])

        patterns = {"trade": r"^T\d+$", "closes": r"^T\d+$", "id": r"(?<=/)T\d+$"}
        names = [name for name in patterns if getattr(command, name, None)]
        changed = {name: re.sub(patterns[name], number, getattr(command, name)) for name in names}
        renumbered: Command = command._replace(**changed)
        return renumbered

    def _desk_sides(self, trade: Traded) -> list[tuple[str, ...]]:
        sides = ((side, *trade.party(side)) for side in ("buy", "sell"))
        return [side for side in sides if side[1] in self.subjects.rules.desks]

    def _terms_of(self, trade: Traded) -> tuple[object, ...]:
        sides = self._desk_sides(trade)
        return (trade.time, trade.symbol, trade.qty, *sides) if sides else ()

    def _digest(self, event: Event, entry: Entry) -> dict[tuple[object, ...], int]:
        """What it means to the desks, apart from who was on the other side."""
        desks = self.subjects.rules.desks
        if isinstance(event, Traded):
            price = None if event.kind == "leg" else event.price  # The spread's own is compared.
            sides = self._desk_sides(event)
            return {(event.time, event.symbol, price, side): event.qty for side in sides}
        if isinstance(event, events.Halted | events.Resumed):
            name = event.symbol or event.product
            return {(type(event), event.time, name, event.cause): name in self.subjects.names}
        addressed = tuple(by for by in parties(event) if by in desks)
        if addressed or (isinstance(event, events.Rejected) and entry.origin != "crowd"):
            fields = tuple(getattr(event, name, None) for name in _COMPARED)
            return {(type(event), event.time, addressed, *fields): 1}
        return {}
