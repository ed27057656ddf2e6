"""What the exchange publishes: the daily report and the rankings of Outline VIII, and J-NET 7."""

from collections import Counter
from collections.abc import Iterator, Mapping
from copy import deepcopy
from datetime import date
from decimal import Decimal
from typing import Final, Literal, NamedTuple, TypeAlias

from engine.basics.prices import Price, decimal, optional_decimal, units
from engine.clearing import positions
from engine.clearing.positions import Account
from engine.messages.events import Traded
from engine.rulebook.products import Product
from engine.state.contract import Contract
from engine.state.ledger import DayFigures
from engine.state.market import Market
from engine.state.statistics import JNET, OFF_AUCTION, STRATEGY, Statistics

DAYS_KEPT: Final = 25  # enough for the monthly ranking
WHOLE_DAY: Final = "trading day"

ReportTable: TypeAlias = Literal["volume", "month_bought", "month_sold", "net_long", "net_short"]


class MarketRow(NamedTuple):
    day: date
    symbol: str
    session: str  # `trading day` is the whole auction market, with spreads' legs in its volume
    open: Decimal | None
    high: Decimal | None
    low: Decimal | None
    close: Decimal | None
    volume: int
    value: Decimal
    vwap: Decimal | None
    trades: int
    settlement: Decimal | None
    open_interest: int | None
    final_price: Decimal | None


class Rank(NamedTuple):
    day: date
    symbol: str
    table: ReportTable
    session: str
    rank: int
    participant: str
    lots: int


def _figures(market: Market, contract: Contract, settlement: Price | None) -> DayFigures | None:
    """None for a contract with neither trades nor open interest."""
    symbol, board = contract.symbol, contract.board
    interest = positions.open_interest(market, symbol)
    if not contract.statistics and not interest:
        return None
    nets = {
        by: positions.net_position(market, symbol, by) for by in market.positions.get(symbol, ())
    }
    regular = board.regular_series
    place = (
        regular.index(contract.series) + 1
        if contract.series in regular and not contract.legs
        else 0
    )
    level = board.underlying.value if settlement is None else board.underlying.close
    accounts = {
        by: {name: position.net for name, position in held.items() if position.net}
        for by, held in market.positions.get(symbol, {}).items()
    }
    return DayFigures(contract.statistics, settlement, level, place, interest, nets, accounts)


def keep_day(market: Market, contract: Contract, settlement: Price, day: date) -> None:
    if figures := _figures(market, contract, settlement):
        market.days.setdefault(day, {})[contract.symbol] = figures
        if len(market.days) > DAYS_KEPT:
            del market.days[min(market.days)]


def correct(market: Market, symbol: str, account: Account, lots: int, since: date) -> None:
    """Adds signed lots to an account in the kept reports, from one trading day on."""
    by, name = account
    for day, kept in market.days.items():
        if day < since or not (figures := kept.get(symbol)):
            continue
        net = figures.nets.get(by, 0)
        # A day that was stored without its accounts counts each participant as one.
        held = figures.accounts.setdefault(by, {}) if figures.accounts else {name: net}
        before = held.get(name, 0)
        held[name], figures.nets[by] = before + lots, net + lots
        figures.open_interest += max(0, before + lots) - max(0, before)


def report_days(market: Market) -> list[date]:
    running = {c.board.trading_day for c in market.contracts.values() if c.statistics}
    return sorted(running.union(market.days))


def _latest(market: Market) -> date:
    return max(report_days(market), default=market.now.date())


def _day(market: Market, day: date) -> dict[str, DayFigures]:
    """A running trading day's figures are as they stand, with no settlement price yet."""
    running = {
        symbol: figures
        for symbol, contract in market.contracts.items()
        if contract.board.trading_day == day and (figures := _figures(market, contract, None))
    }
    return dict(sorted((market.days.get(day, {}) | running).items()))


def _product(market: Market, symbol: str) -> Product:
    return market.rules.products[symbol.partition("-")[0]]


def is_withheld(market: Market, trade: Traded) -> bool:
    """J-NET 7: a large trade in a securities option is published on the next business day."""
    product, day = _product(market, trade.symbol), trade.trading_day
    if trade.kind != "jnet" or product.final.by != "shares":
        return False
    kept = market.days.get(day, {}).get(trade.symbol)
    share = kept.underlying if kept else market.underlyings[product.underlying].value
    large = units(market.general.late_publication_yen.value)
    is_due = market.now.date() >= market.calendar.shift(day, 1)
    return not is_due and trade.qty * product.unit.value * share >= large


