"""A desk's orders as FIX tells them: each with its chain of ClOrdIDs and its totals.

All of it follows from the desk's requests and events, and is rebuilt from them after a restart.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import Final, NamedTuple, TypeAlias

from engine.basics.terms import OPPOSITE, Side
from engine.fix.traffic import Request
from engine.messages.commands import (
    COMMAND_NAMES,
    Amend,
    Cancel,
    Command,
    JnetOrder,
    Lots,
    NewOrder,
)
from engine.messages.events import (
    Accepted,
    Amended,
    Busted,
    Cancelled,
    CrossAccepted,
    Event,
    JnetAccepted,
    Rejected,
    Traded,
)

# Each is both an ExecType and an OrdStatus, or one of them.
NEW, PARTLY_FILLED, FILLED, CANCELLED, REPLACED, REJECTED, PENDING = "012458A"
LAPSED, FILL, TRADE_CANCELLED, STATUS = "CFHI"
CANCEL_REFUSED: Final = "9"  # no ExecType, but a message of its own

ABOUT_ORDERS: Final = (
    Accepted, JnetAccepted, CrossAccepted, Rejected, Amended, Cancelled, Traded, Busted,
)  # fmt: skip
Terms: TypeAlias = NewOrder | JnetOrder


@dataclass(slots=True, eq=False)
class Order:
    terms: Terms  # as it was entered
    name: str  # the ClOrdID in force
    by_fix: bool
    price: Decimal | None
    total: Lots
    leaves: Lots
    filled: int = 0
    value: Decimal = Decimal(0)
    state: str | None = PENDING  # None where the totals say it

    @classmethod
    def of(cls, terms: Terms, name: str | None = None) -> "Order":
        """Without a name it was entered by hand, and goes by its id."""
        return cls(terms, name or terms.id, bool(name), terms.price, terms.qty, terms.qty)

    @property
    def status(self) -> str:
        return self.state or (FILLED if not self.leaves else PARTLY_FILLED if self.filled else NEW)

    @property
    def average(self) -> Decimal:
        return round(self.value / self.filled, 10).normalize() if self.filled else Decimal(0)


class Change(NamedTuple):
    """To be reported at once, before the order changes again."""

    what: str  # the ExecType
    order: Order
    event: Event
    request: Request | None = None  # that it answers
    former: str | None = None  # the order's ClOrdID until then
    legs: Sequence[Traded] = ()


class Orders:
    def __init__(self, desk: str) -> None:
        self.desk = desk
        self.heard = 0  # events about orders
        self.named: dict[str, Order] = {}  # by every ClOrdID that has been given to them
        self._taken: set[str] = set()  # ClOrdIDs; that of a refused request can be used again
        self._accepted: dict[tuple[str, Side], Order] = {}  # a cross has one id for both sides
        self._waiting: dict[str, list[tuple[Request, Order]]] = {}
        self._fills: dict[str, list[Order]] = {}  # by trade

    def is_taken(self, name: str) -> bool:
        return name in self._taken

    def is_current(self, name: str) -> bool:
        """The ClOrdID in force, or that of a request which is still on its way."""
        order = self.named[name]
        waiting = self._waiting.get(order.terms.id, ())
        return name == order.name or any(request.name == name for request, _ in waiting)

    def open(self) -> list[Order]:
        """Those on their way too."""
        coming = (order for waiting in self._waiting.values() for _, order in waiting)
        return [o for o in dict.fromkeys([*self._accepted.values(), *coming]) if o.leaves]

    def expect(self, request: Request) -> None:
        """Before its command is sent."""
        command = request.command
        if isinstance(command, NewOrder | JnetOrder):
            order = Order.of(command, request.name)
        else:
            assert isinstance(command, Amend | Cancel)
            waiting = self._waiting.get(command.id)
            coming = waiting[0][1] if waiting else self.named.get(request.former)
            if not (found := self._find(command.id) or coming):
                return
            order = found
        self._waiting.setdefault(order.terms.id, []).append((request, order))
        self._taken.add(request.name)
        if not request.mass:
            self.named[request.name] = order

    def hear(self, events: Sequence[Event]) -> Iterator[Change]:
        for at, event in enumerate(events):
            self.heard += 1
            match event:
                case Accepted() | JnetAccepted() if event.order.by == self.desk:
                    yield self._accept(event)
                case CrossAccepted():
                    yield from self._accept_cross(event)
                case Traded() if event.kind != "leg":
                    following = events[at + 1 : at + 3] if event.kind == "spread" else ()
                    legs = [leg for leg in following if isinstance(leg, Traded) and leg.spread]
                    yield from self._fill(event, legs)
                case Amended() if order := self._find(event.id):
                    yield self._amend(event, order)
                case Cancelled() if order := self._find(event.id):
                    yield self._cancel(event, order)
                case Rejected():
                    yield from self._refuse(event)
                case Busted():
                    yield from self._bust(event)

    def _find(self, id: str) -> Order | None:
        return self._accepted.get((id, "buy")) or self._accepted.get((id, "sell"))

    def _answered(
        self, id: str, fits: Callable[[Command], bool]
    ) -> tuple[Request, Order] | tuple[None, None]:
        """A line keeps its order, so an event answers the oldest request that it fits."""
        waiting = self._waiting.get(id, [])
        for at, (request, _) in enumerate(waiting):
            if request.after < self.heard and fits(request.command):
                if len(waiting) == 1:
                    del self._waiting[id]
                return waiting.pop(at)
        return None, None

    def _accept(self, event: Accepted | JnetAccepted) -> Change:
        terms = event.order
        request, order = self._answered(terms.id, lambda command: type(command) is type(terms))
        order = self._accepted[terms.id, terms.side] = order or Order.of(terms)
        order.state = None
        if isinstance(event, JnetAccepted):
            order.price = event.price
        return Change(NEW, order, event, request)

    def _accept_cross(self, event: CrossAccepted) -> Iterator[Change]:
        cross = event.order
        buy = JnetOrder(
            cross.by, cross.id, cross.symbol, "buy", cross.qty, event.price, cross.by,
            cross.account, cross.customer,
        )  # fmt: skip
        sell = buy._replace(side="sell")
        if cross.sell_account:
            sell = sell._replace(account=cross.sell_account, customer=cross.sell_customer)
        for terms in (buy, sell):
            yield self._accept(JnetAccepted(event.time, terms, event.price, event.why))

    def _fill(self, trade: Traded, legs: Sequence[Traded]) -> Iterator[Change]:
        for side in OPPOSITE:
            by, _, id = trade.party(side)
            if by == self.desk and (order := self._accepted.get((id, side))):
                order.filled += trade.qty
                order.leaves -= trade.qty
                order.value += trade.qty * trade.price
                self._fills.setdefault(trade.trade, []).append(order)
                yield Change(FILL, order, trade, legs=legs)

    def _amend(self, event: Amended, order: Order) -> Change:
        order.price, order.leaves, order.total = event.price, event.qty, order.filled + event.qty
        request, _ = self._answered(event.id, lambda c: type(c) is Amend and c.total == order.total)
        return self._renamed(REPLACED, order, event, request)

    def _cancel(self, event: Cancelled, order: Order) -> Change:
        def ends_it(command: Command) -> bool:
            is_cut = type(command) is Amend and (command.total or 0) <= order.filled
            return event.reason == "user" and (is_cut or type(command) is Cancel)

        request, _ = self._answered(event.id, ends_it)
        order.leaves = 0
        if request and type(request.command) is Amend:  # FIX cuts it to what has been filled.
            order.total = order.filled
            return self._renamed(REPLACED, order, event, request)
        order.state = LAPSED if event.reason in ("expired", "price_limit") else CANCELLED
        return self._renamed(order.state, order, event, request)

    def _renamed(self, what: str, order: Order, event: Event, request: Request | None) -> Change:
        if not request or request.mass:
            return Change(what, order, event, request)
        former, order.name = order.name, request.name
        return Change(what, order, event, request, former)

    def _refuse(self, event: Rejected) -> Iterator[Change]:
        request, order = self._answered(
            event.id or "", lambda command: COMMAND_NAMES[type(command)] == event.command
        )
        if not request or not order:
            return
        if not request.mass:
            self._taken.discard(request.name)
        if isinstance(request.command, Amend | Cancel):
            yield Change(CANCEL_REFUSED, order, event, request)
        else:
            order.state, order.leaves = REJECTED, 0
            yield Change(REJECTED, order, event, request)

    def _bust(self, event: Busted) -> Iterator[Change]:
        """The lots do not return to the book, so an open order's total falls by them."""
        for order in self._fills.pop(event.trade, ()):
            order.filled -= event.qty
            order.value -= event.qty * event.price
            if order.leaves:
                order.total -= event.qty
            else:
                order.state = order.state or CANCELLED
            yield Change(TRADE_CANCELLED, order, event)
