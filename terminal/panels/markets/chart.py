"""One-minute candles, with their volume."""

from typing import Final

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QPainter, QPaintEvent, QWheelEvent

from engine.basics.prices import Price
from engine.views.history import Candle
from engine.views.quotes import candles
from terminal.client.seat import Seat
from terminal.look.theme import colour
from terminal.look.words import tr
from terminal.panels.common.panel import Panel

_GRID_LINES: Final = 4
_VOLUME_SHARE: Final = 0.2
_LEFT: Final = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter


class Chart(Panel):
    refresh_seconds = 0.5

    def __init__(self, seat: Seat) -> None:
        super().__init__(seat)
        self._pitch = 8  # pixels from one candle to the next
        self._shown: object = None
        self.setToolTip(tr("One-minute candles. The wheel zooms."))

    def candles(self) -> tuple[Candle, ...]:
        return self.seat.look(candles, self.seat.symbol)

    def refresh(self) -> None:
        if (shown := (self.seat.symbol, self.candles()[-1:])) != self._shown:
            self._shown = shown
            self.update()

    def wheelEvent(self, event: QWheelEvent) -> None:
        self._pitch = min(max(self._pitch + (1 if event.angleDelta().y() > 0 else -1), 2), 24)
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setPen(colour("dim"))
            if self.candles():
                self._draw(painter)
            else:
                painter.drawText(
                    self.rect(),
                    Qt.AlignmentFlag.AlignCenter,
                    tr("Candles start with the first trade."),
                )

    def _draw(self, painter: QPainter) -> None:
        contract, metrics, pitch = self.seat.contract, painter.fontMetrics(), self._pitch
        line, gutter = (
            metrics.height(),
            metrics.horizontalAdvance(contract.show(contract.mark)) + 12,
        )
        plot = QRectF(4, line / 2, self.width() - gutter - 4, self.height() - 1.5 * line)
        candles = self.candles()[-max(1, int(plot.width() // pitch)) :]
        tick = contract.grid.step(contract.mark)
        low, high = min(c.low for c in candles) - 2 * tick, max(c.high for c in candles) + 2 * tick

        def y_of(price: Price) -> float:
            return plot.top() + plot.height() * (1 - _VOLUME_SHARE) * (high - price) / (high - low)

        def price_label(price: Price) -> QRectF:
            return QRectF(plot.right() + 2, y_of(price) - line / 2, gutter - 2, line)

        last = candles[-1].close
        step = next(
            n * 10**e * tick
            for e in range(12)
            for n in (1, 2, 5)
            if n * 10**e * tick * _GRID_LINES >= high - low
        )
        for price in range(low + -low % step, high + 1, step):
            painter.fillRect(QRectF(plot.left(), y_of(price), plot.width(), 1), colour("line", 130))
            if abs(y_of(price) - y_of(last)) > line * 0.9:
                painter.drawText(
                    price_label(price).adjusted(4, 0, 0, 0), _LEFT, contract.show(price)
                )
        most, every = max(c.volume for c in candles), max(1, 5 * line // pitch)
        for place, candle in enumerate(candles):
            left, width = plot.left() + place * pitch, max(1, (pitch - 3) | 1)
            before = candles[place - 1].close if place else candle.open
            tone = "buy" if (candle.close - candle.open or candle.close - before) >= 0 else "sell"
            top, bottom = sorted((y_of(candle.open), y_of(candle.close)))
            painter.fillRect(
                QRectF(
                    left + width // 2, y_of(candle.high), 1, y_of(candle.low) - y_of(candle.high)
                ),
                colour(tone),
            )
            painter.fillRect(QRectF(left, top, width, max(1, bottom - top)), colour(tone))
            bar = plot.height() * _VOLUME_SHARE * 0.9 * candle.volume / most
            painter.fillRect(QRectF(left, plot.bottom() - bar, width, bar), colour("dim", 90))
            if not place % every:
                painter.drawText(
                    QRectF(left, plot.bottom(), 4 * line, line), _LEFT, f"{candle.minute:%H:%M}"
                )
        painter.fillRect(price_label(last), colour("text"))
        painter.setPen(colour("on_colour"))
        painter.drawText(price_label(last).adjusted(4, 0, 0, 0), _LEFT, contract.show(last))
