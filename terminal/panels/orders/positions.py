"""Positions with their profit, and with their greeks once an option is held."""

from collections.abc import Callable
from decimal import Decimal
from typing import Final

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QGridLayout, QWidget

from engine.views.desk import PositionRow, positions
from engine.views.greeks import Greeks, greeks
from terminal.client.seat import Seat
from terminal.common.columns import position_columns, yen
from terminal.common.panel import TablePanel
from terminal.common.picking import choose_by_highlight
from terminal.look.theme import tone_of
from terminal.look.words import later, tr
from terminal.panels.orders.payoff import show_payoff
from terminal.widgets.basics import button, label, set_text
from terminal.widgets.table import Table
from terminal.widgets.table_model import Column, signed_text

_GREEKS: Final[dict[str, Callable[[Greeks], Decimal | int]]] = {
    later("Delta"): lambda of: round(Decimal(of.delta), 2) + 0,
    later("Gamma, 1%"): lambda of: round(Decimal(of.gamma), 3) + 0,
    later("Vega ¥"): lambda of: of.vega,
    later("Theta ¥"): lambda of: of.theta,
}


class Positions(TablePanel[PositionRow]):
    """The firm's profit and its customers' are never one total."""

    def __init__(self, seat: Seat) -> None:
        def booked_with(holding: PositionRow) -> str:
            return seat.rules.participants[holding.by].clears_through or holding.by

        self._greeks: dict[tuple[str, str], Greeks] = {}
        plain = position_columns()
        self._places = range(len(plain), len(plain) + len(_GREEKS))
        table = Table(
            [*plain, *map(self._greek, _GREEKS), Column("Booked with", booked_with)],
            lambda: seat.look(positions),
            tr("Once you have traded, your positions and their profit or loss will appear here."),
            key=lambda holding: (holding.symbol, holding.account),
        )
        self.total, self.customers = label(role="heading"), label()
        self._theirs = label(tr("Customers ¥"), "dim")
        totals, grid = QWidget(), QGridLayout()
        lines = (label(tr("Own ¥"), "dim"), self.total), (self._theirs, self.customers)
        for place, (name, figure) in enumerate(lines):
            grid.addWidget(name, place, 0)
            grid.addWidget(figure, place, 1, Qt.AlignmentFlag.AlignRight)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setSpacing(3)
        totals.setLayout(grid)
        self.payoff = button(tr("Payoff…"), self._show_payoff)
        super().__init__(seat, table, totals, self.payoff)
        choose_by_highlight(seat, table, lambda holding: holding.symbol)

    def _greek(self, heading: str) -> Column[PositionRow]:
        def value(holding: PositionRow) -> Decimal | int | None:
            found = self._greeks.get((holding.account, holding.symbol))
            return _GREEKS[heading](found) if found else None

        return Column(heading, value, 7, number=True)

    def refresh(self) -> None:
        seat = self.seat
        has_options = any(row.net and row.product.kind == "option" for row in seat.look(positions))
        found = seat.look(greeks) if has_options else ()
        self._greeks = {(of.account, of.symbol): of for of in found}
        for place in self._places:
            self.table.setColumnHidden(place, not has_options)
        self.payoff.setVisible(has_options)
        super().refresh()
        rows = list(self.table.rows.rows())
        for figure, is_own in ((self.total, True), (self.customers, False)):
            ours = (row for row in rows if (row.account == "own") == is_own)
            total = yen(sum(row.realised + row.unrealised for row in ours))
            set_text(figure, signed_text(total), tone_of(total) or "")
        for widget in (self._theirs, self.customers):
            widget.setVisible(any(row.account != "own" for row in rows))

    def _show_payoff(self) -> None:
        if rows := self.chosen():
            show_payoff(self, self.seat, rows[0])
