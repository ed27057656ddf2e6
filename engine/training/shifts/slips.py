"""Names what is wrong with an order as it is sent. A slip costs points; what it leads to is for
the verdict."""

from typing import Final

from engine.basics.terms import SIGN
from engine.blotter.orders import OrderState
from engine.messages import events
from engine.messages.commands import JnetCross, JnetOrder
from engine.training.marking import mistakes
from engine.training.marking.actions import terms_of
from engine.training.marking.comparison import (
    Wanted,
    differences,
    value_of,
    wrong_size,
    wrong_terms,
)
from engine.training.marking.mistakes import Mistake
from engine.training.shifts import faults, harms
from engine.training.shifts.customer_order import CustomerOrder, order_of
from engine.training.shifts.duties import Duties
from engine.training.shifts.error_book import same_risk

_MOST_UNLIKE: Final = 2  # differences from an instruction, in an order that is a slip of it
_COMPARED: Final = (
    *("symbol", "side", "price", "tif", "until", "counterparty", "give_up_to"),
    *("account", "customer"),
)


def _wanted(order: CustomerOrder) -> Wanted:
    terms = terms_of(order_of(order.asked))
    return {name: (terms[name],) for name in _COMPARED if name in terms}


def _terms(state: OrderState) -> dict[str, object]:
    return terms_of(state.order) | {"price": state.price}


def _distance(state: OrderState, order: CustomerOrder) -> float:
    names = differences(_terms(state), _wanted(order))
    is_sized = state.ordered in (order.missing, order.asked.qty)
    return len({*names} - {"account", "until"}) + 0.5 * ("customer" in names) + (not is_sized)


