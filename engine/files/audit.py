"""The audit trail as a table: a row for each command, and under it a row for each of its events."""

from collections.abc import Iterable, Iterator
from typing import Any, Final

from engine.messages.commands import COMMAND_NAMES
from engine.messages.events import EVENT_NAMES
from engine.messages.fields import as_text
from engine.simulation.simulation import Entry
from engine.views.records import record_of

# The fields that most commands and events have. The others are gathered under `details`.
_COMMON: Final = (
    "by",
    "id",
    "symbol",
    "side",
    "qty",
    "price",
    "trade",
    "reason",
    "rule",
    "message",
)
AUDIT_HEADERS: Final = ("entry", "time", "origin", "command", "event", *_COMMON, "details")


def audit_rows(entries: Iterable[tuple[int, Entry]]) -> Iterator[list[object]]:
    """`entries` are numbered from 0, as in a session file; the table counts from 1."""
    for number, (time, origin, command, events) in entries:
        name = COMMAND_NAMES[type(command)]
        yield [number + 1, time, origin, name, None, *_spread(command._asdict())]
        for event in events:
            fields = record_of(event) or {"event": EVENT_NAMES[type(event)], **event._asdict()}
            head = [number + 1, fields.pop("time"), origin, name, fields.pop("event")]
            yield head + _spread(fields)


def _spread(fields: dict[str, Any]) -> list[object]:
    common = [fields.pop(name, None) for name in _COMMON]
    rest = (f"{name}={as_text(value)}" for name, value in fields.items() if value is not None)
    return [*common, "; ".join(rest) or None]
