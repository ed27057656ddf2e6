"""Watches the port during a certification, for whatever no case has asked for."""

from collections import deque
from contextlib import suppress
from typing import Final

from engine.basics.symbols import spelled
from engine.basics.why import Why, phrase
from engine.certification.prompts import NEW_ORDERS, Prompt
from engine.fix import requests
from engine.fix.chains import OrderChain
from engine.fix.decoding import gist, refusal_in, value_of
from engine.fix.dialect import DROP, HEARTBEAT, LOGON, LOGOUT, REJECT, fault_in
from engine.fix.tags import Tag
from engine.fix.traffic import Passage
from engine.fix.wire import FixMessage, Garbled
from engine.messages.commands import JnetOrder
from engine.messages.fields import as_text

_CHANGING: Final = ("D", "F", "G", "q")  # the market
_KINDS: Final = {"amend": "G", "cancel": "F"} | dict.fromkeys(NEW_ORDERS, "D")


class Referee:
    def __init__(self, desk: str) -> None:
        self.requests: deque[FixMessage] = deque()  # that no prompt has taken yet
        self.heartbeats: list[str] = []  # the TestReqID of each; empty where it has none
        self.latest_test = "-"  # the port's latest TestReqID
        self.logouts = 0
        self.may_log_out = self.may_have_gap = False
        self._sessions = desk, desk + DROP
        self._names: set[str] = set()  # ClOrdIDs so far
        self._errors: list[Why] = []
        self._refusals: list[tuple[str, str]] = []  # the ClOrdID if any, and the text
        self._wanted: dict[str, str] = {}  # by ClOrdID: the reason for which it must be refused
        self._logged_on: set[str] = set()  # at any time
        self._answered_logon = False  # by the port's latest message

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
        self.may_log_out = self.may_have_gap = False

    def hear(self, passage: Passage) -> None:
        if passage.note:
            self._errors += [passage.note] * passage.blames
        elif passage.way == "in":
            with suppress(Garbled):
                self._hear_system(passage.session, FixMessage(passage.raw))
        else:
            self._hear_port(passage)

    def _hear_port(self, passage: Passage) -> None:
        kind = value_of(passage.raw, Tag.MsgType)
        is_copy = passage.session == self._sessions[1] and kind == "ExecutionReport"
        is_repeat = "Y" in (value_of(passage.raw, t) for t in (Tag.PossDupFlag, Tag.PossResend))
        if (text := refusal_in(passage)) and not is_copy and not is_repeat:
            self._refusals.append((value_of(passage.raw, Tag.ClOrdID), text))
        # While its line was down, an engine may have spent numbers on trying to log on.
        if kind == "ResendRequest" and not (self.may_have_gap or self._answered_logon):
            self._errors.append(phrase("The system skipped a sequence number."))
        if kind == "TestRequest":
            self.latest_test = value_of(passage.raw, Tag.TestReqID)
        self._answered_logon = kind == "Logon"

    def _hear_system(self, session: str, message: FixMessage) -> None:
        kind, name = message.kind, message.get(Tag.ClOrdID, "")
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
        elif (
            kind in _CHANGING and not fault_in(message) and not (is_repeat and name in self._names)
        ):
            self._names.add(name)
            self.requests.append(message)


def summary(message: FixMessage) -> str:
    return f"{value_of(message.raw, Tag.MsgType)} {gist(message.raw)}".strip()


def difference(
    prompt: Prompt, message: FixMessage, order: OrderChain | None, named: OrderChain | None
) -> Why | None:
    """Between a prompt and the request that followed it. One is about `order`, and one `named`."""
    if message.kind != _KINDS[prompt.action]:
        return phrase("The system sent something else: {sent}.", sent=summary(message))
    if message.kind != "D" and named is not order:
        former = message[Tag.OrigClOrdID]
        return phrase("The system named {name}, which is not that order's ClOrdID.", name=former)
    try:
        sent = {} if message.kind == "F" else _terms_in(message)
    except requests.Unfit as unfit:
        return phrase("The system was refused: {cause}", cause=unfit.text)
    asked = prompt._replace(symbol=spelled(prompt.symbol or ""))._asdict()
    if message.kind == "G":
        sent = {name: sent[name] for name in ("qty", "price", "trigger")}
    for name, value in sent.items():
        # A system may book what is not a named customer's to any account of its own.
        is_open = name in ("customer", "effect") or (name == "trigger" and message.kind == "G")
        if value != asked[name] and not (is_open and asked[name] is None):
            return phrase(
                "The system sent {field} {sent}, and not {asked}.",
                field=name, sent=as_text(value), asked=as_text(asked[name]),
            )  # fmt: skip
    return None


def _terms_in(message: FixMessage) -> dict[str, object]:
    terms = requests.new_order("", message)
    tif, until = (None, None) if isinstance(terms, JnetOrder) else requests.validity(terms)
    names = [
        "symbol",
        "side",
        "qty",
        "price",
        "trigger",
        "customer",
        "effect",
        "counterparty",
        "give_up_to",
    ]
    return {name: getattr(terms, name, None) for name in names} | {"tif": tif, "until": until}
