"""What the exchange keeps for each participant: controls, positions and open business."""

from dataclasses import dataclass, field
from datetime import date, datetime
from decimal import Decimal
from typing import NamedTuple

from engine.basics.prices import Money, Price
from engine.basics.terms import (
    ApplicationKind,
    ApplicationStatus,
    DeliveryStatus,
    GiveUpStatus,
    SettlementKind,
    Side,
)
from engine.matching.book import Order
from engine.state.statistics import Statistics


@dataclass(slots=True)
class Firm:
    crowd: bool = False
    self_trade_prevention: bool = False
    max_order_qty: int = 0  # 0 for none
    line_down: bool = False
    acting: str | None = None  # carries its orders while the line is down: BR 58(2)
    acting_after: int = 0  # the number of the last trade before that
    member_link: str | None = None  # BR 33-3
    cash: Money = 0  # all that settlement has brought
    # The desk's own limits, each 0 for none, and its kill switch.
    guarded: bool = False  # by any of them: the one flag that every order tests
    max_position: int = 0
    max_loss: int = 0
    max_price_distance: Decimal = Decimal(0)
    max_rate: int = 0
    sent: list[datetime] = field(default_factory=list)  # its latest orders and amendments
    killed: bool = False
    to_cancel: list[str] = field(default_factory=list)  # as soon as the rules allow
    imposed: dict[str, Decimal] = field(default_factory=dict)  # by the supervisor, by field
    known_customers_only: bool = False
    collar: bool = False


@dataclass(slots=True)
class Position:
    """`net` and `cost` are sums, so a trade can be taken out again in any order."""

    net: int = 0
    cost: int = 0  # price times signed lots
    paid: Money = 0  # received so far through settlement
    # A desk's bookings, as columns: an object for each would keep the garbage collector busy.
    trades: list[str] = field(default_factory=list)
    lots: list[int] = field(default_factory=list)  # signed
    prices: list[Price] = field(default_factory=list)
    settled_net: int = 0  # at the last settlement, as is the next
    settled_at: Price = 0
    exercising: int = 0  # lots of an option under notice, as is the next
    abandoning: int = 0


@dataclass(slots=True)
class WaitingJnetOrder:
    """A J-NET order that waits for its counterparty's."""

    order: Order
    price: Price
    counterparty: str
    lapses: datetime


@dataclass(slots=True)
class GiveUpState:
    id: str
    by: str
    to: str
    trade: str
    side: Side
    qty: int
    customer: str
    deadline: datetime  # for the answer
    status: GiveUpStatus = "pending"
    taken_on: date = date.min  # the trading day of the take-up


class SettlementLine(NamedTuple):
    """One position's settlement, as it stands in a day statement."""

    by: str
    account: str
    symbol: str
    kind: SettlementKind
    opening: int
    closing: int
    previous: Price
    price: Price
    carried: Money  # the part of `amount` that the opening position made
    amount: Money


class Bond(NamedTuple):
    coupon: Decimal
    issued: date
    matures: date


@dataclass(slots=True)
class Delivery:
    """What one seller delivers to one buyer."""

    symbol: str
    seller: tuple[str, str]  # participant and account
    buyer: tuple[str, str]
    lots: int
    price: Price
    day: date
    bond: Bond | None = None  # once the seller has named it
    status: DeliveryStatus = "due"


@dataclass(slots=True)
class ApplicationState:
    """What a desk has asked the exchange to approve. An acting participant needs no trade."""

    id: str
    by: str
    kind: ApplicationKind
    counterparty: str
    symbol: str | None = None
    side: Side = "buy"
    qty: int = 0
    price: Price = 0
    account: str = "own"
    status: ApplicationStatus = "pending"
    odd_lots: bool = False  # at the settlement price: BR 58-3(2)


@dataclass(slots=True)
class DayFigures:
    """What the market reports need of one contract's trading day."""

    statistics: dict[str, Statistics]
    settlement: Price | None
    underlying: Price
    place: int  # among its product's series, from 1
    open_interest: int
    nets: dict[str, int]  # by participant
    accounts: dict[str, dict[str, int]] = field(default_factory=dict)  # each one's nets
