"""The call auction, or Itayose: the four steps of BR 24(3)."""

from collections.abc import Iterator
from typing import Literal, NamedTuple, Protocol, TypeAlias

from engine.basics.prices import Price
from engine.matching.book import Book, Order

Decider: TypeAlias = Literal["only", "volume", "imbalance", "selling", "buying", "nearest"]


class Ticks(Protocol):
    def move(self, price: Price, steps: int) -> Price: ...
    def nearest(self, price: Price) -> Price: ...


class PriceRun(NamedTuple):
    """A run of ticks with equal supply and demand, so that a wide gap costs no more than one."""

    low: Price
    high: Price
    supply: int  # market offers, and offers at or below these prices
    demand: int  # market bids, and bids at or above them

    @property
    def volume(self) -> int:
        return min(self.supply, self.demand)

    @property
    def imbalance(self) -> int:
        """Positive when buying on balance."""
        return self.demand - self.supply


class Itayose(NamedTuple):
    price: Price
    qty: int
    decider: Decider
    anchor: Price  # the last price, or the reference price, of step 4c
    rows: tuple[PriceRun, ...]  # ascending
    survivors: tuple[tuple[Price, Price], ...]  # the lowest and highest price left by steps 1 to 3

    def removed_by(self, row: PriceRun) -> int | None:
        """The step that removed a row's prices; None for the row that holds the price."""
        for step, (low, high) in enumerate(self.survivors, start=1):
            if row.high < low or row.low > high:
                return step
        return None if row.low <= self.price <= row.high else 4

    def abridged(self, each_side: int) -> "Itayose":
        middle = next(n for n, row in enumerate(self.rows) if row.high >= self.price)
        return self._replace(rows=self.rows[max(0, middle - each_side) : middle + each_side + 1])


def find_price(
    book: Book, ticks: Ticks, lower: Price, upper: Price, anchor: Price
) -> Itayose | None:
    """The auction's price and how it was reached, or None if nothing can trade."""
    rows = tuple(row for row in _rows(book, ticks) if lower <= row.low and row.high <= upper)

    # (1) The prices at which bids and offers match.
    matching = [row for row in rows if row.volume]
    if not matching:
        return None
    # (2) Of those, the prices with the most volume.
    most = max(row.volume for row in matching)
    largest = [row for row in matching if row.volume == most]
    # (3) Of those, the prices with the least imbalance.
    least = min(abs(row.imbalance) for row in largest)
    left = [row for row in largest if abs(row.imbalance) == least]

    survivors = tuple((kept[0].low, kept[-1].high) for kept in (matching, largest, left))
    price, decider = _break_tie(left, ticks.nearest(anchor))
    early: tuple[Decider, ...] = ("only", "volume", "imbalance")
    alone = (name for name, (low, high) in zip(early, survivors, strict=True) if low == high)
    return Itayose(price, most, next(alone, decider), anchor, rows, survivors)


def _break_tie(left: list[PriceRun], anchor: Price) -> tuple[Price, Decider]:
    """Step (4)."""
    low, high = left[0].low, left[-1].high
    selling = [row for row in left if row.imbalance < 0]
    buying = [row for row in left if row.imbalance > 0]
    if len(selling) == len(left):  # a
        return low, "selling"
    if len(buying) == len(left):  # b
        return high, "buying"
    if selling and buying:  # c
        low, high = buying[-1].high, selling[0].low
    return min(max(anchor, low), high), "nearest"


def _rows(book: Book, ticks: Ticks) -> Iterator[PriceRun]:
    """From one tick below the book's lowest limit price to one above its highest."""
    bids, asks = book.bids.levels, book.asks.levels
    prices = sorted({*bids, *asks})
    if not prices:
        return
    supply = book.asks.market.qty
    demand = book.bids.market.qty + sum(level.qty for level in bids.values())
    start = ticks.move(prices[0], -1)
    for price in prices:
        if start < price:
            yield PriceRun(start, ticks.move(price, -1), supply, demand)
        supply += asks[price].qty if price in asks else 0
        yield PriceRun(price, price, supply, demand)
        demand -= bids[price].qty if price in bids else 0
        start = ticks.move(price, 1)
    yield PriceRun(start, start, supply, demand)


def pair_off(book: Book, qty: int) -> Iterator[tuple[Order, Order, int]]:
    """Fills `qty` lots from the head of both queues, and yields each pair once filled."""
    bids, asks = iter(list(book.bids.queue())), iter(list(book.asks.queue()))
    bid, ask = next(bids), next(asks)
    while qty:
        bid = bid if bid.remaining else next(bids)
        ask = ask if ask.remaining else next(asks)
        lots = min(qty, bid.remaining, ask.remaining)
        qty -= lots
        book.bids.take(bid, lots)
        book.asks.take(ask, lots)
        yield bid, ask, lots
