"""An order that the ticket is amending."""

from dataclasses import dataclass, field
from decimal import Decimal

from engine.messages.commands import Amend, Hold, Lots, NewOrder
from terminal.client.seat import Seat
from terminal.common.columns import lots_after
from terminal.common.entry_fields import Draft, Unfinished, Unreadable
from terminal.common.sending import order_text
from terminal.look.words import tr


@dataclass
class Amending:
    order: NewOrder | Hold  # as it now stands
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
        amendment = Amend(
            seat.desk,
            order.id,
            None if price == order.price else price,
            qty,
            None if total == filled + order.qty else total,
            None if trigger == self.trigger else trigger,
        )
        if amendment == Amend(seat.desk, order.id):
            raise Unfinished(tr("Amending {id}: change the price or the quantity.", id=order.id))
        return amendment

    def caption(self, seat: Seat, command: Amend) -> str:
        amended = self.order._replace(
            qty=lots_after(command, self.order.qty, self.filled(seat)),
            price=self.order.price if command.price is None else command.price,
        )
        if isinstance(amended, Hold) and command.trigger is not None:
            amended = amended._replace(trigger=command.trigger, trail=None)
        return tr("Amend {id}: {order}", id=command.id, order=order_text(seat, amended))
