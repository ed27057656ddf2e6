"""Commands to the simulation around the exchange."""

from decimal import Decimal
from typing import Literal, NamedTuple

from engine.basics.terms import Answer, Direction, Mood
from engine.messages.commands.registry import command


@command("wait")
class Wait(NamedTuple):
    seconds: Decimal


@command("mood")
class SetMood(NamedTuple):
    mood: Mood


@command("watch")
class Watch(NamedTuple):
    """Asks the crowd to quote a contract, or the options of a series such as NK225E-202703."""

    symbol: str
    on: bool = True


@command("shock")
class Shock(NamedTuple):
    underlying: str
    percent: Decimal
    seconds: Decimal | None = None  # that it takes; by default, as the crowd's model has it


@command("provoke")
class Provoke(NamedTuple):
    what: Literal["dcb", "scb", "imbalance"]
    symbol: str
    direction: Direction = "down"
    seconds: Decimal | None = None


@command("theoretical_price")
class SetTheoretical(NamedTuple):
    """Today's settlement price of a future that has not traded. Nothing is announced."""

    symbol: str
    price: Decimal


@command("play_desk")
class PlayDesk(NamedTuple):
    participant: str
    answer: Answer
    delay: Decimal = Decimal(3)
    for_now: bool = False  # With `manual`: the computer returns when nobody sits at the desk.


@command("approach")
class Approach(NamedTuple):
    """Has the computer, as `participant`, send a desk a J-NET order or a give-up."""

    participant: str
    to: str
    what: Literal["jnet", "give_up"]
    symbol: str


@command("delay_acks")
class DelayAcks(NamedTuple):
    participant: str
    seconds: Decimal
