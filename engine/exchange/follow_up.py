"""The broker's turn, once the exchange has done a command or an instant of its timetable."""

from collections.abc import Callable
from typing import Final, NamedTuple

from engine.broker import bookkeeping, close_out, held_orders, uncovered
from engine.market import holding
from engine.messages.events import Event
from engine.state.market import Market


class BrokersTurn(NamedTuple):
    hearers: tuple[Callable[[Market, Event], None], ...]
    # Each does one thing that is due, if there is one, and says whether it did.
    actors: tuple[Callable[[Market], bool], ...]


_WITH_ACCOUNTS: Final = BrokersTurn(
    (bookkeeping.hear, held_orders.hear),
    (bookkeeping.follow_the_rest, uncovered.find, close_out.take_a_step, holding.act),
)
_WITHOUT: Final = BrokersTurn((held_orders.hear,), (holding.act,))


def follow_up(market: Market, heard: int) -> None:
    """The broker hears the events after the first `heard`, and acts only when it has heard all.

    What it does is heard in turn, so one stop can set off the next.
    """
    events = market.events
    hearers, actors = _WITH_ACCOUNTS if market.accounts else _WITHOUT
    while True:
        while heard < len(events):
            for hear in hearers:
                hear(market, events[heard])
            heard += 1
        for act in actors:
            if act(market):
                break
        else:
            return
