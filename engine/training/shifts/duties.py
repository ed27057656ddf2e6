"""The requests of a shift, each a task that earns points: which are open, and what each needs."""

from dataclasses import dataclass, field
from datetime import datetime, timedelta
from decimal import Decimal
from typing import Final, NamedTuple

from engine.basics.prices import decimal
from engine.training.marking.mistakes import Mistake
from engine.training.shifts import faults
from engine.training.shifts.customer_order import TO_PUT_BACK, CustomerOrder
from engine.training.shifts.error_book import ErrorBook
from engine.training.shifts.give_ups import GiveUpsSent
from engine.training.shifts.ledger import Ledger
from engine.training.shifts.shortfall import Shortfall

_TO_REPORT: Final = timedelta(seconds=75)
_WHILE_STOPPED: Final = timedelta(seconds=45)  # added to the time for an error


@dataclass(eq=False)
class Request:
    """Something that the trainee has to do in time."""

    kind: str  # as `Instruct` has it; or else report, put_back or conduct, which nobody asks for
    order: CustomerOrder | None
    given: datetime
    due: datetime
    decline: str = ""  # the reason to give, if it cannot be done
    subject: str = ""  # what the supervisor is to be told, or the give-up to answer
    errors: ErrorBook | None = None
    unspoken: bool = False  # The trainee has to notice.
    answered: bool = False  # by the reply that it needs
    declined: bool = False  # for whatever reason
    acted_on: bool = False  # Something was sent for it, right or wrong.
    late: bool = False
    price_when_due: Decimal | None = None
    closed: datetime | None = None
    done: bool = False
    findings: list[Mistake] = field(default_factory=list)
    slips: int = 0

    def fault(self, time: datetime, *mistakes: Mistake) -> None:
        """One slip, however many faults it has. Only the verdict says what is critical."""
        self.findings += [mistake._replace(critical=False, time=time) for mistake in mistakes]
        self.slips += bool(mistakes)

    def has(self, code: str) -> bool:
        return any(finding.code == code for finding in self.findings)


class Utterance(NamedTuple):
    """What a customer or the supervisor has to say, by its key in the phrase book."""

    to: CustomerOrder | None
    key: str
    qty: int | None = None


