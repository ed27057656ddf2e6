"""What the trainee says in the chat: whether it is true, and what the other party answers."""

from datetime import timedelta
from typing import Final

from engine.basics.symbols import spelled
from engine.messages.commands import Amend, Say, Verb
from engine.training.shifts import faults, harms
from engine.training.shifts.bookkeeper import Bookkeeper
from engine.training.shifts.customer_order import CustomerOrder, OrderCount
from engine.training.shifts.duties import Duties, Request
from engine.views.forecast import preview

_TO_COUNT: Final = timedelta(seconds=5)  # A count that a fill has just overtaken is no slip.
_TO_SET_RIGHT: Final = timedelta(seconds=60)
_MOST_GUESSES: Final = 2  # at the break, of five orders
_OVERDUE: Final = timedelta(seconds=30)
_LONG_OVERDUE: Final = timedelta(minutes=3)
# What the supervisor can be told, and the kind of request that each answers.
MATTERS: Final = {
    "error": "error",
    "slow_line": "tell",
    "improper": "tell",
    "break": "reconcile",
    "handover": "handover",
}


def true_reply(duties: Duties, verb: Verb, to: str = "", about: str = "") -> Say:
    """With the figures as they are now."""
    ledger = duties.ledger
    reply, order = Say(ledger.desk, verb, to, about), ledger.orders.get(to)
    if verb == "read_back" and order:
        asked = order.asked
        return reply._replace(
            symbol=asked.symbol, side=asked.side, qty=asked.qty, price=asked.price,
            trigger=asked.trigger,
        )  # fmt: skip
    if verb == "report" and order:
        return reply._replace(qty=order.filled, working=order.working, price=order.count.average)
    if (verb, about) == ("tell", "error"):
        return reply._replace(qty=ledger.books[-1].traded if ledger.books else 0)
    if (verb, about) == ("tell", "handover"):
        return reply._replace(working=sum(one.working for one in ledger.orders.values()))
    return reply


