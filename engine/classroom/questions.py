"""A seat's questions at the host. A standing one is answered again when its answer changes."""

import logging
from collections.abc import Hashable
from dataclasses import dataclass
from importlib import import_module
from pkgutil import iter_modules
from time import perf_counter
from typing import Any, Final

import engine.views
from engine.classroom import shows
from engine.classroom.changes import Change, change
from engine.classroom.party import Party
from engine.classroom.roster import TurnedAway
from engine.classroom.wire import MOST_QUESTIONS, Ask, answer_of, arguments_of, bounded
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
_UNANSWERED: Final = object()


@dataclass(slots=True)
class _Question:
    view: View[..., Any]
    arguments: tuple[Any, ...]
    standing: bool
    due: float = 0.0
    version: Hashable = None  # of the host, when it was last worked out
    answer: Any = _UNANSWERED
    sent: Any = None  # that answer as JSON


class Questions:
    def __init__(self, party: Party) -> None:
        self._party = party
        self._all: dict[int, _Question] = {}
        self.is_behind = False  # The time ran out before all that were due were answered.

    def add(self, ask: Ask) -> None:
        """Raises ValueError if it cannot be read."""
        if not (view := VIEWS.get(ask.view)):
            raise TurnedAway("unreadable")
        if len(self._all) >= 2 * MOST_QUESTIONS:
            raise TurnedAway("too_fast")
        arguments = bounded(arguments_of(view).validate_python(ask.arguments))
        self._all[ask.number] = _Question(view, arguments, ask.standing)

    def drop(self, numbers: list[int]) -> None:
        for number in numbers:
            self._all.pop(number, None)

    def hurry(self) -> None:
        """The desk has heard something, which every panel should show at once."""
        for question in self._all.values():
            question.due = 0

    def answers(self, until: float) -> list[tuple[int, Change]]:
        """The changes that can be worked out by then, the longest due first."""
        now, version, found = perf_counter(), self._party.host.version, []
        due = [(q.due, n) for n, q in self._all.items() if q.due <= now and q.version != version]
        self.is_behind = False
        for _, number in sorted(due):
            question = self._all[number]
            if now > until:
                self.is_behind = True
                break
            if changed := self._answer(question):
                found.append((number, changed))
            began, now = now, perf_counter()
            least = _LADDER_SECONDS if question.view is depth else _OTHER_SECONDS
            question.due = now + min(max(least, _PATIENCE * (now - began)), 2)
            question.version = version
            if not question.standing:
                del self._all[number]
        return found

    def _answer(self, question: _Question) -> Change | None:
        view = question.view
        try:
            answer = self._party.look(view, question.arguments)
        except Exception:  # One seat's odd question must not stop the class.
            logging.getLogger(__name__).exception("%s%r", view.name, question.arguments)
            answer = view.nothing
        if answer == question.answer:
            return None
        before, question.sent = question.sent, answer_of(view).dump_python(answer, mode="json")
        question.answer = answer
        return change(before, question.sent)
