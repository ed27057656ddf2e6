"""The fields of execution reports and of refusals."""

from datetime import date, datetime
from secrets import token_hex
from typing import Final

from engine.basics.terms import OPPOSITE
from engine.fix.chains import Code, CounterpartyNews, Execution, OrderChain
from engine.fix.requests import (
    CONDITIONS,
    COUNTERPARTY,
    EFFECTS,
    GIVE_UP,
    JNET,
    LIMIT,
    MARKET,
    SIDES,
    STOP,
    STOP_LIMIT,
    Unfit,
    validity,
)
from engine.fix.tags import Tag
from engine.fix.traffic import OrderRequest
from engine.fix.wire import FixFields, FixMessage, timestamp
from engine.messages.commands import Cancel, Hold, JnetOrder
from engine.messages.events import (
    Accepted,
    Amended,
    Busted,
    Cancelled,
    GiveUpChanged,
    Mismatched,
    Rejected,
    Traded,
)

NO_ORDER: Final = "NONE"
_SIDE: Final = {side: code for code, side in SIDES.items()}
_CONDITION: Final = {tif: code for code, tif in CONDITIONS.items()}
_EFFECT: Final = {effect: code for code, effect in EFFECTS.items()}
_OTHER: Final = 99
_BY_THE_BROKER: Final = 4  # ExecRestatementReason
# TradeReportType
_PROPOSALS: Final = {"pending": 1, "taken_up": 2, "refused": 3, "declined": 3}
_WITHDRAWN: Final = 6
# The ids of requests, for BusinessRejectRefID.
_REQUEST_IDS: Final = (
    Tag.ClOrdID, Tag.MassStatusReqID, Tag.MDReqID, Tag.SecurityStatusReqID, Tag.SecurityReqID,
    Tag.TradeReportID, Tag.ExecID,
)  # fmt: skip
# The nearest standard values.
_ORDER_REASONS: Final = {
    reason: code
    for code, reasons in {
        0: ("kill_switch",),
        1: ("unknown_symbol",),
        2: ("market_closed", "jnet_closed", "jnet_halted", "suspended"),
        3: ("max_order_qty", "desk_limit", "position_limit", "insufficient_margin", "margin_call"),
        15: ("unknown_customer",),
        5: ("unknown_order",),
        6: ("duplicate_id",),
        11: ("condition_not_allowed", "invalid_expiry", "jnet_only", "not_jnet_eligible"),
        13: ("invalid_qty", "below_minimum_qty"),
    }.items()
    for reason in reasons
}
_CANCEL_REASONS: Final = {
    "order_not_open": 0,
    "non_cancel_period": 0,
    "unknown_order": 1,
    "market_closed": 2,
    "suspended": 2,
    "desk_limit": 2,
    "kill_switch": 2,
    "max_order_qty": 2,
    "duplicate_id": 6,
}


def compact(day: date) -> str:
    return day.isoformat().replace("-", "")


def execution(change: Execution, number: int, day: date | None) -> FixFields:
    """`number` counts the desk's events, so that a drop copy has the same ExecID."""
    what, order, event, _, former, legs = change
    side = order.terms.side
    id = f"{order.terms.by}-{number}{side[0].upper()}"
    more: FixFields = ()
    match event:
        case Traded():
            id, day = _fill_id(event.trade, side), event.trading_day
            liquidity = event.aggressor and (2 if event.aggressor == side else 1)
            more = (
                (Tag.LastQty, event.qty),
                (Tag.LastPx, event.price),
                (Tag.LastLiquidityInd, liquidity),
                (Tag.NoLegs, len(legs) or None),
                *(field for leg in legs for field in _leg(leg, order)),
            )
        case Busted():
            more = (
                (Tag.ExecRefID, _fill_id(event.trade, side)),
                (Tag.LastQty, event.qty),
                (Tag.LastPx, event.price),
                (Tag.Text, f"busted: {event.why}"),
            )
        case Cancelled():
            more = ((Tag.Text, f"{event.reason}: {event.why}" if event.why else event.reason),)
        case Rejected():
            more = _refused(event.reason, event.why)
        case Amended() if what == Code.RESTATED:
            more = ((Tag.ExecRestatementReason, _BY_THE_BROKER),)
        case Accepted() if what == Code.RESTATED:
            more = (Tag.ExecRestatementReason, _OTHER), (Tag.Text, "released")
        case Mismatched() | GiveUpChanged():
            id, more = "0", ((Tag.Text, news(event)),)
    return [*_standing(order, what, id, event.time, day), (Tag.OrigClOrdID, former), *more]


def status(
    order: OrderChain, message: FixMessage, now: datetime, day: date | None, text: str | None
) -> FixFields:
    asked = Tag.OrdStatusReqID, message.get(Tag.OrdStatusReqID)
    return [*_standing(order, Code.STATUS, "0", now, day), asked, (Tag.Text, text)]


