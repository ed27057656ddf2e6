"""The button that sends an order, what it says, and when an order is asked about once more."""

from collections.abc import Callable
from itertools import count
from typing import Final

from PySide6.QtCore import QRect, QSize, Qt
from PySide6.QtGui import QHideEvent, QKeySequence, QPainter, QPaintEvent, QShowEvent
from PySide6.QtWidgets import QPushButton, QSizePolicy, QStyle, QStyleOptionButton
from shiboken6 import isValid

from engine.basics.prices import grouped
from engine.basics.terms import AccountKind, account_name
from engine.messages.commands import Command, Hold, JnetOrder, NewOrder
from engine.messages.events import Event
from engine.views.forecast import forecast
from engine.views.stakes import Stakes
from terminal.client.seat import Seat
from terminal.look.settings import Settings
from terminal.look.theme import colour, desk_tone
from terminal.look.words import account_text, effect_text, title, tr
from terminal.widgets.basics import restyle

_MILLION: Final = 1_000_000
_CLAIMS: Final = count(1)
_LONGEST_REFERENCE: Final = 14


def ask_danger(seat: Seat, command: Command, then: Callable[[str], object]) -> None:
    seat.ask(forecast, command).then(
        lambda ahead: then(danger_of(seat.settings, ahead.stakes if ahead else None))
    )


def send_unless_dangerous(
    seat: Seat,
    command: Command,
    ask: Callable[[str], object],
    then: Callable[[list[Event]], object],
) -> None:
    """The check takes a round trip, during which the command is in flight like any other."""

    def decide(danger: str) -> None:
        if not isValid(seat) or not seat.in_flight.release(kept):
            return
        if danger:
            ask(danger)
        else:
            seat.send(kept.command, then)

    kept = seat.in_flight.keep(seat.named(command))
    ask_danger(seat, command, decide)
    seat.in_flight.show()


def tell_unconfirmed(seat: Seat, order: str, danger: str) -> None:
    """A question that comes after the user has moved on would be answered by a stray Enter."""
    text = tr("Not sent, as it needs confirming: {order}.", order=", ".join(order.splitlines()))
    seat.notify(f"{text} {danger}", "bad")


def danger_of(settings: Settings, at_stake: Stakes | None) -> str:
    """Why the user should be asked once more, with value and worst price. Empty if ordinary."""
    if not at_stake:
        return ""
    reasons = []
    if 0 < settings.large_millions * _MILLION <= at_stake.value:
        reasons.append(tr("This order is large for its contract."))
    if 0 < settings.sweep_prices <= at_stake.prices:
        reasons.append(tr("It would trade at {count} prices.", count=at_stake.prices))
    if settings.sweep_prices and at_stake.halts:
        reasons.append(tr("It reaches beyond the DCB range."))
    if (gap := at_stake.gap) and 0 < settings.far_percent <= gap.percent:
        reasons.append(
            tr(
                "Its price is far from the market at {market}: ¥{yen} in all.",
                market=grouped(gap.market),
                yen=grouped(round(gap.yen)),
            )
        )
    if not reasons:
        return ""
    figures = tr(
        "Notional value ¥{value}, worst price {worst}.",
        value=grouped(round(at_stake.value)),
        worst=tr("not yet known") if at_stake.worst is None else grouped(at_stake.worst),
    )
    return " ".join([*reasons, figures])


def whose(kind: AccountKind, customer: str | None) -> str:
    """An account, short enough for a button."""
    if customer and len(customer) > _LONGEST_REFERENCE:
        customer = f"{customer[: _LONGEST_REFERENCE - 5]}…{customer[-4:]}"
    return account_text(account_name(kind, customer))


def booking_text(kind: AccountKind, customer: str | None, give_up_to: str | None) -> str:
    """Nothing for the desk's own account with no give-up."""
    text = whose(kind, customer)
    if give_up_to:
        return tr("{account}, give-up {desk}", account=text, desk=give_up_to)
    return text if kind == "customer" else ""


def booking_line(order: NewOrder | Hold | JnetOrder) -> str:
    """A further line for an order that is a customer's or will be given up, and else nothing."""
    text = booking_text(order.account, order.customer, order.give_up_to)
    if text and order.effect:
        text = tr("{effect}: {account}", effect=effect_text(order.effect), account=text)
    return text and f"\n{text}"


def wait_text(seat: Seat, hold: Hold) -> str:
    """What a held order waits for, in a few words."""
    parts = [tr("After {id}", id=hold.after)] if hold.after else []
    if hold.trigger is not None:
        trigger = f"{seat.priced(hold.symbol, hold.trigger):,f}"
        parts.append(
            tr("Stop ≥ {trigger}" if hold.side == "buy" else "Stop ≤ {trigger}", trigger=trigger)
        )
    if hold.trail is not None:
        parts.append(tr("Trailing by {trail}", trail=grouped(hold.trail)))
    if hold.at:
        parts.append(tr("At close"))
    return ", ".join(parts)


