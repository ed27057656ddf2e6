"""What is listed, and how each product stands."""

from datetime import date, datetime
from itertools import count
from typing import Final, NamedTuple

from engine.basics.clock import DAY
from engine.basics.prices import SCALE, Price
from engine.basics.symbols import Symbol
from engine.basics.terms import HaltCause, Phase
from engine.market.timetable import timetable
from engine.rulebook.hours import Session
from engine.rulebook.series import Series
from engine.state.board import Board
from engine.state.lookups import board_of, contract_of
from engine.state.market import Market
from engine.views.quotes import Quote, quote_of
from engine.views.sight import ProductOf, Sight, view

_BUSY: Final = 0.4  # a product's liquidity


class Listed(NamedTuple):
    """A product's contracts. An option's strikes are a view of their own."""

    product: ProductOf
    series: tuple[Series, ...]  # nearest first, without the flexible ones
    flexible: tuple[str, ...]  # symbols
    main: str | None  # the future in which it mostly trades
    leads: bool  # whether it has the lead contract of its family's SCB


@view
def listed(sight: Sight) -> tuple[Listed, ...]:
    market = sight.market
    flexible = [contract for contract in market.contracts.values() if contract.series.flexible]
    return tuple(
        Listed(
            board.product,
            tuple(board.regular_series),
            tuple(contract.symbol for contract in flexible if contract.board is board),
            market.main_symbol(board),
            bool(board.lead),
        )
        for board in market.boards.values()
    )


@view
def busiest(sight: Sight) -> tuple[str, ...]:
    """The main futures of the most liquid products, each family together."""
    market, products = sight.market, sight.market.rules.products
    busy = [board for board in market.boards.values() if board.product.liquidity >= _BUSY]
    busy.sort(key=lambda board: -products[board.product.follows or board.product.code].liquidity)
    return tuple(filter(None, map(market.main_symbol, busy)))


class Halting(NamedTuple):
    series: str  # or empty for the whole product
    cause: HaltCause
    until: datetime | None


class ProductRow(NamedTuple):
    product: ProductOf
    main: str | None
    phase: Phase
    session: str
    next_change: datetime
    trading_day: date
    expanded_up: int
    expanded_down: int
    halts: tuple[Halting, ...]


@view
def product_board(sight: Sight) -> tuple[ProductRow, ...]:
    return tuple(_row(sight.market, board) for _, board in sorted(sight.market.boards.items()))


def _row(market: Market, board: Board) -> ProductRow:
    named = [("", board.suspension), ("", board.scb)]
    named += [(c.symbol.partition("-")[2], c.suspension or c.dcb) for c in market.on_board(board)]
    is_halted = board.phase != "closed" and (board.scb or board.suspension)
    return ProductRow(
        board.product,
        market.main_symbol(board),
        "halted" if is_halted else board.phase,
        board.session.name,
        board.session.next_change(market.now),
        board.trading_day,
        board.expansions["up"],
        board.expansions["down"],
        tuple(Halting(name, halt.cause, halt.until) for name, halt in named if halt),
    )


@view
def completions(sight: Sight, typed: str) -> tuple[str, ...]:
    """Products, then a product's series, then a series' strikes or spreads."""
    market = sight.market
    code, dash, rest = typed.partition("-")
    board = market.boards.get(code)
    if not dash or not board:
        return tuple(market.main_symbol(b) or f"{c}-" for c, b in sorted(market.boards.items()))
    name = rest.replace("/", "-").partition("-")[0]
    if name in board.strikes:
        strikes = board.strikes[name].all(board.product)
        return tuple(str(Symbol(code, name, None, r, k)) for r in ("C", "P") for k in strikes)
    if name in board.series and board.product.spread:
        return (f"{code}-{name}", *(f"{code}-{name}/{far}" for far in board.series if far > name))
    suffix = "-" * (board.product.kind == "option")
    return tuple(f"{code}-{series}{suffix}" for series in board.series)


class Chain(NamedTuple):
    last_day: date
    forward: Price
    strikes: tuple[Price, ...]


@view
def chain(sight: Sight, product: str, series: str) -> Chain | None:
    board = sight.market.boards.get(product)
    if not board or series not in board.strikes:
        return None
    strikes = board.strikes[series].all(board.product)
    first = contract_of(sight.market, str(Symbol(product, series, None, "C", strikes[0])))
    return Chain(first.series.last_day, sight.around.forward_price(first), tuple(strikes))


class Valuation(NamedTuple):
    quote: Quote
    theoretical: Price
    implied_volatility: float | None  # of the mid-price, else the last price
    delta: float


@view
def valuation(sight: Sight, symbol: str) -> Valuation | None:
    market = sight.market
    if not (option := market.find(symbol)) or not option.parts.right:
        return None
    forward, grid = sight.around.forward_price(option), option.grid
    model, volatility = market.model(option.parts, option.series, forward, market.now)
    quoted = option.book.mid() or option.last
    implied = model.implied_volatility(quoted / SCALE) if quoted else None
    theoretical = max(grid.smallest, grid.nearest(round(model.value(volatility) * SCALE)))
    delta = model.delta(implied or volatility)
    return Valuation(quote_of(market, option), theoretical, implied, delta)


@view
def sessions_about(sight: Sight, product: str) -> tuple[Session, ...]:
    """Those of the running or next session's day, and of the days with sessions on either side."""
    market, board = sight.market, board_of(sight.market, product)
    day = board.session.accept.date()
    earlier, later = (
        next(held for n in count(1) if (held := timetable(market, board, day + n * step)))
        for step in (-DAY, DAY)
    )
    return (*earlier, *timetable(market, board, day), *later)
