"""The messages between a seat and its host: JSON in WebSocket frames, checked by pydantic."""

import logging
from datetime import datetime
from decimal import Decimal
from functools import cache
from typing import Annotated, Any, Final, Literal, NamedTuple, TypeAlias

from pydantic import AfterValidator, BaseModel, Field, PlainSerializer, PlainValidator, TypeAdapter

from engine.basics.errors import message
from engine.basics.why import Why
from engine.classroom.budget import BURST, MOST_SYMBOLS
from engine.host.connection import Status
from engine.messages.codec import Tagged, adapter
from engine.messages.events import EVENT_NAMES, EVENTS, Event
from engine.training.lessons import Text
from engine.training.shifts.picture import ShiftPicture
from engine.views.sight import View

PROTOCOL: Final = 2
MOST_SEATS: Final = 40
LONGEST_NAME: Final = 60
LONGEST_TEXT: Final = 500
MOST_DIGITS: Final = 30
MOST_FAULTS: Final = 20  # that a seat reports of one attempt
PING_SECONDS: Final = 2.0
SILENCE_SECONDS: Final = 8.0  # after which the other end counts as gone, and an order as stale
# For `websockets`, whose every mishap is told to the user in other words.
QUIET: Final = logging.Logger("websockets", logging.CRITICAL)

FAREWELL: Final = 4000  # WebSocket's closing code; its reason is a key below and a detail
FAREWELLS: Final = {
    "version": message("The host runs Kitahama {detail}. Install the same version here."),
    "wrong_code": message("That is the wrong code for this class."),
    "locked": message("The class is closed to new seats. The instructor is asked to let you in."),
    "held": message("The desk {detail} is someone's. The instructor is asked to let you in."),
    "declined": message("The instructor has not let this seat in."),
    "full": message("The class is full: it has {detail} seats."),
    "no_desk": message("The class's market has no desk {detail}."),
    "no_free_desk": message("Every desk is taken. Name one to share, such as {detail}."),
    "removed": message("The instructor has removed this seat from the class."),
    "ended": message("The host has closed the class."),
    "disk": message("The host cannot write to its disk, and takes nothing until it can."),
    "replaced": message("This seat has connected again from elsewhere."),
    "crowded": message("Too many are trying to join at once. Try again."),
    "unreadable": message("The host could not read a message from this seat."),
    "too_large": message("This seat sent a message that was too large."),
    "too_fast": message("This seat sent too many messages."),
}


class TurnedAway(Exception):
    """Ends a line. Its arguments are a key of `FAREWELLS`, and any detail."""


def one_line(text: str) -> str:
    """With nothing that a screen or a console would obey. An ideographic space stays."""
    if text.isprintable():
        return text
    return "".join(c if c.isprintable() or c == "\u3000" else " " for c in text)


def bounded(value: Any) -> Any:
    """Raises ValueError for a text or a number of a size that no form or file lets through."""
    if isinstance(value, tuple):
        for part in value:
            bounded(part)
    elif isinstance(value, str) and len(value) > LONGEST_TEXT:
        raise ValueError(
            message("is longer than the limit of {most:,} characters", most=LONGEST_TEXT)
        )
    elif isinstance(value, int | Decimal):
        _, digits, exponent = Decimal(value).as_tuple()
        if isinstance(exponent, str) or max(len(digits), abs(exponent)) > MOST_DIGITS:
            raise ValueError(message("has too many digits"))
    return value


def _read_event(sent: Any) -> Event:
    match sent:
        case [str(name), fields] if name in EVENTS:
            kind: Any = EVENTS[name]
            event: Event = adapter(kind).validate_python(fields)
            return event
    raise ValueError(message("is not a known event"))


def _write_event(event: Event) -> tuple[str, Any]:
    kind: Any = type(event)
    return EVENT_NAMES[kind], adapter(kind).dump_python(event, mode="json")


Events: TypeAlias = list[
    Annotated[Event, PlainValidator(_read_event), PlainSerializer(_write_event)]
]
Number: TypeAlias = Annotated[int, Field(ge=0, lt=1 << 53)]
Name: TypeAlias = Annotated[str, Field(max_length=LONGEST_NAME), AfterValidator(one_line)]
Sentence: TypeAlias = Annotated[str, Field(max_length=LONGEST_TEXT), AfterValidator(one_line)]
LessonKind: TypeAlias = Literal["drill", "shift", "demo", "class_shift"]
SHIFT_PICTURE: Final[TypeAdapter[ShiftPicture | None]] = TypeAdapter(ShiftPicture | None)


