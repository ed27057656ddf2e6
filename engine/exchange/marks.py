"""A tester's marks and a shift's talk are always taken, so that they stand in the record."""

from engine.messages.commands import MARKS, TALK, Command
from engine.state.handlers import handles
from engine.state.market import Market


def mark(market: Market, command: Command) -> None:
    """Nothing happens in the market."""


for kind in (*MARKS, *TALK):
    handles(kind)(mark)
