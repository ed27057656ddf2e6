"""What a presenter can bring about with one click."""

from collections.abc import Callable
from decimal import Decimal
from typing import Final, Literal, NamedTuple

from PySide6.QtCore import QObject, Signal

from engine.basics.terms import Direction
from engine.host.staging import staging
from engine.messages.commands import Provoke
from engine.messages.events import Event, rejection_in
from terminal.client.seat import Seat
from terminal.look.words import later, say, tr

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

    def stage(self, seat: Seat, length: EventLength, tell: Callable[[str, str], object]) -> None:
        """`tell` gets a text and its tone. The text stays true after the event is over."""
        staged, symbol = seat.oversee(staging), seat.symbol
        seconds = Decimal(length.seconds) if staged and staged.unfolds else None

        def answered(events: list[Event]) -> None:
            if rejected := rejection_in(events):
                tell(say(rejected.why), "bad")
            elif not seat.bridge.live:
                tell(tr("Not sent: the screen shows the past."), "warning")
            else:
                text = tr(
                    "Staged at {time} in {symbol}: {event}.",
                    time=f"{seat.now:%H:%M:%S}",
                    symbol=symbol,
                    event=tr(self.text),
                )
                if seat.bridge.status.paused and not events:
                    tell(f"{text} {tr('It moves only while the clock runs.')}", "warning")
                else:
                    tell(text, "good")

        seat.selected.emit(None)  # Why turns from an old auction to what happens now.
        seat.send(Provoke(self.what, symbol, self.direction, seconds), answered)
        seat.recentre_asked.emit()


CUES: Final = (
    Cue(later("DCB upward"), "dcb", "up"),
    Cue(later("DCB downward"), "dcb", "down"),
    Cue(later("SCB: limit up"), "scb", "up"),
    Cue(later("SCB: limit down"), "scb", "down"),
    Cue(later("Auction heavy with buyers"), "imbalance", "up"),
    Cue(later("Auction heavy with sellers"), "imbalance", "down"),
)
