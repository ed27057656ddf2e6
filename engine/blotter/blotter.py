"""A party's orders, fills, J-NET orders, give-ups and messages, worked out from the events."""

import re
from collections import defaultdict
from collections.abc import Iterable
from datetime import datetime
from typing import Final, NamedTuple

from engine.basics.symbols import spelled
from engine.basics.terms import SIGN, Side
from engine.blotter.orders import OrderState, OrderStates
from engine.messages import events
from engine.messages.commands import NewOrder
from engine.messages.events import Event

_NUMBERED: Final = re.compile(r"(.)([0-9]{1,9})(?:-.*)?")  # A7, or A7-12 of a file or a team


class Fill(NamedTuple):
    trade: events.Traded
    side: Side


class Blotter:
    """Each list only grows, oldest first."""

    def __init__(self, desk: str, history: Iterable[Event]) -> None:
        self.desk = desk
        self.orders: list[OrderState] = []
        self.fills: list[Fill] = []
        self.jnet: list[OrderState] = []
        self.give_ups: list[list[events.GiveUpChanged]] = []  # each one's history
        self.messages: list[Event] = []
        self._states = OrderStates()
        self.rows = self._states.by_id  # of accepted orders
        self.give_up_histories: dict[str, list[events.GiveUpChanged]] = defaultdict(list)
        self.busted: set[str] = set()
        self.auctions: dict[tuple[datetime, str], events.Auctioned] = {}
        self.last_ids: dict[str, int] = {}  # the highest number used after each letter
        for event in history:
            self.add(event)

    def add(self, event: Event) -> None:
        for state in self._states.hear(event):
            if len(state.history) == 1:
                (self.orders if isinstance(state.order, NewOrder) else self.jnet).append(state)
                self.note_id(state.order.id)
        match event:
            case events.Rejected() if event.command not in ("amend", "cancel"):
                self.note_id(event.id or "")
            case events.Traded():
                ours = (side for side in SIGN if event.party(side)[0] == self.desk)
                self.fills += [Fill(event, side) for side in ours]
            case events.Busted():
                self.busted.add(event.trade)
            case events.Auctioned():
                self.auctions[event.time, event.symbol] = event
            case events.GiveUpChanged():
                history = self.give_up_histories[event.id]
                if not history:
                    self.give_ups.append(history)
                history.append(event)
                self.note_id(event.id)
            case events.Transferred() | events.TransferOffered() | events.ApplicationChanged():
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

    def order_of(self, event: Event) -> OrderState | None:
        """The desk's order in whose history the event is."""
        ids = [getattr(getattr(event, "order", event), name, "") for name in ("id", "buy", "sell")]
        rows = (self.rows[id] for id in ids if id in self.rows)
        return next(
            (row for row in rows if row.order.by == self.desk and event in row.history), None
        )
