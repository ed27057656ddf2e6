"""A tester's marks are always taken, so that they stand in the record where they were made."""

from engine.messages.commands import AddNote, BeginCase, Command, EndCase, GiveVerdict
from engine.state.handlers import handles
from engine.state.market import Market


@handles(BeginCase)
@handles(EndCase)
@handles(AddNote)
@handles(GiveVerdict)
def mark(market: Market, command: Command) -> None:
    """Nothing happens in the market."""
