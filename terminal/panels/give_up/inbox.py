"""The give-up inbox and outbox, which is also the day's record of BR 45."""

from typing import TypeAlias

from PySide6.QtWidgets import QWidget

from engine.basics.why import assumed, because
from engine.blotter.blotter import Fill
from engine.messages.commands import GiveUp, Refuse, TakeUp, Withdraw
from engine.messages.events import GiveUpChanged
from terminal.client.seat import Seat
from terminal.common.panel import TablePanel
from terminal.look.words import countdown, title, tr
from terminal.panels.give_up.form import ask_give_up
from terminal.widgets.basics import button, column, row
from terminal.widgets.table import Table
from terminal.widgets.table_model import Column

History: TypeAlias = list[GiveUpChanged]
_TONES = {"pending": "warning", "taken_up": "good", "refused": "bad", "withdrawn": "dim"}


def _booked_with(history: History) -> str | None:
    """Nothing moves before the take-up: BR 42(2)."""
    return history[-1].booked_with if history[-1].status == "taken_up" else None


class GiveUps(TablePanel[History]):
    def __init__(self, seat: Seat) -> None:
        columns: list[Column[History]] = [
            Column("Time", lambda h: h[0].time, 14),
            Column("Id", lambda h: h[0].id, 6),
            Column("From", lambda h: h[0].by, 8),
            Column("To", lambda h: h[0].to, 8),
            Column("Trade", lambda h: h[0].trade, 7),
            Column("Contract", lambda h: h[0].symbol, 15),
            Column("Side", lambda h: title(h[0].side), 4, tone=lambda h: h[0].side),
            Column("Lots", lambda h: h[0].qty, 5, number=True),
            Column("Price", lambda h: seat.priced(h[0].symbol, h[0].price), 9, number=True),
            Column("Customer", lambda h: h[0].customer, 8),
            Column("Status", self._status, 10, tone=lambda h: _TONES[h[-1].status]),
            Column("Time left", self._time_left, 8, True, lambda h: "warning"),
            Column("Answered", lambda h: h[-1].time if len(h) > 1 else None, 8),
            Column("Booked with", _booked_with, 8),
        ]
        empty = tr(
            "Give-ups that you send or receive will appear here. To send one, select a fill under "
            "Fills."
        )
        table = Table(columns, self._rows, empty, lambda h: (h[0].by, h[0].id), log=True)
        self.take_up = button(tr("Take up"), lambda: self._answer(TakeUp))
        self.refuse = button(tr("Refuse"), lambda: self._answer(Refuse))
        self.withdraw = button(tr("Withdraw"), lambda: self._answer(Withdraw))
        self.again = button(tr("Send again…"), self._send_again)
        buttons = QWidget()
        export = button(tr("Export the record…"), lambda: table.ask_export("give-ups"))
        buttons.setLayout(
            column(
                row(self.take_up, self.refuse, spacing=3),
                row(self.withdraw, self.again, spacing=3),
                export,
                spacing=3,
            )
        )
        super().__init__(seat, table, buttons)
        table.picked.connect(self._explain)
        seat.in_flight.changed.connect(self.refresh_if_seen)

    def _rows(self) -> list[History]:
        """The blotter's, and after them those in flight, as they would stand if accepted."""
        seat, blotter = self.seat, self.seat.blotter
        commands = (c for c in seat.in_flight.commands if isinstance(c, GiveUp))
        if not (sent := [c for c in commands if c.id not in blotter.give_up_histories]):
            return blotter.give_ups
        trades, why = {t.trade: t for t, _ in blotter.fills}, because("Just sent", assumed())
        rows = (
            GiveUpChanged(
                seat.now, c.id, "pending", False, c.by, c.to, c.trade, trade.symbol, c.side,
                int(c.qty or trade.qty), trade.price, c.customer, "", seat.now, why,
            )
            for c in sent
            if (trade := trades.get(c.trade))
        )  # fmt: skip
        return [*blotter.give_ups, *([first] for first in rows)]

    def _is_answered(self, history: History) -> bool:
        return history[0].id in self.seat.blotter.give_up_histories

    def _explain(self, history: History) -> None:
        if self._is_answered(history):
            self.seat.selected.emit(history[-1])

    def _status(self, history: History) -> str:
        if history[0].id in self.seat.in_flight.ids:
            return tr("Sent, no answer yet")
        return tr("Refused by silence") if history[-1].deemed else title(history[-1].status)

    def _time_left(self, history: History) -> str | None:
        return (
            countdown(self.seat.now, history[0].deadline)
            if history[-1].status == "pending" and self._is_answered(history)
            else None
        )

    def _answer(self, kind: type[TakeUp | Refuse | Withdraw]) -> None:
        for history in reversed(self.chosen_in_sight()):
            self.seat.send(kind(self.seat.desk, history[0].id))

    def _send_again(self) -> None:
        blotter = self.seat.blotter
        trades = {t.trade: t for t, _ in blotter.fills if t.trade not in blotter.busted}
        chosen = [history[0] for history in self.chosen()]
        sent = [first for first in chosen if first.by == self.seat.desk and first.trade in trades]
        if sent:
            fills = list(dict.fromkeys(Fill(trades[first.trade], first.side) for first in sent))
            ask_give_up(self, self.seat, fills, sent[0].customer, sent[0].to)
        elif chosen:
            text = tr("Only a give-up of this desk's own fill can be sent again.")
            self.seat.notify(text, "warning")
