"""A real day to trade through, from a user's own file of bars."""

import re
from dataclasses import replace
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from functools import cache
from pathlib import Path
from typing import Final

from engine.basics.clock import at
from engine.basics.errors import InputError, clipped, message
from engine.basics.prices import Price, decimal, units
from engine.basics.symbols import parse_symbol
from engine.exchange.opening import Bars, Setup, open_market
from engine.files.bar_layouts import BarRow, bar_table
from engine.files.bar_times import BarTimes
from engine.files.contract_names import ContractNames
from engine.files.jpx_layouts import product_codes
from engine.files.tables import Sheet, heading
from engine.rulebook.catalogue import Rulebook
from engine.rulebook.products import Product
from engine.views.history import Candle

ONLY_THE_THIRD: Final = message("only a crowd of model 3 can follow bars; leave this out")
# Later days are kept while all come to no more, as every snapshot of the market holds them.
_MOST_BARS: Final = 2600
_MORNING: Final = time(7)
_HOUR: Final = timedelta(hours=1)
_LEAD: Final = timedelta(minutes=2, seconds=30)  # as at first sight: before the non-cancel minute
_LEVELS: Final = (0.1, 3)  # of the built-in level: wide enough for this century's Nikkei
_FARTHEST_FROM_REFERENCE: Final = 0.3
# What brokers and vendors call a product, in a row or in a file's name. The first that fits counts.
_NICKNAMES: Final = (
    (r"(mini|ミニ).*topix|topix.*(mini|ミニ)", "TOPIXMF"),
    (r"topix", "TOPIXF"),
    (r"225.*(micro|マイクロ)|(micro|マイクロ).*225|nk225mc", "NK225MCF"),
    (r"225.*(mini|ミニ)|(mini|ミニ).*225|nk225m", "NK225MF"),
    (r"225", "NK225F"),
)


def _nicknamed(name: str) -> str:
    return next((code for form, code in _NICKNAMES if re.search(form, heading(name))), "")


def bars_text(bars: Bars) -> str:
    """As a CSV file that reads back the same."""
    rows = (
        (bar.minute.isoformat(), *(f"{decimal(price):f}" for price in bar[1:5]), str(bar.volume))
        for bar in bars.candles
    )
    return "\n".join(["time,open,high,low,close,volume", *map(",".join, rows), ""])


