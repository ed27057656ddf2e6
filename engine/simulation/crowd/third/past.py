"""The hours before a market began: candles for its chart, and the trading day's figures so far.

No order or position stands behind them.
"""

from datetime import date, datetime, timedelta
from functools import lru_cache
from hashlib import blake2b
from typing import Any, Final, TypeAlias

import numpy as np

from engine.basics.clock import DAY
from engine.rulebook.hours import Session
from engine.simulation.crowd.chance import TICKS_A_YEAR
from engine.simulation.crowd.state import MAKERS, NOISE, TEMPERS, TREND, Opening
from engine.simulation.crowd.third.course import ticks_a_second
from engine.simulation.crowd.third.figures import TURNOVERS
from engine.simulation.crowd.third.volumes import (
    CLOSING_SECONDS,
    OPENING_SECONDS,
    share_of,
    usual_rate,
)
from engine.simulation.crowd.values import FairValues
from engine.state.contract import Contract
from engine.state.statistics import Statistics
from engine.views.history import Candle

Array: TypeAlias = "np.ndarray[Any, Any]"

MINUTE: Final = timedelta(minutes=1)
_STEPS: Final = 12  # in a minute
_LONGEST_CLOSURE: Final = 14  # days
_CHARTED: Final = 1300  # minutes: a night and a day
_LOTS_A_TRADE: Final = 5
_FIRMS: Final = (*MAKERS, *NOISE, TREND)


class Minutes:
    """Those in which some sessions traded, up to a moment. A closing auction is one of them."""

    def __init__(self, sessions: tuple[Session, ...], until: datetime) -> None:
        self.sessions, self.times, self.starts = sessions, list[datetime](), [0]
        seconds = []
        for session in sessions:
            count = (min(session.end, until) - session.open) // MINUTE
            self.times += [session.open + number * MINUTE for number in range(count)]
            seconds += [60 + OPENING_SECONDS * (not number) for number in range(count)]
            if session.close <= until:
                self.times.append(session.close)
                seconds.append(CLOSING_SECONDS)
            self.starts.append(len(self.times))
        self.seconds = np.array(seconds)  # of volume
        self.hours = np.array([5 if time.hour == 6 else time.hour for time in self.times], int)
        # A holiday's session moves as a business day's.
        self.ticks = np.array([60 * _ticks(time.hour, time.minute) for time in self.times])


@lru_cache(maxsize=24 * 60)
def _ticks(hour: int, minute: int) -> float:
    return ticks_a_second(2, 3600 * hour + 60 * minute)


