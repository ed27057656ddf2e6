"""A ladder with its heading, its controls, and the question that confirms a click."""

from functools import partial
from typing import NamedTuple

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QFrame, QSizePolicy, QStackedWidget
from shiboken6 import isValid

from engine.basics.prices import Price, decimal, optional_decimal
from engine.basics.symbols import spelled
from engine.basics.terms import Side, TimeInForce, account_name
from engine.messages.commands import Amend, Cancel, NewOrder, RequestQuotes
from engine.messages.events import Event
from engine.views.depth import Depth, depth
from engine.views.quotes import quote_or_main
from terminal.client.seat import Seat
from terminal.common.panel import Panel
from terminal.common.sending import SendButton, ask_danger, order_text
from terminal.ladder.controls import Controls
from terminal.ladder.layout import DEPTH_LANES, OWN_LANES, Spot
from terminal.ladder.position import PositionLine
from terminal.ladder.state_line import show_state
from terminal.ladder.view import LadderView
from terminal.look.words import account_text, name_of, title, tr
from terminal.widgets.basics import button, check_box, column, label, one_line, row, set_text
from terminal.widgets.intent import ENTER


class Proposal(NamedTuple):
    command: NewOrder | Amend
    spot: Spot
    text: str
    danger: str = ""  # what the question says, if the order is large or sweeps
    flattens: int = 0  # the position that it would close


