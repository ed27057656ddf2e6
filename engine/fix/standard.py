"""What FIX 4.4 itself forbids, even in a field that the port has no use for."""

import re
import tomllib
from collections.abc import Callable, Iterator, Sequence
from functools import cache
from typing import Final, NamedTuple, TypeAlias

from engine.fix import dialect
from engine.fix.dialect import Malformed, named
from engine.fix.wire import FixMessage, moment_of
from resources import FOLDER

# Its fields in order. The count of a group has the layout of one entry.
_Layout: TypeAlias = "dict[int, _Layout]"
_Pairs: TypeAlias = Sequence[tuple[int, str]]

_FORMATS: Final[dict[str, tuple[Callable[[str], object], str]]] = {
    "count": (dialect.is_count, "a whole number"),
    "integer": (re.compile(r"-?[0-9]+").fullmatch, "a whole number"),
    "number": (dialect.is_number, "a number such as 65010 or 135.07"),
    "letter": (re.compile(r"\S").fullmatch, "one character"),
    "flag": (re.compile("[YN]").fullmatch, "Y or N"),
    "moment": (moment_of, "a UTC time such as 20261221-00:00:00"),
    "date": (dialect.is_date, "a date such as 20261221"),
    "month": (re.compile(r"[0-9]{4}(0[1-9]|1[0-2])([0-3][0-9]|w[1-5])?").fullmatch, "a month"),
    "several": (re.compile(r"\S+( \S+)*").fullmatch, "values with a space between them"),
}


class _Standard(NamedTuple):
    layouts: dict[str, _Layout]
    formats: dict[int, str]
    values: dict[int, list[str]]


@cache
def _standard() -> _Standard:
    tables = tomllib.loads((FOLDER / "fix44.toml").read_text("utf-8"))
    return _Standard(
        {
            name: _layout(iter(re.findall(r"\d+\(?|\)", text)))
            for name, text in tables["layouts"].items()
        },
        {int(tag): name for name, tags in tables["formats"].items() for tag in tags.split()},
        {int(tag): values.split() for tag, values in tables["values"].items()},
    )


def _layout(words: Iterator[str]) -> _Layout:
    layout: _Layout = {}
    for word in words:
        if word == ")":
            break
        layout[int(word.rstrip("("))] = _layout(words) if word.endswith("(") else {}
    return layout


def breach_in(message: FixMessage) -> Malformed | None:
    """The first, in a message of a type that the port takes. A user's own tags are free."""
    layouts = _standard().layouts
    if message.kind not in layouts:
        return None
    pairs = [pair for pair in message.pairs if pair[0] not in dialect.USERS_OWN]
    parts = layouts["header"], layouts[message.kind], layouts["trailer"]
    return next(_in_layout(pairs, parts), None) or next(_in_values(pairs), None)


def _in_layout(pairs: _Pairs, parts: Sequence[_Layout]) -> Iterator[Malformed]:
    at, reached, seen = 0, 0, set()
    while at < len(pairs):
        tag = pairs[at][0]
        part = next((number for number, layout in enumerate(parts) if tag in layout), None)
        if part is None:
            text = f"{named(tag)} does not belong in this message, or stands outside its group"
            yield Malformed(dialect.NOT_FOR_THIS_TYPE, tag, text)
            return
        if part < reached:
            text = f"{named(tag)} is out of order: the header comes first, and the trailer last"
            yield Malformed(dialect.OUT_OF_ORDER, tag, text)
        if tag in seen:
            yield Malformed(dialect.REPEATED, tag, f"{named(tag)} appears more than once")
        seen.add(tag)
        reached, (at, breach) = part, _past_field(pairs, at, parts[part][tag])
        if breach:
            yield breach


def _past_field(pairs: _Pairs, at: int, entry: _Layout) -> tuple[int, Malformed | None]:
    """Where the next field is, after any entries that this one counts."""
    (count, wanted), at = pairs[at], at + 1
    order, entries, place = list(entry), 0, len(entry)
    while at < len(pairs) and (tag := pairs[at][0]) in entry:
        before, place = place, order.index(tag)
        if 0 < place <= before:
            text = f"{named(tag)} is out of order in its group, which has {str(order)[1:-1]}"
            return at, Malformed(dialect.OUT_OF_ORDER_IN_GROUP, tag, text)
        entries += place == 0
        at, breach = _past_field(pairs, at, entry[tag])
        if breach:
            return at, breach
    if entry and dialect.is_count(wanted) and int(wanted) != entries:
        return at, dialect.wrong_count(count)
    return at, None


def _in_values(pairs: _Pairs) -> Iterator[Malformed]:
    _, formats, values = _standard()
    for tag, value in pairs:
        if (format := formats.get(tag)) and not _FORMATS[format][0](value):
            text = f"{named(tag)} must be {_FORMATS[format][1]}"
            yield Malformed(dialect.WRONG_FORMAT, tag, text)
        elif allowed := values.get(tag):
            number = [str(int(value))] if format == "integer" and len(value) < 16 else [value]
            if any(
                one not in allowed for one in (value.split() if format == "several" else number)
            ):
                text = f"FIX 4.4 has no such value of {named(tag)}"
                yield Malformed(dialect.OUT_OF_RANGE, tag, text)
