"""Erroneous orders: the cancellation of a trade (BR 25) and their publication (BR 52)."""

from datetime import date
from typing import NamedTuple

from engine.basics.prices import units
from engine.basics.terms import SIGN
from engine.basics.why import NamedIds, Refusal, assumed, because, rule
from engine.clearing import give_up, moves, positions, reports
from engine.clearing.final_prices import check_not_final
from engine.clearing.positions import Account
from engine.market import restrictions
from engine.messages.commands import Bust, PublishError
from engine.messages.events import Busted, Traded
from engine.state.contract import Contract
from engine.state.handlers import handles
from engine.state.lookups import known_contract
from engine.state.market import Market
from engine.state.statistics import Statistics


@handles(Bust)
def bust(market: Market, command: Bust) -> None:
    """BR 25(3): the trade never happened. A spread and its legs go together."""
    trades = _with_its_legs(market, _standing(market, command.trade))
    for trade in trades:
        if trade.kind != "spread":
            check_not_final(market, trade)
            _check_still_held(market, trade)
    for trade in trades:
        _uncount(market, trade)
        why = because(
            "The exchange has cancelled {trade}, {qty} lots at {price}. It counts as never made: "
            "positions, give-ups and statistics are put back. It is assumed that any money follows "
            "at the next settlement, and that its orders do not return to the book.",
            rule("BR 25"),
            trade=trade.trade,
            qty=trade.qty,
            price=trade.price,
        )
        if trade.kind != "spread":
            _unbook(market, trade)
        market.busted[trade.trade] = market.trades.pop(trade.trade)
        market.events.append(
            Busted(
                market.now,
                trade.trade,
                trade.symbol,
                trade.price,
                trade.qty,
                trade.buyer,
                trade.seller,
                why,
            )
        )
    for trade in trades:
        give_up.end_stranded(market, trade.symbol)
    restrictions.cancel_excess(market, known_contract(market, trades[-1].symbol).board)


def _standing(market: Market, id: str) -> Traded:
    trade = market.trades.get(id)
    if id in market.busted:
        why = because("{trade} has been cancelled already.", rule("BR 25(3)"), trade=id)
    elif trade is None:
        why = because(
            "No desk has made a trade {trade}. Check the number; the crowd's trades among itself "
            "cannot be cancelled.",
            assumed("BR 25"),
            trade=id,
        )
    elif trade.kind == "exercise":
        why = because(
            "{trade} resulted from an exercise, not from an order, and cannot be cancelled.",
            assumed("BR 25(1)"),
            trade=id,
        )
        raise Refusal("not_cancellable", why)
    else:
        return trade
    raise Refusal("unknown_trade", why)


def _with_its_legs(market: Market, trade: Traded) -> list[Traded]:
    if trade.kind not in ("spread", "leg"):
        return [trade]
    first = int((trade.spread or trade.trade)[1:])
    return [market.trades[f"T{number}"] for number in range(first, first + 3)]


class _TradePart(NamedTuple):
    """Some of a trade's lots, where they stand now."""

    account: Account
    lots: int  # signed
    maker: Account  # where they stood at first
    since: date


def _parts(market: Market, trade: Traded) -> list[_TradePart]:
    parts, day = [], trade.trading_day
    for side, sign in SIGN.items():
        maker, kept = moves.maker(trade, side), trade.qty
        for state in give_up.live_give_ups(market, trade.trade, side):
            if state.status == "taken_up":
                kept -= state.qty
                since = max(day, state.taken_on)
                parts.append(_TradePart(give_up.receiver(state), sign * state.qty, maker, since))
        parts.append(_TradePart(maker, sign * kept, maker, day))
    return parts


def _check_still_held(market: Market, trade: Traded) -> None:
    parts = _parts(market, trade)
    for account in dict.fromkeys(part.account for part in parts):
        lots = (part.lots for part in parts if part.account == account)
        if gone := moves.lots_gone(market, trade, account, *lots):
            why = because(
                "{gone} lots of {trade} have since left the account {account} of {by} by "
                "transfer, exercise or assignment. Cancelling the trade would take them out a "
                "second time, so it stands.",
                assumed("BR 25(3)"),
                gone=gone,
                trade=trade.trade,
                account=account[1],
                by=account[0],
            )
            raise Refusal("not_cancellable", why._replace(holder=account[0]))


def _unbook(market: Market, trade: Traded) -> None:
    id, symbol, price = trade.trade, trade.symbol, units(trade.price)
    for account, lots, maker, since in _parts(market, trade):
        positions.unbook(market, symbol, *account, id, lots, price)
        # The earlier reports had the lots with their maker, and from `since` where they are now.
        reports.correct(market, symbol, maker, -lots, trade.trading_day)
        reports.correct(market, symbol, maker, lots, since)
        reports.correct(market, symbol, account, -lots, since)
    for side in SIGN:
        for state in give_up.live_give_ups(market, id, side):
            why = because(
                "The exchange has cancelled {trade}, and this give-up of {qty} lots falls with it.",
                rule("BR 25(3)"),
                trade=id,
                qty=state.qty,
            )
            give_up.change(market, state, "withdrawn", why)


def _uncount(market: Market, trade: Traded) -> None:
    """An earlier day's report is corrected too, but its settlement price stands."""
    if kept := market.days.get(trade.trading_day, {}).get(trade.symbol):
        _remove(kept.statistics, trade)
    elif contract := market.known(trade.symbol):
        _remove(contract.statistics, trade)
        _restore_last_price(contract)


def _remove(statistics: dict[str, Statistics], trade: Traded) -> None:
    price = units(trade.price)
    for label, figures in list(statistics.items()):
        if trade.trade in figures.ids:
            figures.remove(trade.trade, price, trade.qty, trade.buyer, trade.seller)
            if not figures.trades:
                del statistics[label]


def _restore_last_price(contract: Contract) -> None:
    sessions = list(contract.sessions.values())
    last = sessions[-1].close if sessions else None
    if last != contract.last:
        contract.last = contract.dcb_reference = last


@handles(PublishError)
def publish_error(market: Market, command: PublishError) -> None:
    id = command.order
    resting = market.orders.get(id)
    fills = [
        t
        for t in (*market.trades.values(), *market.busted.values())
        if id in (t.buy, t.sell) and t.kind != "leg"
    ]
    if id not in market.owners or not (resting or fills):
        why = because(
            "No desk has an order {id} that is in the book or has traded. Check the id.",
            rule("BR 52"),
            id=NamedIds(id),
        )
        raise Refusal("unknown_order", why)
    symbol = resting.symbol if resting else fills[0].symbol
    why = because(
        "The exchange announces an erroneous order: {by} placed an order to {side} {symbol}, of "
        "which {traded} lots traded and {left} are in the book.",
        rule("BR 52"),
        by=market.owners[id],
        side=resting.side if resting else "buy" if fills[0].buy == id else "sell",
        symbol=symbol,
        traded=sum(fill.qty for fill in fills),
        left=resting.remaining if resting else 0,
    )
    market.notify("erroneous_order", symbol, why)
