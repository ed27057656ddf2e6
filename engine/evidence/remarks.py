"""Lines of text that belong beside a session's record: bookmarks, or a port's traffic."""

from collections import deque
from collections.abc import Iterable, Iterator, Sequence
from datetime import datetime
from typing import NamedTuple

from engine.basics.errors import message
from engine.messages.commands import AddNote
from engine.recording.store import Store
from engine.simulation.simulation import Entry


class DecodedField(NamedTuple):
    tag: str
    name: str
    value: str
    meaning: str


class Remark(NamedTuple):
    """The evidence shows it as a note, and a recorded test as a comment."""

    time: datetime  # of the market's clock
    text: str
    # How many entries were done by then, which orders it while the clock stands. Without this it
    # follows all that happened at its time.
    entry: int | None = None
    gist: str = ""  # of a port's message: who said what, in a line
    fields: Sequence[DecodedField] = ()
    refusal: str = ""  # why the port refused what the system sent


def bookmarks_of(store: Store) -> list[Remark]:
    return [
        Remark(place.time, message("Bookmark: {note}", note=note), place.entry + bool(place.event))
        for place, note in store.bookmarks()
    ]


def with_remarks(
    entries: Iterable[tuple[int, Entry]], remarks: Iterable[Remark]
) -> Iterator[Entry]:
    """Each remark becomes a note of the user's."""
    for item in interleaved(entries, remarks):
        yield Entry(item.time, "user", AddNote(item.text), []) if isinstance(item, Remark) else item


def interleaved(
    entries: Iterable[tuple[int, Entry]], remarks: Iterable[Remark]
) -> Iterator[Entry | Remark]:

    def place(remark: Remark) -> tuple[datetime, float]:
        return remark.time, float("inf") if remark.entry is None else remark.entry

    waiting = deque(sorted(remarks, key=place))
    for number, entry in entries:
        while waiting and place(waiting[0]) <= (entry.time, number):
            yield waiting.popleft()
        yield entry
    yield from waiting
