"""What an order puts at stake, for a screen to ask about before it is sent."""

from decimal import Decimal
from typing import Any, Final, NamedTuple

from engine.basics.prices import Price, decimal, optional_decimal
from engine.basics.terms import Side
from engine.market import dcb
from engine.market.checks import left_of_total
from engine.messages.commands import Amend, Command, Hold, JnetCross, JnetOrder, Lots, NewOrder
from engine.state.contract import Contract
from engine.state.market import Market
from engine.views.glance import landmarks

_GEARING: Final = 25  # A premium moves about this many times as far as its underlying, in per cent.
_LEAST_PREMIUM: Final = 20  # ticks; a cheaper option's price doubles at any time


class Gap(NamedTuple):
    """How far an order's price is from the market."""

    market: Decimal  # the last price or the middle of the quotes, whichever is nearer
    percent: Decimal
    yen: Decimal  # over all its lots


class Stakes(NamedTuple):
    value: Decimal  # in yen: of an option at its strike, and of a spread at its near month's price
    prices: int  # how many it would trade at, at once
    worst: Decimal | None  # None if nothing bounds it yet, as for a market order before an auction
    halts: bool  # it reaches a price beyond the DCB range
    gap: Gap | None = None  # None if it names no price


def stakes(market: Market, command: Command) -> Stakes | None:
    """As the book stands, whether or not the exchange would take the command.

    None if it is no order, names no contract or open order, or only makes an order smaller.
    """
    if isinstance(command, Amend):
        return _of_amendment(market, command)
    if isinstance(command, Hold):
        return _of_held(market, command)
    if not isinstance(command, NewOrder | JnetOrder | JnetCross):
        return None
    if not (contract := market.find(command.symbol)):
        return None
    if isinstance(command, NewOrder):
        rests = command.tif not in ("FAK", "FOK")
        return _of_order(
            market, contract, command.by, command.side, command.qty, command.price, rests
        )
    value = _value(contract, command.qty, command.price)
    return Stakes(value, 0, command.price, False, _gap(contract, command.qty, command.price))


def _of_held(market: Market, terms: Hold) -> Stakes | None:
    """Today's book says nothing of the one that it will meet."""
    if not (contract := market.find(terms.symbol)):
        return None
    price = terms.trigger if terms.price is None else terms.price
    gap = _gap(contract, terms.qty, terms.price, terms.trigger)
    low, high = decimal(contract.lower), decimal(contract.upper)
    if terms.trigger is not None and not low <= terms.trigger <= high:  # It protects nothing today.
        gap = _gap(contract, terms.qty, terms.trigger)
    return Stakes(_value(contract, terms.qty, price), 0, terms.price, False, gap)


def _of_amendment(market: Market, command: Amend) -> Stakes | None:
    if held := market.held.orders.get(command.id):
        given = {"qty": command.qty or command.total, "price": command.price}
        changed: dict[str, Any] = {name: new for name, new in given.items() if new is not None}
        return _of_held(market, held.terms._replace(**changed)) if changed else None
    if not (order := market.orders.get(command.id)):
        return None
    before = optional_decimal(order.price)
    limit = before if command.price is None else command.price
    lots = order.remaining if command.qty is None else command.qty
    if isinstance(command.total, int) and command.qty is None:
        lots = left_of_total(market, command)
    if limit == before and lots <= order.remaining:
        return None
    return _of_order(
        market, market.contracts[order.symbol], order.by, order.side, lots, limit, True
    )


def _of_order(
    market: Market,
    contract: Contract,
    by: str,
    side: Side,
    lots: Lots,
    limit: Decimal | None,
    rests: bool,
) -> Stakes:
    facing, firm = contract.book.facing[side], market.firms.get(by)
    prevents_self_trade = bool(firm and firm.self_trade_prevention)
    prices: list[Price] = []
    left, halts = lots, False
    if contract.phase == "regular":
        low, high = dcb.range_of(contract, "regular")
        for level in facing.outward():
            if left <= 0 or (
                limit is not None and (decimal(level.price) - limit) * facing.sign < 0
            ):
                break
            offered = sum(
                o.remaining for o in level.orders if not (prevents_self_trade and o.by == by)
            )
            if not offered:
                continue
            if halts := not low <= level.price <= high:
                break
            prices.append(level.price)
            left -= offered
    may_trade_later = left > 0 and rests and limit is not None
    worst = decimal(prices[-1]) if prices and not may_trade_later else limit
    return Stakes(
        _value(contract, lots, worst), len(prices), worst, halts, _gap(contract, lots, limit)
    )


def _gap(
    contract: Contract, lots: Lots, price: Decimal | None, trigger: Decimal | None = None
) -> Gap | None:
    """A stop will meet the market at its trigger."""
    if price is None:
        return None
    now = map(decimal, (contract.mark, landmarks(contract).centre))
    marks = now if trigger is None else [trigger]
    off, mark = min((abs(price - mark), mark) for mark in marks)
    base = (contract.legs[0] if contract.legs else contract).mark
    if strike := contract.parts.strike:
        base = min(strike, _GEARING * max(base, _LEAST_PREMIUM * contract.grid.step(base)))
    return Gap(mark, 100 * off / decimal(max(1, base)), off * lots * contract.product.unit.value)


def _value(contract: Contract, lots: Lots, price: Decimal | None) -> Decimal:
    """A premium or a spread's price says little of how much can be lost."""
    if contract.legs:
        price = decimal(contract.legs[0].mark)
    elif contract.parts.strike:
        price = decimal(contract.parts.strike)
    elif price is None:
        price = decimal(contract.mark)
    return price * lots * contract.product.unit.value
