"""Marks one desk's shift. It hears the recording's entries and nothing else, so a replay of them
gives the same points and the same verdict."""

from datetime import datetime, timedelta
from hashlib import sha256
from typing import Final

from engine.basics.symbols import spelled
from engine.messages import commands, events
from engine.messages.commands import COMMAND_NAMES, BeginShift, Instruct, sender_of
from engine.messages.fields import to_text
from engine.simulation.simulation import Entry
from engine.state.market import Market
from engine.training.lessons import Text
from engine.training.marking.conduct import Conduct
from engine.training.marking.mistakes import Mistake
from engine.training.results.results import Result, TaskResult
from engine.training.shifts import faults, harms, verdict
from engine.training.shifts.bookkeeper import Bookkeeper
from engine.training.shifts.duties import Duties, Request
from engine.training.shifts.ledger import Ledger
from engine.training.shifts.lingering import Lingering
from engine.training.shifts.prices import yen
from engine.training.shifts.replies import Replies
from engine.training.shifts.slips import Slips

_TO_TELL: Final = timedelta(seconds=60)  # more than there is for declining
_TO_PULL: Final = timedelta(seconds=15)
_TO_TAKE_UP: Final = timedelta(seconds=120)
_MOST_REQUESTS: Final = 10_000
_MOST_SWEPT: Final = 1  # tick a lot, beyond the best price, in working a large order
_ENTRIES: Final = (events.Accepted, events.JnetAccepted, events.CrossAccepted, events.Held)
# What changes a customer's account without a trade. Nobody in a shift asks for these.
_MEDDLING: Final = (
    commands.OpenAccount, commands.Deposit, commands.Exercise, commands.Abandon, commands.Designate,
)  # fmt: skip
_SKILLS: Final = {
    "order": ["entry", "customers"],
    **{kind: ["amending"] for kind in ("change", "cancel", "put_back")},
    **{kind: ["customers"] for kind in ("status", "report", "handover")},
    **{kind: ["clearing"] for kind in ("give_up", "take_up", "reconcile")},
    **{kind: ["recovery"] for kind in ("error", "tell")},
}


