"""One desk's shift as a programme: its script, its judge, and what is shown of them."""

from dataclasses import replace
from datetime import datetime
from decimal import Decimal
from zlib import crc32

from engine.host import Programme
from engine.messages import commands, events
from engine.messages.commands import Command, Sitter
from engine.scenario.player import Player
from engine.simulation.simulation import Entry, Simulation
from engine.training.results.results import Result
from engine.training.shifts import harms
from engine.training.shifts.duties import Request
from engine.training.shifts.judge import Judge
from engine.training.shifts.picture import ShiftPicture, ShiftStatus
from engine.training.shifts.script import Shift
from engine.training.shifts.script_player import ScriptPlayer
from engine.training.shifts.transcript import Transcript
from engine.training.stage import OnRecord


class Sitting(Programme):
    """It owns neither the market nor the clock, so that a class can run one for each seat."""

    def __init__(
        self,
        shift: Shift,
        simulation: Simulation,
        on_record: OnRecord | None = None,
        shared: bool = False,
    ) -> None:
        """`shared`: someone else stages the market, and other people are in it."""
        self.shift, self.shared = shift, shared
        self.player = Player(simulation, on_record or (lambda record: None))
        self.market = simulation.market
        self.judge = Judge(self.market, shift.desk, shared)
        self.transcript = Transcript(shift, self.judge)
        self.script = ScriptPlayer(self.player, self.transcript, shared)
        self._applications: list[str] = []  # for corrections, which a shift approves at once

    @property
    def now(self) -> datetime:
        return self.market.now

    @property
    def status(self) -> ShiftStatus:
        return "finished" if self.judge.ended else "working" if self.judge.terms else "briefing"

    @property
    def progress(self) -> tuple[int, int]:
        """The requests that are done, and all that there are or that the script will bring."""
        requests = self.judge.duties.requests
        return sum(request.done for request in requests), len(requests) + self.script.to_come

    # As a programme.

    @property
    def allows_supervisor(self) -> bool:
        return self.status == "finished"

    @property
    def due(self) -> datetime | None:
        if self.status != "working":
            return None
        duties = self.judge.duties
        if duties.utterances or self._applications:
            return self.now
        return min(filter(None, (self.script.due, duties.due, self.shift.ends)))

    def begin(self) -> None:
        """Sets the desk up for the briefing. In a shared market, the caller moves the clock."""
        self.script.set_up()

    def start(self, sitter: Sitter = "person", version: str = "", drawn: bool = False) -> None:
        """Ends the briefing. `drawn`: nobody chose the seed."""
        if self.status != "briefing":
            return
        self.script.come_on_duty()
        shift, seconds = self.shift, int((self.shift.ends - self.now).total_seconds())
        terms = shift.name, shift.seed, seconds, shift.pass_mark, shift.max_loss, shift.digest
        self.player.mark(
            commands.BeginShift(
                shift.desk, *terms, sitter, version, shift.pressure, drawn, self.shared
            )
        )
        self.act()

    def hear(self, entry: Entry) -> None:
        if self.judge.ended:
            return
        command, desk = entry.command, self.shift.desk
        self.transcript.hear(entry)
        if type(command) is commands.ApplyForCorrection and command.by == desk:
            pending = (e for e in entry.events if isinstance(e, events.ApplicationChanged))
            self._applications += [event.id for event in pending]
        self.judge.hear(entry)

    def act(self) -> None:
        if self.status != "working":
            return
        self.script.play_until(self.now)
        if (due := self.judge.duties.due) and due <= self.now < self.shift.ends:
            self.player.mark(commands.ShiftTime(self.shift.desk))
        self.review()
        if self.now >= self.shift.ends:
            self.finish()

    def review(self) -> None:
        """Answers what the trainee has just done."""
        duties = self.judge.duties
        while self.status == "working" and self._applications:
            if self.market.applications[id := self._applications.pop(0)].status == "pending":
                with self.script.scripted():
                    self.script.send(commands.Approve(id))
        while self.status == "working" and duties.utterances:
            self.script.utter(duties.utterances.pop(0))

    def stand(self, seconds: float) -> None:
        """The market's clock has stood for so long. Those who are waiting go on counting."""
        if self.status == "working":
            self.player.mark(commands.ShiftTime(self.shift.desk, round(Decimal(seconds), 1)))
            self.review()

    def finish(self) -> None:
        if self.status == "working":
            self.player.mark(commands.EndShift(self.shift.desk, self.script.to_come))

    def end(self) -> None:
        """The host has dropped it, and would not tell it of its own last command."""
        (listeners := self.player.simulation.listeners).append(self.hear)
        self.finish()
        listeners.remove(self.hear)

    def send_as_trainee(self, command: Command) -> None:
        """For an operator that is a programme itself."""
        self.script.send(command)
        self.review()

    # What is shown.

    def line_of(self, request: Request) -> int:
        """Of the file, which is the same for every seat. A request that is in no script has a
        number below nought for its kind."""
        _, beat = self.transcript.words.get(request, (None, None))
        return beat.line if beat else -crc32(request.kind.encode()) - 1

    def picture(self) -> ShiftPicture:
        is_over = self.status == "finished"
        return self.transcript.picture(self.status, self.script.to_come if is_over else 0)

    def outcome(self, trainee: str = "", finished: datetime | None = None) -> Result:
        result = self.transcript.outcome(self.script.to_come)
        return replace(result, trainee=trainee, finished=finished or result.finished)

    def as_if_left(self) -> Result:
        """The result to keep until there is another."""
        return replace(self.outcome(), harms=[harms.left_early()._replace(time=self.now)])
