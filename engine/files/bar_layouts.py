"""The rows of a file of bars, in the layouts of 225Labo, DataCube, TradingView and MarketSpeed."""

import re
from collections import Counter
from collections.abc import Callable, Iterable
from datetime import date, datetime, time
from decimal import Decimal
from functools import lru_cache
from itertools import chain, pairwise
from pathlib import Path
from typing import Final, Literal, NamedTuple, TypeAlias

from engine.basics.clock import JST, YEARS
from engine.basics.errors import InputError, message, message_of
from engine.basics.prices import Price, units
from engine.basics.progress import Progress, unwatched
from engine.basics.text import as_keyed, parse_date, parse_moment, parse_number, parse_time
from engine.files.tables import TITLE_ROWS, Row, Sheet, heading, read_sheets

# Which date a night row bears.
Dating: TypeAlias = Literal["calendar", "trading_day", "unknown"]

_PRICES: Final = ("open", "high", "low", "close")
_HEADINGS: Final = {
    "open": ("始値", "open", "openprice"),
    "high": ("高値", "high", "highprice"),
    "low": ("安値", "low", "lowprice"),
    "close": ("終値", "close", "closeprice"),
    "volume": ("出来高", "volume", "tradevolume"),
    "date": ("日付", "date", "executiondate"),
    "time": ("時間", "時刻", "日時", "time", "intervaltime", "datetime", "timestamp"),
    "name": ("銘柄名称",),
    "code": ("securitycode",),
    "index": ("indextype",),
    "month": ("contractmonth",),
    "session": ("sessionid",),
}
_OF_THE_CONTRACT: Final = ("name", "code", "index", "month")
_NO_TRADE: Final = re.compile(r"[-0]*|nan|#n/a", re.IGNORECASE)
_LONGEST_BAR: Final = 60  # minutes
_FEW: Final = 6  # rows, which say nothing of their interval
_MOST_LOTS: Final = 10**8
_HIGHEST_PRICE: Final = 10**8
_REMEMBERED: Final = 1 << 14  # cells: a year repeats its dates, times and prices


class BarRow(NamedTuple):
    line: int
    day: date  # as written
    time: time
    prices: tuple[Price, Price, Price, Price]
    volume: int
    # Where the layout has them:
    contract: tuple[str, str, str]  # its name, JPX's code for its product, and its month
    session: str


class BarTable(NamedTuple):
    rows: list[BarRow]
    dating: Dating
    minutes: int  # in a bar


def read_tables(path: Path, progress: Progress = unwatched) -> list[Sheet]:
    """The sheets of a file that may hold bars, which may be far longer than any other table."""
    return read_sheets(path, progress, _header_in)


def has_bars(sheets: list[Sheet]) -> bool:
    return any(_header_in(sheet.rows) for sheet in sheets)


def _header_in(rows: list[Row]) -> Row | None:
    """One with two of the prices, so that a missing column is named. JPX's own files have none."""

    def is_header(row: Row) -> bool:
        names = set(map(heading, row.cells))
        return sum(not names.isdisjoint(_HEADINGS[price]) for price in _PRICES) > 1

    return next(filter(is_header, rows[: TITLE_ROWS + 1]), None)


def bar_table(sheets: list[Sheet], path: Path) -> BarTable:
    """Of a workbook with a sheet for each interval, the one with the shortest bars."""
    found = [(sheet, header) for sheet in sheets if (header := _header_in(sheet.rows))]
    if not found:
        cause = message(
            "has no header of bars, such as 日付,時間,始値,高値,安値,終値,出来高 or "
            "time,open,high,low,close,Volume"
        )
        raise InputError(cause, path)

    def shortness(pair: tuple[Sheet, Row]) -> int:
        try:
            return _table(pair[0].rows, pair[1], path).minutes
        except _TooLong:
            return _LONGEST_BAR + 1

    sheet, header = min(found, key=shortness) if found[1:] else found[0]
    return _table(chain(sheet.rows, sheet.rest), header, path)


class _TooLong(InputError):
    def __init__(self, path: Path) -> None:
        cause = message("has bars of more than an hour, such as daily ones; give minutes or hours")
        super().__init__(cause, path)


def _table(rows: Iterable[Row], header: Row, path: Path) -> BarTable:
    reader, bars = _BarReader(header, path), []
    width = max(place for place, cell in enumerate(header.cells, 1) if cell)
    for row in rows:
        if row.line > header.line and row.cells != header.cells:
            if any(row.cells[width:]):
                cause = message("has more cells than the header; is a comma in a number unquoted?")
                raise InputError(cause, path, row.line)
            if bar := reader.bar(row):
                bars.append(bar)
    if not bars:
        raise InputError(message("has a header of bars, but no bars"), path)
    names = set(map(heading, header.cells))
    dating: Dating = "unknown"
    if "date" not in reader.places or "executiondate" in names:
        dating = "calendar"
    elif {"日付", "時間"} <= names:
        dating = "trading_day"
    return BarTable(bars, dating, _interval(bars, path))


def _places(header: Row, path: Path) -> dict[str, int]:
    places = {}
    for name, spellings in _HEADINGS.items():
        found = [place for place, cell in enumerate(header.cells) if heading(cell) in spellings]
        if len(found) > 1:
            raise InputError(message("has two columns"), path, header.line, name)
        if found:
            places[name] = found[0]
        elif name in _PRICES:
            raise InputError(message("this column is required"), path, header.line, name)
    if "time" not in places:
        if "date" not in places:
            raise InputError(message("this column is required"), path, header.line, "time")
        places["time"] = places.pop("date")  # It may hold the time too.
    return places


