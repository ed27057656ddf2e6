"""A desk's orders as FIX names them: each with its chain of ClOrdIDs, and its open requests.

Their states are the blotter's. The rest follows from the desk's requests and events, and is
rebuilt from them after a restart.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from enum import StrEnum
from typing import Final, NamedTuple, TypeAlias

from engine.basics.symbols import spelled
from engine.basics.terms import Side
from engine.blotter.orders import OrderState, OrderStates
from engine.fix.traffic import OrderRequest, Route
from engine.messages.commands import (
    COMMAND_NAMES,
    Amend,
    Cancel,
    Command,
    Hold,
    JnetCross,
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
    GiveUpChanged,
    Held,
    JnetAccepted,
    Mismatched,
    Rejected,
    Released,
    Traded,
)


class Code(StrEnum):
    """Each is an ExecType (150), an OrdStatus (39), or both."""

    NEW = "0"
    PARTLY_FILLED = "1"
    FILLED = "2"
    CANCELLED = "4"
    REPLACED = "5"
    PENDING_CANCEL = "6"
    REJECTED = "8"
    CANCEL_REFUSED = "9"  # neither, but a message of its own
    PENDING_NEW = "A"
    LAPSED = "C"
    RESTATED = "D"
    PENDING_REPLACE = "E"
    FILL = "F"
    TRADE_CANCELLED = "H"
    STATUS = "I"


# Sessions store how many of these have been reported, so no kind that they may hold can be added.
COUNTED: Final = (
    Accepted, JnetAccepted, CrossAccepted, Rejected, Amended, Cancelled, Traded, Busted, Held,
    Released,
)  # fmt: skip
REPORTED: Final = (*COUNTED, Mismatched, GiveUpChanged)
OrderTerms: TypeAlias = NewOrder | JnetOrder | Hold


@dataclass(slots=True, eq=False)
class OrderChain:
    terms: OrderTerms  # as it was entered
    name: str  # the ClOrdID in force
    by_fix: bool
    total: Lots  # OrderQty, which stands still once the order has ended
    route: Route = ()
    state: OrderState | None = None  # once it is accepted
    rejected: bool = False
    changing: list[OrderRequest] = field(default_factory=list)  # reported as pending

    @property
    def price(self) -> Decimal | None:
        return self.state.price if self.state else self.terms.price

    @property
    def trigger(self) -> Decimal | None:
        """Of a stop."""
        return self.state.trigger if self.state else getattr(self.terms, "trigger", None)

    @property
    def is_held(self) -> bool:
        return isinstance(self.terms, Hold) and (not self.state or self.state.status == "held")

    @property
    def leaves(self) -> Lots:
        return 0 if self.rejected else self.state.remaining if self.state else self.total

    @property
    def filled(self) -> int:
        return self.state.filled if self.state else 0

    @property
    def average(self) -> Decimal:
        average = self.state and self.state.average
        return round(average, 10).normalize() if average else Decimal(0)

    @property
    def status(self) -> Code:
        """By FIX's order of precedence."""
        if self.rejected or not (state := self.state):
            return Code.REJECTED if self.rejected else Code.PENDING_NEW
        if not state.remaining:
            lapsed = state.ended in ("expired", "price_limit")
            ended = Code.LAPSED if lapsed else Code.CANCELLED
            return Code.FILLED if state.filled == self.total else ended
        if self.changing:
            cancels = any(type(request.command) is Cancel for request in self.changing)
            return Code.PENDING_CANCEL if cancels else Code.PENDING_REPLACE
        return Code.PARTLY_FILLED if state.filled else Code.NEW


class Execution(NamedTuple):
    """To be reported at once, before the order changes again."""

    what: Code
    order: OrderChain
    event: Event
    request: OrderRequest | None = None  # that it answers
    former: str | None = None  # the order's ClOrdID until then
    legs: Sequence[Traded] = ()


class CounterpartyNews(NamedTuple):
    """How another desk's J-NET order or give-up to this one stands."""

    event: JnetAccepted | Cancelled | GiveUpChanged
    theirs: OrderState | None = None  # the J-NET order