class Replies:
    def __init__(self, duties: Duties, bookkeeper: Bookkeeper) -> None:
        self.duties, self.ledger, self.bookkeeper = duties, duties.ledger, bookkeeper

    def hear(self, said: Say) -> None:
        if said.say == "tell":
            self.duties.say(None, *self._told(said))
        elif order := self.ledger.orders.get(said.to):
            self.ledger.shortfalls[order].attend(self.duties.now)
            hear = {
                "read_back": self._read_back,
                "query": self._query,
                "decline": self._decline,
                "report": self._report,
            }
            self.duties.say(order, hear[said.say](order, said))

    # Each returns the other party's answer, as a key of the phrase book.

    def _read_back(self, order: CustomerOrder, said: Say) -> str:
        duties, unsaid, order.unsaid = self.duties, order.unsaid, ""
        if order.cancelled:
            return "answer.cancelled"
        if unsaid and not duties.answerable(order, "order").has("guessed"):
            duties.answerable(order, "order").fault(duties.now, faults.GUESSED)
        terms = spelled(said.symbol), said.side, said.qty, said.price, said.trigger
        right = [(a.symbol, a.side, a.qty, a.price, a.trigger) for a in (order.asked, order.before)]
        if terms == right[0]:
            order.read_back = True
            return "answer.right"
        if terms not in right and not unsaid:  # else they have since changed their mind
            duties.answerable(order, "order", "change").fault(duties.now, faults.WRONG_READ_BACK)
        return "answer.wrong"

    def _query(self, order: CustomerOrder, said: Say) -> str:
        """Asking is never a mistake."""
        if said.about == order.unsaid:
            order.unsaid = ""
        return f"answer.{said.about}"

    def _decline(self, order: CustomerOrder, said: Say) -> str:
        duties = self.duties
        if asked := [request for request in duties.open(of=order) if request.decline]:
            request = next((one for one in asked if one.decline == said.about), asked[-1])
            is_overdue = not request.declined and duties.now > request.due + _LONG_OVERDUE
            if is_overdue and request.decline == "improper":
                self.ledger.harm(harms.improper_left_standing(order.asked.customer))
            request.declined = True
            if request.decline != said.about:
                request.fault(duties.now, faults.WRONG_REASON)
                return "answer.why"
            request.answered = True
            return "answer.declined" if request.kind == "order" else "answer.left"
        if any(r.decline == said.about for r in duties.requests if r.order is order):
            return "answer.known"
        if duties.open("cancel", "change", of=order) and said.about == self._refusal(order):
            return "answer.asked_in_time"
        duties.answerable(order).fault(duties.now, faults.WRONGLY_DECLINED)
        if not (order.filled or order.working):
            return "answer.can_be_done"
        order.misreported = OrderCount(0, 0, None)  # To call it refused is to report it falsely.
        if not duties.open("status", "report", "cancel", of=order):
            duties.add("status", order, duties.now + _TO_SET_RIGHT).unspoken = False
        return "answer.but_it_is_in"

    def _refusal(self, order: CustomerOrder) -> str | None:
        """Why the order could not be changed now."""
        working = (state.order.id for state in order.sent if state.remaining)
        rejected = preview(self.ledger.market, Amend(self.ledger.desk, next(working, ""), qty=1))
        return rejected.reason if rejected else None

    def _report(self, order: CustomerOrder, said: Say) -> str:
        duties, count = self.duties, order.count
        given = OrderCount(said.qty or 0, said.working or 0, said.price)
        reported = next((c for c in order.lately(duties.now) if order.agrees(given, c)), None)
        if not reported and order.may_be_given(given):
            reported = count
        order.misreported = None if reported else given
        if not reported:
            request = duties.answerable(order, "status", "report", "cancel")
            request.fault(duties.now, faults.wrong_report(count.filled, count.working))
            return "answer.disagrees"
        if any(self._has_cost(order, request) for request in duties.open("report", of=order)):
            self.ledger.harm(harms.left_unaware(order))
        order.reported = reported
        is_last = reported == count and not count.working
        for request in duties.open("status", "report", "cancel", of=order):
            if not request.decline and (is_last or request.kind == "status"):
                request.answered = True
        return "answer.thanks" if reported == count else "answer.more_since"

    def _has_cost(self, order: CustomerOrder, report: Request) -> bool:
        """Whether a late report has kept the customer from acting on a real move."""
        late = self.duties.now - report.due
        if late > _LONG_OVERDUE:
            return bool(order.under_water)
        return late > _OVERDUE and bool(order.lost_since(report.price_when_due))

    def _told(self, said: Say) -> tuple[str, int | None]:
        duties = self.duties
        if said.about == "error":
            return self._told_of_error(said)
        kind = MATTERS.get(said.about, "")
        asked = [r for r in duties.requests if r.kind == kind]
        asked = [r for r in asked if kind != "tell" or r.subject == said.about]
        if not asked:
            duties.apart().fault(duties.now, faults.FALSE_ALARM)
            return "supervisor.false_alarm", None
        if all(request.answered for request in asked):
            return "supervisor.noted", None
        if kind == "reconcile" and said.to != asked[-1].subject:
            asked[-1].fault(duties.now, faults.WRONG_BREAK)
            if sum(found.code == "wrong_break" for found in asked[-1].findings) > _MOST_GUESSES:
                self.ledger.harm(harms.break_guessed())
            return "supervisor.no_break", None
        if kind == "handover" and said.working not in self._lately_working():
            asked[-1].fault(duties.now, faults.WRONG_HANDOVER)
            return "supervisor.handover_again", None
        for request in asked:
            request.answered = True
        return f"supervisor.{said.about}", None

    def _lately_working(self) -> range:
        counts = [order.lately(self.duties.now) for order in self.ledger.orders.values()]
        least, most = (sum(pick(c.working for c in one) for one in counts) for pick in (min, max))
        return range(least, most + 1)

    def _told_of_error(self, said: Say) -> tuple[str, int | None]:
        """Owning up to any slip, however small or old, is no false alarm."""
        self.ledger.watch()
        self.ledger.told_at = self.duties.now
        if said.qty:
            self.bookkeeper.take_back(said.qty)
        duties, errors = self.duties, self.ledger.errors
        shortfalls, late = self.ledger.shortfalls.values(), duties.untold_shortfalls
        for shortfall in shortfalls:
            shortfall.tell()
            shortfall.order.is_owned_up |= shortfall.order.missing > 0
        if not errors:
            has_erred = any(r.findings and not r.has("false_alarm") for r in duties.requests)
            is_amiss = any(o.withdrawals or o.astray_since for o in self.ledger.orders.values())
            if (
                has_erred
                or is_amiss
                or any(s.is_amiss or s.is_slow for s in shortfalls)
                or self.ledger.books
            ):
                return "supervisor.no_error", None
            duties.apart().fault(duties.now, faults.FALSE_ALARM)
            return "supervisor.false_alarm", None
        self.bookkeeper.check_silence(errors)
        errors.end_silence()
        if not errors.tell(said.qty or 0):
            if not self.ledger.strays and duties.now - (errors.grown or duties.now) > _TO_COUNT:
                duties.recovery().fault(
                    duties.now, faults.wrong_count(said.qty or 0, errors.traded)
                )
            return "supervisor.count_again", errors.traded
        if errors.exposed:
            return "supervisor.trade_out", None
        return "supervisor.made_good" if late else "supervisor.cancel", None
