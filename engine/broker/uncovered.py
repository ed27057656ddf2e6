"""Closing orders whose lots have left the account, as by a bust, a give-up or a transfer.

Filled, such an order would open lots that no margin was checked for. So the desk cancels it.
"""

from collections import Counter

from engine.basics.terms import SIGN
from engine.basics.why import because
from engine.broker import working
from engine.broker.margin import BROKERS_RULE
from engine.clearing.open_lots import outrights
from engine.state.accounts import CustomerAccount
from engine.state.market import Market


def find(market: Market) -> bool:
    """In the next account whose lots have changed, if any. The oldest orders keep their lots."""
    if not market.rebooked:
        return False
    account = market.rebooked.pop()
    if not _is_short_of_lots(market, account):
        return True
    claimed: Counter[tuple[str, int, str | None]] = Counter()
    for id, order in working.orders_of(market, account).items():
        if order.effect != "close" or id in market.held.to_cancel:
            continue
        legs = outrights(market.contracts[order.symbol], SIGN[order.side])
        needed = [(leg.symbol, -sign, of) for leg, sign in legs for of in {None, order.closes}]
        if all(claimed[lots] + order.qty <= account.held(*lots) for lots in needed):
            claimed.update(dict.fromkeys(needed, order.qty))
        else:
            market.held.to_cancel[id] = because(
                "This order was to close lots that {customer} no longer holds, so the desk has "
                "cancelled it. It would have opened a position.",
                BROKERS_RULE,
                customer=account.customer,
            )
    return True


def _is_short_of_lots(market: Market, account: CustomerAccount) -> bool:
    """From the totals, so that an ordinary fill walks no orders."""
    closing = (totals for totals in account.ordered.values() if totals.closing)
    for leg, sign in (leg for totals in closing for leg in working.legs(market, totals)):
        lots, _, named = working.claimed(market, account.ordered.values(), leg, sign)
        claims = ((None, lots), *named.items())
        if any(qty > account.held(leg.symbol, -sign, trade) for trade, qty in claims):
            return True
    return False
