"""Positions by participant and account, and their profit and loss."""

from collections.abc import Iterator
from typing import Final, Literal, NamedTuple, TypeAlias

from engine.basics.prices import Money, Price
from engine.state.accounts import Booking
from engine.state.contract import Contract
from engine.state.ledger import Position
from engine.state.market import Market

Account: TypeAlias = tuple[str, str]  # the participant, and the account's name
_NO_TRADE: Final = ""  # in place of a trade's id, where lots left by other means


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
        if position.exercising or position.abandoning:
            fit_notices(position)
        if market.accounts:
            tell_broker(market, "book", symbol, (by, account), trade, lots, price)


def unbook(
    market: Market, symbol: str, by: str, account: str, trade: str, lots: int, price: Price
) -> None:
    """Undoes all or part of a booking, as if those lots had never been traded here."""
    position = position_of(market, symbol, by, account)
    position.net -= lots
    position.cost -= lots * price
    for place, taken in _bookings(position, trade, lots, price):
        position.lots[place] -= taken
        if not position.lots[place]:
            del position.trades[place], position.lots[place], position.prices[place]
    fit_notices(position)
    tell_broker(market, "unbook", symbol, (by, account), trade, lots, price)


def tell_broker(
    market: Market,
    kind: Literal["book", "unbook", "expire"],
    symbol: str,
    account: Account,
    trade: str = _NO_TRADE,
    lots: int = 0,
    price: Price = 0,
) -> None:
    """Every road to a position passes here, so a customer's lots can always follow it."""
    if behind := market.account_behind(*account):
        market.brokered = True
        market.bookings.append(
            Booking(len(market.events), kind, behind, symbol, trade, lots, price)
        )


def _bookings(position: Position, trade: str, lots: int, price: Price) -> list[tuple[int, int]]:
    """Where these lots of a trade stand, latest first. A transfer's id may be a trade's too."""
    found = []
    for place in reversed(range(len(position.trades))):
        if not lots:
            break
        is_of_trade = position.trades[place] == trade and position.prices[place] == price
        if is_of_trade and position.lots[place] * lots > 0:
            found.append((place, taken := min(position.lots[place], lots, key=abs)))
            lots -= taken
    return found


def lots_gone(
    market: Market, symbol: str, account: Account, trade: str, price: Price, *parts: int
) -> int:
    """How many of a trade's lots, given as signed `parts`, can no longer be taken out.

    They are those without which a later transfer, exercise or assignment would have had too few
    lots to act on. A later trade uses up none, as it stands whatever the position was.
    """
    position = market.positions.get(symbol, {}).get(account[0], {}).get(account[1])
    if not position or _NO_TRADE not in position.trades:
        return 0
    taken: dict[int, int] = {}
    for side in (sum(p for p in parts if p > 0), sum(p for p in parts if p < 0)):
        taken.update(_bookings(position, trade, side, price))
    gone = net = removed = 0
    for place, (id, lots) in enumerate(zip(position.trades, position.lots, strict=True)):
        net, removed = net + lots, removed + taken.get(place, 0)
        if id == _NO_TRADE:
            held = -1 if lots > 0 else 1
            gone = max(gone, held * removed - max(0, held * net))
    return gone


def fit_notices(position: Position) -> None:
    """Lots that leave take their notices with them, which must not pass to lots bought later."""
    held = max(0, position.net)
    position.exercising = min(position.exercising, held)
    position.abandoning = min(position.abandoning, held - position.exercising)


def close_out(market: Market, symbol: str, account: Account, lots: int, price: Price) -> None:
    """Ends signed lots of a position otherwise than by a trade."""
    if lots:
        book(market, symbol, *account, _NO_TRADE, -lots, price)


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
            realised, unrealised = open_cost - position.cost, net * contract.valued_at - open_cost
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
