"""What became of each order, worked out from the events.

The screen, FIX, the marking, sheets and the class's board all read it here, so they cannot differ.
"""

from collections.abc import Container, Iterable
from dataclasses import dataclass, field
from datetime import datetime
from decimal import Decimal
from typing import Final, TypeAlias

from engine.basics.prices import decimal, optional_decimal
from engine.basics.terms import CancelReason
from engine.matching.book import Order
from engine.messages import events
from engine.messages.commands import Hold, JnetCross, JnetOrder, Lots, NewOrder
from engine.messages.events import Event, Traded
from engine.state.market import Market

AnyOrder: TypeAlias = NewOrder | JnetOrder | JnetCross

# A leg repeats its spread's lots, and the other kinds of trade come from no order.
_FROM_ORDERS: Final = ("continuous", "auction", "spread", "jnet")


@dataclass(slots=True, eq=False)
class OrderState:
    time: datetime
    order: AnyOrder  # as it was entered
    price: Decimal | None  # as last amended
    ordered: Lots  # as last amended
    remaining: int
    history: list[Event] = field(default_factory=list)
    filled: int = 0  # by the trades that stand
    value: Decimal = Decimal(0)  # their lots times their prices
    busted: int = 0
    ended: CancelReason | None = None  # if it was cancelled, or lapsed
    status: str = "open"  # filled, matched, busted, rejected, cancelled, or why it lapsed
    # Of an order that the desk held first. Its status is `held` until its release.
    hold: Hold | None = None
    trigger: Decimal | None = None  # as last set; a trailing stop's moves on from there
    tied_to: str | None = None

    @property
    def average(self) -> Decimal | None:
        return self.value / self.filled if self.filled else None

    @property
    def cancelled(self) -> Lots:
        """Lots that will never fill, those of a cancelled trade among them."""
        return 0 if self.status == "rejected" else self.ordered - self.filled - self.remaining

    @property
    def latest(self) -> Event:
        return self.history[-1]


class OrderStates:
    """It must hear a party's events in order. An id names one order in the whole market."""

    def __init__(self, desks: Container[str] | None = None) -> None:
        """With `desks`, it forgets the finished orders of all others, such as the crowd."""
        self.by_id: dict[str, OrderState] = {}
        self._desks = desks
        self._filled_by: dict[str, list[OrderState]] = {}  # by trade

    @classmethod
    def standing(cls, market: Market) -> "OrderStates":
        """Begins with what is open now, as if that much had just been entered."""
        states = cls(market.rules.desks)
        entered: list[NewOrder | JnetOrder] = list(map(_as_entered, market.orders.values()))
        for waiting in market.jnet_orders.values():
            terms = _as_entered(waiting.order)
            entered.append(
                JnetOrder(
                    *terms[:5], decimal(waiting.price), waiting.counterparty,
                    terms.account, terms.customer, give_up_to=terms.give_up_to,
                )
            )  # fmt: skip
        for order in entered:
            states._open(market.now, order, order.price)
        for held in market.held.orders.values():
            states._hold(market.now, held.terms, optional_decimal(held.trigger))
        return states

    def hear_all(self, heard: Iterable[Event]) -> None:
        for event in heard:
            self.hear(event)

    def hear(self, event: Event) -> list[OrderState]:
        """Returns the orders that the event is about, as it leaves them."""
        states = self._fold(event)
        for state in states:
            state.history.append(event)
            if not state.remaining and not self._remembers(state):
                self.by_id.pop(state.order.id, None)
        return states

    def _fold(self, event: Event) -> list[OrderState]:
        match event:
            case events.Accepted() if state := self._released(event.order):
                state.order, state.status = event.order, "open"
                return [state]
            case events.Accepted():
                return [self._open(event.time, event.order, event.order.price)]
            case events.JnetAccepted() | events.CrossAccepted():
                return [self._open(event.time, event.order, event.price)]
            case events.Cancelled() if state := self.by_id.get(event.id):
                state.remaining, state.ended = 0, event.reason
                state.status = "cancelled" if event.reason == "user" else event.reason
                return [state]
            case events.Traded() if event.kind in _FROM_ORDERS:
                return self._fill(event)
            case events.Amended() if state := self.by_id.get(event.id):
                state.ordered += event.qty - state.remaining
                state.price, state.remaining = event.price, event.qty
                state.trigger = event.trigger if event.why else state.trigger
                return [state]
            case events.Held():
                return [self._hold(event.time, event.order, event.trigger)]
            case events.Released():
                return self._named(event.id)
            case events.Tied():
                for state in (tied := self._named(event.id, event.other)):
                    state.tied_to = event.other if state.order.id == event.id else event.id
                return tied
            case events.Busted():
                return self._unfill(event)
            case events.Mismatched():
                return self._named(event.id, event.other)
            case events.Rejected():
                return self._refuse(event)
        return []

    def _remembers(self, state: OrderState) -> bool:
        return self._desks is None or state.order.by in self._desks

    def _named(self, *ids: str) -> list[OrderState]:
        return [self.by_id[id] for id in dict.fromkeys(ids) if id in self.by_id]

    def _open(self, time: datetime, order: AnyOrder, price: Decimal | None) -> OrderState:
        lots = int(order.qty)
        state = self.by_id[order.id] = OrderState(time, order, price, lots, lots)
        return state

    def _hold(self, time: datetime, hold: Hold, trigger: Decimal | None) -> OrderState:
        state = self._open(time, hold.order, hold.price)
        state.status, state.hold, state.trigger = "held", hold, trigger
        return state

    def _released(self, order: AnyOrder) -> OrderState | None:
        """The state of a held order that has just been sent, and has no answer yet."""
        state = self.by_id.get(order.id)
        return state if state and state.history and type(state.latest) is events.Released else None

    def _refuse(self, event: events.Rejected) -> list[OrderState]:
        """A rejected order has a state, but not under its id, which may be another order's."""
        if isinstance(sent := event.sent, Hold):
            state = OrderState(event.time, sent.order, sent.price, sent.qty, 0, status="rejected")
            state.hold, state.trigger = sent, sent.trigger
            return [state]
        if isinstance(sent, AnyOrder):
            if released := self._released(sent):
                released.remaining, released.status = 0, "rejected"
                return [released]
            return [OrderState(event.time, sent, sent.price, sent.qty, 0, status="rejected")]
        states = self._named(event.id or "") if event.command in ("amend", "cancel") else []
        return [state for state in states if state.order.by == event.by]

    def _fill(self, trade: Traded) -> list[OrderState]:
        states = self._named(trade.buy, trade.sell)
        for state in states:
            state.filled += trade.qty
            state.value += trade.qty * trade.price
            state.remaining -= trade.qty
            if not state.remaining:
                state.status = "matched" if trade.kind == "jnet" else "filled"
        if remembered := list(filter(self._remembers, states)):
            self._filled_by[trade.trade] = remembered
        return states

    def _unfill(self, bust: events.Busted) -> list[OrderState]:
        """BR 25(3): the trade never happened, though its lots do not go back into the book."""
        states = self._filled_by.pop(bust.trade, [])
        for state in states:
            state.filled -= bust.qty
            state.value -= bust.qty * bust.price
            state.busted += bust.qty
            if state.status in ("filled", "matched"):
                state.status = "busted"
        return states


def _as_entered(order: Order) -> NewOrder:
    kind, _, customer = order.account.partition(":")
    return NewOrder(
        order.by, order.id, order.symbol, order.side, order.remaining,
        optional_decimal(order.price), order.tif, order.until,
        "own" if kind == "own" else "customer", customer or None, give_up_to=order.give_up_to,
    )  # fmt: skip
