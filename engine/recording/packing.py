"""Entries and snapshots as compressed JSON. Whatever cannot be unpacked raises ValueError."""

import re
import zlib
from collections import defaultdict, deque
from collections.abc import Iterable, Iterator, Mapping
from datetime import datetime
from functools import cache
from itertools import islice, pairwise
from typing import Any, Final, TypeAlias

from pydantic_core import to_json
from typing_extensions import TypedDict  # pydantic needs this one before Python 3.12

from engine.basics.why import Why
from engine.messages.codec import adapter
from engine.messages.commands import COMMAND_NAMES, COMMANDS, Command, NewOrder
from engine.messages.events import EVENT_NAMES, EVENTS, Accepted, Event, Rejected
from engine.simulation.simulation import Entry, Origin, SimulationState

LARGEST_BLOB: Final = 256 << 20  # unpacked
Numbered: TypeAlias = tuple[int, Entry]  # with its place in the record, from 0

_SLICE: Final = 128 << 10  # bytes: about half a millisecond's work, as is the next
_IDS_A_SLICE: Final = 2000
_BYTES_AN_ID: Final = 20
_MARKET: Final = b'{"market":{'  # how a state begins
# Stands for the acceptance of an entry's own order, which would only repeat its time and command.
_ECHO: Final = "echo"
_GAP: Final = re.compile(r"\{(\w+)\}")


@cache
def _columns() -> Any:
    """Rows are grouped by kind, as a list of one known type is written four times as fast."""
    record: Any = TypedDict
    rows_of: Any = list

    def grouped(title: str, kinds: Mapping[str, Any]) -> Any:
        return record(title, {name: rows_of[kind] for name, kind in kinds.items()}, total=False)

    columns = {
        "numbers": list[int],
        "times": list[datetime | None],  # None where it has not changed
        "origins": list[Origin],
        "event_counts": list[int],
        "command_names": list[str],
        "event_names": list[str],
        "commands": grouped("Commands", COMMANDS),
        "events": grouped("Events", EVENTS),
    }
    return adapter(record("Batch", columns))


class Batch:
    """Takes entries apart as they come. Kept whole, they would keep the garbage collector busy."""

    def __init__(self) -> None:
        self._numbers: list[int] = []
        self._times: list[datetime] = []
        self._origins: list[Origin] = []
        self._event_counts: list[int] = []
        self._command_names: list[str] = []
        self._event_names: list[str] = []
        self._commands: dict[str, list[Command]] = defaultdict(list)
        self._events: dict[str, list[Event]] = defaultdict(list)

    def add(self, number: int, entry: Entry) -> None:
        time, origin, command, events = entry
        self._numbers.append(number)
        self._times.append(time)
        self._origins.append(origin)
        self._event_counts.append(len(events))
        self._command_names.append(name := COMMAND_NAMES[type(command)])
        self._commands[name].append(command)
        for event in events:
            if type(event) is Accepted and event.order is command and event.time is time:
                self._event_names.append(_ECHO)
            else:
                self._event_names.append(name := EVENT_NAMES[type(event)])
                self._events[name].append(event)

    def pack(self) -> bytes | None:
        if not self._numbers:
            return None
        times = pairwise((None, *self._times))
        columns = {
            "numbers": self._numbers,
            "times": [None if time is last else time for last, time in times],
            "origins": self._origins,
            "event_counts": self._event_counts,
            "command_names": self._command_names,
            "event_names": self._event_names,
            "commands": self._commands,
            "events": self._events,
        }
        return zlib.compress(_columns().dump_json(columns), 1)


def unpack_entries(blob: bytes | None) -> list[Numbered]:
    if blob is None:
        return []
    batch = _columns().validate_json(_expand(blob))
    for rows in batch["events"].values():
        if rows and hasattr(rows[0], "why"):
            _check_wording(row.why for row in rows)
    try:
        return list(_in_order(batch))
    except (KeyError, IndexError):
        raise ValueError("a row is missing") from None


