"""A connection in the host's own process. Remote seats and FIX sessions each stand on one."""

from collections.abc import Callable, Hashable, Iterable
from typing import Any, Protocol

from engine.basics.why import Refusal, Why, assumed, because
from engine.host.connection import A, Connection, Listener, P, Reply, Status
from engine.messages.commands import MARKS, Command, Controls, KillSwitch, sender_of
from engine.messages.events import Event, rejection
from engine.rulebook.catalogue import Rulebook
from engine.simulation.simulation import Simulation
from engine.views.privacy import PrivacyFilter
from engine.views.sight import SUPERVISOR, PortLog, Sight, View


class Hosting(Protocol):
    """What a connection needs of its host."""

    @property
    def simulation(self) -> Simulation: ...

    @property
    def events(self) -> list[Event]: ...

    @property
    def busy(self) -> bool: ...

    @property
    def allows_supervisor(self) -> bool: ...

    @property
    def status(self) -> Status: ...

    @property
    def version(self) -> Hashable: ...

    @property
    def unheard(self) -> list[Event]: ...

    @property
    def port(self) -> PortLog | None: ...

    def submit(self, command: Command, answer: Callable[[list[Event]], object]) -> None: ...

    def set_clock(self, paused: bool | None, speed: int | None) -> None: ...

    def disconnect(self, connection: "LocalConnection") -> None: ...


class LocalConnection(Connection):
    def __init__(self, host: Hosting, desk: str, attended: bool) -> None:
        self.desk, self.listener = desk, Listener()
        self.attended = attended  # by a person, for whom the computer leaves the desk
        self.subscribed: frozenset[str] = frozenset()
        self._host = host
        self._answers: dict[Hashable, Any] = {}
        self._version: Hashable = None
        self._ahead = 0  # how many of the host's unheard events it has heard
        self.start_afresh()

    @property
    def rules(self) -> Rulebook:
        return self._host.simulation.market.rules

    @property
    def status(self) -> Status:
        return self._host.status

    def history(self) -> list[Event]:
        return list(self._history)

    def send(
        self, command: Command, then: Callable[[list[Event]], object] | None = None
    ) -> Reply[list[Event]]:
        reply: Reply[list[Event]] = Reply()
        if then:
            reply.then(then)
        if self.desk == SUPERVISOR and isinstance(command, Controls | KillSwitch):
            command = command._replace(supervisor=True)
        if why := self._forbidden(command):
            reply.give([rejection(self.status.now, command, Refusal("not_permitted", why))])
        else:
            self._host.submit(command, lambda events: reply.give(self._sieve.sift(events)))
        return reply

    def sift(self, events: list[Event]) -> list[Event]:
        """What it saw of events that it has been given before."""
        return self._sieve.sift(events)

    def _forbidden(self, command: Command) -> Why | None:
        is_own = self.desk == sender_of(command) and not getattr(command, "supervisor", False)
        if self.desk != SUPERVISOR and not is_own:
            return because(
                "{desk} may send only its own commands, not another desk's or the supervisor's.",
                assumed(),
                desk=self.desk,
            )
        is_harmless = isinstance(command, MARKS)  # A tester's note changes nothing.
        if self.desk == SUPERVISOR and not (self._host.allows_supervisor or is_harmless):
            return because("Not during a shift: that is for the exchange to do.", assumed())
        return None

    def look(self, view: View[P, A], /, *args: P.args, **kwargs: P.kwargs) -> A:
        """Several panels ask the same in one frame, so an answer is kept until a change."""
        if (version := self._host.version) != self._version:
            self._version = version
            self._answers.clear()
        # By their types too, as two kinds of command can be equal tuples.
        key = view, args, *map(type, args), *kwargs.items()
        if key not in self._answers:
            if self._host.busy:
                return view.nothing
            simulation = self._host.simulation
            sight = Sight(simulation.market, self.desk, simulation, self._host.port)
            self._answers[key] = view(sight, *args, **kwargs)
        answer: A = self._answers[key]
        return answer

    def ask(self, view: View[P, A], /, *args: P.args, **kwargs: P.kwargs) -> Reply[A]:
        reply: Reply[A] = Reply()
        reply.give(self.look(view, *args, **kwargs))
        return reply

    def subscribe(self, symbols: Iterable[str]) -> None:
        self.subscribed = frozenset(symbols)

    def set_clock(self, paused: bool | None = None, speed: int | None = None) -> None:
        if self.desk == SUPERVISOR:
            self._host.set_clock(paused, speed)

    def close(self) -> None:
        self._host.disconnect(self)

    def hear_ahead(self) -> None:
        """Within `together`, for a gateway that records its answers in the same write. It must
        tell nobody until the next frame."""
        if len(unheard := self._host.unheard) > self._ahead:
            self.deliver(unheard)
            self._ahead = len(unheard)

    # For the host.

    def start_afresh(self) -> None:
        self._sieve, self._ahead = PrivacyFilter(self.desk), 0
        self._history = self._sieve.sift(self._host.events)

    def deliver(self, events: list[Event]) -> None:
        events, self._ahead = events[self._ahead :], 0
        if seen := self._sieve.sift(events):
            self._history += seen
            self.listener.on_events(seen)