class BarFile:
    def __init__(self, sheets: list[Sheet], path: Path, rules: Rulebook) -> None:
        self.path, self.rules, self.table = path, rules, bar_table(sheets, path)
        names = ContractNames(rules)
        # By product and month; either is empty where the file does not say.
        self._rows: dict[tuple[str, str], list[BarRow]] = {}
        self._lines: dict[str, dict[Price, int]] = {}  # by product: each price, and its first line
        self._kept_days = cache(self._days)
        contracts: dict[tuple[str, str, str], tuple[str, str]] = {}
        for row in self.table.rows:
            if row.contract not in contracts:
                contracts[row.contract] = self._contract_of(row, names)
            self._rows.setdefault(contracts[row.contract], []).append(row)
            lines = self._lines.setdefault(contracts[row.contract][0], {})
            for price in row.prices:
                lines.setdefault(price, row.line)

    def _contract_of(self, row: BarRow, names: ContractNames) -> tuple[str, str]:
        name, code, month = row.contract
        try:
            if name and (parts := parse_symbol(names.symbol({"symbol": name}))):
                return parts.product, parts.series
            product = product_codes()["future"].get(code) or names.product(name) or _nicknamed(name)
            if month:
                return product, names.series(product, month.upper())
        except InputError as error:
            raise InputError(error.cause, self.path, row.line) from None
        if name and not product and not re.search("先物|future", name, re.IGNORECASE):
            return clipped(name), ""  # A share can have a future's level and ticks.
        found = re.search(r"(?<!\d)(?:20)?(\d\d)[-/年]?(0[1-9]|1[0-2])(?!\d)", name)
        return product, f"20{found[1]}{found[2]}" if found else ""

    def products(self) -> list[str]:
        """Those that the bars could be of, the likeliest first."""
        futures = [p for p in self.rules.products.values() if p.kind == "future"]
        stem = self.path.stem
        hinted = ContractNames(self.rules).product(stem) or _nicknamed(stem)
        futures.sort(
            key=lambda p: (p.code != hinted, bool(p.follows) or p.liquidity < 1, -p.liquidity)
        )
        if fitting := [product.code for product in futures if not self._misfit(product)]:
            if fitting[0] not in (hinted, *self._lines):
                self._check_points()
            return fitting
        named = next((p for p in futures if any(p.code == code for code, _ in self._rows)), None)
        raise self._misfit(named or futures[0]) or AssertionError

    def _check_points(self) -> None:
        """65.100 may be a currency's price, or the Nikkei's as some countries write it."""
        prices = self._lines[""]
        if max(prices) < units(100) and any(price % units(Decimal("0.01")) for price in prices):
            price, line = next(iter(prices.items()))
            cause = message(
                "is ambiguous: the point in {price} may separate thousands. Save the file without "
                "separators, or name it after its product's code",
                price=f"{decimal(price):.3f}",
            )
            raise InputError(cause, self.path, line)

    def _rows_of(self, product: Product) -> dict[str, list[BarRow]]:
        """By month."""
        return {m: rows for (code, m), rows in self._rows.items() if code in ("", product.code)}

    def _misfit(self, product: Product) -> InputError | None:
        if not (lines := self._lines.get("", {}) | self._lines.get(product.code, {})):
            return self._of_another(product.code)
        level, grid = units(self.rules.underlyings[product.underlying].level), product.grid
        for price, line in lines.items():
            if not _LEVELS[0] < price / level < _LEVELS[1] or not grid.holds(price):
                cause = message(
                    "is of another contract: {price} is no price of {product}, which trades "
                    "near {level} in ticks of {tick}",
                    price=f"{decimal(price):,}",
                    product=product.code,
                    level=f"{decimal(level):,}",
                    tick=decimal(grid.step(level)),
                )
                return InputError(cause, self.path, line)
        return None

    def _of_another(self, wanted: str) -> InputError:
        held = ", ".join("-".join(filter(None, contract)) for contract in list(self._rows)[:6])
        cause = message("is of another contract: {held}, not {wanted}", held=held, wanted=wanted)
        return InputError(cause, self.path)

    def days(self, code: str, month: str = "") -> dict[date, tuple[str, list[Candle]]]:
        """Each trading day's bars, and their month if the file names it: by default the busiest."""
        return self._kept_days(code, month)

    def _days(self, code: str, month: str) -> dict[date, tuple[str, list[Candle]]]:
        product = self.rules.products[code]
        if misfit := self._misfit(product):
            raise misfit
        times, found = self._times(product), dict[date, dict[str, list[Candle]]]()
        for named, rows in self._rows_of(product).items():
            if not month or named in ("", month):
                for candle in times.candles(rows, self.table.dating):
                    months = found.setdefault(times.trading_day(candle.minute), {})
                    months.setdefault(named, []).append(candle)
        if not found:
            raise self._of_another(f"{code}-{month}")
        return {
            day: max(found[day].items(), key=lambda pair: sum(bar.volume for bar in pair[1]))
            for day in sorted(found)
        }

    def _times(self, product: Product) -> BarTimes:
        return BarTimes(self.rules.hours_of(product), self.rules.calendar, self.path)

    def moment_in(self, day: date, clock: time, product: str) -> datetime:
        """A time of day in a trading day."""
        return self._times(self.rules.products[product]).moment_in(day, clock)

    def start_in(self, day: date, product: str, night: bool = False) -> datetime:
        """Shortly before a trading day's first bar, of its day session unless `night`."""
        _, bars = self.days(product).get(day, ("", []))
        moments = [bar.minute for bar in bars] or [at(day, _MORNING)]
        by_day = (moment for moment in moments if moment >= at(day, _MORNING))
        first = moments[0] if night else next(by_day, moments[0])
        # An hourly bar may be stamped before its session opens.
        sessions = self.rules.hours_of(self.rules.products[product]).sessions_on(
            first.date(), self.rules.calendar
        )
        return max([first, *(s.open for s in sessions if first < s.open < first + _HOUR)]) - _LEAD

    def first_start(self, symbol: str = "") -> datetime:
        code, _, month = (symbol or self.products()[0]).partition("-")
        return self.start_in(min(self.days(code, month)), code, night=True)

    def followed(self, setup: Setup, symbol: str = "") -> Setup:
        """The set-up with the bars from its trading day on. `symbol` may be a product's code."""
        code, _, month = (symbol or self.products()[0]).partition("-")
        days, product = self.days(code, month), self.rules.products[code]
        day = self._times(product).trading_day(setup.start)
        if day not in days:  # Between the close and the next trading day, either will do.
            day = self.rules.hours_of(product).trading_day(setup.start, self.rules.calendar)
        if day not in days:
            cause = message(
                "has no bars for the trading day of {day}; its days run from {first} to {last}",
                day=day,
                first=min(days),
                last=max(days),
            )
            raise InputError(cause, self.path)
        month = month or days[day][0]
        symbol, last_day = self._listed(product, month, setup.start)
        days = self.days(code, month) if days[day][0] else days
        candles = list(days[day][1])
        for later in (later for later in days if day < later <= last_day):
            if len(candles) + len(days[later][1]) > _MOST_BARS:
                break
            candles += days[later][1]
        before = days.get(self.rules.calendar.shift(day, -1))
        close = before[1][-1].close if before else candles[0].open
        bars = Bars(symbol, self.table.minutes, tuple(candles), any(c.volume for c in candles))
        reference = self._reference(setup, symbol, close) | setup.reference
        return replace(setup, reference=reference, crowd_model=3, bars=bars)

    def _listed(self, product: Product, month: str, start: datetime) -> tuple[str, date]:
        market = open_market(Setup(start), self.rules)
        board = market.boards[product.code]
        symbol = f"{product.code}-{month}" if month else market.main_symbol(board) or product.code
        if not (future := market.contracts.get(symbol)):
            cause = message(
                "{symbol} is not listed on {day}; the nearest series are {listed}",
                symbol=symbol,
                day=board.trading_day,
                listed=", ".join(list(board.series)[:6]),
            )
            raise InputError(cause, self.path)
        return symbol, future.series.last_day

    def _reference(self, setup: Setup, symbol: str, close: Price) -> dict[str, Decimal]:
        """The previous close, unless the set-up prices that month, as a mini or as the large."""
        code, _, month = symbol.partition("-")
        for name, price in setup.reference.items():
            parts = parse_symbol(name)
            kin = self.rules.products.get(parts.product) if parts and not parts.right else None
            if parts and kin and kin.underlying == self.rules.products[code].underlying:
                if abs(close - units(price)) > _FARTHEST_FROM_REFERENCE * units(price):
                    cause = message(
                        "is of another contract or year: it begins near {price}, and {symbol} has "
                        "the reference price {reference}",
                        price=f"{decimal(close):,}",
                        symbol=name,
                        reference=f"{price:,}",
                    )
                    raise InputError(cause, self.path)
                if parts.series == month:
                    return {}
        return {symbol: decimal(close)}
