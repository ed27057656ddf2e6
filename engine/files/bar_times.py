"""When each of a file's bars really was: a night row may bear the date of its trading day."""

from datetime import date, datetime, time
from functools import cache
from itertools import groupby
from pathlib import Path

from engine.basics.clock import DAY, at
from engine.basics.errors import InputError, message
from engine.files.bar_layouts import BarRow, Dating
from engine.rulebook.calendar import Calendar
from engine.rulebook.hours import Hours
from engine.views.history import Candle


class BarTimes:
    def __init__(self, hours: Hours, calendar: Calendar, path: Path) -> None:
        self.path = path
        self._dusk = hours.day_close(date(2000, 1, 4)).time()
        self._dawn = time(hours.sessions[0].accept.hour)
        self._following = cache(calendar.following)
        self._trades_on = cache(lambda day: hours.trades_on(day, calendar))

    def trading_day(self, moment: datetime) -> date:
        """Whatever follows the day's close is the next day's, as the night once began sooner."""
        return self._following(moment.date() + DAY * (moment.time() > self._dusk))

    def moment_in(self, day: date, clock: time) -> datetime:
        """A time of night is of the night before the trading day."""
        if self._is_night(clock):
            day = self._day_before(day) + DAY * (clock < self._dawn)
        return at(day, clock)

    def candles(self, rows: list[BarRow], dating: Dating) -> list[Candle]:
        """One contract's, in order of time."""
        if dating == "unknown":
            moments = self._by_their_order(rows)
        else:
            moments = (
                self._by_calendar(rows) if dating == "calendar" else self._by_trading_day(rows)
            )
        return sorted(
            Candle(m, *row.prices, row.volume) for m, row in zip(moments, rows, strict=True)
        )

    def _by_their_order(self, rows: list[BarRow]) -> list[datetime]:
        readings, faults = [], []
        for read in (self._by_calendar, self._by_trading_day):
            try:
                readings.append(read(rows))
            except InputError as fault:
                faults.append(fault)
        if not readings:
            raise max(faults, key=lambda fault: fault.line or 0)
        for row, one, other in zip(rows, readings[0], readings[-1], strict=True):
            if one != other:
                cause = message(
                    "is ambiguous: this night row is of {one} if it bears the calendar's date, and "
                    "of {other} if its trading day's. Export it with the day session next to it",
                    one=one.date(),
                    other=other.date(),
                )
                raise InputError(cause, self.path, row.line)
        return readings[0]

    def _by_calendar(self, rows: list[BarRow]) -> list[datetime]:
        return self._checked(rows, [at(row.day, row.time) for row in rows])

    def _by_trading_day(self, rows: list[BarRow]) -> list[datetime]:
        """A date's sessions are counted back from its own day session, as holidays add more."""
        moments: list[datetime] = []
        for day, dated in groupby(rows, key=lambda row: row.day):
            runs = [
                (night, list(run))
                for night, run in groupby(dated, key=lambda row: self._is_night(row.time))
            ]
            if runs[1:] and runs[-1][0]:
                cause = message(
                    "is out of order: in this layout a night row bears the date of its trading "
                    "day, and comes before that day's session"
                )
                raise InputError(cause, self.path, runs[-1][1][0].line)
            self._check_open(day, runs[0][1][0])
            found: list[datetime] = []
            for is_night, run in reversed(runs):
                if is_night:
                    day = self._day_before(day)
                found[:0] = [at(day + DAY * (row.time < self._dawn), row.time) for row in run]
            moments += found
        return self._checked(rows, moments)

    def _is_night(self, clock: time) -> bool:
        return not self._dawn <= clock <= self._dusk

    def _day_before(self, day: date) -> date:
        day -= DAY
        while not self._trades_on(day):
            day -= DAY
        return day

    def _check_open(self, day: date, row: BarRow) -> None:
        if not self._trades_on(day):
            cause = message(
                "is of {day}, when the exchange was closed. Are its times Japan's?", day=day
            )
            raise InputError(cause, self.path, row.line)

    def _checked(self, rows: list[BarRow], moments: list[datetime]) -> list[datetime]:
        """A file that names its sessions may list them in any order."""
        lines: dict[datetime, int] = {}
        latest: dict[str, datetime] = {}
        for row, moment in zip(rows, moments, strict=True):
            if moment in lines:
                cause = message("has the same time as line {other}", other=lines[moment])
                raise InputError(cause, self.path, row.line)
            if moment < (before := latest.get(row.session, moment)):
                cause = message(
                    "is out of order: it is earlier than line {other}. Put the oldest bar first",
                    other=lines[before],
                )
                raise InputError(cause, self.path, row.line)
            self._check_open(moment.date() - DAY * (moment.time() < self._dawn), row)
            lines[moment], latest[row.session] = row.line, moment
        return moments
