"""A real day's market, from JPX's settlement price file or its option theoretical price file."""

import re
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import date, datetime, time
from decimal import Decimal
from pathlib import Path
from typing import Final, NamedTuple

from engine.basics.clock import YEARS, at, in_jst
from engine.basics.errors import InputError, about, clipped, message
from engine.basics.prices import decimal, exact_units, units
from engine.basics.progress import Progress, unwatched
from engine.basics.symbols import Symbol
from engine.basics.text import parse_date, plain
from engine.basics.why import Why, phrase
from engine.exchange.opening import Setup
from engine.files.jpx_layouts import Quotation, Unusable, recognise, unknown_product, unreadable
from engine.files.tables import Sheet, read_sheets
from engine.rulebook.catalogue import Rulebook
from engine.rulebook.products import Product
from engine.rulebook.series import Series

_DATE_IN_NAME: Final = re.compile(r"(?<!\d)(20\d\d)[-_.]?(\d\d)[-_.]?(\d\d)(?!\d)")
_HIGHEST_PRICE: Final = 10**8
# JPX writes 1% where no volatility explains the price. The model's own is used there.
_LOWEST_VOLATILITY, _HIGHEST_VOLATILITY = Decimal("0.01"), 5


class Skipped(NamedTuple):
    """The rows that were left out for one reason."""

    why: Why
    rows: int
    line: int  # of the first
    example: str

    @property
    def note(self) -> str:
        return message(
            "{rows} skipped. {why} (line {line}: {example})",
            rows=message("1 row") if self.rows == 1 else message("{count:,} rows", count=self.rows),
            why=self.why,
            line=self.line,
            example=self.example,
        )


class MarketFile(NamedTuple):
    path: Path
    setup: Setup
    used: int  # rows
    skipped: list[Skipped]
    warnings: list[Why]

    @property
    def notes(self) -> list[str]:
        notes = (*(rows.note for rows in self.skipped), *self.warnings)
        return [about(self.path.name, note) for note in notes]


def read_market_file(
    path: Path, rules: Rulebook, start: datetime | time | None = None
) -> MarketFile:
    return market_of(read_sheets(path), path, rules, start)


def market_of(
    sheets: list[Sheet],
    path: Path,
    rules: Rulebook,
    start: datetime | time | None,
    progress: Progress = unwatched,
) -> MarketFile:
    """Unless `start` has a date, the market starts on the business day after the file's."""
    layout = recognise(sheets, path)
    day = _day_in_name(path)
    next_day = rules.calendar.shift(day, 1) if day else None
    if not isinstance(start, datetime):
        if next_day is None:
            cause = message(
                "has no date in its name; give it JPX's name again, such as rb20261218.csv"
            )
            raise InputError(cause, path)
        start = at(next_day, start or rules.general.listing_time.value)
    prices = _Prices(rules, in_jst(start))
    skipped: dict[str, Skipped] = {}
    for line, cells, _ in layout.rows:
        progress(line / layout.rows[-1].line)
        try:
            prices.take(layout.read(cells))
        except Unusable as row:
            first = skipped.get(row.why.text) or Skipped(row.why, 0, line, clipped(row.example))
            skipped[row.why.text] = first._replace(rows=first.rows + 1)
    if not prices.recognised:
        cause = message("has no prices that can be used")
        for rows in skipped.values():
            cause = message("{cause}. {note}", cause=cause, note=rows.note)
        raise InputError(cause, path)
    warnings = list(prices.warnings.values())
    if day and next_day and not day <= start.date() <= next_day:
        why = phrase(
            "The prices are of {day}, and the market starts on {start}.",
            day=day,
            start=start.date(),
        )
        warnings.insert(0, why)
    used = len(layout.rows) - sum(rows.rows for rows in skipped.values())
    return MarketFile(path, prices.setup(), used, list(skipped.values()), warnings)


def _day_in_name(path: Path) -> date | None:
    if found := _DATE_IN_NAME.search(plain(path.name)):
        with suppress(ValueError):
            day = parse_date("".join(found.groups()))
            return day if day.year in YEARS[:-1] else None
    return None


