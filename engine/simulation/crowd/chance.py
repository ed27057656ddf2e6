"""Brownian motion that can be read at any moment, without walking there.

Levy's construction: a point is the mean of its two neighbours at the next coarser scale, plus
noise that depends only on the seed and the point.
"""

from collections.abc import Callable
from datetime import datetime
from functools import lru_cache
from hashlib import blake2b
from itertools import accumulate
from math import sqrt
from statistics import NormalDist
from typing import Final

_SPAN: Final = 1 << 32  # ticks; more than there are up to the calendar's end
STEP_SECONDS: Final = 2  # The clock stands in between.
WHILE_CLOSED: Final = 0.125  # ticks a second
_HOUR: Final = 3600
_DAY: Final = 24 * _HOUR
_FIRST_MONDAY: Final = datetime(1999, 1, 4).toordinal()
_quantile: Final = NormalDist().inv_cdf


class Week:
    """The market's own clock, which runs as fast as news comes."""

    def __init__(self, ticks_a_second: Callable[[int, int], float], slot: int = _HOUR) -> None:
        """The rate is asked for by the weekday and the second of the day, once for each slot."""
        self._slot = slot
        self._rates = [ticks_a_second(*divmod(at, _DAY)) for at in range(0, 7 * _DAY, slot)]
        self._before = list(accumulate((rate * slot for rate in self._rates), initial=0.0))
        self.ticks = self._before[-1]

    def tick_at(self, moment: datetime) -> int:
        weeks, weekday = divmod(moment.toordinal() - _FIRST_MONDAY, 7)
        second = weekday * _DAY + moment.hour * _HOUR + moment.minute * 60 + moment.second
        slot, seconds = divmod(second - second % STEP_SECONDS, self._slot)
        return int(weeks * self.ticks + self._before[slot] + self._rates[slot] * seconds)


def is_weekend(weekday: int, hour: int) -> bool:
    """The small hours belong to the night before."""
    return not 0 <= weekday - (hour < 6) < 5


def _ticks_a_second(weekday: int, second: int) -> float:
    """Prices move most by day, less by night, and little while the exchange is closed."""
    hour = second // _HOUR
    if is_weekend(weekday, hour) or hour in (6, 7, 16):
        return WHILE_CLOSED
    return 1.5 if 9 <= hour < 16 else 0.5


WEEK: Final = Week(_ticks_a_second)
TICKS_A_YEAR: Final = 52.18 * WEEK.ticks


@lru_cache(maxsize=1 << 13)
def brownian(name: str, tick: int) -> float:
    """Its variance grows by 1 with each tick. Motions of different names are independent."""
    if not tick:
        return 0.0
    bits = int.from_bytes(blake2b(f"{name}@{tick}".encode(), digest_size=6).digest())
    noise = _quantile((bits + 0.5) / (1 << 48))
    if tick == _SPAN:
        return noise * sqrt(_SPAN)
    half = tick & -tick
    return (brownian(name, tick - half) + brownian(name, tick + half)) / 2 + noise * sqrt(half / 2)
