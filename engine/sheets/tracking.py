"""Orders and books as the exchange's events tell them, with no need of its state or its rules."""

from collections.abc import Container, Iterable
from dataclasses import dataclass, field
from decimal import Decimal
from itertools import islice
from typing import Final, NamedTuple

from sortedcontainers import SortedDict

from engine.basics.prices import optional_decimal
from engine.basics.symbols import spelled
from engine.basics.terms import SIGN, CancelReason, Side
from engine.messages.commands import NewOrder
from engine.messages.events import Accepted, Amended, Cancelled, Event, Traded
from engine.state.market import Market

_FROM_THE_BOOK: Final = ("continuous", "auction", "spread")
_FIRST: Final = Decimal("-Infinity")  # where market orders rank


@dataclass(slots=True)
class Tracked:
    symbol: str
    side: Side
    price: Decimal | None
    remaining: int
    fills: dict[Decimal, int] = field(default_factory=dict)  # lots by price
    cancelled: CancelReason | None = None

    @property
    def filled(self) -> int:
        return sum(self.fills.values())


class Level(NamedTuple):
    price: Decimal | None  # None for market orders that wait for an auction
    qty: int


class Tracker:
    def __init__(self, desks: Container[str]) -> None:
        """The finished orders of `desks` are remembered, and the crowd's are not."""
        self.desks = desks
        self.orders: dict[tuple[str, str], Tracked] = {}  # by participant and id
        self._books: dict[tuple[str, Side], SortedDict[Decimal, int]] = {}

    @classmethod
    def of(cls, market: Market) -> "Tracker":
        """Begins with the orders that are open now."""
        tracker = cls(market.rules.desks)
        for o in market.orders.values():
            tracker.add(
                o.by, o.id, Tracked(o.symbol, o.side, optional_decimal(o.price), o.remaining)
            )
        return tracker

    def add(self, by: str, id: str, order: Tracked) -> None:
        self.orders[by, id] = order
        self._count(order, order.remaining)

    def hear(self, events: Iterable[Event]) -> None:
        for event in events:
            match event:
                case Accepted(order=NewOrder(by, id, symbol, side, qty, price)):
                    self.add(by, id, Tracked(spelled(symbol), side, price, int(qty)))
                case Amended() if order := self.orders.get((event.by, event.id)):
                    self._count(order, -order.remaining)
                    order.price, order.remaining = event.price, event.qty
                    self._count(order, order.remaining)
                case Cancelled() if order := self._take(event.by, event.id, event.qty):
                    order.cancelled = event.reason
                case Traded() if event.kind in _FROM_THE_BOOK:
                    for by, id in ((event.buyer, event.buy), (event.seller, event.sell)):
                        if order := self._take(by, id, event.qty):
                            order.fills[event.price] = order.fills.get(event.price, 0) + event.qty

    def levels(self, symbol: str, side: Side, most: int) -> tuple[Level, ...]:
        """The best first."""
        ranked = islice(self._books.get((symbol, side), {}).items(), most)
        return tuple(Level(None if r == _FIRST else r * -SIGN[side], qty) for r, qty in ranked)

    def _take(self, by: str, id: str, qty: int) -> Tracked | None:
        if order := self.orders.get((by, id)):
            self._count(order, -qty)
            order.remaining -= qty
            if not order.remaining and by not in self.desks:
                del self.orders[by, id]
        return order

    def _count(self, order: Tracked, lots: int) -> None:
        if (book := self._books.get((order.symbol, order.side))) is None:
            book = self._books[order.symbol, order.side] = SortedDict()
        rank = _FIRST if order.price is None else order.price * -SIGN[order.side]
        if total := book.get(rank, 0) + lots:
            book[rank] = total
        else:
            book.pop(rank, None)
