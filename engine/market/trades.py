"""Makes a trade: its number, statistics, positions, and for a spread its legs."""

from engine.basics.prices import Price, decimal
from engine.basics.terms import Side, TradeKind
from engine.clearing import positions
from engine.clearing.give_up import give_up_fill
from engine.clearing.positions import Account
from engine.matching.book import Order
from engine.messages.events import Traded, from_fields
from engine.state.contract import Contract
from engine.state.market import Market
from engine.state.statistics import JNET, OFF_AUCTION, STRATEGY, Statistics


def execute(
    market: Market,
    contract: Contract,
    buy: Order,
    sell: Order,
    price: Price,
    qty: int,
    aggressor: Side | None,
) -> None:
    """A match in the auction market; an Itayose has no aggressor."""
    if not buy.remaining:
        market.orders.pop(buy.id, None)
        if buy.id in market.owners:
            market.filled.append(buy.id)
    if not sell.remaining:
        market.orders.pop(sell.id, None)
        if sell.id in market.owners:
            market.filled.append(sell.id)
    contract.last = contract.dcb_reference = price
    kind: TradeKind = "spread" if contract.legs else "continuous" if aggressor else "auction"
    label = contract.board.session.label
    trade = record(market, contract, buy, sell, price, qty, kind, label, aggressor)
    if contract.legs:
        _make_legs(market, contract, buy, sell, price, trade, STRATEGY)
        contract.legs[1].priced_by = contract.symbol
    else:
        contract.priced_by = None
        id = trade.trade if trade.trade in market.trades else ""
        contract.traded_at[id] = market.now, contract.board.underlying.value


def _make_legs(
    market: Market,
    spread: Contract,
    buy: Order,
    sell: Order,
    price: Price,
    trade: Traded,
    label: str,
) -> None:
    """BR 24(7). Assumed: the near leg at its last price, and the far leg by difference.

    Where that would leave the far leg at zero or less, both are raised until it is one tick.
    """
    near, far = spread.legs
    gap = price if spread.buys_far else -price
    base = near.mark if near.mark + gap > 0 else far.grid.smallest - gap
    if spread.buys_far:
        legs = (near, sell, buy, base), (far, buy, sell, base + gap)
    else:
        legs = (near, buy, sell, base), (far, sell, buy, base + gap)
    for leg in legs:
        record(market, *leg, trade.qty, "leg", label, None, trade.trade)


def execute_off_auction(
    market: Market, contract: Contract, buy: Order, sell: Order, price: Price, qty: int
) -> None:
    record(market, contract, buy, sell, price, qty, "jnet", JNET)


def execute_by_rule(
    market: Market,
    contract: Contract,
    id: str,
    buyer: Account,
    seller: Account,
    price: Price,
    qty: int,
    kind: TradeKind,
) -> None:
    """A trade that no order made: a correction, an exercise and the like."""
    buy = Order(id, buyer[0], contract.symbol, "buy", price, qty, account=buyer[1])
    sell = Order(id, seller[0], contract.symbol, "sell", price, qty, account=seller[1])
    trade = record(
        market, contract, buy, sell, price, qty, "spread" if contract.legs else kind, OFF_AUCTION
    )
    if contract.legs:
        _make_legs(market, contract, buy, sell, price, trade, OFF_AUCTION)


def record(
    market: Market,
    contract: Contract,
    buy: Order,
    sell: Order,
    price: Price,
    qty: int,
    kind: TradeKind,
    label: str,
    aggressor: Side | None = None,
    spread: str | None = None,
) -> Traded:
    """Books a trade, and counts it in the statistics named `label`."""
    market.trade_count += 1
    id, symbol, buyer, seller = f"T{market.trade_count}", contract.symbol, buy.by, sell.by
    trade = from_fields(Traded, (
        market.now, id, symbol, decimal(price), qty, buy.id, sell.id, buyer, seller,
        buy.account, sell.account, contract.board.trading_day, kind, aggressor, spread,
    ))  # fmt: skip
    if kept := not (market.firms[buyer].crowd and market.firms[seller].crowd):
        market.trades[id] = trade
    try:
        figures = contract.statistics[label]
    except KeyError:
        figures = contract.statistics[label] = Statistics()
    figures.add(id if kept else "", price, qty, buyer, seller)
    if kind == "spread":
        market.events.append(trade)
        return trade
    positions.book(market, symbol, buyer, buy.account, id, qty, price)
    positions.book(market, symbol, seller, sell.account, id, -qty, price)
    market.events.append(trade)
    if buy.give_up_to or sell.give_up_to:
        give_up_fill(market, buy, trade)
        give_up_fill(market, sell, trade)
    return trade
