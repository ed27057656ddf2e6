"""Entries as the text of a scenario: each command, the waits between, and what came of them."""

import re
from collections.abc import Container, Iterable, Iterator, Mapping
from datetime import datetime, timedelta
from decimal import Decimal
from typing import Final

import yaml

from engine.basics.clock import in_jst
from engine.exchange.opening import Setup
from engine.messages import commands
from engine.messages.commands import COMMAND_NAMES, AddNote, BeginCase, Clock, Command, GiveVerdict
from engine.messages.events import parties
from engine.messages.fields import as_text, to_text
from engine.simulation.simulation import Entry
from engine.views.records import Record, record_of

BEGINS: Final = "The stretch under test begins here."
# The fields worth expecting. Of any other record, those that say what it is about.
_EXPECTED: Final = {
    "accepted": ("id",),
    "rejected": ("id", "reason"),
    "amended": ("id", "price", "qty", "priority_kept"),
    "cancelled": ("id", "qty", "reason"),
    "trade": ("trade", "price", "qty", "buy", "sell", "kind"),
    "margin_call": ("by", "customer", "amount", "status"),
    "halted": ("symbol", "product", "cause"),
    "resumed": ("symbol", "product"),
}
_ABOUT: Final = ("id", "trade", "participant", "symbol", "topic", "field", "status", "amount")
_PUBLIC: Final = ("halted", "resumed", "busted")  # expected though addressed to nobody
_CROWDED_WAIT: Final = timedelta(minutes=15)  # A step's records are all held in memory.
_READABLE_WAIT: Final = timedelta(minutes=1)  # Beyond it, the time of arrival says more.
_STAGED: Final = (commands.JnetOrder, commands.JnetCross, commands.GiveUp)
_PLAIN: Final = re.compile(r"-?\w[\w./~-]*( \w[\w.:]*\w)*")


def head_lines(title: str, setup: Setup) -> list[str]:
    lines = [f"title: {scalar(title)}", f"start: {as_text(setup.start)}"]
    tables: dict[str, Mapping[str, object]] = {
        "index": setup.index,
        "reference": setup.reference,
        "volatility": {name: Decimal(repr(value)) for name, value in setup.volatility.items()},
        "desks": setup.desks,
    }
    for name, table in tables.items():
        if table:
            lines += [f"{name}:", *(f"  {scalar(k)}: {scalar(v)}" for k, v in table.items())]
    if setup.exact_strikes:
        lines.append(f"exact_strikes: [{', '.join(map(scalar, setup.exact_strikes))}]")
    if setup.crowd != "off":
        lines.append(f"crowd: {setup.crowd}")
    if setup.crowd_model != 1:
        lines.append(f"crowd_model: {setup.crowd_model}")
    if setup.crowd != "off" or setup.seed:
        lines.append(f"seed: {setup.seed}")
    return lines


class StepWriter:
    def __init__(self, setup: Setup, desks: Container[str], crowded: bool, expecting: bool) -> None:
        """Unless it is `expecting` from the start, it is from the note `BEGINS`."""
        self.desks, self.crowded, self.expecting = desks, crowded, expecting
        self.now, self._accounts = in_jst(setup.start), setup.accounts
        self._latest: Command | None = None  # None after time has passed
        self._comments: list[str] = []

    def lines(self, entries: Iterable[Entry], end: datetime) -> Iterator[str]:
        yield from map(_do_line, self._accounts)
        for entry in entries:
            command = entry.command
            if isinstance(command, commands.PlanCase | commands.DescribeTest):
                continue  # They were of that run of the test, and not of the next.
            if isinstance(command, AddNote | GiveVerdict):
                self.expecting |= command.text is BEGINS
                self._comments.append(f"  # {_comment(command)}")
                continue
            lines = list(self._expectations(entry))
            if entry.origin == "user":
                yield from self._wait(entry.time)
                if (
                    isinstance(command, Clock)
                    and isinstance(command.to, datetime)
                    and not entry.events
                ):
                    self.now, self._latest = min(command.to, end), None
                    lines.insert(0, _do_line(Clock(self.now)))
                else:
                    lines.insert(0, _do_line(command))
                    self._latest = self._latest if isinstance(command, commands.MARKS) else command
            elif entry.time > self.now:
                yield from self._wait(entry.time) if lines else ()
            elif self._latest and not self._comes_with_latest(entry):
                self._latest = None  # An answer comes with the passing of time, even of none.
                yield "  - {do: wait, seconds: 0}"
            if lines:
                yield from (*self._comments, *lines)
                self._comments.clear()
        yield from self._comments

    def _comes_with_latest(self, entry: Entry) -> bool:
        command, latest = entry.command, self._latest
        if entry.origin == "crowd" or (command == latest and not commands.sender_of(command)):
            return True  # what a cue to the crowd set off, or its refusal
        is_staged = isinstance(command, _STAGED) and not command.id.endswith("/answer")
        return is_staged and isinstance(latest, commands.Approach)

    def _wait(self, moment: datetime) -> Iterator[str]:
        while self.now < moment:
            to = min(moment, self.now + _CROWDED_WAIT) if self.crowded else moment
            if not self.crowded and to - self.now > _READABLE_WAIT:
                yield _do_line(Clock(to))
            else:
                seconds = Decimal((to - self.now) // timedelta.resolution).scaleb(-6)
                yield f"  - {{do: wait, seconds: {seconds.normalize():f}}}"
            self.now, self._latest = to, None

    def _expectations(self, entry: Entry) -> Iterator[str]:
        for event in entry.events if self.expecting else ():
            if not (record := record_of(event)):
                continue
            refused = record["event"] == "rejected" and entry.origin != "crowd"
            if (
                refused
                or record["event"] in _PUBLIC
                or any(by in self.desks for by in parties(event))
            ):
                yield self._expect_line(record)

    def _expect_line(self, record: Record) -> str:
        names = _EXPECTED.get(record["event"], _ABOUT)
        fields = {name: record[name] for name in names if record.get(name) is not None}
        for side, party in (("buy", "buyer"), ("sell", "seller")):
            if self.crowded and side in fields and record[party] not in self.desks:
                del fields[side]  # The crowd's ids mean nothing to a reader.
        return _line({"expect": record["event"]} | fields)


def _comment(mark: AddNote | GiveVerdict) -> str:
    """On one line, whatever it holds."""
    if isinstance(mark, AddNote):
        text = mark.text
    else:
        expected = mark.expected and f"expected {mark.expected}"
        parts = ("Passed" if mark.passed else "Failed", mark.order, expected, mark.text)
        text = "; ".join(filter(None, parts))
    return "".join(c if c.isprintable() else "|" if c == "\x01" else " " for c in text)


def _do_line(command: Command) -> str:
    if isinstance(command, BeginCase):
        return _line({"case": command.text})
    return _line({"do": COMMAND_NAMES[type(command)]} | to_text(command))


def _line(fields: Mapping[str, object]) -> str:
    return f"  - {{{', '.join(f'{name}: {scalar(value)}' for name, value in fields.items())}}}"


def scalar(value: object) -> str:
    if _PLAIN.fullmatch(text := as_text(value)):
        return text
    return yaml.dump(text, default_style='"', allow_unicode=True, width=10**6).strip()
