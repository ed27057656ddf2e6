"""What closing an account's position in one contract would meet."""

from typing import NamedTuple

from engine.basics.terms import SIGN, account_name
from engine.basics.why import Refusal, Why
from engine.broker import desk_limits
from engine.clearing.positions import net_of
from engine.market import closing
from engine.market.checks import in_non_cancel_period
from engine.messages.codec import Tagged
from engine.messages.commands import NewOrder
from engine.state.lookups import contract_of
from engine.state.market import Market
from engine.views.forecast import preview
from engine.views.privacy import refusal_for
from engine.views.sight import Sight, view


class Flattening(NamedTuple):
    held: int  # lots of the net position that the order's side would close
    exits: int  # lots of the account's open orders on that side: J-NET's and spreads' too
    stuck: int  # those of them that cannot be cancelled now
    leaving: int  # lots whose give-up or transfer is unanswered
    may_cancel: bool
    refusal: Why | None  # of the order less the stuck lots, once the other exits are cancelled


@view
def flattening(sight: Sight, command: Tagged) -> Flattening | None:
    """For the market order that would close the position."""
    if not isinstance(command, NewOrder) or command.by != sight.desk:
        return None
    market, account = sight.market, account_name(command.account, command.customer)
    contract, exits = contract_of(market, command.symbol), closing.exits(market, command)
    net = net_of(market, contract.symbol, (sight.desk, account))
    may_cancel = not in_non_cancel_period(market, contract)
    lots, leaving = sum(order.remaining for order in exits), closing.leaving(market, command)
    stuck = 0 if may_cancel else sum(o.remaining for o in exits if o.id in market.orders)
    why = _refusal(market, command._replace(qty=command.qty - stuck - leaving), lots - stuck)
    held = max(0, -SIGN[command.side] * net)
    return Flattening(held, lots, stuck, leaving, may_cancel, why and refusal_for(sight.desk, why))


def _refusal(market: Market, order: NewOrder, freed: int) -> Why | None:
    """The checks count the exits, which will be gone by then."""
    rejected = preview(market, order)
    if not rejected or rejected.reason in ("insufficient_margin", "margin_call"):
        return None  # An order that only closes needs no margin.
    if rejected.reason != "desk_limit":
        return rejected.why
    contract = contract_of(market, order.symbol)
    try:
        desk_limits.check(market, order.by, contract, order.side, int(order.qty) - freed, None)
    except Refusal as refusal:
        return refusal.why
    return None
