"""One turn of the crowd in one contract: market makers, noise traders and momentum traders."""

from random import Random
from typing import Final

from engine.commands import Cancel, NewOrder
from engine.crowd.state import TEMPERS, CrowdState, Drift, Send
from engine.crowd.values import fair_price
from engine.market import dcb
from engine.market.checks import in_non_cancel_period
from engine.matching.book import Level, Order
from engine.prices import Price, optional_decimal
from engine.rulebook.limits import dcb_bounds
from engine.state.contract import Contract
from engine.state.market import Market
from engine.terms import OPPOSITE, SIGN, Side, TimeInForce

MAKERS: Final = ("MAKER1", "MAKER2", "MAKER3")
NOISE: Final = ("NOISE1", "NOISE2")
TREND: Final = "TREND"
_SIDES: Final[tuple[Side, Side]] = ("buy", "sell")
_FAR_LEVELS: Final = 10  # thin orders beyond the depth, out past the DCB range
_AUCTION_TICKS: Final = 4  # how far through the fair price orders for an auction go


def activity(market: Market, contract: Contract) -> float:
    """1 for the busiest contract of Nikkei 225 Futures."""
    board, product = contract.board, contract.product
    if contract.legs or product.kind == "option":
        return 0.12
    return product.liquidity * (1 if contract.symbol == market.main_symbol(board) else 0.2)


