"""Plays an order sheet a row at a time, whoever carries its commands to the exchange."""

from collections.abc import Callable, Generator
from datetime import datetime, time
from pathlib import PurePath
from typing import Final, NamedTuple

from engine.basics.clock import first_from
from engine.basics.errors import message
from engine.blotter.orders import OrderStates
from engine.messages.commands import AddNote, BeginCase, Clock, Command, EndCase, GiveVerdict
from engine.messages.events import Event, Rejected
from engine.sheets.expectations import State, rejection_of, state_of
from engine.sheets.order_cells import Check
from engine.sheets.reading import OrderRow, OrderSheet
from engine.views.stakes import Stakes

# From after the first to before the second, a list that passes midnight follows a night session.
_EVENING: Final = time(15, 45)
_DAWN: Final = time(6)
NOT_RUN: Final = "not run"
# A typing slip earns these, and so does a sheet that is run twice in one market.
_SLIPS: Final = ("duplicate_id", "unknown_symbol", "unknown_participant", "unknown_order")


class Result(NamedTuple):
    row: OrderRow
    moment: datetime | None = None  # None for a row that was not played
    state: State | None = None  # of its order, afterwards
    rejected: Rejected | None = None
    late: bool = False  # The row's own time had passed.
    doubt: str | None = None
    stakes: Stakes | None = None  # as a rehearsal found them

    @property
    def passed(self) -> bool | None:
        return self.row.expect.allows(self.state) if self.row.expect and self.state else None

    @property
    def by_a_slip(self) -> bool:
        """It passes as `rejected`, though hardly for the reason that the tester had in mind."""
        any_will_do = self.row.expect == State("rejected")
        return any_will_do and bool(self.rejected and self.rejected.reason in _SLIPS)


def doubt_about(row: OrderRow, now: datetime) -> str | None:
    """Why the user may not mean this row to be played now."""
    when = row.time
    if row.doubt or not isinstance(when, time) or when >= now.time():
        return row.doubt
    if now.time() > _EVENING and when <= _DAWN:
        return None
    return message(
        "row {line} moves the clock to the next day, {day}, as {time} has passed",
        line=row.line,
        day=first_from(now, when).date(),
        time=when,
    )


class SheetRun:
    def __init__(self, sheet: OrderSheet, orders: OrderStates) -> None:
        """The caller lets `orders` hear every event, before it hands over an answer."""
        self.orders = orders
        is_test = any(row.case or row.expect for row in sheet.rows)
        self._untitled = PurePath(str(sheet.origin)).stem if is_test else ""
        self._case = ""

    def commands(self, row: OrderRow, now: datetime) -> Generator[Command, list[Event], Result]:
        """Yields what to send, and is sent the events that answer it."""
        request, doubt, late = row.request, doubt_about(row, now), False
        if request is None:
            return Result(row)
        for mark in self._begin(row):  # noqa: UP028
            yield mark
        if row.time is not None:
            answer = yield Clock(row.time)
            late = any(isinstance(e, Rejected) and e.command == "clock" for e in answer)
            if not late:
                now = first_from(now, row.time) if isinstance(row.time, time) else row.time
        if row.note:
            yield AddNote(row.note)
        answer = [] if isinstance(request, Check) else (yield request)
        state = state_of(request, answer, self.orders)
        if row.expect:
            subject = request.id if isinstance(request, Check) else None
            yield GiveVerdict(
                row.expect.allows(state), str(row.expect.words), str(state.words), subject
            )
        return Result(row, now, state, rejection_of(request, answer), late, doubt)

    def left_out(self, row: OrderRow) -> list[Command]:
        """The marks for a row that is not played: what it expected has not been shown.

        One that expects nothing was to set its case up, so the others prove nothing without it.
        """
        if not (expected := row.texts.get("expect", "accepted" if row.case else "")):
            return []
        return [
            *self._begin(row),
            GiveVerdict(False, expected[:200], NOT_RUN, row.texts.get("id", "-")),
        ]

    def end(self) -> list[Command]:
        """The marks after the last row, for a market that goes on."""
        case, self._case = self._case, ""
        return [EndCase()] if case else []

    def _begin(self, row: OrderRow) -> list[Command]:
        before, self._case = self._case, row.case or self._untitled
        return [] if self._case == before else [BeginCase(self._case)]

    def play(self, row: OrderRow, now: datetime, send: Callable[[Command], list[Event]]) -> Result:
        commands = self.commands(row, now)
        try:
            command = next(commands)
            while True:
                command = commands.send(send(command))
        except StopIteration as end:
            result: Result = end.value
            return result
