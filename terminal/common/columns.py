"""Columns that several tables share."""

from collections.abc import Callable, Hashable, Sequence
from decimal import Decimal

from engine.basics.prices import decimal, grouped
from engine.blotter.orders import OrderState
from engine.messages.commands import Amend, Hold, JnetCross, JnetOrder, Lots, NewOrder
from engine.views.desk import PositionRow
from engine.views.held import held_orders
from terminal.client.seat import Seat
from terminal.look.theme import tone_of
from terminal.look.words import account_text, effect_text, later, priced, title, tr
from terminal.widgets.table_model import Column, signed_text


def order_columns(seat: Seat) -> list[Column[OrderState]]:
    """Those that auction and J-NET orders share."""

    def price(row: OrderState) -> Decimal | str | None:
        return (
            title("market" if isinstance(row.order, NewOrder) else "settlement")
            if row.price is None
            else seat.priced(row.order.symbol, row.price)
        )

    def side(row: OrderState) -> str:
        return "cross" if isinstance(row.order, JnetCross) else row.order.side

    def whose_side(row: OrderState) -> str:
        """A received J-NET order has the sender's side, and must not read as the desk's own."""
        if not isinstance(order := row.order, JnetOrder) or order.by == seat.desk:
            effect = effect_text(getattr(order, "effect", None)).lower()
            return f"{title(side(row))} {effect}".strip()
        return tr("They buy") if order.side == "buy" else tr("They sell")

    return [
        Column("Time", lambda r: r.time, 14),
        Column("Id", lambda r: r.order.id, 4),
        Column("Contract", lambda r: r.order.symbol, 15),
        Column("Side", whose_side, 5, tone=lambda r: side(r).replace("cross", "")),
        Column("Price", price, 7, number=True),
    ]


def order_key(row: OrderState) -> Hashable:
    """The same from the click on. A rejected order's id may be another order's too."""
    return row if row.status == "rejected" else (row.order.by, row.order.id)


def explain_order(seat: Seat, row: OrderState) -> None:
    """In Why, once the exchange has said something about it."""
    if row.history:
        seat.selected.emit(row.latest)


def with_sent(seat: Seat, rows: list[OrderState], on_jnet: bool) -> Sequence[OrderState]:
    """The blotter's rows, and after them the orders that are in flight."""
    sent = [r for r in seat.in_flight.orders() if isinstance(r.order, NewOrder) != on_jnet]
    return [*rows, *sent] if sent else rows


def lots_after(amendment: Amend, remaining: Lots, filled: int) -> Lots:
    """What an amendment would leave open."""
    if amendment.total is not None:
        return max(0, int(amendment.total) - filled)
    return remaining if amendment.qty is None else amendment.qty


def held_as_it_stands(seat: Seat, row: OrderState) -> Hold | None:
    """As if it were entered now, with a trailing stop's trigger. None once it is released."""
    if not row.hold or row.status != "held":
        return None
    hold = row.hold._replace(qty=row.remaining, price=row.price, trigger=row.trigger)
    live = next((r for r in seat.look(held_orders, hold.symbol) if r.id == hold.id), None)
    if not live:  # A seat in a class has yet to hear.
        return hold
    after = live.after if live.waits_for == "parent" else None
    return hold._replace(trigger=live.trigger, trail=live.trail, after=after)


def amended(order: NewOrder | Hold, amendment: Amend, filled: int) -> NewOrder | Hold:
    qty = lots_after(amendment, order.qty, filled)
    price = order.price if amendment.price is None else amendment.price
    if isinstance(order, Hold) and amendment.trigger is not None:
        return order._replace(qty=qty, price=price, trigger=amendment.trigger, trail=None)
    return order._replace(qty=qty, price=price)


def as_it_will_stand(seat: Seat, id: str) -> NewOrder | Hold | None:
    """An open or held order, once the amendments that are on their way have been made."""
    if not (row := seat.blotter.rows.get(id)):
        return None
    order = held_as_it_stands(seat, row) or seat.blotter.open_order(id)
    change = seat.in_flight.changes().get(id)
    return amended(order, change, row.filled) if order and isinstance(change, Amend) else order


def in_flight_status(seat: Seat, row: OrderState) -> str:
    """Empty unless something about the order is unanswered."""
    change = seat.in_flight.changes().get(row.order.id) if row.remaining else None
    if isinstance(change, Amend):
        qty = grouped(lots_after(change, row.remaining, row.filled))
        price = row.price if change.price is None else change.price
        at = title("market") if price is None else grouped(price)
        if change.trigger is not None:
            return tr("Amendment sent: trigger {trigger}", trigger=grouped(change.trigger))
        return tr("Amendment sent: {qty} at {price}", qty=qty, price=at)
    if change:
        return tr("Cancellation sent")
    if row.status != "sent":
        return ""
    # One that has been withdrawn keeps its row for as long as the pointer rests on the table.
    return tr("Just sent") if row.order.id in seat.in_flight.ids else tr("Not placed")


def yen(money: int) -> int:
    return round(decimal(money))


def position_columns() -> list[Column[PositionRow]]:
    def average(holding: PositionRow) -> Decimal | None:
        return (
            None
            if holding.average is None
            else round(decimal(holding.average), holding.product.decimals + 2)
        )

    def profit(heading: str, money: Callable[[PositionRow], int]) -> Column[PositionRow]:
        return Column(
            heading, lambda h: yen(money(h)), 11, True, lambda h: tone_of(money(h)), signed_text
        )

    return [
        Column("Contract", lambda h: h.symbol, 20),
        Column("Account", lambda h: account_text(h.account), 13),
        Column("Net", lambda h: h.net, 5, True, lambda h: tone_of(h.net), signed_text),
        Column("Average", average, 10, number=True),
        Column("Last", lambda h: priced(h.product, h.mark), 8, number=True),
        profit(later("Unrealised ¥"), lambda h: h.unrealised),
        profit(later("Realised ¥"), lambda h: h.realised),
        profit(later("Total ¥"), lambda h: h.realised + h.unrealised),
    ]
