"""The broker's turn, once the exchange has done a command or an instant of its timetable."""

from collections.abc import Callable
from typing import Final

from engine.broker import bookkeeping, close_out, held_orders
from engine.market import holding
from engine.messages.events import Event
from engine.state.market import Market

_HEARERS: Final[tuple[Callable[[Market, Event], None], ...]] = (bookkeeping.hear, held_orders.hear)
# Each does one thing that is due, if there is one, and says whether it did.
_ACTORS: Final[tuple[Callable[[Market], bool], ...]] = (
    bookkeeping.follow_the_rest,
    close_out.take_a_step,
    holding.act,
)


def follow_up(market: Market, heard: int) -> None:
    """The broker hears the events after the first `heard`, and acts only when it has heard all.

    What it does is heard in turn, so one stop can set off the next.
    """
    events = market.events
    while True:
        while heard < len(events):
            for hear in _HEARERS:
                hear(market, events[heard])
            heard += 1
        if not any(act(market) for act in _ACTORS):
            return
