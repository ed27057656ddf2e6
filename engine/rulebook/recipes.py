"""Date recipes: `["friday 2", "preceding", "business -1"]` is a rule of BR 7 as data.

A recipe starts on the first day of the contract month, and each step moves the date.
"""

import re
from calendar import monthrange
from datetime import date, timedelta
from typing import Annotated, Final

from pydantic import AfterValidator

from engine.basics.errors import message
from engine.rulebook.calendar import FOREIGN, HOME, Calendar

WEEKDAYS: Final = ("monday", "tuesday", "wednesday", "thursday", "friday")
_STEP: Final = re.compile(
    rf"(month|days|business) [+-]\d{{1,3}}|(day|cap) ([1-9]|1\d|2[0-8])|last"
    rf"|({'|'.join(WEEKDAYS)}) [1-4]|(following|preceding)( ({'|'.join([HOME, *FOREIGN])}))*",
    re.ASCII,
)


def _known(step: str) -> str:
    if not _STEP.fullmatch(step):
        cause = message(
            "{step!r} is not a date step such as 'friday 2' or 'business -1'", step=step
        )
        raise ValueError(cause)
    return step


Recipe = tuple[Annotated[str, AfterValidator(_known)], ...]


def add_months(day: date, months: int) -> date:
    """The first day of the month that is `months` from `day`'s."""
    year, month = divmod(day.year * 12 + day.month - 1 + months, 12)
    return date(year, month + 1, 1)


def follow(recipe: Recipe, day: date, calendar: Calendar) -> date:
    for step in recipe:
        match step.split():
            case ["month", count]:
                day = add_months(day, int(count))
            case ["days", count]:
                day += timedelta(days=int(count))
            case ["business", count]:
                day = calendar.shift(day, int(count))
            case ["day", number]:
                day = day.replace(day=int(number))
            case ["cap", number]:
                day = day.replace(day=min(day.day, int(number)))
            case ["last"]:
                day = day.replace(day=monthrange(day.year, day.month)[1])
            case ["following", *places]:
                day = calendar.following(day, places or [HOME])
            case ["preceding", *places]:
                day = calendar.preceding(day, places or [HOME])
            case [weekday, nth]:
                first = 1 + (WEEKDAYS.index(weekday) - day.replace(day=1).weekday()) % 7
                day = day.replace(day=first + 7 * (int(nth) - 1))
    return day
