"""What the exchange reports. An event's fields are its fields in a record."""

from collections.abc import Iterable
from datetime import date, datetime
from decimal import Decimal
from itertools import takewhile
from typing import Final, Literal, NamedTuple, TypeAlias

from engine.basics.symbols import spelled
from engine.basics.terms import (
    ApplicationKind,
    ApplicationStatus,
    CallStatus,
    CancelReason,
    DeliveryStatus,
    GiveUpStatus,
    HaltCause,
    Outcome,
    Phase,
    RejectReason,
    SettlementKind,
    Side,
    TradeKind,
)
from engine.basics.why import Refusal, Why
from engine.matching.itayose import Itayose
from engine.messages.codec import Tagged
from engine.messages.commands import COMMAND_NAMES, Command, Hold, JnetCross, JnetOrder, NewOrder


class Accepted(NamedTuple):
    time: datetime
    order: NewOrder


class JnetAccepted(NamedTuple):
    time: datetime
    order: JnetOrder
    price: Decimal
    why: Why


class CrossAccepted(NamedTuple):
    time: datetime
    order: JnetCross
    price: Decimal
    why: Why


class Rejected(NamedTuple):
    time: datetime
    id: str | None
    by: str | None
    symbol: str | None
    command: str
    reason: RejectReason
    why: Why
    sent: Tagged | None = None  # the command itself, which is no part of a record


class Amended(NamedTuple):
    time: datetime
    id: str
    by: str
    symbol: str
    price: Decimal | None
    qty: int
    priority_kept: bool
    # Only a held order's amendment has these, in its record too.
    trigger: Decimal | None = None
    why: Why | None = None


class Held(NamedTuple):
    time: datetime
    order: Hold
    trigger: Decimal | None  # a trailing stop's first
    why: Why


class Released(NamedTuple):
    """The order's own acceptance or rejection follows."""

    time: datetime
    id: str
    by: str
    symbol: str
    why: Why


class Tied(NamedTuple):
    time: datetime
    id: str
    other: str
    by: str
    why: Why


class Cancelled(NamedTuple):
    time: datetime
    id: str
    by: str
    symbol: str
    qty: int
    reason: CancelReason
    why: Why | None = None  # None where the reason says it all


class Traded(NamedTuple):
    time: datetime
    trade: str
    symbol: str
    price: Decimal
    qty: int
    buy: str
    sell: str
    buyer: str
    seller: str
    buy_account: str
    sell_account: str
    trading_day: date
    kind: TradeKind
    aggressor: Side | None = None
    spread: str | None = None  # of a leg: the spread trade that it belongs to

    def party(self, side: Side) -> tuple[str, str, str]:
        """The participant, account and order id on one side."""
        if side == "buy":
            return self.buyer, self.buy_account, self.buy
        return self.seller, self.sell_account, self.sell


class Auctioned(NamedTuple):
    """An Itayose over a crossed book. Its trades follow if its price is within the range."""

    time: datetime
    symbol: str
    occasion: Literal["opening", "reopening", "closing"]
    price: Decimal
    qty: int
    executed: bool
    itayose: Itayose
    why: Why


class Halted(NamedTuple):
    time: datetime
    symbol: str | None
    product: str | None
    cause: HaltCause
    until: datetime | None
    why: Why


class Resumed(NamedTuple):
    time: datetime
    symbol: str | None
    product: str | None
    cause: HaltCause


class PhaseChanged(NamedTuple):
    time: datetime
    product: str
    phase: Phase
    session: str


class Mismatched(NamedTuple):
    """Two J-NET orders name each other and differ in one field."""

    time: datetime
    id: str
    other: str
    by: str
    counterparty: str
    field: str
    why: Why


class GiveUpChanged(NamedTuple):
    time: datetime
    id: str
    status: GiveUpStatus
    deemed: bool
    by: str
    to: str
    trade: str
    symbol: str
    side: Side
    qty: int
    price: Decimal
    customer: str
    booked_with: str  # the receiver's clearing participant: BR 42(3)
    deadline: datetime
    why: Why


class QuotesRequested(NamedTuple):
    time: datetime
    symbol: str
    qty: int


class Busted(NamedTuple):
    time: datetime
    trade: str
    symbol: str
    price: Decimal
    qty: int
    buyer: str
    seller: str
    why: Why


class DailySettled(NamedTuple):
    """`amount` is yen received, or paid if negative, as in every settlement."""

    time: datetime
    participant: str
    account: str
    symbol: str
    kind: SettlementKind
    net: int
    price: Decimal
    amount: Decimal
    trading_day: date
    due: date
    why: Why


class FinalSettled(NamedTuple):
    """Over all the participant's accounts."""

    time: datetime
    participant: str
    symbol: str
    price: Decimal
    amount: Decimal
    due: date
    why: Why