@cache
def arguments_of(view: View[..., Any]) -> TypeAdapter[tuple[Any, ...]]:
    return TypeAdapter(tuple[view.argument_types])  # type: ignore[name-defined]


@cache
def answer_of(view: View[..., Any]) -> TypeAdapter[Any]:
    return TypeAdapter(view.answer_type)


# From a seat.


class Greeting(BaseModel):
    """The part of a `Hello` that every version must keep."""

    protocol: int
    version: Name


class Hello(Greeting):
    code: Sentence
    token: Annotated[str, Field(min_length=32, max_length=64)]  # its person's own secret
    name: Name = ""
    desk: Name = ""
    seat: Number = 0  # that it had before its line dropped
    looking_at: Name = ""  # a desk, on a further line of an instructor's
    # The commands that were in flight when the line dropped.
    unanswered: Annotated[list[Number], Field(max_length=BURST)] = []


class SendCommand(BaseModel):
    kind: Literal["send"] = "send"
    number: Number  # rising, so that none is carried out twice
    command: Annotated[Tagged, AfterValidator(bounded)]
    # As the seat last heard them, so that it is not carried out late or in another market.
    stamp: float | None = None
    market: Number | None = None


class Ask(BaseModel):
    kind: Literal["ask"] = "ask"
    number: Number
    view: Name
    arguments: list[Any]
    standing: bool = False  # to be answered again at each change, until it lapses


class Lapse(BaseModel):
    kind: Literal["lapse"] = "lapse"
    numbers: list[Number]


class Subscribe(BaseModel):
    kind: Literal["subscribe"] = "subscribe"
    symbols: Annotated[list[Name], Field(max_length=MOST_SYMBOLS)]


class CancelOnDrop(BaseModel):
    kind: Literal["cancel_on_drop"] = "cancel_on_drop"
    on: bool


class Write(BaseModel):
    """A message. A trainee's goes to one desk, or to SUPERVISOR."""

    kind: Literal["write"] = "write"
    to: Annotated[tuple[Name, ...], Field(min_length=1, max_length=3 * MOST_SEATS)]
    text: Sentence


class ReportedFault(NamedTuple):
    task: Number  # from 1
    about: Sentence
    text: Sentence
    critical: bool = False


class Report(BaseModel):
    """How far a seat is with the lesson that was set."""

    kind: Literal["report"] = "report"
    lesson: Number
    done: Number = 0
    tasks: Number = 0
    score: Annotated[int, Field(ge=0, le=100)] | None = None  # per cent, once it is over
    passed: bool = False
    mistakes: Number = 0
    critical: Number = 0
    seconds: Number = 0
    attempt: Number = 0  # another with each start
    faults: Annotated[list[ReportedFault], Field(max_length=MOST_FAULTS)] = []

    @property
    def is_final(self) -> bool:
        return self.score is not None


# From an instructor alone.


class SetClock(BaseModel):
    kind: Literal["clock"] = "clock"
    paused: bool | None = None
    speed: Number | None = None


class StopTrading(BaseModel):
    """The clock stands with it."""

    kind: Literal["stop"] = "stop"
    on: bool


class RemoveSeat(BaseModel):
    kind: Literal["remove"] = "remove"
    seat: Number


class LockClass(BaseModel):
    kind: Literal["lock"] = "lock"
    on: bool


class AnswerKnock(BaseModel):
    kind: Literal["knock"] = "knock"
    knock: Number
    let_in: bool


class AllowFix(BaseModel):
    kind: Literal["fix"] = "fix"
    seat: Number
    on: bool


class RewindClass(BaseModel):
    kind: Literal["rewind"] = "rewind"
    to: datetime | None  # None goes live again


class SetLesson(BaseModel):
    """With no text, it calls everyone back to the class's market."""

    kind: Literal["lesson"] = "lesson"
    name: Name = ""  # its file's, less the suffix
    text: str = ""  # the file itself
    title: Text = Text()
    form: LessonKind = "drill"
    seed: Annotated[int, Field(ge=0, lt=1 << 63)] = 0
    seat: Number = 0  # that alone is to do it; 0 for all


