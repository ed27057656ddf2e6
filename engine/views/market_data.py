"""What a data feed carries: the best levels of a book, and the list of contracts."""

from collections.abc import Iterator
from datetime import date, datetime
from itertools import islice
from typing import Final, NamedTuple

from engine.basics.prices import Price, units
from engine.basics.symbols import Symbol
from engine.matching.book import BookSide
from engine.state.board import Board
from engine.views.sight import ProductOf, Sight, view

AUCTION_MARKET: Final = ("continuous", "auction", "spread")  # kinds of trade


class BookLevel(NamedTuple):
    price: Price | None  # None for market orders, which wait for an auction
    qty: int
    orders: int


class LastTrade(NamedTuple):
    price: Price
    qty: int
    time: datetime
    trade: str


class BestLevels(NamedTuple):
    bids: tuple[BookLevel, ...]  # the best first
    asks: tuple[BookLevel, ...]
    last: LastTrade | None  # in the auction market, this trading day


@view
def best_levels(sight: Sight, symbol: str, most: int = 0) -> BestLevels | None:
    """With `most` 0, every level."""
    if not (contract := sight.market.find(symbol)):
        return None
    tape, book = sight.around.tapes.get(contract.symbol), contract.book
    trades = (
        LastTrade(units(trade.price), trade.qty, trade.time, trade.trade)
        for trade in reversed(tape.trades if tape else [])
        if trade.kind in AUCTION_MARKET and trade.trading_day == contract.board.trading_day
    )
    bids, asks = (tuple(islice(_levels(side), most or None)) for side in (book.bids, book.asks))
    return BestLevels(bids, asks, next(trades, None))


def _levels(side: BookSide) -> Iterator[BookLevel]:
    if side.market.qty:
        yield BookLevel(None, side.market.qty, len(side.market.orders))
    for level in side.outward():
        yield BookLevel(level.price, level.qty, len(level.orders))


class ListedContract(NamedTuple):
    parts: Symbol
    product: ProductOf
    month: date
    last_day: date


@view
def listed_contracts(sight: Sight, product: str) -> tuple[ListedContract, ...]:
    """A product's futures or options, without spreads and flexible contracts."""
    board = sight.market.boards.get(product)
    return (
        tuple(
            ListedContract(parts, board.product, series.month, series.last_day)
            for series in board.regular_series
            for parts in _contracts(board, series.name)
        )
        if board
        else ()
    )


def _contracts(board: Board, series: str) -> list[Symbol]:
    code = board.product.code
    if board.product.kind == "future":
        return [Symbol(code, series)]
    strikes = board.strikes[series].all(board.product) if series in board.strikes else []
    return [Symbol(code, series, None, right, at) for right in ("C", "P") for at in strikes]
