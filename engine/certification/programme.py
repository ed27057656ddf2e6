"""A certification: it plays each case's steps, and marks each verdict in the record."""

import asyncio
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from itertools import count
from typing import Final

from engine.basics.errors import InputError, message
from engine.basics.why import Why, phrase
from engine.blotter.orders import OrderStates
from engine.certification import examination
from engine.certification.examination import Examination
from engine.certification.prompts import (
    NEW_ORDERS,
    Abandoned,
    CaseFailed,
    CaseSkipped,
    Operator,
    Prompt,
    not_as_written,
)
from engine.certification.suite import (
    PARTIES,
    RealPause,
    Silence,
    Suite,
    SuiteCase,
    SuiteStep,
    read_suite_step,
)
from engine.evidence.cases import CaseResult, Tally
from engine.fix.acceptor import Acceptor
from engine.fix.decoding import decoded
from engine.fix.session import PortOptions
from engine.host import ClockRule, Host, Programme
from engine.messages.commands import (
    COMMAND_NAMES,
    NOT_RUN,
    AddNote,
    BeginCase,
    Cancel,
    Command,
    DescribeTest,
    EndCase,
    FixFault,
    GiveVerdict,
    PlanCase,
)
from engine.messages.events import Rejected, Traded
from engine.scenario.awaiting import LivePlayer
from engine.scenario.matching import describe_expectation, describe_record
from engine.scenario.player import set_up
from engine.scenario.reading import FIX, Do, Expect, Step
from engine.scenario.tree import Node

PAUSE_SCALE = 1.0  # of a case's real pauses
_LOGON: Final = Prompt("logon")
_LONGEST_TEXT: Final = 500
_UNPROMPTED: Final = {
    "heartbeat": phrase("The system must send a heartbeat of its own accord."),
    "copy_heartbeat": phrase("The drop copy must send a heartbeat of its own accord."),
    "test_request": phrase("The system must send a test request when the port falls silent."),
}


@dataclass(slots=True, eq=False)
class CaseRow:
    case: SuiteCase
    result: CaseResult = "not_run"
    asked: tuple[Why, ...] = ()  # of the system, at the latest check
    cause: Why | None = None  # of a failure
    tidied: bool = False  # by its steps that come afterwards


