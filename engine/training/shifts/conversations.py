"""A conversation for each customer's order and one with the supervisor, and what each asks."""

from dataclasses import dataclass, field
from datetime import datetime
from decimal import Decimal
from typing import Final, Literal, NamedTuple

from engine.basics.why import Source
from engine.training.lessons import Text
from engine.training.marking.actions import Action, terms_of
from engine.training.marking.comparison import Wanted, differences
from engine.training.marking.mistakes import Mistake
from engine.training.shifts.error_book import ErrorBook
from engine.training.shifts.script import Kind, Order

_UNCITED: Final = Source("", "assumed")
_COMPARED: Final = (
    *("symbol", "side", "price", "tif", "until", "counterparty", "give_up_to"),
    *("account", "customer"),
)


class ChatLine(NamedTuple):
    time: datetime
    by: Literal["them", "you", "colleague"]
    text: Text


class Finding(NamedTuple):
    time: datetime
    mistake: Mistake


class Count(NamedTuple):
    """Where an order stands, as a report gives it."""

    filled: int
    working: int
    average: Decimal | None


@dataclass(eq=False)
class Conversation:
    customer: str  # its reference; empty for the supervisor
    name: Text
    order: Order | None = None  # as the customer now wants it, with `qty` the total
    lines: list[ChatLine] = field(default_factory=list)
    seen: int = 0  # lines
    unsaid: str = ""  # a term that has yet to be asked for
    forbidden: str = ""  # why the order is to be declined
    read_back: bool = False  # since the terms last changed
    cancelled: bool = False
    actions: list[Action] = field(default_factory=list)  # the desk's orders for it
    give_ups: list[Action] = field(default_factory=list)
    trades: set[str] = field(default_factory=set)
    allowed: int = 0  # Lots up to this are the customer's: a cut takes time to carry out.
    filled: int = 0
    turnover: Decimal = Decimal(0)
    reported: Count | None = None
    astray_since: datetime | None = None  # when it left the state that the customer asked for
    omitted: str = ""  # the term that the first message left out

    @property
    def is_unread(self) -> bool:
        return any(line.by == "them" for line in self.lines[self.seen :])

    @property
    def terms(self) -> Wanted:
        terms = terms_of(self.order) if self.order else {}
        return {name: (terms[name],) for name in _COMPARED if name in terms}

    @property
    def wanted(self) -> int:
        return 0 if self.cancelled or self.forbidden or not self.order else int(self.order.qty)

    @property
    def working(self) -> int:
        return sum(action.open for action in self.actions)

    @property
    def lapsed(self) -> int:
        """Lots that ended by the order's own terms, and so are not to be entered again."""
        return sum(a.lapsed for a in self.actions if a.lapsed and self._agrees(a))

    @property
    def missing(self) -> int:
        """Lots that have yet to be entered; negative if too many are working."""
        return max(0, self.wanted - self.filled - self.lapsed) - self.working

    @property
    def in_place(self) -> bool:
        return not self.missing and all(self._agrees(a) for a in self.actions if a.open)

    @property
    def count(self) -> Count:
        average = round(self.turnover / self.filled, 2).normalize() if self.filled else None
        return Count(self.filled, self.working, average)

    def _agrees(self, action: Action) -> bool:
        return not differences(action.terms, self.terms)


@dataclass(eq=False)
class Request:
    """Something that the trainee has to do in time. Each is a task of the result."""

    kind: Kind
    conversation: Conversation
    say: Text
    given: datetime
    due: datetime
    skills: list[str]
    symbol: str = ""
    lesson: Text = field(default_factory=Text)
    source: Source = _UNCITED
    decline: str = ""  # the reason to give, if it cannot be done
    subject: str = ""  # the firm that takes a give-up, or what the supervisor is to be told
    errors: ErrorBook | None = None
    price_then: Decimal | None = None  # of an order that would have traded at once
    unspoken: bool = False  # Nobody has asked: the trainee has to notice.
    answered: bool = False  # by the reply that it needs
    acted_on: bool = False  # Something was sent for it, right or wrong.
    late: bool = False
    closed: datetime | None = None
    done: bool = False
    findings: list[Finding] = field(default_factory=list)
    slips: int = 0
    cost: int = 0  # yen

    def fault(self, time: datetime, *mistakes: Mistake) -> None:
        """One slip, however many faults it has."""
        self.findings += [Finding(time, mistake) for mistake in mistakes]
        self.slips += bool(mistakes)

    def has(self, code: str) -> bool:
        return any(finding.mistake.code == code for finding in self.findings)
