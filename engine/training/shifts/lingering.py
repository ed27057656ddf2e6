"""What is soon put right is a slip. What is left for long is harm, however it turns out."""

from collections.abc import Iterator
from datetime import datetime, timedelta
from typing import Final

from engine.training.marking.mistakes import Mistake
from engine.training.shifts import harms
from engine.training.shifts.error_book import ROUND_TRIP
from engine.training.shifts.ledger import Ledger
from engine.training.shifts.prices import tick_of, yen

_TO_CANCEL: Final = timedelta(minutes=3)  # an order that nobody wants
_TO_CANCEL_IF_HUGE: Final = timedelta(seconds=30)
_TO_CORRECT: Final = timedelta(seconds=90)  # a false report, which the customer disputes at once
_TO_CORRECT_AT_THE_END: Final = timedelta(seconds=30)


class Lingering:
    def __init__(self, ledger: Ledger) -> None:
        self.ledger = ledger
        self._to_correct: dict[object, timedelta] = {}  # A second lie does not start it again.
        self._amiss: dict[object, tuple[datetime, Mistake]] = {}  # each with when it turns to harm

    def review(self) -> None:
        """After anything that concerns the desk."""
        now, before = self.ledger.market.now, self._amiss
        for key, (until, harm) in before.items():
            self._to_correct[key] = until - now
            if now > until:
                self.ledger.harm(harm, until)
        self._amiss = {
            key: (before[key][0] if key in before else until, harm)
            for key, until, harm in self._find(now)
        }

    def false_reports(self) -> Iterator[Mistake]:
        """Those that stand at the end of the shift, and were not of its last moments."""
        soon = self.ledger.market.now + _TO_CORRECT - _TO_CORRECT_AT_THE_END
        for until, harm in self._amiss.values():
            if harm.code == "false_report" and until < soon:
                yield harm

    def _oversize(self) -> Mistake | None:
        """Unwanted orders whose fills would be more than the desk can bear."""
        ledger, now = self.ledger, self.ledger.market.now
        live = [(ledger.contract(s.order.symbol), s.remaining) for s in ledger.strays]
        for order in ledger.orders.values():  # What the customer wanted until just now is its own.
            wanted = order.before.qty if order.changed > order.given and now <= order.due else 0
            live.append((order.contract, min(order.unwanted, max(0, order.working - wanted))))
        risks = [
            (yen(c, lots * ROUND_TRIP * tick_of(c)), lots, c.symbol)
            for c, lots in live
            if c and lots
        ]
        if sum(risk for risk, *_ in risks) <= ledger.most_loss:
            return None
        return harms.left_working(sum(lots for _, lots, _ in risks), max(risks)[2])

    def _find(self, now: datetime) -> Iterator[tuple[object, datetime, Mistake]]:
        if oversize := self._oversize():
            yield "size", now + _TO_CANCEL_IF_HUGE, oversize
        for state in self.ledger.strays:
            yield state, now + _TO_CANCEL, harms.left_working(state.remaining, state.order.symbol)
        for order in self.ledger.orders.values():
            if lots := order.unwanted:
                until = max(now, order.due) + _TO_CANCEL
                yield order, until, harms.left_working(lots, order.asked.symbol)
            if order.misreported:
                yield (
                    order.name,
                    now + self._to_correct.get(order.name, _TO_CORRECT),
                    harms.misled(order),
                )
