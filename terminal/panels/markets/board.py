"""Every product's phase and halts at a glance."""

from engine.views.boards import ProductRow, product_board
from terminal.client.seat import Seat
from terminal.common.panel import TablePanel
from terminal.common.picking import choose_by_highlight
from terminal.common.tones import PHASE_TONES
from terminal.look.words import countdown, name_of, title, tr
from terminal.widgets.table import Table
from terminal.widgets.table_model import Column


class ProductBoard(TablePanel[ProductRow]):
    refresh_seconds = 0.5

    def __init__(self, seat: Seat) -> None:
        columns: list[Column[ProductRow]] = [
            Column("Product", lambda b: b.product.code, 11),
            Column("Name", lambda b: name_of(b.product), 34),
            Column(
                "Phase", _phase, 15, tone=lambda b: PHASE_TONES["closed" if _ended(b) else b.phase]
            ),
            Column("Session", lambda b: None if _ended(b) else title(b.session), 9),
            Column("Next change", lambda b: None if _ended(b) else b.next_change, 14),
            Column("Trading day", lambda b: b.trading_day, 11),
            Column("Expansions", _expansions, 6),
            Column("Halts", self._halts, 16, tone=lambda b: "warning"),
        ]
        table = Table(columns, lambda: seat.look(product_board), "", key=lambda b: b.product.code)
        super().__init__(seat, table)
        choose_by_highlight(seat, table, lambda board: board.main or "")

    def _halts(self, board: ProductRow) -> str:
        words = (
            f"{name} {title(cause)} {countdown(self.seat.now, until) if until else ''}"
            for name, cause, until in board.halts
        )
        return ", ".join(text.strip() for text in words)


def _ended(board: ProductRow) -> bool:
    return board.trading_day > board.product.last_day.ends


def _phase(board: ProductRow) -> str:
    return tr("Ended for good") if _ended(board) else title(board.phase)


def _expansions(board: ProductRow) -> str:
    ways = ("▲", board.expanded_up), ("▼", board.expanded_down)
    return " ".join(f"{arrow}{times}" for arrow, times in ways if times)
