"""One customer's account: its money as a bar, against the margin that it must keep."""

from collections.abc import Callable
from decimal import Decimal

from PySide6.QtCore import QLineF, QRectF, Qt
from PySide6.QtGui import QPainter, QPaintEvent, QPen

from engine.basics.prices import grouped
from engine.views.accounts import AccountRow, account_lots, account_of, accounts
from terminal.client.seat import Seat
from terminal.look.theme import colour, tone_of
from terminal.look.words import day_text, later, title, tr
from terminal.shell.audience.placard import Placard, sized
from terminal.widgets.table_model import Column, signed_text


class AccountPlacard(Placard[AccountRow]):
    def __init__(self, seat: Seat) -> None:
        columns: list[Column[AccountRow]] = [
            Column("Position", self._position),
            _yen(later("Cash ¥"), lambda a: a.cash),
            _yen(later("Unrealised ¥"), lambda a: a.unrealised, signed=True),
            _yen(later("Received margin ¥"), lambda a: a.received),
            _yen(later("Maintenance margin ¥"), lambda a: a.maintenance),
            Column("Margin call ¥", lambda a: round(a.call) or None, tone=lambda _: "bad"),
            Column("Deadline", _due, tone=lambda _: "bad"),
        ]
        super().__init__(seat, self._name, columns, self._rows)
        self.customer = ""  # If none is named, the one in most trouble.

    def _rows(self) -> list[AccountRow]:
        if not self.customer:
            return list(self.seat.look(accounts)[:1])
        return [row] if (row := self.seat.look(account_of, self.customer)) else []

    def _name(self) -> str:
        return next((f"{row.customer}  {row.name}" for row in self._rows()), "")

    def _position(self, account: AccountRow) -> str:
        lots = self.seat.look(account_lots, account.customer)
        held = dict.fromkeys((lot.side, lot.symbol) for lot in lots)
        if len(held) != 1:
            return tr("{count:,} positions", count=len(held)) if held else tr("Flat")
        qty = sum(lot.qty for lot in lots)
        average = sum(lot.price * lot.qty for lot in lots) / Decimal(qty)
        return tr(
            "Long {qty:,} at {price}" if lots[0].side == "buy" else "Short {qty:,} at {price}",
            qty=qty,
            price=grouped(round(average, 2)),
        )

    def table_area(self) -> QRectF:
        return super().table_area().adjusted(0, 6 * self.font().pixelSize(), 0, 0)

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        for account in self._rows():
            with QPainter(self) as painter:
                self._draw_bar(painter, account)

    def _draw_bar(self, painter: QPainter, account: AccountRow) -> None:
        unit = self.font().pixelSize()
        whole = QRectF(1.5 * unit, 4.6 * unit, self.width() - 3 * unit, 2.6 * unit)
        most = max(1, *map(float, (account.cash, account.received, account.maintenance))) * 1.05
        filled, needed = (
            whole.width() * max(0, float(yen)) / most
            for yen in (account.received, account.maintenance)
        )
        tone = "bad" if account.received < account.maintenance else "good"
        painter.fillRect(whole, colour("raised"))
        painter.fillRect(
            QRectF(whole.left(), whole.top(), filled, whole.height()), colour(tone, 150)
        )
        painter.setFont(sized(self.font(), unit, bold=True))
        painter.setPen(colour("text"))
        inside = whole.adjusted(unit / 2, 0, 0, 0)
        painter.drawText(inside, Qt.AlignmentFlag.AlignVCenter, tr("Received margin"))
        if needed:
            x, text = whole.left() + needed, tr("Maintenance margin")
            painter.setPen(QPen(colour("warning"), unit / 5))
            painter.drawLine(QLineF(x, whole.top() - unit / 3, x, whole.bottom() + unit / 3))
            width = painter.fontMetrics().horizontalAdvance(text)
            left = min(max(x - width / 2, whole.left()), whole.right() - width)
            painter.drawText(round(left), round(whole.top() - 0.7 * unit), text)


def _yen(
    heading: str, amount: Callable[[AccountRow], Decimal], signed: bool = False
) -> Column[AccountRow]:
    if signed:
        return Column(
            heading,
            lambda a: round(amount(a)),
            8,
            True,
            lambda a: tone_of(float(amount(a))),
            signed_text,
        )
    return Column(heading, lambda a: round(amount(a)))


def _due(account: AccountRow) -> str | None:
    if account.call_status == "overdue":
        return title("overdue")
    return f"{day_text(account.due)} {account.due:%H:%M}" if account.due else None
