"""Daily settlement: variation on futures, premiums on options, and the roll-over of BR 7-6."""

from datetime import date

from engine.basics.prices import Price, decimal
from engine.basics.terms import SettlementKind
from engine.basics.why import Why, assumed, because, rule
from engine.clearing.positions import accounts
from engine.messages.events import DailySettled
from engine.state.contract import Contract
from engine.state.ledger import SettlementLine
from engine.state.market import Market


def pay(
    market: Market,
    contract: Contract,
    price: Price,
    kind: SettlementKind,
    day: date,
    idle: bool = False,
) -> list[SettlementLine]:
    """Pays each position all that it has made up to `price`, less what it has had already.

    So a trade that is cancelled or taken up late is put right by the next settlement. An option
    is not marked to market: only what its lots cost changes hands. With `idle`, a position that
    has not changed gets a line too.
    """
    unit = contract.product.unit.value
    marked = 0 if contract.parts.right else unit
    lines = []
    for (by, account), position in accounts(market, contract.symbol):
        opening, previous, net = position.settled_net, position.settled_at, position.net
        amount = net * price * marked - position.cost * unit - position.paid
        position.paid += amount
        position.settled_net, position.settled_at = net, price
        market.firms[by].cash += amount
        if amount or net != opening or (idle and net):
            carried = opening * (price - previous) * marked
            lines.append(
                SettlementLine(
                    by,
                    account,
                    contract.symbol,
                    kind,
                    opening,
                    net,
                    previous,
                    price,
                    carried,
                    amount,
                )
            )
    if stated := [line for line in lines if not market.firms[line.by].crowd]:
        market.statements.setdefault(day, []).extend(stated)
    return lines


def settle_day(
    market: Market, contract: Contract, price: Price, day: date, idle: bool = True
) -> None:
    if contract.symbol not in market.positions:
        return
    rolling = contract.product.listing.rolling and day < contract.series.last_day  # BR 36-18-2
    kind: SettlementKind = (
        "premium" if contract.parts.right else "roll_over" if rolling else "variation"
    )
    due = market.calendar.shift(day, 1)
    market.events += [
        DailySettled(
            market.now, line.by, line.account, line.symbol, kind, line.closing, decimal(price),
            decimal(line.amount), day, due, reasoning(market, line, due),
        )
        for line in pay(market, contract, price, kind, day, idle)
        if line.amount or kind != "premium"
    ]  # fmt: skip


def reasoning(market: Market, line: SettlementLine, due: date) -> Why:
    final = market.rules.products[line.symbol.partition("-")[0]].final
    figures = {
        "symbol": line.symbol,
        "price": decimal(line.price),
        "opening": line.opening,
        "closing": line.closing,
        "carried": decimal(line.carried),
        "traded": decimal(line.amount - line.carried),
        "amount": decimal(line.amount),
        "due": due,
    }
    match line.kind:
        case "premium":
            return because(
                "The buyer of an option pays its premium in full, and the seller receives it. The "
                "day's changes in {symbol}, from {opening} lots to {closing}, come to {amount} "
                "yen, due on {due}.",
                assumed("JSCC's rules"),
                **figures,
            )
        case "roll_over":
            return because(
                "{closing} lots of {symbol} were closed and opened again for the next trading day "
                "at the theoretical spot price of {price} (assumed to be the underlying's close). "
                "The {opening} lots brought forward made {carried} yen and the day's changes "
                "{traded}: {amount} yen, due on {due}.",
                rule("BR 7-6, 36-18"),
                **figures,
            )
        case "final":
            return because(
                "{symbol} expired with a final price of {price}. Closing its {opening} lots "
                "brought {amount} yen, due on {due}.",
                final,
                **figures,
            )
        case "delivery":
            return because(
                "These {opening} lots of {symbol} ended by delivery at {price}. The payment is in "
                "the delivery statement.",
                final,
                **figures,
            )
    return because(
        "{symbol} settled at {price}. The {opening} lots brought forward made {carried} yen, and "
        "the day's changes {traded} against their own prices: {amount} yen, due on {due}.",
        assumed("JSCC's rules"),
        **figures,
    )