def news(event: Mismatched | GiveUpChanged) -> str:
    """What no ExecType stands for."""
    if isinstance(event, Mismatched):
        return f"mismatch: {event.why}"
    return f"give_up: {event.trade} {event.status}"


def pending(order: OrderChain, request: OrderRequest, now: datetime, day: date | None) -> FixFields:
    what = Code.PENDING_CANCEL if type(request.command) is Cancel else Code.PENDING_REPLACE
    standing = _standing(order, what, _unique_id(), now, day, request.name)
    return [*standing, (Tag.OrigClOrdID, request.former)]


def duplicate(
    order: OrderChain, name: str, unfit: Unfit, now: datetime, day: date | None
) -> FixFields:
    """The new order is rejected, and the state is that of the one which has the ClOrdID."""
    standing = _standing(order, Code.REJECTED, _unique_id(), now, day, name)
    return [*standing, *_refused(unfit.reason, unfit.text)]


def mass_status(message: FixMessage, count: int, is_last: bool) -> FixFields:
    """What each of the answers has."""
    return (
        (Tag.MassStatusReqID, message[Tag.MassStatusReqID]),
        (Tag.TotNumReports, count),
        (Tag.LastRptRequested, "Y" if is_last else "N"),
    )


def no_orders(message: FixMessage, now: datetime) -> FixFields:
    """FIX 4.4 has no answer to a mass status request but a report, even of nothing."""
    return [
        (Tag.OrderID, NO_ORDER),
        (Tag.ExecID, "0"),
        (Tag.ExecType, Code.STATUS),
        (Tag.OrdStatus, Code.REJECTED),
        (Tag.Symbol, "[N/A]"),
        (Tag.Side, "7"),  # undisclosed
        *((tag, 0) for tag in (Tag.LeavesQty, Tag.CumQty, Tag.AvgPx)),
        (Tag.TransactTime, timestamp(now)),
        *mass_status(message, 0, True),
    ]


def proposal(told: CounterpartyNews, day: date | None) -> FixFields:
    """A trade capture report, from the side of the desk that is asked."""
    event, theirs = told
    if isinstance(event, GiveUpChanged):
        id, by, symbol, side, qty = event.id, event.by, event.symbol, event.side, event.qty
        price, trade, text = event.price, event.trade, news(event)
        state: str = event.status
    else:
        assert theirs and isinstance(theirs.order, JnetOrder) and theirs.price is not None
        by, id, symbol, their_side, *_ = theirs.order
        side, qty, price, trade = OPPOSITE[their_side], int(theirs.ordered), theirs.price, ""
        state = "withdrawn" if theirs.ended == "user" else theirs.ended or "pending"
        text = f"jnet: {id} {state}"
    return [
        (Tag.TradeReportID, f"{id}/{state}"),
        (Tag.TradeReportType, _PROPOSALS.get(state, _WITHDRAWN)),
        (Tag.TrdMatchID, trade),
        (Tag.PreviouslyReported, "N" if state == "pending" else "Y"),
        (Tag.Symbol, symbol),
        (Tag.LastQty, qty),
        (Tag.LastPx, price),
        (Tag.TradeDate, compact(day or event.time.date())),
        (Tag.TransactTime, timestamp(event.time)),
        (Tag.NoSides, 1),
        (Tag.Side, _SIDE[side]),
        (Tag.OrderID, id),
        *_parties([(by, COUNTERPARTY)]),
        (Tag.Text, text),
    ]


def refused_order(message: FixMessage, unfit: Unfit, now: datetime) -> FixFields:
    """For a new order that never reached the exchange, or the status of an unknown one."""
    asks = message.kind == "H"
    return [
        (Tag.OrderID, NO_ORDER),
        (Tag.ClOrdID, message[Tag.ClOrdID]),
        (Tag.ExecID, "0" if asks else _unique_id()),
        (Tag.ExecType, Code.STATUS if asks else Code.REJECTED),
        (Tag.OrdStatus, Code.REJECTED),
        *((tag, message.get(tag)) for tag in (Tag.Account, Tag.Symbol, Tag.Side, Tag.OrderQty)),
        (Tag.OrdStatusReqID, message.get(Tag.OrdStatusReqID)),
        *((tag, 0) for tag in (Tag.LeavesQty, Tag.CumQty, Tag.AvgPx)),
        (Tag.TransactTime, timestamp(now)),
        *_refused(unfit.reason, unfit.text),
    ]


