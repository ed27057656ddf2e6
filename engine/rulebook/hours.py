"""Trading days (BR 4(11)), sessions (BR 18), order acceptance (BR 26(3)) and J-NET's hours."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date, datetime, time
from functools import cached_property, lru_cache
from itertools import count, pairwise
from typing import Annotated

from pydantic import Field, model_validator

from engine.basics.clock import DAY, at, first_from
from engine.basics.errors import message
from engine.basics.terms import Phase, SessionName
from engine.rulebook.calendar import Calendar
from engine.rulebook.figures import Figure, Model


class SessionTimes(Model):
    name: SessionName
    accept: time
    open: time
    end: time  # of the regular session
    close: time

    @model_validator(mode="after")
    def _in_order(self) -> "SessionTimes":
        session = self.on(date(2000, 1, 3), holiday=False)
        moments = (session.accept, session.open, session.end, session.close)
        if any(a == b for a, b in pairwise(moments)) or session.close - session.accept >= DAY:
            cause = message("accept, open, end and close must follow each other within a day")
            raise ValueError(cause)
        return self

    def on(self, day: date, holiday: bool) -> "Session":
        accept = at(day, self.accept)
        opens = first_from(accept, self.open)
        end = first_from(opens, self.end)
        return Session(self.name, accept, opens, end, first_from(end, self.close), holiday)


@dataclass(frozen=True)
class Session:
    name: SessionName
    accept: datetime
    open: datetime
    end: datetime
    close: datetime
    holiday: bool

    @cached_property
    def label(self) -> str:
        """Unique within a trading day, which may span several holidays."""
        return f"{self.name} {self.accept:%m-%d}" if self.holiday else self.name

    @property
    def closes_day(self) -> bool:
        """Whether this is the last daytime session of a business day."""
        return self.name in ("day", "afternoon") and not self.holiday

    def phase_at(self, moment: datetime) -> Phase:
        if not self.accept <= moment < self.close:
            return "closed"
        if moment < self.open:
            return "opening_auction"
        return "regular" if moment < self.end else "closing_auction"

    def next_change(self, moment: datetime) -> datetime:
        """At the close, which a rewind can stop in the middle of, it is the close itself."""
        return next((t for t in (self.accept, self.open, self.end) if t > moment), self.close)


@lru_cache(maxsize=256)
def _held(times: SessionTimes, day: date, holiday: bool) -> Session:
    """Some fifty products ask for the same few sessions at every close."""
    return times.on(day, holiday)


class JnetHours(Figure):
    windows: Annotated[tuple[tuple[time, time], ...], Field(min_length=1)]
    flexible_windows: tuple[tuple[time, time], ...] = ()  # where flexible contracts have others


class Hours(Figure):
    roll: time  # when the next trading day starts
    sessions: Annotated[tuple[SessionTimes, ...], Field(min_length=1)]
    holiday_trading: bool = False
    jnet: JnetHours

    @model_validator(mode="after")
    def _sessions_follow_each_other(self) -> "Hours":
        day = date(2000, 1, 3)
        held = [times.on(d, holiday=False) for d in (day, day + DAY) for times in self.sessions]
        if any(a.close > b.accept for a, b in pairwise(held)):
            cause = message("sessions must be listed from the morning on, and not overlap")
            raise ValueError(cause)
        if sum(session.closes_day for session in held) != 2:
            raise ValueError(message("needs one session named day or afternoon"))
        return self

    def trading_day(self, moment: datetime, calendar: Calendar) -> date:
        """Friday night, and holiday trading, belong to the next business day."""
        day = moment.date()
        return calendar.following(day + DAY if moment >= at(day, self.roll) else day)

    def trades_on(self, day: date, calendar: Calendar) -> bool:
        return calendar.is_open(day) or (self.holiday_trading and calendar.has_holiday_trading(day))

    def sessions_on(self, day: date, calendar: Calendar) -> list[Session]:
        """The sessions that start on a calendar day."""
        if not self.trades_on(day, calendar):
            return []
        return [_held(times, day, not calendar.is_open(day)) for times in self.sessions]

    def day_close(self, day: date) -> datetime:
        """Of a business day's last daytime session."""
        held = (times.on(day, holiday=False) for times in self.sessions)
        return next(session.close for session in held if session.closes_day)

    def jnet_window(
        self, moment: datetime, calendar: Calendar, flexible: bool = False
    ) -> tuple[datetime, datetime]:
        """The J-NET hours that are running at `moment`, or else the next."""
        windows = self._jnet_windows(moment, calendar, flexible)
        return next(window for window in windows if window[1] > moment)

    def _jnet_windows(
        self, moment: datetime, calendar: Calendar, flexible: bool
    ) -> Iterator[tuple[datetime, datetime]]:
        windows = (flexible and self.jnet.flexible_windows) or self.jnet.windows
        for day in (moment.date() + days * DAY for days in count(-1)):
            if self.trades_on(day, calendar):
                for start, end in windows:
                    yield at(day, start), first_from(at(day, start), end)
