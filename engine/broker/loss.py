"""What a desk has lost in the trading day."""

from engine.basics.prices import Money, Price
from engine.state.contract import Contract
from engine.state.ledger import SettlementLine
from engine.state.market import Market


def loss(market: Market, by: str) -> Money:
    """A profit is negative. Each product's day starts afresh with its daily settlement."""
    return -(_unsettled(market, by) + _settled_today(market, by))


def worth(market: Market, contract: Contract) -> Price:
    """The last price, unless that would set one month's fresh price against another's stale one."""
    spread = market.contracts.get(contract.priced_by or "")
    if spread and spread.last is not None:
        near = worth(market, spread.legs[0])
        return near + spread.last if spread.buys_far else near - spread.last
    is_listed_future = contract.product.kind == "future" and contract.symbol in market.contracts
    if contract.last is None and is_listed_future and (guide := _guide(market, contract)):
        return contract.previous_settlement + guide.latest - guide.previous_settlement
    return contract.latest


def _guide(market: Market, future: Contract) -> Contract | None:
    """The nearest month that has traded, of its own product or else of the one that it follows."""
    boards = (future.board, market.boards.get(future.product.follows or ""))
    months = (month for board in boards if board for month in market.futures(board))
    return next((month for month in months if month.last is not None), None)


def _unsettled(market: Market, by: str) -> Money:
    made = 0
    for symbol, firms in market.positions.items():
        if by in firms and (contract := market.contracts.get(symbol) or market.expired.get(symbol)):
            unit, price = contract.product.unit.value, worth(market, contract)
            for held in firms[by].values():
                made += (held.net * price - held.cost) * unit - held.paid
                if contract.parts.right:  # Settlement pays nothing for an option's earlier moves.
                    made -= held.settled_net * held.settled_at * unit
    return made


def _settled_today(market: Market, by: str) -> Money:
    """What expiry and delivery have paid before the trading day's end."""
    made = 0
    for day in {board.trading_day for board in market.boards.values()}:
        for line in market.statements.get(day, ()):
            contract = market.known(line.symbol) if line.by == by else None
            if contract and contract.board.trading_day == day:
                made += line.amount + _beside_cash(market, contract, line)
    return made


def _beside_cash(market: Market, contract: Contract, line: SettlementLine) -> Money:
    """An option's value is gone with it, and shares bought or sold at its strike are worth more
    or less than that."""
    if not contract.parts.right:
        return 0
    made = line.closing * line.price - line.opening * line.previous
    if line.kind == "final":
        account = line.by, line.account
        for shares in market.deliveries:
            if shares.symbol == line.symbol:
                sign = (shares.buyer == account) - (shares.seller == account)
                made += sign * shares.lots * (line.price - shares.price)
    return made * contract.product.unit.value
