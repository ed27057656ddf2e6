"""Tells a ladder's dealing keys from text that was meant for a field."""

from collections.abc import Callable
from typing import Final

from PySide6.QtCore import QObject, QTimer, Signal
from PySide6.QtGui import QKeyEvent

from terminal.widgets.intent import keys_pressed

_NEXT_LETTER: Final = 300  # milliseconds within which a letter makes a word of B or S
_WORD_ENDS: Final = 1500  # milliseconds of silence


class LadderKeys(QObject):
    """The S of “sell” must not sell, so a key that would send at once waits for the next one."""

    strayed = Signal(str)  # text that went into no field, and so sent nothing

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.stray = ""
        self._stamp = self._count = 0  # of the last key
        self._waiting: tuple[str, Callable[[], object]] | None = None  # a letter, and its order
        self._timer = QTimer(self, singleShot=True, interval=_NEXT_LETTER)
        self._timer.timeout.connect(self._time_out)

    def note(self, event: QKeyEvent, is_text: bool) -> None:
        """Before each key is acted on. Digits may have been meant as a size, and do not lapse."""
        pause, self._stamp = event.timestamp() - self._stamp, event.timestamp()
        if self._waiting and is_text and pause < _NEXT_LETTER:
            self.stray, self._waiting = self._waiting[0], None
        self.release()
        if pause > _WORD_ENDS and not self.stray[-1:].isdigit():
            self.stray = ""

    def add(self, text: str) -> None:
        self.stray = (self.stray + text)[-20:]
        self.strayed.emit(self.stray)

    def wait(self, letter: str, send: Callable[[], object]) -> None:
        self._waiting, self._count = (letter, send), keys_pressed()
        self._timer.start()

    def release(self) -> None:
        waiting, self._waiting = self._waiting, None
        if waiting:
            waiting[1]()

    def drop(self) -> None:
        waiting, self._waiting = self._waiting, None
        if waiting:
            self.strayed.emit(waiting[0])

    def _time_out(self) -> None:
        """A key that never came here may have been Cancel all."""
        (self.release if keys_pressed() == self._count else self.drop)()
