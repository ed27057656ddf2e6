"""Turns a session, or a stretch of it, into a scenario that expects what happened."""

import json
import re
from collections.abc import Iterator, Mapping
from datetime import datetime, timedelta
from decimal import Decimal
from itertools import takewhile
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, Final

import yaml
from pydantic_core import to_jsonable_python

from engine.basics.errors import InputError, about, message
from engine.basics.whole_file import check_regular, written_whole
from engine.messages.commands import (
    COMMAND_NAMES,
    Approach,
    Clock,
    Command,
    Provoke,
    SetMood,
    Shock,
    Watch,
)
from engine.messages.events import parties
from engine.messages.fields import as_text, to_text
from engine.recording.store import Place, Progress, Store, unwatched
from engine.rulebook.loading import load_rulebook
from engine.scenario.player import Player, set_up
from engine.scenario.reading import read_scenario
from engine.scenario.report import describe_expectation
from engine.simulation.simulation import Entry
from engine.views.records import Record, record_of

# The fields worth expecting. Of any other record, those that say what it is about.
_EXPECTED: Final = {
    "accepted": ("id",),
    "rejected": ("id", "reason"),
    "amended": ("id", "price", "qty", "priority_kept"),
    "cancelled": ("id", "qty", "reason"),
    "trade": ("trade", "price", "qty", "buy", "sell", "kind"),
    "halted": ("symbol", "product", "cause"),
    "resumed": ("symbol", "product"),
}
_ABOUT: Final = ("id", "trade", "participant", "symbol", "topic", "field", "status", "amount")
_PUBLIC: Final = ("rejected", "halted", "resumed", "busted")  # expected though addressed to nobody
_LONGEST_WAIT: Final = timedelta(minutes=15)  # A step's records are all held in memory.
_PLAIN: Final = re.compile(r"-?\w[\w./~-]*( \w[\w.:]*\w)*")


def record_scenario(
    store: Store,
    path: Path,
    title: str,
    stretch: tuple[Place, Place] | None = None,
    progress: Progress = unwatched,
) -> int:
    """Writes the scenario only if it passes, and returns how many expectations it has.

    The commands before a stretch are kept, with no expectations: they bring its market about.
    """
    start, end = stretch or (store.start, store.end)
    files = {}
    head = _head(store, title)
    if own_rules := _own_rules(store):
        files[path.with_suffix(".rules.toml")] = own_rules
        head.append(f"rules: {_scalar(path.with_suffix('.rules.toml').name)}")
    steps = list(_Steps(store, start, end).lines())
    files[path] = "\n".join([*head, "steps:" if steps else "steps: []", *steps, ""])
    with TemporaryDirectory() as folder:
        for file, text in files.items():
            Path(folder, file.name).write_text(text, "utf-8")
        try:
            met = _play(Path(folder, path.name), end.time, progress)
        except InputError as error:
            cause = about(error.field, error.cause) if error.field else error.cause
            cause = message("was not saved, as it would not pass: {cause}", cause=cause)
            raise InputError(cause, path) from None
    check_regular(path)  # before its rules are written
    for file, text in files.items():
        with written_whole(file) as written:
            written.write(text.encode())
    return met


def _play(path: Path, end: datetime, progress: Progress) -> int:
    scenario = read_scenario(path)
    player = Player(set_up(scenario))
    start = player.simulation.now
    length = max(end - start, timedelta.resolution)
    player.simulation.listeners.append(lambda entry: progress((entry.time - start) / length))
    player.begin()
    for step in scenario.steps:
        if not player.play(step):
            cause = message(
                "a replay lacks {record}", record=describe_expectation(player.failures[0].expect)
            )
            raise InputError(cause)
    return player.met


def _head(store: Store, title: str) -> list[str]:
    setup = store.setup
    lines = [f"title: {_scalar(title)}", f"start: {as_text(store.start.time)}"]
    tables: dict[str, Mapping[str, object]] = {
        "index": setup.index,
        "reference": setup.reference,
        "volatility": {name: Decimal(repr(value)) for name, value in setup.volatility.items()},
        "desks": setup.desks,
    }
    for name, table in tables.items():
        if table:
            lines += [f"{name}:", *(f"  {_scalar(k)}: {_scalar(v)}" for k, v in table.items())]
    if setup.exact_strikes:
        lines.append(f"exact_strikes: [{', '.join(map(_scalar, setup.exact_strikes))}]")
    if setup.crowd != "off":
        lines.append(f"crowd: {setup.crowd}")
    if setup.crowd_model != 1:
        lines.append(f"crowd_model: {setup.crowd_model}")
    if setup.crowd != "off" or setup.seed:
        lines.append(f"seed: {setup.seed}")
    return lines


