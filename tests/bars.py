"""Invented bars, and files of them in each vendor's layout."""

from datetime import datetime, timedelta
from itertools import pairwise
from random import Random

from engine.basics.clock import JST


def moment(text):
    return datetime.fromisoformat(text).replace(tzinfo=JST)


def invented(*turns, minutes=1, tick=5, lots=600):
    """Bars that wander from each time and price to the next: ("2026-12-21 08:45", 65000), ..."""
    random, bars = Random(1), []
    for (start, first), (end, last) in pairwise(turns):
        count, price = (moment(end) - moment(start)) // timedelta(minutes=minutes), first
        for number in range(count):
            aim = first + (last - first) * (number + 1) / count
            close = round(aim / tick) * tick + (number + 1 < count) * tick * random.randint(-3, 3)
            high = max(price, close) + tick * random.randint(0, 3)
            low = min(price, close) - tick * random.randint(0, 3)
            at = moment(start) + timedelta(minutes=number * minutes)
            bars.append((at, price, high, low, close, random.randint(lots // 2, 2 * lots)))
            price = close
    return bars


def trading_day(at):
    """There is no holiday among the dates that the tests use."""
    day = at.date() + timedelta(days=at.hour >= 16)
    return day + timedelta(days={5: 2, 6: 1}.get(day.weekday(), 0))


def _lines(header, bars, start):
    rows = (",".join(map(str, (start(at), *figures))) for at, *figures in bars)
    return "\n".join([header, *rows]) + "\n"


def labo(bars):
    header = "日付,時間,始値,高値,安値,終値,出来高"
    return _lines(header, bars, lambda at: f"{trading_day(at):%Y/%m/%d},{at.hour}:{at:%M}")


def data_cube(bars, code="169030019", month="202703"):
    def start(at):
        session = "999" if 8 <= at.hour < 16 else "003"
        return f"{trading_day(at):%Y%m%d},{at:%Y%m%d},{code[-2:]},{code},{session},{at:%H%M}"

    header = (
        "trade_date,execution_date,index_type,security_code,session_id,interval_time,"
        "open_price,high_price,low_price,close_price,trade_volume,number_of_trade,contract_month"
    )
    return _lines(header, [(*bar, 9, month) for bar in bars], start)


def trading_view(bars, stamp=lambda at: round(at.timestamp())):
    return _lines("time,open,high,low,close,Volume", bars, stamp)


def market_speed(bars, day=trading_day, name="日経225mini 27-03"):
    header = "銘柄名称,市場名称,足種,日付,時刻,始値,高値,安値,終値,出来高"
    return _lines(header, bars, lambda at: f"{name},大証,1M,{day(at):%Y/%m/%d},{at:%H:%M}")
