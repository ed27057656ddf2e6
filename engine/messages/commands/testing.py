"""A tester's marks in the record. They change nothing in the market."""

from typing import Final, Literal, NamedTuple, TypeAlias

from engine.messages.commands.registry import command

NOT_RUN: Final = "not run"  # begins a verdict's `text`: what was expected was never tried


@command("describe_test")
class DescribeTest(NamedTuple):
    """For the head of the report. What is left out stays as it is."""

    system: str | None = None
    build: str | None = None
    tester: str | None = None
    approver: str | None = None


@command("plan_case")
class PlanCase(NamedTuple):
    """Until it has begun and made so many checks, it has not been run."""

    text: str | None = None  # its title; without one, the checks are outside any case
    checks: int = 0
    open_ended: bool = False  # Its last step is left unchecked, so it cannot pass.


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
    "flag_report",
    "test_request",
    "resend_request",
    "split_messages",
    "garble_report",
    "repeat_fills",
    "low_number",
    "reject_request",
    "reject_message",
    "cross_gaps",
    "log_out",
]


@command("fix_fault")
class FixFault(NamedTuple):
    """For an open FIX port to carry out on a desk's session, or on its drop copy."""

    participant: str
    what: LineFault
    drop_copy: bool = False


MARKS: Final = (DescribeTest, PlanCase, BeginCase, EndCase, AddNote, GiveVerdict)
