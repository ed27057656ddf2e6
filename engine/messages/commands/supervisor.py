"""The supervisor's commands: the exchange's own measures and discretion."""

from datetime import date, datetime, time
from decimal import Decimal
from typing import Literal, NamedTuple

from engine.basics.terms import AccountKind, Direction, Service, SessionName, Side, WaiverCause
from engine.messages.commands.registry import Lots, command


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


@command("bust")
class Bust(NamedTuple):
    trade: str


@command("final_price")
class SetFinalPrice(NamedTuple):
    underlying: str
    month: str  # 202612, or a weekly or flexible series' name
    value: Decimal


@command("publish_error")
class PublishError(NamedTuple):
    order: str


@command("approve")
class Approve(NamedTuple):
    id: str


@command("decline")
class Decline(NamedTuple):
    id: str


@command("transfer_in")
class TransferIn(NamedTuple):
    """Positions that an affiliated exchange hands over."""

    symbol: str
    qty: Lots
    buyer: str
    seller: str


@command("enter_give_up")
class EnterGiveUp(NamedTuple):
    """A give-up that a desk has notified by other means."""

    participant: str
    id: str
    trade: str
    side: Side
    to: str
    customer: str
    qty: Lots | None = None


@command("enter_answer")
class EnterAnswer(NamedTuple):
    """An answer to a give-up that a desk has notified by other means."""

    participant: str
    id: str
    answer: Literal["take_up", "refuse"] = "take_up"


@command("restrict")
class Restrict(NamedTuple):
    """Replaces the measures in force for a product. With none given, it lifts them."""

    product: str
    limit_percent: int | None = None  # of the price limits' usual width
    max_order_qty: int | None = None
    position_limit: int | None = None
    ban_own_account: bool = False
    # The rest are for commodities: BR 54-2.
    long_limit: int | None = None
    short_limit: int | None = None
    total_limit: int | None = None  # long and short, over the product's contracts
    volume_limit: int | None = None  # bought and sold in a trading day
    series: str | None = None  # confines the limits on lots to one month, as the next does
    account: AccountKind | None = None  # to one kind of account


@command("suspend_shares")
class SuspendShares(NamedTuple):
    """The stock exchange suspends an underlying security, or resumes it."""

    underlying: str
    on: bool = True


@command("split")
class Split(NamedTuple):
    """One share becomes `ratio` shares from the next business morning."""

    underlying: str
    ratio: int


@command("waive_scb")
class WaiveScb(NamedTuple):
    """For the rest of the trading day."""

    underlying: str
    cause: WaiverCause = "erroneous_order"
    on: bool = True


@command("trigger_scb")
class TriggerScb(NamedTuple):
    """A static circuit breaker that no price has fired. With no direction, the limits stand."""

    underlying: str
    direction: Direction | None = None
    minutes: int | None = None


@command("set_dcb_reference")
class SetDcbReference(NamedTuple):
    symbol: str
    price: Decimal


@command("suspend_only")
class SuspendOnly(NamedTuple):
    """In a contract, in a product, or with neither in every product."""

    what: Service
    symbol: str | None = None
    product: str | None = None
    on: bool = True
    cancel_orders: bool = False  # those that wait on J-NET


@command("change_last_day")
class ChangeLastDay(NamedTuple):
    product: str
    series: str
    last_day: date


@command("change_hours")
class ChangeHours(NamedTuple):
    """For the session that starts on `day`, of one product or of all that have it."""

    day: date
    session: SessionName
    product: str | None = None
    accept: datetime | time | None = None
    open: datetime | time | None = None
    end: datetime | time | None = None
    close: datetime | time | None = None


@command("cancel_session")
class CancelSession(NamedTuple):
    day: date
    session: SessionName
    product: str | None = None


@command("add_session")
class AddSession(NamedTuple):
    day: date
    session: SessionName
    product: str
    accept: datetime | time
    open: datetime | time
    end: datetime | time
    close: datetime | time
