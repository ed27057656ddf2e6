"""The invented scenarios of the margin, and what a lot loses in each.

Every computer must get the same yen. So the arrays meet only the operations that IEEE 754 makes
exact (the four rules and the square root), and a loss is a whole number before it is summed.
"""

from collections.abc import Sequence
from functools import lru_cache
from math import fsum, inf, sqrt
from random import Random
from typing import Final, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from engine.basics.option_model import Option
from engine.basics.prices import SCALE, Money, Price
from engine.broker.volatility import DAYS_A_YEAR, deviation
from engine.state.contract import Contract
from engine.state.market import Market

Floats: TypeAlias = NDArray[np.float64]

_LEAST_PRICE: Final = 0.01  # as a share of today's
_VOLATILITY_RANGE: Final = 0.7, 2.0  # likewise
_LEAST_YEARS: Final = 1 / (365 * 24)
# Abramowitz and Stegun, 26.2.19: the normal distribution by multiplication alone.
_NORMAL: Final = 0.000005383, 0.0000488906, 0.0000380036, 0.0032776263, 0.0211410061, 0.049867347


@lru_cache(maxsize=4)
def _quantiles(count: int) -> Floats:
    """Of Student's t with 4 degrees of freedom and a variance of 1, by bisection."""
    wanted = (np.arange(count) + 0.5) / count
    low, high = np.full(count, -100.0), np.full(count, 100.0)
    for _ in range(50):
        t = (low + high) / 2
        u = t / np.sqrt(1 + t * t / 4)
        is_below = 0.5 + 0.375 * u * (1 - u * u / 12) < wanted
        low, high = np.where(is_below, t, low), np.where(is_below, high, t)
    return np.asarray(low / sqrt(2))


def _ranked_as(values: Floats) -> Floats:
    """The quantiles, in the order of the values' sizes."""
    return _quantiles(len(values))[values.argsort(kind="stable").argsort(kind="stable")]


@lru_cache(maxsize=256)
def _factor(name: str, count: int) -> Floats:
    random = Random(f"margin {name}")  # Python promises to keep this stream.
    return _ranked_as(np.array([random.random() for _ in range(count)]))


class Walk(NamedTuple):
    """How one underlying moves in the scenarios."""

    code: str
    factors: tuple[tuple[str, float], ...]
    deviation: float
    scenarios: int
    fall: float
    tilt: float
    fear: float


def walk_of(market: Market, code: str) -> Walk:
    rules = market.rules.broker
    percents = rules.fall_percent, rules.month_percent, rules.volatility_percent
    shares = (float(percent.value) / 100 for percent in percents)
    size = deviation(market, code)
    return Walk(code, market.rules.factors(code), size, rules.scenarios.value, *shares)


@lru_cache(maxsize=256)
def _deviations(walk: Walk) -> Floats:
    """Its moves in standard deviations: partly the stock market's, its sector's and its own."""
    parts = (weight * _factor(name, walk.scenarios) for name, weight in walk.factors)
    moves = _ranked_as(sum(parts, np.zeros(walk.scenarios)))
    return moves * np.where(moves < 0, sqrt(walk.fall), 1 / sqrt(walk.fall))


def moves(walk: Walk, days: int = 0) -> Floats:
    """As shares of the price of a month that ends in so many days. Far months stray a little."""
    tilt = walk.tilt * min(max(days, 0), 730) / 365 * _factor(f"{walk.code} months", walk.scenarios)
    return np.maximum((_deviations(walk) + tilt) * walk.deviation, _LEAST_PRICE - 1)


@lru_cache(maxsize=1024)
def _future_losses(walk: Walk, days: int, price: Price, unit: int) -> Floats:
    return np.rint(moves(walk, days) * -price) * unit


def _normal(x: Floats) -> Floats:
    size, base = np.minimum(np.abs(x), 10), np.zeros(len(x))
    for term in _NORMAL:
        base = (base + term) * size
    tail = 1 / (base + 1)
    for _ in range(4):
        tail = tail * tail
    return np.where(x < 0, tail / 2, 1 - tail / 2)


def _log(x: Floats) -> Floats:
    for _ in range(10):
        x = np.sqrt(x)
    y = (x - 1) / (x + 1)
    return 2048 * (y + y * y * y / 3)


def _black(option: Option, forward: Floats, volatility: Floats, years: float) -> Floats:
    sign, spread = 1 if option.right == "C" else -1, volatility * sqrt(years)
    d1 = _log(forward / option.strike) / spread + spread / 2
    worth = forward * _normal(sign * d1) - option.strike * _normal(sign * (d1 - spread))
    return np.maximum(sign * worth, 0) / (1 + option.interest * years)


@lru_cache(maxsize=2048)
def _option_losses(
    walk: Walk, days: int, price: Price, unit: int, option: Option, usual: float, horizon: float
) -> Floats:
    """At the volatility that its settlement price implies, which rises as the market falls."""
    volatility = round(option.implied_volatility(price / SCALE) or usual, 4)
    today = _black(option, np.array([option.forward]), np.array([volatility]), option.years)
    then = _black(
        option,
        option.forward * (1 + moves(walk, days)),
        volatility * np.clip(1 - walk.fear * _deviations(walk), *_VOLATILITY_RANGE),
        max(_LEAST_YEARS, option.years - horizon),
    )
    return np.rint((today - then) * SCALE) * unit


def _lot_losses(market: Market, contract: Contract, walk: Walk) -> Floats:
    """Of one long lot, from the last settlement. So they stand for the whole trading day."""
    rolling = contract.product.listing.rolling
    days = 0 if rolling else (contract.series.last_day - contract.board.trading_day).days
    terms = walk, days, contract.previous_settlement, contract.product.unit.value
    if not contract.parts.right:
        return _future_losses(*terms)
    option, usual = market.model_at_start(contract.parts, contract.series)
    horizon = market.rules.broker.scenario_days.value / DAYS_A_YEAR
    return _option_losses(*terms, option, usual, horizon)


def losses(
    market: Market,
    contracts: Sequence[Contract],
    values: Sequence[Money],
    portfolios: Sequence[Sequence[int]],
) -> Floats:
    """Each portfolio's loss in each scenario. It gives signed lots for each of the contracts.

    An option that is bought cannot lose more than the value of its lot.
    """
    codes = {contract.product.underlying for contract in contracts}
    walks = {code: walk_of(market, code) for code in codes}
    table = np.array([_lot_losses(market, c, walks[c.product.underlying]) for c in contracts])
    most = [value if c.parts.right else inf for c, value in zip(contracts, values, strict=True)]
    np.minimum(table, np.array(most)[:, np.newaxis], out=table)
    summed: Floats = np.einsum("pc,cs->ps", np.array(portfolios, dtype=float), table)
    return summed


def mean_of_worst(lost: Floats, count: int) -> list[Money]:
    """For each row of `losses`. A portfolio that gains even then risks nothing."""
    worst = np.partition(lost, -count, axis=1)[:, -count:]
    return [max(0, int(fsum(row)) // count) for row in worst.tolist()]
