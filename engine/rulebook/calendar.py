"""Business days (BR 19), and the foreign holidays that move some last trading days."""

from collections.abc import Iterable, Mapping
from datetime import date
from functools import cache
from typing import Final, TypeAlias

import holidays

from engine.basics.clock import DAY

HOME: Final = "OSE"
FOREIGN: Final = {"US": "XNYS", "HK": "XHKG", "TW": "XTAI", "CN": "XSHG"}
_YEAR_END: Final = {(12, 31), (1, 1), (1, 2), (1, 3)}  # BR 19(1)(6) to (9)

Holidays: TypeAlias = Mapping[tuple[str, int], frozenset[date]]  # by place and year


@cache
def _holidays(place: str, year: int) -> frozenset[date]:
    if place == HOME:
        year_end = (date(year, month, day) for month, day in _YEAR_END)
        return frozenset((*holidays.country_holidays("JP", years=year), *year_end))
    return frozenset(holidays.financial_holidays(FOREIGN[place], years=year))


class Calendar:
    def __init__(self, closed: Iterable[date] = (), holiday_trading: Iterable[date] = ()) -> None:
        self._closed = frozenset(closed)
        self._holiday_trading = frozenset(holiday_trading)
        self._known: dict[tuple[str, int], frozenset[date]] = {}

    @property
    def consulted(self) -> Holidays:
        """Every year that an answer has rested on. A session stores them, as the `holidays`
        package changes its mind from release to release."""
        return self._known.copy()

    def remember(self, known: Holidays) -> None:
        """Takes a session's years in place of the package's. Only before the first question."""
        self._known.update(known)

    def holidays(self, place: str, year: int) -> frozenset[date]:
        if (days := self._known.get((place, year))) is None:
            days = self._known[place, year] = _holidays(place, year)
        return days

    def is_open(self, day: date, place: str = HOME) -> bool:
        if day.weekday() >= 5 or day in self.holidays(place, day.year):
            return False
        return place != HOME or day not in self._closed

    def has_holiday_trading(self, day: date) -> bool:
        """BR 19(3)(2)."""
        return day in self._holiday_trading and not self.is_open(day)

    def following(self, day: date, places: Iterable[str] = (HOME,)) -> date:
        """`day`, or the first later one on which all of `places` are open."""
        while not all(self.is_open(day, place) for place in places):
            day += DAY
        return day

    def preceding(self, day: date, places: Iterable[str] = (HOME,)) -> date:
        while not all(self.is_open(day, place) for place in places):
            day -= DAY
        return day

    def shift(self, day: date, business_days: int) -> date:
        for _ in range(abs(business_days)):
            day = self.following(day + DAY) if business_days > 0 else self.preceding(day - DAY)
        return day
