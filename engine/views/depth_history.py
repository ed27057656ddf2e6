"""The book and the trades of a few contracts, second by second, for the heat map.

It is no part of the market's state: nothing is saved, and nothing follows from it.
"""

from collections import deque
from datetime import datetime, timedelta
from itertools import chain, islice, takewhile
from typing import Final, NamedTuple

from engine.basics.prices import Price, units
from engine.basics.terms import Side
from engine.matching.book import BookSide
from engine.messages.events import Traded
from engine.state.board import Board
from engine.state.contract import Contract
from engine.state.market import Market
from engine.views.history import CHARTED

SLICES_KEPT: Final = 1800  # half an hour
_CONTRACTS_KEPT: Final = 4  # for each desk, so that none can push out another's
_LEVELS_KEPT: Final = 40  # on each side
_SECOND: Final = timedelta(seconds=1)


class DepthFill(NamedTuple):
    """Trades that followed each other at one price."""

    price: Price
    qty: int
    aggressor: Side | None


class Slice(NamedTuple):
    """One second's trades, and the book at its end."""

    second: datetime
    prices: tuple[Price, ...]
    lots: tuple[int, ...]  # at each of those prices; negative for offers
    fills: tuple[DepthFill, ...]


class _Film:
    def __init__(self) -> None:
        self.slices: deque[Slice] = deque(maxlen=SLICES_KEPT)
        self.fills: list[DepthFill] = []  # of the running second


class DepthHistory:
    def __init__(self, market: Market) -> None:
        self._market = market
        self._films: dict[str, _Film] = {}
        self._asked: dict[str, list[str]] = {}  # symbols by desk, the latest last
        self.next_second = market.now.replace(microsecond=0) + _SECOND
        busiest = max(market.boards.values(), key=_depth_of_interest)
        self._main = market.main_symbol(busiest)  # always kept
        if self._main:
            self._films[self._main] = _Film()

    def since(self, contract: Contract, after: datetime | None, desk: str) -> tuple[Slice, ...]:
        """The slices after that second, and the running one. From now on it is kept."""
        film = self._films.setdefault(contract.symbol, _Film())
        earlier = [symbol for symbol in self._asked.get(desk, ()) if symbol != contract.symbol]
        self._asked[desk] = [*earlier, contract.symbol][-_CONTRACTS_KEPT:]
        if len(earlier) == _CONTRACTS_KEPT:
            wanted = {self._main, *chain(*self._asked.values())}
            self._films = {symbol: one for symbol, one in self._films.items() if symbol in wanted}
        new = list(takewhile(lambda s: not after or s.second > after, reversed(film.slices)))
        running = [self._slice(contract, film)] if _is_open(contract, film) else []
        return tuple(new[::-1] + running)

    def close_second(self, moment: datetime) -> None:
        """Called as the clock leaves the running second for `moment`."""
        for symbol, film in self._films.items():
            contract = self._market.contracts.get(symbol)
            if contract and _is_open(contract, film):
                film.slices.append(self._slice(contract, film))
            film.fills.clear()
        self.next_second = moment.replace(microsecond=0) + _SECOND

    def add(self, trade: Traded) -> None:
        if (film := self._films.get(trade.symbol)) and trade.kind in CHARTED:
            price, qty, fills = units(trade.price), trade.qty, film.fills
            if fills and fills[-1].price == price and fills[-1].aggressor == trade.aggressor:
                qty += fills.pop().qty
            fills.append(DepthFill(price, qty, trade.aggressor))

    def remove(self, trade: Traded) -> None:
        """A busted trade never happened: BR 25(3)."""
        if not (film := self._films.get(trade.symbol)) or trade.kind not in CHARTED:
            return
        second = trade.time.replace(microsecond=0)
        if second + _SECOND == self.next_second:
            film.fills[:] = _without(tuple(film.fills), trade)
        for place, kept in enumerate(list(film.slices)):
            if kept.second == second:
                film.slices[place] = kept._replace(fills=_without(kept.fills, trade))

    def _slice(self, contract: Contract, film: _Film) -> Slice:
        bids, asks = contract.book.bids, contract.book.asks
        at_bid, at_ask = _nearest(bids), _nearest(asks)
        lots = [bids.levels[at].qty for at in at_bid] + [-asks.levels[at].qty for at in at_ask]
        return Slice(self.next_second - _SECOND, (*at_bid, *at_ask), tuple(lots), tuple(film.fills))


def _depth_of_interest(board: Board) -> float:
    """The contract that a new terminal shows is kept from the start."""
    return 0 if board.product.follows else board.product.liquidity


def _is_open(contract: Contract, film: _Film) -> bool:
    return contract.phase != "closed" or bool(film.fills)


def _nearest(side: BookSide) -> list[Price]:
    return list(islice(side.prices.irange(reverse=side.sign > 0), _LEVELS_KEPT))


def _without(fills: tuple[DepthFill, ...], trade: Traded) -> tuple[DepthFill, ...]:
    for place, fill in enumerate(fills):
        if fill.price == units(trade.price) and fill.qty >= trade.qty:
            left = [fill._replace(qty=fill.qty - trade.qty)] if fill.qty > trade.qty else []
            return *fills[:place], *left, *fills[place + 1 :]
    return fills
