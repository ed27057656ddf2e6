"""Gathers the evidence of a test from a record: cases, what was sent, the answers and the books.

It reads recorded events alone, so a later change of a rule cannot alter it.
"""

from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import datetime
from typing import Final, NamedTuple

from engine.basics.progress import Progress, unwatched
from engine.basics.symbols import spelled
from engine.blotter.books import Books, LotsAtPrice
from engine.blotter.orders import OrderStates
from engine.evidence.cases import Case, Tally
from engine.evidence.remarks import Remark, bookmarks_of, interleaved
from engine.exchange.opening import Setup
from engine.messages import commands, events
from engine.messages.commands import (
    AddNote,
    BeginCase,
    Command,
    DescribeTest,
    EndCase,
    GiveVerdict,
    PlanCase,
)
from engine.messages.events import Event, parties
from engine.recording.store import Store
from engine.rulebook.catalogue import Rulebook
from engine.simulation.simulation import Entry, Simulation

DEPTH: Final = 5  # prices on each side
# What the terminal sends of its own accord.
_ROUTINE: Final = (commands.Watch, commands.PlayDesk)
_PUBLIC: Final = (events.Auctioned, events.Halted, events.Resumed, events.Busted)


class BookTop(NamedTuple):
    bids: tuple[LotsAtPrice, ...]
    asks: tuple[LotsAtPrice, ...]


class BookChange(NamedTuple):
    symbol: str
    before: BookTop
    after: BookTop


@dataclass
class EvidenceStep:
    time: datetime
    command: Command | None  # None where the market itself acted, or the step only checks
    answers: list[Event] = field(default_factory=list)
    books: list[BookChange] = field(default_factory=list)
    verdicts: list[GiveVerdict] = field(default_factory=list)
    remark: Remark | None = None


@dataclass
class Evidence:
    """Of one market. `hear` takes every entry in turn."""

    title: str
    setup: Setup
    rules: Rulebook
    books: Books
    notes: list[str] = field(default_factory=list)
    tally: Tally = field(default_factory=Tally)
    head: DescribeTest = field(default_factory=DescribeTest)
    symbols: set[str] = field(default_factory=set)  # that the desks dealt in
    _steps: dict[Case, list[EvidenceStep]] = field(default_factory=dict, init=False)
    _is_aside: bool = False  # before or after planned cases, where a note is about the whole

    @classmethod
    def following(cls, simulation: Simulation, title: str, setup: Setup) -> "Evidence":
        """Of all that a simulation does from now on."""
        market = simulation.market
        evidence = cls(title, setup, market.rules, Books(OrderStates.standing(market)))
        simulation.listeners.append(evidence.hear)
        return evidence

    @classmethod
    def recorded(
        cls,
        store: Store,
        title: str,
        remarks: Iterable[Remark] = (),
        progress: Progress = unwatched,
    ) -> "Evidence":
        evidence = cls(title, store.setup, store.rules, Books(OrderStates(store.rules.desks)))
        for done, item in enumerate(interleaved(store.entries(), [*bookmarks_of(store), *remarks])):
            progress(done / max(store.end.entry, done + 1))
            if isinstance(item, Remark):
                evidence.remark(item)
            else:
                evidence.hear(item)
        return evidence

    def steps_of(self, case: Case) -> list[EvidenceStep]:
        return self._steps.get(case, [])

    @property
    def refusals(self) -> list[tuple[Case, Remark]]:
        """Of a port, whatever the verdicts are."""
        steps = ((case, step) for case, steps in self._steps.items() for step in steps)
        return [(case, s.remark) for case, s in steps if s.remark and s.remark.refusal]

    def remark(self, remark: Remark) -> None:
        self._current.append(EvidenceStep(remark.time, AddNote(remark.text), remark=remark))

    def hear(self, entry: Entry) -> None:
        command = entry.command if self._is_deliberate(entry) else None
        if command is not None and not isinstance(command, AddNote):
            ends_one = isinstance(command, EndCase) and any(c.planned for c in self._steps)
            self._is_aside = isinstance(command, PlanCase) or ends_one
        if isinstance(command, DescribeTest):
            self.head = self.head._replace(**{k: v for k, v in command._asdict().items() if v})
        elif isinstance(command, PlanCase | BeginCase | EndCase):
            self.tally.hear(command)
        elif isinstance(command, AddNote) and self._is_aside:
            self.notes.append(command.text)
        elif isinstance(command, GiveVerdict):
            self._judge(entry.time, command)
        elif command or any(map(self._concerns_test, entry.events)):
            answers = [e for e in entry.events if self._concerns_test(e, asked=bool(command))]
            symbols = self._books_of(command, answers)
            before = list(map(self._book, symbols))
            self.books.hear_all(entry.events)
            books = list(map(BookChange, symbols, before, map(self._book, symbols)))
            self._current.append(EvidenceStep(entry.time, command, answers, books))
        else:
            self.books.hear_all(entry.events)

    @property
    def _current(self) -> list[EvidenceStep]:
        return self._steps.setdefault(self.tally.current, [])

    def _judge(self, time: datetime, verdict: GiveVerdict) -> None:
        self.tally.hear(verdict)
        steps = self._current
        is_apart = verdict.order or not verdict.expected
        if is_apart or not steps or isinstance(steps[-1].command, AddNote):
            steps.append(EvidenceStep(time, None))
        steps[-1].verdicts.append(verdict)

    def _is_deliberate(self, entry: Entry) -> bool:
        command = entry.command
        if entry.origin != "user":
            return entry.origin == "computer"
        opens = not self._steps and command == commands.SetMood(self.setup.crowd)
        return bool(entry.events) or not (opens or isinstance(command, _ROUTINE))

    def _concerns_test(self, event: Event, asked: bool = False) -> bool:
        if addressed := parties(event):
            return any(by in self.rules.desks for by in addressed) or (
                asked and isinstance(event, events.Rejected)
            )
        if asked or not isinstance(event, _PUBLIC):
            return asked and not isinstance(event, events.PhaseChanged)
        product = getattr(event, "product", None)
        return event.symbol in self.symbols or any(
            s.startswith(f"{product}-") for s in self.symbols
        )

    def _books_of(self, command: Command | None, answers: list[Event]) -> list[str]:
        symbols = []
        for answer in answers:
            match answer:
                case events.Rejected(reason="unknown_symbol") | events.Traded(kind="leg" | "jnet"):
                    pass
                case events.Accepted(order=sent):
                    symbols.append(spelled(sent.symbol))
                case events.Amended() | events.Cancelled() | events.Traded():
                    symbols.append(answer.symbol)
                case events.Rejected() if isinstance(command, commands.NewOrder):
                    symbols.append(spelled(command.symbol))
                case events.Rejected(id=str(id)) if state := self.books.orders.by_id.get(id):
                    if state.order.by == answer.by and isinstance(state.order, commands.NewOrder):
                        symbols.append(spelled(state.order.symbol))
        self.symbols.update(symbols)
        return list(dict.fromkeys(symbols))

    def _book(self, symbol: str) -> BookTop:
        levels = self.books.levels
        return BookTop(levels(symbol, "buy", DEPTH), levels(symbol, "sell", DEPTH))