@dataclass
class _Prices:
    """Gathers quotations into the figures of a set-up."""

    rules: Rulebook
    start: datetime
    recognised: bool = False
    warnings: dict[str, Why] = field(default_factory=dict)  # by series
    _index: dict[str, Decimal] = field(default_factory=dict)
    _reference: dict[str, Decimal] = field(default_factory=dict)
    _volatility: dict[str, float] = field(default_factory=dict)
    _option_series: set[str] = field(default_factory=set)
    # By underlying: the best claim so far to be its at-the-money volatility, and that volatility.
    _central: dict[str, tuple[tuple[bool, str, Decimal], Decimal]] = field(default_factory=dict)
    _listed: dict[str, list[Series]] = field(default_factory=dict)

    def setup(self) -> Setup:
        central = {code: float(volatility) for code, (_, volatility) in self._central.items()}
        exact = tuple(sorted(self._option_series))
        return Setup(self.start, self._index, self._reference, central | self._volatility, exact)

    def take(self, row: list[Quotation]) -> None:
        """A row is taken whole or not at all."""
        first = row[0]
        product = self.rules.products.get(first.product)
        if product is None or (product.kind == "option") != bool(first.right):
            raise unknown_product(first.product)
        prices = [_reference_price(quotation, product) for quotation in row]
        self.recognised = True
        # For a delivered product, or an option on a future, that column holds no index.
        if product.final.by == "cash" and first.close and 1 <= first.close < _HIGHEST_PRICE:
            self._index.setdefault(product.underlying, first.close)
        series = self._series(first, product)
        symbols = [
            str(Symbol(product.code, series.name, None, each.right, units(each.strike)))
            for each in row
        ]
        if symbols[0] in self._reference:
            raise Unusable(phrase("The contract is on an earlier row too"), symbols[0])
        self._reference.update(zip(symbols, prices, strict=True))
        self._compare_last_days(first, series)
        if first.right:
            self._option_series.add(f"{product.code}-{series.name}")
            for symbol, quotation in zip(symbols, row, strict=True):
                self._take_volatility(symbol, quotation, product, series)

    def _series(self, quotation: Quotation, product: Product) -> Series:
        if product.code not in self._listed:
            day = self.rules.hours_of(product).trading_day(self.start, self.rules.calendar)
            self._listed[product.code] = self.rules.series(product, day)
        listed, last_day = self._listed[product.code], quotation.last_day
        by_day = bool(product.listing.weekly and last_day)  # A month does not name a week.
        for series in listed:
            if series.last_day == last_day if by_day else series.name == quotation.month:
                return series
        example = f"{product.code}-{quotation.month}"
        if listed and (
            last_day < listed[0].last_day if last_day else quotation.month < listed[0].name
        ):
            raise Unusable(phrase("The series has expired by the start"), example)
        raise Unusable(phrase("The rulebook does not list the series at the start"), example)

    def _compare_last_days(self, quotation: Quotation, series: Series) -> None:
        if quotation.last_day not in (None, series.last_day):
            name = f"{quotation.product}-{series.name}"
            self.warnings[name] = phrase(
                "{series} ends on {theirs} in the file, but on {ours} by the rulebook, which "
                "holds.",
                series=name,
                theirs=quotation.last_day,
                ours=series.last_day,
            )

    def _take_volatility(
        self, symbol: str, quotation: Quotation, product: Product, series: Series
    ) -> None:
        if own := _credible(quotation.volatility):
            self._volatility[symbol] = float(own)
        central = _credible(quotation.base_volatility) or own
        if central and quotation.close:
            distance = abs(quotation.strike - quotation.close)
            claim = (bool(product.listing.weekly), series.name, distance), central
            best = self._central.get(product.underlying, claim)
            self._central[product.underlying] = min(best, claim)


def _credible(volatility: Decimal | None) -> Decimal | None:
    usable = volatility and _LOWEST_VOLATILITY < volatility <= _HIGHEST_VOLATILITY
    return volatility if usable else None


def _reference_price(quotation: Quotation, product: Product) -> Decimal:
    """A theoretical price goes to the nearest tick, and a worthless option to the lowest."""
    price, strike, grid = quotation.price, quotation.strike, product.grid
    name = f"{product.code}-{quotation.month}"
    if quotation.right and not (0 < strike < _HIGHEST_PRICE and exact_units(strike)):
        raise unreadable(f"{name}: {strike}")
    if not 0 <= price < _HIGHEST_PRICE or not (units(price) or quotation.right):
        raise unreadable(f"{name}: {price}")
    nearest = grid.nearest(units(price)) if quotation.theoretical else units(price)
    return decimal(max(grid.smallest, nearest))
