"""The rows that a ticket gains for a customer who has an account."""

from decimal import Decimal
from typing import cast

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFormLayout, QLabel, QWidget

from engine.basics.prices import grouped
from engine.basics.terms import Effect
from engine.messages.commands import Command, Hold, JnetOrder, NewOrder
from engine.views.accounts import account_of, order_margin
from terminal.client.seat import Seat
from terminal.common.account_field import AccountField
from terminal.look.words import effect_text, tr
from terminal.widgets.basics import column, label, one_line, row, set_text
from terminal.widgets.inputs import Toggle


class AccountFigures(QWidget):
    """Open or close, the buying power, and what the order would use of it."""

    def __init__(self, seat: Seat, account: AccountField) -> None:
        super().__init__()
        self._seat, self._account = seat, account
        self.effect = Toggle(
            {"": tr("Auto"), "open": effect_text("open"), "close": effect_text("close")}
        )
        self.effect.buttons[""].setToolTip(tr("Close what can be closed, and open the rest"))
        self.name, self.split = one_line(tone="dim"), one_line(tone="dim")
        self.power, self.uses = _figure(), _figure()
        self.doubt = label(tone="warning", wrap=True)
        self._figures = QWidget()
        power, uses = row(label(tr("Buying power"), "dim"), self.power), row(self.split, self.uses)
        uses.setStretch(0, 1)
        self._figures.setLayout(column(self.name, self.effect, power, uses, spacing=1))
        self.setLayout(column(self._figures, self.doubt, spacing=0))

    def value(self) -> Effect | None:
        chosen = self._account.reference.customer and self.effect.value()
        return cast(Effect, chosen) if chosen else None

    def show_in(self, form: QFormLayout, command: Command | None) -> None:
        """Its rows come and go with the reference alone, so that no late answer moves them."""
        known, doubt = self._account.reference.customer, self._account.doubt
        form.setRowVisible(self, bool(known or doubt))
        self._figures.setVisible(bool(known))
        self.doubt.setText(doubt)
        self.doubt.setVisible(bool(doubt))
        if not known:
            return
        order = command if isinstance(command, NewOrder | JnetOrder | Hold) else None
        ahead = self._seat.look(order_margin, order) if order else None
        money = ahead or self._seat.look(account_of, known.customer)
        if money and money.call:
            set_text(self.name, tr("Margin call: {yen} is due", yen=_yen(money.call)), "bad")
        else:
            set_text(self.name, known.name, "dim")
        power = money.buying_power if money else None
        set_text(self.power, _yen(power), "bad" if power and power < 0 else "")
        if not (order and ahead):
            self.split.clear()
            self.uses.clear()
            return
        set_text(self.uses, _yen(ahead.uses), "bad" if ahead.uses > max(0, power or 0) else "")
        if order.effect == "close":
            text = tr("Can close {lots}; uses", lots=grouped(ahead.closable))
        elif not ahead.closes:
            text = tr("Opens {lots}; uses", lots=grouped(order.qty))
        elif ahead.closes == order.qty:
            text = tr("Closes {lots}; uses", lots=grouped(order.qty))
        else:
            closes, opens = grouped(ahead.closes), grouped(order.qty - ahead.closes)
            text = tr("Closes {closes}, opens {opens}", closes=closes, opens=opens)
        self.split.setText(text)


def _figure() -> QLabel:
    made = label()
    made.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
    return made


def _yen(amount: Decimal | None) -> str:
    return "…" if amount is None else f"{'-' * (amount < 0)}¥{abs(round(amount)):,}"
