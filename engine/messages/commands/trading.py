"""The commands of trading, of supervising it and of the simulation around it."""

from datetime import date, datetime, time
from decimal import Decimal
from typing import Annotated, Literal, NamedTuple

from engine.basics.terms import AccountKind, Answer, Direction, Mood, Right, Side, TimeInForce
from engine.messages.commands.registry import Lots, Word, command

# A desk's commands.


@command("order")
class NewOrder(NamedTuple):
    by: str
    id: str
    symbol: str
    side: Side
    qty: Lots
    price: Annotated[Decimal | None, Word("market")]
    tif: TimeInForce | None = None
    until: date | None = None
    account: AccountKind = "own"
    customer: str | None = None
    low_latency: bool = False
    give_up_to: str | None = None

    @property
    def condition(self) -> TimeInForce:
        return self.tif or ("FAK" if self.price is None else "GFD")


@command("amend")
class Amend(NamedTuple):
    by: str
    id: str
    price: Decimal | None = None
    qty: Lots | None = None  # the new remaining quantity


@command("cancel")
class Cancel(NamedTuple):
    by: str
    id: str


@command("controls")
class Controls(NamedTuple):
    """What is left out stays as it is. A maximum of 0 removes the maximum."""

    by: str
    self_trade_prevention: bool | None = None
    max_order_qty: int | None = None


@command("rfq")
class RequestQuotes(NamedTuple):
    by: str
    symbol: str
    qty: Lots = 1


@command("apply_for_strike")
class ApplyForStrike(NamedTuple):
    by: str
    product: str
    series: str
    strike: Decimal


@command("apply_for_flexible")
class ApplyForFlexible(NamedTuple):
    by: str
    product: str
    last_day: date
    right: Right | None = None
    strike: Decimal | None = None


@command("jnet")
class JnetOrder(NamedTuple):
    by: str
    id: str
    symbol: str
    side: Side
    qty: Lots
    price: Annotated[Decimal | None, Word("settlement")]
    counterparty: str
    account: AccountKind = "own"
    customer: str | None = None
    low_latency: bool = False
    give_up_to: str | None = None


@command("jnet_cross")
class JnetCross(NamedTuple):
    by: str
    id: str
    symbol: str
    qty: Lots
    price: Annotated[Decimal | None, Word("settlement")]
    account: AccountKind = "own"
    customer: str | None = None
    low_latency: bool = False
    sell_account: AccountKind | None = None  # as the buying side's if absent
    sell_customer: str | None = None


@command("give_up")
class GiveUp(NamedTuple):
    by: str
    id: str
    trade: str
    side: Side
    to: str
    customer: str
    qty: Lots | None = None  # all that is left


@command("take_up")
class TakeUp(NamedTuple):
    by: str
    id: str


@command("refuse")
class Refuse(NamedTuple):
    by: str
    id: str


@command("withdraw")
class Withdraw(NamedTuple):
    by: str
    id: str


# The supervisor's commands.


@command("suspend")
class Suspend(NamedTuple):
    symbol: str | None = None
    product: str | None = None


@command("resume")
class Resume(NamedTuple):
    symbol: str | None = None
    product: str | None = None


@command("index")
class SetIndex(NamedTuple):
    underlying: str
    value: Decimal


@command("set_reference")
class SetReference(NamedTuple):
    symbol: str
    price: Decimal


@command("set_settlement")
class SetSettlement(NamedTuple):
    symbol: str
    price: Decimal


@command("cancel_all")
class CancelAll(NamedTuple):
    participant: str


@command("line")
class SetLine(NamedTuple):
    participant: str
    down: bool


@command("announce")
class Announce(NamedTuple):
    text: str


@command("clock")
class Clock(NamedTuple):
    """Jump to a moment, or to the next such time of day."""

    to: datetime | time


# Commands to the simulation around the exchange.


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


@command("provoke")
class Provoke(NamedTuple):
    what: Literal["dcb", "scb", "imbalance"]
    symbol: str
    direction: Direction = "down"


@command("play_desk")
class PlayDesk(NamedTuple):
    participant: str
    answer: Answer
    delay: Decimal = Decimal(3)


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
