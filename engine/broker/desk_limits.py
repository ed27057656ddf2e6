"""A desk's own limits on position, loss, price distance and order rate.

They are no rules of OSE. A participant keeps such checks in front of the exchange, and chooses
the figures itself. They count the whole desk, its customers' accounts too.
"""

from collections import Counter
from collections.abc import Iterator
from datetime import timedelta
from decimal import Decimal
from typing import Final

from engine.basics.prices import Money, Price, decimal
from engine.basics.terms import SIGN, Side
from engine.basics.why import Refusal, assumed, because
from engine.clearing.positions import net_position
from engine.matching.book import Order
from engine.messages.commands import Controls
from engine.state.contract import Contract
from engine.state.ledger import Firm
from engine.state.market import Market

DESK_CONTROL: Final = assumed("Desk control")
LIMITS: Final = ("max_position", "max_loss", "max_price_distance", "max_rate")

_SECOND: Final = timedelta(seconds=1)
_LARGEST: Final = 10**15


def given_limits(command: Controls) -> dict[str, int | Decimal]:
    """Those that a command sets or removes."""
    given = {name: limit for name in LIMITS if (limit := getattr(command, name)) is not None}
    for limit in given.values():
        if not (Decimal(limit).is_finite() and 0 <= limit < _LARGEST):
            why = because(
                "{value} cannot be a limit. Give a positive number, or 0 to remove the limit.",
                DESK_CONTROL,
                value=limit,
            )
            raise Refusal("invalid_value", why)
    return given


def set_limits(market: Market, by: str, limits: dict[str, int | Decimal]) -> None:
    firm = market.firms[by]
    for name, limit in limits.items():
        setattr(firm, name, limit)
    update_guard(firm)
    why = because(
        "The desk's own limits for {by}: position {position}, loss {loss}, price distance in per "
        "cent {distance}, orders a second {rate}. They are not rules of OSE.",
        DESK_CONTROL,
        by=by,
        position=firm.max_position or "-",
        loss=firm.max_loss or "-",
        distance=firm.max_price_distance or "-",
        rate=firm.max_rate or "-",
    )
    market.notify("desk_limits", None, why, by)


def update_guard(firm: Firm) -> None:
    firm.guarded = firm.killed or any(getattr(firm, name) for name in LIMITS)


def check(
    market: Market,
    by: str,
    contract: Contract,
    side: Side | None,
    qty: int,
    price: Price | None,
    replacing: Order | None = None,
) -> None:
    """For a desk that is `guarded`. A cross has no side, as it leaves the desk's position."""
    firm = market.firms[by]
    check_rate(market, firm)
    if firm.max_price_distance and price is not None:
        _check_distance(firm, contract, price)
    if not (firm.max_position or firm.max_loss):
        return
    pending = open_lots(market, by, replacing)
    reduces = side is not None
    for symbol, sign in _outrights(contract, side) if side else ():
        reach = sign * net_position(market, symbol, by) + pending[symbol, sign] + qty
        reduces = reduces and reach <= 0
        if 0 < firm.max_position < reach:
            why = because(
                "With the open orders on this side, this could take the desk to {net} lots of "
                "{symbol}. Its own limit, which is no rule of OSE, is {most} lots, long or short. "
                "Send fewer, or cancel an order first.",
                DESK_CONTROL,
                net=sign * reach,
                symbol=symbol,
                most=firm.max_position,
            )
            raise Refusal("desk_limit", why)
    if firm.max_loss and not reduces and (lost := decimal(loss(market, by))) > firm.max_loss:
        why = because(
            "The desk has lost {lost} yen in this trading day, beyond its own limit of {most}, "
            "which is no rule of OSE. Only orders that reduce a position are taken.",
            DESK_CONTROL,
            lost=lost,
            most=firm.max_loss,
        )
        raise Refusal("desk_limit", why)


def check_not_killed(firm: Firm) -> None:
    if firm.killed:
        why = because(
            "The desk's kill switch is on, so no order leaves the desk. It is the desk's own "
            "control, not OSE's. Release it to trade again.",
            DESK_CONTROL,
        )
        raise Refusal("kill_switch", why)


def check_rate(market: Market, firm: Firm) -> None:
    if 0 < firm.max_rate <= sent_lately(market, firm):
        why = because(
            "The desk has sent as many orders and amendments within one second of the market's "
            "clock as its own limit allows: {most}. This is no rule of OSE. Let the clock run, and "
            "send it again.",
            DESK_CONTROL,
            most=firm.max_rate,
        )
        raise Refusal("desk_limit", why)


def sent_lately(market: Market, firm: Firm) -> int:
    return sum(market.now - moment < _SECOND for moment in firm.sent)


def count_sent(market: Market, firm: Firm) -> None:
    """Only what is taken counts, since a rejected command changes nothing."""
    if firm.max_rate:
        firm.sent = [moment for moment in firm.sent if market.now - moment < _SECOND]
        firm.sent.append(market.now)


def distance(contract: Contract, price: Price) -> Decimal:
    """Per cent from the last price. A spread's price may be nil, so its near leg is the base."""
    base = (contract.legs[0] if contract.legs else contract).mark
    return Decimal(100 * abs(price - contract.mark)) / max(1, base)


def _check_distance(firm: Firm, contract: Contract, price: Price) -> None:
    if distance(contract, price) > firm.max_price_distance:
        why = because(
            "{price} is more than {most}% from the {origin} of {mark}. That is the desk's own "
            "limit, and no rule of OSE. Check the price.",
            DESK_CONTROL,
            price=contract.show(price),
            most=firm.max_price_distance,
            origin="reference price" if contract.last is None else "last price",
            mark=contract.show(contract.mark),
        )
        raise Refusal("desk_limit", why)


def _outrights(contract: Contract, side: Side) -> Iterator[tuple[str, int]]:
    """The contracts in which an order would make a position, each with its sign."""
    if not contract.legs:
        yield contract.symbol, SIGN[side]
        return
    near, far = contract.legs
    yield (far if contract.buys_far else near).symbol, SIGN[side]
    yield (near if contract.buys_far else far).symbol, -SIGN[side]


def orders_of(market: Market, by: str) -> list[Order]:
    """All that a desk has open, J-NET's too."""
    waiting = (sent.order for sent in market.jnet_orders.values())
    return [order for order in (*market.orders.values(), *waiting) if order.by == by]


def open_lots(market: Market, by: str, apart: Order | None = None) -> Counter[tuple[str, int]]:
    """By contract and sign. A spread's lots count in both legs."""
    lots: Counter[tuple[str, int]] = Counter()
    for order in orders_of(market, by):
        if order is not apart and (contract := market.contracts.get(order.symbol)):
            for key in _outrights(contract, order.side):
                lots[key] += order.remaining
    return lots


def loss(market: Market, by: str) -> Money:
    """Since the last settlement, at last prices. A profit is negative."""
    made = 0
    for symbol, firms in market.positions.items():
        if by in firms and (contract := market.contracts.get(symbol)):
            unit = contract.product.unit.value
            for held in firms[by].values():
                made += (held.net * contract.latest - held.cost) * unit - held.paid
                if contract.parts.right:  # Settlement pays nothing for an option's earlier moves.
                    made -= held.settled_net * held.settled_at * unit
    return -made
