"""One turn in model 3. Wherever a desk could trade with them, the crowd's bids are under the fair
price and its offers over it, so no two of its quotes can be traded against each other."""

from datetime import timedelta
from math import sqrt
from random import Random
from typing import Final

from engine.basics.prices import Price
from engine.basics.terms import OPPOSITE, SIGN, Side
from engine.market.checks import in_non_cancel_period
from engine.matching.book import BookSide, Level, Order
from engine.simulation.crowd.state import MAKERS, NOISE, TREND, Send
from engine.simulation.crowd.third.course import ThirdCourse
from engine.simulation.crowd.third.volumes import turnover_of
from engine.simulation.crowd.traders import (
    AUCTION_TICKS,
    BUSY,
    HURRIED,
    QUICK,
    SIDES,
    SURPLUS,
    WIDENING,
    Manner,
    Turn,
)
from engine.simulation.crowd.values import FairValues
from engine.state.contract import Contract

_LONGEST_WAIT: Final = timedelta(seconds=60)  # whose volume one turn makes up
_USUAL_TRADE: Final = 0.2  # of the lot: less than this is saved up
_QUEUE: Final = 60  # times the lot, at a price limit
_IN_SIGHT: Final = 0.02  # A queue that the price has left this far behind gives up.
_WARY_LEVELS: Final = 2
_WARY_REACH: Final = 2  # times the distance from the fair price at which they would quote afresh
_AUCTION_SLACK: Final = 2  # ticks from the fair price, within which an auction is left alone


def is_stale(contract: Contract, fair: Price) -> bool:
    """Whether the fair price has passed a best quote."""
    bid, ask = contract.book.bids.best, contract.book.asks.best
    slack = _through(contract) * contract.grid.step(fair)
    return bool((bid and bid.price > fair + slack) or (ask and ask.price < fair - slack))


def _through(contract: Contract) -> int:
    """The ticks by which orders may cross the fair price: only for a future's auction."""
    crosses = contract.phase != "regular" and not contract.parts.right and not contract.legs
    return AUCTION_TICKS + 1 if crosses else 0


