"""Puts a prompt or a question to the system under test, and judges what comes of it."""

import asyncio
from collections.abc import Callable, Iterable
from itertools import count
from time import perf_counter
from typing import Final

from engine.basics.symbols import spelled
from engine.basics.why import Why, phrase
from engine.blotter.blotter import Blotter
from engine.certification import beliefs
from engine.certification.beliefs import Truth
from engine.certification.comparison import Comparison, error_in_time
from engine.certification.prompts import NEW_ORDERS, QUESTIONS, Operator, Prompt
from engine.certification.referee import Referee
from engine.fix.acceptor import Acceptor
from engine.fix.chains import OrderChain
from engine.fix.dialect import DROP, LOGOUT, TEST_REQUEST
from engine.fix.session import ARMED, FixSession
from engine.fix.tags import Tag
from engine.messages.commands import FixFault

# Seconds of the real clock.
MESSAGE_SECONDS = 5.0  # from a driver's answer until what it has sent must have come
LOGON_SECONDS = 40.0  # QuickFIX tries every 30 unless told otherwise
BELIEF_SECONDS = 2.0  # for which a wrong belief is asked for again
MOMENT_SECONDS = 0.2  # in which a system does what it does unasked
SYNC_SECONDS = 10.0  # after which a system is taken to ignore test requests
GRACE_SECONDS = 2.0  # for a heartbeat or a test request to arrive
_LOOK_SECONDS: Final = 0.005
_LONGEST_HEARTBEAT: Final = 120
_STEADY_ANSWERS: Final = 3  # after a wrong one, or a system could pass by wavering


class CaseFailed(Exception):
    def __init__(self, cause: Why) -> None:
        self.cause = cause


def not_as_written(found: object) -> CaseFailed:
    return CaseFailed(phrase("The market did not go as the case is written: {found}", found=found))


