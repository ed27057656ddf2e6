"""A desk's statements and business after the trade, and what the exchange publishes."""

from dataclasses import replace
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from engine.basics.prices import Price
from engine.basics.terms import ApplicationKind, ApplicationStatus, Side
from engine.basics.why import Refusal, Why
from engine.clearing import delivery, reports, statements, watch
from engine.clearing.reports import WHOLE_DAY as WHOLE_DAY
from engine.clearing.reports import MarketRow as MarketRow
from engine.clearing.reports import Rank as Rank
from engine.clearing.statements import CashRow as CashRow
from engine.clearing.statements import OpenTrade as OpenTrade
from engine.clearing.statements import StatementRow as StatementRow
from engine.clearing.watch import Expiring as Expiring
from engine.clearing.watch import Reportable as Reportable
from engine.messages.events import DeliveryStated
from engine.supervision.applications import request
from engine.views.sight import SUPERVISOR, Sight, view


@view
def days_settled(sight: Sight) -> tuple[date, ...]:
    return tuple(statements.days_settled(sight.market, sight.desk))


@view
def day_statement(sight: Sight, day: date | None) -> tuple[StatementRow, ...]:
    return tuple(statements.day_statement(sight.market, sight.desk, day))


@view
def cash(sight: Sight) -> tuple[CashRow, ...]:
    return tuple(statements.cash_by_day(sight.market, sight.desk))


@view
def customer_statement(sight: Sight) -> tuple[OpenTrade, ...]:
    return tuple(statements.customer_statement(sight.market, sight.desk))


@view
def reportable(sight: Sight) -> tuple[Reportable, ...]:
    return tuple(watch.reportable(sight.market, sight.desk))


@view
def expiries(sight: Sight) -> tuple[Expiring, ...]:
    return tuple(watch.open_positions(sight.market, sight.desk))


@view
def expiry_horizon(sight: Sight) -> date | None:
    """A position whose last trading day is no later needs attention."""
    return watch.horizon(sight.market)


@view
def deliveries(sight: Sight) -> tuple[DeliveryStated, ...]:
    market, desk = sight.market, sight.desk
    mine = (due for due in market.deliveries if desk in (due.seller[0], due.buyer[0]))
    return tuple(
        s for due in mine for s in delivery.statements(market, due) if s.participant == desk
    )


class BondVerdict(NamedTuple):
    deliverable: bool
    why: Why


@view
def bond_verdict(
    sight: Sight, symbol: str, coupon: Decimal, issued: date, matures: date
) -> BondVerdict | None:
    try:
        (found,) = delivery.appraise(sight.market, symbol, coupon, issued, matures)
    except Refusal as refusal:
        return BondVerdict(False, refusal.why)
    return BondVerdict(found.deliverable, found.why)


class ApplicationRow(NamedTuple):
    id: str
    by: str
    kind: ApplicationKind
    status: ApplicationStatus
    counterparty: str
    symbol: str | None  # None for an acting participant, which needs no trade
    side: Side
    qty: int
    price: Price
    account: str  # the applicant's, or `-` for its counterparty
    why: Why


@view
def applications(sight: Sight) -> tuple[ApplicationRow, ...]:
    """The latest first. The supervisor sees every desk's."""
    rows = []
    for a in reversed(sight.market.applications.values()):
        if sight.desk in (SUPERVISOR, a.by, a.counterparty):
            seen = a if sight.desk in (SUPERVISOR, a.by) else replace(a, account="-")
            terms = a.symbol, a.side, a.qty, a.price, seen.account, request(seen)
            rows.append(ApplicationRow(a.id, a.by, a.kind, a.status, a.counterparty, *terms))
    return tuple(rows)


@view
def report_days(sight: Sight) -> tuple[date, ...]:
    return tuple(reports.report_days(sight.market))


@view
def market_report(sight: Sight, day: date | None) -> tuple[MarketRow, ...]:
    return tuple(reports.market_report(sight.market, day))


@view
def rankings(sight: Sight, day: date | None) -> tuple[Rank, ...]:
    """OSE names every firm, but here that would show a desk the other desks' positions."""
    others = set(sight.market.rules.desks) - {sight.desk} if sight.desk != SUPERVISOR else ()
    return tuple(r for r in reports.rankings(sight.market, day) if r.participant not in others)
