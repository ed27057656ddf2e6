"""A desk's commands about held orders, and the sending of those that are due.

Only what cannot change is checked on entry. The rest is checked when the order is released.
"""

from decimal import Decimal

from engine.basics.prices import Price, decimal, exact_units, optional_decimal
from engine.basics.terms import SIGN, CancelReason, Side, account_name
from engine.basics.why import NamedIds, Refusal, Why, because, rule
from engine.broker import desk_limits, held_orders
from engine.broker.held_orders import HELD_ORDER
from engine.clearing.give_up import check_receiver
from engine.market import checks, dcb, lapses
from engine.messages.commands import Amend, Hold, Oco
from engine.messages.events import Amended, Held, Released, Tied
from engine.state.contract import Contract
from engine.state.handlers import attempt, handles
from engine.state.held import HeldOrder
from engine.state.lookups import (
    check_id_is_new,
    check_known,
    contract_of,
    desk_of,
    sender,
    whole_lots,
)
from engine.state.market import Market


def check_hold(market: Market, command: Hold) -> Contract:
    contract, firm = contract_of(market, command.symbol), desk_of(market, command.by)
    if command.give_up_to:
        check_receiver(market, command.by, command.give_up_to)
    check_id_is_new(market, command.id)
    check_known(market, command.by, account_name(command.account, command.customer))
    desk_limits.check_not_killed(firm)
    checks.check_in_auction_market(contract)
    if why := checks.past_last_day(contract):
        raise Refusal("market_closed", why)
    _check_kind(contract, command)
    checks.check_condition(contract, command.order.condition, command.price is None, "regular")
    checks.check_expiry(market, contract, command.tif or "GFD", command.until)
    whole_lots(market, command.qty)
    if command.price is not None:
        _on_tick(contract, command.price)
    if command.trail is not None:
        _check_trail(contract, command.trail)
    waits = command.after is not None and _check_parent(market, command, command.after)
    if command.trigger is not None:
        _check_trigger(contract, command.side, command.trigger, is_live=not waits)
    return contract


def _check_kind(contract: Contract, command: Hold) -> None:
    given = sum(term is not None for term in (command.trigger, command.trail, command.at))
    if given > 1 or not (given or command.after is not None):
        why = because(
            "A held order waits for one of a trigger, a trail and the close, or for another order, "
            "or for another order and then one of those three.",
            HELD_ORDER,
        )
        raise Refusal("invalid_value", why)
    if command.at and contract.legs:
        why = because(
            "Spreads take no part in the closing auction, so none can be held for the close.",
            rule("BR 17(1)"),
        )
        raise Refusal("condition_not_allowed", why)
    if command.at:
        is_market = command.price is None
        checks.check_condition(contract, command.order.condition, is_market, "closing_auction")


def _on_tick(contract: Contract, value: Decimal) -> Price:
    """The price limits are left for its release, by when they may be others."""
    price = exact_units(value)
    if price is None or not contract.grid.holds(price):
        raise checks.off_tick(contract, value)
    if price <= 0 and not contract.legs:
        why = because("{value} is no price. Give one above zero.", HELD_ORDER, value=value)
        raise Refusal("invalid_value", why)
    return price


def _check_trail(contract: Contract, value: Decimal) -> None:
    trail, tick = exact_units(value), contract.grid.step(1)
    if trail is None or trail <= 0 or trail % tick:
        why = because(
            "A trail is a distance in price: a multiple of {tick} above zero, not {value}.",
            HELD_ORDER,
            tick=contract.show(tick),
            value=value,
        )
        raise Refusal("invalid_value", why)


def _check_trigger(contract: Contract, side: Side, value: Decimal, is_live: bool) -> Price:
    trigger = _on_tick(contract, value)
    if is_live and held_orders.is_reached(contract, SIGN[side], trigger):
        why = because(
            "The last price of {last} has already reached a trigger of {trigger}. A buy stop's "
            "trigger lies above the market, and a sell stop's below it. To trade now, send an "
            "ordinary order.",
            HELD_ORDER,
            last=contract.show(contract.mark),
            trigger=value,
        )
        raise Refusal("invalid_value", why)
    return trigger


