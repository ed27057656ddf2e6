"""Runs a shift on the terminal's market, and keeps its result."""

from datetime import datetime
from pathlib import Path
from secrets import randbelow
from time import perf_counter
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Signal

from engine.basics.clock import JST
from engine.basics.errors import InputError
from engine.host import Programme
from engine.scenario.player import Simulation, set_up  # type: ignore[attr-defined]
from terminal.look.words import say_fault, tr
from terminal.panels.replay.rewind import Rewind
from terminal.panels.training.prose import worded
from terminal.panels.training.trainer import Trainer
from terminal.workspace import Application

if TYPE_CHECKING:
    from engine.training.results.results import Result
    from engine.training.shifts.sitting import Sitting


class ShiftRunner(QObject):
    changed = Signal()  # A shift has been set up, begun, finished or put away.
    warned = Signal(str)

    def __init__(self, terminal: Application, trainer: Trainer, rewind: Rewind) -> None:
        super().__init__()
        self.terminal, self.host, self.bridge = terminal, terminal.host, terminal.bridge
        self.trainer, self.rewind = trainer, rewind
        self.sitting: Sitting | None = None
        self.result: Result | None = None  # once the shift is over
        self._market: Simulation | None = None
        self._counted, self._standing = perf_counter(), False
        self.bridge.frame.connect(self._on_frame)
        self.bridge.loaded.connect(self._on_loaded)
        terminal.quitting.connect(self._end)
        terminal.under_way.append(self._under_way)

    @property
    def on_duty(self) -> bool:
        return bool(self.sitting and self.sitting.status != "finished")

    def open(self, path: Path, seed: int | None = None) -> bool:
        """False if the file is no shift. With no seed given, each start draws its own."""
        if path.suffix.lower() not in (".yaml", ".yml", ".json"):
            return False
        from engine.training.shifts.reading import read_shift  # late, for a quick start
        from engine.training.shifts.sitting import Sitting

        seeds = (seed, self.terminal.options.seed, randbelow(100_000))
        if not (shift := read_shift(path, next(n for n in seeds if n is not None))):
            return False
        Sitting(shift, lambda: set_up(shift.scenario))  # A fault shows while the old market stands.
        self._end()

        self.host.stage(programme := Programme())

        def put_on_screen() -> Simulation:
            self._market = set_up(shift.scenario)
            self.host.load(self._market, setup=shift.scenario.setup, by=programme)
            return self._market

        self.sitting = Sitting(shift, put_on_screen)
        self._settle()
        return True

    def begin(self) -> None:
        if self.sitting and self.sitting.status == "briefing":
            self.rewind.go_live()
            self.sitting.begin()
            self._settle()

    def finish(self) -> None:
        if self.sitting and self.sitting.status == "working":
            self.sitting.finish()
            self._settle()

    def start_again(self) -> None:
        if self.sitting:
            self.terminal.windows[0].open_file(self.sitting.shift.scenario.path)

    def replay(self, moment: datetime) -> None:
        self.rewind.go(lambda session: session.timeline.place_at(moment))

    def _under_way(self) -> str:
        sitting = self.sitting
        return worded(sitting.shift.title) if sitting and sitting.status == "working" else ""

    def _settle(self) -> None:
        sitting = self.sitting
        self.host.set_clock(paused=not (sitting and sitting.status == "working"), speed=1)
        self._counted, self._standing = perf_counter(), False
        if sitting and sitting.status == "finished":
            self._keep_result(sitting)
        self.host.publish(urgent=True)
        self.changed.emit()

    def _on_frame(self) -> None:
        sitting, host = self.sitting, self.host
        if not sitting or sitting.status == "finished" or host.busy:
            return
        if sitting.status == "briefing":
            if host.live and not host.paused:
                self.begin()
            return
        before, self._counted = self._counted, perf_counter()
        was_standing, self._standing = self._standing, host.paused or not host.live
        if was_standing:
            sitting.stand(self._counted - before)
        if self._standing and sitting.shift.certifies:
            self.rewind.go_live()
            host.set_clock(paused=False)
            self._standing = False
            self.warned.emit(tr("The certifying shift cannot be paused."))
        elif self._standing and not was_standing:
            self.warned.emit(tr("The market stands, but those who are waiting go on counting."))
        if host.live:
            sitting.review()
            if not self.on_duty:
                self._settle()

    def _on_loaded(self) -> None:
        """A look at the past leaves the shift as it is. Another market ends it."""
        if self._market and self.bridge.live and self.host.simulation is not self._market:
            self._end()
            self.changed.emit()

    def _end(self) -> None:
        """A shift that is left half done is kept too, so that leaving hides no error."""
        if (sitting := self.sitting) and any(r.done or r.findings for r in sitting.requests):
            sitting.finish()
            self._keep_result(sitting)
        self.sitting = self.result = self._market = None

    def _keep_result(self, sitting: "Sitting") -> None:
        if self.result:
            return
        trainer = self.trainer
        self.result = sitting.outcome(trainer.trainee, datetime.now(JST).replace(microsecond=0))
        try:
            trainer.results.add(self.result)
        except InputError as error:
            trainer.troubled.emit(tr("The result was not kept. {cause}", cause=say_fault(error)))
