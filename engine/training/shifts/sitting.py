"""One trainee's way through a shift."""

from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime, timedelta
from typing import Final, Literal

from engine.basics.errors import InputError, message
from engine.messages.commands import Approve, Clock, Command, NewOrder, Watch
from engine.scenario.reading import Do
from engine.state.contract import Contract
from engine.training.lessons import Text
from engine.training.marking.comparison import wrong_size
from engine.training.results.results import Result, TaskResult
from engine.training.shifts import faults
from engine.training.shifts.conversations import ChatLine, Conversation, Request
from engine.training.shifts.dealing import Dealing, missed
from engine.training.shifts.duties import SKILLS_OF, Duties
from engine.training.shifts.error_book import mark_of
from engine.training.shifts.replies import Replies, Reply, Verb
from engine.training.shifts.script import Beat, Order, Shift
from engine.training.shifts.talk import Talk, filled_in
from engine.training.stage import OnRecord, Opener, Stage
from engine.views.stakes import stakes

_TO_REPORT: Final = timedelta(seconds=75)
_TO_TELL: Final = timedelta(seconds=60)  # more than there is for declining
_TO_PUT_BACK: Final = timedelta(seconds=45)  # A cancellation and a new order make an amendment.
_FIRST_ID: Final = 9001  # beyond what the terminal will number the trainee's own orders