class Certification(Programme):
    """The market's clock stands but for a case's own steps, and the waits are in real time."""

    def __init__(self, host: Host, suite: Suite, desk: str, heading: DescribeTest) -> None:
        """Raises InputError."""
        desks = suite.market.rules.desks
        if desk not in desks or len(desks) < len(PARTIES):
            raise InputError(message("there is no desk {desk}", desk=desk), field="--desk")
        self.suite, self.desk, self.simulation = suite, desk, set_up(suite.market)
        self.rows = [CaseRow(case) for case in suite.cases]
        self.current: CaseRow | None = None
        self.tally = Tally()
        self._host, self._heading = host, heading
        self._parties = dict(zip(PARTIES, dict.fromkeys([desk, *desks]), strict=False))
        self._ids = (f"cert-{number}" for number in count(1))
        self._refs: dict[str, str] = {}  # of the case in hand: the system's for each of the suite's
        self._task: asyncio.Task[object] | None = None

    @property
    def clock(self) -> ClockRule:
        return "stands"

    @property
    def allows_supervisor(self) -> bool:
        return False

    @property
    def progress(self) -> tuple[int, int]:
        return sum(row.result != "not_run" for row in self.rows), len(self.rows)

    @property
    def has_market(self) -> bool:
        """Whether the host's market is still the one that it set up."""
        return self._host.setup is self.suite.market.setup

    def begin(self) -> None:
        if not self.has_market:
            self._host.load(self.simulation, setup=self.suite.market.setup, by=self)
        self.simulation.begin()
        self._mark(self._heading)
        for case in self.suite.cases:  # The last check is on the case as a whole.
            self._mark(PlanCase(case.heading, case.checks + 1))

    def end(self) -> None:
        if self._task:
            self._task.cancel()

    async def run(
        self,
        acceptor: Acceptor,
        operator: Operator,
        cases: list[SuiteCase],
        on_case: Callable[[CaseRow], object] = lambda row: None,
    ) -> None:
        """Once the host has staged it. It is cancelled if the host ends it first."""
        self._task, self._acceptor, self._last = asyncio.current_task(), acceptor, cases[-1]
        customers = (name for case in self.suite.cases for name in case.customers)
        self._exam = Examination(acceptor, self.desk, operator, customers)
        self._player = LivePlayer(self._host)
        answerer = "A person" if operator.is_person else "A driver"
        for note in (*self.suite.scope, f"{answerer} answered for {self.desk}."):
            self._mark(AddNote(note[:_LONGEST_TEXT]))
        usual = acceptor.options
        acceptor.configure(PortOptions(strict=True, patient=True))
        acceptor.traffic.listeners.append(self._exam.referee.hear)
        try:
            with suppress(Abandoned):
                for row in (row for row in self.rows if row.case in cases):
                    self.current = row
                    try:
                        await self._run_case(row)
                    finally:
                        on_case(row)
            if not self._exam.questioning.has_seen_a_limit:
                self._mark(
                    AddNote("No answer gave a limit, so the prices that it shows are unchecked.")
                )
        finally:
            self._task = self.current = None
            acceptor.traffic.listeners.remove(self._exam.referee.hear)
            acceptor.configure(usual)
            self._player.close()
            self._host.end(self)

    async def _run_case(self, row: CaseRow) -> None:
        """Raises Abandoned if no other can follow."""
        self._refs, can_go_on = {}, True
        await self._player.lookout.forget()
        self._mark(BeginCase(row.case.heading))
        try:
            if not self._exam.line() and self._read(row.case.steps[0], peeking=True) != _LOGON:
                await self._put(row, _LOGON)
            await self._play_steps(row)
            await self._conclude(row)
        except CaseSkipped:
            self._give_verdict(row, False, NOT_RUN)
        except (CaseFailed, Abandoned) as failure:
            row.cause = failure.cause
            self._give_verdict(row, False, failure.cause or NOT_RUN)
            has_no_line = row.asked == tuple(_LOGON.for_person(self.desk)) and not self._exam.line()
            can_go_on = isinstance(failure, CaseFailed) and not has_no_line
        row.result = self.tally.latest.result
        if row.result != "passed" and can_go_on:
            await self._recover(row)
        self._mark(EndCase())
        if not can_go_on:
            raise Abandoned

    async def _play_steps(self, row: CaseRow) -> None:
        rejected = None  # by the latest `do`, until an expectation owns it
        for node in row.case.steps:
            step = self._read(node)
            if rejected and not (isinstance(step, Expect) and step.event == "rejected"):
                raise not_as_written(rejected)
            if isinstance(step, Prompt):
                found = await self._put(row, step)
                self._give_verdict(
                    row, True, found, self._exam.latest_name if step.refused else None
                )
            elif isinstance(step, Silence):
                row.asked = (_UNPROMPTED[step.awaited],)
                self._give_verdict(row, True, await self._exam.fall_silent(step.awaited))
            elif isinstance(step, RealPause):
                await asyncio.sleep(float(step.seconds) * PAUSE_SCALE)
            elif isinstance(step, Expect):
                await self._expect(row, step)
            rejected = (
                await self._stage(row, step)
                if isinstance(step, Step) and not isinstance(step, Expect)
                else None
            )
        if rejected:
            raise not_as_written(rejected)

    async def _put(self, row: CaseRow, prompt: Prompt) -> Why:
        """What has gone wrong since the last prompt belongs to that one."""
        await self._exam.settle()
        self._exam.check()
        row.asked = tuple(prompt.for_person(self.desk))
        return await self._exam.put(prompt)

    async def _stage(self, row: CaseRow, step: Step) -> str | None:
        """Returns why the exchange rejected it, if it did."""
        command = step.command if isinstance(step, Do) else None
        if isinstance(command, FixFault):
            await self._exam.prepare_for(command)
            await self._player.lookout.forget()  # What is awaited next must answer this.
        await self._player.play_live(step)
        if isinstance(command, FixFault) and command.what in ("resend_request", "cross_gaps"):
            row.asked = (phrase("The system must answer a resend request."),)
            await self._exam.hear_resend(command.drop_copy)
        name = command and COMMAND_NAMES[type(command)]
        rejections = (event for event in self._player.events if isinstance(event, Rejected))
        own = (e for e in rejections if e.command == name and e.id == getattr(command, "id", e.id))
        return next((f"{rejected.reason}: {rejected.why}" for rejected in own), None)

    async def _expect(self, row: CaseRow, expect: Expect) -> None:
        wanted = _in_words(expect)
        row.asked = (phrase("This must come: {wanted}.", wanted=wanted),)
        if not await self._player.play_live(expect):
            self._exam.check()
            if expect.event == FIX:
                raise CaseFailed(
                    phrase("It did not come within {seconds} seconds.", seconds=expect.within)
                )
            raise not_as_written("; ".join(map(describe_record, self._player.latest[:3])) or "-")
        self._give_verdict(
            row, True, describe_record(self._player.latest[0]) if self._player.latest else "-"
        )

    async def _conclude(self, row: CaseRow) -> None:
        """An error may show only a moment later, or in an order that no step asks about."""
        exam, is_last = self._exam, row.case is self._last
        await asyncio.sleep(examination.MOMENT_SECONDS)
        review = exam.questioning.review_of
        for question in review(list(self._refs.values())) if exam.line() else ():
            await self._put(row, question)
        for question in review(None) if is_last and exam.line() else ():
            await self._put(row, question)
        unused = exam.unused_fault()
        await self._tidy(row)
        row.asked = (phrase("The system must send nothing else, and have nothing else refused."),)
        exam.check()
        if reason := exam.referee.missing_refusal():
            raise not_as_written(f"no {reason}")
        if unused:
            raise not_as_written(f"no {unused}")
        if is_last:
            await exam.see_off()
        exam.referee.forget()
        self._give_verdict(row, True, phrase("The system did so."))

    async def _recover(self, row: CaseRow) -> None:
        await self._tidy(row)
        with suppress(CaseSkipped):
            if row.case is not self._last:
                await self._exam.questioning.excuse(list(self._refs.values()))
        self._exam.referee.forget()

    async def _tidy(self, row: CaseRow) -> None:
        """Each case finds a sound line and an empty book."""
        if not row.tidied:
            row.tidied = True
            for node in row.case.afterwards:
                if isinstance(step := self._read(node), Do):
                    await self._player.play_live(step)
        self._acceptor.mend(self.desk)
        states = OrderStates()
        states.hear_all(self._host.events)
        for state in states.by_id.values():
            if state.remaining:
                await self._player.play_live(Do(0, Cancel(state.order.by, state.order.id)))
        await self._exam.settle()

    # Names.

    def _read(self, node: Node, peeking: bool = False) -> SuiteStep:
        step = read_suite_step(node, self._name)
        if not isinstance(step, Prompt) or not step.ref or peeking:
            return step
        if step.action in NEW_ORDERS:
            self._refs[step.ref] = self._exam.new_ref()
        return step._replace(ref=self._refs[step.ref])

    def _name(self, name: str, trade: int) -> str:
        if name == "test":
            return self._exam.referee.latest_test
        if name not in self._refs:
            return self._parties.get(name) or next(self._ids)
        order = self._exam.order(self._refs[name])
        history = order.state.history if order and order.state else []
        trades = [event.trade for event in history if isinstance(event, Traded)]
        if not order or trade > len(trades):
            raise not_as_written(f"no ${name}.{trade}")
        return trades[trade - 1] if trade else order.terms.id

    # Marks.

    def _give_verdict(
        self, row: CaseRow, passed: bool, found: Why | str, refused: str | None = None
    ) -> None:
        """`refused` is the ClOrdID of a request that the case means to have refused."""
        texts = " ".join(map(str, row.asked)) or row.case.title.en, str(found)
        expected, happened = (text[:_LONGEST_TEXT].removesuffix(".") for text in texts)
        self._mark(GiveVerdict(passed, expected, happened, refused))

    def _mark(self, mark: Command) -> None:
        self.tally.hear(mark)
        self._host.act(lambda: self.simulation.submit(mark))


def _in_words(expect: Expect) -> str:
    """A FIX message goes by the names of its type and fields."""
    if not isinstance(tags := expect.fields.get("tags"), dict) or not tags:
        return describe_expectation(expect)
    fields = decoded("".join(f"{tag}={value}\x01" for tag, value in tags.items()).encode())
    return ", ".join(f"{f.name or f.tag} {f.meaning or f.value}" for f in fields)