def public(market: Market, statistics: Mapping[str, Statistics]) -> dict[str, Statistics]:
    """A contract's figures without the trades that are withheld."""
    parts = dict(statistics)
    trades = (market.trades[id] for id in parts[JNET].ids if id) if JNET in parts else ()
    if late := [trade for trade in trades if is_withheld(market, trade)]:
        parts[JNET] = deepcopy(parts[JNET])
        for t in late:
            parts[JNET].remove(t.trade, units(t.price), t.qty, t.buyer, t.seller)
    return {label: part for label, part in parts.items() if part.volume}


def _whole_day(statistics: Mapping[str, Statistics]) -> Statistics:
    whole = Statistics()
    for label, part in statistics.items():
        if label in (JNET, OFF_AUCTION):
            continue
        whole.volume += part.volume
        whole.trades += part.trades
        whole.turnover += part.turnover
        if label != STRATEGY:  # Legs set no prices.
            whole.at_price |= part.at_price
            whole.prices += part.prices[:1] + part.prices[-1:]
    return whole


def market_report(market: Market, day: date | None = None) -> list[MarketRow]:
    """Outline VIII.1: each contract's trading day, then its sessions, with J-NET apart."""
    day, rows = day or _latest(market), []
    for symbol, figures in _day(market, day).items():
        parts = {WHOLE_DAY: _whole_day(figures.statistics), **public(market, figures.statistics)}
        contract = market.contracts.get(symbol) or market.expired.get(symbol)
        final = contract.final_price if contract and contract.series.last_day == day else None
        unit = _product(market, symbol).unit.value
        for label, part in parts.items():
            whole = label == WHOLE_DAY
            prices = map(optional_decimal, (part.open, part.high, part.low, part.close))
            first, high, low, last = prices
            rows.append(
                MarketRow(
                    day,
                    symbol,
                    label,
                    first,
                    high,
                    low,
                    last,
                    part.volume,
                    decimal(part.turnover * unit),
                    optional_decimal(part.vwap),
                    part.trades,
                    optional_decimal(figures.settlement) if whole else None,
                    figures.open_interest if whole else None,
                    optional_decimal(final) if whole else None,
                )
            )
    return rows


def rankings(market: Market, day: date | None = None) -> list[Rank]:
    """Outline VIII.2(1) and (2). The monthly tables run from the first of the month to `day`."""
    day, general, rows = day or _latest(market), market.general, []
    month = [_day(market, d) for d in report_days(market) if day.replace(day=1) <= d <= day]
    for symbol, figures in _day(market, day).items():
        months = _product(market, symbol).ranked_months
        if not months or not 0 < figures.place <= months.value:
            continue
        tables = list(_volumes(figures, [kept[symbol] for kept in month if symbol in kept]))
        if figures.place <= general.open_interest_months.value:
            tables.append(("net_long", WHOLE_DAY, figures.nets))
            tables.append(("net_short", WHOLE_DAY, {by: -net for by, net in figures.nets.items()}))
        for table, session, lots in tables:
            most = (
                general.ranked_by_open_interest
                if table in ("net_long", "net_short")
                else general.ranked_by_volume
            )
            ranked = sorted((-qty, by) for by, qty in lots.items() if qty > 0)[: most.value]
            rows += [
                Rank(day, symbol, table, session, place, by, -qty)
                for place, (qty, by) in enumerate(ranked, 1)
            ]
    return rows


def _volumes(
    figures: DayFigures, month: list[DayFigures]
) -> Iterator[tuple[ReportTable, str, Mapping[str, int]]]:
    for label, part in figures.statistics.items():
        if label != OFF_AUCTION:
            yield "volume", label, part.by_firm
    for venue in ("auction", JNET):
        bought: Counter[str] = Counter()
        sold: Counter[str] = Counter()
        for label, part in (item for kept in month for item in kept.statistics.items()):
            if label != OFF_AUCTION and (label == JNET) == (venue == JNET):
                bought.update(part.bought)
                sold.update(part.sold)
        yield "month_bought", venue, bought
        yield "month_sold", venue, sold
