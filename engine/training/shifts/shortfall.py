"""What one customer has lost, against what prompt and plain dealing would have got it.

It has paid more for lots, gone without lots, or been left with lots that it had cancelled. The
desk was slow, or dealt for somebody else first. Told of it, the supervisor has the firm bear it.
"""

from dataclasses import dataclass
from datetime import datetime, timedelta
from decimal import Decimal
from typing import Final, Literal, NamedTuple, TypeAlias

from engine.basics.prices import decimal
from engine.basics.terms import SIGN
from engine.blotter.orders import OrderState
from engine.messages import events
from engine.training.shifts.customer_order import CustomerOrder
from engine.training.shifts.error_book import ErrorBook
from engine.training.shifts.prices import FAIR_TICKS, Delay, PricesSeen, real_move, tick_of, yen

Cause: TypeAlias = Literal[
    "late", "out_of_turn", "firm_first", "missed", "shut_out", "not_out", "absent", "left_in"
]

_PROMPT: Final = timedelta(seconds=45)  # or half of the time allowed, if that is less
_PER_REQUEST: Final = timedelta(seconds=15)  # more, for each that is waiting already
_TO_SHOW: Final = timedelta(seconds=60)  # past the deadline. What moves later is not its doing.
# How long an order may be out of the market, once it is due or once it has been pulled.
_TO_ENTER: Final = timedelta(minutes=5)
_TO_PUT_BACK: Final = timedelta(minutes=3)
_SERIOUS: Final = 2_000_000  # yen, which even a few ticks cost on a large order


@dataclass
class _LotsAhead:
    trade: events.Traded
    lots: int
    errors: ErrorBook | None  # if they were the firm's, and not a later customer's


class _Chance(NamedTuple):
    """For an order that is not in the market to have been filled."""

    until: datetime
    lots: int  # in all
    stands: bool  # in the book, and was not just a trade


class _RacedFill(NamedTuple):
    """On terms that the customer had withdrawn, while there was still time to act on that."""

    trade: events.Traded
    lots: int


