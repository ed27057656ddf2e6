"""What has traded in the chosen contract: trade by trade, and session by session."""

from datetime import datetime, timedelta
from decimal import Decimal

from engine.basics.prices import decimal
from engine.clearing.reports import is_withheld, public
from engine.messages.events import Traded
from engine.state.statistics import Statistics
from terminal.client.seat import Seat
from terminal.look.words import priced, title, tr
from terminal.widgets.basics import Panel, column
from terminal.widgets.table import Table
from terminal.widgets.table_model import Column, clock_text


class TimeAndSales(Panel):
    def __init__(self, seat: Seat) -> None:
        super().__init__(seat)
        columns: list[Column[Traded]] = [
            Column("Time", lambda t: t.time, 7, text=self._when),
            Column(
                "Price", lambda t: priced(seat.contract, t.price), 6, True, lambda t: t.aggressor
            ),
            Column("Lots", lambda t: t.qty, 3, number=True),
            Column("Trade", lambda t: t.trade, 4, True, lambda t: "dim"),
            Column("Kind", self._kind, 4, tone=lambda t: t.aggressor),
        ]
        self.table = Table(
            columns,
            self._trades,
            tr("This contract's trades will appear here."),
            key=lambda t: t.trade,
        )
        self.table.picked.connect(seat.selected)
        self.setLayout(column(self.table))

    def _when(self, time: datetime) -> str:
        is_old = self.seat.market.now - time > timedelta(hours=12)
        return f"{time:%m-%d %H:%M}" if is_old else clock_text(time)

    def _kind(self, trade: Traded) -> str:
        return title(
            "busted" if trade.trade in self.seat.market.busted else trade.aggressor or trade.kind
        )

    def _trades(self) -> list[Traded]:
        tape = self.seat.bridge.simulation.state.tapes.get(self.seat.symbol)
        trades = reversed(tape.trades) if tape else ()
        return [trade for trade in trades if not is_withheld(self.seat.market, trade)]

    def refresh(self) -> None:
        self.table.refresh()


Session = tuple[str, Statistics]


class SessionFigures(Panel):
    refresh_seconds = 0.5

    def __init__(self, seat: Seat) -> None:
        super().__init__(seat)

        def vwap(session: Session) -> Decimal | None:
            price = session[1].vwap
            return (
                None if price is None else round(decimal(price), seat.contract.product.decimals + 2)
            )

        def value(session: Session) -> int:
            return round(decimal(session[1].turnover * seat.contract.product.unit.value))

        def sessions() -> list[Session]:
            return list(public(seat.market, seat.contract.statistics).items())

        columns: list[Column[Session]] = [
            Column("Session", lambda s: " ".join(map(title, s[0].split())), 8),
            Column("First", lambda s: priced(seat.contract, s[1].open), 7, number=True),
            Column("High", lambda s: priced(seat.contract, s[1].high), 7, number=True),
            Column("Low", lambda s: priced(seat.contract, s[1].low), 7, number=True),
            Column("Last", lambda s: priced(seat.contract, s[1].close), 7, number=True),
            Column("Volume", lambda s: s[1].volume, 7, number=True),
            Column("VWAP", vwap, 9, number=True),
            Column("Trades", lambda s: s[1].trades, 7, number=True),
            Column("Value ¥", value, 17, number=True),
        ]
        empty = tr("Each session of the trading day gets a row with its first trade.")
        self.table = Table(columns, sessions, empty, key=lambda s: s[0])
        self.setLayout(column(self.table))

    def refresh(self) -> None:
        self.table.refresh()