class Judge:
    def __init__(self, market: Market, desk: str, shared: bool = False) -> None:
        """`shared`: other people are in the market, and what they send is theirs."""
        self.market, self.desk = market, desk
        self.ledger = Ledger(market, desk)
        self.duties = Duties(self.ledger)
        self.terms: BeginShift | None = None
        self.began: datetime | None = None
        self.ended: datetime | None = None
        self.asked: dict[Request, Instruct] = {}
        self.heard = 0  # entries that concerned the desk
        self._conduct = Conduct(market, desk, shared)
        self._bookkeeper, self._lingering = Bookkeeper(self.ledger, shared), Lingering(self.ledger)
        self._slips, self._replies = Slips(self.duties), Replies(self.duties, self._bookkeeper)
        self._scripted = False
        self._unreached = 0
        self._stood = timedelta()
        self._verdict: list[Mistake] = []
        self._costs: dict[Request, int] = {}
        self._hash = sha256()

    @property
    def ends(self) -> datetime | None:
        return self.began and self.terms and self.began + timedelta(seconds=self.terms.seconds)

    def hear(self, entry: Entry) -> None:
        command = entry.command
        if self.ended:
            return
        if type(command) is commands.Scripted:
            self._scripted = command.on
            return
        is_ours = entry.origin == "user" and self._command(entry)
        if type(command) is commands.CloseOut and command.by == self.desk:
            self.ledger.close_out(command.customer, entry.events)
        for event in entry.events:
            if type(event) is events.Traded:
                is_ours |= self._bookkeeper.see(event)
            if self.desk in events.parties(event) or type(event) is events.Busted:
                self._event(event)
                is_ours = True
            elif type(event) in (events.PhaseChanged, events.Resumed):
                self.ledger.share_out()
                is_ours = True
        if is_ours:
            self.heard += 1
            self._slips.settle()
            self._lingering.review()
            if ends := self.ends:
                self.duties.review(ends)
            if type(command) is commands.EndShift and command.desk == self.desk:
                self._unreached = command.unreached
                self.close()

    def _command(self, entry: Entry) -> bool:
        """Whether it concerns the desk."""
        command, duties = entry.command, self.duties
        is_ours = self.desk in (sender_of(command), getattr(command, "desk", None))
        if self._scripted:
            self._conduct.note(command)
            if is_ours and COMMAND_NAMES[type(command)] not in ("amend", "cancel"):
                self.ledger.scripted.add(getattr(command, "id", ""))
        else:
            for mistake in self._conduct.hear(entry):
                if mistake.critical:
                    self.ledger.harm(mistake)
                else:
                    duties.apart().fault(entry.time, mistake)
        if not is_ours:
            return False
        customer = getattr(command, "customer", None)
        is_meddling = customer and isinstance(command, _MEDDLING) and not self._scripted
        if is_meddling and not events.rejection_in(entry.events):
            self.ledger.harm(harms.meddled(str(customer), COMMAND_NAMES[type(command)]))
        if type(command) not in (commands.ChatMessage, commands.ShiftTime):  # Words may be mended.
            self._hash.update(repr((entry.time.isoformat(), to_text(command))).encode())
        match command:
            case BeginShift() if not self.terms:
                self.terms, self.began = command, entry.time
                self.ledger.most_loss = command.max_loss
                for order in self.ledger.orders.values():
                    order.reported = order.count
            case Instruct():
                self._instructed(command)
            case commands.Say() if self.terms:
                self._replies.hear(command)
            case commands.ShiftTime(_, seconds) if seconds > 0:
                self._stood += (pause := timedelta(seconds=float(seconds)))
                self.ledger.stand(pause, entry.time)
                for request in duties.open():
                    request.due -= timedelta() if request.late else pause
        return True

    def _instructed(self, asked: Instruct) -> None:
        ledger, duties, now = self.ledger, self.duties, self.market.now
        due, order = now + timedelta(seconds=asked.seconds), ledger.orders.get(asked.name)
        if asked.kind == "take_up":
            self._await_answer(asked.name, asked.qty)
            return
        if asked.kind == "order":
            if not (contract := ledger.contract(asked.symbol)):
                return
            order = ledger.take(asked._replace(symbol=spelled(asked.symbol)), contract)
            if asked.id:  # The last operator took it.
                order.read_back = True
                return
        if asked.kind == "error":
            ledger.colleagues.add(asked.id)
            request = duties.recovery()
            ledger.error_book().due = request.due = due
        elif asked.kind in ("tell", "reconcile", "handover"):
            request = duties.add(asked.kind, None, due)
            request.subject = asked.name
        elif order:
            if asked.kind == "cancel" and not asked.decline:
                for earlier in duties.open("order", "change", "put_back", of=order):
                    duties.overtake(earlier)
            if asked.kind in ("change", "cancel") and not asked.decline:
                ledger.change(order, asked)
            elif asked.kind == "give_up":
                order.give_up_to, order.to_give_up = asked.give_up_to, order.filled
            request = duties.add(asked.kind, order, due)
            request.decline = asked.decline
        else:
            return
        request.unspoken = asked.kind == "tell"
        self.asked.setdefault(request, asked)
        if asked.decline == "improper":
            duties.add("tell", None, due + _TO_TELL).subject = "improper"

    def _event(self, event: events.Event) -> None:
        ledger, slips = self.ledger, self._slips
        state = ledger.follow(event)
        self._bookkeeper.follow(event)
        ledger.share_out()
        if isinstance(event, events.GiveUpChanged):
            self._give_up(event)
        if not state or self._scripted:
            return
        is_trainees = state.order.id not in ledger.scripted
        if isinstance(event, _ENTRIES) and state.history == [event] and is_trainees:
            slips.entered(state)
        elif isinstance(event, events.Amended):
            slips.amended(state)
        elif isinstance(event, events.Rejected) and (is_trainees or event.command == "amend"):
            slips.rejected(state, event)

    def _give_up(self, event: events.GiveUpChanged) -> None:
        """One that arrives wants an answer. Either will do, as the desk cannot know its worth."""
        ledger, duties = self.ledger, self.duties
        if event.by == self.desk:
            duties.give_ups.sent[event.id] = event
        if event.to == self.desk and event.status == "pending":
            if not self._conduct.shared:  # A classmate's may be a mistake, and is announced if not.
                self._await_answer(event.id, event.qty)
        elif event.to == self.desk:
            for request in duties.open("take_up"):
                request.answered |= request.subject == event.id and not event.deemed
        elif event.status == "pending" and duties.give_ups.is_unasked(event):
            orders = ledger.orders.values()
            order = next((o for o in orders if any(f.trade == event.trade for f in o.fills)), None)
            request = duties.answerable(order, "give_up") if order else duties.apart()
            request.fault(event.time, faults.nobodys_give_up(event.trade))

    def _await_answer(self, give_up: str, lots: int) -> None:
        request = self.duties.add("take_up", None, self.market.now + _TO_TAKE_UP)
        request.subject, request.unspoken = give_up, False
        self.duties.say(None, "ask.take_up", lots)

    # The end.

    def close(self) -> None:
        """At the end of the shift, or of a record that stops short. A fill of the last minute
        needs no report."""
        if self.ended:
            return
        duties, now = self.duties, self.market.now
        found = (
            *self.ledger.harms,
            *verdict.customers_served(self.ledger, duties),
            *self._lingering.false_reports(),
            *verdict.firm_safe(self.ledger),
            *verdict.improper_reported(duties),
            *verdict.nothing_flashed(self.ledger),
            *self._conduct.alerts(self._is_explained),
            *verdict.worked_to_the_end(duties, is_early=now < (self.ends or now)),
        )
        for harm in found:
            if all(harm.why != known.why for known in self._verdict):
                self._verdict.append(harm._replace(time=harm.time or now))
        for request in duties.open():
            if request.kind in ("report", "take_up") and not (request.late or request.findings):
                duties.requests.remove(request)
            else:
                duties.give_up_on(request)
        for request in duties.requests:
            if request.kind == "order" and request.order and request.order.asked.work:
                self._mark_working(request)
        self._costs = {request: self.cost(request) for request in duties.requests}
        self.ended = now

    def _is_explained(self, kind: str, ids: tuple[str, ...]) -> bool:
        """An alert is a pattern. What the lesson did, what customers asked for, and an error that
        was owned up to with its repair, are no misconduct of the trainee's."""
        ledger = self.ledger
        ours = [id for id in ids if (s := ledger.states.by_id.get(id)) and s.order.by == self.desk]
        mine = [id for id in ours if id not in ledger.scripted]
        is_told = not any(errors.is_untold for errors in ledger.books)
        if kind == "front_running":
            errors = self._bookkeeper.trade_outs | self._slips.own_account | ledger.covers
            own = [id for id in mine if ledger.states.by_id[id].order.account == "own"]
            return not own or (is_told and errors.issuperset(own))
        if kind == "wash_trade":
            return is_told and (all(id in ledger.owners for id in mine) or len(mine) < len(ours))
        unasked = [id for id in mine if not self._was_asked_for(id)]
        return not unasked or (len(unasked) == 1 and self._was_told_slip(unasked[0]))

    def _was_told_slip(self, id: str) -> bool:
        """Like an instruction, or else a customer's that was pulled at once."""
        ledger, state = self.ledger, self.ledger.states.by_id[id]
        is_pulled = state.order.account != "own" and state.latest.time - state.time <= _TO_PULL
        is_told = ledger.told_at and ledger.told_at >= state.time
        return bool(is_told) and (is_pulled or id not in ledger.unexplained)

    def _was_asked_for(self, id: str) -> bool:
        """Or was one slip, put right."""
        owner = self.ledger.owners.get(id)
        return bool(owner and owner.withdrawals <= 1)

    def _mark_working(self, request: Request) -> None:
        order, swept = request.order, 0
        assert order
        for state in order.sent:
            trades = [event for event in state.history if isinstance(event, events.Traded)]
            paid = (abs(trade.price - trades[0].price) * trade.qty for trade in trades)
            swept += sum(yen(order.contract, points) for points in paid)
        if swept > yen(order.contract, _MOST_SWEPT * order.arrival.tick * order.filled):
            request.fault(request.closed or self.market.now, faults.swept(swept))

    # The result.

    @property
    def harms(self) -> list[Mistake]:
        """The verdict. Until the end, only what nothing can put right."""
        return self._verdict if self.ended else self.ledger.harms

    def cost(self, request: Request) -> int:
        """In yen. It is less than nothing for a lucky error."""
        if request in self._costs:
            return self._costs[request]
        if request.errors:
            return request.errors.cost
        order = request.order
        return self.ledger.shortfalls[order].yen if order and request.kind == "order" else 0

    def task(self, request: Request) -> TaskResult:
        """Less its words, which are the lesson's."""
        order, errors = request.order, request.errors
        traded = next(iter(errors.positions), None) if errors else order and order.contract
        return TaskResult(
            Text(request.kind, request.kind),
            request.done,
            mistakes=request.findings,
            slips=request.slips,
            skills=_SKILLS.get(request.kind, []),
            given=request.given,
            closed=request.closed,
            symbol=traded.symbol if traded else "",
            cost=self.cost(request),
            declined=request.decline if request.declined else "",
        )

    def result(self) -> Result:
        terms, began = self.terms, self.began
        assert terms
        assert began
        end = self.ended or self.market.now
        tasks = [self.task(request) for request in self.duties.requests]
        unreached = [TaskResult(Text(), slips=0)] * min(self._unreached, _MOST_REQUESTS)
        return Result(
            "", terms.lesson, Text(terms.lesson, terms.lesson), terms.seed, end,
            round((end - began + self._stood).total_seconds()), terms.pass_mark,
            [*tasks, *unreached], kind="shift",
            harms=self.harms, began=began, terms=terms, fingerprint=self.fingerprint,
            slippage=sum(order.slippage for order in self.ledger.orders.values()),
        )  # fmt: skip

    @property
    def fingerprint(self) -> str:
        """Of all that was asked of the desk, and all that it did and said."""
        digits = self._hash.hexdigest()[:20].upper()
        return "-".join(digits[place : place + 4] for place in range(0, len(digits), 4))
