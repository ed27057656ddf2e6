"""Japan Standard Time, which has no summer time. The engine never reads a real clock."""

from datetime import date, datetime, time, timedelta, timezone
from typing import Final

JST: Final = timezone(timedelta(hours=9))
DAY: Final = timedelta(days=1)
# The years in which the clock may stand. Contracts run eight years beyond them.
YEARS: Final = range(2000, 2081)


def at(day: date, time_of_day: time) -> datetime:
    return datetime.combine(day, time_of_day, JST)


def in_jst(moment: datetime) -> datetime:
    """A moment with no zone is taken to be JST."""
    return moment.astimezone(JST) if moment.tzinfo else moment.replace(tzinfo=JST)


def first_from(moment: datetime, time_of_day: time) -> datetime:
    """The first `time_of_day` that is not before `moment`."""
    today = at(moment.date(), time_of_day)
    return today if today >= moment else today + DAY


def stamp(moment: datetime) -> str:
    return f"{moment:%Y-%m-%d %H:%M:%S}"
