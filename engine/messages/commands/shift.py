"""What is said during a shift. It changes nothing in the market, and the verdict is read from it.

A desk sends `say`. The shift's programme sends the rest, each for one `desk`.
"""

from datetime import date
from decimal import Decimal
from typing import Final, Literal, NamedTuple, TypeAlias

from engine.basics.terms import Effect, Side, TimeInForce
from engine.messages.commands.registry import command

Verb: TypeAlias = Literal["read_back", "query", "decline", "report", "tell"]
Sitter: TypeAlias = Literal["person", "model", "file"]


@command("begin_shift")
class BeginShift(NamedTuple):
    desk: str
    lesson: str  # its file's name, less the suffix
    seed: int
    seconds: int  # that it lasts
    pass_mark: int
    max_loss: int  # yen that the trainee's own errors may cost
    digest: str  # of the lesson's text
    sitter: Sitter
    version: str
    pressure: int = 0  # of a shift that is drawn from the pool
    drawn: bool = False  # Nobody chose the seed.
    shared: bool = False  # Other people are in the market, and what they send is theirs.


@command("end_shift")
class EndShift(NamedTuple):
    desk: str
    unreached: int = 0  # requests that had yet to come


@command("shift_time")
class ShiftTime(NamedTuple):
    """A deadline has come, or the market's clock has stood for `seconds` while people waited."""

    desk: str
    seconds: Decimal = Decimal(0)


@command("scripted")
class Scripted(NamedTuple):
    """While it is on, every command is the lesson's own, in whoever's name."""

    on: bool


@command("instruct")
class Instruct(NamedTuple):
    """A customer or the supervisor wants something. An order's terms are those it now has."""

    desk: str
    kind: str  # order, change, cancel, status, give_up, take_up, error, tell, reconcile, handover
    name: str  # of the order that it gives or is about, or of the matter to tell
    seconds: int  # allowed
    customer: str = ""
    symbol: str = ""
    side: Side = "buy"
    qty: int = 0  # in all
    price: Decimal | None = None
    tif: TimeInForce | None = None
    until: date | None = None
    trigger: Decimal | None = None
    effect: Effect | None = None
    counterparty: str | None = None
    give_up_to: str | None = None
    work: bool = False  # in slices, against the price on arrival
    omits: str = ""  # the term that the customer leaves out
    decline: str = ""  # why it cannot be done
    id: str = ""  # under which a colleague enters it


@command("chat")
class ChatMessage(NamedTuple):
    """What a customer, the supervisor or a colleague writes to a desk."""

    desk: str
    to: str  # the conversation: an order's name, or empty for the supervisor's
    en: str
    ja: str
    colleague: bool = False


@command("say")
class Say(NamedTuple):
    by: str
    say: Verb
    to: str = ""  # an order's name
    about: str = ""  # the term asked for, the reason for declining, or the matter to tell
    symbol: str = ""
    side: Side | None = None
    qty: int | None = None  # lots: ordered, filled, or traded in error
    price: Decimal | None = None  # the limit, or the average
    trigger: Decimal | None = None
    working: int | None = None  # lots


TALK: Final = (BeginShift, EndShift, ShiftTime, Scripted, Instruct, ChatMessage, Say)
