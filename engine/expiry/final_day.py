"""What the day session's close books: exercises, final settlement and deliveries."""

from collections import Counter

from engine.basics.prices import Price, decimal
from engine.basics.why import Why, because
from engine.clearing import daily_prices, delivery, give_up, positions, settlement
from engine.clearing.final_prices import final_day, final_price
from engine.clearing.positions import Account
from engine.expiry import exercise
from engine.messages.events import FinalSettled
from engine.state.board import Board
from engine.state.contract import Contract
from engine.state.market import Market


def clear(market: Market, board: Board) -> None:
    before, day = board.cleared, board.trading_day
    board.cleared, board.closing = day, daily_prices.closing(market, board)
    expired = [contract for contract in market.expired.values() if contract.board is board]
    for contract in (*expired, *market.on_board(board)):
        if contract.symbol not in market.positions:
            continue
        if contract.series.last_day <= day and before < final_day(market, contract) <= day:
            _expire(market, contract)
            for account, _ in positions.accounts(market, contract.symbol):
                positions.tell_broker(market, "expire", contract.symbol, account)
        elif board.product.final.by == "futures" and contract.series.last_day > day:
            exercise.early(market, contract)
    delivery.complete(market, board)
    for contract in expired:
        _forget_if_done(market, contract)


def _expire(market: Market, contract: Contract) -> None:
    day = contract.board.trading_day
    give_up.end_pending(market, contract.symbol)
    # Whatever has changed since the last settlement is first brought to its price.
    settlement.settle_day(market, contract, contract.previous_settlement, day, idle=False)
    if contract.product.final.by == "delivery":
        delivery.allocate(market, contract)
        return
    price = contract.final_price = final_price(market, contract)
    if contract.parts.right:
        settled = exercise.at_expiry(market, contract, price)
    else:
        settled = {a: p.net for a, p in positions.accounts(market, contract.symbol) if p.net}
        for account, lots in settled.items():
            positions.close_out(market, contract.symbol, account, lots, price)
    amounts: Counter[str] = Counter()
    for line in settlement.pay(market, contract, price, "final", day):
        amounts[line.by] += line.amount
    if contract.product.final.by == "cash":
        _announce(market, contract, price, settled, amounts)


def _announce(
    market: Market,
    contract: Contract,
    price: Price,
    settled: dict[Account, int],
    amounts: Counter[str],
) -> None:
    due = market.calendar.shift(contract.board.trading_day, 1)
    for by in sorted({by for by, _ in settled}):
        net = sum(lots for account, lots in settled.items() if account[0] == by)
        amount = decimal(amounts[by])
        why = _reasoning(contract, price, net=net, amount=amount, due=due)
        market.events.append(
            FinalSettled(market.now, by, contract.symbol, decimal(price), amount, due, why)
        )


def _reasoning(contract: Contract, price: Price, **figures: object) -> Why:
    final = contract.product.final
    figures |= {
        "symbol": contract.symbol,
        "price": contract.show(price),
        "unit": contract.product.unit.value,
    }
    if contract.parts.right:
        return because(
            "The final price is {price}, so {symbol} is {worth} in the money. At {unit} yen a "
            "point, {net} lots exercised or assigned come to {amount} yen, due on {due}.",
            final,
            worth=contract.show(exercise.intrinsic(contract, price)),
            **figures,
        )
    return because(
        "The final price of {symbol} is {price}, against a last settlement price of {last}. At "
        "{unit} yen a point, {net} lots come to {amount} yen, due on {due}.",
        final,
        last=contract.show(contract.previous_settlement),
        **figures,
    )


def _forget_if_done(market: Market, contract: Contract) -> None:
    """Desks keep their closed positions, for the profit that they show; the crowd does not."""
    symbol = contract.symbol
    held = positions.accounts(market, symbol)
    if final_day(market, contract) > contract.board.cleared or any(p.net for _, p in held):
        return
    if held and all(market.firms[by].crowd for (by, _), _ in held):
        del market.positions[symbol], market.expired[symbol]
