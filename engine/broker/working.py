"""An account's working orders, kept as totals so that no check has to walk them."""

from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from engine.basics.prices import Money, Price
from engine.basics.terms import SIGN, Effect, Side
from engine.basics.text import name_key
from engine.clearing.open_lots import outrights
from engine.state.accounts import CustomerAccount, OrderTotals, WorkingOrder
from engine.state.contract import Contract
from engine.state.market import Market


def working_order(
    account: CustomerAccount,
    contract: Contract,
    side: Side,
    qty: int,
    price: Price | None,
    effect: Effect | None = None,
    closes: str | None = None,
) -> WorkingOrder:
    """Naming the trade to close makes an order a closing one."""
    return WorkingOrder(
        account.by, account.customer, contract.symbol, side, qty,
        _premium(contract, side, qty, price), "close" if closes else effect, closes,
    )  # fmt: skip


def _premium(contract: Contract, side: Side, qty: int, price: Price | None) -> Money:
    """Assumed: a market order pays the highest offer that it needs, or else the last price."""
    if side == "sell" or not contract.parts.right:
        return 0
    if price is None:
        price = 0
        for level in contract.book.asks.outward():
            price, qty = level.price, qty - level.qty
            if qty <= 0:
                break
        else:
            price = max(price, contract.latest)
    return price * contract.product.unit.value


def add_to(totals: OrderTotals, order: WorkingOrder, sign: int) -> OrderTotals:
    qty = sign * order.qty
    totals.premium += qty * order.premium
    if order.effect == "open":
        totals.opening += qty
    elif order.effect == "close":
        totals.closing += qty
    else:
        totals.either += qty
    if order.closes and (named := totals.named.pop(order.closes, 0) + qty):
        totals.named[order.closes] = named
    return totals


def totals_with(
    account: CustomerAccount, new: WorkingOrder | None = None, old: WorkingOrder | None = None
) -> list[OrderTotals]:
    """As they would be with one order more and one fewer."""
    changes = (
        add_to(OrderTotals(order.symbol, order.side), order, sign)
        for order, sign in ((new, 1), (old, -1))
        if order
    )
    return [*account.ordered.values(), *changes]


def replace(market: Market, id: str, order: WorkingOrder) -> None:
    """Notes a new order, or what has become of one. With no lots left, it is forgotten."""
    account = market.accounts[order.by][name_key(order.customer)]
    key = f"{order.side} {order.symbol}"
    totals = account.ordered.setdefault(key, OrderTotals(order.symbol, order.side))
    if old := market.working.get(id):
        add_to(totals, old, -1)
    if order.qty:
        market.working[id] = order
        add_to(totals, order, 1)
        return
    market.working.pop(id, None)
    if not (totals.opening or totals.closing or totals.either):
        del account.ordered[key]


def orders_of(market: Market, account: CustomerAccount) -> dict[str, WorkingOrder]:
    """By id, oldest first."""
    ours, orders = (account.by, account.customer), market.working if account.ordered else {}
    return {id: order for id, order in orders.items() if (order.by, order.customer) == ours}


def legs(market: Market, totals: OrderTotals) -> list[tuple[Contract, int]]:
    """The contracts in which these orders would trade, each with the sign of that trade."""
    contract = market.contracts.get(totals.symbol)
    return outrights(contract, SIGN[totals.side]) if contract else []


class Claimed(NamedTuple):
    """The lots on one side of a contract that working orders would close."""

    closing: int
    either: int
    named: Counter[str]


def claimed(
    market: Market, ordered: Iterable[OrderTotals], contract: Contract, sign: int
) -> Claimed:
    """By orders that would trade `contract` with this sign."""
    ours = [totals for totals in ordered if (contract, sign) in legs(market, totals)]
    named: Counter[str] = Counter()
    for totals in ours:
        named.update(totals.named)
    return Claimed(sum(t.closing for t in ours), sum(t.either for t in ours), named)


def closable(
    market: Market,
    account: CustomerAccount,
    contract: Contract,
    side: Side,
    trade: str | None = None,
    apart: WorkingOrder | None = None,
) -> int:
    """The most that an order on this side can close: in both legs, if it is a spread."""
    ordered, most = totals_with(account, old=apart), []
    for leg, sign in outrights(contract, SIGN[side]):
        closing, either, named = claimed(market, ordered, leg, sign)
        most.append(account.held(leg.symbol, -sign) - closing - either)
        if trade:
            most.append(account.held(leg.symbol, -sign, trade) - named[trade])
    return max(0, min(most))
