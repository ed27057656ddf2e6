"""The audit trail as a table: a row for each command, and under it a row for each of its events."""

from collections.abc import Iterable, Iterator
from typing import Any, Final

from engine.basics.progress import Progress
from engine.messages.commands import COMMAND_NAMES, MARKS, sender_of
from engine.messages.events import EVENT_NAMES, parties
from engine.messages.fields import as_text
from engine.recording import Store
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


def recorded_entries(store: Store, crowd: bool, progress: Progress) -> Iterator[tuple[int, Entry]]:
    for number, entry in store.entries(crowd=crowd):
        progress(number / store.end.entry)
        yield number, entry


def audit_rows(
    entries: Iterable[tuple[int, Entry]], desk: str | None = None
) -> Iterator[list[object]]:
    """`entries` are numbered from 0, as in a session file; the table counts from 1.

    Cut to a `desk`, it has that desk's commands with their answers, whatever else was addressed
    to the desk, and the tester's marks.
    """
    for number, (time, origin, command, events) in entries:
        name = COMMAND_NAMES[type(command)]
        is_own = desk is None or sender_of(command) == desk or isinstance(command, MARKS)
        if is_own:
            yield [number + 1, time, origin, name, None, *_spread(command._asdict())]
        if desk:
            events = [e for e in events if desk in parties(e) or (is_own and not parties(e))]
        for event in events:
            fields = record_of(event) or {"event": EVENT_NAMES[type(event)], **event._asdict()}
            head = [number + 1, fields.pop("time"), origin, name, fields.pop("event")]
            yield head + _spread(fields)


def _spread(fields: dict[str, Any]) -> list[object]:
    common = [fields.pop(name, None) for name in _COMMON]
    rest = (f"{name}={as_text(value)}" for name, value in fields.items() if value is not None)
    return [*common, "; ".join(rest) or None]
