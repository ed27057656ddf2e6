"""The session before a market began, invented for its chart. No order or trade stands behind it."""

from datetime import datetime, timedelta
from itertools import accumulate
from math import exp, sqrt
from random import Random
from typing import Final

from engine.basics.clock import DAY
from engine.rulebook.hours import Session
from engine.simulation.crowd.chance import TICKS_A_YEAR, WEEK
from engine.simulation.crowd.state import TEMPERS, CrowdState
from engine.simulation.crowd.traders import Manner, activity_of, rush_at
from engine.simulation.crowd.values import FairValues
from engine.state.contract import Contract
from engine.state.market import Market
from engine.views.history import Candle

_MINUTE: Final = timedelta(minutes=1)
_STEPS: Final = 4  # in a minute
_LOTS_A_MINUTE: Final = 150  # in the busiest contract, at midday
_LONGEST_CLOSURE: Final = 14  # days


def previous_session(values: FairValues, manner: Manner, future: Contract) -> tuple[Candle, ...]:
    """It ends where the market began. Only futures have one, and only with a crowd."""
    crowd, market = values.crowd, values.market
    began, product, series = crowd.began, future.product, future.series
    if not began or not crowd.has_past or product.kind != "future" or future.legs:
        return ()
    session = _session_before(market, future, began)
    if not session or series.flexible or series.first_day > session.open.date():
        return ()
    count = (session.end - session.open) // _MINUTE
    day = market.rules.hours_of(product).trading_day(began, market.calendar)
    last = crowd.drifts[product.underlying].first * values.premium(future, day)
    path = _path(crowd, market, product.underlying, session, count * _STEPS)
    prices = [max(future.grid.smallest, future.grid.nearest(round(last * exp(x)))) for x in path]
    awake = manner.night if session.name == "night" else 1
    usual = _LOTS_A_MINUTE * (activity_of(market, future) * awake) ** 2
    random, candles = Random(f"{crowd.seed} {future.symbol}"), []
    for number in range(count):
        minute, run = session.open + number * _MINUTE, prices[number * _STEPS :][: _STEPS + 1]
        lots = usual * rush_at(manner, session, minute) * random.lognormvariate(-0.1, 0.45)
        candles.append(Candle(minute, run[0], max(run), min(run), run[-1], max(1, round(lots))))
    return tuple(candles)


def _session_before(market: Market, future: Contract, moment: datetime) -> Session | None:
    hours = market.rules.hours_of(future.product)
    days = (moment.date() - back * DAY for back in range(_LONGEST_CLOSURE))
    held = (s for day in days for s in reversed(hours.sessions_on(day, market.calendar)))
    return next((session for session in held if session.close <= moment), None)


def _path(
    crowd: CrowdState, market: Market, code: str, session: Session, steps: int
) -> list[float]:
    """Logarithms that end at 0. Related underlyings share their sources of chance."""
    years = (WEEK.tick_at(session.end) - WEEK.tick_at(session.open)) / TICKS_A_YEAR
    volatility = market.underlyings[code].volatility * TEMPERS["normal"].volatility
    changes, deviation = [0.0] * steps, volatility * sqrt(years / max(1, steps))
    for name, weight in market.rules.factors(code):
        gauss = Random(f"{crowd.seed} before {name}").gauss
        changes = [change + gauss(0, weight * deviation) for change in changes]
    return list(accumulate(changes, initial=0.0))[::-1]