class Exercised(NamedTuple):
    """What became of lots of an option."""

    time: datetime
    participant: str
    account: str
    symbol: str
    outcome: Outcome
    qty: int
    why: Why


class DeliveryStated(NamedTuple):
    """One side's statement. `amount` is the payment with interest and tax, signed."""

    time: datetime
    participant: str
    account: str
    symbol: str
    side: Side
    qty: int
    price: Decimal
    day: date
    status: DeliveryStatus
    kilograms: Decimal | None
    factor: Decimal | None
    payment: int
    interest: int
    tax: int
    amount: int
    why: Why


class Transferred(NamedTuple):
    time: datetime
    id: str
    by: str
    to: str
    account: str
    symbol: str
    side: Side
    qty: int
    price: Decimal
    why: Why


class TransferOffered(NamedTuple):
    """A transfer that waits for its receiver, or ends unmade. A take-up gives `Transferred`."""

    time: datetime
    id: str
    status: GiveUpStatus
    by: str
    to: str
    account: str
    symbol: str
    side: Side
    qty: int
    why: Why


class ApplicationChanged(NamedTuple):
    time: datetime
    id: str
    by: str
    kind: ApplicationKind
    status: ApplicationStatus
    why: Why


class MarginCalled(NamedTuple):
    """The broker's call on a customer, and what becomes of it."""

    time: datetime
    by: str
    customer: str
    amount: Decimal
    due: datetime
    status: CallStatus
    why: Why


class Notice(NamedTuple):
    """Anything else that the exchange makes known: to one desk if `by` is set, else to all."""

    time: datetime
    topic: str
    subject: str | None
    by: str | None
    why: Why


Event: TypeAlias = (
    Accepted
    | JnetAccepted
    | CrossAccepted
    | Rejected
    | Amended
    | Held
    | Released
    | Tied
    | Cancelled
    | Traded
    | Auctioned
    | Halted
    | Resumed
    | PhaseChanged
    | Mismatched
    | GiveUpChanged
    | QuotesRequested
    | Busted
    | DailySettled
    | FinalSettled
    | Exercised
    | DeliveryStated
    | Transferred
    | TransferOffered
    | ApplicationChanged
    | MarginCalled
    | Notice
)

# By their names in session files.
EVENTS: Final[dict[str, type[Event]]] = {
    "accepted": Accepted,
    "jnet_accepted": JnetAccepted,
    "cross_accepted": CrossAccepted,
    "rejected": Rejected,
    "amended": Amended,
    "held": Held,
    "released": Released,
    "tied": Tied,
    "cancelled": Cancelled,
    "trade": Traded,
    "auction": Auctioned,
    "halted": Halted,
    "resumed": Resumed,
    "phase": PhaseChanged,
    "jnet_mismatch": Mismatched,
    "give_up": GiveUpChanged,
    "rfq": QuotesRequested,
    "busted": Busted,
    "daily_settlement": DailySettled,
    "final_settlement": FinalSettled,
    "exercise": Exercised,
    "delivery": DeliveryStated,
    "transfer": Transferred,
    "transfer_offer": TransferOffered,
    "application": ApplicationChanged,
    "margin_call": MarginCalled,
    "notice": Notice,
}
EVENT_NAMES: Final = {kind: name for name, kind in EVENTS.items()}


# `from_fields(Kind, fields)` is `Kind(*fields)` in half the time, for what every order makes.
# It needs all the fields, and checks none.
from_fields: Final = tuple.__new__


def parties(event: Event) -> tuple[str, ...]:
    """The participants to whom an event is addressed; none if it is for all."""
    match event:
        case Cancelled():  # It would reach the last line, but most of the crowd's events are these.
            return (event.by,)
        case Accepted() | CrossAccepted() | Held():
            return (event.order.by,)
        case Traded():
            return event.buyer, event.seller
        case JnetAccepted():
            return event.order.by, event.order.counterparty
        case Mismatched():
            return event.by, event.counterparty
        case GiveUpChanged() | Transferred() | TransferOffered():
            return event.by, event.to
        case DailySettled() | FinalSettled() | Exercised() | DeliveryStated():
            return (event.participant,)
    by = getattr(event, "by", None)
    return (by,) if by else ()


def rejection(now: datetime, command: Command, refusal: Refusal) -> Rejected:
    id, by, symbol = (getattr(command, name, None) for name in ("id", "by", "symbol"))
    name, symbol = COMMAND_NAMES[type(command)], symbol and spelled(symbol)
    return Rejected(now, id, by, symbol, name, refusal.reason, refusal.why, command)


def rejection_in(answer: Iterable[Event]) -> Rejected | None:
    """A command's own. A held order that it set off may be rejected though the command is not."""
    own = takewhile(lambda event: not isinstance(event, Released), answer)
    return next((event for event in own if isinstance(event, Rejected)), None)