def refused_change(
    order: OrderChain | None, name: str, former: str, replaces: bool, unfit: Unfit, now: datetime
) -> FixFields:
    return [
        (Tag.OrderID, order.terms.id if order else NO_ORDER),
        (Tag.ClOrdID, name),
        (Tag.OrigClOrdID, former),
        (Tag.OrdStatus, order.status if order else Code.REJECTED),
        (Tag.TransactTime, timestamp(now)),
        (Tag.CxlRejResponseTo, 2 if replaces else 1),
        (Tag.CxlRejReason, _CANCEL_REASONS.get(unfit.reason, _OTHER)),
        (Tag.Text, f"{unfit.reason}: {unfit.text}"),
    ]


def mass_cancel(message: FixMessage, now: datetime, outcome: int | Unfit) -> FixFields:
    """The outcome is a number of orders, or why there is none."""
    kind = message[Tag.MassCancelRequestType]
    result: FixFields = ((Tag.MassCancelResponse, kind), (Tag.TotalAffectedOrders, str(outcome)))
    if isinstance(outcome, Unfit):
        reason = {"condition_not_allowed": 0, "unknown_symbol": 1}.get(outcome.reason, _OTHER)
        result = (
            (Tag.MassCancelResponse, 0),
            (Tag.MassCancelRejectReason, reason),
            (Tag.Text, f"{outcome.reason}: {outcome.text}"),
        )
    return [
        (Tag.ClOrdID, message[Tag.ClOrdID]),
        (Tag.OrderID, f"{message[Tag.SenderCompID]}:{message[Tag.ClOrdID]}"),
        (Tag.MassCancelRequestType, kind),
        *((tag, message.get(tag)) for tag in (Tag.Symbol, Tag.Side)),
        (Tag.TransactTime, timestamp(now)),
        *result,
    ]


def business_reject(message: FixMessage, reason: int, text: str) -> FixFields:
    return [
        (Tag.RefSeqNum, message[Tag.MsgSeqNum]),
        (Tag.RefMsgType, message.kind),
        (Tag.BusinessRejectRefID, next(filter(None, map(message.get, _REQUEST_IDS)), None)),
        (Tag.BusinessRejectReason, reason),
        (Tag.Text, text),
    ]


def _unique_id() -> str:
    """For a report that no event stands behind."""
    return f"R-{token_hex(8)}"


def _fill_id(trade: str, side: str) -> str:
    return f"{trade}-{side[0].upper()}"


def _refused(reason: str, why: object) -> FixFields:
    return (Tag.OrdRejReason, _ORDER_REASONS.get(reason, _OTHER)), (Tag.Text, f"{reason}: {why}")


def _leg(leg: Traded, order: OrderChain) -> FixFields:
    side = _SIDE["buy" if leg.buy == order.terms.id else "sell"]
    return (Tag.LegSymbol, leg.symbol), (Tag.LegSide, side), (Tag.LegLastPx, leg.price)


def _parties(parties: list[tuple[str, int]]) -> FixFields:
    entries = (
        field
        for party, role in parties
        for field in ((Tag.PartyID, party), (Tag.PartyIDSource, "D"), (Tag.PartyRole, role))
    )
    return [(Tag.NoPartyIDs, len(parties)), *entries] if parties else ()


def _standing(
    order: OrderChain,
    what: Code,
    id: str,
    time: datetime,
    day: date | None,
    name: str | None = None,
) -> FixFields:
    terms = order.terms
    parties = [(terms.give_up_to, GIVE_UP)] if terms.give_up_to else []
    if isinstance(terms, JnetOrder):
        parties.insert(0, (terms.counterparty, COUNTERPARTY))
        market: FixFields = ((Tag.LastMkt, JNET),)
    else:
        tif, until = validity(terms)
        last_day = compact(until) if until else None
        market = (Tag.TimeInForce, _CONDITION[tif]), (Tag.ExpireDate, last_day)
    kinds = (MARKET, LIMIT) if order.trigger is None else (STOP, STOP_LIMIT)
    if isinstance(terms, Hold):
        working = "N" if order.is_held or not order.leaves else "Y"
        market = *market, (Tag.StopPx, order.trigger), (Tag.WorkingIndicator, working)
    return [
        (Tag.OrderID, terms.id),
        (Tag.ClOrdID, name or order.name),
        *_parties(parties),
        (Tag.ExecID, id),
        (Tag.ExecType, what),
        (Tag.OrdStatus, order.status),
        (Tag.Account, terms.customer),
        (Tag.Symbol, terms.symbol),
        (Tag.Side, _SIDE[terms.side]),
        (Tag.OrderQty, order.total),
        (Tag.OrdType, kinds[order.price is not None]),
        (Tag.Price, order.price),
        *market,
        (Tag.OrderCapacity, "A" if terms.account == "customer" else "P"),
        (Tag.PositionEffect, terms.effect and _EFFECT[terms.effect]),
        (Tag.LeavesQty, order.leaves),
        (Tag.CumQty, order.filled),
        (Tag.AvgPx, order.average),
        (Tag.TradeDate, compact(day) if day else None),
        (Tag.TransactTime, timestamp(time)),
    ]
