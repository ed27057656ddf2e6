"""Orders that are shown only to move the price, while the account trades on the other side."""

from datetime import timedelta
from itertools import takewhile
from typing import Final

from engine.basics.terms import OPPOSITE, Side
from engine.basics.why import because
from engine.matching.book import Level
from engine.messages.events import Amended, Cancelled, Event, Traded
from engine.state.conduct import CONDUCT, PATTERNS, Alert, Display, LotsSince, side_key
from engine.state.contract import Contract
from engine.state.market import Market

_PERIOD: Final = timedelta(seconds=PATTERNS["spoofing"]["seconds"])
_LEAST_LOTS: Final[int] = PATTERNS["spoofing"]["least_lots"]
_TICKS: Final[int] = PATTERNS["spoofing"]["ticks"]
_MOST_TRADED: Final[int] = PATTERNS["spoofing"]["most_traded_percent"]
_LEAST_CANCELLED: Final[int] = PATTERNS["spoofing"]["least_cancelled_percent"]


def _is_lopsided(shown: int, traded: int) -> bool:
    return shown >= _LEAST_LOTS and 100 * traded <= _MOST_TRADED * shown


def hear_fill(market: Market, trade: Traded, side: Side) -> None:
    """A desk's. Notes what the account shows near the best price on the other side."""
    by, account, _ = trade.party(side)
    conduct, key = market.conduct, side_key(by, account, trade.symbol, OPPOSITE[side])
    tally = conduct.traded.get(key)
    if not tally or trade.time - tally.since > _PERIOD:
        tally = conduct.traded[key] = LotsSince(trade.time)
    tally.lots += trade.qty
    near = _near_best(market.contracts[trade.symbol], OPPOSITE[side])
    display = conduct.displays.pop(key, None)
    if not display and not _is_lopsided(sum(level.qty for level in near), tally.lots):
        return  # So the orders are not walked for an account that trades a lot.
    display = display or Display(by, account, trade.symbol, OPPOSITE[side])
    display.traded += trade.qty
    for order in (order for level in near for order in level.orders if order.by == by):
        is_fresh = order.time and market.now - order.time <= _PERIOD
        if order.time and is_fresh and order.account == account and order.id not in display.orders:
            display.orders[order.id] = order.time, order.remaining + _filled(market, {order.id})
    if _is_lopsided(display.lots, display.traded):
        conduct.displays[key] = display


def _near_best(contract: Contract, side: Side) -> list[Level]:
    shown = contract.book.sides[side]
    if not shown.best:
        return []
    return shown.up_to(contract.grid.move(shown.best.price, -shown.sign * _TICKS))


def _filled(market: Market, ids: set[str]) -> int:
    latest = takewhile(lambda t: market.now - t.time <= _PERIOD, reversed(market.trades.values()))
    return sum(t.qty for t in latest if t.kind != "leg" and (t.buy in ids or t.sell in ids))


def hear(market: Market, events: list[Event]) -> None:
    """While any display is being followed."""
    withdrawn = {
        event.id
        for event in events
        if isinstance(event, Amended) or (isinstance(event, Cancelled) and event.reason == "user")
    }
    displays = market.conduct.displays
    for key, display in list(displays.items()):
        orders = display.orders.items()
        display.orders = {id: shown for id, shown in orders if market.now - shown[0] <= _PERIOD}
        if not _is_lopsided(display.lots, display.traded):
            del displays[key]
        elif withdrawn & display.orders.keys() and (alert := _alert(market, display)):
            market.conduct.alerts[f"spoofing {alert.orders[0]}"] = alert
            del displays[key]
            market.conduct.traded.pop(key, None)


def _alert(market: Market, display: Display) -> Alert | None:
    ids = display.orders.keys()
    still_open = sum(market.orders[id].remaining for id in ids if id in market.orders)
    cancelled = display.lots - still_open - _filled(market, set(ids))
    if 100 * cancelled < _LEAST_CANCELLED * display.lots:
        return None
    why = because(
        "Within {seconds} seconds this account showed {shown} lots to {side} within {ticks} ticks "
        "of the best price, traded {traded} lots on the other side, and cancelled {cancelled} "
        "lots unfilled. Orders that are not meant to trade mislead others, and are forbidden.",
        CONDUCT,
        seconds=_PERIOD.seconds,
        shown=display.lots,
        side=display.side,
        ticks=_TICKS,
        traded=display.traded,
        cancelled=cancelled,
    )
    about = display.by, display.account, display.symbol, tuple(ids)
    return Alert(market.now, "spoofing", *about, why)
