"""What closing an account's position in one contract would meet."""

from typing import NamedTuple

from engine.basics.terms import SIGN, account_name
from engine.basics.why import Refusal, Why
from engine.broker import desk_limits
from engine.clearing.positions import holdings
from engine.market.checks import in_non_cancel_period
from engine.messages.codec import Tagged
from engine.messages.commands import NewOrder
from engine.state.lookups import contract_of
from engine.state.market import Market
from engine.views.forecast import preview
from engine.views.privacy import refusal_for
from engine.views.sight import Sight, view


class Flattening(NamedTuple):
    held: int  # lots that the order's side would close
    exits: int  # lots of the account's open orders on that side, J-NET's too
    stuck: int  # those of them that cannot be cancelled now
    may_cancel: bool
    refusal: Why | None  # of the order less the stuck lots, once the other exits are cancelled


@view
def flattening(sight: Sight, command: Tagged) -> Flattening | None:
    """For the market order that would close the position."""
    if not isinstance(command, NewOrder) or command.by != sight.desk:
        return None
    market, account = sight.market, account_name(command.account, command.customer)
    contract = contract_of(market, command.symbol)
    net = sum(
        holding.net
        for holding in holdings(market, sight.desk)
        if (holding.account, holding.contract.symbol) == (account, contract.symbol)
    )
    exits = [
        order
        for order in desk_limits.orders_of(market, sight.desk)
        if (order.symbol, order.account, order.side) == (contract.symbol, account, command.side)
    ]
    may_cancel = not in_non_cancel_period(market, contract)
    lots = sum(order.remaining for order in exits)
    stuck = 0 if may_cancel else sum(o.remaining for o in exits if o.id in market.orders)
    why = _refusal(market, command._replace(qty=command.qty - stuck), lots - stuck)
    held = max(0, -SIGN[command.side] * net)
    return Flattening(held, lots, stuck, may_cancel, why and refusal_for(sight.desk, why))


def _refusal(market: Market, order: NewOrder, freed: int) -> Why | None:
    if not (rejected := preview(market, order)):
        return None
    if rejected.reason != "desk_limit":
        return rejected.why
    contract = contract_of(market, order.symbol)
    try:  # The desk's limits count the exits, which will be gone by then.
        desk_limits.check(market, order.by, contract, order.side, int(order.qty) - freed, None)
    except Refusal as refusal:
        return refusal.why
    return None
