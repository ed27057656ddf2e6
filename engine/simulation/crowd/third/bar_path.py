"""A way through a user's bars that touches each one's open, high, low and close."""

from bisect import bisect_right
from datetime import datetime, timedelta
from functools import lru_cache
from itertools import accumulate, pairwise
from math import sqrt
from random import Random
from typing import Final, NamedTuple

from engine.basics.clock import DAY
from engine.exchange.opening import Bars
from engine.rulebook.hours import Session
from engine.simulation.crowd.chance import STEP_SECONDS
from engine.state.market import Market
from engine.views.history import Candle

_STEP: Final = timedelta(seconds=STEP_SECONDS)
_READY: Final = timedelta(minutes=2)  # before the next bar, by which a long gap has been crossed
_OPENING_SHARE: Final = 0.5  # of a session's first minute's volume, which its auction takes


class BarSpan(NamedTuple):
    """The part of a bar's time in which the regular session ran."""

    start: datetime
    end: datetime
    auction: float = 0  # the share of its volume that an auction took, at its start


class BarPath:
    def __init__(self, bars: Bars, market: Market, seed: int) -> None:
        self.bars, self.candles, self.seed = bars, bars.candles, seed
        self.product = market.rules.products[bars.symbol.partition("-")[0]]
        self._hours, self._calendar = market.rules.hours_of(self.product), market.calendar
        self._stamps = [candle.minute for candle in self.candles]
        self.span = lru_cache(maxsize=64)(self._span)
        self._points = lru_cache(maxsize=4)(self._draw)
        self.end = self.span(len(self.candles) - 1).end

    def place_of(self, moment: datetime) -> int:
        """Of the last bar to begin, or -1."""
        place = bisect_right(self._stamps, moment) - 1
        return place - (place >= 0 and moment < self.span(place).start)

    def _span(self, place: int) -> BarSpan:
        start = self._stamps[place]
        end = min([start + timedelta(minutes=self.bars.minutes), *self._stamps[place + 1 :][:1]])
        if not (session := self._session_in(start, end)):
            return BarSpan(start, end)
        if start >= session.end:
            return BarSpan(start, start, 1)
        start, end = max(start, session.open), min(end, session.end)
        opens = _OPENING_SHARE / sqrt((end - start).total_seconds() / 60) * (start == session.open)
        return BarSpan(start, end, min(opens, _OPENING_SHARE))

    def _session_in(self, start: datetime, end: datetime) -> Session | None:
        days = start.date() - DAY, start.date()
        held = (s for day in days for s in self._hours.sessions_on(day, self._calendar))
        return next((s for s in held if s.open < end and start <= s.close), None)

    def price_at(self, moment: datetime) -> float:
        """Between two bars it goes straight from the close to the open."""
        if (place := self.place_of(moment)) < 0:
            return self.candles[0].open
        span, close = self.span(place), self.candles[place].close
        if moment < span.end:
            return self._points(place)[(moment - span.start) // _STEP]
        if place + 1 == len(self.candles):
            return close
        gap = self.span(place + 1).start - span.end
        share = min(1, (moment - span.end) / max(gap - _READY, gap / 2))
        return close + (self.candles[place + 1].open - close) * share

    def _draw(self, place: int) -> list[float]:
        """A price for each step. A rising bar mostly has its low before its high."""
        bar, span = self.candles[place], self.span(place)
        random = Random(f"{self.seed} {bar.minute.timestamp()}")
        last = max(3, -((span.start - span.end) // _STEP) - 1)
        low_first = (bar.close >= bar.open) == (random.random() < 0.85)
        turns = sorted(random.sample(range(1, last), 2))
        extremes = (bar.low, bar.high) if low_first else (bar.high, bar.low)
        knots = zip((0, *turns, last), (bar.open, *extremes, bar.close), strict=True)
        points: list[float] = [bar.open]
        for (first, start), (final, end) in pairwise(knots):
            steps, noise = final - first, 0.45 * (bar.high - bar.low) / sqrt(last)
            walk = list(accumulate(random.gauss(0, noise) for _ in range(steps)))
            for step, drift in enumerate(walk[:-1], 1):
                points.append(_within(bar, start + drift + (end - start - walk[-1]) * step / steps))
            points.append(end)
        return points

    def lots(self, start: datetime, end: datetime) -> float:
        """Of the regular session, from one moment to another."""
        total = 0.0
        for place in range(max(0, self.place_of(start)), self.place_of(end) + 1):
            span = self.span(place)
            if (shared := min(end, span.end) - max(start, span.start)) > timedelta():
                share = (1 - span.auction) * shared / (span.end - span.start)
                total += self.candles[place].volume * share
        return total

    def auction_lots(self, moment: datetime) -> float:
        place = self.place_of(moment)
        is_its_own = place >= 0 and self.span(place).start == moment
        return self.candles[place].volume * self.span(place).auction if is_its_own else 0

    def minute(self, start: datetime) -> Candle:
        place, end = self.place_of(start), start + timedelta(minutes=1)
        if self.bars.minutes == 1 and place >= 0 and self._stamps[place] == start:
            return self.candles[place]
        steps = range(60 // STEP_SECONDS if place >= 0 and start < self.span(place).end else 1)
        run = [round(self.price_at(start + step * _STEP)) for step in steps]
        lots = round(self.lots(start, end) + self.auction_lots(start))
        return Candle(start, run[0], max(run), min(run), run[-1], lots)


def _within(bar: Candle, price: float) -> float:
    """Reflected at the high and the low."""
    if price > bar.high:
        return max(bar.low, 2 * bar.high - price)
    return min(bar.high, 2 * bar.low - price) if price < bar.low else price
