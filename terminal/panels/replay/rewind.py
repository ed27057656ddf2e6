"""The host's past, for all windows: with signals, and its faults in words."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager

from PySide6.QtCore import QObject, Signal

from engine.basics.errors import InputError
from engine.host import Past
from engine.messages.events import Event
from engine.recording import Place, Recording
from terminal.look.words import say_fault
from terminal.panels.replay.autosave import Autosave
from terminal.workspace import Application


def place_text(place: Place) -> str:
    return f"{place.time:%m-%d %H:%M:%S}"


class Rewind(QObject):
    moved = Signal()
    failed = Signal(str)

    def __init__(self, terminal: Application, autosave: Autosave) -> None:
        super().__init__(terminal)
        self.recording, self.past = autosave, Past(terminal.host)
        self.past.on_move, self.past.on_fault = self.moved.emit, self._report
        self.recording.replaced.connect(self.moved)

    @property
    def place(self) -> Place | None:
        """None while live."""
        return self.past.place

    def flushed(self) -> Recording | None:
        with self._reporting():
            return self.past.flushed()
        return None

    def toggle(self) -> None:
        if self.place:
            self.go_live()
        else:
            self.go(lambda session: session.store.end)

    def go(self, find: Callable[[Recording], Place | None], reached: Event | None = None) -> None:
        with self._reporting():
            if place := find(self.past.flushed()):
                self.past.go(place, reached)

    def step(self, forward: bool, wanted: Callable[[Event], bool]) -> None:
        with self._reporting():
            self.past.step(forward, wanted)

    def go_live(self) -> None:
        self.past.go_live()

    @contextmanager
    def _reporting(self) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            self._report(error)

    def _report(self, error: InputError) -> None:
        self.failed.emit(say_fault(error))
