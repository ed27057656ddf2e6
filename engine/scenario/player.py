"""Plays a scenario's steps, one at a time or all."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import NamedTuple

from engine.basics.errors import InputError, message
from engine.messages.commands import Command, Watch
from engine.scenario.matching import Claims, satisfies
from engine.scenario.reading import Do, Expect, Scenario, Show, Step
from engine.simulation.simulation import Simulation
from engine.views.records import Record, records_of, show


class Failure(NamedTuple):
    expect: Expect
    happened: list[Record]
    rejections: list[tuple[int, Record]]  # earlier ones that nothing expected, with their lines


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


@dataclass
class Player:
    simulation: Simulation
    on_record: Callable[[Record], None] = lambda record: None
    played: int = 0
    met: int = 0
    failures: list[Failure] = field(default_factory=list)
    _claims: Claims = field(default_factory=lambda: Claims([]))
    _rejections: list[tuple[int, Record]] = field(default_factory=list)

    def begin(self) -> None:
        """The crowd's first orders count as the first step's, but no expectation sees them."""
        self._announce(records_of(self.simulation.begin()), 1)

    def play(self, step: Step) -> bool:
        """False for an expectation that fails."""
        self.played += 1
        if isinstance(step, Expect):
            return self._check(step)
        records = self._do(step.command) if isinstance(step, Do) else self._show(step)
        self._claims = Claims(self._announce(records, self.played))
        self._rejections += [
            (step.line, record) for record in records if record["event"] == "rejected"
        ]
        return True

    @property
    def latest(self) -> list[Record]:
        return self._claims.records

    def _do(self, command: Command) -> list[Record]:
        return records_of(self.simulation.submit(command))

    def _show(self, step: Show) -> list[Record]:
        simulation = self.simulation
        if step.view == "book" and simulation.state.crowd.mood != "off":
            self._announce(self._do(Watch(step.request.symbol)), self.played)
        return show(simulation.market, step.view, step.request)

    def _check(self, expect: Expect) -> bool:
        if self._claims.claim(expect):
            self.met += 1
            if expect.present and expect.event == "rejected":
                self._forget_rejection(expect)
            return True
        earlier = [(line, record) for line, record in self._rejections if record not in self.latest]
        self.failures.append(Failure(expect, self.latest, earlier))
        return False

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
