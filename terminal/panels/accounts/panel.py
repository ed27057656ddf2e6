"""Every account of the desk, those in trouble first, beside the lots of the one that is chosen."""

from collections.abc import Callable
from decimal import Decimal

from PySide6.QtWidgets import QSplitter

from engine.basics.terms import CallStatus
from engine.messages.commands import CloseOut
from engine.views.accounts import AccountRow, LotRow, account_lots, accounts
from engine.views.margin import introduction
from terminal.client.seat import Seat
from terminal.common.forms import close_with_desk
from terminal.common.panel import Panel
from terminal.look.theme import tone_of
from terminal.look.words import later, title, tr
from terminal.panels.accounts import forms
from terminal.panels.accounts.statement import show_statement
from terminal.widgets.basics import button, column, one_line, row
from terminal.widgets.dialogs import confirm
from terminal.widgets.table import Table
from terminal.widgets.table_model import Column, signed_text


class AccountsPanel(Panel):
    refresh_seconds = 1.0

    def __init__(self, seat: Seat) -> None:
        super().__init__(seat)
        self.table = Table(
            _account_columns(),
            lambda: seat.look(accounts),
            tr("Open an account, and that customer's orders are checked against its margin."),
            key=lambda account: account.customer,
        )
        self.lots = Table(
            _lot_columns(seat),
            lambda: seat.look(account_lots, self.customer) if self.customer else (),
            "",
            key=lambda lot: (lot.customer, lot.symbol, lot.side, lot.trade),
        )
        self.open_button = button(tr("Open an account…"), lambda: forms.open_account(self, seat))
        self.deposit = button(tr("Deposit…"), lambda: self._for_one(forms.deposit))
        self.withdraw = button(tr("Withdraw…"), lambda: self._for_one(forms.withdraw))
        self.statement = button(tr("Statement…"), lambda: self._for_one(show_statement))
        self.close_out = button(tr("Close out…"), self._close_out)
        self.close_lot = button(tr("Close the lot…"), self._close_lot)
        self._calls: set[tuple[str, CallStatus]] = set()
        self.whose = one_line(tone="dim")
        self.table.setColumnHidden(len(self.table.rows.columns) - 1, True)  # to filter and export
        self.table.filter.show()
        self.table.filter.setMaximumWidth(12 * self.font().pixelSize())
        top = row(
            self.table.filter, self.open_button, self.deposit, self.withdraw, self.statement,
            self.close_out, self.whose, self.close_lot,
        )  # fmt: skip
        top.setStretch(top.indexOf(self.whose), 1)
        halves = QSplitter(childrenCollapsible=False)
        halves.addWidget(self.table)
        halves.addWidget(self.lots)
        halves.setSizes([1200, 800])
        layout = column(top, halves, margin=3, spacing=3)
        layout.setStretch(1, 1)
        self.setLayout(layout)
        self.setFocusProxy(self.table)
        self.table.picked.connect(self._explain)
        self.table.selectionModel().selectionChanged.connect(self._show_chosen)
        self.lots.opened.connect(self._close_lot)
        self.lots.menu_actions = [(tr("Close the lot…"), self._close_lot)]
        seat.desk_changed.connect(self.table.clearSelection)

    @property
    def chosen(self) -> AccountRow | None:
        rows = self.table.selection()
        return rows[0] if len(rows) == 1 else None

    @property
    def customer(self) -> str:
        return self.chosen.customer if self.chosen else ""

    def refresh(self) -> None:
        self.table.refresh()
        calls = {(a.customer, a.call_status) for a in self.table.rows.rows() if a.call_status}
        if not self.table.underMouse():
            if calls - self._calls:  # It has moved to the top, which may be out of sight.
                self.table.scrollToTop()
            self._calls = calls
        self._show_chosen()

    def _show_chosen(self) -> None:
        chosen = self.chosen
        self.whose.setText(f"{chosen.customer}  {chosen.name}" if chosen else "")
        self.lots.empty = (
            tr("This account holds no lots.")
            if chosen
            else tr("Select an account to see its lots.")
        )
        self.lots.refresh()

    def _explain(self, account: AccountRow) -> None:
        self.seat.selected.emit(introduction(self.seat.now, self.seat.desk, account.customer))

    def _one(self) -> AccountRow | None:
        if not self.chosen:
            self.seat.notify(tr("Select one account first."), "warning")
        return self.chosen

    def _for_one(self, show: Callable[[Panel, Seat, AccountRow], object]) -> None:
        if chosen := self._one():
            show(self, self.seat, chosen)

    def _close_lot(self) -> None:
        if len(chosen := self.lots.selection()) != 1:
            self.seat.notify(tr("Select one lot first."), "warning")
        elif not chosen[0].closable:
            self.seat.notify(tr("Working orders are closing these lots already."), "warning")
        else:
            forms.close_lot(self, self.seat, chosen[0])

    def _close_out(self) -> None:
        if not (chosen := self._one()):
            return
        if chosen.call_status != "overdue":
            text = tr("Only an account whose call is overdue can be closed out.")
            self.seat.notify(text, "warning")
            return
        command = CloseOut(self.seat.desk, chosen.customer)
        text = tr(
            "Every order of {customer} will be cancelled, and all its lots closed at the market.",
            customer=chosen.customer,
        )
        question = confirm(self, tr("Close out"), text, lambda: self.seat.send(command))
        close_with_desk(question, self.seat)


def _status(account: AccountRow) -> str:
    if account.closing_out:
        return tr("Being closed out")
    if account.call_status == "overdue":
        return tr("Overdue: close out")
    if account.due:
        return tr("Call due {due}", due=f"{account.due:%m-%d %H:%M}")
    if account.received < account.maintenance:
        return tr("Below maintenance") if account.maintenance else tr("In debt")
    return tr("No buying power") if account.buying_power < 0 else ""


def _account_columns() -> list[Column[AccountRow]]:
    def yen(heading: str, value: Callable[[AccountRow], Decimal]) -> Column[AccountRow]:
        return Column(heading, value, 11, True, lambda a: "bad" if value(a) < 0 else None)

    return [
        Column("Customer", lambda a: a.customer, 8),
        Column("Status", _status, 17, tone=lambda a: "bad" if a.call else "warning"),
        Column("Call ¥", lambda a: a.call or None, 10, True, lambda a: "bad"),
        yen(later("Buying power ¥"), lambda a: a.buying_power),
        yen(later("Received ¥"), lambda a: a.received),
        yen(later("Maintenance ¥"), lambda a: a.maintenance),
        yen(later("Required ¥"), lambda a: a.required),
        yen(later("Cash ¥"), lambda a: a.cash),
        Column("Name", lambda a: a.name),
    ]


def _lot_columns(seat: Seat) -> list[Column[LotRow]]:
    return [
        Column("Contract", lambda lot: lot.symbol, 15),
        Column("Side", lambda lot: title(lot.held), 5, tone=lambda lot: lot.side),
        Column("Lots", lambda lot: lot.qty, 4, number=True),
        Column("Price", lambda lot: seat.priced(lot.symbol, lot.price), 7, number=True),
        Column(
            "Unrealised ¥", lambda lot: lot.profit, 10, True,
            lambda lot: tone_of(float(lot.profit)), signed_text,
        ),
        Column("Trade", lambda lot: lot.trade, 6),
        Column("Being closed", lambda lot: lot.qty - lot.closable or None, 4, number=True),
    ]  # fmt: skip