class Ladder(Panel):
    refresh_seconds = 0
    close_asked = Signal()

    def __init__(self, seat: Seat, first: Depth, closable: bool) -> None:
        super().__init__(seat)
        self._pending: Proposal | None = None
        self._painted: Depth | None = None  # ahead of its frame
        self._put_off = False  # the crowd's change, so that a click elsewhere need not wait
        self._second, self._market = -1, seat.bridge.status.market
        self.view = view = LadderView(seat, first)
        self._painting = QTimer(self, singleShot=True, timerType=Qt.TimerType.PreciseTimer)
        self._painting.timeout.connect(view.update)
        view.place_asked.connect(self._place)
        view.amend_asked.connect(self._amend)
        view.cancel_asked.connect(self._cancel)
        view.refolded.connect(self._show_folding)
        self.heading, self.name, self.state = label(role="heading"), one_line(), one_line()
        self.held = PositionLine(seat, lambda: view.book)
        self.fold = check_box(tr("Fold"), tip=tr("Draw each empty stretch of prices as one row"))
        self.fold.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.fold.clicked.connect(view.set_folding)
        self.controls = Controls()
        self.controls.cancel_asked.connect(self._cancel_side)
        self.controls.flatten_asked.connect(self._flatten)
        self.controls.quotes_asked.connect(self._request_quotes)
        self.qty = self.controls.qty

        self.confirm = SendButton(seat, self._send_pending)
        self.never = check_box(tr("Never ask"))
        self.never.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        # Over the prices, as a taller foot would move them.
        self.caution = label(role="banner", wrap=True)
        self.caution.setParent(view)
        self.caution.setAttribute(Qt.WidgetAttribute.WA_NoMousePropagation)
        question = QFrame()
        self.no = button(tr("No"), self._dismiss)
        answers = row(self.confirm, column(self.never, self.no, spacing=2))
        answers.setStretch(0, 1)
        question.setLayout(answers)
        self.foot = QStackedWidget()
        self.foot.addWidget(self.controls)
        self.foot.addWidget(question)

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
        seat.desk_changed.connect(self._change_hands)
        seat.account_changed.connect(self._change_hands)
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
        product, account = self.view.contract.product, account_name(*self.seat.account)
        if account == "own":
            set_text(self.name, name_of(product), "dim")
        else:
            set_text(self.name, account_text(account), "warning")
        self.controls.serve(self.seat.desk, product.code)
        self.view.let_go()
        self._dismiss()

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
            self.controls.forget()
            self.view.recentre()

    def refresh(self) -> None:
        view, bridge, second = self.view, self.seat.bridge, self.seat.now.second
        if bridge.orders_in and view.symbol not in bridge.orders_in:
            self._put_off |= bridge.has_changed(view.symbol) or self._painting.isActive()
            self._painting.stop()
            return
        self._follow_expiry()
        changed, self._put_off = self._put_off or bridge.has_changed(view.symbol), False
        if changed or view.owed:
            view.follow()
        if changed and view.book is not self._painted:
            if not (delay := bridge.next_delay()):
                view.update()
            elif not self._painting.isActive():
                self._painting.start(delay)
        self._painted = None
        if changed or second != self._second:
            self._second = second
            show_state(self.state, self.seat.now, view.book)

    def _lots(self) -> int | None:
        lots = self.qty.lots()
        if not isinstance(lots, int):
            self.seat.notify(tr("The ladder's lots must be a whole number."), "bad")
            return None
        return lots

    def _locked(self) -> bool:
        if locked := self.controls.lock.isChecked():
            self.seat.notify(tr("This ladder is locked."), "warning")
        return locked

    def _order(self, side: Side, lots: int, price: Price | None, tif: TimeInForce) -> Proposal:
        seat, limit = self.seat, optional_decimal(price)
        order = NewOrder(
            seat.desk, "", self.view.symbol, side, lots, limit, tif, None, *seat.account
        )
        return Proposal(order, Spot(DEPTH_LANES[side], price), order_text(seat, order))

    def _place(self, side: Side, price: Price | None) -> None:
        if not self._locked() and (lots := self._lots()) is not None:
            tif = self.controls.tif
            tif = "FAK" if price is None and tif != "FOK" else tif
            self._propose(self._order(side, lots, price, tif))

    def _amend(self, id: str, price: Price) -> None:
        order, contract = self.seat.blotter.open_order(id), self.view.contract
        if not order:
            self.seat.notify(tr("{id} is no longer open.", id=id), "warning")
        elif not self._locked():
            text = tr(
                "Move {side} {qty:,} to {price}\n{symbol}, losing priority",
                side=title(order.side),
                qty=order.qty,
                price=contract.show(price),
                symbol=contract.symbol,
            )
            amend = Amend(self.seat.desk, id, decimal(price))
            self._propose(Proposal(amend, Spot(OWN_LANES[order.side], price), text))

    def _cancel(self, id: str) -> None:
        if not self._locked():
            self._dismiss()
            self.seat.send(Cancel(self.seat.desk, id), self._paint_first)

    def _open_orders(self) -> list[NewOrder]:
        orders = (row.order for row in self.seat.blotter.orders if row.remaining)
        symbol = self.view.symbol
        return [o for o in orders if isinstance(o, NewOrder) and spelled(o.symbol) == symbol]

    def _in_the_account(self) -> list[str]:
        account, orders = account_name(*self.seat.account), self._open_orders()
        return [o.id for o in orders if account_name(o.account, o.customer) == account]

    def _cancel_side(self, side: Side | None) -> None:
        if not self._locked():
            self.seat.cancel([o.id for o in self._open_orders() if side in (o.side, None)])

    def _flatten(self) -> None:
        if self._locked():
            return
        if net := self.held.exposure().net:
            proposal = self._order("sell" if net > 0 else "buy", abs(net), None, "FAK")
            self._propose(proposal._replace(flattens=net))
        else:
            self.seat.notify(tr("This account has no position in this contract."), "warning")

    def _request_quotes(self) -> None:
        if (lots := self._lots()) is not None:
            self.seat.send(RequestQuotes(self.seat.desk, self.view.symbol, lots))

    def _propose(self, proposal: Proposal) -> None:
        ask_danger(
            self.seat, proposal.command, lambda why: self._offer(proposal._replace(danger=why))
        )

    def _offer(self, proposal: Proposal) -> None:
        must_ask = bool(proposal.danger or proposal.flattens)
        if not must_ask and not self.seat.settings.confirm:
            self._dismiss()
            self._send(proposal)
            return
        self._pending, self.view.proposed = proposal, proposal.spot
        self.confirm.say(proposal.text, proposal.spot.side or "accent")
        self.never.setChecked(False)
        self.never.setEnabled(not must_ask)
        self._show_caution(proposal)
        self.foot.setCurrentIndex(1)
        self.confirm.claim()
        self.view.setFocus()
        self.view.update()

    def _show_caution(self, proposal: Proposal) -> None:
        view, lines = self.view, [proposal.danger]
        if proposal.flattens and (ids := self._in_the_account()):
            lines.append(tr("Flatten first cancels {count:,} orders.", count=len(ids)))
        if (frozen := view.book.no_cancels) and frozen.begun:
            lines.append(tr("No order can be moved or cancelled before the auction."))
        self.caution.setText("\n".join(filter(None, lines)))
        height = self.caution.heightForWidth(view.width())
        top, places = view.height() - height, view.places
        if places.cell("price", places.row_of(proposal.spot.price)).bottom() >= top:
            top = 0
        self.caution.setGeometry(0, top, view.width(), height)
        self.caution.setVisible(any(lines))

    def _send_pending(self) -> None:
        if not (proposal := self._pending):
            return
        if self.never.isChecked():
            self.seat.settings.confirm = False
        self._dismiss()
        if proposal.flattens and proposal.flattens != self.held.exposure().net:
            self.seat.notify(tr("Not sent: the position has changed."), "warning")
        elif proposal.danger:
            self._send(proposal)
        else:  # The book may have moved.
            ask_danger(self.seat, proposal.command, partial(self._send_unless, proposal))

    def _send_unless(self, proposal: Proposal, danger: str) -> None:
        if danger:
            self._offer(proposal._replace(danger=danger))
        else:
            self._send(proposal)

    def _send(self, proposal: Proposal) -> None:
        if proposal.flattens and (ids := self._in_the_account()):
            self.seat.cancel(ids)
        self.seat.send(self.seat.named(proposal.command), self._paint_first)

    def _paint_first(self, _: list[Event]) -> None:
        if isValid(self):
            self.view.repaint()
            self._painted = self.view.book

    def _dismiss(self) -> None:
        self._pending = self.view.proposed = None
        self.caution.hide()
        if self.foot.currentIndex():
            if self.foot.isAncestorOf(self.focusWidget()):
                self.view.setFocus()
            self.foot.setCurrentIndex(0)
        self.view.update()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in ENTER and not self.no.hasFocus():
            self._send_pending()
        elif event.key() in (*ENTER, Qt.Key.Key_Escape):
            self._dismiss()
        else:
            super().keyPressEvent(event)
