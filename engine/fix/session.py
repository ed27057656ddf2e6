"""The session layer: sequence numbers, heartbeats, gaps and resends. It outlives its lines."""

from collections.abc import Callable
from datetime import UTC, datetime, time, timedelta
from time import perf_counter
from typing import Final, NamedTuple, Protocol

from engine.basics.why import phrase
from engine.fix import dialect
from engine.fix.dialect import (
    HEARTBEAT,
    LOGON,
    LOGOUT,
    REJECT,
    RESEND_REQUEST,
    SEQUENCE_RESET,
    TEST_REQUEST,
    Malformed,
)
from engine.fix.envelope import fatal_fault, logon_fault, malformation, stamped, unstamped
from engine.fix.tags import Tag
from engine.fix.traffic import NO_ORDER, About, Route, Traffic
from engine.fix.wire import VERSION, FixFields, FixMessage, encoded
from engine.host.port_guard import PortShare
from engine.messages.commands import LineFault

# The rest is the session's own business, or market data that would be stale: a gap fill covers it.
RESENT: Final = frozenset((REJECT, "8", "9", "r", "j", "AE"))
# A tester's faults that wait for the next report, and for the next request.
_FOR_A_REPORT: Final = ("lose_report", "flag_report", "garble_report")
FOR_A_REQUEST: Final = ("reject_request", "reject_message")
ARMED: Final = (*_FOR_A_REPORT, *FOR_A_REQUEST)
_PATIENCE: Final = 1.2  # heartbeat intervals of silence, before a test request
_ASK_AGAIN: Final = 30  # seconds for which a gap may stand unfilled
_MOST_EARLY: Final = 1000  # messages kept from beyond a gap; the resend brings any others
_REPEATED_FILLS: Final = 3
_POSSIBLE_RESEND: Final = encoded([(Tag.PossResend, "Y")])
_NO_FIRST_TIME: Final = Malformed(
    dialect.MISSING, Tag.OrigSendingTime, "OrigSendingTime (122) is required with PossDupFlag (43)"
)


class PortOptions(NamedTuple):
    strict: bool = False  # rejects all that FIX 4.4 forbids
    reset: time | None = None  # of the numbers, each day, in UTC
    cancel_on_disconnect: bool = False  # unless a logon says otherwise
    patient: bool = False  # with a silent client, where a certification judges that

    @classmethod
    def of(cls, flags: object) -> "PortOptions":
        """From a command line, on which each is `--fix-` and its name."""
        given = {name: f"fix_{name}" for name in cls._fields if hasattr(flags, f"fix_{name}")}
        return cls(**{name: getattr(flags, flag) for name, flag in given.items()})


class Wire(Protocol):
    def write(self, raw: bytes) -> None: ...

    def hang_up(self) -> None:
        """After what has been written."""


