"""The commands that follow a trade, and the exchange's measures and discretion."""

from datetime import date, datetime, time
from decimal import Decimal
from typing import Annotated, Literal, NamedTuple

from engine.basics.terms import AccountKind, SessionName, Side, WaiverCause
from engine.messages.commands.registry import Lots, Word, command

# A desk's commands.


@command("exercise")
class Exercise(NamedTuple):
    """Replaces any earlier notice for the account. A quantity of 0 takes it back."""

    by: str
    symbol: str
    qty: Lots | None = None  # the whole long position
    account: AccountKind = "own"
    customer: str | None = None


@command("abandon")
class Abandon(NamedTuple):
    """Keeps options from being exercised at expiry. A quantity of 0 takes it back."""

    by: str
    symbol: str
    qty: Lots | None = None  # the whole long position
    account: AccountKind = "own"
    customer: str | None = None


@command("tender")
class Tender(NamedTuple):
    """A seller names the bond that it will deliver."""

    by: str
    symbol: str
    coupon: Decimal  # percent a year
    issued: date
    matures: date


@command("transfer")
class Transfer(NamedTuple):
    """Moves an open position to the same account at another participant."""

    by: str
    id: str
    symbol: str
    to: str
    qty: Lots | None = None  # the whole position
    account: AccountKind = "own"
    customer: str | None = None


@command("member_link")
class MemberLink(NamedTuple):
    """Notifies a member-link agreement with a foreign clearing participant."""

    by: str
    member: str


@command("designate")
class Designate(NamedTuple):
    """Says whose account a position from an affiliated exchange is for."""

    by: str
    trade: str
    side: Side
    account: AccountKind
    customer: str | None = None


@command("apply_for_correction")
class ApplyForCorrection(NamedTuple):
    """`side` is the customer's; the desk's own account takes the other."""

    by: str
    id: str
    symbol: str
    side: Side
    qty: Lots
    price: Decimal
    customer: str


@command("apply_for_special")
class ApplyForSpecial(NamedTuple):
    """The other side is the own account of the counterparty, or else of the desk itself."""

    by: str
    id: str
    symbol: str
    side: Side
    qty: Lots
    price: Annotated[Decimal | None, Word("settlement")]
    counterparty: str | None = None
    account: AccountKind = "customer"
    customer: str | None = None


@command("apply_for_acting")
class ApplyForActing(NamedTuple):
    """A desk whose line is down asks to send its orders through another participant."""

    by: str
    id: str
    via: str


# The supervisor's commands.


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
