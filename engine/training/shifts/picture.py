"""All that a trainee's screen shows of a shift, as plain data that can cross a network."""

from datetime import datetime
from typing import Literal, NamedTuple, TypeAlias

from engine.messages.commands import Say
from engine.training.lessons import Text
from engine.training.results.results import Result

ShiftStatus: TypeAlias = Literal["briefing", "working", "finished"]


class ChatLine(NamedTuple):
    time: datetime
    by: Literal["them", "you", "colleague"]
    text: Text


class Offer(NamedTuple):
    """A prepared reply. The screen says to whom."""

    text: Text
    say: Say


class Conversation(NamedTuple):
    name: str  # its order's; empty for the supervisor's
    customer: str  # the reference
    title: Text
    lines: tuple[ChatLine, ...]
    due: datetime | None  # while the other party waits
    offers: tuple[Offer, ...]  # its own read-backs and reports
    is_stop: bool = False


class ShiftPicture(NamedTuple):
    title: Text
    briefing: Text
    desk: str
    contract: str
    seed: int
    minutes: int
    pass_mark: int
    ends: datetime
    status: ShiftStatus
    typed: bool  # Read-backs and reports are typed, not picked.
    conversations: tuple[Conversation, ...]  # the supervisor's first
    offers: tuple[Offer, ...]  # the queries, refusals and reports to the supervisor
    result: Result | None  # once it is over
