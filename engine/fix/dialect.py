"""What a well-formed message holds. One that breaks this gets a session-level Reject."""

import re
from collections import Counter
from collections.abc import Callable
from datetime import date
from functools import lru_cache
from itertools import repeat
from string import ascii_letters, ascii_uppercase, digits
from typing import Final, NamedTuple

from engine.fix.tags import Tag
from engine.fix.wire import FixMessage, moment_of

EXCHANGE: Final = "KITAHAMA"  # our CompID
DROP: Final = "-DROP"  # ends the CompID of a drop copy
USUAL_PORT: Final = 9878
# The Text of a Logout for which the client is not to blame.
CLOSING: Final = "The port is closing"
WITHDRAWN: Final = "Access to this desk has been withdrawn"
OVER_SHARE: Final = "This desk has used more than its share of the class's host"
NEW_DAY: Final = "The numbers are reset each day at this time"
NEW_MARKET: Final = "The exchange has gone to another market, with other orders"
BLAMELESS: Final = (None, CLOSING, WITHDRAWN, NEW_DAY, NEW_MARKET)
LONGEST_NAME: Final = 64  # characters of an id, an account or a symbol

HEARTBEAT: Final = "0"
TEST_REQUEST: Final = "1"
RESEND_REQUEST: Final = "2"
REJECT: Final = "3"
SEQUENCE_RESET: Final = "4"
LOGOUT: Final = "5"
LOGON: Final = "A"
# SessionRejectReason
INVALID_TAG, MISSING, NOT_FOR_THIS_TYPE, NO_VALUE, OUT_OF_RANGE, WRONG_FORMAT = 0, 1, 2, 4, 5, 6
WRONG_COMP_ID, WRONG_TIME, INVALID_TYPE, REPEATED, WRONG_COUNT = 9, 10, 11, 13, 16
OUT_OF_ORDER, OUT_OF_ORDER_IN_GROUP, OTHER = 14, 15, 99


class Malformed(NamedTuple):
    reason: int
    tag: int | None
    text: str


_LAST_TAG: Final = 956
USERS_OWN: Final = range(5000, 40_000)
_TYPES: Final = (
    {*digits, *ascii_letters, *(f"A{c}" for c in ascii_uppercase), *(f"B{c}" for c in "ABCDEFGH")}
) - {"I", "O", "U"}
ENVELOPE: Final = frozenset((
    8, 9, 10, 34, 35, 43, 49, 50, 52, 56, 57, 89, 90, 91, 93, 97, 115, 116, 122, 128, 129, 142,
    143, 144, 145, 212, 213, 347, 369, 627, 628, 629, 630,
))  # fmt: skip
_TEXT: Final = (Tag.Text, Tag.EncodedTextLen, Tag.EncodedText)
# The session's own messages may hold nothing else. In the others, what is not read is ignored.
_SESSION_FIELDS: Final[dict[str, tuple[int, ...]]] = {
    HEARTBEAT: (Tag.TestReqID,),
    TEST_REQUEST: (Tag.TestReqID,),
    RESEND_REQUEST: (Tag.BeginSeqNo, Tag.EndSeqNo),
    REJECT: (Tag.RefSeqNum, Tag.RefTagID, Tag.RefMsgType, Tag.SessionRejectReason, *_TEXT),
    SEQUENCE_RESET: (Tag.NewSeqNo, Tag.GapFillFlag),
    LOGOUT: _TEXT,
}
_HEADER: Final = (Tag.SenderCompID, Tag.TargetCompID, Tag.MsgSeqNum, Tag.SendingTime)
_ORDER: Final = (Tag.ClOrdID, Tag.Symbol, Tag.Side)
_REQUIRED: Final[dict[str, tuple[Tag, ...]]] = {
    TEST_REQUEST: (Tag.TestReqID,),
    RESEND_REQUEST: (Tag.BeginSeqNo, Tag.EndSeqNo),
    REJECT: (Tag.RefSeqNum,),
    SEQUENCE_RESET: (Tag.NewSeqNo,),
    LOGON: (Tag.EncryptMethod, Tag.HeartBtInt),
    "D": (*_ORDER, Tag.TransactTime, Tag.OrderQty, Tag.OrdType),
    "F": (*_ORDER, Tag.TransactTime, Tag.OrigClOrdID),
    "G": (*_ORDER, Tag.TransactTime, Tag.OrigClOrdID, Tag.OrderQty, Tag.OrdType),
    "H": _ORDER,
    "q": (Tag.ClOrdID, Tag.MassCancelRequestType, Tag.TransactTime),
    "AF": (Tag.MassStatusReqID, Tag.MassStatusReqType),
    "V": (Tag.MDReqID, Tag.SubscriptionRequestType),
    "e": (Tag.SecurityStatusReqID, Tag.Symbol, Tag.SubscriptionRequestType),
    "x": (Tag.SecurityReqID, Tag.SecurityListRequestType),
}
# By each group's count, the tag that begins an entry.
_GROUPS: Final[dict[int, int]] = {
    Tag.NoPartyIDs: Tag.PartyID,
    Tag.NoMDEntryTypes: Tag.MDEntryType,
    Tag.NoRelatedSym: Tag.Symbol,
}
_ALSO_READ: Final = (*_HEADER, Tag.MsgType, Tag.OrderCapacity, Tag.PositionEffect)
_IN_GROUPS: Final = (Tag.PartyID, Tag.PartyRole, Tag.MDEntryType)


def is_count(text: str) -> bool:
    return text.isascii() and text.isdigit() and len(text) < 16


def is_name(text: str) -> bool:
    return len(text) <= LONGEST_NAME and text.replace("\u3000", " ").isprintable()


def is_date(text: str) -> bool:
    try:
        return is_count(text) and len(text) == 8 and bool(date.fromisoformat(text))
    except ValueError:
        return False


