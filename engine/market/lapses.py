"""How an order leaves the book without trading."""

from typing import Final

from engine.basics.terms import CancelReason
from engine.basics.why import Why, assumed, because, published, rule
from engine.broker import held_orders
from engine.matching.book import Order
from engine.messages.events import Cancelled, from_fields
from engine.state.contract import Contract
from engine.state.held import HeldOrder
from engine.state.market import Market

# BR 26(7) leaves the conditions to OSE, and only the Outline of index futures states them.
CONDITIONS: Final = rule("Outline I.5(2)")
PUBLISHED_CONDITIONS: Final = published("BR 26(7)")
ASSUMED_CONDITIONS: Final = assumed("BR 26(7)")


def remove(
    market: Market, contract: Contract, order: Order, reason: CancelReason, why: Why | None = None
) -> None:
    qty = order.remaining
    contract.book.sides[order.side].take(order, qty)
    del market.orders[order.id]
    fields = market.now, order.id, order.by, order.symbol, qty, reason, why
    market.events.append(from_fields(Cancelled, fields))


def kill(market: Market, order: Order, reason: CancelReason, why: Why | None = None) -> None:
    """For an order that is not in a book."""
    market.events.append(
        Cancelled(market.now, order.id, order.by, order.symbol, order.remaining, reason, why)
    )


def kill_fak(market: Market, contract: Contract, order: Order) -> None:
    """What a FAK order leaves on arrival. For an index future, the reason says it all."""
    why = None
    if not contract.product.in_outline:
        why = because(
            "A FAK order fills what it can at once and never rests. {qty} lots found nothing "
            "within its price and the DCB range, and lapsed.",
            PUBLISHED_CONDITIONS,
            qty=order.remaining,
        )
    kill(market, order, "fak", why)


def kill_fok(market: Market, contract: Contract, order: Order, lots: int, by_dcb: bool) -> None:
    stated = published("Outline I.5(2)") if by_dcb else CONDITIONS
    why = because(
        "A FOK order fills whole or not at all. Only {lots} of its {qty} lots could trade "
        "within its price and the DCB range, so it was killed and the book is untouched.",
        contract.product.outline(stated, PUBLISHED_CONDITIONS),
        lots=lots,
        qty=order.remaining,
    )
    kill(market, order, "fok", why)


def after_auction(market: Market, contract: Contract) -> None:
    for order in contract.book.orders():
        if order.tif == "FAK":
            why = because(
                "This FAK order waited for the auction, and the {qty} lots that it left unfilled "
                "then lapsed.",
                contract.product.outline(published("Outline I.5(2)"), PUBLISHED_CONDITIONS),
                qty=order.remaining,
            )
            remove(market, contract, order, "fak", why)


def at_close(market: Market, contract: Contract, day_goes_on: bool) -> None:
    after_auction(market, contract)
    for order in _working(market, contract):
        if why := _expiry(market, contract, order, day_goes_on):
            _end(market, order, "expired", why)


def _working(market: Market, contract: Contract) -> list[Order | HeldOrder]:
    """A held order lapses when it would have in the book."""
    return [*contract.book.orders(), *market.held.in_contract(contract.symbol)]


def _end(market: Market, order: Order | HeldOrder, reason: CancelReason, why: Why | None) -> None:
    if isinstance(order, HeldOrder):
        held_orders.end(market, order, reason, why)
    else:
        remove(market, market.contracts[order.symbol], order, reason, why)


def end_all(market: Market, contract: Contract, reason: CancelReason, why: Why | None) -> None:
    for order in _working(market, contract):
        _end(market, order, reason, why)


def _expiry(
    market: Market, contract: Contract, order: Order | HeldOrder, day_goes_on: bool
) -> Why | None:
    session = contract.board.session
    if order.tif == "GFD" and not day_goes_on:
        stated = CONDITIONS if session.name in ("day", "night") else ASSUMED_CONDITIONS
        return because(
            "A GFD order ends with its session, and the {session} session closed at {close}. Use "
            "GTD or GTC to carry an order over.",
            contract.product.outline(stated, ASSUMED_CONDITIONS),
            session=session.name,
            close=market.now,
        )
    return _past_its_date(market, contract, order) if session.closes_day else None


def without_afternoon(market: Market, contract: Contract) -> None:
    """The session that the morning's GFD orders were waiting for will not be held."""
    for order in _working(market, contract):
        if order.tif == "GFD":
            why = because(
                "A GFD order ends with the daytime trading in which it was entered, and the rest "
                "of that has been cancelled.",
                assumed("BR 20, 26(7)"),
            )
            _end(market, order, "expired", why)


def after_holiday_trading(market: Market) -> None:
    """In every product, whether or not it traded on the holiday."""
    lapse = market.general.holiday_lapse
    if not lapse.value:
        return
    working: list[Order | HeldOrder] = [*market.orders.values(), *market.held.orders.values()]
    for order in [order for order in working if order.tif in ("GTD", "GTC")]:
        why = because(
            "Every GTD and GTC order, in every product, lapses when holiday trading is over. "
            "Enter this {tif} order again if it is still wanted.",
            lapse,
            tif=order.tif,
        )
        _end(market, order, "expired", why)


def out_of_date(market: Market, contract: Contract) -> None:
    """At the end of a trading day whose day session was not held."""
    for order in _working(market, contract):
        if why := _past_its_date(market, contract, order):
            _end(market, order, "expired", why)


def _past_its_date(market: Market, contract: Contract, order: Order | HeldOrder) -> Why | None:
    day = contract.board.trading_day
    if contract.series.last_day <= day:
        return because(
            "Every order ends with its contract, and {day} was the last trading day of {symbol}.",
            contract.product.last_day_source(contract.series),
            day=day,
            symbol=contract.symbol,
        )
    if order.until and order.until < market.calendar.shift(day, 1):
        return because(
            "This GTD order was good until {until}, and the last day session up to then has "
            "closed.",
            contract.product.outline(CONDITIONS, ASSUMED_CONDITIONS),
            until=order.until,
        )
    return None


def outside_limits(market: Market, contract: Contract) -> None:
    """After the price limits have changed."""
    if not contract.book:
        return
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
