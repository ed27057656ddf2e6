"""The fields of execution reports and of refusals."""

from datetime import date, datetime
from secrets import token_hex
from typing import Final

from engine.fix.orders import REJECTED, STATUS, Change, Order
from engine.fix.requests import CONDITIONS, COUNTERPARTY, GIVE_UP, JNET, LIMIT, MARKET, SIDES, Unfit
from engine.fix.tags import Tag
from engine.fix.wire import Fields, Message, timestamp
from engine.messages.commands import JnetOrder
from engine.messages.events import Busted, Cancelled, Rejected, Traded

NO_ORDER: Final = "NONE"
_SIDE: Final = {side: code for code, side in SIDES.items()}
_CONDITION: Final = {tif: code for code, tif in CONDITIONS.items()}
_OTHER: Final = 99
# The nearest standard values.
_ORDER_REASONS: Final = {
    reason: code
    for code, reasons in {
        0: ("kill_switch",),
        1: ("unknown_symbol",),
        2: ("market_closed", "jnet_closed", "jnet_halted", "suspended"),
        3: ("max_order_qty", "desk_limit", "position_limit"),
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


def execution(change: Change, number: int, day: date | None) -> Fields:
    """`number` counts the desk's events, so that a drop copy has the same ExecID."""
    what, order, event, _, former, legs = change
    side = order.terms.side
    id = f"{order.terms.by}-{number}{side[0].upper()}"
    more: Fields = ()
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
    return [*_standing(order, what, id, event.time, day), (Tag.OrigClOrdID, former), *more]


def status(
    order: Order, message: Message, now: datetime, day: date | None, news: str | None
) -> Fields:
    asked = Tag.OrdStatusReqID, message.get(Tag.OrdStatusReqID)
    return [*_standing(order, STATUS, "0", now, day), asked, (Tag.Text, news)]


def refused_order(message: Message, unfit: Unfit, now: datetime) -> Fields:
    """For a new order that never reached the exchange, or the status of an unknown one."""
    asks = message.kind == "H"
    return [
        (Tag.OrderID, NO_ORDER),
        (Tag.ClOrdID, message[Tag.ClOrdID]),
        (Tag.ExecID, "0" if asks else f"R-{token_hex(8)}"),
        (Tag.ExecType, STATUS if asks else REJECTED),
        (Tag.OrdStatus, REJECTED),
        *((tag, message.get(tag)) for tag in (Tag.Account, Tag.Symbol, Tag.Side, Tag.OrderQty)),
        (Tag.OrdStatusReqID, message.get(Tag.OrdStatusReqID)),
        *((tag, 0) for tag in (Tag.LeavesQty, Tag.CumQty, Tag.AvgPx)),
        (Tag.TransactTime, timestamp(now)),
        *_refused(unfit.reason, unfit.text),
    ]


def refused_change(
    order: Order | None, name: str, former: str, replaces: bool, unfit: Unfit, now: datetime
) -> Fields:
    return [
        (Tag.OrderID, order.terms.id if order else NO_ORDER),
        (Tag.ClOrdID, name),
        (Tag.OrigClOrdID, former),
        (Tag.OrdStatus, order.status if order else REJECTED),
        (Tag.TransactTime, timestamp(now)),
        (Tag.CxlRejResponseTo, 2 if replaces else 1),
        (Tag.CxlRejReason, _CANCEL_REASONS.get(unfit.reason, _OTHER)),
        (Tag.Text, f"{unfit.reason}: {unfit.text}"),
    ]


def mass_cancel(message: Message, now: datetime, outcome: int | Unfit) -> Fields:
    """The outcome is a number of orders, or why there is none."""
    kind = message[Tag.MassCancelRequestType]
    result: Fields = ((Tag.MassCancelResponse, kind), (Tag.TotalAffectedOrders, str(outcome)))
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


def business_reject(message: Message, reason: int, text: str) -> Fields:
    return [
        (Tag.RefSeqNum, message[Tag.MsgSeqNum]),
        (Tag.RefMsgType, message.kind),
        (Tag.BusinessRejectReason, reason),
        (Tag.Text, text),
    ]


def _fill_id(trade: str, side: str) -> str:
    return f"{trade}-{side[0].upper()}"


def _refused(reason: str, why: object) -> Fields:
    return (Tag.OrdRejReason, _ORDER_REASONS.get(reason, _OTHER)), (Tag.Text, f"{reason}: {why}")


def _leg(leg: Traded, order: Order) -> Fields:
    side = _SIDE["buy" if leg.buy == order.terms.id else "sell"]
    return (Tag.LegSymbol, leg.symbol), (Tag.LegSide, side), (Tag.LegLastPx, leg.price)


def _standing(order: Order, what: str, id: str, time: datetime, day: date | None) -> Fields:
    terms = order.terms
    parties = [(terms.give_up_to, GIVE_UP)] if terms.give_up_to else []
    if isinstance(terms, JnetOrder):
        parties.insert(0, (terms.counterparty, COUNTERPARTY))
        market: Fields = ((Tag.LastMkt, JNET),)
    else:
        until = compact(terms.until) if terms.until else None
        market = (Tag.TimeInForce, _CONDITION[terms.condition]), (Tag.ExpireDate, until)
    return [
        (Tag.OrderID, terms.id),
        (Tag.ClOrdID, order.name),
        (Tag.NoPartyIDs, len(parties) or None),
        *(
            field
            for party, role in parties
            for field in ((Tag.PartyID, party), (Tag.PartyIDSource, "D"), (Tag.PartyRole, role))
        ),
        (Tag.ExecID, id),
        (Tag.ExecType, what),
        (Tag.OrdStatus, order.status),
        (Tag.Account, terms.customer),
        (Tag.Symbol, terms.symbol),
        (Tag.Side, _SIDE[terms.side]),
        (Tag.OrderQty, order.total),
        (Tag.OrdType, MARKET if order.price is None else LIMIT),
        (Tag.Price, order.price),
        *market,
        (Tag.OrderCapacity, "A" if terms.account == "customer" else "P"),
        (Tag.LeavesQty, order.leaves),
        (Tag.CumQty, order.filled),
        (Tag.AvgPx, order.average),
        (Tag.TradeDate, compact(day) if day else None),
        (Tag.TransactTime, timestamp(time)),
    ]
