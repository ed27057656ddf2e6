"""A grid of valid values whose step may widen as they rise: ticks, and strike intervals."""

from bisect import bisect_right
from collections.abc import Mapping
from functools import cached_property

from pydantic import model_validator

from engine.basics.errors import message
from engine.basics.prices import Price, units
from engine.rulebook.figures import Figure, Positive


class Grid:
    def __init__(self, step: Price, up_to: Mapping[Price, Price] | None = None) -> None:
        tiers = sorted((up_to or {}).items())
        self._bounds = [bound for bound, _ in tiers]
        self._starts = [0, *self._bounds]
        self._steps = [*(size for _, size in tiers), step]
        self._rungs = [0]
        for start, bound, size in zip(self._starts, self._bounds, self._steps, strict=False):
            self._rungs.append(self._rungs[-1] + (bound - start) // size)
        self.smallest = self._steps[0]

    @property
    def tiers(self) -> list[tuple[Price, Price | None]]:
        """Each step, with the value up to which it holds."""
        return list(zip(self._steps, [*self._bounds, None], strict=True))

    def step(self, price: Price) -> Price:
        """The step upward from `price`."""
        return self._steps[bisect_right(self._bounds, price)]

    def holds(self, price: Price) -> bool:
        return not price % self._steps[bisect_right(self._bounds, price)]

    def rung(self, price: Price) -> int:
        """The number of the highest grid value not above `price`; zero is rung 0."""
        tier = bisect_right(self._bounds, price)
        return self._rungs[tier] + (price - self._starts[tier]) // self._steps[tier]

    def price(self, rung: int) -> Price:
        tier = max(0, bisect_right(self._rungs, rung) - 1)
        return self._starts[tier] + (rung - self._rungs[tier]) * self._steps[tier]

    def floor(self, price: Price) -> Price:
        return price - price % self.step(price)

    def ceil(self, price: Price) -> Price:
        return price + -price % self.step(price)

    def nearest(self, price: Price) -> Price:
        """Of two equally near values the higher, as in J-NET 3(3)(1) and ER 10(2)."""
        low, high = self.floor(price), self.ceil(price)
        return low if price - low < high - price else high

    def move(self, price: Price, steps: int) -> Price:
        return self.price(self.rung(price) + steps)

    def between(self, low: Price, high: Price) -> list[Price]:
        rungs = range(self.rung(self.ceil(low)), self.rung(high) + 1)
        return [self.price(rung) for rung in rungs]


class Steps(Figure):
    """`value` is the step above the last bound of `up_to`, which maps bounds to finer steps."""

    value: Positive
    up_to: dict[Positive, Positive] = {}

    @model_validator(mode="after")
    def _bounds_lie_on_both_grids(self) -> "Steps":
        bounds = sorted(self.up_to)
        steps = [*(self.up_to[bound] for bound in bounds), self.value]
        for bound, finer, coarser in zip(bounds, steps, steps[1:], strict=False):
            if bound % finer or bound % coarser:
                cause = message(
                    "the bound {bound} is not a multiple of {finer} and {coarser}",
                    bound=bound,
                    finer=finer,
                    coarser=coarser,
                )
                raise ValueError(cause)
        return self

    @cached_property
    def grid(self) -> Grid:
        return Grid(units(self.value), {units(k): units(v) for k, v in self.up_to.items()})
