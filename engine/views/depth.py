"""All that a ladder draws of one contract."""

from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from engine.basics.prices import Price
from engine.basics.terms import Side
from engine.basics.why import Why
from engine.market.auctions import indicative
from engine.matching.book import BookSide
from engine.views.glance import Landmarks, NoCancels, landmarks, no_cancels
from engine.views.outlook import legs_in_words
from engine.views.quotes import Quote, quote_of
from engine.views.sight import Sight, view


class PriceLevel(NamedTuple):
    price: Price | None  # None for the market orders
    qty: int
    orders: int


class OwnOrder(NamedTuple):
    id: str
    side: Side
    price: Price | None
    remaining: int
    ahead: int  # lots, in the queue at its price


class Depth(NamedTuple):
    quote: Quote
    bids: tuple[PriceLevel, ...]  # best first, as are the next
    asks: tuple[PriceLevel, ...]
    own: tuple[OwnOrder, ...]  # each side's in its priority
    volumes: tuple[tuple[Price, int], ...]  # of the trading day, by ascending price
    demand_and_supply: tuple[int, int] | None  # at the indicative price
    landmarks: Landmarks
    no_cancels: NoCancels | None
    legs: Why | None  # of a spread

    @property
    def day_range(self) -> tuple[Price, Price] | None:
        """The low and the high."""
        return (self.volumes[0][0], self.volumes[-1][0]) if self.volumes else None

    def levels(self, side: Side) -> tuple[PriceLevel, ...]:
        return self.bids if side == "buy" else self.asks


@view
def depth(sight: Sight, symbol: str) -> Depth | None:
    market = sight.market
    if not (contract := market.find(symbol)):
        return None
    book, auction = contract.book, indicative(contract)
    volumes: Counter[Price] = Counter()
    for session in contract.sessions.values():
        volumes.update(session.at_price)
    crossing = auction and next(row for row in auction.rows if row.high >= auction.price)
    return Depth(
        quote_of(market, contract),
        _levels(book.bids),
        _levels(book.asks),
        (*_own(book.bids, sight.desk), *_own(book.asks, sight.desk)),
        tuple(sorted(volumes.items())),
        (crossing.demand, crossing.supply) if crossing else None,
        landmarks(contract),
        no_cancels(market, contract),
        legs_in_words(contract) if contract.legs else None,
    )


def _levels(side: BookSide) -> tuple[PriceLevel, ...]:
    waiting = side.market
    limits = [PriceLevel(level.price, level.qty, len(level.orders)) for level in side.outward()]
    return (*[PriceLevel(None, waiting.qty, len(waiting.orders))] * bool(waiting.qty), *limits)


def _own(side: BookSide, desk: str) -> Iterator[OwnOrder]:
    for level in (side.market, *side.outward()):
        ahead = 0
        for order in level.orders:
            if order.by == desk:
                yield OwnOrder(order.id, order.side, order.price, order.remaining, ahead)
            ahead += order.remaining
