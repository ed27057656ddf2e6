"""A ladder with its heading, its controls, and the line that confirms a click."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QFrame, QSizePolicy, QStackedWidget

from engine.commands import Amend, Cancel, NewOrder, RequestQuotes
from engine.market.auctions import indicative
from engine.outlook import legs_in_words, next_change
from engine.prices import Price, decimal, optional_decimal
from engine.terms import Side, TimeInForce, account_name
from terminal.ladder.layout import DEPTH_LANES, OWN_LANES, Spot
from terminal.ladder.view import LadderView
from terminal.seat import Seat
from terminal.widgets.basics import (
    STRETCH,
    Panel,
    button,
    check_box,
    column,
    label,
    one_line,
    restyle,
    row,
    set_text,
)
from terminal.widgets.inputs import Choice, NumberEdit
from terminal.words import account_text, countdown, name_of, say, title, tr

_CONDITIONS: dict[str, TimeInForce] = {"GFD": "GFD", "GTC": "GTC", "FAK": "FAK", "FOK": "FOK"}


class Ladder(Panel):
    refresh_seconds = 0
    close_asked = Signal()

    def __init__(self, seat: Seat, symbol: str, closable: bool) -> None:
        super().__init__(seat)
        self._pending: NewOrder | Amend | None = None
        self._second = -1
        self.view = LadderView(seat, symbol)
        self.view.place_asked.connect(self._place)
        self.view.amend_asked.connect(self._amend)
        self.view.cancel_asked.connect(self._cancel)
        self.heading, self.name, self.state = (
            label(role="heading"),
            one_line(tone="dim"),
            one_line(),
        )
        self.qty, self.condition = NumberEdit("1"), Choice(_CONDITIONS, str)
        self.qty.setFixedWidth(4 * self.font().pixelSize())
        self.lock = check_box(tr("Lock"), tip=tr("Ignore clicks and keys that would send an order"))
        self.follow = check_box(
            tr("Follow"), tip=tr("Keep the market in sight while the pointer is elsewhere")
        )
        rfq = button("RFQ", self._request_quotes, tip=tr("Ask the market for quotes"))
        controls = QFrame()
        controls.setLayout(
            row(
                label(tr("Lots"), "dim"),
                self.qty,
                self.condition,
                STRETCH,
                self.lock,
                self.follow,
                rfq,
                spacing=4,
            )
        )

        self.confirm = button("", self._send_pending, "buy")
        self.confirm.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.never = check_box(tr("Never ask"))
        question = QFrame()
        answers = row(self.confirm, button(tr("No"), self._dismiss), self.never, spacing=4)
        answers.setStretch(0, 1)
        question.setLayout(answers)
        self.foot = QStackedWidget()
        self.foot.addWidget(controls)
        self.foot.addWidget(question)

        top = row(self.heading, self.name)
        top.setStretch(1, 1)
        if closable:
            close = button("×", self.close_asked.emit, tip=tr("Close this ladder"))
            close.setSizePolicy(QSizePolicy.Policy.Fixed, QSizePolicy.Policy.Ignored)
            top.addWidget(close)
        layout = column(top, self.state, self.view, self.foot, margin=4, spacing=2)
        layout.setStretch(2, 1)
        self.setLayout(layout)
        self.setFocusProxy(self.view)
        seat.desk_changed.connect(self._dismiss)
        seat.account_changed.connect(self._show_account)
        seat.recentre_asked.connect(self.view.follow)
        seat.bridge.loaded.connect(self._reload)
        self.show_symbol(symbol)

    def show_symbol(self, symbol: str) -> None:
        self.view.symbol = symbol
        contract = self.view.contract
        self.heading.setText(contract.symbol)
        self._show_account()
        self.seat.bridge.watch(self, [contract.symbol])
        self._dismiss()
        self._show_state()
        self.view.recentre()

    def _show_account(self) -> None:
        """A click trades for the ticket's account, which may be out of sight."""
        account = account_name(*self.seat.account)
        if account == "own":
            set_text(self.name, name_of(self.view.contract.product), "dim")
        else:
            set_text(self.name, account_text(account), "warning")

    def _reload(self) -> None:
        self._dismiss()
        if self.view.market_price() not in range(
            self.view.places.prices()[-1], self.view.places.prices()[0]
        ):
            self.view.recentre()

    def refresh(self) -> None:
        view, second = self.view, self.seat.market.now.second
        if view.contract.symbol != view.symbol:  # It has expired.
            self.show_symbol(view.contract.symbol)
        if self.seat.bridge.has_changed(view.symbol):
            if self.follow.isChecked():
                view.follow()
            view.update()
        elif second == self._second:
            return
        self._second = second
        self._show_state()

    def _show_state(self) -> None:
        contract, market = self.view.contract, self.seat.market
        auction, parts = indicative(contract), []
        halt = contract.halt if contract.phase == "halted" else None
        if halt and halt.until:
            left = countdown(market.now, next_change(market, contract))
            parts.append(
                tr("HALTED by the {cause}, {left} to go", cause=title(halt.cause), left=left)
            )
        elif halt:
            parts.append(tr("SUSPENDED until further notice"))
        elif contract.legs:
            parts.append(say(legs_in_words(contract)))
        if auction:
            parts.append(
                tr(
                    "Indicative {price} × {qty}",
                    price=contract.show(auction.price),
                    qty=f"{auction.qty:,}",
                )
            )
        elif not parts and contract.phase != "regular":
            parts.append(title(contract.phase))
        elif not parts and contract.last is not None:
            change = decimal(contract.last - contract.reference)
            parts.append(
                tr(
                    "Last {price}  {change}   Volume {volume}",
                    price=contract.show(contract.last),
                    change=f"{change:+,}" if change else "±0",
                    volume=f"{contract.volume:,}",
                )
            )
        set_text(
            self.state,
            "   ".join(parts) or tr("No trade yet"),
            "" if halt else "accent" if auction else "dim",
        )
        restyle(self.state, "role", "banner" if halt else "state")

    def _lots(self) -> int | None:
        lots = self.qty.lots()
        if not isinstance(lots, int):
            self.seat.notify(tr("The ladder's lots must be a whole number."), "bad")
            return None
        return lots

    def _locked(self) -> bool:
        if self.lock.isChecked():
            self.seat.notify(tr("This ladder is locked."), "warning")
        return self.lock.isChecked()

    def _place(self, side: Side, price: Price | None) -> None:
        if self._locked() or (lots := self._lots()) is None:
            return
        seat, tif = self.seat, _CONDITIONS[self.condition.value()]
        if price is None and tif != "FOK":
            tif = "FAK"
        order = NewOrder(seat.desk, "", self.view.symbol, side, lots, optional_decimal(price), tif)
        shown = title("market") if price is None else self.view.contract.show(price)
        text = tr(
            "{side} {qty} at {price} {tif}", side=title(side), qty=f"{lots:,}", price=shown, tif=tif
        )
        self._propose(order, Spot(DEPTH_LANES[side], price), text)

    def _amend(self, id: str, price: Price) -> None:
        order = self.seat.market.orders.get(id)
        if not self._locked():
            text = tr("To {price}, losing priority", price=self.view.contract.show(price))
            spot = Spot(OWN_LANES[order.side if order else "buy"], price)
            self._propose(Amend(self.seat.desk, id, decimal(price)), spot, text)

    def _cancel(self, id: str) -> None:
        if not self._locked():
            self.seat.send(Cancel(self.seat.desk, id), first=self.view.repaint)

    def _request_quotes(self) -> None:
        if (lots := self._lots()) is not None:
            self.seat.send(RequestQuotes(self.seat.desk, self.view.symbol, lots))

    def _propose(self, command: NewOrder | Amend, spot: Spot, text: str) -> None:
        self._pending = command
        if not self.seat.settings.confirm:
            self._send_pending()
            return
        self.view.proposed = spot
        self.confirm.setText(f"{text}  ↵")
        restyle(self.confirm, "tone", spot.side or "accent")
        self.never.setChecked(False)
        self.foot.setCurrentIndex(1)
        self.view.update()

    def _send_pending(self) -> None:
        command = self._pending
        if self.foot.currentIndex() and self.never.isChecked():
            self.seat.settings.confirm = False
        self._dismiss()
        if isinstance(command, NewOrder):
            kind, customer = self.seat.account
            command = command._replace(id=self.seat.new_id(), account=kind, customer=customer)
        if command:
            self.seat.send(command, first=self.view.repaint)

    def _dismiss(self) -> None:
        self._pending = self.view.proposed = None
        if self.foot.currentIndex():
            self.view.setFocus()
            self.foot.setCurrentIndex(0)
        self.view.update()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self._send_pending()
        elif event.key() == Qt.Key.Key_Escape:
            self._dismiss()
        else:
            super().keyPressEvent(event)
