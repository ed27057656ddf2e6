"""What a screen shows of the past: recent trades, candles, and the events that concern desks."""

from dataclasses import dataclass, field
from datetime import datetime
from typing import Final, NamedTuple

from engine.events import Event, Traded, parties
from engine.prices import Price, units
from engine.state.market import Market

_TRADES_KEPT: Final = 100
_CANDLES_KEPT: Final = 600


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

    def add(self, trade: Traded) -> None:
        self.trades.append(trade)
        del self.trades[:-_TRADES_KEPT]
        if trade.kind not in ("continuous", "auction", "spread"):
            return
        price, candles = units(trade.price), self.candles
        if candles and (trade.time - candles[-1].minute).total_seconds() < 60:
            minute, first, high, low, _, volume = candles[-1]
            candles[-1] = Candle(
                minute, first, max(high, price), min(low, price), price, volume + trade.qty
            )
        else:
            minute = trade.time.replace(second=0, microsecond=0)
            candles.append(Candle(minute, price, price, price, price, trade.qty))
            del candles[:-_CANDLES_KEPT]


def concerns_desks(market: Market, event: Event) -> bool:
    """False for what passes among the crowd alone."""
    addressed = parties(event)
    return not addressed or not all(
        by in market.firms and market.firms[by].crowd for by in addressed
    )
