"""What the market has shown, against which a fill's price is judged."""

from dataclasses import dataclass, replace
from datetime import datetime, timedelta
from decimal import Decimal
from typing import Final

from engine.basics.prices import decimal
from engine.basics.terms import Side
from engine.messages.events import Traded
from engine.state.contract import Contract

FAIR_TICKS: Final = 5  # beyond the market's own prices
_REAL_MOVE: Final = Decimal("0.0015")  # of the price


def yen(contract: Contract, points: Decimal) -> int:
    return round(points * contract.product.unit.value)


def tick_of(contract: Contract) -> Decimal:
    return decimal(contract.grid.step(contract.mark))


def real_move(contract: Contract) -> Decimal:
    """More than a market wanders in the minute or so that a request takes."""
    return max(FAIR_TICKS * tick_of(contract), _REAL_MOVE * decimal(contract.mark))


@dataclass
class PricesSeen:
    """The lowest and the highest price over a stretch of time."""

    low: Decimal
    high: Decimal
    tick: Decimal

    @classmethod
    def now(cls, contract: Contract) -> "PricesSeen":
        """From the best bid to the best offer, with the last price in place of a missing one."""
        best = [side.best for side in contract.book.sides.values() if contract.phase == "regular"]
        prices = [level.price if level else contract.mark for level in best] or [contract.mark]
        return cls(decimal(min(prices)), decimal(max(prices)), tick_of(contract))

    def take_in(self, *prices: Decimal) -> None:
        self.low, self.high = min(self.low, *prices), max(self.high, *prices)

    def worse_by(self, side: Side, price: Decimal) -> Decimal:
        """Than the worst price that this side could have had."""
        return max(Decimal(0), price - self.high if side == "buy" else self.low - price)

    def outside(self, price: Decimal) -> Decimal:
        return max(self.worse_by("buy", price), self.worse_by("sell", price))

    def ticks_outside(self, price: Decimal) -> Decimal:
        return self.outside(price) / self.tick


class Delay:
    """What the market does while something waits to be done, and how much of that is excused.

    Whoever acts by `prompt` is excused it all. Each second more forfeits a second of the excuse,
    so that being a little slow costs little, and stalling is charged with the whole move.
    """

    def __init__(self, contract: Contract, now: datetime, prompt: datetime) -> None:
        self.prompt = prompt
        self._ranges = [(now, PricesSeen.now(contract))]  # so far, each time that it widened
        self._last_traded, self._is_stopped = now, contract.phase != "regular"

    def see(self, trade: Traded) -> None:
        """An auction gives its price to every order that came since trading stopped."""
        time = self._last_traded if trade.kind == "auction" or self._is_stopped else trade.time
        if (prices := self._ranges[-1][1]).outside(trade.price):
            self._ranges.append((time, prices := replace(prices)))
            prices.take_in(trade.price)
        self._last_traded, self._is_stopped = trade.time, False

    def excused_until(self, acted: datetime, slack: timedelta = timedelta()) -> datetime:
        prompt = self.prompt + slack
        return prompt - max(acted - prompt, timedelta())

    def excused(self, acted: datetime, slack: timedelta = timedelta()) -> PricesSeen | None:
        """None if any price is."""
        until = self.excused_until(acted, slack)
        return self.prices_until(until) if acted > until else None

    def prices_until(self, moment: datetime) -> PricesSeen:
        moment = max(moment, self._ranges[0][0])
        return next(prices for time, prices in reversed(self._ranges) if time <= moment)
