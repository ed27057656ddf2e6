"""One turn of the crowd in one contract: market makers, noise traders and momentum traders."""

from datetime import datetime
from functools import lru_cache
from math import exp, sqrt
from random import Random
from typing import Final, NamedTuple

from engine.basics.prices import Price, optional_decimal
from engine.basics.terms import OPPOSITE, SIGN, Side, TimeInForce
from engine.market import dcb
from engine.market.checks import in_non_cancel_period
from engine.matching.book import Level, Order
from engine.messages.commands import Cancel, NewOrder
from engine.rulebook.grid import Grid
from engine.rulebook.hours import Session
from engine.rulebook.limits import dcb_bounds
from engine.simulation.crowd.state import MAKERS, NOISE, TEMPERS, TREND, Drift, Send
from engine.simulation.crowd.values import FairValues
from engine.state.contract import Contract
from engine.state.market import Market

SIDES: Final[tuple[Side, Side]] = ("buy", "sell")
BUSY: Final = 0.3  # from this activity on, the spread is one tick and the book runs deep
QUICK: Final = 0.5  # and from this one, queues are long and every leap is followed at once
_FAR_LEVELS: Final = 10  # thin orders beyond the depth, out past the DCB range
AUCTION_TICKS: Final = 4  # how far through the fair price orders for an auction go
_LONGEST_WALK: Final = 40  # trades in one turn
_RUSH_SECONDS: Final = 900  # in which the rush after an open fades, and that before a close builds
# Under full stress:
THINNING: Final = 0.7  # the share of the depth that is gone
WIDENING: Final = 1.5  # ticks, on each side
_SWELLING: Final = 4  # the takers' extra eagerness, as a multiple of the usual
HURRIED: Final = 0.25  # from this stress on, nothing stale is left standing
SURPLUS: Final = 1.25  # of the heavy side of an auction, over the other
_CALM: Final = Drift()


class Manner(NamedTuple):
    """How a model's traders behave."""

    turn_seconds: float  # between turns in the busiest contract
    slowest_seconds: float
    fidget: float  # how readily makers cancel and add to orders that the price has not passed
    patience: int  # the ticks beyond the depth at which they still leave an order
    rush: float  # the extra volume at a session's open and close, as a multiple of the usual
    night: float  # the night's depth and pace, as a share of the day's
    # The mean size of a maker's order, in a large contract and in a mini. With none, one order
    # makes a level.
    order_lots: tuple[float, float] | None


def activity_of(market: Market, contract: Contract) -> float:
    """1 for the busiest contract of Nikkei 225 Futures."""
    board, product = contract.board, contract.product
    if contract.legs or product.kind == "option":
        return 0.05
    return product.liquidity * (1 if contract.symbol == market.main_symbol(board) else 0.2)


def rush_at(manner: Manner, session: Session, moment: datetime) -> float:
    """Volume is heaviest at the open and the close."""
    from_edge = min(moment - session.open, session.end - moment).total_seconds()
    return 1 + manner.rush * exp(-max(0, from_edge) / _RUSH_SECONDS)


@lru_cache(maxsize=1 << 12)
def _depth(grid: Grid, touch: Price, sign: int, levels: int) -> tuple[tuple[Price, float], ...]:
    """Each price from the touch outward, and how many times the usual lot belongs there."""
    return tuple(
        (grid.move(touch, -behind * sign), 1.5 + 6 * (behind / levels) ** 0.6)
        for behind in range(levels)
    )


