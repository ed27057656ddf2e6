"""Traffic for people to read. Fields and values go by FIX's own names, in any language."""

from collections.abc import Sequence
from functools import lru_cache
from typing import Final

from engine.evidence.remarks import DecodedField, Remark
from engine.fix.dialect import BLAMELESS
from engine.fix.standard import breach_in
from engine.fix.tags import Tag
from engine.fix.traffic import Passage, is_routine, pages
from engine.fix.wire import SOH, FixMessage, Garbled, readable, readable_pairs
from engine.recording import Store

_NAMES: Final = {str(tag.value): tag.name for tag in Tag}
_SIDES: Final = "1 Buy, 2 Sell"
_SCOPES: Final = "0 Rejected, 1 OneSecurity, 7 AllOrders"
_MEANINGS: Final = {
    (tag.name, code): meaning
    for tag, values in {
        Tag.MsgType: "0 Heartbeat, 1 TestRequest, 2 ResendRequest, 3 Reject, 4 SequenceReset, "
        "5 Logout, A Logon, D NewOrderSingle, F OrderCancelRequest, G OrderCancelReplaceRequest, "
        "H OrderStatusRequest, q OrderMassCancelRequest, 8 ExecutionReport, 9 OrderCancelReject, "
        "r OrderMassCancelReport, V MarketDataRequest, W MarketDataSnapshot, "
        "Y MarketDataRequestReject, e SecurityStatusRequest, f SecurityStatus, "
        "AF OrderMassStatusRequest, AE TradeCaptureReport, x SecurityListRequest, "
        "y SecurityList, j BusinessMessageReject",
        Tag.Side: _SIDES,
        Tag.LegSide: _SIDES,
        Tag.OrdType: "1 Market, 2 Limit, 3 Stop, 4 StopLimit",
        Tag.TimeInForce: "0 GFD, 1 GTC, 3 FAK, 4 FOK, 6 GTD",
        Tag.ExecType: "0 New, 4 Canceled, 5 Replaced, 8 Rejected, C Expired, F Trade, "
        "H TradeCancel, I OrderStatus, 6 PendingCancel, E PendingReplace, D Restated",
        Tag.OrdStatus: "0 New, 1 PartiallyFilled, 2 Filled, 4 Canceled, 8 Rejected, A PendingNew, "
        "C Expired, 6 PendingCancel, E PendingReplace",
        Tag.OrdRejReason: "0 BrokerOption, 1 UnknownSymbol, 2 ExchangeClosed, 3 ExceedsLimit, "
        "5 UnknownOrder, 6 DuplicateOrder, 11 Unsupported, 13 IncorrectQuantity, "
        "15 UnknownAccount, 99 Other",
        Tag.CxlRejReason: "0 TooLate, 1 UnknownOrder, 2 ExchangeOption, 6 DuplicateClOrdID, "
        "99 Other",
        Tag.CxlRejResponseTo: "1 Cancel, 2 Replace",
        Tag.SessionRejectReason: "0 InvalidTag, 1 RequiredTagMissing, 2 TagNotForThisType, "
        "4 NoValue, 5 ValueOutOfRange, 6 IncorrectFormat, 9 CompIDProblem, 10 SendingTimeProblem, "
        "11 InvalidMsgType, 13 RepeatedTag, 14 TagOutOfOrder, 15 GroupOutOfOrder, "
        "16 IncorrectGroupCount, 99 Other",
        Tag.BusinessRejectReason: "0 Other, 3 UnsupportedType, 4 NotAvailable, 6 NotAuthorized",
        Tag.MassCancelRequestType: _SCOPES,
        Tag.MassCancelResponse: _SCOPES,
        Tag.PartyRole: "3 ClientID, 14 GiveUpClearingFirm, 17 ContraFirm",
        Tag.PositionEffect: "O Open, C Close",
        Tag.TradeReportType: "1 Alleged, 2 Accepted, 3 Declined, 6 Withdrawn",
        Tag.OrderCapacity: "A Agency, P Principal",
        Tag.LastLiquidityInd: "1 Added, 2 Removed",
        Tag.SubscriptionRequestType: "0 Snapshot, 1 Subscribe, 2 Unsubscribe",
        Tag.MDEntryType: "0 Bid, 1 Offer, 2 Trade",
        Tag.SecurityTradingStatus: "2 Halt, 5 PriceIndication, 17 ReadyToTrade, 18 NotAvailable, "
        "20 Unknown, 21 PreOpen",
        Tag.PutOrCall: "0 Put, 1 Call",
    }.items()
    for code, meaning in map(str.split, values.split(", "))
}
# What a line of the log shows, in this order.
_GIST: Final = (
    ("ExecType", "{}"), ("SecurityTradingStatus", "{}"), ("Side", "{}"), ("OrderQty", "{}"),
    ("Symbol", "{}"), ("Price", "@ {}"), ("StopPx", "Stop {}"), ("TimeInForce", "{}"),
    ("LastQty", "· {}"),
    ("LastPx", "@ {}"), ("OrigClOrdID", "← {}"), ("BeginSeqNo", "{} –"), ("EndSeqNo", "{}"),
    ("NewSeqNo", "→ {}"), ("ResetSeqNumFlag", "Reset={}"), ("PossDupFlag", "PossDup={}"),
    ("PossResend", "PossResend={}"), ("Text", "{}"),
)  # fmt: skip
_FRAMING: Final = ("BeginString", "BodyLength", "CheckSum")
_ARROWS: Final = {"in": "→", "out": "←", "away": "(←)", "note": "!"}


