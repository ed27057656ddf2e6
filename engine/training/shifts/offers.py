"""The prepared replies, and any reply in words.

Every conversation offers the same kinds of reply. Where one holds figures, the wrong ones are
made so that no choice stands out: each figure is in as many as the right one is. They stay the
same until the facts change, so that asking twice shows nothing.
"""

from collections.abc import Callable, Hashable, Iterable
from itertools import product
from typing import Any

from engine.basics.prices import decimal, units
from engine.basics.terms import OPPOSITE
from engine.messages.commands import Say
from engine.training.lessons import Text
from engine.training.shifts.customer_order import CustomerOrder, OrderCount
from engine.training.shifts.duties import Duties
from engine.training.shifts.picture import Offer
from engine.training.shifts.prices import tick_of
from engine.training.shifts.replies import true_reply
from engine.training.shifts.script import DECLINES, QUERIES
from engine.training.shifts.talk import Talk, phrase_book


class PreparedReplies:
    def __init__(self, duties: Duties, seed: int) -> None:
        self.duties, self.ledger, self.seed = duties, duties.ledger, seed
        self._talk = Talk(self.ledger.market.rules, seed)
        self._made: dict[Hashable, tuple[Offer, ...]] = {}

    def words(self, said: Say) -> Text:
        talk, order = self._talk, self.ledger.orders.get(said.to)
        if said.say == "read_back" and order:
            figures = {name: getattr(said, name) for name in ("symbol", "price", "trigger")}
            asked = order.asked._replace(**figures, side=said.side or "buy", qty=said.qty or 0)
            return talk.say("read_back", **talk.gaps(asked))
        if said.say == "report" and order:
            key, lots = "report." + ("done" if said.qty else "nothing"), said.qty or 0
            key += ".working" if said.working else ".ended" if lots < order.asked.qty else ""
            verb, average = talk.say(f"did.{order.asked.side}"), said.price or 0
            return talk.say(key, verb=verb, filled=lots, working=said.working, average=average)
        key = f"{said.say}.{said.about}" + ".0" * (said.about == "error" and not said.qty)
        if key not in phrase_book():
            return Text("…", "…")
        return talk.say(key, qty=said.qty or 0, working=said.working or 0)

    def common(self) -> tuple[Offer, ...]:
        desk, errors = self.ledger.desk, self.ledger.errors
        raced = max((shortfall.raced for shortfall in self.ledger.shortfalls.values()), default=0)
        traded = (errors.traded if errors else 0) or raced
        has_break = bool(self.duties.open("reconcile"))

        def make(talk: Talk) -> Iterable[Say]:
            yield from (Say(desk, "query", about=term) for term in QUERIES)
            yield from (Say(desk, "decline", about=reason) for reason in DECLINES)
            counts = (0, *_around(talk, traded or 2 + talk.draw(8), least=1))
            yield from (Say(desk, "tell", about="error", qty=lots) for lots in counts)
            matters = ("slow_line", "improper", *["break"] * has_break)
            yield from (Say(desk, "tell", about=matter) for matter in matters)

        return self._once(("common", traded, has_break), make)

    def handovers(self) -> tuple[Offer, ...]:
        true = true_reply(self.duties, "tell", about="handover")
        return self._once(
            ("handover", true.working),
            lambda talk: (true._replace(working=n) for n in _around(talk, true.working or 0, 0)),
        )

    def of(self, order: CustomerOrder) -> tuple[Offer, ...]:
        terms = true_reply(self.duties, "read_back", order.name)
        return (
            *self._once((terms, order.unsaid), lambda talk: self._read_backs(talk, order, terms)),
            *self._once((order.name, order.count), lambda talk: self._reports(talk, order)),
        )

    def _once(self, facts: Hashable, make: Callable[[Talk], Iterable[Say]]) -> tuple[Offer, ...]:
        if facts not in self._made:
            talk = Talk(self.ledger.market.rules, f"{self.seed} {facts}")
            self._made[facts] = tuple(Offer(self.words(say), say) for say in make(talk))
        return self._made[facts]

    def _read_backs(self, talk: Talk, order: CustomerOrder, true: Say) -> list[Say]:
        """Two terms, each said in two ways."""
        others = _other_terms(talk, order)
        names = sorted(talk.shuffled([*others]), key=lambda name: name != order.unsaid)[:2]
        ways = product(*(({}, others[name]) for name in names))
        return talk.shuffled([true._replace(**first, **second) for first, second in ways])

    def _reports(self, talk: Talk, order: CustomerOrder) -> list[Say]:
        """Untouched, cancelled, and in part and wholly filled at each of two prices."""
        true, lots = order.count, order.asked.qty
        price = true.average or order.asked.price or order.arrival.low
        prices = sorted((price, price + tick_of(order.contract) * (1, -1)[talk.draw(2)]))
        part = 1 + talk.draw(max(1, lots - 1))
        shapes = [(part, max(1, lots - part)), (lots, 0)]
        if true.filled:
            shapes[true.filled >= lots and not true.working] = true.filled, true.working
        counts = [
            OrderCount(0, (not true.filled and true.working) or lots, None),
            OrderCount(0, 0, None),
        ]
        counts += [OrderCount(*shape, average) for shape in shapes for average in prices]
        report = Say(self.ledger.desk, "report", order.name)
        return [report._replace(qty=c.filled, working=c.working, price=c.average) for c in counts]


def _around(talk: Talk, true: int, least: int) -> range:
    first = max(least, true - talk.draw(3))
    return range(first, first + 3)


def _other_terms(talk: Talk, order: CustomerOrder) -> dict[str, dict[str, Any]]:
    asked, contract, lots = order.asked, order.contract, order.asked.qty
    sizes = [lots * 10, lots + 1, lots - 1, *([] if lots % 10 else [lots // 10])]
    others: dict[str, dict[str, Any]] = {
        "side": {"side": OPPOSITE[asked.side]},
        "qty": {"qty": talk.shuffled([size for size in sizes if size])[0]},
    }
    if contract.legs:
        return others
    if asked.price is not None:
        step = decimal(contract.grid.step(units(asked.price)))
        other = asked.price + step * (1, -1, 10, -10)[talk.draw(4)]
        others["price"] = {"price": other if other > 0 else asked.price + step}
    listed = (series.name for series in contract.board.regular_series)
    if months := [name for name in listed if name != contract.series.name]:
        others["month"] = {"symbol": str(contract.parts._replace(series=months[0]))}
    return others
