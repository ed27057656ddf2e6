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
from engine.simulation.crowd.values import forward_price
from engine.state.contract import Contract
from engine.views.outlook import Valuation, value_option
from terminal.client.seat import Seat
from terminal.look.words import later, name_of, priced, tr
from terminal.panels.markets.watch_list import quote
from terminal.widgets.basics import Panel, column, label, row
from terminal.widgets.inputs import Choice
from terminal.widgets.table import Table
from terminal.widgets.table_model import Column


class _Figure(NamedTuple):
    title: str
    value: Callable[[Contract, Valuation], Any]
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
    _Figure(later("Theory"), lambda option, value: priced(option, value.theoretical), "dim"),
    _Figure(later("Last"), lambda option, value: priced(option, option.last)),
    _Figure(later("Bid"), lambda option, value: quote(option, 0), "buy"),
    _Figure(later("Ask"), lambda option, value: quote(option, 1), "sell"),
)


class OptionChain(Panel):
    refresh_seconds = 0.7

    def __init__(self, seat: Seat) -> None:
        super().__init__(seat)
        self._forward: Price = 0
        self._values: dict[tuple[Price, Right], tuple[Contract, Valuation]] = {}
        self._centred_on = ""
        self.product = Choice(
            text=lambda code: f"{code}  {name_of(seat.market.rules.products[code])}"
        )
        self.series, self.note = Choice(text=str), label(tone="dim")
        self.series.setMinimumContentsLength(9)
        strike: Column[Price] = Column("Strike", decimal, 9, True, self._strike_tone)
        calls = [self._column(figure, "C") for figure in _FIGURES]
        puts = [self._column(figure, "P") for figure in (*_FIGURES[4:], *_FIGURES[3::-1])]
        self.table = Table([*calls, strike, *puts], self._strikes, "", key=lambda price: price)
        self.table.horizontalHeader().setSectionResizeMode(
            self.table.horizontalHeader().ResizeMode.Stretch
        )
        self.table.clicked.connect(self._open)
        self.table.activated.connect(self._open)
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
        market = self.seat.market
        options = [board for board in market.boards.values() if board.strikes]
        self.product.set_values(
            b.product.code for b in sorted(options, key=lambda b: -b.product.liquidity)
        )
        board = market.boards[self.product.value()]
        self.series.set_values(series.name for series in board.regular_series)
        self._values.clear()
        first = self._option(self._strikes()[0], "C")
        assert first
        self._forward = forward_price(self.seat.bridge.simulation.state.crowd, market, first)
        forward = f"{round(decimal(self._forward), board.product.decimals):,}"
        self.note.setText(
            tr("Last day {day}, forward {forward}", day=first.series.last_day, forward=forward)
        )
        self.table.refresh()
        if (series := f"{board.product.code}-{self.series.value()}") != self._centred_on:
            self._centred_on = series
            QTimer.singleShot(50, self, self._centre)  # once the panel has its size
        self.seat.bridge.watch(self, [series])

    def hideEvent(self, event: QHideEvent) -> None:
        self.seat.bridge.watch(self, ())

    def _centre(self) -> None:
        strikes = self.table.rows.rows()
        nearest = min(range(len(strikes)), key=lambda n: abs(strikes[n] - self._forward), default=0)
        self.table.doItemsLayout()
        self.table.scrollTo(self.table.rows.index(nearest, 0), Table.ScrollHint.PositionAtCenter)

    def _strikes(self) -> list[Price]:
        board = self.seat.market.boards[self.product.value()]
        return board.strikes[self.series.value()].all(board.product)

    def _option(self, strike: Price, right: Right) -> Contract | None:
        return self.seat.market.find(
            str(Symbol(self.product.value(), self.series.value(), None, right, strike))
        )

    def _column(self, figure: _Figure, right: Right) -> Column[Price]:
        """Only the rows in sight are ever valued."""

        def value(strike: Price) -> Any:
            if (strike, right) not in self._values:
                if not (option := self._option(strike, right)):
                    return None
                self._values[strike, right] = (
                    option,
                    value_option(self.seat.market, option, self._forward),
                )
            return figure.value(*self._values[strike, right])

        return Column(figure.title, value, 6, True, lambda strike: figure.tone)

    def _strike_tone(self, strike: Price) -> str:
        product = self.seat.market.rules.products[self.product.value()]
        interval = product.near_strikes or product.strikes
        return (
            "warning"
            if interval and abs(strike - self._forward) <= interval.grid.step(strike)
            else "accent"
        )

    def _open(self, index: QModelIndex) -> None:
        right: Right = "C" if index.column() <= len(_FIGURES) else "P"
        if option := self._option(self.table.rows.row(index.row()), right):
            self.seat.choose(option.symbol)
