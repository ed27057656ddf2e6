"""Orders, fills and messages."""

from collections.abc import Sequence
from decimal import Decimal

from PySide6.QtGui import QKeyEvent

from engine.basics.prices import decimal, units
from engine.basics.terms import account_name
from engine.blotter.blotter import Fill
from engine.blotter.orders import OrderState
from engine.messages.commands import NewOrder, Oco
from engine.messages.events import Event, Halted, Rejected
from engine.views.desk import give_up_room, lots_ahead
from engine.views.explain import explain, headline
from terminal.client.seat import Seat
from terminal.common.columns import (
    explain_order,
    held_as_it_stands,
    in_flight_status,
    order_columns,
    order_key,
    with_sent,
)
from terminal.common.entry import leave_to_tickets, point_at_order
from terminal.common.panel import TablePanel
from terminal.common.sending import wait_text
from terminal.look.citations import cite
from terminal.look.keys import is_delete
from terminal.look.words import account_text, say, title, tr, word
from terminal.panels.give_up.form import ask_give_up
from terminal.widgets.basics import button, check_box
from terminal.widgets.table import Table
from terminal.widgets.table_model import Column


class Orders(TablePanel[OrderState]):
    def __init__(self, seat: Seat) -> None:
        self.open_only = check_box(tr("Open only"))
        columns: list[Column[OrderState]] = [
            *order_columns(seat),
            Column("Ordered", lambda r: r.ordered, 6, number=True),
            Column("Open", lambda r: r.remaining, 5, number=True),
            Column("Filled", lambda r: r.filled, 5, number=True),
            Column("Average", self._average, 7, number=True),
            Column("Cancelled", lambda r: r.cancelled or None, 6, number=True),
            Column("Ahead", self._ahead, 4, number=True),
            Column(
                "Account",
                lambda r: account_text(account_name(r.order.account, r.order.customer)),
                8,
            ),
            Column(
                "Status",
                lambda r: in_flight_status(seat, r) or self._held(r) or _status(r),
                10,
                tone=lambda r: "warning" if in_flight_status(seat, r) else _status_tone(r),
            ),
            Column("Condition", self._condition, 4),
            Column("Low latency", lambda r: r.order.low_latency, 3),
            Column("Give up to", lambda r: getattr(r.order, "give_up_to", None), 7),
        ]
        table = Table(
            columns,
            self._rows,
            tr("Your orders will appear here. Click the ladder, or use the ticket."),
            key=order_key,
            log=True,
        )
        amend, cancel = button(tr("Amend"), self._amend), button(tr("Cancel order"), self._cancel)
        super().__init__(seat, table, amend, cancel, self.open_only)
        table.menu_actions = [
            (tr("Amend"), self._amend),
            (tr("Cancel order"), self._cancel),
            (tr("Tie two orders (OCO)"), self.tie),
            (tr("Cancel all my orders"), self.cancel_all),
        ]
        table.picked.connect(lambda row: explain_order(seat, row))
        table.picked.connect(lambda row: point_at_order(seat, row.order.id))
        seat.in_flight.changed.connect(self.refresh_if_seen)
        table.opened.connect(self._amend)
        self._rare = range(len(columns) - 2, len(columns))

    def refresh(self) -> None:
        """The last columns are seldom used, and until then Status and Condition have their room."""
        super().refresh()
        for place in self._rare:
            self.table.setColumnHidden(place, not self.table.rows.longest[place])

    def _rows(self) -> Sequence[OrderState]:
        rows = with_sent(self.seat, self.seat.blotter.orders, on_jnet=False)
        return [row for row in rows if row.remaining] if self.open_only.isChecked() else rows

    def _average(self, row: OrderState) -> Decimal | None:
        product = self.seat.product_of(row.order.symbol)
        if row.average is None or not product:
            return None
        average = decimal(units(round(row.average, product.decimals + 2)))  # with no idle zeros
        return self.seat.priced(row.order.symbol, average)

    def _held(self, row: OrderState) -> str:
        hold = held_as_it_stands(self.seat, row)
        if not hold or isinstance(row.latest, Rejected):
            return ""
        return tr("Held: {wait}", wait=wait_text(self.seat, hold) or tr("until orders are taken"))

    def _condition(self, row: OrderState) -> str:
        """A held order's says how long it is held. Once it has gone, what it waited for is here."""
        order, hold = row.order, row.hold
        assert isinstance(order, NewOrder)
        is_held = hold and row.status in ("held", "sent")
        tif, until = (
            (hold.tif or "GFD", hold.until) if hold and is_held else (order.condition, order.until)
        )
        parts = [f"{tif} {until or ''}".strip()]
        if hold and row.status != "held":
            parts.append(
                wait_text(self.seat, hold._replace(trigger=None if hold.trail else row.trigger))
            )
        other = self.seat.blotter.rows.get(row.tied_to or "")
        if other and (other.remaining or not row.remaining):
            parts.append(tr("OCO with {id}", id=other.order.id))
        return ", ".join(parts)

    def tie(self) -> None:
        ids = [row.order.id for row in self.table.selection() if row.remaining]
        if len(ids) != 2:
            self.seat.notify(tr("Select two working orders first."), "warning")
        elif self.chosen_in_sight():
            self.seat.send(Oco(self.seat.desk, *ids))

    def _ahead(self, row: OrderState) -> int | None:
        return self.seat.look(lots_ahead, row.order.id) if row.remaining else None

    def _amend(self) -> None:
        chosen = self.chosen()
        rows = [row for row in chosen if row.remaining]
        if chosen:  # If it cannot begin, the ticket must not pass for its amendment.
            leave_to_tickets(self.seat, {"route": chosen[0].order.id})
        if len(rows) > 1:
            self.seat.notify(tr("Select one order to amend."), "warning")
        elif rows and rows[0].status == "sent":
            text = tr("{id} can be moved once it has been answered.", id=rows[0].order.id)
            self.seat.notify(text, "warning")
        elif rows:
            self.seat.amend_asked.emit(rows[0].order.id)
        elif chosen:
            self.seat.notify(tr("{id} is no longer open.", id=chosen[0].order.id), "warning")

    def _cancel(self) -> None:
        rows = self.chosen_in_sight()
        if ids := [row.order.id for row in rows if row.status != "rejected"]:
            self.seat.cancel(ids)
        elif rows:
            self.seat.notify(tr("A rejected order never reached the book."), "warning")

    def cancel_all(self) -> None:
        """In every contract, and on J-NET too."""
        self.seat.cancel([order.id for order in self.seat.working_orders()])

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if is_delete(event.key()):
            self._cancel()
        else:
            super().keyPressEvent(event)


