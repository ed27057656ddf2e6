"""The foot of a ladder, through which everything that the ladder sends goes."""

from collections.abc import Callable
from functools import partial
from typing import cast

from PySide6.QtCore import QPoint
from PySide6.QtWidgets import QApplication, QStackedWidget
from shiboken6 import isValid

from engine.basics.prices import Price, optional_decimal
from engine.basics.terms import Side, account_name
from engine.messages.commands import Amend, Cancel, Command, NewOrder, RequestQuotes
from engine.messages.events import Event, rejection_in
from terminal.client.seat import Seat
from terminal.common.choices import Choices, doubt_between
from terminal.common.columns import as_it_will_stand
from terminal.common.entry import doubt_beside_tickets, leave_to_tickets
from terminal.common.sending import (
    ask_danger,
    left_unamended,
    order_text,
    send_unless_dangerous,
    tell_unconfirmed,
)
from terminal.ladder.controls import LadderControls
from terminal.ladder.flatten import FlattenPlan, flatten, plan_flatten
from terminal.ladder.layout import DEPTH_LANES, Spot
from terminal.ladder.own_orders import is_in
from terminal.ladder.position import PositionLine
from terminal.ladder.question import LadderQuestion, Proposal, propose_move
from terminal.ladder.stops import StopMenu, propose_stop, send_exits, stop_like
from terminal.ladder.view import LadderView
from terminal.look.words import tr
from terminal.widgets.fields import give_keys
from terminal.widgets.intent import clicks_once


