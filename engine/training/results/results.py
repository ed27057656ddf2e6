"""Results: how they are scored, and the file in which they are kept."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from datetime import datetime
from pathlib import Path
from typing import Final, Literal, NamedTuple

from pydantic import BaseModel, TypeAdapter

from engine.basics.errors import InputError, message, message_of
from engine.basics.whole_file import check_regular, sync, sync_folder
from engine.basics.why import Source, Why
from engine.messages.commands import BeginShift
from engine.training.lessons import StagedOrder, Text
from engine.training.marking.mistakes import Mistake

FULL_MARKS: Final = 10
_MISTAKE_COSTS: Final = 3
_HINT_COSTS: Final = 1
_LEAST_FOR_DONE: Final = 2


@dataclass
class TaskResult:
    say: Text
    done: bool = False  # by the trainee
    hints: int = 0
    mistakes: list[Mistake] = field(default_factory=list)
    shown: bool = False  # The trainee asked for the model answer.
    slips: int | None = None  # One command may make several mistakes. None: each was its own.
    skills: list[str] = field(default_factory=list)
    # For the debrief: a question's book and answer, or an instruction's model answer.
    paper: list[StagedOrder] = field(default_factory=list)
    answer: Text = field(default_factory=Text)
    chosen: Text = field(default_factory=Text)  # wrongly, of a question's choices
    model: list[Why] = field(default_factory=list)
    working: Text = field(default_factory=Text)
    # Of a shift's request, in the market's time.
    given: datetime | None = None
    closed: datetime | None = None
    symbol: str = ""
    cost: int = 0  # yen; less than nothing for a lucky error
    declined: str = ""  # the reason for which it had to be, and was
    source: Source | None = None  # of `working`

    @property
    def points(self) -> int:
        slips = len(self.mistakes) if self.slips is None else self.slips
        cost = _MISTAKE_COSTS * slips + _HINT_COSTS * self.hints
        return max(_LEAST_FOR_DONE, FULL_MARKS - cost) if self.done else 0


@dataclass(frozen=True)
class Result:
    trainee: str
    drill: str  # its file's name, less the suffix
    title: Text
    seed: int
    finished: datetime
    seconds: int
    pass_mark: int
    tasks: list[TaskResult]
    # Each version's verdicts stand. The first knew no critical errors, and the second a list.
    version: Literal[1, 2, 3] = 3
    kind: Literal["drill", "exam", "shift"] = "drill"
    # Of a shift.
    harms: list[Mistake] = field(default_factory=list)  # how it broke the four conditions
    began: datetime | None = None  # in the market's time
    terms: BeginShift | None = None
    fingerprint: str = ""
    slippage: int = 0  # yen that customers' market orders paid beyond the price on arrival
    shipped: bool = False  # The lesson was one of Kitahama's own, unchanged.
    attempt: str = ""  # A later result of the same attempt takes this one's place.
    session: str = ""  # the file that holds its recording, if that was kept

    @property
    def score(self) -> int:
        """Per cent, rounded down."""
        return 100 * sum(task.points for task in self.tasks) // (FULL_MARKS * len(self.tasks) or 1)

    @property
    def critical(self) -> list[Mistake]:
        return [*self.harms, *(m for task in self.tasks for m in task.mistakes if m.critical)]

    @property
    def lost(self) -> int:
        """Yen that errors and delays cost. A lucky one makes up for no other."""
        return sum(max(0, task.cost) for task in self.tasks)

    @property
    def passed(self) -> bool:
        return self.score >= self.pass_mark and not self.critical

    @property
    def certifiable(self) -> bool:
        """A pass of version 1 may hide a critical error, and does not say what it tested."""
        return self.passed and self.version > 1


def owed_rerun(tries: Sequence[Result]) -> list[int]:
    """Of one trainee's tries at one drill, oldest first: the seeds of those with a critical error
    that no clean run with other figures has yet made good."""
    seeds: list[int] = []
    for result in tries:
        if result.critical:
            seeds.append(result.seed)
        elif result.passed and result.seed not in seeds:
            seeds.clear()
    return seeds


def has_passed(tries: Sequence[Result]) -> bool:
    return any(result.passed for result in tries) and not owed_rerun(tries)


class Claim(BaseModel):
    """Gives a name to the results before it that have none."""

    claimed_by: str
    version: Literal[2] = 2


class Kept(NamedTuple):
    results: list[Result]
    unreadable: int  # lines that are damaged, or of a later version


class ResultsFile:
    """One result to a line, and only ever added to, so that damage costs only its own line."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self._adapter = TypeAdapter(Result)

    def read(self) -> Kept:
        try:
            check_regular(self.path)
            lines = [line for line in self.path.read_bytes().splitlines() if line.strip()]
        except FileNotFoundError:
            lines = []
        except OSError as error:
            cause = message("cannot be read: {cause}", cause=message_of(error))
            raise InputError(cause, self.path) from None
        results: list[Result] = []
        unreadable = 0
        for line in lines:
            match self._parse(line):
                case Result() as result:
                    if result.attempt:
                        results = [old for old in results if old.attempt != result.attempt]
                    results.append(result)
                case Claim(claimed_by=name):
                    results = [
                        old if old.trainee else replace(old, trainee=name) for old in results
                    ]
                case _:
                    unreadable += 1
        return Kept(results, unreadable)

    def _parse(self, line: bytes) -> Result | Claim | None:
        try:
            if line.startswith(b'{"claimed_by"'):
                return Claim.model_validate_json(line)
            result = self._adapter.validate_json(line)
            for task in result.tasks:
                for why in (*task.model, *(mistake.why for mistake in task.mistakes)):
                    str(why)  # Its gaps and its figures must still agree.
            for harm in result.harms:
                str(harm.why)
        except (ValueError, LookupError, AttributeError, TypeError):
            return None
        return result

    def add(self, result: Result) -> None:
        self._append(self._adapter.dump_json(result))

    def claim(self, name: str) -> None:
        """The results so far that have no name become this trainee's."""
        self._append(Claim(claimed_by=name).model_dump_json().encode())

    def _append(self, line: bytes) -> None:
        try:
            self.path.parent.mkdir(parents=True, exist_ok=True)
            check_regular(self.path)
            with self.path.open("ab") as file:
                # The line ending comes first, which closes a line that a crash left unfinished.
                file.write(b"\n" + line)
                file.flush()
                sync(file.fileno())
            sync_folder(self.path.parent)
        except OSError as error:
            cause = message("cannot be written: {cause}", cause=message_of(error))
            raise InputError(cause, self.path) from None