class InventedPast:
    def __init__(self, values: FairValues) -> None:
        self.values, self.crowd, self.market = values, values.crowd, values.market
        self._minutes: dict[str, Minutes] = {}
        self._paths: dict[tuple[str, str], Array] = {}
        self._noises: dict[tuple[str, int], Array] = {}
        self._generator = np.random.RandomState(0)

    def enter(self) -> None:
        """Gives the months that mostly trade their volume, prices and last price so far."""
        market = self.market
        for board in market.boards.values():
            if main := market.contracts.get(market.main_symbol(board) or ""):
                others = market.futures(board)[:2] if board.product.code in TURNOVERS else []
                for future in dict.fromkeys([main, *others]):
                    fair, share = self.values.fair_price(future), share_of(market, future)
                    self.crowd.openings[future.symbol] = Opening(
                        fair, share, future.lower, future.upper
                    )
                    self._count(future)

    def candles(self, future: Contract) -> tuple[Candle, ...]:
        if future.symbol not in self.crowd.openings:
            return ()
        minutes = self._minutes_of(future)
        prices, lots = self._trades(future, minutes)
        rows = zip(minutes.times, prices.tolist(), lots.tolist(), strict=True)
        return tuple(Candle(t, o, h, low, c, n) for t, (o, h, low, c), n in rows if n)[-_CHARTED:]

    def _count(self, future: Contract) -> None:
        market, minutes = self.market, self._minutes_of(future)
        prices, lots = self._trades(future, minutes)
        for place, session in enumerate(minutes.sessions):
            part = slice(*minutes.starts[place : place + 2])
            if self._day_of(future, session.open) == future.board.trading_day and lots[part].any():
                figures = future.statistics[session.label] = _figures(prices[part], lots[part])
                future.last = future.dcb_reference = figures.close
                future.traded_at[""] = market.now, future.board.underlying.value

    def _day_of(self, future: Contract, moment: datetime) -> date:
        market = self.market
        return market.rules.hours_of(future.product).trading_day(moment, market.calendar)

    def _minutes_of(self, future: Contract) -> Minutes:
        """The trading day's sessions so far, and at least one whole session."""
        began, market, name = self.crowd.began, self.market, future.product.hours
        assert began
        if name not in self._minutes:
            days = (began.date() - back * DAY for back in range(_LONGEST_CLOSURE))
            hours, today = market.rules.hours[name], self._day_of(future, began)
            kept: list[Session] = []
            for day in days:
                for session in reversed(hours.sessions_on(day, market.calendar)):
                    is_wanted = not any(later.close <= began for later in kept)
                    if session.open < began and (
                        is_wanted or self._day_of(future, session.open) == today
                    ):
                        kept.insert(0, session)
            self._minutes[name] = Minutes(tuple(kept), began)
        return self._minutes[name]

    def _trades(self, future: Contract, minutes: Minutes) -> tuple[Array, Array]:
        """Each minute's open, high, low and close, and its lots."""
        opening, key = (
            self.crowd.openings[future.symbol],
            (future.product.underlying, future.product.hours),
        )
        if key not in self._paths:
            self._paths[key] = self._path(future, minutes)
        step = future.grid.step(opening.price)
        prices = np.rint(opening.price * np.exp(self._paths[key]) / step).astype(np.int64) * step
        prices, lots = prices.clip(opening.lower, opening.upper), self._lots(future, minutes)
        for place, session in enumerate(minutes.sessions):
            if session.open.date() < future.series.first_day:
                lots[slice(*minutes.starts[place : place + 2])] = 0
        is_one_price = (lots < 4) | (minutes.seconds == CLOSING_SECONDS)
        prices[is_one_price] = prices[is_one_price, 3:]
        return prices, lots

    def _path(self, future: Contract, minutes: Minutes) -> Array:
        """As logarithms. It ends at 0, where the trading day began too: at the reference price."""
        code, count = future.product.underlying, len(minutes.times)
        steps = count * _STEPS
        variances = np.repeat(minutes.ticks, _STEPS) / (_STEPS * TICKS_A_YEAR)
        # Related underlyings share their sources of chance.
        noise = sum(
            weight * self._noise(name, steps) for name, weight in self.market.rules.factors(code)
        )
        volatility = self.market.underlyings[code].volatility * TEMPERS["normal"].volatility
        changes = volatility * np.sqrt(variances) * noise
        today = self._day_of(future, self.crowd.began or self.market.now)
        earlier = sum(self._day_of(future, session.open) != today for session in minutes.sessions)
        if (first := minutes.starts[earlier] * _STEPS) < steps:
            changes[first:] -= changes[first:].sum() * variances[first:] / variances[first:].sum()
        path = np.concatenate(([0], changes.cumsum())) - changes.sum()
        runs = np.array([path[step::_STEPS][:count] for step in range(_STEPS + 1)])
        return np.column_stack((runs[0], runs.max(axis=0), runs.min(axis=0), runs[-1]))

    def _noise(self, name: str, steps: int) -> Array:
        if (key := (name, steps)) not in self._noises:
            self._noises[key] = self._random(name).standard_normal(steps)[::-1]
        return self._noises[key]

    def _lots(self, future: Contract, minutes: Minutes) -> Array:
        rates = np.array([usual_rate(future.product, hour) for hour in range(24)])
        usual = rates[minutes.hours] * minutes.seconds
        # A product's months and its minis are busy in the same minutes.
        busy = self._random(f"{future.product.underlying} lots").lognormal(-0.08, 0.4, len(usual))
        share = self.crowd.openings[future.symbol].share
        return np.array(self._random(future.symbol).poisson(usual * busy * share))

    def _random(self, name: str) -> np.random.RandomState:
        """Of numpy's generators, only this one's streams are promised never to change."""
        key = blake2b(f"{self.crowd.seed} before {name}".encode(), digest_size=4).digest()
        self._generator.seed(int.from_bytes(key))
        return self._generator


def _figures(prices: Array, lots: Array) -> Statistics:
    """A minute's lots are shared out over its four prices, and all over the crowd's firms."""
    prices, lots = prices[lots > 0], lots[lots > 0]
    shares = np.column_stack((lots // 4, lots // 4, lots // 4, lots - 3 * (lots // 4)))
    levels, places = np.unique(prices.ravel(), return_inverse=True)
    totals = np.bincount(places, shares.ravel()).astype(np.int64)
    at_price = dict(zip(levels.tolist(), totals.tolist(), strict=True))
    volume = sum(at_price.values())
    by_firm = {firm: part for n, firm in enumerate(_FIRMS) if (part := (volume + n) // len(_FIRMS))}
    return Statistics(
        volume,
        trades=max(len(lots), volume // _LOTS_A_TRADE),
        turnover=sum(price * qty for price, qty in at_price.items()),
        at_price=at_price,
        bought=by_firm,
        sold=dict(by_firm),
        ids=["", ""],
        prices=[int(prices[0, 0]), int(prices[-1, 3])],
    )
