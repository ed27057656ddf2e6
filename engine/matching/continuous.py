"""Continuous matching, or zaraba: BR 24(2)."""

from collections.abc import Iterator

from engine.basics.prices import Price
from engine.matching.book import BookSide, Level, Order


def reachable(incoming: Order, facing: BookSide) -> Level | None:
    """The best level on the other side, if the incoming order's price reaches it."""
    best, limit = facing.best, incoming.price
    if best is None or (limit is not None and (best.price - limit) * facing.sign < 0):
        return None
    return best


def match(
    incoming: Order, facing: BookSide, low: Price, high: Price, prevent_self_trade: bool
) -> Iterator[tuple[Order, Price, int]]:
    """Fills `incoming` at resting prices from `low` to `high`, and yields each fill once made.

    With `prevent_self_trade`, the participant's own resting order is yielded with no lots, and
    the caller must remove it.
    """
    while incoming.remaining and (level := reachable(incoming, facing)):
        price, queue = level.price, level.orders
        while incoming.remaining and queue:
            resting = next(iter(queue))
            if prevent_self_trade and resting.by == incoming.by:
                yield resting, price, 0
            elif low <= price <= high:
                wanted, offered = incoming.remaining, resting.remaining
                qty = wanted if wanted < offered else offered
                incoming.remaining = wanted - qty
                facing.take(resting, qty)
                yield resting, price, qty
            else:
                return


def fillable(
    incoming: Order, facing: BookSide, low: Price, high: Price, prevent_self_trade: bool
) -> int:
    """How many lots `match` would fill. Changes nothing."""
    lots = 0
    for resting in facing.queue():
        price = resting.price or 0
        if incoming.price is not None and (price - incoming.price) * facing.sign < 0:
            break
        if prevent_self_trade and resting.by == incoming.by:
            continue
        if lots >= incoming.remaining or not low <= price <= high:
            break
        lots += resting.remaining
    return min(lots, incoming.remaining)
