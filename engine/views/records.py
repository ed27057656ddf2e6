"""Events and views as the flat records that scenarios match and `--events` prints."""

from collections.abc import Callable, Iterable
from datetime import date, datetime, timedelta
from decimal import Decimal
from typing import Any, Final, NamedTuple, TypeAlias

from engine.basics.prices import decimal, optional_decimal
from engine.basics.symbols import parse_symbol, spelled
from engine.basics.why import Refusal, Why
from engine.broker import fees
from engine.clearing import delivery, reports, statements, watch
from engine.clearing.positions import net_position
from engine.market.auctions import indicative
from engine.messages import events
from engine.messages.commands import Hold, JnetCross, JnetOrder, NewOrder
from engine.messages.events import EVENT_NAMES, Event
from engine.state.lookups import board_of, contract_of, desk_of
from engine.state.market import Market
from engine.views import accounts, conduct, held, limits, orders
from engine.views.explain import explain
from engine.views.privacy import UNSEEN

Record: TypeAlias = dict[str, Any]

_ACCEPTANCES: Final = (events.Accepted, events.JnetAccepted, events.CrossAccepted)
_EXPLAINED: Final = ("rule", "mark", "message")
_BROKERS: Final = ("effect", "closes")  # in a record only where they were given
_NOT_FLAT: Final = ("why", "itayose", "sent")


def record_of(event: Event) -> Record | None:
    """None for a change of phase, which the timetable already tells."""
    if isinstance(event, events.PhaseChanged):
        return None
    fields = {name: value for name, value in event._asdict().items() if name not in _NOT_FLAT}
    if isinstance(event, _ACCEPTANCES):
        order: Record = fields.pop("order")._asdict()
        order = {name: value for name, value in order.items() if value or name not in _BROKERS}
        return {"event": "accepted", "time": event.time} | order | fields
    if isinstance(event, events.Amended) and not event.why:
        del fields["trigger"]
        return {"event": "amended"} | fields
    if isinstance(event, events.Held):
        fields = {"time": event.time} | fields.pop("order")._asdict() | fields
    if isinstance(event, events.Traded | events.Busted):  # A desk does not see the other side.
        fields |= {name: None for name, value in fields.items() if value == UNSEEN}
    if hasattr(event, "why"):
        fields |= _explained(explain(event))
    return {"event": EVENT_NAMES[type(event)]} | fields


def records_of(happened: Iterable[Event]) -> list[Record]:
    return [record for event in happened if (record := record_of(event))]


def _explained(why: Why) -> Record:
    return {"rule": why.rule or None, "mark": why.mark, "message": str(why)}


def plain_value(value: object) -> object:
    """For JSON: prices and money become decimal strings, and times ISO 8601."""
    if isinstance(value, Decimal):
        return f"{value:f}"
    if isinstance(value, datetime | date):
        return value.isoformat()
    raise TypeError(f"{value!r} has no place in a record")


class ShowBook(NamedTuple):
    symbol: str


class ShowContract(NamedTuple):
    symbol: str


class ShowSeries(NamedTuple):
    product: str


class ShowPosition(NamedTuple):
    by: str
    symbol: str


class ShowDesk(NamedTuple):
    by: str


class ShowAccount(NamedTuple):
    by: str
    customer: str


class ShowAlerts(NamedTuple):
    by: str | None = None  # every desk


class ShowStatement(NamedTuple):
    by: str
    day: date | None = None  # the latest that has been settled


class ShowReport(NamedTuple):
    day: date | None = None  # the latest that has figures


class ShowBond(NamedTuple):
    symbol: str
    coupon: Decimal
    issued: date
    matures: date


def _book(market: Market, show: ShowBook) -> list[Record]:
    contract = contract_of(market, show.symbol)
    bids, asks = (
        [[decimal(level.price), level.qty] for level in side.outward()]
        for side in (contract.book.bids, contract.book.asks)
    )
    auction = indicative(contract)
    return [
        {
            "symbol": contract.symbol,
            "bids": bids,
            "asks": asks,
            "indicative_price": decimal(auction.price) if auction else None,
            "indicative_qty": auction.qty if auction else None,
        }
    ]


def _contract(market: Market, show: ShowContract) -> list[Record]:
    contract = contract_of(market, show.symbol)
    lower, upper = contract.limits or (None, None)
    return [
        {
            "symbol": contract.symbol,
            "phase": contract.phase,
            "trading_day": contract.board.trading_day,
            "reference_price": decimal(contract.reference),
            "lower_limit": optional_decimal(lower),
            "upper_limit": optional_decimal(upper),
            "last_price": optional_decimal(contract.last),
            "volume": contract.volume,
        }
    ]


def _series(market: Market, show: ShowSeries) -> list[Record]:
    board, records = board_of(market, show.product), []
    for name, series in board.series.items():
        last_day = None if series.last_day == date.max else series.last_day
        record: Record = {"product": show.product, "series": name, "last_trading_day": last_day}
        strikes = board.strikes.get(name)
        record["strikes"] = (
            [decimal(strike) for strike in strikes.all(board.product)] if strikes else None
        )
        records.append(record)
    return records


