"""Positions by participant and account, and their profit and loss."""

from collections.abc import Iterator
from typing import NamedTuple

from engine.prices import Money, Price
from engine.state.contract import Contract
from engine.state.ledger import Position
from engine.state.market import Market


def position_of(market: Market, symbol: str, by: str, account: str) -> Position:
    accounts = market.positions.setdefault(symbol, {}).setdefault(by, {})
    return accounts.setdefault(account, Position())


def book(
    market: Market, symbol: str, by: str, account: str, trade: str, lots: int, price: Price
) -> None:
    """`lots` is negative for a sale."""
    try:
        position = market.positions[symbol][by][account]
    except KeyError:
        position = position_of(market, symbol, by, account)
    position.net += lots
    position.cost += lots * price
    if not market.firms[by].crowd:
        position.entries.append((trade, lots, price))


def unbook(
    market: Market, symbol: str, by: str, account: str, trade: str, lots: int, price: Price
) -> None:
    """Undoes all or part of a booking, as if those lots had never been traded here."""
    position = position_of(market, symbol, by, account)
    position.net -= lots
    position.cost -= lots * price
    entries = position.entries
    for place in reversed(range(len(entries))):
        booked_trade, booked, _ = entries[place]
        if booked_trade == trade and booked * lots > 0:
            taken = min(booked, lots, key=abs)
            entries[place : place + 1] = [(trade, booked - taken, price)] if booked != taken else []
            lots -= taken
            if not lots:
                break


def net_position(market: Market, symbol: str, by: str) -> int:
    return sum(position.net for position in market.positions.get(symbol, {}).get(by, {}).values())


class Holding(NamedTuple):
    """A position valued at the contract's last price. The oldest lots are closed first."""

    by: str
    account: str
    contract: Contract
    net: int
    average: Price | None
    realised: Money
    unrealised: Money


def holdings(market: Market, by: str) -> Iterator[Holding]:
    for symbol, firms in market.positions.items():
        contract = market.known(symbol) if by in firms else None
        if not contract:
            continue
        unit = contract.product.unit.value
        for account, position in firms[by].items():
            net, open_cost = position.net, _open_cost(position)
            average = round(open_cost / net) if net else None
            realised, unrealised = open_cost - position.cost, net * contract.mark - open_cost
            yield Holding(by, account, contract, net, average, realised * unit, unrealised * unit)


def _open_cost(position: Position) -> int:
    """What the lots that are still open cost: they are the latest on the position's side."""
    cost, wanted = 0, position.net
    for _, lots, price in reversed(position.entries):
        if not wanted:
            break
        if lots * wanted > 0:
            taken = min(lots, wanted, key=abs)
            cost += taken * price
            wanted -= taken
    return cost