class _Steps:
    """Each user's command with the events that it set off, and waits with theirs between."""

    def __init__(self, store: Store, start: Place, end: Place) -> None:
        self.start, self.end = start, end
        self.desks = store.rules.desks
        self.now = store.start.time
        last = end.entry + bool(end.event)
        self.entries = list(takewhile(lambda pair: pair[0] < last, store.entries(crowd=False)))
        moods = [e.command.mood for _, e in self.entries if isinstance(e.command, SetMood)]
        self.crowded = any(mood != "off" for mood in (store.setup.crowd, *moods))
        self.begins = SetMood(store.setup.crowd)
        self.taken = 0

    def lines(self) -> Iterator[str]:
        inputs = [(at, *pair) for at, pair in enumerate(self.entries) if pair[1].origin == "user"]
        limits = [at for at, _, _ in inputs[1:]] + [len(self.entries)]
        for (at, number, entry), limit in zip(inputs, limits, strict=False):
            yield from self._wait(entry.time, at)
            if number == self.start.entry and number > 1:
                yield "  # The stretch under test begins here."
            lines = list(self._do(entry, limit))
            idle = isinstance(entry.command, Watch) and not self.crowded
            if not idle and (number, entry.command) != (0, self.begins):
                yield from lines
        if self.taken < len(self.entries) or self.crowded:
            yield from self._wait(self.end.time, len(self.entries))

    def _do(self, entry: Entry, limit: int) -> Iterator[str]:
        command = entry.command
        if isinstance(command, Clock) and isinstance(command.to, datetime) and not entry.events:
            self.now = min(command.to, self.end.time)
            yield _do_line(Clock(self.now))
            yield from self._expect(limit)
            return
        yield _do_line(command)
        # A computer's answer comes with the next passing of time, even if it has no delay.
        staged = isinstance(command, Approach | Provoke | Shock)
        yield from self._expect(limit, stop_at_computer=True)
        if staged and self._is_due(limit):  # Which came with the command cannot be told.
            yield "  - {do: wait, seconds: 0}"
            while self._is_due(limit):
                self.taken += 1

    def _wait(self, moment: datetime, limit: int) -> Iterator[str]:
        while self.now < moment or self._is_due(limit):
            to = min(moment, self.now + _LONGEST_WAIT) if self.crowded else moment
            if self.now < self.start.time < to:
                to = self.start.time
            seconds = Decimal(max(to - self.now, timedelta()) // timedelta.resolution).scaleb(-6)
            self.now = max(to, self.now)
            yield f"  - {{do: wait, seconds: {seconds.normalize():f}}}"
            yield from self._expect(limit)

    def _is_due(self, limit: int) -> bool:
        return self.taken < limit and self.entries[self.taken][1].time <= self.now

    def _expect(self, limit: int, stop_at_computer: bool = False) -> Iterator[str]:
        while self._is_due(limit):
            number, entry = self.entries[self.taken]
            if stop_at_computer and entry.origin == "computer":
                return
            self.taken += 1
            for event in entry.events if number >= self.start.entry else ():
                record, addressed = record_of(event), parties(event)
                wanted = any(by in self.desks for by in addressed)
                if record and (wanted or (record["event"] in _PUBLIC and not addressed)):
                    yield self._expect_line(record)

    def _expect_line(self, record: Record) -> str:
        names = _EXPECTED.get(record["event"], _ABOUT)
        fields = {name: record[name] for name in names if record.get(name) is not None}
        for side, party in (("buy", "buyer"), ("sell", "seller")):
            if side in fields and record[party] not in self.desks:
                del fields[side]  # The crowd's ids mean nothing to a reader.
        return _line({"expect": record["event"]} | fields)


def _do_line(command: Command) -> str:
    return _line({"do": COMMAND_NAMES[type(command)]} | to_text(command))


def _line(fields: Mapping[str, object]) -> str:
    return f"  - {{{', '.join(f'{name}: {_scalar(value)}' for name, value in fields.items())}}}"


def _scalar(value: object) -> str:
    if _PLAIN.fullmatch(text := as_text(value)):
        return text
    return yaml.dump(text, default_style='"', allow_unicode=True, width=10**6).strip()


def _own_rules(store: Store) -> str:
    """As TOML, the entries in which the session's rulebook differs from the shipped one."""
    shipped, lines = to_jsonable_python(load_rulebook().source), []
    for section, entries in to_jsonable_python(store.rules.source).items():
        changed = {k: v for k, v in entries.items() if shipped.get(section, {}).get(k) != v}
        if changed:
            lines += [f"[{section}]", *(f"{_toml(k)} = {_toml(v)}" for k, v in changed.items()), ""]
    return "\n".join(lines)


def _toml(value: Any) -> str:
    if isinstance(value, dict):
        return f"{{ {', '.join(f'{_toml(k)} = {_toml(v)}' for k, v in value.items())} }}"
    if isinstance(value, list):
        return f"[{', '.join(map(_toml, value))}]"
    return json.dumps(value, ensure_ascii=False)
