"""A market to order: at a moment or in a named phase, with a crowd or none, at given prices."""

from collections.abc import Mapping
from dataclasses import replace
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from pathlib import Path
from typing import Final, Literal, NamedTuple, TypeAlias, get_args

from engine.basics.clock import DAY, YEARS, at
from engine.basics.errors import InputError, message, message_of
from engine.basics.progress import Progress, unwatched
from engine.basics.symbols import spelled
from engine.basics.terms import Mood
from engine.basics.text import as_keyed, parse_number
from engine.exchange.builtin import FIRST_SIGHT, LATEST_CROWD, RUN_UP, built_in_setup
from engine.exchange.opening import CrowdModel, Setup
from engine.files.bar_layouts import has_bars, read_tables
from engine.files.bars import ONLY_THE_THIRD, BarFile
from engine.files.contract_names import ContractNames
from engine.files.jpx import MarketFile, market_of
from engine.rulebook.catalogue import Rulebook
from engine.rulebook.products import Product

StartPhase: TypeAlias = Literal["before_open", "regular", "before_close", "night", "expiry_day"]
START_PHASES: Final[tuple[StartPhase, ...]] = get_args(StartPhase)
_MARGIN: Final = timedelta(minutes=15)  # from an opening auction: clear of its non-cancel minute


class MarketRequest(NamedTuple):
    """Whatever is left out is as in the built-in market."""

    day: date | None = None  # or else the business day after a JPX file's, or the latest
    when: time | StartPhase | None = None
    crowd: Mood = "normal"
    seed: int = 0
    reference: Mapping[str, Decimal] = {}
    market_file: Path | None = None  # JPX's prices, or bars
    crowd_model: CrowdModel = LATEST_CROWD


class NewMarket(NamedTuple):
    setup: Setup
    start: datetime  # Until then the crowd fills the books.
    market_file: MarketFile | None


def new_market(
    request: MarketRequest, rules: Rulebook, today: date, progress: Progress = unwatched
) -> NewMarket:
    day, path, file = request.day, request.market_file, None
    sheets = read_tables(path, progress) if path else []
    if path and has_bars(sheets):
        return real_day(request, BarFile(sheets, path, rules))
    if path and not day:
        day = market_of(sheets, path, rules, None, progress).setup.start.date()
    start = start_of(day or rules.calendar.preceding(today), request.when, rules)
    setup = _built_in(request, start, rules)
    if path:
        file = market_of(sheets, path, rules, start, progress)
        given = file.setup
        setup = replace(
            setup,
            index=given.index,
            reference=given.reference | dict(request.reference),
            volatility=given.volatility,
            exact_strikes=given.exact_strikes,
        )
    else:
        setup = _priced_from(request.reference, setup, rules)
    return NewMarket(setup, start, file)


def real_day(request: MarketRequest, file: BarFile, product: str = "") -> NewMarket:
    """By default the file's last day, from just before its day session."""
    if request.crowd_model != LATEST_CROWD:
        raise InputError(ONLY_THE_THIRD, field="--crowd-model")
    rules, product = file.rules, product or file.products()[0]
    day, when = request.day or max(file.days(product)), request.when
    start = file.start_in(day, product) if when is None else start_of(day, when, rules)
    crowd: Mood = "normal" if request.crowd == "off" else request.crowd
    setup = _built_in(request._replace(crowd=crowd), start, rules)
    setup = file.followed(replace(setup, reference=dict(request.reference)), product)
    return NewMarket(_priced_from(setup.reference, setup, rules), start, None)


def _built_in(request: MarketRequest, start: datetime, rules: Rulebook) -> Setup:
    # A moment that was asked for by the clock is also the first of the record.
    runs_up = request.crowd != "off" and (request.market_file or not isinstance(request.when, time))
    setup = built_in_setup(
        rules, start - RUN_UP if runs_up else start, request.seed, request.crowd_model
    )
    return replace(setup, crowd=request.crowd)


def start_of(day: date, when: time | StartPhase | None, rules: Rulebook) -> datetime:
    """A phase is that of the most liquid large future, on `day` or the next day that has it."""
    if day.year not in YEARS[:-1]:
        cause = message("the year must be from {first} to {last}", first=YEARS[0], last=YEARS[-2])
        raise InputError(cause)
    if when is None or isinstance(when, time):
        return at(day, when or FIRST_SIGHT)
    product, day = _benchmark(rules), rules.calendar.following(day)
    if when == "expiry_day":
        day = min(rules.series(product, day)[0].last_day, day + 366 * DAY)
    sessions = rules.hours_of(product).sessions_on(day, rules.calendar)
    if when == "before_open":
        return max(sessions[0].accept, sessions[0].open - _MARGIN)
    if when == "before_close":
        return next(session.end for session in sessions if session.closes_day)
    return sessions[-1 if when == "night" else 0].open + _MARGIN


def _benchmark(rules: Rulebook) -> Product:
    large = [p for p in rules.products.values() if p.kind == "future" and not p.follows]
    return max(large, key=lambda product: product.liquidity)


def _priced_from(given: Mapping[str, Decimal], setup: Setup, rules: Rulebook) -> Setup:
    """Whatever shares a given future's underlying is priced from that future."""

    def underlying(symbol: str) -> str | None:
        product = rules.products.get(symbol.partition("-")[0])
        return product.underlying if product and product.kind == "future" else None

    moved = set(map(underlying, given))
    kept = {s: price for s, price in setup.reference.items() if underlying(s) not in moved}
    index = {code: level for code, level in setup.index.items() if code not in moved}
    return replace(setup, index=index, reference=kept | dict(given))


def read_references(text: str, rules: Rulebook) -> dict[str, Decimal]:
    """A contract and its price on each line, with a space, `=` or `:` between them."""
    names, prices = ContractNames(rules), {}
    for line in filter(None, map(as_keyed, text.splitlines())):
        *contract, price = line.replace("=", " ").replace(":", " ").split() or [""]
        try:
            if not contract:
                raise ValueError(message("needs a contract and a price, as in NK225F-202703 65000"))
            prices[spelled(names.symbol({"symbol": " ".join(contract)}))] = parse_number(price)
        except ValueError as error:
            raise InputError(message_of(error), field=line[:40]) from None
    return prices
