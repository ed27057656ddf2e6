"""What an account's options and futures on one underlying would make, at each of its levels."""

from math import ceil, floor, log10

from PySide6.QtCore import QPointF, QRectF, QSize, Qt
from PySide6.QtGui import QPainter, QPaintEvent, QPen, QPolygonF
from PySide6.QtWidgets import QWidget

from engine.views.desk import PositionRow
from engine.views.greeks import Payoff, payoff
from terminal.client.seat import Seat
from terminal.common.forms import close_with_desk
from terminal.common.panel import Panel
from terminal.look.theme import colour
from terminal.look.words import account_text, name_of, tr
from terminal.widgets.basics import STRETCH, column, label, row
from terminal.widgets.dialogs import show_tool


def round_steps(low: float, high: float, most: int) -> list[float]:
    """Round figures for an axis."""
    power = 10.0 ** floor(log10((high - low) / most))
    step = next(power * times for times in (1, 2, 5, 10) if power * times * most >= high - low)
    return [step * count for count in range(ceil(low / step), floor(high / step) + 1)]


class PayoffPlot(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.payoff: Payoff | None = None

    def paintEvent(self, event: QPaintEvent) -> None:
        if not (shown := self.payoff):
            return
        metrics, levels = self.fontMetrics(), shown.levels
        low = min(0, *shown.today, *shown.at_expiry)
        high = max(1, *shown.today, *shown.at_expiry)
        low, high = round(low - (high - low) / 20), round(high + (high - low) / 20)
        line, left = metrics.height(), metrics.horizontalAdvance(f"{-max(high, -low):,}") + 8
        box = QRectF(left, line, self.width() - left - 2 * line, self.height() - 2 * line - 4)

        def at(level: float, yen: float) -> QPointF:
            across = (level - levels[0]) / (levels[-1] - levels[0])
            return box.topLeft() + QPointF(
                across * box.width(), (high - yen) / (high - low) * box.height()
            )

        def write(text: str, around: QPointF, width: float, flag: Qt.AlignmentFlag) -> None:
            painter.setPen(colour("dim"))
            place = QRectF(around.x() - width / 2, around.y() - line / 2, width, line)
            painter.drawText(place, flag, text)

        with QPainter(self) as painter:
            for yen in round_steps(low, high, 6):
                y = at(levels[0], yen).y()
                tone = "line" if yen else "dim"
                painter.fillRect(QRectF(box.left(), y, box.width(), 1), colour(tone))
                write(
                    f"{yen:,.0f}", QPointF(left / 2 - 2, y), left - 4, Qt.AlignmentFlag.AlignRight
                )
            for level in round_steps(levels[0], levels[-1], 6):
                x = at(level, 0).x()
                painter.fillRect(QRectF(x, box.top(), 1, box.height()), colour("line"))
                foot = QPointF(x, box.bottom() + line / 2 + 3)
                write(f"{level:,.10g}", foot, 8 * line, Qt.AlignmentFlag.AlignCenter)
            x = at(shown.level, 0).x()
            painter.fillRect(QRectF(x, box.top(), 1, box.height()), colour("dim"))
            write(tr("Now"), QPointF(x, line / 2), 8 * line, Qt.AlignmentFlag.AlignCenter)
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            for profits, tone in ((shown.today, "accent"), (shown.at_expiry, "text")):
                painter.setPen(QPen(colour(tone), 2))
                painter.drawPolyline(QPolygonF(list(map(at, levels, profits))))


class PayoffChart(Panel):
    refresh_seconds = 1.0

    def __init__(self, seat: Seat, account: str, symbol: str) -> None:
        super().__init__(seat)
        self._asked = account, symbol
        self.plot, self.note = PayoffPlot(), label("", "dim", wrap=True)
        legend = row(label(tr("━ At the nearest expiry")), label(tr("━ Today"), "accent"), STRETCH)
        legend.setSpacing(18)
        layout = column(legend, self.plot, self.note, margin=8)
        layout.setStretch(1, 1)
        self.setLayout(layout)

    def refresh(self) -> None:
        shown = self.plot.payoff = self.seat.look(payoff, *self._asked)
        self.plot.update()
        text = tr(
            "Profit in yen on the open lots, by the pricing model and before fees: {symbols}",
            symbols=", ".join(shown.symbols if shown else ()),
        )
        self.note.setText(text if shown else tr("This account holds no lots."))


def show_payoff(parent: QWidget, seat: Seat, holding: PositionRow) -> None:
    heading = tr(
        "Payoff: {account}, {underlying}",
        account=account_text(holding.account),
        underlying=name_of(seat.rules.underlyings[holding.product.underlying]),
    )
    chart, size = PayoffChart(seat, holding.account, holding.symbol), QSize(52, 32)
    close_with_desk(show_tool(parent, heading, chart, size * parent.font().pixelSize()), seat)
