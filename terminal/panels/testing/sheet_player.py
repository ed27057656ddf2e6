"""Plays an order sheet on the screen's market: a row, or the rest a few rows at a time."""

from collections import deque
from contextlib import nullcontext
from itertools import takewhile
from math import inf
from time import perf_counter
from typing import Final

from PySide6.QtCore import QObject, QTimer, Signal

from engine.blotter.orders import OrderStates
from engine.host import Entry, Host
from engine.sheets.reading import OrderRow, OrderSheet
from engine.sheets.running import SheetRun
from terminal.panels.testing.sheet_rows import ShownRow

_TURN_SECONDS: Final = 0.03  # of sending, between which the screen is drawn


class SheetPlayer(QObject):
    """Holds the clock until it is closed, so that the rehearsal stays true."""

    advanced = Signal()

    def __init__(self, parent: QObject, host: Host, sheet: OrderSheet) -> None:
        super().__init__(parent)
        self.host, self.simulation = host, host.simulation
        self.queue: list[ShownRow] = []  # the rows to play
        self.played = 0
        self._left_out: deque[OrderRow] = deque()
        self._run = SheetRun(sheet, OrderStates(self.simulation.market.rules.desks))
        self._run.orders.hear_all(host.events)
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

    def plan(self, lines: list[ShownRow]) -> None:
        self.queue = [line for line in lines if line.plan.moment]
        self._left_out = deque(line.plan.row for line in lines if not line.plan.moment)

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
        is_shown = self.host.simulation is self.simulation  # After a rewind it is still recorded.
        if self.played and not self.host.busy:  # A case that was broken off has not passed.
            case = self.queue[self.played - 1].plan.row.case
            rows = [*self._left_out, *(line.plan.row for line in self.queue[self.played :])]
            rows.sort(key=lambda row: row.line)
            self._left_out = deque(takewhile(lambda row: row.case == case, rows))
            with self.host.together() if is_shown else nullcontext():
                self._end()
        if is_shown and self.host.paused:
            self.host.paused = self._was_paused

    def _end(self) -> None:
        self._pass_over(inf)
        for mark in self._run.end():
            self.simulation.submit(mark)

    def _pass_over(self, before: float) -> None:
        while self._left_out and self._left_out[0].line < before:
            for mark in self._run.left_out(self._left_out.popleft()):
                self.simulation.submit(mark)

    def _hear(self, entry: Entry) -> None:
        self._run.orders.hear_all(entry.events)

    def _play(self, seconds: float) -> None:
        if self.host.busy:
            return
        until, simulation = perf_counter() + seconds, self.simulation
        with self.host.together():
            while self.left:
                line = self.queue[self.played]
                self._pass_over(line.plan.row.line)
                line.done = self._run.play(line.plan.row, simulation.now, simulation.submit)
                self.played += 1
                if perf_counter() >= until:
                    break
            if not self.left:
                self._end()
        if not self.left:
            self._timer.stop()
        self.advanced.emit()
