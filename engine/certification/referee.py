"""Watches the port during a certification, for whatever no case has asked for."""

from collections import Counter, defaultdict, deque
from contextlib import suppress
from time import time
from typing import Final

from engine.basics.why import Why, phrase
from engine.fix.decoding import gist, refusal_in, value_of
from engine.fix.dialect import (
    DROP,
    HEARTBEAT,
    LOGON,
    LOGOUT,
    REJECT,
    SEQUENCE_RESET,
    fault_in,
    is_count,
)
from engine.fix.tags import Tag
from engine.fix.traffic import Passage
from engine.fix.wire import FixMessage, Garbled, moment_of

_CHANGING: Final = ("D", "F", "G", "q")  # the market
# What a request that is sent again must leave as it was.
_REPEATED: Final = (
    Tag.ClOrdID, Tag.OrigClOrdID, Tag.Symbol, Tag.Side, Tag.OrderQty, Tag.OrdType, Tag.Price,
    Tag.StopPx, Tag.TimeInForce, Tag.ExpireDate, Tag.Account, Tag.OrderCapacity, Tag.PositionEffect,
    Tag.PartyID, Tag.ExDestination,
)  # fmt: skip
_MOST_HEARTBEATS: Final = 10  # of its own accord, in one second
CLOCK_SLACK: Final = 20  # seconds by which a sound system's times may stray


