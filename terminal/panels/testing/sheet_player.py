"""Plays an order sheet on the screen's market: a row, or the rest a few rows at a time."""

from time import perf_counter
from typing import Final

from PySide6.QtCore import QObject, QTimer, Signal

from engine.files.order_file import OrderSheet
from engine.files.sheet_run import SheetRun
from engine.files.tracking import Tracker
from engine.gateway import Entry, Host
from terminal.panels.testing.sheet_rows import Line

_TURN_SECONDS: Final = 0.03  # of sending, between which the screen is drawn


class SheetPlayer(QObject):
    """Holds the clock until it is closed, so that the rehearsal stays true."""

    advanced = Signal()

    def __init__(self, parent: QObject, host: Host, sheet: OrderSheet) -> None:
        super().__init__(parent)
        self.host, self.simulation = host, host.simulation
        self.queue: list[Line] = []  # the rows to play
        self.played = 0
        self._run = SheetRun(sheet, Tracker(self.simulation.market.rules.desks))
        self._run.tracker.hear(host.events)
        self.simulation.listeners.append(self._hear)
        self._was_paused, host.paused = host.paused, True
        self._timer = QTimer(self)
        self._timer.timeout.connect(lambda: self._play(_TURN_SECONDS))

    @property
    def running(self) -> bool:
        return self._timer.isActive()

    @property
    def left(self) -> int:
        return len(self.queue) - self.played

    def step(self) -> None:
        self._play(0)

    def run(self) -> None:
        self._timer.start()

    def stop(self) -> None:
        self._timer.stop()
        self.advanced.emit()

    def close(self) -> None:
        self._timer.stop()
        self.simulation.listeners.remove(self._hear)
        if self.host.simulation is self.simulation and self.host.paused:
            self.host.paused = self._was_paused

    def _hear(self, entry: Entry) -> None:
        self._run.tracker.hear(entry.events)

    def _play(self, seconds: float) -> None:
        if self.host.busy:
            return
        until, simulation = perf_counter() + seconds, self.simulation
        with self.host.together():
            while self.left:
                line = self.queue[self.played]
                line.done = self._run.play(line.plan.row, simulation.now, simulation.submit)
                self.played += 1
                if perf_counter() >= until:
                    break
        if not self.left:
            self._timer.stop()
        self.advanced.emit()
