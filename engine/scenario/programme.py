"""A scenario as the host runs it: to its end, or a step at a time for a person."""

from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Final

from engine.host import ClockRule, Host, Programme
from engine.host.programme import AT_ONCE
from engine.messages.commands import Wait
from engine.messages.events import Event
from engine.scenario.player import Failure, Player, set_up
from engine.scenario.reading import Do, Expect, Scenario, Step
from engine.simulation.simulation import Entry
from engine.views.records import Record

_LONGEST_SLICED: Final = 30 * 86_400  # seconds; the exchange itself judges a longer wait


@dataclass(slots=True)
class StepRow:
    step: Step
    played: bool = False
    failure: Failure | None = None
    records: list[Record] | None = None  # of a step that is not an expectation, for a person


class ScenarioProgramme(Programme):
    def __init__(self, host: Host, scenario: Scenario, player: Player, is_new: bool) -> None:
        """The player's market `is_new` if it has not begun, and is else the host's live one."""
        self.scenario, self.player = scenario, player
        self.rows = [StepRow(step) for step in scenario.steps]
        self._host, self._is_new = host, is_new
        self._played, self._goal = 0, len(self.rows)
        self._is_stepped = False
        self._waited: list[Event] = []
        self._wait_ends: datetime | None = None

    @classmethod
    def stepped(cls, host: Host, scenario: Scenario) -> "ScenarioProgramme":
        """It waits for `play_to`. With no start of its own, it plays on the live market."""
        simulation = set_up(scenario) if scenario.setup else host.simulation
        made = cls(host, scenario, Player(simulation, gives_verdicts=True), bool(scenario.setup))
        made._goal, made._is_stepped = 0, True
        return made

    @property
    def clock(self) -> ClockRule:
        return "hurries" if self.due else "free"

    @property
    def due(self) -> datetime | None:
        return (self._wait_ends or AT_ONCE) if self._played < self._goal else None

    @property
    def progress(self) -> tuple[int, int]:
        return self._played, len(self.rows)

    def play_to(self, goal: int) -> None:
        """Until so many steps have been played, or an expectation fails."""
        self._goal = min(goal, len(self.rows))

    def begin(self) -> None:
        if self._is_new:
            self._host.load(self.player.simulation, setup=self.scenario.setup, by=self)
            self.player.begin()
        if not self.rows:
            self._host.end(self)

    def hear(self, entry: Entry) -> None:
        if self._wait_ends:
            self._waited += entry.events

    def act(self) -> None:
        row, player = self.rows[self._played], self.player
        if not (self._played or self._wait_ends):
            player.plan(self.scenario.steps)
        if self._wait_ends:
            player.count(row.step, self._waited)
            self._waited, self._wait_ends = [], None
        elif self._is_stepped and (wait := _slow_wait(row.step)):
            self._wait_ends = player.simulation.now + wait
            return
        elif not player.play(row.step):
            row.failure = player.failures[-1]
        row.played, self._played = True, self._played + 1
        if self._is_stepped:
            row.records = None if isinstance(row.step, Expect) else player.latest
            self._goal = self._played if row.failure else self._goal
        if self._played == len(self.rows):
            self._host.end(self)

    def end(self) -> None:
        self._goal = self._played


def _slow_wait(step: Step) -> timedelta | None:
    """With the crowd on, a wait can take minutes, so the host lets it pass between frames."""
    command = step.command if isinstance(step, Do) else None
    if isinstance(command, Wait) and 0 < command.seconds <= _LONGEST_SLICED:
        return timedelta(seconds=float(command.seconds))
    return None
