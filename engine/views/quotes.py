"""One contract as the whole market sees it: its quote, its trades and its figures."""

from datetime import date, datetime
from functools import lru_cache
from typing import NamedTuple

from engine.basics.prices import Money, Price
from engine.basics.symbols import Symbol
from engine.basics.terms import Phase
from engine.clearing.reports import is_withheld, public
from engine.market.auctions import indicative
from engine.market.checks import in_non_cancel_period, past_last_day
from engine.messages.events import Traded
from engine.rulebook.grid import Grid
from engine.rulebook.hours import Session
from engine.rulebook.series import Series
from engine.state.board import Halt
from engine.state.contract import Contract
from engine.state.market import Market
from engine.views.history import Candle
from engine.views.outlook import next_change
from engine.views.privacy import trade_for
from engine.views.sight import ProductOf, Sight, view


class Indicative(NamedTuple):
    """What an auction would trade now."""

    price: Price
    qty: int


class Quote(NamedTuple):
    symbol: str
    parts: Symbol
    product: ProductOf
    series: Series  # of a spread, the near one
    trading_day: date
    session: Session  # the running one, or else the next
    phase: Phase
    halt: Halt | None
    next_change: datetime
    non_cancel: bool
    reference: Price
    limits: tuple[Price, Price] | None
    lower: Price  # the outermost tick within the limits, as is the next
    upper: Price
    last: Price | None
    volume: int
    bid: Price | None
    ask: Price | None
    auction: Indicative | None
    has_ended: bool = False  # It is still listed, but has no session to come.

    @property
    def is_spread(self) -> bool:
        return bool(self.parts.far)

    @property
    def grid(self) -> Grid:
        return self.product.grid_of(self.is_spread)

    @property
    def mark(self) -> Price:
        """The trading day's last price, or else the reference price."""
        return self.reference if self.last is None else self.last

    def show(self, price: Price) -> str:
        return self.product.show(price)


def quote_of(market: Market, contract: Contract) -> Quote:
    board, auction = contract.board, indicative(contract)
    bid, ask = contract.book.quotes()
    return Quote(
        contract.symbol, contract.parts, contract.product, contract.series, board.trading_day,
        board.session, contract.phase, contract.halt, next_change(market, contract),
        in_non_cancel_period(market, contract), contract.reference, contract.limits,
        contract.lower, contract.upper, contract.last, contract.volume, bid, ask,
        Indicative(auction.price, auction.qty) if auction else None,
        contract.phase == "closed" and bool(past_last_day(contract)),
    )  # fmt: skip


@view
def quote(sight: Sight, symbol: str) -> Quote | None:
    """None unless the contract is listed."""
    contract = sight.market.find(symbol)
    return quote_of(sight.market, contract) if contract else None


@view
def quote_or_main(sight: Sight, symbol: str) -> Quote | None:
    """For a contract that is gone, its product's main one, or else the market's busiest."""
    market = sight.market
    board = market.boards.get(symbol.partition("-")[0])
    contract = market.find(symbol) or (board and market.find(market.main_symbol(board) or ""))
    if not contract:
        leading = (board for board in market.boards.values() if board.lead)
        contract = market.contracts[max(leading, key=lambda b: b.product.liquidity).lead or ""]
    return quote_of(market, contract)


class Print(NamedTuple):
    """A trade on the tape."""

    trade: Traded
    busted: bool


@lru_cache(maxsize=1 << 10)
def _print(desk: str, trade: Traded, busted: bool) -> Print:
    """Most of a tape is as it was at the last look."""
    return Print(trade_for(desk, trade), busted)


@view
def tape(sight: Sight, symbol: str) -> tuple[Print, ...]:
    """The latest first."""
    market, kept = sight.market, sight.around.tapes.get(symbol)
    trades = (t for t in reversed(kept.trades if kept else []) if not is_withheld(market, t))
    return tuple(_print(sight.desk, t, t.trade in market.busted) for t in trades)


@view
def candles(sight: Sight, symbol: str) -> tuple[Candle, ...]:
    kept = sight.around.tapes.get(symbol)
    return tuple(kept.candles) if kept else ()


class SessionRow(NamedTuple):
    label: str
    open: Price | None
    high: Price | None
    low: Price | None
    close: Price | None
    volume: int
    vwap: Price | None
    trades: int
    value: Money


@view
def session_figures(sight: Sight, symbol: str) -> tuple[SessionRow, ...]:
    """Of the trading day."""
    if not (contract := sight.market.find(symbol)):
        return ()
    unit = contract.product.unit.value
    return tuple(
        SessionRow(
            name, s.open, s.high, s.low, s.close, s.volume, s.vwap, s.trades, s.turnover * unit
        )
        for name, s in public(sight.market, contract.statistics).items()
    )
