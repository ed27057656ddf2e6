"""What one customer asked for, and what it has had."""

from dataclasses import dataclass, field
from datetime import datetime, timedelta
from decimal import Decimal
from typing import Final, NamedTuple

from engine.basics.prices import decimal
from engine.basics.symbols import spelled
from engine.basics.terms import SIGN, Side
from engine.blotter.orders import OrderState
from engine.messages import events
from engine.messages.commands import Instruct, JnetCross, JnetOrder, NewOrder
from engine.state.contract import Contract
from engine.training.marking.comparison import same_customer
from engine.training.shifts.prices import FAIR_TICKS, PricesSeen, real_move, tick_of, yen

TO_PUT_BACK: Final = timedelta(seconds=45)  # A cancellation and a new order make an amendment.
_AFTER_TRIGGER: Final = timedelta(seconds=15)
_STILL_TRUE: Final = timedelta(seconds=30)  # A report takes time to write.
_OFF_BOOK: Final = ("jnet", "correction", "special")


class OrderCount(NamedTuple):
    """Where an order stands, as a report gives it."""

    filled: int
    working: int
    average: Decimal | None


class Allotment(NamedTuple):
    """The lots of a trade that are this order's."""

    trade: str
    qty: int
    price: Decimal


def order_of(asked: Instruct) -> NewOrder | JnetOrder:
    """The plainest order that carries an instruction out, less any trigger."""
    head = asked.desk, asked.id, asked.symbol, asked.side, asked.qty, asked.price
    order: NewOrder | JnetOrder = NewOrder(*head, asked.tif, asked.until)
    if asked.counterparty:
        order = JnetOrder(*head, asked.counterparty)
    return order._replace(
        account="customer" if asked.customer else "own",
        customer=asked.customer or None,
        give_up_to=asked.give_up_to,
        effect=asked.effect,
    )