class Turn:
    def __init__(
        self, crowd: CrowdState, market: Market, contract: Contract, random: Random, send: Send
    ) -> None:
        self.crowd, self.market, self.contract = crowd, market, contract
        self.random, self.send = random, send
        self.grid, self.activity = contract.grid, activity(market, contract)
        self.drift = crowd.drifts.get(contract.product.underlying) or Drift()
        self.lot = max(2.0, 14 * self.activity * TEMPERS[crowd.mood].size)
        self.depth = round(min(16, 4 + 14 * self.activity))
        self.fair = fair_price(crowd, market, contract)
        self.lowest, self.highest = contract.lower, contract.upper
        self.low, self.high = self.lowest, self.highest
        if not self.panics:  # Keep off the limits, and trade only inside the DCB range.
            if contract.limits and contract.product.kind == "future":
                self.lowest, self.highest = (
                    self.grid.move(self.lowest, 1),
                    self.grid.move(self.highest, -1),
                )
            low, high = dcb.range_of(contract, dcb.stage_of(contract))
            self.low, self.high = max(low, self.lowest), min(high, self.highest)
        self.centre = min(max(self.fair, self.low), self.high)
        low, high = dcb_bounds(
            contract.product, max(self.grid.smallest, contract.reference), "regular"
        )
        self.stride = max(
            4, (self.grid.rung(high) - self.grid.rung(low)) // 13
        )  # of the far levels

    @property
    def panics(self) -> bool:
        return self.drift.panic_until is not None and self.market.now < self.drift.panic_until

    def play(self) -> None:
        if self.contract.phase == "regular":
            self._take_liquidity()
        else:
            self._join_auction()
        for side in _SIDES:
            self._withdraw(side)
        for side in _SIDES:
            self._quote(side)

    def leave(self) -> None:
        for order in self.contract.book.orders():
            self._cancel(order)

    def _touch(self, side: Side) -> Price:
        """The best price that market makers will quote."""
        ticks = 0.1 if self.activity > 0.5 else 0.6
        margin = ticks * self.grid.step(self.centre)
        if self.contract.product.kind == "option":
            margin += 0.006 * self.centre
        if side == "buy":
            return self.grid.floor(round(self.centre - margin))
        return self.grid.ceil(round(self.centre + margin))

    def _withdraw(self, side: Side) -> None:
        """Cancels what the price has passed or left far behind, and now and then anything."""
        contract, random, sign = self.contract, self.random, SIGN[side]
        if in_non_cancel_period(self.market, contract):
            return
        allowed = 0 if contract.phase == "regular" else _AUCTION_TICKS + 1
        touch = self.grid.rung(self._touch(side))
        levels = list(contract.book.sides[side].outward())
        for place, level in enumerate(levels):
            behind = (touch - self.grid.rung(level.price)) * sign
            leaves_range = behind < 0 and not self.low <= level.price <= self.high
            left_behind = behind > self.depth + 4 and self.grid.rung(level.price) % self.stride
            if (
                behind < -allowed
                or leaves_range
                or left_behind
                or place > self.depth + 2 * _FAR_LEVELS
            ):
                self._clear(level)
        if levels and (level := random.choice(levels[: self.depth])).orders:
            self._cancel(random.choice(list(level.orders.values())))

    def _quote(self, side: Side) -> None:
        """Depth that thickens outward."""
        levels, sign = self.contract.book.sides[side].levels, SIGN[side]
        touch = self.grid.rung(self._touch(side))
        for behind in range(self.depth):
            price = self.grid.price(touch - behind * sign)
            wanted = self.lot * (1.2 + 6 * (behind / self.depth) ** 0.6)
            level = levels.get(price)
            if level is None:
                self._order(self.random.choice(MAKERS), side, self._size(wanted / 2), price)
            elif level.qty < wanted and self.random.random() < 0.15:
                self._order(self.random.choice(MAKERS), side, self._size(wanted / 4), price)
        if self.activity > 0.15 and (len(levels) <= self.depth + 2 or self.random.random() < 0.1):
            stride = self.stride
            first = (touch - self.depth * sign) // stride
            for far in range(1, _FAR_LEVELS + 1):
                if (price := self.grid.price((first - far * sign) * stride)) not in levels:
                    self._order(self.random.choice(NOISE), side, self._size(3 * self.lot), price)

    def _take_liquidity(self) -> None:
        random, book = self.random, self.contract.book
        for side in _SIDES:  # Whoever is slow to move is picked off.
            best = book.facing[side].best
            stale = best and (self.centre - best.price) * SIGN[side] > 0
            if best and stale and (self.centre != self.fair or random.random() < 0.7):
                self._order(TREND, side, min(best.qty, self._size(2 * self.lot)), best.price, "FAK")
        if self.centre != self.fair and not self.panics:
            self._walk()
        if random.random() < 0.15 + 0.3 * min(1, self.activity):
            follows = abs(self.drift.trend) > 1 and not self.contract.parts.right
            side = _SIDES[self.drift.trend < 0] if follows else random.choice(_SIDES)
            best, size = book.facing[side].best, self._size(self.lot * (0.8 if follows else 0.3))
            worst = self.grid.move(self._touch(OPPOSITE[side]), 2 * SIGN[side])
            if best and (worst - best.price) * SIGN[side] >= 0:
                self._order(
                    TREND if follows else random.choice(NOISE), side, size, best.price, "FAK"
                )

    def _walk(self) -> None:
        """A trade at the edge of the DCB range carries it towards a fair price that is beyond."""
        if self.centre in (self.lowest, self.highest):
            return
        side: Side = "buy" if self.fair > self.centre else "sell"
        for level in list(self.contract.book.facing[side].outward()):
            if (self.centre - level.price) * SIGN[side] > 0:
                self._clear(level)
        self._order(MAKERS[0], OPPOSITE[side], 1, self.centre)
        self._order(TREND, side, 1, self.centre, "FAK")

    def _join_auction(self) -> None:
        random, book = self.random, self.contract.book
        for side in _SIDES:
            ticks = random.randint(-1, _AUCTION_TICKS) * SIGN[side]
            price = min(
                max(self.grid.move(self.grid.nearest(self.centre), ticks), self.low), self.high
            )
            level = book.sides[side].levels.get(price)
            if not level or level.qty < 4 * self.lot:
                self._order(random.choice(NOISE), side, self._size(self.lot), price)
            takes_market = self.contract.product.market_orders.value and self.activity > 0.5
            if (
                takes_market
                and book.sides[side].market.qty < 2 * self.lot
                and random.random() < 0.1
            ):
                self._order(random.choice(NOISE), side, self._size(self.lot / 2), None, "FAK")

    def _size(self, mean: float) -> int:
        lots = max(1, round(self.random.expovariate(1 / mean)))
        return lots - lots % 5 if lots > 12 and self.random.random() < 0.5 else lots

    def _order(
        self, by: str, side: Side, qty: int, price: Price | None, tif: TimeInForce | None = None
    ) -> None:
        contract = self.contract
        if price is not None:
            best = contract.book.facing[side].best
            crosses = (
                best and (price - best.price) * SIGN[side] >= 0 and contract.phase == "regular"
            )
            if not self.lowest <= price <= self.highest:
                return
            if (
                best
                and crosses
                and not (self.low <= best.price <= self.high and self.low <= price <= self.high)
            ):
                return
        self.send(
            NewOrder(
                by, self.crowd.next_id(), contract.symbol, side, qty, optional_decimal(price), tif
            )
        )

    def _clear(self, level: Level) -> None:
        for order in list(level.orders.values()):
            self._cancel(order)

    def _cancel(self, order: Order) -> None:
        if self.market.firms[order.by].crowd:
            self.send(Cancel(order.by, order.id))
