"""The chart's picture. Time runs in columns, so that a night or a jump leaves no hole."""

from bisect import bisect_right
from collections.abc import Callable, Sequence
from datetime import datetime, timedelta
from itertools import chain
from math import ceil, floor
from typing import Any, Final, NamedTuple

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QEvent, QPointF, QRectF, Qt, Signal

from engine.basics.prices import Price
from engine.views.depth_history import Slice
from engine.views.history import Candle
from terminal.look.theme import colour
from terminal.look.words import day_text
from terminal.panels.markets.chart_data import FillMarker

_CANDLES_AT_FIRST: Final = 70
_SLICES_AT_FIRST: Final = 180
_VOLUME_SHARE: Final = 0.16
_HEAT_TICKS: Final = 18  # shown beyond the trades
_HEAT_ROWS: Final = 200
_FEWEST_COLUMNS: Final = 8
_MOST_DOTS: Final = 400
_SYMBOLS: Final = {"buy": "t1", "sell": "t", "auction": "d"}


class Picture(NamedTuple):
    """Of candles, or else of slices."""

    candles: Sequence[Candle] = ()
    invented: int = 0  # of the candles, from the first
    slices: Sequence[Slice] = ()
    marks: Sequence[FillMarker] = ()
    limits: Sequence[Price] = ()
    tick: Price = 1
    mark_price: Price = 0
    seconds: int = 60  # of a column
    whole: bool = False  # All of it is kept in sight, for an audience.


class _Axis(pg.AxisItem):  # type: ignore[misc]
    """Its ticks are at round multiples of `unit`, and `word` writes them."""

    def __init__(self, side: str, word: Callable[[float], str], room: float) -> None:
        super().__init__(side, maxTickLength=0)
        self.word, self.unit, self.room, self.line = word, 1, room, 12
        self.setStyle(hideOverlappingLabels=True)  # or the edge cuts a price in half

    def tickValues(self, low: float, high: float, size: float) -> list[tuple[float, list[float]]]:
        least = (high - low) * self.room * self.line / max(size, 1)
        steps = (n * 10**e * self.unit for e in range(16) for n in (1, 2, 5))
        step = next(step for step in steps if step >= least)
        return [(step, [n * step for n in range(ceil(low / step), floor(high / step) + 1)])]

    def tickStrings(self, values: list[float], scale: float, spacing: float) -> list[str]:
        return [self.word(value) for value in values]


