"""The desk's orders as a ladder shows them: those in the book, and what is in flight."""

from typing import Literal, NamedTuple

from engine.basics.prices import Price, units
from engine.basics.symbols import spelled
from engine.basics.terms import Side, account_name
from engine.blotter.orders import AnyOrder
from engine.messages.commands import Amend, NewOrder
from engine.views.depth import Depth
from terminal.client.seat import Seat


class Tag(NamedTuple):
    """One order in an outer column. An amendment in flight leaves one price, and is sent to one."""

    id: str
    side: Side
    price: Price | None
    lots: int
    ahead: int
    state: Literal["open", "sent", "leaving", "foreign"]  # the last is another account's

    @property
    def is_clickable(self) -> bool:
        return self.state in ("open", "sent")


def account_of(order: AnyOrder) -> str:
    return account_name(order.account, order.customer)


def is_in(order: AnyOrder, symbol: str, account: str) -> bool:
    return account_of(order) == account and spelled(order.symbol) == symbol


def tags_on(seat: Seat, book: Depth) -> list[Tag]:
    """Each side's in its priority, with what is in flight behind."""
    account, changes = account_name(*seat.account), seat.in_flight.changes()
    resting, sent = [], []
    for own in book.own:
        tag, row = Tag(*own, "open"), seat.blotter.rows.get(own.id)
        if not row or account_of(row.order) != account:
            tag = tag._replace(state="foreign")
        elif change := changes.get(own.id):
            if isinstance(change, Amend):
                price = tag.price if change.price is None else units(change.price)
                sent.append(Tag(tag.id, tag.side, price, int(change.qty or tag.lots), 0, "sent"))
            tag = tag._replace(state="leaving")
        resting.append(tag)
    for row in seat.in_flight.orders():
        if isinstance(order := row.order, NewOrder) and spelled(order.symbol) == book.quote.symbol:
            price = None if order.price is None else units(order.price)
            tag = Tag(order.id, order.side, price, row.remaining, 0, "sent")
            if account_of(order) != account:
                tag = tag._replace(state="foreign")
            elif order.id in changes:
                tag = tag._replace(state="leaving")
            sent.append(tag)
    return resting + sent
