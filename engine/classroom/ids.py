"""A desk's ids are its own, though the engine has one list of them for all.

In the engine an id is as the seat wrote it if it was free, and otherwise `DESK:id`. The seat never
sees the difference, so it cannot learn which ids others have used.
"""

import re
from collections.abc import Callable, Container
from functools import cache
from typing import Any, Final, TypeVar, cast, get_args, get_type_hints

from engine.basics.why import Why
from engine.messages import events
from engine.messages.commands import Command, Refuse, TakeUp
from engine.messages.events import Event
from engine.simulation.simulation import Simulation

T = TypeVar("T")

_FIELDS: Final = ("id", "other", "after", "buy", "sell")  # which hold an id, if they hold text
# The engine makes ids of its own with these, which no seat may take first.
_RESERVED: Final = re.compile("[:/~]")
_SENT_TO_OTHERS: Final = (events.GiveUpChanged, events.Transferred, events.TransferOffered)


class Ids:
    """One desk's. It must be given the desk's events in order, from the first."""

    def __init__(self, desk: str, desks: Container[str]) -> None:
        self.desk, self._desks = desk, desks
        self._used: set[str] = set()  # as the desk knows them
        # Of other desks' J-NET orders and give-ups, from the engine's to this desk's and back.
        self._names: dict[str, str] = {}
        self._received: dict[str, str] = {}

    def inward(self, value: T, simulation: Simulation) -> T:
        """A command, as the engine is to have it."""
        name = getattr(value, "id", None)
        if not isinstance(name, str):
            return value
        answered = self._received.get(name) if isinstance(value, TakeUp | Refuse) else None
        command: Any = value
        named = {field: getattr(value, field, None) for field in ("other", "after")}
        others = {field: self.own(id, simulation) for field, id in named.items() if id}
        return cast(T, command._replace(id=answered or self.own(name, simulation), **others))

    def named(self, name: str, simulation: Simulation) -> str:
        """The id that a question is about, which may be one that the desk received."""
        own = self.own(name, simulation)
        return own if own in simulation.market.owners else self._received.get(name, own)

    def own(self, name: str, simulation: Simulation) -> str:
        marked = f"{self.desk}:{name}"
        if _owner(marked, simulation):
            return marked
        owner = _owner(name, simulation)
        return name if owner == self.desk or not (owner or _RESERVED.search(name)) else marked

    def hear(self, event: Event) -> Event:
        """A new event, as the desk is to see it."""
        about: Any = getattr(event, "order", event)
        if isinstance(event, (events.JnetAccepted, *_SENT_TO_OTHERS)) and about.by != self.desk:
            self._receive(about.id, about.by)
        elif id := getattr(about, "id", None):
            self._used.add(self._name(id))
        return self.outward(event)

    def outward(self, value: T) -> T:
        """An event that has been heard, or a view's answer."""
        return cast(T, _renamed(value, self._name))

    def _receive(self, id: str, sender: str) -> None:
        """It keeps its sender's name for it, unless that is in use here."""
        if id not in self._names:
            name = self._name(id)
            while name in self._used:
                name = f"{sender}:{name}"
            self._names[id], self._received[name] = name, id
            self._used.add(name)

    def _name(self, id: str) -> str:
        desk, colon, name = id.partition(":")
        return self._names.get(id) or (name if colon and desk in self._desks else id)


def _owner(id: str, simulation: Simulation) -> str | None:
    held: list[Any] = [sent.command for sent in simulation.state.held]
    on_the_way = (sent.by for sent in held if getattr(sent, "id", None) == id)
    return simulation.market.owners.get(id) or next(on_the_way, None)


def _renamed(value: Any, name: Callable[[str], str]) -> Any:
    kind: Any = type(value)
    if kind is tuple:
        return tuple(_renamed(row, name) for row in value)
    if kind is dict:  # a record
        return value | {key: name(value[key]) for key in _FIELDS if isinstance(value.get(key), str)}
    if kind is Why:
        listed = {
            key: ", ".join(map(name, value.figures[key].split(", "))) for key in value.id_gaps
        }
        return value._replace(figures=value.figures | listed) if listed else value
    if not isinstance(value, tuple):
        return value
    row: Any = value
    changes = {}
    for field in _carriers(kind):
        old = getattr(row, field)
        new = name(old) if isinstance(old, str) else _renamed(old, name)
        if new != old:
            changes[field] = new
    return row._replace(**changes) if changes else row


@cache
def _carriers(kind: Any) -> tuple[str, ...]:
    """The fields of a named tuple in which there may be an id."""
    hints = get_type_hints(kind)
    own = (*_FIELDS, "subject") if kind is events.Notice else _FIELDS
    return tuple(name for name, hint in hints.items() if name in own or holds_ids(hint))


@cache
def holds_ids(hint: Any) -> bool:
    if hint in (Why, Command, Any):
        return True
    if isinstance(hint, type) and issubclass(hint, tuple) and hasattr(hint, "_fields"):
        return bool(_carriers(hint))
    return any(map(holds_ids, get_args(hint)))
