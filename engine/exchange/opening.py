"""The market as it stands before the first command."""

from dataclasses import dataclass, field
from datetime import datetime
from decimal import Decimal
from typing import Literal, NamedTuple, TypeAlias

from engine.basics.clock import DAY, at, in_jst
from engine.basics.errors import InputError, message, suggestion
from engine.basics.prices import Price, units
from engine.basics.symbols import Symbol, parse_symbol
from engine.basics.terms import Answer, Mood
from engine.basics.text import parse_number
from engine.broker import accounts
from engine.exchange import roll, schedule, sessions
from engine.market import listings
from engine.messages.commands import OpenAccount
from engine.rulebook.catalogue import Rulebook
from engine.state.board import BoardState, Strikes, UnderlyingState
from engine.state.ledger import Firm
from engine.state.market import Market, MarketState
from engine.views.history import Candle

CrowdModel: TypeAlias = Literal[1, 2, 3]


class Bars(NamedTuple):
    """A real market's prices in one future, which the crowd of model 3 can follow."""

    symbol: str
    minutes: int  # in a bar
    candles: tuple[Candle, ...]  # in order, each stamped at its start
    has_volume: bool = True


@dataclass(frozen=True)
class Setup:
    start: datetime
    index: dict[str, Decimal] = field(default_factory=dict)  # previous closes, by underlying
    reference: dict[str, Decimal] = field(default_factory=dict)  # by symbol
    volatility: dict[str, float] = field(default_factory=dict)  # by underlying or option symbol
    # Series such as NK225E-202703 whose only strikes are those named in `reference`.
    exact_strikes: tuple[str, ...] = ()
    crowd: Mood = "off"
    seed: int = 0
    desks: dict[str, Answer] = field(default_factory=dict)  # those that the computer plays
    crowd_model: CrowdModel = 1
    bars: Bars | None = None
    accounts: tuple[OpenAccount, ...] = ()  # that are there from the start


def parse_volatility(text: str) -> float:
    if not 0.001 <= (value := float(parse_number(text))) <= 5:
        raise ValueError(message("should be from 0.001 to 5, as 0.3 is 30%, not {text}", text=text))
    return value


def open_market(setup: Setup, rules: Rulebook) -> Market:
    now = in_jst(setup.start)
    given = _given_references(setup, rules)
    underlyings = _underlyings(setup, rules, given)
    boards = {}
    for code, product in rules.products.items():
        session = sessions.session_at(rules, product, now)
        hours = rules.hours_of(product)
        day = hours.trading_day(now, rules.calendar)
        boards[code] = BoardState(
            day, session, session.phase_at(now), underlyings[product.underlying].close
        )
        if now >= hours.day_close(day):
            boards[code].cleared = day
    firms = {code: Firm(participant.crowd) for code, participant in rules.participants.items()}
    market = Market(MarketState(now, underlyings, firms, boards), rules)
    _list_contracts(market, given)
    _set_strikes(market, setup, given)
    for account in setup.accounts:
        accounts.add(market, account)
    schedule.start(market)
    return market


def _given_references(setup: Setup, rules: Rulebook) -> dict[Symbol, Price]:
    given = {}
    for symbol, price in setup.reference.items():
        parts = parse_symbol(symbol)
        product = rules.products.get(parts.product) if parts else None
        if (
            not parts
            or not product
            or parts.far
            or (product.kind == "option") != (parts.strike > 0)
        ):
            cause = message("{symbol} is not a future or an option", symbol=symbol)
            raise InputError(cause, field="reference")
        given[parts] = max(product.grid.smallest, _positive(price, f"reference.{symbol}"))
    return given


def _positive(value: Decimal, name: str) -> Price:
    if not 0 < units(value) < units(10**9):
        cause = message("should be above 0 and below a billion, not {value}", value=value)
        raise InputError(cause, field=name)
    return units(value)


def _underlyings(
    setup: Setup, rules: Rulebook, given: dict[Symbol, Price]
) -> dict[str, UnderlyingState]:
    """The given index, else the nearest given future, else the built-in level."""
    levels = {code: units(underlying.level) for code, underlying in rules.underlyings.items()}
    futures = [parts for parts in given if not parts.right]
    futures.sort(key=lambda parts: (parts.series, bool(rules.products[parts.product].follows)))
    levels |= {
        rules.products[parts.product].underlying: given[parts] for parts in reversed(futures)
    }
    for code, close in setup.index.items():
        if code not in levels:
            cause = message(
                "there is no underlying {code}{hint}", code=code, hint=suggestion(code, levels)
            )
            raise InputError(cause, field="index")
        levels[code] = _positive(close, f"index.{code}")
    return {
        code: UnderlyingState(
            level,
            level,
            level,
            setup.volatility.get(code, rules.underlyings[code].volatility),
            level,
        )
        for code, level in levels.items()
    }


def _list_contracts(market: Market, given: dict[Symbol, Price]) -> None:
    today = market.now.date()
    listed_today = market.now >= at(today, market.general.listing_time.value)
    day = market.calendar.preceding(today if listed_today else today - DAY)
    for board in listings.in_pricing_order(list(market.boards.values())):
        code = board.product.code
        if board.product.kind == "future":
            level = listings.level_of(board)
            board.references = {
                f"{code}-{s.name}": level for s in market.rules.series(board.product, day)
            }
        board.references |= {str(p): price for p, price in given.items() if p.product == code}
        listings.list_series(market, board, day)
        roll.choose_lead(market, board, {})
    for parts in given:
        board = market.boards[parts.product]
        # A series that is listed on the coming morning can be given its price in the night.
        if parts.series not in board.series and parts.series not in (
            series.name for series in market.rules.series(board.product, board.trading_day)
        ):
            listed = ", ".join(list(board.series)[:6])
            cause = message(
                "{symbol} is not listed on {day}; the nearest series are {listed}",
                symbol=parts,
                day=board.trading_day,
                listed=listed,
            )
            raise InputError(cause, field="reference")


def _set_strikes(market: Market, setup: Setup, given: dict[Symbol, Price]) -> None:
    """An option that has a given price is listed, as if on application."""
    named: dict[tuple[str, str], set[Price]] = {}
    for parts in given:
        if parts.right:
            named.setdefault((parts.product, parts.series), set()).add(parts.strike)
    for (code, series), strikes in named.items():
        board = market.boards[code]
        if f"{code}-{series}" in setup.exact_strikes and series in board.series:
            board.strikes[series] = Strikes()
        if series in board.strikes:
            board.strikes[series].others += sorted(strikes)
    for name, volatility in setup.volatility.items():
        if (option := parse_symbol(name)) and option.product in market.boards:
            market.boards[option.product].volatilities[str(option)] = volatility
