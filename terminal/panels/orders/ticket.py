"""The order ticket, which also amends."""

from collections.abc import Callable
from copy import deepcopy
from decimal import Decimal
from functools import partial
from typing import Self, cast, get_args

from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QLabel, QLineEdit

from engine.basics.terms import Side, TimeInForce
from engine.basics.text import parse_date
from engine.messages.commands import Amend, Hold, NewOrder
from engine.messages.events import Rejected
from engine.views.quotes import Quote, quote
from terminal.client.seat import Seat
from terminal.common.choices import BOOK, Choices, TermValues, TicketTerm
from terminal.common.columns import as_it_will_stand
from terminal.common.entry import EntryPanel, order_in_hand, tickets_of
from terminal.common.entry_fields import Draft, Unreadable
from terminal.common.forms import form_layout
from terminal.common.sending import order_text
from terminal.look.words import title, tr
from terminal.panels.orders.amending import Amending
from terminal.panels.orders.hold_fields import HoldFields, kind_of
from terminal.widgets.basics import button, row
from terminal.widgets.fields import type_over
from terminal.widgets.inputs import Choice, NumberEdit, Toggle
from terminal.widgets.intent import ENTER, unless_moved_on


class Ticket(EntryPanel[NewOrder | Hold | Amend]):
    def __init__(self, seat: Seat) -> None:
        self._amending: Amending | None = None
        self.type = Toggle({"limit": tr("Limit"), "market": title("market")})
        super().__init__(seat)
        self._was_stop = False
        self.hold = hold = HoldFields(seat, self._step_price)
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
        self.fields.insertRow(4, self.figures)
        self.fields.insertRow(2, self.condition)
        hold.add_to(self.fields, stop_row=1, link_row=4)
        hold.kind.currentIndexChanged.connect(self._kind_changed)
        hold.trigger.textChanged.connect(lambda: self._edited("trigger"))
        self.figures.effect.changed.connect(self._share_account)
        seat.effect_used.connect(self._end_effect)
        seat.symbol_changed.connect(self._forget_figures)
        self.type.changed.connect(self._type_changed)
        self.condition.changed.connect(self._adapt)
        self.type.chosen.connect(partial(self.note, "price"))
        self.condition.chosen.connect(partial(self.note, "condition"))
        hold.kind.activated.connect(lambda: self.note("kind"))
        hold.trigger.textEdited.connect(lambda: self.note("trigger"))
        self.account.changed.connect(self._share_account)
        self.give_up_to.currentIndexChanged.connect(self._share_account)
        self.qty.textChanged.connect(lambda: self._edited("qty"))
        self.price.textChanged.connect(lambda: self._edited("price"))
        self.lay_out(
            self.symbol, self.sides, row(self.type, hold.kind, spacing=2), self.fields,
            self.low_latency, self.back,
            tabs=(
                self.symbol, self.sides, hold.kind, self.type, self.qty, hold.trigger, hold.trail,
                self.price, self.condition, self.until, hold.after, hold.other, self.account,
                self.figures.effect, self.give_up_to, self.low_latency, self.back,
            ),
        )  # fmt: skip
        seat.amend_asked.connect(self.amend)
        for signal in (seat.symbol_changed, seat.bridge.loaded):
            signal.connect(self._stop_amending)
        self._adapt()

    def terms(self) -> TermValues:
        terms: TermValues = {
            "route": self._amending.order.id if self._amending else BOOK,
            "kind": self.hold.kind.value(),
            **super().terms(),
            "condition": self.condition.value(),
        }
        if not self.names_price:
            terms["price"] = "market"
        if self.fields.isRowVisible(self.hold.trigger):
            terms["trigger"] = self.hold.trigger.number()
        return terms

    def begin(self, side: Side) -> None:
        left = order_in_hand(self.seat)
        if self._amending:
            left["route"] = self._amending.order.id
        self._stop_amending()
        self.seat.panel_asked.emit("ticket")
        self.start_order(left)
        self.sides.set_value(side)
        self.note("side")

    def choose(self, term: TicketTerm, toggle: Toggle | Choice, value: str) -> None:
        """By its key. Typing goes on where it was, or after the size with a stop's trigger."""
        left = order_in_hand(self.seat)
        self.choices.adopt(left)
        self.seat.panel_asked.emit("ticket")
        if not self._amending:
            is_typing = self.has_keys() and isinstance(self.focusWidget(), NumberEdit)
            has_size = self.price.hasFocus() or (is_typing and "qty" in self.choices.recent)
            toggle.set_value(value)
            if term == "kind" and has_size and self.hold.figure:
                type_over(self.hold.figure)
            elif not is_typing:
                self.take_keys()
            self.note(term)
        elif value != "limit":  # No amendment can change it, and Enter will say so.
            self.choices.note(term, value)
        self.touch()

    def choose_effect(self, effect: str) -> None:
        """On the J-NET ticket, if that is being typed into."""
        ticket = next((one for one in tickets_of(self.seat) if one.has_keys()), None)
        if not (ticket or self).account.reference.customer:
            self.seat.notify(tr("First choose a customer who has an account."), "warning")
            (ticket or self).choices.note("effect", effect)  # Enter will say that it is lacking.
        elif not ticket or isinstance(ticket, Ticket):
            self.choose("effect", self.figures.effect, effect)
        else:
            ticket.figures.effect.set_value(effect)
            ticket.note("effect")

    def amend(self, id: str) -> None:
        if not (order := as_it_will_stand(self.seat, id)):
            return
        self._stop_amending()
        self.seat.ask(quote, order.symbol).if_found(unless_moved_on(partial(self._amend, order)))

    def _amend(self, order: NewOrder | Hold, contract: Quote) -> None:
        self.seat.show(contract)
        self._amending = Amending(order, self.draft())
        self.symbol.setText(order.symbol)
        self.sides.set_value(order.side)
        self.hold.kind.set_value(kind_of(order if isinstance(order, Hold) else None))
        self.type.set_value("market" if order.price is None else "limit")
        self.condition.set_value(order.tif or "GFD")
        self.account.set_value(order.account, order.customer)
        self.figures.effect.set_value(order.effect or "")
        self.give_up_to.set_value(order.give_up_to or "")
        self._amending.edited.clear()
        self._adapt()
        self.choices = Choices()
        self.note("route")
        self.seat.panel_asked.emit("ticket")
        self.take_keys()

    def refresh(self) -> None:
        """While amending, a field that the user has left alone follows the order."""
        self.hold.list_orders()
        if amending := self._amending:
            order = amending.order = (
                as_it_will_stand(self.seat, amending.order.id) or amending.order
            )
            if "trigger" not in amending.edited:
                self.hold.trigger.follow(self.seat.priced(order.symbol, amending.trigger))
            if "qty" not in amending.edited:
                self.qty.follow(Decimal(order.qty))
            if "price" not in amending.edited:
                self.price.follow(self.seat.priced(order.symbol, order.price))
        super().refresh()

    def _edited(self, figure: str) -> None:
        if amending := self._amending:
            amending.edited.add(figure)
            if figure == "qty":
                amending.filled_when_typed = amending.filled(self.seat)

    def command(self, id: str) -> NewOrder | Hold | Amend:
        if amending := self._amending:
            return amending.command(
                self.seat,
                self.lots() if "qty" in amending.edited else None,
                self.limit() if "price" in amending.edited and self.price.text() else None,
                self.hold.read_trigger() if "trigger" in amending.edited else None,
            )
        price = None if self.type.value() == "market" else self.limit()
        tif = cast(TimeInForce, self.condition.value())
        try:
            until = parse_date(self.until.text()) if tif == "GTD" and self.until.text() else None
        except ValueError:
            raise Unreadable(
                tr("Write the last day with the year first, as in 2026-12-21.")
            ) from None
        order = NewOrder(
            self.seat.desk, id, self.symbol.symbol(), self.side, self.lots(), price, tif, until,
            *self.account.value(), self.low_latency.isChecked(), self.give_up_to.value() or None,
            self.figures.value(),
        )  # fmt: skip
        return self.hold.held(order)

    def _doubt(self) -> str:
        own = self._amending.doubts(self.seat, self.qty.lots()) if self._amending else ()
        return "\n".join(filter(None, (super()._doubt(), *own)))

    def sequel(self) -> Callable[[str], object] | None:
        other = "" if self._amending else self.hold.other.value()
        return partial(self.seat.ties.tie, other=other) if other else None

    @property
    def keeps_refused_terms(self) -> bool:
        return not self._amending and (super().keeps_refused_terms or bool(self.hold.kind.value()))

    def caption(self, command: NewOrder | Hold | Amend) -> str:
        if not isinstance(command, Amend):
            return order_text(self.seat, command, self.hold.other.value())
        assert self._amending
        return self._amending.caption(self.seat, command)

    @property
    def names_price(self) -> bool:
        return self.type.value() == "limit"

    def name_price(self) -> None:
        if not self._amending:
            condition = self.condition.value()
            self.type.set_value("limit")
            self.condition.set_value("GFD" if condition == "FAK" else condition)

    def end_terms(self) -> None:
        super().end_terms()
        self.hold.clear()
        self.type.set_value("limit")
        self.condition.set_value("GFD")
        self.until.clear()
        self.price.setModified(False)

    def pick_price(self, price: Decimal) -> None:
        """For a stop it is the trigger, unless that is given and a limit is wanted."""
        trigger = self.hold.trigger
        if self.fields.isRowVisible(trigger) and not (trigger.text() and self.names_price):
            self._pick("trigger", trigger, price)
        else:
            super().pick_price(price)

    def _end_effect(self) -> None:
        if not self._amending:
            with self.filling():
                self.figures.effect.set_value("")
            self.choices.mark_seen({"effect": ""})
        else:
            self._amending.before = self._amending.before._replace(effect="")
            self.seat.effect = None
            self.seat.account_changed.emit()

    def _forget_figures(self) -> None:
        """A trigger belongs to its contract, unless it was typed while the contract was coming."""
        for figure in (self.hold.trigger, self.hold.trail):
            if not figure.hasFocus():
                figure.clear()

    def draft(self) -> Draft:
        return super().draft()._replace(links=(self.hold.after.value(), self.hold.other.value()))

    def fill_from(self, draft: Draft | None) -> None:
        super().fill_from(draft)
        if draft and any(draft.links):  # Those orders may have left the lists.
            self.hold.link(*draft.links)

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
        self._amending = deepcopy(
            old._amending
        )  # Filling the fields in would count as editing them.
        super().take_over(old)
        self._amending = old._amending
        self._adapt()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in ENTER and self.back.hasFocus():
            self._stop_amending()
        elif event.text().isdigit() and self.hold.kind.hasFocus() and self.hold.figure:
            type_over(self.hold.figure)
            self.hold.figure.insert(event.text())
        else:
            super().keyPressEvent(event)

    def back_out(self) -> None:
        if self._asked or self._stray or not self._amending:
            super().back_out()
        else:
            self._stop_amending()

    def _change_desk(self) -> None:
        super()._change_desk()
        self._share_account()

    def _leave_desk(self) -> tuple[Draft, Choices] | None:
        if not (amending := self._amending):
            return super()._leave_desk()
        self._amending = None
        self._adapt()
        return amending.before, Choices(earlier={"route": amending.order.id})

    def _stop_amending(self) -> None:
        """The ticket is again as it was before, not a new order with the amended one's terms."""
        if amending := self._amending:
            self._amending = None
            if self.back.hasFocus():  # Qt would hand the focus on to the send button.
                self.qty.setFocus()
            self.put_back(amending.before)
            self.choices = Choices(earlier={"route": amending.order.id})
            self._adapt()

    def _share_account(self) -> None:
        if not self._amending:
            self.seat.account = self.account.value()
            self.seat.give_up_to = self.give_up_to.value() or None
            self.seat.effect = self.figures.value()
            self.seat.account_changed.emit()

    def _kind_changed(self) -> None:
        """A stop goes at the market, unless a price has been typed for this order."""
        if not self.is_filling:
            if self.hold.figure and not (self.price.isModified() and self.price.text()):
                self.type.set_value("market")
            elif self._was_stop or not self.hold.kind.value():  # Nobody chose Market for that.
                self.type.set_value("limit")
            if self.hold.is_held and self.condition.value() == "FAK":
                self.condition.set_value("GFD")
        self._was_stop = bool(self.hold.figure)
        self._adapt()

    def _type_changed(self) -> None:
        """The usual condition is offered; the user can still choose one that will be refused."""
        is_held = self.hold.is_held  # Its condition then says how long it is held.
        if not is_held and (self.names_price or self.condition.value() != "FOK"):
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
            self.figures.effect,
            self.give_up_to,
            self.low_latency,
        ):
            widget.setEnabled(is_new)
        self.hold.adapt(is_new)
        self.fields.setRowVisible(self.until, is_dated and is_new)
        if is_dated and not self.until.text():
            self.until.setText(str(self.seat.contract.trading_day))
        self.back.setVisible(not is_new)
        name = cast(QLabel, self.fields.labelForField(self.qty))
        name.setText(tr("Quantity") if is_new else tr("Open lots"))