class Sitting:
    """The trainee trades on `stage.simulation`, and whoever runs its clock calls `review`."""

    def __init__(self, shift: Shift, opener: Opener, on_record: OnRecord | None = None) -> None:
        self.shift = shift
        self.stage = Stage(shift, opener, on_record)
        self.market = self.stage.simulation.market
        self.talk = Talk(self.market.rules, shift.seed)
        self.duties = Duties(self.market, self.talk)
        self.status: Literal["briefing", "working", "finished"] = "briefing"
        self._dealing, self._replies = Dealing(self.duties, shift.desk), Replies(self.duties)
        self._script = list(shift.script)
        self._named: dict[str, Conversation] = {}
        self._stood = 0.0
        self.stage.listener = self._dealing.hear
        self._hand_over()

    @property
    def now(self) -> datetime:
        return self.market.now

    @property
    def conversations(self) -> list[Conversation]:
        """The supervisor's, and then one for each order."""
        return self.duties.conversations

    @property
    def requests(self) -> list[Request]:
        return self.duties.requests

    @property
    def seconds(self) -> float:
        return (min(self.now, self.shift.ends) - self.shift.begins).total_seconds() + self._stood

    @property
    def progress(self) -> tuple[int, int]:
        """The requests that are done, and all that there are or that the script will bring."""
        return sum(r.done for r in self.requests), len(self.requests) + len(self._to_come)

    @property
    def has_critical(self) -> bool:
        return any(f.mistake.critical for request in self.requests for f in request.findings)

    @property
    def _to_come(self) -> list[Beat]:
        return [beat for beat in self._script if beat.kind != "news"]

    def due(self, conversation: Conversation) -> datetime | None:
        """While the other party waits for the trainee. It does not say whether an order that was
        sent was right, nor point at anything that the trainee has to notice."""
        waiting = (
            request.due
            for request in self.duties.open(conversation)
            if request.late
            or not (request.unspoken or (request.acted_on and conversation.read_back))
            or request.decline
        )
        return min(waiting, default=None)

    def outcome(self, trainee: str = "", finished: datetime | None = None) -> Result:
        """With no points for what is not done, or has yet to come."""
        shift, unreached = self.shift, self.talk.say("task.not_reached")
        tasks = [self._task(request) for request in self.requests]
        tasks += [TaskResult(unreached, slips=0) for _ in self._to_come]
        return Result(
            trainee, shift.name, shift.title, shift.seed, finished or self.now,
            round(self.seconds), shift.pass_mark, tasks, kind="shift",
        )  # fmt: skip

    def _task(self, request: Request) -> TaskResult:
        notes = [self.cost_text(request), request.lesson] if request.findings else []
        return TaskResult(
            filled_in(Text("{time} {say}", "{time} {say}"), self._heading(request)),
            request.done,
            mistakes=[finding.mistake for finding in request.findings],
            slips=request.slips,
            skills=request.skills,
            working=Text(*(" ".join(filter(None, words)) for words in zip(*notes, strict=True))),
        )

    @staticmethod
    def _heading(request: Request) -> dict[str, object]:
        who = request.conversation.customer
        return {"time": f"{request.given:%H:%M:%S} {who}".strip(), "say": request.say}

    def right_reply(self, request: Request) -> Text:
        """Of a request that went wrong, where it needed a refusal or a query."""
        if request.findings and request.decline:
            return self.talk.say(f"decline.{request.decline}")
        omitted = request.conversation.omitted
        return self.talk.say(f"query.{omitted}") if request.has("guessed") else Text()

    def cost_text(self, request: Request) -> Text:
        key = "cost.lost" if request.cost > 0 else "cost.gained"
        return self.talk.say(key, yen=abs(request.cost)) if request.cost else Text()

    # What the trainee does.

    def begin(self) -> None:
        if self.status == "briefing":
            self.status = "working"
            self.review()

    def choices(self, to: Conversation, verb: Verb) -> list[Reply]:
        return self._replies.choices(to, verb) if self.status == "working" else []

    def reply(self, to: Conversation, reply: Reply) -> None:
        self.review()
        if self.status == "working":
            self._replies.send(to, reply)
            self.review()

    def stand(self, seconds: float) -> None:
        """The market's clock has stood for so long. Those who are waiting go on counting."""
        if self.status == "working":
            self._stood += seconds
            for request in self.duties.open():
                request.due -= timedelta(seconds=0 if request.late else seconds)

    def review(self) -> None:
        """Call between commands, never from a listener: it plays the script."""
        if self.status != "working":
            return
        while self._script and self._script[0].at <= self.now:
            self._play(self._script.pop(0))
        for id in [*self._dealing.applications]:
            if (applied := self.market.applications.get(id)) and applied.status == "pending":
                self._send(Approve(id))
        for request in self.duties.open():
            self._review(request)
        for conversation in self.conversations[1:]:
            self._watch(conversation)
        if self.now >= self.shift.ends:
            self.finish()

    def finish(self) -> None:
        """At the end, or when the trainee leaves. A fill of the last minute needs no report."""
        if self.status == "working":
            for request in self.duties.open():
                if request.kind == "report" and not (request.late or request.findings):
                    self.requests.remove(request)
                else:
                    self._give_up_on(request)
        self.status, self.stage.listener = "finished", None

    # The marking.

    def _review(self, request: Request) -> None:
        about = request.conversation
        if request.decline and request.kind == "cancel" and about.missing > 0:
            request.decline, about.cancelled = "", True  # It could be cancelled after all.
        if request.errors:
            request.cost = request.errors.cost(self.market)
        if not (owed := self.duties.owed(request)):
            request.closed, request.done = self.now, True
            if request.errors and request.errors.traded:
                self.duties.write(about, "supervisor.closed")
        elif self.now >= request.due and not request.late and self.now < self.shift.ends:
            request.late = True
            request.fault(self.now, faults.too_late(), *owed)
            self.duties.write(
                about, "chase.decline" if request.decline else f"chase.{request.kind}"
            )

    def _give_up_on(self, request: Request) -> None:
        request.closed, about = self.now, request.conversation
        said = [finding.mistake for finding in request.findings]
        owed = [one for one in self.duties.owed(request) if one not in said]
        request.fault(self.now, *owed, *([faults.never_done()] if request.late else []))
        if request.kind != "order" or request.decline:
            return
        request.cost += missed(self.duties, request)
        if 0 < about.missing < about.wanted and request.late:
            terms, lots = about.actions[0].terms if about.actions else {}, about.missing
            request.fault(
                self.now, wrong_size(self.market, terms, about.wanted - lots, about.wanted)
            )

    def _watch(self, about: Conversation) -> None:
        """What is owed to a customer without its asking."""
        duties, now = self.duties, self.now
        cuts = [r for r in duties.open(about, "change", "cancel") if not (r.late or r.decline)]
        at_risk = about.filled + (about.working if cuts else 0)
        about.allowed = max(about.wanted, min(about.allowed, at_risk))
        if duties.open(about, "order", "change", "cancel") or about.missing <= 0:
            about.astray_since = None
        elif now - (since := about.astray_since or now) < _TO_PUT_BACK:
            about.astray_since = since
        else:
            request = duties.add("change", about, "task.put_back", now + _TO_REPORT)
            request.fault(since, faults.order_disturbed())
            request.unspoken = False
            duties.write(about, "chase.put_back")
        is_over = about.in_place and not about.working and about.filled + about.lapsed > 0
        if is_over and about.reported != about.count and not duties.open(about, "report", "cancel"):
            duties.add("report", about, "task.report", now + _TO_REPORT)

    # The script.

    @contextmanager
    def _scripted(self) -> Iterator[None]:
        self._dealing.scripted = True
        try:
            yield
        finally:
            self._dealing.scripted, self._dealing.taker = False, None
            self._dealing.note_limits()

    def _send(self, command: Command) -> None:
        with self._scripted():
            self.stage.play([Do(0, command)])

    def _hand_over(self) -> None:
        shift = self.shift
        for beat in shift.script:
            if beat.order:
                self._contract(beat, beat.order)
        orders = (beat.order.symbol for beat in shift.script if beat.order)
        for symbol in dict.fromkeys((shift.contract, *orders)):
            self._send(Watch(symbol))
        while self._script[0].at < shift.begins:
            if (beat := self._script.pop(0)).at > self.now:
                self._send(Clock(beat.at))
            self._play(beat)
        if shift.begins > self.now:
            self._send(Clock(shift.begins))
        for conversation in self.conversations[1:]:
            conversation.seen, conversation.reported = len(conversation.lines), conversation.count

    def _contract(self, beat: Beat, order: Order) -> Contract:
        if contract := self.market.find(order.symbol) or self.market.known(order.symbol):
            return contract
        cause = message("{symbol} is not listed", symbol=order.symbol)
        raise InputError(cause, self.shift.scenario.path, beat.line, "symbol")

    def _priced(self, beat: Beat, order: Order) -> Order:
        if not beat.pricing:
            return order
        return order._replace(price=beat.pricing.price(self._contract(beat, order), order.side))

    def _play(self, beat: Beat) -> None:
        with self._scripted():
            self.stage.play(beat.steps)
        duties = self.duties
        if beat.kind in ("news", "tell"):
            if beat.say.en:
                duties.supervisor.lines.append(ChatLine(self.now, "them", beat.say))
            if beat.kind == "tell":
                request = duties.add("tell", duties.supervisor, f"task.{beat.name}", beat.due)
                self._note(request, beat).subject = beat.name
        elif beat.order and beat.kind == "error":
            order = self._priced(beat, beat.order)
            request = self._note(duties.recovery(order.symbol), beat)
            said = self._write(duties.supervisor, beat, order, "ask.error")
            if request.given == self.now:  # else it joins an error of the trainee's own
                request.say = said
            request.due, request.unspoken = beat.due, False
            self._dealing.taker = request.errors
            self._send(order._replace(id=f"N{_FIRST_ID + len(self._script)}"))
        elif beat.order:
            self._new_order(beat, self._priced(beat, beat.order))
        else:
            self._follow_up(beat, self._named[beat.name])

    def _write(self, to: Conversation, beat: Beat, order: Order, key: str) -> Text:
        gaps = self.talk.gaps(order) | ({"firm": beat.firm} if beat.firm else {})
        text = filled_in(beat.say, gaps) if beat.say.en else self.talk.say(key, **gaps)
        to.lines.append(ChatLine(self.now, "them", text))
        return text

    @staticmethod
    def _note(request: Request, beat: Beat) -> Request:
        request.source, request.skills = beat.source, beat.skills or request.skills
        request.lesson = beat.lesson if beat.lesson.en else request.lesson
        return request

    def _ask(self, about: Conversation, beat: Beat, order: Order, key: str) -> Request:
        say = self._write(about, beat, order, key)
        request = Request(beat.kind, about, say, self.now, beat.due, SKILLS_OF[beat.kind])
        request.symbol, request.decline, request.subject = order.symbol, beat.decline, beat.firm
        self.requests.append(self._note(request, beat))
        return request

    def _new_order(self, beat: Beat, order: Order) -> None:
        about = Conversation(beat.customer, self.shift.customers[beat.customer], order)
        about.unsaid, about.omitted, about.forbidden = beat.omits, beat.omits, beat.decline
        about.allowed = about.wanted
        self._named[beat.name] = about
        self.conversations.append(about)
        style = "limit" if isinstance(order, NewOrder) and order.price is not None else "any"
        key = f"ask.no_{beat.omits}" if beat.omits else f"ask.{order.side}.{style}"
        if self.status == "briefing":
            self._write(about, beat, order, key)
            about.read_back, self._dealing.taker = True, about
            self._send(order._replace(id=f"N{_FIRST_ID + len(self._script)}"))
            said = self.talk.say("handed_over", **self.talk.gaps(order))
            about.lines.append(ChatLine(self.now, "colleague", said))
            return
        request = self._ask(about, beat, order, key)
        if (at_stake := stakes(self.market, order)) and at_stake.prices and not beat.decline:
            request.price_then = mark_of(self.market, order.symbol)
        if beat.decline == "improper":
            telling = self.duties.add(
                "tell", self.duties.supervisor, "task.improper", beat.due + _TO_TELL
            )
            telling.subject, telling.skills = "improper", ["customers"]

    def _follow_up(self, beat: Beat, about: Conversation) -> None:
        """A customer who has been told that its order is over does not change it."""
        assert about.order
        is_over = about.in_place and not about.working
        if beat.kind in ("change", "cancel") and (
            about.cancelled or (is_over and (about.reported == about.count or beat.decline))
        ):
            return
        order, key = self._priced(beat, about.order), f"ask.{beat.kind}"
        if beat.kind == "change":
            order = order._replace(qty=beat.qty or order.qty)
            key += ".both" if beat.qty and beat.pricing else ".qty" if beat.qty else ".price"
        elif beat.kind == "give_up" and not about.filled:
            return
        if beat.kind == "cancel" and not beat.decline:
            for earlier in self.duties.open(about, "order", "change"):
                self._give_up_on(earlier)
            about.cancelled = True
        elif beat.kind == "change" and not beat.decline:
            about.order, about.read_back = order, False
            about.allowed = max(about.allowed, about.wanted)
        self._ask(about, beat, order, key)
