"""An order book in the priority of BR 23: market orders, then price, then time."""

from collections import OrderedDict
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date

from sortedcontainers import SortedDict

from engine.prices import Price
from engine.terms import SIGN, Side, TimeInForce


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


class Level:
    """The queue at one price."""

    __slots__ = ("orders", "price", "qty")

    def __init__(self, price: Price) -> None:
        self.price = price
        self.qty = 0
        self.orders: OrderedDict[str, Order] = OrderedDict()


class BookSide:
    __slots__ = ("best", "levels", "market", "sign")

    def __init__(self, side: Side) -> None:
        self.sign = SIGN[side]
        self.levels: SortedDict[Price, Level] = SortedDict()
        self.market = Level(0)  # Market orders rest only while they wait for an auction.
        self.best: Level | None = None

    def add(self, order: Order) -> None:
        price = order.price
        if price is None:
            level = self.market
        elif (found := self.levels.get(price)) is not None:
            level = found
        else:
            level = self.levels[price] = Level(price)
            if self.best is None or (price - self.best.price) * self.sign > 0:
                self.best = level
        level.orders[order.id] = order
        level.qty += order.remaining

    def take(self, order: Order, qty: int) -> None:
        """Takes lots off a resting order, which keeps its place until none is left."""
        level = self.market if order.price is None else self.levels[order.price]
        level.qty -= qty
        order.remaining -= qty
        if order.remaining:
            return
        del level.orders[order.id]
        if not level.qty and level is not self.market:
            del self.levels[level.price]
            if level is self.best:
                end = -1 if self.sign > 0 else 0
                self.best = self.levels.peekitem(end)[1] if self.levels else None

    def outward(self) -> Iterator[Level]:
        """The limit prices, best first."""
        prices = reversed(self.levels) if self.sign > 0 else iter(self.levels)
        return (self.levels[price] for price in prices)

    def queue(self) -> Iterator[Order]:
        yield from self.market.orders.values()
        for level in self.outward():
            yield from level.orders.values()

    def lots_ahead(self, order: Order) -> int:
        """In the queue at the order's own price."""
        level = self.market if order.price is None else self.levels[order.price]
        ahead = 0
        for resting in level.orders.values():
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
