"""A desk's own limits on position, loss, price distance and order rate.

They are no rules of OSE. A participant keeps such checks in front of the exchange, and chooses
the figures itself. They count the whole desk, its customers' accounts too.
"""

from bisect import bisect_right
from datetime import timedelta
from decimal import Decimal
from typing import Final, NamedTuple

from engine.basics.prices import Price, decimal
from engine.basics.terms import SIGN, RejectReason, Side
from engine.basics.why import Refusal, Why, assumed, because
from engine.broker.loss import loss
from engine.clearing.open_lots import coming, outrights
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
    firm.guarded = firm.killed or firm.collar or any(getattr(firm, name) for name in LIMITS)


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
    if firm.max_position or firm.max_loss:
        legs = _legs(market, contract, by, SIGN[side], qty, replacing) if side else []
        if why := _over_position(firm, legs) or _over_loss(market, by, legs):
            raise Refusal("desk_limit", why)


# Lots that come or go without an order. `asker` is the desk that would hear of a refusal.


def check_arriving(
    market: Market, contract: Contract, by: str, lots: int, asker: str | None
) -> None:
    """As an order is, but the kill switch too lets a position be reduced."""
    firm = market.firms[by]
    if firm.guarded:
        legs = _legs(market, contract, by, 1 if lots > 0 else -1, abs(lots))
        if firm.killed and not all(leg.reduces for leg in legs):
            why = because(
                "The desk's kill switch is on, so it takes on no further position. It is the "
                "desk's own control, not OSE's.",
                DESK_CONTROL,
            )
            _refuse("kill_switch", why, by, asker)
        _refuse("desk_limit", _over_position(firm, legs) or _over_loss(market, by, legs), by, asker)


def check_leaving(market: Market, contract: Contract, by: str, lots: int, asker: str) -> None:
    """Lots that offset others leave a larger position behind."""
    if (firm := market.firms[by]).max_position:
        legs = _legs(market, contract, by, -1 if lots > 0 else 1, abs(lots))
        _refuse("desk_limit", _over_position(firm, legs), by, asker)


def check_move(
    market: Market, contract: Contract, giver: str, receiver: str, lots: int, asker: str
) -> None:
    check_arriving(market, contract, receiver, lots, asker)
    check_leaving(market, contract, giver, lots, asker)


def check_trade(
    market: Market, contract: Contract, buyer: str, seller: str, qty: int, asker: str | None
) -> None:
    """A trade within one desk, such as an error correction, leaves its position as it is."""
    if buyer != seller:
        check_arriving(market, contract, buyer, qty, asker)
        check_arriving(market, contract, seller, -qty, asker)


def _refuse(reason: RejectReason, why: Why | None, by: str, asker: str | None) -> None:
    if why and by != asker:  # Another desk's figures are its own business.
        why = because(
            "The desk controls of {by} do not allow this change in its position. They are no "
            "rules of OSE. Ask that desk.",
            DESK_CONTROL,
            by=by,
        )
    if why:
        raise Refusal(reason, why)


class _Leg(NamedTuple):
    """What a command would add on one side of one contract."""

    symbol: str
    sign: int
    net: int  # the desk's position
    pending: int  # on their way already, on this side
    qty: int

    @property
    def reach(self) -> int:
        return self.sign * self.net + self.pending + self.qty

    @property
    def reduces(self) -> bool:
        return self.reach <= 0


def _legs(
    market: Market, contract: Contract, by: str, way: int, qty: int, replacing: Order | None = None
) -> list[_Leg]:
    legs = []
    for outright, sign in outrights(contract, way):
        net = net_position(market, outright.symbol, by)
        pending = coming(market, outright, sign, by, replacing)
        legs.append(_Leg(outright.symbol, sign, net, pending, qty))
    return legs


def _over_position(firm: Firm, legs: list[_Leg]) -> Why | None:
    if not (leg := next((leg for leg in legs if 0 < firm.max_position < leg.reach), None)):
        return None
    figures = {"net": leg.sign * leg.reach, "symbol": leg.symbol, "most": firm.max_position}
    if leg.pending:
        return because(
            "With the open orders on this side, this could take the desk to {net} lots of "
            "{symbol}. Its own limit, which is no rule of OSE, is {most} lots, long or short. "
            "Send fewer, or cancel an order first.",
            DESK_CONTROL,
            **figures,
        )
    return because(
        "This could take the desk to {net} lots of {symbol}. Its own limit, which is no rule of "
        "OSE, is {most} lots, long or short.",
        DESK_CONTROL,
        **figures,
    )


def _over_loss(market: Market, by: str, legs: list[_Leg]) -> Why | None:
    most = market.firms[by].max_loss
    leg = next((leg for leg in legs if not leg.reduces), None)
    if not most or (legs and not leg) or (lost := decimal(loss(market, by))) <= most:
        return None
    if leg and leg.qty <= -leg.sign * leg.net:
        return because(
            "Open orders already close {pending} of the desk's {held} lots of {symbol}, so {qty} "
            "more could reverse the position. Cancel or amend one of those first. The desk has "
            "lost {lost} yen, beyond its own limit of {most}, which is no rule of OSE.",
            DESK_CONTROL,
            pending=leg.pending,
            held=abs(leg.net),
            symbol=leg.symbol,
            qty=leg.qty,
            lost=lost,
            most=most,
        )
    if leg and (leg.net or len(legs) > 1):
        return because(
            "The desk has lost {lost} yen in this trading day, beyond its own limit of {most}, "
            "which is no rule of OSE. It may only reduce a position, and this would take it from "
            "{net} to {after} lots of {symbol}, over all its accounts.",
            DESK_CONTROL,
            lost=lost,
            most=most,
            net=leg.net,
            after=leg.net + leg.sign * leg.qty,
            symbol=leg.symbol,
        )
    return because(
        "The desk has lost {lost} yen in this trading day, beyond its own limit of {most}, "
        "which is no rule of OSE. Only orders that reduce a position are taken.",
        DESK_CONTROL,
        lost=lost,
        most=most,
    )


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
    return len(firm.sent) - bisect_right(firm.sent, market.now - _SECOND)


def count_sent(market: Market, firm: Firm) -> None:
    """Only what is taken counts, since a rejected command changes nothing."""
    if firm.max_rate:
        del firm.sent[: bisect_right(firm.sent, market.now - _SECOND)]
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


def orders_of(market: Market, by: str) -> list[Order]:
    """All that a desk has open, J-NET's too."""
    waiting = (sent.order for sent in market.jnet_orders.values())
    return [order for order in (*market.orders.values(), *waiting) if order.by == by]