class Turn:
    def __init__(
        self, values: FairValues, manner: Manner, contract: Contract, random: Random, send: Send
    ) -> None:
        crowd, market = self.crowd, self.market = values.crowd, values.market
        self.values, self.manner, self.contract = values, manner, contract
        self.random, self.send, self.grid = random, send, contract.grid
        temper, self.activity = TEMPERS[crowd.mood], activity_of(market, contract)
        self.drift = drift = crowd.drifts.get(contract.product.underlying, _CALM)
        self.stress = stress = self._stress()
        awake = manner.night if contract.board.session.name == "night" else 1
        pace = self.activity * temper.pace * awake
        self.seconds = min(manner.turn_seconds / pace, manner.slowest_seconds / (1 + 2 * stress))
        usual = 14 * self.activity * temper.size * awake
        self.lot = max(2.0, usual * (1 - THINNING * stress))  # of those who quote
        self.appetite = max(2.0, usual)  # of those who take
        self.levels = round(min(16, 3 + 14 * self.activity))
        self.fair = values.fair_price(contract)
        self.panics = bool(drift.panic_until and market.now < drift.panic_until)
        # Short of a panic, the crowd keeps off the limits and trades only inside the DCB range.
        self.lowest, self.highest = contract.lower, contract.upper
        if contract.leads and not self.panics and not self._is_bold():
            self.lowest += self.grid.step(self.lowest)
            self.highest -= self.grid.step(self.highest)
        self._take_bearings()

    def _stress(self) -> float:
        return self.drift.stress(self.market.now) if self.drift.moves else 0

    def _is_bold(self) -> bool:
        return bool(self.drift.bold_until and self.market.now < self.drift.bold_until)

    def _take_bearings(self) -> None:
        self.low, self.high = self.lowest, self.highest
        if not self.panics:
            low, high = dcb.range_of(self.contract, dcb.stage_of(self.contract))
            self.low, self.high = max(low, self.lowest), min(high, self.highest)
        self.centre = min(max(self.fair, self.low), self.high)

    def play(self) -> None:
        if self.contract.phase == "regular":
            self._walk()
            self._pick_off()
        touches = [(side, self._touch(side)) for side in SIDES]
        if not in_non_cancel_period(self.market, self.contract):
            for side, touch in touches:
                self._withdraw(side, touch)
        for side, touch in touches:
            self._quote(side, touch)
        if self.contract.phase != "regular":
            self._join_auction()
            if self.drift.moves and not self.contract.legs and not self.contract.parts.right:
                self._lean()
        else:
            eagerness = self._rush() + _SWELLING * self.stress
            if self.random.random() < (0.15 + 0.3 * min(1, self.activity)) * sqrt(eagerness):
                self._take_liquidity(self.appetite * eagerness)

    # Market makers.

    def _touch(self, side: Side) -> Price:
        """The best price that they will quote. The slower they are, the wider they stand."""
        contract, centre, sign = self.contract, self.centre, SIGN[side]
        if (self.fair - centre) * sign > 0:  # They would pay more, if they could.
            return centre
        if self.activity >= BUSY:
            margin = 0.1 * self.grid.step(centre)
        elif contract.legs:
            margin = 0.6 * self.grid.step(centre)
        else:
            sway = self.values.deviation(contract.board.underlying, self.seconds)
            margin = 0.4 * self.grid.step(centre) + centre * (
                0.006 if contract.parts.right else sway
            )
        if self.stress and self.contract.phase == "regular":
            margin = margin * (1 + self.stress) + WIDENING * self.stress * self.grid.step(centre)
        rounded = self.grid.floor if side == "buy" else self.grid.ceil
        return rounded(round(centre - margin * sign))

    def _withdraw(self, side: Side, touch: Price) -> None:
        """Cancels what the price has passed, and now and then anything near it."""
        book_side, random, sign = self.contract.book.sides[side], self.random, SIGN[side]
        allowed = 0 if self.contract.phase == "regular" else AUCTION_TICKS + 1
        furthest = min(max(self.grid.move(touch, allowed * sign), self.low), self.high)
        if book_side.best and (book_side.best.price - furthest) * sign > 0:
            for level in book_side.up_to(furthest + sign):
                self._clear(level)
        depth = _depth(self.grid, touch, sign, self.levels)
        for _ in range(1 + round(self.levels * self.stress / 2)):
            price, times = depth[int(self.levels * random.random() ** 2)]
            near, most = book_side.levels.get(price), 1.5 * times * self.lot
            if near and (near.qty > most or random.random() < 0.3 * self.manner.fidget):
                self._cancel(random.choice(list(near.orders)))
                if self.manner.order_lots:
                    self._trim(near, most)

    def _trim(self, level: Level, most: float) -> None:
        """The last to join a queue are the first to leave it."""
        for order in list(reversed(level.orders)):
            if level.qty <= most:
                return
            self._cancel(order)

    def _quote(self, side: Side, touch: Price) -> None:
        """Depth that thickens outward."""
        levels, random = self.contract.book.sides[side].levels, self.random
        was_empty, adds = not levels, 0.12 * self.manner.fidget
        for behind, (price, times) in enumerate(_depth(self.grid, touch, SIGN[side], self.levels)):
            wanted = times * self.lot
            if price not in levels:
                lots = self._rounded(wanted * random.uniform(0.4, 1))
                self._fill_level(side, price, lots, most_orders=1 + behind)
            elif levels[price].qty < 0.8 * wanted and random.random() < adds:
                by = random.choice(MAKERS)
                self._order(by, side, self._size(self._order_lots() or wanted / 4), price)
        if was_empty or len(levels) > 2 * self.levels + _FAR_LEVELS or random.random() < 0.05:
            self._tend_far_levels(side, touch)

    def _fill_level(self, side: Side, price: Price, lots: int, most_orders: int) -> None:
        """A queue at the touch is young, so it is short."""
        mean = self._order_lots()
        while lots:
            most_orders -= 1
            part = min(lots, self._size(mean)) if mean and most_orders else lots
            self._order(self.random.choice(MAKERS), side, part, price)
            lots -= part

    def _order_lots(self) -> float | None:
        sizes = self.manner.order_lots if self.activity >= QUICK else None
        return sizes[bool(self.contract.product.follows)] if sizes else None

    def _tend_far_levels(self, side: Side, touch: Price) -> None:
        """Beyond the depth, a sweep finds only a few orders at round prices."""
        contract, grid, sign = self.contract, self.grid, SIGN[side]
        book_side, far = contract.book.sides[side], []
        if not contract.legs and not contract.parts.right:
            low, high = dcb_bounds(contract.product, contract.reference, "regular")
            stride = max(4, (grid.rung(high) - grid.rung(low)) // 13)
            first = (grid.rung(touch) - self.levels * sign) // stride
            far = [grid.price((first - n * sign) * stride) for n in range(1, _FAR_LEVELS + 1)]
        if not in_non_cancel_period(self.market, contract):
            near = len(
                book_side.up_to(grid.move(touch, -(self.levels + self.manner.patience) * sign))
            )
            for level in list(book_side.outward())[near:]:
                if level.price not in far:
                    self._clear(level)
        for price in far:
            if price not in book_side.levels:
                self._order(self.random.choice(NOISE), side, self._size(3 * self.lot), price)

    # Those who take liquidity.

    def _walk(self) -> None:
        """Trades at the edge of the DCB range carry it towards a fair price that is beyond."""
        for _ in range(_LONGEST_WALK):
            edge = self.centre
            if edge in (self.fair, self.lowest, self.highest) or not self.low <= self.high:
                return
            side: Side = "buy" if self.fair > edge else "sell"
            facing = self.contract.book.facing[side]
            for level in facing.up_to(edge):
                self._clear(level)
            self._order(MAKERS[0], OPPOSITE[side], 1, edge)
            self._order(TREND, side, max(1, facing.lots_up_to(edge)), edge, "FAK")
            self._take_bearings()
            if self.centre == edge:
                return

    def _pick_off(self) -> None:
        """Whoever is slow to move is traded with; in a panic, all the way to the fair price."""
        for side in SIDES:
            facing = self.contract.book.facing[side]
            if not facing.best or (self.centre - facing.best.price) * SIGN[side] <= 0:
                continue
            stale = facing.up_to(self.centre - SIGN[side])
            if self.panics or self.stress > HURRIED:
                lots = sum(level.qty for level in stale)
                self._order(TREND, side, lots, stale[-1].price, "FAK")
            elif self.random.random() < 0.7:
                lots = min(stale[0].qty, self._size(2 * self.lot))
                self._order(TREND, side, lots, stale[0].price, "FAK")

    def _take_liquidity(self, lot: float) -> None:
        """A momentum trader while the underlying has a trend, and otherwise a noise trader."""
        random, contract, trend = self.random, self.contract, self.drift.trend
        if abs(trend) > 1 and not contract.parts.right and not contract.legs:
            by, side, size = TREND, SIDES[trend < 0], self._size(0.8 * lot)
        else:
            by, side, size = random.choice(NOISE), random.choice(SIDES), self._size(0.3 * lot)
        worst = self.grid.move(self._touch(OPPOSITE[side]), 2 * SIGN[side])
        best = contract.book.facing[side].best
        if best and (worst - best.price) * SIGN[side] >= 0:
            self._order(by, side, size, best.price, "FAK")

    def _rush(self) -> float:
        return rush_at(self.manner, self.contract.board.session, self.market.now)

    def _join_auction(self) -> None:
        random, grid, book = self.random, self.grid, self.contract.book
        centre = grid.nearest(self.centre)
        # Near the edge of the range, a market order could tip the auction over it.
        room = self.levels * grid.step(centre)
        takes_market = self.activity >= BUSY and self.low + room < centre < self.high - room
        lot = self.appetite * self._rush()
        for side in SIDES:
            ticks = random.randint(-1, AUCTION_TICKS) * SIGN[side]
            price = min(max(grid.move(centre, ticks), self.low), self.high)
            level = book.sides[side].levels.get(price)
            if not level or level.qty < 4 * lot:
                self._order(random.choice(NOISE), side, self._size(lot), price)
            if (
                takes_market
                and self.contract.product.market_orders.value
                and book.sides[side].market.qty < 2 * lot
                and random.random() < 0.1
            ):
                self._order(random.choice(NOISE), side, self._size(lot / 2), None, "FAK")

    def _lean(self) -> None:
        """Keeps an auction with a moving market, though the orders left behind cannot be cancelled.

        Once the move is over, a heavy side outweighs all that faces it at the fair price.
        """
        drift, grid, now = self.drift, self.grid, self.market.now
        heavy = drift.heavy[0] if drift.heavy and now < drift.heavy[1] else None
        if not heavy and self.stress < HURRIED:
            return
        side = heavy or SIDES[drift.moves[-1].size < 0]  # Two sides would outbid each other.
        own, facing = self.contract.book.sides[side], self.contract.book.facing[side]
        centre, sign = grid.nearest(self.centre), SIGN[side]
        to_come = sign * max(0, sign * drift.to_come(now))
        if heavy and not to_come:
            at, wanted = centre, round(SURPLUS * (facing.market.qty + facing.lots_up_to(centre)))
        else:
            at = grid.move(centre, -(AUCTION_TICKS + 2) * sign)
            wanted = facing.lots_up_to(at)
        if (lots := wanted - own.lots_up_to(at) - own.market.qty) > 0:
            # At the price that the move is bound for, so that they count all the way there.
            price = grid.nearest(round(centre * exp(to_come)))
            self._order(TREND, side, lots, min(max(price, self.low), self.high), "FAK")

    # Orders.

    def _size(self, mean: float) -> int:
        """Mostly small, and now and then large."""
        return self._rounded(self.random.expovariate(1 / mean))

    def _rounded(self, size: float) -> int:
        lots = max(1, round(size))
        return lots - lots % 5 if lots > 12 and self.random.random() < 0.5 else lots

    def _order(
        self, by: str, side: Side, qty: int, price: Price | None, tif: TimeInForce | None = None
    ) -> None:
        contract = self.contract
        if price is None or self._is_safe(side, price):
            most = contract.board.restrictions.max_order_qty or self.market.largest_order
            id, lots = self.crowd.next_id(), min(qty, most)
            self.send(NewOrder(by, id, contract.symbol, side, lots, optional_decimal(price), tif))

    def _is_safe(self, side: Side, price: Price) -> bool:
        if not self.lowest <= price <= self.highest:
            return False
        best = self.contract.book.facing[side].best
        if best is None or (price - best.price) * SIGN[side] < 0:
            return True
        if self.panics or self.contract.phase != "regular":
            return True
        low, high = dcb.range_of(self.contract, "regular")  # as it stands after this turn's orders
        return low <= best.price <= high and low <= price <= high

    def _clear(self, level: Level) -> None:
        for order in list(level.orders):
            self._cancel(order)

    def _cancel(self, order: Order) -> None:
        # A FAK that waits for an auction is meant, however far from the fair price it is.
        if self.market.firms[order.by].crowd and order.tif != "FAK":
            self.send(Cancel(order.by, order.id))
