"""The fields of the ticket that make its order a held one, or tie it to another."""

from collections.abc import Callable
from decimal import Decimal
from typing import Final

from PySide6.QtCore import Qt
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QComboBox, QFormLayout

from engine.basics.prices import grouped
from engine.messages.commands import Hold, NewOrder
from terminal.client.seat import Seat
from terminal.common.choices import KINDS
from terminal.common.entry_fields import Unfinished, Unreadable
from terminal.look.theme import colour
from terminal.look.words import later, title, tr
from terminal.widgets.basics import label
from terminal.widgets.inputs import Choice, NumberEdit

_TIPS: Final = {
    "": later("An ordinary order, sent to the exchange now"),
    "stop": later("Held until the contract trades at a trigger"),
    "trail": later("A stop whose trigger follows the best price"),
    "close": later("Held until the pre-closing begins"),
    "after": later("Held until another order is wholly filled"),
    "tied": later("Tied to another order, so that one cancels the other"),
}
_LIST_WIDTH: Final = 26  # characters


def kind_of(hold: Hold | None) -> str:
    if not hold:
        return ""
    stop = "trail" if hold.trail else "stop" if hold.trigger is not None else ""
    return stop or hold.at or "after"


class _Kinds(Choice):
    """Only a word, until it makes the order something other than ordinary."""

    def paintEvent(self, event: QPaintEvent) -> None:
        if self.value() or self.hasFocus():
            super().paintEvent(event)
            return
        with QPainter(self) as painter:
            painter.setPen(colour("text" if self.underMouse() else "dim"))
            painter.drawText(self.rect(), Qt.AlignmentFlag.AlignCenter, tr("Stops…"))


class HoldFields:
    def __init__(self, seat: Seat, step: Callable[[Decimal | None, int], Decimal]) -> None:
        self._seat = seat
        self.kind = _Kinds(KINDS, lambda kind: tr(KINDS[kind]))
        self.kind.setToolTip(tr("Stops and other orders that the desk holds"))
        for place, kind in enumerate(KINDS):
            self.kind.setItemData(place, tr(_TIPS[kind]), Qt.ItemDataRole.ToolTipRole)
        self.trigger, self.trail = NumberEdit(step=step), NumberEdit(step=self._step_trail)
        self.after, self.other = Choice([""], self._describe), Choice([""], self._describe)
        for choice in (self.after, self.other):
            choice.setSizeAdjustPolicy(
                QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon
            )
            choice.view().setMinimumWidth(_LIST_WIDTH * choice.font().pixelSize())

    def add_to(self, form: QFormLayout, stop_row: int, link_row: int) -> None:
        self._form = form
        for place, text, field in (
            (link_row, tr("Tied to"), self.other),
            (link_row, tr("After"), self.after),
            (stop_row, tr("Trail"), self.trail),
            (stop_row, tr("Trigger"), self.trigger),
        ):
            form.insertRow(place, label(text, "dim"), field)

    @property
    def is_held(self) -> bool:
        return self.kind.value() not in ("", "tied") or bool(self.after.value())

    @property
    def figure(self) -> NumberEdit | None:
        """The one that this kind needs."""
        return {"stop": self.trigger, "trail": self.trail}.get(self.kind.value())

    def adapt(self, is_new: bool) -> None:
        """An amendment can move any stop's trigger, and changes no link."""
        kind = self.kind.value()
        self.kind.setEnabled(is_new)
        self._form.setRowVisible(self.trigger, kind == "stop" or (kind == "trail" and not is_new))
        self._form.setRowVisible(self.trail, kind == "trail" and is_new)
        for choice in (self.after, self.other):
            self._form.setRowVisible(choice, bool(kind) and is_new)
            if not kind:
                choice.set_value("")

    def clear(self) -> None:
        self.kind.set_value("")
        self.trigger.clear()
        self.trail.clear()

    def list_orders(self, *also: str) -> None:
        """One that is chosen stays in its list, or the order would go without its link."""
        orders = self._seat.working_orders() if self.kind.value() else []
        ids = [order.id for order in reversed(orders) if isinstance(order, NewOrder)]
        for choice in (self.after, self.other):
            if not choice.view().isVisible():
                choice.set_values(dict.fromkeys(["", *ids, *also, choice.value()]))

    def link(self, after: str, other: str) -> None:
        self.list_orders(after, other)
        self.after.set_value(after)
        self.other.set_value(other)

    def held(self, order: NewOrder) -> NewOrder | Hold:
        """Raises Unreadable."""
        kind, after, other = self.kind.value(), self.after.value(), self.other.value()
        if kind == "after" and not after:
            raise Unfinished(tr("Choose the order that this one waits for."))
        if kind == "tied" and not other:
            raise Unfinished(tr("Choose the order that this one is tied to."))
        if other:
            self._check_tie(other)
        if not self.is_held:
            return order
        hold = Hold(*order, after=after or None, at="close" if kind == "close" else None)
        if kind == "trail":
            return hold._replace(
                trail=_read(self.trail, tr("Give the trail, as a distance in price."))
            )
        return hold._replace(trigger=self.read_trigger()) if kind == "stop" else hold

    def read_trigger(self) -> Decimal:
        return _read(self.trigger, tr("Give the trigger, as a price."))

    def _check_tie(self, other: str) -> None:
        working = {order.id for order in self._seat.working_orders()}
        row = self._seat.blotter.rows.get(other)
        if other not in working:
            raise Unreadable(tr("{id} is no longer open.", id=other))
        if other == self.after.value():
            raise Unreadable(tr("An order cannot be tied to the one that it waits for."))
        if row and row.tied_to in working:
            raise Unreadable(tr("{id} is tied to another order already.", id=other))

    def _describe(self, id: str) -> str:
        if not (row := self._seat.blotter.rows.get(id)) or not isinstance(row.order, NewOrder):
            return id or tr("No order")
        order, price = row.order, row.price if row.trigger is None else row.trigger
        at = title("market") if price is None else grouped(price)
        return f"{id} {title(order.side)} {row.ordered} {at}  {order.symbol}"

    def _step_trail(self, trail: Decimal | None, steps: int) -> Decimal:
        contract = self._seat.contract
        tick = self._seat.priced(contract.symbol, contract.grid.step(contract.mark)) or Decimal(1)
        return max(tick, (trail or 0) + steps * tick)


def _read(field: NumberEdit, wanted: str) -> Decimal:
    if (number := field.number()) is None:
        raise (Unreadable if field.text() else Unfinished)(wanted)
    return number