def _position(market: Market, show: ShowPosition) -> list[Record]:
    contract, parts = market.known(show.symbol), parse_symbol(show.symbol)
    if contract is None and not (
        parts and parts.product in market.boards and _is_past(market, parts.series)
    ):
        contract_of(market, show.symbol)
    desk_of(market, show.by)
    symbol = spelled(show.symbol)
    return [{"by": show.by, "symbol": symbol, "net": net_position(market, symbol, show.by)}]


def _is_past(market: Market, series: str) -> bool:
    """An expired contract in which no desk traded is forgotten, and its positions are nil."""
    return series.removeprefix("F")[:6] <= f"{market.now + timedelta(days=31):%Y%m}"


class ShowKind(NamedTuple):
    request: Any  # a named tuple of the step's fields
    records: Callable[[Market, Any], list[Record]]
    fields: str  # of its records, beside the request's


def _table(request: Any, row: Any, rows: Callable[..., Iterable[Any]]) -> ShowKind:
    """A view with a record for each row that `rows(market, *request)` gives."""

    def records(market: Market, show: Any) -> list[Record]:
        return [show._asdict() | _flat(found) for found in rows(market, *show)]

    shown = (*(name for name in row._fields if name != "why"), *_EXPLAINED * ("why" in row._fields))
    return ShowKind(request, records, " ".join(shown))


def _flat(row: Any) -> Record:
    fields: Record = row._asdict()
    if isinstance(row, conduct.Alert):
        fields["orders"] = list(row.orders)
    return fields | _explained(why) if (why := fields.pop("why", None)) else fields


# By the name that follows `show:`, which is also the name of its records.
SHOWS: Final = {
    "book": ShowKind(ShowBook, _book, "bids asks indicative_price indicative_qty"),
    "contract": ShowKind(
        ShowContract,
        _contract,
        "phase trading_day reference_price lower_limit upper_limit last_price volume",
    ),
    "series": ShowKind(ShowSeries, _series, "series last_trading_day strikes"),
    "position": ShowKind(ShowPosition, _position, "net"),
    "open_orders": _table(ShowDesk, orders.OpenOrder, orders.open_orders),
    "held_orders": _table(ShowDesk, held.HeldRow, held.held_by),
    "alerts": _table(ShowAlerts, conduct.Alert, conduct.alerts_of),
    "limits": _table(ShowDesk, limits.LimitsUsed, lambda *asked: [limits.limits_used(*asked)]),
    "account": _table(ShowAccount, accounts.AccountRow, accounts.account_rows),
    "lots": _table(ShowAccount, accounts.LotRow, accounts.lot_rows),
    "account_statement": _table(ShowAccount, accounts.CashLine, accounts.cash_lines),
    "margin_rate": _table(ShowContract, accounts.MarginRate, accounts.margin_rates),
    "fees": _table(ShowDesk, fees.FirmFees, lambda *asked: [fees.firm_fees(*asked)]),
    "statement": _table(ShowStatement, statements.StatementRow, statements.day_statement),
    "cash": _table(ShowDesk, statements.CashRow, statements.cash_by_day),
    "customer_statement": _table(ShowDesk, statements.OpenTrade, statements.customer_statement),
    "expiring": _table(ShowDesk, watch.Expiring, watch.expiring),
    "reportable": _table(ShowDesk, watch.Reportable, watch.reportable),
    "bond": _table(ShowBond, delivery.Appraisal, delivery.appraise),
    "market_report": _table(ShowReport, reports.MarketRow, reports.market_report),
    "ranking": _table(ShowReport, reports.Rank, reports.rankings),
}


def show(market: Market, name: str, request: Any) -> list[Record]:
    """The records of a `show` step, or its rejection."""
    try:
        with market.looking():
            records = SHOWS[name].records(market, request)
    except Refusal as refusal:
        rejected = events.Rejected(
            market.now, None, None, None, "show", refusal.reason, refusal.why
        )
        return records_of([rejected])
    return [{"event": name, "time": market.now} | record for record in records]


def _record_fields() -> dict[str, tuple[str, ...]]:
    """Every field that an expectation may name, by the record's name."""
    known = {
        name: (
            *(field for field in kind._fields if field not in _NOT_FLAT),
            *_EXPLAINED * ("why" in kind._fields),
        )
        for name, kind in events.EVENTS.items()
        if kind not in (*_ACCEPTANCES, events.PhaseChanged)
    }
    known["held"] = (*Hold._fields, *_EXPLAINED)
    known["accepted"] = tuple(
        dict.fromkeys(NewOrder._fields + JnetOrder._fields + JnetCross._fields)
    )
    known |= {
        name: (*request._fields, *shown.split()) for name, (request, _, shown) in SHOWS.items()
    }
    return {name: tuple(dict.fromkeys((*fields, "time", "step"))) for name, fields in known.items()}


RECORD_FIELDS: Final = _record_fields()
