"""A customer's commissions, and the fees that the firm pays to the exchange and to JSCC."""

from decimal import Decimal
from typing import Final, NamedTuple

from engine.basics.prices import Money, Price, decimal, units
from engine.basics.terms import SIGN
from engine.messages.events import Traded
from engine.rulebook.broker import Fee
from engine.rulebook.catalogue import Rulebook
from engine.rulebook.products import Product
from engine.state.accounts import CustomerAccount
from engine.state.lookups import desk_of
from engine.state.market import Market

# A spread pays on its legs. Assumed: lots that come by exercise or from abroad cost nothing.
_FREE: Final = ("spread", "exercise", "transfer")


def is_charged(trade: Traded) -> bool:
    return trade.kind not in _FREE


def for_one_lot(rules: Rulebook, table: dict[str, Fee], product: Product, price: Price) -> Money:
    fee = table.get(product.code) or table[_nearest_kin(rules, table, product).code]
    yen = max(fee.yen, decimal(price) * product.unit.value * fee.percent / 100)
    return units(yen if fee.most is None else min(yen, fee.most))


def _nearest_kin(rules: Rulebook, table: dict[str, Fee], product: Product) -> Product:
    """Of its kind, its underlying and its group where there is one; then the nearest in size."""

    def size(of: Product) -> Decimal:
        return of.unit.value * rules.underlyings[of.underlying].level

    def distance(kin: Product) -> tuple[bool, bool, bool, Decimal]:
        return (
            kin.kind != product.kind,
            kin.underlying != product.underlying,
            kin.group != product.group,
            max(size(kin) / size(product), size(product) / size(kin)),
        )

    return min((rules.products[code] for code in table if code in rules.products), key=distance)


def commission(market: Market, account: CustomerAccount, product: Product, price: Price) -> Money:
    """On one lot."""
    if account.commission is not None:
        return account.commission
    return for_one_lot(market.rules, market.rules.broker.commissions, product, price)


class FirmFees(NamedTuple):
    exchange: Decimal
    clearing: Decimal


def firm_fees(market: Market, by: str) -> FirmFees:
    """On the trades that stand. Assumed: the clearing fee of a give-up goes with its lots."""
    desk_of(market, by)
    made = [
        (trade, trade.qty)
        for trade in market.trades.values()
        for side in SIGN
        if trade.party(side)[0] == by
    ]
    moved = [
        (market.trades[given.trade], given.qty if given.to == by else -given.qty)
        for given in market.give_ups.values()
        if given.status == "taken_up" and by in (given.by, given.to)
    ]
    rules = market.rules
    return FirmFees(
        _total(rules, rules.broker.exchange_fees, made),
        _total(rules, rules.broker.clearing_fees, made + moved),
    )


def _total(rules: Rulebook, table: dict[str, Fee], lots: list[tuple[Traded, int]]) -> Decimal:
    at_price: dict[tuple[str, Decimal], int] = {}
    for trade, qty in lots:
        if is_charged(trade):
            key = trade.symbol.partition("-")[0], trade.price
            at_price[key] = at_price.get(key, 0) + qty
    return decimal(
        sum(
            qty * for_one_lot(rules, table, rules.products[code], units(price))
            for (code, price), qty in at_price.items()
        )
    )
