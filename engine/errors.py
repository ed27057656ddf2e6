"""The one error for input that cannot be used. A rejected command is an event, not an error."""

from collections.abc import Iterable
from difflib import get_close_matches

from pydantic_core import ErrorDetails


class InputError(Exception):
    """Says where the fault is and what it is, in words fit to show to the user."""

    def __init__(
        self, cause: str, file: object = None, line: int | None = None, field: str | None = None
    ) -> None:
        self.cause, self.file, self.line, self.field = cause, file, line, field
        place = ":".join(str(part) for part in (file, line) if part is not None)
        super().__init__(": ".join(part for part in (place, field and field[:100], cause) if part))


def cause_of(error: ErrorDetails) -> str:
    """One of pydantic's complaints, in plain words."""
    match error["type"]:
        case "missing":
            return "this field is required"
        case "extra_forbidden" | "unexpected_keyword_argument":
            return "there is no such field"
        case "value_error":
            return error["msg"].removeprefix("Value error, ")
    given = error["input"]
    shown = f", not {given[:60]!r}" if isinstance(given, str) else ""
    return error["msg"].replace("Input should", "should") + shown


def suggestion(word: str, choices: Iterable[str]) -> str:
    """`; did you mean qty?`, or nothing."""
    close = get_close_matches(word[:100], list(choices), n=1)
    return f"; did you mean {close[0]}?" if close else ""