def _interval(bars: list[BarRow], path: Path) -> int:
    """The commonest step from one row to the next."""
    clock = [60 * bar.time.hour + bar.time.minute for bar in bars]
    steps = Counter(abs(after - before) for before, after in pairwise(clock))
    if short := [step for step in sorted(steps) if 0 < step <= _LONGEST_BAR]:
        usual = max(short, key=steps.__getitem__)
        if len(bars) < _FEW or steps[usual] * 4 >= len(bars) or usual == 1:
            return usual
        if sum(map(steps.__getitem__, short)) * 2 >= len(bars):  # a contract that seldom trades
            return 1
    elif len(bars) < _FEW and (len(set(clock)) > 1 or len({bar.day for bar in bars}) == 1):
        return 1
    raise _TooLong(path)


class _BarReader:
    def __init__(self, header: Row, path: Path) -> None:
        self.path, self.header, self.places = path, header, _places(header, path)
        self.line, self.texts = 0, dict[str, str]()  # of the row in hand
        remembering = lru_cache(_REMEMBERED)
        self._plain, self._date = remembering(_unformatted), remembering(parse_date)
        self._clock, self._contract = remembering(_clock), remembering(_contract)
        self._price, self._lots = remembering(_price), remembering(_lots)

    def bar(self, row: Row) -> BarRow | None:
        """None for a time in which nothing traded."""
        cells, places = row.cells + [""] * (len(self.header.cells) - len(row.cells)), self.places
        texts = {name: self._plain(cells[place]) for name, place in places.items()}
        self.line, self.texts = row.line, texts
        if all(_NO_TRADE.fullmatch(texts[name]) for name in _PRICES):
            return None
        if len(row.cells) <= places.get("volume", places["close"]):
            raise InputError(message("is cut short"), self.path, self.line)
        day, clock = self._when()
        first, high, low, last = [self._number(name, self._price) for name in _PRICES]
        if not 0 < low <= min(first, last) <= max(first, last) <= high:
            cause = message("needs a low above 0, and an open and a close from the low to the high")
            raise InputError(cause, self.path, self.line)
        volume = self._number("volume", self._lots) if texts.get("volume") else 0
        contract = self._contract(*[texts.get(name, "") for name in _OF_THE_CONTRACT])
        prices = first, high, low, last
        return BarRow(self.line, day, clock, prices, volume, contract, texts.get("session", ""))

    def _fault(self, name: str, cause: str) -> InputError:
        return InputError(cause, self.path, self.line, self.header.cells[self.places[name]])

    def _number(self, name: str, read: Callable[[str], int]) -> int:
        try:
            return read(self.texts[name])
        except ValueError as error:
            raise self._fault(name, message_of(error)) from None

    def _when(self) -> tuple[date, time]:
        name = "date" if "date" in self.texts else "time"
        try:
            if name == "time":
                moment = _moment(self.texts[name], self.path)
                day, clock = moment.date(), moment.time()
            else:
                day = self._date(self.texts[name])
                name = "time"
                clock = self._clock(self.texts[name])
            if day.year not in YEARS[1:-1]:
                cause = message(
                    "the year must be from {first} to {last}", first=YEARS[1], last=YEARS[-2]
                )
                raise ValueError(cause)
        except ValueError as error:
            raise self._fault(name, message_of(error)) from None
        if clock.second == 59:  # A spreadsheet's fraction of a day can fall just short.
            clock = time(*divmod((60 * clock.hour + clock.minute + 1) % 1440, 60))
        if clock.second:
            raise self._fault("time", message("has seconds; give bars of a minute or more"))
        return day, clock.replace(microsecond=0) if clock.microsecond else clock


def _price(text: str) -> Price:
    return units(_up_to(_HIGHEST_PRICE, text))


def _lots(text: str) -> int:
    return round(_up_to(_MOST_LOTS, text))


def _up_to(most: int, text: str) -> Decimal:
    if not 0 <= (number := parse_number(text)) <= most:
        cause = message("should be from 0 to {most:,}, not {value}", most=most, value=number)
        raise ValueError(cause)
    return number


def _contract(name: str, code: str, index: str, month: str) -> tuple[str, str, str]:
    return name, code[-2:] if re.fullmatch(r"\w{9}", code) else index and index.zfill(2), month


def _unformatted(cell: str) -> str:
    """A spreadsheet takes dates such as 20261218, and codes, for numbers, and may dress them so."""
    text = as_keyed(cell)
    is_whole = re.fullmatch(r"(\d{1,3}(?:,\d{3})+|\d+)(?:\.00?)?", text, re.ASCII)
    return is_whole[1].replace(",", "") if is_whole else text


def _clock(text: str) -> time:
    """DataCube writes HHMM, of which a spreadsheet drops the leading zeros."""
    if re.fullmatch(r"\d{1,4}", text, re.ASCII):
        return parse_time(f"{int(text) // 100}:{int(text) % 100:02}")
    return parse_time(text)


def _moment(text: str, path: Path) -> datetime:
    if found := re.fullmatch(r"(\d{9,10})(?:000)?", text, re.ASCII):
        return datetime.fromtimestamp(int(found[1]), JST)
    if re.fullmatch(r"[\d.,]+E\+?\d+", text, re.IGNORECASE):
        cause = message(
            "{text} has lost its last digits in a spreadsheet; export it again", text=text[:40]
        )
        raise ValueError(cause)
    try:
        parse_date(text)
    except ValueError:
        return parse_moment(text)
    if ":" not in text:
        raise _TooLong(path)
    return parse_moment(text)
