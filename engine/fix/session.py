"""The session layer: sequence numbers, heartbeats, gaps and resends. It outlives its lines."""

from collections.abc import Callable
from datetime import UTC, datetime
from time import perf_counter
from typing import Final, Protocol

from engine.fix import dialect
from engine.fix.dialect import (
    HEARTBEAT,
    LOGON,
    LOGOUT,
    REJECT,
    RESEND_REQUEST,
    SEQUENCE_RESET,
    TEST_REQUEST,
    Fault,
)
from engine.fix.tags import Tag
from engine.fix.traffic import NO_ORDER, About, Traffic
from engine.fix.wire import SOH, VERSION, Fields, Message, encoded, framed, moment_of, timestamp

CLOCK_ERROR: Final = 120  # seconds
LONGEST_HEARTBEAT: Final = 3600
# The rest is the session's own business, or market data that would be stale: a gap fill covers it.
RESENT: Final = frozenset((REJECT, "8", "9", "r", "j"))
_PATIENCE: Final = 1.2  # heartbeat intervals of silence, before a test request
_ASK_AGAIN: Final = 30  # seconds for which a gap may stand unfilled
_MOST_EARLY: Final = 1000  # messages kept from beyond a gap; the resend brings any others


class Wire(Protocol):
    def write(self, raw: bytes) -> None: ...

    def hang_up(self) -> None:
        """After what has been written."""


def stamped(to: str, kind: str, number: int, body: bytes, first_sent: str | None = None) -> bytes:
    """A whole message. With `first_sent`, a possible duplicate."""
    head = f"35={kind}\x0149={dialect.EXCHANGE}\x0156={to}\x0134={number}\x01"
    head += f"52={timestamp(datetime.now(UTC))}\x01"
    if first_sent is not None:
        head += f"43=Y\x01122={first_sent or head[-22:-1]}\x01"
    return framed(head.encode("utf-8", "surrogateescape") + body)


def is_on_time(message: Message) -> bool:
    sent, now = moment_of(message[Tag.SendingTime]), datetime.now(UTC).replace(microsecond=0)
    return sent is not None and abs((now - sent).total_seconds()) <= CLOCK_ERROR


def logon_fault(message: Message) -> str | None:
    """What is wrong with a logon, whoever sends it."""
    if message[Tag.BeginString] != VERSION:
        return f"BeginString (8) must be {VERSION}"
    if message.kind != LOGON:
        return "The first message must be a Logon"
    if fault := dialect.fault_in(message):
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


