"""Adds up test cases. The console, JUnit and the evidence all take their verdicts from here."""

from collections import Counter, defaultdict, deque
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Final, Literal, TypeAlias, get_args

from engine.messages.commands import NOT_RUN, BeginCase, Command, EndCase, GiveVerdict, PlanCase

CaseResult: TypeAlias = Literal["failed", "not_run", "not_checked", "passed"]

_WORST_FIRST: Final = get_args(CaseResult)
NO_PASS: Final = ("failed", "not_run")  # for which a command exits 1


def worst(results: Iterable[CaseResult]) -> CaseResult:
    return min(results, key=_WORST_FIRST.index, default="not_checked")


def result_of(verdict: GiveVerdict) -> CaseResult:
    was_run = not (verdict.text or "").startswith(NOT_RUN)
    return "passed" if verdict.passed else "failed" if was_run else "not_run"


@dataclass(eq=False)
class Case:
    title: str  # empty for what lies outside every case
    planned: int = 0  # checks
    begun: bool = True
    open_ended: bool = False
    checks: list[GiveVerdict] = field(default_factory=list)
    by_hand: GiveVerdict | None = None  # the tester's latest

    @property
    def verdicts(self) -> list[GiveVerdict]:
        return [*self.checks, *filter(None, [self.by_hand])]

    @property
    def result(self) -> CaseResult:
        """A tester's word outweighs neither an unmet expectation nor one that was never tried."""
        results = list(map(result_of, self.verdicts))
        if not self.begun or len(self.checks) < self.planned:
            results.append("not_run")
        if self.open_ended and not self.by_hand:
            results.append("not_checked")
        return worst(results)


class Tally:
    """It hears a record's marks in order, and ignores every other command."""

    def __init__(self) -> None:
        self._begun: list[Case] = []
        self._plan: list[Case] = []
        self._waiting: dict[str, deque[Case]] = defaultdict(deque)  # by title
        self._loose = 0  # checks that are planned outside any case, and not yet made
        self._ended = False

    def hear(self, command: Command) -> None:
        match command:
            case PlanCase(text=str(title), checks=checks):
                self._plan.append(case := Case(title, checks, False, command.open_ended))
                self._waiting[title].append(case)
            case PlanCase(checks=checks):
                self._loose += checks
            case BeginCase(title):
                case = waiting.popleft() if (waiting := self._waiting.get(title)) else Case(title)
                case.begun, self._ended = True, False
                self._begun.append(case)
            case EndCase():
                self._ended = bool(self._begun and self._begun[-1].title)
            case GiveVerdict() if command.expected:
                self.current.checks.append(command)
                self._loose -= bool(self._loose and not self.current.title)
            case GiveVerdict():
                self.current.by_hand = command

    @property
    def current(self) -> Case:
        """That to which whatever happens now belongs."""
        if self._ended or not self._begun:
            self._begun.append(Case(""))
            self._ended = False
        return self._begun[-1]

    @property
    def latest(self) -> Case:
        """The last that began, even if it has ended."""
        return self._begun[-1]

    @property
    def cases(self) -> list[Case]:
        """In the order in which they began, and then those that never did."""
        loose = [Case("", self._loose, begun=False)] if self._loose else []
        return [*self._begun, *(case for case in self._plan if not case.begun), *loose]

    @property
    def counted(self) -> list[Case]:
        """What lies outside every case counts only if something was to be checked there."""
        return [case for case in self.cases if case.title or case.result != "not_checked"]

    @property
    def counts(self) -> Counter[CaseResult]:
        return Counter(case.result for case in self.counted)

    @property
    def result(self) -> CaseResult:
        """A pass only if every case is one."""
        return worst(self.counts)
