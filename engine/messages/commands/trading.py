"""A desk's commands in trading."""

from datetime import date
from decimal import Decimal
from typing import Annotated, Literal, NamedTuple

from engine.basics.terms import AccountKind, Effect, Right, Side, Strategy, TimeInForce
from engine.messages.commands.registry import Lots, Word, command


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
    effect: Effect | None = None  # Without one, it closes what it can and opens the rest.
    closes: str | None = None  # the trade whose lots it closes, in place of the oldest

    @property
    def condition(self) -> TimeInForce:
        return self.tif or ("FAK" if self.price is None else "GFD")


@command("hold")
class Hold(NamedTuple):
    """An order that the desk holds back. Its condition also says for how long."""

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
    effect: Effect | None = None
    closes: str | None = None
    trigger: Decimal | None = None
    trail: Decimal | None = None  # the trigger's distance from the best price since entry
    after: str | None = None  # the order that must first be wholly filled
    at: Literal["close"] | None = None

    @property
    def order(self) -> NewOrder:
        """As it is released. A market order goes as FAK, however long it could be held."""
        order = NewOrder._make(getattr(self, name) for name in NewOrder._fields)
        if self.price is None and (self.at or self.tif != "FOK"):
            return order._replace(tif="FAK", until=None)
        return order


@command("oco")
class Oco(NamedTuple):
    by: str
    id: str
    other: str


@command("close_position")
class ClosePosition(NamedTuple):
    """A market order for as much of `qty` as is still there to close when it arrives."""

    by: str
    id: str
    symbol: str
    side: Side
    qty: Lots
    account: AccountKind = "own"
    customer: str | None = None

    @property
    def order(self) -> NewOrder:
        by, id, symbol, side, qty, account, customer = self
        return NewOrder(by, id, symbol, side, qty, None, "FAK", None, account, customer)


@command("amend")
class Amend(NamedTuple):
    by: str
    id: str
    price: Decimal | None = None
    qty: Lots | None = None  # the new remaining quantity
    total: Lots | None = None  # or else the new quantity with what has been filled by then
    trigger: Decimal | None = None  # of a stop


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
    max_position: int | None = None  # lots in one contract, with the open orders on that side
    max_loss: int | None = None  # yen in the trading day
    max_price_distance: Decimal | None = None  # per cent from the last price
    max_rate: int | None = None  # new orders and amendments in a second
    known_customers_only: bool | None = None  # those that have an account
    supervisor: bool = False  # set by the supervisor, whose it then is to lift
    collar: bool | None = None  # about the crowd's fair price


@command("kill_switch")
class KillSwitch(NamedTuple):
    by: str
    on: bool = True
    supervisor: bool = False  # as in `Controls`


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
    strategy: Strategy | None = None  # of low-latency trading, which naming one declares
    effect: Effect | None = None
    closes: str | None = None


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
    strategy: Strategy | None = None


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
