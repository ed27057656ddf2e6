"""The desk's orders as a ladder shows them: in the book, held, or in flight."""

from typing import Literal, NamedTuple

from engine.basics.prices import Price, units
from engine.basics.symbols import spelled
from engine.basics.terms import Side, account_name
from engine.blotter.orders import AnyOrder
from engine.messages.commands import Amend, Hold, NewOrder
from engine.views.depth import Depth
from engine.views.held import HeldRow, held_orders
from terminal.client.seat import Seat
from terminal.common.columns import lots_after


class OrderTag(NamedTuple):
    """One order in an outer column. An amendment in flight leaves one price, and is sent to one."""

    id: str
    side: Side
    price: Price | None
    lots: int
    ahead: int
    state: Literal["open", "sent", "leaving", "foreign"]  # the last is another account's
    held: Literal["", "stop", "trail", "after", "close"] = ""  # A stop lies at its trigger.

    @property
    def is_clickable(self) -> bool:
        return self.state in ("open", "sent")


def account_of(order: AnyOrder) -> str:
    return account_name(order.account, order.customer)


def is_in(order: AnyOrder, symbol: str, account: str) -> bool:
    return account_of(order) == account and spelled(order.symbol) == symbol


def trades_in(order: AnyOrder, symbol: str, account: str) -> bool:
    """Itself, or as a leg of its spread."""
    product, _, months = spelled(order.symbol).partition("-")
    legs = (f"{product}-{month}" for month in months.split("/"))
    return account_of(order) == account and symbol in legs


def _held_tag(order: HeldRow | Hold, waits_for_close: bool) -> OrderTag:
    at = order.price if order.trigger is None else order.trigger
    tag = OrderTag(
        order.id, order.side, None if at is None else units(at), int(order.qty), 0, "open"
    )
    if order.trail is not None or order.trigger is not None:
        return tag._replace(held="stop" if order.trail is None else "trail")
    return tag._replace(held="close" if waits_for_close else "after")


def tags_on(seat: Seat, book: Depth) -> list[OrderTag]:
    """Each side's in its priority, with what is in flight behind."""
    account, changes = account_name(*seat.account), seat.in_flight.changes()
    resting, sent = [], []
    held = seat.look(held_orders, book.quote.symbol)
    in_book = (OrderTag(*own, "open") for own in book.own)
    for tag in (*in_book, *(_held_tag(one, one.waits_for == "close") for one in held)):
        row = seat.blotter.rows.get(tag.id)
        if not row or account_of(row.order) != account:
            tag = tag._replace(state="foreign")
        elif change := changes.get(tag.id):
            if isinstance(change, Amend):
                to = change.trigger if tag.held in ("stop", "trail") else change.price
                price = tag.price if to is None else units(to)
                lots = int(lots_after(change, tag.lots, row.filled))
                sent.append(tag._replace(price=price, lots=lots, ahead=0, state="sent"))
            tag = tag._replace(state="leaving")
        resting.append(tag)
    for row in seat.in_flight.orders():
        if isinstance(order := row.order, NewOrder) and spelled(order.symbol) == book.quote.symbol:
            price = None if order.price is None else units(order.price)
            tag = OrderTag(order.id, order.side, price, row.remaining, 0, "sent")
            if row.hold:
                tag = _held_tag(row.hold, bool(row.hold.at))._replace(state="sent")
            if account_of(order) != account:
                tag = tag._replace(state="foreign")
            elif order.id in changes:
                tag = tag._replace(state="leaving")
            sent.append(tag)
    return resting + sent
