"""One turn of the crowd in one contract: market makers, noise traders and momentum traders."""

from functools import lru_cache
from random import Random
from typing import Final

from engine.basics.prices import Price, optional_decimal
from engine.basics.terms import OPPOSITE, SIGN, Side, TimeInForce
from engine.market import dcb
from engine.market.checks import in_non_cancel_period
from engine.matching.book import Level, Order
from engine.messages.commands import Cancel, NewOrder
from engine.rulebook.grid import Grid
from engine.rulebook.limits import dcb_bounds
from engine.simulation.crowd.state import MAKERS, NOISE, TEMPERS, TREND, CrowdState, Send
from engine.simulation.crowd.values import deviation, fair_price
from engine.state.contract import Contract
from engine.state.market import Market

_SIDES: Final[tuple[Side, Side]] = ("buy", "sell")
_MEAN_SECONDS: Final = 0.7  # between turns in the busiest contract
_SLOWEST_SECONDS: Final = 6
_BUSY: Final = 0.3  # from this activity on, the spread is one tick and the book runs deep
_FAR_LEVELS: Final = 10  # thin orders beyond the depth, out past the DCB range
_AUCTION_TICKS: Final = 4  # how far through the fair price orders for an auction go
_LONGEST_WALK: Final = 40  # trades in one turn


def _activity(market: Market, contract: Contract) -> float:
    """1 for the busiest contract of Nikkei 225 Futures."""
    board, product = contract.board, contract.product
    if contract.legs or product.kind == "option":
        return 0.05
    return product.liquidity * (1 if contract.symbol == market.main_symbol(board) else 0.2)


@lru_cache(maxsize=1 << 12)
def _depth(grid: Grid, touch: Price, sign: int, levels: int) -> tuple[tuple[Price, float], ...]:
    """Each price from the touch outward, and how many times the usual lot belongs there."""
    return tuple(
        (grid.move(touch, -behind * sign), 1.5 + 6 * (behind / levels) ** 0.6)
        for behind in range(levels)
    )


