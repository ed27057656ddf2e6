"""A customer's statement: every change to its cash, its open lots, and where that leaves it."""

from collections.abc import Iterator
from datetime import datetime
from decimal import Decimal
from typing import NamedTuple

from PySide6.QtCore import QSize
from PySide6.QtWidgets import QWidget

from engine.basics.terms import SIGN
from engine.views.accounts import AccountRow, account_lots, account_of, account_statement
from terminal.client.seat import Seat
from terminal.common.forms import close_with_desk
from terminal.common.panel import TablePanel
from terminal.look.words import title, tr
from terminal.widgets.basics import button
from terminal.widgets.dialogs import show_tool
from terminal.widgets.table import Table
from terminal.widgets.table_model import Column


class StatementLine(NamedTuple):
    time: datetime | None
    item: str
    symbol: str | None = None
    trade: str | None = None
    qty: int | None = None
    price: Decimal | None = None
    amount: Decimal | None = None
    balance: Decimal | None = None


class Statement(TablePanel[StatementLine]):
    """It is one table, so that an export is the whole statement."""

    refresh_seconds = 1.0

    def __init__(self, seat: Seat, customer: str) -> None:
        self.customer = customer
        columns: list[Column[StatementLine]] = [
            Column("Customer", lambda _: customer, 8),
            Column("Time", lambda line: line.time, 14),
            Column("Item", lambda line: line.item, 18),
            Column("Contract", lambda line: line.symbol, 15),
            Column("Trade", lambda line: line.trade, 6),
            Column("Lots", lambda line: line.qty, 4, number=True),
            Column("Price", lambda line: line.price, 7, number=True),
            Column("Amount ¥", lambda line: line.amount, 12, number=True),
            Column("Balance ¥", lambda line: line.balance, 12, number=True),
        ]
        table = Table(columns, lambda: list(self._lines()), "", key=lambda line: line[:4])
        self.export_button = button(tr("Export…"), lambda: table.ask_export("statement"))
        super().__init__(seat, table, self.export_button)

    def _lines(self) -> Iterator[StatementLine]:
        seat, customer = self.seat, self.customer
        for line in seat.look(account_statement, customer):
            terms = line.posted, title(line.kind), line.symbol, line.trade, line.qty
            price = seat.priced(line.symbol or "", line.price)
            yield StatementLine(*terms, price, line.amount, line.balance)
        for lot in seat.look(account_lots, customer):
            item = tr("Open lots: {held}", held=title(lot.held))
            qty, price = SIGN[lot.side] * lot.qty, seat.priced(lot.symbol, lot.price)
            yield StatementLine(lot.opened, item, lot.symbol, lot.trade, qty, price)
        if now := seat.look(account_of, customer):
            figures = {
                tr("Cash balance"): now.cash,
                tr("Open futures' profit"): now.unrealised,
                tr("Received margin"): now.received,
                tr("Maintenance margin"): now.maintenance,
                tr("Required margin"): now.required,
                tr("Buying power"): now.buying_power,
                tr("Margin call"): now.call,
            }
            yield from (StatementLine(None, item, balance=yen) for item, yen in figures.items())


def show_statement(parent: QWidget, seat: Seat, account: AccountRow) -> None:
    heading = tr("Statement of {customer}", customer=f"{account.customer} {account.name}".strip())
    size = QSize(92, 34) * parent.font().pixelSize()
    close_with_desk(show_tool(parent, heading, Statement(seat, account.customer), size), seat)
