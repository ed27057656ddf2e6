"""The messages between a seat and its host: JSON in WebSocket frames, checked by pydantic."""

import logging
from datetime import datetime
from decimal import Decimal
from functools import cache
from time import perf_counter
from typing import Annotated, Any, Final, Literal, NamedTuple, TypeAlias

from pydantic import AfterValidator, BaseModel, Field, PlainSerializer, PlainValidator, TypeAdapter

from engine.basics.errors import message
from engine.host.connection import Status
from engine.messages.codec import Tagged, adapter
from engine.messages.events import EVENT_NAMES, EVENTS, Event
from engine.views.sight import View

PROTOCOL: Final = 1
MOST_SEATS: Final = 40
LARGEST_MESSAGE: Final = 64 << 10  # bytes, from a seat
MESSAGES_A_SECOND: Final = 500  # from a seat
BURST: Final = 2000
MOST_QUESTIONS: Final = 1000  # standing at once, for one seat
MOST_SYMBOLS: Final = 200  # that one seat has the crowd quote
LONGEST_NAME: Final = 60
LONGEST_TEXT: Final = 500
MOST_DIGITS: Final = 30
PING_SECONDS: Final = 2.0
SILENCE_SECONDS: Final = 8.0  # after which the other end counts as gone
# For `websockets`, whose every mishap is told to the user in other words.
QUIET: Final = logging.Logger("websockets", logging.CRITICAL)

FAREWELL: Final = 4000  # WebSocket's closing code; its reason is a key below and a detail
FAREWELLS: Final = {
    "version": message("The host runs Kitahama {detail}. Install the same version here."),
    "wrong_code": message("That is the wrong code for this class."),
    "locked": message("The instructor has closed the class to new seats."),
    "full": message("The class is full: it has {detail} seats."),
    "no_desk": message("The class's market has no desk {detail}."),
    "no_free_desk": message("Every desk is taken. Name one to share, such as {detail}."),
    "removed": message("The instructor has removed this seat from the class."),
    "ended": message("The host has closed the class."),
    "replaced": message("This seat has connected again from elsewhere."),
    "crowded": message("Too many are trying to join at once. Try again."),
    "unreadable": message("The host could not read a message from this seat."),
    "too_large": message("This seat sent a message that was too large."),
    "too_fast": message("This seat sent too many messages."),
}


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
Name: TypeAlias = Annotated[str, Field(max_length=LONGEST_NAME)]
Text: TypeAlias = Annotated[str, Field(max_length=LONGEST_TEXT)]


@cache
def arguments_of(view: View[..., Any]) -> TypeAdapter[tuple[Any, ...]]:
    return TypeAdapter(tuple[view.argument_types])  # type: ignore[name-defined]


@cache
def answer_of(view: View[..., Any]) -> TypeAdapter[Any]:
    return TypeAdapter(view.answer_type)


class Allowance:
    """So many messages a second, and a burst of more after a rest."""

    def __init__(self, a_second: float, burst: float) -> None:
        self._rate, self._burst, self._left, self._counted = a_second, burst, burst, perf_counter()

    def spend(self) -> float:
        """The seconds by which this one comes too soon, or 0."""
        before, self._counted = self._counted, perf_counter()
        self._left = min(self._burst, self._left + (self._counted - before) * self._rate) - 1
        return max(0, -self._left / self._rate)


# From a seat.


class Greeting(BaseModel):
    """The part of a `Hello` that every version must keep."""

    protocol: int
    version: Name


class Hello(Greeting):
    code: Text
    token: Annotated[str, Field(min_length=32, max_length=64)]  # the seat's own secret
    name: Name = ""
    desk: Name = ""
    looking_at: Name = ""  # a desk, on a further line of an instructor's
    unanswered: list[Number] = []  # commands that were in flight when the line dropped


class Send(BaseModel):
    kind: Literal["send"] = "send"
    number: Number  # rising, so that none is carried out twice
    command: Annotated[Tagged, AfterValidator(bounded)]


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


class Report(BaseModel):
    """How far a seat is with the lesson that was set. It is the seat's own word."""

    kind: Literal["report"] = "report"
    lesson: Number
    done: Number = 0
    tasks: Number = 0
    score: Number | None = None  # per cent, once it is over
    passed: bool = False
    mistakes: Number = 0
    critical: Number = 0
    seconds: Number = 0

    @property
    def is_final(self) -> bool:
        return self.score is not None


# From an instructor alone.


class SetClock(BaseModel):
    kind: Literal["clock"] = "clock"
    paused: bool | None = None
    speed: Number | None = None


class Tell(BaseModel):
    kind: Literal["tell"] = "tell"
    seats: list[Number]
    text: Text


class Remove(BaseModel):
    kind: Literal["remove"] = "remove"
    seat: Number


class Lock(BaseModel):
    kind: Literal["lock"] = "lock"
    on: bool


class Rewind(BaseModel):
    kind: Literal["rewind"] = "rewind"
    to: datetime | None  # None goes live again


class SetLesson(BaseModel):
    kind: Literal["lesson"] = "lesson"
    name: Text  # of a shipped drill or shift; empty calls everyone back to the class's market
    seed: Number = 0


Instruction: TypeAlias = SetClock | Tell | Remove | Lock | Rewind | SetLesson
Request: TypeAlias = Send | Ask | Lapse | Subscribe | CancelOnDrop | Report | Instruction
REQUEST: Final[TypeAdapter[Request]] = TypeAdapter(Annotated[Request, Field(discriminator="kind")])


# From the host.


class Lesson(BaseModel):
    number: int
    name: str
    seed: int  # of the lesson's own market, which each seat runs for itself


class Sitting(NamedTuple):
    """What a seat knows of its place in the class."""

    name: str
    desk: str  # or SUPERVISOR
    cancel_on_drop: bool = False
    told: int = 0  # how many messages it has had from the instructor
    message: str = ""  # the latest
    lesson: Lesson | None = None
    id_ending: str = ""  # see `Connection.id_ending`


class SeatRow(BaseModel):
    seat: int
    name: str
    desk: str
    connected: bool
    line_down: bool
    positions: str
    profit: int  # yen
    open_orders: int
    refusals: int
    critical: tuple[str, ...]  # the code of each critical error
    report: Report | None  # on the latest lesson


class ResultRow(BaseModel):
    name: str
    desk: str
    lesson: Lesson
    report: Report


class Board(BaseModel):
    """What the instructor sees of the class."""

    seats: list[SeatRow] = []
    results: list[ResultRow] = []
    locked: bool = False
    lesson: Lesson | None = None
    recorded: bool = False  # or else it cannot be rewound


class Frame(BaseModel):
    """All that is new since the last. The first on a line has every part."""

    status: Status
    sitting: Sitting | None = None
    rules: dict[str, Any] | None = None  # the rulebook's tables
    keep: int | None = None  # another market or moment: only so many events of the history stay
    events: Events = []
    replies: list[tuple[int, Events]] = []
    answers: list[tuple[int, Any]] = []  # each a change from that question's last answer
    urgent: bool = False
    board: Board | None = None
