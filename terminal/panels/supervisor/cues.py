"""What a presenter can bring about with one click."""

from collections.abc import Callable
from typing import Final, Literal, NamedTuple

from engine.basics.terms import Direction
from engine.messages.commands import Command, Provoke
from terminal.client.seat import Seat
from terminal.look.words import later


class Cue(NamedTuple):
    text: str
    what: Literal["dcb", "scb", "imbalance"]
    direction: Direction

    def stage(self, seat: Seat, send: Callable[[Command], object]) -> None:
        send(Provoke(self.what, seat.symbol, self.direction))
        seat.recentre_asked.emit()


CUES: Final = (
    Cue(later("DCB upward"), "dcb", "up"),
    Cue(later("DCB downward"), "dcb", "down"),
    Cue(later("SCB: limit up"), "scb", "up"),
    Cue(later("SCB: limit down"), "scb", "down"),
    Cue(later("Auction heavy with buyers"), "imbalance", "up"),
    Cue(later("Auction heavy with sellers"), "imbalance", "down"),
)