class OrderChains:
    def __init__(self, desk: str) -> None:
        self.desk = desk
        self.heard = 0  # of the counted events
        self.named: dict[str, OrderChain] = {}  # by every ClOrdID that has been given to them
        self._states = OrderStates()
        self._taken: set[str] = set()  # ClOrdIDs; that of a refused request can be used again
        self._accepted: dict[str, list[OrderChain]] = {}  # by id: a cross has one for each side
        self._waiting: dict[str, list[tuple[OrderRequest, OrderChain]]] = {}
        self._filled: dict[tuple[str, Side], OrderChain] = {}  # by trade
        self._proposed: set[str] = set()  # others' J-NET orders of which the desk was told

    def is_taken(self, name: str) -> bool:
        return name in self._taken

    def is_current(self, name: str) -> bool:
        """The ClOrdID in force, or that of a request which is still on its way."""
        order = self.named[name]
        waiting = self._waiting.get(order.terms.id, ())
        return name == order.name or any(request.name == name for request, _ in waiting)

    def is_waiting(self, request: OrderRequest) -> bool:
        waiting = self._waiting.get(getattr(request.command, "id", ""), ())
        return any(other is request for other, _ in waiting)

    def open(self) -> list[OrderChain]:
        """Those on their way too."""
        accepted = (order for sides in self._accepted.values() for order in sides)
        coming = (order for waiting in self._waiting.values() for _, order in waiting)
        return [order for order in dict.fromkeys([*accepted, *coming]) if order.leaves]

    def expect(self, request: OrderRequest) -> OrderChain | None:
        """Before its command is sent."""
        command = request.command
        if isinstance(command, OrderTerms):
            order = OrderChain(command, request.name, True, command.qty, request.route)
        else:
            assert isinstance(command, Amend | Cancel)
            waiting = self._waiting.get(command.id)
            coming = waiting[0][1] if waiting else self.named.get(request.former)
            if not (found := next(iter(self._accepted.get(command.id, ())), coming)):
                return None
            order = found
        self._waiting.setdefault(order.terms.id, []).append((request, order))
        self._taken.add(request.name)
        if not request.mass:
            self.named[request.name] = order
        return order

    def hear(self, events: Sequence[Event]) -> Iterator[Execution | CounterpartyNews]:
        for at, event in enumerate(events):
            self.heard += isinstance(event, COUNTED)
            states = self._states.hear(event)
            match event:
                case Released():
                    pass  # Its acceptance or rejection follows.
                case Accepted() | Rejected() if states and _follows_release(states[0]):
                    yield from self._release(event, states[0])
                case Rejected():
                    yield from self._refuse(event)
                case JnetAccepted() if event.order.by != self.desk:
                    yield from self._propose(event, states[0])
                case Accepted() | JnetAccepted() | CrossAccepted() | Held():
                    yield from self._accept(event, states[0])
                case Cancelled() if event.id in self._proposed:
                    yield CounterpartyNews(event, states[0])
                case GiveUpChanged():
                    yield from self._give_up(event)
                case _:
                    for state in states:
                        for order in self._accepted.get(state.order.id, ()):
                            if state.remaining:
                                order.total = state.filled + state.remaining
                            yield self._change(order, event, events[at + 1 : at + 3])

    def _answered(
        self, id: str, fits: Callable[[Command], bool]
    ) -> tuple[OrderRequest, OrderChain] | tuple[None, None]:
        """A line keeps its order, so an event answers the oldest request that it fits."""
        waiting = self._waiting.get(id, [])
        for at, (request, order) in enumerate(waiting):
            if request.after < self.heard and fits(request.command):
                if len(waiting) == 1:
                    del self._waiting[id]
                if request in order.changing:
                    order.changing.remove(request)
                return waiting.pop(at)
        return None, None

    def _accept(self, event: Event, state: OrderState) -> Iterator[Execution]:
        entered = state.hold or state.order
        request, asked = self._answered(entered.id, lambda command: type(command) is type(entered))
        sides = _sides_of(entered, state) if isinstance(entered, JnetCross) else [entered]
        self._accepted[entered.id] = [
            asked or OrderChain(terms, terms.id, False, terms.qty) for terms in sides
        ]
        for order in self._accepted[entered.id]:
            order.state = state
            yield Execution(Code.NEW, order, event, request)

    def _release(self, event: Event, state: OrderState) -> Iterator[Execution]:
        for order in self._accepted[state.order.id]:
            order.rejected = isinstance(event, Rejected)
            yield Execution(Code.REJECTED if order.rejected else Code.RESTATED, order, event)

    def _change(self, order: OrderChain, event: Event, following: Sequence[Event]) -> Execution:
        match event:
            case Traded():
                self._filled[event.trade, order.terms.side] = order
                after = following if event.kind == "spread" else ()
                legs = [leg for leg in after if isinstance(leg, Traded) and leg.spread]
                return Execution(Code.FILL, order, event, legs=legs)
            case Amended():
                total = order.total
                request, _ = self._answered(
                    event.id, lambda c: type(c) is Amend and c.total == total
                )
                return _renamed(Code.REPLACED if request else Code.RESTATED, order, event, request)
            case Cancelled():
                return self._cancel(event, order)
        return Execution(
            Code.TRADE_CANCELLED if type(event) is Busted else Code.STATUS, order, event
        )

    def _cancel(self, event: Cancelled, order: OrderChain) -> Execution:
        def ends_it(command: Command) -> bool:
            is_cut = type(command) is Amend and (command.total or 0) <= order.filled
            return event.reason == "user" and (is_cut or type(command) is Cancel)

        request, _ = self._answered(event.id, ends_it)
        if request and type(request.command) is Amend:  # FIX cuts it to what has been filled.
            order.total = order.filled
            return _renamed(Code.REPLACED, order, event, request)
        return _renamed(order.status, order, event, request)

    def _refuse(self, event: Rejected) -> Iterator[Execution]:
        request, order = self._answered(
            event.id or "", lambda command: COMMAND_NAMES[type(command)] == event.command
        )
        if not request or not order:
            return
        if not request.mass:
            self._taken.discard(request.name)
        if isinstance(request.command, Amend | Cancel):
            yield Execution(Code.CANCEL_REFUSED, order, event, request)
        else:
            order.rejected = True
            yield Execution(Code.REJECTED, order, event, request)

    def _propose(self, event: JnetAccepted, theirs: OrderState) -> Iterator[CounterpartyNews]:
        """Unless the desk has an order for it, whose own reports tell of a match or a mismatch."""
        wanted = event.order.by, spelled(event.order.symbol)
        ours = (order.terms for order in self.open() if isinstance(order.terms, JnetOrder))
        if all((terms.counterparty, spelled(terms.symbol)) != wanted for terms in ours):
            self._proposed.add(event.order.id)
            yield CounterpartyNews(event, theirs)

    def _give_up(self, event: GiveUpChanged) -> Iterator[Execution | CounterpartyNews]:
        if event.to == self.desk:
            yield CounterpartyNews(event)
        elif event.status != "pending" and (order := self._filled.get((event.trade, event.side))):
            yield Execution(Code.STATUS, order, event)


def _follows_release(state: OrderState) -> bool:
    return bool(state.hold) and len(state.history) > 1 and type(state.history[-2]) is Released


def _renamed(
    what: Code, order: OrderChain, event: Event, request: OrderRequest | None
) -> Execution:
    if not request or request.mass:
        return Execution(what, order, event, request)
    former, order.name = order.name, request.name
    return Execution(what, order, event, request, former)


def _sides_of(cross: JnetCross, state: OrderState) -> list[OrderTerms]:
    buy = JnetOrder(
        cross.by, cross.id, cross.symbol, "buy", cross.qty, state.price, cross.by,
        cross.account, cross.customer,
    )  # fmt: skip
    sell = buy._replace(side="sell")
    if cross.sell_account:
        sell = sell._replace(account=cross.sell_account, customer=cross.sell_customer)
    return [buy, sell]