def left_unamended(seat: Seat, id: str) -> str:
    """A bracket's exits do not follow an amendment of its entry. Empty for any other order."""
    rows = (row for row in seat.blotter.orders if row.status == "held")
    ids = ", ".join(row.order.id for row in rows if row.hold and row.hold.after == id)
    return ids and tr("The orders that wait for it keep their sizes and prices: {ids}.", ids=ids)


def order_text(seat: Seat, order: NewOrder | Hold, tied_to: str = "") -> str:
    """What it waits for; side, size, price and condition; the contract; and the booking."""
    links = [wait_text(seat, order)] if isinstance(order, Hold) else []
    links += [tr("OCO with {id}", id=tied_to)] if tied_to else []
    price = seat.priced(order.symbol, order.price)
    terms = tr(
        "{side} {qty} at {price} {tif}",
        side=title(order.side),
        qty=grouped(order.qty),
        price=title("market") if price is None else f"{price:,f}",
        tif=order.tif or "",
    )
    return f"{', '.join(links)}\n{terms.strip()}\n{order.symbol}{booking_line(order)}".lstrip()


class SendButton(QPushButton):
    """Of a seat's send buttons, only the one last shown or claimed is filled with its colour.

    Each has a band of the desk's colour, and wraps its text rather than cut a figure off.
    """

    def __init__(self, seat: Seat, act: Callable[[], object]) -> None:
        super().__init__(autoDefault=False)
        self.seat, self._claim = seat, 0
        self.setProperty("role", "send")
        self.setProperty("tone", "accent")
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.clicked.connect(lambda: act())
        seat.desk_changed.connect(self.update)

    def say(self, text: str, tone: str) -> None:
        """The tone is buy, sell or accent."""
        self.setText(text)
        self.setShortcut(QKeySequence())  # Qt would have Alt+D send for the customer R&D.
        restyle(self, "tone", tone)

    def claim(self) -> None:
        self._claim = next(_CLAIMS)
        self._light_one()

    def _light_one(self) -> None:
        if not isValid(self.seat) or not (window := self.seat.parent()):
            return
        shown = [b for b in window.findChildren(SendButton) if b.isVisible()]
        # A dock behind another tab is visible to Qt, but lies outside its window.
        lit = max(shown, key=lambda b: (b._is_in_its_window(), b._claim), default=None)
        for other in shown:
            restyle(other, "quiet", other is not lit)

    def _is_in_its_window(self) -> bool:
        return self.mapTo(self.window(), self.rect().bottomRight()).x() >= 0

    def showEvent(self, event: QShowEvent) -> None:
        self.claim()

    def hideEvent(self, event: QHideEvent) -> None:
        self._light_one()

    def _words(self) -> tuple[QRect, int]:
        flags = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap
        return self.rect().adjusted(self.font().pixelSize(), 0, -3, 0), flags

    def height_of(self, lines: int) -> int:
        return lines * self.fontMetrics().lineSpacing() + 6

    def sizeHint(self) -> QSize:
        needed = self.fontMetrics().boundingRect(*self._words(), self.text()).height()
        return QSize(1, max(needed + 6, self.height_of(lines=2)))

    def minimumSizeHint(self) -> QSize:
        return self.sizeHint()

    def paintEvent(self, event: QPaintEvent) -> None:
        option = QStyleOptionButton()
        self.initStyleOption(option)
        option.text = ""
        quiet, band = self.property("quiet"), self.font().pixelSize() * 2 // 3
        ink = "dim" if not self.isEnabled() else self.property("tone") if quiet else "on_colour"
        with QPainter(self) as painter:
            self.style().drawControl(QStyle.ControlElement.CE_PushButton, option, painter, self)
            painter.fillRect(0, 0, band + 2, self.height(), colour("panel"))
            tone = desk_tone(self.seat.rules.desks.index(self.seat.desk))
            painter.fillRect(0, 0, band, self.height(), colour(tone))
            painter.setPen(colour(ink))
            (box, flags), font = self._words(), self.font()
            while painter.boundingRect(box, flags, self.text()).height() > box.height():
                font.setPixelSize(font.pixelSize() - 1)  # A ladder's foot does not grow.
                painter.setFont(font)
                if font.pixelSize() <= band:
                    break
            painter.drawText(box, flags, self.text())
        if self.height() != self.sizeHint().height():  # Its width has changed.
            self.updateGeometry()
