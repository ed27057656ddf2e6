"""What a desk keeps for a customer: money, lots, working orders and a margin call."""

from dataclasses import dataclass, field
from datetime import datetime
from decimal import Decimal
from typing import Literal, NamedTuple

from engine.basics.prices import Money, Price
from engine.basics.terms import CallStatus, CashKind, CloseOutMode, Effect, Side, account_name


class Lot(NamedTuple):
    """Lots of one trade."""

    number: int  # ranks an account's lots by age
    trade: str  # empty where they left by transfer, exercise or expiry
    qty: int  # negative for a sale
    price: Price
    time: datetime
    commission: Money  # on each


class ClosedLot(NamedTuple):
    opening: Lot
    closing: Lot  # as many, on the other side


@dataclass(slots=True)
class LotBook:
    """An account's lots in one contract."""

    open: list[Lot] = field(default_factory=list)  # oldest first, longs and shorts alike
    closed: list[ClosedLot] = field(default_factory=list)

    def held(self, sign: int, trade: str | None = None) -> int:
        """The longs or the shorts: all of them, or those of one trade."""
        side = (lot for lot in self.open if lot.qty * sign > 0)
        return sign * sum(lot.qty for lot in side if trade in (None, lot.trade))


class CashEntry(NamedTuple):
    time: datetime
    kind: CashKind
    amount: Money
    symbol: str = ""
    trade: str = ""
    lots: int = 0  # signed
    price: Price = 0


@dataclass(slots=True)
class MarginCall:
    amount: Money
    due: datetime
    paid: Money = 0
    status: CallStatus = "issued"
    obstacles: list[str] = field(default_factory=list)  # the refusals that its close-out has met


class WorkingOrder(NamedTuple):
    """An account's order that is in a book, or waits on J-NET."""

    by: str
    customer: str
    symbol: str
    side: Side
    qty: int
    premium: Money  # for each lot of an option that it buys
    effect: Effect | None
    closes: str | None


@dataclass(slots=True)
class OrderTotals:
    """An account's working orders on one side of one contract, in lots."""

    symbol: str
    side: Side
    opening: int = 0
    closing: int = 0
    either: int = 0  # They close what they can, and open the rest.
    named: dict[str, int] = field(default_factory=dict)  # of `closing`, by the trade to close
    premium: Money = 0


@dataclass(slots=True)
class CustomerAccount:
    by: str
    customer: str
    name: str = ""
    multiplier: Decimal = Decimal(1)
    commission: Money | None = None  # for a lot, in place of the table
    close_out: CloseOutMode = "manual"
    cash: Money = 0
    commissions: Money = 0
    entries: list[CashEntry] = field(default_factory=list)
    books: dict[str, LotBook] = field(default_factory=dict)  # by symbol
    booked: int = 0  # the last lot's number
    ordered: dict[str, OrderTotals] = field(default_factory=dict)  # by side and symbol
    call: MarginCall | None = None

    @property
    def position_name(self) -> str:
        return account_name("customer", self.customer)

    @property
    def is_flat(self) -> bool:
        return not any(book.open for book in self.books.values())

    @property
    def owed(self) -> Money:
        """What is still to be deposited against its call."""
        return self.call.amount - self.call.paid if self.call else 0

    def held(self, symbol: str, sign: int, trade: str | None = None) -> int:
        book = self.books.get(symbol)
        return book.held(sign, trade) if book else 0

    def post(self, entry: CashEntry) -> None:
        if entry.amount:
            self.entries.append(entry)
            self.cash += entry.amount
            if entry.kind == "commission":
                self.commissions -= entry.amount


class Booking(NamedTuple):
    """A change to an account's position at the exchange, which the broker has yet to follow."""

    place: int  # among the command's events: that of the next
    kind: Literal["book", "unbook", "expire"]
    account: CustomerAccount
    symbol: str
    trade: str
    lots: int  # signed
    price: Price
