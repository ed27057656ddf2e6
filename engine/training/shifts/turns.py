"""What a waiting customer loses when the desk deals ahead of it, in error or for a later one."""

from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal

from engine.basics.prices import decimal
from engine.basics.terms import SIGN, Side
from engine.messages import events
from engine.training.marking.comparison import same_customer
from engine.training.shifts.customer_order import CustomerOrder
from engine.training.shifts.error_book import ErrorBook
from engine.training.shifts.prices import FAIR_TICKS, yen


@dataclass
class _LotsAhead:
    price: Decimal
    lots: int
    taker: CustomerOrder | ErrorBook


def _comes_before(order: CustomerOrder, other: CustomerOrder) -> bool:
    """One that is to be worked, is not yet clear, or is in less of a hurry, may wait."""
    if order.asked.work or order.unsaid or order.due > other.due:
        return False
    is_anothers = not same_customer(order.asked.customer, other.asked.customer)
    return is_anothers and order.changed < other.changed


class Turns:
    def __init__(self) -> None:
        self.out_of_turn: set[CustomerOrder] = set()  # that lost by it to a later customer
        self.shut_out: set[CustomerOrder] = set()  # The desk took the last lots within its limit.
        self._ahead: dict[CustomerOrder, list[_LotsAhead]] = {}

    def take(
        self,
        orders: Iterable[CustomerOrder],
        trade: events.Traded,
        side: Side,
        lots: int,
        taker: CustomerOrder | ErrorBook,
    ) -> None:
        """Lots that the desk has taken from the book."""
        for order in orders:
            is_later = isinstance(taker, CustomerOrder)
            if not order.waits_for(trade, side):
                continue
            if isinstance(taker, CustomerOrder) and not _comes_before(order, taker):
                continue
            self._ahead.setdefault(order, []).append(_LotsAhead(trade.price, lots, taker))
            best, limit = order.contract.book.facing[side].best, order.asked.price
            if limit is not None and (not best or SIGN[side] * (decimal(best.price) - limit) > 0):
                order.missed = True
                self.shut_out.add(order)
                self.out_of_turn |= {order} if is_later else set()

    def kept_by_firm(self, order: CustomerOrder, price: Decimal, lots: int) -> int:
        """Yen that a correction would leave with the firm, whose lots were the customer's due."""
        sign, ahead = SIGN[order.asked.side], self._ahead.get(order, [])
        gaps = [sign * (price - one.price) for one in ahead if isinstance(one.taker, ErrorBook)]
        gap = min(gaps, default=Decimal(0))
        return yen(order.contract, lots * gap) if gap > FAIR_TICKS * order.arrival.tick else 0

    def fill(self, order: CustomerOrder, price: Decimal, lots: int, counted: int) -> None:
        """Each lot is set against one that went ahead. Only as far as the desk itself pushed the
        price is its doing, and a tick is forgiven. `counted`: yen already put down to lateness."""
        ahead, tick = self._ahead.get(order, []), order.arrival.tick
        prices = [one.price for one in ahead]
        for one in ahead:
            if not (matched := min(lots, one.lots)):
                continue
            lots, one.lots = lots - matched, one.lots - matched
            worse = SIGN[order.asked.side] * (price - one.price)
            pushed = min(worse, max(prices) - min(prices) + tick)
            lost = yen(order.contract, matched * pushed) if pushed > tick else 0
            lost, counted = max(0, lost - counted), max(0, counted - lost)
            if isinstance(one.taker, ErrorBook):  # The firm makes it good, with the error.
                one.taker.paid += lost
                if worse > 0 and one.taker.untold_since:
                    one.taker.ahead_of = order.asked.customer
            elif lost:
                order.shortfall += lost
                self.out_of_turn.add(order)
