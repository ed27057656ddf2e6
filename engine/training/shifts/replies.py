"""The trainee's prepared replies, and what each brings about.

Every conversation offers the same kinds of reply. Where one holds figures, the wrong ones are
made so that no choice stands out: each figure is in as many as the right one is.
"""

from decimal import Decimal
from itertools import product
from typing import Any, Final, Literal, NamedTuple, TypeAlias

from engine.basics.prices import decimal, units
from engine.basics.terms import OPPOSITE
from engine.messages.commands import Amend
from engine.training.lessons import Text
from engine.training.shifts import faults
from engine.training.shifts.conversations import ChatLine, Conversation, Count
from engine.training.shifts.duties import Duties
from engine.training.shifts.error_book import mark_of
from engine.training.shifts.script import DECLINES, TERMS_LEFT_OUT, Order
from engine.views.forecast import preview

Verb: TypeAlias = Literal["read_back", "query", "decline", "report", "tell"]

QUERIES: Final = (*TERMS_LEFT_OUT, "price")
MATTERS: Final = ("slow_line", "improper")


class Reply(NamedTuple):
    verb: Verb
    text: Text
    value: object  # an order, a term's name, a reason, a count, or a matter for the supervisor
    true: object = None  # of a read-back or a count: the right value, when it was offered


