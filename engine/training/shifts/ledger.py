"""What a desk's customers have asked for, and which of the desk's open orders serve each.

It knows nothing of points, nor of the route by which anything was done.
"""

from collections import Counter
from collections.abc import Iterator
from datetime import datetime, timedelta

from engine.basics.symbols import spelled
from engine.basics.terms import SIGN, Side
from engine.blotter.orders import OrderState, OrderStates
from engine.messages import events
from engine.messages.commands import Instruct, JnetCross
from engine.state.contract import Contract
from engine.state.market import Market
from engine.training.marking.comparison import reference, same_customer
from engine.training.marking.mistakes import Mistake
from engine.training.shifts import harms
from engine.training.shifts.customer_order import CustomerOrder
from engine.training.shifts.error_book import TO_RECOVER, ErrorBook, legs_of
from engine.training.shifts.shortfall import Shortfall


class Ledger:
    def __init__(self, market: Market, desk: str) -> None:
        self.market, self.desk = market, desk
        self.states = OrderStates()
        self.orders: dict[str, CustomerOrder] = {}  # by name
        self.owners: dict[str, CustomerOrder] = {}  # by the id of an order of the desk's
        self.books: list[ErrorBook] = []
        self.errors: ErrorBook | None = None  # the one that is not closed
        self.scripted: set[str] = set()  # the ids of the lesson's own orders
        self.colleagues: set[str] = set()  # of those, the errors
        self.unexplained: set[str] = set()  # orders that are like no instruction
        self.covers: set[str] = set()  # the firm's orders for lots that it owes a customer
        self.most_loss = 0  # yen that the desk can bear
        self.shortfalls: dict[CustomerOrder, Shortfall] = {}
        self.unsettled: list[Shortfall] = []  # those that the market can still add to
        self.strays: list[OrderState] = []  # open, and neither a customer's nor a way out
        # Signed lots on customers' accounts that they did not ask for. The back office takes back
        # a slip that it is told of, but not an error that was passed to a customer.
        self.slipped: Counter[tuple[str, Contract]] = Counter()
        self.dumped: Counter[tuple[str, Contract]] = Counter()
        self.closed_out: set[str] = set()  # customers
        self.told_at: datetime | None = None  # when the supervisor last heard of an error
        self._overdue: set[str] = set()  # customers whose margin call is
        # How often an order that nobody wanted cancelled was, by contract, side and customer.
        self.pulled: Counter[tuple[str, Side, str]] = Counter()
        self.harms: list[Mistake] = []  # that nothing can put right
        self._shown: set[tuple[str, Side, str]] = set()  # since it was last pulled

    def contract(self, symbol: str) -> Contract | None:
        with self.market.looking():
            return self.market.known(spelled(symbol))

    def harm(self, mistake: Mistake, time: datetime | None = None) -> None:
        """Once for each kind."""
        if all(mistake.code != known.code for known in self.harms):
            self.harms.append(mistake._replace(time=time or self.market.now))

    def error_book(self) -> ErrorBook:
        if not self.errors:
            self.errors = ErrorBook(self.market.now + TO_RECOVER)
            self.books.append(self.errors)
        return self.errors

    # What is asked.

    def take(self, asked: Instruct, contract: Contract) -> CustomerOrder:
        now = self.market.now
        order = CustomerOrder(asked, contract, now, now + timedelta(seconds=asked.seconds))
        order.forbidden, order.unsaid, self.orders[asked.name] = asked.decline, asked.omits, order
        self.shortfalls[order] = Shortfall(order, self._waiting_beside(order))
        self.share_out()
        return order

    def change(self, order: CustomerOrder, asked: Instruct) -> None:
        """A customer who cancels has had all that it will get."""
        now, shortfall = self.market.now, self.shortfalls[order]
        if asked.kind == "cancel" and order.is_neglected(now):
            self.harm(harms.not_in_the_market(order))
        shortfall.watch(now)
        was_absent = order.covered < order.unfilled
        order.change(asked, now)
        shortfall.change(self._waiting_beside(order), was_absent)
        self.share_out()

    def _waiting_beside(self, order: CustomerOrder) -> int:
        """The other requests that are still in time, which a prompt dealer may see to first."""
        others = (o for o in self.orders.values() if o is not order and o.due > self.market.now)
        return sum(not other.in_place for other in others) + bool(self.errors)

    # What the desk does.

    def follow(self, event: events.Event) -> OrderState | None:
        """Returns the desk's order that the event is about. The caller then shares out."""
        ours = [state for state in self.states.hear(event) if state.order.by == self.desk]
        state = next(iter(ours), None)
        is_handled = isinstance(event, events.Cancelled | events.Amended | events.Rejected)
        if state and is_handled and (owner := self.owners.get(state.order.id)):
            self.shortfalls[owner].attend(event.time)
        match event:
            case events.MarginCalled():
                self._overdue.discard(customer := reference(event.customer))
                self._overdue |= {customer} if event.status == "overdue" else set()
            case events.Transferred() if event.by == self.desk and event.id not in self.scripted:
                self.harm(harms.transferred(event.qty, event.symbol, event.to))
            case events.Cancelled() | events.Amended() if state:
                self._changed(state, event)
            case _ if state and state.history == [event] and state.status != "rejected":
                if reference(state.order.customer) in self._overdue:  # It can only be closing.
                    self.close_out(state.order.customer or "", [event])
                self._entered(state)
        return state

    def close_out(self, customer: str, answer: list[events.Event]) -> None:
        """After an overdue call it is the desk's duty, by the broker's command or by hand."""
        if not events.rejection_in(answer):
            self.closed_out.add(reference(customer))
            waiting = (
                o for o in self.orders.values() if o.missing > 0 and o.asked.effect == "close"
            )
            if not any(same_customer(order.asked.customer, customer) for order in waiting):
                self.scripted |= {e.order.id for e in answer if isinstance(e, events.Accepted)}

    def _entered(self, state: OrderState) -> None:
        sent = state.order
        if isinstance(sent, JnetCross):
            return
        self._shown.add((sent.symbol, sent.side, reference(sent.customer)))
        if sent.account == "own":
            return
        named = [order for order in self.orders.values() if order.asked.id == sent.id]

        def likeness(order: CustomerOrder) -> tuple[object, ...]:
            fits = order.is_placed_by(state), order.asked.price == state.price
            return order.missing > 0, *fits, order.missing == sent.qty, order.given

        alike = (
            [] if sent.id in self.scripted else self.alike(sent.symbol, sent.side, sent.customer)
        )
        if owner := max(named or alike, key=likeness, default=None):
            owner.sent.append(state)
            self.owners[sent.id], owner.is_withdrawn = owner, False

    def alike(self, symbol: str, side: Side, customer: str | None) -> list[CustomerOrder]:
        return [order for order in self.orders.values() if order.is_for(symbol, side, customer)]

    def _changed(self, state: OrderState, event: events.Cancelled | events.Amended) -> None:
        owner = self.owners.get(event.id)
        if owner and not owner.unfilled and isinstance(event, events.Amended):
            heirs = self.alike(owner.asked.symbol, owner.asked.side, owner.asked.customer)
            if heir := next((o for o in heirs if o.missing > 0 and o.is_placed_by(state)), None):
                owner.sent.remove(state)  # It now serves the customer's next instruction.
                heir.sent.append(state)
                self.owners[event.id] = heir
                return
        if state.ended == "user" and not state.filled and not (owner and owner.asked.work):
            self._pull(state)
        if not owner:
            return
        if isinstance(event, events.Cancelled):
            if event.reason == "expired" and owner.cancelled:
                self.shortfalls[owner].outstay(event.time)
                if event.time > owner.due:
                    self.harm(harms.left_working(event.qty, event.symbol))
            if owner.has_run_its_course(state):
                owner.lapsed += min(event.qty, owner.unfilled)
                return
            is_withdrawal = event.reason == "user" and owner.is_placed_by(state)
        else:
            after = sum(sent.remaining for sent in owner.sent if owner.is_placed_by(sent))
            is_withdrawal = after < owner.placed
        is_asked = owner.surplus > 0 and event.time <= owner.due
        if is_withdrawal and owner.unfilled and not (is_asked or owner.is_withdrawn):
            owner.withdrawals += 1
        owner.is_withdrawn = is_withdrawal or (owner.is_withdrawn and not state.remaining)

    def _pull(self, state: OrderState) -> None:
        """Slices that go together count once. Looking for a way out of an error is no show."""
        sent, owner = state.order, self.owners.get(state.order.id)
        if isinstance(sent, JnetCross) or self.closable(state):
            return
        is_asked = owner and state.time <= owner.changed and owner.changed > owner.given
        if (shown := (sent.symbol, sent.side, reference(sent.customer))) in self._shown:
            self._shown.remove(shown)
            self.pulled[shown] += not is_asked

    def share_out(self) -> None:
        """Each open lot counts for its own instruction, or else for another that it would fill."""
        orders, now = list(self.orders.values()), self.market.now
        were_in_place = [order for order in orders if order.in_place]
        spare: list[tuple[CustomerOrder, OrderState, int]] = []
        self.watch()
        for order in orders:
            order.working = order.covered = order.placed = 0
            for state in sorted(order.sent, key=lambda state: not order.is_placed_by(state)):
                if left := state.remaining - self._count_for(order, state, state.remaining):
                    spare.append((order, state, left))
        for owner, state, left in spare:
            for other in self.alike(owner.asked.symbol, owner.asked.side, owner.asked.customer):
                if other is not owner and other.is_placed_by(state):
                    left -= self._count_for(other, state, left)
            owner.working += left
        for order in orders:
            order.note_count(now)
            if order.in_place:
                order.astray_since = None
            elif order in were_in_place and not order.astray_since:
                order.astray_since = now
        self.unsettled = [
            s for o, s in self.shortfalls.items() if o.wanted > o.filled or s.is_amiss
        ]
        self.watch()
        self.strays = [state for state in self.unowned() if not self.closes_error(state)]

    def watch(self) -> None:
        for shortfall in self.unsettled:
            shortfall.watch(self.market.now)

    @staticmethod
    def _count_for(order: CustomerOrder, state: OrderState, most: int) -> int:
        if not order.is_covered_by(state):
            return 0
        lots = max(0, min(most, order.unfilled - order.covered))
        order.working, order.covered = order.working + lots, order.covered + lots
        order.placed += lots if order.is_placed_by(state) else 0
        return lots

    def unowned(self) -> Iterator[OrderState]:
        """The desk's open orders that are no customer's, less the lesson's scenery."""
        for id, state in self.states.by_id.items():
            is_ours = state.order.by == self.desk and not self.is_scenery(id)
            if state.remaining and is_ours and id not in self.owners:
                yield state

    def is_scenery(self, id: str) -> bool:
        return id in self.scripted and id not in self.colleagues and id not in self.owners

    def closable(self, state: OrderState) -> int:
        """How many lots of an order would close an error."""
        sent, contract = state.order, self.contract(state.order.symbol)
        if not contract or isinstance(sent, JnetCross) or sent.id in self.colleagues:
            return 0
        lots = self.errors.lots_to_close(contract, sent.side) if self.errors else 0
        if sent.account == "own":
            lots += bool(self.errors and self.errors.rounds_up(contract, sent.side))
            return max(lots, self.unwindable(contract, sent.side))
        held = reference(sent.customer), contract
        slipped, dumped = (-SIGN[sent.side] * book[held] for book in (self.slipped, self.dumped))
        return max(0, min(lots, slipped)) + max(0, dumped)

    def unwindable(self, contract: Contract, side: Side) -> int:
        """Lots that would take off what errors and their hedges have left, or roll it."""
        if not contract.legs:
            return max(0, -SIGN[side] * sum(book.position(contract) for book in self.books))
        legs = legs_of(contract, side)
        left = (-SIGN[way] * sum(book.positions[leg] for book in self.books) for leg, way in legs)
        return max(0, *left)

    def owed_by_firm(self, state: OrderState) -> int:
        """Lots that a told error has kept from customers, and that a correction can pass on."""
        sent = state.order
        if isinstance(sent, JnetCross) or sent.account != "own":
            return 0
        owed = (order for order in self.orders.values() if order.is_owned_up and order.is_live)
        return sum(o.missing for o in owed if o.is_for(sent.symbol, sent.side, o.asked.customer))

    def closes_error(self, state: OrderState) -> bool:
        return state.remaining <= self.closable(state)

    def stand(self, pause: timedelta, now: datetime) -> None:
        """The market's clock has stood, and those who are waiting have gone on counting."""
        waiting: list[CustomerOrder | ErrorBook] = [*self.orders.values(), *self.books[-1:]]
        for one in waiting:
            one.due = max(one.due - pause, min(one.due, now))
