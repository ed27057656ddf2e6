"""What a held order waits for, and what ends its wait.

OSE takes only limit and market orders. The desk holds the rest, so none of this is OSE's rule.
"""

from typing import Final

from engine.basics.prices import Price, optional_decimal, units
from engine.basics.terms import SIGN, Awaited, CancelReason
from engine.basics.why import NamedIds, Why, assumed, because
from engine.messages.events import Accepted, Cancelled, Event, PhaseChanged, Rejected, Traded
from engine.state.contract import Contract
from engine.state.held import BestPrice, HeldOrder, in_entry_order
from engine.state.market import Market

HELD_ORDER: Final = assumed("Held order")


def is_reached(contract: Contract, sign: int, trigger: Price) -> bool:
    """By the trading day's last price. A reference price is no trade."""
    return contract.last is not None and sign * (contract.last - trigger) >= 0


def begin(market: Market, held: HeldOrder) -> None:
    """It has no parent to wait for, or none any more."""
    terms = held.terms
    contract = market.contracts[terms.symbol]
    if terms.trail:
        held.best = BestPrice(contract.mark)
    if (trigger := held.trigger) is not None:
        _wait_for(market, held, "trigger")
        if is_reached(contract, SIGN[terms.side], trigger):
            _fire(market, held, contract.mark)
    elif terms.at:
        _wait_for(market, held, "close")
        _follow_phase(market, held)
    else:
        why = because(
            "{id} has been wholly filled, so the desk sends the order that waited for it.",
            HELD_ORDER,
            id=NamedIds(terms.after),
        )
        _make_due(market, held, why)


def hear(market: Market, event: Event) -> None:
    orders = market.held
    if type(event) is Accepted or not (orders.orders or orders.ties):
        return
    match event:
        case Traded(kind="continuous" | "auction" | "spread") if event.buy != event.sell:
            _hear_trade(market, event)  # A spread that is traded by rule has one id on both sides.
        case Cancelled():
            _hear_end(market, event.id)
        case Rejected(command="order", id=str(id)) if event.reason != "duplicate_id":
            if id not in market.orders and id not in orders.orders:
                _hear_end(market, id)
        case PhaseChanged():
            contracts = market.on_board(market.boards[event.product])
            waiting = (held for c in contracts for held in orders.in_contract(c.symbol))
            for held in in_entry_order(waiting):
                _follow_phase(market, held)


def _hear_trade(market: Market, trade: Traded) -> None:
    orders = market.held
    for id in (trade.buy, trade.sell):
        if id in orders.by_parent:
            orders.traded_parents[id] = None
        if id in orders.ties:
            orders.to_cancel[orders.ties.pop(id)] = because(
                "{id} has traded. The two orders were tied, so that one cancels the other.",
                HELD_ORDER,
                id=NamedIds(id),
            )
    if trade.buyer == trade.seller and market.firms[trade.buyer].collar:
        return  # No desk sets off another's stop by trading with itself.
    if stops := orders.stops.get(trade.symbol):
        price = units(trade.price)
        if reached := stops["buy"].reached_by(price) + stops["sell"].reached_by(price):
            for stop in in_entry_order(reached):
                _fire(market, stop, price)


def _hear_end(market: Market, id: str) -> None:
    """The order will never be wholly filled."""
    untie(market, id)
    for child in market.held.after(id):
        why = because(
            "This order waited for {id} to be wholly filled, and that has ended unfilled or only "
            "partly filled. The exchange never saw this one.",
            HELD_ORDER,
            id=NamedIds(id),
        )
        end(market, child, "parent", why)


def untie(market: Market, id: str) -> str | None:
    """Returns the order that it was tied to."""
    ties = market.held.ties
    if (other := ties.pop(id, None)) and ties.get(other) == id:
        del ties[other]
    return other


def follow_parents(market: Market) -> None:
    """Once all is heard, a parent that has traded and is neither open nor cancelled is filled."""
    orders = market.held
    filled = [id for id in orders.traded_parents if id not in market.orders]
    orders.traded_parents.clear()
    for child in in_entry_order(child for id in filled for child in orders.after(id)):
        begin(market, child)


def _follow_phase(market: Market, held: HeldOrder) -> None:
    session = market.contracts[held.terms.symbol].board.session
    if held.waits_for == "market":
        market.held.due.append(held)
    elif held.waits_for == "close" and session.end <= market.now < session.close:
        why = because(
            "The pre-closing has begun, so the desk sends this order for the closing auction at "
            "{close}.",
            HELD_ORDER,
            close=session.close,
        )
        _make_due(market, held, why)


def _fire(market: Market, stop: HeldOrder, price: Price) -> None:
    contract = market.contracts[stop.terms.symbol]
    why = because(
        "{symbol} traded at {price}, which reached this stop's trigger of {trigger}. The desk now "
        "sends it as an ordinary order. The trigger is no promise of a price.",
        HELD_ORDER,
        symbol=contract.symbol,
        price=contract.show(price),
        trigger=optional_decimal(stop.trigger),
    )
    _make_due(market, stop, why)


def _make_due(market: Market, held: HeldOrder, why: Why) -> None:
    held.cause = why
    _wait_for(market, held, "market")
    market.held.due.append(held)


def _wait_for(market: Market, held: HeldOrder, what: Awaited) -> None:
    market.held.stop_waiting(held)
    held.waits_for = what
    market.held.start_waiting(held)


def end(market: Market, held: HeldOrder, reason: CancelReason, why: Why | None) -> None:
    market.held.remove(held)
    terms = held.terms
    market.events.append(
        Cancelled(market.now, terms.id, terms.by, terms.symbol, int(terms.qty), reason, why)
    )
    untie(market, terms.id)


def cancel(market: Market, held: HeldOrder) -> None:
    """It needs no line to the exchange, and no phase of the market prevents it."""
    why = because(
        "{by} cancelled this order while the desk still held it. The exchange never saw it.",
        HELD_ORDER,
        by=held.terms.by,
    )
    end(market, held, "user", why)
