"""Brownian motion that can be read at any moment, without walking there.

Levy's construction: a point is the mean of its two neighbours at the next coarser scale, plus
noise that depends only on the seed and the point.
"""

from datetime import datetime
from functools import lru_cache
from hashlib import blake2b
from itertools import accumulate
from math import sqrt
from statistics import NormalDist
from typing import Final

_SPAN: Final = 1 << 32  # ticks; more than there are up to the calendar's end
STEP_SECONDS: Final = 2  # The clock stands in between.
_HOUR: Final = 3600
_quantile: Final = NormalDist().inv_cdf


def _ticks_a_second(weekday: int, hour: int) -> float:
    """Prices move most by day, less by night, and little while the exchange is closed."""
    began = weekday - (hour < 6)  # The small hours belong to the night before.
    if not 0 <= began < 5 or hour in (6, 7, 16):
        return 0.125
    return 1.5 if 9 <= hour < 16 else 0.5


_RATES: Final = [_ticks_a_second(*divmod(hour, 24)) for hour in range(7 * 24)]
_BEFORE: Final = list(accumulate((rate * _HOUR for rate in _RATES), initial=0.0))
TICKS_A_YEAR: Final = 52.18 * _BEFORE[-1]
_FIRST_MONDAY: Final = datetime(1999, 1, 4).toordinal()


def tick_at(moment: datetime) -> int:
    """The market's own clock, which runs as fast as news comes."""
    weeks, weekday = divmod(moment.toordinal() - _FIRST_MONDAY, 7)
    hour, seconds = 24 * weekday + moment.hour, 60 * moment.minute + moment.second
    seconds -= seconds % STEP_SECONDS
    return int(weeks * _BEFORE[-1] + _BEFORE[hour] + _RATES[hour] * seconds)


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
