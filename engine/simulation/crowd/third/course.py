"""The course in model 3: each hour's real range, the desks' impact, and a crash's aftermath."""

from datetime import datetime, timedelta
from itertools import accumulate
from math import log, sqrt
from random import Random
from typing import Final

from engine.simulation.crowd.chance import (
    STEP_SECONDS,
    TICKS_A_YEAR,
    WHILE_CLOSED,
    Week,
    brownian,
    is_weekend,
)
from engine.simulation.crowd.course import Course, suddenness
from engine.simulation.crowd.state import TEMPERS, Storm
from engine.simulation.crowd.third.figures import HOURS
from engine.simulation.crowd.third.impact import impact
from engine.simulation.crowd.third.volumes import next_auction, share_of, usual_rate
from engine.state.contract import Contract

_NIKKEI_VOLATILITY: Final = 0.3 * TEMPERS["normal"].volatility  # for which the hours were measured
_MEDIAN_RANGE: Final = 1.51  # of Brownian motion, in standard deviations
_STORM_HALVES: Final = 1800  # seconds, for its variance
_STORM_TICKS: Final = 1.5 * _STORM_HALVES / log(2)  # in all, from the rate of a busy hour
_STORM_ENDS: Final = timedelta(seconds=14 * _STORM_HALVES)
_FULL_STORM: Final = 5  # times the usual volatility, after a move of
_CRASH: Final = 0.27  # yearly volatilities: 8% of the Nikkei
_STRESS_IN_A_STORM: Final = 0.5
_VOLUME_OF_FEAR: Final = 4.5  # the extra volume for each unit of fear, as a multiple of the usual
_VOLUME_OF_STRESS: Final = 2
_LEGS: Final = 4  # of a staged move, with a bounce between each two


def ticks_a_second(weekday: int, second: int) -> float:
    """As many as give the hour its real range."""
    hour, minute = divmod(second // 60, 60)
    figures = HOURS.get(hour)
    if not figures or is_weekend(weekday, hour) or (hour == 8 and minute < 60 - figures.minutes):
        return WHILE_CLOSED
    deviation = figures.range_bp / 1e4 / _MEDIAN_RANGE
    return (deviation / _NIKKEI_VOLATILITY) ** 2 * TICKS_A_YEAR / (60 * figures.minutes)


def _bouncing_path(random: Random) -> tuple[float, ...]:
    """Legs of uneven size and length. Each but the last gives a part of itself back."""
    steps: list[float] = []
    for leg in range(_LEGS):
        size, parts = random.uniform(0.6, 1.4), random.randint(3, 5)
        steps += [size / parts * random.uniform(0.5, 1.5) for _ in range(parts)]
        if leg < _LEGS - 1:
            back = sum(steps[-parts:]) * random.uniform(0.3, 0.5)
            steps += [-0.6 * back, -0.4 * back]
    path = list(accumulate(steps, initial=0.0))
    return tuple(round(point / path[-1], 4) for point in path)


def _left(storm: Storm, moment: datetime) -> float:
    """The share of its variance that is still to come."""
    seconds = (moment - storm.start).total_seconds()
    return float(0.5 ** (max(0, seconds - seconds % STEP_SECONDS) / _STORM_HALVES))


class ThirdCourse(Course):
    week = Week(ticks_a_second, slot=900)

    def _logarithm(self, code: str, moment: datetime) -> float:
        level, drift = super()._logarithm(code, moment), self.crowd.drifts[code]
        for storm in drift.storms:
            level += self._blown(code, storm, moment)
        if drift.flowed:
            level += self.market.underlyings[code].volatility * impact(drift, moment)
        return level

    def _blown(self, code: str, storm: Storm, moment: datetime) -> float:
        tick = int(_STORM_TICKS * (1 - _left(storm, min(moment, storm.start + _STORM_ENDS))))
        way = brownian(f"{self.crowd.seed} storm {storm.start.timestamp():.3f}", tick)
        return storm.strength * self.volatility(code) * way / sqrt(TICKS_A_YEAR)

    def bend(self, source: str, size: float, seconds: float, stress: float = 0) -> list[str]:
        market, moved = self.market, super().bend(source, size, seconds, stress)
        path = _bouncing_path(self.crowd.reseed(Random(), source, market.now)) if seconds else ()
        for code in moved:
            drift = self.crowd.drifts[code]
            move = drift.moves[-1] = drift.moves[-1]._replace(path=path)
            for storm in [s for s in drift.storms if s.start + _STORM_ENDS < market.now]:
                drift.base += self._blown(code, storm, market.now)
                drift.storms.remove(storm)
            depth = move.size / market.underlyings[code].volatility * suddenness(seconds)
            if abs(strength := _FULL_STORM * min(max(depth / _CRASH, -1.2), 1.2)) > 0.5:
                drift.storms.append(Storm(move.end, strength))
        return moved

    def stress(self, code: str) -> float:
        """From 0 to 1: how thin and wide the books are."""
        drift, now = self.crowd.drifts[code], self.market.now
        if not drift.moves:
            return 0
        wild = sqrt(sum(s.strength**2 * _left(s, now) for s in drift.storms if s.start <= now))
        return max(drift.stress(now), _STRESS_IN_A_STORM * min(1, wild / _FULL_STORM))

    def lots(self, contract: Contract, since: datetime) -> float:
        """What the crowd should have traded from then until now."""
        return self._rate(contract, self.market.now) * (self.market.now - since).total_seconds()

    def auction_lots(self, contract: Contract) -> float:
        due, seconds = next_auction(contract, self.market.now)
        return self._rate(contract, min(due, contract.board.session.end)) * seconds

    def _rate(self, contract: Contract, moment: datetime) -> float:
        code = contract.product.underlying
        usual = usual_rate(contract.product, moment.hour) * share_of(self.market, contract)
        alarm = _VOLUME_OF_FEAR * self.crowd.drifts[code].fear_told
        return (
            usual
            * TEMPERS[self.crowd.mood].pace
            * (1 + alarm + _VOLUME_OF_STRESS * self.stress(code))
        )
