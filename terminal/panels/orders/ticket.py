"""The order ticket, which also amends."""

from decimal import Decimal
from typing import Self, cast, get_args

from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QLineEdit

from engine.basics.terms import Side, TimeInForce
from engine.basics.text import parse_date
from engine.messages.commands import Amend, NewOrder
from engine.messages.events import Rejected
from engine.views.quotes import Quote, quote
from terminal.client.seat import Seat
from terminal.common.entry import Draft, EntryPanel, Unchanged, Unreadable
from terminal.common.forms import form_layout
from terminal.common.sending import order_text
from terminal.look.words import title, tr
from terminal.widgets.basics import button
from terminal.widgets.inputs import Toggle
from terminal.widgets.intent import ENTER


class Ticket(EntryPanel[NewOrder | Amend]):
    def __init__(self, seat: Seat) -> None:
        self._amending: NewOrder | None = None  # the order as it now stands
        self.type = Toggle({"limit": tr("Limit"), "market": title("market")})
        super().__init__(seat)
        self._before: Draft | None = None  # the ticket, before it began to amend
        self._edited: set[str] = set()  # of qty and price, while amending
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
        self.type.changed.connect(self._type_changed)
        self.condition.changed.connect(self._adapt)
        self.account.changed.connect(self._share_account)
        self.give_up_to.currentIndexChanged.connect(self._share_account)
        self.qty.textChanged.connect(lambda: self._edited.add("qty"))
        self.price.textChanged.connect(lambda: self._edited.add("price"))
        self.lay_out(
            self.symbol, self.sides, self.type, self.fields, self.low_latency, self.back,
            tabs=(
                self.symbol, self.sides, self.type, self.qty, self.price, self.condition,
                self.until, self.account, self.give_up_to, self.low_latency, self.back,
            ),
        )  # fmt: skip
        seat.amend_asked.connect(self.amend)
        for signal in (seat.symbol_changed, seat.bridge.loaded):
            signal.connect(self._stop_amending)
        self._adapt()

    def begin(self, side: Side) -> None:
        self._stop_amending()
        self.sides.set_value(side)
        self.seat.panel_asked.emit("ticket")
        self.take_keys()

    def choose(self, toggle: Toggle, value: str) -> None:
        """The type or the condition, by its key. Typing goes on where it was."""
        self.seat.panel_asked.emit("ticket")
        if not self._amending:
            is_typing = self.qty.hasFocus() or self.price.hasFocus()
            toggle.set_value(value)
            if not is_typing:
                self.take_keys()

    def amend(self, id: str) -> None:
        if not (order := self.seat.blotter.open_order(id)):
            return
        self._stop_amending()
        self.seat.ask(quote, order.symbol).if_found(lambda found: self._amend(order, found))

    def _amend(self, order: NewOrder, contract: Quote) -> None:
        self.seat.show(contract)
        self._before, self._amending = self.draft(), order
        self.symbol.setText(order.symbol)
        self.sides.set_value(order.side)
        self.type.set_value("market" if order.price is None else "limit")
        self.condition.set_value(order.condition)
        self.account.set_value(order.account, order.customer)
        self.give_up_to.set_value(order.give_up_to or "")
        self._edited.clear()
        self._adapt()
        self.seat.panel_asked.emit("ticket")
        self.take_keys()

    def refresh(self) -> None:
        """While amending, a field that the user has left alone follows the order."""
        if self._amending:
            order = self._amending = (
                self.seat.blotter.open_order(self._amending.id) or self._amending
            )
            if "qty" not in self._edited:
                self.qty.follow(Decimal(order.qty))
            if "price" not in self._edited:
                self.price.follow(self.seat.priced(order.symbol, order.price))
        super().refresh()

    def _amendment(self, order: NewOrder) -> Amend:
        """Only what the user has changed, or a fill or a move meanwhile would be undone."""
        qty = self.lots() if "qty" in self._edited else None
        price = self.limit() if "price" in self._edited and self.price.text() else None
        if qty in (None, order.qty) and price in (None, order.price):
            raise Unchanged(tr("Amending {id}: change the price or the quantity.", id=order.id))
        return Amend(
            self.seat.desk,
            order.id,
            None if price == order.price else price,
            None if qty == order.qty else qty,
        )

    def command(self, id: str) -> NewOrder | Amend:
        if self._amending:
            return self._amendment(self._amending)
        price = None if self.type.value() == "market" else self.limit()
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
        if isinstance(command, NewOrder):
            return order_text(self.seat, command)
        assert self._amending
        amended = self._amending._replace(
            qty=self._amending.qty if command.qty is None else command.qty,
            price=self._amending.price if command.price is None else command.price,
        )
        return tr("Amend {id}: {order}", id=command.id, order=order_text(self.seat, amended))

    @property
    def names_price(self) -> bool:
        return self.type.value() == "limit"

    def name_price(self) -> None:
        if not self._amending:
            condition = self.condition.value()
            self.type.set_value("limit")
            self.condition.set_value("GFD" if condition == "FAK" else condition)

    def end_terms(self) -> None:
        self.type.set_value("limit")
        self.condition.set_value("GFD")
        self.until.clear()

    def sent(self, rejected: Rejected | None) -> None:
        if not rejected:
            self._stop_amending()

    def clear(self) -> None:
        self._stop_amending()
        super().clear()

    def take_over(self, old: Self) -> None:
        self.list_desks()
        self.account.set_value(*old.seat.account)
        self.give_up_to.set_value(old.seat.give_up_to or "")
        self._amending, self._before = old._amending, old._before
        super().take_over(old)
        self._edited = old._edited
        self._adapt()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in ENTER and self.back.hasFocus():
            self._stop_amending()
        else:
            super().keyPressEvent(event)

    def back_out(self) -> None:
        if self._asked or self._stray:
            super().back_out()
        else:
            self._stop_amending()

    def _change_desk(self) -> None:
        if self._amending and self._before:
            left, self._amending = self._before, None
            self._adapt()
        else:
            left = self.draft()
        self.swap_draft(left)
        self._share_account()

    def _stop_amending(self) -> None:
        """The ticket is again as it was before, not a new order with the amended one's terms."""
        if self._amending:
            self._amending = None
            if self.back.hasFocus():  # Qt would hand the focus on to the send button.
                self.qty.setFocus()
            self.put_back(self._before)
            self._adapt()

    def _share_account(self) -> None:
        if not self._amending:
            self.seat.account = self.account.value()
            self.seat.give_up_to = self.give_up_to.value() or None
            self.seat.account_changed.emit()

    def _type_changed(self) -> None:
        """The usual condition is offered; the user can still choose one that will be refused."""
        if self.names_price or self.condition.value() != "FOK":
            self.condition.set_value("GFD" if self.names_price else "FAK")
        self.show_kind_of_price(title("market"))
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
        self.fields.setRowVisible(self.until, is_dated and is_new)
        if is_dated and not self.until.text():
            self.until.setText(str(self.seat.contract.trading_day))
        self.back.setVisible(not is_new)
