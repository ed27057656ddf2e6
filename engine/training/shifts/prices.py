"""What the market has shown, against which a fill's price is judged."""

from dataclasses import dataclass
from decimal import Decimal
from typing import Final

from engine.basics.prices import decimal
from engine.basics.terms import Side
from engine.state.contract import Contract

FAIR_TICKS: Final = 5  # beyond the market's own prices


def yen(contract: Contract, points: Decimal) -> int:
    return round(points * contract.product.unit.value)


def tick_of(contract: Contract) -> Decimal:
    return decimal(contract.grid.step(contract.mark))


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

    def ticks_outside(self, price: Decimal) -> Decimal:
        return max(self.worse_by("buy", price), self.worse_by("sell", price)) / self.tick