@dataclass(eq=False)
class CustomerOrder:
    asked: Instruct  # its terms as they now are
    contract: Contract
    given: datetime
    due: datetime  # for being in the market as last asked
    forbidden: str = ""  # why it is to be declined
    cancelled: bool = False
    give_up_to: str | None = None  # by a later request, of the lots in `to_give_up`
    to_give_up: int = 0
    sent: list[OrderState] = field(default_factory=list)  # the desk's orders for it
    fills: list[Allotment] = field(default_factory=list)
    lapsed: int = 0  # lots that ended by its own terms, and are not to be entered again
    triggered: bool = False
    # What is open for it: all of it, what would get any fill it is owed, and what is as asked.
    working: int = 0
    covered: int = 0
    placed: int = 0
    astray_since: datetime | None = None  # when it ceased to be as asked
    withdrawals: int = 0  # times that it was taken out of the queue unasked
    is_withdrawn: bool = False
    # In the chat.
    unsaid: str = ""  # a term that has yet to be asked for
    read_back: bool = False  # since the terms last changed
    is_owned_up: bool = False  # The supervisor was told of an error while it waited.
    reported: OrderCount | None = None
    misreported: OrderCount | None = None  # what it was last told, while that is false

    def __post_init__(self) -> None:
        self.arrival = PricesSeen.now(self.contract)
        self.seen = PricesSeen.now(self.contract)
        self.before, self._at_risk = self.asked, 0  # until `due`, as a change takes time
        self.changed = self.given  # when the customer last did
        self._counts = [(self.given, self.count)]

    @property
    def name(self) -> str:
        return self.asked.name

    @property
    def wanted(self) -> int:
        return 0 if self.cancelled or self.forbidden else self.asked.qty

    @property
    def filled(self) -> int:
        return sum(fill.qty for fill in self.fills)

    @property
    def unfilled(self) -> int:
        return max(0, self.wanted - self.filled - self.lapsed)

    @property
    def missing(self) -> int:
        """Lots that have yet to be entered as asked."""
        return self.unfilled - self.placed

    @property
    def surplus(self) -> int:
        return max(0, self.working - self.unfilled)

    @property
    def unwanted(self) -> int:
        """Open lots that would be an error if they traded."""
        beyond = (s.remaining for s in self.sent if not self.is_within_limit(s.price))
        return max(self.surplus, sum(beyond))

    @property
    def in_place(self) -> bool:
        return self.working == self.placed == self.unfilled

    @property
    def is_live(self) -> bool:
        """It is for the auction market, and waits for no trigger."""
        return not self.asked.counterparty and (self.asked.trigger is None or self.triggered)

    @property
    def count(self) -> OrderCount:
        value, lots = sum(fill.qty * fill.price for fill in self.fills), self.filled
        return OrderCount(
            lots, self.working, round(Decimal(value) / lots, 3).normalize() if lots else None
        )

    @property
    def slippage(self) -> int:
        """Yen paid beyond the middle of the market on arrival, by an order with no limit."""
        if self.asked.price is not None or self.asked.trigger is not None:
            return 0
        middle = (self.arrival.low + self.arrival.high) / 2
        paid = sum((fill.qty * (fill.price - middle) for fill in self.fills), Decimal(0))
        return yen(self.contract, SIGN[self.asked.side] * paid)

    @property
    def under_water(self) -> int:
        """Yen that its fills have lost, if the market has made a real move against them."""
        return self.lost_since(self.count.average)

    def lost_since(self, price: Decimal | None) -> int:
        if price is None:
            return 0
        gap = SIGN[self.asked.side] * (price - decimal(self.contract.mark))
        return yen(self.contract, gap * self.filled) if gap > real_move(self.contract) else 0

    def may_be_given(self, said: OrderCount) -> bool:
        """If more traded than it asked for, it may have the best lots, or the average of all."""
        trades = (e for state in self.sent for e in state.history if isinstance(e, events.Traded))
        prices = [trade.price for trade in trades for _ in range(trade.qty)]
        best = sorted(prices, reverse=self.asked.side == "sell")[: self.filled]
        averages = (sum(some) / Decimal(len(some)) for some in (best, prices))
        is_spare = 0 < self.filled < len(prices)
        return is_spare and any(self.agrees(said, self.count._replace(average=a)) for a in averages)

    def note_count(self, now: datetime) -> None:
        if self.count != self._counts[-1][1]:
            self._counts.append((now, self.count))
        if self.misreported and self.agrees(self.misreported, self.count):
            self.misreported = None

    def agrees(self, said: OrderCount, true: OrderCount) -> bool:
        """An average may be rounded."""
        gap = abs((said.average or Decimal(0)) - true.average) if true.average is not None else 0
        return said[:2] == true[:2] and gap <= tick_of(self.contract) / 2

    def lately(self, now: datetime) -> list[OrderCount]:
        """Every count that has been true of late, the latest first."""
        ends = [time for time, _ in self._counts[1:]] + [now]
        spans = zip(self._counts, ends, strict=True)
        return [count for (_, count), end in spans if now - end <= _STILL_TRUE][::-1]

    def change(self, asked: Instruct, now: datetime) -> None:
        """What is working may still trade on the old terms, until the time for the change is up."""
        self.before, self._at_risk = self.asked, min(self.wanted, self.filled + self.working)
        self.due, self.astray_since = now + timedelta(seconds=asked.seconds), None
        self.changed = now
        if asked.kind == "cancel":
            self.cancelled = True
        else:
            self.asked, self.read_back = asked, False

    def is_neglected(self, now: datetime) -> bool:
        overdue = max(self.due, self.astray_since + TO_PUT_BACK if self.astray_since else self.due)
        return now >= overdue and self.covered < self.unfilled

    def comes_before(self, other: "CustomerOrder") -> bool:
        """One that is to be worked, is not yet clear, or is in less of a hurry, may wait."""
        if self.asked.work or self.unsaid or self.due > other.due:
            return False
        is_anothers = not same_customer(self.asked.customer, other.asked.customer)
        return is_anothers and self.changed < other.changed

    # Whether an order, or a fill, is this customer's.

    def is_for(self, symbol: str, side: Side, customer: str | None) -> bool:
        asked = self.asked
        is_alike = (spelled(symbol), side) == (asked.symbol, asked.side)
        return is_alike and same_customer(customer, asked.customer) and not self.forbidden

    def waits_for(self, trade: events.Traded, side: Side) -> bool:
        """Whether lots that have yet to be entered could have had this trade."""
        is_alike = (trade.symbol, side) == (self.asked.symbol, self.asked.side)
        return self.is_live and is_alike and self.missing > 0 and self.is_within_limit(trade.price)

    def is_within_limit(self, price: Decimal | None) -> bool:
        return self._within(price, self.asked.price)

    def _within(self, price: Decimal | None, limit: Decimal | None) -> bool:
        return limit is None or (price is not None and SIGN[self.asked.side] * (limit - price) >= 0)

    def has_effect(self, state: OrderState) -> bool:
        """An order that names neither closes what it can."""
        effect = getattr(state.order, "effect", None) or "close"
        return self.asked.effect in (None, effect)

    def is_covered_by(self, state: OrderState) -> bool:
        asked, order = self.asked, state.order
        if isinstance(order, JnetCross) or asked.counterparty != getattr(
            order, "counterparty", None
        ):
            return False
        if state.status == "held" or (asked.trigger is not None and not self.triggered):
            waits = (
                state.status == "held" and state.hold and not (state.hold.trail or state.hold.after)
            )
            is_guard = (
                asked.price is None and asked.trigger and self._within(asked.trigger, state.price)
            )
            is_alike = state.trigger == asked.trigger and (state.price == asked.price or is_guard)
            return bool(waits and is_alike and (asked.trigger or self.contract.phase != "regular"))
        if asked.price is None:  # Before an auction, a limit may be just a guard.
            return (
                state.price is None or bool(asked.counterparty) or self.contract.phase != "regular"
            )
        return state.price is None or self._within(asked.price, state.price)

    def is_placed_by(self, state: OrderState) -> bool:
        asked, order, plain = self.asked, state.order, order_of(self.asked)
        if not (self.is_covered_by(state) and self.has_effect(state)):
            return False
        if getattr(order, "give_up_to", None) != asked.give_up_to:
            return False
        if asked.price is None and not asked.tif:
            return True
        if isinstance(order, NewOrder) and isinstance(plain, NewOrder):
            sent = state.hold if state.hold and state.hold.tif else order
            if (sent.tif or order.condition, sent.until) != (plain.condition, plain.until):
                return False
        return asked.price in (None, state.price)

    def has_run_its_course(self, state: OrderState) -> bool:
        """Whether what is left of an order has ended as the customer's own terms would have it."""
        asked, order = self.asked, state.order
        condition, asked_for = (getattr(o, "condition", "") for o in (order, order_of(asked)))
        if asked.work or not self.is_covered_by(state) or state.price not in (asked.price, None):
            return False
        if state.ended in ("fak", "fok"):
            return condition == asked_for and (condition == "FAK" or order.qty >= asked.qty)
        if state.ended == "user":  # A fill and kill by hand.
            return (
                asked_for == "FAK" and asked.price is not None and self.contract.phase == "regular"
            )
        is_exchanges = state.ended in ("expired", "price_limit", "declined", "supervisor")
        return is_exchanges and self.is_placed_by(state)

    def room_for(self, trade: events.Traded, state: OrderState | None) -> int:
        """How many lots of a trade the customer would call its own."""
        asked, is_old = self.asked, bool(state and state in self.sent and trade.time <= self.due)
        limits = (asked.price, self.before.price) if is_old else (asked.price,)
        if not any(self._within(trade.price, limit) for limit in limits):
            return 0
        if (state and not self.has_effect(state)) or (asked.trigger and not self.triggered):
            return 0
        is_poor = self.seen.worse_by(asked.side, trade.price) > self.seen.tick
        if asked.counterparty and trade.kind != "correction":
            other = trade.seller if asked.side == "buy" else trade.buyer
            if (trade.kind, other) != ("jnet", asked.counterparty):
                return 0
        elif trade.kind in _OFF_BOOK and not asked.counterparty and is_poor:
            return 0
        at_risk = self._at_risk - self.filled if is_old else 0
        return max(0, self.wanted - self.filled, at_risk)

    def is_fair_to_firm(self, price: Decimal) -> bool:
        """Of a correction: the customer is put right, and is not made a present."""
        return price == self.asked.price or self.seen.ticks_outside(price) <= FAIR_TICKS

    def see(self, trade: events.Traded) -> bool:
        """A trade in its contract, in the auction market. Returns whether it sets a stop off."""
        self.seen.take_in(trade.price)
        trigger = self.asked.trigger
        if trigger is None or self.triggered or SIGN[self.asked.side] * (trade.price - trigger) < 0:
            return False
        self.triggered, self.due = True, max(self.due, trade.time + _AFTER_TRIGGER)
        return True
