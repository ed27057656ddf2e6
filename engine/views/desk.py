"""A desk's own business as it stands."""

from datetime import datetime
from itertools import count
from typing import NamedTuple

from engine.basics.prices import Money, Price
from engine.basics.terms import Side
from engine.basics.why import Why
from engine.clearing.give_up import give_up_deadline, lots_left
from engine.clearing.positions import holdings, net_position
from engine.jnet.orders import near_miss
from engine.jnet.ranges import price_range
from engine.messages.commands import Controls
from engine.messages.events import Mismatched
from engine.state.lookups import contract_of, desk_of
from engine.views.sight import SUPERVISOR, ProductOf, Sight, view


class PositionRow(NamedTuple):
    """Valued at the contract's last price."""

    by: str
    account: str
    symbol: str
    product: ProductOf
    mark: Price
    net: int
    average: Price | None
    realised: Money
    unrealised: Money


@view
def positions(sight: Sight) -> tuple[PositionRow, ...]:
    """The supervisor sees every desk's."""
    desks = sight.market.rules.desks if sight.desk == SUPERVISOR else (sight.desk,)
    return tuple(
        PositionRow(
            by,
            account,
            contract.symbol,
            contract.product,
            contract.valued_at,
            net,
            average,
            *profit,
        )
        for desk in desks
        for by, account, contract, net, average, *profit in holdings(sight.market, desk)
    )


class AccountPosition(NamedTuple):
    """One account's position in one contract."""

    net: int
    average: Price | None
    profit: Money  # realised and unrealised
    desk_net: int  # over all the desk's accounts
    both_ways: int = 0  # lots that a customer's account holds long and short at once


@view
def exposure(sight: Sight, account: str, symbol: str) -> AccountPosition | None:
    account = sight.market.spelled_account(sight.desk, account)
    desk_net = net_position(sight.market, symbol, sight.desk)
    for held in holdings(sight.market, sight.desk):
        if (held.account, held.contract.symbol) == (account, symbol):
            kept = sight.market.account_behind(sight.desk, account)
            both_ways = min(kept.held(symbol, 1), kept.held(symbol, -1)) if kept else 0
            profit = held.realised + held.unrealised
            return AccountPosition(held.net, held.average, profit, desk_net, both_ways)
    return AccountPosition(0, None, 0, desk_net)


@view
def controls(sight: Sight) -> Controls | None:
    """As the command that would set them."""
    firm = desk_of(sight.market, sight.desk)
    return Controls(sight.desk, *(getattr(firm, name) for name in Controls._fields[1:-2]))


@view
def free_id(sight: Sight, first: int) -> str | None:
    """The desk's initial and the lowest number from `first` that is neither used nor on its way."""
    held, ids = sight.around.held_ids, (f"{sight.desk[:1]}{number}" for number in count(first))
    return next(id for id in ids if id not in held and id not in sight.market.owners)


@view
def lots_ahead(sight: Sight, id: str) -> int | None:
    order = sight.market.orders.get(id)
    if not order or order.by != sight.desk:
        return None
    return sight.market.contracts[order.symbol].book.sides[order.side].lots_ahead(order)


@view
def jnet_range(sight: Sight, symbol: str) -> Why | None:
    return price_range(sight.market, contract_of(sight.market, symbol)).why


@view
def jnet_mismatch(sight: Sight, id: str) -> Mismatched | None:
    """Of a waiting order that the desk has sent or received."""
    waiting = sight.market.jnet_orders.get(id)
    if not waiting or sight.desk not in (waiting.order.by, waiting.counterparty):
        return None
    return near_miss(sight.market, waiting)


class GiveUpRoom(NamedTuple):
    left: int  # lots
    deadline: datetime


@view
def give_up_room(sight: Sight, fills: tuple[tuple[str, Side], ...]) -> tuple[GiveUpRoom, ...]:
    """For each of the desk's fills, named by its trade and side. Nothing if one is not its own."""
    market, rooms = sight.market, []
    for id, side in fills:
        trade = market.trades.get(id) or market.busted.get(id)
        if not trade or trade.party(side)[0] != sight.desk:
            return ()
        rooms.append(GiveUpRoom(lots_left(market, trade, side), give_up_deadline(market, trade)))
    return tuple(rooms)