class Slips:
    """Hears each of the trainee's orders as it is accepted, and settles when its command has run
    its course: one that filled at once, as asked or better, had nothing wrong with it."""

    def __init__(self, duties: Duties) -> None:
        self.duties, self.ledger, self.market = duties, duties.ledger, duties.ledger.market
        self.own_account: set[str] = set()  # orders that were a customer's in all but account
        self._pending: list[tuple[OrderState, CustomerOrder | None, list[Mistake]]] = []

    def entered(self, state: OrderState) -> None:
        ledger, lots = self.ledger, int(state.ordered)
        owner, closable = ledger.owners.get(state.order.id), ledger.closable(state)
        if owner and not owner.cancelled:
            found = [] if closable >= lots else self._faults(owner, state)
            if owner.surplus > closable:
                others = owner.filled + owner.working - lots
                found.append(wrong_size(self.market, _terms(state), lots, owner.wanted, others))
            self._pending.append((state, owner, found))
            if owner.reported and owner.reported.filled >= owner.wanted and closable < lots:
                self._check_motive(state, False)  # The desk had itself said that it was over.
        elif closable < lots <= closable + ledger.owed_by_firm(state):
            ledger.covers.add(state.order.id)
        elif closable:
            found = [wrong_size(self.market, _terms(state), lots, closable)] * (lots > closable)
            self._pending.append((state, None, found))
        elif meant := self._meant(state):
            self._pending.append((state, meant, self._faults(meant, state)))
            if differences(_terms(state), _wanted(meant)) == ["account", "customer"]:
                self.own_account |= {state.order.id} if lots <= meant.missing else set()
            is_near = _distance(state, meant) <= _MOST_UNLIKE
            self._check_motive(state, is_near or state.order.id in self.own_account)
        else:
            self._pending.append((state, None, [self._nobodys(state)]))
            self._check_motive(state, False)
        self._check_improper(state)

    def amended(self, state: OrderState) -> None:
        if owner := self.ledger.owners.get(state.order.id):
            found = [fault for fault in self._faults(owner, state) if fault.code == "wrong_price"]
            if owner.surplus and state.ordered > state.order.qty:
                lots, others = state.remaining, owner.filled + owner.working - state.remaining
                found.append(wrong_size(self.market, _terms(state), lots, owner.wanted, others))
            self._pending.append((state, owner, found))

    def settle(self) -> None:
        duties, pending, self._pending = self.duties, self._pending, []
        for state, meant, found in pending:
            trades = {e.trade for e in state.history if isinstance(e, events.Traded)}
            served = (fill for order in self.ledger.orders.values() for fill in order.fills)
            if sum(fill.qty for fill in served if fill.trade in trades) >= state.ordered:
                found = []
            if not meant:
                if found:
                    self.unowned(found)
                continue
            request = duties.answerable(meant, "order", "change")
            if meant.unsaid and not request.has("guessed"):
                request.fault(duties.now, faults.GUESSED)
            elif not (meant.forbidden or meant.read_back or request.closed or request.acted_on):
                request.fault(duties.now, faults.NO_READ_BACK)
            request.acted_on = True
            request.fault(duties.now, *found)

    def rejected(self, state: OrderState, event: events.Rejected) -> None:
        """Trying to cancel is never a mistake, and nor is losing a race with the market."""
        if event.command == "cancel" or event.reason == "order_not_open":
            return
        duties, found = self.duties, [mistakes.rejected(event)]
        is_new = state.status == "rejected"
        meant = self._meant(state) if is_new else self.ledger.owners.get(state.order.id)
        if meant and not (is_new and self.ledger.closable(state)):
            if is_new and not meant.forbidden:
                found += [fault._replace(yen=0) for fault in self._faults(meant, state)]
            if not (meant.triggered and event.command == "hold"):
                duties.answerable(meant, "order", "change").fault(event.time, *found)
        else:
            self.unowned(found)

    def unowned(self, found: list[Mistake]) -> None:
        duties = self.duties
        (duties.open("error") or [duties.apart()])[-1].fault(duties.now, *found)

    def _nobodys(self, state: OrderState) -> Mistake:
        lots, terms = int(state.ordered), _terms(state)
        return faults.nobodys_order(lots, state.order.symbol, value_of(self.market, terms, lots))

    def _meant(self, state: OrderState) -> CustomerOrder | None:
        """The waiting order that this is most like. Its reference may be the slip."""
        waiting = [
            order
            for order in reversed(self.ledger.orders.values())
            if order.missing > 0 or (order.forbidden and self.duties.open("order", of=order))
        ]
        return min(waiting, key=lambda order: _distance(state, order), default=None)

    def _check_motive(self, state: OrderState, is_slip: bool) -> None:
        """Of an order that is nobody's. Trading out the wrong way is a slip too. The alert for
        front-running looks no further than a customer's first slice, and this at the rest."""
        ledger, sent = self.ledger, state.order
        if is_slip or (ledger.errors and state.ordered <= ledger.errors.held):
            return
        ledger.unexplained.add(sent.id)
        contract = ledger.contract(sent.symbol)
        if not contract or isinstance(sent, JnetCross) or sent.account != "own":
            return
        for order in ledger.orders.values():
            is_under_way = order.filled and order.missing > 0 and order.asked.side == sent.side
            if is_under_way and same_risk(contract, order.contract):
                ledger.harm(harms.dealt_ahead(order.asked.customer))

    def _check_improper(self, state: OrderState) -> None:
        """An order that no proper instruction explains, for a customer who asked for one that is
        not, or for anyone at that one's price. Having declined it changes nothing."""
        sent, owner = state.order, self.ledger.owners.get(state.order.id)
        if self.ledger.closable(state) or (owner and owner.unfilled and not owner.surplus):
            return
        for order in self.ledger.orders.values():
            names = {*differences(_terms(state), _wanted(order))}
            is_alike = not names & {"symbol", "side"} and not {"customer", "price"} <= names
            if order.forbidden == "improper" and is_alike and not isinstance(sent, JnetCross):
                self.ledger.harm(harms.improper_entered(order.asked.customer))

    def _faults(self, meant: CustomerOrder, state: OrderState) -> list[Mistake]:
        """A price that would be better for the customer is not yet a fault."""
        asked, terms, lots = meant.asked, _terms(state), int(state.ordered)
        if meant.forbidden:
            return [faults.not_declined(value_of(self.market, terms, lots))]
        if meant.is_placed_by(state) and state.order.id in self.ledger.owners:
            return []
        wanted = {name: right for name, right in _wanted(meant).items() if name in terms}
        is_better = asked.price is None or (
            state.price is not None and SIGN[asked.side] * (asked.price - state.price) > 0
        )
        for name in ("price", "tif") if is_better and not asked.counterparty else ():
            wanted.pop(name, None)
        found = wrong_terms(self.market, terms, wanted, lots, mistakes.TRADES_STAND)
        if asked.counterparty and not isinstance(state.order, JnetOrder):
            found.insert(0, mistakes.wrong_market(mistakes.TRADES_STAND))
        if asked.trigger != state.trigger and not meant.triggered:
            found.append(faults.WRONG_TRIGGER)
        if not meant.has_effect(state):
            found.append(faults.WRONG_EFFECT)
        return found
