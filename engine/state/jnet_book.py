"""The J-NET orders that wait for their counterparties."""

from collections import Counter, OrderedDict
from collections.abc import Iterator, Mapping
from typing import Any

from engine.basics.terms import OPPOSITE, Side
from engine.state.ledger import WaitingJnetOrder


class JnetBook(dict[str, WaitingJnetOrder]):
    """By id, oldest first, and indexed so that no order costs more for the others that wait.

    Change it only by assignment, `del` and `pop`.
    """

    def __init__(self, orders: Mapping[str, WaitingJnetOrder]) -> None:
        self._arrivals = 0
        self._alike: dict[object, OrderedDict[str, int]] = {}  # each id's place in time
        self._lots: Counter[tuple[str, Side, str, str | None]] = Counter()
        for id, waiting in orders.items():
            self[id] = waiting

    def __reduce__(self) -> tuple[Any, ...]:
        return JnetBook, (dict(self),)

    def __setitem__(self, id: str, waiting: WaitingJnetOrder) -> None:
        super().__setitem__(id, waiting)
        self._arrivals += 1
        for key in _keys(waiting):
            self._alike.setdefault(key, OrderedDict())[id] = self._arrivals
        self._count(waiting, waiting.order.remaining)

    def __delitem__(self, id: str) -> None:
        waiting = super().pop(id)
        for key in _keys(waiting):
            del self._alike[key][id]
            if not self._alike[key]:
                del self._alike[key]
        self._count(waiting, -waiting.order.remaining)

    def pop(self, id: str, default: Any = None) -> Any:
        if (waiting := self.get(id)) is None:
            return default
        del self[id]
        return waiting

    def _count(self, waiting: WaitingJnetOrder, lots: int) -> None:
        order = waiting.order
        for account in (order.account, None):
            self._lots[order.symbol, order.side, order.by, account] += lots

    def lots_of(self, symbol: str, side: Side, by: str, account: str | None = None) -> int:
        return self._lots.get((symbol, side, by, account), 0)

    def match(self, mine: WaitingJnetOrder) -> WaitingJnetOrder | None:
        """The oldest answer to an order that agrees with it in every term."""
        return self._oldest(mine, [next(_keys(mine, answering=True))])

    def nearest(self, mine: WaitingJnetOrder) -> WaitingJnetOrder | None:
        """The oldest answer that differs in one term at the most."""
        return self._oldest(mine, list(_keys(mine, answering=True)))

    def _oldest(self, mine: WaitingJnetOrder, keys: list[object]) -> WaitingJnetOrder | None:
        found = []
        for key in keys:
            alike = self._alike.get(key, OrderedDict()).items()
            others = ((place, id) for id, place in alike if id != mine.order.id)
            if first := next(others, None):
                found.append(first)
        return self[min(found)[1]] if found else None


def _keys(waiting: WaitingJnetOrder, answering: bool = False) -> Iterator[object]:
    """An order's parties and terms, or its answer's: whole, then with each term left out."""
    order = waiting.order
    parties, side = (order.by, waiting.counterparty), order.side
    if answering:
        parties, side = (waiting.counterparty, order.by), OPPOSITE[side]
    terms = order.symbol, side, order.remaining, waiting.price
    yield parties, terms
    for place in range(len(terms)):
        yield parties, (*terms[:place], None, *terms[place + 1 :])
