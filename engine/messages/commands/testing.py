"""A tester's marks in the record. They change nothing in the market."""

from typing import Final, Literal, NamedTuple, TypeAlias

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


LineFault: TypeAlias = Literal[
    "drop_line",
    "hold_reports",
    "release_reports",
    "skip_number",
    "lose_report",
    "repeat_report",
    "renumber_report",
    "test_request",
    "resend_request",
]


@command("fix_fault")
class FixFault(NamedTuple):
    """For an open FIX port to carry out on a desk's session, or on its drop copy."""

    participant: str
    what: LineFault
    drop_copy: bool = False


MARKS: Final = (BeginCase, EndCase, AddNote, GiveVerdict)
