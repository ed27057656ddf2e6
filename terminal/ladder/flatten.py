"""Flatten: closes one account's position in one contract, and never reverses it.

An exit can fill while its cancellation is on the way. So the market order waits at the seat until
everything has been answered, and then closes only what is still held. The desk cuts it down once
more on arrival, as another seat may have been closing the same position.
"""

from collections.abc import Callable
from typing import NamedTuple

from PySide6.QtCore import QObject
from shiboken6 import isValid

from engine.basics.terms import OPPOSITE, SIGN, account_name
from engine.messages.commands import ClosePosition, JnetCross, Lots, NewOrder
from engine.views.desk import exposure
from engine.views.flattening import Flattening, flattening
from engine.views.quotes import Quote
from terminal.client.seat import Seat
from terminal.ladder.own_orders import account_of, is_in, trades_in
from terminal.look.citations import with_rule
from terminal.look.words import tr


class FlattenPlan(NamedTuple):
    whole: NewOrder  # for all of the position, with what the orders in flight may make of it
    order: NewOrder  # less the exits that cannot be cancelled, and the lots being given up
    both_ways: int  # lots held on the other side too, which are closed first
    notes: list[str]


def plan_flatten(seat: Seat, contract: Quote, then: Callable[[FlattenPlan], object]) -> None:
    """For the ticket's account. If there is nothing to send, the status line says why."""

    def answered(found: Flattening | None) -> None:
        assert whole
        if found and _may_go(seat, whole, found):
            order = whole._replace(qty=whole.qty - found.stuck - found.leaving)
            then(FlattenPlan(whole, order, both_ways, _notes(seat, whole, found, both_ways)))

    held = seat.look(exposure, account_name(*seat.account), contract.symbol)
    # Before an auction, the first of two orders would wait, and the second could not follow it.
    both_ways = held.both_ways if held and contract.phase == "regular" else 0
    if whole := _closing_order(seat, contract.symbol, both_ways):
        seat.ask(flattening, whole).then(answered)


def flatten(seat: Seat, plan: FlattenPlan) -> None:
    if _closing_order(seat, plan.whole.symbol, plan.both_ways) == plan.whole:
        _Run(seat, plan).start()
    else:
        seat.notify(tr("Not sent: the position has changed."), "warning")


def _closing_order(seat: Seat, symbol: str, both_ways: int) -> NewOrder | None:
    account = account_name(*seat.account)
    if not (held := seat.look(exposure, account, symbol)):
        seat.notify(tr("Not sent: the position is not known yet."), "warning")
        return None
    net = held.net
    for row in seat.in_flight.orders():
        if isinstance(order := row.order, NewOrder) and is_in(order, symbol, account):
            is_exit, rests = SIGN[order.side] * held.net < 0, order.condition not in ("FAK", "FOK")
            is_cancelled = row.hold or (is_exit and rests)
            net += 0 if is_cancelled else SIGN[order.side] * row.remaining
    if (net or (both_ways and not held.net)) and net * held.net >= 0:
        # No give-up: the closing trade must stay where the position is.
        return NewOrder(
            seat.desk, "", symbol, "sell" if net >= 0 else "buy", abs(net) + both_ways, None, "FAK",
            None, *seat.account,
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
    if found.stuck + found.leaving >= whole.qty:
        text = tr(
            "Not sent: {lots:,} lots are being given up or transferred. Withdraw that first, or "
            "wait for its answer.",
            lots=found.leaving,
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
        if not isinstance(order, JnetCross) and trades_in(order, like.symbol, account_of(like))
    ]


def _in_flight(seat: Seat, like: NewOrder) -> set[str]:
    """The ids of the orders in its contract and account about which something is unanswered."""
    rows = seat.blotter.rows
    changed = (rows[id] for id in seat.in_flight.changes() if id in rows)
    orders = (row.order for row in (*changed, *seat.in_flight.orders()))
    return {order.id for order in orders if trades_in(order, like.symbol, account_of(like))}


def _notes(seat: Seat, whole: NewOrder, found: Flattening, both_ways: int) -> list[str]:
    notes = []
    if found.may_cancel and (ids := _working(seat, whole)):
        notes.append(tr("Flatten first cancels {count:,} orders.", count=len(ids)))
    if both_ways:
        text = tr("It closes the {lots:,} lots held the other way first.", lots=both_ways)
        notes.append(text)
    if found.leaving:
        notes.append(tr("It leaves {lots:,} lots that are being given up.", lots=found.leaving))
    if found.stuck:
        notes.append(tr("Open orders close the other {lots:,} lots.", lots=found.stuck))
    if _in_flight(seat, whole):
        notes.append(tr("It waits for the exchange's answers, and closes only what is then held."))
    return notes


class _Run(QObject):
    """Its order is in flight from the start, so Cancel all and the kill switch end it."""

    def __init__(self, seat: Seat, plan: FlattenPlan) -> None:
        super().__init__(seat)
        self._seat, self._whole, self._both_ways = seat, plan.whole, plan.both_ways
        self._order = plan.order._replace(id=seat.new_id())
        seat.blotter.note_id(self._order.id)  # It may never be sent, but is seen.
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
            held = (row for row in seat.blotter.orders if row.status == "held")
            rows = (*seat.blotter.jnet, *held, *(r for r in seat.in_flight.orders() if r.hold))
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
        if found and self._both_ways:
            other = self._order._replace(id=self._seat.new_id(), side=OPPOSITE[self._order.side])
            self._send(other, self._both_ways)
            self._both_ways, self._is_waiting = 0, True
            self._go_on()
            return
        self._end()
        if not found:
            self._seat.notify(tr("Not sent: the position is not known yet."), "warning")
        elif (lots := min(self._order.qty, found.held - found.exits - found.leaving)) > 0:
            self._send(self._order, lots)
        else:
            self._seat.notify(tr("Flatten found nothing left to close."), "warning")

    def _send(self, order: NewOrder, lots: Lots) -> None:
        terms = order.symbol, order.side, lots, order.account, order.customer
        self._seat.send(ClosePosition(order.by, order.id, *terms))

    def _is_on(self) -> bool:
        return isValid(self) and self._seat.in_flight.is_kept(self._kept)

    def _is_quiet(self) -> bool:
        return _in_flight(self._seat, self._order) <= {self._order.id}

    def _end(self) -> None:
        if isValid(self):
            self._seat.in_flight.release(self._kept)
            self.deleteLater()
