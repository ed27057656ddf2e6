"""J-NET orders: a cross, or two opposite orders that name each other."""

from datetime import datetime
from decimal import Decimal
from typing import NamedTuple, TypeVar

from engine.basics.prices import Price, decimal, exact_units
from engine.basics.terms import OPPOSITE, SIGN, account_name
from engine.basics.why import NamedIds, Refusal, Why, assumed, because, published, rule
from engine.broker import account_checks, desk_limits
from engine.clearing.final_prices import is_settled
from engine.clearing.give_up import check_receiver
from engine.jnet.ranges import price_range, terms_of
from engine.market import lapses, restrictions, services
from engine.market.checks import check_not_suspended, order_size
from engine.market.trades import execute_off_auction
from engine.matching.book import Order
from engine.messages.commands import JnetCross, JnetOrder, Refuse
from engine.messages.events import CrossAccepted, JnetAccepted, Mismatched
from engine.state.contract import Contract
from engine.state.handlers import handles
from engine.state.ledger import WaitingJnetOrder
from engine.state.lookups import check_id_is_new, contract_of, desk_of, sender
from engine.state.market import Market

C = TypeVar("C", JnetOrder, JnetCross)


class Deal(NamedTuple):
    contract: Contract
    price: Price
    qty: int
    hours_end: datetime
    why: Why


def check(market: Market, command: JnetOrder | JnetCross) -> Deal:
    contract = contract_of(market, command.symbol)
    firm = sender(market, command.by)
    if isinstance(command, JnetOrder):
        desk_of(market, command.counterparty)
        if command.give_up_to:
            check_receiver(market, command.by, command.give_up_to)
    check_id_is_new(market, command.id)
    desk_limits.check_not_killed(firm)
    terms_of(contract)
    hours_end = _check_open(market, contract)
    qty, minimum = order_size(market, firm, command.qty), contract.product.jnet_minimum
    if qty < minimum.value:
        why = because(
            "A J-NET trade in {product} needs at least {least} lots, not {qty}.",
            minimum,
            product=contract.product.code,
            least=minimum.value,
            qty=qty,
        )
        raise Refusal("below_minimum_qty", why)
    price, why = _checked_price(market, contract, command.price)
    if contract.board.restricted:
        _check_restrictions(market, contract, command, qty)
    if firm.guarded:
        side = command.side if isinstance(command, JnetOrder) else None
        desk_limits.check(market, command.by, contract, side, qty, price)
    _check_accounts(market, contract, command, qty, price)
    return Deal(contract, price, qty, hours_end, why)


def _check_accounts(
    market: Market, contract: Contract, command: JnetOrder | JnetCross, qty: int, price: Price
) -> None:
    order = Order(command.id, command.by, contract.symbol, "buy", price, qty)
    order.account = account_name(command.account, command.customer)
    if isinstance(command, JnetOrder):
        order.side = command.side
        account_checks.check_order(market, contract, order, command.effect, command.closes)
    else:
        account_checks.check_order(market, contract, order)
        order.side, order.account = "sell", _selling(command)
        account_checks.check_order(market, contract, order)


def _check_restrictions(
    market: Market, contract: Contract, command: JnetOrder | JnetCross, qty: int
) -> None:
    by, account = command.by, account_name(command.account, command.customer)
    if isinstance(command, JnetOrder):
        restrictions.check(market, contract, (by, account), SIGN[command.side] * qty)
    else:
        restrictions.check_trade(market, contract, (by, account), (by, _selling(command)), qty)


def _selling(command: JnetCross) -> str:
    if command.sell_account:
        return account_name(command.sell_account, command.sell_customer)
    return account_name(command.account, command.customer)


def _check_open(market: Market, contract: Contract) -> datetime:
    hours = market.rules.hours_of(contract.product)
    start, end = hours.jnet_window(market.now, market.calendar, contract.series.flexible)
    if market.now < start:
        why = because(
            "J-NET is closed for {product}. It next opens at {opens}.",
            hours.jnet,
            product=contract.product.code,
            opens=start,
        )
        raise Refusal("jnet_closed", why)
    if is_settled(market, contract):
        why = because(
            "{symbol} expired at today's close, and cannot be traded on J-NET any more.",
            assumed("J-NET 4(1)"),
            symbol=contract.symbol,
        )
        raise Refusal("jnet_closed", why)
    check_not_suspended(contract)
    services.check_running(contract, "jnet")
    if (resumes := contract.board.jnet_resumes) and market.now < resumes:
        why = because(
            "The static circuit breaker has halted {product} until {until}, on J-NET too.",
            rule("SCB 1"),
            product=contract.product.code,
            until=resumes,
        )
        raise Refusal("jnet_halted", why)
    return end


def _checked_price(market: Market, contract: Contract, given: Decimal | None) -> tuple[Price, Why]:
    if given is None:
        return _previous_settlement(contract)
    allowed, price = price_range(market, contract), exact_units(given)
    if price is None or price % allowed.unit:
        why = because(
            "{price} is not a multiple of J-NET's price unit of {unit}. Round it.",
            allowed.source,
            price=given,
            unit=decimal(allowed.unit),
        )
        raise Refusal("off_tick", why)
    if not allowed.low <= price <= allowed.high:
        why = because(
            "{price} is outside the J-NET range about the {origin} {centre}. Give a price from "
            "{low} to {high}.",
            allowed.source,
            price=given,
            **allowed.why.figures,
        )
        raise Refusal("outside_jnet_range", why)
    return price, allowed.why


