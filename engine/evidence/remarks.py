"""Lines of text that belong beside a session's record: bookmarks, or a port's traffic."""

from collections import deque
from collections.abc import Iterable, Iterator
from datetime import datetime
from typing import NamedTuple

from engine.basics.errors import message
from engine.messages.commands import AddNote
from engine.recording.store import Store
from engine.simulation.simulation import Entry


class Remark(NamedTuple):
    """The evidence shows it as a note, and a recorded test as a comment."""

    time: datetime  # of the market's clock
    text: str
    # How many entries were done by then, which orders it while the clock stands. Without this it
    # follows all that happened at its time.
    entry: int | None = None


def bookmarks_of(store: Store) -> list[Remark]:
    return [
        Remark(place.time, message("Bookmark: {note}", note=note), place.entry + bool(place.event))
        for place, note in store.bookmarks()
    ]


def with_remarks(
    entries: Iterable[tuple[int, Entry]], remarks: Iterable[Remark]
) -> Iterator[Entry]:
    """Each remark becomes a note of the user's, in its place among the entries."""

    def place(remark: Remark) -> tuple[datetime, float]:
        return remark.time, float("inf") if remark.entry is None else remark.entry

    waiting = deque(sorted(remarks, key=place))
    for number, entry in entries:
        while waiting and place(waiting[0]) <= (entry.time, number):
            yield _note(waiting.popleft())
        yield entry
    yield from map(_note, waiting)


def _note(remark: Remark) -> Entry:
    return Entry(remark.time, "user", AddNote(remark.text), [])
