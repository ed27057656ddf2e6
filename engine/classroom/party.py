"""A desk, or the supervisor, as its seats see it. A team shares one."""

from collections.abc import Callable, Sequence
from functools import cache
from inspect import signature
from typing import Any

from engine.classroom.ids import Ids, holds_ids
from engine.host.connection import Listener
from engine.host.host import Host
from engine.messages.commands import Command
from engine.messages.events import Event
from engine.views.desk import free_id
from engine.views.sight import SUPERVISOR, View


class Party(Listener):
    """It lasts while its seats are away, so that the computer never answers in their name."""

    def __init__(self, host: Host, desk: str) -> None:
        self.host, self.desk = host, desk
        self.connection = host.connect(desk)
        self.connection.listener = self
        self.loads = 0
        self.history: list[Event] = []  # a new list at each load, which then only grows
        self.on_load()

    def on_load(self) -> None:
        self._ids = Ids(self.desk, self.connection.rules.desks) if self.desk != SUPERVISOR else None
        self.loads, self.history = self.loads + 1, []
        self.on_events(self.connection.history())

    def on_events(self, events: list[Event]) -> None:
        self.history += map(self._ids.hear, events) if self._ids else events

    def send(self, command: Command, then: Callable[[list[Event]], object]) -> None:
        sent = self._ids.inward(command, self.host.simulation) if self._ids else command
        self.connection.send(sent, lambda events: then(self._shown(events)))

    def recall(self, first: int, end: int) -> list[Event]:
        """What it may see of the host's events between those places."""
        return self._shown(self.connection.sift(self.host.events[first:end]))

    def look(self, view: View[..., Any], arguments: Sequence[Any]) -> Any:
        if not (ids := self._ids):
            return self.connection.look(view, *arguments)
        if view is free_id:  # It tells of others' ids, and a seat has no need to avoid them.
            return None
        simulation = self.host.simulation
        named = (
            ids.named(value, simulation) if name == "id" else ids.inward(value, simulation)
            for name, value in zip(_parameters(view), arguments, strict=True)
        )
        answer = self.connection.look(view, *named)
        return ids.outward(answer) if holds_ids(view.answer_type) else answer

    def _shown(self, events: list[Event]) -> list[Event]:
        return [self._ids.outward(event) for event in events] if self._ids else events


@cache
def _parameters(view: View[..., Any]) -> list[str]:
    return list(signature(view.work).parameters)[1:]
