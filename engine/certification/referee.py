"""Watches the port during a certification, for whatever no case has asked for."""

from collections import deque
from contextlib import suppress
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
from engine.fix.wire import FixMessage, Garbled

_CHANGING: Final = ("D", "F", "G", "q")  # the market
_REPEATED: Final = (Tag.ClOrdID, Tag.Symbol, Tag.Side, Tag.OrderQty, Tag.Price)  # unchanged


class Referee:
    def __init__(self, desk: str) -> None:
        self.requests: deque[FixMessage] = deque()  # that no prompt has taken yet
        self.heartbeats: list[str] = []  # the TestReqID of each; empty where it has none
        self.latest_test = "-"  # the port's latest TestReqID
        self.logouts = 0
        self.may_log_out = False
        self._sessions = desk, desk + DROP
        self._sent: set[tuple[object, ...]] = set()  # the gist of each request so far
        self._errors: list[Why] = []
        self._refusals: list[tuple[str, str]] = []  # the ClOrdID if any, and the text
        self._wanted: dict[str, str] = {}  # by ClOrdID: the reason for which it must be refused
        self._logged_on: set[str] = set()  # at any time
        self._due: dict[str, int] = {}  # by session: the first number that it has not used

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
            sent = summary(self.requests[0])
            return phrase("The system sent what nobody had asked for: {sent}.", sent=sent)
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
        else:
            self._hear_port(passage)

    def _hear_port(self, passage: Passage) -> None:
        kind = value_of(passage.raw, Tag.MsgType)
        is_copy = passage.session == self._sessions[1] and kind == "ExecutionReport"
        is_repeat = "Y" in (value_of(passage.raw, t) for t in (Tag.PossDupFlag, Tag.PossResend))
        if (text := refusal_in(passage)) and not is_copy and not is_repeat:
            self._refusals.append((value_of(passage.raw, Tag.ClOrdID), text))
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
            self._errors.append(phrase("The system sent a SequenceReset that is no gap fill."))
        # While its line was down, an engine may have spent numbers on trying to log on.
        elif message.kind != LOGON and (number > due or following > max(due, number + 1)):
            self._errors.append(phrase("The system skipped a sequence number."))

    def _hear_system(self, session: str, message: FixMessage) -> None:
        kind = message.kind
        is_repeat = "Y" in (message.get(Tag.PossDupFlag), message.get(Tag.PossResend))
        if (sender := message.get(Tag.SenderCompID)) and sender not in self._sessions:
            self._errors.append(
                phrase("The system came as {name}, which is not its desk.", name=sender)
            )
        elif kind == LOGON and session in self._sessions:
            if message.get(Tag.ResetSeqNumFlag) == "Y" and session in self._logged_on:
                self._errors.append(
                    phrase("The system reset its numbers, and so loses what it has missed.")
                )
            self._logged_on.add(session)
        elif kind == LOGOUT:
            self.logouts += session == self._sessions[0]
            if not self.may_log_out:
                self._errors.append(
                    phrase("The system logged out unasked: {sent}.", sent=summary(message))
                )
        elif kind == REJECT or (kind == "j" and message.get(Tag.RefMsgType) != "AE"):
            self._errors.append(
                phrase("The system rejected a sound message: {sent}.", sent=summary(message))
            )
        elif kind == HEARTBEAT and session == self._sessions[0]:
            self.heartbeats.append(message.get(Tag.TestReqID, ""))
        elif kind in _CHANGING and not fault_in(message):
            request = kind, *map(message.get, _REPEATED)
            if not (is_repeat and request in self._sent):
                self._sent.add(request)
                self.requests.append(message)


def summary(message: FixMessage) -> str:
    return f"{value_of(message.raw, Tag.MsgType)} {gist(message.raw)}".strip()