class Shortfall:
    def __init__(self, order: CustomerOrder, waiting: int) -> None:
        """`waiting`: how many other requests the desk has on its hands."""
        self.order, self.contract, self._sign = order, order.contract, SIGN[order.asked.side]
        self._paid = 0  # yen
        self._grievance: Cause | None = None  # that is untold
        self._ahead: list[_LotsAhead] = []
        self._chance: _Chance | None = None
        self._missed, self._missed_at = 0, Decimal(0)
        self._raced: list[_RacedFill] = []
        # Lots that are missed or raced cost what the market then does, until that is settled.
        self._price = decimal(self.contract.mark)
        self._lots_cause: Cause | None = None  # once they matter
        self._lots_told = False
        self._now = self._told_at = order.given
        self._start(waiting)

    def _start(self, waiting: int) -> None:
        now, due = self.order.changed, self.order.due
        prompt = now + min(_PROMPT, (due - now) / 2) + waiting * _PER_REQUEST
        self._delay = Delay(self.contract, now, min(prompt, due))
        self._attended: datetime | None = None

    @property
    def yen(self) -> int:
        if not self._lots_cause:
            return self._paid
        gaps = [(self._missed, self._price - self._missed_at)]
        gaps += [(fill.lots, fill.trade.price - self._price) for fill in self._unexcused()]
        return self._paid + sum(max(0, yen(self.contract, self._sign * n * gap)) for n, gap in gaps)

    @property
    def untold(self) -> Cause | None:
        """Why the supervisor has to hear of it. Lots that have yet to go in may still be had."""
        is_wrong = self._raced or (self._missed and self.order.missing <= 0)
        return self._grievance or (self._lots_cause if is_wrong and not self._lots_told else None)

    @property
    def is_amiss(self) -> bool:
        return bool(self._missed or self._raced or self._ahead)

    @property
    def is_slow(self) -> bool:
        order = self.order
        return order.missing > 0 and bool(order.sent or self._now > self._delay.prompt)

    def tell(self) -> None:
        """Nobody can say what has been missed until the order is in."""
        self._grievance, self._lots_told = None, self.order.missing <= 0
        self._told_at = self._now

    @property
    def raced(self) -> int:
        return sum(fill.lots for fill in self._raced)

    def held_by(self, errors: ErrorBook) -> int:
        """Lots that the firm took while the customer waited, and that it is still waiting for."""
        lots = sum(one.lots for one in self._ahead if one.errors is errors)
        return min(lots, max(0, self.order.missing))

    def take_back(self) -> list[_RacedFill]:
        """The lots that raced a cancellation or a change cease to be the customer's."""
        raced, self._raced, order = self._raced, [], self.order
        lots = {fill.trade.trade: fill.lots for fill in raced}
        left = (fill._replace(qty=fill.qty - lots.get(fill.trade, 0)) for fill in order.fills)
        order.fills = [fill for fill in left if fill.qty]
        return raced

    # What the customer and the desk do.

    def change(self, waiting: int, was_neglected: bool) -> None:
        """A change is a new request, but does not wipe out the wait for the old one."""
        if not self.order.cancelled:
            self._missed = min(self._missed, self.order.unfilled)
        if not was_neglected or self.order.changed <= self._delay.prompt:
            self._chance = None
            self._start(waiting)

    def attend(self, now: datetime) -> None:
        """The desk shows that it has seen the latest request."""
        self._attended = self._attended or now

    def outstay(self, now: datetime) -> None:
        """The order has lapsed with the session, and not by the cancellation that was asked for."""
        if now > self._delay.prompt:
            self._grievance = "left_in"

    def go_ahead(self, trade: events.Traded, lots: int, errors: ErrorBook | None) -> None:
        """The desk has taken lots that this customer was waiting for."""
        self._ahead.append(_LotsAhead(trade, lots, errors))
        if self.order.asked.price is not None:
            left, wanted = self._on_offer(), self.order.missing
            there_were = left + sum(one.lots for one in self._ahead)
            self._miss(min(wanted, there_were), "shut_out" if left < wanted else None)

    def fill(self, trade: events.Traded, lots: int, state: OrderState | None) -> None:
        """The order has just had these lots."""
        order = self.order
        unwanted = order.filled - order.wanted if order.is_within_limit(trade.price) else lots
        if unwanted > 0:
            self._raced.append(_RacedFill(trade, min(lots, unwanted)))
            self._lots_told = False
        elif not order.asked.counterparty:
            self._pay(trade, lots, state)

    def _pay(self, trade: events.Traded, lots: int, state: OrderState | None) -> None:
        missed = min(lots, self._missed)
        self._missed -= missed
        if not (self._missed or self._raced):
            self._lots_cause = None
        firms = (one.trade for one in self._ahead if one.errors and one.lots)
        dealt = next(firms, trade) if trade.kind == "correction" else trade  # It passes those on.
        if self._sign * (dealt.price - trade.price) > 0:
            dealt = dealt._replace(price=trade.price)
        late = max(
            lots * self._lost_by_delay(dealt, state),
            missed * self._sign * (trade.price - self._missed_at),  # after a change of its limit
        )
        passed, errors = self._lost_by_turn(trade, lots)
        self._paid += yen(self.contract, max(late, passed))
        if errors:  # It comes out of the error, and a little needs no second word about that.
            self._paid -= yen(self.contract, passed)
            errors.paid += yen(self.contract, passed)
        if passed and not errors:
            self._grievance = "out_of_turn"
        elif passed > (0 if trade.kind == "correction" else lots * self._tolerance()):
            self._grievance = "firm_first"
        elif late > 0:
            self._grievance = "late"

    def _tolerance(self, is_overdue: bool = False) -> Decimal:
        """What a customer puts down to the market, per lot."""
        asked, tick = self.order.asked, tick_of(self.contract)
        usual = FAIR_TICKS * tick if is_overdue else real_move(self.contract)
        serious = Decimal(_SERIOUS) / yen(self.contract, Decimal(asked.qty))
        return usual if asked.work else min(usual, max(serious, 2 * tick))

    def _lost_by_delay(self, trade: events.Traded, state: OrderState | None) -> Decimal:
        """Per lot. How far an order sweeps the book is no loss, unless it was to be worked."""
        order, sent, first = self.order, trade.time, trade.price
        if state and trade.kind != "jnet":
            entries = events.Accepted | events.Amended
            sent = max(event.time for event in state.history if isinstance(event, entries))
            trades = (event for event in state.history if isinstance(event, events.Traded))
            first = next(one.price for one in trades if one.time == trade.time)
        swept, slack = Decimal(0), timedelta()
        if order.asked.work:  # An even pace is prompt.
            swept = self._sign * (trade.price - first)
            slack = (order.due - order.changed) * order.filled / order.asked.qty
        excused = self._delay.excused(sent, slack)
        lost = swept + (excused.worse_by(order.asked.side, first) if excused else 0)
        if trade.kind in ("jnet", "correction"):  # The book may have a better price by now.
            lost = max(lost, PricesSeen.now(self.contract).worse_by(order.asked.side, first))
        return lost if lost > self._tolerance(sent > order.due) else Decimal(0)

    def _lost_by_turn(self, trade: events.Traded, lots: int) -> tuple[Decimal, ErrorBook | None]:
        """Each lot is set against one that went ahead. Only as far as the desk itself pushed the
        price is its doing, unless the firm would keep a real move."""
        tick, prices = tick_of(self.contract), [one.trade.price for one in self._ahead]
        lost, matched, errors = Decimal(0), 0, None
        for one in self._ahead:
            if not (share := min(lots - matched, one.lots)):
                continue
            matched, one.lots, errors = matched + share, one.lots - share, one.errors or errors
            worse = self._sign * (trade.price - one.trade.price)
            if worse > 0 and one.errors and one.errors.untold_since:
                one.errors.ahead_of = self.order.asked.customer
            if not (one.errors and (trade.kind == "correction" or worse > self._tolerance())):
                worse = min(worse, max(prices) - min(prices) + tick)
            lost += share * worse
        return (lost if lost > matched * tick else Decimal(0)), errors

    # What the market does.

    def trigger(self, now: datetime) -> None:
        self._delay = Delay(self.contract, now, max(self._delay.prompt, now + _PER_REQUEST))

    def see(self, trade: events.Traded) -> None:
        """A trade in its contract, in the auction market."""
        self._delay.see(trade)
        self.watch(trade.time, trade.price)
        is_showing = trade.time <= self.order.due + _TO_SHOW
        if is_showing or not self._lots_told:
            self._price = trade.price
        if not is_showing or self._lots_cause:
            return
        move = self._tolerance()
        if self._missed and self._sign * (trade.price - self._missed_at) > move:
            self._lots_cause = "missed"
        elif any(self._sign * (f.trade.price - trade.price) > move for f in self._unexcused()):
            self._lots_cause = "not_out"

    def _unexcused(self) -> list[_RacedFill]:
        attended, delay = self._attended or self._now, self._delay
        times = ((fill, fill.trade.time) for fill in self._raced)
        return [fill for fill, time in times if time > delay.excused_until(max(attended, time))]

    def watch(self, now: datetime, traded: Decimal | None = None) -> None:
        """Notes the fills that a limit order would have had, while it is not in the market."""
        order, asked, chance, self._now = self.order, self.order.asked, self._chance, now
        if order.covered < order.unfilled:
            until = (
                order.astray_since + _TO_PUT_BACK if order.astray_since else order.due + _TO_ENTER
            )
            if now > max(until, self._told_at + _TO_PUT_BACK):
                self._grievance = self._grievance or "absent"
        if asked.price is None or not order.is_live or order.covered >= order.unfilled:
            self._chance = None
            return
        on_offer, stood = self._on_offer(), bool(chance and chance.stands)
        is_through = traded is not None and self._sign * (asked.price - traded) > 0
        lots = max(asked.qty * is_through, order.filled + on_offer, chance.lots if chance else 0)
        would_be_there = asked.tif not in ("FAK", "FOK") or now <= self._delay.prompt
        if stood or (would_be_there and (on_offer or is_through)):
            self._chance = chance = _Chance(now, lots, stands=bool(on_offer))
        if not chance or (asked.tif == "FOK" and chance.lots < asked.qty):
            return
        slack = order.due - order.changed if asked.work else timedelta()
        if chance.until > self._delay.excused_until(now, slack):
            lots = min(chance.lots - order.filled, order.unfilled - order.covered)
            self._miss(lots, "missed" if now >= order.due else None)

    def _miss(self, lots: int, cause: Cause | None) -> None:
        """With no cause, it waits to see whether the market makes anything of it."""
        if lots > 0:
            self._missed, self._lots_told = max(self._missed, lots), False
            self._missed_at = self.order.asked.price or self._missed_at
            self._lots_cause = self._lots_cause or cause

    def _on_offer(self) -> int:
        """Lots within the limit, up to those that are wanted."""
        order, side = self.order, self.contract.book.facing[self.order.asked.side]
        if self.contract.phase != "regular":
            return 0
        within = (price for price in side.prices if order.is_within_limit(decimal(price)))
        return min(order.unfilled, sum(side.levels[price].qty for price in within))