class Plot(pg.PlotWidget):  # type: ignore[misc]
    pointed = Signal(int, float)  # a column and a price; the column is -1 outside them
    picked = Signal(int)
    shaded = Signal(int)  # the lots that the heat map draws brightest

    def __init__(self, show_price: Callable[[Price], str]) -> None:
        self._picture, self._show_price = Picture(), show_price
        self._times: list[datetime] = []
        self._prices = _Axis("right", lambda price: show_price(round(price)), 3)
        self._clock = _Axis("bottom", self._time_text, 7)
        axes = {"right": self._prices, "bottom": self._clock}
        super().__init__(axisItems=axes, enableMenu=False)
        self.scene().contextMenu.pop().setParent(None)  # pyqtgraph's own export, in English
        # Nearly all of it moves at once, and finding out what did not costs more than painting.
        self.setViewportUpdateMode(self.ViewportUpdateMode.FullViewportUpdate)
        self._following = True
        self._pointer: QPointF | None = None
        self._days: list[tuple[pg.InfiniteLine, pg.TextItem]] = []
        self._box = self.plotItem.getViewBox()
        self._box.setMouseEnabled(x=True, y=False)
        self._box.disableAutoRange()
        self.plotItem.hideButtons()
        self.plotItem.hideAxis("left")
        self.plotItem.showAxis("right")
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self._heat, self._dots, self._marks = (
            pg.ImageItem(),
            pg.ScatterPlotItem(),
            pg.ScatterPlotItem(),
        )
        self._bars = {
            name: pg.BarGraphItem(x=[], height=[], width=0)
            for name in ("halts", "volume", "dim", "buy", "sell")
        }
        self._limits = [pg.InfiniteLine(angle=0) for _ in range(2)]
        self._last = pg.InfiniteLine(angle=0)
        self._hairs = [pg.InfiniteLine(angle=angle) for angle in (90, 0)]
        for item in (
            self._heat, *self._bars.values(), *self._limits, self._last, self._dots, self._marks,
            *self._hairs,
        ):  # fmt: skip
            self._box.addItem(item, ignoreBounds=True)
            item.hide()
        self._box.sigRangeChangedManually.connect(self._moved_by_hand)
        self.scene().sigMouseMoved.connect(self._point)
        self.scene().sigMouseClicked.connect(self._click)

    @property
    def times(self) -> list[datetime]:
        return self._times

    def dress(self) -> None:
        """In the theme's colours and the zoom's type."""
        self.setBackground(colour("panel"))
        metrics = self.fontMetrics()
        for axis in (self._prices, self._clock):
            axis.line = self.font().pixelSize()
            axis.setTickFont(self.font())
            axis.setPen(colour("line"))
            axis.setTextPen(colour("dim"))
        self._clock.setHeight(metrics.height() + 4)
        widest = self._show_price(self._picture.mark_price)
        self._prices.setWidth(metrics.horizontalAdvance(widest + "0") + 6)
        for line in self._limits:
            line.setPen(pg.mkPen(colour("warning"), style=Qt.PenStyle.DashLine))
        self._last.setPen(pg.mkPen(colour("text", 110), style=Qt.PenStyle.DotLine))
        for hair in self._hairs:
            hair.setPen(pg.mkPen(colour("dim")))
        while self._days:
            for item in self._days.pop():
                self._box.removeItem(item)
        self._draw()

    def show_picture(self, picture: Picture, afresh: bool) -> None:
        """The view follows the latest column, unless the user has dragged it back."""
        left, right = self._box.viewRange()[0]
        before, self._picture = self._times, picture
        self._times = [column[0] for column in picture.candles or picture.slices]
        self._prices.unit = picture.tick
        if afresh:
            self._following = True
            left, right = 0, _CANDLES_AT_FIRST if picture.candles else _SLICES_AT_FIRST
        if picture.whole:
            left, right, shift = -1, max(len(self._times) + 1, 2 * _FEWEST_COLUMNS), 0
        elif self._following:
            shift = len(self._times) + 1 - right
        else:
            anchor = min(max(0, round(left)), len(before) - 1)
            shift = self.column_at(before[anchor]) - anchor if before else 0
        most = max(len(self._times), _SLICES_AT_FIRST) + 2
        last = right if picture.whole else len(self._times) + 1
        self._box.setLimits(xMin=-most, xMax=last, minXRange=_FEWEST_COLUMNS, maxXRange=most)
        self._box.setXRange(left + shift, right + shift, padding=0)
        self._draw()

    def column_at(self, moment: datetime) -> int:
        return bisect_right(self._times, moment) - 1

    def column_of(self, mark: FillMarker) -> int:
        """-1 if its own column is not drawn. A halt has no trades, so it follows the last."""
        column, length = self.column_at(mark.time), timedelta(seconds=self._picture.seconds)
        is_own = column >= 0 and mark.time < self._times[column] + length
        return column if is_own or not mark.qty else -1

    def _moved_by_hand(self) -> None:
        """No room is left empty on the left while there are columns to show on the right."""
        left, right = self._box.viewRange()[0]
        if (empty := min(-1 - left, len(self._times) + 1 - right)) > 0:
            self._box.setXRange(left + empty, right + empty, padding=0)
        self._following = self._box.viewRange()[0][1] >= len(self._times) - 1
        self._draw()

    def _draw(self) -> None:
        """Only the columns in sight, with the prices fitted to them."""
        picture, (left, right) = self._picture, self._box.viewRange()[0]
        first = min(max(0, floor(left)), max(0, len(self._times) - 1))
        columns = range(
            first, max(min(len(self._times), ceil(right) + 1), first + bool(self._times))
        )
        for item in (self._heat, self._dots, *self._bars.values()):
            item.hide()
        if picture.candles:
            low, high = self._draw_candles(columns)
        else:
            low, high = self._draw_heat(columns)
        self._box.setYRange(low, high, padding=0)
        self._clock.picture = None  # The same columns may now stand for other times.
        self._clock.update()
        self._draw_marks(columns, low, high)
        self._draw_days(columns, high)
        prices = (*picture.limits, None, None)
        for line, price in (
            *zip(self._limits, prices, strict=False),
            (self._last, picture.mark_price),
        ):
            line.setVisible(price is not None)
            line.setPos(price or 0)
        self.scene().prepareForPaint()  # Left to the paint, this would ask for a second one.
        if self._pointer is not None:  # It rests, and what is under it has changed.
            self._point(self._pointer)

    def _draw_days(self, columns: range, top: float) -> None:
        """The first column in sight is named, and so is each one that begins another day."""
        times, (left, right) = self._times, self._box.viewRange()[0]
        starts = [x for x in columns[1:] if times[x].date() != times[x - 1].date()]
        named = [(left, columns.start)] * bool(columns) + [(x - 0.5, x) for x in starts]
        while len(self._days) < len(named):
            line, name = pg.InfiniteLine(pen=colour("dim", 120)), pg.TextItem(color=colour("dim"))
            name.setFont(self.font())
            self._days.append((line, name))
            for item in self._days[-1]:
                self._box.addItem(item, ignoreBounds=True)
        for item in chain(*self._days):
            item.hide()
        metrics, free = self.fontMetrics(), [left, left]  # from where each of two lines is free
        for (at, x), (line, name) in zip(named, self._days, strict=False):
            text = day_text(times[x])
            width = metrics.horizontalAdvance(f"{text}00") * (right - left) / max(self.width(), 1)
            level = int(at < free[0])
            line.setPos(at)
            line.setVisible(x in starts)
            name.setPlainText(text)
            name.setAnchor((0, -0.8 * level))
            name.setPos(min(at, right - width), top)
            name.setVisible(at >= free[level])
            free[level] = max(free[level], at + width)

    def _draw_candles(self, columns: range) -> tuple[float, float]:
        picture = self._picture
        shown = [candle[1:] for candle in picture.candles[columns.start : columns.stop]]
        opens, highs, lows, closes, lots = np.array(shown, float).T
        x, margin = np.array(columns), max(2 * picture.tick, (highs.max() - lows.min()) / 14)
        high = highs.max() + margin
        share = 0 if picture.whole else _VOLUME_SHARE  # A demo's jumps leave out most of it.
        low = high - (high - lows.min() + margin) / (1 - share)
        real, rising = x >= picture.invented, closes >= opens
        bodies = np.maximum(abs(closes - opens), (high - low) / max(self.height(), 1))
        for tone, chosen in (("dim", ~real), ("buy", real & rising), ("sell", real & ~rising)):
            self._set_bars(  # the wicks, which have no width, and then the bodies
                tone, colour(tone, 255), np.tile(x[chosen], 2),
                np.concatenate((lows[chosen], np.minimum(opens, closes)[chosen])),
                np.concatenate(((highs - lows)[chosen], bodies[chosen])),
                np.repeat((0, 0.55), chosen.sum()),
            )  # fmt: skip
        heights = (high - low) * share * lots / max(lots.max(), 1)
        if share:
            self._set_bars("volume", colour("dim", 70), x, low, heights, 0.55)
        return low, high

    def _draw_heat(self, columns: range) -> tuple[float, float]:
        picture, tick = self._picture, self._picture.tick
        slices = picture.slices[columns.start : columns.stop]
        dots = [(x, fill) for x, one in zip(columns, slices, strict=True) for fill in one.fills]
        centres = [fill.price for _, fill in dots] + [s.prices[0] for s in slices if s.prices]
        centres = centres or [picture.mark_price]
        row = tick * ceil(((max(centres) - min(centres)) / tick + 2 * _HEAT_TICKS) / _HEAT_ROWS)
        low = min(centres) - _HEAT_TICKS * tick - tick / 2
        rows = ceil((max(centres) + _HEAT_TICKS * tick - low) / row)
        if not slices:
            return low, low + rows * row
        x = np.repeat(np.arange(len(slices)), [len(one.prices) for one in slices])
        y = (np.fromiter(chain.from_iterable(s.prices for s in slices), float) - low) // row
        lots = np.fromiter(chain.from_iterable(s.lots for s in slices), float)
        inside, depth = (y >= 0) & (y < rows), np.zeros((len(slices), rows))
        np.add.at(depth, (x[inside], y[inside].astype(int)), lots[inside])
        deep = np.percentile(abs(depth[depth != 0]), 97) if depth.any() else 1
        self.shaded.emit(round(deep))
        bid, offer = (np.array(colour(side).getRgb()) for side in ("buy", "sell"))
        image = np.where(depth[..., None] > 0, bid, offer)
        image[..., 3] = np.where(depth, 25 + 165 * np.minimum(abs(depth) / deep, 1), 0)
        self._heat.setImage(image.astype(np.uint8), autoLevels=False)
        self._heat.setRect(QRectF(columns.start - 0.5, low, len(slices), rows * row))
        self._heat.show()
        if dots := sorted(dots, key=lambda dot: dot[1].qty)[-_MOST_DOTS:]:
            sizes = np.sqrt(np.array([fill.qty for _, fill in dots]) / dots[-1][1].qty)
            self._dots.setData(
                [x for x, _ in dots], [fill.price for _, fill in dots], pen=None,
                size=np.round(self.font().pixelSize() * (0.25 + 0.7 * sizes)),
                brush=colour("text", 200),
            )  # fmt: skip
            self._dots.show()
        return low, low + rows * row

    def _draw_marks(self, columns: range, low: float, high: float) -> None:
        placed = ((self.column_of(mark), mark) for mark in self._picture.marks)
        marks = [(x, mark) for x, mark in placed if x in columns]
        halts = np.array([x for x, mark in marks if mark.kind not in _SYMBOLS])
        self._set_bars("halts", colour("warning", 90), halts, low, high - low, 1)
        spots = {(x, mark.price, mark.kind) for x, mark in marks if mark.kind in _SYMBOLS}
        self._marks.setData(
            spots=[
                {"pos": (x, price), "symbol": _SYMBOLS[kind], "brush": colour(_tone(kind))}
                for x, price, kind in sorted(spots, key=lambda spot: spot[2])
            ],
            size=self.font().pixelSize(),
            pen=pg.mkPen(colour("text")),
        )
        self._marks.show()

    def _set_bars(self, name: str, shade: Any, x: Any, y0: Any, height: Any, width: Any) -> None:
        if len(x):
            self._bars[name].setOpts(x=x, y0=y0, height=height, width=width, pen=shade, brush=shade)
            self._bars[name].show()

    def _time_text(self, x: float) -> str:
        known = 0 <= x < len(self._times)
        form = "%H:%M:%S" if self._picture.seconds < 60 else "%H:%M"
        return self._times[int(x)].strftime(form) if known else ""

    def _column_under(self, place: QPointF) -> int:
        column = round(self._box.mapSceneToView(place).x())
        inside = self._box.sceneBoundingRect().contains(place) and 0 <= column < len(self._times)
        return int(column) if inside else -1

    def _point(self, place: QPointF) -> None:
        if self._picture.whole:
            return
        self._pointer = place
        column, price = self._column_under(place), self._box.mapSceneToView(place).y()
        for hair, at in zip(self._hairs, (column, price), strict=True):
            hair.setVisible(column >= 0)
            hair.setPos(at)
        self.pointed.emit(column, price)

    def _click(self, click: Any) -> None:
        column = self._column_under(click.scenePos())
        if column >= 0 and click.button() == Qt.MouseButton.LeftButton and not click.double():
            self.picked.emit(column)

    def leaveEvent(self, event: QEvent) -> None:
        self._point(QPointF(-1, -1))
        self._pointer = None
        super().leaveEvent(event)


def _tone(kind: str) -> str:
    return "accent" if kind == "auction" else kind
