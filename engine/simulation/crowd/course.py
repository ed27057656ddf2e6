"""Each underlying's course: chance, and the moves that were staged.

It is a function of the seed, the time and the presenter's commands, so it is the same whatever is
watched, and however the clock gets there.
"""

from collections.abc import Iterable
from datetime import datetime, timedelta
from math import exp, log, sqrt
from typing import Final

from engine.basics.prices import Price, decimal
from engine.messages.commands import SetIndex
from engine.simulation.crowd.chance import TICKS_A_YEAR, WEEK, brownian
from engine.simulation.crowd.state import TEMPERS, CrowdState, Drift, PriceMove, Send
from engine.simulation.crowd.values import index_value
from engine.state.market import Market

_BROAD: Final = 0.9  # from this beta on, a shock to an index is one to the whole stock market
# A move is measured in its underlying's yearly volatility: 8% of the Nikkei is 0.27.
_FEAR_OF_A_FALL: Final = 1.5  # the logarithm of the rise in option volatility, for each
_FEAR_OF_A_RISE: Final = 0.4
_MOST_FEAR: Final = log(3)
_FULL_STRESS: Final = 0.05
_SUDDEN_SECONDS: Final = 600  # A slower move strains the market less.
_FORGOTTEN: Final = timedelta(minutes=30)


def fear_of(depth: float) -> float:
    return min(_MOST_FEAR, -depth * _FEAR_OF_A_FALL if depth < 0 else depth * _FEAR_OF_A_RISE)


def suddenness(seconds: float) -> float:
    return float((_SUDDEN_SECONDS / max(seconds, _SUDDEN_SECONDS)) ** 0.5)


class Course:
    week = WEEK

    def __init__(self, crowd: CrowdState, market: Market) -> None:
        self.crowd, self.market = crowd, market

    def begin(self) -> None:
        crowd, market = self.crowd, self.market
        crowd.began, crowd.has_past = market.now, crowd.mood != "off"
        for code, underlying in market.underlyings.items():
            crowd.drifts[code] = Drift(first=underlying.value)
        for code in market.underlyings:
            self.anchor(code)

    def anchor(self, code: str) -> None:
        """The course goes on from the underlying's present value."""
        drift = self.crowd.drifts[code]
        drift.told = self.market.underlyings[code].value
        drift.base += log(drift.told) - self._logarithm(code, self.market.now)

    def value_at(self, code: str, moment: datetime) -> Price:
        return index_value(exp(self._logarithm(code, moment)))

    def _logarithm(self, code: str, moment: datetime) -> float:
        drifts = self.crowd.drifts
        level = drifts[code].base + self._chance(code, moment)
        for move in drifts[code].moves:
            level += move.size * move.progress(moment)
        if gauged := self.market.rules.underlyings[code].gauges:
            level += self.fear(gauged, moment)
        return level

    def fear(self, code: str, moment: datetime) -> float:
        drift = self.crowd.drifts.get(code)
        return drift.fear(moment) if drift else 0

    def _chance(self, code: str, moment: datetime) -> float:
        tick, total = self.week.tick_at(moment), 0.0
        for name, weight in self.market.rules.factors(code):
            total += weight * brownian(f"{self.crowd.seed} {name}", tick)
        return self.volatility(code) * (total / sqrt(TICKS_A_YEAR))

    def volatility(self, code: str) -> float:
        return self.market.underlyings[code].volatility * TEMPERS[self.crowd.mood].volatility

    def follow(self, codes: Iterable[str], send: Send) -> dict[str, float]:
        """Brings underlyings to where they should be. Returns the logarithm of each change."""
        changes, market = {}, self.market
        for code in sorted(codes):
            drift, before = self.crowd.drifts[code], market.underlyings[code].value
            if self._is_still(drift):
                continue
            if before != drift.told:  # The exchange has split the share.
                drift.base += log(before / drift.told)
            drift.told = self.value_at(code, market.now)
            changes[code] = log(drift.told / before)
            if drift.told != before:
                send(SetIndex(code, decimal(drift.told)))
        return changes

    def _is_still(self, drift: Drift) -> bool:
        return self.crowd.mood == "off" and not drift.moves

    def sensitivity(self, code: str, source: str) -> float:
        """How far an underlying goes for each per cent of a shock to `source`: its beta to that."""
        if code == source:
            return 1
        known, states = self.market.rules.underlyings, self.market.underlyings
        terms, shocked, correlation = known[code], known[source], 0.0
        if shocked.beta >= _BROAD or (shocked.sector and shocked.sector == terms.sector):
            correlation = self.market.rules.correlation(code, source)
        return correlation * states[code].volatility / states[source].volatility

    def bend(self, source: str, size: float, seconds: float, stress: float = 0) -> list[str]:
        """Moves `source` by the logarithm `size`, and others with it. Returns all that move."""
        market, now, moved = self.market, self.market.now, []
        for code, terms in market.rules.underlyings.items():
            if not (beta := self.sensitivity(code, source)):
                continue
            depth = beta * size / market.underlyings[code].volatility
            strain = abs(depth) / _FULL_STRESS * suddenness(seconds)
            if code == source:
                strain = max(strain, stress)
            # An index of volatility moves with the fear that it gauges.
            own = 0 if terms.gauges and code != source else beta * size
            drift = self.crowd.drifts[code]
            _fold(drift, now)
            drift.moves.append(PriceMove(now, seconds, own, fear_of(depth), min(1, strain)))
            moved.append(code)
        return moved


def _fold(drift: Drift, now: datetime) -> None:
    """Makes one of the moves that are long over, so that the list stays short."""
    if old := [move for move in drift.moves if move.end + _FORGOTTEN < now]:
        size, fear = sum(move.size for move in old), sum(move.fear_at(now) for move in old)
        recent = [move for move in drift.moves if move not in old]
        drift.moves = [PriceMove(now, 0, size, fear, 0), *recent]
