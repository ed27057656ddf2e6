"""The window's own panels, without their controls."""

from datetime import datetime, timedelta
from typing import Final

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QWidget

from engine.messages.events import Rejected
from engine.views.depth import depth
from terminal.client.seat import Seat
from terminal.common.panel import Panel
from terminal.ladder.panel import Ladder
from terminal.look.words import name_of, tr
from terminal.panels.markets.chart import Chart
from terminal.panels.why.panel import WhyPanel
from terminal.widgets.basics import row, set_text

_WORDS_ALONE: Final = 1.4
# The longest stretch that each length of candle, in seconds, is used for.
_INTERVALS: Final = {
    "5": timedelta(minutes=6),
    "60": timedelta(hours=2),
    "300": timedelta(hours=14),
    "3600": timedelta.max,
}


class StageLadders(Panel):
    """The chosen contract's ladder. With `legs`, a spread stands between its two months."""

    def __init__(self, seat: Seat, legs: bool = False) -> None:
        super().__init__(seat)
        self.all: list[Ladder] = []
        self.shows_volume = True  # A demo's is a script's few lots, or lacks what it jumped over.
        self._legs, self._symbols = legs, list[str]()
        self._row = row(spacing=6)
        self.setLayout(self._row)

    def is_idle(self) -> bool:
        return False

    def refresh(self) -> None:
        self._follow()
        for ladder in self.all:
            ladder.state.setVisible(self.shows_volume or ladder.view.contract.phase != "regular")
            own = ladder.held.exposure()
            ladder.held.setVisible(bool(own.net or own.profit))

    def _follow(self) -> None:
        symbol, parts = self.seat.symbol, self.seat.contract.parts
        symbols = [symbol]
        if self._legs and parts.far:
            symbols = [f"{parts.product}-{parts.series}", symbol, f"{parts.product}-{parts.far}"]
        books = [book for one in symbols if (book := self.seat.look(depth, one))]
        if symbols == self._symbols or len(books) < len(symbols):
            return
        for old in self.all:
            old.hide()
            old.deleteLater()
        self._symbols, self.all = symbols, [Ladder(self.seat, book, False) for book in books]
        for ladder in self.all:
            for line in (ladder.state, ladder.held):
                policy = line.sizePolicy()
                policy.setRetainSizeWhenHidden(True)
                line.setSizePolicy(policy)
            ladder.fold.hide()
            ladder.foot.hide()  # It comes back to ask about a click.
            ladder.foot.currentChanged.connect(ladder.foot.setVisible)
            self._row.addWidget(ladder, 1)


class StageChart(Chart):
    def __init__(self, seat: Seat) -> None:
        super().__init__(seat, None)
        self.interval.hide()
        self.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self.load_plot()

    def is_idle(self) -> bool:
        return self.seat.contract.last is None

    def show_from(self, since: datetime | None, interval: str = "60") -> None:
        """All since a moment, or else the latest candles of that length."""
        self.since = since
        self.interval.set_value(interval)

    def refresh(self) -> None:
        if self.since:
            span = self.seat.now - self.since
            self.interval.set_value(next(key for key, most in _INTERVALS.items() if span <= most))
        super().refresh()
        self._read_out(-1, 0)

    def _read_out(self, place: int, pointer: float) -> None:
        contract = self.seat.contract
        last = contract.show(contract.mark)
        moved = (contract.mark - contract.reference) / (contract.reference or 1)
        change = "" if contract.is_spread else f"{moved:+.2%}"
        words = name_of(contract.product), contract.series.name, last, change
        set_text(self.readout, "   ".join(words), "")


class StageWhy(WhyPanel):
    def __init__(self, seat: Seat) -> None:
        super().__init__(seat)
        offstage = QWidget(self)
        offstage.hide()
        for widget in (self.back, self.history, self.margin):
            widget.setParent(offstage)

    def is_idle(self) -> bool:
        contract = self.seat.contract
        return not (self.pinned or contract.auction or contract.phase == "halted")

    def refresh(self) -> None:
        super().refresh()
        if isinstance(self.pinned, Rejected):
            set_text(self.heading, tr("Refused"), "bad")
        if stage := self.parentWidget():  # A few words alone are written larger, in the middle.
            unit, is_short = stage.font().pixelSize(), self.table.isHidden()
            sheet = f"* {{ font-size: {round(unit * (_WORDS_ALONE if is_short else 1))}px; }}"
            if sheet != self.styleSheet():
                self.setStyleSheet(sheet)
                self.setContentsMargins(*(unit, 3 * unit, unit, 0) if is_short else (0, 0, 0, 0))
