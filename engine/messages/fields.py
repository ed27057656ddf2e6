"""A command's fields as text, both ways: for scenario files, order files and forms."""

from collections.abc import Callable, Mapping
from datetime import date, datetime, time
from decimal import Decimal
from functools import cache
from numbers import Number
from types import NoneType, UnionType
from typing import (
    Annotated,
    Any,
    Final,
    Literal,
    NamedTuple,
    TypeVar,
    Union,
    get_args,
    get_origin,
    get_type_hints,
)

from engine.basics.clock import in_jst
from engine.basics.errors import InputError, alternatives, message, message_of
from engine.basics.text import as_keyed, parse_date, parse_number, parse_when, plain
from engine.messages.commands import Word

_LONGEST_TEXT: Final = 500
_ANY_DAY: Final = date(2000, 1, 1)
_NOTHING: Final = ("", "null", "Null", "NULL", "~")  # as in YAML
_VERBATIM: Final = ("id", "customer", "text")  # The user's own words are not normalised.
_FLAGS: Final = {
    "true": True,
    "yes": True,
    "on": True,
    "1": True,
    "false": False,
    "no": False,
    "off": False,
    "0": False,
}

T = TypeVar("T")


class Field(NamedTuple):
    name: str
    types: frozenset[type]
    choices: tuple[str, ...]
    word: str | None  # that stands for None
    required: bool
    default: object

    def holds(self, value: object) -> bool:
        """Whether a program's value needs no reading."""
        if value is None:
            return self.word is not None
        if type(value) is str:
            is_text = self.types == {str} and (self.name in _VERBATIM or value == plain(value))
            return is_text or value in self.choices
        if isinstance(value, Decimal) and int in self.types:  # Decimal(5) is five whole lots.
            return Decimal in self.types and not (
                value.is_finite() and value == value.to_integral_value()
            )
        return type(value) in self.types and not (isinstance(value, time) and value.tzinfo)

    def read(self, text: str) -> object:
        """Raises ValueError with the cause."""
        if len(text) > _LONGEST_TEXT:
            cause = message("is longer than the limit of {most:,} characters", most=_LONGEST_TEXT)
            raise ValueError(cause)
        word = plain(text).lower()
        if self.word and word == self.word:
            return None
        if self.choices:
            return choose(text, self.choices)
        if self.types == {str}:
            return text.strip() if self.name in _VERBATIM else plain(text)
        try:
            return _READERS[self.types](text)
        except ValueError as error:
            if not self.word:
                raise
            cause = message("{cause}; or write {word}", cause=message_of(error), word=self.word)
            raise ValueError(cause) from None


def is_nothing(text: str) -> bool:
    return text.strip() in _NOTHING


def choose(text: str, choices: tuple[str, ...]) -> str:
    for choice in choices:
        if choice.lower() == plain(text).lower():
            return choice
    cause = message(
        "should be one of {choices}, not {text!r}", choices=", ".join(choices), text=text[:40]
    )
    raise ValueError(cause)


def parse_flag(text: str) -> bool:
    if (flag := _FLAGS.get(plain(text).lower())) is None:
        raise ValueError(message("should be true or false, not {text!r}", text=text[:40]))
    return flag


def _lots(text: str) -> int | Decimal:
    number = parse_number(text)
    return int(number) if number == int(number) else number


def parse_whole(text: str) -> int:
    if isinstance(number := _lots(text), int):
        return number
    raise ValueError(message("{text} is not a whole number", text=text))


def parse_seed(text: str) -> int:
    """It may be longer than any other number, so that nobody can guess it."""
    digits = as_keyed(text)
    is_long = digits.isascii() and digits.isdigit() and len(digits) < 20 and int(digits) <= 1 << 63
    return int(digits) if is_long else parse_whole(text)


_READERS: Final[dict[frozenset[type], Callable[[str], object]]] = {
    frozenset({bool}): parse_flag,
    frozenset({int}): parse_whole,
    frozenset({int, Decimal}): _lots,
    frozenset({Decimal}): parse_number,
    frozenset({date}): parse_date,
    frozenset({datetime, time}): parse_when,
}


def fields_of(kind: Any) -> dict[str, Field]:
    """Of a named tuple."""
    return _fields_of(kind)


@cache
def _fields_of(kind: Any) -> dict[str, Field]:
    found = {}
    for name, hint in get_type_hints(kind, include_extras=True).items():
        hint, *notes = get_args(hint) if get_origin(hint) is Annotated else (hint,)
        members = get_args(hint) if get_origin(hint) in (Union, UnionType) else (hint,)
        choices = tuple(
            c for member in members if get_origin(member) is Literal for c in get_args(member)
        )
        types = frozenset(member for member in members if isinstance(member, type)) - {NoneType}
        word = next((note.text for note in notes if isinstance(note, Word)), None)
        defaults = kind._field_defaults
        found[name] = Field(name, types, choices, word, name not in defaults, defaults.get(name))
    return found


def from_text(kind: type[T], given: Mapping[str, str]) -> T:
    """Raises InputError with the field and the cause; the caller adds the file and the line."""
    fields = fields_of(kind)
    return kind(**_complete(fields, _read(fields, given)))


def _read(fields: Mapping[str, Field], given: Mapping[str, str]) -> dict[str, object]:
    values = {}
    for name, text in given.items():
        if name not in fields:
            hint = alternatives(name, fields)
            raise InputError(message("there is no such field{hint}", hint=hint), field=name)
        if not is_nothing(text) or (fields[name].required and text.strip()):
            try:
                values[name] = fields[name].read(text)
            except ValueError as error:
                raise InputError(message_of(error), field=name) from None
    return values


def _complete(fields: Mapping[str, Field], values: dict[str, object]) -> dict[str, object]:
    for field in fields.values():
        if field.required and field.name not in values:
            raise InputError(message("this field is required"), field=field.name)
    return values


def from_values(kind: type[T], given: Mapping[str, object]) -> T:
    """As `from_text`, from a program's values. One of the field's own type is taken as it is."""
    fields = fields_of(kind)
    exact = {n: value for n, value in given.items() if n in fields and fields[n].holds(value)}
    texts = {name: _typed(name, value) for name, value in given.items() if name not in exact}
    return kind(**_complete(fields, _read(fields, texts) | exact))


def _typed(name: str, value: object) -> str:
    """What a person would have typed for a value."""
    if isinstance(value, time) and value.tzinfo:
        value = in_jst(datetime.combine(_ANY_DAY, value)).time()
    if value is None:
        return ""
    if isinstance(value, str | Number | date | time):
        return as_text(value)
    raise InputError(message("cannot be read from {given}", given=repr(value)[:60]), field=name)


def to_text(command: Any) -> dict[str, str]:
    """The fields that differ from their defaults, as `from_text` reads them."""
    fields = fields_of(type(command))
    return {
        name: (fields[name].word or "") if value is None else as_text(value)
        for name, value in command._asdict().items()
        if fields[name].required or value != fields[name].default
    }


def as_text(value: object) -> str:
    if value is None or isinstance(value, bool):
        return {None: "null", True: "true", False: "false"}[value]
    if isinstance(value, datetime):
        return in_jst(value).replace(tzinfo=None).isoformat(" ")
    if isinstance(value, dict):
        return "|".join(f"{name}={as_text(part)}" for name, part in value.items())
    if isinstance(value, list):
        return f"[{', '.join(map(as_text, value))}]"
    return f"{value:f}" if isinstance(value, Decimal) else str(value)