def _in_order(batch: dict[str, Any]) -> Iterator[Numbered]:
    commands = {name: deque(rows) for name, rows in batch["commands"].items()}
    events = {name: deque(rows) for name, rows in batch["events"].items()}
    event_names, time = deque(batch["event_names"]), None
    columns = (
        batch[key] for key in ("numbers", "times", "origins", "command_names", "event_counts")
    )
    for number, changed, origin, kind, count in zip(*columns, strict=True):
        time, command = changed or time, commands[kind].popleft()
        names = [event_names.popleft() for _ in range(count)]
        if time is None or (_ECHO in names and type(command) is not NewOrder):
            raise ValueError("an entry has no time, or accepts what is no order")
        caused = [Accepted(time, command) if n == _ECHO else events[n].popleft() for n in names]
        if "rejected" in names:
            caused = [_completed(e, command) if type(e) is Rejected else e for e in caused]
        yield number, Entry(time, origin, command, caused)


def _completed(rejected: Rejected, command: Command) -> Rejected:
    """Version 1 kept a refused command only in its entry, and version 2 a holder only in words."""
    why = rejected.why
    if not why.holder and why.figures.keys() & {"account", "lots"}:
        why = why._replace(holder=why.figures.get("by"))
    return rejected._replace(sent=rejected.sent or command, why=why)


class Snapshot:
    """The state after so many entries. It can be packed a slice at a time, while the market goes
    on, so that no click waits for all of it."""

    def __init__(self, entries: int, state: SimulationState) -> None:
        self.entries, self.time = entries, state.market.now
        # The used ids are most of a long session's state, and much quicker to copy than to write.
        owners = state.market.owners.copy()
        rest = adapter(SimulationState).dump_json(state, exclude={"market": {"owners"}})
        self.size = len(rest) + _BYTES_AN_ID * len(owners)  # unpacked
        self._slices = _slices(owners, rest)
        self._compressor, self._done = zlib.compressobj(1), bytearray()

    def compress_slice(self) -> bool:
        """Whether none was left."""
        self._done += self._compressor.compress(text := next(self._slices, b""))
        return not text

    def pack(self) -> bytes:
        """Compresses whatever is left. Only once."""
        while not self.compress_slice():
            pass
        return bytes(self._done + self._compressor.flush())


def _slices(owners: dict[str, str], rest: bytes) -> Iterator[bytes]:
    """The JSON of a state, with the `owners` that `rest` lacks as its market's first field."""
    yield _MARKET + b'"owners":{'
    pairs, comma = iter(owners.items()), b""
    while some := dict(islice(pairs, _IDS_A_SLICE)):
        yield comma + to_json(some)[1:-1]
        comma = b","
    yield b"},"
    for start in range(len(_MARKET), len(rest), _SLICE):
        yield rest[start : start + _SLICE]


def pack_state(state: SimulationState) -> bytes:
    return Snapshot(0, state).pack()


def unpack_state(blob: bytes) -> SimulationState:
    state: SimulationState = adapter(SimulationState).validate_json(_expand(blob))
    boards, contracts = state.market.boards.values(), state.market.contracts.values()
    halts = [halt for board in boards for halt in (board.scb, board.suspension)]
    halts += [halt for contract in contracts for halt in (contract.dcb, contract.suspension)]
    _check_wording(halt.why for halt in halts if halt)
    return state


def _expand(blob: bytes) -> bytes:
    expander = zlib.decompressobj()
    try:
        text = expander.decompress(blob, LARGEST_BLOB)
    except (zlib.error, TypeError):
        raise ValueError("not compressed data") from None
    if not expander.eof:
        raise ValueError("cut short, or larger than the limit")
    return text


def _check_wording(reasons: Iterable[Why | None]) -> None:
    """A reason's text is a format string, so a stored one may have plain gaps and nothing more."""
    for why in reasons:
        if why:
            rest = _GAP.sub("", why.text)
            if "{" in rest or "}" in rest or not why.figures.keys() >= {*_GAP.findall(why.text)}:
                raise ValueError("a reason cannot be worded")
