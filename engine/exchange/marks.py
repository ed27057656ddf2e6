"""A tester's marks and a shift's talk are always taken, so that they stand in the record."""

from engine.basics.why import assumed, because
from engine.messages.commands import MARKS, TALK, Command, FixFault
from engine.state.handlers import handles
from engine.state.lookups import desk_of
from engine.state.market import Market
from engine.supervision import front_running


def mark(market: Market, command: Command) -> None:
    """Nothing happens in the market."""


for kind in {*MARKS, *TALK} - {*front_running.HEARD}:
    handles(kind)(mark)


@handles(FixFault)
def announce_fault(market: Market, command: FixFault) -> None:
    """The port hears the notice, and acts on it."""
    desk, what, drop_copy = command
    desk_of(market, desk)
    session = f"{desk}-DROP" if drop_copy else desk
    why = because(
        "The tester staged a fault on the FIX line of {session}.", assumed(), session=session
    )
    market.notify(f"fix_{what}", session, why, desk)
