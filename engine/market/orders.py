"""Entering, amending and cancelling orders in the auction market."""

from typing import Final

from engine.basics.prices import Price, optional_decimal
from engine.basics.why import because, published
from engine.broker import account_checks, collar, desk_limits, held_orders, imposed
from engine.market import checks, dcb, holding, lapses, late_cancellation, scb, services
from engine.market.trades import execute
from engine.matching.book import Order
from engine.matching.continuous import fillable, match, reachable
from engine.messages.commands import Amend, Cancel, Controls, NewOrder, RequestQuotes
from engine.messages.events import Accepted, Amended, QuotesRequested, from_fields
from engine.state.contract import UNLIMITED, Contract
from engine.state.handlers import handles
from engine.state.ledger import Firm
from engine.state.lookups import contract_of, sender, whole_lots
from engine.state.market import Market

_IMMEDIATE: Final = frozenset(("FAK", "FOK"))


@handles(NewOrder, checks.check_order)
def enter(market: Market, command: NewOrder) -> None:
    contract, firm, order = checks.check_order(market, command)
    book, side, price = contract.book, order.side, order.price
    if not firm.crowd:
        market.owners[order.id] = order.by
        if firm.guarded:
            desk_limits.count_sent(market, firm)
    if command.symbol != order.symbol:  # Every record has the exchange's own spelling.
        command = command._replace(symbol=order.symbol)
    market.events.append(from_fields(Accepted, (market.now, command)))
    quotes = book.quotes() if contract.follows_mid else None
    best = book.facing[side].best
    if contract.phase == "regular" and (
        price is None
        or order.tif in _IMMEDIATE
        or (best is not None and (best.price >= price if side == "sell" else best.price <= price))
    ):
        _trade(market, contract, firm, order, quotes)
        return
    book.sides[side].add(order)
    market.orders[order.id] = order
    if quotes:
        dcb.follow_mid(contract, quotes)
    if price == contract.upper or price == contract.lower:
        scb.fire_if_due(market, contract, (), order)


def _check_amendment(market: Market, command: Amend) -> object:
    if held := holding.own(market, command.by, command.id):
        return holding.check_amendment(market, held, command)
    return checks.check_amendment(market, command)


@handles(Amend, _check_amendment)
def amend(market: Market, command: Amend) -> None:
    if market.brokered and (held := holding.own(market, command.by, command.id)):
        holding.amend(market, held, command)
        return
    order, price, qty = checks.check_amendment(market, command)
    if not qty:  # Its new total has been filled already.
        cancel(market, Cancel(command.by, command.id))
        return
    contract = market.contracts[order.symbol]
    side, quotes = contract.book.sides[order.side], contract.book.quotes()
    firm = market.firms[order.by]
    if firm.guarded:
        desk_limits.count_sent(market, firm)
    if contract.phase == "closing_auction":
        late_cancellation.note(market, contract, order, price, qty)
    kept = checks.keeps_priority(order, price, qty)
    if kept:
        side.take(order, order.remaining - qty)
    else:
        side.take(order, order.remaining)
        del market.orders[order.id]
        order.price, order.remaining, order.time = price, qty, market.now
    market.events.append(
        Amended(market.now, order.id, order.by, order.symbol, optional_decimal(price), qty, kept)
    )
    if kept:
        return
    if contract.phase == "regular":
        _trade(market, contract, firm, order, quotes)
    else:
        _rest(market, contract, order)


@handles(Cancel)
def cancel(market: Market, command: Cancel) -> None:
    by, id = command.by, command.id
    order = market.orders.get(id)
    if order is None or order.by != by or market.firms[by].line_down:
        if held := holding.own(market, by, id):
            held_orders.cancel(market, held)
            return
        if id in market.jnet_orders and market.owners[id] == by:
            sender(market, by)
            lapses.kill(market, market.jnet_orders.pop(id).order, "user")
            return
        order = checks.open_order(market, by, id)
    contract = market.contracts[order.symbol]
    if contract.phase != "regular":
        checks.check_may_cancel(market, contract)
        late_cancellation.note(market, contract, order, order.price, 0)
    quotes = contract.book.quotes() if contract.follows_mid else None
    lapses.remove(market, contract, order, "user")
    if quotes:
        dcb.follow_mid(contract, quotes)


def _rest(market: Market, contract: Contract, order: Order) -> None:
    contract.book.sides[order.side].add(order)
    market.orders[order.id] = order


def _trade(
    market: Market, contract: Contract, firm: Firm, order: Order, quotes: dcb.Quotes | None
) -> None:
    """An order arrives in the regular session. Its own fills do not move its DCB range."""
    facing, prevent_self_trade = contract.book.facing[order.side], firm.self_trade_prevention
    reference = dcb.reference_of(contract)
    low, high = contract.dcb_ranges.get(reference) or dcb.range_of(contract, "regular")
    if firm.collar:
        for far in collar.in_the_way(market, contract, order, low, high):
            lapses.remove(market, contract, far, "supervisor", collar.why_cancelled())
    if (
        order.tif == "FOK"
        and (lots := fillable(order, facing, low, high, prevent_self_trade)) < order.remaining
    ):
        offered = fillable(order, facing, -UNLIMITED, UNLIMITED, prevent_self_trade)
        lapses.kill_fok(market, contract, order, lots, by_dcb=offered >= order.remaining)
        return

    prints: list[Price] = []
    for resting, price, qty in match(order, facing, low, high, prevent_self_trade):
        if not qty:
            lapses.remove(market, contract, resting, "self_trade")
        elif order.side == "buy":
            execute(market, contract, order, resting, price, qty, "buy")
            prints.append(price)
        else:
            execute(market, contract, resting, order, price, qty, "sell")
            prints.append(price)

    beyond = reachable(order, facing) if order.remaining else None
    if order.remaining and order.tif == "FAK":
        lapses.kill_fak(market, contract, order)
    elif order.remaining:
        _rest(market, contract, order)
    if beyond:
        dcb.halt_at(market, contract, beyond.price, reference)
        return
    if quotes and not prints:
        dcb.follow_mid(contract, quotes)
    if order.remaining or contract.upper in prints or contract.lower in prints:
        scb.fire_if_due(market, contract, prints, market.orders.get(order.id))


@handles(Controls)
def set_controls(market: Market, command: Controls) -> None:
    firm = sender(market, command.by)
    limits = desk_limits.given_limits(command)
    most = command.max_order_qty and whole_lots(market, command.max_order_qty)
    imposed.check(firm, command)
    imposed.note(firm, command)
    if command.collar is not None:
        firm.collar = command.collar
        desk_limits.update_guard(firm)
    if most is not None:
        firm.max_order_qty = most
    if command.self_trade_prevention is not None:
        firm.self_trade_prevention = command.self_trade_prevention
    why = because(
        "The controls of {by}: self-trade prevention {setting}, maximum order size {most}.",
        published("BR 26(13)"),
        by=command.by,
        setting="on" if firm.self_trade_prevention else "off",
        most=firm.max_order_qty or "-",
    )
    market.notify("controls", None, why, command.by)
    if command.known_customers_only is not None:
        account_checks.take_known_only(market, command.by, command.known_customers_only)
    if limits:
        desk_limits.set_limits(market, command.by, limits)


@handles(RequestQuotes)
def request_quotes(market: Market, command: RequestQuotes) -> None:
    """BR 27."""
    contract = contract_of(market, command.symbol)
    sender(market, command.by)
    checks.check_takes_orders(market, contract)
    services.check_running(contract, "rfq")
    qty = whole_lots(market, command.qty)
    market.events.append(QuotesRequested(market.now, contract.symbol, qty))
