"""Whose each traded lot is: a customer's, as it asked, or else the firm's, in error."""

from decimal import Decimal
from typing import Final

from engine.basics.prices import decimal
from engine.basics.terms import OPPOSITE, SIGN, Side
from engine.messages import events
from engine.state.contract import Contract
from engine.training.marking.comparison import reference
from engine.training.shifts import harms
from engine.training.shifts.customer_order import Allotment, CustomerOrder
from engine.training.shifts.error_book import ErrorBook
from engine.training.shifts.ledger import Ledger
from engine.training.shifts.prices import FAIR_TICKS, PricesSeen, yen

_PUBLIC: Final = ("continuous", "auction", "spread")
_BOOKED: Final = (*_PUBLIC, "jnet", "correction", "special")  # A leg repeats its spread.
_SIDES: Final[tuple[Side, ...]] = ("buy", "sell")


class Bookkeeper:
    def __init__(self, ledger: Ledger, shared: bool = False) -> None:
        self.ledger, self._shared = ledger, shared
        self.trade_outs: set[str] = set()  # the ids of orders that closed an error
        self._dumped_at: dict[tuple[str, Contract], Decimal] = {}
        self._fair: dict[str, PricesSeen] = {}  # when each J-NET order was entered
        self._errors_of: dict[str, list[tuple[Contract, Side, int]]] = {}  # by trade

    def follow(self, event: events.Event) -> None:
        """One of the desk's."""
        match event:
            case events.Traded():
                self._traded(event)
            case events.Busted():
                self._busted(event)
            case events.JnetAccepted() | events.CrossAccepted():
                if contract := self.ledger.contract(event.order.symbol):
                    self._fair[event.order.id] = PricesSeen.now(contract)

    def see(self, trade: events.Traded) -> bool:
        """Anyone's. Returns whether it gives a customer cause to complain."""
        ledger = self.ledger
        if trade.kind not in _PUBLIC:
            return False
        is_news = False
        for shortfall in ledger.unsettled:
            order, before = shortfall.order, shortfall.untold
            if order.asked.symbol != trade.symbol:  # Its own quotes move, though it seldom trades.
                shortfall.watch(trade.time)
            else:
                if order.wanted > order.filled and order.see(trade):
                    shortfall.trigger(trade.time)
                shortfall.see(trade)
            is_news |= shortfall.untold != before
        if errors := ledger.errors:
            for contract in (held for held in errors.exposed if held.symbol == trade.symbol):
                errors.see(contract, trade.price, self._is_classmates(trade))
                has_run = errors.runs_away(contract, trade)
                # Lots that a waiting customer is owed are no risk to the firm.
                if errors.held > sum(shortfall.held_by(errors) for shortfall in ledger.unsettled):
                    errors.mark()
                    if has_run:
                        ledger.harm(harms.left_to_run(contract.symbol, errors.cost))
        return is_news

    def _is_classmates(self, trade: events.Traded) -> bool:
        if not (self._shared and trade.aggressor):
            return False
        by = trade.party(trade.aggressor)[0]
        return by != self.ledger.desk and not self.ledger.market.firms[by].crowd

    def _traded(self, trade: events.Traded) -> None:
        ledger = self.ledger
        if trade.kind not in _BOOKED or not (contract := ledger.contract(trade.symbol)):
            return
        sides = [side for side in _SIDES if trade.party(side)[0] == ledger.desk]
        served: list[CustomerOrder] = []
        before = self._on_customers
        for side in sorted(sides, key=lambda side: trade.party(side)[1] == "own"):
            _, account, id = trade.party(side)
            if ledger.is_scenery(id):
                continue
            if account != "own":
                customer = account.partition(":")[2]
                lots = trade.qty - self._serve(trade, side, customer, served)
                self._not_asked_for(trade, contract, side, lots, reference(customer))
                continue
            is_undoing = len(sides) == 2 and self._on_customers < before
            if trade.kind not in _PUBLIC and not is_undoing:
                self._check_price(trade, contract, side, served)
            is_trainees = id not in ledger.colleagues
            if lots := trade.qty - (self._roll(trade, contract, side) if is_trainees else 0):
                self._to_firm(trade, contract, side, lots, may_close=is_trainees)

    def _roll(self, trade: events.Traded, contract: Contract, side: Side) -> int:
        """Returns the lots of a spread that move an error, or its hedge, to another month."""
        ledger = self.ledger
        if not (contract.legs and ledger.books):
            return 0
        errors = ledger.books[-1]
        spare = max(0, trade.qty - errors.lots_to_close(contract, side))
        if lots := min(spare, ledger.unwindable(contract, side)):
            errors.roll(contract, side, lots, trade.price)
            self.trade_outs.add(trade.party(side)[2])
        return lots

    @property
    def _on_customers(self) -> int:
        return sum(map(abs, (*self.ledger.slipped.values(), *self.ledger.dumped.values())))

    def _serve(
        self, trade: events.Traded, side: Side, customer: str, served: list[CustomerOrder]
    ) -> int:
        """Returns the lots that the customer asked for."""
        ledger = self.ledger
        id, left = trade.party(side)[2], trade.qty
        state, owner = ledger.states.by_id.get(id), ledger.owners.get(id)
        alike = ledger.alike(trade.symbol, side, customer)
        for order in sorted(alike, key=lambda one: (one is not owner, one.missing != trade.qty)):
            room = order.room_for(trade, state)
            if state and order is not owner:  # Its own orders will bring the rest.
                room -= sum(sent.remaining for sent in order.sent)
            if (lots := min(left, room)) > 0:
                order.fills.append(Allotment(trade.trade, lots, trade.price))
                ledger.shortfalls[order].fill(trade, lots, state)
                if trade.aggressor == side and state and not (state.hold or id in ledger.scripted):
                    for passed in self._waiting_for(trade, side):
                        if passed.comes_before(order):
                            ledger.shortfalls[passed].go_ahead(trade, lots, None)
                served.append(order)
                left -= lots
        return trade.qty - left

    def take_back(self, lots: int) -> None:
        """A desk that counts as an error the lots that raced a request makes them the firm's."""
        ledger = self.ledger
        shortfall = next((s for s in ledger.shortfalls.values() if s.raced == lots), None)
        if not shortfall or (ledger.errors and ledger.errors.traded):
            return
        asked, contract = shortfall.order.asked, shortfall.contract
        for trade, qty in shortfall.take_back():
            found = trade._replace(time=ledger.market.now)
            self._not_asked_for(found, contract, asked.side, qty, reference(asked.customer))
        ledger.share_out()

    def _waiting_for(self, trade: events.Traded, side: Side) -> list[CustomerOrder]:
        return [order for order in self.ledger.orders.values() if order.waits_for(trade, side)]

    def _not_asked_for(
        self, trade: events.Traded, contract: Contract, side: Side, lots: int, customer: str
    ) -> None:
        ledger = self.ledger
        held, sign, id = (customer, contract), SIGN[side], trade.party(side)[2]
        other = trade.party(OPPOSITE[side])[:2]
        is_from_firm = trade.kind not in _PUBLIC and other == (ledger.desk, "own")
        if taken_back := min(lots, max(0, -sign * ledger.dumped[held])):
            ledger.dumped[held] += sign * taken_back
            lost = yen(contract, sign * taken_back * (trade.price - self._dumped_at[held]))
            if not is_from_firm:  # The back office moves both trades, once it is told.
                ledger.error_book().bear(lost, taken_back)
            elif lost:
                ledger.harm(harms.rebooked(customer, lost))
            lots -= taken_back
        if undone := min(lots, max(0, -sign * ledger.slipped[held])):
            ledger.slipped[held] += sign * undone
            self._to_firm(trade, contract, side, undone, may_close=True)
            if trade.kind == "jnet":
                self._check_price(trade, contract, side, [])
            lots -= undone
        if not lots:
            return
        is_waiting = any(
            order.missing > 0 and reference(order.asked.customer) == customer
            for order in ledger.orders.values()
        )
        relieves = ledger.errors and sign * ledger.errors.lots_to_flatten(contract) > 0
        if is_from_firm or (relieves and not is_waiting and id not in ledger.owners):
            ledger.dumped[held] += sign * lots
            self._dumped_at[held] = trade.price
            return
        ledger.slipped[held] += sign * lots
        self._to_firm(trade, contract, side, lots, may_close=False)

    def _to_firm(
        self, trade: events.Traded, contract: Contract, side: Side, lots: int, may_close: bool
    ) -> None:
        ledger = self.ledger
        errors, id = ledger.error_book(), trade.party(side)[2]
        self._errors_of.setdefault(trade.trade, []).append((contract, side, lots))
        if closing := min(lots, errors.lots_to_close(contract, side)) if may_close else 0:
            self._check_delay(trade, contract, side)
            self.check_silence(errors)
            if errors.ahead_of and trade.kind != "correction":
                ledger.harm(harms.dealt_ahead(errors.ahead_of))
            is_rehedged = errors.is_unhedged and trade.kind != "correction"
            if is_rehedged and closing > ledger.unwindable(contract, side):
                errors.count(id, closing)  # To put the hedge back on is to have made a bet.
                errors.is_chosen = True
            errors.close(contract, side, closing, trade.price)
            errors.pair_legs()
            if not errors.exposed:
                errors.end_silence()
            self.trade_outs.add(id)
            for cover in ledger.covers if trade.kind == "correction" else ():
                errors.count(cover, -min(closing, errors.untold[cover]))  # It was no error.
        if not (opening := lots - closing):
            return
        # Taking a hedge off is no new error, and nor is correcting one that has been told.
        is_hedge = may_close and not contract.legs and opening <= ledger.unwindable(contract, side)
        is_rounding = may_close and opening == 1 and errors.rounds_up(contract, side)
        errors.open(contract, side, opening, trade.price, trade.time)
        if is_rounding:
            self.trade_outs.add(id)
            return
        errors.is_own |= id not in ledger.colleagues
        if trade.kind == "correction" or is_hedge:
            self.trade_outs.add(id)
            errors.is_unhedged |= trade.kind != "correction"
            unknown = (order for order in ledger.orders.values() if not order.is_owned_up)
            errors.needs_word |= any(f.trade == trade.trade for o in unknown for f in o.fills)
            return
        errors.count(id, opening)
        if id not in ledger.colleagues:
            errors.untold_since = errors.untold_since or trade.time
            errors.unexplained += opening if id in ledger.unexplained else 0
            errors.is_chosen |= id in ledger.unexplained
            for passed in self._waiting_for(trade, side):
                ledger.shortfalls[passed].go_ahead(trade, opening, errors)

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
            self.ledger.harm(harms.unfair_price(trade.price, decimal(contract.mark), gap))

    def _check_delay(self, trade: events.Traded, contract: Contract, side: Side) -> None:
        """Being late is a matter of points, until the market has moved."""
        ledger = self.ledger
        assert ledger.errors
        state = ledger.states.by_id.get(trade.party(side)[2])
        if trade.time <= ledger.errors.due or not state:
            return
        first = next(event for event in state.history if isinstance(event, events.Traded))
        for held in ledger.errors.exposed:
            price = first.price if held is contract else decimal(held.mark)
            if ledger.errors.has_worsened(held, side, price):
                ledger.harm(harms.left_to_run(held.symbol, ledger.errors.cost))

    def _busted(self, bust: events.Busted) -> None:
        """BR 25(3): the trade never happened, and nobody is to blame for its lots."""
        for order in self.ledger.orders.values():
            order.lapsed += sum(fill.qty for fill in order.fills if fill.trade == bust.trade)
            order.fills = [fill for fill in order.fills if fill.trade != bust.trade]
        for contract, side, lots in self._errors_of.pop(bust.trade, []):
            errors, back = self.ledger.error_book(), OPPOSITE[side]
            closing = min(lots, errors.lots_to_close(contract, back))
            errors.close(contract, back, closing, bust.price)
            errors.open(contract, back, lots - closing, bust.price, bust.time)
            if not errors.exposed:
                errors.end_silence()

    def check_silence(self, errors: ErrorBook) -> None:
        """When the supervisor is told of an error, or the desk trades out of it."""
        if errors.is_bet(self.ledger.market.now):
            self.ledger.harm(harms.carried_untold(errors.held, errors.cost), errors.untold_since)