def _check_parent(market: Market, command: Hold, parent: str) -> bool:
    """Whether there is still anything to wait for: a parent may fill before its child arrives."""
    if parent == command.id:
        raise Refusal("invalid_value", because("An order cannot wait for itself.", HELD_ORDER))
    if _is_filled(market, parent) and market.owners[parent] == command.by:
        return False
    _check_working(market, command.by, parent)
    return True


def _is_filled(market: Market, id: str) -> bool:
    return id not in market.orders and id not in market.held.orders and id in market.filled


def _check_working(market: Market, by: str, id: str) -> None:
    """That it is the desk's own, and held or in a book."""
    if market.owners.get(id) == by:
        if id in market.orders or id in market.held.orders:
            return
        if id in market.jnet_orders:
            why = because("No order can wait for a J-NET order, or be tied to one.", HELD_ORDER)
            raise Refusal("condition_not_allowed", why)
    raise checks.not_open(market, by, id)


@handles(Hold, check_hold)
def hold(market: Market, command: Hold) -> None:
    contract, orders = check_hold(market, command), market.held
    terms = command._replace(symbol=contract.symbol)
    orders.entered += 1
    orders.add(held := HeldOrder(orders.entered, terms))
    market.owners[terms.id], market.brokered = terms.by, True
    if terms.after is None or _is_filled(market, terms.after):
        held_orders.begin(market, held)
    trigger = optional_decimal(held.trigger)
    market.events.append(Held(market.now, terms, trigger, waiting_for(market, held)))


def waiting_for(market: Market, held: HeldOrder) -> Why:
    """What will release it, as things stand."""
    terms, trigger = held.terms, optional_decimal(held.trigger)
    if held.waits_for == "parent":
        return because(
            "The desk holds this order, unseen by the market, until {id} is wholly filled. If "
            "that is cancelled, so is this.",
            HELD_ORDER,
            id=NamedIds(terms.after),
        )
    if held.waits_for == "market":
        return because(
            "What this order waited for has happened. The desk sends it as soon as the exchange "
            "takes orders.",
            HELD_ORDER,
        )
    if held.waits_for == "close":
        return because(
            "The desk holds this order, unseen by the market, until the pre-closing begins at "
            "{time}.",
            HELD_ORDER,
            time=market.contracts[terms.symbol].board.session.end,
        )
    if held.best:
        return because(
            "The desk holds this stop, unseen by the market. Its trigger, now {trigger}, stays "
            "{trail} behind the best price since it began, {best}, and never moves back.",
            HELD_ORDER,
            trigger=trigger,
            trail=terms.trail,
            best=decimal(held.best.price),
        )
    if terms.side == "buy":
        return because(
            "The desk holds this stop, unseen by the market, until {symbol} trades at or above "
            "{trigger}. J-NET trades and the legs of spreads do not count.",
            HELD_ORDER,
            symbol=terms.symbol,
            trigger=trigger,
        )
    return because(
        "The desk holds this stop, unseen by the market, until {symbol} trades at or below "
        "{trigger}. J-NET trades and the legs of spreads do not count.",
        HELD_ORDER,
        symbol=terms.symbol,
        trigger=trigger,
    )


def own(market: Market, by: str, id: str) -> HeldOrder | None:
    held = market.held.orders.get(id)
    return held if held and held.terms.by == by else None


def check_amendment(market: Market, held: HeldOrder, command: Amend) -> Hold:
    """Returns its new terms. A trailing stop takes a new trigger by changing its trail."""
    terms = held.terms
    contract = market.contracts[terms.symbol]
    if command.price is not None:
        checks.check_has_price(terms.price)
        _on_tick(contract, command.price)
        terms = terms._replace(price=command.price)
    wanted = command.qty if command.total is None else checks.left_of_total(market, command)
    if wanted is not None:
        terms = terms._replace(qty=whole_lots(market, wanted))
    if command.trigger is None:
        return terms
    if held.trigger is None or held.waits_for == "market":
        raise checks.no_trigger(command.id)
    trigger = _check_trigger(contract, terms.side, command.trigger, held.waits_for == "trigger")
    if not held.best:
        return terms._replace(trigger=command.trigger)
    trail = decimal(SIGN[terms.side] * (trigger - held.best.price))
    _check_trail(contract, trail)
    return terms._replace(trail=trail)