class Turn:
    def __init__(
        self, crowd: CrowdState, market: Market, contract: Contract, random: Random, send: Send
    ) -> None:
        self.crowd, self.market, self.contract = crowd, market, contract
        self.random, self.send, self.grid = random, send, contract.grid
        temper, self.activity = TEMPERS[crowd.mood], _activity(market, contract)
        self.seconds = min(_MEAN_SECONDS / (self.activity * temper.pace), _SLOWEST_SECONDS)
        self.lot = max(2.0, 14 * self.activity * temper.size)
        self.levels = round(min(16, 3 + 14 * self.activity))
        self.fair = fair_price(crowd, market, contract)
        self.panics = crowd.panics(contract.product.underlying, market.now)
        # Short of a panic, the crowd keeps off the limits and trades only inside the DCB range.
        self.lowest, self.highest = contract.lower, contract.upper
        if contract.leads and not self.panics:
            self.lowest += self.grid.step(self.lowest)
            self.highest -= self.grid.step(self.highest)
        self._take_bearings()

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
        touches = [(side, self._touch(side)) for side in _SIDES]
        if not in_non_cancel_period(self.market, self.contract):
            for side, touch in touches:
                self._withdraw(side, touch)
        for side, touch in touches:
            self._quote(side, touch)
        if self.contract.phase != "regular":
            self._join_auction()
        elif self.random.random() < 0.15 + 0.3 * min(1, self.activity):
            self._take_liquidity()

    # Market makers.

    def _touch(self, side: Side) -> Price:
        """The best price that they will quote. The slower they are, the wider they stand."""
        contract, centre, sign = self.contract, self.centre, SIGN[side]
        if (self.fair - centre) * sign > 0:  # They would pay more, if they could.
            return centre
        if self.activity >= _BUSY:
            margin = 0.1 * self.grid.step(centre)
        elif contract.legs:
            margin = 0.6 * self.grid.step(centre)
        else:
            sway = deviation(self.crowd, contract.board.underlying, self.seconds)
            margin = 0.4 * self.grid.step(centre) + centre * (
                0.006 if contract.parts.right else sway
            )
        rounded = self.grid.floor if side == "buy" else self.grid.ceil
        return rounded(round(centre - margin * sign))

    def _withdraw(self, side: Side, touch: Price) -> None:
        """Cancels what the price has passed, and now and then anything near it."""
        book_side, random, sign = self.contract.book.sides[side], self.random, SIGN[side]
        allowed = 0 if self.contract.phase == "regular" else _AUCTION_TICKS + 1
        furthest = min(max(self.grid.move(touch, allowed * sign), self.low), self.high)
        for level in book_side.up_to(furthest + sign):
            self._clear(level)
        price, times = _depth(self.grid, touch, sign, self.levels)[
            int(self.levels * random.random() ** 2)
        ]
        near = book_side.levels.get(price)
        if near and (near.qty > 1.5 * times * self.lot or random.random() < 0.3):
            self._cancel(random.choice(list(near.orders)))

    def _quote(self, side: Side, touch: Price) -> None:
        """Depth that thickens outward."""
        levels, random = self.contract.book.sides[side].levels, self.random
        was_empty = not levels
        for price, times in _depth(self.grid, touch, SIGN[side], self.levels):
            wanted = times * self.lot
            if price not in levels:
                lots = self._rounded(wanted * random.uniform(0.4, 1))
                self._order(random.choice(MAKERS), side, lots, price)
            elif levels[price].qty < 0.8 * wanted and random.random() < 0.12:
                self._order(random.choice(MAKERS), side, self._size(wanted / 4), price)
        if was_empty or len(levels) > 2 * self.levels + _FAR_LEVELS or random.random() < 0.05:
            self._tend_far_levels(side, touch)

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
            near = len(book_side.up_to(grid.move(touch, -(self.levels + 3) * sign)))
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
        for side in _SIDES:
            stale = self.contract.book.facing[side].up_to(self.centre - SIGN[side])
            if stale and self.panics:
                lots = sum(level.qty for level in stale)
                self._order(TREND, side, lots, stale[-1].price, "FAK")
            elif stale and self.random.random() < 0.7:
                lots = min(stale[0].qty, self._size(2 * self.lot))
                self._order(TREND, side, lots, stale[0].price, "FAK")

    def _take_liquidity(self) -> None:
        """A momentum trader while the underlying has a trend, and otherwise a noise trader."""
        random, contract = self.random, self.contract
        drift = self.crowd.drifts.get(contract.product.underlying)
        if drift and abs(drift.trend) > 1 and not contract.parts.right and not contract.legs:
            by, side, size = TREND, _SIDES[drift.trend < 0], self._size(0.8 * self.lot)
        else:
            by, side, size = random.choice(NOISE), random.choice(_SIDES), self._size(0.3 * self.lot)
        worst = self.grid.move(self._touch(OPPOSITE[side]), 2 * SIGN[side])
        if offered := contract.book.facing[side].up_to(worst):
            self._order(by, side, size, offered[0].price, "FAK")

    def _join_auction(self) -> None:
        random, grid, book = self.random, self.grid, self.contract.book
        centre = grid.nearest(self.centre)
        # Near the edge of the range, a market order could tip the auction over it.
        room = self.levels * grid.step(centre)
        takes_market = self.activity >= _BUSY and self.low + room < centre < self.high - room
        for side in _SIDES:
            ticks = random.randint(-1, _AUCTION_TICKS) * SIGN[side]
            price = min(max(grid.move(centre, ticks), self.low), self.high)
            level = book.sides[side].levels.get(price)
            if not level or level.qty < 4 * self.lot:
                self._order(random.choice(NOISE), side, self._size(self.lot), price)
            if (
                takes_market
                and self.contract.product.market_orders.value
                and book.sides[side].market.qty < 2 * self.lot
                and random.random() < 0.1
            ):
                self._order(random.choice(NOISE), side, self._size(self.lot / 2), None, "FAK")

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
