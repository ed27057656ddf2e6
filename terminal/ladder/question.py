"""The question that confirms a click on a ladder."""

from collections.abc import Callable
from decimal import Decimal
from typing import NamedTuple

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFrame, QSizePolicy, QWidget

from engine.basics.prices import Price, decimal, units
from engine.messages.commands import Amend, Hold, NewOrder
from engine.views.quotes import Quote
from terminal.client.seat import Seat
from terminal.common.choices import BOOK, TermValues
from terminal.common.columns import amended
from terminal.common.sending import SendButton, order_text
from terminal.ladder.flatten import FlattenPlan
from terminal.ladder.layout import OWN_LANES, Spot
from terminal.ladder.view import LadderView
from terminal.look.words import title, tr
from terminal.widgets.basics import button, check_box, label, row


class Proposal(NamedTuple):
    command: NewOrder | Hold | Amend
    spot: Spot
    text: str
    danger: str = ""  # why the user is asked even with Never ask
    flattens: FlattenPlan | None = None
    exits: tuple[NewOrder | Hold, ...] = ()  # of a bracket. A held one waits for the command.
    note: str = ""

    def terms(self) -> TermValues:
        """As a ticket would have them."""
        order = self.command
        if isinstance(order, Amend):
            return {"route": order.id, "price": order.price}
        return {
            "route": BOOK,
            "contract": order.symbol,
            "kind": "stop" if isinstance(order, Hold) else "",
            "side": order.side,
            "qty": Decimal(order.qty),
            "price": "market" if order.price is None else order.price,
            "condition": order.tif,
        }


def propose_move(seat: Seat, contract: Quote, order: NewOrder | Hold, to: Price) -> Proposal:
    """A stop moves by its trigger, and takes its limit along."""
    amend, spot = Amend(seat.desk, order.id, decimal(to)), Spot(OWN_LANES[order.side], to)
    if not isinstance(order, Hold):
        text = tr(
            "Move {side} {qty:,} to {price}\n{symbol}, losing priority",
            side=title(order.side),
            qty=order.qty,
            price=contract.show(to),
            symbol=contract.symbol,
        )
        return Proposal(amend, spot, text)
    if order.trigger is not None:
        grid, limit = contract.grid, order.price
        ticks = grid.rung(to) - grid.rung(units(order.trigger))
        price = None if limit is None else decimal(grid.move(units(limit), ticks))
        amend = amend._replace(price=price, trigger=decimal(to))
    moved = order_text(seat, amended(order, amend, 0))
    return Proposal(amend, spot, tr("Amend {id}: {order}", id=order.id, order=moved))


class LadderQuestion(QFrame):
    """No takes the place of the ladder's controls, and the caution lies over the prices.

    The button that sends lies over the two lines above the prices, where nothing else can be
    clicked. Over a control, it would take a hurried click that was meant for that.
    """

    def __init__(
        self, seat: Seat, view: LadderView, yes: Callable[[], object], no: Callable[[], object]
    ) -> None:
        super().__init__()
        self._view = view
        self.confirm, self.no = SendButton(seat, yes), button(tr("No"), no)
        self.never = check_box(tr("Never ask"))
        self.never.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.caution = label(role="banner", wrap=True)
        self.caution.setParent(view)
        self.caution.setAttribute(Qt.WidgetAttribute.WA_NoMousePropagation)
        self.confirm.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.no.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        self.setLayout(ways_out := row(self.no, self.never))
        ways_out.setStretch(0, 1)

    def lay_over(self, first_line: QWidget) -> None:
        """Has the button that sends reach from that line down to the prices."""
        self._first_line = first_line
        self.confirm.setParent(first_line.parentWidget())
        self.confirm.hide()

    def put(self, proposal: Proposal) -> None:
        parts = proposal.text.splitlines()  # There is room for two lines.
        half = max(1, len(parts) // 2)
        text = "\n".join("  ".join(line) for line in (parts[:half], parts[half:]))
        self.confirm.say(text, proposal.spot.side or "accent")
        top, prices = self._first_line.y(), self._view.geometry()
        self.confirm.setGeometry(prices.x(), top, prices.width(), prices.y() - top)
        self.confirm.show()
        self.confirm.raise_()
        self.never.setChecked(False)
        self.never.setEnabled(not (proposal.danger or proposal.flattens or proposal.exits))
        view, lines = self._view, [proposal.danger, proposal.note]
        lines += proposal.flattens.notes if proposal.flattens else []
        if (
            (frozen := view.book.no_cancels)
            and frozen.begun
            and not isinstance(proposal.command, Hold)
        ):
            lines.append(tr("No order can be moved or cancelled before the auction."))
        self.caution.setText("\n".join(filter(None, lines)))
        height = self.caution.heightForWidth(view.width())
        top, places = view.height() - height, view.places
        if places.cell("price", places.row_of(proposal.spot.price)).bottom() >= top:
            top = 0
        self.caution.setGeometry(0, top, view.width(), height)
        self.caution.setVisible(any(lines))

    def take_away(self) -> None:
        self.caution.hide()
        self.confirm.hide()