def amend(market: Market, held: HeldOrder, command: Amend) -> None:
    terms = check_amendment(market, held, command)
    market.held.stop_waiting(held)
    held.terms = terms
    market.held.start_waiting(held)
    figures = terms.id, terms.by, terms.symbol, terms.price, int(terms.qty), True
    trigger = optional_decimal(held.trigger)
    market.events.append(Amended(market.now, *figures, trigger, waiting_for(market, held)))


def check_tie(market: Market, command: Oco) -> None:
    by, pair = command.by, (command.id, command.other)
    desk_of(market, by)
    for id in pair:
        _check_working(market, by, id)
    if any(one in _lineage(market, other) for one, other in (pair, pair[::-1])):
        why = because(
            "An order cannot be tied to itself, or to an order that it waits for.", HELD_ORDER
        )
        raise Refusal("invalid_value", why)
    for id in pair:
        if id in market.held.ties or id in market.held.to_cancel:
            why = because("{id} is tied to another order already.", HELD_ORDER, id=NamedIds(id))
            raise Refusal("invalid_value", why)


def _lineage(market: Market, id: str) -> list[str]:
    """The order, and all that must fill before it is sent."""
    ids = [id]
    while (held := market.held.orders.get(ids[-1])) and held.waits_for == "parent":
        ids.append(held.terms.after or "")
    return ids


@handles(Oco, check_tie)
def tie(market: Market, command: Oco) -> None:
    check_tie(market, command)
    by, id, other = command
    market.held.ties |= {id: other, other: id}
    market.brokered = True
    why = because(
        "When either order first trades, or fires as a stop, the desk cancels the other. The "
        "exchange knows nothing of the tie: both can fill in one auction, against one order, or "
        "while cancellations are not taken.",
        HELD_ORDER,
    )
    market.events.append(Tied(market.now, id, other, by, why))


def act(market: Market) -> bool:
    """Does the next thing that is due, if any. Cancellations go before any release."""
    orders = market.held
    if orders.to_cancel and _cancel_due(market):
        return True
    if orders.traded_parents:
        held_orders.follow_parents(market)
    while orders.due:
        held = orders.due[0]
        id = held.terms.id
        if id not in orders.orders or _is_closed(market, held):
            orders.due.popleft()  # A change of phase makes it due again.
        elif held.trigger is not None and (other := held_orders.untie(market, id)):
            orders.to_cancel[other] = because(
                "The stop {id} has fired. The two orders were tied, so that one cancels the other.",
                HELD_ORDER,
                id=NamedIds(id),
            )
            return True
        else:
            _release(market, orders.due.popleft())
            return True
    return False


def _is_closed(market: Market, held: HeldOrder) -> bool:
    """The phase changes only after the closing auction has been heard."""
    contract = market.contracts[held.terms.symbol]
    return contract.phase == "closed" or market.now >= contract.board.session.close


def _release(market: Market, held: HeldOrder) -> None:
    assert held.cause
    terms = held.terms
    market.held.remove(held)
    market.events.append(Released(market.now, terms.id, terms.by, terms.symbol, held.cause))
    del market.owners[terms.id]  # or its own id would count as used
    attempt(market, terms.order)
    market.owners[terms.id] = terms.by


def _cancel_due(market: Market) -> bool:
    """Whether any was cancelled. One that the exchange will not cancel yet is tried again."""
    orders, before = market.held, len(market.events)
    for id, why in list(orders.to_cancel.items()):
        reason: CancelReason = "oco" if why.rule == HELD_ORDER.cite else "user"
        try:
            if order := market.orders.get(id):
                contract = market.contracts[order.symbol]
                sender(market, order.by)
                checks.check_may_cancel(market, contract)
                quotes = contract.book.quotes()
                lapses.remove(market, contract, order, reason, why)
                dcb.follow_mid(contract, quotes)
            elif id in market.jnet_orders:
                sender(market, market.owners[id])
                lapses.kill(market, market.jnet_orders.pop(id).order, reason, why)
            elif held := orders.orders.get(id):
                held_orders.end(market, held, reason, why)
        except Refusal:
            continue
        del orders.to_cancel[id]
    return len(market.events) > before
