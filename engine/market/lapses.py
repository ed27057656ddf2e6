"""How an order leaves the book without trading."""

from engine.basics.terms import CancelReason
from engine.basics.why import Why, assumed, because, published, rule
from engine.matching.book import Order
from engine.messages.events import Cancelled
from engine.state.contract import Contract
from engine.state.market import Market


def remove(
    market: Market, contract: Contract, order: Order, reason: CancelReason, why: Why | None = None
) -> None:
    qty = order.remaining
    contract.book.sides[order.side].take(order, qty)
    del market.orders[order.id]
    market.events.append(Cancelled(market.now, order.id, order.by, order.symbol, qty, reason, why))


def kill(market: Market, order: Order, reason: CancelReason, why: Why | None = None) -> None:
    """For an order that is not in a book."""
    market.events.append(
        Cancelled(market.now, order.id, order.by, order.symbol, order.remaining, reason, why)
    )


def after_auction(market: Market, contract: Contract) -> None:
    for order in contract.book.orders():
        if order.tif == "FAK":
            why = because(
                "This FAK order waited for the auction, and the {qty} lots that it left unfilled "
                "then lapsed.",
                published("Outline I.5(2)"),
                qty=order.remaining,
            )
            remove(market, contract, order, "fak", why)


def at_close(market: Market, contract: Contract) -> None:
    after_auction(market, contract)
    for order in contract.book.orders():
        if why := _expiry(market, contract, order):
            remove(market, contract, order, "expired", why)


def _expiry(market: Market, contract: Contract, order: Order) -> Why | None:
    session = contract.board.session
    if order.tif == "GFD" and session.name != "morning":
        return because(
            "A GFD order ends with its session, and the {session} session closed at {close}. Use "
            "GTD or GTC to carry an order over.",
            assumed("Outline I.5(2)") if session.name == "afternoon" else rule("Outline I.5(2)"),
            session=session.name,
            close=session.close,
        )
    return _past_its_date(market, contract, order) if session.closes_day else None


def out_of_date(market: Market, contract: Contract) -> None:
    """At the end of a trading day whose day session was not held."""
    for order in contract.book.orders():
        if why := _past_its_date(market, contract, order):
            remove(market, contract, order, "expired", why)


def _past_its_date(market: Market, contract: Contract, order: Order) -> Why | None:
    day = contract.board.trading_day
    if contract.series.last_day <= day:
        return because(
            "Every order ends with its contract, and {day} was the last trading day of {symbol}.",
            contract.product.last_day,
            day=day,
            symbol=contract.symbol,
        )
    if order.until and order.until < market.calendar.shift(day, 1):
        return because(
            "This GTD order was good until {until}, and the last day session up to then has "
            "closed.",
            rule("Outline I.5(2)"),
            until=order.until,
        )
    return None


def outside_limits(market: Market, contract: Contract) -> None:
    """After the price limits have changed."""
    for order in contract.book.orders():
        if order.price is not None and not contract.lower <= order.price <= contract.upper:
            why = because(
                "The price limits are now {low} to {high}, which leaves this order's {price} "
                "outside them.",
                assumed("BR 26(11)"),
                price=contract.show(order.price),
                **contract.show_range(contract.lower, contract.upper),
            )
            remove(market, contract, order, "price_limit", why)
