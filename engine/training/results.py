"""Results: how they are scored, and the file in which they are kept."""

from dataclasses import dataclass, field
from datetime import datetime
from pathlib import Path
from typing import Final, Literal, NamedTuple

from pydantic import TypeAdapter

from engine.basics.errors import InputError, message, message_of
from engine.basics.whole_file import check_regular, sync, sync_folder
from engine.training.lessons import Text
from engine.training.mistakes import Mistake

_FULL_MARKS: Final = 10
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

    @property
    def points(self) -> int:
        cost = _MISTAKE_COSTS * len(self.mistakes) + _HINT_COSTS * self.hints
        return max(_LEAST_FOR_DONE, _FULL_MARKS - cost) if self.done else 0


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
    version: Literal[1] = 1

    @property
    def score(self) -> int:
        """Per cent, rounded down."""
        return 100 * sum(task.points for task in self.tasks) // (_FULL_MARKS * len(self.tasks) or 1)

    @property
    def passed(self) -> bool:
        return self.score >= self.pass_mark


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
        results = [result for line in lines if (result := self._parse(line))]
        return Kept(results, len(lines) - len(results))

    def _parse(self, line: bytes) -> Result | None:
        try:
            result = self._adapter.validate_json(line)
            for task in result.tasks:
                for mistake in task.mistakes:
                    str(mistake.why)  # Its gaps and its figures must still agree.
        except (ValueError, LookupError, AttributeError, TypeError):
            return None
        return result

    def add(self, result: Result) -> None:
        try:
            self.path.parent.mkdir(parents=True, exist_ok=True)
            check_regular(self.path)
            with self.path.open("ab") as file:
                # The line ending comes first, which closes a line that a crash left unfinished.
                file.write(b"\n" + self._adapter.dump_json(result))
                file.flush()
                sync(file.fileno())
            sync_folder(self.path.parent)
        except OSError as error:
            cause = message("cannot be written: {cause}", cause=message_of(error))
            raise InputError(cause, self.path) from None
