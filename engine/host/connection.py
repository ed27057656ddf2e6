"""The one door into the exchange: bound to a desk or to the supervisor, here or elsewhere."""

import asyncio
from abc import ABC, abstractmethod
from collections.abc import Callable, Generator, Iterable
from datetime import datetime
from typing import Any, Final, Generic, NamedTuple, ParamSpec, TypeAlias, TypeVar

from engine.host.programme import ClockRule
from engine.messages.commands import Command
from engine.messages.events import Event
from engine.rulebook.catalogue import Rulebook
from engine.views.sight import View

P = ParamSpec("P")
A = TypeVar("A")
T = TypeVar("T")

SPEEDS: Final = (1, 2, 5, 10, 30, 60, 200, 600)
Changed: TypeAlias = frozenset[str] | None  # the contracts whose books have; None stands for all


class Status(NamedTuple):
    now: datetime
    live: bool  # or else the past is shown, and no command is taken
    paused: bool
    speed: int
    market: int  # another with each new market, and the same through a rewind
    clock: ClockRule = "free"  # If not, a programme decides whether it is paused.


class Reply(Generic[A]):
    """An answer to await, or to call back with. Unlike a future, one that is there already
    calls back at once, so that a click on this computer is answered within its frame."""

    def __init__(self) -> None:
        self._answer: list[A] = []
        self._callbacks: list[Callable[[A], object]] = []

    def give(self, answer: A) -> None:
        self._answer.append(answer)
        callbacks, self._callbacks = self._callbacks, []
        for callback in callbacks:
            callback(answer)

    def then(self, callback: Callable[[A], object]) -> None:
        if self._answer:
            callback(self._answer[0])
        else:
            self._callbacks.append(callback)

    def if_found(self: "Reply[T | None]", callback: Callable[[T], object]) -> None:
        """As `then`, unless the answer is None."""
        self.then(lambda answer: None if answer is None else callback(answer))

    def __await__(self) -> Generator[Any, None, A]:
        if not self._answer:
            arrived = asyncio.Event()
            self.then(lambda _: arrived.set())
            yield from arrived.wait().__await__()
        return self._answer[0]


class Listener:
    """What a connection tells its user, in this order within a frame."""

    def on_load(self) -> None:
        """Another market, or another moment of it: `history` starts afresh."""

    def on_events(self, events: list[Event]) -> None:
        """New ones, which are on disk. The replies to their commands follow."""

    def on_frame(self, urgent: bool, changed: Changed) -> None:
        """Time to draw. It is urgent if a user has acted, so that nothing should wait."""


class Connection(ABC):
    """All that comes through it is cut down to what its party may see."""

    desk: str  # or SUPERVISOR
    listener: Listener

    @property
    @abstractmethod
    def rules(self) -> Rulebook: ...

    @property
    @abstractmethod
    def status(self) -> Status: ...

    @property
    def id_ending(self) -> str:
        """For the ids that it makes up, so that two seats at one desk never send the same one."""
        return ""

    @abstractmethod
    def history(self) -> list[Event]:
        """The events so far."""

    @abstractmethod
    def send(
        self, command: Command, then: Callable[[list[Event]], object] | None = None
    ) -> Reply[list[Event]]:
        """Gives the command's own events; `then` hears them before the frame that shows them.

        There are none yet on a slow line, and none at all while the past is shown.
        """

    @abstractmethod
    def look(self, view: View[P, A], /, *args: P.args, **kwargs: P.kwargs) -> A:
        """For what is drawn again and again: the latest answer that is at hand.

        From another computer that is `view.nothing` at first, and a frame follows each change.
        """

    @abstractmethod
    def ask(self, view: View[P, A], /, *args: P.args, **kwargs: P.kwargs) -> Reply[A]:
        """For an answer that is wanted once, and must be the true one."""

    @abstractmethod
    def subscribe(self, symbols: Iterable[str]) -> None:
        """Has the crowd quote these contracts or option series, in place of the last."""

    @abstractmethod
    def set_clock(self, paused: bool | None = None, speed: int | None = None) -> None:
        """Only the supervisor's connection is obeyed."""

    @abstractmethod
    def close(self) -> None: ...
