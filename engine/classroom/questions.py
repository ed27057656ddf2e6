"""A seat's questions at the host. A standing one is answered again when its answer changes."""

import logging
from collections.abc import Hashable
from dataclasses import dataclass
from importlib import import_module
from pkgutil import iter_modules
from time import perf_counter
from typing import Any, Final

from pydantic_core import from_json, to_json

import engine.views
from engine.classroom import budget, shows
from engine.classroom.differences import Difference, difference
from engine.classroom.party import Party
from engine.classroom.wire import Ask, TurnedAway, answer_of, arguments_of, bounded
from engine.host.staging import staging
from engine.views.depth import depth
from engine.views.sight import VIEWS, View

# A host with no screen has imported few of the views.
_REGISTERED: Final = (
    *(import_module(f"engine.views.{found.name}") for found in iter_modules(engine.views.__path__)),
    *(shows, staging),
)
_LADDER_SECONDS: Final = 0.05  # between two answers, at the least
_OTHER_SECONDS: Final = 0.25  # as often as a table draws
_PATIENCE: Final = 100  # No question takes more than this share of the host's time.
_IN_MEMORY: Final = 10  # bytes for each of an argument's JSON
_FAILED: Final[set[str]] = set()  # views, each of which is logged once


@dataclass(slots=True)
class _Question:
    view: View[..., Any]
    arguments: tuple[Any, ...]
    standing: bool
    size: int  # of its arguments
    due: float = 0.0
    version: Hashable = None  # of the host, when it was last worked out
    sent: bytes = b""  # its latest answer, as JSON


class Questions:
    def __init__(self, party: Party) -> None:
        self._party = party
        self._all: dict[int, _Question] = {}
        self.size = 0  # bytes
        self.is_behind = False  # The time ran out before all that were due were answered.

    def add(self, ask: Ask) -> None:
        """Raises ValueError if it cannot be read."""
        if not (view := VIEWS.get(ask.view)):
            raise TurnedAway("unreadable")
        self.drop([ask.number])
        size = _IN_MEMORY * len(to_json(ask.arguments))
        if len(self._all) >= 2 * budget.MOST_QUESTIONS or self.size + size > budget.QUESTION_BYTES:
            raise TurnedAway("too_fast")
        arguments = bounded(arguments_of(view).validate_python(ask.arguments))
        self._all[ask.number] = _Question(view, arguments, ask.standing, size)
        self.size += size

    def drop(self, numbers: list[int]) -> None:
        for number in numbers:
            if question := self._all.pop(number, None):
                self.size -= question.size + len(question.sent)

    def hurry(self) -> None:
        """The desk has heard something, which every panel should show at once."""
        for question in self._all.values():
            question.due = 0

    def answers(self, until: float) -> list[tuple[int, Difference]]:
        """The differences that can be worked out by then, the longest due first."""
        now, version, found = perf_counter(), self._party.host.version, []
        due = [(q.due, n) for n, q in self._all.items() if q.due <= now and q.version != version]
        self.is_behind = False
        for _, number in sorted(due):
            question = self._all[number]
            if now > until:
                self.is_behind = True
                break
            if step := self._answer(question):
                found.append((number, step))
            began, now = now, perf_counter()
            least = _LADDER_SECONDS if question.view is depth else _OTHER_SECONDS
            question.due = now + min(max(least, _PATIENCE * (now - began)), 2)
            question.version = version
            if not question.standing or self.size > budget.QUESTION_BYTES:
                self.drop([number])
        return found

    def _answer(self, question: _Question) -> Difference | None:
        view = question.view
        try:
            answer = self._party.look(view, question.arguments)
        except Exception as error:  # One seat's odd question must not stop the class.
            if view.name not in _FAILED:  # in none of the seat's words, for a console would obey
                logging.getLogger(__name__).error("%s: %a", view.name, error)
            _FAILED.add(view.name)
            answer = view.nothing
        before, question.sent = question.sent, answer_of(view).dump_json(answer)
        if before == question.sent:
            return None
        self.size += len(question.sent) - len(before)
        return difference(before and from_json(before), from_json(question.sent))
