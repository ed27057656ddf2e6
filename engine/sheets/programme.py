"""An order sheet as the host runs it, on the live market."""

from collections import deque
from collections.abc import Callable, Iterable
from datetime import datetime
from math import inf

from engine.blotter.orders import OrderStates
from engine.host import ClockRule, Host, Programme
from engine.host.programme import AT_ONCE
from engine.messages.commands import Command
from engine.messages.events import Event
from engine.sheets.reading import OrderSheet
from engine.sheets.rows import OrderRow
from engine.sheets.running import RowResult, SheetRun
from engine.simulation.simulation import Entry


class SheetProgramme(Programme):
    """It waits for `play_to`. The clock stands meanwhile, so that a rehearsal stays true."""

    def __init__(
        self, host: Host, sheet: OrderSheet, send: Callable[[Command], list[Event]] | None = None
    ) -> None:
        self.rows = list(sheet.rows)  # those to play
        self.results: list[RowResult] = []  # of those that have been
        self._simulation = host.simulation
        self._orders = OrderStates(self._simulation.market.rules.desks)
        self._orders.hear_all([*host.events, *host.unheard])
        self._run = SheetRun(sheet, self._orders, send or self._simulation.submit)
        self.notes = self._run.notes
        self._sheet, self._goal = sheet, 0
        self._left_out: deque[OrderRow] = deque()

    @property
    def clock(self) -> ClockRule:
        return "stands"

    @property
    def due(self) -> datetime | None:
        return AT_ONCE if len(self.results) < self._goal else None

    @property
    def progress(self) -> tuple[int, int]:
        return len(self.results), len(self.rows)

    def choose(self, rows: Iterable[OrderRow]) -> None:
        """Before the first is played: the others are left out."""
        self.rows = list(rows)
        chosen = set(map(id, self.rows))
        self._left_out = deque(row for row in self._sheet.rows if id(row) not in chosen)

    def play_to(self, goal: int) -> None:
        """Until so many rows have been played."""
        self._goal = min(goal, len(self.rows))

    def hear(self, entry: Entry) -> None:
        self._orders.hear_all(entry.events)

    def act(self) -> None:
        row = self.rows[len(self.results)]
        if not self.results:
            self._run.plan()
        self._pass_over(row.line)
        self.results.append(self._run.play(row, self._simulation.now))
        if len(self.results) == len(self.rows):
            self._pass_over(inf)
            self._run.end()

    def end(self) -> None:
        self._goal = played = len(self.results)
        if 0 < played < len(self.rows) and self.rows[played].case == self.rows[played - 1].case:
            self._run.leave_out(self.rows[played])
        self._run.end()

    def _pass_over(self, before: float) -> None:
        while self._left_out and self._left_out[0].line < before:
            self._run.leave_out(self._left_out.popleft())
