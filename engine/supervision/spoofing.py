"""Orders that are shown only to move the price, while the account trades on the other side."""

from collections import Counter
from datetime import timedelta
from functools import lru_cache
from typing import Final

from engine.basics.prices import Price
from engine.basics.terms import OPPOSITE, Side
from engine.basics.why import because
from engine.messages.events import Amended, Cancelled, Event, Traded
from engine.rulebook.grid import Grid
from engine.state.conduct import CONDUCT, PATTERNS, Alert, Display, LotsSince, side_key
from engine.state.market import Market

_PERIOD: Final = timedelta(seconds=PATTERNS["spoofing"]["seconds"])
_LEAST_LOTS: Final[int] = PATTERNS["spoofing"]["least_lots"]
_TICKS: Final[int] = PATTERNS["spoofing"]["ticks"]
_MOST_TRADED: Final[int] = PATTERNS["spoofing"]["most_traded_percent"]
_MOST_LOTS: Final[int] = PATTERNS["spoofing"]["most_traded_lots"]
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
    if tally.lots > _MOST_LOTS:
        conduct.displays.pop(key, None)
        return
    contract = market.contracts[trade.symbol]
    book = contract.book.facing[side]
    prices = _near(contract.grid, book.best.price, book.sign) if book.best else ()
    near = [book.levels[price] for price in prices if price in book.levels]
    display = conduct.displays.pop(key, None)
    if not display and not _is_lopsided(sum([level.qty for level in near]), tally.lots):
        return  # So the orders are not walked for an account that trades a lot.
    display = display or Display(by, account, trade.symbol, OPPOSITE[side])
    display.traded += trade.qty
    since = market.now - _PERIOD
    display.orders = {id: shown for id, shown in display.orders.items() if shown[0] >= since}
    filled = _recent_fills(market)
    for order in (order for level in near for order in level.orders if order.by == by):
        if order.time and order.time >= since and order.account == account:
            display.orders.setdefault(order.id, (order.time, order.remaining + filled[order.id]))
    if _is_lopsided(display.lots, display.traded):
        conduct.displays[key] = display


@lru_cache(maxsize=1 << 10)
def _near(grid: Grid, best: Price, sign: int) -> tuple[Price, ...]:
    return tuple({grid.move(best, -sign * ticks): None for ticks in range(_TICKS + 1)})


def _recent_fills(market: Market) -> Counter[str]:
    """Lots, by order."""
    fills = Counter[str]()
    for trade in reversed(market.trades.values()):
        if market.now - trade.time > _PERIOD:
            break
        if trade.kind != "leg":
            fills[trade.buy] += trade.qty
            fills[trade.sell] += trade.qty
    return fills


def hear(market: Market, events: list[Event]) -> None:
    """While any display is being followed."""
    withdrawn = {
        event.id
        for event in events
        if isinstance(event, Amended) or (isinstance(event, Cancelled) and event.reason == "user")
    }
    conduct, since = market.conduct, market.now - _PERIOD
    for key, display in list(conduct.displays.items()):
        if conduct.traded[key].since >= since and display.orders.keys().isdisjoint(withdrawn):
            continue
        display.orders = {id: shown for id, shown in display.orders.items() if shown[0] >= since}
        if not _is_lopsided(display.lots, display.traded):
            del conduct.displays[key]
        elif withdrawn & display.orders.keys() and (alert := _alert(market, display)):
            conduct.alerts[f"spoofing {alert.orders[0]}"] = alert
            del conduct.displays[key], conduct.traded[key]


def _alert(market: Market, display: Display) -> Alert | None:
    ids = display.orders.keys()
    still_open = sum(market.orders[id].remaining for id in ids if id in market.orders)
    if 100 * still_open > (100 - _LEAST_CANCELLED) * display.lots:
        return None
    fills = _recent_fills(market)
    cancelled = display.lots - still_open - sum(fills[id] for id in ids)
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
