"""What a screen shows of the past: recent trades, candles, and the events that concern desks."""

from dataclasses import dataclass, field
from datetime import datetime
from typing import Final, NamedTuple

from engine.basics.prices import Price, units
from engine.messages.events import Event, Traded, parties
from engine.state.market import Market
from engine.state.statistics import Statistics

_TRADES_KEPT: Final = 100
CANDLES_KEPT: Final = 600
CHARTED: Final = ("continuous", "auction", "spread")


class Candle(NamedTuple):
    minute: datetime
    open: Price
    high: Price
    low: Price
    close: Price
    volume: int


@dataclass
class Tape:
    """One contract's. It is bounded, so that a snapshot can hold it."""

    trades: list[Traded] = field(default_factory=list)
    candles: list[Candle] = field(default_factory=list)
    # Enough to draw a candle again: for the running minute, and for those in which a desk traded.
    minutes: dict[datetime, Statistics] = field(default_factory=dict)

    def add(self, trade: Traded, may_be_busted: bool = True) -> None:
        self.trades.append(trade)
        del self.trades[:-_TRADES_KEPT]
        if trade.kind not in CHARTED:
            return
        price, candles = units(trade.price), self.candles
        if candles and (trade.time - candles[-1].minute).total_seconds() < 60:
            minute, first, high, low, _, volume = candles[-1]
            high, low = price if price > high else high, price if price < low else low
            candles[-1] = Candle(minute, first, high, low, price, volume + trade.qty)
        else:
            minute = _minute_of(trade)
            self._open(Candle(minute, price, price, price, price, trade.qty))
        figures = self.minutes.get(minute) or self.minutes.setdefault(minute, Statistics())
        figures.add(trade.trade if may_be_busted else "", price, trade.qty, "", "")

    def _open(self, candle: Candle) -> None:
        candles, minutes = self.candles, self.minutes
        last = minutes.get(candles[-1].minute) if candles else None
        if last and not any(last.ids):
            del minutes[candles[-1].minute]
        candles.append(candle)
        if len(candles) > CANDLES_KEPT:
            minutes.pop(candles.pop(0).minute, None)

    def remove(self, trade: Traded) -> None:
        """A busted trade never happened: BR 25(3)."""
        self.trades[:] = [kept for kept in self.trades if kept.trade != trade.trade]
        minute = _minute_of(trade)
        figures = self.minutes.get(minute)
        if figures is None or trade.trade not in figures.ids:
            return
        figures.remove(trade.trade, units(trade.price), trade.qty, "", "")
        place = [candle.minute for candle in self.candles].index(minute)
        if prices := figures.prices:
            high, low = max(figures.at_price), min(figures.at_price)
            self.candles[place] = Candle(minute, prices[0], high, low, prices[-1], figures.volume)
        else:
            del self.candles[place], self.minutes[minute]


def _minute_of(trade: Traded) -> datetime:
    return trade.time.replace(second=0, microsecond=0)


def concerns_desks(market: Market, event: Event) -> bool:
    """False for what passes among the crowd alone."""
    firms, addressed = market.firms, parties(event)
    for by in addressed:
        if by not in firms or not firms[by].crowd:
            return True
    return not addressed
