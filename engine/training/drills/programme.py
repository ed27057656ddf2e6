"""A drill as the host runs it."""

from collections.abc import Callable

from engine.host import ClockRule, Host
from engine.simulation.simulation import Simulation
from engine.training.drills.attempt import Attempt
from engine.training.lessons import Drill
from engine.training.programme import LessonProgramme
from engine.training.stage import OnRecord


class DrillProgramme(LessonProgramme):
    attempt: Attempt  # once it has begun

    def __init__(
        self,
        host: Host,
        drill: Drill,
        first: Simulation | None = None,
        on_record: OnRecord | None = None,
        on_end: Callable[[], object] = lambda: None,
    ) -> None:
        super().__init__(host, drill, first)
        self._drill, self._on_record, self._on_end = drill, on_record, on_end
        self._is_timed = False

    @property
    def clock(self) -> ClockRule:
        return "runs" if self._is_timed else "free"

    @property
    def progress(self) -> tuple[int, int]:
        return max(self.attempt.place, 0), len(self._drill.tasks)

    def begin(self) -> None:
        self.attempt = Attempt(self._drill, self.open_market, self._on_record)

    def do(self, step: Callable[[Attempt], object]) -> None:
        """What the trainee asks for. The clock then stands, unless the task is against it."""
        self.host.act(lambda: step(self.attempt))
        self._settle()

    def review(self) -> None:
        self._watch(self.attempt.review)

    def spend(self, seconds: float) -> None:
        self._watch(lambda: self.attempt.spend(seconds))

    def end(self) -> None:
        self._on_end()

    def _watch(self, check: Callable[[], None]) -> None:
        if self.attempt.status == "working":
            check()
            if self.attempt.status != "working":
                self._settle()

    def _settle(self) -> None:
        self._is_timed = self.attempt.status == "working" and bool(self.attempt.task.deadline)
        self.host.set_clock(paused=True, speed=1)