class Examination:
    def __init__(
        self, acceptor: Acceptor, desk: str, operator: Operator, customers: Iterable[str]
    ) -> None:
        self.referee, self._comparison = Referee(desk), Comparison(customers)
        self.latest_name = ""  # the ClOrdID of the latest request that was prompted
        self._acceptor, self._desk, self._operator = acceptor, desk, operator
        self._orders: dict[str, OrderChain | None] = {}  # by ref; None if the port refused it
        self._refs = (f"o{number}" for number in count(1))
        self._drift: dict[tuple[str, str], int] = {}  # in a position, since a case that failed
        self._confirmed: dict[Prompt, Truth] = {}  # questions that were answered rightly
        self._start = acceptor.host.simulation.now
        self._is_deaf = False  # to test requests
        self._so_far, self._heard = Blotter(desk, ()), 0  # and of how many events

    def new_ref(self) -> str:
        """A suite's names for orders recur from case to case, and a driver's must not."""
        return next(self._refs)

    def order(self, ref: str) -> OrderChain | None:
        return self._orders.get(ref)

    def line(self, copy: bool = False) -> FixSession | None:
        """While it is logged on."""
        session = self._acceptor.sessions.get(self._desk + DROP * copy)
        return session if session and session.wire else None

    def check(self, settled: bool = True) -> None:
        if error := self.referee.error(settled):
            raise CaseFailed(error)

    async def settle(self) -> None:
        """Until the system has read all that was sent. A gap fill may swallow a test request."""
        ids: set[str] = set()
        deadline, heard = perf_counter() + SYNC_SECONDS, self.referee.answered
        since = len(heard)
        while (session := self.line()) and ids.isdisjoint(heard[since:]):
            if not self._is_deaf and perf_counter() > deadline:
                self._is_deaf = True
                self.referee.blame(
                    phrase(
                        "The system left a test request unanswered for {seconds} seconds.",
                        seconds=int(SYNC_SECONDS),
                    )
                )
            if self._is_deaf:
                await asyncio.sleep(MOMENT_SECONDS)
                return
            with self._acceptor.turn():
                ids.add(session.test("SYNC"))
            await _until(lambda: not ids.isdisjoint(heard[since:]) or not self.line(), 0.5)

    async def put(self, prompt: Prompt) -> Why:
        """Returns what happened. Raises CaseFailed, CaseSkipped or Abandoned."""
        if prompt.action in QUESTIONS:
            return await self._question(prompt)
        if prompt.action == "logout":
            await self._log_out(prompt)
        elif prompt.action.endswith("logon"):
            await self._log_on(prompt)
        else:
            await self._request(prompt)
        return phrase("The system did so.")

    async def _prompt(self, prompt: Prompt, is_done: Callable[[], object], seconds: float) -> bool:
        def is_over() -> bool:
            return bool(is_done() or self.referee.error())

        if self._operator.is_person:
            asking = asyncio.ensure_future(self._operator.ask(prompt))
            try:
                await _until(lambda: is_over() or asking.done(), float("inf"))
                if asking.done():
                    asking.result()
            finally:
                asking.cancel()
        else:
            await self._operator.ask(prompt)
            await _until(is_over, seconds)
        self.check(settled=False)
        return bool(is_done())

    async def _log_on(self, prompt: Prompt) -> None:
        """A system that has yet to notice a dropped line does nothing, and so is asked again."""
        copy, deadline = prompt.action == "copy_logon", perf_counter() + LOGON_SECONDS
        await asyncio.sleep(MOMENT_SECONDS)
        while not await self._prompt(prompt, lambda: self.line(copy), MOMENT_SECONDS * 10):
            if perf_counter() > deadline:
                raise CaseFailed(phrase("The system did not log on."))
            await _until(
                lambda: all(line.session for line in self._acceptor.lines), MESSAGE_SECONDS
            )
        await self.settle()
        self.check()

    async def _log_out(self, prompt: Prompt) -> None:
        spoken, self.referee.may_log_out = self.referee.spoken, True
        before = spoken[LOGOUT]
        if not await self._prompt(prompt, lambda: spoken[LOGOUT] > before, MESSAGE_SECONDS):
            raise CaseFailed(phrase("The system sent nothing."))

    async def _request(self, prompt: Prompt) -> None:
        asked = perf_counter()
        if not await self._prompt(prompt, lambda: self.referee.requests, MESSAGE_SECONDS):
            raise CaseFailed(phrase("The system sent nothing."))
        message, ref = self.referee.requests.popleft(), prompt.ref or ""
        name, named = message[Tag.ClOrdID], self._acceptor.desk_of(self._desk).orders.named
        former = named.get(message.get(Tag.OrigClOrdID, ""))
        error = self._comparison.difference(prompt, message, self._orders.get(ref), former)
        if prompt.action in NEW_ORDERS:
            self._orders[ref] = named.get(name)
        market = self._start, self._acceptor.host.simulation.now
        if error := error or error_in_time(message, perf_counter() - asked, *market):
            raise CaseFailed(error)
        self.latest_name = name
        if prompt.refused:
            self.referee.expect_refusal(name, prompt.refused)
        self.check()

    async def prepare_for(self, fault: FixFault) -> None:
        """A fault that strikes no line, or takes the place of one yet to strike, tests nothing."""
        await self.settle()
        self.check()
        session = self.line(fault.drop_copy) if fault.participant == self._desk else None
        if not session and fault.what not in ("hold_reports", "release_reports"):
            raise not_as_written(f"no {fault.participant}{DROP * fault.drop_copy}")
        if session and session.armed and fault.what in ARMED:
            raise not_as_written(f"no {session.armed}")
        self.referee.may_log_out |= fault.what == "low_number"

    def unused_fault(self) -> str | None:
        lines = filter(None, (self.line(), self.line(copy=True)))
        return next((session.armed for session in lines if session.armed), None)

    async def hear_resend(self) -> None:
        def is_answered() -> bool:
            return not (session := self.line()) or session.next_in >= session.rewound_from

        if not await _until(is_answered, MESSAGE_SECONDS):
            raise CaseFailed(phrase("The system did not answer a resend request."))

    async def fall_silent(self, awaited: str) -> Why:
        """Until the system sends a `heartbeat` or the like, or else a `test_request`."""
        await self.settle()
        if not (session := self.line()) or not 0 < session.interval <= _LONGEST_HEARTBEAT:
            text = phrase(
                "HeartBtInt (108) must be from 1 to {most} for this.", most=_LONGEST_HEARTBEAT
            )
            raise CaseFailed(text)
        must_test = awaited == "test_request"

        def spoken() -> int:
            tests = self.referee.spoken[TEST_REQUEST]
            return tests if must_test else self.referee.spoken.total() - tests

        before, session.is_mute = spoken(), True
        seconds = (2 if must_test else 1.2) * session.interval + GRACE_SECONDS
        try:
            await _until(lambda: spoken() > before or not self.line(), seconds)
        finally:
            session.is_mute = False
        if spoken() == before:
            self.check()
            raise CaseFailed(
                phrase("It did not come within {seconds} seconds.", seconds=int(seconds))
            )
        return phrase("The system did so.")

    # Beliefs.

    def _blotter(self) -> Blotter:
        for event in self._acceptor.desk_of(self._desk).connection.history()[self._heard :]:
            self._so_far.add(event)
            self._heard += 1
        return self._so_far

    def _ids(self, refs: list[str]) -> set[str]:
        return {order.terms.id for ref in refs if (order := self._orders.get(ref))}

    def _truth(self, question: Prompt) -> Truth:
        if question.action == "state":
            return beliefs.state_of(self._orders.get(question.ref or ""))
        symbol = spelled(question.symbol or "")
        ours = self._ids(list(self._orders)) if question.action == "position" else None
        net = beliefs.net_of(self._blotter(), symbol, ours)
        return Truth({"net": (net, net + self._drift.get((question.action, symbol), 0))})

    async def _question(self, planned: Prompt) -> Why:
        question = Prompt(planned.action, planned.ref, planned.symbol)
        if not (truth := self._truth(question)).is_as_planned(planned):
            raise not_as_written(truth)
        deadline = perf_counter() + (0 if self._operator.is_person else BELIEF_SECONDS)
        self._confirmed.pop(question, None)
        needed = 1  # right answers in a row
        while needed:
            error = truth.error_in(await self._operator.ask(question))
            if error and perf_counter() > deadline:
                raise CaseFailed(error)
            if needed := _STEADY_ANSWERS if error else needed - 1:
                await asyncio.sleep(BELIEF_SECONDS / 20)
        self._confirmed[question] = truth
        return phrase("It shows {truth}, which is right.", truth=truth)

    def review_of(self, refs: list[str] | None) -> list[Prompt]:
        """Questions about these orders and their positions, or again all that were answered.

        A person is spared those to which the answer has not changed.
        """
        if refs is None:
            questions = list(self._confirmed)
        else:
            symbols = beliefs.traded_by(self._blotter(), self._ids(refs))
            questions = [Prompt("state", ref) for ref in refs]
            questions += [Prompt("position", symbol=symbol) for symbol in symbols]
        if not self._operator.is_person:
            return questions
        return [
            q for q in questions if refs is not None and self._confirmed.get(q) != self._truth(q)
        ]

    async def excuse(self, refs: list[str]) -> None:
        """After a case that did not pass: later ones judge only what changes from here on."""
        for ref in refs:
            self._confirmed.pop(Prompt("state", ref), None)
        for symbol in beliefs.traded_by(self._blotter(), self._ids(refs)):
            question = Prompt("position", symbol=symbol)
            believed = beliefs.number_in((await self._operator.ask(question)).get("net"))
            net = beliefs.net_of(self._blotter(), symbol, self._ids(list(self._orders)))
            self._drift["position", symbol] = int(believed or 0) - net


async def _until(condition: Callable[[], object], seconds: float) -> bool:
    deadline = perf_counter() + seconds
    while not condition():
        if perf_counter() > deadline:
            return False
        await asyncio.sleep(_LOOK_SECONDS)
    return True