class Replies:
    def __init__(self, duties: Duties) -> None:
        self.duties, self.talk = duties, duties.talk
        self._offered: dict[tuple[Conversation, Verb], list[Reply]] = {}

    def choices(self, to: Conversation, verb: Verb) -> list[Reply]:
        """The same ones until the facts change, so that asking twice shows nothing."""
        say = self.talk.say
        if verb == "tell":
            to = self.duties.supervisor
        elif not to.order:
            return []
        if verb in ("query", "decline"):
            names = QUERIES if verb == "query" else DECLINES
            return [Reply(verb, say(f"{verb}.{name}"), name) for name in names]
        errors = self.duties.errors
        facts = {"read_back": to.order, "report": to.count, "tell": errors.traded if errors else 0}
        true, offered = facts[verb], self._offered.get((to, verb))
        if not offered or offered[0].true != true:
            make = {"read_back": self._read_backs, "report": self._reports, "tell": self._tellings}
            offered = [Reply(verb, text, value, true) for text, value in make[verb](to)]
            self._offered[to, verb] = offered
        return offered

    def _read_backs(self, to: Conversation) -> list[tuple[Text, object]]:
        """Two terms, each said in two ways."""
        order = to.order
        assert order
        others = self._other_terms(order)
        names = sorted(self.talk.shuffled([*others]), key=lambda name: name != to.unsaid)[:2]
        orders: list[Order] = []
        for first, second in product(*(({}, others[name]) for name in names)):
            orders.append(order._replace(**first, **second))
        return [
            (self.talk.say("read_back", **self.talk.gaps(one)), one)
            for one in self.talk.shuffled(orders)
        ]

    def _other_terms(self, order: Order) -> dict[str, dict[str, Any]]:
        market, lots = self.duties.market, int(order.qty)
        sizes = [lots * 10, lots + 1, lots - 1, *([] if lots % 10 else [lots // 10])]
        others: dict[str, dict[str, Any]] = {
            "side": {"side": OPPOSITE[order.side]},
            "qty": {"qty": self.talk.shuffled([size for size in sizes if size])[0]},
        }
        if not (contract := market.known(order.symbol)) or contract.legs:
            return others
        if order.price is not None:
            step = decimal(contract.grid.step(units(order.price)))
            other = order.price + step * (1, -1, 10, -10)[self.talk.draw(4)]
            others["price"] = {"price": other if other > 0 else order.price + step}
        listed = (series.name for series in contract.board.regular_series)
        months = [name for name in listed if name != contract.series.name]
        if months:
            others["month"] = {"symbol": str(contract.parts._replace(series=months[0]))}
        return others

    def _reports(self, to: Conversation) -> list[tuple[Text, object]]:
        """Untouched, cancelled, and in part and wholly filled at each of two prices."""
        order = to.order
        assert order
        market, true, draw = self.duties.market, to.count, self.talk.draw
        contract = market.known(order.symbol)
        step = decimal(contract.grid.step(contract.mark)) if contract else Decimal(1)
        price = true.average or order.price or mark_of(market, order.symbol)
        prices = sorted((price, price + step * (1, -1)[draw(2)]))
        lots = int(order.qty)
        part = 1 + draw(max(1, lots - 1))
        shapes = [(part, max(1, lots - part)), (lots, 0)]
        if true.filled:
            shapes[true.filled >= lots and not true.working] = true.filled, true.working
        counts = [Count(0, true.working if not true.filled else 0, None), Count(0, 0, None)]
        if not counts[0].working:
            counts[0] = Count(0, lots, None)
        counts += [Count(*shape, average) for shape in shapes for average in prices]
        return [(self._report(order, count), count) for count in counts]

    def _report(self, order: Order, count: Count) -> Text:
        key = "report." + ("done" if count.filled else "nothing")
        key += ".working" if count.working else ".ended" if count.filled < order.qty else ""
        return self.talk.say(key, verb=self.talk.say(f"did.{order.side}"), **count._asdict())

    def _tellings(self, to: Conversation) -> list[tuple[Text, object]]:
        errors, say = self.duties.errors, self.talk.say
        traded = (errors.traded if errors else 0) or 2 + self.talk.draw(8)
        least = max(1, traded - self.talk.draw(3))
        return [
            (say("tell.error.0"), 0),
            *((say("tell.error", qty=lots), lots) for lots in range(least, least + 3)),
            *((say(f"tell.{matter}"), matter) for matter in MATTERS),
        ]

    def send(self, to: Conversation, reply: Reply) -> None:
        to = self.duties.supervisor if reply.verb == "tell" else to
        to.lines.append(ChatLine(self.duties.now, "you", reply.text))
        hear = {
            "read_back": self._hear_read_back,
            "query": self._hear_query,
            "decline": self._hear_decline,
            "report": self._hear_report,
            "tell": self._hear_telling,
        }
        self.duties.write(to, hear[reply.verb](to, reply))

    # Each returns the other party's answer, as a key of the phrase book.

    def _hear_read_back(self, to: Conversation, reply: Reply) -> str:
        duties, unsaid, to.unsaid = self.duties, to.unsaid, ""
        if to.cancelled:
            return "answer.cancelled"
        if unsaid and not duties.answerable(to, "order").has("guessed"):
            duties.answerable(to, "order").fault(duties.now, faults.guessed())
        if reply.value == to.order:
            to.read_back = True
            return "answer.right"
        if reply.value != reply.true and not unsaid:  # else they have since changed their mind
            duties.answerable(to, "order", "change").fault(duties.now, faults.wrong_read_back())
        return "answer.wrong"

    def _hear_query(self, to: Conversation, reply: Reply) -> str:
        """Asking is never a mistake."""
        if reply.value == to.unsaid:
            to.unsaid = ""
        return f"answer.{reply.value}"

    def _hear_decline(self, to: Conversation, reply: Reply) -> str:
        duties = self.duties
        if asked := [request for request in duties.open(to) if request.decline]:
            if asked[-1].decline != reply.value:
                asked[-1].fault(duties.now, faults.wrong_reason())
                return "answer.why"
            asked[-1].answered = True
            return "answer.declined" if asked[-1].kind == "order" else "answer.left"
        if any(r.decline == reply.value for r in duties.requests if r.conversation is to):
            return "answer.known"
        if duties.open(to, "cancel", "change") and reply.value == self._refusal(to):
            return "answer.asked_in_time"
        duties.answerable(to).fault(duties.now, faults.wrongly_declined())
        return "answer.can_be_done"

    def _refusal(self, to: Conversation) -> str | None:
        """Why the order could not be changed now."""
        assert to.order
        working = (action.id for action in to.actions if action.open)
        rejected = preview(self.duties.market, Amend(to.order.by, next(working, ""), qty=1))
        return rejected.reason if rejected else None

    def _hear_report(self, to: Conversation, reply: Reply) -> str:
        duties, count = self.duties, to.count
        if reply.value not in (count, reply.true):
            request = duties.answerable(to, "status", "report", "cancel")
            request.fault(duties.now, faults.wrong_report(count.filled, count.working))
            return "answer.disagrees"
        assert isinstance(reply.value, Count)
        to.reported = reply.value
        is_last = reply.value == count and not count.working
        for request in duties.open(to, "status", "report", "cancel"):
            if not request.decline and (is_last or request.kind == "status"):
                request.answered = True
        return "answer.thanks" if reply.value == count else "answer.more_since"

    def _hear_telling(self, to: Conversation, reply: Reply) -> str:
        duties = self.duties
        if not isinstance(reply.value, int):
            waiting = [r for r in duties.open(to, "tell") if r.subject == reply.value]
            for request in waiting:
                request.answered = True
            return f"supervisor.{reply.value}" if waiting else "supervisor.noted"
        if not (errors := duties.errors):
            return "supervisor.no_error"
        if reply.value == errors.traded:
            errors.told = errors.traded
            return "supervisor.trade_out" if errors.held else "supervisor.cancel"
        if reply.value != reply.true:
            fault = faults.wrong_count(reply.value, errors.traded)
            duties.recovery("").fault(duties.now, fault)
        return "supervisor.count_again"
