"""Plays a scenario on the screen's market, a step at a time."""

from dataclasses import dataclass
from datetime import datetime, timedelta
from time import perf_counter
from typing import Final

from PySide6.QtCore import QObject, QTimer, Signal

from engine.host import Entry
from engine.messages.commands import Command, Wait
from engine.messages.events import Event
from engine.scenario.player import Failure, Player, set_up
from engine.scenario.reading import Do, Expect, Scenario, Step
from engine.views.records import Record, records_of
from terminal.panels.replay.autosave import Autosave
from terminal.panels.replay.rewind import Rewind
from terminal.workspace import Application

_SLICE_SECONDS: Final = 0.02
_LONGEST_SLICED: Final = 30 * 86_400  # seconds; the exchange itself judges a longer wait


@dataclass
class StepRow:
    step: Step
    played: bool = False
    failure: Failure | None = None
    records: list[Record] | None = None  # of a step that is not an expectation


@dataclass
class _Player(Player):
    """Takes the events of a wait that has already been let pass, a frame at a time."""

    waited: list[Event] | None = None

    def _do(self, command: Command) -> list[Record]:
        events, self.waited = self.waited, None
        return super()._do(command) if events is None else records_of(events)


class Stepping(QObject):
    changed = Signal()
    ended = Signal()

    def __init__(self, terminal: Application) -> None:
        super().__init__(terminal)
        self.host, self.rewind = terminal.host, terminal.shared(Rewind)
        self.scenario: Scenario | None = None
        self.player: _Player | None = None
        self.lines: list[StepRow] = []
        self._goal = 0  # how many steps should have been played
        self._waiting: datetime | None = None
        self._timer = QTimer(self)
        self._timer.timeout.connect(self._advance)
        terminal.shared(Autosave).replaced.connect(self._end)
        terminal.quitting.connect(self._timer.stop)

    @property
    def played(self) -> int:
        return self.player.played if self.player else 0

    @property
    def running(self) -> bool:
        return self._timer.isActive()

    @property
    def can_go_on(self) -> bool:
        return self.host.live and self.played < len(self.lines)

    def open(self, scenario: Scenario) -> None:
        """A scenario with no start of its own is played on the live market."""
        host = self.host
        if scenario.setup:
            host.load(set_up(scenario), setup=scenario.setup, scripted=True)
        else:
            self.rewind.go_live()
        self._end()
        host.paused = host.scripted = True
        self.scenario, self.player = scenario, _Player(host.simulation, gives_verdicts=True)
        self.lines = [StepRow(step) for step in scenario.steps]
        host.simulation.listeners.append(self._hear)
        if scenario.setup:
            self.player.begin()
        host.publish(urgent=True)
        self.changed.emit()

    def step(self) -> None:
        self._play_to(self.played + 1)

    def run_or_stop(self) -> None:
        """Runs to the end, or to the first expectation that fails."""
        if self.running:
            self._timer.stop()
            self.changed.emit()
        else:
            self._play_to(len(self.lines))

    def _play_to(self, goal: int) -> None:
        if self.can_go_on:
            self._goal = goal
            self._timer.start(0)
            self._advance()

    def _advance(self) -> None:
        player, deadline = self.player, perf_counter() + _SLICE_SECONDS
        if self.host.busy:
            return
        while player and self.can_go_on and self.played < self._goal and perf_counter() < deadline:
            line = self.lines[self.played]
            if not self._has_waited(player, line.step, deadline):
                break
            if not player.play(line.step):
                line.failure, self._goal = player.failures[-1], self.played
            line.played = True
            line.records = None if isinstance(line.step, Expect) else player.latest
        if not self.can_go_on or self.played >= self._goal:
            self._timer.stop()
        if self.played == len(self.lines):
            self.host.scripted = False
        self.host.publish(urgent=not self.running)
        self.changed.emit()

    def _has_waited(self, player: _Player, step: Step, deadline: float) -> bool:
        """A wait with the crowd on can take minutes, in which the screen must stay alive."""
        simulation, command = player.simulation, step.command if isinstance(step, Do) else None
        if not isinstance(command, Wait) or not 0 < command.seconds <= _LONGEST_SLICED:
            return True
        if not self._waiting:
            self._waiting = simulation.now + timedelta(seconds=float(command.seconds))
            player.waited = []
        simulation.run_until(max(self._waiting, simulation.now), lambda: perf_counter() < deadline)
        if simulation.now >= self._waiting:
            self._waiting = None
        return not self._waiting

    def _hear(self, entry: Entry) -> None:
        if self.player and self.player.waited is not None:
            self.player.waited += entry.events

    def _end(self) -> None:
        if self.player:
            self.player.simulation.listeners.remove(self._hear)
            self.ended.emit()
        self._timer.stop()
        self.scenario, self.player, self.lines, self._waiting = None, None, [], None
        self.changed.emit()
