"""A party's orders, fills, J-NET orders, give-ups and messages, worked out from the events."""

import re
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal
from typing import Final, NamedTuple

from engine.basics.symbols import spelled
from engine.basics.terms import Side
from engine.messages import events
from engine.messages.commands import JnetCross, JnetOrder, Lots, NewOrder
from engine.messages.events import Event

_NUMBERED: Final = re.compile(r"(.)([0-9]{1,9})(?:-.*)?")  # A7, or A7-12 of a file or a team


@dataclass(slots=True, eq=False)
class OrderRow:
    time: datetime
    order: NewOrder | JnetOrder | JnetCross
    price: Decimal | None
    ordered: Lots  # as last amended
    remaining: int
    history: list[Event]
    filled: int = 0
    status: str = "open"

    @property
    def latest(self) -> Event:
        """What the Why panel explains."""
        return self.history[-1]

    @property
    def cancelled(self) -> Lots:
        """Lots that will never fill, those of a cancelled trade among them."""
        return 0 if self.status == "rejected" else self.ordered - self.filled - self.remaining


class Fill(NamedTuple):
    trade: events.Traded
    side: Side


class Blotter:
    """Each list only grows, oldest first."""

    def __init__(self, desk: str, history: Iterable[Event]) -> None:
        self.desk = desk
        self.orders: list[OrderRow] = []
        self.fills: list[Fill] = []
        self.jnet: list[OrderRow] = []
        self.give_ups: list[list[events.GiveUpChanged]] = []  # each one's history
        self.messages: list[Event] = []
        self.rows: dict[str, OrderRow] = {}  # of accepted orders, by id
        self.give_up_histories: dict[str, list[events.GiveUpChanged]] = defaultdict(list)
        self.busted: set[str] = set()
        self.auctions: dict[tuple[datetime, str], events.Auctioned] = {}
        self.last_ids: dict[str, int] = {}  # the highest number used after each letter
        for event in history:
            self.add(event)

    def add(self, event: Event) -> None:
        match event:
            case events.Accepted():
                self._open(event, event.order.price)
            case events.JnetAccepted() | events.CrossAccepted():
                self._open(event, event.price)
            case events.Rejected():
                self._refuse(event)
            case events.Traded():
                self._fill(event)
            case events.Amended() if row := self.rows.get(event.id):
                row.ordered += event.qty - row.remaining
                row.price, row.remaining = event.price, event.qty
                row.history.append(event)
            case events.Cancelled() if row := self.rows.get(event.id):
                row.remaining = 0
                row.history.append(event)
                row.status = "cancelled" if event.reason == "user" else event.reason
            case events.Busted():
                self._unfill(event)
            case events.Auctioned():
                self.auctions[event.time, event.symbol] = event
            case events.Mismatched():
                for id in {event.id, event.other} & self.rows.keys():
                    self.rows[id].history.append(event)
            case events.GiveUpChanged():
                history = self.give_up_histories[event.id]
                if not history:
                    self.give_ups.append(history)
                history.append(event)
                self.note_id(event.id)
            case events.Transferred() | events.ApplicationChanged():
                self.note_id(event.id)
        if not isinstance(event, events.PhaseChanged):  # The timeline shows those.
            self.messages.append(event)

    def open_order(self, id: str) -> NewOrder | None:
        """As if what is left of it were entered now."""
        row = self.rows.get(id)
        if not row or not row.remaining or not isinstance(order := row.order, NewOrder):
            return None
        symbol = spelled(order.symbol)
        return order._replace(
            symbol=symbol, qty=row.remaining, price=row.price, tif=order.condition
        )

    def note_id(self, id: str) -> None:
        if numbered := _NUMBERED.fullmatch(id):
            letter, number = numbered.groups()
            self.last_ids[letter] = max(int(number), self.last_ids.get(letter, 0))

    def order_of(self, event: Event) -> OrderRow | None:
        """The desk's order in whose history the event is."""
        ids = [getattr(getattr(event, "order", event), name, "") for name in ("id", "buy", "sell")]
        rows = (self.rows[id] for id in ids if id in self.rows)
        return next(
            (row for row in rows if row.order.by == self.desk and event in row.history), None
        )

    def _open(
        self,
        event: events.Accepted | events.JnetAccepted | events.CrossAccepted,
        price: Decimal | None,
    ) -> None:
        order, lots = event.order, int(event.order.qty)
        self.rows[order.id] = OrderRow(event.time, order, price, lots, lots, [event])
        self._list(self.rows[order.id])
        self.note_id(order.id)

    def _refuse(self, event: events.Rejected) -> None:
        """A rejected order is listed, but not under its id, which may be another order's."""
        sent, row = event.sent, self.rows.get(event.id or "")
        if isinstance(sent, NewOrder | JnetOrder | JnetCross):
            rejected = OrderRow(
                event.time, sent, sent.price, sent.qty, 0, [event], status="rejected"
            )
            self._list(rejected)
        if event.command not in ("amend", "cancel"):
            self.note_id(event.id or "")
        elif row and row.order.by == event.by:
            row.history.append(event)

    def _list(self, row: OrderRow) -> None:
        (self.orders if isinstance(row.order, NewOrder) else self.jnet).append(row)

    def _fill(self, trade: events.Traded) -> None:
        for fill in (Fill(trade, "buy"), Fill(trade, "sell")):
            if trade.party(fill.side)[0] == self.desk:
                self.fills.append(fill)
        for row in self._rows_of(trade):
            row.filled += trade.qty
            row.remaining -= trade.qty
            row.history.append(trade)
            if not row.remaining:
                row.status = "matched" if trade.kind == "jnet" else "filled"

    def _unfill(self, bust: events.Busted) -> None:
        """BR 25(3): the trade never happened, though its lots do not go back into the book."""
        self.busted.add(bust.trade)
        trades = (fill.trade for fill in reversed(self.fills))
        trade = next((trade for trade in trades if trade.trade == bust.trade), None)
        for row in self._rows_of(trade) if trade else ():
            row.filled -= bust.qty
            row.history.append(bust)
            if row.status in ("filled", "matched"):
                row.status = "busted"

    def _rows_of(self, trade: events.Traded) -> list[OrderRow]:
        ids = {trade.buy, trade.sell} & self.rows.keys()
        return [self.rows[id] for id in ids] if trade.kind != "leg" else []