is_number: Final = re.compile(r"-?(\d{1,15}(\.\d{0,18})?|\.\d{1,18})", re.ASCII).fullmatch
_FORMATS: Final[dict[int, tuple[Callable[[str], object], str]]] = {
    tag: (test, wanted)
    for test, wanted, tags in (
        (is_count, "a whole number", (
            Tag.MsgSeqNum, Tag.BeginSeqNo, Tag.EndSeqNo, Tag.NewSeqNo, Tag.RefSeqNum,
            Tag.HeartBtInt, Tag.MarketDepth, Tag.PartyRole, Tag.NextExpectedMsgSeqNum, *_GROUPS,
        )),
        (is_number, "a number such as 65010 or 135.07", (Tag.OrderQty, Tag.Price, Tag.StopPx)),
        (moment_of, "a UTC time such as 20261221-00:00:00", (
            Tag.SendingTime, Tag.OrigSendingTime, Tag.TransactTime,
        )),
        (is_date, "a date such as 20261221", (Tag.ExpireDate,)),
        (is_name, f"at most {LONGEST_NAME} printable characters in UTF-8", (
            Tag.ClOrdID, Tag.OrigClOrdID, Tag.Account, Tag.Symbol, Tag.PartyID, Tag.MDReqID,
            Tag.SecurityReqID, Tag.SecurityStatusReqID, Tag.ExDestination, Tag.MassStatusReqID,
        )),
    )
    for tag in tags
}  # fmt: skip
_VALUES: Final[dict[int, str]] = {
    **dict.fromkeys((Tag.PossDupFlag, Tag.PossResend, Tag.GapFillFlag, Tag.ResetSeqNumFlag), "YN"),
    Tag.EncryptMethod: "0",
    Tag.Side: "123456789ABCDEFG",
    Tag.OrdType: "123456789ABCDEFGHIJKLMP",
    Tag.TimeInForce: "01234567",
    Tag.MassCancelRequestType: "1234567",
    Tag.SubscriptionRequestType: "012",
    Tag.SecurityListRequestType: "01234",
}
_ROUTING: Final[dict[int, int]] = {
    tag.value: back.value
    for pair in (
        (Tag.SenderSubID, Tag.TargetSubID),
        (Tag.SenderLocationID, Tag.TargetLocationID),
        (Tag.OnBehalfOfCompID, Tag.DeliverToCompID),
        (Tag.OnBehalfOfSubID, Tag.DeliverToSubID),
        (Tag.OnBehalfOfLocationID, Tag.DeliverToLocationID),
    )
    for tag, back in (pair, pair[::-1])
}
_NAMED: Final = {tag.value: f"{tag.name} ({tag.value})" for tag in Tag}


def named(tag: int) -> str:
    return _NAMED.get(tag, f"Tag {tag}")


def wrong_count(count: int) -> Malformed:
    return Malformed(WRONG_COUNT, count, f"{named(count)} is not the number of its entries")


def route_back(message: FixMessage) -> tuple[tuple[int, str], ...]:
    """The header's fields that take an answer to whoever is behind the sender."""
    if _ROUTING.keys().isdisjoint(message):
        return ()
    given = ((back, message.get(tag, "")) for tag, back in _ROUTING.items())
    return tuple((back, value) for back, value in given if value and is_name(value))


def fault_in(message: FixMessage) -> Malformed | None:
    kind = message.kind
    if kind not in _TYPES:
        return Malformed(INVALID_TYPE, None, "FIX 4.4 has no such MsgType (35)")
    if fault := next(filter(None, map(_fault_of, repeat(kind), message.pairs)), None):
        return fault
    for required in (*_HEADER, *_REQUIRED.get(kind, ())):
        if required not in message:
            return Malformed(MISSING, required, f"{named(required)} is required")
    if kind not in _REQUIRED and kind not in _SESSION_FIELDS:
        return None  # We do not know its groups.
    for count, first in _GROUPS.items():
        if count in message and int(message[count]) != len(message.every(first)):
            return wrong_count(count)
    return _repeated(message) if len(message) < len(message.pairs) else None


@lru_cache(maxsize=256)  # Most fields are the same from one message to the next.
def _fault_of(kind: str, field: tuple[int, str]) -> Malformed | None:
    (tag, value), allowed = field, _SESSION_FIELDS.get(kind)
    if not 0 < tag <= _LAST_TAG and (allowed or tag not in USERS_OWN):
        return Malformed(INVALID_TAG, tag, f"FIX 4.4 has no tag {tag}")
    if not value:
        return Malformed(NO_VALUE, tag, f"{named(tag)} has no value")
    if allowed and tag not in allowed and tag not in ENVELOPE:
        return Malformed(NOT_FOR_THIS_TYPE, tag, f"{named(tag)} does not belong in this message")
    if (format := _FORMATS.get(tag)) and not format[0](value):
        return Malformed(WRONG_FORMAT, tag, f"{named(tag)} must be {format[1]}")
    if (values := _VALUES.get(tag)) and (len(value) > 1 or value not in values):
        return Malformed(OUT_OF_RANGE, tag, f"{named(tag)} must be one of {', '.join(values)}")
    return None


def _repeated(message: FixMessage) -> Malformed | None:
    """Of a field that is read, so that the port never has to choose between two values."""
    in_groups = (*_IN_GROUPS, Tag.Symbol) if Tag.NoRelatedSym in message else _IN_GROUPS
    for tag, times in Counter(tag for tag, _ in message.pairs).items():
        is_read = tag in _FORMATS or tag in _VALUES or tag in _ALSO_READ
        if times > 1 and is_read and tag not in in_groups:
            return Malformed(REPEATED, tag, f"{named(tag)} appears more than once")
    return None
