"""A tester's marks in the record. They change nothing in the market."""

from typing import Final, NamedTuple

from engine.messages.commands.registry import command


@command("case")
class BeginCase(NamedTuple):
    text: str  # its title


@command("end_case")
class EndCase(NamedTuple):
    """What follows belongs to no case."""


@command("note")
class AddNote(NamedTuple):
    text: str


@command("verdict")
class GiveVerdict(NamedTuple):
    """On the step before it. Without `expected` it is the tester's own, on the whole case."""

    passed: bool
    expected: str | None = None
    text: str | None = None  # what happened
    order: str | None = None  # that was looked at, where nothing was sent


MARKS: Final = (BeginCase, EndCase, AddNote, GiveVerdict)
