"""The commands of trading, of supervising it and of the simulation around it."""

from datetime import date, datetime, time
from decimal import Decimal
from typing import Annotated, Final, Literal, NamedTuple, TypeAlias

from engine.basics.terms import AccountKind, Answer, Direction, Mood, Right, Side, TimeInForce


class Word(NamedTuple):
    """Marks a field in which a word, not an absence, stands for None."""

    text: str


# A fraction is let through, so that the exchange itself can refuse it.
Lots: TypeAlias = int | Decimal


# A desk's commands.


class NewOrder(NamedTuple):
    by: str
    id: str
    symbol: str
    side: Side
    qty: Lots
    price: Annotated[Decimal | None, Word("market")]
    tif: TimeInForce | None = None  # GFD, or FAK for a market order
    until: date | None = None
    account: AccountKind = "own"
    customer: str | None = None
    low_latency: bool = False
    give_up_to: str | None = None


class Amend(NamedTuple):
    by: str
    id: str
    price: Decimal | None = None
    qty: Lots | None = None  # the new remaining quantity


class Cancel(NamedTuple):
    by: str
    id: str


class Controls(NamedTuple):
    """What is left out stays as it is. A maximum of 0 removes the maximum."""

    by: str
    self_trade_prevention: bool | None = None
    max_order_qty: int | None = None


class RequestQuotes(NamedTuple):
    by: str
    symbol: str
    qty: Lots = 1


class ApplyForStrike(NamedTuple):
    by: str
    product: str
    series: str
    strike: Decimal


class ApplyForFlexible(NamedTuple):
    by: str
    product: str
    last_day: date
    right: Right | None = None
    strike: Decimal | None = None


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


class GiveUp(NamedTuple):
    by: str
    id: str
    trade: str
    side: Side
    to: str
    customer: str
    qty: Lots | None = None  # all that is left


class TakeUp(NamedTuple):
    by: str
    id: str


class Refuse(NamedTuple):
    by: str
    id: str


class Withdraw(NamedTuple):
    by: str
    id: str


# The supervisor's commands.


class Suspend(NamedTuple):
    symbol: str | None = None
    product: str | None = None


class Resume(NamedTuple):
    symbol: str | None = None
    product: str | None = None


class SetIndex(NamedTuple):
    underlying: str
    value: Decimal


class SetReference(NamedTuple):
    symbol: str
    price: Decimal


class SetSettlement(NamedTuple):
    symbol: str
    price: Decimal


class CancelAll(NamedTuple):
    participant: str


class SetLine(NamedTuple):
    participant: str
    down: bool


class Announce(NamedTuple):
    text: str


class Clock(NamedTuple):
    """Jump to a moment, or to the next such time of day."""

    to: datetime | time


# Commands to the simulation around the exchange.


class Wait(NamedTuple):
    seconds: Decimal


class SetMood(NamedTuple):
    mood: Mood


class Watch(NamedTuple):
    """Asks the crowd to quote a contract, or the options of a series such as NK225E-202703."""

    symbol: str
    on: bool = True


class Shock(NamedTuple):
    underlying: str
    percent: Decimal


class Provoke(NamedTuple):
    what: Literal["dcb", "scb", "imbalance"]
    symbol: str
    direction: Direction = "down"


class PlayDesk(NamedTuple):
    participant: str
    answer: Answer
    delay: Decimal = Decimal(3)


class Approach(NamedTuple):
    """Has the computer, as `participant`, send a desk a J-NET order or a give-up."""

    participant: str
    to: str
    what: Literal["jnet", "give_up"]
    symbol: str


class DelayAcks(NamedTuple):
    participant: str
    seconds: Decimal


TradingCommand: TypeAlias = (
    NewOrder
    | Amend
    | Cancel
    | Controls
    | RequestQuotes
    | ApplyForStrike
    | ApplyForFlexible
    | JnetOrder
    | JnetCross
    | GiveUp
    | TakeUp
    | Refuse
    | Withdraw
    | Suspend
    | Resume
    | SetIndex
    | SetReference
    | SetSettlement
    | CancelAll
    | SetLine
    | Announce
    | Clock
    | Wait
    | SetMood
    | Watch
    | Shock
    | Provoke
    | PlayDesk
    | Approach
    | DelayAcks
)

TRADING_COMMANDS: Final[dict[str, type[TradingCommand]]] = {
    "order": NewOrder,
    "amend": Amend,
    "cancel": Cancel,
    "controls": Controls,
    "rfq": RequestQuotes,
    "apply_for_strike": ApplyForStrike,
    "apply_for_flexible": ApplyForFlexible,
    "jnet": JnetOrder,
    "jnet_cross": JnetCross,
    "give_up": GiveUp,
    "take_up": TakeUp,
    "refuse": Refuse,
    "withdraw": Withdraw,
    "suspend": Suspend,
    "resume": Resume,
    "index": SetIndex,
    "set_reference": SetReference,
    "set_settlement": SetSettlement,
    "cancel_all": CancelAll,
    "line": SetLine,
    "announce": Announce,
    "clock": Clock,
    "wait": Wait,
    "mood": SetMood,
    "watch": Watch,
    "shock": Shock,
    "provoke": Provoke,
    "play_desk": PlayDesk,
    "approach": Approach,
    "delay_acks": DelayAcks,
}
