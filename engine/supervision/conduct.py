"""Conduct alerts: the patterns in the desks' work that a supervisor should look at.

They change nothing in the market. They are worked out as the session goes, and kept with its
state, so a replay of the recording gives the same ones.
"""

from collections.abc import Iterator
from decimal import Decimal
from typing import Final

from engine.basics.prices import decimal, units
from engine.basics.terms import SIGN
from engine.basics.why import because
from engine.messages.events import Event, Traded
from engine.state.conduct import CONDUCT, PATTERNS, Alert
from engine.state.market import Market
from engine.supervision import front_running, spoofing

_OFF_MARKET_PERCENT: Final[int] = PATTERNS["off_market"]["percent"]


def alerts(market: Market, desk: str | None = None) -> list[Alert]:
    """All so far, or one desk's, oldest first."""
    found = (*_wash_trades(market), *market.conduct.alerts.values())
    return sorted((a for a in found if desk in (None, a.participant)), key=lambda a: a.time)


def hear_trade(market: Market, trade: Traded) -> None:
    """One with a desk on a side."""
    if trade.kind == "jnet":
        _check_price(market, trade)
    elif trade.aggressor:
        if not market.firms[trade.buyer].crowd:
            spoofing.hear_fill(market, trade, "buy")
        if not market.firms[trade.seller].crowd:
            spoofing.hear_fill(market, trade, "sell")


def hear(market: Market, events: list[Event]) -> None:
    """A command's events, while a pattern is being followed."""
    if market.conduct.displays:
        spoofing.hear(market, events)
    if market.conduct.instructions:
        front_running.hear(market, events)


def _wash_trades(market: Market) -> Iterator[Alert]:
    """The exchange's cancelling of such a trade does not undo the conduct."""
    for trade in (*market.trades.values(), *market.busted.values()):
        is_matched = trade.kind in ("continuous", "auction", "spread") and trade.buy != trade.sell
        if is_matched and (trade.buyer, trade.buy_account) == (trade.seller, trade.sell_account):
            why = because(
                "One account was both the buyer and the seller of {qty} lots at {price} in "
                "{trade}. Nothing changed hands, yet the market saw a trade. Self-trade "
                "prevention stops this.",
                CONDUCT,
                qty=trade.qty,
                price=trade.price,
                trade=trade.trade,
            )
            about = trade.buyer, trade.buy_account, trade.symbol, (trade.buy, trade.sell)
            yield Alert(trade.time, "wash_trade", *about, why)


def _check_price(market: Market, trade: Traded) -> None:
    """The last price of a quiet month can be old, so the mid-price counts too, if it is nearer."""
    contract, price = market.contracts[trade.symbol], units(trade.price)
    if contract.product.kind != "future" or contract.legs or contract.series.flexible:
        return
    mid = contract.book.mid() if contract.phase == "regular" else None
    fair = min(contract.mark, mid or contract.mark, key=lambda level: abs(level - price))
    if 100 * abs(price - fair) <= _OFF_MARKET_PERCENT * fair:
        return
    why = because(
        "{trade} was agreed on J-NET at {price}, {percent}% from the auction market's {fair}. "
        "That moves {yen} yen from one side to the other. An alert is raised beyond {most}%.",
        CONDUCT,
        trade=trade.trade,
        price=trade.price,
        percent=round(Decimal(100 * abs(price - fair)) / fair, 2),
        fair=contract.show(fair),
        yen=round(decimal(abs(price - fair)) * trade.qty * contract.product.unit.value),
        most=_OFF_MARKET_PERCENT,
    )
    for by, account, id in map(trade.party, SIGN):
        alert = Alert(trade.time, "off_market", by, account, trade.symbol, (id,), why)
        market.conduct.alerts.setdefault(f"{trade.trade} {by}", alert)
