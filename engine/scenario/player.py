"""Plays a scenario's steps, one at a time or all."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from itertools import groupby, islice
from typing import Final, NamedTuple

from engine.basics.errors import InputError, message
from engine.evidence.cases import Case, Tally
from engine.messages.commands import (
    MARKS,
    BeginCase,
    Command,
    EndCase,
    GiveVerdict,
    PlanCase,
    Watch,
)
from engine.messages.events import Event
from engine.scenario.matching import Claims, describe_expectation, describe_record, satisfies
from engine.scenario.reading import Do, Expect, Scenario, Show, Step
from engine.simulation.simulation import Simulation
from engine.views.records import Record, records_of, show

_MOST_CLUES: Final = 8  # earlier rejections that a failure names
_LONGEST_VERDICT: Final = 500


class Failure(NamedTuple):
    expect: Expect
    happened: list[Record]
    rejections: list[tuple[int, Record]]  # earlier ones that nothing expected, with their lines
    case: Case
    is_unproved: bool = False  # It wanted no such record, and a rejection may be why none came.


def set_up(scenario: Scenario) -> Simulation:
    if scenario.setup is None:
        raise InputError(message("this field is required"), scenario.path, 1, "start")
    try:
        return Simulation.set_up(scenario.setup, scenario.rules)
    except InputError as error:
        raise InputError(
            error.cause, scenario.path, _line_of(error, scenario), error.field
        ) from None


def _line_of(error: InputError, scenario: Scenario) -> int | None:
    """That of the entry which the error names, else that of its table."""
    words = error.cause.partition(";")[0].split()
    keys = (*(f"{error.field}.{word}" for word in words), error.field or "")
    return next((scenario.lines[key] for key in keys if key in scenario.lines), None)


def _owns_a_rejection(step: Step) -> bool:
    wanted = (step.event, step.present) if isinstance(step, Expect) else None
    return wanted in (("rejected", True), ("accepted", False))


@dataclass
class Player:
    simulation: Simulation
    on_record: Callable[[Record], None] = lambda record: None
    played: int = 0
    met: int = 0
    failures: list[Failure] = field(default_factory=list)
    gives_verdicts: bool = False  # into the record, as it does anyway once a case has begun
    events: list[Event] = field(default_factory=list)  # of the latest command
    tally: Tally = field(default_factory=Tally)
    _claims: Claims = field(default_factory=lambda: Claims([]))
    _rejections: list[tuple[int, Record]] = field(default_factory=list)
    _proven_to: int = 0  # the step up to which a rejection casts no doubt on the case in hand
    _excused: set[int] = field(default_factory=set)  # expectations beside one of a rejection, by id

    def begin(self) -> None:
        """The crowd's first orders count as the first step's, but no expectation sees them."""
        self._announce(records_of(self.simulation.begin()), 1)

    def play(self, step: Step) -> bool:
        """False for an expectation that fails."""
        self.played += 1
        if isinstance(step, Expect):
            if step.within is not None:
                self._wait_for(step)
            passed = self._check(step)
            if self.gives_verdicts:
                self.note(self._verdict(step, passed))
            else:
                self.tally.hear(GiveVerdict(passed, step.event))
            return passed
        if isinstance(step, Do) and isinstance(step.command, MARKS):
            self.note(step.command)
        else:
            self._take(step, self._do(step.command) if isinstance(step, Do) else self._show(step))
        return True

    def count(self, step: Step, events: list[Event]) -> None:
        """A step that has been played some other way."""
        self.played += 1
        self._take(step, records_of(events))

    def _take(self, step: Step, records: list[Record]) -> None:
        self._claims = Claims(self._announce(records, self.played))
        self._rejections += [
            (step.line, record) for record in records if record["event"] == "rejected"
        ]

    def note(self, command: Command) -> list[Event]:
        """A mark. It leaves the latest records for the next expectation."""
        self.gives_verdicts |= isinstance(command, BeginCase)
        if isinstance(command, BeginCase):
            self._proven_to = self.played
        self.tally.hear(command)
        return self.mark(command)

    def plan(self, steps: Sequence[Step]) -> None:
        """Says what is to come, so that a scenario which is broken off has not passed."""
        for _, group in groupby(steps, type):
            if any(map(_owns_a_rejection, run := list(group))):
                self._excused.update(map(id, run))
        loose, cases, is_open = 0, [], False
        for step in steps:
            command = step.command if isinstance(step, Do) else None
            if isinstance(command, BeginCase):
                cases.append(PlanCase(command.text))
            is_open = isinstance(command, BeginCase) or (
                is_open and not isinstance(command, EndCase)
            )
            if isinstance(step, Expect) and is_open:
                cases[-1] = cases[-1]._replace(checks=cases[-1].checks + 1)
            loose += isinstance(step, Expect) and not is_open
        self.gives_verdicts |= bool(cases)
        for mark in [PlanCase(checks=loose)] * bool(loose and self.gives_verdicts) + cases:
            self.note(mark)

    def mark(self, command: Command) -> list[Event]:
        """Puts it into the record."""
        return self.simulation.submit(command)

    @property
    def unexpected_rejections(self) -> list[tuple[int, Record]]:
        """Each with its step's line."""
        return self._rejections

    @property
    def latest(self) -> list[Record]:
        return self._claims.records

    def _do(self, command: Command) -> list[Record]:
        self.events = self.simulation.submit(command)
        return records_of(self.events)

    def _show(self, step: Show) -> list[Record]:
        simulation = self.simulation
        if step.view == "book" and simulation.state.crowd.mood != "off":
            self._announce(self._do(Watch(step.request.symbol)), self.played)
        return show(simulation.market, step.view, step.request)

    def _wait_for(self, expect: Expect) -> None:
        """What an `await` finds becomes the latest record."""
        if (found := self._awaited(expect)) is not self.latest:
            self._claims = Claims([{**record, "step": self.played} for record in found])

    def _awaited(self, expect: Expect) -> list[Record]:
        """Here no real time passes, so nothing comes but what the last step gave."""
        return self.latest

    def _check(self, expect: Expect) -> bool:
        if _owns_a_rejection(expect) and not expect.present:
            self._rejections = [p for p in self._rejections if p[1] not in self.latest]
        is_met = self._claims.claim(expect)
        if is_met and (doubt := self._doubt_about(expect)):
            self.failures.append(Failure(expect, [doubt], [], self.tally.current, True))
            return False
        if is_met:
            self.met += 1
            if expect.present and expect.event == "rejected":
                self._forget_rejection(expect)
            return True
        step = self.latest[0]["step"] if self.latest else None
        earlier = (pair for pair in reversed(self._rejections) if pair[1]["step"] != step)
        clues = list(islice(earlier, _MOST_CLUES))[::-1]
        self.failures.append(Failure(expect, self.latest, clues, self.tally.current))
        return False

    def _doubt_about(self, expect: Expect) -> Record | None:
        """In a named case, an absence proves nothing after a rejection that nothing expected."""
        if expect.present or expect.event == "rejected" or id(expect) in self._excused:
            return None
        since = (record for _, record in self._rejections if record["step"] > self._proven_to)
        return next(since, None) if self.tally.current.title else None

    def _verdict(self, expect: Expect, passed: bool) -> GiveVerdict:
        """It quotes the records that settle it, by the fields that were asked about."""
        latest = self.latest if passed else self.failures[-1].happened
        alike = [record for record in latest if record["event"] == expect.event]
        shown = [record for record in alike if satisfies(record, expect)][:1] or alike or latest
        names = ("event", *expect.fields, "reason")
        found = "; ".join(
            describe_record({name: record[name] for name in names if name in record})
            for record in shown[:_MOST_CLUES]
        )
        texts = describe_expectation(expect), found or "-"
        return GiveVerdict(passed, *(text[:_LONGEST_VERDICT] for text in texts))

    def _forget_rejection(self, expect: Expect) -> None:
        """An expected rejection is no clue to a later failure."""
        for place in reversed(range(len(self._rejections))):
            if satisfies(self._rejections[place][1], expect):
                del self._rejections[place]
                return

    def _announce(self, records: list[Record], step: int) -> list[Record]:
        for record in records:
            record["step"] = step
            self.on_record(record)
        return records
