"""What the chart draws, as plain values: candles at any interval, and marks."""

from collections.abc import Iterable, Iterator
from datetime import datetime, timedelta
from itertools import groupby, pairwise
from typing import Literal, NamedTuple

from engine.basics.prices import Price, units
from engine.messages.events import Auctioned, Event, Halted, Traded
from engine.views.depth_history import Slice
from engine.views.history import CHARTED, Candle


class FillMarker(NamedTuple):
    time: datetime
    kind: Literal["buy", "sell", "auction", "dcb", "scb", "suspension"]
    price: Price = 0  # A halt has neither.
    qty: int = 0
    trade: str = ""


def marks_of(event: Event, symbol: str, desk: str) -> Iterator[FillMarker]:
    if isinstance(event, Traded) and event.symbol == symbol and event.kind in (*CHARTED, "leg"):
        if event.buyer == desk:
            yield FillMarker(event.time, "buy", units(event.price), event.qty, event.trade)
        if event.seller == desk:
            yield FillMarker(event.time, "sell", units(event.price), event.qty, event.trade)
    elif isinstance(event, Auctioned) and event.symbol == symbol and event.executed:
        yield FillMarker(event.time, "auction", units(event.price), event.qty)
    elif isinstance(event, Halted) and (event.symbol or event.product) in (
        symbol,
        symbol.partition("-")[0],
    ):
        yield FillMarker(event.time, event.cause)


def candles_of(slices: Iterable[Slice]) -> Iterator[Candle]:
    """One for each second that had a trade."""
    for second, _, _, fills in slices:
        if prices := [fill.price for fill in fills]:
            lots = sum(fill.qty for fill in fills)
            yield Candle(second, prices[0], max(prices), min(prices), prices[-1], lots)


def regrouped(candles: Iterable[Candle], seconds: int) -> list[Candle]:
    """At an interval that divides an hour."""

    def start_of(candle: Candle) -> datetime:
        began = candle.minute
        over = (60 * began.minute + began.second) % seconds
        return began - timedelta(seconds=over) if over else began

    made = []
    for start, group in groupby(candles, start_of):
        _, opens, highs, lows, closes, lots = zip(*group, strict=True)
        made.append(Candle(start, opens[0], max(highs), min(lows), closes[-1], sum(lots)))
    return made


def joined(candles: list[Candle], auctions: Iterable[datetime], seconds: int) -> list[Candle]:
    """Each opens at the close before, and so spans the time that a jump of the clock skipped.
    An auction's gap is real, and stays."""
    length, times = timedelta(seconds=seconds), list(auctions)
    made = candles[:1]
    for before, one in pairwise(candles):
        is_real = any(one.minute <= time < one.minute + length for time in times)
        first = one.open if is_real else before.close
        made.append(one._replace(open=first, high=max(first, one.high), low=min(first, one.low)))
    return made
