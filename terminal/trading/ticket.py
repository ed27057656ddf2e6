"""The order ticket, which also amends."""

from typing import Self, cast, get_args

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QLineEdit

from engine.commands import Amend, NewOrder
from engine.events import Rejected
from engine.outlook import priority_warning
from engine.prices import grouped, optional_decimal
from engine.terms import AccountKind, Side, TimeInForce
from engine.text import parse_date
from engine.why import Why
from terminal.seat import Seat
from terminal.widgets.basics import button
from terminal.widgets.entry import EntryPanel, Unreadable
from terminal.widgets.forms import form_layout
from terminal.widgets.inputs import Toggle
from terminal.words import priced, title, tr


class Ticket(EntryPanel[NewOrder | Amend]):
    def __init__(self, seat: Seat) -> None:
        super().__init__(seat)
        self._amending: str | None = None
        self._opening_qty = ""
        self.type = Toggle({"limit": tr("Limit"), "market": title("market")})
        self.condition = Toggle({tif: tif for tif in get_args(TimeInForce)})
        self.until = QLineEdit()
        self.back = button(tr("Stop amending"), self._stop_amending)
        self.fields = form_layout(
            (tr("Quantity"), self.qty),
            (tr("Price"), self.price),
            (tr("Last day"), self.until),
            (tr("Account"), self.account),
            (tr("Give up to"), self.give_up_to),
            (tr("Value"), self.value),
        )
        self.fields.insertRow(2, self.condition)
        self.lay_out(self.symbol, self.sides, self.type, self.fields, self.low_latency, self.back)
        self.type.changed.connect(self._type_changed)
        self.condition.changed.connect(self._adapt)
        self.account.changed.connect(self._share_account)
        seat.amend_asked.connect(self.amend)
        for signal in (seat.desk_changed, seat.symbol_changed, seat.bridge.loaded):
            signal.connect(self._stop_amending)
        self._adapt()

    def begin(self, side: Side) -> None:
        self._stop_amending()
        self.sides.set_value(side)
        self._focus()

    def amend(self, id: str) -> None:
        if order := self.seat.market.orders.get(id):
            self.seat.choose(order.symbol)
            self._amending, self._opening_qty = id, str(order.remaining)
            self.symbol.setText(order.symbol)
            self.sides.set_value(order.side)
            self.type.set_value("market" if order.price is None else "limit")
            self.condition.set_value(order.tif)
            kind, _, customer = order.account.partition(":")
            self.account.set_value(cast(AccountKind, kind), customer)
            self.qty.setText(self._opening_qty)
            self.price.set_number(priced(self.contract, optional_decimal(order.price)))
            self._adapt()
            self._focus()

    def command(self, id: str) -> NewOrder | Amend:
        price = None if self.type.value() == "market" else self.limit()
        if self._amending:
            # An untouched quantity is left out, or a fill meanwhile would be ordered again.
            qty = None if self.qty.text() == self._opening_qty else self.lots()
            return Amend(self.seat.desk, self._amending, price, qty)
        tif = cast(TimeInForce, self.condition.value())
        try:
            until = parse_date(self.until.text()) if tif == "GTD" and self.until.text() else None
        except ValueError:
            raise Unreadable(
                tr("Write the last day with the year first, as in 2026-12-21.")
            ) from None
        return NewOrder(
            self.seat.desk, id, self.symbol.symbol(), self.side, self.lots(), price, tif, until,
            *self.account.value(), self.low_latency.isChecked(), self.give_up_to.value() or None,
        )  # fmt: skip

    def caption(self, command: NewOrder | Amend) -> str:
        if isinstance(command, Amend):
            return tr("Amend {id}", id=command.id)
        price = title("market") if command.price is None else self.price.text()
        return tr(
            "{side} {qty} at {price} {tif}",
            side=title(command.side),
            qty=grouped(command.qty),
            price=price,
            tif=command.tif,
        )

    def caution(self, command: NewOrder | Amend) -> Why | None:
        return priority_warning(self.seat.market, command) if isinstance(command, Amend) else None

    def sent(self, rejected: Rejected | None) -> None:
        if not rejected:
            self._stop_amending()

    def clear(self) -> None:
        self._stop_amending()
        self.type.set_value("limit")
        self.condition.set_value("GFD")
        self.until.clear()
        super().clear()

    def take_over(self, old: Self) -> None:
        self.account.set_value(*old.seat.account)
        self._amending, self._opening_qty = old._amending, old._opening_qty
        self._adapt()
        super().take_over(old)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self._stop_amending()
        super().keyPressEvent(event)

    def _focus(self) -> None:
        self.seat.panel_asked.emit("ticket")
        self.qty.setFocus()
        self.qty.selectAll()

    def _stop_amending(self) -> None:
        if self._amending:
            self.account.set_value(*self.seat.account)
        self._amending = None
        self._adapt()

    def _share_account(self) -> None:
        if not self._amending:
            self.seat.account = self.account.value()
            self.seat.account_changed.emit()

    def _type_changed(self) -> None:
        """The usual condition is offered; the user can still choose one that will be refused."""
        self.condition.set_value("FAK" if self.type.value() == "market" else "GFD")
        self._adapt()

    def _adapt(self) -> None:
        is_new, is_dated = not self._amending, self.condition.value() == "GTD"
        for widget in (
            self.symbol,
            self.sides,
            self.type,
            self.condition,
            self.account,
            self.give_up_to,
            self.low_latency,
        ):
            widget.setEnabled(is_new)
        self.price.setEnabled(self.type.value() == "limit")
        self.fields.setRowVisible(self.until, is_dated and is_new)
        if is_dated and not self.until.text():
            self.until.setText(str(self.seat.contract.board.trading_day))
        self.back.setVisible(not is_new)
