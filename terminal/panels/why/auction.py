"""An Itayose drawn two ways: the table of cumulative supply and demand, and the two curves."""

from typing import Final, NamedTuple

from PySide6.QtCore import QPointF, QRectF, QSize, Qt
from PySide6.QtGui import QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QSizePolicy, QWidget

from engine.rulebook.grid import Grid
from engine.rulebook.products import Product
from engine.views.outlook import Itayose, PriceRun
from terminal.look.theme import colour
from terminal.look.words import tr

_RIGHT: Final = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
_LEFT: Final = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter


class Scale(NamedTuple):
    """How a contract's prices are spaced and written."""

    product: Product
    grid: Grid


class _AuctionFigure(QWidget):
    each_side = 0  # rows about the price

    def __init__(self) -> None:
        super().__init__()
        self.shown: tuple[Scale, Itayose] | None = None
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)

    def show_auction(self, scale: Scale, auction: Itayose) -> None:
        if (shown := (scale, auction.abridged(self.each_side))) != self.shown:
            self.shown = shown
            self.update()

    def enlarge(self, more: int) -> None:
        """By so many rows on each side."""
        if (each_side := type(self).each_side + more) != self.each_side:
            self.each_side = each_side
            self.updateGeometry()

    def paintEvent(self, event: QPaintEvent) -> None:
        if self.shown:
            with QPainter(self) as painter:
                self.draw(painter, *self.shown)

    def draw(self, painter: QPainter, scale: Scale, auction: Itayose) -> None:
        raise NotImplementedError


class AuctionTable(_AuctionFigure):
    each_side = 3
    _CHARACTERS: Final = 27  # across; in a narrower panel the type shrinks
    _SHARES: Final = (0.29, 0.13, 0.13, 0.15, 0.17, 0.13)

    def sizeHint(self) -> QSize:
        return QSize(100, (2 * self.each_side + 2) * round(self.font().pixelSize() * 1.42))

    def draw(self, painter: QPainter, scale: Scale, auction: Itayose) -> None:
        height, font = self.height() / (2 * self.each_side + 2), painter.font()
        font.setPixelSize(max(7, min(font.pixelSize(), self.width() // self._CHARACTERS)))
        painter.setFont(font)
        headings = (tr("Price"), tr("Sell Σ"), tr("Buy Σ"), tr("Volume"), tr("Excess"), tr("Fails"))
        self._line(painter, 0, height, headings, ("dim", "sell", "buy", "dim", "dim", "dim"))
        painter.fillRect(QRectF(0, height - 1, self.width(), 1), colour("line"))
        for place, row in enumerate(reversed(auction.rows), 1):
            step = auction.removed_by(row)
            if step is None:
                painter.fillRect(
                    QRectF(0, place * height, self.width(), height), colour("selection")
                )
            cells = (
                _prices(scale, row), f"{row.supply:,}", f"{row.demand:,}", f"{row.volume:,}",
                f"{abs(row.imbalance):,}", "◀" if step is None else f"({step})",
            )  # fmt: skip
            plain = "text" if step is None else "dim"
            leaning = "buy" if row.imbalance > 0 else "sell" if row.imbalance else plain
            self._line(
                painter, place * height, height, cells, (plain, plain, plain, plain, leaning, plain)
            )

    def _line(
        self,
        painter: QPainter,
        top: float,
        height: float,
        cells: tuple[str, ...],
        tones: tuple[str, ...],
    ) -> None:
        left = 0.0
        for share, text, tone in zip(self._SHARES, cells, tones, strict=True):
            painter.setPen(colour(tone))
            box = QRectF(left, top, self.width() * share - 4, height)
            painter.drawText(box, _RIGHT | Qt.TextFlag.TextDontClip, text)
            left += self.width() * share


def _prices(scale: Scale, row: PriceRun) -> str:
    low, high = scale.product.show(row.low), scale.product.show(row.high)
    return low if low == high else f"{low}–{high}"


class Curves(_AuctionFigure):
    each_side = 5

    def sizeHint(self) -> QSize:
        return QSize(100, (8 + 2 * self.each_side // 3) * self.font().pixelSize())

    def draw(self, painter: QPainter, scale: Scale, auction: Itayose) -> None:
        line, rows, grid = self.font().pixelSize() * 1.4, auction.rows, scale.grid
        plot = QRectF(4, line, self.width() - 8, self.height() - 2 * line - 2)
        first, last = grid.rung(rows[0].low), grid.rung(rows[-1].high) + 1
        most = 1.02 * max(rows[0].demand, rows[-1].supply)

        def point(rung: float, lots: int) -> QPointF:
            return QPointF(
                plot.left() + plot.width() * (rung - first) / (last - first),
                plot.bottom() - plot.height() * lots / most,
            )

        def outline(lots: list[int]) -> list[QPointF]:
            ends = ((grid.rung(row.low), grid.rung(row.high) + 1) for row in rows)
            return [point(rung, qty) for pair, qty in zip(ends, lots, strict=True) for rung in pair]

        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(colour("accent", 50))
        painter.drawPolygon(
            [plot.bottomLeft(), *outline([row.volume for row in rows]), plot.bottomRight()]
        )
        painter.fillRect(QRectF(plot.left(), plot.bottom(), plot.width(), 1), colour("line"))
        for tone, lots in (
            ("buy", [row.demand for row in rows]),
            ("sell", [row.supply for row in rows]),
        ):
            painter.setPen(QPen(colour(tone), 1.6))
            painter.drawPolyline(outline(lots))
        cross = point(grid.rung(auction.price) + 0.5, auction.qty)
        painter.setPen(QPen(colour("accent"), 1, Qt.PenStyle.DashLine))
        painter.drawLine(cross, QPointF(cross.x(), plot.bottom()))
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(colour("text"))
        painter.drawEllipse(cross, 3, 3)

        legend, axis = (
            QRectF(0, 0, self.width() / 2 - 6, line),
            QRectF(4, plot.bottom() + 2, plot.width(), line),
        )
        painter.setPen(colour("buy"))
        painter.drawText(legend, _RIGHT, tr("Demand"))
        painter.setPen(colour("sell"))
        painter.drawText(legend.translated(self.width() / 2 + 6, 0), _LEFT, tr("Supply"))
        painter.setPen(colour("dim"))
        text = f"{scale.product.show(auction.price)} × {auction.qty:,}"
        half = painter.fontMetrics().horizontalAdvance(text) / 2
        centre = min(max(cross.x(), half), self.width() - half)
        if centre > 2.4 * half:
            painter.drawText(axis, _LEFT, scale.product.show(rows[0].low))
        if centre < self.width() - 2.4 * half:
            painter.drawText(axis, _RIGHT, scale.product.show(rows[-1].high))
        painter.setPen(colour("accent"))
        painter.drawText(QRectF(centre - half, axis.top(), 2 * half + 2, line), _LEFT, text)