class ThirdTurn(Turn):
    def __init__(
        self,
        values: FairValues,
        manner: Manner,
        contract: Contract,
        random: Random,
        send: Send,
        course: ThirdCourse,
    ) -> None:
        self.course = course
        super().__init__(values, manner, contract, random, send)
        self.depth = turnover_of(contract.product).depth if self.activity >= BUSY else 1
        self.lot *= self.depth
        self.appetite *= self.depth
        if contract.phase != "regular":
            self.seconds *= 2
        self.is_wary = self.stress > HURRIED and self.activity < BUSY and not _through(contract)
        if self.is_wary:  # The few makers of a thin contract show less, and change it seldom.
            self.levels = _WARY_LEVELS
        if self.panics and self.activity < BUSY:  # Too few trade here to run into the DCB.
            self.panics = False
            self._take_bearings()
        heavy = self.drift.heavy
        if contract.parts.right or contract.legs:
            heavy = self.crowd.heavy_options.get(contract.symbol)
        self.heavy = heavy[0] if heavy and self.market.now < heavy[1] else None
        self.queue = self._queue()

    def _stress(self) -> float:
        return self.course.stress(self.contract.product.underlying)

    def _is_bold(self) -> bool:
        """They spare the limits only so that a staged halt comes on time."""
        return not any(cue.command.symbol == self.contract.symbol for cue in self.crowd.cues)

    def _take_bearings(self) -> None:
        """An auction goes to the fair price, and the exchange halts it if that is too far."""
        if self.contract.phase == "regular":
            super()._take_bearings()
        else:
            self.low, self.high = self.lowest, self.highest
            self.centre = min(max(self.fair, self.low), self.high)

    def play(self) -> None:
        contract, now, turns = self.contract, self.market.now, self.crowd.traded_until
        since, turns[contract.symbol] = turns.get(contract.symbol, now), now
        if contract.phase == "regular":
            self._walk()
            if self.panics:
                self._pick_off()
        if contract.phase == "regular":  # still
            self._trade(self.course.lots(contract, max(since, now - _LONGEST_WAIT)))
        touches = [(side, self._touch(side)) for side in SIDES]
        if self.is_wary:
            touches = [(side, touch) for side, touch in touches if not self._will_do(side, touch)]
        if not in_non_cancel_period(self.market, contract):
            self.pull()
            for side, touch in touches:
                self._withdraw(side, touch)
        for side, touch in touches:
            self._quote(side, touch)
        self._join_queue()
        if contract.phase == "regular":
            self._take_bargains()
        elif _through(contract) or self.heavy:
            self._join_auction()
            self._lean()

    # Market makers.

    def pull(self) -> None:
        """Cancels whatever the fair price has passed."""
        slack = _through(self.contract) * self.grid.step(self.fair)
        for side, orders in self.contract.book.sides.items():
            sign = SIGN[side]
            if orders.best and (orders.best.price - self.fair) * sign > slack:
                for level in orders.up_to(self.fair + (slack + 1) * sign):
                    self._clear(level)

    def _touch(self, side: Side) -> Price:
        contract, fair, sign = self.contract, self.fair, SIGN[side]
        step = self.grid.step(fair)
        if self.activity >= BUSY:
            margin = 0.07 * step
        elif contract.legs:
            margin = 0.6 * step
        else:  # The slower they are, the wider they stand.
            sway = self.values.deviation(contract.board.underlying, self.seconds)
            margin = 0.4 * step + fair * (0.006 + 4 * sway if contract.parts.right else 2 * sway)
        if self.stress and not _through(contract):
            margin = margin * (1 + 2 * self.stress) + WIDENING * self.stress * step
        if side == "buy":
            return min(self.grid.floor(round(fair - margin)), self.highest)
        return max(self.grid.ceil(round(fair - margin * sign)), self.lowest)

    def _will_do(self, side: Side, touch: Price) -> bool:
        """Whether their best quote is short of the fair price, and not too far from it."""
        quotes = (level for level in self.contract.book.sides[side].outward() if self._owns(level))
        if not (best := next(quotes, None)):
            return False
        return 0 < (self.fair - best.price) * SIGN[side] <= _WARY_REACH * abs(self.fair - touch)

    def _owns(self, level: Level) -> bool:
        return any(self.market.firms[order.by].crowd for order in level.orders)

    def _fill_level(self, side: Side, price: Price, lots: int, most_orders: int) -> None:
        """A new level begins with a few orders. Its queue grows while it stands."""
        super()._fill_level(side, price, lots, min(most_orders, 1 if self.stress > HURRIED else 3))

    def _order_lots(self) -> float | None:
        sizes = self.manner.order_lots if self.activity >= QUICK else None
        return sizes[bool(self.contract.product.follows)] * self.depth if sizes else None

    def _queue(self) -> tuple[Side, Price] | None:
        """Where those who cannot get out stand: at a limit, or at the one that caused a halt."""
        contract, half_tick = self.contract, self.grid.step(self.fair) // 2
        if contract.legs or contract.parts.right:
            return None
        if self.fair < contract.lower + half_tick and self.lowest == contract.lower:
            return "sell", contract.lower
        if self.fair > contract.upper - half_tick and self.highest == contract.upper:
            return "buy", contract.upper
        side, last = self.heavy, contract.last
        if side and last and contract.board.scb:
            return (side, last) if 0 < (self.fair / last - 1) * SIGN[side] < _IN_SIGHT else None
        return None

    def _join_queue(self) -> None:
        if self.queue:
            side, price = self.queue
            level, wanted = self.contract.book.sides[side].levels.get(price), _QUEUE * self.appetite
            if not level or level.qty < wanted:
                lots = round(wanted * self.random.uniform(0.1, 0.3))
                self._order(self.random.choice(NOISE), side, lots, price)

    def _cancel(self, order: Order) -> None:
        if (order.side, order.price) != self.queue or self._is_passed(order):
            super()._cancel(order)

    def _is_passed(self, order: Order) -> bool:
        return ((order.price or 0) - self.fair) * SIGN[order.side] > self.grid.step(self.fair) // 2

    # Those who take liquidity.

    def _walk(self) -> None:
        """Its trades are at prices that the market has left, so no desk may get one of them."""
        edge = self.centre
        if edge in (self.fair, self.lowest, self.highest):
            return
        side: Side = "buy" if self.fair > edge else "sell"
        ahead = self.contract.book.sides[side]
        for level in ahead.up_to(edge):
            self._clear(level)
        if not ahead.up_to(edge):
            super()._walk()
        elif self.activity >= BUSY:  # They go straight there, and the DCB halts the contract.
            self.panics = True
            self._take_bearings()

    def _trade(self, lots: float) -> None:
        """The hour's volume, which leans the way that the price is going."""
        random, book = self.random, self.contract.book
        usual = max(1.0, _USUAL_TRADE * self.appetite)
        if random.random() * usual >= lots:
            return
        trend = 0 if self.contract.parts.right or self.contract.legs else self.drift.trend
        side = SIDES[random.gauss() > trend / 2]
        for passed in SIDES:  # What is about to be cancelled goes first.
            if (best := book.facing[passed].best) and (self.fair - best.price) * SIGN[passed] > 0:
                side = passed
        by = TREND if trend * SIGN[side] > 1 else random.choice(NOISE)
        worst = self.grid.move(self._touch(OPPOSITE[side]), 2 * SIGN[side])
        if (best := book.facing[side].best) and (worst - best.price) * SIGN[side] >= 0:
            self._take(by, side, self._size(max(lots, usual)), best.price)

    def _take(self, by: str, side: Side, lots: int, price: Price) -> None:
        """Makers show less than they will trade, while the price is good for them."""
        short = lots - self.contract.book.facing[side].lots_up_to(price)
        if short > 0 and (price - self.fair) * SIGN[side] >= 0:
            self._order(self.random.choice(MAKERS), OPPOSITE[side], short, price)
        self._order(by, side, lots, price, "FAK")

    def _take_bargains(self) -> None:
        """A desk's order through the fair price, a little at a time: its size moves that price."""
        for side in SIDES:
            best = self.contract.book.facing[side].best
            if best and (self.fair - best.price) * SIGN[side] > 0 and not self.queue:
                self._order(TREND, side, min(best.qty, self._size(2 * self.lot)), best.price, "FAK")

    # Auctions.

    def _join_auction(self) -> None:
        """Market orders come in pairs, which swell the volume and leave the price to the book."""
        contract, random, grid = self.contract, self.random, self.grid
        for side in SIDES:
            ticks = random.randint(-1, AUCTION_TICKS) if _through(contract) else 0
            price = grid.move(grid.nearest(self.fair), ticks * SIGN[side])
            price = min(max(price, self.low), self.high)
            level = contract.book.sides[side].levels.get(price)
            is_near = (price - self.fair) * SIGN[side] <= (AUCTION_TICKS + 1) * grid.step(price)
            if is_near and (not level or level.qty < self.lot):
                self._order(random.choice(NOISE), side, self._size(self.lot / 2), price)
        if contract.product.market_orders.value and self.low < self.fair < self.high:
            wanted = self.course.auction_lots(contract)
            waiting = self._crowds_lots(contract.book.bids, None)
            if (lots := round(min(wanted - waiting, wanted * random.uniform(0.05, 0.25)))) > 0:
                for side in SIDES:
                    self._order(random.choice(NOISE), side, lots, None, "FAK")

    def _lean(self) -> None:
        """Keeps the auction at the fair price, against the crowd's own orders that cannot be
        cancelled. A desk's orders are not offset, so they move it."""
        grid, book, centre = self.grid, self.contract.book, self.grid.nearest(self.centre)
        for side in SIDES:
            sign = SIGN[side]
            if (centre - self.fair) * sign > grid.step(centre):
                continue
            is_heavy = side == self.heavy
            at = centre if is_heavy else grid.move(centre, -_AUCTION_SLACK * sign)
            wanted = self._crowds_lots(book.facing[side], at) * (SURPLUS if is_heavy else 1)
            if is_heavy:
                wanted = max(wanted, sqrt(_QUEUE) * self.appetite)
            if (lots := round(wanted) - self._crowds_lots(book.sides[side], at)) > 0:
                self._order(TREND, side, lots, min(max(centre, self.low), self.high))

    def _crowds_lots(self, side: BookSide, price: Price | None) -> int:
        """At the market, and at `price` or better."""
        levels, firms = (
            [side.market, *(() if price is None else side.up_to(price))],
            self.market.firms,
        )
        return sum(o.remaining for level in levels for o in level.orders if firms[o.by].crowd)