class LadderFoot(QStackedWidget):
    """It shows the ladder's controls, or in their place the question that confirms a click."""

    def __init__(self, seat: Seat, view: LadderView, position: PositionLine) -> None:
        super().__init__()
        self.seat, self.view, self._position = seat, view, position
        self._pending: Proposal | None = None
        self._expects_question = False  # after a click that may have put none
        self._choices = Choices()
        self.controls = LadderControls()
        self.controls.size_chosen.connect(self._note_size)
        self.question = LadderQuestion(seat, view, self.say_yes, self.end_question)
        self.addWidget(self.controls)
        self.addWidget(self.question)
        clicks_once(self)
        view.place_asked.connect(self._place)
        view.stop_asked.connect(self._place_stop)
        view.menu_asked.connect(self._show_menu)
        view.amend_asked.connect(self._amend)
        view.cancel_asked.connect(self._cancel)
        view.turned_away.connect(self._drop_question)
        view.aimed.connect(self._expect_question)
        self.controls.cancel_asked.connect(self._cancel_side)
        self.controls.flatten_asked.connect(self._flatten)
        self.controls.quotes_asked.connect(self._request_quotes)
        cast(QApplication, QApplication.instance()).focusChanged.connect(self._focus_moved)

    def _note_size(self) -> None:
        self._choices.note("qty", self.controls.qty.number())

    def _lots(self) -> int | None:
        lots = self.controls.qty.lots()
        if not isinstance(lots, int):
            self.seat.notify(tr("The ladder's lots must be a whole number."), "bad")
            return None
        return lots

    def _locked(self) -> bool:
        if locked := self.controls.lock.isChecked():
            self.seat.notify(tr("This ladder is locked."), "warning")
        return locked

    def _order(self, side: Side, price: Price | None) -> NewOrder | None:
        if self._locked() or (lots := self._lots()) is None:
            return None
        seat, tif = self.seat, self.controls.tif
        return NewOrder(
            seat.desk, "", self.view.symbol, side, lots, optional_decimal(price),
            "FAK" if price is None and tif != "FOK" else tif, None, *seat.account,
            give_up_to=seat.give_up_to, effect=seat.effect,
        )  # fmt: skip

    def _place(self, side: Side, price: Price | None) -> None:
        if order := self._order(side, price):
            spot = Spot(DEPTH_LANES[side], price)
            self._propose_order(Proposal(order, spot, order_text(self.seat, order)))

    def _place_stop(self, side: Side, trigger: Price | None) -> None:
        if trigger is None:
            self.seat.notify(tr("Not sent: a stop needs a price for its trigger."), "warning")
        elif order := self._order(side, trigger):
            self._propose_order(propose_stop(self.seat, stop_like(order, trigger), trigger))

    def _show_menu(self, price: Price, where: QPoint) -> None:
        """What is picked from it is always asked about, as an item names only a part of it."""

        def ask(proposal: Proposal) -> None:
            if whose == self._context()[:-1]:
                self._propose(proposal, must_ask=True)

        self.dismiss()
        if order := self._order("buy", price):
            whose, net = self._context()[:-1], self._position.exposure().net
            StopMenu(self, self.seat, self.view.contract, order, price, net, ask).popup(where)

    def _amend(self, ids: list[str], price: Price) -> None:
        """Of several orders the newest moves, which has the least priority to lose."""
        *others, id = ids
        order = as_it_will_stand(self.seat, id)
        if not order and id in self.seat.in_flight.ids:
            self.seat.notify(tr("{id} can be moved once it has been answered.", id=id), "warning")
        elif not order:
            self.seat.notify(tr("{id} is no longer open.", id=id), "warning")
        elif not self._locked():
            move = propose_move(self.seat, self.view.contract, order, price)
            stay = tr("Only {id} moves. These stay: {ids}.", id=id, ids=", ".join(others))
            note = f"{stay if others else ''} {left_unamended(self.seat, id)}".strip()
            self._propose(move._replace(note=note), must_ask=bool(note))

    def _cancel(self, ids: list[str]) -> None:
        if self._locked():
            return
        self.end_question()
        if len(ids) > 1:
            self.seat.cancel(ids)
        else:
            self.seat.send(Cancel(self.seat.desk, ids[0]), self._paint_first)

    def _cancel_side(self, side: Side | None) -> None:
        if self._locked():
            return
        self.view.let_go()
        symbol, account = self.view.symbol, account_name(*self.seat.account)
        orders = (order for order in self.seat.working_orders() if isinstance(order, NewOrder))
        ids = [o.id for o in orders if is_in(o, symbol, account) and side in (o.side, None)]
        tags = self.view.tags()
        held = {tag.id for tag in tags if tag.held} if side else set()  # no bids, and no offers
        if ids and held.issuperset(ids):
            text = tr("Nothing was cancelled: those are held orders. Click one, or cancel All.")
            self.seat.notify(text, "warning")
            return
        self.seat.cancel([id for id in ids if id not in held])
        if not ids and any(tag.state == "foreign" for tag in tags):
            self.view.tell_foreign()

    def _flatten(self) -> None:
        def offer(plan: FlattenPlan) -> None:
            order = plan.order
            if isValid(self) and context == self._context():
                spot, text = Spot(DEPTH_LANES[order.side], None), order_text(self.seat, order)
                self._propose(Proposal(order, spot, text, flattens=plan))

        if not self._locked():
            self.view.let_go()
            self.view.setFocus()
            context, self._expects_question = self._context(), True
            plan_flatten(self.seat, self.view.contract, offer)

    def _request_quotes(self) -> None:
        if (lots := self._lots()) is not None:
            self.seat.send(RequestQuotes(self.seat.desk, self.view.symbol, lots))

    def _context(self) -> tuple[object, ...]:
        """A late answer puts a question only while this is as it was at the click."""
        seat = self.seat
        return seat.desk, seat.account, self.view.symbol, QApplication.focusWidget()

    def _propose_order(self, proposal: Proposal) -> None:
        terms = proposal.terms()
        del terms["price"]  # The click names that.
        doubt = doubt_beside_tickets(self.seat, terms)
        doubt = doubt_between(self._choices.take_recent(), terms) or doubt
        self._propose(proposal._replace(note=doubt), must_ask=bool(doubt))

    def _propose(self, proposal: Proposal, must_ask: bool = False) -> None:
        if self.seat.settings.confirm or proposal.flattens or must_ask:
            self._offer(proposal)
            ask_danger(self.seat, proposal.command, partial(self._add_danger, proposal))
        else:
            self.dismiss()
            self._send_checked(proposal)

    def _add_danger(self, proposal: Proposal, danger: str) -> None:
        if danger and isValid(self) and self._pending is proposal:
            self._pending = proposal._replace(danger=danger)
            self.question.put(self._pending)

    def _offer(self, proposal: Proposal) -> None:
        give_keys(self.view)  # first, as the focus would leave with the hidden controls
        self._pending, self.view.proposed = proposal, proposal.spot
        self.question.put(proposal)
        self.setCurrentIndex(1)
        self.question.confirm.claim()
        self.view.update()

    def say_yes(self) -> None:
        if not (proposal := self._pending):
            # Where a question was expected, the status line already says why none came.
            if self.view.hasFocus() and not self._expects_question:
                text = tr("Not sent: the ladder asks nothing. F2 or F3 goes to the ticket.")
                self.seat.notify(text, "warning")
            return
        if self.question.never.isChecked():
            self.seat.settings.confirm = False
        self.end_question()
        if proposal.flattens:
            flatten(self.seat, proposal.flattens)
        elif proposal.danger:
            self._end_condition(proposal)
            self.seat.send(*self._named(proposal))
        else:  # The book may have moved.
            self._send_checked(proposal)

    def _send_checked(self, proposal: Proposal) -> None:
        def ask(danger: str) -> None:
            if isValid(self) and not self._pending and context == self._context():
                self._offer(proposal._replace(danger=danger))
            else:
                tell_unconfirmed(seat, proposal.text, danger)

        seat, context = self.seat, self._context()
        command, answered = self._named(proposal)
        send_unless_dangerous(seat, command, ask, answered)
        if not self._pending:
            self._end_condition(proposal)

    def _named(self, proposal: Proposal) -> tuple[Command, Callable[[list[Event]], None]]:
        """Its command with an id, and what is to follow the answer."""

        def answered(events: list[Event]) -> None:
            if isValid(seat) and not rejection_in(events):
                send_exits(seat, proposal, id)
            self._paint_first(events)

        seat = self.seat
        id = proposal.command.id or seat.new_id()
        return proposal.command._replace(id=id), answered

    def _end_condition(self, proposal: Proposal) -> None:
        if not isinstance(proposal.command, Amend):
            self.controls.condition.set_value("GFD")
            if proposal.command.effect:
                self.seat.effect_used.emit()

    def _paint_first(self, _: list[Event]) -> None:
        if isValid(self):
            self.view.redraw(at_once=True)

    def _focus_moved(self) -> None:
        """A question that the user has turned away from is not left for a later Enter."""
        focus = QApplication.focusWidget()
        if focus and focus is not self.view and not self.isAncestorOf(focus):
            self._drop_question()

    def _drop_question(self) -> None:
        """The user has not said no, and may take the ticket to be holding that order now."""
        if self._pending:
            leave_to_tickets(self.seat, self._pending.terms())
            self.dismiss()

    def _expect_question(self) -> None:
        self._expects_question = self.seat.settings.confirm

    def end_question(self) -> None:
        self._expects_question = False
        self.dismiss()

    def dismiss(self) -> None:
        if self.view.proposed:
            self.view.update()
        self._pending = self.view.proposed = None
        self.question.take_away()
        if self.currentIndex():
            if self.isAncestorOf(self.window().focusWidget()):
                self.view.setFocus()
            self.setCurrentIndex(0)
