"""Whether a record is what an expectation wants."""

from contextlib import suppress
from datetime import date, datetime
from decimal import Decimal
from typing import Final

from engine.basics.symbols import spelled
from engine.basics.text import parse_date, parse_number, parse_when, plain
from engine.messages.fields import as_text, is_nothing, parse_flag
from engine.scenario.reading import Expect, WantedValue
from engine.views.records import Record

_UNSHOWN: Final = ("event", "time", "step", "mark")
_NUMERIC_TAGS: Final = ("6", "14", "31", "32", "38", "44", "99", "151", "270", "271")


def agrees(wanted: WantedValue, value: object) -> bool:
    """Numbers, dates and times compare by value."""
    if isinstance(wanted, dict):
        return isinstance(value, dict) and all(
            agrees(part, _tag_value(tag, value.get(tag))) for tag, part in wanted.items()
        )
    if isinstance(wanted, list):
        return (
            isinstance(value, list)
            and len(wanted) == len(value)
            and all(map(agrees, wanted, value))
        )
    try:
        match value:
            case None:
                return is_nothing(wanted)
            case bool():
                return parse_flag(wanted) == value
            case int() | Decimal():
                return parse_number(wanted) == value
            case datetime():
                return parse_when(wanted) in (value, value.time())
            case date():
                return parse_date(wanted) == value
    except ValueError:
        return False
    return value in (wanted, wanted.strip(), spelled(plain(wanted)))


def _tag_value(tag: str, text: str | None) -> object:
    """65000.0 is the price 65000, but 01 is not the ClOrdID 1."""
    with suppress(ValueError):
        if text and tag in _NUMERIC_TAGS:
            return parse_number(text)
    return text


def satisfies(record: Record, expect: Expect) -> bool:
    return record["event"] == expect.event and all(
        agrees(wanted, record.get(name)) for name, wanted in expect.fields.items()
    )


def describe_record(record: Record, also: tuple[str, ...] = ()) -> str:
    """`also` names fields to show even if they are empty."""
    shown = {k: v for k, v in record.items() if k in also or (k not in _UNSHOWN and v is not None)}
    return " ".join(
        [record["event"], *(f"{name}={as_text(value)}" for name, value in shown.items())]
    )


def describe_expectation(expect: Expect) -> str:
    wanted = describe_record({"event": expect.event} | expect.fields, tuple(expect.fields))
    return wanted if expect.present else f"no {wanted}"


class Claims:
    """Gives each expectation a record of its own, moving earlier ones along where that helps."""

    def __init__(self, records: list[Record]) -> None:
        self.records = records
        self._holders: dict[int, list[int]] = {}  # by record: every record that its holder accepts

    def claim(self, expect: Expect) -> bool:
        fitting = [place for place, record in enumerate(self.records) if satisfies(record, expect)]
        return self._place(fitting, set()) if expect.present else not fitting

    def _place(self, fitting: list[int], tried: set[int]) -> bool:
        free = next((place for place in fitting if place not in self._holders), None)
        if free is not None:
            self._holders[free] = fitting
            return True
        others = [place for place in fitting if place not in tried]
        tried.update(others)
        for place in others:
            if self._place(self._holders[place], tried):
                self._holders[place] = fitting
                return True
        return False