def _status(row: OrderState) -> str:
    latest = row.latest
    if isinstance(latest, Rejected) and row.status == "rejected":
        return tr("Rejected: {reason}", reason=word(latest.reason))
    if isinstance(latest, Rejected) and row.remaining:
        cancels = latest.command == "cancel"
        return tr("Open: cancellation refused" if cancels else "Open: amendment refused")
    return title(row.status)


def _status_tone(row: OrderState) -> str | None:
    if row.status == "rejected":
        return "bad"
    if row.status == "held" and not isinstance(row.latest, Rejected):
        return "accent"
    return "dim" if not row.remaining else "warning" if isinstance(row.latest, Rejected) else None


class Fills(TablePanel[Fill]):
    def __init__(self, seat: Seat) -> None:
        columns: list[Column[Fill]] = [
            Column("Time", lambda f: f.trade.time, 14),
            Column("Trade", lambda f: f.trade.trade, 8),
            Column("Contract", lambda f: f.trade.symbol, 24),
            Column(
                "Side",
                lambda f: title(f.side),
                5,
                tone=lambda f: "dim" if self._is_busted(f) else f.side,
            ),
            Column("Price", lambda f: seat.priced(f.trade.symbol, f.trade.price), 11, number=True),
            Column("Lots", lambda f: f.trade.qty, 6, number=True),
            Column("Given up", self._given_up, 6, number=True),
            Column("Order", lambda f: f.trade.party(f.side)[2], 7),
            Column("Account", lambda f: account_text(f.trade.party(f.side)[1]), 14),
            Column("Trading day", lambda f: f.trade.trading_day, 11),
            Column(
                "Kind", self._kind, 12, tone=lambda f: "warning" if self._is_busted(f) else None
            ),
        ]
        table = Table(
            columns,
            lambda: seat.blotter.fills,
            tr("When an order trades, the fill will appear here."),
            log=True,
        )
        super().__init__(seat, table, button(tr("Give up…"), self.give_up))
        table.menu_actions = [(tr("Give up…"), self.give_up)]
        table.picked.connect(lambda fill: seat.selected.emit(fill.trade))
        table.opened.connect(self.give_up)

    def _given_up(self, fill: Fill) -> int | None:
        rooms = self.seat.look(give_up_room, ((fill.trade.trade, fill.side),))
        return sum(fill.trade.qty - room.left for room in rooms) or None

    def _kind(self, fill: Fill) -> str:
        return title("busted" if self._is_busted(fill) else fill.trade.kind)

    def _is_busted(self, fill: Fill) -> bool:
        return fill.trade.trade in self.seat.blotter.busted

    def give_up(self) -> None:
        if fills := self.chosen():
            ask_give_up(self, self.seat, fills)


class Messages(TablePanel[Event]):
    def __init__(self, seat: Seat) -> None:
        tones: dict[type, str] = {Rejected: "bad", Halted: "warning"}
        columns: list[Column[Event]] = [
            Column("Time", lambda event: event.time, 14),
            Column(
                "Message",
                lambda event: say(headline(event, seat.desk)),
                96,
                tone=lambda event: tones.get(type(event)),
            ),
            Column("Rule", lambda event: cite(explain(event).rule), 20, tone=lambda event: "dim"),
        ]
        table = Table(
            columns,
            lambda: seat.blotter.messages,
            tr("Everything that the exchange tells this desk will appear here."),
            log=True,
        )
        super().__init__(seat, table)
        table.picked.connect(seat.selected)
