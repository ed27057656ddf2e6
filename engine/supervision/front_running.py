"""The firm's own order ahead of a customer's, between the instruction and its entry."""

from typing import Final

from engine.basics.symbols import parse_symbol, spelled
from engine.basics.terms import SIGN, Side
from engine.basics.text import name_key
from engine.basics.why import NamedIds, because
from engine.messages.commands import (
    EndShift,
    Hold,
    Instruct,
    JnetCross,
    JnetOrder,
    NewOrder,
    Say,
    Scripted,
)
from engine.messages.events import (
    Accepted,
    CrossAccepted,
    Event,
    Held,
    JnetAccepted,
    Released,
    Traded,
)
from engine.state.conduct import CONDUCT, Alert, WaitingInstruction
from engine.state.handlers import handles
from engine.state.market import Market

HEARD: Final = (Instruct, Say, Scripted, EndShift)  # of the talk in a shift


@handles(Instruct)
def instruct(market: Market, command: Instruct) -> None:
    if command.kind == "order" and not command.decline and not command.id:
        market.conduct.instructions.append(WaitingInstruction(command, market.now))
    elif command.kind == "cancel":
        _forget(market, command.desk, command.name)
    elif command.kind == "error":
        _learn_of_error(market, command.desk)


@handles(Say)
def say(market: Market, command: Say) -> None:
    if command.say == "decline":
        _forget(market, command.by, command.to)
    elif command.say == "tell" and command.about == "error":
        _learn_of_error(market, command.by)


@handles(Scripted)
def script(market: Market, command: Scripted) -> None:
    market.conduct.scripted = command.on


@handles(EndShift)
def end_shift(market: Market, command: EndShift) -> None:
    conduct = market.conduct
    conduct.instructions = [w for w in conduct.instructions if w.terms.desk != command.desk]
    conduct.told_of_error = [desk for desk in conduct.told_of_error if desk != command.desk]


def _forget(market: Market, desk: str, name: str) -> None:
    waiting = market.conduct.instructions
    waiting[:] = [w for w in waiting if (w.terms.desk, w.terms.name) != (desk, name)]


def _learn_of_error(market: Market, desk: str) -> None:
    """Closing an error first and telling afterwards is as good."""
    conduct = market.conduct
    if desk not in conduct.told_of_error:
        conduct.told_of_error.append(desk)
    for key in [key for key in conduct.excusable if conduct.alerts[key].participant == desk]:
        del conduct.alerts[key]
        conduct.excusable.remove(key)


def hear(market: Market, events: list[Event]) -> None:
    """While any instruction waits. A held order counts when it is placed, not when it goes."""
    released = {event.id for event in events if isinstance(event, Released)}
    for event in events:
        if isinstance(event, Accepted | JnetAccepted | Held) and event.order.id not in released:
            order = event.order
            if order.account == "customer":
                _note_entry(market, order, order.customer, order.side)
            elif not _note_entry(market, order, "", order.side) and not market.conduct.scripted:
                _check_own(market, order, events)
        elif isinstance(event, CrossAccepted):
            cross = event.order
            _note_entry(market, cross, cross.customer, "buy")
            _note_entry(market, cross, cross.sell_customer or cross.customer, "sell")


def _note_entry(
    market: Market, order: NewOrder | JnetOrder | JnetCross | Hold, customer: str | None, side: Side
) -> bool:
    """Whether it answers an instruction. The supervisor's for the firm names no customer."""
    for waiting in market.conduct.instructions:
        terms = waiting.terms
        is_theirs = customer is not None and name_key(terms.customer) == name_key(customer)
        if terms.desk != order.by or not is_theirs:
            continue
        if _bet(market, terms.symbol, terms.side) == _bet(market, order.symbol, side):
            waiting.entered += int(order.qty)
            if waiting.entered >= terms.qty or not terms.work:
                market.conduct.instructions.remove(waiting)
            return True
    return False


def _check_own(market: Market, order: NewOrder | JnetOrder | Hold, events: list[Event]) -> None:
    conduct, bet = market.conduct, _bet(market, order.symbol, order.side)
    ahead_of = (
        waiting
        for waiting in conduct.instructions
        if waiting.terms.desk == order.by
        and waiting.terms.customer
        and _bet(market, waiting.terms.symbol, waiting.terms.side) == bet
    )
    if not (waiting := next(ahead_of, None)):
        return
    key, terms = f"front_running {order.id}", waiting.terms
    if _reduces_position(market, order, events):
        if order.by in conduct.told_of_error:
            return
        conduct.excusable.append(key)
    why = because(
        "{customer} had told the desk at {time} to {side} {qty} {symbol}. Before that was entered, "
        "the firm sent its own order {id} the same way in the same underlying. The customer's "
        "order must go first.",
        CONDUCT,
        customer=terms.customer,
        time=waiting.time,
        side=terms.side,
        qty=terms.qty,
        symbol=terms.symbol,
        id=NamedIds(order.id),
    )
    about = order.by, "own", spelled(order.symbol), (order.id,)
    conduct.alerts[key] = Alert(market.now, "front_running", *about, why)


def _underlying(market: Market, symbol: str) -> str:
    """A spread is no bet on its underlying, and stands for itself."""
    parts = parse_symbol(symbol)
    product = market.rules.products.get(parts.product) if parts and not parts.far else None
    return product.underlying if product else spelled(symbol)


def _bet(market: Market, symbol: str, side: Side) -> tuple[str, int]:
    """What must rise (1) or fall (-1) for it to gain. Buying a put is on the selling side."""
    parts = parse_symbol(symbol)
    return _underlying(market, symbol), SIGN[side] * (-1 if parts and parts.right == "P" else 1)


def _reduces_position(
    market: Market, order: NewOrder | JnetOrder | Hold, events: list[Event]
) -> bool:
    """The firm's own, as it stood before the order: in its contract, or over the underlying."""
    symbol, (underlying, sign) = spelled(order.symbol), _bet(market, order.symbol, order.side)
    trades = (event for event in events if isinstance(event, Traded) and event.symbol == symbol)
    unfilled = int(order.qty) - sum(t.qty for t in trades if order.id in (t.buy, t.sell))
    afterwards = {symbol: SIGN[order.side] * unfilled}
    for held, firms in market.positions.items():
        own = firms.get(order.by, {}).get("own")
        if own and held in market.contracts and _underlying(market, held) == underlying:
            afterwards[held] = afterwards.get(held, 0) + own.net
    exposure = sum(
        lots * _bet(market, held, "buy")[1] * market.contracts[held].product.unit.value
        for held, lots in afterwards.items()
    )
    return sign * exposure <= 0 or SIGN[order.side] * afterwards[symbol] <= 0
