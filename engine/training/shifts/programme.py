"""A shift on a market of its own, as the window and `kitahama run` both run it."""

from collections.abc import Callable
from typing import Final

from engine.host import Host
from engine.host.programme import ClockRule
from engine.scenario.player import set_up
from engine.simulation.simulation import Simulation
from engine.training.shifts.script import Shift
from engine.training.shifts.sitting import Sitting
from engine.training.stage import OnRecord

_COUNTED_IN: Final = 1.0  # seconds of a pause, at a time


class ShiftProgramme(Sitting):
    def __init__(
        self,
        host: Host,
        shift: Shift,
        simulation: Simulation | None = None,
        on_record: OnRecord | None = None,
        ended: Callable[[], object] = lambda: None,
    ) -> None:
        """`simulation` is the shift's market, not yet begun. `ended` hears of its end."""
        super().__init__(shift, simulation or set_up(shift.scenario), on_record)
        self.host, self._ended = host, ended
        self._stood = 0.0

    @property
    def clock(self) -> ClockRule:
        if self.status == "briefing":
            return "stands"
        return "runs" if self.shift.certifies and self.status == "working" else "free"

    def begin(self) -> None:
        self.host.load(self.player.simulation, setup=self.shift.scenario.setup, by=self)
        super().begin()

    def end(self) -> None:
        super().end()
        self._ended()

    def spend(self, seconds: float) -> None:
        host = self.host
        if self.status == "working" and (host.paused or not host.live):
            self._stood += seconds
        if self._stood >= _COUNTED_IN and host.live:
            stood, self._stood = self._stood, 0
            host.act(lambda: self.stand(stood))
