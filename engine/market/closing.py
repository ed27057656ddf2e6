"""An order that closes a position and cannot reverse it, whoever else is closing it too."""

from engine.basics.terms import OPPOSITE, SIGN, account_name
from engine.basics.why import Refusal, assumed, because
from engine.broker import desk_limits
from engine.clearing.give_up import pending_in
from engine.clearing.open_lots import outrights
from engine.clearing.positions import net_of
from engine.matching.book import Order
from engine.messages.commands import ClosePosition, NewOrder
from engine.state.handlers import attempt, handles
from engine.state.lookups import contract_of, known_contract, sender, whole_lots
from engine.state.market import Market


def exits(market: Market, order: NewOrder) -> list[Order]:
    """The account's open orders that would trade as this one does: on J-NET and by a leg too."""
    account = account_name(order.account, order.customer)
    wanted = contract_of(market, order.symbol), SIGN[order.side]
    return [
        other
        for other in desk_limits.orders_of(market, order.by)
        if other.account == account
        and wanted in outrights(known_contract(market, other.symbol), SIGN[other.side])
    ]


def leaving(market: Market, order: NewOrder) -> int:
    """Of the lots that it would close, those that a take-up may yet move to another desk."""
    symbol, side = contract_of(market, order.symbol).symbol, OPPOSITE[order.side]
    holder = order.by, account_name(order.account, order.customer)
    given = (
        give_up.qty
        for give_up, trade in pending_in(market, symbol)
        if give_up.side == side and trade.party(side)[:2] == holder
    )
    offered = (
        offer.qty
        for offer in market.transfer_offers.values()
        if (offer.by, offer.account, offer.symbol, offer.side) == (*holder, symbol, side)
    )
    return sum(given) + sum(offered)


def _held(market: Market, order: NewOrder) -> int:
    """A customer's account keeps longs and shorts apart. Any other has only its net."""
    symbol, sign = contract_of(market, order.symbol).symbol, -SIGN[order.side]
    name = account_name(order.account, order.customer)
    if account := market.account_behind(order.by, name):
        return account.held(symbol, sign)
    return sign * net_of(market, symbol, (order.by, name))


@handles(ClosePosition)
def close_position(market: Market, command: ClosePosition) -> None:
    sender(market, command.by)
    order, most = command.order, whole_lots(market, command.qty)
    going = sum(exit.remaining for exit in exits(market, order)) + leaving(market, order)
    if (free := _held(market, order) - going) <= 0:
        why = because(
            "Nothing is left to close in {symbol}: the position has gone, or other orders or "
            "give-ups are taking it. No order was sent.",
            assumed(),
            symbol=order.symbol,
        )
        raise Refusal("no_position", why)
    attempt(market, order._replace(qty=min(most, free)))
