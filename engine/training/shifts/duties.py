"""The requests of a shift: which are open, and what each still needs."""

from datetime import datetime, timedelta
from typing import Final

from engine.state.market import Market
from engine.training.marking.mistakes import Mistake
from engine.training.shifts import faults
from engine.training.shifts.conversations import ChatLine, Conversation, Request
from engine.training.shifts.error_book import ErrorBook
from engine.training.shifts.script import Kind
from engine.training.shifts.talk import Talk

_TO_RECOVER: Final = timedelta(seconds=150)
SKILLS_OF: Final[dict[Kind, list[str]]] = {
    "order": ["entry", "customers"],
    "change": ["amending"],
    "cancel": ["amending"],
    "status": ["customers"],
    "report": ["customers"],
    "give_up": ["clearing"],
    "error": ["recovery"],
    "tell": ["recovery"],
}


class Duties:
    def __init__(self, market: Market, talk: Talk) -> None:
        self.market, self.talk = market, talk
        self.supervisor = Conversation("", talk.say("supervisor"))
        self.conversations = [self.supervisor]
        self.requests: list[Request] = []

    @property
    def now(self) -> datetime:
        return self.market.now

    def open(self, conversation: Conversation | None = None, *kinds: Kind) -> list[Request]:
        """Oldest first."""
        return [
            request
            for request in self.requests
            if not request.closed
            and conversation in (None, request.conversation)
            and (not kinds or request.kind in kinds)
        ]

    def add(
        self, kind: Kind, conversation: Conversation, say: str, due: datetime, **gaps: object
    ) -> Request:
        """One that the trainee has to notice. `say` is a key of the phrase book."""
        order = conversation.order
        text = self.talk.say(say, **(self.talk.gaps(order) if order else gaps))
        request = Request(kind, conversation, text, self.now, due, SKILLS_OF[kind], unspoken=True)
        request.symbol = order.symbol if order else ""
        self.requests.append(request)
        return request

    def answerable(self, conversation: Conversation, *kinds: Kind) -> Request:
        """The request that a mistake in this conversation counts against."""
        if found := self.open(conversation, *kinds) or self.open(conversation):
            return found[-1]
        earlier = (r for r in reversed(self.requests) if r.conversation is conversation)
        if not (request := next(earlier, None)):  # The last operator took the order.
            request = self.add("order", conversation, "task.handed_over", self.now)
            request.closed, request.done = self.now, True
        return request

    def conduct(self) -> Request:
        """For a mistake that belongs to no order."""
        say = self.talk.say("task.conduct")
        if not (request := next((r for r in self.requests if r.say == say), None)):
            request = self.add("tell", self.supervisor, "task.conduct", self.now)
            request.closed, request.done, request.skills = self.now, True, []
        return request

    def recovery(self, symbol: str) -> Request:
        """The one that is open, or else a new one."""
        if not self.open(self.supervisor, "error"):
            due = self.now + _TO_RECOVER
            request = self.add("error", self.supervisor, "task.error", due, symbol=symbol)
            request.errors, request.symbol = ErrorBook(), symbol
            request.lesson = self.talk.say("lesson.error")
        return self.open(self.supervisor, "error")[-1]

    @property
    def errors(self) -> ErrorBook | None:
        return next((request.errors for request in self.open(self.supervisor, "error")), None)

    @property
    def excess(self) -> int:
        """Lots that are working for customers, beyond what they gave."""
        return sum(max(0, c.working + c.filled - c.allowed) for c in self.conversations)

    def write(self, conversation: Conversation, key: str, /, **gaps: object) -> None:
        """The other party does."""
        known = self.talk.gaps(conversation.order) if conversation.order else {}
        conversation.lines.append(ChatLine(self.now, "them", self.talk.say(key, **known | gaps)))

    def owed(self, request: Request) -> list[Mistake]:
        """Nothing once it is done."""
        about = request.conversation
        if request.decline:
            return [] if request.answered else [faults.no_refusal()]
        unreported = [] if request.answered else [faults.not_reported()]
        match request.kind:
            case "change" if about.filled + about.lapsed >= about.wanted and not about.working:
                return []  # It came too late, and the report of the fill says so.
            case "order" | "change":
                unread = [] if about.read_back else [faults.not_read_back()]
                return unread + ([] if about.in_place else [faults.not_in_place()])
            case "cancel":
                return [faults.still_working(about.working)] if about.working else unreported
            case "give_up":
                lots = about.filled - given_up(about, request.subject)
                return [faults.not_given_up(lots)] if lots > 0 else []
            case "error" if errors := request.errors:
                working = errors.working + self.excess
                return [
                    *([faults.still_working(working)] if working else []),
                    *([] if errors.told == errors.traded else [faults.not_told()]),
                    *([faults.not_traded_out(errors.held)] if errors.held else []),
                ]
            case "tell":
                return [] if request.answered else [faults.not_told()]
        return unreported


def given_up(conversation: Conversation, firm: str) -> int:
    sent = conversation.give_ups
    return sum(action.open + action.filled for action in sent if action.terms["to"] == firm)
