"""Plays an order sheet a row at a time, and checks what each row expects."""

from collections.abc import Callable
from datetime import datetime, time
from itertools import groupby
from pathlib import PurePath
from typing import Final, NamedTuple

from engine.basics.clock import first_from
from engine.basics.errors import message
from engine.blotter.orders import OrderStates
from engine.messages.commands import (
    NOT_RUN,
    AddNote,
    BeginCase,
    Clock,
    Command,
    EndCase,
    GiveVerdict,
    PlanCase,
)
from engine.messages.events import Event, Rejected
from engine.sheets.expectations import State, has_other_terms, rejection_of, state_of
from engine.sheets.order_cells import Check, Entered, RowRequest
from engine.sheets.reading import OrderSheet, loose_end
from engine.sheets.rows import OrderRow
from engine.views.stakes import Stakes

# From after the first to before the second, a list that passes midnight follows a night session.
_EVENING: Final = time(15, 45)
_DAWN: Final = time(6)
MOST_NOTES: Final = 8  # of each kind about a sheet
_LONGEST_TEXT: Final = 500
_SILENT_ON_FILLS: Final = (State("resting"), State("cancelled"))
_ACCEPTED: Final = State("accepted")


class RowResult(NamedTuple):
    row: OrderRow
    moment: datetime | None = None  # None for a row that was not played
    state: State | None = None  # of its order, afterwards
    rejected: Rejected | None = None
    late: bool = False  # The row's own time had passed.
    doubt: str | None = None
    expected: State | None = None  # the row's own, or in a test that it is not refused
    stakes: Stakes | None = None  # as a rehearsal found them

    @property
    def passed(self) -> bool | None:
        return self.expected.allows(self.state) if self.expected and self.state else None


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
    def __init__(
        self, sheet: OrderSheet, orders: OrderStates, send: Callable[[Command], list[Event]]
    ) -> None:
        """The caller lets `orders` hear every event, before `send` returns."""
        self._sheet, self._orders, self._send = sheet, orders, send
        self._untitled = PurePath(str(sheet.origin)).stem if sheet.is_test else ""
        self._case = ""
        self.notes: list[str] = []  # on expectations that were met, but said less than they might
        self._not_ours: set[str] = set()  # ids that a row gave, but that an earlier order has
        self._must_stand: set[str] = set()  # ids of the rows so far that no check expects rejected
        checks = ((row.request, row.expect) for row in sheet.rows if isinstance(row.request, Check))
        self._may_fall = {check.id for check, state in checks if state and state.name == "rejected"}

    def plan(self) -> None:
        """Says what is to come, so that a sheet which is broken off has not passed."""
        sheet = self._sheet
        if not self._untitled:
            return
        for title, group in groupby(sheet.rows, self._title):
            rows = list(group)
            checks = sum("expect" in row.texts for row in rows)
            self._send(PlanCase(title, checks, bool(loose_end(rows))))
        for title in sheet.empty_cases:
            self._send(PlanCase(title))
        for note in sheet.notes[:MOST_NOTES]:
            self._send(AddNote(f"{sheet.origin}: {note}"[:_LONGEST_TEXT]))

    def play(self, row: OrderRow, now: datetime) -> RowResult:
        request, doubt, late = row.request, doubt_about(row, now), False
        if request is None:
            return RowResult(row)
        self._begin(row)
        meanwhile = [] if row.time is None else self._send(Clock(row.time))
        if row.time is not None:
            late = any(isinstance(e, Rejected) and e.command == "clock" for e in meanwhile)
            if not late:
                now = first_from(now, row.time) if isinstance(row.time, time) else row.time
        if row.note:
            self._send(AddNote(row.note))
        answer, state = [], self._wrong_order(row)
        if not state:
            answer = [] if isinstance(request, Check) else self._send(request)
            state = state_of(request, answer, self._orders).against(row.expect)
        rejected = rejection_of(request, answer)
        if isinstance(request, Entered) and rejected:
            self._disown(row)
        if self._untitled and (fallen := self._fallen(request, [*meanwhile, *answer])):
            state, rejected = State("overtaken"), fallen
        elif isinstance(request, Entered) and not rejected and request.id not in self._may_fall:
            self._must_stand.add(request.id)
        state = State("late") if late and self._untitled else state
        is_unmet = self._untitled and not _ACCEPTED.allows(state)
        expected = row.expect or (_ACCEPTED if is_unmet else None)
        if expected:
            subject = request.id if isinstance(request, Check) else None
            found = str(state.words)
            self._send(GiveVerdict(expected.allows(state), str(expected.words), found, subject))
        if (
            row.expect
            and row.expect in _SILENT_ON_FILLS
            and state.filled
            and row.expect.allows(state)
        ):
            place = f"{self._sheet.origin}:{row.line}"
            self.notes.append(f"{place}: expects only {row.expect.name}; it is {state.words}")
        return RowResult(row, now, state, rejected, late, doubt, expected)

    def leave_out(self, row: OrderRow) -> None:
        """One that expects nothing was to set its case up, so the others prove nothing either."""
        if self._untitled:
            self._begin(row)
            expected, id = row.texts.get("expect", "accepted"), row.texts.get("id", "-")
            cause = row.fault.cause if row.fault else row.doubt
            found = f"{NOT_RUN}: {cause}" if cause else NOT_RUN
            self._send(GiveVerdict(False, expected[:200], found[:_LONGEST_TEXT], id))
            if not row.request or isinstance(row.request, Entered):
                self._disown(row)

    def end(self) -> None:
        """What is sent afterwards is outside the last case."""
        case, self._case = self._case, ""
        if case:
            self._send(EndCase())
            for note in self.notes[:MOST_NOTES]:
                self._send(AddNote(note[:_LONGEST_TEXT]))

    def _title(self, row: OrderRow) -> str:
        return row.case or self._untitled

    def _begin(self, row: OrderRow) -> None:
        before, self._case = self._case, self._title(row)
        if self._case != before:
            self._send(BeginCase(self._case))

    def _fallen(self, request: RowRequest, events: list[Event]) -> Rejected | None:
        """A held order can be rejected long after its row, on its release."""
        others = (e for e in events if isinstance(e, Rejected) and e.id != request.id)
        return next((rejected for rejected in others if rejected.id in self._must_stand), None)

    def _disown(self, row: OrderRow) -> None:
        """Only a row that expects to meet an earlier order may go on to look at that order."""
        id = row.request.id if row.request else row.texts.get("id", "")
        if id in self._orders.by_id and row.expect != State("rejected", "duplicate_id"):
            self._not_ours.add(id)

    def _wrong_order(self, row: OrderRow) -> State | None:
        """In a test, a row about an order is not sent if its id would reach another."""
        if not self._untitled or not row.request or isinstance(row.request, Entered):
            return None
        if row.request.id in self._not_ours:
            return State("earlier")
        order = self._orders.by_id.get(row.request.id)
        return State("other_terms") if order and has_other_terms(order, row.terms) else None
