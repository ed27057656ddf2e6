"""A desk, or the supervisor, as its seats see it. A team shares one."""

from collections.abc import Callable, Sequence, Set
from functools import cache
from inspect import signature
from typing import Any, Final

from engine.classroom.budget import ENTRY_BYTES, MOST_SYMBOLS, Budget
from engine.classroom.guard import Guard, check_words, makes_safe
from engine.classroom.ids import Ids, holds_ids
from engine.host.attendance import is_listed
from engine.host.connection import Listener
from engine.host.host import Host
from engine.messages.commands import Cancel, Command, sender_of
from engine.messages.events import Event
from engine.views.desk import free_id
from engine.views.sight import SUPERVISOR, Sight, View

_SERIES_WEIGHS: Final = 22  # contracts: the options that the crowd quotes in it


class Party(Listener):
    """It lasts while its seats are away, so that the computer never answers in their name."""

    def __init__(self, host: Host, desk: str, guard: Guard) -> None:
        self.host, self.desk, self.guard = host, desk, guard
        self.connection = host.connect(desk)
        self.connection.listener = self
        self.loads = 0
        self.history: list[Event] = []  # a new list at each load, which then only grows
        self._market: int | None = None
        self.on_load()

    @property
    def budget(self) -> Budget:
        return self.guard.budget_of(self.desk)

    def on_load(self) -> None:
        if self._market != (market := self.host.status.market):
            self._market = market
            self._weights: dict[str, int] = {}  # of what it has asked to be quoted; 0 if unlisted
        # In the market that the host shows.
        self.has_desk = self.desk in (SUPERVISOR, *self.connection.rules.desks)
        self._ids = Ids(self.desk, self.connection.rules.desks) if self.desk != SUPERVISOR else None
        self.loads, self.history = self.loads + 1, []
        self.on_events(self.connection.history())

    def on_events(self, events: list[Event]) -> None:
        self.history += map(self._ids.hear, events) if self._ids else events

    def send(self, command: Command, then: Callable[[list[Event]], object], trusted: bool) -> None:
        """Raises Refusal for what is kept from the exchange."""
        simulation = self.host.simulation
        sent = self._ids.inward(command, simulation) if self._ids else command
        if not trusted and sender_of(command) == self.desk:
            check_words(command)
            sent = self.guard.checked(sent)
        self.connection.send(sent, lambda events: then(self._shown(events)))

    def may_cancel(self, cancel: Cancel) -> bool:
        """For a seat that has dropped, which may do so again and again."""
        size = 2 * ENTRY_BYTES
        return makes_safe(self.host.simulation.market, cancel) or self.budget.store(size)

    def quote(self, wanted: Set[str]) -> None:
        """Has the crowd quote as much of that as the desk's budget allows just now."""
        if wanted == self._weights.keys():
            return
        simulation, left = self.host.simulation, self.budget
        weights = {name: weight for name, weight in self._weights.items() if name in wanted}
        for name in sorted(wanted - weights.keys()):
            if left.quoting.left < _SERIES_WEIGHS or sum(weights.values()) >= MOST_SYMBOLS:
                break
            with simulation.market.looking():
                weight = 1 if simulation.market.find(name) else _SERIES_WEIGHS
            weights[name] = weight * (is_listed(simulation, name) and left.recording > 0)
            left.quoting.spend(max(1, weights[name]))
            left.recording -= 2 * ENTRY_BYTES * weights[name]
        self._weights = weights
        self.connection.subscribe(name for name, weight in weights.items() if weight)

    def recall(self, first: int, end: int) -> list[Event]:
        """What it may see of the host's events between those places."""
        return self._shown(self.connection.sift(self.host.events[first:end]))

    def look(self, view: View[..., Any], arguments: Sequence[Any]) -> Any:
        """Not through the connection, which would keep every answer while the clock stands."""
        simulation = self.host.simulation
        sight = Sight(simulation.market, self.desk, simulation, self.host.port)
        if not (ids := self._ids):
            return view(sight, *arguments)
        if view is free_id:  # It tells of others' ids, and a seat has no need to avoid them.
            return None
        named = (
            ids.named(value, simulation) if name == "id" else ids.inward(value, simulation)
            for name, value in zip(_parameters(view), arguments, strict=True)
        )
        answer = view(sight, *named)
        return ids.outward(answer) if holds_ids(view.answer_type) else answer

    def _shown(self, events: list[Event]) -> list[Event]:
        return [self._ids.outward(event) for event in events] if self._ids else events


@cache
def _parameters(view: View[..., Any]) -> list[str]:
    return list(signature(view.work).parameters)[1:]
