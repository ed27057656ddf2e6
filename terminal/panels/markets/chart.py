"""Candles at a chosen interval, or a heat map of the book with its trades."""

from collections import deque
from collections.abc import Callable
from datetime import datetime, timedelta
from typing import TYPE_CHECKING, Final

from PySide6.QtCore import QEvent, QSize, Qt, QTimer
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from engine.basics.prices import Price
from engine.messages.events import Busted, Event
from engine.views.charts import depth_since, previous_session
from engine.views.depth_history import SLICES_KEPT, Slice
from engine.views.history import CANDLES_KEPT, Candle
from engine.views.quotes import candles
from terminal.client.seat import Seat
from terminal.common.panel import Panel
from terminal.look.theme import colour
from terminal.look.words import later, title, tr
from terminal.panels.markets.chart_data import FillMarker, candles_of, joined, marks_of, regrouped
from terminal.widgets.basics import column, label, one_line, row
from terminal.widgets.inputs import Choice

if TYPE_CHECKING:
    from terminal.panels.markets.chart_plot import Plot

HEAT: Final = "1"
_INTERVALS: Final = {  # in seconds
    "5": later("5 seconds"),
    "60": later("1 minute"),
    "300": later("5 minutes"),
    "900": later("15 minutes"),
    "3600": later("1 hour"),
    HEAT: later("Heat map"),
}
_MARKS_KEPT: Final = 500
_LOAD_AFTER: Final = 200  # milliseconds from the first paint
_DRAW_EVERY: Final = 400  # milliseconds