@lru_cache(maxsize=512)
def decoded(raw: bytes) -> tuple[DecodedField, ...]:
    return tuple(
        DecodedField(tag, name := _NAMES.get(tag, ""), value, _MEANINGS.get((name, value), ""))
        for tag, value in readable_pairs(raw)
    )


def value_of(raw: bytes, tag: Tag) -> str:
    """Its meaning, if it has one. Quick, as a table asks it of every row."""
    _, found, rest = raw.partition(b"\x01%d=" % tag)
    value = readable(rest.partition(SOH)[0]) if found else ""
    return _MEANINGS.get((tag.name, value), value)


def gist(raw: bytes) -> str:
    return " ".join(form.format(v) for name, form in _GIST if (v := value_of(raw, Tag[name])))


def as_line(raw: bytes) -> str:
    return "|".join(map(readable, raw.split(SOH)))


def refusal_in(passage: Passage) -> str | None:
    """Why the port or the exchange turned something down, if that is what the passage tells."""
    if passage.note or passage.way == "in":
        return str(passage.note) if passage.blames else None
    fields = {field.name: field.meaning or field.value for field in decoded(passage.raw)}
    kind = fields.get("MsgType", "")
    is_refusal = (
        kind.endswith("Reject")
        or "Rejected" in (fields.get("ExecType"), fields.get("MassCancelResponse"))
        or "OrdRejReason" in fields
        or (kind == "Logout" and fields.get("Text") not in BLAMELESS)
    )
    return fields.get("Text", kind) if is_refusal else None


@lru_cache(maxsize=512)
def breach_of(raw: bytes) -> str | None:
    """What FIX 4.4 forbids in a client's message, which only a strict port rejects."""
    try:
        breach = breach_in(FixMessage(raw))
    except Garbled:
        return None
    return breach.text if breach else None


def report_of(passage: Passage, passages: Sequence[Passage]) -> Passage | None:
    """The report of an event that a message is, repeats, or was first answered by."""
    if passage.event:
        return passage
    tag = Tag.ClOrdID if passage.way == "in" else Tag.ExecID
    if not (wanted := value_of(passage.raw, tag)):
        return None
    at = next((at for at, other in enumerate(passages) if other is passage), len(passages))
    for other in passages[at + 1 :] if passage.way == "in" else passages:
        is_answer = other.session == passage.session and other.way != "in"
        if is_answer and value_of(other.raw, tag) == wanted:
            return other if other.event else None
    return None


def remarks_of(store: Store) -> list[Remark]:
    """For the evidence and for a recorded test: all but heartbeats and books."""
    return [
        _remark(passage)
        for page in pages(store)
        for passage in page.passages
        if not is_routine(passage)
    ]


def _remark(passage: Passage) -> Remark:
    raw, who = passage.raw, f"FIX {passage.session} {_ARROWS[passage.way]}"
    kind, refusal = value_of(raw, Tag.MsgType), refusal_in(passage) or ""
    if passage.note:
        return Remark(
            passage.time, f"{who} {passage.note}", passage.entry, who * bool(refusal), (), refusal
        )
    fields = [field for field in decoded(raw) if field.name not in _FRAMING]
    text = f"{who} {kind} {as_line(raw)}"
    return Remark(passage.time, text, passage.entry, f"{who} {kind} {gist(raw)}", fields, refusal)
