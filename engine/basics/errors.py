"""The one error for input that cannot be used. A rejected command is an event, not an error."""

import re
from collections.abc import Collection, Iterable
from difflib import get_close_matches
from typing import Final
from unicodedata import normalize

from pydantic_core import ErrorDetails


class Message(str):
    """English that remembers its template and figures, so that the terminal can translate it."""

    template: str
    figures: dict[str, object]


def message(template: str, /, **figures: object) -> Message:
    """`template` must be a literal, so that it can be collected. A figure may be a message."""
    made = Message(template.format_map(figures) if figures else template)
    made.template, made.figures = template, figures
    return made


def about(subject: object, cause: object) -> Message:
    return message("{subject}: {cause}", subject=subject, cause=cause)


def clipped(text: str) -> str:
    """What the user wrote may be of any length."""
    return text if isinstance(text, Message) else text[:100]


class InputError(Exception):
    """Says where the fault is and what it is, in words fit to show to the user."""

    def __init__(
        self, cause: str, file: object = None, line: int | None = None, field: str | None = None
    ) -> None:
        self.cause, self.file, self.line, self.field = cause, file, line, field
        place = message("{file}:{line}", file=file, line=line) if file and line else file or line
        fault = about(clipped(field), cause) if field else cause
        super().__init__(about(place, fault) if place else fault)


# What the operating system and pydantic commonly say. The first that fits is taken.
_OTHERS_WORDS: Final = (
    message("No such file or directory"),
    message("Permission denied"),
    message("Is a directory"),
    message("Not a directory"),
    message("File exists"),
    message("No space left on device"),
    message("Read-only file system"),
    message("should be greater than or equal to {limit}"),
    message("should be greater than {limit}"),
    message("should be less than or equal to {limit}"),
    message("should be less than {limit}"),
    message("should be a valid integer"),
    message("should be a valid integer, unable to parse string as an integer"),
    message("should be a valid number"),
    message("should be a valid number, unable to parse string as a number"),
    message("should be a valid decimal"),
    message("should be a valid boolean"),
    message("should be a valid boolean, unable to interpret input"),
    message("should be a valid string"),
    message("should be a valid tuple"),
    message("should be a valid dictionary"),
    message("should be a valid dictionary or instance of {kind}"),
    message("should be a valid date or datetime, {detail}"),
    message("should be in a valid time format, {detail}"),
    message("should be '{choices}' or '{last}'"),
    message("Decimal input should have no more than {limit} decimal places"),
    message("String should match pattern {pattern}"),
)


def _recognised(text: str) -> str:
    for template in _OTHERS_WORDS:
        if found := re.fullmatch(re.sub(r"\{(\w+)\}", r"(?P<\1>.+)", template), text):
            return message(template, **found.groupdict())
    return text


def message_of(error: Exception) -> str:
    """In place of `str(error)`, which forgets the template."""
    if isinstance(error, OSError):
        return _recognised(error.strerror or str(error))
    return error.args[0] if error.args and isinstance(error.args[0], Message) else str(error)


def cause_of(error: ErrorDetails) -> str:
    """One of pydantic's complaints, in plain words."""
    match error["type"]:
        case "missing":
            return message("this field is required")
        case "extra_forbidden" | "unexpected_keyword_argument":
            return message("there is no such field")
        case "value_error":
            return message_of(error["ctx"]["error"])
    cause, given = _recognised(error["msg"].replace("Input should", "should")), error["input"]
    if isinstance(given, str):
        return message("{cause}, not {given!r}", cause=cause, given=given[:60])
    return cause


def suggestion(word: str, choices: Iterable[str]) -> str:
    """`; did you mean qty?`, or nothing."""
    word, choices = word[:100], list(choices)
    folded = normalize("NFKC", word).casefold()
    close = [choice for choice in choices if choice.casefold() == folded and choice != word]
    close = close or get_close_matches(word, choices, n=1)
    return message("; did you mean {word}?", word=close[0]) if close else ""


def alternatives(word: str, choices: Collection[str]) -> str:
    """A suggestion, or else all the choices."""
    return suggestion(word, choices) or message("; there are {choices}", choices=", ".join(choices))