def _previous_settlement(contract: Contract) -> tuple[Price, Why]:
    eligible = contract.product.jnet_at_settlement
    if not eligible.value or contract.series.flexible:
        why = because(
            "{symbol} cannot be traded at the previous settlement price. Give a price.",
            eligible,
            symbol=contract.symbol,
        )
        raise Refusal("not_jnet_eligible", why)
    why = because(
        "The price is the previous trading day's settlement price, {price}, whatever the range.",
        rule("J-NET 3(2)"),
        price=contract.show(contract.previous_settlement),
    )
    return contract.previous_settlement, why


def _as_recorded(command: C, contract: Contract) -> C:
    """J-NET 2-2: a type of strategy is given only with the fact of low-latency trading."""
    low_latency = command.low_latency or bool(command.strategy)
    return command._replace(symbol=contract.symbol, low_latency=low_latency)


@handles(JnetCross, check)
def cross(market: Market, command: JnetCross) -> None:
    contract, price, qty, _, why = check(market, command)
    command = _as_recorded(command, contract)
    by, id = command.by, command.id
    buying = account_name(command.account, command.customer)
    market.owners[id] = by
    desk_limits.count_sent(market, market.firms[by])
    market.events.append(CrossAccepted(market.now, command, decimal(price), why))
    buy = Order(id, by, contract.symbol, "buy", price, qty, account=buying)
    sell = Order(id, by, contract.symbol, "sell", price, qty, account=_selling(command))
    execute_off_auction(market, contract, buy, sell, price, qty)


@handles(JnetOrder, check)
def enter(market: Market, command: JnetOrder) -> None:
    """The incoming order's check of the range is also the check at the match."""
    contract, price, qty, hours_end, why = check(market, command)
    command = _as_recorded(command, contract)
    order = Order(command.id, command.by, contract.symbol, command.side, price, qty)
    order.account, order.give_up_to = (
        account_name(command.account, command.customer),
        command.give_up_to,
    )
    mine = WaitingJnetOrder(order, price, command.counterparty, hours_end)
    market.owners[order.id] = order.by
    desk_limits.count_sent(market, market.firms[order.by])
    market.events.append(JnetAccepted(market.now, command, decimal(price), why))
    if other := market.jnet_orders.match(mine):
        del market.jnet_orders[other.order.id]
        buy, sell = (order, other.order) if order.side == "buy" else (other.order, order)
        execute_off_auction(market, contract, buy, sell, price, qty)
        return
    market.jnet_orders[order.id] = mine
    market.schedule(hours_end, "jnet", order.id)
    if miss := near_miss(market, mine):
        market.events.append(miss)


def differences(
    mine: WaitingJnetOrder, other: WaitingJnetOrder
) -> list[tuple[str, object, object]]:
    """Each field that keeps two orders from matching, with its value in both."""
    a, b = mine.order, other.order
    fields: list[tuple[str, object, object, bool]] = [
        ("contract", a.symbol, b.symbol, a.symbol == b.symbol),
        ("side", a.side, b.side, a.side == OPPOSITE[b.side]),
        ("quantity", a.remaining, b.remaining, a.remaining == b.remaining),
        ("price", decimal(mine.price), decimal(other.price), mine.price == other.price),
    ]
    return [(name, ours, theirs) for name, ours, theirs, agrees in fields if not agrees]


def near_miss(market: Market, mine: WaitingJnetOrder) -> Mismatched | None:
    if not (other := market.jnet_orders.nearest(mine)):
        return None
    ((field, ours, theirs),) = differences(mine, other)
    by, counterparty = mine.order.by, mine.counterparty
    why = because(
        "The two orders do not match on the {field}: {by} has {ours} and {counterparty} "
        "has {theirs}. One desk must cancel and enter its order again.",
        published("J-NET 4"),
        field=field,
        by=by,
        ours=ours,
        counterparty=counterparty,
        theirs=theirs,
    )
    return Mismatched(market.now, mine.order.id, other.order.id, by, counterparty, field, why)


def decline(market: Market, command: Refuse) -> None:
    sender(market, command.by)
    waiting = market.jnet_orders[command.id]
    if waiting.counterparty != command.by:
        why = because(
            "{id} does not name {by}. Only the named counterparty can decline it.",
            assumed("J-NET 4"),
            id=NamedIds(command.id),
            by=command.by,
        )
        raise Refusal("not_designated", why)
    del market.jnet_orders[command.id]
    why = because(
        "{by} declined this J-NET order, which ends it.", assumed("J-NET 4"), by=command.by
    )
    lapses.kill(market, waiting.order, "declined", why)


def lapse(market: Market, id: str) -> None:
    if waiting := market.jnet_orders.pop(id, None):
        why = because(
            "{counterparty} had not matched this order when J-NET's hours ended at {end}.",
            rule("J-NET 4(1)"),
            counterparty=waiting.counterparty,
            end=waiting.lapses,
        )
        lapses.kill(market, waiting.order, "expired", why)
