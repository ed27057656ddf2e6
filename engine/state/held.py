"""The orders that the desks hold back from the exchange, and the ties between orders."""

from collections import deque
from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import date
from itertools import chain
from operator import attrgetter
from typing import TypeAlias

from sortedcontainers import SortedKeyList

from engine.basics.prices import Price, units
from engine.basics.terms import SIGN, Awaited, Side, TimeInForce
from engine.basics.why import Why
from engine.messages.commands import Hold
from engine.state.board import stored


@dataclass(eq=False, slots=True)
class BestPrice:
    """Since a trailing stop began: the highest for a sell, and the lowest for a buy."""

    price: Price


@dataclass(eq=False, slots=True)
class HeldOrder:
    number: int  # in the order of entry
    terms: Hold  # as last amended
    waits_for: Awaited = "parent"
    best: BestPrice | None = None
    cause: Why | None = None  # of its release, once that is due

    @property
    def trigger(self) -> Price | None:
        """A trailing stop has none while it waits for its parent."""
        terms = self.terms
        if self.best and terms.trail:
            return self.best.price + SIGN[terms.side] * units(terms.trail)
        return None if terms.trigger is None else units(terms.trigger)

    @property
    def tif(self) -> TimeInForce:
        """How long it is held. FAK and FOK say only what happens after its release."""
        return self.terms.tif if self.terms.tif in ("GTD", "GTC") else "GFD"

    @property
    def until(self) -> date | None:
        return self.terms.until


_Queue: TypeAlias = "SortedKeyList[HeldOrder, tuple[Price, int]]"


class Stops:
    """One side's in one contract. Each queue has its nearest trigger first, and trailing stops
    that have seen the same best price share it, so a trade never walks those that it misses."""

    def __init__(self, side: Side) -> None:
        self._sign = SIGN[side]
        self._fixed: _Queue = SortedKeyList(key=self._rank)
        self._trailing: dict[Price, _Queue] = {}  # by their best price

    def _rank(self, stop: HeldOrder) -> tuple[Price, int]:
        terms = stop.terms
        return units(terms.trail or self._sign * (terms.trigger or 0)), stop.number

    def add(self, stop: HeldOrder) -> None:
        if not stop.best:
            self._fixed.add(stop)
        elif queue := self._trailing.get(stop.best.price):
            stop.best = queue[0].best
            queue.add(stop)
        else:
            self._trailing[stop.best.price] = SortedKeyList([stop], key=self._rank)

    def remove(self, stop: HeldOrder) -> None:
        if not stop.best:
            self._fixed.remove(stop)
            return
        best = stop.best.price
        self._trailing[best].remove(stop)
        stop.best = BestPrice(best)  # It follows the others no further.
        if not self._trailing[best]:
            del self._trailing[best]

    def reached_by(self, price: Price) -> list[HeldOrder]:
        """Hears a trade, and returns the stops that it sets off."""
        if self._trailing:
            self._follow(price)
        reached = []
        for queue in (self._fixed, *self._trailing.values()):
            for stop in queue:
                if self._sign * (price - (stop.trigger or 0)) < 0:
                    break
                reached.append(stop)
        return reached

    def _follow(self, price: Price) -> None:
        passed = [best for best in self._trailing if self._sign * (price - best) <= 0]
        if passed:
            *others, longest = sorted(map(self._trailing.pop, passed), key=len)
            shared = longest[0].best
            assert shared
            shared.price = price
            self._trailing[price] = longest
            for stop in chain(*others):
                stop.best = BestPrice(price)
                self.add(stop)


@dataclass(eq=False, slots=True)
class HeldOrdersState:
    orders: dict[str, HeldOrder] = field(default_factory=dict)  # in the order of entry
    entered: int = 0
    ties: dict[str, str] = field(default_factory=dict)  # an order's fill cancels the other
    to_cancel: dict[str, Why] = field(default_factory=dict)  # as soon as the exchange allows


class HeldOrders(HeldOrdersState):
    def __init__(self, state: HeldOrdersState) -> None:
        super().__init__(*stored(state, HeldOrdersState))
        self.by_symbol: dict[str, dict[str, HeldOrder]] = {}
        self.by_parent: dict[str, dict[str, HeldOrder]] = {}
        self.stops: dict[str, dict[Side, Stops]] = {}  # by symbol
        # Both are empty between commands.
        self.traded_parents: dict[str, None] = {}
        self.due: deque[HeldOrder] = deque()
        for held in self.orders.values():
            self.add(held)

    def add(self, held: HeldOrder) -> None:
        terms = held.terms
        self.orders[terms.id] = self.by_symbol.setdefault(terms.symbol, {})[terms.id] = held
        self.start_waiting(held)

    def remove(self, held: HeldOrder) -> None:
        self.stop_waiting(held)
        del self.orders[held.terms.id]
        _unfile(self.by_symbol, held.terms.symbol, held)

    def start_waiting(self, held: HeldOrder) -> None:
        terms = held.terms
        if held.waits_for == "trigger":
            if terms.symbol not in self.stops:
                self.stops[terms.symbol] = {side: Stops(side) for side in SIGN}
            self.stops[terms.symbol][terms.side].add(held)
        elif held.waits_for == "parent" and terms.after:
            self.by_parent.setdefault(terms.after, {})[terms.id] = held

    def stop_waiting(self, held: HeldOrder) -> None:
        """Its terms and what it waits for may then be changed."""
        terms = held.terms
        if held.waits_for == "trigger":
            self.stops[terms.symbol][terms.side].remove(held)
        elif held.waits_for == "parent" and terms.after:
            _unfile(self.by_parent, terms.after, held)

    def in_contract(self, symbol: str) -> list[HeldOrder]:
        return in_entry_order(self.by_symbol.get(symbol, {}).values())

    def after(self, parent: str) -> list[HeldOrder]:
        return in_entry_order(self.by_parent.get(parent, {}).values())

    def of_desk(self, by: str) -> list[HeldOrder]:
        return [held for held in self.orders.values() if held.terms.by == by]


def in_entry_order(orders: Iterable[HeldOrder]) -> list[HeldOrder]:
    return sorted(orders, key=attrgetter("number"))


def _unfile(index: dict[str, dict[str, HeldOrder]], key: str, held: HeldOrder) -> None:
    del index[key][held.terms.id]
    if not index[key]:
        del index[key]
