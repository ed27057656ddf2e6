"""A ladder with its heading, kept up to date with its contract and the ticket's account."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QSizePolicy
from shiboken6 import isValid

from engine.views.depth import Depth, depth
from engine.views.held import HeldRow, held_orders
from engine.views.quotes import quote_or_main
from terminal.client.seat import Seat
from terminal.common.panel import Panel
from terminal.common.sending import booking_text
from terminal.ladder.foot import LadderFoot
from terminal.ladder.position import PositionLine
from terminal.ladder.state_line import show_state
from terminal.ladder.view import LadderView
from terminal.look.words import effect_text, name_of, title, tr
from terminal.widgets.basics import button, check_box, column, label, one_line, row, set_text
from terminal.widgets.intent import ENTER


class Ladder(Panel):
    refresh_seconds = 0
    close_asked = Signal()

    def __init__(self, seat: Seat, first: Depth, closable: bool) -> None:
        super().__init__(seat)
        self._stops: tuple[HeldRow, ...] = ()  # as last drawn
        self._second, self._market = -1, seat.bridge.status.market
        self.view = view = LadderView(seat, first)
        view.refolded.connect(self._show_folding)
        self.heading, self.name = label(role="heading"), one_line()
        self.state = one_line(has_parts=True)
        self.held = PositionLine(seat, lambda: view.book)
        self.fold = check_box(tr("Fold"), tip=tr("Draw each empty stretch of prices as one row"))
        self.fold.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.fold.clicked.connect(view.set_folding)
        self.foot = LadderFoot(seat, view, self.held)
        self.controls, question = self.foot.controls, self.foot.question
        self.qty, self.confirm, self.no = self.controls.qty, question.confirm, question.no
        self.never, self.caution = question.never, question.caution

        top = row(self.heading, self.name, self.fold)
        top.setStretch(1, 1)
        if closable:
            close = button("×", self.close_asked.emit, tip=tr("Close this ladder"))
            close.setSizePolicy(QSizePolicy.Policy.Fixed, QSizePolicy.Policy.Ignored)
            top.addWidget(close)
        layout = column(top, self.state, self.held, view, self.foot, margin=4, spacing=1)
        layout.setStretch(3, 1)
        self.setLayout(layout)
        self.setFocusProxy(view)
        question.lay_over(self.state)
        seat.desk_changed.connect(self._change_hands)
        seat.account_changed.connect(self._change_hands)
        seat.in_flight.changed.connect(view.redraw)
        seat.recentre_asked.connect(view.come_back)
        seat.bridge.loaded.connect(self._reload)
        self._show(first)

    def show_symbol(self, symbol: str) -> None:
        self.seat.ask(depth, symbol).then(self._show)

    def _show(self, first: Depth | None) -> None:
        if not first or not isValid(self):
            return
        self.view.show_depth(first)
        contract = self.view.contract
        self.heading.setText(contract.symbol)
        self.seat.bridge.watch(self, [contract.symbol])
        self._change_hands()
        show_state(self.state, self.seat.now, first)

    def _change_hands(self) -> None:
        """A click trades for the ticket's account, which may be out of sight."""
        product, seat = self.view.contract.product, self.seat
        booking = booking_text(*seat.account, None)
        if seat.effect or seat.give_up_to:  # The heading has no room for all the words.
            whose = f"{effect_text(seat.effect)} {seat.account[1] or title(seat.account[0])}"
            booking = " → ".join(filter(None, (whose.strip(), seat.give_up_to)))
        set_text(self.name, booking or name_of(product), "warning" if booking else "dim")
        self.controls.serve(self.seat.desk, product.code)
        self.view.let_go()
        self.view.redraw()
        self.foot.dismiss()

    def _show_folding(self) -> None:
        self.fold.setChecked(bool(self.view.folding or self.view.folds))

    def _follow_expiry(self) -> None:
        standing = self.seat.look(quote_or_main, self.view.symbol)
        if standing and standing.symbol != self.view.symbol:
            self.show_symbol(standing.symbol)

    def _reload(self) -> None:
        self._follow_expiry()
        self._change_hands()
        if self._market != self.seat.bridge.status.market:  # A rewind keeps the size and the place.
            self._market = self.seat.bridge.status.market
            self.controls.kept.forget()
            self.view.recentre()

    def refresh(self) -> None:
        view, bridge, second = self.view, self.seat.bridge, self.seat.now.second
        stops = self.seat.look(held_orders, view.symbol)  # They are no part of the book.
        self._follow_expiry()
        changed = bridge.has_changed(view.symbol) or stops != self._stops
        if changed or view.owed:
            view.follow()
        if changed or second != self._second:
            self._second, self._stops = second, stops
            view.redraw()
            show_state(self.state, self.seat.now, view.book)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in ENTER and not self.no.hasFocus():
            self.foot.say_yes()
        elif event.key() in (*ENTER, Qt.Key.Key_Escape):
            self.foot.end_question()
        else:
            super().keyPressEvent(event)
