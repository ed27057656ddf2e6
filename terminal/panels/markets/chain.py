"""The option chain: calls and puts about the strikes. A click opens the option's ladder."""

from collections.abc import Callable
from decimal import Decimal
from typing import Any, NamedTuple

from PySide6.QtCore import QModelIndex, Qt, QTimer
from PySide6.QtGui import QHideEvent
from PySide6.QtWidgets import QSizePolicy

from engine.basics.prices import Price, decimal
from engine.basics.symbols import Symbol
from engine.basics.terms import Right
from engine.views.boards import Valuation, chain, listed, valuation
from engine.views.quotes import Quote
from terminal.client.seat import Seat
from terminal.common.panel import Panel
from terminal.common.picking import choose_by_highlight
from terminal.look.words import later, name_of, priced, title, tr
from terminal.panels.markets.watch_list import best
from terminal.widgets.basics import column, label, row
from terminal.widgets.inputs import Choice
from terminal.widgets.table import Table
from terminal.widgets.table_model import Column


class _Figure(NamedTuple):
    title: str
    value: Callable[[Quote, Valuation], Any]
    tone: str | None = None


_FIGURES = (
    _Figure(later("Delta"), lambda option, value: round(Decimal(value.delta), 2) + 0, "dim"),
    _Figure(
        later("IV %"),
        lambda option, value: (
            value.implied_volatility and round(Decimal(100 * value.implied_volatility), 1)
        ),
        "dim",
    ),
    _Figure(
        later("Theory"), lambda option, value: priced(option.product, value.theoretical), "dim"
    ),
    _Figure(later("Last"), lambda option, value: priced(option.product, option.last)),
    _Figure(later("Bid"), lambda option, value: best(option, option.bid), "buy"),
    _Figure(later("Ask"), lambda option, value: best(option, option.ask), "sell"),
)


class OptionChain(Panel):
    refresh_seconds = 0.7

    def __init__(self, seat: Seat) -> None:
        super().__init__(seat)
        self._forward: Price = 0
        self._values: dict[str, Valuation | None] = {}
        self._strikes: tuple[Price, ...] = ()
        self._centred_on = ""
        self.product = Choice(text=lambda code: f"{code}  {name_of(seat.rules.products[code])}")
        self.series, self.note = Choice(text=str), label(tone="dim")
        self.series.setMinimumContentsLength(9)
        strike: Column[Price] = Column("Strike", decimal, 9, True, self._strike_tone)
        calls = [self._column(figure, "C") for figure in _FIGURES]
        puts = [self._column(figure, "P") for figure in (*_FIGURES[4:], *_FIGURES[3::-1])]
        self.table = Table(
            [*calls, strike, *puts], lambda: self._strikes, "", key=lambda price: price
        )
        self.table.horizontalHeader().setSectionResizeMode(
            self.table.horizontalHeader().ResizeMode.Stretch
        )
        choose_by_highlight(seat, self.table, self._option_at)
        self.table.selectionModel().currentColumnChanged.connect(self._cross_over)
        for choice in (self.product, self.series):
            choice.activated.connect(lambda _: self.refresh())
        headings = label(tr("CALLS"), role="heading"), label(tr("PUTS"), role="heading")
        for heading in headings:
            heading.setAlignment(Qt.AlignmentFlag.AlignCenter)
            heading.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)
        picker = row(self.product, self.series, self.note, spacing=6)
        self.setLayout(
            column(row(headings[0], picker, headings[1], margin=2), self.table, spacing=0)
        )

    def show_series(self, series: str) -> None:
        """Such as NK225E-202703."""
        code, _, name = series.partition("-")
        for choice, value in ((self.product, code), (self.series, name)):
            self.refresh()
            choice.set_value(value)
        self.refresh()

    def refresh(self) -> None:
        options = {b.product.code: b for b in self.seat.look(listed) if b.product.strikes}
        self.product.set_values(sorted(options, key=lambda c: -options[c].product.liquidity))
        if not (board := options.get(self.product.value())):
            return
        self.series.set_values(series.name for series in board.series)
        self._values.clear()
        if not (shown := self.seat.look(chain, board.product.code, self.series.value())):
            return
        _, self._forward, self._strikes = shown
        forward = f"{round(decimal(self._forward), board.product.decimals):,}"
        self.note.setText(
            tr("Last day {day}, forward {forward}", day=shown.last_day, forward=forward)
        )
        self.table.refresh()
        if (series := f"{board.product.code}-{self.series.value()}") != self._centred_on:
            self._centred_on = series
            self.table.clearSelection()  # That strike was another series' contract.
            QTimer.singleShot(50, self, self._centre)  # once the panel has its size
        self.seat.bridge.watch(self, [series])

    def hideEvent(self, event: QHideEvent) -> None:
        self.seat.bridge.watch(self, ())

    def _centre(self) -> None:
        strikes = self.table.rows.rows()
        nearest = min(range(len(strikes)), key=lambda n: abs(strikes[n] - self._forward), default=0)
        self.table.doItemsLayout()
        self.table.scrollTo(self.table.rows.index(nearest, 0), Table.ScrollHint.PositionAtCenter)

    def _option(self, strike: Price, right: Right) -> str:
        return str(Symbol(self.product.value(), self.series.value(), None, right, strike))

    def _column(self, figure: _Figure, right: Right) -> Column[Price]:
        """Only the rows in sight are ever valued."""

        def value(strike: Price) -> Any:
            if (symbol := self._option(strike, right)) not in self._values:
                self._values[symbol] = self.seat.look(valuation, symbol)
            found = self._values[symbol]
            return found and figure.value(found.quote, found)

        heading = f"{title(right)} {tr(figure.title)}"
        return Column(figure.title, value, 6, True, lambda _: figure.tone, exported_as=heading)

    def _strike_tone(self, strike: Price) -> str:
        product = self.seat.rules.products[self.product.value()]
        interval = product.near_strikes or product.strikes
        return (
            "warning"
            if interval and abs(strike - self._forward) <= interval.grid.step(strike)
            else "accent"
        )

    def _option_at(self, strike: Price) -> str:
        return self._option(
            strike, "C" if self.table.currentIndex().column() <= len(_FIGURES) else "P"
        )

    def _cross_over(self, index: QModelIndex) -> None:
        """The arrow keys lead from a row's call to its put."""
        strike = self.table.rows.row(index.row()) if index.isValid() else None
        if self.table.hasFocus() and strike in self.table.selection() and strike is not None:
            self.seat.choose(self._option_at(strike))
