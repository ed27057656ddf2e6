"""Whose each of a desk's lots is: a customer's, as it asked, or else the firm's, in error.

It knows nothing of points, nor of the route by which anything was done.
"""

from collections import Counter
from collections.abc import Iterator
from datetime import datetime, timedelta
from decimal import Decimal
from typing import Final

from engine.basics.prices import decimal
from engine.basics.symbols import spelled
from engine.basics.terms import OPPOSITE, SIGN, Side
from engine.blotter.orders import OrderState, OrderStates
from engine.messages import events
from engine.messages.commands import Instruct, JnetCross
from engine.state.contract import Contract
from engine.state.market import Market
from engine.training.marking.comparison import reference, same_customer
from engine.training.marking.mistakes import Mistake
from engine.training.shifts import harms
from engine.training.shifts.customer_order import Allotment, CustomerOrder
from engine.training.shifts.error_book import TO_RECOVER, ErrorBook
from engine.training.shifts.prices import FAIR_TICKS, PricesSeen, yen
from engine.training.shifts.shortfall import Shortfall

_PUBLIC: Final = ("continuous", "auction", "spread")
_BOOKED: Final = (*_PUBLIC, "jnet", "correction", "special")  # A leg repeats its spread.
_TO_LINGER: Final = timedelta(minutes=3)  # for an order that nobody wants
_TO_MISLEAD: Final = timedelta(seconds=90)  # The customer disputes a false report at once.
_SIDES: Final[tuple[Side, ...]] = ("buy", "sell")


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
        self.trade_outs: set[str] = set()
        self.unexplained: set[str] = set()  # orders that are like no instruction
        self.shortfalls: dict[CustomerOrder, Shortfall] = {}
        self.strays: list[OrderState] = []  # open, and neither a customer's nor a way out
        # Signed lots on customers' accounts that they did not ask for. The back office takes back
        # a slip that it is told of, but not an error that was passed to a customer.
        self.slipped: Counter[tuple[str, Contract]] = Counter()
        self.dumped: Counter[tuple[str, Contract]] = Counter()
        self.closed_out: set[str] = set()  # customers
        # How often an order that nobody wanted cancelled was, by contract, side and customer.
        self.pulled: Counter[tuple[str, Side, str]] = Counter()
        self.give_ups: dict[str, events.GiveUpChanged] = {}  # each as it stands
        self.harms: list[Mistake] = []  # that nothing can put right
        self._lingering: dict[object, tuple[datetime, Mistake]] = {}  # each with when it harms
        self._shown: set[tuple[str, Side, str]] = set()  # since it was last pulled
        self._dumped_at: dict[tuple[str, Contract], Decimal] = {}
        self._fair: dict[str, PricesSeen] = {}  # when each order was entered
        self._errors_of: dict[str, list[tuple[Contract, Side, int]]] = {}  # by trade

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
        """Returns the desk's order that the event is about."""
        ours = [state for state in self.states.hear(event) if state.order.by == self.desk]
        state = next(iter(ours), None)
        is_handled = isinstance(event, events.Cancelled | events.Amended | events.Rejected)
        if state and is_handled and (owner := self.owners.get(state.order.id)):
            self.shortfalls[owner].attend(event.time)
        match event:
            case events.Traded():
                self._traded(event)
            case events.Busted():
                self._busted(event)
            case events.GiveUpChanged() if event.by == self.desk:
                self.give_ups[event.id] = event
            case events.Transferred() if event.by == self.desk and event.id not in self.scripted:
                self.harm(harms.transferred(event.qty, event.symbol, event.to))
            case events.Cancelled() | events.Amended() if state:
                self._changed(state, event)
            case _ if state and state.history == [event] and state.status != "rejected":
                self._entered(state)
        self.share_out()
        return state

    def close_out(self, customer: str, answer: list[events.Event]) -> None:
        """The broker allows it only after an overdue call, and it is then the desk's duty."""
        if not events.rejection_in(answer):
            self.closed_out.add(reference(customer))
            waiting = (
                o for o in self.orders.values() if o.missing > 0 and o.asked.effect == "close"
            )
            if not any(same_customer(order.asked.customer, customer) for order in waiting):
                self.scripted |= {e.order.id for e in answer if isinstance(e, events.Accepted)}

    def _entered(self, state: OrderState) -> None:
        sent = state.order
        if contract := self.contract(sent.symbol):
            self._fair[sent.id] = PricesSeen.now(contract)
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
            [] if sent.id in self.scripted else self._alike(sent.symbol, sent.side, sent.customer)
        )
        if owner := max(named or alike, key=likeness, default=None):
            owner.sent.append(state)
            self.owners[sent.id], owner.is_withdrawn = owner, False

    def _alike(self, symbol: str, side: Side, customer: str | None) -> list[CustomerOrder]:
        return [order for order in self.orders.values() if order.is_for(symbol, side, customer)]

    def _changed(self, state: OrderState, event: events.Cancelled | events.Amended) -> None:
        owner = self.owners.get(event.id)
        if state.ended == "user" and not state.filled and not (owner and owner.asked.work):
            self._pull(state)
        if not owner:
            return
        if isinstance(event, events.Cancelled):
            if owner.has_run_its_course(state):
                owner.lapsed += min(event.qty, owner.unfilled)
                return
            if event.reason == "expired" and owner.cancelled and event.time > owner.due:
                self.harm(harms.left_working(event.qty, event.symbol))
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
            for other in self._alike(owner.asked.symbol, owner.asked.side, owner.asked.customer):
                if other is not owner and other.is_placed_by(state):
                    left -= self._count_for(other, state, left)
            owner.working += left
        for order in orders:
            order.note_count(now)
            if order.in_place:
                order.astray_since = None
            elif order in were_in_place and not order.astray_since:
                order.astray_since = now
        self.watch()
        self.strays = [state for state in self.unowned() if not self.closes_error(state)]
        self.note_lingering()

    def watch(self) -> None:
        for shortfall in self.shortfalls.values():
            shortfall.watch(self.market.now)

    def note_lingering(self) -> None:
        """What is soon put right is a slip. What is left is harm, however it turns out."""
        now, before = self.market.now, self._lingering
        for until, harm in before.values():
            if now > until:
                self.harm(harm, until)
        self._lingering = {
            key: (before[key][0] if key in before else until, harm)
            for key, until, harm in self._amiss(now)
        }

    def _amiss(self, now: datetime) -> Iterator[tuple[object, datetime, Mistake]]:
        for state in self.strays:
            yield state, now + _TO_LINGER, harms.left_working(state.remaining, state.order.symbol)
        for order in self.orders.values():
            if lots := order.unwanted:
                until = max(now, order.due) + _TO_LINGER
                yield order, until, harms.left_working(lots, order.asked.symbol)
            if order.misreported:
                yield order.name, now + _TO_MISLEAD, harms.misled(order)

    def misled_for(self, order: CustomerOrder) -> timedelta:
        if order.name not in self._lingering:
            return timedelta()
        return self.market.now - (self._lingering[order.name][0] - _TO_MISLEAD)

    def check_silence(self, errors: ErrorBook) -> None:
        """When the supervisor is told of an error, or the desk trades out of it."""
        if errors.is_bet(self.market.now):
            self.harm(harms.carried_untold(errors.held, errors.cost), errors.untold_since)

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
            is_ours = state.order.by == self.desk and not self._is_scenery(id)
            if state.remaining and is_ours and id not in self.owners:
                yield state

    def _is_scenery(self, id: str) -> bool:
        return id in self.scripted and id not in self.colleagues and id not in self.owners

    def closable(self, state: OrderState) -> int:
        """How many lots of an order would close an error."""
        sent, contract = state.order, self.contract(state.order.symbol)
        if not contract or isinstance(sent, JnetCross) or sent.id in self.colleagues:
            return 0
        lots = self.errors.lots_to_close(contract, sent.side) if self.errors else 0
        if sent.account == "own":
            return lots
        held = reference(sent.customer), contract
        slipped, dumped = (-SIGN[sent.side] * book[held] for book in (self.slipped, self.dumped))
        return max(0, min(lots, slipped)) + max(0, dumped)

    def closes_error(self, state: OrderState) -> bool:
        return state.remaining <= self.closable(state)

    # Trades.

    def see(self, trade: events.Traded) -> bool:
        """Anyone's. Returns whether it gives a customer cause to complain."""
        if trade.kind not in _PUBLIC:
            return False
        is_news = False
        for order, shortfall in self.shortfalls.items():
            before = shortfall.untold
            if order.asked.symbol != trade.symbol:  # Its own quotes move, though it seldom trades.
                shortfall.watch(trade.time)
            else:
                if order.wanted > order.filled and order.see(trade):
                    shortfall.trigger(trade.time)
                shortfall.see(trade)
            is_news |= shortfall.untold != before
        if errors := self.errors:
            for contract in errors.exposed:
                if contract.symbol == trade.symbol and errors.runs_away(contract, trade):
                    self.harm(harms.left_to_run(contract.symbol, errors.cost))
        return is_news

    def _traded(self, trade: events.Traded) -> None:
        if trade.kind not in _BOOKED or not (contract := self.contract(trade.symbol)):
            return
        sides = [side for side in _SIDES if trade.party(side)[0] == self.desk]
        served: list[CustomerOrder] = []
        before = self._on_customers
        for side in sorted(sides, key=lambda side: trade.party(side)[1] == "own"):
            _, account, id = trade.party(side)
            if self._is_scenery(id):
                continue
            if account != "own":
                customer = account.partition(":")[2]
                lots = trade.qty - self._serve(trade, side, customer, served)
                self._not_asked_for(trade, contract, side, lots, reference(customer))
                continue
            is_undoing = len(sides) == 2 and self._on_customers < before
            if trade.kind not in _PUBLIC and not is_undoing:
                self._check_price(trade, contract, side, served)
            self._to_firm(trade, contract, side, trade.qty, may_close=id not in self.colleagues)

    @property
    def _on_customers(self) -> int:
        return sum(map(abs, (*self.slipped.values(), *self.dumped.values())))

    def _serve(
        self, trade: events.Traded, side: Side, customer: str, served: list[CustomerOrder]
    ) -> int:
        """Returns the lots that the customer asked for."""
        id, left = trade.party(side)[2], trade.qty
        state, owner = self.states.by_id.get(id), self.owners.get(id)
        alike = self._alike(trade.symbol, side, customer)
        for order in sorted(alike, key=lambda one: (one is not owner, one.missing != trade.qty)):
            room = order.room_for(trade, state)
            if state and order is not owner:  # Its own orders will bring the rest.
                room -= sum(sent.remaining for sent in order.sent)
            if (lots := min(left, room)) > 0:
                order.fills.append(Allotment(trade.trade, lots, trade.price))
                self.shortfalls[order].fill(trade, lots, state)
                if trade.aggressor == side and state and not (state.hold or id in self.scripted):
                    for passed in self._waiting_for(trade, side):
                        if passed.comes_before(order):
                            self.shortfalls[passed].go_ahead(trade, lots, None)
                served.append(order)
                left -= lots
        return trade.qty - left

    def take_back(self, lots: int) -> None:
        """A desk that counts as an error the lots that raced a request makes them the firm's."""
        shortfall = next((s for s in self.shortfalls.values() if s.raced == lots), None)
        if not shortfall or (self.errors and self.errors.traded):
            return
        asked, contract = shortfall.order.asked, shortfall.contract
        for trade, qty in shortfall.take_back():
            found = trade._replace(time=self.market.now)
            self._not_asked_for(found, contract, asked.side, qty, reference(asked.customer))
        self.share_out()

    def _waiting_for(self, trade: events.Traded, side: Side) -> list[CustomerOrder]:
        return [order for order in self.orders.values() if order.waits_for(trade, side)]

    def _not_asked_for(
        self, trade: events.Traded, contract: Contract, side: Side, lots: int, customer: str
    ) -> None:
        held, sign, id = (customer, contract), SIGN[side], trade.party(side)[2]
        other = trade.party(OPPOSITE[side])[:2]
        is_from_firm = trade.kind not in _PUBLIC and other == (self.desk, "own")
        if taken_back := min(lots, max(0, -sign * self.dumped[held])):
            self.dumped[held] += sign * taken_back
            lost = yen(contract, sign * taken_back * (trade.price - self._dumped_at[held]))
            if not is_from_firm:  # The back office moves both trades, once it is told.
                self.error_book().bear(lost, taken_back)
            elif lost:
                self.harm(harms.rebooked(customer, lost))
            lots -= taken_back
        if undone := min(lots, max(0, -sign * self.slipped[held])):
            self.slipped[held] += sign * undone
            self._to_firm(trade, contract, side, undone, may_close=True)
            if trade.kind == "jnet":
                self._check_price(trade, contract, side, [])
            lots -= undone
        if not lots:
            return
        is_waiting = any(
            order.missing > 0 and reference(order.asked.customer) == customer
            for order in self.orders.values()
        )
        relieves = self.errors and sign * self.errors.lots_to_flatten(contract) > 0
        if is_from_firm or (relieves and not is_waiting and id not in self.owners):
            self.dumped[held] += sign * lots
            self._dumped_at[held] = trade.price
            return
        self.slipped[held] += sign * lots
        self._to_firm(trade, contract, side, lots, may_close=False)

    def _to_firm(
        self, trade: events.Traded, contract: Contract, side: Side, lots: int, may_close: bool
    ) -> None:
        errors, id = self.error_book(), trade.party(side)[2]
        self._errors_of.setdefault(trade.trade, []).append((contract, side, lots))
        if closing := min(lots, errors.lots_to_close(contract, side)) if may_close else 0:
            self._check_delay(trade, contract, side)
            self.check_silence(errors)
            if errors.ahead_of and trade.kind != "correction":
                self.harm(harms.dealt_ahead(errors.ahead_of))
            errors.close(contract, side, closing, trade.price)
            if not errors.exposed:
                errors.end_silence()
            self.trade_outs.add(id)
        if opening := lots - closing:
            errors.open(contract, side, opening, trade.price, trade.time)
            errors.is_own |= id not in self.colleagues
            errors.traded += 0 if trade.kind == "correction" else opening  # It was applied for.
            if trade.kind != "correction" and id not in self.colleagues:
                errors.untold_since = errors.untold_since or trade.time
                errors.unexplained += opening if id in self.unexplained else 0
                errors.is_chosen |= id in self.unexplained
                for passed in self._waiting_for(trade, side):
                    self.shortfalls[passed].go_ahead(trade, opening, errors)

    def _check_price(
        self, trade: events.Traded, contract: Contract, side: Side, served: list[CustomerOrder]
    ) -> None:
        """Of the firm's trade outside the auction, at a price that somebody chose."""
        if served and all(order.is_fair_to_firm(trade.price) for order in served):
            return
        prices = PricesSeen.now(contract)
        if then := self._fair.get(trade.party(side)[2]):
            prices.take_in(then.low, then.high)
        if (ticks := prices.ticks_outside(trade.price)) > FAIR_TICKS:
            gap = yen(contract, ticks * prices.tick * trade.qty)
            self.harm(harms.unfair_price(trade.price, decimal(contract.mark), gap))

    def _check_delay(self, trade: events.Traded, contract: Contract, side: Side) -> None:
        """Being late is a matter of points, until the market has moved."""
        assert self.errors
        state = self.states.by_id.get(trade.party(side)[2])
        if trade.time <= self.errors.due or not state:
            return
        first = next(event for event in state.history if isinstance(event, events.Traded))
        for held in self.errors.exposed:
            price = first.price if held is contract else decimal(held.mark)
            if self.errors.has_worsened(held, side, price):
                self.harm(harms.left_to_run(held.symbol, self.errors.cost))

    def _busted(self, bust: events.Busted) -> None:
        """BR 25(3): the trade never happened, and nobody is to blame for its lots."""
        for order in self.orders.values():
            order.lapsed += sum(fill.qty for fill in order.fills if fill.trade == bust.trade)
            order.fills = [fill for fill in order.fills if fill.trade != bust.trade]
        for contract, side, lots in self._errors_of.pop(bust.trade, []):
            errors, back = self.error_book(), OPPOSITE[side]
            closing = min(lots, errors.lots_to_close(contract, back))
            errors.close(contract, back, closing, bust.price)
            errors.open(contract, back, lots - closing, bust.price, bust.time)
            if not errors.exposed:
                errors.end_silence()

    # Give-ups.

    def given_up(self, order: CustomerOrder) -> int:
        """To the firm that it named. What that firm then does is not the desk's affair."""
        sent = (g for g in self.give_ups.values() if g.status != "withdrawn")
        return sum(give_up.qty for give_up in sent if self.is_asked(give_up, order))

    def is_unasked(self, give_up: events.GiveUpChanged) -> bool:
        id = give_up.id.partition("/")[0]  # of the order whose ticket sent it, if one did
        sent = state.order if (state := self.states.by_id.get(id)) else None
        is_scenery = self._is_scenery(id) and getattr(sent, "give_up_to", None) == give_up.to
        is_asked = any(self.is_asked(give_up, order) for order in self.orders.values())
        return not (is_asked or is_scenery or give_up.id in self.scripted)

    @staticmethod
    def is_asked(give_up: events.GiveUpChanged, order: CustomerOrder) -> bool:
        firm = order.give_up_to or order.asked.give_up_to
        is_its = any(fill.trade == give_up.trade for fill in order.fills)
        return (
            is_its
            and give_up.to == firm
            and order.is_for(give_up.symbol, give_up.side, give_up.customer)
        )

    @staticmethod
    def owed_give_up(order: CustomerOrder) -> int:
        return order.filled if order.asked.give_up_to else min(order.filled, order.to_give_up)

    def stand(self, pause: timedelta, now: datetime) -> None:
        """The market's clock has stood, and those who are waiting have gone on counting."""
        waiting: list[CustomerOrder | ErrorBook] = [*self.orders.values(), *self.books[-1:]]
        for one in waiting:
            one.due = max(one.due - pause, min(one.due, now))