class ResetRound(BaseModel):
    """Of the class's shift: the same customers again, on a new market."""

    kind: Literal["reset"] = "reset"


class TurnScene(BaseModel):
    kind: Literal["scene"] = "scene"
    place: int  # of the demo that was set; -1 is its briefing


Instruction: TypeAlias = (
    SetClock | StopTrading | RemoveSeat | LockClass | AnswerKnock | AllowFix | RewindClass
    | SetLesson | ResetRound | TurnScene | Write
)  # fmt: skip
SeatRequest: TypeAlias = SendCommand | Ask | Lapse | Subscribe | CancelOnDrop | Report | Instruction
REQUEST: Final[TypeAdapter[SeatRequest]] = TypeAdapter(
    Annotated[SeatRequest, Field(discriminator="kind")]
)


# From the host.


class Assignment(BaseModel):
    """A lesson as it was set."""

    number: int
    name: str
    seed: int
    title: Text = Text()
    form: LessonKind = "drill"
    seat: int = 0

    def takes_aside(self, seat: int) -> bool:
        """To a market of the seat's own."""
        return self.form != "class_shift" and self.seat in (0, seat)


class SeatState(NamedTuple):
    """What a seat knows of its place in the class."""

    name: str
    desk: str  # or SUPERVISOR
    seat: int = 0
    id_ending: str = ""  # see `Connection.id_ending`
    cancel_on_drop: bool = False
    stopped: Why | None = None  # why it cannot trade just now
    fix_password: str = ""
    lesson: Assignment | None = None  # that it runs on a market of its own
    scene: int = -1  # of a demo
    is_failing: bool = False  # the host's disk


class ClassMessage(BaseModel):
    time: datetime  # the market's
    name: str
    by: str  # a desk, or SUPERVISOR
    to: tuple[str, ...]
    text: str


class TaskFault(NamedTuple):
    task: int  # the same for every seat; 0 for a shift's verdict
    about: Text
    why: Why
    critical: bool = False
    time: datetime | None = None  # in the class's market


Worked: TypeAlias = Literal["whole", "part", "nothing"]


class ResultRow(BaseModel):
    """One attempt, finished or not."""

    name: str
    desk: str
    lesson: Assignment
    report: Report
    seat: int = 0
    faults: list[TaskFault] = []
    marked: bool = False  # by the host. Otherwise it is the seat's own word.
    slippage: int = 0  # yen, against the price when each order arrived
    worked: Worked = "whole"  # of a round that the host marked


class SeatRow(BaseModel):
    seat: int
    name: str
    desk: str
    connected: bool
    line_down: bool
    positions: str
    profit: int  # yen, on the firm's own account
    open_orders: int
    refusals: int
    critical: tuple[str, ...]  # the code of each critical error
    has_fix: bool = False
    killed: bool = False


class Knock(NamedTuple):
    """Someone who waits for the instructor's leave."""

    number: int
    name: str
    desk: str  # that they ask for, if any
    address: str


class ClassBoard(BaseModel):
    """What the instructor sees of the class."""

    seats: list[SeatRow] = []
    knocks: list[Knock] = []
    locked: bool = False
    stopped: bool = False
    lesson: Assignment | None = None
    scene: int = -1
    round: int = 0  # whose market is shown. It is the `attempt` of its results.
    recorded: bool = False  # or else it cannot be rewound


class HostFrame(BaseModel):
    """All that is new since the last."""

    stamp: float  # the host's own seconds
    status: Status | None = None  # None while the market has no desk for the seat
    state: SeatState | None = None
    lesson_text: str | None = None
    people: dict[str, str] | None = None  # their names, by desk
    messages: list[tuple[int, ClassMessage]] = []  # by number, as are the next
    results: list[tuple[int, ResultRow]] = []
    rules: dict[str, Any] | None = None  # the rulebook's tables
    keep: int | None = None  # another market or moment: only so many events of the history stay
    events: Events = []
    more: bool = False  # That history goes on in the next frame, and this one has nothing else.
    replies: list[tuple[int, Events]] = []
    refusals: list[tuple[int, Events]] = []  # by the host, which are no part of the history
    answers: list[tuple[int, Any]] = []  # each the difference from that question's last answer
    shift: Any = None  # the difference from the last picture of the desk's shift
    urgent: bool = False
    board: ClassBoard | None = None
