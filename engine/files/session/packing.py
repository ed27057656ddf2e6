"""Entries and snapshots as compressed JSON. Whatever cannot be unpacked raises ValueError."""

import re
import zlib
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from datetime import datetime
from functools import cache
from itertools import chain, islice
from typing import Any, Final, TypeAlias

from typing_extensions import TypedDict  # pydantic needs this one before Python 3.12

from engine.codec import adapter
from engine.commands import COMMAND_NAMES, COMMANDS
from engine.events import EVENT_NAMES, EVENTS
from engine.simulation import Entry, Origin, SimulationState
from engine.why import Why

LARGEST_BLOB: Final = 256 << 20  # unpacked
Numbered: TypeAlias = tuple[int, Entry]  # with its place in the record, from 0

_GAP: Final = re.compile(r"\{(\w+)\}")


@cache
def _batch() -> Any:
    """Rows are grouped by kind, as a list of one known type is written four times as fast."""
    record: Any = TypedDict
    rows_of: Any = list

    def grouped(title: str, kinds: Mapping[str, Any]) -> Any:
        return record(title, {name: rows_of[kind] for name, kind in kinds.items()}, total=False)

    columns = {
        "numbers": list[int],
        "times": list[datetime],
        "origins": list[Origin],
        "event_counts": list[int],
        "command_names": list[str],
        "event_names": list[str],
        "commands": grouped("Commands", COMMANDS),
        "events": grouped("Events", EVENTS),
    }
    return adapter(record("Batch", columns))


def pack_entries(numbers: Sequence[int], entries: Sequence[Entry]) -> bytes | None:
    if not entries:
        return None
    caused = [entry.events for entry in entries]
    command_names, commands = _by_kind([entry.command for entry in entries], COMMAND_NAMES)
    event_names, events = _by_kind(chain.from_iterable(caused), EVENT_NAMES)
    batch = {
        "numbers": list(numbers),
        "times": [entry.time for entry in entries],
        "origins": [entry.origin for entry in entries],
        "event_counts": list(map(len, caused)),
        "command_names": command_names,
        "event_names": event_names,
        "commands": commands,
        "events": events,
    }
    return zlib.compress(_batch().dump_json(batch, warnings=False), 1)


def _by_kind(rows: Iterable[Any], names: Mapping[Any, str]) -> tuple[list[str], dict[str, Any]]:
    order, groups = [], defaultdict(list)
    for row in rows:
        name = names[type(row)]
        order.append(name)
        groups[name].append(row)
    return order, groups


def unpack_entries(blob: bytes | None) -> list[Numbered]:
    if blob is None:
        return []
    batch = _batch().validate_json(_expand(blob))
    for rows in batch["events"].values():
        if rows and hasattr(rows[0], "why"):
            _check_wording(row.why for row in rows)
    commands = _in_order(batch["command_names"], batch["commands"])
    events = _in_order(batch["event_names"], batch["events"])
    columns = batch["numbers"], batch["times"], batch["origins"], commands, batch["event_counts"]
    return [
        (number, Entry(time, origin, command, list(islice(events, count))))
        for number, time, origin, command, count in zip(*columns, strict=True)
    ]


def _in_order(names: list[str], groups: dict[str, list[Any]]) -> Iterator[Any]:
    queues = {name: iter(rows) for name, rows in groups.items()}
    try:
        return iter([next(queues[name]) for name in names])
    except (KeyError, StopIteration):
        raise ValueError("a row is missing") from None


def pack_state(state: SimulationState) -> tuple[bytes, int]:
    """The blob, and its size unpacked."""
    text = adapter(SimulationState).dump_json(state, warnings=False)
    return zlib.compress(text, 1), len(text)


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
