"""J-NET orders that this desk has sent, received or matched."""

from collections.abc import Callable

from engine.basics.symbols import spelled
from engine.blotter.orders import OrderState
from engine.messages.commands import Cancel, JnetOrder, Refuse
from engine.views.desk import jnet_mismatch
from terminal.client.seat import Seat
from terminal.common.columns import (
    explain_order,
    in_flight_status,
    order_columns,
    order_key,
    with_sent,
)
from terminal.common.panel import TablePanel
from terminal.look.words import title, tr, word
from terminal.widgets.basics import button
from terminal.widgets.table import Table
from terminal.widgets.table_model import Column


class JnetBlotter(TablePanel[OrderState]):
    def __init__(self, seat: Seat, mirror: Callable[[JnetOrder], None]) -> None:
        self._mirror = mirror
        columns: list[Column[OrderState]] = [
            *order_columns(seat),
            Column("Lots", lambda r: r.order.qty, 7, number=True),
            Column("From", lambda r: r.order.by, 9),
            Column("To", lambda r: getattr(r.order, "counterparty", None), 9),
            Column("Status", self._status, 40, tone=self._tone),
        ]
        empty = tr("J-NET orders that you send or receive will appear here. F6 opens the ticket.")
        table = Table(
            columns,
            lambda: with_sent(seat, seat.blotter.jnet, on_jnet=True),
            empty,
            order_key,
            log=True,
        )
        self.answer_button = button(
            tr("Fill in the mirror"),
            self._answer,
            tip=tr("Fill the ticket with the order that matches"),
        )
        self.end_button = button(tr("Cancel or decline"), self._end)
        super().__init__(seat, table, self.answer_button, self.end_button)
        table.picked.connect(lambda row: explain_order(seat, row))
        seat.in_flight.changed.connect(self.refresh_if_seen)
        table.opened.connect(self._answer)

    def _is_received(self, row: OrderState) -> bool:
        return isinstance(row.order, JnetOrder) and row.order.by != self.seat.desk

    def _status(self, row: OrderState) -> str:
        if sent := in_flight_status(self.seat, row):
            return sent
        if not row.remaining or not isinstance(row.order, JnetOrder):
            return title(row.status)
        if miss := self.seat.look(jnet_mismatch, row.order.id):
            figures = miss.why.figures
            return tr(
                "Differs from {other} in {field}: {ours} against {theirs}",
                other=miss.other,
                field=word(miss.field),
                ours=word(figures["ours"]),
                theirs=word(figures["theirs"]),
            )
        return (
            tr("Received: waiting for you")
            if self._is_received(row)
            else tr("Sent: waiting for {desk}", desk=row.order.counterparty)
        )

    def _tone(self, row: OrderState) -> str:
        return "warning" if row.remaining else "good" if row.filled else "dim"

    def _answer(self) -> None:
        """With nothing selected, the oldest order that waits for this desk."""
        rows = self.table.selection() or self.seat.blotter.jnet
        waiting = [row for row in rows if row.remaining and self._is_received(row)]
        if waiting and isinstance(order := waiting[0].order, JnetOrder):
            self._mirror(order._replace(symbol=spelled(order.symbol), price=waiting[0].price))
        else:
            self.seat.notify(tr("Select an order that you have received."), "warning")

    def _end(self) -> None:
        for row in self.chosen_in_sight():
            declines = self._is_received(row) and row.remaining
            self.seat.send((Refuse if declines else Cancel)(self.seat.desk, row.order.id))