class HeatKey(QWidget):
    """What the heat map's shades and dots mean."""

    def __init__(self) -> None:
        super().__init__()
        self.most = 0
        self.hide()

    def set_most(self, lots: int) -> None:
        self.most = lots
        self.update()

    def sizeHint(self) -> QSize:
        return QSize(0, self.fontMetrics().height())

    def paintEvent(self, event: QPaintEvent) -> None:
        unit, left = self.font().pixelSize(), 4
        shades = tr("0 to {lots:,} lots", lots=self.most)
        parts = (tr("Bids"), "buy"), (tr("Offers"), "sell"), (f"{shades}   ● {tr('Trades')}", "")
        with QPainter(self) as painter:
            painter.setPen(colour("dim"))
            for text, tone in parts:
                box = self.rect().adjusted(left, 0, 0, 0)
                left += painter.drawText(box, Qt.AlignmentFlag.AlignVCenter, text).width() + 4
                for alpha in (25, 80, 135, 190) if tone else ():
                    painter.fillRect(left, 2, unit // 2, self.height() - 4, colour(tone, alpha))
                    left += unit // 2
                left += unit // 2


class Chart(Panel):
    def __init__(self, seat: Seat, go_to: Callable[[datetime], object] | None) -> None:
        super().__init__(seat)
        self._go_to = go_to
        self.plot: Plot | None = None
        self.interval = Choice(_INTERVALS, lambda seconds: tr(_INTERVALS[seconds]))
        self.interval.set_value("60")
        self.interval.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.interval.currentIndexChanged.connect(self.refresh)
        self.readout = one_line(tone="dim")
        self.empty = label(tr("Candles start with the first trade."), "dim", wrap=True)
        self.empty.setAlignment(Qt.AlignmentFlag.AlignCenter)
        top = row(self.interval, self.readout)
        top.setStretch(1, 1)
        self.key = HeatKey()
        self.since: datetime | None = None  # If set, all from then on is kept in sight.
        self._column = column(top, self.empty, self.key, margin=2, spacing=2)
        self._column.setStretch(1, 1)
        self.setLayout(self._column)
        self._loading = QTimer(self, singleShot=True, interval=_LOAD_AFTER)
        self._loading.timeout.connect(self.load_plot)
        self._drawing = QTimer(self, interval=_DRAW_EVERY)
        self._drawing.timeout.connect(self.refresh_if_seen)

        self.candles: list[Candle] = []
        self.slices: list[Slice] = []
        self.marks: deque[FillMarker] = deque(maxlen=_MARKS_KEPT)
        self._past: tuple[Candle, ...] = ()
        self._invented = 0
        self._kept: deque[Slice] = deque(maxlen=SLICES_KEPT)  # here too, to outlast a rewind
        self._subject: object = None  # the market and the contract
        self._drawn: tuple[object, ...] = (None,)
        self._stale = True
        seat.bridge.heard.connect(self._hear)
        for signal in (seat.symbol_changed, seat.desk_changed, seat.bridge.loaded):
            signal.connect(self._outdate)

    def load_plot(self) -> None:
        from terminal.panels.markets.chart_plot import Plot  # late, as pyqtgraph is slow to load

        if not self.plot:
            self.plot = Plot(lambda price: self.seat.contract.show(price))
            self.plot.setMinimumSize(1, 1)
            self.plot.pointed.connect(self._read_out)
            self.plot.picked.connect(self._pick)
            self.plot.shaded.connect(self.key.set_most)
            self._column.insertWidget(2, self.plot, 1)
            self._drawing.start()
            self.refresh()

    def paintEvent(self, event: QPaintEvent) -> None:
        if not self.plot and not self._loading.isActive():
            self._loading.start()

    def changeEvent(self, event: QEvent) -> None:
        if event.type() in (QEvent.Type.FontChange, QEvent.Type.PaletteChange):
            self._drawn = (None,)

    def _on_frame(self, urgent: bool) -> None:
        """It keeps its own time, so that neither a click nor the ladders wait for it."""

    def _outdate(self) -> None:
        """Asking has the host keep the contract's depth, even while the chart is out of sight."""
        self._stale = True
        self.seat.ask(depth_since, self.seat.symbol, self.seat.now)

    def _hear(self, event: Event) -> None:
        if isinstance(event, Busted):
            self._stale, self._subject = True, None
        elif not self._stale:
            self.marks.extend(marks_of(event, self.seat.symbol, self.seat.desk))

    def _reload(self) -> None:
        seat, self._stale = self.seat, False
        if (subject := (seat.bridge.status.market, seat.symbol)) != self._subject:
            self._subject, self._past = subject, ()
            self._kept.clear()
            seat.ask(previous_session, seat.symbol).then(lambda got: self._take_past(subject, got))
        history = seat.bridge.connection.history()
        busted = {event.trade for event in history if isinstance(event, Busted)}
        marks = (mark for event in history for mark in marks_of(event, seat.symbol, seat.desk))
        self.marks = deque((mark for mark in marks if mark.trade not in busted), _MARKS_KEPT)

    def _take_past(self, subject: object, past: tuple[Candle, ...]) -> None:
        if subject == self._subject:
            self._past = past

    def _fetch_slices(self) -> list[Slice]:
        seat, kept, subject = self.seat, self._kept, self._subject
        now, live = seat.now, seat.bridge.live
        while live and kept and kept[-1].second > now:  # The market has gone on from the past.
            kept.pop()

        def take(slices: tuple[Slice, ...]) -> None:
            if slices and subject == self._subject:
                while kept and kept[-1].second >= slices[0].second:
                    kept.pop()
                kept.extend(slices)

        if live or not kept:  # The last that was kept may have been of a second that still ran.
            after = kept[-1].second - timedelta(seconds=1) if kept else None
            seat.ask(depth_since, seat.symbol, after).then(take)
        return [one for one in kept if one.second <= now]

    def refresh(self) -> None:
        if not self.plot:
            return
        from terminal.panels.markets.chart_plot import Picture

        if self._stale:
            self._reload()
        contract, seconds = self.seat.contract, int(self.interval.value())
        slices = self._fetch_slices()
        traded = self.seat.look(candles, contract.symbol) if seconds >= 60 else ()
        latest = slices[-1:] if seconds < 60 else traded[-1:]
        view = self._subject, seconds, self.since
        drawn = view, latest, len(self._past), len(self.marks), self.seat.desk, contract.limits
        if drawn == self._drawn:
            return
        afresh, self._drawn = self._drawn[0] != view, drawn
        self.slices, self.candles, self._invented = [], [], 0
        if self.interval.value() == HEAT:
            self.slices = slices
        elif seconds < 60:
            self.candles = regrouped(candles_of(slices), seconds)
        else:
            past = self._past if len(traded) < CANDLES_KEPT else ()
            parts = [regrouped(p, seconds) if seconds > 60 else list(p) for p in (past, traded)]
            self.candles, self._invented = parts[0] + parts[1], len(parts[0])
        if since := self.since:
            early = sum(one.minute + timedelta(seconds=seconds) <= since for one in self.candles)
            auctions = (mark.time for mark in self.marks if mark.kind == "auction")
            self.candles = joined(self.candles[early:], auctions, seconds)
            self._invented = max(0, self._invented - early)
        self.key.setVisible(bool(self.slices))
        was_hidden, has_columns = self.plot.isHidden(), bool(self.candles or self.slices)
        self.empty.setVisible(not has_columns)
        self.plot.setVisible(has_columns)
        picture = Picture(
            self.candles, self._invented, self.slices, list(self.marks),
            (contract.lower, contract.upper) if contract.limits else (),
            contract.grid.step(contract.mark), contract.mark, seconds, bool(self.since),
        )  # fmt: skip
        if afresh:
            self._read_out(-1, 0)
        self.plot.show_picture(picture, afresh or was_hidden)
        if afresh:
            self.plot.dress()

    def _read_out(self, place: int, pointer: float) -> None:
        if not self.plot or not 0 <= place < len(self.plot.times):
            self.readout.setText(
                tr("Drag to pan, wheel to zoom, click to replay")
                if self._go_to
                else tr("Drag to pan, wheel to zoom")
            )
            return
        contract, moment = self.seat.contract, self.plot.times[place]
        price: Price = contract.grid.nearest(round(pointer))
        marks = (mark for mark in self.marks if self.plot.column_of(mark) == place)
        words = list(dict.fromkeys(self._word(mark) for mark in marks))
        if self.candles:
            _, *prices, lots = self.candles[place]
            told = dict(
                zip(("open", "high", "low", "close"), map(contract.show, prices), strict=True)
            )
            words += [tr("Before the market began")] * (place < self._invented)
            words += [tr("O {open} H {high} L {low} C {close}", **told), f"× {lots:,}"]
        else:
            one = self.slices[place]
            resting = abs(sum(n for at, n in zip(one.prices, one.lots, strict=True) if at == price))
            traded = sum(fill.qty for fill in one.fills if fill.price == price)
            words.append(
                tr(
                    "{price}: {resting:,} resting, {traded:,} traded",
                    price=contract.show(price),
                    resting=resting,
                    traded=traded,
                )
            )
        when = f"{moment:%H:%M:%S}" if int(self.interval.value()) < 60 else f"{moment:%H:%M}"
        self.readout.setText("  ".join((f"{moment:%m-%d} {when}", *words)))
        self.readout.setToolTip(self.readout.text())

    def _word(self, mark: FillMarker) -> str:
        if not mark.qty:
            return title(mark.kind)
        return f"{title(mark.kind)} {mark.qty:,} @ {self.seat.contract.show(mark.price)}"

    def _pick(self, place: int) -> None:
        """To the column's end, so that what it shows has happened."""
        if not (self.plot and self._go_to):
            return
        end = self.plot.times[place] + timedelta(
            seconds=int(self.interval.value()), milliseconds=-1
        )
        if place < self._invented:
            self.seat.notify(tr("That was before the market began, so it cannot be replayed."))
        elif end < self.seat.now:
            self._go_to(end)
