"""A demo as the host runs it."""

from collections.abc import Callable

from engine.host import Host
from engine.simulation.simulation import Simulation
from engine.training.demos.showing import Showing
from engine.training.lessons import Demo
from engine.training.programme import LessonProgramme
from engine.training.stage import OnRecord


class DemoProgramme(LessonProgramme):
    showing: Showing  # once it has begun

    def __init__(
        self,
        host: Host,
        demo: Demo,
        first: Simulation | None = None,
        on_record: OnRecord | None = None,
        on_end: Callable[[], object] = lambda: None,
    ) -> None:
        super().__init__(host, demo, first)
        self._demo, self._on_record, self._on_end = demo, on_record, on_end

    @property
    def progress(self) -> tuple[int, int]:
        return self.showing.place + 1, len(self._demo.scenes)

    def begin(self) -> None:
        self.showing = Showing(self._demo, self.open_market, self._on_record)

    def forward(self, paced: bool = True) -> None:
        self._turn(lambda: self.showing.forward(paced))

    def back(self) -> None:
        self._turn(self.showing.back)

    def spend(self, seconds: float) -> None:
        """Real time sets only the pace of a scene that lasts, and not what happens in it."""
        if self.host.live and self.showing.let_pass(seconds):
            self.host.act(self.showing.play_due)

    def end(self) -> None:
        self._on_end()

    def _turn(self, step: Callable[[], None]) -> None:
        self.host.set_clock(paused=True, speed=1)
        self.host.act(step)
