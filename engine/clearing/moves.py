"""Takes a trade's lots out of an account again, but never lots that have left it already."""

from engine.basics.prices import units
from engine.basics.terms import SIGN, Side
from engine.basics.why import Refusal, assumed, because
from engine.clearing import exposure, positions
from engine.clearing.positions import Account
from engine.messages.events import Traded
from engine.state.lookups import check_known, known_contract
from engine.state.market import Market


def maker(trade: Traded, side: Side) -> Account:
    """The account for which one side of a trade was made."""
    by, account, _ = trade.party(side)
    return by, account


def lots_gone(market: Market, trade: Traded, account: Account, *parts: int) -> int:
    price = units(trade.price)
    return positions.lots_gone(market, trade.symbol, account, trade.trade, price, *parts)


def check_still_held(market: Market, trade: Traded, side: Side, qty: int) -> None:
    account = maker(trade, side)
    if gone := lots_gone(market, trade, account, SIGN[side] * qty):
        why = because(
            "Since {trade}, lots have left the account {account} of {by} by transfer, exercise or "
            "assignment. Only {left} of these {qty} lots are still there to be moved.",
            assumed("BR 42(3), Outline V"),
            trade=trade.trade,
            account=account[1],
            by=account[0],
            left=qty - gone,
            qty=qty,
        )
        raise Refusal("no_position", why._replace(holder=account[0]))


def check(market: Market, trade: Traded, side: Side, qty: int, to: Account) -> None:
    check_still_held(market, trade, side, qty)
    check_known(market, *to)
    contract = known_contract(market, trade.symbol)
    exposure.check_move(market, contract, maker(trade, side), to, SIGN[side] * qty)


def move(market: Market, trade: Traded, side: Side, qty: int, to: Account) -> None:
    """The lots keep their trade and its price."""
    lots, price = SIGN[side] * qty, units(trade.price)
    positions.unbook(market, trade.symbol, *maker(trade, side), trade.trade, lots, price)
    positions.book(market, trade.symbol, *to, trade.trade, lots, price)
