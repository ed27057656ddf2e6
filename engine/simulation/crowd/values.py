"""What the crowd thinks things are worth: the underlyings' walk, and each contract's fair price."""

from datetime import date
from math import exp, log, sqrt
from random import Random
from typing import Final

from engine.basics.prices import SCALE, Price, decimal
from engine.messages.commands import SetIndex, SetTheoretical
from engine.simulation.crowd.state import TEMPERS, CrowdState, Drift, Send
from engine.state.board import UnderlyingState
from engine.state.contract import Contract
from engine.state.market import Market

STEP_SECONDS: Final = 1
_TRADING_SECONDS_A_YEAR: Final = 245 * 20 * 3600
_BEFORE_AN_AUCTION: Final = 0.4
_PULL: Final = 2e-5  # a step, back to the previous close, so that a day stays within its limits


def deviation(crowd: CrowdState, underlying: UnderlyingState, seconds: float) -> float:
    """How far the underlying typically moves in that time, as a share of its value."""
    volatility = underlying.volatility * TEMPERS[crowd.mood].volatility
    return volatility * sqrt(seconds / _TRADING_SECONDS_A_YEAR)


def move_underlyings(
    crowd: CrowdState, market: Market, codes: set[str], random: Random, send: Send
) -> None:
    stocks = crowd.reseed(random, "", market.now).gauss()
    for code in sorted(codes):
        terms, underlying = market.rules.underlyings[code], market.underlyings[code]
        own = crowd.reseed(random, code, market.now).gauss()
        shock = terms.beta * stocks + sqrt(1 - terms.beta**2) * own
        drift = crowd.drifts.setdefault(code, Drift())
        note_step(drift, shock)
        change = deviation(crowd, underlying, STEP_SECONDS) * shock
        if not any(board.phase == "regular" for board in market.family(code)):
            change *= _BEFORE_AN_AUCTION
        change -= _PULL * log(underlying.value / underlying.close)
        grain = 100 if underlying.value > 1000 * SCALE else 1
        send(SetIndex(code, decimal(max(1, round(underlying.value * exp(change) / grain)) * grain)))


def note_step(drift: Drift, deviations: float) -> None:
    drift.trend = 0.95 * drift.trend + 0.3 * deviations


def note_carry(crowd: CrowdState, market: Market) -> None:
    """Each month starts at its first reference price, and meets its underlying at expiry."""
    for contract in market.contracts.values():
        if contract.product.kind == "future" and not contract.legs:
            basis = log(contract.reference / contract.board.previous_close)
            crowd.carry[contract.symbol] = basis / _days_left(contract)


def _days_left(future: Contract, day: date | None = None) -> int:
    return (future.series.last_day - (day or future.board.trading_day)).days + 1


def _carry(crowd: CrowdState, market: Market, future: Contract) -> float:
    if future.symbol in crowd.carry:
        return crowd.carry[future.symbol]
    # A month that was listed later goes as the farthest that was there from the start.
    earlier = (month.symbol for month in reversed(market.futures(future.board)))
    return next((crowd.carry[symbol] for symbol in earlier if symbol in crowd.carry), 0.0)


def fair_price(crowd: CrowdState, market: Market, contract: Contract) -> Price:
    if contract.legs:
        return contract.spread_of(*(fair_price(crowd, market, leg) for leg in contract.legs))
    if contract.parts.right:
        forward = forward_price(crowd, market, contract)
        option, volatility = market.model(contract.parts, contract.series, forward, market.now)
        if (drift := crowd.drifts.get(contract.product.underlying)) and drift.moves:
            volatility *= exp(drift.fear(market.now))
        return round(option.value(volatility) * SCALE)
    return round(contract.board.underlying.value * premium(crowd, market, contract))


def premium(
    crowd: CrowdState, market: Market, contract: Contract, day: date | None = None
) -> float:
    """A future's price over its underlying's, on the trading day or on `day`."""
    future = _large(market, contract)
    return exp(_carry(crowd, market, future) * _days_left(future, day))


def _large(market: Market, future: Contract) -> Contract:
    follows = future.product.follows
    return market.contracts.get(f"{follows}-{future.series.name}", future) if follows else future


def price_untraded(crowd: CrowdState, market: Market, hours: str, send: Send) -> None:
    """As a trading day ends. Or their reference prices, and so their limits, would stay behind."""
    for board in market.boards.values():
        product = board.product
        if product.hours != hours or product.kind != "future" or product.listing.rolling:
            continue
        for future in market.futures(board):
            is_own = _large(market, future) is future and future.settlement is None
            if is_own and not future.volume and future.series.last_day > board.trading_day:
                fair = round(board.underlying.close * premium(crowd, market, future))
                price = min(max(future.grid.nearest(fair), future.lower), future.upper)
                send(SetTheoretical(future.symbol, decimal(price)))


def forward_price(crowd: CrowdState, market: Market, option: Contract) -> Price:
    """The price of the future that is nearest to an option's expiry, or else of its underlying."""
    large = market.large_future(option.product.underlying)
    futures = market.futures(large) if large else []
    if not futures:
        return option.board.underlying.value
    if option.product.follows:
        return fair_price(crowd, market, market.future_under(option.board, option.series))
    nearest = min(futures, key=lambda f: abs(f.series.last_day - option.series.last_day))
    return fair_price(crowd, market, nearest)
