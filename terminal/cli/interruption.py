"""Ctrl-C and its kin, held back until a run is between commands."""

import signal
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, Final, Self

_SIGNALS: Final = [s for s in signal.Signals if s.name in ("SIGINT", "SIGTERM", "SIGHUP")]


class Stopped(KeyboardInterrupt):
    def __init__(self, number: int) -> None:
        super().__init__()
        self.number = number


class Interruption:
    """The same signal a second time ends the process at once, which a session survives too."""

    def __init__(self) -> None:
        self._number = 0
        self._deferring = False
        self._handlers: dict[int, Any] = {}

    def __enter__(self) -> Self:
        if threading.current_thread() is threading.main_thread():
            for number in _SIGNALS:
                if signal.getsignal(number) not in (signal.SIG_IGN, None):  # as under nohup
                    self._handlers[number] = signal.signal(number, self._hear)
        return self

    def __exit__(self, *error: object) -> None:
        for number, handler in self._handlers.items():
            signal.signal(number, handler)
        self.check()  # A library may have swallowed it, or made another error of it.

    @contextmanager
    def deferred(self) -> Iterator[None]:
        """Within this, only `check` stops the run."""
        self.check()
        self._deferring = True
        try:
            yield
        finally:
            self._deferring = False

    def check(self) -> None:
        if self._number:
            raise Stopped(self._number)

    def _hear(self, number: int, _: object) -> None:
        self._number = number
        signal.signal(number, signal.SIG_DFL)
        if not self._deferring:
            self.check()
