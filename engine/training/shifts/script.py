"""What a shift is made of, once its values have been drawn."""

from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal
from typing import Final, Literal, NamedTuple, TypeAlias

from engine.basics.prices import decimal
from engine.basics.terms import SIGN, Side
from engine.basics.why import Source
from engine.messages.commands import Instruct
from engine.state.contract import Contract
from engine.training.lessons import Lesson, Move, Text

Kind: TypeAlias = Literal[
    "order", "change", "cancel", "status", "give_up", "error", "tell", "reconcile", "handover",
    "news",
]  # fmt: skip

TERMS_LEFT_OUT: Final = ("month", "side", "qty")
QUERIES: Final = (*TERMS_LEFT_OUT, "price")
# All but the last are the exchange's or the broker's own reasons for a rejection.
DECLINES: Final = (
    "off_tick",
    "outside_price_limit",
    "condition_not_allowed",
    "non_cancel_period",
    "market_closed",
    "max_order_qty",
    "insufficient_margin",
    "margin_call",
    "improper",
)


class Pricing(NamedTuple):
    """A price by the market as it stands when the customer writes."""

    base: Literal["market", "fixed", "behind", "through", "beyond"]
    amount: Decimal = Decimal(0)  # the price itself if fixed, and otherwise ticks

    def price(self, contract: Contract, side: Side) -> Decimal | None:
        if self.base in ("market", "fixed"):
            return self.amount if self.base == "fixed" else None
        grid, sign, ticks = contract.grid, SIGN[side], int(self.amount)
        if self.base == "beyond":
            return decimal(grid.move(contract.lower if sign > 0 else contract.upper, -sign * ticks))
        is_through = self.base == "through"
        best = (contract.book.facing if is_through else contract.book.sides)[side].best
        start = best.price if best and contract.phase == "regular" else grid.nearest(contract.mark)
        price = grid.move(start, ticks * (sign if is_through else -sign))
        price = min(max(price, contract.lower), contract.upper)
        return decimal(price + int(grid.step(price) * (self.amount - ticks)))


@dataclass(frozen=True)
class Beat:
    """One entry of the script: something that is said, or that happens."""

    line: int
    at: datetime
    due: datetime
    kind: Kind
    name: str  # of the order that it gives or is about
    say: Text  # empty for the desk's usual words
    steps: list[Move]
    lesson: Text
    source: Source
    skills: list[str]
    customer: str = ""
    order: Instruct | None = None  # without its prices and its time
    pricing: Pricing | None = None
    trigger: Pricing | None = None
    qty: int | None = None  # of a change: the new total
    firm: str = ""  # that takes a give-up
    decline: str = ""


@dataclass(frozen=True)
class Shift(Lesson):
    begins: datetime  # What the script has before this, the last operator has dealt with.
    ends: datetime
    customers: dict[str, Text]  # their names, by reference
    script: list[Beat]  # in order of time
    pass_mark: int
    certifies: bool
    pressure: int  # 0 unless its situations are drawn from the pool
    max_loss: int  # yen that the trainee's own errors may cost
    digest: str  # of its text, and the pool's

    @property
    def minutes(self) -> int:
        return round((self.ends - self.begins).total_seconds() / 60)
