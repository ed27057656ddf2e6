"""What the crowd thinks things are worth: the underlyings' walk, and each contract's fair price."""

from math import exp, log, sqrt
from random import Random
from typing import Final

from engine.commands import SetIndex
from engine.crowd.state import TEMPERS, CrowdState, Drift, Send
from engine.prices import SCALE, Price, decimal
from engine.state.contract import Contract
from engine.state.market import Market

STEP_SECONDS: Final = 1
_TRADING_SECONDS_A_YEAR: Final = 245 * 20 * 3600
_BEFORE_AN_AUCTION: Final = 0.4
_PULL: Final = 2e-5  # a step, back to the previous close, so that a day stays within its limits


def move_underlyings(crowd: CrowdState, market: Market, random: Random, send: Send) -> None:
    stocks = crowd.reseed(random, "", market.now).gauss()
    for code in sorted(set(crowd.active.values())):
        terms, underlying = market.rules.underlyings[code], market.underlyings[code]
        own = crowd.reseed(random, code, market.now).gauss()
        shock = terms.beta * stocks + sqrt(1 - terms.beta**2) * own
        drift = crowd.drifts.setdefault(code, Drift())
        drift.trend = 0.95 * drift.trend + 0.3 * shock
        deviation = underlying.volatility * sqrt(STEP_SECONDS / _TRADING_SECONDS_A_YEAR)
        change = deviation * TEMPERS[crowd.mood].volatility * shock
        if not any(board.phase == "regular" for board in market.family(code)):
            change *= _BEFORE_AN_AUCTION
        change -= _PULL * log(underlying.value / underlying.close)
        grain = 100 if underlying.value > 1000 * SCALE else 1
        send(SetIndex(code, decimal(max(1, round(underlying.value * exp(change) / grain)) * grain)))


def note_basis(crowd: CrowdState, market: Market) -> None:
    """Months keep the distance from their underlying that their first reference prices had."""
    for contract in market.contracts.values():
        if contract.product.kind == "future" and not contract.legs:
            crowd.basis[contract.symbol] = contract.reference / contract.board.previous_close


def fair_price(crowd: CrowdState, market: Market, contract: Contract) -> Price:
    if contract.legs:
        return contract.spread_of(*(fair_price(crowd, market, leg) for leg in contract.legs))
    if contract.parts.right:
        forward = forward_price(crowd, market, contract)
        option, volatility = market.model(contract.parts, contract.series, forward, market.now)
        return round(option.value(volatility) * SCALE)
    large = f"{contract.product.follows}-{contract.series.name}"
    basis = crowd.basis.get(large) or crowd.basis.get(contract.symbol, 1.0)
    return round(contract.board.underlying.value * basis)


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
