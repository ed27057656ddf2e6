"""A message's header: putting ours on, and checking the client's."""

from datetime import UTC, datetime
from functools import lru_cache
from time import time
from typing import Final

from engine.fix import dialect
from engine.fix.dialect import LOGON, Malformed
from engine.fix.standard import breach_in
from engine.fix.tags import Tag
from engine.fix.wire import SOH, VERSION, FixMessage, framed, moment_of, timestamp

CLOCK_ERROR: Final = 120  # seconds
LONGEST_HEARTBEAT: Final = 3600


@lru_cache(maxsize=1)  # Several messages leave in one millisecond.
def _sending_time(milliseconds: int) -> str:
    return timestamp(datetime.fromtimestamp(milliseconds / 1000, UTC))


def stamped(to: str, kind: str, number: int, body: bytes, first_sent: str | None = None) -> bytes:
    """A whole message. With `first_sent`, a possible duplicate."""
    head = f"35={kind}\x0149={dialect.EXCHANGE}\x0156={to}\x0134={number}\x01"
    head += f"52={_sending_time(int(1000 * time()))}\x01"
    if first_sent is not None:
        head += f"43=Y\x01122={first_sent or head[-22:-1]}\x01"
    return framed(head.encode("utf-8", "surrogateescape") + body)


def unstamped(raw: bytes) -> tuple[str, int, str, bytes]:
    """The type, the number, the time and the body of a message as it was first sent."""
    _, _, kind, _, _, number, sent, body = raw[:-7].split(SOH, 7)
    return kind[3:].decode(), int(number[3:]), sent[3:].decode(), body


def malformation(message: FixMessage, strict: bool) -> Malformed | None:
    return dialect.fault_in(message) or (breach_in(message) if strict else None)


def is_on_time(message: FixMessage) -> bool:
    sent = moment_of(message[Tag.SendingTime])
    return sent is not None and abs(int(time()) - sent.timestamp()) <= CLOCK_ERROR


def logon_fault(message: FixMessage, strict: bool) -> str | None:
    """What is wrong with a logon, whoever sends it."""
    if message[Tag.BeginString] != VERSION:
        return f"BeginString (8) must be {VERSION}"
    if message.kind != LOGON:
        return "The first message must be a Logon"
    if fault := malformation(message, strict):
        return fault.text
    if message[Tag.TargetCompID] != dialect.EXCHANGE:
        return f"TargetCompID (56) must be {dialect.EXCHANGE}"
    if not is_on_time(message):
        return f"SendingTime (52) must be within {CLOCK_ERROR} seconds of the real time in UTC"
    if int(message[Tag.HeartBtInt]) > LONGEST_HEARTBEAT:
        return f"HeartBtInt (108) must be at most {LONGEST_HEARTBEAT}"
    if message.get(Tag.ResetSeqNumFlag) == "Y" and int(message[Tag.MsgSeqNum]) != 1:
        return "With ResetSeqNumFlag (141), MsgSeqNum (34) must be 1"
    return None


def fatal_fault(message: FixMessage, name: str) -> Malformed | None:
    """One that ends the line. A field that is absent or malformed is an ordinary fault."""
    for tag, wanted in ((Tag.SenderCompID, name), (Tag.TargetCompID, dialect.EXCHANGE)):
        if (message.get(tag) or wanted) != wanted:
            return Malformed(dialect.WRONG_COMP_ID, tag, f"{dialect.named(tag)} must be {wanted}")
    if not (sent := moment_of(message.get(Tag.SendingTime, ""))):
        return None
    if not is_on_time(message):
        text = f"SendingTime (52) is more than {CLOCK_ERROR} seconds from the real time in UTC"
        return Malformed(dialect.WRONG_TIME, Tag.SendingTime, text)
    if (moment_of(message.get(Tag.OrigSendingTime, "")) or sent) > sent:
        text = "OrigSendingTime (122) is later than SendingTime (52)"
        return Malformed(dialect.WRONG_TIME, Tag.OrigSendingTime, text)
    return None
