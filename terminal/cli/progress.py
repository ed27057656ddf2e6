"""The market's date on a terminal's standard error, so that a long jump is not taken for a hang."""

import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Final

from engine.messages.commands import Clock
from engine.simulation.simulation import Entry, Simulation

_QUIET_SECONDS: Final = 1.0  # A run that is over by then shows nothing.
_EVERY_SECONDS: Final = 0.2
_WIDTH: Final = 70


class _Progress:
    def __init__(self, clock: Callable[[], float]) -> None:
        self._clock, self._due = clock, clock() + _QUIET_SECONDS
        self._jump: Clock | None = None
        self._shown = False

    def hear(self, entry: Entry) -> None:
        if entry.origin == "user":
            self._jump = entry.command if isinstance(entry.command, Clock) else None
        if self._clock() >= self._due:
            self._due, self._shown = self._clock() + _EVERY_SECONDS, True
            goal = f", going to {self._jump.to:%Y-%m-%d}" if self._jump else ""
            self._write(f"At {entry.time:%Y-%m-%d %H:%M}{goal}. Ctrl+C stops.")

    def clear(self) -> None:
        if self._shown:
            self._write("")

    def _write(self, text: str) -> None:
        print(f"\r{text:{_WIDTH}}\r", end="", file=sys.stderr, flush=True)


@contextmanager
def showing_progress(
    simulation: Simulation, clock: Callable[[], float] = time.perf_counter
) -> Iterator[None]:
    """A pipe or a log file gets nothing."""
    if not (sys.stderr and sys.stderr.isatty()):
        yield
        return
    progress = _Progress(clock)
    simulation.listeners.append(progress.hear)
    try:
        yield
    finally:
        simulation.listeners.remove(progress.hear)
        progress.clear()