class Duties:
    def __init__(self, ledger: Ledger) -> None:
        self.ledger, self.give_ups = ledger, GiveUpsSent(ledger)
        self.requests: list[Request] = []
        self.utterances: list[Utterance] = []  # for the programme to put into words
        self._was_dumped = False
        self._complained: list[Shortfall] = []

    @property
    def now(self) -> datetime:
        return self.ledger.market.now

    @property
    def due(self) -> datetime | None:
        """When something next runs out."""
        moments = [request.due for request in self.open() if not request.late]
        moments += [since + TO_PUT_BACK for o in self._astray() if (since := o.astray_since)]
        return min(moments, default=None)

    def open(self, *kinds: str, of: CustomerOrder | None = None) -> list[Request]:
        """Oldest first."""
        return [
            request
            for request in self.requests
            if not request.closed and of in (None, request.order)
            if not kinds or request.kind in kinds
        ]

    def add(self, kind: str, order: CustomerOrder | None, due: datetime) -> Request:
        """One that the trainee has to notice."""
        self.requests.append(request := Request(kind, order, self.now, due, unspoken=True))
        return request

    def answerable(self, order: CustomerOrder, *kinds: str) -> Request:
        """The request that a mistake about this order counts against."""
        if found := self.open(*kinds, of=order) or self.open(of=order):
            return found[-1]
        return next((r for r in reversed(self.requests) if r.order is order), None) or self.apart()

    def apart(self) -> Request:
        """For a mistake that belongs to no request. It is a task that earns nothing."""
        request = self.add("conduct", None, self.now)
        request.closed = self.now
        return request

    def recovery(self) -> Request:
        """The one that is open, or else a new one."""
        if not self.open("error"):
            errors = self.ledger.error_book()
            self.add("error", None, errors.due).errors = errors
        return self.open("error")[-1]

    def say(self, to: CustomerOrder | None, key: str, qty: int | None = None) -> None:
        self.utterances.append(Utterance(to, key, qty))

    @property
    def untold_shortfalls(self) -> list[Shortfall]:
        return [shortfall for shortfall in self.ledger.shortfalls.values() if shortfall.untold]

    def owed(self, request: Request) -> list[Mistake]:
        """Nothing once it is done."""
        ledger, order = self.ledger, request.order
        if request.decline:
            return [] if request.answered else [faults.NO_REFUSAL]
        if errors := request.errors:
            working = sum(state.remaining for state in ledger.strays)
            held = errors.held + sum(map(abs, ledger.dumped.values()))
            is_asked = not request.unspoken and not errors.is_mentioned
            is_untold = errors.is_untold or is_asked or self.untold_shortfalls
            return [
                *([faults.still_working(working)] if working else []),
                *([faults.NOT_TOLD] if is_untold else []),
                *([faults.not_traded_out(held)] if held else []),
            ]
        if not order:
            unanswered = faults.NOT_TAKEN_UP if request.kind == "take_up" else faults.NOT_TOLD
            return [] if request.answered else [unanswered]
        unreported = [] if request.answered else [faults.NOT_REPORTED]
        match request.kind:
            case "change" if not (order.unfilled or order.working):
                return []  # It came too late, and the report of the fill says so.
            case "order" | "change" | "put_back":
                unread = [] if order.read_back else [faults.NOT_READ_BACK]
                return unread + ([] if order.in_place else [faults.NOT_IN_PLACE])
            case "cancel":
                return [faults.still_working(order.working)] if order.working else unreported
            case "give_up":
                lots = self.give_ups.owed(order)
                return [faults.not_given_up(lots)] if lots else []
        return unreported

    def review(self, ends: datetime) -> None:
        """After anything that concerns the desk, and when something runs out."""
        ledger, now = self.ledger, self.now
        ledger.watch()
        self._complain()
        if (is_dumped := any(ledger.dumped.values())) and not self._was_dumped:
            self.say(None, "supervisor.on_a_customer")
        self._was_dumped = is_dumped
        if ledger.errors or ledger.strays or is_dumped or self.untold_shortfalls:
            self._keep_time(self.recovery())
        for request in self.open():
            order = request.order
            if request.decline and request.kind == "cancel" and order and order.missing > 0:
                request.decline, order.cancelled = "", True  # It could be cancelled after all.
                ledger.share_out()
            if not (owed := self.owed(request)):
                self._close(request)
            elif request.due <= now < ends and not request.late:
                request.late = True
                request.price_when_due = decimal(order.contract.mark) if order else None
                request.fault(now, faults.TOO_LATE, *owed)
                self.say(order, "chase.decline" if request.decline else f"chase.{request.kind}")
        for order in self._astray():
            if order.astray_since and now >= order.astray_since + TO_PUT_BACK:
                request = self.add("put_back", order, now + _TO_REPORT)
                request.fault(order.astray_since, faults.ORDER_DISTURBED)
                request.unspoken = False
                self.say(order, "chase.put_back")
        for order in ledger.orders.values():
            is_over = order.in_place and not order.working and order.filled + order.lapsed > 0
            is_news = order.reported != order.count
            if is_over and is_news and not self.open("report", "cancel", of=order):
                self.add("report", order, now + _TO_REPORT)

    def _complain(self) -> None:
        """A customer says so when it has lost by the desk, which the trainee may not have seen."""
        known, self._complained = self._complained, self.untold_shortfalls
        for shortfall in (one for one in self._complained if one not in known):
            order, cause = shortfall.order, shortfall.untold
            self.say(order, f"complaint.{cause}")
            request = self.answerable(order, "order", "change", "cancel")
            if cause == "out_of_turn":
                request.fault(self.now, faults.OUT_OF_TURN)
            elif not any(r.findings for r in self.requests if r.order is order):
                request.fault(self.now, faults.NOT_PROMPT)

    def _astray(self) -> list[CustomerOrder]:
        astray = (order for order in self.ledger.orders.values() if order.astray_since)
        return [o for o in astray if not self.open("order", "change", "cancel", "put_back", of=o)]

    def _keep_time(self, recovery: Request) -> None:
        """Nobody can trade out of a market that has stopped."""
        errors = recovery.errors
        assert errors
        is_stopped = any(contract.phase != "regular" for contract in errors.exposed)
        if is_stopped and errors.due == self.now:
            errors.due = self.now + _WHILE_STOPPED
        if not recovery.late:
            recovery.due = errors.due

    def _close(self, request: Request) -> None:
        request.closed, request.done = self.now, True
        if request.errors:
            self.ledger.errors = None
            if request.errors.traded:
                self.say(None, "supervisor.closed")

    def overtake(self, request: Request) -> None:
        """The customer has cancelled. Nothing more is owed on what was still in time."""
        if request.late or request.kind == "put_back":
            self.give_up_on(request)
        else:
            self._close(request)

    def give_up_on(self, request: Request) -> None:
        said = [finding.why for finding in request.findings]
        owed = [one for one in self.owed(request) if one.why not in said]
        request.fault(self.now, *owed, *([faults.NEVER_DONE] if request.late else []))
        request.closed = self.now
