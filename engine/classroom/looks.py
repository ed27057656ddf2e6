"""A seat's questions to its host, and the latest answers."""

from collections.abc import Callable, Hashable
from contextlib import suppress
from dataclasses import dataclass
from inspect import signature
from itertools import count
from typing import Any, Final

from engine.classroom.budget import LARGEST_MESSAGE, MOST_QUESTIONS
from engine.classroom.differences import Difference, applied
from engine.classroom.wire import Ask, Lapse, SeatRequest, answer_of, arguments_of, bounded
from engine.host.connection import Reply
from engine.rulebook.catalogue import Rulebook
from engine.views.sight import View

_SWEEPS_UNSEEN: Final = 3  # after which a question lapses


@dataclass(slots=True)
class _Look:
    view: View[..., Any]
    arguments: tuple[Any, ...]
    answer: Any
    reply: Reply[Any] | None = None  # None for a standing one
    received: Any = None  # the answer as JSON
    is_answered: bool = False
    unseen: int = 0  # sweeps since it was looked at


class Looks:
    def __init__(self, post: Callable[[SeatRequest], object]) -> None:
        self._post, self._numbers = post, count()
        self._open: dict[int, _Look] = {}
        self._standing: dict[Hashable, int] = {}
        self.primed: dict[Hashable, Any] = {}  # answers to give before the first has arrived

    @property
    def is_waiting(self) -> bool:
        return not all(question.is_answered for question in self._open.values())

    def prime(self, view: View[..., Any], arguments: tuple[Any, ...], answer: Any) -> None:
        self.primed[_key_of(view, arguments)] = answer

    def look(self, view: View[..., Any], args: tuple[Any, ...], kwargs: dict[str, Any]) -> Any:
        key = _key_of(view, arguments := _in_order(view, args, kwargs))
        if key not in self._standing:
            if len(self._standing) >= MOST_QUESTIONS or not _can_travel(view, arguments):
                return view.nothing
            first = self.primed.get(key, view.nothing)
            self._standing[key] = self._put(_Look(view, arguments, first))
        question = self._open[self._standing[key]]
        question.unseen = 0
        return question.answer

    def ask(
        self, view: View[..., Any], args: tuple[Any, ...], kwargs: dict[str, Any]
    ) -> Reply[Any]:
        reply: Reply[Any] = Reply()
        if _can_travel(view, arguments := _in_order(view, args, kwargs)):
            self._put(_Look(view, arguments, view.nothing, reply))
        else:
            reply.give(view.nothing)
        return reply

    def ask_again(self) -> None:
        """On a new line."""
        for number, question in self._open.items():
            self._send(number, question)

    def give_up(self) -> None:
        """The line has dropped. What was asked in order to act on it must not be acted on later."""
        for number in [number for number, question in self._open.items() if question.reply]:
            question = self._open.pop(number)
            assert question.reply
            question.reply.give(question.view.nothing)

    def sweep(self) -> None:
        """Lets the questions lapse that no one looks at any more."""
        lapsed = []
        for key, number in list(self._standing.items()):
            self._open[number].unseen += 1
            if self._open[number].unseen > _SWEEPS_UNSEEN:
                del self._standing[key], self._open[number]
                lapsed.append(number)
        if lapsed:
            self._post(Lapse(numbers=lapsed))

    def take(self, answers: list[tuple[int, Difference]], rules: Rulebook) -> "NewAnswers":
        taken = NewAnswers(False, set(), [])
        for number, step in answers:
            if not (question := self._open.get(number)):
                continue
            question.received = applied(question.received, step)
            reader = answer_of(question.view)
            question.answer = reader.validate_python(question.received, context=rules)
            if question.reply:
                taken.replies.append((question.reply, self._open.pop(number).answer))
            else:
                taken.has_firsts |= not question.is_answered
                taken.named.update(name for name in question.arguments if isinstance(name, str))
            question.is_answered = True
        return taken

    def read_again(self, rules: Rulebook) -> None:
        """An answer that is the same in a new market must name that market's products."""
        for question in self._open.values():
            if question.is_answered:
                with suppress(KeyError):  # The host's new answer follows.
                    reader = answer_of(question.view)
                    question.answer = reader.validate_python(question.received, context=rules)

    def _put(self, question: _Look) -> int:
        self._open[number := next(self._numbers)] = question
        self._send(number, question)
        return number

    def _send(self, number: int, question: _Look) -> None:
        view, standing = question.view, not question.reply
        arguments = arguments_of(view).dump_python(question.arguments, mode="json")
        self._post(Ask(number=number, view=view.name, arguments=arguments, standing=standing))


@dataclass(slots=True)
class NewAnswers:
    has_firsts: bool  # A panel that drew nothing is waiting for these.
    named: set[str]  # symbols, among other words
    replies: list[tuple[Reply[Any], Any]]


def _key_of(view: View[..., Any], arguments: tuple[Any, ...]) -> Hashable:
    """By their types too, as two kinds of command can be equal tuples."""
    return view, arguments, *map(type, arguments)


def _in_order(
    view: View[..., Any], args: tuple[Any, ...], kwargs: dict[str, Any]
) -> tuple[Any, ...]:
    if len(args) == len(view.argument_types):
        return args
    bound = signature(view.work).bind(None, *args, **kwargs)
    bound.apply_defaults()
    return bound.args[1:]


def _can_travel(view: View[..., Any], arguments: tuple[Any, ...]) -> bool:
    """What a user has half typed must not end the line."""
    reader = arguments_of(view)
    try:
        text = reader.dump_json(bounded(arguments))
        reader.validate_json(text)
    except ValueError:
        return False
    return len(text) < LARGEST_MESSAGE // 2
