"""A lesson's market: its steps are played on it, and it can be wound back."""

from collections.abc import Callable, Iterable, Iterator
from datetime import datetime
from itertools import count
from pathlib import Path
from typing import Final, NamedTuple, TypeAlias

from engine.basics.errors import InputError, message
from engine.basics.prices import decimal, units
from engine.basics.terms import SIGN, Side
from engine.messages.commands import Cancel, Command, NewOrder, Watch
from engine.messages.events import Event
from engine.scenario.player import Player
from engine.scenario.reading import Do
from engine.simulation.simulation import Entry, Simulation
from engine.state.market import Market
from engine.training.lessons import Lesson, Move, StagedBook, StagedOrder
from engine.views.records import Record

# Gives a lesson's market, not yet begun. It is asked again for every rewind.
Opener: TypeAlias = Callable[[], Simulation]
OnRecord: TypeAlias = Callable[[Record], None]

BOOK_ID: Final = "book-"


class Checkpoint(NamedTuple):
    inputs: int
    time: datetime


def quotes_of(book: StagedBook, market: Market) -> list[StagedOrder]:
    """Nothing for a contract that is not listed."""
    with market.looking():
        contract = market.find(book.symbol)
    if contract is None:
        return []
    grid, bid = contract.grid, units(book.bid or 0)
    ask = grid.move(bid, 1) if book.ask is None else units(book.ask)
    quotes = [
        StagedOrder("sell", None, book.market_asks),
        StagedOrder("buy", None, book.market_bids),
    ]
    sides: list[tuple[Side, int, list[int]]] = [("buy", bid, book.bids), ("sell", ask, book.asks)]
    for side, price, sizes in sides:
        for qty in sizes:
            quotes.append(StagedOrder(side, decimal(price), qty))
            price = grid.move(price, -SIGN[side])
    return [quote for quote in quotes if quote.qty]


def laid(
    book: StagedBook, market: Market, numbers: Iterator[int], path: Path
) -> list[Cancel | NewOrder]:
    """A book takes the place of what is left of the contract's last one."""
    if (contract := market.find(book.symbol)) is None:
        cause = message("{symbol} is not listed", symbol=book.symbol)
        raise InputError(cause, path, book.line, "book")
    firm = next(code for code, firm in market.firms.items() if firm.crowd)
    stale = [order.id for order in contract.book.orders() if order.id.startswith(BOOK_ID)]
    return [Cancel(firm, id) for id in stale] + [
        NewOrder(firm, f"{BOOK_ID}{next(numbers)}", book.symbol, side, qty, price)
        for side, price, qty in quotes_of(book, market)
    ]


class Stage:
    def __init__(self, lesson: Lesson, opener: Opener, on_record: OnRecord | None = None) -> None:
        self._lesson, self._opener = lesson, opener
        self._on_record = on_record or (lambda record: None)
        self._ids = count(1)
        self.listener: Callable[[Entry], None] | None = None
        self.restart()

    @property
    def simulation(self) -> Simulation:
        return self.player.simulation

    def restart(self) -> None:
        self._open()
        self.player.begin()
        self.play(self._lesson.steps)

    def _open(self) -> None:
        self.listener = None
        self._inputs: list[tuple[datetime, Command]] = []
        self._events: list[Event] | None = None
        self.player = Player(self._opener(), self._on_record)
        self.simulation.listeners.append(self._hear)

    def _hear(self, entry: Entry) -> None:
        if entry.origin == "user":
            self._inputs.append((entry.time, entry.command))
        if self._events is not None:
            self._events += entry.events
        if self.listener:
            self.listener(entry)

    def play(self, moves: Iterable[Move]) -> list[Event]:
        events: list[Event] = []
        self._events, path = events, self._lesson.scenario.path
        for move in moves:
            if isinstance(move, StagedBook):
                for command in laid(move, self.simulation.market, self._ids, path):
                    self.player.play(Do(move.line, command))
            else:
                self.player.play(move)
        self._events = None
        return events

    def checkpoint(self) -> Checkpoint:
        return Checkpoint(len(self._inputs), self.simulation.now)

    def has_moved(self, since: Checkpoint) -> bool:
        later = (command for _, command in self._inputs[since.inputs :])
        return self.simulation.now != since.time or not all(isinstance(c, Watch) for c in later)

    def rewind(self, to: Checkpoint) -> None:
        """The user's commands are the only input, so playing them again gives the same market."""
        if not self.has_moved(to):
            return
        inputs = self._inputs[: to.inputs]
        self._open()
        for time, command in inputs:
            if time > self.simulation.now:
                self.simulation.run_until(time)
            self.simulation.submit(command)
        self.simulation.run_until(to.time)
