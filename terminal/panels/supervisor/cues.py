"""What a presenter can bring about with one click."""

from collections.abc import Callable
from decimal import Decimal
from typing import Final, Literal, NamedTuple

from PySide6.QtCore import QObject, Signal

from engine.basics.terms import Direction
from engine.gateway.staging import staging
from engine.messages.commands import Command, Provoke
from terminal.client.seat import Seat
from terminal.look.words import later

LENGTHS: Final = {
    0: later("At once"),
    10: later("10 seconds"),
    30: later("30 seconds"),
    60: later("1 minute"),
    300: later("5 minutes"),
    900: later("15 minutes"),
}


class EventLength(QObject):
    """The presenter's choice, for the console and the menus of every window."""

    changed = Signal()
    seconds = 30

    def choose(self, seconds: int) -> None:
        self.seconds = seconds
        self.changed.emit()


class Cue(NamedTuple):
    text: str
    what: Literal["dcb", "scb", "imbalance"]
    direction: Direction

    def stage(self, seat: Seat, length: EventLength, send: Callable[[Command], object]) -> None:
        staged = seat.oversee(staging)
        seconds = Decimal(length.seconds) if staged and staged.unfolds else None
        send(Provoke(self.what, seat.symbol, self.direction, seconds))
        seat.recentre_asked.emit()


CUES: Final = (
    Cue(later("DCB upward"), "dcb", "up"),
    Cue(later("DCB downward"), "dcb", "down"),
    Cue(later("SCB: limit up"), "scb", "up"),
    Cue(later("SCB: limit down"), "scb", "down"),
    Cue(later("Auction heavy with buyers"), "imbalance", "up"),
    Cue(later("Auction heavy with sellers"), "imbalance", "down"),
)
