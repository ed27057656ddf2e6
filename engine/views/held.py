"""What a desk holds back from the exchange."""

from decimal import Decimal
from typing import NamedTuple

from engine.basics.prices import optional_decimal
from engine.basics.terms import Awaited, Side, TimeInForce, account_name
from engine.basics.why import Why
from engine.market.holding import waiting_for
from engine.state.held import HeldOrder
from engine.state.lookups import desk_of
from engine.state.market import Market
from engine.views.sight import Sight, view


class HeldRow(NamedTuple):
    id: str
    symbol: str
    side: Side
    qty: int
    price: Decimal | None  # None for a market order
    trigger: Decimal | None  # a trailing stop's as it stands
    trail: Decimal | None
    waits_for: Awaited
    after: str | None
    other: str | None  # that it is tied to
    tif: TimeInForce  # how long it is held
    account: str
    why: Why


def held_by(market: Market, by: str) -> list[HeldRow]:
    """In the order of their entry."""
    desk_of(market, by)
    return [_row(market, held) for held in market.held.of_desk(by)]


@view
def held_orders(sight: Sight, symbol: str) -> tuple[HeldRow, ...]:
    """The desk's own in one contract."""
    held = sight.market.held.in_contract(symbol)
    return tuple(_row(sight.market, one) for one in held if one.terms.by == sight.desk)


def _row(market: Market, held: HeldOrder) -> HeldRow:
    terms = held.terms
    return HeldRow(
        terms.id, terms.symbol, terms.side, int(terms.qty), terms.price,
        optional_decimal(held.trigger), terms.trail, held.waits_for, terms.after,
        market.held.ties.get(terms.id), held.tif, account_name(terms.account, terms.customer),
        waiting_for(market, held),
    )  # fmt: skip
