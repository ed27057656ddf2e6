"""Puts a prompt to the system under test, and judges what comes of it."""

import asyncio
from collections.abc import Callable, Iterable
from itertools import count
from time import perf_counter
from typing import Final

from engine.basics.why import Why, phrase
from engine.certification.comparison import Comparison, error_in_time
from engine.certification.driver import Driver
from engine.certification.prompts import (
    NEW_ORDERS,
    QUESTIONS,
    CaseFailed,
    Operator,
    Prompt,
    not_as_written,
)
from engine.certification.questioning import Questioning
from engine.certification.referee import Referee, unasked
from engine.fix.acceptor import Acceptor
from engine.fix.chains import OrderChain
from engine.fix.dialect import DROP, LOGOUT, TEST_REQUEST
from engine.fix.session import ARMED, FixSession
from engine.fix.tags import Tag
from engine.messages.commands import FixFault

# Seconds of the real clock.
MESSAGE_SECONDS = 5.0  # from a driver's answer until what it has sent must have come
LOGON_SECONDS = 40.0  # QuickFIX tries every 30 unless told otherwise
MOMENT_SECONDS = 0.2  # in which a system does what it does unasked
SYNC_SECONDS = 10.0  # after which a system is taken to ignore test requests
GRACE_SECONDS = 2.0  # for a heartbeat or a test request to arrive
QUEUE_SECONDS = 3.0  # after which a request is taken to be waiting for an earlier one's answer
_LOOK_SECONDS: Final = 0.005
_LONGEST_HEARTBEAT: Final = 120


class Examination:
    def __init__(
        self, acceptor: Acceptor, desk: str, operator: Operator, customers: Iterable[str]
    ) -> None:
        others = {*acceptor.host.simulation.market.rules.desks} - {desk}
        self.referee, self._comparison = Referee(desk), Comparison(customers, others)
        self.latest_name = ""  # the ClOrdID of the latest request that was prompted
        self._acceptor, self._desk, self._operator = acceptor, desk, operator
        self._orders: dict[str, OrderChain | None] = {}  # by ref; None if the port refused it
        self._refs = (f"o{number}" for number in count(1))
        self.questioning = Questioning(
            operator, desk, lambda: acceptor.desk_of(desk).connection.history(), self._orders
        )
        self._start = acceptor.host.simulation.now
        self._is_deaf = False  # to test requests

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
            return await self.questioning.ask(prompt)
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
        spoken, self.referee.may_log_out = self.referee.spoken[self._desk], True
        before = spoken[LOGOUT]
        if not await self._prompt(prompt, lambda: spoken[LOGOUT] > before, MESSAGE_SECONDS):
            raise CaseFailed(phrase("The system sent nothing."))

    async def _await_request(self, prompt: Prompt) -> bool:
        """A sound system may keep it back until the order's earlier request is answered."""

        def answer_the_earlier() -> None:
            if prompt.may_wait:
                self._acceptor.mend(self._desk)

        seconds = QUEUE_SECONDS * (10 if self._operator.is_person else 1)
        timer = asyncio.get_running_loop().call_later(seconds, answer_the_earlier)
        try:
            patience = MESSAGE_SECONDS + seconds * bool(prompt.may_wait)
            return await self._prompt(prompt, lambda: self.referee.requests, patience)
        finally:
            timer.cancel()

    async def _request(self, prompt: Prompt) -> None:
        asked = perf_counter()
        if not await self._await_request(prompt):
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

    async def see_off(self) -> None:
        """As its driver ends, a system may log out or hang up, but not send a request or fail."""
        if not isinstance(self._operator, Driver):
            return
        status = await self._operator.end()
        await asyncio.sleep(MOMENT_SECONDS)
        if self.referee.requests:
            raise CaseFailed(unasked(self.referee.requests[0]))
        if status:
            raise CaseFailed(
                phrase("The driver ended with the status {status}.", status=str(status))
            )

    async def prepare_for(self, fault: FixFault) -> None:
        """A fault that strikes no line, or takes the place of one yet to strike, tests nothing."""
        await self.settle()
        self.check()
        session = self.line(fault.drop_copy) if fault.participant == self._desk else None
        if not session and fault.what not in ("hold_reports", "release_reports"):
            raise not_as_written(f"no {fault.participant}{DROP * fault.drop_copy}")
        if session and session.armed and fault.what in ARMED:
            raise not_as_written(f"no {session.armed}")
        self.referee.may_log_out |= fault.what in ("low_number", "log_out")

    def unused_fault(self) -> str | None:
        lines = filter(None, (self.line(), self.line(copy=True)))
        return next((session.armed for session in lines if session.armed), None)

    async def hear_resend(self, copy: bool) -> None:
        def is_answered() -> bool:
            return not (session := self.line(copy)) or session.next_in >= session.rewound_from

        if not await _until(is_answered, MESSAGE_SECONDS):
            raise CaseFailed(phrase("The system did not answer a resend request."))

    async def fall_silent(self, awaited: str) -> Why:
        """Until the system sends a `heartbeat` or the like, or else a `test_request`."""
        await self.settle()
        copy = awaited == "copy_heartbeat"
        if not (session := self.line(copy)) or not 0 < session.interval <= _LONGEST_HEARTBEAT:
            text = phrase(
                "HeartBtInt (108) must be from 1 to {most} for this.", most=_LONGEST_HEARTBEAT
            )
            raise CaseFailed(text)
        must_test, kinds = awaited == "test_request", self.referee.spoken[session.name]

        def spoken() -> int:
            return kinds[TEST_REQUEST] if must_test else kinds.total() - kinds[TEST_REQUEST]

        before, session.is_mute = spoken(), True
        seconds = (2 if must_test else 1.2) * session.interval + GRACE_SECONDS
        try:
            await _until(lambda: spoken() > before or not self.line(copy), seconds)
        finally:
            session.is_mute = False
        if spoken() == before:
            self.check()
            raise CaseFailed(
                phrase("It did not come within {seconds} seconds.", seconds=int(seconds))
            )
        return phrase("The system did so.")


async def _until(condition: Callable[[], object], seconds: float) -> bool:
    deadline = perf_counter() + seconds
    while not condition():
        if perf_counter() > deadline:
            return False
        await asyncio.sleep(_LOOK_SECONDS)
    return True
