"""The commands that follow a trade, and the exchange's measures and discretion."""

from datetime import date, datetime, time
from decimal import Decimal
from typing import Annotated, Final, Literal, NamedTuple, TypeAlias

from engine.basics.terms import AccountKind, SessionName, Side, WaiverCause
from engine.messages.commands.trading import Lots, Word

# A desk's commands.


class Exercise(NamedTuple):
    """Replaces any earlier notice for the account. A quantity of 0 takes it back."""

    by: str
    symbol: str
    qty: Lots | None = None  # the whole long position
    account: AccountKind = "own"
    customer: str | None = None


class Abandon(NamedTuple):
    """Keeps options from being exercised at expiry. A quantity of 0 takes it back."""

    by: str
    symbol: str
    qty: Lots | None = None  # the whole long position
    account: AccountKind = "own"
    customer: str | None = None


class Tender(NamedTuple):
    """A seller names the bond that it will deliver."""

    by: str
    symbol: str
    coupon: Decimal  # percent a year
    issued: date
    matures: date


class Transfer(NamedTuple):
    """Moves an open position to the same account at another participant."""

    by: str
    id: str
    symbol: str
    to: str
    qty: Lots | None = None  # the whole position
    account: AccountKind = "own"
    customer: str | None = None


class MemberLink(NamedTuple):
    """Notifies a member-link agreement with a foreign clearing participant."""

    by: str
    member: str


class Designate(NamedTuple):
    """Says whose account a position from an affiliated exchange is for."""

    by: str
    trade: str
    side: Side
    account: AccountKind
    customer: str | None = None


class ApplyForCorrection(NamedTuple):
    """`side` is the customer's; the desk's own account takes the other."""

    by: str
    id: str
    symbol: str
    side: Side
    qty: Lots
    price: Decimal
    customer: str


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


class ApplyForActing(NamedTuple):
    """A desk whose line is down asks to send its orders through another participant."""

    by: str
    id: str
    via: str


# The supervisor's commands.


class Bust(NamedTuple):
    trade: str


class SetFinalPrice(NamedTuple):
    underlying: str
    month: str  # 202612, or a weekly or flexible series' name
    value: Decimal


class PublishError(NamedTuple):
    order: str


class Approve(NamedTuple):
    id: str


class Decline(NamedTuple):
    id: str


class TransferIn(NamedTuple):
    """Positions that an affiliated exchange hands over."""

    symbol: str
    qty: Lots
    buyer: str
    seller: str


class EnterGiveUp(NamedTuple):
    """A give-up that a desk has notified by other means."""

    participant: str
    id: str
    trade: str
    side: Side
    to: str
    customer: str
    qty: Lots | None = None


class EnterAnswer(NamedTuple):
    """An answer to a give-up that a desk has notified by other means."""

    participant: str
    id: str
    answer: Literal["take_up", "refuse"] = "take_up"


class Restrict(NamedTuple):
    """Replaces the measures in force for a product. With none given, it lifts them."""

    product: str
    limit_percent: int | None = None  # of the price limits' usual width
    max_order_qty: int | None = None
    position_limit: int | None = None
    ban_own_account: bool = False


class SuspendShares(NamedTuple):
    """The stock exchange suspends an underlying security, or resumes it."""

    underlying: str
    on: bool = True


class Split(NamedTuple):
    """One share becomes `ratio` shares from the next business morning."""

    underlying: str
    ratio: int


class WaiveScb(NamedTuple):
    """For the rest of the trading day."""

    underlying: str
    cause: WaiverCause = "erroneous_order"
    on: bool = True


class ChangeHours(NamedTuple):
    """For the session that starts on `day`, of one product or of all that have it."""

    day: date
    session: SessionName
    product: str | None = None
    accept: datetime | time | None = None
    open: datetime | time | None = None
    end: datetime | time | None = None
    close: datetime | time | None = None


class CancelSession(NamedTuple):
    day: date
    session: SessionName
    product: str | None = None


class AddSession(NamedTuple):
    day: date
    session: SessionName
    product: str
    accept: datetime | time
    open: datetime | time
    end: datetime | time
    close: datetime | time


BackOfficeCommand: TypeAlias = (
    Exercise
    | Abandon
    | Tender
    | Transfer
    | MemberLink
    | Designate
    | ApplyForCorrection
    | ApplyForSpecial
    | ApplyForActing
    | Bust
    | SetFinalPrice
    | PublishError
    | Approve
    | Decline
    | TransferIn
    | EnterGiveUp
    | EnterAnswer
    | Restrict
    | SuspendShares
    | Split
    | WaiveScb
    | ChangeHours
    | CancelSession
    | AddSession
)

BACK_OFFICE_COMMANDS: Final[dict[str, type[BackOfficeCommand]]] = {
    "exercise": Exercise,
    "abandon": Abandon,
    "tender": Tender,
    "transfer": Transfer,
    "member_link": MemberLink,
    "designate": Designate,
    "apply_for_correction": ApplyForCorrection,
    "apply_for_special": ApplyForSpecial,
    "apply_for_acting": ApplyForActing,
    "bust": Bust,
    "final_price": SetFinalPrice,
    "publish_error": PublishError,
    "approve": Approve,
    "decline": Decline,
    "transfer_in": TransferIn,
    "enter_give_up": EnterGiveUp,
    "enter_answer": EnterAnswer,
    "restrict": Restrict,
    "suspend_shares": SuspendShares,
    "split": Split,
    "waive_scb": WaiveScb,
    "change_hours": ChangeHours,
    "cancel_session": CancelSession,
    "add_session": AddSession,
}
