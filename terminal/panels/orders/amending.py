"""An order that the ticket is amending."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from decimal import Decimal

from engine.basics.prices import grouped
from engine.messages.commands import Amend, Hold, Lots, NewOrder
from terminal.client.seat import Seat
from terminal.common.columns import amended
from terminal.common.entry_fields import Draft, Unfinished, Unreadable
from terminal.common.sending import left_unamended, order_text
from terminal.look.words import tr


@dataclass
class Amending:
    order: NewOrder | Hold  # as it will stand, with what is in flight
    before: Draft  # the ticket, before it began to amend
    edited: set[str] = field(default_factory=set)  # of qty, price and trigger
    filled_when_typed: int = 0  # when the quantity was

    @property
    def trigger(self) -> Decimal | None:
        return self.order.trigger if isinstance(self.order, Hold) else None

    def filled(self, seat: Seat) -> int:
        row = seat.blotter.rows.get(self.order.id)
        return row.filled if row else 0

    def command(
        self, seat: Seat, qty: Lots | None, price: Decimal | None, trigger: Decimal | None
    ) -> Amend:
        """Only what the user has changed, or a fill or a move meanwhile would be undone."""
        order, filled, total = self.order, self.filled(seat), None
        if isinstance(qty, int) and qty > 0:  # As a total, which no fill on the way can raise.
            total, qty = self.filled_when_typed + qty, None
            if total <= filled:
                raise Unreadable(tr("{id} has filled that much meanwhile.", id=order.id))
        changes = Amend(
            seat.desk,
            order.id,
            None if price == order.price else price,
            qty,
            None if total == filled + order.qty else total,
            None if trigger == self.trigger else trigger,
        )
        if changes == Amend(seat.desk, order.id):
            raise Unfinished(tr("Amending {id}: change the price or the quantity.", id=order.id))
        if order.id in seat.in_flight.changes():  # That may be refused, so all that was typed goes.
            return Amend(seat.desk, order.id, price, qty, total, trigger)
        return changes

    def caption(self, seat: Seat, command: Amend) -> str:
        order = amended(self.order, command, self.filled(seat))
        text = tr("Amend {id}: {order}", id=command.id, order=order_text(seat, order))
        if filled := self.filled(seat):
            total = grouped(filled + order.qty)
            text += "\n" + tr("{filled:,} filled, so {total} in all", filled=filled, total=total)
        return text

    def doubts(self, seat: Seat, qty: Lots | None) -> Iterator[str]:
        """A figure that was meant as the whole order would add its filled lots once more."""
        yield left_unamended(seat, self.order.id)
        if "qty" in self.edited and qty and qty > self.order.qty and self.filled(seat):
            yield tr(
                "This raises the open lots from {before} to {after}, besides those filled.",
                before=grouped(self.order.qty),
                after=grouped(qty),
            )
