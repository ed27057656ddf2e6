"""In a list of contracts, the highlighted row is the chosen contract, however it was reached."""

from collections.abc import Callable

from terminal.client.seat import Seat
from terminal.common.entry import seek_contract
from terminal.widgets.table import Table
from terminal.widgets.table_model import R


def choose_by_highlight(seat: Seat, table: Table[R], symbol_of: Callable[[R], str]) -> None:
    def choose(row: R) -> None:
        seek_contract(seat, "")
        seat.choose(symbol_of(row))

    def pick_the_only_row() -> None:
        if table.rows.rowCount() == 1:
            table.selectRow(0)
            choose(table.rows.row(0))

    def drop_other_highlight() -> None:
        if not table.hasFocus() and seat.symbol not in map(symbol_of, table.selection()):
            table.clearSelection()

    table.picked.connect(choose)
    table.filter.returnPressed.connect(pick_the_only_row)
    seat.symbol_changed.connect(drop_other_highlight)
