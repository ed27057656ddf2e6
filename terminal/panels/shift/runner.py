"""Has the host run a shift on the terminal's own market, and keeps its result."""

from __future__ import annotations

from dataclasses import replace
from datetime import datetime
from pathlib import Path
from secrets import randbelow, token_hex
from typing import TYPE_CHECKING, Final

from engine.basics.clock import JST
from engine.basics.errors import InputError
from engine.host import Host
from engine.messages.commands import Watch
from engine.recording import SUFFIX
from terminal import __version__
from terminal.look.home import data_folder
from terminal.look.words import say_fault, tr
from terminal.panels.replay.rewind import Rewind
from terminal.panels.shift.feed import ShiftFeed
from terminal.panels.training.prose import worded
from terminal.panels.training.trainer import Trainer
from terminal.workspace import Application

if TYPE_CHECKING:
    from engine.training.results.results import Result
    from engine.training.shifts.picture import ShiftPicture
    from engine.training.shifts.programme import ShiftProgramme

_SEEDS: Final = 10**9


class ShiftRunner(ShiftFeed):
    def __init__(self, terminal: Application, trainer: Trainer, rewind: Rewind) -> None:
        super().__init__()
        self.terminal, self.host = terminal, terminal.host
        self.trainer, self.rewind = trainer, rewind
        self.sitting: ShiftProgramme | None = None
        self.result: Result | None = None  # once the shift is over
        self._drawn, self._attempt, self._standing = False, "", False
        self._trainee = ""  # as the shift began, so that a bad one cannot be left to another name
        terminal.bridge.frame.connect(self._on_frame)
        terminal.under_way.append(self._under_way)

    @property
    def picture(self) -> ShiftPicture | None:
        return self.sitting.picture() if self.sitting else None

    def open(self, path: Path, seed: int | None = None) -> bool:
        """False if the file is no shift. With no seed given, each start draws its own."""
        if path.suffix.lower() not in (".yaml", ".yml", ".json"):
            return False
        from engine.training.shifts.programme import ShiftProgramme  # late, for a quick start
        from engine.training.shifts.reading import SHIFTS, read_shift

        chosen = self.terminal.options.seed if seed is None else seed
        if not (shift := read_shift(path, randbelow(_SEEDS) if chosen is None else chosen)):
            return False
        if path.parent != SHIFTS:  # A fault shows while the old market stands.
            (trial := Host()).stage(ShiftProgramme(trial, shift))
        self.host.end_programmes()
        sitting = ShiftProgramme(self.host, shift, ended=self._put_away)
        self.host.stage(sitting)
        self.sitting, self._drawn, self._attempt = sitting, chosen is None, token_hex(8)
        self.seen.clear()
        self.changed.emit()
        return True

    def begin(self) -> None:
        if (sitting := self.sitting) and sitting.status == "briefing":
            self._trainee = self.trainer.trainee
            self.rewind.go_live()
            self.host.set_clock(paused=False, speed=1)
            self.host.act(lambda: sitting.start("person", __version__, self._drawn))
            if sitting.shift.certifies:  # Pulling the plug must not hide an attempt.
                self._keep(sitting, sitting.as_if_left())
            self.changed.emit()

    def finish(self) -> None:
        if self.sitting:
            self.host.act(self.sitting.finish)

    def start_again(self) -> None:
        if self.sitting:
            self.terminal.windows[0].open_file(self.sitting.shift.scenario.path)

    def replay(self, moment: datetime) -> None:
        self.rewind.go(lambda session: session.timeline.place_at(moment))

    def watch(self, symbol: str) -> None:
        if (sitting := self.sitting) and self.on_duty and self.host.live:
            self.host.act(lambda: sitting.send_as_trainee(Watch(symbol)))

    def _under_way(self) -> str:
        sitting = self.sitting
        return worded(sitting.shift.title) if sitting and sitting.status == "working" else ""

    def _on_frame(self) -> None:
        if not (sitting := self.sitting) or self.result:
            return
        if sitting.status == "finished":
            self.host.set_clock(paused=True, speed=1)
            self._conclude(sitting)
            self.changed.emit()
        elif sitting.status == "working":
            was_standing, self._standing = self._standing, self.host.paused or not self.host.live
            if self._standing and not was_standing:
                self.warned.emit(tr("The market stands, but those who are waiting go on counting."))

    def _put_away(self) -> None:
        """A shift that is left half done is kept too, so that leaving hides no error."""
        if (sitting := self.sitting) and sitting.status == "finished" and not self.result:
            self._conclude(sitting)
        self.sitting = self.result = None
        self.changed.emit()

    def _conclude(self, sitting: ShiftProgramme) -> None:
        result = sitting.outcome()
        if sitting.shift.certifies:
            result = replace(result, session=self._copy_recording(result))
        self.result = self._keep(sitting, result)

    def _copy_recording(self, result: Result) -> str:
        """For `kitahama verify`, as sessions that are saved automatically do not last."""
        if not (recording := self.host.recording) or not self.host.is_recorded:
            return ""
        path = data_folder() / "sittings" / f"{result.fingerprint}{SUFFIX}"
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
            recording.flush()
            recording.store.copy(path, automatic=False, until=None)
        except (InputError, OSError):
            self.warned.emit(tr("The recording was not kept. Save the session yourself."))
            return ""
        return path.name

    def _keep(self, sitting: ShiftProgramme, result: Result) -> Result:
        from engine.training.shifts.reading import is_shipped

        shift, trainer = sitting.shift, self.trainer
        result = replace(
            result,
            trainee=self._trainee,
            finished=datetime.now(JST).replace(microsecond=0),
            shipped=is_shipped(shift.name, shift.digest),
            attempt=self._attempt,
        )
        try:
            trainer.results.add(result)
        except InputError as error:
            trainer.troubled.emit(tr("The result was not kept. {cause}", cause=say_fault(error)))
        return result
