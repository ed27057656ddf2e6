"""The depth of each book, added up from the orders' states."""

from decimal import Decimal
from itertools import islice
from typing import Final, NamedTuple

from sortedcontainers import SortedDict

from engine.basics.symbols import spelled
from engine.basics.terms import SIGN, Side
from engine.blotter.orders import OrderState, OrderStates
from engine.messages.commands import NewOrder
from engine.messages.events import Event

_FIRST: Final = Decimal("-Infinity")  # where market orders rank


class LotsAtPrice(NamedTuple):
    price: Decimal | None  # None for market orders that wait for an auction
    qty: int


class Books:
    """It needs every event, the crowd's too."""

    def __init__(self, orders: OrderStates) -> None:
        self.orders = orders
        self._sides: dict[tuple[str, Side], SortedDict[Decimal, int]] = {}
        self._counted: dict[OrderState, tuple[Decimal, int]] = {}  # its rank and its lots
        for state in orders.by_id.values():
            self._recount(state)

    def hear_all(self, events: list[Event]) -> None:
        for event in events:
            for state in self.orders.hear(event):
                self._recount(state)

    def levels(self, symbol: str, side: Side, most: int) -> tuple[LotsAtPrice, ...]:
        """The best first."""
        ranked = islice(self._sides.get((symbol, side), {}).items(), most)
        return tuple(
            LotsAtPrice(None if r == _FIRST else r * -SIGN[side], qty) for r, qty in ranked
        )

    def _recount(self, state: OrderState) -> None:
        if not isinstance(order := state.order, NewOrder):
            return
        if (side := self._sides.get(key := (spelled(order.symbol), order.side))) is None:
            side = self._sides[key] = SortedDict()
        if counted := self._counted.pop(state, None):
            rank, lots = counted
            side[rank] -= lots
            if not side[rank]:
                del side[rank]
        if state.remaining and state.status != "held":
            rank = _FIRST if state.price is None else state.price * -SIGN[order.side]
            self._counted[state] = rank, state.remaining
            side[rank] = side.get(rank, 0) + state.remaining
