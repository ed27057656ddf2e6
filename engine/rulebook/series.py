"""Which contract months and weeks are listed on a day, and when each begins and ends."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date, timedelta
from functools import lru_cache
from itertools import count, islice
from typing import Annotated, Final, Literal

from pydantic import Field

from engine.rulebook.calendar import Calendar
from engine.rulebook.figures import Figure
from engine.rulebook.recipes import WEEKDAYS, Recipe, add_months, follow

_WEEK: Final = timedelta(days=7)
_FRIDAY: Final = WEEKDAYS.index("friday")
_SECOND_FRIDAY: Final = ("friday 2",)


@dataclass(frozen=True, slots=True, order=True)
class Series:
    """A contract month, a week of mini options, or a flexible contract's day."""

    last_day: date
    name: str
    first_day: date
    month: date  # the first of the contract month
    flexible: bool = False
    moved: bool = False  # the exchange has changed its last day


SPOT: Final = "SPOT"  # the name of a rolling spot future's one series


class ContractDay(Figure):
    """A day of each contract month. December has its own recipe in some markets."""

    steps: Recipe
    december: Recipe | None = None
    ends: date = date.max  # the last trading day of a rolling spot future: BR 36-18-2

    def of(self, month: date, calendar: Calendar) -> date:
        return _day_of(
            self.december if month.month == 12 and self.december else self.steps, month, calendar
        )


class Listing(Figure):
    # Contract month -> months of trading. A contract is listed `lag` business days after the
    # last trading day of the month that many months before, or on `first_day` from that month.
    periods: dict[Annotated[int, Field(ge=1, le=12)], Annotated[int, Field(ge=1, le=120)]] = {}
    lag: Annotated[int, Field(ge=1, le=10)] = 1
    first_day: Recipe | None = None
    weekly: dict[Literal["wednesday", "friday"], Annotated[int, Field(ge=1, le=26)]] = {}
    rolling: bool = False


def listed(listing: Listing, last_day: ContractDay, calendar: Calendar, day: date) -> list[Series]:
    """The series that trade in the day session of business day `day`, nearest first."""
    if listing.rolling:
        return [Series(last_day.ends, SPOT, date.min, date.max)] if day <= last_day.ends else []
    found = list(_monthly(listing, last_day, calendar, day))
    for weekday, nearest in listing.weekly.items():
        found += _weekly(WEEKDAYS.index(weekday), nearest, calendar, day)
    return sorted(found)


@lru_cache(maxsize=1 << 13)
def _day_of(recipe: Recipe, month: date, calendar: Calendar) -> date:
    return follow(recipe, month, calendar)


def _monthly(
    listing: Listing, last_day: ContractDay, calendar: Calendar, day: date
) -> Iterator[Series]:
    # TONA and dividend contracts trade until three months after the month that names them.
    for offset in range(-4, max(listing.periods.values(), default=0) + 3):
        month = add_months(day, offset)
        period = listing.periods.get(month.month)
        if period is None or offset > period + 2 or (last := last_day.of(month, calendar)) < day:
            continue
        earlier = add_months(month, -period)
        if listing.first_day:
            first = follow(listing.first_day, earlier, calendar)
        else:
            first = calendar.shift(last_day.of(earlier, calendar), listing.lag)
        if first <= day:
            nominal = _day_of(_SECOND_FRIDAY, month, calendar) if listing.weekly else None
            name = f"{nominal:%Y%m%d}" if nominal else f"{month.year}{month.month:02}"
            yield Series(last, name, first, month)


def _weekly(weekday: int, nearest: int, calendar: Calendar, day: date) -> list[Series]:
    """BR 15(1)(1)-2 b: each week is listed when the one `nearest` weeks before it ends."""
    start = day - 2 * (nearest + 2) * _WEEK + timedelta(days=weekday - day.weekday())
    nominals = (start + weeks * _WEEK for weeks in count())
    weeks = list(islice((n for n in nominals if _is_weekly(n, calendar)), 3 * (nearest + 3)))
    ends = [calendar.shift(calendar.preceding(nominal), -1) for nominal in weeks]
    return [
        Series(last, f"{nominal:%Y%m%d}", calendar.shift(earlier, 1), nominal.replace(day=1))
        for nominal, last, earlier in zip(weeks[nearest:], ends[nearest:], ends, strict=False)
        if earlier < day <= last
    ]


def _is_weekly(nominal: date, calendar: Calendar) -> bool:
    if nominal.weekday() == _FRIDAY:
        return nominal != follow(_SECOND_FRIDAY, nominal, calendar)  # That one is the month's.
    return calendar.preceding(nominal).weekday() != _FRIDAY
