"""What the programmes of drills, demos and shifts share."""

from engine.host import Host, Programme
from engine.scenario.player import set_up
from engine.simulation.simulation import Simulation
from engine.training.lessons import Lesson


class LessonProgramme(Programme):
    """A lesson has a market of its own, which it may wind back by setting it up again."""

    def __init__(self, host: Host, lesson: Lesson, first: Simulation | None = None) -> None:
        """`first` is the lesson's market, not yet begun, where the caller wants to follow it."""
        self.host = host
        self._scenario, self._first = lesson.scenario, first

    def open_market(self) -> Simulation:
        simulation, self._first = self._first or set_up(self._scenario), None
        self.host.load(simulation, setup=self._scenario.setup, by=self)
        self.host.set_clock(paused=True, speed=1)
        return simulation
