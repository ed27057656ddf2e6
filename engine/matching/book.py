"""An order book in the priority of BR 23: market orders, then price, then time."""

from collections import Counter, OrderedDict
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date, datetime

from sortedcontainers import SortedList

from engine.basics.prices import Price
from engine.basics.terms import SIGN, Side, TimeInForce


@dataclass(slots=True, eq=False)
class Order:
    id: str
    by: str
    symbol: str
    side: Side
    price: Price | None  # None for a market order
    remaining: int
    tif: TimeInForce = "GFD"
    until: date | None = None
    account: str = "own"
    give_up_to: str | None = None
    time: datetime | None = None  # when it took its place in the queue


class Level:
    """The queue at one price."""

    __slots__ = ("orders", "price", "qty")

    def __init__(self, price: Price) -> None:
        self.price = price
        self.qty = 0
        # Oldest first. A plain dict finds its head ever more slowly as heads are deleted.
        self.orders: OrderedDict[Order, None] = OrderedDict()


class BookSide:
    __slots__ = ("best", "levels", "market", "prices", "sign", "totals")

    def __init__(self, side: Side) -> None:
        self.sign = SIGN[side]
        self.levels: dict[Price, Level] = {}
        self.prices: SortedList[Price] = SortedList()  # of the levels
        self.market = Level(0)  # Market orders rest only while they wait for an auction.
        self.best: Level | None = None
        # Only for the desks that `lots_of` was asked about: by account, and under None for all.
        self.totals: dict[str, Counter[str | None]] = {}

    def add(self, order: Order) -> None:
        price = order.price
        level = self.market if price is None else self.levels.get(price) or self._open(price)
        level.orders[order] = None
        level.qty += order.remaining
        if self.totals:
            self._count(order, order.remaining)

    def take(self, order: Order, qty: int) -> None:
        """Takes lots off a resting order, which keeps its place until none is left."""
        level = self.market if order.price is None else self.levels[order.price]
        level.qty -= qty
        order.remaining -= qty
        if self.totals:
            self._count(order, -qty)
        if not order.remaining:
            del level.orders[order]
            if not level.qty and level is not self.market:
                self._close(level)

    def lots_of(self, by: str, account: str | None = None) -> int:
        """A desk's lots here, or one account's. They are counted once, and then kept up."""
        if by not in self.totals:
            self.totals[by] = Counter()
            for order in self.queue():
                if order.by == by:
                    self._count(order, order.remaining)
        return self.totals[by][account]

    def _count(self, order: Order, lots: int) -> None:
        if (totals := self.totals.get(order.by)) is not None:
            totals[order.account] += lots
            totals[None] += lots

    def _open(self, price: Price) -> Level:
        level = self.levels[price] = Level(price)
        self.prices.add(price)
        if self.best is None or (price - self.best.price) * self.sign > 0:
            self.best = level
        return level

    def _close(self, level: Level) -> None:
        del self.levels[level.price]
        self.prices.remove(level.price)
        if level is self.best:
            self.best = next(self.outward(), None)

    def outward(self) -> Iterator[Level]:
        """The limit prices, best first."""
        return (self.levels[price] for price in self.prices.irange(reverse=self.sign > 0))

    def queue(self) -> Iterator[Order]:
        yield from self.market.orders
        for level in self.outward():
            yield from level.orders

    def up_to(self, price: Price) -> list[Level]:
        """The levels at `price` and better, best first."""
        low, high = (price, None) if self.sign > 0 else (None, price)
        return [self.levels[at] for at in self.prices.irange(low, high, reverse=self.sign > 0)]

    def lots_up_to(self, price: Price) -> int:
        return sum(level.qty for level in self.up_to(price))

    def lots_ahead(self, order: Order) -> int:
        """In the queue at the order's own price."""
        level = self.market if order.price is None else self.levels[order.price]
        ahead = 0
        for resting in level.orders:
            if resting is order:
                break
            ahead += resting.remaining
        return ahead

    def __bool__(self) -> bool:
        return bool(self.levels or self.market.qty)


class Book:
    __slots__ = ("asks", "bids", "facing", "sides")

    def __init__(self) -> None:
        self.bids, self.asks = BookSide("buy"), BookSide("sell")
        self.sides: dict[Side, BookSide] = {"buy": self.bids, "sell": self.asks}
        self.facing: dict[Side, BookSide] = {"buy": self.asks, "sell": self.bids}

    def quotes(self) -> tuple[Price | None, Price | None]:
        bid, ask = self.bids.best, self.asks.best
        return (bid.price if bid else None), (ask.price if ask else None)

    def mid(self) -> Price | None:
        bid, ask = self.bids.best, self.asks.best
        return (bid.price + ask.price) // 2 if bid and ask else None

    def orders(self) -> list[Order]:
        return [*self.bids.queue(), *self.asks.queue()]

    def __bool__(self) -> bool:
        return bool(self.bids or self.asks)
