"""The small windows that open an account, move its cash and close one of its lots."""

from decimal import Decimal

from PySide6.QtWidgets import QWidget
from shiboken6 import isValid

from engine.basics.prices import grouped
from engine.basics.terms import OPPOSITE
from engine.messages.commands import Command, Deposit, NewOrder, OpenAccount
from engine.messages.events import Event, rejection_in
from engine.views.accounts import AccountRow, LotRow
from terminal.client.seat import Seat
from terminal.common.contract_inputs import tick_step
from terminal.common.forms import CommandForm, close_with_desk, form_layout
from terminal.common.sending import SendButton, order_text, send_unless_dangerous
from terminal.look.citations import with_rule
from terminal.look.words import title, tr
from terminal.widgets.basics import STRETCH, column, label, set_text
from terminal.widgets.dialogs import confirm, show_tool
from terminal.widgets.inputs import NumberEdit, Toggle


class _OneCommand(QWidget):
    """Closes its window once its command is taken, so that nothing is sent twice."""

    def __init__(self, seat: Seat) -> None:
        super().__init__()
        self.seat, self.problem, self.is_waiting = seat, label(wrap=True), False

    def answered(self, events: list[Event]) -> None:
        if not isValid(self):
            return
        self.is_waiting = False
        if rejected := rejection_in(events):
            set_text(self.problem, with_rule(rejected.why), "bad")
        elif self.seat.bridge.live:
            self.window().close()

    def send(self, command: Command) -> None:
        if not self.is_waiting:
            self.is_waiting = True
            self.seat.send(command, self.answered)


def _show(parent: QWidget, seat: Seat, heading: str, form: QWidget, first: QWidget) -> None:
    close_with_desk(show_tool(parent, heading, form), seat)
    first.setFocus()


def open_account(parent: QWidget, seat: Seat) -> None:
    note = tr(
        "Only the reference and the cash are needed. The multiplier is 1 unless you give one, and "
        "a commission is yen a lot in place of the broker's table."
    )
    form = CommandForm(seat, OpenAccount, "", tr("Open the account"), note)
    _show(parent, seat, tr("Open an account"), form, form.inputs["customer"])


class CashForm(_OneCommand):
    def __init__(self, seat: Seat, account: AccountRow, sign: int) -> None:
        super().__init__(seat)
        self.customer, self._sign = account.customer, sign
        self.amount = NumberEdit(grouped(account.call) if account.call and sign > 0 else "")
        self.button = SendButton(seat, self._send)
        if account.call and sign > 0:
            note = tr("Its call still needs ¥{yen}.", yen=grouped(account.call))
        else:
            note = tr("Its buying power is ¥{yen}.", yen=grouped(account.buying_power))
        self.setLayout(
            column(
                label(f"{account.customer}  {account.name}", role="heading", wrap=True),
                label(note, "dim"),
                form_layout((tr("Amount ¥"), self.amount)),
                self.button,
                self.problem,
                STRETCH,
                margin=8,
            )
        )
        self.amount.textChanged.connect(self._describe)
        self.amount.returnPressed.connect(self._send)
        self._describe()

    def _describe(self) -> None:
        figures = {"yen": grouped(self.amount.number() or 0), "customer": self.customer}
        if self._sign > 0:
            self.button.say(tr("Deposit ¥{yen} for {customer}", **figures), "accent")
        else:
            self.button.say(tr("Withdraw ¥{yen} for {customer}", **figures), "accent")

    def _send(self) -> None:
        """A minus sign would turn a withdrawal into a deposit."""
        if (amount := self.amount.number()) is None or amount <= 0:
            set_text(self.problem, tr("Give an amount above zero."), "bad")
        else:
            self.send(Deposit(self.seat.desk, self.customer, self._sign * amount))


def deposit(parent: QWidget, seat: Seat, account: AccountRow) -> None:
    form = CashForm(seat, account, 1)
    _show(parent, seat, title("deposit"), form, form.amount)


def withdraw(parent: QWidget, seat: Seat, account: AccountRow) -> None:
    form = CashForm(seat, account, -1)
    _show(parent, seat, title("withdrawal"), form, form.amount)


class CloseLotForm(_OneCommand):
    def __init__(self, seat: Seat, lot: LotRow) -> None:
        super().__init__(seat)
        self.lot = lot
        self.qty, self.price = NumberEdit(str(lot.closable)), NumberEdit(step=self._step)
        self.price.set_number(seat.priced(lot.symbol, lot.mark))
        self.type = Toggle({"limit": tr("Limit"), "market": title("market")})
        self.button = SendButton(seat, self._send)
        held = tr(
            "{held} {qty} at {price}, opened by {trade}",
            held=title(lot.held),
            qty=grouped(lot.qty),
            price=grouped(lot.price),
            trade=lot.trade,
        )
        fields = form_layout(
            (tr("Lots"), self.qty), (tr("Type"), self.type), (tr("Price"), self.price)
        )
        self.setLayout(
            column(label(held, "dim"), fields, self.button, self.problem, STRETCH, margin=8)
        )
        for edit in (self.qty, self.price):
            edit.textChanged.connect(self._describe)
            edit.returnPressed.connect(self._send)
        self.price.textChanged.connect(lambda: self.type.set_value("limit"))
        self.type.changed.connect(self._describe)
        self._describe()

    def _step(self, price: Decimal | None, ticks: int) -> Decimal:
        grid = self.seat.rules.products[self.lot.symbol.partition("-")[0]].grid
        return tick_step(grid, price or self.lot.mark, ticks)

    def order(self) -> NewOrder | None:
        lot, qty, is_market = self.lot, self.qty.lots(), self.type.value() == "market"
        price = None if is_market else self.price.number()
        if qty is None or (price is None and not is_market):
            return None
        return NewOrder(
            self.seat.desk, "", lot.symbol, OPPOSITE[lot.side], qty, price,
            "FAK" if is_market else "GFD", account="customer", customer=lot.customer,
            effect="close", closes=lot.trade,
        )  # fmt: skip

    def _describe(self) -> None:
        order = self.order()
        text = order_text(self.seat, order) if order else tr("Give the lots and the price.")
        self.button.say(text, OPPOSITE[self.lot.side])
        self.button.setEnabled(order is not None)

    def _send(self) -> None:
        if self.is_waiting or not (order := self.order()):
            return

        def ask(danger: str) -> None:
            if isValid(self):
                self.is_waiting = False
                text = f"{order_text(self.seat, order)}\n\n{danger}"
                confirm(self, tr("Send"), text, lambda: self.send(self.seat.named(order)))

        self.is_waiting = True
        send_unless_dangerous(self.seat, order, ask, self.answered)


def close_lot(parent: QWidget, seat: Seat, lot: LotRow) -> None:
    form = CloseLotForm(seat, lot)
    _show(parent, seat, tr("Close a lot of {customer}", customer=lot.customer), form, form.qty)
