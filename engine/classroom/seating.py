"""Desks enough for a class, and the limits that they start with."""

from collections.abc import Container
from itertools import count, islice
from typing import Final

from engine.basics.errors import message
from engine.host import Host
from engine.messages.commands import Controls
from engine.rulebook.catalogue import Rulebook
from engine.rulebook.loading import build

SEEDS: Final = 1 << 63  # too many for a seat to find its market's by trying them
# The supervisor's limits, in lots, so that one slip cannot wreck the market.
LARGEST_ORDER: Final = 500
LARGEST_POSITION: Final = 1000
_ALPHABET: Final = (
    *("ALPHA", "BRAVO", "CHARLIE", "DELTA", "ECHO", "FOXTROT", "GOLF", "HOTEL", "INDIA", "JULIET"),
    *("KILO", "LIMA", "MIKE", "NOVEMBER", "OSCAR", "PAPA", "QUEBEC", "ROMEO", "SIERRA", "TANGO"),
    *("UNIFORM", "VICTOR", "WHISKEY", "XRAY", "YANKEE", "ZULU"),
)


def limits_for(desk: str) -> Controls:
    return Controls(desk, None, LARGEST_ORDER, LARGEST_POSITION, supervisor=True, collar=True)


def limit_desks(host: Host, but: Container[str] = ()) -> None:
    """Of a new market. Empty desks too, since the class's code opens them on the FIX port."""
    for desk in host.simulation.market.rules.desks:
        if desk not in but:
            host.simulation.submit(limits_for(desk))
    host.publish()


def with_desks(rules: Rulebook, least: int) -> Rulebook:
    """The same rules, with further clearing participants if they have fewer desks."""
    if len(rules.desks) >= least:
        return rules
    names = (f"{word}{lap if lap > 1 else ''}" for lap in count(1) for word in _ALPHABET)
    free = (name for name in names if name not in rules.participants)
    added = {
        name: {"name": f"{name.title()} Securities"}
        for name in islice(free, least - len(rules.desks))
    }
    source = rules.source | {"participants": rules.source["participants"] | added}
    return build(source, message("the built-in rulebook"))
