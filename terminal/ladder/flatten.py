"""Flatten: closes one account's position in one contract, and never reverses it.

An exit can fill while its cancellation is on the way. So the market order waits at the seat until
everything has been answered, and then closes only what is still held.
"""

from collections.abc import Callable
from typing import NamedTuple

from PySide6.QtCore import QObject
from shiboken6 import isValid

from engine.basics.terms import SIGN, account_name
from engine.messages.commands import JnetCross, NewOrder
from engine.views.desk import exposure
from engine.views.flattening import Flattening, flattening
from terminal.client.seat import Seat
from terminal.ladder.own_orders import account_of, is_in
from terminal.look.citations import with_rule
from terminal.look.words import tr


class FlattenPlan(NamedTuple):
    whole: NewOrder  # for all of the position, with what the orders in flight may make of it
    order: NewOrder  # less the exits that cannot be cancelled
    notes: list[str]


def plan_flatten(seat: Seat, symbol: str, then: Callable[[FlattenPlan], object]) -> None:
    """For the ticket's account. If there is nothing to send, the status line says why."""

    def answered(found: Flattening | None) -> None:
        assert whole
        if found and _may_go(seat, whole, found):
            order = whole._replace(qty=whole.qty - found.stuck)
            then(FlattenPlan(whole, order, _notes(seat, whole, found)))

    if whole := _closing_order(seat, symbol):
        seat.ask(flattening, whole).then(answered)


def flatten(seat: Seat, plan: FlattenPlan) -> None:
    if _closing_order(seat, plan.whole.symbol) == plan.whole:
        _Run(seat, plan).start()
    else:
        seat.notify(tr("Not sent: the position has changed."), "warning")


def _closing_order(seat: Seat, symbol: str) -> NewOrder | None:
    account = account_name(*seat.account)
    if not (held := seat.look(exposure, account, symbol)):
        seat.notify(tr("Not sent: the position is not known yet."), "warning")
        return None
    net = held.net
    for row in seat.in_flight.orders():
        if isinstance(order := row.order, NewOrder) and is_in(order, symbol, account):
            is_exit, rests = SIGN[order.side] * held.net < 0, order.condition not in ("FAK", "FOK")
            net += 0 if is_exit and rests else SIGN[order.side] * row.remaining  # or is cancelled
    if net and net * held.net >= 0:
        # No give-up: the closing trade must stay where the position is.
        return NewOrder(
            seat.desk, "", symbol, "sell" if net > 0 else "buy", abs(net), None, "FAK", None,
            *seat.account,
        )  # fmt: skip
    if held.net:
        seat.notify(tr("Not sent: an order that closes this position is on its way."), "warning")
    else:
        seat.notify(tr("This account has no position in this contract."), "warning")
    return None


def _may_go(seat: Seat, whole: NewOrder, found: Flattening) -> bool:
    if found.stuck >= whole.qty:
        text = tr(
            "Not sent: orders for {lots:,} lots already close this position, and cannot be "
            "cancelled before the auction.",
            lots=found.stuck,
        )
        seat.notify(text, "warning")
        return False
    if found.refusal:
        text = tr("Nothing was sent or cancelled. {reason}", reason=with_rule(found.refusal))
        seat.notify(text, "bad")
    return not found.refusal


def _working(seat: Seat, like: NewOrder) -> list[str]:
    return [
        order.id
        for order in seat.working_orders()
        if not isinstance(order, JnetCross) and is_in(order, like.symbol, account_of(like))
    ]


def _in_flight(seat: Seat, like: NewOrder) -> set[str]:
    """The ids of the orders in its contract and account about which something is unanswered."""
    rows = seat.blotter.rows
    changed = (rows[id] for id in seat.in_flight.changes() if id in rows)
    orders = (row.order for row in (*changed, *seat.in_flight.orders()))
    return {order.id for order in orders if is_in(order, like.symbol, account_of(like))}


def _notes(seat: Seat, whole: NewOrder, found: Flattening) -> list[str]:
    notes = []
    if found.may_cancel and (ids := _working(seat, whole)):
        notes.append(tr("Flatten first cancels {count:,} orders.", count=len(ids)))
    if found.stuck:
        notes.append(tr("Open orders close the other {lots:,} lots.", lots=found.stuck))
    if _in_flight(seat, whole):
        notes.append(tr("It waits for the exchange's answers, and closes only what is then held."))
    return notes


class _Run(QObject):
    """Its order is in flight from the start, so Cancel all and the kill switch end it."""

    def __init__(self, seat: Seat, plan: FlattenPlan) -> None:
        super().__init__(seat)
        self._seat, self._whole = seat, plan.whole
        self._order = plan.order._replace(id=seat.new_id())
        self._kept = seat.in_flight.keep(self._order)
        self._is_waiting = False
        seat.bridge.frame.connect(self._go_on)

    def start(self) -> None:
        self._seat.ask(flattening, self._whole).then(self._clear_the_way)
        self._seat.in_flight.show()

    def _clear_the_way(self, found: Flattening | None) -> None:
        seat = self._seat
        if not (self._is_on() and found and _may_go(seat, self._whole, found)):
            self._end()
            return
        ids = [id for id in _working(seat, self._order) if id != self._order.id]
        if not found.may_cancel:  # The period binds only the book: not J-NET, nor a held order.
            rows = (*seat.blotter.jnet, *(r for r in seat.blotter.orders if r.status == "held"))
            ids = [row.order.id for row in rows if row.order.id in ids]
        if ids:
            seat.cancel(ids)
            self._is_waiting = True
            self._go_on()
        else:
            self._close(found)

    def _go_on(self) -> None:
        if not self._is_on():
            self._end()
        elif self._is_waiting and self._is_quiet():
            self._is_waiting = False
            self._seat.ask(flattening, self._whole).then(self._close)

    def _close(self, found: Flattening | None) -> None:
        if not self._is_on():
            return
        if found and not self._is_quiet():
            self._is_waiting = True
            return
        self._end()
        if not found:
            self._seat.notify(tr("Not sent: the position is not known yet."), "warning")
        elif (lots := min(self._order.qty, found.held - found.exits)) > 0:
            self._seat.send(self._order._replace(qty=lots))
        else:
            self._seat.notify(tr("Flatten found nothing left to close."), "warning")

    def _is_on(self) -> bool:
        return isValid(self) and self._seat.in_flight.is_kept(self._kept)

    def _is_quiet(self) -> bool:
        return _in_flight(self._seat, self._order) <= {self._order.id}

    def _end(self) -> None:
        if isValid(self):
            self._seat.in_flight.release(self._kept)
            self.deleteLater()
