"""Every product's phase and halts at a glance."""

from engine.basics.terms import Phase
from engine.state.board import Board
from terminal.client.seat import Seat
from terminal.look.words import countdown, name_of, title
from terminal.shell.session_bar import PHASE_TONES
from terminal.widgets.table import Table, TablePanel
from terminal.widgets.table_model import Column


def _phase(board: Board) -> Phase:
    return "halted" if board.phase != "closed" and (board.scb or board.suspension) else board.phase


class ProductBoard(TablePanel[Board]):
    refresh_seconds = 0.5

    def __init__(self, seat: Seat) -> None:
        columns: list[Column[Board]] = [
            Column("Product", lambda b: b.product.code, 11),
            Column("Name", lambda b: name_of(b.product), 34),
            Column("Phase", lambda b: title(_phase(b)), 15, tone=lambda b: PHASE_TONES[_phase(b)]),
            Column("Session", lambda b: title(b.session.name), 9),
            Column("Next change", lambda b: b.session.next_change(seat.market.now), 14),
            Column("Trading day", lambda b: b.trading_day, 11),
            Column("Expansions", _expansions, 6),
            Column("Halts", self._halts, 16, tone=lambda b: "warning"),
        ]
        table = Table(
            columns,
            lambda: [b for _, b in sorted(seat.market.boards.items())],
            "",
            key=lambda b: b.product.code,
        )
        super().__init__(seat, table)
        table.opened.connect(lambda board: seat.choose(seat.market.main_symbol(board) or ""))

    def _halts(self, board: Board) -> str:
        market = self.seat.market
        named = [("", board.suspension), ("", board.scb)]
        for contract in market.on_board(board):
            named.append((contract.symbol.partition("-")[2], contract.suspension or contract.dcb))
        halts = [(name, halt) for name, halt in named if halt]
        left = [countdown(market.now, halt.until) if halt.until else "" for _, halt in halts]
        words = (
            f"{name} {title(halt.cause)} {time}"
            for (name, halt), time in zip(halts, left, strict=True)
        )
        return ", ".join(text.strip() for text in words)


def _expansions(board: Board) -> str:
    arrows = {"up": "▲", "down": "▼"}
    return " ".join(f"{arrows[way]}{times}" for way, times in board.expansions.items() if times)
