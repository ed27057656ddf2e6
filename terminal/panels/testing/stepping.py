"""The scenario that is open, for all windows."""

from PySide6.QtCore import QObject, Signal

from engine.scenario.programme import ScenarioProgramme
from engine.scenario.reading import Scenario
from terminal.panels.replay.rewind import Rewind
from terminal.workspace import Application


class Stepping(QObject):
    ended = Signal()

    def __init__(self, terminal: Application, rewind: Rewind) -> None:
        super().__init__(terminal)
        self.host, self.rewind = terminal.host, rewind
        self.programme: ScenarioProgramme | None = None
        rewind.recording.replaced.connect(self.close)

    @property
    def running(self) -> bool:
        return bool(self.programme and self.programme.due)

    @property
    def can_go_on(self) -> bool:
        return self.host.live and self.programme in self.host.programmes

    def open(self, scenario: Scenario) -> None:
        self.rewind.go_live()
        programme = ScenarioProgramme.stepped(self.host, scenario)
        self.close()
        self.host.set_clock(paused=True)
        self.host.stage(programme)
        self.programme = programme

    def step(self) -> None:
        self._play(1)

    def run_or_stop(self) -> None:
        """Runs to the end, or to the first expectation that fails."""
        if self.programme:
            self._play(0 if self.running else len(self.programme.rows))

    def close(self) -> None:
        programme, self.programme = self.programme, None
        if programme:
            self.host.end(programme)
            self.ended.emit()

    def _play(self, steps: int) -> None:
        if self.programme and self.can_go_on:
            self.programme.play_to(self.programme.progress[0] + steps)
            self.host.tick(0)
