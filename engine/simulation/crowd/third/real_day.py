"""A crowd that follows a user's bars. Halts come about by the exchange's ordinary rules."""

from datetime import timedelta
from typing import TYPE_CHECKING, Final

from engine.basics.prices import Price
from engine.basics.terms import SIGN, Side
from engine.market import scb
from engine.simulation.crowd.state import NOISE, CrowdState, Send
from engine.simulation.crowd.third.crowd import ThirdCrowd
from engine.simulation.crowd.third.real_course import RealCourse
from engine.simulation.crowd.third.traders import ThirdTurn
from engine.simulation.crowd.traders import QUICK, SIDES
from engine.state.contract import Contract
from engine.state.market import Market

if TYPE_CHECKING:
    from engine.simulation.crowd.third.past import InventedPast

_PRESENT: Final = timedelta(seconds=10)  # After a longer absence, a leap is only the clock's jump.


class RealTurn(ThirdTurn):
    course: RealCourse

    def play(self) -> None:
        """The busy contracts leap where the bars do, and the DCB answers as it will."""
        last = self.crowd.traded_until.get(self.contract.symbol)
        was_here = last and self.market.now - last < _PRESENT
        if was_here and self.activity >= QUICK and self.course.follows(self.contract):
            self.panics |= self.centre != self.fair and self.lowest < self.centre < self.highest
            self._take_bearings()
        super().play()

    def _trade(self, lots: float) -> None:
        """The followed contract trades at the bars' own prices, and at every one of them."""
        contract, random = self.contract, self.random
        if contract.symbol != self.course.symbol or not self.course.follows(contract):
            super()._trade(lots)
            return
        price = min(max(self.grid.nearest(self.centre), self.low), self.high)
        least = 1 if lots and price != contract.last else 0
        if size := max(least, int(lots * random.uniform(0.5, 1.5) + random.random())):
            side: Side = (
                "buy"
                if price > self.fair or (price == self.fair and random.random() < 0.5)
                else "sell"
            )
            self._print(side, size, price)

    def _print(self, side: Side, lots: int, price: Price) -> None:
        for resting in SIDES:  # Whatever would trade first, at another price.
            for level in self.contract.book.sides[resting].up_to(price + SIGN[resting]):
                self._clear(level)
        if abs(price - self.fair) <= self.grid.step(price) or self.queue:
            self._take(self.random.choice(NOISE), side, lots, price)


class RealCrowd(ThirdCrowd):
    course: RealCourse
    turn = RealTurn

    def __init__(self, state: CrowdState, market: Market, send: Send) -> None:
        super().__init__(state, market, send)
        self.course = RealCourse(self.values)

    def _past(self) -> "InventedPast":
        from engine.simulation.crowd.third.real_past import RealPast  # late, as is numpy

        return RealPast(self.values, self.course)

    def _invent_past(self) -> None:
        self._widen_limits()
        super()._invent_past()

    def _widen_limits(self) -> None:
        """As the halts did that came before the market began: SCB 2."""
        market, path, code = self.market, self.course.path, self.course.source
        large, followed = market.large_future(code), market.contracts[self.course.symbol]
        if not large or not large.lead or not (expansion := large.product.expansion):
            return
        hours, day = market.rules.hours_of(path.product), followed.board.trading_day
        earlier = path.candles[: max(0, path.place_of(market.now))]
        bars = [bar for bar in earlier if hours.trading_day(bar.minute, market.calendar) == day]
        for _ in range(expansion.most or 1) if bars else ():
            if min(bar.low for bar in bars) <= followed.lower:
                scb.expand(market, code, "down")
            if max(bar.high for bar in bars) >= followed.upper:
                scb.expand(market, code, "up")

    def _is_stale(self, contract: Contract) -> bool:
        """The followed contract has a turn at every new price, so that each of them trades."""
        if contract.symbol != self.course.symbol or contract.phase != "regular":
            return super()._is_stale(contract)
        is_new = contract.grid.nearest(self.values.fair_price(contract)) != contract.last
        return is_new or super()._is_stale(contract)
