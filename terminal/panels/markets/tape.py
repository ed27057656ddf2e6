"""What has traded in the chosen contract: trade by trade, and session by session."""

from datetime import datetime, timedelta
from decimal import Decimal

from engine.basics.prices import decimal
from engine.views.quotes import Print, SessionRow, session_figures, tape
from terminal.client.seat import Seat
from terminal.common.panel import Panel
from terminal.look.words import title, tr
from terminal.widgets.basics import column
from terminal.widgets.table import Table
from terminal.widgets.table_model import Column, clock_text


def _tone(shown: Print) -> str | None:
    return shown.trade.aggressor


def _kind(shown: Print) -> str:
    return title("busted" if shown.busted else shown.trade.aggressor or shown.trade.kind)


class TimeAndSales(Panel):
    shows_orders = False

    def __init__(self, seat: Seat) -> None:
        super().__init__(seat)
        columns: list[Column[Print]] = [
            Column("Time", lambda p: p.trade.time, 7, text=self._when),
            Column("Price", lambda p: seat.priced(p.trade.symbol, p.trade.price), 6, True, _tone),
            Column("Lots", lambda p: p.trade.qty, 3, number=True),
            Column("Trade", lambda p: p.trade.trade, 4, True, lambda p: "dim"),
            Column("Kind", _kind, 4, tone=_tone),
        ]
        self.table = Table(
            columns,
            lambda: seat.look(tape, seat.symbol),
            tr("This contract's trades will appear here."),
            key=lambda p: p.trade.trade,
        )
        self.table.picked.connect(lambda picked: seat.selected.emit(picked.trade))
        self.setLayout(column(self.table))

    def _when(self, time: datetime) -> str:
        is_old = self.seat.now - time > timedelta(hours=12)
        return f"{time:%m-%d %H:%M}" if is_old else clock_text(time)

    def refresh(self) -> None:
        self.table.refresh()


class SessionFigures(Panel):
    refresh_seconds = 0.5
    shows_orders = False

    def __init__(self, seat: Seat) -> None:
        super().__init__(seat)

        def vwap(row: SessionRow) -> Decimal | None:
            places = seat.contract.product.decimals + 2
            return None if row.vwap is None else round(decimal(row.vwap), places)

        columns: list[Column[SessionRow]] = [
            Column("Session", lambda s: " ".join(map(title, s.label.split())), 8),
            Column("First", lambda s: seat.priced(seat.symbol, s.open), 7, number=True),
            Column("High", lambda s: seat.priced(seat.symbol, s.high), 7, number=True),
            Column("Low", lambda s: seat.priced(seat.symbol, s.low), 7, number=True),
            Column("Last", lambda s: seat.priced(seat.symbol, s.close), 7, number=True),
            Column("Volume", lambda s: s.volume, 7, number=True),
            Column("VWAP", vwap, 9, number=True),
            Column("Trades", lambda s: s.trades, 7, number=True),
            Column("Value ¥", lambda s: round(decimal(s.value)), 17, number=True),
        ]
        empty = tr("Each session of the trading day gets a row with its first trade.")
        self.table = Table(
            columns, lambda: seat.look(session_figures, seat.symbol), empty, key=lambda s: s.label
        )
        self.setLayout(column(self.table))

    def refresh(self) -> None:
        self.table.refresh()
