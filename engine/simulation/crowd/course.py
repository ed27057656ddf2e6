"""Each underlying's course: chance, and the moves that were staged.

It is a function of the seed, the time and the presenter's commands, so it is the same whatever is
watched, and however the clock gets there.
"""

from collections.abc import Iterable
from datetime import datetime, timedelta
from math import exp, log, sqrt
from typing import Final

from engine.basics.prices import SCALE, Price, decimal
from engine.messages.commands import SetIndex
from engine.rulebook.catalogue import Underlying
from engine.simulation.crowd.chance import TICKS_A_YEAR, brownian, tick_at
from engine.simulation.crowd.state import TEMPERS, CrowdState, Drift, Move, Send
from engine.state.market import Market

SECTOR_CORRELATION: Final = 0.8  # of what the stock market leaves unexplained
_BROAD: Final = 0.9  # from this beta on, a shock to an index is one to the whole stock market
# A move is measured in its underlying's yearly volatility: 8% of the Nikkei is 0.27.
_FEAR_OF_A_FALL: Final = 1.5  # the logarithm of the rise in option volatility, for each
_FEAR_OF_A_RISE: Final = 0.4
_MOST_FEAR: Final = log(3)
_FULL_STRESS: Final = 0.05
_SUDDEN_SECONDS: Final = 600  # A slower move strains the market less.
_FORGOTTEN: Final = timedelta(minutes=30)


def begin(crowd: CrowdState, market: Market) -> None:
    crowd.began, crowd.has_past = market.now, crowd.mood != "off"
    for code, underlying in market.underlyings.items():
        crowd.drifts[code] = Drift(first=underlying.value)
    for code in market.underlyings:
        anchor(crowd, market, code)


def anchor(crowd: CrowdState, market: Market, code: str) -> None:
    """The course goes on from the underlying's present value."""
    drift = crowd.drifts[code]
    drift.told = market.underlyings[code].value
    drift.base += log(drift.told) - _logarithm(crowd, market, code, market.now)


def value_at(crowd: CrowdState, market: Market, code: str, moment: datetime) -> Price:
    value = exp(_logarithm(crowd, market, code, moment))
    grain = 100 if value > 1000 * SCALE else 1
    return max(1, round(min(value, 0.9e9 * SCALE) / grain)) * grain


def _logarithm(crowd: CrowdState, market: Market, code: str, moment: datetime) -> float:
    terms, drift = market.rules.underlyings[code], crowd.drifts[code]
    volatility = market.underlyings[code].volatility * TEMPERS[crowd.mood].volatility
    level = drift.base + volatility * _chance(crowd.seed, code, terms, tick_at(moment))
    for move in drift.moves:
        level += move.size * move.progress(moment)
    if gauged := crowd.drifts.get(terms.gauges):
        level += gauged.fear(moment)
    return level


def _chance(seed: int, code: str, terms: Underlying, tick: int) -> float:
    """With a variance of 1 a year."""
    total = 0.0
    for name, weight in factors(code, terms.beta, terms.sector):
        total += weight * brownian(f"{seed} {name}", tick)
    return total / sqrt(TICKS_A_YEAR)


def factors(code: str, beta: float, sector: str) -> list[tuple[str, float]]:
    """The independent sources of an underlying's moves, with weights whose squares sum to 1."""
    rest, shared = 1 - beta**2, SECTOR_CORRELATION if sector else 0
    weights = ("", beta), (f"/{sector}", sqrt(rest * shared)), (code, sqrt(rest * (1 - shared)))
    return [(name, weight) for name, weight in weights if weight]


def follow(crowd: CrowdState, market: Market, codes: Iterable[str], send: Send) -> dict[str, float]:
    """Brings underlyings to where they should be. Returns the logarithm of each one's change."""
    changes = {}
    for code in sorted(codes):
        drift, before = crowd.drifts[code], market.underlyings[code].value
        if crowd.mood == "off" and not drift.moves:
            continue
        if before != drift.told:  # The exchange has split the share.
            drift.base += log(before / drift.told)
        drift.told = value_at(crowd, market, code, market.now)
        changes[code] = log(drift.told / before)
        if drift.told != before:
            send(SetIndex(code, decimal(drift.told)))
    return changes


def sensitivity(market: Market, code: str, source: str) -> float:
    """How far an underlying goes for each per cent of a shock to `source`: its beta to that."""
    if code == source:
        return 1
    terms, shocked = market.rules.underlyings[code], market.rules.underlyings[source]
    correlation = 0.0
    if shocked.beta >= _BROAD or (shocked.sector and shocked.sector == terms.sector):
        theirs = dict(factors(source, shocked.beta, shocked.sector))
        ours = factors(code, terms.beta, terms.sector)
        correlation = sum(weight * theirs.get(name, 0) for name, weight in ours)
    return correlation * market.underlyings[code].volatility / market.underlyings[source].volatility


def bend(
    crowd: CrowdState, market: Market, source: str, size: float, seconds: float, stress: float = 0
) -> list[str]:
    """Moves `source` by the logarithm `size`, and others with it. Returns all that move."""
    now, moved = market.now, []
    for code, terms in market.rules.underlyings.items():
        if not (beta := sensitivity(market, code, source)):
            continue
        depth = beta * size / market.underlyings[code].volatility
        fear = min(_MOST_FEAR, -depth * _FEAR_OF_A_FALL if depth < 0 else depth * _FEAR_OF_A_RISE)
        strain = (
            abs(depth) / _FULL_STRESS * (_SUDDEN_SECONDS / max(seconds, _SUDDEN_SECONDS)) ** 0.5
        )
        if code == source:
            strain = max(strain, stress)
        # An index of volatility moves with the fear that it gauges.
        own = 0 if terms.gauges and code != source else beta * size
        drift = crowd.drifts[code]
        _fold(drift, now)
        drift.moves.append(Move(now, seconds, own, fear, min(1, strain)))
        moved.append(code)
    return moved


def _fold(drift: Drift, now: datetime) -> None:
    """Makes one of the moves that are long over, so that the list stays short."""
    if old := [move for move in drift.moves if move.end + _FORGOTTEN < now]:
        size, fear = sum(move.size for move in old), sum(move.fear_at(now) for move in old)
        recent = [move for move in drift.moves if move not in old]
        drift.moves = [Move(now, 0, size, fear, 0), *recent]