class FixSession:
    def __init__(self, name: str, traffic: Traffic, options: PortOptions) -> None:
        self.name, self.options = name, options  # the client's CompID
        self.next_in = self.next_out = 1
        self.sent: dict[int, bytes] = {}  # what a resend repeats
        self.wire: Wire | None = None  # while logged on
        self.logon: FixMessage | None = None  # the client's latest, since the port opened
        self.share: PortShare | None = None  # of a class's host
        self.route: Route = ()  # for every message, as the logon asked
        self.logged_on: datetime | None = None  # last, by the real clock
        self.unfetched: list[bytes] = []  # sent since the client went away
        self.armed: LineFault | None = None
        self.rewound_from = 0  # the number that was due when a tester had messages asked for again
        self.is_mute = False  # A tester keeps it from sending heartbeats and test requests.
        self.on_business: Callable[[FixMessage], object] = lambda message: None
        self.on_leave: Callable[[bool], object] = lambda lost: None
        self.clock: Callable[[], float] = perf_counter
        self._traffic = traffic
        self.interval = 0  # of heartbeats, in seconds
        self._spoke = self._heard = self._asked = 0.0
        self._tested: float | None = None  # when a test request went, until anything comes
        self._early: dict[int, FixMessage | None] = {}  # None for one that was answered at once
        self._asked_up_to = 0  # the number that showed the gap
        self._latest_business = 0  # its number

    # Sending.

    def send(
        self, kind: str, fields: FixFields = (), about: About = NO_ORDER, route: Route = ()
    ) -> None:
        """While the client is away it takes its number all the same, and waits for a resend."""
        if route or self.route:
            fields = [*dict((*self.route, *route)).items(), *fields]
        self._send(kind, encoded(fields), about)

    def answer(
        self, message: FixMessage, kind: str, fields: FixFields, about: About = NO_ORDER
    ) -> None:
        self.send(kind, fields, about, dialect.route_back(message))

    def _send(self, kind: str, body: bytes, about: About = NO_ORDER) -> None:
        is_report, fault = kind in RESENT, None
        if is_report and self.armed in _FOR_A_REPORT:
            fault, self.armed = self.armed, None
        if fault == "flag_report":
            body = _POSSIBLE_RESEND + body.removeprefix(_POSSIBLE_RESEND)
        raw = stamped(self.name, kind, self.next_out, body)
        if is_report:
            self.sent[self.next_out] = raw
        self.next_out += 1
        if self.wire and fault in (None, "flag_report"):
            self._traffic.add(self.name, "out", raw, about)
            self._write(raw)
            return
        self._traffic.add(self.name, "away", raw, about)
        if fault == "garble_report":
            self._write(b"%s%03d\x01" % (raw[:-4], (int(raw[-4:-1]) + 1) % 256))
        if self.wire:
            self.send(HEARTBEAT)  # which shows the client the gap
        elif is_report:
            self.unfetched.append(raw)

    def _write(self, raw: bytes) -> None:
        if self.wire:
            self.wire.write(raw)
            self._spoke = self.clock()

    def reject(self, message: FixMessage, fault: Malformed) -> None:
        fields = (
            (Tag.RefSeqNum, message[Tag.MsgSeqNum]),
            (Tag.RefTagID, fault.tag),
            (Tag.RefMsgType, message.kind),
            (Tag.SessionRejectReason, fault.reason),
            (Tag.Text, fault.text),
        )
        self.answer(message, REJECT, fields)

    def log_out(self, text: str | None = None) -> None:
        if self.wire:
            self.send(LOGOUT, [(Tag.Text, text)])
            self.leave(lost=text not in dialect.BLAMELESS)

    def leave(self, lost: bool = True) -> None:
        if wire := self.wire:
            self.wire, self._early, self._asked_up_to, self._tested = None, {}, 0, None
            wire.hang_up()
            self.on_leave(lost)

    def skip_number(self) -> None:
        """The heartbeat shows the client the gap."""
        self.next_out += 1
        self.send(HEARTBEAT)

    def repeat_number(self) -> None:
        """Without PossDupFlag, for which the client must log out."""
        self._repeat(stamped(self.name, HEARTBEAT, self.next_out - 1, b""))

    def test(self, purpose: str) -> str:
        """Returns the id that the client's heartbeat must bear."""
        self.send(TEST_REQUEST, [(Tag.TestReqID, id := f"{purpose}-{self.next_out}")])
        return id

    def repeat_report(self, renumbered: bool) -> None:
        """The latest: as a possible duplicate, or as a possible resend with a new number."""
        if self.sent:
            number = next(reversed(self.sent))
            if renumbered:
                self._send_again(self.sent[number])
            else:
                self._resend(number, number)

    def repeat_fills(self) -> None:
        """The latest few, as possible resends."""
        fills = [raw for raw in self.sent.values() if b"\x01150=F\x01" in raw]
        for raw in fills[-_REPEATED_FILLS:]:
            self._send_again(raw)

    def _send_again(self, raw: bytes) -> None:
        kind, _, _, body = unstamped(raw)
        self._send(kind, _POSSIBLE_RESEND + body.removeprefix(_POSSIBLE_RESEND))

    def ask_again(self) -> None:
        """As if all from the client's latest application message on had been lost."""
        self.rewound_from = max(self.rewound_from, self.next_in)
        self._asked, self._asked_up_to = self.clock(), self.rewound_from - 1  # It asks only once.
        self.next_in = min(self._latest_business or self.next_in - 1, self.next_in - 1)
        self.send(RESEND_REQUEST, [(Tag.BeginSeqNo, self.next_in), (Tag.EndSeqNo, 0)])

    def mend(self) -> None:
        """Ends what is left of a tester's faults."""
        self.armed = None
        if self.next_in < self.rewound_from:
            self._skip_to(self.rewound_from)
            self._catch_up()

    def _is_from_yesterday(self) -> bool:
        if self.options.reset is None or not self.logged_on:
            return False
        due = datetime.combine(self.logged_on.date(), self.options.reset, UTC)
        return datetime.now(UTC) >= due + timedelta(days=due <= self.logged_on)

    def keep_alive(self) -> None:
        """To be called often."""
        if not self.wire:
            return
        now, interval = self.clock(), self.interval
        if self._is_from_yesterday():
            self.log_out(dialect.NEW_DAY)
            return
        if self._early and now - self._asked > _ASK_AGAIN:
            self._ask_for_resend()
        if not interval or self.is_mute:
            return
        if self._tested is not None:
            if now - self._tested >= interval:
                self.log_out("The test request was not answered")
        elif now - self._heard >= _PATIENCE * interval and not self.options.patient:
            self._tested = now
            self.test("TEST")
        elif now - self._spoke >= interval:
            self.send(HEARTBEAT)

    # Receiving.

    def log_on(self, wire: Wire, message: FixMessage) -> None:
        """With a logon that has no fault, from a client that may."""
        self.wire, self._heard = wire, self.clock()
        self._traffic.add(self.name, "in", message.raw)
        self._answer_logon(message)

    def _answer_logon(self, message: FixMessage) -> None:
        number, resets = int(message[Tag.MsgSeqNum]), message.get(Tag.ResetSeqNumFlag) == "Y"
        # The daily reset waits for the logon, so that what happened meanwhile can follow it.
        is_new_day = self._is_from_yesterday()
        carried = self.unfetched if is_new_day else []
        if resets or is_new_day:
            self.next_in = self.next_out = 1
            self.sent, self._early, self._asked_up_to, self._latest_business = {}, {}, 0, 0
            self.rewound_from = 0
            self._traffic.forget(self.name)
        expected = int(message.get(Tag.NextExpectedMsgSeqNum, 0))
        if number < self.next_in:
            self._too_low(number)
            return
        if expected > self.next_out and not (resets or is_new_day):
            self.log_out(f"NextExpectedMsgSeqNum (789) is too high: {self.next_out} comes next")
            return
        self.logon, self.logged_on, self.unfetched = message, datetime.now(UTC), []
        self.interval, self.route = int(message[Tag.HeartBtInt]), dialect.route_back(message)
        fields = (
            (Tag.EncryptMethod, 0),
            (Tag.HeartBtInt, self.interval),
            (Tag.ResetSeqNumFlag, "Y" if resets else None),
            (
                Tag.NextExpectedMsgSeqNum,
                self.next_in + (number == self.next_in) if expected else None,
            ),
        )
        self.send(LOGON, fields)
        if expected:  # Each side has now told the other what it lacks, and neither need ask.
            self._asked, self._asked_up_to = self.clock(), number
            if expected < self.next_out - 1:
                self._resend(expected, self.next_out - 1)
        self._count(number, None)
        for raw in carried:
            self._send_again(raw)

    def receive(self, message: FixMessage) -> None:
        self._heard, self._tested = self.clock(), None
        self._traffic.add(self.name, "in", message.raw)
        if message[Tag.BeginString] != VERSION:
            self.log_out(f"BeginString (8) must be {VERSION}")
        elif not dialect.is_count(message.get(Tag.MsgSeqNum, "")):
            self.log_out("MsgSeqNum (34) must be a whole number")
        elif fault := fatal_fault(message, self.name):
            self.next_in += int(message[Tag.MsgSeqNum]) == self.next_in
            self.reject(message, fault)
            self.log_out(fault.text)
        else:
            self._place(message, int(message[Tag.MsgSeqNum]))

    def _place(self, message: FixMessage, number: int) -> None:
        """Four kinds are answered whatever their number, or two gaps would wait for each other."""
        kind, is_repeat = message.kind, message.get(Tag.PossDupFlag) == "Y"
        if kind == LOGOUT:
            self.next_in += number == self.next_in
            if self.armed == "log_out":
                self.armed = None
                self.leave(lost=False)
            self.log_out()
        elif kind == LOGON and message.get(Tag.ResetSeqNumFlag) == "Y":
            if text := logon_fault(message, self.options.strict):
                self.log_out(text)
            else:
                self._answer_logon(message)
        elif kind == SEQUENCE_RESET and message.get(Tag.GapFillFlag) != "Y":
            self._act(message)
            self._catch_up()
        elif number < self.next_in and is_repeat:
            if kind != SEQUENCE_RESET and Tag.OrigSendingTime not in message:
                self.reject(message, _NO_FIRST_TIME)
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

    def _count(self, number: int, message: FixMessage | None) -> None:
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

    def _act(self, message: FixMessage) -> None:
        kind = message.kind
        lacks_first_time = (
            message.get(Tag.PossDupFlag) == "Y" and Tag.OrigSendingTime not in message
        )
        if fault := malformation(message, self.options.strict):
            self.reject(message, fault)
        elif kind == SEQUENCE_RESET:
            self._move_on(message)
        elif lacks_first_time:
            self.reject(message, _NO_FIRST_TIME)
        elif kind == TEST_REQUEST:
            self.answer(message, HEARTBEAT, [(Tag.TestReqID, message[Tag.TestReqID])])
        elif kind == RESEND_REQUEST:
            self._answer_resend_request(message)
        elif kind == LOGON:
            self.log_out(f"{self.name} is logged on already")
        elif kind not in (HEARTBEAT, REJECT):
            self._latest_business = int(message[Tag.MsgSeqNum])
            self.on_business(message)

    def _move_on(self, message: FixMessage) -> None:
        if (number := int(message[Tag.NewSeqNo])) < self.next_in:
            text = f"NewSeqNo (36) cannot be below {self.next_in}"
            self.reject(message, Malformed(dialect.OUT_OF_RANGE, Tag.NewSeqNo, text))
        else:
            self._skip_to(number)

    def _skip_to(self, number: int) -> None:
        self.next_in = number
        self._early = {at: early for at, early in self._early.items() if at >= number}

    def _answer_resend_request(self, message: FixMessage) -> None:
        first, last = int(message[Tag.BeginSeqNo]), int(message[Tag.EndSeqNo])
        last = min(last or self.next_out, self.next_out - 1)
        if not 0 < first <= last:
            text = f"There is nothing to resend in that range; the last was {self.next_out - 1}"
            self.reject(message, Malformed(dialect.OUT_OF_RANGE, Tag.BeginSeqNo, text))
            return
        self._resend(first, last)

    def _resend(self, first: int, last: int) -> None:
        """The recording has the messages already, and gets only a note."""
        note = phrase(
            "Messages {first} to {last} were sent again.", first=str(first), last=str(last)
        )
        self._traffic.note(self.name, note)
        due = first
        for number in range(first, last + 1):
            if raw := self.sent.get(number):
                self._fill_gap(due, number)
                kind, _, sent, body = unstamped(raw)
                self._repeat(stamped(self.name, kind, number, body, sent))
                due = number + 1
        self._fill_gap(due, last + 1)

    def _fill_gap(self, first: int, following: int) -> None:
        if first < following:
            body = encoded([*self.route, (Tag.NewSeqNo, following), (Tag.GapFillFlag, "Y")])
            self._repeat(stamped(self.name, SEQUENCE_RESET, first, body, first_sent=""))

    def _repeat(self, raw: bytes) -> None:
        self._traffic.add(self.name, "out", raw, kept=False)
        self._write(raw)
