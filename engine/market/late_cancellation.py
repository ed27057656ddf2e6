"""Large orders withdrawn just before the day's closing auction. It is conduct, not a rejection."""

from datetime import timedelta
from typing import Final

from engine.basics.prices import Price
from engine.basics.terms import SIGN
from engine.basics.why import because, published
from engine.market.auctions import indicative
from engine.matching.book import Order
from engine.state.conduct import CONDUCT, PATTERNS, Alert, Withdrawals, side_key
from engine.state.contract import Contract
from engine.state.market import Market

_LOTS: Final[dict[str, int]] = PATTERNS["late_cancellation"]["lots"]
_PERIOD: Final = timedelta(seconds=PATTERNS["late_cancellation"]["seconds"])


def note(market: Market, contract: Contract, order: Order, price: Price | None, qty: int) -> None:
    """Before an order takes this price and quantity, which is 0 for a cancellation."""
    session, least = contract.board.session, _LOTS.get(contract.product.code)
    since, sign = session.close - _PERIOD, SIGN[order.side]
    if not (least and session.closes_day and market.now >= since) or market.firms[order.by].crowd:
        return
    auction = indicative(contract)
    if not auction or (order.price is not None and sign * (order.price - auction.price) < 0):
        return
    is_worse = price is not None and order.price is not None and sign * (price - order.price) < 0
    if not is_worse and qty >= order.remaining:
        return
    key, conduct = side_key(order.by, order.account, order.symbol, order.side), market.conduct
    if key not in conduct.withdrawn or conduct.withdrawn[key].since != since:
        conduct.withdrawn[key] = Withdrawals(since)
    had, gone = conduct.withdrawn[key].had, conduct.withdrawn[key].gone
    had[order.id] = max(had.get(order.id, 0), order.remaining)
    gone[order.id] = max(gone.get(order.id, 0), had[order.id] - (0 if is_worse else qty))
    if (lots := sum(gone.values())) >= least:
        why = because(
            "In the last minute before the closing auction, this account cancelled or worsened "
            "{lots} lots to {side} that stood at or through the indicative price, then {price}. "
            "JPX looks into this from {least} lots, as others have no time to answer it.",
            published(CONDUCT.cite),
            lots=lots,
            side=order.side,
            price=contract.show(auction.price),
            least=least,
        )
        about = order.by, order.account, order.symbol, tuple(gone)
        conduct.alerts[f"{since} {key}"] = Alert(market.now, "late_cancellation", *about, why)
