"""Each desk's orders, fills, J-NET orders, give-ups and messages, worked out from the events."""

from collections import defaultdict
from dataclasses import dataclass, field
from datetime import datetime
from decimal import Decimal
from typing import NamedTuple

from engine import events
from engine.commands import JnetCross, JnetOrder, NewOrder
from engine.events import Event, parties
from engine.terms import Side


@dataclass(slots=True, eq=False)
class OrderRow:
    time: datetime
    order: NewOrder | JnetOrder | JnetCross
    price: Decimal | None
    remaining: int
    latest: Event  # what the Why panel explains
    filled: int = 0
    status: str = "open"


class Fill(NamedTuple):
    trade: events.Traded
    side: Side


@dataclass
class DeskBlotter:
    """Each list only grows, oldest first."""

    orders: list[OrderRow] = field(default_factory=list)
    fills: list[Fill] = field(default_factory=list)
    jnet: list[OrderRow] = field(default_factory=list)
    give_ups: list[list[events.GiveUpChanged]] = field(default_factory=list)  # each one's history
    messages: list[Event] = field(default_factory=list)


class Blotter:
    def __init__(self, desks: tuple[str, ...]) -> None:
        self.desks = {desk: DeskBlotter() for desk in desks}
        self.orders: dict[str, OrderRow] = {}
        self.give_ups: dict[str, list[events.GiveUpChanged]] = defaultdict(list)
        self.auctions: dict[tuple[datetime, str], events.Auctioned] = {}

    def add(self, event: Event) -> None:
        addressed = set(parties(event))
        match event:
            case events.Accepted(time, order):
                self._open(OrderRow(time, order, order.price, int(order.qty), event), addressed)
            case events.JnetAccepted() | events.CrossAccepted():
                self._open(
                    OrderRow(event.time, event.order, event.price, int(event.order.qty), event),
                    addressed,
                )
            case events.Traded():
                self._fill(event)
            case events.Amended() if row := self.orders.get(event.id):
                row.price, row.remaining, row.latest = event.price, event.qty, event
            case events.Cancelled() if row := self.orders.get(event.id):
                row.remaining, row.latest = 0, event
                row.status = "cancelled" if event.reason == "user" else event.reason
                if isinstance(row.order, JnetOrder):
                    addressed.add(row.order.counterparty)
            case events.Busted():
                self._unfill(event)
            case events.Auctioned():
                self.auctions[event.time, event.symbol] = event
            case events.Mismatched():
                for id in {event.id, event.other} & self.orders.keys():
                    self.orders[id].latest = event
            case events.GiveUpChanged():
                history = self.give_ups[event.id]
                for desk in () if history else addressed & self.desks.keys():
                    self.desks[desk].give_ups.append(history)
                history.append(event)
        if not isinstance(event, events.PhaseChanged):  # The timeline shows those.
            for desk in addressed & self.desks.keys() if addressed else self.desks:
                self.desks[desk].messages.append(event)

    def _open(self, row: OrderRow, addressed: set[str]) -> None:
        self.orders[row.order.id] = row
        for desk in addressed & self.desks.keys():
            blotter = self.desks[desk]
            (blotter.orders if isinstance(row.order, NewOrder) else blotter.jnet).append(row)

    def _fill(self, trade: events.Traded) -> None:
        for fill in (Fill(trade, "buy"), Fill(trade, "sell")):
            if desk := self.desks.get(trade.party(fill.side)[0]):
                desk.fills.append(fill)
        for row in self._rows_of(trade):
            row.filled, row.remaining, row.latest = (
                row.filled + trade.qty,
                row.remaining - trade.qty,
                trade,
            )
            if not row.remaining:
                row.status = "matched" if trade.kind == "jnet" else "filled"

    def _unfill(self, bust: events.Busted) -> None:
        """BR 25(3): the trade never happened, though its lots do not go back into the book."""
        desks = (self.desks[desk] for desk in (bust.buyer, bust.seller) if desk in self.desks)
        trades = (fill.trade for desk in desks for fill in reversed(desk.fills))
        trade = next((trade for trade in trades if trade.trade == bust.trade), None)
        for row in self._rows_of(trade) if trade else ():
            row.filled, row.latest = row.filled - bust.qty, bust
            if row.status in ("filled", "matched"):
                row.status = "busted"

    def _rows_of(self, trade: events.Traded) -> list[OrderRow]:
        ids = {trade.buy, trade.sell} & self.orders.keys()
        return [self.orders[id] for id in ids] if trade.kind != "leg" else []