class FixSession:
    def __init__(self, name: str, traffic: Traffic) -> None:
        self.name = name  # the client's CompID
        self.next_in = self.next_out = 1
        self.sent: dict[int, bytes] = {}  # what a resend repeats
        self.wire: Wire | None = None  # while logged on
        self.on_business: Callable[[Message], object] = lambda message: None
        self.on_leave: Callable[[], object] = lambda: None
        self.clock: Callable[[], float] = perf_counter
        self._traffic = traffic
        self._interval = 0
        self._spoke = self._heard = self._asked = 0.0
        self._tested: float | None = None  # when a test request went, until anything comes
        self._early: dict[int, Message | None] = {}  # None for one that was answered at once
        self._asked_up_to = 0  # the number that showed the gap

    # Sending.

    def send(self, kind: str, fields: Fields = (), about: About = NO_ORDER) -> None:
        """While the client is away it takes its number all the same, and waits for a resend."""
        raw = stamped(self.name, kind, self.next_out, encoded(fields))
        if kind in RESENT:
            self.sent[self.next_out] = raw
        self.next_out += 1
        self._write(raw, about)

    def _write(self, raw: bytes, about: About = NO_ORDER) -> None:
        self._traffic.add(self.name, "out" if self.wire else "away", raw, about)
        if self.wire:
            self.wire.write(raw)
            self._spoke = self.clock()

    def reject(self, message: Message, fault: Fault) -> None:
        fields = (
            (Tag.RefSeqNum, message[Tag.MsgSeqNum]),
            (Tag.RefTagID, fault.tag),
            (Tag.RefMsgType, message.kind),
            (Tag.SessionRejectReason, fault.reason),
            (Tag.Text, fault.text),
        )
        self.send(REJECT, fields)

    def log_out(self, text: str | None = None) -> None:
        if self.wire:
            self.send(LOGOUT, [(Tag.Text, text)])
            self.leave()

    def leave(self) -> None:
        if wire := self.wire:
            self.wire, self._early, self._asked_up_to, self._tested = None, {}, 0, None
            wire.hang_up()
            self.on_leave()

    def skip_number(self) -> None:
        """The heartbeat shows the client the gap."""
        self.next_out += 1
        self.send(HEARTBEAT)

    def keep_alive(self) -> None:
        """To be called often."""
        if not self.wire:
            return
        now, interval = self.clock(), self._interval
        if self._early and now - self._asked > _ASK_AGAIN:
            self._ask_for_resend()
        if not interval:
            return
        if self._tested is not None:
            if now - self._tested >= interval:
                self.log_out("The test request was not answered")
        elif now - self._heard >= _PATIENCE * interval:
            self._tested = now
            self.send(TEST_REQUEST, [(Tag.TestReqID, f"TEST-{self.next_out}")])
        elif now - self._spoke >= interval:
            self.send(HEARTBEAT)

    # Receiving.

    def log_on(self, wire: Wire, message: Message) -> None:
        """With a logon that has no fault, from a client that may."""
        self.wire, self._heard = wire, self.clock()
        self._traffic.add(self.name, "in", message.raw)
        self._answer_logon(message)

    def _answer_logon(self, message: Message) -> None:
        number = int(message[Tag.MsgSeqNum])
        if resets := message.get(Tag.ResetSeqNumFlag) == "Y":
            self.next_in = self.next_out = 1
            self.sent, self._early, self._asked_up_to = {}, {}, 0
            self._traffic.forget(self.name)
        if number < self.next_in:
            self._too_low(number)
            return
        self._interval = int(message[Tag.HeartBtInt])
        reset = Tag.ResetSeqNumFlag, "Y" if resets else None
        self.send(LOGON, [(Tag.EncryptMethod, 0), (Tag.HeartBtInt, self._interval), reset])
        self._count(number, None)

    def receive(self, message: Message) -> None:
        self._heard, self._tested = self.clock(), None
        self._traffic.add(self.name, "in", message.raw)
        if message[Tag.BeginString] != VERSION:
            self.log_out(f"BeginString (8) must be {VERSION}")
        elif not dialect.is_count(message.get(Tag.MsgSeqNum, "")):
            self.log_out("MsgSeqNum (34) must be a whole number")
        elif fault := self._fatal_fault(message):
            self.next_in += int(message[Tag.MsgSeqNum]) == self.next_in
            self.reject(message, fault)
            self.log_out(fault.text)
        else:
            self._place(message, int(message[Tag.MsgSeqNum]))

    def _fatal_fault(self, message: Message) -> Fault | None:
        """A field that is absent or malformed is an ordinary fault."""
        for tag, wanted in ((Tag.SenderCompID, self.name), (Tag.TargetCompID, dialect.EXCHANGE)):
            if (message.get(tag) or wanted) != wanted:
                return Fault(dialect.WRONG_COMP_ID, tag, f"{dialect.named(tag)} must be {wanted}")
        if not (sent := moment_of(message.get(Tag.SendingTime, ""))):
            return None
        if not is_on_time(message):
            text = f"SendingTime (52) is more than {CLOCK_ERROR} seconds from the real time in UTC"
            return Fault(dialect.WRONG_TIME, Tag.SendingTime, text)
        if (moment_of(message.get(Tag.OrigSendingTime, "")) or sent) > sent:
            text = "OrigSendingTime (122) is later than SendingTime (52)"
            return Fault(dialect.WRONG_TIME, Tag.OrigSendingTime, text)
        return None

    def _place(self, message: Message, number: int) -> None:
        """Four kinds are answered whatever their number, or two gaps would wait for each other."""
        kind, is_repeat = message.kind, message.get(Tag.PossDupFlag) == "Y"
        if kind == LOGOUT:
            self.next_in += number == self.next_in
            self.log_out()
        elif kind == LOGON and message.get(Tag.ResetSeqNumFlag) == "Y":
            if text := logon_fault(message):
                self.log_out(text)
            else:
                self._answer_logon(message)
        elif kind == SEQUENCE_RESET and message.get(Tag.GapFillFlag) != "Y":
            self._act(message)
            self._catch_up()
        elif number < self.next_in and is_repeat:
            return
        elif kind == RESEND_REQUEST:
            self._act(message)
            if number >= self.next_in:
                self._count(number, None)
        elif number < self.next_in:
            self._too_low(number)
        else:
            self._count(number, message)

    def _too_low(self, number: int) -> None:
        self.log_out(f"MsgSeqNum (34) is too low: {number} came where {self.next_in} was due")

    def _count(self, number: int, message: Message | None) -> None:
        if len(self._early) < _MOST_EARLY or number == self.next_in:
            self._early[number] = message
        self._catch_up()

    def _catch_up(self) -> None:
        while self.next_in in self._early:
            message = self._early.pop(self.next_in)
            self.next_in, self._asked = self.next_in + 1, self.clock()
            if message:
                self._act(message)
        if self._early and self.next_in > self._asked_up_to:
            self._ask_for_resend()

    def _ask_for_resend(self) -> None:
        self._asked, self._asked_up_to = self.clock(), max(self._early)
        self.send(RESEND_REQUEST, [(Tag.BeginSeqNo, self.next_in), (Tag.EndSeqNo, 0)])

    def _act(self, message: Message) -> None:
        kind = message.kind
        lacks_first_time = (
            message.get(Tag.PossDupFlag) == "Y" and Tag.OrigSendingTime not in message
        )
        if fault := dialect.fault_in(message):
            self.reject(message, fault)
        elif kind == SEQUENCE_RESET:
            self._move_on(message)
        elif lacks_first_time:
            text = "OrigSendingTime (122) is required with PossDupFlag (43)"
            self.reject(message, Fault(dialect.MISSING, Tag.OrigSendingTime, text))
        elif kind == TEST_REQUEST:
            self.send(HEARTBEAT, [(Tag.TestReqID, message[Tag.TestReqID])])
        elif kind == RESEND_REQUEST:
            self._resend(message)
        elif kind == LOGON:
            self.log_out(f"{self.name} is logged on already")
        elif kind not in (HEARTBEAT, REJECT):
            self.on_business(message)

    def _move_on(self, message: Message) -> None:
        if (number := int(message[Tag.NewSeqNo])) < self.next_in:
            text = f"NewSeqNo (36) cannot be below {self.next_in}"
            self.reject(message, Fault(dialect.OUT_OF_RANGE, Tag.NewSeqNo, text))
        else:
            self.next_in = number
            self._early = {at: early for at, early in self._early.items() if at >= number}

    def _resend(self, message: Message) -> None:
        first, last = int(message[Tag.BeginSeqNo]), int(message[Tag.EndSeqNo])
        last = min(last or self.next_out, self.next_out - 1)
        if not 0 < first <= last:
            text = f"There is nothing to resend in that range; the last was {self.next_out - 1}"
            self.reject(message, Fault(dialect.OUT_OF_RANGE, Tag.BeginSeqNo, text))
            return
        due = first
        for number in range(first, last + 1):
            if raw := self.sent.get(number):
                self._fill_gap(due, number)
                _, _, kind, _, _, _, time, body = raw[:-7].split(SOH, 7)
                self._write(stamped(self.name, kind[3:].decode(), number, body, time[3:].decode()))
                due = number + 1
        self._fill_gap(due, last + 1)

    def _fill_gap(self, first: int, following: int) -> None:
        if first < following:
            body = encoded([(Tag.NewSeqNo, following), (Tag.GapFillFlag, "Y")])
            self._write(stamped(self.name, SEQUENCE_RESET, first, body, first_sent=""))
