"""Positions by participant and account, and their profit and loss."""

from collections.abc import Iterator
from typing import NamedTuple, TypeAlias

from engine.basics.prices import Money, Price
from engine.state.contract import Contract
from engine.state.ledger import Position
from engine.state.market import Market

Account: TypeAlias = tuple[str, str]  # the participant, and the account's name


def accounts(market: Market, symbol: str) -> list[tuple[Account, Position]]:
    """Every position in a contract, by participant and account."""
    firms = market.positions.get(symbol, {})
    return [((by, name), firms[by][name]) for by in sorted(firms) for name in sorted(firms[by])]


def net_of(market: Market, symbol: str, account: Account) -> int:
    position = market.positions.get(symbol, {}).get(account[0], {}).get(account[1])
    return position.net if position else 0


def open_interest(market: Market, symbol: str) -> int:
    return sum(position.net for _, position in accounts(market, symbol) if position.net > 0)


def pair_off(
    buyers: dict[Account, int], sellers: dict[Account, int]
) -> Iterator[tuple[Account, Account, int]]:
    """Matches two sides that hold as many lots as each other, in the order given."""
    waiting = [(seller, lots) for seller, lots in reversed(sellers.items()) if lots]
    for buyer, wanted in buyers.items():
        while wanted:
            seller, offered = waiting.pop()
            lots = min(wanted, offered)
            yield buyer, seller, lots
            wanted -= lots
            if offered > lots:
                waiting.append((seller, offered - lots))


def position_of(market: Market, symbol: str, by: str, account: str) -> Position:
    held = market.positions.setdefault(symbol, {}).setdefault(by, {})
    return held.setdefault(account, Position())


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
        position.trades.append(trade)
        position.lots.append(lots)
        position.prices.append(price)


def unbook(
    market: Market, symbol: str, by: str, account: str, trade: str, lots: int, price: Price
) -> None:
    """Undoes all or part of a booking, as if those lots had never been traded here."""
    position = position_of(market, symbol, by, account)
    position.net -= lots
    position.cost -= lots * price
    for place in reversed(range(len(position.trades))):
        if position.trades[place] == trade and position.lots[place] * lots > 0:
            taken = min(position.lots[place], lots, key=abs)
            position.lots[place] -= taken
            if not position.lots[place]:
                del position.trades[place], position.lots[place], position.prices[place]
            lots -= taken
            if not lots:
                break


def close_out(market: Market, symbol: str, account: Account, lots: int, price: Price) -> None:
    """Ends signed lots of a position otherwise than by a trade."""
    if lots:
        book(market, symbol, *account, "", -lots, price)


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
            net = position.net
            open_cost = sum(lots * price for _, lots, price in open_lots(position))
            average = round(open_cost / net) if net else None
            realised, unrealised = open_cost - position.cost, net * contract.mark - open_cost
            yield Holding(by, account, contract, net, average, realised * unit, unrealised * unit)


def open_lots(position: Position) -> list[tuple[str, int, Price]]:
    """The bookings that are still open, oldest first: the latest on the position's side."""
    found, wanted = [], position.net
    columns = reversed(position.trades), reversed(position.lots), reversed(position.prices)
    for trade, lots, price in zip(*columns, strict=True):
        if not wanted:
            break
        if lots * wanted > 0:
            taken = min(lots, wanted, key=abs)
            found.append((trade, taken, price))
            wanted -= taken
    return found[::-1]
