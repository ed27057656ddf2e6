"""What the order ticket and the J-NET ticket have in common."""

from decimal import Decimal
from typing import Generic, Self, TypeVar

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QLayout, QLineEdit, QWidget

from engine.commands import Command, Lots
from engine.events import Rejected
from engine.prices import decimal, grouped
from engine.state.contract import Contract
from engine.terms import AccountKind, Side
from engine.why import Why
from terminal.seat import Seat
from terminal.widgets.basics import (
    STRETCH,
    Panel,
    button,
    check_box,
    column,
    label,
    restyle,
    row,
    scrolling,
    set_text,
)
from terminal.widgets.inputs import Choice, NumberEdit, SymbolEdit, Toggle, copy_fields, tick_step
from terminal.words import priced, say, tr

C = TypeVar("C", bound=Command)


class Unreadable(Exception):
    """A field holds something that cannot even be sent."""


class AccountField(QWidget):
    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.kind = Choice(("own", "customer"))
        self.reference = QLineEdit(placeholderText=tr("Reference"), maxLength=40)
        self.reference.setEnabled(False)
        self.reference.setMinimumWidth(1)
        self.kind.currentIndexChanged.connect(lambda place: self.reference.setEnabled(place == 1))
        self.kind.currentIndexChanged.connect(self.changed)
        self.reference.textChanged.connect(self.changed)
        self.setLayout(row(self.kind, self.reference, spacing=2))

    def set_value(self, kind: AccountKind, customer: str | None) -> None:
        self.kind.set_value(kind)
        self.reference.setText(customer or "")

    def value(self) -> tuple[AccountKind, str | None]:
        if self.kind.value() == "own":
            return "own", None
        return "customer", self.reference.text().strip() or None


class EntryPanel(Panel, Generic[C]):
    """Warns of what the exchange would refuse, and lets the user send it all the same."""

    refresh_seconds = 0.15

    def __init__(self, seat: Seat) -> None:
        super().__init__(seat)
        self.symbol = SymbolEdit(seat)
        self.symbol.textChanged.connect(self._symbol_typed)
        self.sides = Toggle({"buy": tr("BUY"), "sell": tr("SELL")}, toned=True)
        self.qty, self.price = NumberEdit("1"), NumberEdit(step=self._step_price)
        self.account = AccountField()
        self.give_up_to = Choice(text=lambda desk: desk or tr("Nobody"))
        self.low_latency = check_box(tr("Low-latency trading"))
        self.value, self.warning = label(), label(tone="warning", wrap=True)
        self.value.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        self.send_button = button("", self.send, "buy")
        self.send_button.setMinimumSize(1, round(self.font().pixelSize() * 2.3))
        self._show_symbol()
        seat.symbol_changed.connect(self._show_symbol)
        self._setup = seat.bridge.setup
        seat.bridge.loaded.connect(self._follow_market)
        seat.price_picked.connect(self._show_price)

    def lay_out(self, *items: QWidget | QLayout) -> None:
        """The warning and the send button stay in sight however little room there is."""
        fields = scrolling(column(*items, STRETCH, margin=4, spacing=4))
        fields.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setLayout(column(fields, column(self.warning, self.send_button, margin=4), spacing=0))

    def minimumSizeHint(self) -> QSize:
        return QSize(19, 10) * self.font().pixelSize()

    def command(self, id: str) -> C:
        """Raises Unreadable."""
        raise NotImplementedError

    def caption(self, command: C) -> str:
        raise NotImplementedError

    def caution(self, command: C) -> Why | None:
        """Of a command that the exchange would take."""
        return None

    @property
    def contract(self) -> Contract | None:
        return self.seat.market.find(self.symbol.symbol())

    @property
    def side(self) -> Side:
        return "buy" if self.sides.value() == "buy" else "sell"

    @property
    def tone(self) -> str:
        return self.side

    def lots(self) -> Lots:
        if (lots := self.qty.lots()) is None:
            raise Unreadable(tr("The quantity is not a number."))
        return lots

    def limit(self) -> Decimal:
        if (price := self.price.number()) is None:
            raise Unreadable(tr("The price is not a number."))
        return price

    def refresh(self) -> None:
        self.give_up_to.set_values(["", *self.seat.other_desks])
        restyle(self.send_button, "tone", self.tone)
        try:
            command = self.command("")
        except Unreadable as fault:
            self.send_button.setEnabled(False)
            self.value.clear()
            set_text(self.warning, str(fault), "bad")
            return
        rejected = self.seat.bridge.simulation.exchange.preview(command)
        why = rejected.why if rejected else self.caution(command)
        self.warning.setText(f"{say(why)} [{why.rule}]" if why else "")
        restyle(self.warning, "tone", "warning")
        self.send_button.setEnabled(True)
        self.send_button.setText(self.caption(command))
        contract, price = self.contract, self.price.number() if self.price.isEnabled() else None
        if contract and not contract.legs:
            worth = (price or decimal(contract.mark)) * self.lots() * contract.product.unit.value
            self.value.setText(("¥" if price else "≈ ¥") + grouped(worth))
        else:
            self.value.clear()

    def send(self) -> None:
        try:
            command = self.command(self.seat.new_id())
        except Unreadable as fault:
            self.seat.notify(str(fault), "bad")
        else:
            events = self.seat.send(command)
            self.sent(next((event for event in events if isinstance(event, Rejected)), None))

    def sent(self, rejected: Rejected | None) -> None:
        """Called once the exchange has answered."""

    def take_over(self, old: Self) -> None:
        """What was typed outlives a change of language, which builds the window again."""
        self.refresh()
        copy_fields(old, self)
        self.refresh()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() not in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            super().keyPressEvent(event)
        elif self.symbol.hasFocus():  # Enter there picks a completion, and must not send.
            self.qty.setFocus()
            self.qty.selectAll()
        elif not event.isAutoRepeat():
            self.send()

    def _step_price(self, price: Decimal | None, steps: int) -> Decimal:
        contract = self.contract or self.seat.contract
        stepped = tick_step(
            contract.grid, decimal(contract.mark) if price is None else price, steps
        )
        return priced(contract, stepped) or stepped

    def _symbol_typed(self) -> None:
        if self.symbol.hasFocus():
            self.seat.choose(self.symbol.symbol())

    def _follow_market(self) -> None:
        """A rewind keeps what was typed."""
        if self._setup != self.seat.bridge.setup:
            self._setup = self.seat.bridge.setup
            self.clear()

    def clear(self) -> None:
        """In a new market, the last one's choices would be a trap."""
        self.sides.set_value("buy")
        self.qty.setText("1")
        self.account.set_value("own", None)
        self.give_up_to.set_value("")
        self.low_latency.setChecked(False)
        self._show_symbol()

    def _show_symbol(self) -> None:
        contract = self.seat.contract
        if not self.symbol.hasFocus():
            self.symbol.setText(contract.symbol)
        self._show_price(decimal(contract.grid.nearest(contract.mark)))

    def _show_price(self, price: Decimal) -> None:
        self.price.set_number(priced(self.seat.contract, price))