class Referee:
    def __init__(self, desk: str) -> None:
        self.requests: deque[FixMessage] = deque()  # that no prompt has taken yet
        self.answered: list[str] = []  # the TestReqID of each heartbeat that has one
        self.spoken: dict[str, Counter[str]] = defaultdict(Counter)  # the rest, by session and type
        self.latest_test = "-"  # the port's latest TestReqID
        self.may_log_out = False
        self._sessions = desk, desk + DROP
        self._sent: set[tuple[object, ...]] = set()  # the gist of each request so far
        self._errors: list[Why] = []
        self._refusals: list[tuple[str, str]] = []  # the ClOrdID if any, and the text
        self._wanted: dict[str, str] = {}  # by ClOrdID: the reason for which it must be refused
        self._logged_on: set[str] = set()  # at any time
        self._due: dict[str, int] = {}  # by session: the first number that it has not used
        self._names: dict[str, str] = {}  # the ClOrdID of each request, by its number
        self._beats: Counter[object] = Counter()  # by session and second
        self._skew: dict[str, float] = {}  # by session: how far ahead its clock was at first

    def blame(self, error: Why) -> None:
        self._errors.append(error)

    def expect_refusal(self, name: str, reason: str) -> None:
        self._wanted[name] = reason

    def error(self, settled: bool = False) -> Why | None:
        """The first since `forget`. Once `settled`, no prompt is waiting for a request."""
        for name, text in self._refusals[:]:
            if text.partition(":")[0] == self._wanted.get(name):
                self._refusals.remove((name, text))
                del self._wanted[name]
        if self._errors:
            return self._errors[0]
        if settled and self.requests:
            return unasked(self.requests[0])
        if self._refusals and not self.requests:
            return phrase("The system was refused: {cause}", cause=self._refusals[0][1])
        return None

    def missing_refusal(self) -> str | None:
        return next(iter(self._wanted.values()), None)

    def forget(self) -> None:
        """So that one case's error fails no other."""
        self._errors, self._refusals, self._wanted = [], [], {}
        self.requests.clear()
        self.may_log_out = False

    def hear(self, passage: Passage) -> None:
        if passage.note:
            self._errors += [passage.note] * passage.blames
        elif passage.way == "in":
            with suppress(Garbled):
                self._hear_system(passage.session, message := FixMessage(passage.raw))
                self._count(passage.session, message)
                self._time(passage.session, message)
        else:
            self._hear_port(passage)

    def _hear_port(self, passage: Passage) -> None:
        kind = value_of(passage.raw, Tag.MsgType)
        is_copy = passage.session == self._sessions[1] and kind == "ExecutionReport"
        is_repeat = "Y" in (value_of(passage.raw, t) for t in (Tag.PossDupFlag, Tag.PossResend))
        if (text := refusal_in(passage)) and not is_copy and not is_repeat:
            rejected = self._names.get(value_of(passage.raw, Tag.RefSeqNum), "")
            name = value_of(passage.raw, Tag.ClOrdID) or rejected
            self._refusals.append((name, text))
        if kind == "TestRequest":
            self.latest_test = value_of(passage.raw, Tag.TestReqID)

    def _count(self, session: str, message: FixMessage) -> None:
        given = message.get(Tag.MsgSeqNum, ""), message.get(Tag.NewSeqNo, "")
        number, following = (int(text) if is_count(text) else 0 for text in given)
        following = following if message.kind == SEQUENCE_RESET else number + 1
        due = self._due.get(session, number)
        self._due[session] = (
            following if message.get(Tag.ResetSeqNumFlag) == "Y" else max(due, following)
        )
        # FIX keeps the reset mode for a disaster: a resend request gets messages and gap fills.
        if message.kind == SEQUENCE_RESET and message.get(Tag.GapFillFlag) != "Y":
            self.blame(phrase("The system sent a SequenceReset that is no gap fill."))
        # While its line was down, an engine may have spent numbers on trying to log on.
        elif message.kind != LOGON and (number > due or following > max(due, number + 1)):
            self.blame(phrase("The system skipped a sequence number."))
        elif number == due and message.get(Tag.PossDupFlag) == "Y":
            self.blame(_not_a_repeat(message))
        elif message.kind == SEQUENCE_RESET and message.get(Tag.PossDupFlag) != "Y":
            self.blame(phrase("The system sent a gap fill without PossDupFlag (43)."))

    def _time(self, session: str, message: FixMessage) -> None:
        if sent := moment_of(message.get(Tag.SendingTime, "")):
            skew = sent.timestamp() - time()
            is_new = message.get(Tag.PossDupFlag) != "Y"
            if is_new and abs(skew - self._skew.setdefault(session, skew)) > CLOCK_SLACK:
                self.blame(phrase("The system's SendingTime (52) does not keep time."))
            self._beats[session, sent] += message.kind == HEARTBEAT and Tag.TestReqID not in message
            if self._beats[session, sent] > _MOST_HEARTBEATS:
                self.blame(phrase("The system floods the line with heartbeats."))

    def _hear_system(self, session: str, message: FixMessage) -> None:
        kind = message.kind
        is_repeat = "Y" in (message.get(Tag.PossDupFlag), message.get(Tag.PossResend))
        if kind != HEARTBEAT or Tag.TestReqID not in message:
            self.spoken[session][kind] += 1
        elif session == self._sessions[0]:
            self.answered.append(message[Tag.TestReqID])
        if (sender := message.get(Tag.SenderCompID)) and sender not in self._sessions:
            self.blame(phrase("The system came as {name}, which is not its desk.", name=sender))
        elif kind == LOGON and session in self._sessions:
            if message.get(Tag.ResetSeqNumFlag) == "Y" and session in self._logged_on:
                self.blame(phrase("The system reset its numbers, and so loses what it has missed."))
            if message.get(Tag.CancelOnDisconnect) == "Y":
                self.blame(
                    phrase("The cases need orders to outlast a line: log on without 8013=Y.")
                )
            self._logged_on.add(session)
        elif kind == LOGOUT:
            if not self.may_log_out:
                self.blame(phrase("The system logged out unasked: {sent}.", sent=summary(message)))
        elif kind == REJECT or (kind == "j" and message.get(Tag.RefMsgType) != "AE"):
            self.blame(
                phrase("The system rejected a sound message: {sent}.", sent=summary(message))
            )
        elif kind in _CHANGING and not fault_in(message):
            request = kind, *map(message.get, _REPEATED)
            if not is_repeat:
                self._sent.add(request)
                self._names[message[Tag.MsgSeqNum]] = message[Tag.ClOrdID]
                self.requests.append(message)
            elif request not in self._sent:
                self.blame(_not_a_repeat(message))


def unasked(message: FixMessage) -> Why:
    return phrase("The system sent what nobody had asked for: {sent}.", sent=summary(message))


def _not_a_repeat(message: FixMessage) -> Why:
    return phrase(
        "The system marked as sent before (43=Y or 97=Y) what it had never sent: {sent}.",
        sent=summary(message),
    )


def summary(message: FixMessage) -> str:
    return f"{value_of(message.raw, Tag.MsgType)} {gist(message.raw)}".strip()
