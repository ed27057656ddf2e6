"""What the exchange keeps for each participant: controls, positions and open business."""

from dataclasses import dataclass, field
from datetime import datetime

from engine.matching.book import Order
from engine.prices import Money, Price
from engine.terms import GiveUpStatus, Side


@dataclass(slots=True)
class Firm:
    crowd: bool = False
    self_trade_prevention: bool = False
    max_order_qty: int = 0  # 0 for none
    line_down: bool = False


@dataclass(slots=True)
class Position:
    """`net` and `cost` are sums, so a trade can be taken out again in any order."""

    net: int = 0
    cost: int = 0  # price times signed lots
    paid: Money = 0  # received so far through settlement
    # Trade, signed lots and price, for desks only.
    entries: list[tuple[str, int, Price]] = field(default_factory=list)


@dataclass(slots=True)
class Negotiated:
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
